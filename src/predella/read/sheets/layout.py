"""Cut the table out of a grid: its header, and rows that fit under it."""

import re
from collections import Counter
from collections.abc import Iterator

from predella.patterns import lazy_pattern
from predella.problems import Fault, Unreadable, error, quoted, warning
from predella.read.sheets.headers import count_known, find_header, holds_data
from predella.read.sheets.limits import refuse_too_many_cells
from predella.read.sheets.model import MAPPING_FILE, Grid, IsKnown, Row, Sheet, SheetOptions
from predella.read.sheets.non_record_rows import without_non_records

_QUOTED = lazy_pattern(r'"[^"]*(?:"|$)')
_UNNAMED = lazy_pattern(r"column [0-9]+")
_NEARLY_ALL = 0.75
_NO_ROWS = warning(
    "table-empty",
    "the table has column names but no rows, so it gives no records",
    "export it again with its rows, or delete the file",
)


def extract_table(grid: Grid, options: SheetOptions, is_known: IsKnown) -> Sheet:
    """Find the header in a grid, and fit the rows below it to its width."""
    if not grid.rows:
        empty = warning("table-empty", "the table is empty", "fill it in, or delete the file")
        return Sheet(options.header or (), 1, [], grid.faults or [(1, empty)])
    header, first = _header(grid, options, is_known)
    body = without_non_records(
        grid.rows[first:], header.cells, grid.rows[: max(first - 1, 0)], grid.faults
    )
    if grid.delimiter and not options.header:
        header = _with_unnamed_columns(grid, header, body)
    refuse_too_many_cells(len(header.cells) * len(body))  # short rows are about to be filled up
    if not body and not any(fault.severity == "error" for _, fault in grid.faults):
        grid.faults.append((header.line, _NO_ROWS))
    rows = list(_fitted(grid, header, body))
    names, rows = _without_empty_columns(header.cells, rows)
    faults = sorted(grid.faults, key=lambda placed: placed[0])
    return Sheet(names, header.line, rows, faults)


def is_unnamed(name: str) -> bool:
    """Tell whether a column's name is the one given here to a column that has none."""
    return _UNNAMED.fullmatch(name) is not None


def _header(grid: Grid, options: SheetOptions, is_known: IsKnown) -> tuple[Row, int]:
    """Return the header, and the index of the first row under it."""
    names = tuple(name.strip() for name in options.header or ())
    if options.header_row is not None:
        index = _index_of(grid.rows, options.header_row)
        return Row(options.header_row, names or grid.rows[index].cells), index + 1
    if names:
        return Row(grid.rows[0].line, names), 0
    index = find_header(grid.rows, is_known)
    header = grid.rows[index]
    recognised = count_known(header.cells, is_known) > 0
    for line, fault in grid.faults:
        if fault.severity == "error" and line < header.line and not recognised:
            raise Unreadable(fault.code, fault.message, fault.hint, line)  # it may be the header
    if index:
        grid.faults.append((grid.rows[0].line, _titles_skipped(grid.rows[:index], header)))
    if not recognised and holds_data(header.cells):
        grid.faults.append((header.line, _header_like_data(header)))
    return header, index + 1


def _index_of(rows: list[Row], line: int) -> int:
    for index, row in enumerate(rows):
        if row.line == line:
            return index
    raise Unreadable(
        "table-option",
        f"`header_row` is {line}, but the table has nothing in that row",
        f"in {MAPPING_FILE}, give the number of the row with the column names; the first is 1",
    )


def _with_unnamed_columns(grid: Grid, header: Row, body: list[Row]) -> Row:
    """Return the header, made as long as the rows if nearly all of them run past it alike."""
    width = len(header.cells)
    if not body:
        return header
    [(length, count)] = Counter(len(row.cells) for row in body).most_common(1)
    if length <= width or count < 2 or count < _NEARLY_ALL * len(body):
        return header
    filled = [row for row in body if len(row.cells) == length and any(row.cells[width:])]
    if not filled:
        return header
    # An unquoted `Smith, J` in every row also makes them longer, but shifts their cells.
    if not _is_spaced(grid, header) and any(_split_cell(grid, row) for row in filled):
        return header
    grid.faults.append((header.line, _unnamed_columns(width, filled[0])))
    return Row(header.line, header.cells + ("",) * (length - width))


def _fitted(grid: Grid, header: Row, body: list[Row]) -> Iterator[Row]:
    width = len(header.cells)
    spaced = bool(grid.delimiter) and _is_spaced(grid, header)
    lengths = Counter(len(row.cells) for row in body)
    following = [row.line for row in body[1:]] + [len(grid.lines) + 1]
    for row, next_line in zip(body, following, strict=False):
        fault = None
        if grid.delimiter and next_line > row.line + 1:
            fault = _swallowed_rows(grid, header, row, spaced)
        if len(row.cells) > width:
            habitual = lengths[len(row.cells)] * 2 > len(body)
            fault = _extra_cells(grid, header, row, habitual) or fault
        if len(row.cells) != width:
            row = Row(row.line, (row.cells + ("",) * width)[:width])
        if fault:
            grid.faults.append((row.line, fault))
        if not fault or fault.severity == "warning":
            yield row


