"""The records of a JSON export are found inside whatever wraps them."""

import re
from collections.abc import Iterator
from typing import Any

from predella.patterns import lazy_pattern
from predella.read.exports.paths import texts_at

_ID_KEY = lazy_pattern(
    r"(?i)[@_]?(?:o:)?(?:id|uuid|irn|priref|identifier|(?:object|system|accession|inventory|record)"
    r"[_ .]?(?:id|no|number))"
)
_TITLE_KEY = lazy_pattern(r"(?i)(?:\w+:)?(?:title|titel|titre|titulo|name|label)")
# Model-made: the keys under which APIs put their records, the surest first.
_WRAPPING_KEYS = (
    *("@graph", "records", "results", "data", "hits", "docs", "rows", "objects", "artworks"),
    *("artobjects", "items", "features", "itemlistelement", "datafeedelement", "entries"),
    *("response", "result", "record", "object", "artobject", "item"),
)
# These hold a record's fields, beside its id and a few remarks of the search engine.
_ENVELOPE_KEYS = ("_source", "fields", "attributes", "properties", "item", "record", "object")
_MOST_REMARKS = 6  # single values, in a wrapper or an envelope
_SCHEMA_ORG = lazy_pattern(r"https?://schema\.org/?|schema:|sdo:")
_REFERENCE_DEPTH = 2


def records_in(value: Any) -> list[dict[str, Any]]:
    """Return the records in parsed JSON. Their maps may be changed on the way."""
    if isinstance(value, list):
        return [record for item in value for record in _records_in_item(item)]
    return _records_in_item(value, is_alone=True)


def _records_in_item(item: Any, is_alone: bool = False) -> list[dict[str, Any]]:
    if not isinstance(item, dict):
        return records_in(item) if isinstance(item, list) else []
    if _cites_schema_org(item):
        return _schema_org_records(item)
    wrapped = _wrapped(item, is_alone)
    if wrapped is not None:
        return wrapped
    return [_out_of_envelope(item)] if item else []


def _wrapped(node: dict[str, Any], is_alone: bool) -> list[dict[str, Any]] | None:
    """Return the records within a wrapper, or None if the map is itself a record."""
    inner = {key: value for key, value in node.items() if isinstance(value, dict | list)}
    has_id = any(_ID_KEY.fullmatch(key) and node[key] is not None for key in node)
    has_few_values = len(node) - len(inner) <= _MOST_REMARKS
    by_word = {key.lower(): value for key, value in inner.items()}
    known = [by_word[key] for key in _WRAPPING_KEYS if key in by_word]
    if _is_named(node):
        # A list may have a title and an id of its own, but then it says little else.
        is_list = is_alone and len(inner) <= 2 and (has_few_values or not has_id)
        lists = [records_in(value) for value in known if is_list and isinstance(value, list)]
        return next((found for found in lists if found[1:] and all(map(_has_id, found))), None)
    if known:
        found = next(filter(None, map(records_in, known)), [])
        if found or (is_alone and any(not value for value in known)):
            return found
    if inner and len(inner) == len(node) and _is_keyed_by_id(inner):
        return [_with_id(record, key) for key in inner for record in records_in(inner[key])]
    if not is_alone and len(node) > 1:
        return None
    candidates = [found for found in map(records_in, inner.values()) if found]
    named = [found for found in candidates if _is_named(found[0])]
    if has_few_values and (named or len(inner) == 1):
        return max(named or candidates, key=lambda found: sum(map(len, found)), default=None)
    return None


def _has_id(node: dict[str, Any]) -> bool:
    return any(map(_ID_KEY.fullmatch, node))


def _is_named(node: dict[str, Any]) -> bool:
    return _has_id(node) or any(map(_TITLE_KEY.fullmatch, node))


def _is_keyed_by_id(node: dict[str, Any]) -> bool:
    """Tell whether a map holds records under their ids, as `{"1032": {…}}` does."""
    if not all(isinstance(value, dict) for value in node.values()):
        return False
    if all(re.search(r"\d", key) for key in node):
        return True
    return len(node) > 2 and all(map(_is_named, node.values()))


