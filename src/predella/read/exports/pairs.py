"""A list of names with values is found where it holds a record's own fields."""

from collections.abc import Iterator, Sequence
from typing import Any

from predella.read.fields.declaration import Parsed
from predella.read.tables.meaning.path_shapes import is_container
from predella.read.tree import SourceLocation

_NAME_KEYS = ("label", "name", "key", "field")
_VALUE_KEYS = ("value", "values", "text")


def pairs_in(records: Sequence[dict[str, Any]]) -> Iterator[tuple[Parsed, SourceLocation]]:
    """Yield a rule for `pairs` for the likes of `"metadata": [{"label": …, "value": …}]`."""
    lists: dict[str, list[Any]] = {}
    for record in records:
        for key, value in record.items():
            if isinstance(value, list) and is_container(key):
                lists.setdefault(key, []).extend(value)
    for key, items in lists.items():
        if not items or not all(isinstance(item, dict) for item in items):
            continue
        name = next((k for k in _NAME_KEYS if all(k in item for item in items)), None)
        value = next((k for k in _VALUE_KEYS if any(k in item for item in items)), None)
        if name and value:
            at = SourceLocation(1)
            yield Parsed({"in": [(key, at)], "name": [(name, at)], "value": [(value, at)]}), at
