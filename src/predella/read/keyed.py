"""Records written with Predella's own keys."""

from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

from predella import iris
from predella.model.records import TYPE_OF_KIND, Record
from predella.problems import Unreadable, error, quoted, warning
from predella.project import Project
from predella.read.fields.declaration import Parsed
from predella.read.fields.kinds import STRUCTS, write_record
from predella.read.fields.provenance import essence
from predella.read.reading import Draft, Reading
from predella.read.tree import Items, Mapping, Spot, each
from predella.urls import short_hash, slug_of

_NEED_NO_ID = ("provenance", "annotation")


def read_yaml_records(value: Any, kind: str, file: Reading, project: Project) -> Iterator[Record]:
    """Problems that belong to no record go to `file`."""
    entries = [inner for outer in each(value, Spot(1)) for inner in each(*outer)]
    if not entries:
        message = "this file is empty, and gives no record"
        file.report(
            warning("empty-file", message, "add a line such as id: …, or remove it"), Spot(1)
        )
    for entry, spot in entries:
        if type(entry) is not Mapping:
            found = "a list" if type(entry) is Items else quoted(entry)
            message = f"a record is a set of keys with values, not {found}"
            hint = "write key: value, with a space after the colon"
            file.report(error("wrong-shape", message, hint), spot)
        elif entries[1:] and not entry.get("id") and kind not in _NEED_NO_ID:
            message = "this record has no id, and it is not alone in its file"
            file.report(
                error("missing-id", message, "give each record an id"), Spot(entry.line, "id")
            )
        else:
            stem = "" if entries[1:] else PurePosixPath(file.file).stem
            yield read_keyed(entry, kind, stem, file, project, attaches=True)


def read_keyed(
    source: Mapping,
    kind: str,
    default_id: str,
    file: Reading,
    project: Project,
    attaches: bool = False,
) -> Record:
    """Read one record. With `attaches`, it gets the files that are named after it."""
    written = source.get("id")
    id = (written.strip() if isinstance(written, str) else "") or default_id
    reading = Reading(file.file, file.notation, id)
    parsed = STRUCTS[kind].parse(source, Spot(source.line), reading)
    assert parsed is not None
    if attaches and (names := project.found_media.attached.get((file.file, id))):
        _attach(names, parsed, Spot(source.line, "media"))
    if not id:
        reading.record_id = id = _id_from_content(parsed, kind)
        reading.problems = [problem._replace(record=id) for problem in reading.problems]

    uri = iris.clean(id) if iris.is_web(id) else None
    slug = slug_of(parsed.first("slug")) if "slug" in parsed else project.urls.slug_of_id(id)
    line = source.lines.get("id", source.line)
    record = Record(kind, id, slug, {"type": TYPE_OF_KIND[kind]}, file.file, line, uri)
    record.first_line = source.line
    record.draft = parsed.first("draft", False)
    record.former_ids = parsed.all("former_ids")
    try:
        write_record(parsed, Draft(record, reading, project))
    except Unreadable as failure:
        reading.report(failure.fault, Spot(failure.line))
    record.problems = reading.problems
    return record


def _attach(names: tuple[str, ...], parsed: Parsed, spot: Spot) -> None:
    """Add files after the record's own, and publish none larger than it allows those to be."""
    limits = [item.first("max_size") for item in parsed.all("media") if "max_size" in item]
    for name in names:
        item = Parsed(file=[(name, spot)])
        if limits:
            item["max_size"] = [(min(limits), spot)]
        parsed.setdefault("media", []).append((item, spot))


def _id_from_content(parsed: Parsed, kind: str) -> str:
    """What survives reordering, for an event or an enrichment that has no id."""
    if kind == "provenance":
        about = "-".join(cited.value for cited in parsed.all("object")[:1])
        return f"{about}-{short_hash(essence(parsed))}"
    said = [parsed.all(key) for key in ("about", "created")]
    said += [creator.all("uri") for creator in parsed.all("creator")]
    return f"{parsed.first('about', '')}-{short_hash(repr(said))}"
