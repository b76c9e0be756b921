"""A row as the keys that an author would have written."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from predella.problems import Header, quoted, warning
from predella.read.fields.declaration import Value
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.makers import known_qualifier
from predella.read.fields.provenance import History
from predella.read.reading import Reading
from predella.read.sheets import Row
from predella.read.tables.columns import Column, in_full, keys_within, main_key
from predella.read.tree import Items, Mapping, Spot

# These only say more about a value. Alone they make no maker, date or note.
_SUPPORTING = ("role", "qualifier", "kind", "approximate", "label", "unit", "part", "currency")
_FURTHER = {"title": "alternative_titles", "name": "alternative_names"}

Slot = tuple[tuple[str, ...], str]  # a path in full, and a language
Cell = tuple[Any, str]  # a value, and the header that it came from
# Which of the values of a field's columns is taken: mostly the first that is not empty.
Choose = Callable[[list[tuple[list[str], Column]]], tuple[list[str], Column]]


@dataclass
class Group:
    """The columns that together give the items of one field, such as name and role."""

    key: str
    number: int | None
    value: Value[Any]
    slots: dict[Slot, list[Column]] = field(default_factory=dict)
    leading: list[Slot] = field(default_factory=list)

    def has_room(self, members: list[tuple[Slot, Column]], is_text: bool) -> bool:
        if self.slots and is_text != any(len(path) == 1 for path, _ in self.slots):
            return False
        for slot, column in members:
            same = self.slots.get(slot, ())
            if any(other.position >= 0 or other.constant != column.constant for other in same):
                return False
        return True


def groups_of(columns: Sequence[Column], constants: Sequence[Column], kind: str) -> list[Group]:
    """A column joins the first group of its field that lacks its key in its language."""
    groups: list[Group] = []

    def slot_of(column: Column) -> Slot:
        return in_full(column.target.path, kind), column.target.language

    def leads(path: tuple[str, ...]) -> bool:
        return len(path) == 1 or path[1] not in _SUPPORTING

    for column in (*columns, *constants):
        slot, key, number = slot_of(column), column.target.path[0], column.target.number
        peers = [group for group in groups if (group.key, group.number) == (key, number)]
        if column.position < 0 and column.target.path[1:] and (peers or not leads(slot[0])):
            for group in peers:
                group.slots.setdefault(slot, []).append(column)
            continue
        if column.is_fallback and (earlier := [group for group in peers if slot in group.slots]):
            earlier[-1].slots[slot].append(column)
            continue
        fixed = [Column(column.header, -1, target, constant=text) for target, text in column.fixed]
        members = [(slot_of(member), member) for member in (column, *fixed)]
        roomy = (group for group in peers if group.has_room(members, len(slot[0]) == 1))
        found = next(roomy, None) if column.position >= 0 else None
        group = found or Group(key, number, STRUCTS[kind].fields[key].value)
        groups += [] if found else [group]
        for its_slot, member in members:
            group.slots.setdefault(its_slot, [member])
        group.leading += [slot] if leads(slot[0]) else []
    return groups


class Assembler:
    def __init__(
        self, columns: Sequence[Column], constants: Sequence[Column], kind: str, file: str
    ) -> None:
        def placed(column: Column) -> Column:
            return column._replace(header=Header(column.header, file))

        self._groups = groups_of([*map(placed, columns)], constants, kind)
        self._fields = STRUCTS[kind].fields

    def add(self, row: Row, record: Mapping, reading: Reading, choose_media: Choose) -> None:
        for group in self._groups:
            filled: dict[Slot, tuple[list[str], Column]] = {}
            for slot, columns in group.slots.items():
                if len(columns) == 1:
                    if values := columns[0].values(row.cells):
                        filled[slot] = values, columns[0]
                elif found := [(v, c) for c in columns if (v := c.values(row.cells))]:
                    filled[slot] = choose_media(found) if slot[0][-1] == "file" else found[0]
            if filled:
                for item, header in _items(group, filled, row, reading):
                    self._place(group.key, item, header, row.line, record, reading)

    def _place(
        self, key: str, item: Any, header: str, line: int, record: Mapping, reading: Reading
    ) -> None:
        if key in record and item in (
            record[key][-50:] if self._fields[key].many else [record[key]]
        ):
            return  # as when an export repeats a record's cells on each of its rows
        if key in record and not self._fields[key].many:
            if key not in _FURTHER or _FURTHER[key] not in self._fields:
                message = f"{key} takes one value, so a further one was left out"
                hint = "map one column to it, or write fallback: true on the other"
                reading.report(warning("left-out", message, hint), Spot(line, header))
                return
            key = _FURTHER[key]
        put(record, key, item, header, line, self._fields[key].many)


def put(record: Mapping, key: str, item: Any, header: str, line: int, many: bool = True) -> None:
    if key not in record:
        assert record.headers is not None
        record[key], record.lines[key], record.headers[key] = (
            Items() if many else item,
            line,
            header,
        )
        if many:
            record[key].headers = []
    if many:
        items = record[key]
        items.append(item)
        items.lines.append(line)
        items.headers.append(header)


def keyed(line: int) -> Mapping:
    mapping = Mapping(line)
    mapping.headers = {}
    return mapping


def _items(
    group: Group, filled: dict[Slot, tuple[list[str], Column]], row: Row, reading: Reading
) -> Iterator[Cell]:
    if len(filled) == 1:  # the usual case: one column with plain values
        ((slot, (values, column)),) = filled.items()
        if len(column.target.path) == 1 and not slot[1]:
            yield from ((value, column.header) for value in values if value)
            return
    is_media = group.key == "media"
    leading = [
        slot
        for slot in group.leading
        if slot in filled and not (is_media and slot[0][1] not in ("file", "url", "iiif"))
    ]
    if not leading and not is_media:  # a row's pictures may yet come from elsewhere
        for values, column in filled.values():
            if column.position >= 0 and column.target.path[-1] not in ("approximate", "unit"):
                message = f"{quoted(values[0])} was left out, as the row has no {group.key}"
                hint = "fill in what it belongs to, or empty the cell"
                reading.report(warning("left-out", message, hint), Spot(row.line, column.header))
        return
    count = max((len(filled[slot][0]) for slot in leading), default=1)
    count = 1 if group.key == "location" else count
    for slot, (values, column) in list(filled.items()):
        is_shared = len(values) == 1 and (is_media or not column.separators)
        if count > 1 and is_shared and slot not in leading:
            filled[slot] = values * count, column
        elif count > 1 and len(values) != count:
            first = max((filled[one] for one in leading), key=lambda one: len(one[0]))[1].header
            message = f"this list does not have as many values as {quoted(first)}; it was left out"
            hint = "give one value for each, with an empty place for those that have none"
            reading.report(warning("uneven-lists", message, hint), Spot(row.line, column.header))
            del filled[slot]
    for index in range(count):
        cells = {
            slot: (values[index : index + 1] if count > 1 else [*filter(None, values)], column)
            for slot, (values, column) in filled.items()
            if count == 1 or values[index]
        }
        if leading and cells.keys().isdisjoint(leading):
            continue
        if group.key == "makers":
            _tell_doubt_from_role(cells)
        if cells:
            yield _built(group.value, False, cells, 1, row)


def _tell_doubt_from_role(cells: dict[Slot, tuple[list[str], Column]]) -> None:
    """Exports have `after` and `attributed to` among the roles."""
    for slot, (values, column) in list(cells.items()):
        if slot[0][1] == "role" and len(values) == 1 and known_qualifier(values[0]):
            cells.setdefault((("makers", "qualifier"), ""), (values, column))
            del cells[slot]


def _built(
    value: Value[Any], many: bool, cells: dict[Slot, tuple[list[str], Column]], depth: int, row: Row
) -> Cell:
    """`cells` are those whose paths go through this value."""
    ((path, language), (values, column)), *others = cells.items()
    header = column.header
    if not others and not language and len(column.target.path) <= depth:
        if many and values[1:]:
            items = Items()
            items += values
            items.lines, items.headers = [row.line] * len(values), [header] * len(values)
            return items, header
        return "; ".join(values), header
    mapping = keyed(row.line)
    if len(path) == depth:  # a text in several languages
        for (_, tag), (values, column) in cells.items():
            put(mapping, tag, "; ".join(values), column.header, row.line, False)
        return mapping, header
    within: dict[str, dict[Slot, tuple[list[str], Column]]] = {}
    for slot, (values, column) in cells.items():
        is_plain = len(column.target.path) <= depth and not isinstance(value, History)
        key = (is_plain and main_key(value, values[0])) or slot[0][depth]
        is_address = is_plain and key != slot[0][depth]
        within.setdefault(key, {})[(slot[0][: depth + 1], "") if is_address else slot] = (
            values,
            column,
        )
    keys = keys_within(value)
    for key, inner in within.items():
        put(mapping, key, *_built(*keys[key], inner, depth + 1, row), row.line, False)
    return mapping, header
