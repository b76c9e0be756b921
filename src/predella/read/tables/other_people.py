"""An export lists sitters, patrons and former owners among the makers. They get other keys."""

from typing import Any, NamedTuple

from predella.makers.roles import is_role_of_former_owner, is_role_of_other, is_role_of_subject
from predella.read.tables.maker_cells import NAME_PARTS, roles_of, slot_for
from predella.read.tables.maker_columns import RowMaker
from predella.read.tree import Mapping


class OtherPerson(NamedTuple):
    """Someone who did not make the object, as the value of one of the object's keys."""

    key: str  # empty for someone who is not to be published
    value: Any = None


def other_person(maker: RowMaker, line: int) -> OtherPerson | None:
    """Return where a person belongs, unless one of their roles may be a maker's."""
    roles = roles_of(maker.cells, maker.written)
    if not roles or not all(map(is_role_of_other, roles)):
        return None
    if all(map(is_role_of_former_owner, roles)):  # the last of them gave or sold the object
        return OtherPerson("")
    name = _name_of(maker)
    if not name:
        return None
    words = (*maker.written.prefix.split(), *maker.written.suffix.split())
    slots = (slot_for(key) for key in ("qualifier", "prefix", "suffix"))
    if words or any(slot in maker.cells for slot in slots):
        return None  # only a maker can be shown with a doubt such as "possibly"
    if any(map(is_role_of_subject, roles)):
        kind = "group" if maker.written.is_group else "person"
        is_person = any(role.casefold() != "subject" for role in roles)
        return OtherPerson("subjects", _keys(line, name=name, kind=kind) if is_person else name)
    role = next(role for role in roles if not is_role_of_former_owner(role))
    return OtherPerson("notes", _keys(line, label=role[0].upper() + role[1:], text=name))


def _name_of(maker: RowMaker) -> str:
    def first(key: str) -> str:
        return maker.cells[slot_for(key)][0][0] if slot_for(key) in maker.cells else ""

    return maker.written.name or first("name") or " ".join(filter(None, map(first, NAME_PARTS)))


def _keys(line: int, **values: str) -> Mapping:
    keys = Mapping(line)
    keys.update(values)
    keys.lines.update(dict.fromkeys(values, line))
    return keys
