"""Read the cell metadata of a worksheet in an .xls file."""

import io

import xlrd  # type: ignore[import-untyped]

from predella.read.sheets.cell_metadata import CellMetadata


def xls_metadata(data: bytes, name: str) -> CellMetadata:
    """Return the metadata of the named worksheet."""
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),  # it prints its remarks otherwise
    )
    sheet = book.sheet_by_name(name)
    metadata = CellMetadata()
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                metadata.errors[row, column] = xlrd.error_text_from_code.get(cell.value, "#N/A")
            elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                if style and style.format_str:
                    metadata.formats[row, column] = style.format_str
    for top, below, left, _ in sheet.merged_cells:
        metadata.merged_down[top, left] = below - 1
    return metadata
