"""A flag column can keep back one field of a row, such as its picture or its place."""

from collections.abc import Sequence

from predella.read.sheets import Row
from predella.read.tables.columns import Column


def without_withheld_fields(
    columns: Sequence[Column], rows: list[Row]
) -> tuple[list[Column], list[Row]]:
    """Empty the cells that a flag for one field keeps back, and return the other columns."""
    flags = [c for c in columns if c.is_flag and c.target.path != ("draft",)]
    others = [column for column in columns if column not in flags]
    for flag in flags:
        hidden = {c.position for c in others if c.target.path[0] == flag.target.path[0]}
        rows = [_emptied(row, hidden) if flag.withholds(row.cells) else row for row in rows]
    return others, rows


def rows_without_media(columns: Sequence[Column], rows: Sequence[Row]) -> set[int]:
    """Return the positions of the rows whose media a flag keeps back."""
    flags = [c for c in columns if c.is_flag and c.target.path[0] == "media"]
    return {n for flag in flags for n, row in enumerate(rows) if flag.withholds(row.cells)}


def _emptied(row: Row, positions: set[int]) -> Row:
    return Row(row.line, tuple("" if n in positions else c for n, c in enumerate(row.cells)))
