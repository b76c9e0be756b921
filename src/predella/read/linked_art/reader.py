"""Read the records of a JSON-LD or Turtle file."""

from collections.abc import Iterator
from typing import Any

from predella.model.context import definitions
from predella.model.records import KIND_OF_TYPE, Record
from predella.model.vocabulary import ACCESSION_NUMBER
from predella.problems import Unreadable, an, error, has_errors, quoted, warning
from predella.project.settings import Project
from predella.project.urls import short_hash, slug_of
from predella.read.context import ParseContext, RecordBuilder
from predella.read.file_ids import former_slugs, id_of_file
from predella.read.linked_art.documents import Document, documents_in_graph, find_documents
from predella.read.linked_art.normalising import Normaliser
from predella.read.linked_art.references import kind_of, without_kind
from predella.read.linked_art.repairs import has_kind
from predella.read.linked_art.scalars import local_id, read_uri
from predella.read.linked_art.source_nodes import (
    NodeReader,
    SourceNode,
    keyword,
    literal_value,
    repaired,
    type_like,
)
from predella.read.tree import SourceLocation

_OLD_RECORD_TYPES = {"Actor": "Person", "InformationObject": "LinguisticObject"}
# Keys that only one type of record has.
_TYPE_OF_KEY = {
    **dict.fromkeys(
        ("produced_by", "made_of", "current_owner", "current_location"), "HumanMadeObject"
    ),
    **dict.fromkeys(("shows", "carries", "current_custodian"), "HumanMadeObject"),
    **dict.fromkeys(("born", "died"), "Person"),
    **dict.fromkeys(("formed_by", "dissolved_by"), "Group"),
    "defined_by": "Place",
    "broader": "Type",
}


def read_linked_art(
    value: Any, file: ParseContext, project: Project, is_graph: bool = False, is_whole: bool = True
) -> Iterator[Record]:
    """Yield the records in a parsed JSON-LD or Turtle file.

    `is_graph` is for the nodes of a Turtle file. Problems of no one record go to `file`.
    """
    documents = list(documents_in_graph(value, file) if is_graph else find_documents(value, file))
    is_alone = is_whole and len(documents) == 1
    is_empty = True
    for document in documents:
        record = _read_document(document, file, project, is_alone)
        if record:
            is_empty = False
            yield record
    if is_empty and not has_errors(file.problems):
        message = "this file holds no Linked Art record"
        hint = 'a record has an "id" and a "type" such as "HumanMadeObject"'
        file.report(error("no-records", message, hint), SourceLocation(1))


def _read_document(
    document: Document, file: ParseContext, project: Project, alone: bool
) -> Record | None:
    written = keyword(document.node, "id")
    stem = id_of_file(file.file)
    context = ParseContext(file.file, file.notation, written if isinstance(written, str) else stem)
    reader = NodeReader(context, document.pool, not document.expanded, project.linked_art_repairs)
    node = reader.node(document.node, SourceLocation(document.node.line))
    assert node is not None

    type = _record_type(node, reader)
    if not type:
        what = (
            f"{an(quoted(node.type))} cannot be a record"
            if node.type
            else "this record has no type"
        )
        hint = "give it one of Linked Art's types, such as HumanMadeObject, Person or Place"
        fault = error("wrong-type", what, hint)
        # A graph may hold anything beside its records, such as a header or a date that none cites.
        if document.is_in_graph:
            fault = warning("not-a-record", f"{what}, and nothing cites it; it was left out", hint)
        file.report(fault, node.location_of("type"))
        return None
    node.type = type

    uri, id = read_uri(node, reader), local_id(node)
    if not (uri or id or alone):
        id = _id_in_place(node, reader)
        if not id:
            message = "this record has no id, and it is not alone in its file"
            file.report(
                error("missing-id", message, "give each record an id"), node.location_of("id")
            )
            return None
    is_named_by_file = not (uri or id)
    id = uri or (without_kind(id) if id else stem)
    slug = project.urls.slug_of_uri(uri) if uri else slug_of(id)
    line = node.lines.get("id", node.line)
    record = Record(kind_of(node, type, reader), id, slug, {"type": type}, file.file, line, uri)
    record.first_line = node.line
    record.is_imported, record.is_from_graph = True, document.is_in_graph
    if is_named_by_file:
        record.former_ids = former_slugs(id)
    if "_label" not in node.values:
        reader.report_spelling(
            "missing-label", "the missing label was made from a name", node.location_of("_label")
        )
    try:
        Normaliser(reader).fill_record(node, RecordBuilder(record, context, project))
    except Unreadable as failure:
        context.report(failure.fault, SourceLocation(failure.line))
    record.problems = context.problems
    return record


def _record_type(node: SourceNode, reader: NodeReader) -> str | None:
    """Return a record's type. One that is missing or unknown is told from its keys."""
    if node.type in KIND_OF_TYPE:
        return node.type
    location = node.location_of("type")
    type = _OLD_RECORD_TYPES.get(node.type or "")
    if type:
        reader.report(repaired("old-type", f"{node.type} was read as {type}"), location)
        return type
    if node.type in definitions():
        return None
    type = type_like(node.type, KIND_OF_TYPE) if node.type else None
    type = type or next((_TYPE_OF_KEY[key] for key in node.values if key in _TYPE_OF_KEY), None)
    if type:
        message = f"this record has none of Linked Art's types, and was read as {an(type)}"
        reader.report(warning("old-type", message, f"give it the type {type}"), location)
    return type


def _id_in_place(node: SourceNode, reader: NodeReader) -> str | None:
    """Return an id for a record that has no usable one. It never depends on a position."""
    if node.id and not node.id.startswith("_:"):
        return node.id
    if node.type == "Activity":
        return f"event-{short_hash(_content_of(node, reader, 3))}"
    for number in reader.nodes(node, "identified_by"):
        id = number.text("content")
        if id and has_kind(number, reader, ACCESSION_NUMBER["id"]):
            message = f"this record has no id; its number {quoted(id)} stands in"
            reader.report(warning("missing-id", message, "give it an id"), node.location_of("id"))
            return str(id)
    return None


def _content_of(node: SourceNode, reader: NodeReader, depth: int) -> str:
    """Return what a blank node says, without the names that a parser gave the blank nodes in it."""
    if node.id and not node.id.startswith("_:"):
        return node.id
    said = []
    for key, values in node.values.items():
        for raw in values:
            value = literal_value(raw)
            inner = None if isinstance(value, str) else reader.node(raw, node.location_of(key))
            if not inner:
                said.append(f"{key} {value}")
            elif depth:
                said.append(f"{key} ({_content_of(inner, reader, depth - 1)})")
    return " ".join(sorted(said))
