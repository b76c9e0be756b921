"""Telling how a sheet was read: its summary, and the warnings about its columns."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from predella.problems import Fault, Problem, quoted, warning
from predella.problems.reporting import counted
from predella.project.settings import TableOptions
from predella.read.sheets import Row, Sheet
from predella.read.tables.cells import NULLS, TESTS
from predella.read.tables.columns import Column
from predella.read.tables.meaning import Guess
from predella.read.tables.patterns import cut, matches
from predella.read.tables.planning import Planned
from predella.read.tables.summary import ColumnStatus, ColumnSummary, TableSummary

_LONGEST_SAMPLE = 200
_ROWS_TRIED = 200
_SENSITIVE = {
    "storage place": "a storage place",
    "exact spot": "a storage place or an exact find spot",
    "street address": "a text with someone's address",
}


def summary_of(
    file: str, sheet: Sheet, planned: Planned, id: int | None, needed: Collection[int] = ()
) -> TableSummary:
    """Return what became of each column. `needed` are those that joins are made on."""
    columns = []
    flags = [column for column in planned.columns if column.is_flag]
    for position, header in enumerate(sheet.header):
        cells = (row.cells[position] for row in sheet.rows)
        sample = next((cell for cell in cells if cell and cell not in NULLS), "")
        own = [column for column in planned.columns if column.position == position]
        fields = ("id",) * (position == id) + tuple(
            dict.fromkeys(map(_field_of, _in_use(own, sheet)))
        )
        status: ColumnStatus = "published" if fields else "ignored"
        reason = "tables are joined on it" if position in needed and not fields else ""
        guess = _guess_for(position, planned)
        if guess and (own or not (fields or reason)):
            status, reason = guess.status, guess.reason
            reason = reason or ("guessed from its values" if own and guess.rests_on_values else "")
        elif not (fields or reason or position in planned.listed):
            status = "unlisted"
        status = status if sample else "empty"
        if sample and flags:  # a build prints it, so it must not come from a row that is kept back
            filled = (row.cells for row in sheet.rows if row.cells[position] not in ("", *NULLS))
            public = (cells for cells in filled if not any(f.withholds(cells) for f in flags))
            sample = next((cells[position] for cells in public), "")
        columns.append(ColumnSummary(header, sample[:_LONGEST_SAMPLE], status, fields, reason))
    return TableSummary(file, len(sheet.rows), tuple(columns), len(set(sheet.files)))


def _guess_for(position: int, planned: Planned) -> Guess | None:
    guesses = planned.guessed.columns
    return guesses[position] if guesses and position not in planned.listed else None


def _in_use(columns: Sequence[Column], sheet: Sheet) -> Sequence[Column]:
    """Of the fields that one column may fill, return those that its first values do fill."""
    if len(columns) < 2:
        return columns
    filled = (row.cells for row in sheet.rows if row.cells[columns[0].position])
    rows = list(islice(filled, _ROWS_TRIED))
    return [column for column in columns if any(map(column.values, rows))] or columns


def _field_of(column: Column) -> str:
    if column.is_flag and column.target.path != ("draft",):
        return f"whether its {column.target.path[0]} is published"
    return str(column.target._replace(number=None))


def column_warnings(
    summary: TableSummary, planned: Planned, options: TableOptions, mapping: str, system: str = ""
) -> Iterator[Fault]:
    """Yield a warning for each kind of column that is not published, or that should be pinned."""

    def having(*statuses: ColumnStatus) -> list[ColumnSummary]:
        return [column for column in summary.columns if column.status in statuses]

    if options.column_guessing == "names" and options.unlisted_columns == "guess":
        yield from _unmapped(having("not-understood", "private", "unlisted"), mapping)
    else:
        yield from _withheld(having("private"), mapping)
        yield from _unmapped(having("not-understood"), mapping)
        yield from _unlisted(having("unlisted"), mapping, system)
    guesses = [g for g in planned.guessed.columns if g.position not in planned.listed]
    guesses = [guess for guess in guesses if summary.columns[guess.position].status != "empty"]
    yield from (_doubt_about(guess, mapping) for guess in guesses if guess.doubt)
    unpinned = [g for g in guesses if g.rests_on_values and g.mapped and g.meaning != "flag"]
    if unpinned:
        read = ", ".join(f"{quoted(g.header)} as {g.mapped[0].column.target}" for g in unpinned)
        hint = f"if that is right, run `predella map` to keep it so in {mapping}"
        yield warning("unpinned-guess", f"by their values, columns were read: {read}", hint)


def _names(columns: Sequence[ColumnSummary]) -> str:
    return ", ".join(quoted(column.header, 90) for column in columns)


def _withheld(columns: Sequence[ColumnSummary], mapping: str) -> Iterator[Fault]:
    if columns:
        names = ", ".join(f"{quoted(column.header, 90)} ({column.reason})" for column in columns)
        yield warning(
            "withheld-columns",
            f"these columns look private, and are not published: {names}",
            f"`predella map` writes this in {mapping}; to publish one, give it a field there",
        )


def _unmapped(columns: Sequence[ColumnSummary], mapping: str) -> Iterator[Fault]:
    if columns:
        yield warning(
            "unmapped-columns",
            f"these columns are not published: {_names(columns)}",
            f"`predella map` drafts {mapping}; there, give each a field, or {{note: Heading}} for a"
            " labelled note, or ignore",
        )


def _unlisted(columns: Sequence[ColumnSummary], mapping: str, system: str) -> Iterator[Fault]:
    if columns and system:
        yield warning(
            "unlisted-columns",
            f"the mapping for {system} does not list these columns, so they are not published:"
            f" {_names(columns)}",
            f"`predella map` writes it as {mapping}; there, give each a field, or ignore",
        )
    elif columns:
        yield warning(
            "unlisted-columns",
            f"{mapping} does not list these columns, so they are not published: {_names(columns)}",
            "list each under columns: with its field or ignore; `predella map --update` adds them",
        )


def _doubt_about(guess: Guess, mapping: str) -> Fault:
    name = quoted(guess.header)
    if guess.doubt == "flag":
        message = f"{name} may say which rows are public, but is not understood: all are published"
        hint = (
            f"under columns: in {mapping}, write {name}: {{publish_if: yes}}, or {{draft_if: yes}},"
            " with the value that it has there; or else ignore"
        )
        return warning("unread-flag", message, hint)
    if guess.doubt == "private":
        hint = f"write {name}: ignore under columns: in {mapping}, or its field to keep it"
        message = f"{name} is published, but looks private: {guess.reason}"
        return warning("private-column", message, hint)
    hint = f"if it is the object's, write {name}: date under columns: in {mapping}; or else ignore"
    return warning("corrected-column", f"{name} is not published: it is {guess.reason}", hint)


def cell_warnings(
    file: str, sheet: Sheet, planned: Planned, mapping: str, is_shipped: bool
) -> Iterator[Problem]:
    """Yield one warning for each column of which some cells, or rows, are kept back.

    A user knows the rules of her own mapping, but not those of a guess or of a shipped one.
    """
    for column in planned.columns:
        is_guessed = column.position not in planned.listed
        tests = [test for test in column.unless if test in _SENSITIVE]
        if column.is_flag and is_guessed:
            rows = [row for row in sheet.rows if column.withholds(row.cells)]
            what = "makes a draft" if column.target.path == ("draft",) else "withholds the image"
            hint = f"`predella map` writes this rule in {mapping}, where you can change it"
            yield from _counted("draft-rows", f"this column {what} of", hint, file, rows, column)
        elif tests and (is_guessed or is_shipped):
            cells = {row.cells[column.position] for row in sheet.rows}
            hidden = {cell for cell in cells if cell and any(TESTS[test](cell) for test in tests)}
            rows = [row for row in sheet.rows if row.cells[column.position] in hidden]
            message = f"what may be {_SENSITIVE[tests[-1]]} is not published, in"
            hint = f"to publish all, write {quoted(column.header)}: {column.target} in {mapping}"
            yield from _counted("sensitive-place", message, hint, file, rows, column)
    for position in sorted({column.position for column in planned.columns if column.pattern}):
        own = [column for column in planned.columns if column.position == position]
        if all(column.pattern for column in own):
            yield from _unmatched(file, sheet.rows, own, mapping)


def _unmatched(
    file: str, rows: Sequence[Row], columns: Sequence[Column], mapping: str
) -> Iterator[Problem]:
    """Yield warnings for the cells that give nothing, and for those that miss one field."""
    first = columns[0]
    lost: dict[str, list[Row]] = {}
    for row in rows:
        cell = row.cells[first.position]
        if not cell or cell in NULLS or cell.casefold() in first.empty:
            continue
        if not any(cut(cell, column.pattern, column.group) for column in columns):
            lost.setdefault("", []).append(row)
        elif columns[1:]:
            matched = {column.target for column in columns if matches(cell, column.pattern)}
            for target in dict.fromkeys(c.target for c in columns if c.target not in matched):
                lost.setdefault(str(target), []).append(row)
    for field, own in lost.items():
        message = "no pattern matches, so the cell is not published, in"
        hint = f"widen the pattern in {mapping}, or list the cell's text under empty:"
        if field:
            message = f"the pattern for {field} does not match, so that field stays empty, in"
            hint = f"widen the pattern in {mapping}; if the part may be missing, end it with |$"
        yield from _counted("pattern-unmatched", message, hint, file, own, first)


def _counted(
    code: str, message: str, hint: str, file: str, rows: Sequence[Row], column: Column
) -> Iterator[Problem]:
    if rows:
        lines = ", ".join(str(row.line) for row in rows[:3]) + (", …" if rows[3:] else "")
        where = f"lines {lines}" if rows[1:] else f"line {lines}"
        fault = warning(code, f"{message} {counted(len(rows), 'row')} ({where})", hint)
        yield fault.at(file, rows[0].line, column.header)
