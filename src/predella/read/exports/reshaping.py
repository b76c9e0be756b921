"""A mapping's `pairs`, `links` and the like give each record its shape before it is flattened."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from predella.read.exports.gathering import Gatherer
from predella.read.exports.moving import Mover
from predella.read.exports.paths import meets, nodes_at, read_path, texts_at
from predella.read.fields.declaration import Parsed


class ExportRecord(NamedTuple):
    """A record of an export, with the place where it starts."""

    file: str
    line: int
    tree: dict[str, Any]


def reshaped(records: Iterable[ExportRecord], parsed: Parsed) -> Iterator[ExportRecord]:
    """Yield the records that are rows. Without `links`, none is held back in memory."""
    if "pairs" in parsed:
        records = (_with_pairs_as_keys(record, parsed.all("pairs")) for record in records)
    rules: list[Mover | Gatherer] = [*map(Gatherer, parsed.all("gather"))]
    rules += map(Mover, parsed.all("move"))
    if rules:
        records = (_rearranged(record, rules) for record in records)
    if "combine" in parsed:
        records = (_with_combined_texts(record, parsed.all("combine")) for record in records)
    if "links" in parsed:
        records = list(records)
    links = [_Link(link, records) for link in parsed.all("links")]
    wanted = parsed.all("records")
    for record in records:
        if not wanted or any(meets(record.tree, conditions) for conditions in wanted):
            for link in links:
                link.fill(record.tree)
            yield record


def _with_pairs_as_keys(record: ExportRecord, rules: list[Parsed]) -> ExportRecord:
    for rule in rules:
        *above, key = read_path(rule.first("in")).keys
        names, values = (read_path(rule.first(part)).keys for part in ("name", "value"))
        for parent in nodes_at(record.tree, tuple(above)):
            if not isinstance(parent, dict) or key not in parent:
                continue
            named: dict[str, list[Any]] = {}
            for pair in nodes_at(parent[key], ()):
                name = next(texts_at(pair, names), "")
                if name:
                    named.setdefault(name, []).extend(nodes_at(pair, values))
            parent[key] = named
    return record


def _rearranged(record: ExportRecord, rules: list[Mover | Gatherer]) -> ExportRecord:
    for rule in rules:
        rule.apply(record.tree)
    return record


def _with_combined_texts(record: ExportRecord, rules: list[Parsed]) -> ExportRecord:
    for rule in rules:
        parts = rule.first("parts")
        for group in nodes_at(record.tree, read_path(rule.first("in")).keys):
            if isinstance(group, dict) and isinstance(parts, dict):
                group[rule.first("as")] = _combined(group, parts)
    return record


def _combined(group: dict[str, Any], parts: dict[str, Any]) -> str:
    whole = ""
    for key, sign in parts.items():
        before = sign if isinstance(sign, str) else " "
        for text in texts_at(group, (key,)):
            if not whole or (before == " " and whole.endswith(("'", "’", "-"))):  # as in L'Arbre
                whole += text
            else:
                whole = whole.removesuffix(before.strip()).rstrip() + before + text
    return whole


class _Link:
    """It finds the records that belong to another, as media do to an item."""

    def __init__(self, rule: Parsed, records: Iterable[ExportRecord]) -> None:
        self._on = read_path(rule.first("on")).keys
        self._name = rule.first("as")
        self._order = read_path(rule.first("order", "")).keys
        self._by_key: dict[str, list[dict[str, Any]]] = {}
        key = read_path(rule.first("key")).keys
        for record in records:
            if meets(record.tree, rule.first("records")):
                for value in texts_at(record.tree, key):
                    self._by_key.setdefault(value, []).append(dict(record.tree))

    def fill(self, tree: dict[str, Any]) -> None:
        """Put the records that belong to this one into it."""
        values = dict.fromkeys(texts_at(tree, self._on))
        found = [other for value in values for other in self._by_key.get(value, ())]
        if self._order:
            found.sort(key=lambda other: next(texts_at(other, self._order), "z").rjust(20, "0"))
        if found:
            tree[self._name] = found
