"""The cells of one maker in a row, and what is made of them once they are known to be theirs."""

from collections.abc import Iterator

from predella.makers import WrittenMaker, is_anonymous
from predella.makers.anonymity import says_nothing
from predella.makers.lives import read_biography
from predella.makers.names import is_group
from predella.makers.qualifiers import is_only_qualifier
from predella.makers.roles import is_role_of_group, is_role_of_source
from predella.read.fields.maker_profiles import PROFILE_KEYS, unbracketed
from predella.read.fields.makers import known_qualifier
from predella.read.tables.columns import Column
from predella.read.tables.life_columns import doubtful_years

Slot = tuple[tuple[str, ...], str]  # a path in full, and a language
Cells = dict[Slot, tuple[list[str], Column]]

NAMING = ("name", "ref", "uri")
NAME_PARTS = ("first_name", "last_name")
OF_ONE_PERSON = PROFILE_KEYS | {"ref", "uri"}
OF_THE_SHARE = ("role", "qualifier", "prefix", "suffix")
DESCRIBING = ("biography", "nationalities", "suffix")  # also a maker who has no name


def slot_for(key: str) -> Slot:
    """Return the slot of one of a maker's keys."""
    return ("makers", key), ""


def is_nameless(cells: Cells) -> bool:
    """Tell whether the first and the last name together only say that the maker is unknown."""
    parts = [cells[slot][0][0] for slot in map(slot_for, NAME_PARTS) if slot in cells]
    return bool(parts) and says_nothing(" ".join(parts))


def described(cells: Cells, written: WrittenMaker) -> Iterator[tuple[Cells, WrittenMaker]]:
    """Yield a nameless maker as the words that describe them, if the row has any."""
    words = written.description
    for key in DESCRIBING:
        values, column = cells.get(slot_for(key), ([], None))
        more = ", ".join(filter(None, map(unbracketed, values))).strip(", ")
        if key == "suffix":
            more = "" if words or is_only_qualifier(more) or not is_anonymous(more) else more
        if more and column and column.position >= 0 and not says_nothing(more):
            cells = {slot: cell for slot, cell in cells.items() if slot != slot_for(key)}
            if words in more or more in words:
                words = max(words, more, key=len)
            else:
                words = f"{words} ({more})"
            break
    if words:
        own = {slot: cell for slot, cell in cells.items() if slot[0][1] in OF_THE_SHARE}
        yield own, WrittenMaker(description=words)


def move_qualifier(cells: Cells) -> None:
    """Move "after" or "attributed to", which exports have among the roles, to its own key."""
    for slot, (values, column) in list(cells.items()):
        if slot[0][1] == "role" and len(values) == 1 and known_qualifier(values[0]):
            key = "prefix" if slot_for("qualifier") in cells else "qualifier"
            earlier = cells[slot_for(key)][0] if slot_for(key) in cells else []
            cells[slot_for(key)] = [" ".join(values + earlier)], column
            del cells[slot]


def roles_of(cells: Cells, written: WrittenMaker) -> list[str]:
    """Return a maker's roles, from their own cells and from that of the name."""
    roles = [role for slot, (values, _) in cells.items() if slot[0][1] == "role" for role in values]
    return [*roles, *written.roles]


def is_source(cells: Cells, written: WrittenMaker) -> bool:
    """Tell whether all that this person did was to give, lend or sell the object."""
    roles = roles_of(cells, written)
    return bool(roles) and all(map(is_role_of_source, roles))


def checked(
    cells: Cells, written: WrittenMaker, parses: bool, stray_lives: tuple[str, ...]
) -> tuple[Cells, WrittenMaker]:
    """Take out years that are no life dates, and tell a firm by its role."""

    def first(key: str) -> str:
        return cells[slot_for(key)][0][0] if slot_for(key) in cells else ""

    biography = unbracketed(first("biography")) or written.biography
    if parses and not written.is_group:
        roles = (*written.roles, first("role")) if first("role") else written.roles
        is_firm = any(map(is_role_of_group, roles)) or _is_of_group(biography)
        written = written._replace(is_group=is_firm or is_group(first("last_name")))
    birth, death = first("birth_date"), first("death_date")
    if birth or death:
        for key in doubtful_years(birth, death, biography, stray_lives, written.is_group):
            del cells[slot_for(key)]
    return cells, written


def _is_of_group(biography: str) -> bool:
    return bool(biography) and read_biography(biography).is_of_group
