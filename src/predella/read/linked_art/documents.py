"""Finding the records in a JSON-LD file, whatever they are wrapped in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from predella.model.context import CONTEXT
from predella.model.records import KIND_OF_TYPE
from predella.problems import warning
from predella.read.linked_art.expansion import expand_document, unknown_context
from predella.read.linked_art.graphs import divide
from predella.read.linked_art.loose import repaired, type_of
from predella.read.reading import Reading
from predella.read.tree import Items, Mapping, Spot, each


@dataclass(slots=True)
class Document:
    node: Mapping
    pool: dict[str, Mapping] = field(default_factory=dict)
    expanded: bool = False


def find_documents(value: Any, reading: Reading) -> Iterator[Document]:
    if type(value) is Items:
        if value and all(_is_expanded(item) for item in value):
            yield from in_graph(expand_document(value, reading), reading)
            return
        for item, spot in each(value, Spot(1)):
            if isinstance(item, dict | list):
                yield from find_documents(item, reading)
            else:
                _leave_out(reading, spot)
    elif type(value) is not Mapping:
        _leave_out(reading, Spot(1))
    elif _needs_processor(value):
        yield from in_graph(expand_document(value, reading), reading)
    else:
        _check_context(value, reading)
        if "@graph" in value:
            nodes = [node for node, _ in each(value["@graph"], Spot(1)) if type(node) is Mapping]
            if any("@context" in node for node in nodes):
                yield from find_documents(value["@graph"], reading)
            else:
                yield from in_graph(nodes, reading, expanded=False)
        elif _is_record(value):
            yield Document(value)
        else:
            yield from _unwrap(value, reading)


def _is_record(node: Mapping) -> bool:
    """Anything but a wrapper, which may have a type of its own, such as that of a result page."""
    if type_of(node)[0] in KIND_OF_TYPE:
        return True
    has_keys = any(key in node for key in ("type", "@type", "id", "@id", "_label", "identified_by"))
    return has_keys and not any(key in node for key in ("orderedItems", "items", "results"))


def _unwrap(wrapper: Mapping, reading: Reading) -> Iterator[Document]:
    message = "the records were taken out of the keys that wrap them"
    reading.report(repaired("wrapper", message), Spot(1))
    for key, value in wrapper.items():
        if key == "@context":
            continue
        if isinstance(value, dict | list):
            yield from find_documents(value, reading)
        else:
            _leave_out(reading, wrapper.spot(key))


def _leave_out(reading: Reading, spot: Spot) -> None:
    message = "this is not part of a record, and was left out"
    reading.report(warning("not-a-record", message, "a record has an id and a type"), spot)


def _contexts(node: Mapping) -> list[Any]:
    return [context for context, _ in each(node.get("@context"), Spot(1))]


def _is_expanded(node: Any) -> bool:
    if type(node) is not Mapping or "@context" in node:
        return False
    return (
        all(key.startswith("@") or ":" in key for key in node)
        and ("@id" in node or "@type" in node or "@graph" in node)
        and ("@graph" not in node or all(_is_expanded(n) for n, _ in each(node["@graph"], Spot(1))))
    )


def _needs_processor(node: Mapping) -> bool:
    return any(isinstance(context, dict) for context in _contexts(node)) or _is_expanded(node)


def _check_context(node: Mapping, reading: Reading) -> None:
    for context in _contexts(node):
        if context != CONTEXT:
            reading.report(unknown_context(str(context)), node.spot("@context"))


def in_graph(nodes: list[Mapping], reading: Reading, expanded: bool = True) -> Iterator[Document]:
    records, pool = divide(nodes, reading)
    return (Document(node, pool, expanded) for node in records)
