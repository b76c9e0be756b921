"""Find the header among the first rows, under any titles and notes."""

import re
from collections import Counter
from collections.abc import Sequence

from predella.read.sheets.model import IsKnown, Row

_SEARCHED_ROWS = 30
_LONGEST_NAME = 120
_DATUM = re.compile(r"[-+]?[0-9][0-9 .,/:T-]*|https?://\S+")


def find_header(rows: Sequence[Row], is_known: IsKnown) -> int:
    """Return the index of the header in `rows`, which must not be empty."""
    rows = rows[:_SEARCHED_ROWS]
    shaped = next(index for index in range(len(rows)) if not _is_title(rows, index))
    # No row below can outweigh the likely one unless it could be names, and to ask is slow.
    if not shaped and not any(_could_be_names(row.cells) for row in rows[1:]):
        return shaped
    known = [count_known(row.cells, is_known) for row in rows]
    best = known.index(max(known))
    if known[best] <= known[shaped]:
        return shaped
    if best < shaped:
        return best
    # A row of data may well hold a word such as `title`, but hardly several and no numbers.
    cells = rows[best].cells
    outweighs = known[best] > 1 or holds_data(rows[shaped].cells)
    as_wide = count_filled(cells) >= count_filled(rows[shaped].cells)
    return best if outweighs and as_wide and _could_be_names(cells) else shaped


def count_known(cells: Sequence[str], is_known: IsKnown) -> int:
    """Count the distinct cells that are recognised column names."""
    return sum(is_known(cell) for cell in set(cells) if 0 < len(cell) <= _LONGEST_NAME)


def holds_data(cells: Sequence[str]) -> bool:
    """Tell whether any cell is a number, a date or a web address."""
    return any(_DATUM.fullmatch(cell) for cell in cells)


def _is_title(rows: Sequence[Row], index: int) -> bool:
    """Tell whether a row is too narrow to be the header of the rows below it."""
    cells, below = rows[index].cells, rows[index + 1 :]
    filled = count_filled(cells)
    wider = [row.cells for row in below if count_filled(row.cells) > filled]
    if not wider:
        return False
    names = next((other for other in wider if _could_be_names(other)), None)
    if filled == 1:
        return len(wider) * 2 > len(below) or (names is not None and len(wider) > 1)
    # Only the first wider row can be the header: those after it are its data.
    if names is not wider[0]:
        return False
    if filled * 2 <= count_filled(names) or holds_data(cells):
        return True
    # A title with a comma in it has fewer cells than every row of the table.
    usual, count = Counter(len(row.cells) for row in below).most_common(1)[0]
    return len(cells) < usual == len(names) and count > 2


def _could_be_names(cells: Sequence[str]) -> bool:
    return not holds_data(cells) and max(map(len, cells)) <= _LONGEST_NAME


def count_filled(cells: Sequence[str]) -> int:
    """Count the cells that are not empty."""
    return len(cells) - cells.count("")
