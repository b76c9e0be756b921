"""Split a flat graph, as Turtle and expanded JSON-LD give, into records and their parts."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from predella.model import ontology
from predella.model.context import definitions, expand
from predella.model.forms import EMBEDDED, RECORDS
from predella.model.records import KIND_OF_TYPE
from predella.model.vocabulary import PROVENANCE_ACTIVITY
from predella.problems import quoted, warning
from predella.read.context import ParseContext
from predella.read.linked_art import crm_repairs
from predella.read.linked_art.source_nodes import keyword, linked_art_name, repaired, type_of
from predella.read.tree import Items, Mapping, SourceLocation, each

_KEYS = {key for form in (*EMBEDDED.values(), *RECORDS.values()) for key in form.slots}
_KEYS |= set(crm_repairs.KEYS)
_STEPS = ("Acquisition", "TransferOfCustody", "Payment", "Move")
# From an object to what happened to it. A provenance record says the same from its end.
_TO_STEPS = {
    "changed_ownership_through": "transferred_title_of",
    "custody_transferred_through": "transferred_custody_of",
    "moved_by": "moved",
}
_WORKS = ("LinguisticObject", "VisualItem", "DigitalObject")


class SplitGraph(NamedTuple):
    """A graph's nodes, split into records and the parts that records cite."""

    records: list[Mapping]
    pool: dict[str, Mapping]  # the nodes that belong to those that cite them


def _id(value: Any) -> str | None:
    id = keyword(value, "id") if isinstance(value, dict) else value
    return id if isinstance(id, str) else None


def _links(node: Mapping) -> Iterator[tuple[str, Any]]:
    for key, raw in list(node.items()):
        if key not in ("id", "@id", "type", "@type", "@context"):
            yield from ((key, value) for value, _ in each(raw, SourceLocation(1)))


