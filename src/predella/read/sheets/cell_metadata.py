"""What calamine, which reads only values, does not tell about a worksheet."""

from dataclasses import dataclass, field

from predella.problems import Unreadable
from predella.read.sheets.limits import MAX_CELLS

Position = tuple[int, int]  # row and column, from 0


@dataclass(slots=True)
class CellMetadata:
    """The number formats, errors, unsaved formulas and merges of one worksheet's cells."""

    formats: dict[Position, str] = field(default_factory=dict)  # as Excel writes them
    errors: dict[Position, str] = field(default_factory=dict)  # such as #N/A
    uncalculated: set[Position] = field(default_factory=set)
    merged_down: dict[Position, int] = field(default_factory=dict)  # to the last row


def column_letters(column: int) -> str:
    """Return a spreadsheet's name for a column: A for 0, AA for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def refuse_oversize_sheet(rows: int, columns: int) -> None:
    """Raise `Unreadable` if the rectangle around a worksheet's cells is too large."""
    if rows * columns > MAX_CELLS:
        raise Unreadable(
            "table-too-large",
            f"a worksheet reaches to row {rows} and column {column_letters(columns - 1)}, "
            f"which makes more than {MAX_CELLS:,} cells",
            "delete stray cells far from the table, or split it into several files",
        )
