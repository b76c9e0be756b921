"""Reads single nodes as values: entities, texts, dates and measurements."""

from collections.abc import Mapping
from functools import cache

from predella import markup
from predella.describe.views import EntityLinks, Measure, Span, Value
from predella.dimensions import unit_named
from predella.link.resolving import Target
from predella.model import iris, languages, nodes
from predella.model.context import known_label
from predella.model.labels import for_visitors
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import CIRCA, POSSIBLY, UNITS, Term
from predella.project.settings import Text
from predella.project.urls import last_part

Targets = Mapping[str, Target]

# A file, a standard or an object elsewhere is worth a link, name or not.
_LINKS = ("DigitalObject", "InformationObject", "HumanMadeObject")
_SYMBOLS = {term["id"]: symbol for symbol, term in UNITS.items()}


def names_of(node: Node) -> Text:
    """Return what a node is called, by language. That may be nothing."""
    if "identified_by" in node:
        names = nodes.main_names(node)
        if names:
            return names
    label = node.get("_label") or next(filter(None, map(known_label, ids_of(node))), None)
    label = for_visitors(label) if label else None
    return {"": label} if label else {}


def ids_of(node: Node) -> list[str]:
    """Return a node's own id and those of its equivalents."""
    ids = [node["id"]] if "id" in node else []
    return ids + [same["id"] for same in node["equivalent"]] if "equivalent" in node else ids


def kinds_of(node: Node) -> list[str]:
    """Return the ids of all that classifies a node."""
    ids: list[str] = []
    for kind in node.get("classified_as", ()):
        ids += (kind["id"],) if type(kind) is Term else ids_of(kind)
    return ids


def entity(node: Node, targets: Targets) -> Value:
    """Return a reference as a value, with the path of its page if it has one here."""
    uri: str = node["id"]
    target = targets.get(uri)
    text = dict(target.names) if target else {}
    # The record's own word for it counts, unless the other page has that word too.
    if node.get("_label") not in text.values() or "identified_by" in node:
        text = names_of(node) or text
    value = Value(text, uri, target.path if target else None, node.get("type", ""))
    if target and (target.filing or "equivalent" in node):
        value.links = EntityLinks(tuple(ids_of(node)[1:]), target.filing)
        value.notes = (dict(target.foreign_word),) if target.foreign_word else ()
    if not text or "" in text:
        label = readable(text.get("", ""), uri)
        if label:
            text[""] = label
        elif len(text) > 1:
            del text[""]
        else:
            value.text = {"": iris.shown(uri)}
            value.is_unnamed = bool(target) or value.type not in _LINKS
    return value


def readable(label: str, uri: str | None) -> str | None:
    """Return an entity's label as a visitor may see it, or None if it only stands in for a name."""
    is_shortened_uri = uri is not None and label in uri and label == iris.shown(uri)
    return None if is_shortened_uri else for_visitors(label)


def kind_names(node: Node, but: frozenset[str] = frozenset()) -> tuple[Text, ...]:
    """Return the names of what classifies a node, but for the ids in `but`."""
    kinds = (kind for kind in node.get("classified_as", ()) if but.isdisjoint(ids_of(kind)))
    return tuple(filter(None, map(names_of, kinds)))


def text_value(node: Node) -> Value:
    """Return a statement or a name as a value, in its language and its format."""
    tag = languages.tag_of(node["language"]) if "language" in node else None
    format = node.get("format")
    is_marked_up = format in (markup.HTML, markup.MARKDOWN)
    return Value({tag or "": node["content"]}, format=format if is_marked_up else None)


def date_value(node: Node) -> Value:
    """Return a time span as a value. With no words of its own, its text is empty."""
    begin = node.get("begin_of_the_begin") or node.get("end_of_the_begin")
    end = node.get("end_of_the_end") or node.get("begin_of_the_end")
    span = None
    if begin or end:
        if "classified_as" in node:
            span = Span(begin, end, is_classified(node, CIRCA), is_classified(node, POSSIBLY))
        else:
            span = Span(begin, end)
    value = Value(names_of(node), span=span)
    if not span and value.text and is_classified(node, CIRCA):
        value.notes = ({"": "approximate"},)
    if "duration" in node:
        value.notes = ({"": measure(node["duration"]).amount},)
    return value


@cache
def _term_names(id: str, label: str) -> Text:
    return {"": label}


def _unit_in(uri: str) -> str:
    """Return the unit whose name ends an address, as QUDT's do, or else nothing."""
    return unit_named(last_part(uri).rpartition("#")[2]) or ""


def measure(node: Node) -> Measure:
    """Return a dimension or a monetary amount in words, with its unit and its limits."""
    unit = node.get("unit") or node.get("currency") or {}
    symbol = next(filter(None, map(_SYMBOLS.get, ids_of(unit))), None)
    words = symbol or next(iter(names_of(unit).values()), None) or _unit_in(unit.get("id", ""))
    amount = f"{node.get('value', '')} {words}".rstrip()
    if "lower_value_limit" in node or "upper_value_limit" in node:
        amount += f" ({node.get('lower_value_limit', '')}–{node.get('upper_value_limit', '')})"
    kind = next(iter(node.get("classified_as", ())), None)
    if type(kind) is Term:
        return Measure(_term_names(kind["id"], kind["_label"]), amount)
    aspect = names_of(kind) if kind else {}
    if not aspect and "_label" in node:
        aspect = names_of({"_label": node["_label"]})
    return Measure(aspect, amount)
