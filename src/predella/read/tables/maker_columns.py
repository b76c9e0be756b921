"""A row's makers, each with those values of the parallel columns that are surely theirs."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from predella.makers import WrittenMaker, has_qualifier, is_anonymous, read_makers
from predella.makers.cells import rejoined
from predella.makers.names import are_variants
from predella.makers.qualifiers import denies_making, is_only_qualifier, is_or, read_attribution
from predella.makers.roles import is_role_of_other, is_role_of_source
from predella.model import iris
from predella.problems import quoted, warning
from predella.read.context import ParseContext
from predella.read.fields.maker_profiles import PROFILE_KEYS
from predella.read.sheets import Row
from predella.read.tables.columns import Column
from predella.read.tables.maker_cells import (
    DESCRIBING,
    NAME_PARTS,
    NAMING,
    OF_ONE_PERSON,
    OF_THE_SHARE,
    Cells,
    Slot,
    checked,
    described,
    is_nameless,
    is_source,
    move_qualifier,
)
from predella.read.tree import SourceLocation

_LISTS = ("nationalities", "same_as")
_BRACKETED_LIST = re.compile(r"\([^()]*\)(?: ?\([^()]*\))+")
_AS_WRITTEN = WrittenMaker()

WITHHELD_MAKER = warning(
    "withheld-maker",
    "a donor, lender, seller or owner among the makers is not published",
    "to name them in public, do so in the credit line or the provenance",
)


class Filled(NamedTuple):
    """The values that one column has in a row."""

    slot: Slot
    values: list[str]
    column: Column

    @property
    def key(self) -> str:
        """The maker's key that the column fills, such as `role`."""
        return self.slot[0][1]


class RowMaker(NamedTuple):
    """One maker of a row. The last three are as in `TableMaker`."""

    cells: Cells
    header: str
    written: WrittenMaker
    unplaced: tuple[str, ...]
    is_in_doubt: bool


