"""A mapping's `move` takes values out of their places in a record, and puts them under one key."""

from collections.abc import Iterator
from typing import Any

from predella.read.exports.paths import TEXT_KEYS, Path, read_path
from predella.read.fields.declaration import Parsed

Slot = tuple[Any, str | int]  # a group or a list, and where a value stands in it


class Mover:
    """It applies one rule of `move` to records."""

    def __init__(self, rule: Parsed) -> None:
        self._paths = [read_path(path) for path in rule.all("from")]
        self._name = rule.first("to")
        self._takes_one = rule.first("first", False)

    def apply(self, record: dict[str, Any]) -> None:
        """Move the values at the first of the paths that has any."""
        for path in self._paths:
            slots = list(_slots(record, path, 0)) if path.keys else []
            if slots:
                slots = slots[:1] if self._takes_one else slots
                values = [holder[at] for holder, at in slots]
                for holder, at in slots:
                    holder[at] = ""  # the others of its name keep their positions
                earlier = record.get(self._name) or []
                record[self._name] = [
                    *(earlier if isinstance(earlier, list) else [earlier]),
                    *values,
                ]
                return


def _slots(group: Any, path: Path, step: int) -> Iterator[Slot]:
    """Yield where the values of a path stand, from this step on."""
    key = path.keys[step]
    if not isinstance(group, dict) or key not in group or not _meets(group, path, step):
        return
    value = group[key]
    slots: list[Slot] = [(group, key)]
    if isinstance(value, list):
        slots = [(value, index) for index in range(len(value))]
    for holder, at in slots:
        if step + 1 < len(path.keys):
            yield from _slots(holder[at], path, step + 1)
        elif _has_value(holder[at]) and _meets(holder[at], path, step + 1):
            yield holder, at


def _meets(node: Any, path: Path, step: int) -> bool:
    return all(condition.holds(node) for at, condition in path.conditions if at == step)


def _has_value(node: Any) -> bool:
    """Tell a value from the empty element, with attributes alone, that a blank form leaves."""
    if isinstance(node, dict):
        return any(key in TEXT_KEYS or not key.startswith("@") for key in node)
    return bool(node)
