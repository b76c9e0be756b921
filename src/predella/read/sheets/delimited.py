"""Read a text table, whatever stands between its cells."""

import re

from predella.patterns import lazy_pattern
from predella.problems import Unreadable, quoted
from predella.read.decoding import decode
from predella.read.sheets import limits
from predella.read.sheets.error_cells import empty_error_cells
from predella.read.sheets.headers import count_known, find_header
from predella.read.sheets.model import MAPPING_FILE, Grid, IsKnown, Row, SheetOptions
from predella.read.sheets.splitting import split

# Least likely to occur inside a cell first, which settles ties.
_DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}
# A noncharacter, so that a table of one column is never split.
_NO_DELIMITER = "\uffff"
_SAMPLE_LINES = 200
_DECLARATION = lazy_pattern(r'\s*"?sep=([^\w"\n])"?[,;\t ]*(?=\n|$)', re.IGNORECASE)
_QUOTED = lazy_pattern(r'"[^"]*+"')
_NOT_A_TABLE = {
    re.compile(r"\s*<(?:!doctype|html|table|\?xml|meta|head)\b", re.IGNORECASE): (
        "the file is a web page or XML, not a table",
        "open it in a spreadsheet program and save it as .xlsx or CSV, or download it again",
    ),
    re.compile(r"version https://git-lfs"): (
        "the file is only a Git LFS pointer to the table",
        "fetch the table with `git lfs pull`",
    ),
}


def read_delimited(data: bytes, options: SheetOptions, is_known: IsKnown) -> Grid:
    """Decode a text table, find its delimiter and split it into a grid."""
    text, fault, line = decode(data, options.encoding)
    for start, (message, hint) in _NOT_A_TABLE.items():
        if start.match(text):
            raise Unreadable("table-unreadable", message, hint)
    delimiter = _chosen(options.delimiter) if options.delimiter else None
    declared = _DECLARATION.match(text)
    if declared:
        delimiter = delimiter or declared[1]
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    delimiter = delimiter or _detect(text, options, is_known)
    _refuse_too_many_cells(text, delimiter)
    grid = split(text, delimiter)
    empty_error_cells(text, grid)
    if fault:
        grid.faults.append((line, fault))
    return grid


def _refuse_too_many_cells(text: str, delimiter: str) -> None:
    """Count the cells before they are made, since each takes far more memory than its text."""
    if len(text) <= limits.MAX_CELLS or _cell_ends(text, delimiter) <= limits.MAX_CELLS:
        return
    # A spreadsheet program may write a million empty rows under a table, of up to 16,384 cells.
    empty_rows = re.compile(rf"^(?:{re.escape(delimiter)}{{1,16384}}+\n)++", re.MULTILINE)
    limits.refuse_too_many_cells(_cell_ends(empty_rows.sub("", _QUOTED.sub("q", text)), delimiter))


def _cell_ends(text: str, delimiter: str) -> int:
    return text.count(delimiter) + text.count("\n")


def _chosen(setting: str) -> str:
    delimiter = _DELIMITERS.get(setting.lower(), setting.replace("\\t", "\t"))
    if len(delimiter) != 1 or delimiter in '"\r\n\0':
        raise Unreadable(
            "table-option",
            f"`delimiter` is {quoted(setting)}, which cannot stand between cells",
            f'in {MAPPING_FILE}, write one character such as ";", or `tab`',
        )
    return delimiter


def _detect(text: str, options: SheetOptions, is_known: IsKnown) -> str:
    """Return the delimiter that gives a recognisable header, and rows as long as it.

    `csv.Sniffer` goes by frequency, and so picks the mark between the values inside cells.
    """
    skipped = max((options.header_row or 1) - 1, 0)
    lines = text[:4_000_000].split("\n", skipped)[-1].lstrip("\n").split("\n", _SAMPLE_LINES)
    sample = "\n".join(lines[:_SAMPLE_LINES])
    best, best_score = _NO_DELIMITER, (0, 0.0, 0)
    for delimiter in _DELIMITERS.values():
        rows = split(sample, delimiter).rows if delimiter in sample else []
        if not rows:
            continue
        score = _score(rows, options, is_known)
        if score > best_score:
            best, best_score = delimiter, score
    return best


def _score(rows: list[Row], options: SheetOptions, is_known: IsKnown) -> tuple[int, float, int]:
    index = 0 if options.header or options.header_row else find_header(rows, is_known)
    header = options.header or rows[index].cells
    if len(header) < 2 or all(len(row.cells) < 2 for row in rows):
        return (0, 0.0, 0)
    lengths = [len(row.cells) for row in rows[index:]]
    # A row that is split, but not like the header, counts for half.
    fitting = sum(1 if length == len(header) else 0.5 for length in lengths if length > 1)
    known = count_known(header, is_known)
    if index and not known and fitting < 0.6 * len(lengths):
        return (0, 0.0, 0)  # one column, with a comma in some of its cells
    return (known, fitting / len(rows), len(header))
