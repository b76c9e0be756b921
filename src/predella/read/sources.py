"""Which files hold records, and reading a chunk of them."""

from bisect import bisect_right
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from predella.model.records import TYPE_OF_KIND, Record
from predella.parallel import in_chunks
from predella.problems import Problem, Unreadable, warning
from predella.project import Project
from predella.read.fields.kinds import FOLDERS
from predella.read.files import files_under, read_tree
from predella.read.json_tree import parse_json
from predella.read.keyed import read_yaml_records
from predella.read.linked_art.reader import read_linked_art
from predella.read.reading import Reading, nearest
from predella.read.tree import Spot
from predella.read.yaml_tree import parse_yaml
from predella.urls import slug_of

_YAML = (".yaml", ".yml")
_JSON = (".json", ".jsonld", ".jsonl")
_OTHER_ENTRIES = ("site.yaml", "pages", "media", "shapes")
_JSON_FOLDERS = ("provenance",)


class Source(NamedTuple):
    """A chunk of work for the read stage."""

    project: Project
    files: Sequence[str]


def find_sources(project: Project, problems: list[Problem]) -> list[Source]:
    _report_strays(project, problems)
    files: list[str] = []
    for folder in sorted((*FOLDERS, *_JSON_FOLDERS)):
        suffixes = _YAML + _JSON if folder in FOLDERS else _JSON
        for file in files_under(project.root, f"content/{folder}", problems):
            if file.lower().endswith(suffixes):
                files.append(file)
            elif not _is_read_me(file):
                hint = (
                    f"records here are in {', '.join(suffixes)} files; images go in content/media/"
                )
                problems.append(warning("unread-file", "this file was not read", hint).at(file))
    return [Source(project, chunk) for chunk in in_chunks(files)]


def _is_read_me(file: str) -> bool:
    return PurePosixPath(file).stem.upper() in ("README", "LICENSE", "LICENCE")


def _report_strays(project: Project, problems: list[Problem]) -> None:
    known = (*FOLDERS, *_JSON_FOLDERS, *_OTHER_ENTRIES)
    for path in sorted(project.content.iterdir()):
        name = path.name
        if name in known or name.startswith(".") or _is_read_me(name) or not name.isprintable():
            continue
        meant = nearest(name, known) if path.is_dir() else None
        hint = f"did you mean content/{meant}/?" if meant else "records go in " + ", ".join(FOLDERS)
        problems.append(warning("unread-file", "this was not read", hint).at(f"content/{name}"))


def read_source(source: Source) -> tuple[list[Record], list[Problem]]:
    """The records, each with its own problems, and the problems that belong to no record."""
    records: list[Record] = []
    problems: list[Problem] = []
    for file in source.files:
        reading = Reading(file, source.project.notation)
        records += _read_file(reading, source.project)
        problems += reading.problems
    return records, problems


def _read_file(file: Reading, project: Project) -> list[Record]:
    kind = FOLDERS.get(file.file.split("/")[1], "provenance")
    is_yaml = file.file.lower().endswith(_YAML)
    try:
        value = read_tree(project.root, file, parse_yaml if is_yaml else parse_json)
        of_syntax, file.problems = file.problems, []
        if is_yaml:
            records = list(read_yaml_records(value, kind, file, project))
        else:
            records = list(read_linked_art(value, file, project))
    except Unreadable as failure:
        file.report(failure.fault, Spot(failure.line))
        return [_stand_in(file, kind)] if is_yaml else []
    _hand_to_records(of_syntax, records, file)
    return records


def _stand_in(file: Reading, kind: str) -> Record:
    """The record that a broken file probably holds, so that no reference to it is blamed."""
    id = PurePosixPath(file.file).stem
    record = Record(kind, id, slug_of(id), {"type": TYPE_OF_KIND[kind]}, file.file, 1)
    record.problems = [problem._replace(record=id) for problem in file.problems]
    file.problems = []
    return record


def _hand_to_records(problems: list[Problem], records: list[Record], file: Reading) -> None:
    """A repeated key is found before there are records, and is an error of the one around it."""
    starts = [record.first_line for record in records]
    for problem in problems:
        if records and problem.severity == "error":
            record = records[max(bisect_right(starts, problem.line) - 1, 0)]
            record.problems.append(problem._replace(record=record.id))
        else:
            file.problems.append(problem)
