"""What goes into the table reader, and what comes out."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from predella.problems import Fault

IsKnown = Callable[[str], bool]

# How messages name the file that holds the options.
MAPPING_FILE = "the table's mapping file (TABLE.map.yaml)"


class SheetOptions(NamedTuple):
    """The keys of a table's mapping file that say how to read the file.

    `header_row` counts from 1, as `Row.line` does. `header` names the columns of a table that has
    no header row; together with `header_row` it replaces the names in that row.
    """

    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    header: tuple[str, ...] | None = None


class Row(NamedTuple):
    """A row holds its cells and the line where it starts, or its number in the spreadsheet."""

    line: int
    cells: tuple[str, ...]


class Placed(NamedTuple):
    """A value of an export, with its index at each key of its path; None where no list is."""

    text: str
    place: tuple[int | None, ...]
    language: str = ""


class Repeated(str):
    """A cell of an export holds the values at one path. As text it is a list, such as `a|b`."""

    values: tuple[Placed, ...]

    def __new__(cls, values: tuple[Placed, ...]) -> "Repeated":
        cell = super().__new__(cls, "|".join([value.text for value in values]))
        cell.values = values
        return cell

    def __reduce__(self) -> tuple[type["Repeated"], tuple[tuple[Placed, ...]]]:
        return Repeated, (self.values,)


class Sheet(NamedTuple):
    """A sheet is a table as read: a header, and rows with as many cells as it.

    `faults` come with their lines, in order.
    """

    header: tuple[str, ...]
    header_line: int
    rows: list[Row]
    faults: list[tuple[int, Fault]]
    paths: tuple[tuple[str, ...], ...] = ()  # in an export, the keys that lead to each column
    files: tuple[str, ...] = ()  # in an export, the file of each row


class Grid(NamedTuple):
    """A grid holds a file's rows that are not empty, trimmed, before the header is known.

    `lines` and `delimiter` are those of a text file, and empty for a workbook.
    """

    rows: list[Row]
    faults: list[tuple[int, Fault]]
    lines: Sequence[str] = ()
    delimiter: str = ""


def trimmed(cell: str) -> str:
    """Strip white space, also the zero-width kinds that come with pasted text."""
    cell = cell.strip()
    return cell if cell.isascii() else cell.strip("\u200b\u2060\ufeff \xa0\t\n")
