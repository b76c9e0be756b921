"""Tell a table from notes, in a file whose name could be that of either."""

from predella.problems import Unreadable
from predella.read.decoding import decode
from predella.read.sheets.delimited import read_delimited
from predella.read.sheets.headers import count_known, find_header
from predella.read.sheets.limits import unpacked_bytes
from predella.read.sheets.model import Grid, IsKnown, Row, SheetOptions

_SAMPLE_BYTES = 2**18
_SAMPLE_ROWS = 200
_MOST_WORDS_IN_A_NAME = 8


def holds_table(data: bytes, is_known: IsKnown) -> bool:
    """Tell whether text starts with column names, and with rows that fit under them."""
    try:
        grid = read_delimited(_start_of(data), SheetOptions(), is_known)
    except Unreadable:
        return False
    rows = grid.rows[:_SAMPLE_ROWS]
    if not rows:
        return False
    header, *body = rows[find_header(rows, is_known) :]
    names = [cell for cell in header.cells if cell]
    wordy = sum(len(name.split()) > _MOST_WORDS_IN_A_NAME for name in names)
    if len(names) < 2 or wordy * 4 > len(names):
        return False
    known = count_known(names, is_known)
    if _reads_as_prose(grid, header):
        return known * 2 > len(names) and _fit(header, body, exactly=True)
    if known > 1:
        return not body or _fit(header, body, exactly=False)
    return (known > 0 or len(names) > 2) and _fit(header, body, exactly=True)


def _start_of(data: bytes) -> bytes:
    """Return the first lines as UTF-8. A table in a doubtful encoding is still a table."""
    start = unpacked_bytes(data)[:_SAMPLE_BYTES]
    try:
        return decode(start).text.encode()
    except Unreadable:
        return start.replace(b"\0", b"").decode("ascii", "ignore").encode()


def _reads_as_prose(grid: Grid, header: Row) -> bool:
    """Tell whether every delimiter in the header has a space after it, as in a sentence."""
    line = grid.lines[header.line - 1]
    is_spaced = line.count(grid.delimiter + " ") >= len(header.cells) - 1
    return is_spaced and grid.delimiter != "\t"


def _fit(header: Row, body: list[Row], exactly: bool) -> bool:
    """Tell whether most rows have several cells, or `exactly` as many as the header."""
    if exactly:
        fitting = sum(len(row.cells) == len(header.cells) for row in body)
    else:
        fitting = sum(len(row.cells) > 1 for row in body)
    return fitting * 2 > len(body)
