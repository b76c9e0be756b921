"""A table file as people save it, read into a clean header and rows of text.

`delimited` and `workbook` each turn a file into a `Grid`; `layout` finds the table in the grid.
Nothing here knows about record fields.
"""

from predella.read.sheets.model import Row, Sheet, SheetOptions
from predella.read.sheets.reading import is_sheet, sheet_of

__all__ = ["Row", "Sheet", "SheetOptions", "is_sheet", "sheet_of"]
