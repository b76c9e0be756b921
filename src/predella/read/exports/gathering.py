"""A mapping's `gather` puts fields into groups, whatever they are called and however they came."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from predella.model import languages
from predella.read.exports.paths import fits, nodes_at, text_of, texts_at
from predella.read.fields.declaration import Parsed

# A linked field holds its value in one of these. The last two also hold an option's labels.
_VALUE_KEYS = ("term", "name", "text", "value")
_POSITION_KEYS = ("@occurrence", "@occ")
_FILLED = "#filled"

Group = dict[str, Any]
Value = dict[str, str] | str


class Gatherer:
    """It applies one rule of `gather` to records."""

    def __init__(self, rule: Parsed) -> None:
        self._name = rule.first("as")
        self._has_translations = rule.first("translations", False)
        self._by_key: dict[str, list[tuple[str, tuple[str, ...]]]] = {}
        fields = rule.first("fields")
        for field in fields if isinstance(fields, dict) else ():
            for path in texts_at(fields, (field,)):
                key, *within = path.split("/")
                self._by_key.setdefault(key, []).append((field, tuple(within)))
        self._groups = tuple(name.casefold() for name in (*rule.all("in"), *self._by_key))

    def apply(self, record: Group) -> None:
        """Move the rule's fields out of a record and its groups, into a list of their own."""
        grouped: list[Group] = []
        by_position: dict[int, Group] = {}
        for key in [key for key in record if _is_among(key, self._groups)]:
            nodes = list(nodes_at(record[key], ()))
            groups = [node for node in nodes if self._is_group(node)]
            if groups:
                grouped += map(self._taken_from, groups)
            elif key in self._by_key:
                del record[key]
                for index, node in enumerate(nodes):
                    self._fill(by_position.setdefault(_position(node, index), {}), key, [node])
        items = [*(by_position[index] for index in sorted(by_position)), *grouped]
        items = [item for item in items if item]
        filled = sorted({field for item in items for field in item})
        if items:
            record[self._name] = [{**item, _FILLED: filled} for item in items]

    def _is_group(self, node: Any) -> bool:
        if not isinstance(node, dict) or self._by_key.keys().isdisjoint(node):
            return False
        return not text_of(node) and node.keys().isdisjoint(_VALUE_KEYS)

    def _taken_from(self, group: Group) -> Group:
        item: Group = {}
        for key in self._by_key:
            if key in group:
                self._fill(item, key, list(nodes_at(group.pop(key), ())))
        return item

    def _fill(self, item: Group, key: str, nodes: list[Any]) -> None:
        for field, within in self._by_key[key]:
            values = [value for node in nodes_at(nodes, within) for value in _values_of(node)]
            known = item.get(field, [])
            if self._has_translations:
                tags = {_language(value) for value in known}
                values = known + [value for value in values if _language(value) not in tags]
            else:
                values = known or [text_of(value) for value in values[:1]]
            if values:
                item[field] = values


@lru_cache(maxsize=65_536)
def _is_among(key: str, patterns: tuple[str, ...]) -> bool:
    return any(fits(key.casefold(), pattern) for pattern in patterns)


def _position(node: Any, index: int) -> int:
    """Return which occurrence a field is. Its translations all state the same one."""
    for key in _POSITION_KEYS:
        stated = next(texts_at(node, (key,)), "")
        if stated.isdecimal() and len(stated) < 10:
            return int(stated) - 1
    return index


def _language(value: Value) -> str:
    return value["@lang"] if isinstance(value, dict) else ""


def _values_of(node: Any) -> Iterator[Value]:
    """Yield a field's value, once for each language that it is given in."""
    text = text_of(node)
    if not isinstance(node, dict):
        if text:
            yield text
    elif text:
        tag = next(texts_at(node, ("@lang",)), "")
        is_tagged = tag[:1].isalpha() and tag != "neutral" and languages.read_tag(tag)
        yield {"@lang": tag, "#text": text} if is_tagged else text
    elif node.get("@option") != "":  # with no option chosen, the labels are those of the first
        inner = next((list(nodes_at(node[key], ())) for key in _VALUE_KEYS if key in node), [])
        labels = [one for one in inner if "neutral" not in texts_at(one, ("@lang",))]
        values = [value for one in labels or inner for value in _values_of(one)]
        yield from [value for value in values if _language(value)] or values[:1]
