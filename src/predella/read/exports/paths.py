"""A path names values in a record, as `name[role/roleTerm=creator]/namePart` does.

A condition is `[path]`, `[!path]`, `[path=a|b]` or `[path!=a|b]`. Case is no matter in its values,
`*` in one stands for any text, and the path `.` is the value itself.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from predella.patterns import lazy_pattern

TEXT_KEYS = ("#text", "@value")  # a group's own text, in XML and in JSON-LD
_STEP = lazy_pattern(r"([^/\[\]]*)((?:\[[^\[\]]+\])*)(?:/|$)")
_CONDITION = lazy_pattern(r"(!?)(.*?)(?:(!?=)(.*))?", re.DOTALL)


class Condition(NamedTuple):
    """A condition tests what a group has at a path."""

    keys: tuple[str, ...]
    values: tuple[str, ...]  # case-folded; with none, any value will do
    is_negated: bool

    def holds(self, node: Any) -> bool:
        """Tell whether a group meets the condition."""
        if self.values:
            texts = (text.casefold() for text in texts_at(node, self.keys))
            is_found = any(fits(text, value) for text in texts for value in self.values)
        else:
            is_found = any(found not in ("", {}) for found in nodes_at(node, self.keys))
        return is_found != self.is_negated


class Path(NamedTuple):
    """A path has keys, and each condition with the number of keys before it: 0 tests the record."""

    keys: tuple[str, ...]
    conditions: tuple[tuple[int, Condition], ...] = ()


@lru_cache(maxsize=4096)
def read_path(text: str) -> Path:
    """Read a path. A text whose brackets do not pair is one key."""
    keys: list[str] = []
    conditions: list[tuple[int, Condition]] = []
    end = 0
    while end < len(text):
        step = _STEP.match(text, end)
        if not step:
            return Path((text,))
        for written in re.findall(r"\[([^\]]+)\]", step[2]):
            conditions.append((len(keys) + bool(step[1]), _read_condition(written)))
        if step[1] or not step[2]:
            keys.append(step[1])
        end = step.end()
    return Path(tuple(keys), tuple(conditions))


def _read_condition(text: str) -> Condition:
    found = _CONDITION.fullmatch(text.strip())
    assert found
    negation, path, sign, values = found.groups()
    keys = () if path.strip() == "." else tuple(path.strip().split("/"))
    wanted = tuple(v.strip().strip("'\"").casefold() for v in values.split("|")) if sign else ()
    return Condition(keys, wanted, bool(negation) or sign == "!=")


def meets(record: Any, conditions: str) -> bool:
    """Tell whether a record meets all of a run of conditions, such as `[id][type=Item]`."""
    found = read_path(conditions if conditions.startswith("[") else f"[{conditions}]").conditions
    return bool(found) and all(condition.holds(record) for _, condition in found)


def fits(text: str, pattern: str) -> bool:
    """Tell whether a text is the pattern, in which `*` stands for any text."""
    if "*" not in pattern:
        return text == pattern
    first, *middle, last = pattern.split("*")
    end = len(first)
    for part in middle:
        start = text.find(part, end)
        if start < 0:
            return False
        end = start + len(part)
    return text.startswith(first) and text[end:].endswith(last)


def nodes_at(node: Any, keys: tuple[str, ...]) -> Iterator[Any]:
    """Yield all that a group has at a path, with each list taken apart."""
    if isinstance(node, list):
        for item in node:
            yield from nodes_at(item, keys)
    elif not keys:
        if node is not None:
            yield node
    elif isinstance(node, dict):
        yield from nodes_at(node.get(keys[0]), keys[1:])


def texts_at(node: Any, keys: tuple[str, ...]) -> Iterator[str]:
    """Yield the texts that a group has at a path, but the empty ones."""
    return filter(None, map(text_of, nodes_at(node, keys)))


def text_of(node: Any) -> str:
    """Return a value as text, or a group's own text."""
    if isinstance(node, dict):
        node = next((node[key] for key in TEXT_KEYS if key in node), None)
    if isinstance(node, bool):
        return "true" if node else "false"
    return str(node).strip() if isinstance(node, str) else ""
