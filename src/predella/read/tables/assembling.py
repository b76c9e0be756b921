"""A row as the keys that an author would have written."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from predella.makers.cells import is_bare_name
from predella.problems import Header, quoted, warning
from predella.read.context import ParseContext
from predella.read.fields.declaration import ValueType
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.maker_profiles import PROFILE_KEYS
from predella.read.fields.makers import TableMaker
from predella.read.fields.provenance import ProvenanceValue
from predella.read.sheets import Row
from predella.read.tables.columns import Column, FieldPath, in_full, keys_within, main_key
from predella.read.tables.maker_columns import NAME_PARTS, Filled, RowMakers, Slot, slot_for
from predella.read.tree import Items, Mapping, SourceLocation

# These only say more about a value. Alone they make no maker, date or note.
_SUPPORTING = ("role", "qualifier", "kind", "approximate", "label", "unit", "part", "currency")
# These are about one of the makers that other columns name.
_OF_A_MAKER = (PROFILE_KEYS | {"prefix", "suffix"}) - set(NAME_PARTS)
_QUALIFIER_HEADER = re.compile("prefix|qualif|attribution", re.IGNORECASE)
_ROLE = ("makers", "role", "name"), ""
_FURTHER = {"title": "alternative_titles", "name": "alternative_names"}

Cell = tuple[Any, str]  # a value, and the header that it came from
# Which of the values of a field's columns is taken: mostly the first that is not empty.
Choose = Callable[[list[tuple[list[str], Column]]], tuple[list[str], Column]]


@dataclass
class Group:
    """The columns that together give the items of one field, such as name and role."""

    key: str
    number: int | None
    value: ValueType[Any]
    slots: dict[Slot, list[Column]] = field(default_factory=dict)
    leading: list[Slot] = field(default_factory=list)
    further: list[Column] = field(default_factory=list)  # a maker's second authority id, for one
    unassigned: list[Column] = field(default_factory=list)  # details that may be another group's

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

    details: list[Column] = []
    for column in (*columns, *constants):
        if _is_makers_detail(column):
            details.append(_keeping_doubt(column))
            continue
        column = _keeping_doubt(column)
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
    _add_makers_details(details, groups, kind)
    return [group for group in groups if group.slots]


def _is_makers_detail(column: Column) -> bool:
    path = column.target.path
    return path[0] == "makers" and column.position >= 0 and not _OF_A_MAKER.isdisjoint(path[1:2])


def _keeping_doubt(column: Column) -> Column:
    """A question mark is no empty cell where it stands beside a maker's name."""
    if column.target.path in (("makers", "prefix"), ("makers", "suffix"), ("makers", "qualifier")):
        return column._replace(empty=tuple(text for text in column.empty if text != "?"))
    return column


def _add_makers_details(details: list[Column], groups: list[Group], kind: str) -> None:
    """Give each column of dates or the like to its makers, wherever it stands."""
    by_target: dict[FieldPath, list[Column]] = {}
    for column in (*details, *_second_role_columns(groups)):
        by_target.setdefault(column.target, []).append(column)
    for target, columns in by_target.items():
        slot = slot_for(target.path[1])
        peers = [g for g in groups if (g.key, g.number) == ("makers", target.number) and g.leading]
        if not peers:
            peers = [Group("makers", target.number, STRUCTS[kind].fields["makers"].value)]
            peers[0].leading.append(slot_for("name"))
            groups += peers
        main = [column for column in columns if not column.is_fallback] or columns[:1]
        if len(main) != len(peers):  # then they are not about a publisher or a printer
            peers = [group for group in peers if not _has_fixed_role(group)] or peers
        if len(main) == len(peers):
            for group, column in zip(peers, main, strict=True):
                group.slots[slot] = [column, *group.slots.get(slot, ())]
            peers[-1].slots[slot][1:1] = [column for column in columns if column not in main]
        elif peers[1:]:
            peers[0].unassigned += columns
        elif target.path[1] in ("same_as", "nationalities", "prefix", "suffix"):
            peers[0].slots[slot] = [main[0]]
            peers[0].further += [column for column in columns if column is not main[0]]
        else:
            peers[0].slots[slot] = [*columns, *peers[0].slots.get(slot, ())]


def _has_fixed_role(group: Group) -> bool:
    roles = group.slots.get(_ROLE, ())
    return bool(roles) and all(column.position < 0 for column in roles)


def _second_role_columns(groups: list[Group]) -> list[Column]:
    """Take a column of roles that has no names of its own, and return it as one of prefixes."""
    found = []
    for group in groups:
        if group.key != "makers" or group.leading or [*group.slots] != [_ROLE]:
            continue
        named = [g for g in groups if (g.key, g.number) == (group.key, group.number) and g.leading]
        if named and _ROLE in named[0].slots:
            column, first = group.slots.pop(_ROLE)[0], named[0].slots[_ROLE]
            if _QUALIFIER_HEADER.search(first[0].header) and first[0].position >= 0:
                column, first[0] = first[0], column
            prefix = FieldPath(("makers", "prefix"), group.number)
            found.append(_keeping_doubt(column._replace(target=prefix)))
    return found


class Assembler:
    def __init__(
        self,
        columns: Sequence[Column],
        constants: Sequence[Column],
        kind: str,
        file: str,
        parses_makers: bool = False,
    ) -> None:
        def placed(column: Column) -> Column:
            return column._replace(header=Header(column.header, file))

        self._groups = groups_of([*map(placed, columns)], constants, kind)
        self._fields = STRUCTS[kind].fields
        self._parses_makers = parses_makers

    def add(self, row: Row, record: Mapping, context: ParseContext, choose_media: Choose) -> None:
        for group in self._groups:
            filled: dict[Slot, tuple[list[str], Column]] = {}
            for slot, columns in group.slots.items():
                if len(columns) == 1:
                    if values := columns[0].values(row.cells):
                        filled[slot] = values, columns[0]
                elif found := [(v, c) for c in columns if (v := c.values(row.cells))]:
                    filled[slot] = choose_media(found) if slot[0][-1] == "file" else found[0]
            if not filled:
                continue
            if group.key == "makers":
                items = _makers(group, filled, row, context, self._parses_makers)
            else:
                items = _items(group, filled, row, context)
            for item, header in items:
                self._place(group.key, item, header, row.line, record, context)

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
