"""Read the bytes of a text table or a workbook into a `Sheet`."""

from predella.read.sheets.delimited import read_delimited
from predella.read.sheets.layout import extract_table
from predella.read.sheets.limits import unpacked_bytes
from predella.read.sheets.model import IsKnown, Sheet, SheetOptions

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NO_OPTIONS = SheetOptions()


def sheet_of(
    data: bytes, options: SheetOptions = _NO_OPTIONS, is_known: IsKnown = lambda _: False
) -> Sheet:
    """Read a table, or raise `Unreadable`.

    `is_known` tells whether a text is a recognised column name, which helps to find the header.
    """
    data = unpacked_bytes(data)
    # The content decides: collection systems export text as .xls, and people rename workbooks.
    if data.startswith(_WORKBOOK_SIGNATURES):
        from predella.read.sheets.workbook import read_workbook  # most projects have none

        grid = read_workbook(data, options.sheet)
    else:
        grid = read_delimited(data, options, is_known)
    return extract_table(grid, options, is_known)
