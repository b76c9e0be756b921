"""The column that a table's URLs are made from."""

import posixpath

from predella.problems import Fault, error, quoted, warning
from predella.project.settings import TableOptions
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.sheets import Sheet
from predella.read.tables.mapping import pairs
from predella.read.tables.meaning import TableGuess
from predella.read.tables.names import folded
from predella.read.tables.planning import position_of
from predella.read.tree import SourceLocation, each

NEED_NO_ID = ("provenance", "annotation")


def named_id(parsed: Parsed, mapping: ParseContext) -> tuple[str, SourceLocation] | None:
    """Return the header that a mapping gives for the ids, if it gives one."""
    if "id" in parsed:
        return parsed.first("id"), parsed.location_of("id")
    for header, raw, location in pairs(parsed, "columns", mapping):
        if any(field == "id" for field, _ in each(raw, location)):
            return header, location
    return None


def id_position(
    sheet: Sheet,
    parsed: Parsed,
    guessed: TableGuess,
    kind: str,
    mapping: ParseContext,
    options: TableOptions,
) -> tuple[int | None, Fault | None]:
    """Return where the ids are, and what is to be said about that choice."""
    name = posixpath.basename(mapping.file)
    if named := named_id(parsed, mapping):
        return position_of(named[0], sheet, named[1], mapping), None
    if not guessed.ids:
        return None, None if kind in NEED_NO_ID else _no_id_column(guessed, name)
    best, *others = guessed.ids
    header = quoted(best.header)
    if folded(best.header) == "id":
        return best.position, None
    fuller = [guess for guess in others if guess.sample.filled >= 0.9]
    if options.column_guessing == "meaning" and best.sample.filled <= 0.5 and fuller:
        other = quoted(fuller[0].header)
        message = f"the ids may be in {header}, which is mostly empty, or in {other}"
        hint = f"URLs are made from them: write id: {other}, or the other, in {name}"
        return None, error("no-id-column", message, hint)
    message = f"the ids, and so the URLs, are taken from the column {header}"
    hint = f"to keep it so when columns change, write id: {header} in {name}"
    return best.position, warning("id-column", message, hint)


def _no_id_column(guessed: TableGuess, mapping: str) -> Fault:
    hint = f"add a column named id, or name one that never changes as id: HEADER in {mapping}"
    unique = [
        guess.header
        for guess in guessed.columns
        if guess.sample.filled == guess.sample.variety == 1 and guess.status != "private"
    ]
    if unique:
        hint += "; these seem to differ in every row: " + ", ".join(map(quoted, unique[:4]))
    return error("no-id-column", "no column is known to hold the ids", hint)
