"""Find the records in a JSON-LD file, whatever they are wrapped in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from predella.model.context import CONTEXT
from predella.model.records import KIND_OF_TYPE
from predella.problems import warning
from predella.read.context import ParseContext
from predella.read.linked_art.expansion import expand_document, unknown_context
from predella.read.linked_art.graphs import split_graph
from predella.read.linked_art.source_nodes import repaired, type_of
from predella.read.tree import Items, Mapping, SourceLocation, each


@dataclass(slots=True)
class Document:
    """A document is one record's node as the file has it.

    `pool` holds the nodes of a flat graph, which the record names by their ids. `expanded` says
    that the JSON form is not the author's.
    """

    node: Mapping
    pool: dict[str, Mapping] = field(default_factory=dict)
    expanded: bool = False
    is_in_graph: bool = False


def find_documents(value: Any, context: ParseContext) -> Iterator[Document]:
    """Yield the records in parsed JSON: one record, a list, a graph or a wrapper around them."""
    if type(value) is Items:
        if value and all(_is_expanded(item) for item in value):
            yield from documents_in_graph(expand_document(value, context), context)
            return
        for item, location in each(value, SourceLocation(1)):
            if isinstance(item, dict | list):
                yield from find_documents(item, context)
            else:
                _leave_out(context, location)
    elif type(value) is not Mapping:
        _leave_out(context, SourceLocation(1))
    elif _needs_processor(value):
        yield from documents_in_graph(expand_document(value, context), context)
    else:
        _check_context(value, context)
        if "@graph" in value:
            nodes = [
                node
                for node, _ in each(value["@graph"], SourceLocation(1))
                if type(node) is Mapping
            ]
            if any("@context" in node for node in nodes):
                yield from find_documents(value["@graph"], context)
            else:
                yield from documents_in_graph(nodes, context, expanded=False)
        elif _is_record(value):
            yield Document(value)
        else:
            yield from _unwrap(value, context)


def _is_record(node: Mapping) -> bool:
    """Tell a record from a wrapper, which may have a type too, such as that of a result page."""
    if type_of(node)[0] in KIND_OF_TYPE:
        return True
    has_keys = any(key in node for key in ("type", "@type", "id", "@id", "_label", "identified_by"))
    return has_keys and not any(key in node for key in ("orderedItems", "items", "results"))


def _unwrap(wrapper: Mapping, context: ParseContext) -> Iterator[Document]:
    message = "the records were taken out of the keys that wrap them"
    context.report(repaired("wrapper", message), SourceLocation(1))
    for key, value in wrapper.items():
        if key == "@context":
            continue
        if isinstance(value, dict | list):
            yield from find_documents(value, context)
        else:
            _leave_out(context, wrapper.location_of(key))


def _leave_out(context: ParseContext, location: SourceLocation) -> None:
    message = "this is not part of a record, and was left out"
    context.report(warning("not-a-record", message, "a record has an id and a type"), location)


def _contexts(node: Mapping) -> list[Any]:
    return [context for context, _ in each(node.get("@context"), SourceLocation(1))]


def _is_expanded(node: Any) -> bool:
    if type(node) is not Mapping or "@context" in node:
        return False
    if not all(key.startswith("@") or ":" in key for key in node):
        return False
    if "@graph" in node:
        return all(_is_expanded(inner) for inner, _ in each(node["@graph"], SourceLocation(1)))
    return "@id" in node or "@type" in node


def _needs_processor(node: Mapping) -> bool:
    return any(isinstance(context, dict) for context in _contexts(node)) or _is_expanded(node)


def _check_context(node: Mapping, context: ParseContext) -> None:
    for cited in _contexts(node):
        if cited != CONTEXT:
            context.report(unknown_context(str(cited)), node.location_of("@context"))


def documents_in_graph(
    nodes: list[Mapping], context: ParseContext, expanded: bool = True
) -> Iterator[Document]:
    """Return the records among the nodes of a flat graph."""
    records, pool = split_graph(nodes, context)
    return (Document(node, pool, expanded, is_in_graph=True) for node in records)
