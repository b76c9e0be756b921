"""Expand JSON-LD that is not in Linked Art's own form, with PyLD. No context is ever fetched."""

from typing import Any

from predella.model.context import CONTEXT, context_document
from predella.problems import Fault, Unreadable, quoted, warning
from predella.read.context import ParseContext
from predella.read.tree import Items, Mapping, Number, SourceLocation

# Stands for the file while PyLD resolves relative ids, and is taken off again.
_BASE = "https://relative.invalid/"
_IDS = ("id", "@id")


def unknown_context(url: str) -> Fault:
    """Return the warning for a context other than Linked Art's."""
    return warning(
        "unknown-context",
        f"the context {quoted(url, 90)} is not fetched; the record was read as Linked Art",
        f"check the page, and cite {CONTEXT} or put the context in the file",
    )


def expand_document(source: Mapping | Items, context: ParseContext) -> list[Mapping]:
    """Expand a document and return its top-level nodes.

    Expansion forgets lines, so each node gets the line of its id.
    """
    from pyld import jsonld

    lines: dict[str, int] = {}
    first = source.line if isinstance(source, Mapping) else source.lines[0]

    def load(url: str, options: object) -> dict[str, Any]:
        if url != CONTEXT:
            context.report(unknown_context(url), SourceLocation(lines.get(url, first), "@context"))
        return {"contextUrl": None, "documentUrl": url, "document": context_document()}

    def dropped(key: str | None) -> None:
        if key not in ("_links", "_complete"):
            message = "the context does not define this key; it was left out"
            fault = warning("unknown-key", message, "correct it, or add it to the context")
            context.report(fault, SourceLocation(lines.get(key or "", first), key))

    data = _to_json(source, lines, first)
    # A resolver of its own: PyLD's shared one would remember what stood in for a context.
    resolver = jsonld.ContextResolver({}, load)
    options = {"documentLoader": load, "contextResolver": resolver, "base": _BASE}
    try:
        expanded = jsonld.expand(data, options, on_property_dropped=dropped)
    except Exception as failure:  # PyLD also raises plain errors on malformed input
        cause = failure.args[0] if failure.args else type(failure).__name__
        raise Unreadable(
            "json-ld-syntax",
            f"this is not valid JSON-LD: {cause}",
            "check the @context and the keys that start with @",
            first,
        ) from None
    nodes = [inner for node in expanded for inner in node.get("@graph", [node])]
    return [_to_tree(node, lines, first) for node in nodes]


def _to_json(value: Any, lines: dict[str, int], line: int) -> Any:
    """Turn a tree into plain JSON, and note in `lines` the first line of each key and text."""
    if type(value) is Mapping:
        for key, at in value.lines.items():
            lines.setdefault(key, at)
        return {
            # An id written as a number would make the whole document invalid.
            key: str(part)
            if key in _IDS and type(part) is Number
            else _to_json(part, lines, value.lines[key])
            for key, part in value.items()
        }
    if type(value) is Items:
        return [_to_json(part, lines, line) for part in value]
    if type(value) is Number:
        return int(value) if value.lstrip("-").isdigit() and len(value) < 20 else float(value)
    if isinstance(value, str):
        lines.setdefault(value, line)
    return value


def _to_tree(value: Any, lines: dict[str, int], line: int) -> Any:
    if isinstance(value, dict):
        text = value.get("@id", value.get("@value"))
        line = lines.get(text.removeprefix(_BASE), line) if isinstance(text, str) else line
        mapping = Mapping(line)
        for key, part in value.items():
            mapping[key] = _to_tree(part, lines, line)
            first = part[0] if isinstance(part, list) and part else None
            is_value = isinstance(first, dict) and isinstance(first.get("@value"), str)
            mapping.lines[key] = mapping[key][0].line if is_value else line
        return mapping
    if isinstance(value, list):
        items = Items()
        items.extend(_to_tree(part, lines, line) for part in value)
        items.lines = [line] * len(items)
        return items
    if isinstance(value, str):
        return value.removeprefix(_BASE)
    return Number(value) if type(value) in (int, float) else value