def _cited(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _cited(part)


def _unlink(node: Mapping, key: str, value: Any) -> None:
    items = node[key]
    if type(items) is Items and len(items) > 1:
        position = next(n for n, item in enumerate(items) if item is value)
        del items[position], items.lines[position]
    else:
        del node[key]


def _link(node: Mapping, key: str, id: str, line: int) -> None:
    key = next((own for own in node if linked_art_name(own) == key), key)
    items = Items()
    items.extend(value for value, _ in each(node.get(key), SourceLocation(1)))
    if id not in map(_id, items):
        reference = Mapping(line)
        reference["@id"] = id
        items.append(reference)
    items.lines = [line] * len(items)
    node[key] = items
    node.lines.setdefault(key, line)


def _merge(node: Mapping, more: Mapping) -> None:
    """Add what a graph says of a node in a second place. What it says twice counts once."""
    for key, raw in more.items():
        if key not in node:
            node[key], node.lines[key] = raw, more.lines.get(key, more.line)
        elif node[key] != raw:
            items = Items()
            for source in (node, more):
                for value, location in each(source[key], source.location_of(key)):
                    if value not in items:
                        items.append(value)
                        items.lines.append(location.line)
            node[key] = items


def _inverse(name: str) -> str | None:
    term = definitions().get(name)
    known = ontology.properties().get(expand(term["@id"]) if term else name)
    return linked_art_name(known.inverse) if known and known.inverse else None


def _reverse_links(nodes: dict[str, Mapping], context: ParseContext) -> None:
    """Turn each link round that Linked Art states from the other end.

    The CRM can state each link from either end, and Linked Art from one.
    """
    for id, node in nodes.items():
        is_step = type_of(node)[0] in _STEPS
        for key, value in list(_links(node)):
            name, location = linked_art_name(key), node.location_of(key)
            other = nodes.get(_id(value) or "")
            if other is None or (isinstance(value, dict) and len(value) > 1):
                continue
            if other is node and name in ("part", "part_of"):
                message = f"{quoted(id, 90)} is said to be its own part; that link was left out"
                context.report(warning("cycle", message, "give the whole its own id"), location)
                inverse = None
            elif is_step and name == "part_of":
                inverse = "part"
            elif name == "changed_ownership_through" and (_id(value) or "").startswith("_:"):
                continue  # it has no id for a record of its own, and Linked Art has this key
            elif name in _TO_STEPS:
                inverse = _TO_STEPS[name]
            elif name not in _KEYS and _inverse(name) in _KEYS:
                inverse = _inverse(name)
            else:
                continue
            _unlink(node, key, value)
            if inverse:
                _link(other, inverse, id, location.line)


def _wrap_steps(nodes: dict[str, Mapping], context: ParseContext) -> None:
    """Wrap each loose acquisition or transfer in a provenance record, of which it is a part."""
    links = [(linked_art_name(k), _id(v)) for node in nodes.values() for k, v in _links(node)]
    # A blank node belongs to the node that cites it, and goes if its key is left out.
    parts = {id for key, id in links if id and (key == "part" or id.startswith("_:"))}
    for id, node in list(nodes.items()):
        if type_of(node)[0] in _STEPS and id not in parts:
            context.report(
                repaired("old-pattern", "this became a provenance record"),
                SourceLocation(node.line),
            )
            frame = nodes[id] = Mapping(node.line)
            for key in [
                key for key in node if linked_art_name(key) in ("before", "after", "timespan")
            ]:
                frame[key], frame.lines[key] = node.pop(key), node.lines.get(key, node.line)
            node.pop("id", None)
            node["@id"] = f"_:step-{id}"
            frame["@id"], frame["@type"] = id, "Activity"
            nodes[node["@id"]] = node
            _link(frame, "part", node["@id"], node.line)


def _stands_alone(node: Mapping, id: str, nodes: dict[str, Mapping]) -> bool:
    type = type_of(node)[0]
    said = [(linked_art_name(key), _id(value)) for key, value in _links(node)]
    if type == "Activity" and (
        ("classified_as", PROVENANCE_ACTIVITY["id"]) in said
        or any(k == "part" and type_of(nodes.get(v or "", {}))[0] in _STEPS for k, v in said)
    ):
        return True
    is_named = any(key in ("identified_by", "produced_by") for key, _ in said)
    is_entity = type in KIND_OF_TYPE and type not in _WORKS
    return is_entity and (is_named or type == "HumanMadeObject") and not id.startswith("_:")


def split_graph(found: list[Mapping], context: ParseContext) -> SplitGraph:
    """Split a graph's nodes into records and their parts.

    A node that others cite and that has no names of its own belongs to them.
    """
    nodes: dict[str, Mapping] = {}
    for number, node in enumerate(found):
        id = _id(node)
        if id in nodes:
            _merge(nodes[id], node)
        else:
            nodes[id or f"_:node-{number}"] = node
    _reverse_links(nodes, context)
    _wrap_steps(nodes, context)
    nodes = {id: node for id, node in nodes.items() if node.keys() - {"id", "@id"}}
    cited = {other for id, node in nodes.items() for other in _cited(node) if other != id}
    pool = {id: n for id, n in nodes.items() if id in cited and not _stands_alone(n, id, nodes)}
    # Nodes that only cite each other must not be lost.
    waiting = [node for id, node in nodes.items() if id not in pool]
    unreached = dict(pool)
    while waiting or unreached:
        if not waiting:
            id = min(unreached, key=lambda id: type_of(unreached[id])[0] not in KIND_OF_TYPE)
            waiting.append(pool.pop(id))
            del unreached[id]
        waiting += [unreached.pop(id) for id in _cited(waiting.pop()) if id in unreached]
    records = [node for id, node in nodes.items() if id not in pool]
    if len(records) > 1:
        _warn_of_unlinked_texts(nodes, cited, context)
    return SplitGraph(records, pool)


def _warn_of_unlinked_texts(
    nodes: dict[str, Mapping], cited: set[str], context: ParseContext
) -> None:
    for id, node in nodes.items():
        is_bare = not any(linked_art_name(key) == "identified_by" for key in node)
        if id not in cited and is_bare and type_of(node)[0] == "LinguisticObject":
            message = f"nothing refers to the text {quoted(id, 90)}, so it is a record by itself"
            hint = "if it belongs to an object, give it the id that the object cites"
            context.report(warning("unlinked-node", message, hint), SourceLocation(node.line))
