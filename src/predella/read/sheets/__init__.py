"""Read a table file, as people save it, into a clean header and rows of text.

`delimited` and `workbook` each turn a file into a `Grid`; `layout` finds the table in the grid.
Nothing here knows about record fields.
"""

from predella.read.sheets.layout import is_unnamed
from predella.read.sheets.model import Row, Sheet, SheetOptions
from predella.read.sheets.reading import sheet_of
from predella.read.sheets.recognising import holds_table

__all__ = [
    "Row",
    "Sheet",
    "SheetOptions",
    "holds_table",
    "is_unnamed",
    "sheet_of",
]
