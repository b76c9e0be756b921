"""A record's values are named by their paths, and become the cells of a row."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from predella.model import languages
from predella.problems import Unreadable
from predella.read.exports.paths import TEXT_KEYS, Path, nodes_at, read_path, text_of
from predella.read.sheets.model import Placed, Repeated
from predella.read.tables.answers import NO, YES, answer_in, state_in

MAX_PATHS = 5_000
_LANGUAGE_KEYS = ("@lang", "@xml:lang", "@language")
_PUBLIC_KEYS = ("is_public", "o:is_public", "public", "isPublic", "published", "is_published")
_PRIVATE_KEYS = ("private", "is_private", "isPrivate", "hidden", "confidential", "internal")
FLAG_KEYS = frozenset((*_PUBLIC_KEYS, *_PRIVATE_KEYS))
_NO_COLUMNS = frozenset((*TEXT_KEYS, *_LANGUAGE_KEYS, "@context"))

Keys = tuple[str, ...]


class Flattener:
    """It turns records into cells, and remembers every path that it has met.

    A value goes to each of the `named` paths whose conditions it meets, or else to its plain path.
    The `copied` paths get their values without taking them from another.
    """

    def __init__(
        self, named: Iterable[str], text_keys: Iterable[str] = (), copied: Iterable[str] = ()
    ) -> None:
        self._copied = frozenset(copied)
        self._text_keys = tuple(text_keys)
        self.keys: dict[str, Keys] = {}  # of each column, in the order in which they appear
        self.withheld: set[str] = set()  # the paths of the groups that are marked private
        self._conditional: dict[Keys, list[tuple[str, Path]]] = {}
        self._values: dict[str, list[Placed]] = {}
        for name in named:
            path = read_path(name)
            if path.conditions:
                self._conditional.setdefault(path.keys, []).append((name, path))

    def cells_of(self, record: dict[str, Any], line: int) -> dict[str, str]:
        """Return a record's cells by their columns' names."""
        self._values = {}
        self._add_group(record, (), (), (record,), "")
        if len(self.keys) > MAX_PATHS:
            message = f"the records have more than {MAX_PATHS:,} different fields"
            hint = "export a list of records that share their fields"
            raise Unreadable("table-too-large", message, hint, line)
        return {name: _cell_of(values) for name, values in self._values.items()}

    def _add_group(
        self,
        group: dict[str, Any],
        above: Keys,
        place: tuple[int | None, ...],
        nodes: tuple[Any, ...],
        language: str,
    ) -> None:
        for key, value in group.items():
            if value is None or key in _NO_COLUMNS or key.startswith("#"):
                continue
            keys = (*above, key)
            items = enumerate(_items_of(value)) if isinstance(value, list) else [(None, value)]
            for index, item in items:
                is_group = isinstance(item, dict)
                if is_group and _is_private(item):
                    self.withheld.add("/".join(keys))
                    if index is None:  # as in `access/public`, it may speak for the whole record
                        flags = {key: item[key] for key in item if key in FLAG_KEYS}
                        self._add_group(flags, keys, (*place, index), (*nodes, flags), "")
                    continue
                own_language = _language_of(item, language) if is_group else language
                text = text_of(item)
                if is_group and not text and self._text_keys:
                    self._add_text_of(item, keys, (*place, index), nodes, own_language)
                if text:
                    self._add(keys, Placed(text, (*place, index), own_language), (*nodes, item))
                if is_group:
                    self._add_group(item, keys, (*place, index), (*nodes, item), own_language)

    def _add_text_of(
        self,
        group: dict[str, Any],
        keys: Keys,
        place: tuple[int | None, ...],
        nodes: tuple[Any, ...],
        language: str,
    ) -> None:
        """Let the first of the mapping's `text_keys` that a group has stand for the group."""
        for key in self._text_keys:
            found = [node for node in nodes_at(group, (key,)) if text_of(node)]
            for node in found:
                own = _language_of(node, language) if isinstance(node, dict) else language
                if node is found[0] or own != language:  # any other name would be a second thing
                    self._add(keys, Placed(text_of(node), place, own), (*nodes, group))
            if found:
                return

    def _add(self, keys: Keys, value: Placed, nodes: tuple[Any, ...]) -> None:
        names = [
            name
            for name, path in self._conditional.get(keys, ())
            if all(condition.holds(nodes[step]) for step, condition in path.conditions)
        ]
        if self._copied.issuperset(names):
            names.append("/".join(keys))
        for name in names:
            self.keys.setdefault(name, keys)
            self._values.setdefault(name, []).append(value)


def _items_of(items: list[Any]) -> list[Any]:
    """Return the items of a list, and of any lists within it."""
    if not any(isinstance(item, list) for item in items):
        return items
    return [one for item in items for one in _items_of(item if isinstance(item, list) else [item])]


def _is_private(group: dict[str, Any]) -> bool:
    for key in FLAG_KEYS.intersection(group):
        text = text_of(group[key])
        if answer_in(text) == (NO if key in _PUBLIC_KEYS else YES) or state_in(text) == NO:
            return True
    return False


def _language_of(group: dict[str, Any], inherited: str) -> str:
    for key in _LANGUAGE_KEYS:
        if key in group:
            return _read_tag(text_of(group[key]))
    return inherited


@lru_cache(maxsize=256)
def _read_tag(text: str) -> str:
    return (languages.read_tag(text) or "") if text else ""


def _cell_of(values: list[Placed]) -> str:
    first = values[0]
    if len(values) == 1 and not first.language and all(index is None for index in first.place):
        return first.text
    return Repeated(tuple(values))
