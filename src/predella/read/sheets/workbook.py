"""Read one worksheet of an Excel or OpenDocument workbook."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from predella.problems import Fault, Unreadable, quoted, warning
from predella.read.sheets.cell_metadata import CellMetadata, column_letters
from predella.read.sheets.cells import cell_text
from predella.read.sheets.error_cells import error_cell
from predella.read.sheets.headers import count_filled
from predella.read.sheets.limits import refuse_oversize
from predella.read.sheets.model import MAPPING_FILE, Grid, Row
from predella.read.sheets.ods import ods_metadata
from predella.read.sheets.xlsx import xlsx_metadata

# The name of the stream in which Office keeps an encrypted .xlsx file.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_workbook(data: bytes, wanted: str | None) -> Grid:
    """Read the worksheet named `wanted`, or else the first visible one that holds a table."""
    with _failures_explained(data):
        metadata_of = _metadata_reader(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = ((name, _grid(book, name, metadata_of(name))) for name in _names(book, wanted))
        filled = {name: grid for name, grid in grids if grid.rows}
    if not filled:
        return Grid([], [])
    name = next((name for name, grid in filled.items() if _is_table(grid)), next(iter(filled)))
    grid = filled.pop(name)
    if filled:
        grid.faults.append((1, _several_sheets(name, list(filled))))
    return grid


def _is_table(grid: Grid) -> bool:
    """Tell a table from a cover sheet, which has a few lines of text and nothing beside them."""
    if len(grid.rows) > 20:
        return True
    return sum(count_filled(row.cells) > 1 for row in grid.rows) > 1


@contextmanager
def _failures_explained(data: bytes) -> Iterator[None]:
    try:
        yield
    except (Unreadable, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as failure:  # a panic in calamine's Rust is not an `Exception`
        if isinstance(failure, PasswordError) or _ENCRYPTED in data:
            message = "the workbook is protected by a password"
            hint = "save a copy without the password"
        else:
            message = "the workbook is damaged, or is not a spreadsheet"
            hint = "open it in a spreadsheet program and save it again as .xlsx or CSV"
        raise Unreadable("table-unreadable", message, hint) from failure


def _metadata_reader(data: bytes) -> Callable[[str], CellMetadata]:
    """Return a function that gives a worksheet's metadata by its name.

    It must be called before calamine reads that worksheet, because it refuses what is too large.
    """
    if not data.startswith(b"PK"):
        from predella.read.sheets.xls import xls_metadata  # xlrd serves this format alone

        return partial(xls_metadata, data)
    archive = ZipFile(io.BytesIO(data))
    refuse_oversize(sum(m.file_size for m in archive.infolist() if m.filename.endswith(".xml")))
    if "content.xml" in archive.namelist():
        return ods_metadata(archive).__getitem__
    return partial(xlsx_metadata, archive)


def _names(book: CalamineWorkbook, wanted: str | None) -> list[str]:
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if not wanted:
        return [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    for sheet in sheets:
        if sheet.name.strip().casefold() == wanted.strip().casefold():
            return [sheet.name]
    raise Unreadable(
        "table-option",
        f"the workbook has no worksheet {quoted(wanted)}",
        f"in {MAPPING_FILE}, set `sheet` to one of {', '.join(quoted(s.name) for s in sheets)}",
    )


def _grid(book: CalamineWorkbook, name: str, metadata: CellMetadata) -> Grid:
    values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    texts = [[cell_text(value) if value != "" else "" for value in row] for row in values]

    def holds(row: int, column: int) -> bool:
        return row < len(texts) and column < len(texts[row]) and texts[row][column] != ""

    for (row, column), code in metadata.formats.items():
        if holds(row, column):
            texts[row][column] = cell_text(values[row][column], code)
    faults = []
    for (row, column), shown in metadata.errors.items():
        faults.append((row + 1, error_cell(row, column, shown)))
        if holds(row, column):
            texts[row][column] = ""
    for row, column in sorted(metadata.uncalculated):
        if not holds(row, column):
            faults.append((row + 1, _uncalculated(row, column)))
    # A cell that is merged down several rows is seen in each of them.
    for (top, column), bottom in metadata.merged_down.items():
        if not holds(top, column):
            continue
        for cells in texts[top + 1 : bottom + 1]:
            if any(cells):
                cells[column] = texts[top][column]
    return Grid([Row(i + 1, tuple(cells)) for i, cells in enumerate(texts) if any(cells)], faults)


def _several_sheets(name: str, others: list[str]) -> Fault:
    return warning(
        "table-several-sheets",
        f"only the worksheet {quoted(name)} was read, not {', '.join(map(quoted, others))}",
        f"name the right one with `sheet` in {MAPPING_FILE}; "
        "to publish several, save each as a file of its own",
    )


def _uncalculated(row: int, column: int) -> Fault:
    return warning(
        "table-cell-error",
        f"cell {column_letters(column)}{row + 1} holds a formula with no saved result, "
        "and was read as empty",
        "open the workbook in a spreadsheet program and save it again",
    )