def _extra_cells(grid: Grid, header: Row, row: Row, habitual: bool) -> Fault | None:
    """Return the fault of a row that is longer than the header, if it has one.

    `habitual` says that most rows are this long, as when each ends with a delimiter.
    """
    width = len(header.cells)
    extra = next((cell for cell in row.cells[width:] if cell), None)
    counts = (
        f"the row that starts with {quoted(_first(row), 30)} has {len(row.cells)} cells "
        f"but the header has {width}"
    )
    if not grid.delimiter:
        hint = f"add a name for the column to `header` in {MAPPING_FILE}"
    else:
        mark = "a tab" if grid.delimiter == "\t" else f'"{grid.delimiter}"'
        hint = (
            f'put a cell that holds {mark} in quotation marks, as in "Smith, J"; if the columns '
            f"are wrong in every row, set `delimiter` or `header_row` in {MAPPING_FILE}"
        )
    if extra:
        return error("table-ragged-row", f"{counts}; the extra cell is {quoted(extra)}", hint)
    if not grid.delimiter:
        return None
    # When a row's last cell is empty, an unquoted `Smith, J` pushes out only that.
    split = None if _is_spaced(grid, header) else _split_cell(grid, row)
    if split:
        if habitual and len(grid.rows) > 2:
            return None
        return error("table-ragged-row", f"{counts}; the extra cell is {quoted(split)}", hint)
    if habitual:
        return None
    return warning("table-long-row", f"{counts}; check that its cells have not shifted", hint)


def _split_cell(grid: Grid, row: Row) -> str | None:
    """Return the first cell that follows its delimiter as a word follows a comma in prose."""
    line = _QUOTED.sub('"', grid.lines[row.line - 1])
    cells = line.split(grid.delimiter)[1:]
    return next((cell.strip() for cell in cells if re.match(r' [^\s"]', cell)), None)


def _is_spaced(grid: Grid, header: Row) -> bool:
    """Tell whether the table is written `id, title`, so that such a space means nothing."""
    return _split_cell(grid, header) is not None


def _swallowed_rows(grid: Grid, header: Row, row: Row, spaced: bool) -> Fault | None:
    """Warn where two stray quotation marks make one cell of all the rows between them."""
    for cell in row.cells:
        if "\n" not in cell or len(header.cells) < 2:
            continue
        breaks = sum(map(bool, cell.split("\n"))) - 1
        needed = breaks * (len(header.cells) - 1)
        marks = cell.count(grid.delimiter)
        # Prose has a space after nearly every comma, and rows after only a few.
        in_prose = 0 if spaced else cell.count(grid.delimiter + " ")
        if marks - in_prose >= 0.75 * needed and in_prose * 2 < marks:
            last = row.line + sum(each.count("\n") for each in row.cells)
            return warning(
                "table-quote",
                f"the cell {quoted(cell, 40)} runs on to line {last} and seems to hold whole rows",
                "if it does, remove the stray quotation mark at its start, or close it",
            )
    return None


def _without_empty_columns(
    header: tuple[str, ...], rows: list[Row]
) -> tuple[tuple[str, ...], list[Row]]:
    kept = [i for i, name in enumerate(header) if name or any(row.cells[i] for row in rows)]
    if len(kept) < len(header):
        rows = [Row(line, tuple([cells[i] for i in kept])) for line, cells in rows]
    return tuple(header[i] or f"column {i + 1}" for i in kept), rows


def _first(row: Row) -> str:
    return next(filter(None, row.cells), "")


def _unnamed_columns(width: int, row: Row) -> Fault:
    position = next(i for i, cell in enumerate(row.cells) if i >= width and cell)
    return warning(
        "table-unnamed-column",
        f"the rows have {len(row.cells)} cells but the header has {width}, so column "
        f"{position + 1} has no name; in row {row.line} it holds {quoted(row.cells[position], 40)}",
        "check that each name stands over its own column, and add the one that is missing",
    )


def _titles_skipped(titles: list[Row], header: Row) -> Fault:
    first, last = titles[0].line, titles[-1].line
    which = f"row {first} was" if first == last else f"rows {first} to {last} were"
    return warning(
        "table-title-rows",
        f"{which} skipped as a title ({quoted(_first(titles[0]), 40)}); "
        f"the column names were taken from row {header.line}",
        f"write `header_row: {header.line}` in {MAPPING_FILE} to confirm this, or another number "
        "to correct it",
    )


def _header_like_data(header: Row) -> Fault:
    return warning(
        "table-no-header",
        f"row {header.line} was taken for the column names, but looks like data: "
        f"{quoted(', '.join(header.cells))}",
        f"add a row of column names, or list them under `header` in {MAPPING_FILE}; "
        f"if these are the names, write `header_row: {header.line}` there",
    )
