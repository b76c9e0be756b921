"""The columns of one sheet: those that its mapping names, and guesses for the rest."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from predella.problems import Fault, error, nearest, quoted, warning
from predella.read.fields.declaration import Parsed
from predella.read.reading import Reading
from predella.read.sheets import Sheet
from predella.read.tables import guessing
from predella.read.tables.columns import Column, in_full, takes_language
from predella.read.tables.mapping import Mapped, columns_of, pairs, separators_of
from predella.read.tree import Spot

# In these a language would claim too much: a name is the same in every one.
_NO_LANGUAGE = ("makers", "from", "to", "owners", "language", "date", "inscriptions")


class Planned(NamedTuple):
    columns: list[Column]
    used: set[int]  # positions of the columns that are published, or ignored on purpose


def position_of(name: str, sheet: Sheet, spot: Spot, mapping: Reading) -> int | None:
    """Headers are compared without case, since an export may change it."""
    for same in (str, lambda text: " ".join(text.casefold().split())):
        if (key := same(name)) in (known := [same(header) for header in sheet.header]):
            return known.index(key)
    headers = {header.lower(): header for header in sheet.header}
    meant = nearest(name, headers)
    hint = "its columns are " + ", ".join(sheet.header[:60])
    hint = f'did you mean "{headers[meant]}"?' if meant else hint
    mapping.report(error("unknown-column", f"the table has no column {quoted(name)}", hint), spot)
    return None


def plan_columns(
    sheet: Sheet,
    parsed: Parsed,
    kind: str,
    mapping: Reading,
    constants: Sequence[Column] = (),
    is_side_table: bool = False,
) -> Planned:
    """Nothing is guessed in a side table, whose `name` need not be the object's."""
    mapped: list[Mapped] = []
    used: set[int] = set()
    for name, raw, spot in pairs(parsed, "columns", mapping):
        if (position := position_of(name, sheet, spot, mapping)) is not None:
            used.add(position)
            mapped += columns_of(raw, spot, sheet.header[position], position, kind, mapping)

    def slot(column: Column) -> tuple[tuple[str, ...], str]:
        return in_full(column.target.path, kind), column.target.language

    # A note or a printer is one more item, and takes no other column's place.
    taken = {slot(column) for column, _ in mapped if not (column.fixed or column.is_fallback)}
    taken |= {slot(column) for column in constants if column.target.path[1:]}
    guessed: list[Column] = []
    for position, columns in {} if is_side_table else guessing.guess(sheet.header, kind).items():
        if position not in used and not any(slot(c) in taken and not c.fixed for c in columns[:1]):
            used.add(position)
            guessed += columns
    late = [one for one in mapped if one.column.is_fallback]
    early = [one for one in mapped if not one.column.is_fallback]
    found = early + [Mapped(column, None) for column in guessing.in_order(guessed)] + late
    dollar = guessing.uses_dollar([column for column, _ in found], sheet.rows, kind)
    finished = [_finished(one, parsed, kind, dollar) for one in found]
    return Planned([column for column in finished if column.target.path != ("id",)], used)


def _finished(mapped: Mapped, table: Parsed, kind: str, dollar: bool) -> Column:
    """With what the mapping says of all columns."""
    column, separators = mapped
    target = column.target
    if separators is None:
        separators = guessing.usual_separators(target, kind, dollar)
        if separators and (own := separators_of(table)) is not None:
            separators = own
    has_language = takes_language(target.path, kind) and set(target.path).isdisjoint(_NO_LANGUAGE)
    if "language" in table and has_language and not target.language:
        target = target._replace(language=table.first("language"))
    empty = (*column.empty, *(text.casefold() for text in table.all("empty")))
    empty += guessing.usual_empty(target, kind)
    return column._replace(target=target, separators=separators, empty=empty)


def unpublished(sheet: Sheet, used: Collection[int], mapping_file: str) -> Fault | None:
    left = [
        name
        for position, name in enumerate(sheet.header)
        if position not in used and any(row.cells[position] for row in sheet.rows)
    ]
    if not left:
        return None
    example = quoted(left[0])
    return warning(
        "unmapped-columns",
        "these columns are not published: " + ", ".join(quoted(name, 90) for name in left),
        f"`predella map` drafts {mapping_file.rpartition('/')[2]}; under columns: there, write"
        f" {example}: subjects for a field, {example}: {{note: Heading}} for a labelled note,"
        f" or {example}: ignore",
    )
