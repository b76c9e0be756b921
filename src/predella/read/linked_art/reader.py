"""Read the records of a JSON-LD or Turtle file."""

from collections.abc import Iterator
from typing import Any

from predella.model.records import KIND_OF_TYPE, Record
from predella.problems import Unreadable, an, error, quoted
from predella.project.settings import Project
from predella.project.urls import slug_of
from predella.read.context import ParseContext, RecordBuilder
from predella.read.file_ids import former_slugs, id_of_file
from predella.read.linked_art.documents import Document, documents_in_graph, find_documents
from predella.read.linked_art.normalising import Normaliser
from predella.read.linked_art.references import kind_of, without_kind
from predella.read.linked_art.scalars import local_id, read_uri
from predella.read.linked_art.source_nodes import NodeReader, keyword, repaired
from predella.read.tree import SourceLocation

_OLD_RECORD_TYPES = {"Actor": "Person", "InformationObject": "LinguisticObject"}


def read_linked_art(
    value: Any, file: ParseContext, project: Project, is_graph: bool = False, is_whole: bool = True
) -> Iterator[Record]:
    """Yield the records in a parsed JSON-LD or Turtle file.

    `is_graph` is for the nodes of a Turtle file. Problems of no one record go to `file`.
    """
    documents = list(documents_in_graph(value, file) if is_graph else find_documents(value, file))
    if not documents:
        message = "this file holds no Linked Art record"
        hint = 'a record has an "id" and a "type" such as "HumanMadeObject"'
        file.report(error("no-records", message, hint), SourceLocation(1))
    is_alone = is_whole and len(documents) == 1
    for document in documents:
        record = _read_document(document, file, project, is_alone)
        if record:
            yield record


def _read_document(
    document: Document, file: ParseContext, project: Project, alone: bool
) -> Record | None:
    written = keyword(document.node, "id")
    stem = id_of_file(file.file)
    context = ParseContext(file.file, file.notation, written if isinstance(written, str) else stem)
    reader = NodeReader(context, document.pool, strict_spelling=not document.expanded)
    node = reader.node(document.node, SourceLocation(document.node.line))
    assert node is not None

    type = _OLD_RECORD_TYPES.get(node.type or "", node.type)
    if type not in KIND_OF_TYPE:
        what = f"{an(quoted(type))} cannot be a record" if type else "this record has no type"
        hint = "give it one of Linked Art's types, such as HumanMadeObject, Person or Place"
        file.report(error("wrong-type", what, hint), node.location_of("type"))
        return None
    if type != node.type:
        context.report(
            repaired("old-type", f"{node.type} was read as {type}"), node.location_of("type")
        )
    node.type = type

    uri, id = read_uri(node, reader), local_id(node)
    if not (uri or id or alone):
        message = "this record has no id, and it is not alone in its file"
        file.report(
            error("missing-id", message, "give each record an id"), SourceLocation(node.line, "id")
        )
        return None
    is_named_by_file = not (uri or id)
    id = uri or (without_kind(id) if id else stem)
    slug = project.urls.slug_of_uri(uri) if uri else slug_of(id)
    line = node.lines.get("id", node.line)
    record = Record(kind_of(node, type, reader), id, slug, {"type": type}, file.file, line, uri)
    record.first_line = node.line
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