class RowMakers:
    """Reads the makers that one group of columns gives in one row.

    `unassigned` are details that may as well be about the makers of another column.
    `plain_name` is the value of a column that only stands in for an empty name cell.
    """

    def __init__(
        self,
        filled: list[Filled],
        unassigned: list[Filled],
        plain_name: str,
        parses: bool,
        row: Row,
        context: ParseContext,
    ) -> None:
        self._unassigned = unassigned
        self._filled = filled
        self._plain_name = plain_name
        self._parses = parses
        self._row = row
        self._context = context
        self._strays: list[Filled] = []  # lists that do not run parallel to the names
        self._naming = [one for one in filled if one.key in NAMING]
        self._naming = self._naming or [one for one in filled if one.key in NAME_PARTS]

    def makers(self) -> Iterator[RowMaker]:
        """Yield the row's makers, and report the values that belong to none of them."""
        if not self._naming and self._is_about_nobody():
            return
        places = self._places()
        aligned = [self._aligned(one, places) for one in self._filled]
        self._report_strays()
        for one in self._unassigned:
            message = "several columns name makers, so it cannot be told whose this is"
            hint = f"number them in the mapping, as in makers[2] and makers[2].{one.key}"
            self._warn("maker-detail", message, hint, one)
        self._strays += self._unassigned
        roles = [v for one in self._filled if one.key == "role" for v in one.values]
        unplaced = self._unplaced(any(map(is_role_of_other, roles)))
        is_in_doubt = any(is_denial for _, is_denial in unplaced)
        words = tuple(text for text, _ in unplaced)
        first = next(one for one in (*self._naming, *self._filled) if one.column.position >= 0)
        stray_roles = [v for one in self._strays if one.key == "role" for v in one.values]
        has_unplaced_source = any(map(is_role_of_source, stray_roles))
        for index, writings in enumerate(places):
            cells: Cells = {}
            for one, values in zip(self._filled, aligned, strict=True):
                if values and values[index]:
                    earlier = cells[one.slot][0] if one.slot in cells else []
                    cells[one.slot] = earlier + values[index], one.column
            move_qualifier(cells)
            for own, written in self._each(cells, writings):
                if self._parses and (has_unplaced_source or is_source(own, written)):
                    self._report_source(first)
                else:
                    yield RowMaker(own, first.column.header, written, words, is_in_doubt)

    def _is_about_nobody(self) -> bool:
        """Tell whether a row without a name says nothing of a maker, and report what is lost."""
        given = [one for one in self._filled if one.column.position >= 0]
        if any(one.key in DESCRIBING for one in given):
            return False
        if self._parses or any(one.key in PROFILE_KEYS for one in given):
            return True  # the role and the dates of an unknown maker
        for one in given:
            message = f"{quoted(one.values[0])} was left out, as the row has no makers"
            self._warn("left-out", message, "fill in what it belongs to, or empty the cell", one)
        return True

    def _places(self) -> list[Sequence[WrittenMaker]]:
        """Return, for each place in the list of names, the makers that are written there."""
        count = max(len(one.values) for one in self._naming or self._filled)
        names = [one for one in self._naming if one.key == "name"]
        if not self._parses or len(names) != 1 or any(one.key == "ref" for one in self._naming):
            return [(_AS_WRITTEN,)] * count
        name = names[0]
        if len(name.values) < count:
            return [(_AS_WRITTEN,)] * count
        self._filled = [_with_bracketed_list(one) for one in self._filled]
        values = name.values
        lengths = {len(one.values) for one in self._filled if one.key not in ("name", *_LISTS)}
        if count > 1 and count not in lengths and "|" not in self._cell(name):
            values = rejoined(values)
        if values[1:]:
            places = [_read(value, 0) for value in values]
        else:
            if self._plain_name and is_only_qualifier(values[0]):
                values = [f"{self._plain_name} ({values[0]})"]
            details = (one for one in self._filled if one.key in OF_ONE_PERSON - set(_LISTS))
            expected = max((len(one.values) for one in details if self._is_list(one)), default=0)
            places = [_read(values[0], expected)]
            if len(places[0]) > 1 and len(places[0]) in lengths:
                places = [(maker,) for maker in places[0]]
                values = values * len(places)
                self._filled = [_for_all(one, len(places)) for one in self._filled]
        self._filled = [
            one._replace(values=values) if one.key == "name" else one for one in self._filled
        ]
        return places

    def _cell(self, one: Filled) -> str:
        return self._row.cells[one.column.position] if one.column.position >= 0 else ""

    def _is_list(self, one: Filled) -> bool:
        """Tell whether a cell was surely meant as a list: a biography may hold a semicolon."""
        cell = self._cell(one)
        if one.key != "biography" or "|" in cell or ";" not in cell:
            return True
        return any(";" in self._cell(name) and "|" not in self._cell(name) for name in self._naming)

    def _aligned(self, one: Filled, places: Sequence[object]) -> list[list[str]] | None:
        """Return a column's values for each place, or None if they cannot be told apart."""
        count, values = len(places), one.values
        is_personal = one.key in PROFILE_KEYS and one not in self._naming
        if not self._is_list(one):
            values = ["; ".join(values)]
        if len(values) == count:
            return [[value] if value else [] for value in values]
        if count == 1 and (not is_personal or one.key in _LISTS):
            return [[value for value in values if value]]
        is_for_all = one.column.position < 0 or not (one.column.separators or is_personal)
        if len(values) == 1 and is_for_all and one.key not in NAMING:
            return [values] * count
        self._strays.append(one._replace(values=[value for value in values if value]))
        return None

    def _report_strays(self) -> None:
        if not self._strays or not self._naming:
            return
        names = quoted(max(self._naming, key=lambda one: len(one.values)).column.header)
        hint = "give one value for each, with an empty place for those that have none"
        details = [one for one in self._strays if one.key in PROFILE_KEYS]
        if details:
            message = (
                f"the makers' details are not as many as the names in {names}, so some are left out"
            )
            self._warn("maker-detail", message, hint, details[0])
        for one in self._strays:
            if one not in details:
                message = f"this list does not have as many values as {names}; it was left out"
                if one.key in OF_THE_SHARE and any(map(denies_making, one.values)):
                    message = (
                        f"this list does not have as many values as {names},"
                        " so its qualifier is shown for the makers together"
                    )
                self._warn("uneven-lists", message, hint, one)

    def _unplaced(self, has_other_role: bool) -> list[tuple[str, bool]]:
        """Return each stray qualifier, and whether it may deny that a maker made the object."""
        found = []
        for one in self._strays:
            for text in one.values if one.key in OF_THE_SHARE else ():
                if one.key == "qualifier" or is_or(text):
                    found.append((text, True))
                elif has_qualifier(text):
                    found.append((text, not read_attribution("", text).companion))
                elif denies_making(text) and (one.key == "role" or not has_other_role):
                    found.append((text, True))
        return found

    def _each(
        self, cells: Cells, writings: Sequence[WrittenMaker]
    ) -> Iterator[tuple[Cells, WrittenMaker]]:
        """Yield the makers at one place of the list, each with their own cells."""
        name_slot = next((slot for slot in cells if slot[0][1] == "name"), None)
        if not any(slot[0][1] in (*NAMING, *NAME_PARTS) for slot in cells) or (
            self._parses and not name_slot and is_nameless(cells)
        ):
            yield from described(cells, _AS_WRITTEN)
            return
        for written in writings:
            if written is _AS_WRITTEN or name_slot is None:
                yield self._checked(dict(cells), written)
                continue
            own = dict(cells)
            if not self._owns_details(written, writings, cells[name_slot][0][0]):
                own = {slot: v for slot, v in cells.items() if slot[0][1] not in OF_ONE_PERSON}
                if written.name and len(own) < len(cells) and not self._plain_name:
                    self._report_unowned(cells, own)
            if written.name:
                own[name_slot] = [written.name], cells[name_slot][1]
                yield self._checked(own, written)
            else:
                yield from described(own, written)

    def _owns_details(
        self, written: WrittenMaker, writings: Sequence[WrittenMaker], cell: str
    ) -> bool:
        """Tell whether the dates beside a cell are those of this maker in it."""
        if self._plain_name and written.name:
            plain = read_makers(self._plain_name)
            return len(plain) == 1 and _is_same(written, plain[0], writings)
        return len(writings) == 1 and not (written.name and is_anonymous(cell))

    def _report_unowned(self, cells: Cells, own: Cells) -> None:
        column = next(cells[slot][1] for slot in cells if slot not in own)
        message = "it cannot be told which maker in this row the details are of; they are left out"
        hint = "divide the names by |, and give one value for each"
        self._context.report(
            warning("maker-detail", message, hint), SourceLocation(self._row.line, column.header)
        )

    def _checked(self, cells: Cells, written: WrittenMaker) -> tuple[Cells, WrittenMaker]:
        lives = [v for one in self._strays if one.key == "biography" for v in one.values]
        return checked(cells, written, self._parses, tuple(lives))

    def _report_source(self, names: Filled) -> None:
        self._context.report(WITHHELD_MAKER, SourceLocation(self._row.line, names.column.header))

    def _warn(self, code: str, message: str, hint: str, one: Filled) -> None:
        self._context.report(
            warning(code, message, hint), SourceLocation(self._row.line, one.column.header)
        )


def _is_same(written: WrittenMaker, plain: WrittenMaker, writings: Sequence[WrittenMaker]) -> bool:
    if any(other.name == plain.name for other in writings):
        return written.name == plain.name
    return len(writings) == 1 and bool(plain.name) and are_variants(written.name, plain.name)


def _read(value: str, expected: int) -> Sequence[WrittenMaker]:
    if not value or (":" in value and iris.looks_like_iri(value)):
        return (_AS_WRITTEN,)
    return read_makers(value, expected)


def _with_bracketed_list(one: Filled) -> Filled:
    """Split "(1841) (1902)", in which some exports give one value for each maker."""
    if one.key in PROFILE_KEYS and not one.values[1:] and _BRACKETED_LIST.fullmatch(one.values[0]):
        return one._replace(values=re.findall(r"\(([^()]*)\)", one.values[0]))
    return one


def _for_all(one: Filled, count: int) -> Filled:
    """Repeat a lone role or qualifier for each of the names in the cell beside it."""
    is_shared = one.key not in OF_ONE_PERSON and len(one.values) == 1
    return one._replace(values=one.values * count) if is_shared else one
