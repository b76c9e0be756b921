"""A row as the keys that an author would have written."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from predella.makers.cells import is_bare_name
from predella.problems import Header, quoted, warning
from predella.read.context import ParseContext
from predella.read.fields.declaration import ValueType
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.makers import TableMaker
from predella.read.fields.provenance import ProvenanceValue
from predella.read.sheets import Row
from predella.read.tables.columns import Column, keys_within, main_key
from predella.read.tables.grouping import Group, groups_of
from predella.read.tables.maker_cells import Slot, slot_for
from predella.read.tables.maker_columns import WITHHELD_MAKER, Filled, RowMakers
from predella.read.tables.other_people import OtherPerson, other_person
from predella.read.tables.repeats import as_repeated, rows_of_group, says_something
from predella.read.tree import Items, Mapping, SourceLocation

_FURTHER = {"title": "alternative_titles", "name": "alternative_names"}

Cell = tuple[Any, str]  # a value, and the header that it came from
# Which of the values of a field's columns is taken: mostly the first that is not empty.
Choose = Callable[[list[tuple[list[str], Column]]], tuple[list[str], Column]]


class Assembler:
    """Turns the rows of one sheet into a record's keys."""

    def __init__(
        self,
        columns: Sequence[Column],
        constants: Sequence[Column],
        kind: str,
        file: str,
        parses_makers: bool = False,
    ) -> None:
        def placed(column: Column) -> Column:
            return column._replace(header=Header(column.header, "" if column.keys else file))

        self._groups = groups_of([*map(placed, columns)], constants, kind)
        self._fields = STRUCTS[kind].fields
        self._parses_makers = parses_makers
        self._kind = kind
        self._is_export = any(column.keys for column in columns)

    def add(self, row: Row, record: Mapping, context: ParseContext, choose_media: Choose) -> None:
        """Add what a row says to a record."""
        for group in self._groups:
            for own in rows_of_group(group, row) if self._is_export else (row,):
                self._add_group(group, own, record, context, choose_media)

    def _add_group(
        self, group: Group, row: Row, record: Mapping, context: ParseContext, choose_media: Choose
    ) -> None:
        filled: dict[Slot, tuple[list[str], Column]] = {}
        for slot, columns in group.slots.items():
            if len(columns) == 1:
                if values := columns[0].values(row.cells):
                    filled[slot] = values, columns[0]
            elif found := [(v, c) for c in columns if (v := c.values(row.cells))]:
                filled[slot] = choose_media(found) if slot[0][-1] == "file" else found[0]
        if not filled:
            return
        if self._is_export:
            if not says_something(group, filled):
                return
            group, filled = as_repeated(group, filled, row, self._kind)
        if group.key == "makers":
            sorts_roles = self._is_export and self._parses_makers and self._kind == "object"
            items = _makers(group, filled, row, context, self._parses_makers, sorts_roles)
        else:
            items = _items(group, filled, row, context)
        for item, header in items:
            if type(item) is not OtherPerson:
                self._place(group.key, item, header, row.line, record, context)
            elif item.key:
                self._place(item.key, item.value, header, row.line, record, context)
            else:
                context.report(WITHHELD_MAKER, SourceLocation(row.line, header))

    def _place(
        self, key: str, item: Any, header: str, line: int, record: Mapping, context: ParseContext
    ) -> None:
        if key in record and item in (
            record[key][-50:] if self._fields[key].many else [record[key]]
        ):
            return  # as when an export repeats a record's cells on each of its rows
        if key in record and not self._fields[key].many:
            if key not in _FURTHER or _FURTHER[key] not in self._fields:
                message = f"{key} takes one value, so a further one was left out"
                hint = "map one column to it, or write fallback: true on the other"
                context.report(warning("left-out", message, hint), SourceLocation(line, header))
                return
            key = _FURTHER[key]
        put(record, key, item, header, line, self._fields[key].many)


def put(record: Mapping, key: str, item: Any, header: str, line: int, many: bool = True) -> None:
    """Set a key of a record, or add to its list, and note the cell that the value came from."""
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
    """Return an empty mapping that remembers the header of each of its keys."""
    mapping = Mapping(line)
    mapping.headers = {}
    return mapping


def _items(
    group: Group, filled: dict[Slot, tuple[list[str], Column]], row: Row, context: ParseContext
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
            if column.position >= 0 and not _goes_unsaid(column.target.path):
                message = f"{quoted(values[0])} was left out, as the row has no {group.key}"
                hint = "fill in what it belongs to, or empty the cell"
                context.report(
                    warning("left-out", message, hint), SourceLocation(row.line, column.header)
                )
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
            context.report(
                warning("uneven-lists", message, hint), SourceLocation(row.line, column.header)
            )
            del filled[slot]
    for index in range(count):
        cells = {
            slot: (values[index : index + 1] if count > 1 else [*filter(None, values)], column)
            for slot, (values, column) in filled.items()
            if count == 1 or values[index]
        }
        if leading and cells.keys().isdisjoint(leading):
            continue
        if cells:
            yield _built(group.value, False, cells, 1, row)


def _makers(
    group: Group,
    filled: dict[Slot, tuple[list[str], Column]],
    row: Row,
    context: ParseContext,
    parses: bool,
    sorts_roles: bool,
) -> Iterator[Cell]:
    name = filled.get(slot_for("name"))
    plain_name = ""
    if name and parses:
        others = (c for c in group.slots[slot_for("name")] if c is not name[1])
        plain_name = next(("; ".join(v) for c in others if (v := c.values(row.cells))), "")
    is_alone = len(filled) == 1 and not (group.further or group.unassigned or plain_name)
    if name and is_alone and len(name[1].target.path) == 1:  # the usual case, and the quick one
        values, column = name
        if not parses or all(map(is_bare_name, values)):
            yield from ((value, column.header) for value in values if value)
            return
    given = [Filled(slot, values, column) for slot, (values, column) in filled.items()]
    for column in group.further:
        if values := column.values(row.cells):
            given.append(Filled(slot_for(column.target.path[1]), values, column))
    unassigned = [
        Filled(slot_for(column.target.path[1]), values, column)
        for column in group.unassigned
        if (values := column.values(row.cells))
    ]
    for maker in RowMakers(given, unassigned, plain_name, parses, row, context).makers():
        if sorts_roles and (other := other_person(maker, row.line)):
            yield other, maker.header
            continue
        keys = _built(group.value, False, maker.cells, 1, row)[0] if maker.cells else None
        yield TableMaker(keys, maker.written, maker.unplaced, maker.is_in_doubt), maker.header


def _goes_unsaid(path: tuple[str, ...]) -> bool:
    """Tell whether a cell says nothing without the value that it qualifies."""
    return path[-1] in ("approximate", "unit") or path == ("location", "qualifier")


def _built(
    value: ValueType[Any],
    many: bool,
    cells: dict[Slot, tuple[list[str], Column]],
    depth: int,
    row: Row,
) -> Cell:
    """Build a value, with its inner keys, from the cells whose paths go through it."""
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
        is_plain = len(column.target.path) <= depth and not isinstance(value, ProvenanceValue)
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