def _with_id(record: dict[str, Any], id: str) -> dict[str, Any]:
    record.setdefault("id", id)
    return record


def _out_of_envelope(node: dict[str, Any]) -> dict[str, Any]:
    key = next((key for key in _ENVELOPE_KEYS if isinstance(node.get(key), dict)), None)
    if key and len(node) <= _MOST_REMARKS + 1 and not any(map(_TITLE_KEY.fullmatch, node)):
        node.update(node.pop(key))
    return node


def _cites_schema_org(node: dict[str, Any]) -> bool:
    context = node.get("@context")
    for one in context if isinstance(context, list) else [context]:
        cited = (
            [one.get(k) for k in ("@vocab", "schema", "sdo")] if isinstance(one, dict) else [one]
        )
        if any(isinstance(text, str) and "//schema.org" in text for text in cited):
            return not any(key.startswith("o:") for key in node)
    return False


def _schema_org_records(document: dict[str, Any]) -> list[dict[str, Any]]:
    """Return the things in a document, with what they refer to by `@id` put into them."""
    _shorten_terms(document)
    things = list(_things_in(document))
    by_id = {thing["@id"]: dict(thing) for thing in things if isinstance(thing.get("@id"), str)}
    cited = {id for thing in things for id in _ids_cited_in(thing)}
    for thing in things:
        if isinstance(thing.get("@id"), str) and thing["@id"] in cited:
            thing["#is_cited"] = "true"
        thing.update(_with_references(thing, by_id, _REFERENCE_DEPTH))
        thing["#vocabulary"] = "schema.org"
    return things


def _ids_cited_in(thing: dict[str, Any]) -> Iterator[str]:
    for key in thing:
        yield from texts_at(thing, (key, "@id"))


def _things_in(node: Any) -> Iterator[dict[str, Any]]:
    if isinstance(node, list):
        for item in node:
            yield from _things_in(item)
    elif isinstance(node, dict):
        keys = ["@graph", "itemListElement", "dataFeedElement", "item"]
        if node.get("@type") in ("Collection", "CollectionPage", "ItemPage", "WebPage"):
            keys += ["hasPart", "mainEntity"]
        within = [node[key] for key in keys if key in node]
        if node.get("@type") != "BreadcrumbList":
            yield from _things_in(within) if within else [node]


def _shorten_terms(node: Any) -> None:
    """Spell each key and type as schema.org's own context does."""
    if isinstance(node, list):
        for item in node:
            _shorten_terms(item)
    elif isinstance(node, dict):
        node.pop("@context", None)
        entries = list(node.items())
        node.clear()
        for key, value in entries:
            short = f"@{key}" if key in ("id", "type") else _without_namespace(key)
            if short == "@type":
                types = value if isinstance(value, list) else [value]
                names = [_without_namespace(name) for name in types if isinstance(name, str)]
                node[short] = names[0] if len(names) == 1 else names
            else:
                node[short] = value
                _shorten_terms(value)


def _without_namespace(term: str) -> str:
    found = _SCHEMA_ORG.match(term)
    return term[found.end() :] if found else term


def _with_references(node: dict[str, Any], by_id: dict[str, Any], depth: int) -> dict[str, Any]:
    def resolved(value: Any) -> Any:
        if isinstance(value, list):
            return [resolved(item) for item in value]
        id = value.get("@id") if isinstance(value, dict) else None
        if not isinstance(id, str) or id not in by_id:
            return value
        # Long lists are left out, or each part of a whole would get all the other parts.
        own = {k: v for k, v in by_id[id].items() if k != "hasPart" and not _is_long_list(v)}
        return (_with_references(own, by_id, depth - 1) if depth > 1 else own) | value

    return {key: resolved(value) for key, value in node.items()}


def _is_long_list(value: Any) -> bool:
    return isinstance(value, list) and len(value) > _MOST_REMARKS
