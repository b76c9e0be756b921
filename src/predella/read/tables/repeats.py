"""The repeated groups of an export are read one by one, so that each maker keeps her own role."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from predella.read.fields.kinds import STRUCTS
from predella.read.sheets import Row
from predella.read.sheets.model import Placed, Repeated
from predella.read.tables.columns import Column, has_language, takes_language
from predella.read.tables.grouping import Group
from predella.read.tables.maker_cells import DESCRIBING, Slot

Filled = dict[Slot, tuple[list[str], Column]]
Place = tuple[int, ...]

_NAMES = ("title", "name")  # a further value of these is an alternative one
_PROSE = ("description", "provenance")


def rows_of_group(group: Group, row: Row) -> Iterator[Row]:
    """Yield a row for each item that the columns of one field give, with only its own values."""
    filled = _filled_columns(group, row)
    if not any(type(row.cells[column.position]) is Repeated for column in filled):
        yield row
        return
    depth = _shared_depth(filled)
    is_by_position = not depth and len(filled) > 1  # repeated fields that are not grouped
    by_place: dict[Place, dict[int, list[Placed]]] = {}
    shared: dict[int, str] = {}
    for column in filled:
        cell = row.cells[column.position]
        values = cell.values if type(cell) is Repeated else (Placed(cell, (None,)),)
        is_for_all = group.key != "makers" and not _leads(column, group)
        if is_by_position and is_for_all and values[0].place[0] is None and len(values) == 1:
            shared[column.position] = cell  # as one licence is for all the images
            continue
        for value in values:
            place = tuple(index or 0 for index in value.place[: 1 if is_by_position else depth])
            place += (0,) * (depth - len(place))
            by_place.setdefault(place, {}).setdefault(column.position, []).append(value)
    blank = [""] * len(row.cells)
    for place in sorted(by_place) or [()]:
        cells = blank.copy()
        for position, cell in shared.items():
            cells[position] = cell
        for position, own in by_place.get(place, {}).items():
            cells[position] = Repeated(tuple(own))
        yield Row(row.line, tuple(cells))


def _filled_columns(group: Group, row: Row) -> list[Column]:
    """Return the columns that have values. One from another list only stands in for all."""
    found: dict[int, Column] = {}
    for slot, columns in group.slots.items():
        own = [column for column in columns if column.keys and row.cells[column.position]]
        if len(own) > 1:
            first = next((column for column in own if column.values(row.cells)), own[0])
            is_list = type(row.cells[first.position]) is Repeated
            if is_list or slot[0][-1] != "file":
                own = [column for column in own if column.keys[0] == first.keys[0]]
        found.update((column.position, column) for column in own)
    others = (*group.further, *group.unassigned)
    found.update((column.position, column) for column in others if row.cells[column.position])
    return list(found.values())


def _leads(column: Column, group: Group) -> bool:
    is_detail = group.key == "media" and column.target.path[1:] not in ((), ("file",), ("url",))
    return not is_detail and any(column in group.slots[slot] for slot in group.leading)


def _shared_depth(columns: Sequence[Column]) -> int:
    """Return how many keys lead to the group that the columns are all in."""
    if len({column.keys for column in columns}) == 1:  # only conditions tell them apart
        return len(columns[0].keys) - 1
    steps = list(zip(*(column.keys for column in columns), strict=False))
    return next((depth for depth, keys in enumerate(steps) if len(set(keys)) > 1), len(steps))


def says_something(group: Group, filled: Filled) -> bool:
    """Tell whether there is more than the likes of a role without a name, or a unit alone."""
    if group.key == "makers" and any(path[1] in DESCRIBING for path, _ in filled):
        return True
    return group.key == "media" or any(slot in filled for slot in group.leading)


def as_repeated(group: Group, filled: Filled, row: Row, kind: str) -> tuple[Group, Filled]:
    """Give each value the language that the export says, and join those that are one text."""
    changed: Filled = {}
    leading = list(group.leading)
    for slot, (values, column) in filled.items():
        cell = row.cells[column.position] if column.keys else ""
        if type(cell) is not Repeated:
            changed[slot] = values, column
            continue
        is_text = has_language(column.target.path, kind)
        by_language: dict[str, list[str]] = {}
        for value in cell.values:
            language = (value.language or slot[1]) if is_text else slot[1]
            by_language.setdefault(language, []).extend(filter(None, column.values_in(value.text)))
        joiner = column.joiner or _usual_joiner(column.target.path, kind)
        is_list = group.key not in _NAMES and not joiner
        if is_list and by_language.keys() != {slot[1]} and len(cell.values) > len(by_language) > 1:
            by_language = {slot[1]: values}  # which translates which cannot be told
        for language, texts in by_language.items():
            if texts:
                joined = [joiner.join(dict.fromkeys(texts))] if joiner else texts
                changed[slot[0], language] = joined, column
                if slot in group.leading:
                    leading.append((slot[0], language))
    return replace(group, leading=leading), changed or filled


@cache
def _usual_joiner(path: tuple[str, ...], kind: str) -> str:
    """Return what joins the values for a field that takes just one text."""
    if STRUCTS[kind].fields[path[0]].many or path[0] in _NAMES or not takes_language(path, kind):
        return ""
    return "\n\n" if path[0] in _PROSE else "; "
