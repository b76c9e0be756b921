"""Report cells that show a spreadsheet's error, such as #N/A, in place of a value."""

import re

from predella.problems import Fault, warning
from predella.read.sheets.cell_metadata import column_letters
from predella.read.sheets.model import Grid, Row

# As spreadsheets in five languages write them into a text file. The list is model-made.
_ERROR = re.compile(
    r"#(?:N/[ABD]|NV|[¡¿]?(?:DIV/0|DEEL/0|VALUE|WAARDE|WERT|VALEUR|VALOR|REF|VERW|BEZUG"
    r"|NAME|NAAM|NOM|NOMBRE|NUM|GETAL|ZAHL|NULL)[!?])"
)


def error_cell(row: int, column: int, shown: str) -> Fault:
    """Return the warning for such a cell. Rows and columns count from 0."""
    return warning(
        "table-cell-error",
        f"cell {column_letters(column)}{row + 1} shows the error {shown}, and was read as empty",
        "correct the formula, or type the value",
    )


def empty_error_cells(text: str, grid: Grid) -> None:
    """Empty the error cells of a text table that was saved from a spreadsheet, with a warning."""
    if not _ERROR.search(text):
        return
    rows = []
    for line, cells in grid.rows:
        errors = [i for i, cell in enumerate(cells) if cell[:1] == "#" and _ERROR.fullmatch(cell)]
        grid.faults.extend((line, error_cell(line - 1, i, cells[i])) for i in errors)
        kept = tuple("" if i in errors else c for i, c in enumerate(cells)) if errors else cells
        if any(kept):
            rows.append(Row(line, kept))
    grid.rows[:] = rows
