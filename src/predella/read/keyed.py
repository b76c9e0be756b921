"""Records in Predella's own keys are read here, whichever format they came in."""

from collections.abc import Iterator, Sequence
from typing import Any

from predella.model import iris
from predella.model.records import TYPE_OF_KIND, Record
from predella.problems import Unreadable, as_value_left_out, error, quoted, warning
from predella.project.settings import Project
from predella.project.urls import short_hash, slug_of
from predella.read.context import ParseContext, RecordBuilder
from predella.read.described import Described
from predella.read.fields.declaration import Parsed
from predella.read.fields.kinds import STRUCTS, write_record
from predella.read.fields.provenance import event_identity
from predella.read.file_ids import former_slugs, id_of_file
from predella.read.tree import Items, Mapping, SourceLocation

_NEED_NO_ID = ("provenance", "annotation")


def read_keyed_records(
    entries: Sequence[tuple[int, Any]],
    kind: str,
    file: ParseContext,
    project: Project,
    is_whole: bool,
) -> Iterator[Record]:
    """Read the records of a file, or of a piece of one. Problems of no record go to `file`."""
    is_alone = is_whole and len(entries) == 1
    if not entries:
        message = "this file is empty, and gives no record"
        file.report(
            warning("empty-file", message, "add a line such as id: …, or remove it"),
            SourceLocation(1),
        )
    for line, entry in entries:
        described = entry if type(entry) is Described else None
        if described:
            entry = described.keys
        if type(entry) is not Mapping:
            found = "a list" if type(entry) is Items else quoted(entry)
            message = f"a record is a set of keys with values, not {found}"
            hint = "write key: value, with a space after the colon"
            file.report(error("wrong-shape", message, hint), SourceLocation(line))
        elif not is_alone and not entry.get("id") and kind not in _NEED_NO_ID:
            message = "this record has no id, and it is not alone in its file"
            file.report(
                error("missing-id", message, "give each record an id"),
                SourceLocation(entry.line, "id"),
            )
        else:
            stem = id_of_file(file.file) if is_alone else ""
            if described:
                yield _read_described(described, stem, file, project)
            else:
                yield read_keyed(entry, kind, stem, file, project, attaches=True)


def _read_described(
    described: Described, default_id: str, file: ParseContext, project: Project
) -> Record:
    attaches = not described.is_outline
    record = read_keyed(described.keys, described.kind, default_id, file, project, attaches)
    record.is_outline = described.is_outline
    for inner in described.embedded:
        other = read_keyed(inner.keys, inner.kind, "", file, project)
        other.standing, other.owner_id = "embedded", record.id
        record.problems += (problem._replace(record=record.id) for problem in other.problems)
        other.problems = []
        record.embedded.append(other)
    return record


def read_keyed(
    source: Mapping,
    kind: str,
    default_id: str,
    file: ParseContext,
    project: Project,
    attaches: bool = False,
) -> Record:
    """Read one record. With `attaches`, it gets the files that are named after it."""
    written = source.get("id")
    id = (written.strip() if isinstance(written, str) else "") or default_id
    context = ParseContext(file.file, file.notation, id)
    parsed = STRUCTS[kind].parse(source, SourceLocation(source.line), context)
    assert parsed is not None
    if attaches and (file.file, id) in project.found_media.attached:
        names = project.found_media.attached[file.file, id]
        _attach(names, parsed, SourceLocation(source.line, "media"))
    if not id:
        context.record_id = id = _id_from_content(parsed, kind)
        context.problems = [problem._replace(record=id) for problem in context.problems]

    uri = iris.clean(id) if iris.is_web(id) else None
    slug = slug_of(parsed.first("slug")) if "slug" in parsed else project.urls.slug_of_id(id)
    line = source.lines.get("id", source.line)
    record = Record(kind, id, slug, {"type": TYPE_OF_KIND[kind]}, file.file, line, uri)
    record.first_line = source.line
    record.is_imported = context.notation.is_imported
    record.draft = parsed.first("draft", False)
    record.former_ids = parsed.all("former_ids")
    if id == default_id and not written and "slug" not in parsed:
        record.former_ids += former_slugs(id)
    # A record is not published if it cannot be told whether it may be.
    is_doubtful = bool(source.get("draft")) and "draft" not in parsed
    try:
        write_record(parsed, RecordBuilder(record, context, project))
        if record.is_imported and not is_doubtful:
            context.problems = [as_value_left_out(problem) for problem in context.problems]
    except Unreadable as failure:
        context.report(failure.fault, SourceLocation(failure.line))
    record.problems = context.problems
    return record


def _attach(names: tuple[str, ...], parsed: Parsed, location: SourceLocation) -> None:
    """Add files after the record's own, and publish none larger than it allows those to be."""
    limits = [item.first("max_size") for item in parsed.all("media") if "max_size" in item]
    for name in names:
        item = Parsed(file=[(name, location)])
        if limits:
            item["max_size"] = [(min(limits), location)]
        parsed.setdefault("media", []).append((item, location))


def _id_from_content(parsed: Parsed, kind: str) -> str:
    """Make an id that survives reordering, for an event or an enrichment that has none."""
    if kind == "provenance":
        about = "-".join(cited.value for cited in parsed.all("object")[:1])
        return f"{about}-{short_hash(event_identity(parsed))}"
    said = [parsed.all(key) for key in ("about", "created")]
    said += [creator.all("uri") for creator in parsed.all("creator")]
    return f"{parsed.first('about', '')}-{short_hash(repr(said))}"
