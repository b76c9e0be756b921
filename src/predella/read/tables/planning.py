"""The columns of one sheet: those that its mapping names, and guesses for the rest."""

from collections.abc import Sequence
from typing import NamedTuple

from predella.problems import error, nearest, quoted
from predella.project.settings import TableOptions
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.fields.kinds import STRUCTS
from predella.read.sheets import Sheet
from predella.read.tables import separators
from predella.read.tables.columns import Column, Mapped, has_language, in_full
from predella.read.tables.corrections import look_up_columns
from predella.read.tables.mapping import columns_of, pairs, signs_of
from predella.read.tables.meaning import Guess, TableGuess, guess_columns
from predella.read.tables.meaning.nesting import guess_paths
from predella.read.tree import SourceLocation

_NAMING_KEYS = ("name", "ref", "first_name", "last_name")


class Planned(NamedTuple):
    """What is published of a sheet, and on whose word."""

    columns: list[Column]
    listed: set[int]  # positions of the columns that the mapping names
    guessed: TableGuess  # for the others too, whether or not the guess was taken


def guess_table(sheet: Sheet, kind: str, options: TableOptions) -> TableGuess:
    """Guess a table's columns in the way that `column_guessing` asks for."""
    if options.column_guessing == "names":
        return look_up_columns(sheet, kind)
    return guess_paths(sheet, kind) if sheet.paths else guess_columns(sheet, kind)


def in_order(guesses: Sequence[Guess]) -> list[Guess]:
    """Return the guesses in the order in which a mapping must list them to say the same."""
    return sorted(guesses, key=lambda guess: guess.rank)


def position_of(
    name: str, sheet: Sheet, location: SourceLocation, mapping: ParseContext
) -> int | None:
    """Find the column that a mapping names. Case is no matter, since an export may change it."""
    if name in sheet.header:
        return sheet.header.index(name)
    key, *known = (" ".join(text.casefold().split()) for text in (name, *sheet.header))
    if key in known:
        return known.index(key)
    headers = {header.lower(): header for header in sheet.header}
    meant = nearest(name, headers)
    hint = "its columns are " + ", ".join(sheet.header[:60])
    hint = f'did you mean "{headers[meant]}"?' if meant else hint
    mapping.report(
        error("unknown-column", f"the table has no column {quoted(name)}", hint), location
    )
    return None


def plan_columns(
    sheet: Sheet,
    parsed: Parsed,
    kind: str,
    mapping: ParseContext,
    options: TableOptions,
    constants: Sequence[Column] = (),
    is_side_table: bool = False,
) -> Planned:
    """Join a sheet's mapping with the guesses.

    Nothing is guessed in a side table, whose `name` need not be the object's.
    """
    mapped, listed = _listed_columns(sheet, parsed, kind, mapping, options)
    guessed = TableGuess([], []) if is_side_table else guess_table(sheet, kind, options)
    others = [guess for guess in guessed.columns if guess.position not in listed]
    if options.unlisted_columns == "withhold" and "columns" in parsed:
        _withhold_unlisted(others, mapped, kind)
    else:
        _give_way(others, mapped, constants, kind, options)
    taken = [one for guess in in_order(others) for one in guess.mapped]
    found = [one for one in (*mapped, *taken) if not one.column.is_fallback]
    found += (one for one in (*taken, *mapped) if one.column.is_fallback)
    if sheet.paths:
        found = [_in_export(one, sheet, parsed) for one in found]
    dollar = separators.uses_dollar([column for column, _ in found], sheet.rows, kind)
    finished = [_finished(one, parsed, kind, dollar, options) for one in found]
    return Planned([c for c in finished if c.target.path != ("id",)], listed, guessed)


def _in_export(mapped: Mapped, sheet: Sheet, parsed: Parsed) -> Mapped:
    """Give a column its path. An export has lists of its own, so no sign parts a value unasked."""
    column, signs = mapped
    if signs is None and "separator" not in parsed:
        signs = ()
    return Mapped(column._replace(keys=sheet.paths[column.position]), signs)


def _listed_columns(
    sheet: Sheet, parsed: Parsed, kind: str, mapping: ParseContext, options: TableOptions
) -> tuple[list[Mapped], set[int]]:
    mapped: list[Mapped] = []
    listed: set[int] = set()
    for name, raw, location in pairs(parsed, "columns", mapping):
        first = position_of(name, sheet, location, mapping)
        if first is None:
            continue
        header, positions = sheet.header[first], [first]
        own = list(columns_of(raw, location, header, first, kind, mapping))
        if options.unlisted_columns == "withhold":  # there is no other way to name a repeated one
            positions = [n for n, other in enumerate(sheet.header) if other == header]
        listed.update(positions)
        for position in positions:
            mapped += (Mapped(column._replace(position=position), signs) for column, signs in own)
    return mapped, listed


def _slot(column: Column, kind: str) -> tuple[tuple[str, ...], str]:
    return in_full(column.target.path, kind), column.target.language


def _withhold_unlisted(guesses: Sequence[Guess], mapped: Sequence[Mapped], kind: str) -> None:
    """Keep only the flags, and the makers' names if the mapping says more about them."""
    paths = [_slot(column, kind)[0] for column, _ in mapped if column.target.path[0] == "makers"]
    needs_names = bool(paths) and not any(path[1] in _NAMING_KEYS for path in paths)
    for guess in guesses:
        if needs_names and guess.meaning == "maker" and guess.mapped:
            needs_names = False
        elif guess.meaning != "flag" and guess.status != "private":
            guess.withhold(
                "unlisted", f"perhaps {guess.mapped[0].column.target}" if guess.mapped else ""
            )


def _give_way(
    guesses: Sequence[Guess],
    mapped: Sequence[Mapped],
    constants: Sequence[Column],
    kind: str,
    options: TableOptions,
) -> None:
    """Let the mapping's columns come before guessed ones for the same field."""
    # A note or a printer is one more item, and takes no other column's place.
    taken = {_slot(c, kind) for c, _ in mapped if not (c.fixed or c.is_fallback or c.is_flag)}
    taken |= {_slot(column, kind) for column in constants if column.target.path[1:]}
    for guess in guesses:
        column, signs = guess.mapped[0] if guess.mapped else (None, None)
        if not column or column.fixed or column.is_flag or _slot(column, kind) not in taken:
            continue
        key = column.target.path[0]
        has_room = STRUCTS[kind].fields[key].many and not column.target.path[1:] and key != "date"
        if options.column_guessing == "names":
            guess.withhold("not-understood", "the mapping gives its field to another column")
        elif not has_room and key not in ("title", "name"):
            guess.mapped[0] = Mapped(column._replace(is_fallback=True), signs)


def _finished(
    mapped: Mapped, table: Parsed, kind: str, dollar: bool, options: TableOptions
) -> Column:
    """Return a column with what the mapping and the settings say of all columns."""
    column, signs = mapped
    target, is_plain = column.target, options.cell_text == "plain"
    patterns = separators.usual_separators(target, kind, dollar, is_plain)
    if signs is None and patterns:
        signs = signs_of(table)
    if signs is not None:
        patterns = separators.separators_for(signs)
    if "language" in table and has_language(target.path, kind) and not target.language:
        target = target._replace(language=table.first("language"))
    empty = (*column.empty, *(text.casefold() for text in table.all("empty")))
    empty += separators.usual_empty(target, kind, is_plain)
    return column._replace(target=target, separators=patterns, empty=empty, unwraps=is_plain)
