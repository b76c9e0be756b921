"""Which columns together give the items of one field, as a name and a role give a maker."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from predella.read.fields.declaration import ValueType
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.maker_profiles import PROFILE_KEYS
from predella.read.tables.columns import Column, FieldPath, in_full
from predella.read.tables.maker_cells import NAME_PARTS, Slot, slot_for

# These only say more about a value. Alone they make no maker, date or note.
_SUPPORTING = ("role", "qualifier", "kind", "approximate", "label", "unit", "part", "currency")
# These are about one of the makers that other columns name.
_OF_A_MAKER = (PROFILE_KEYS | {"prefix", "suffix"}) - set(NAME_PARTS)
_QUALIFIER_HEADER = re.compile("prefix|qualif|attribution", re.IGNORECASE)
_ROLE = ("makers", "role", "name"), ""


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
        """Tell whether a column, with its constants, can join without taking another's key."""
        if self.slots and is_text != any(len(path) == 1 for path, _ in self.slots):
            return False
        for slot, column in members:
            same = self.slots.get(slot, ())
            if any(other.position >= 0 or other.constant != column.constant for other in same):
                return False
        return True


def groups_of(columns: Sequence[Column], constants: Sequence[Column], kind: str) -> list[Group]:
    """Group the columns. Each joins the first group of its field that lacks its key."""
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
        if not found:
            groups.append(group)
        for its_slot, member in members:
            group.slots.setdefault(its_slot, [member])
        if leads(slot[0]):
            group.leading.append(slot)
    _add_makers_details(details, groups, kind)
    return [group for group in groups if group.slots]


def _is_makers_detail(column: Column) -> bool:
    path = column.target.path
    return path[0] == "makers" and column.position >= 0 and not _OF_A_MAKER.isdisjoint(path[1:2])


def _keeping_doubt(column: Column) -> Column:
    """Keep a question mark from counting as empty where it stands beside a maker's name."""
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
