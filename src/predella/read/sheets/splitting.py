"""Split text into rows and cells, containing the damage that a stray quotation mark can do."""

import csv
import re
from functools import cached_property
from itertools import accumulate

from predella.problems import Fault, error, quoted, warning
from predella.read.sheets.model import Grid, Row, trimmed

_TEXT_FORMULA = re.compile(r'="((?:[^"]|"")*+)"')


def split(text: str, delimiter: str) -> Grid:
    """Split a text table into a grid.

    The `csv` module reads every row that it finds correct, and `_Repairer` the others.
    """
    csv.field_size_limit(max(csv.field_size_limit(), min(len(text) + 1, 2**31 - 1)))
    lines = [line + "\n" for line in text.split("\n")]
    grid = Grid([], [], lines, delimiter)
    repairer = _Repairer(text, grid)
    # The module skips only spaces before an opening quotation mark.
    padded = any(f'{delimiter}{pad}"' in text for pad in "\t\xa0" if pad != delimiter)
    done = 0
    while done < len(lines):
        if not padded:
            done = _read_correct_rows(grid, done)
        if done < len(lines):
            done = repairer.read_row(done)
    if any(rare in text for rare in ('="', "\v", "\u200b", "\u2060")):
        shown = (Row(line, tuple(map(_as_shown, cells))) for line, cells in grid.rows)
        grid.rows[:] = [row for row in shown if any(row.cells)]
    return grid


def _read_correct_rows(grid: Grid, first: int) -> int:
    """Add rows to the grid until one is malformed; return the index of the first unread line."""
    lines = map(grid.lines.__getitem__, range(first, len(grid.lines)))
    reader = csv.reader(
        lines, delimiter=grid.delimiter, skipinitialspace=grid.delimiter != " ", strict=True
    )
    done = first
    try:
        for raw in reader:
            cells = tuple(map(str.strip, raw))
            if any(cells):
                grid.rows.append(Row(done + 1, cells))
            done = first + reader.line_num
    except csv.Error:
        pass
    return done


def _as_shown(cell: str) -> str:
    """Return a cell as the program that exported it showed it.

    `="0123"` keeps Excel from dropping the zero, and FileMaker writes line breaks as VT.
    """
    formula = _TEXT_FORMULA.fullmatch(cell) if cell.startswith('="') else None
    if formula:
        cell = formula[1].replace('""', '"')
    return trimmed(cell).replace("\v", "\n")


class _Repairer:
    """Reads one row, taking a quotation mark as an opening one only if it is properly closed."""

    def __init__(self, text: str, grid: Grid) -> None:
        self._text = text
        self._grid = grid
        stop = re.escape(grid.delimiter)
        pad = rf"(?:(?!{stop})[ \t\xa0])*+"
        self._cell = re.compile(
            rf'(?:{pad}"(?P<doubled>(?:[^"]++|"")*+)"{pad}'
            rf'|{pad}"(?P<escaped>(?:[^"\\]++|\\.)*+)"{pad}'
            rf"|(?P<plain>[^{stop}\n]*+))(?P<end>[{stop}\n]|\Z)"
        )

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *accumulate(map(len, self._grid.lines))]

    def read_row(self, index: int) -> int:
        """Add the row that starts at line `index`; return the index of the line after it."""
        start = position = self._starts[index]
        cells: list[str] = []
        faults: list[Fault] = []
        while found := self._cell.match(self._text, position):
            if found["doubled"] is not None:
                cell = found["doubled"].replace('""', '"')
            elif found["escaped"] is not None:
                cell = found["escaped"].replace('\\"', '"')
            else:
                cell = found["plain"]
                faults += _quote_faults(trimmed(cell))
            cells.append(trimmed(cell))
            position = found.end()
            if found["end"] != self._grid.delimiter:
                break
        errors = [fault for fault in faults if fault.severity == "error"]
        self._grid.faults.extend((index + 1, fault) for fault in (errors or faults)[:1])
        if any(cells) and not errors:
            self._grid.rows.append(Row(index + 1, tuple(cells)))
        at_end = position == len(self._text)
        return len(self._grid.lines) if at_end else index + self._text.count("\n", start, position)


def _quote_faults(cell: str) -> list[Fault]:
    hint = 'put the whole cell in quotation marks and double those inside it: "a 12"" ruler"'
    if not cell.startswith('"'):
        return []
    if cell.count('"') % 2:
        message = f"the quotation mark that opens the cell {quoted(cell[1:])} is not closed"
        return [error("table-quote", f"{message}, so the row was left out", hint)]
    if cell.endswith('"'):
        message = f"the cell {quoted(cell[1:-1])} has quotation marks inside quotation marks"
        return [warning("table-quote", f"{message}; all were kept", hint)]
    return []  # `"Sunflowers" after Van Gogh` means what it shows
