"""Which files hold records, and reading a chunk of them."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import PurePosixPath
from typing import NamedTuple

from predella.execution.chunks import in_stable_chunks
from predella.model.records import TYPE_OF_KIND, Record
from predella.problems import Problem, Unreadable, nearest, warning
from predella.project.settings import Project
from predella.project.urls import slug_of
from predella.read.context import ParseContext
from predella.read.fields.kinds import FOLDERS
from predella.read.files import FileSource, Opener, files_in, files_under, is_passed_over, read_tree
from predella.read.json_tree import parse_json
from predella.read.keyed import read_yaml_records
from predella.read.linked_art.reader import read_linked_art
from predella.read.sheets import is_sheet, may_be_sheet
from predella.read.tables.finding import is_read_me, tables_among
from predella.read.tables.mapping import SUFFIX, mapping_files
from predella.read.tables.plans import RecordRows, TablePlan
from predella.read.tables.rows import read_rows
from predella.read.tables.summary import TableSummary
from predella.read.tables.table import open_table, read_mapping, side_tables
from predella.read.tree import SourceLocation
from predella.read.yaml_tree import parse_yaml

_YAML = (".yaml", ".yml")
_JSON = (".json", ".jsonld", ".jsonl")
_TURTLE = (".ttl", ".nt")
_OTHER_ENTRIES = ("site.yaml", "redirects.yaml", "pages", "media", "shapes")


class Files(NamedTuple):
    project: Project
    files: Sequence[str]


class Rows(NamedTuple):
    project: Project
    plan: TablePlan
    units: Sequence[RecordRows]


Source = Files | Rows  # a chunk of work for the read stage


def is_mapping(file: str) -> bool:
    return file.lower().endswith(SUFFIX)


def holds_records(file: str) -> bool:
    """Whether it is YAML, JSON or Turtle with records in it."""
    return file.lower().endswith(_YAML + _JSON + _TURTLE) and not is_mapping(file)


def is_among_records(file: str) -> bool:
    """Whether `record_files` would list it."""
    parts = file.split("/")
    is_inside = len(parts) > 2 and parts[0] == "content" and parts[1] in FOLDERS
    return is_inside and not any(map(is_passed_over, parts))


def kind_in(file: str) -> str:
    return FOLDERS[file.split("/")[1]]


def main_tables(files: Sequence[str], file_source: FileSource, project: Project) -> list[str]:
    """A table that another of its folder joins gives no records of its own."""
    tables = tables_among(files, file_source, project)
    joined = _joined_by(tables, file_source, project)
    return [table for table in tables if table not in joined]


def _joined_by(tables: Iterable[str], file_source: FileSource, project: Project) -> set[str]:
    """Return the files that these tables join from their own folder of records."""
    return {
        side
        for table in tables
        for side in side_tables(table, read_mapping(table, file_source, project.notation)[0])
        if side != table and side.split("/")[:2] == table.split("/")[:2]
    }


def record_files(project: Project, problems: list[Problem]) -> list[str]:
    """In the order of their paths, so that it is the later of two records that is blamed."""
    _report_strays(project, problems)
    return [
        file
        for folder in sorted(FOLDERS)
        for file in files_under(project.root, f"content/{folder}", problems)
    ]


def sources_in(
    files: Sequence[str], project: Project, problems: list[Problem]
) -> tuple[list[Source], list[TableSummary]]:
    """Return the chunks of work that the files give, and how each table among them was read."""
    file_source = FileSource(set(files), files_in(project.root))
    tables = set(main_tables(files, file_source, project))
    _report_unread(files, tables, file_source, project, problems)
    sources: list[Source] = []
    summaries: list[TableSummary] = []
    read = (file for file in files if file in tables or holds_records(file))
    for are_tables, run in groupby(read, tables.__contains__):
        if not are_tables:
            sources += (Files(project, chunk) for chunk in in_stable_chunks(run, str))
            continue
        for file in run:
            if table := open_table(file, kind_in(file), file_source, project, problems):
                summaries += table.summaries
                chunks = in_stable_chunks(table.units, lambda unit: unit.id or str(unit.row.line))
                sources += (Rows(project, table.plan, chunk) for chunk in chunks)
    return sources, summaries


def _report_unread(
    files: Sequence[str],
    tables: set[str],
    file_source: FileSource,
    project: Project,
    problems: list[Problem],
) -> None:
    mappings = {name for table in tables for name in mapping_files(table)}
    opened = tables | _joined_by(tables, file_source, project)
    for file in files:
        if file in opened or is_sheet(file):
            continue
        if is_mapping(file) and file not in mappings:
            hint = "name it after its table, as objects.map.yaml for objects.csv"
        elif may_be_sheet(file) and not is_read_me(file):
            hint = f"if it is a table, `predella map {file}` writes the mapping that has it read"
        elif not (holds_records(file) or is_mapping(file) or is_read_me(file)):
            hint = "records are in YAML, JSON-LD, Turtle or tables; images go in content/media/"
        else:
            continue
        problems.append(warning("unread-file", "this file was not read", hint).at(file))


def _report_strays(project: Project, problems: list[Problem]) -> None:
    known = (*FOLDERS, *_OTHER_ENTRIES)
    for path in sorted(project.content.iterdir()):
        name = path.name
        if name in known or name.startswith(".") or is_read_me(name) or not name.isprintable():
            continue
        meant = nearest(name, known) if path.is_dir() else None
        hint = f"did you mean content/{meant}/?" if meant else "records go in " + ", ".join(FOLDERS)
        problems.append(warning("unread-file", "this was not read", hint).at(f"content/{name}"))


def read_source(source: Source, read: Opener | None = None) -> tuple[list[Record], list[Problem]]:
    """The records, each with its own problems, and the problems that belong to no record."""
    records: list[Record] = []
    problems: list[Problem] = []
    if isinstance(source, Rows):
        return list(read_rows(source.plan, source.units, source.project, problems)), problems
    read = read or files_in(source.project.root)
    for file in source.files:
        context = ParseContext(file, source.project.notation)
        records += _read_file(context, source.project, read)
        problems += context.problems
    return records, problems


def _read_file(file: ParseContext, project: Project, read: Opener) -> list[Record]:
    kind = kind_in(file.file)
    is_yaml = file.file.lower().endswith(_YAML)
    parse = parse_yaml if is_yaml else parse_json
    if is_turtle := file.file.lower().endswith(_TURTLE):
        from predella.read.turtle_tree import parse_turtle

        parse = parse_turtle
    try:
        value = read_tree(read, file, parse)
        of_syntax, file.problems = file.problems, []
        if is_yaml:
            records = list(read_yaml_records(value, kind, file, project))
        else:
            records = list(read_linked_art(value, file, project, is_turtle))
    except Unreadable as failure:
        file.report(failure.fault, SourceLocation(failure.line))
        return [_stand_in(file, kind)] if is_yaml else []
    _hand_to_records(of_syntax, records, file)
    return records


def _stand_in(file: ParseContext, kind: str) -> Record:
    """The record that a broken file probably holds, so that no reference to it is blamed."""
    id = PurePosixPath(file.file).stem
    record = Record(kind, id, slug_of(id), {"type": TYPE_OF_KIND[kind]}, file.file, 1)
    record.problems = [problem._replace(record=id) for problem in file.problems]
    file.problems = []
    return record


def _hand_to_records(problems: list[Problem], records: list[Record], file: ParseContext) -> None:
    """A repeated key is found before there are records, and is an error of the one around it."""
    starts = [record.first_line for record in records]
    for problem in problems:
        if records and problem.severity == "error":
            record = records[max(bisect_right(starts, problem.line) - 1, 0)]
            record.problems.append(problem._replace(record=record.id))
        else:
            file.problems.append(problem)
