"""Finding the records in a JSON-LD file, whatever they are wrapped in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from predella.model.context import CONTEXT
from predella.model.records import KIND_OF_TYPE
from predella.problems import warning
from predella.read.linked_art.expansion import expand_document, unknown_context
from predella.read.linked_art.loose import keyword, repaired, type_of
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
            yield from _in_graph(expand_document(value, reading), expanded=True)
            return
        for item, spot in each(value, Spot(1)):
            if isinstance(item, dict | list):
                yield from find_documents(item, reading)
            else:
                _leave_out(reading, spot)
    elif type(value) is not Mapping:
        _leave_out(reading, Spot(1))
    elif _needs_processor(value):
        yield from _in_graph(expand_document(value, reading), expanded=True)
    else:
        _check_context(value, reading)
        if "@graph" in value:
            nodes = [node for node, _ in each(value["@graph"], Spot(1)) if type(node) is Mapping]
            if any("@context" in node for node in nodes):
                yield from find_documents(value["@graph"], reading)
            else:
                yield from _in_graph(nodes, expanded=False)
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


def _in_graph(nodes: list[Mapping], expanded: bool) -> Iterator[Document]:
    """In a flat graph, a node that others cite and that has no names of its own belongs to them."""
    cited = {id for node in nodes for id in _cited_ids(node) if id != keyword(node, "id")}
    pool: dict[str, Mapping] = {}
    records: list[Mapping] = []
    for node in nodes:
        id = keyword(node, "id")
        if isinstance(id, str) and id in cited and not _stands_alone(node, id):
            pool[id] = node
        else:
            records.append(node)
    return (Document(node, pool, expanded) for node in records)


def _stands_alone(node: Mapping, id: str) -> bool:
    type = type_of(node)[0]
    is_named = any(key.endswith(("identified_by", "was_produced_by")) for key in node)
    is_work = type in ("LinguisticObject", "VisualItem", "DigitalObject")
    return type in KIND_OF_TYPE and is_named and not is_work and not id.startswith("_:")


def _cited_ids(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _cited_ids(part)
