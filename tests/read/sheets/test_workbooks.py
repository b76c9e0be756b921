import gzip
from datetime import date, datetime, time, timedelta
from pathlib import Path

import openpyxl
import pytest
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P
from support.tables import read_sheet

from predella.problems import Unreadable
from predella.read.sheets import SheetOptions

HEADER = ("id", "number", "maker", "date", "year", "note")
ROWS = [(2, ("00123", "2006.10", "Peña", "1901-04-03", "1950", ""))]


@pytest.fixture
def book():
    return openpyxl.Workbook()


@pytest.fixture
def read(book, tmp_path):
    def read(*rows, **options):
        for row in rows:
            book.active.append(row)
        book.save(tmp_path / "table.xlsx")
        return read_sheet(tmp_path / "table.xlsx", SheetOptions(**options))

    return read


def write_xlsx(path):
    book = openpyxl.Workbook()
    book.active.append(HEADER)
    book.active.append([123, 2006.1, " Peña\xa0", date(1901, 4, 3), date(1950, 1, 1), "#N/A"])
    for cell, code in {"A2": "00000", "B2": "0.00", "D2": "d/m/yyyy", "E2": "yyyy"}.items():
        book.active[cell].number_format = code
    book.save(path)


def write_ods(path):
    values = [
        ("00123", {"valuetype": "float", "value": 123}),
        ("2006,10", {"valuetype": "float", "value": 2006.1}),
        ("Peña", {"valuetype": "string"}),
        ("3 Apr 1901", {"valuetype": "date", "datevalue": "1901-04-03"}),
        ("1950", {"valuetype": "date", "datevalue": "1950-01-01"}),
        ("#N/A", {"valuetype": "string", "stringvalue": "", "formula": "of:=NA()"}),
    ]
    table = Table(name="Objects")
    for cells in ([(name, {"valuetype": "string"}) for name in HEADER], values):
        row = TableRow()
        for shown, attributes in cells:
            cell = TableCell(**attributes)
            cell.addElement(P(text=shown))
            row.addElement(cell)
        table.addElement(row)
    # LibreOffice ends a formatted sheet like this.
    rest = TableRow(numberrowsrepeated=1_048_000)
    rest.addElement(TableCell(numbercolumnsrepeated=1024))
    table.addElement(rest)
    document = OpenDocumentSpreadsheet()
    document.spreadsheet.addElement(table)
    document.save(str(path))


def write_xls(path):
    """The cells of `write_xlsx`, saved once with xlwt."""
    path.write_bytes(Path(__file__).with_name("formats.xls").read_bytes())


def write_gzipped(path):
    write_xlsx(path)
    path.write_bytes(gzip.compress(path.read_bytes()))


WRITERS = {
    "table.xlsx": write_xlsx,
    "table.xlsm": write_xlsx,
    "table.ods": write_ods,
    "table.xls": write_xls,
    "table.xlsx.gz": write_gzipped,
    "renamed.csv": write_xlsx,
}


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_gives_what_a_person_sees(tmp_path, name):
    WRITERS[name](tmp_path / name)
    sheet = read_sheet(tmp_path / name)
    assert (sheet.header, sheet.rows) == (HEADER, ROWS)
    ((line, fault),) = sheet.faults
    assert (line, fault.severity, fault.code) == (2, "warning", "table-cell-error")
    assert "F2 shows the error #N/A" in fault.message


@pytest.mark.parametrize("name", WRITERS)
def test_a_workbook_that_is_cut_off_is_refused(tmp_path, name):
    path = tmp_path / name
    WRITERS[name](path)
    path.write_bytes(path.read_bytes()[:700])
    with pytest.raises(Unreadable, match="damaged"):
        read_sheet(path)


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1901.0, "General", "1901"),
        (0.1 + 0.2, "General", "0.3"),
        (1e21, "General", "1000000000000000000000"),
        (1e-7, "0.00E+00", "0.0000001"),
        (-2.5, "0.00;[Red]-0.00", "-2.50"),
        (2.675, "0.00", "2.68"),
        (0.5, "0.0#", "0.5"),
        (1234567, "#,##0", "1234567"),
        (0.25, "0%", "25%"),
        (42, '"INV-"0000', "INV-0042"),
        (12345, "000\\-000", "012-345"),
        (31.5, '0.0" cm"', "31.5 cm"),
        (1200, "#,##0.00\\ [$€-407]", "1200.00 €"),
        (11.875, "# ?/?", "11.875"),
        (123, "@", "123"),
        (True, "General", "TRUE"),
        (date(1901, 4, 3), "mm-dd-yy", "1901-04-03"),
        (date(1900, 1, 15), "yyyy-mm-dd", "1900-01-15"),
        (date(1901, 4, 1), "mmm-yy", "1901-04"),
        (datetime(1901, 4, 3, 12, 30), "yyyy-mm-dd h:mm", "1901-04-03T12:30:00"),
        (datetime(1901, 4, 3, 12, 30), "yyyy-mm-dd", "1901-04-03"),
        (time(0, 12, 30), "h:mm:ss", "00:12:30"),
        (timedelta(hours=26, seconds=5), "[h]:mm:ss", "26:00:05"),
        ("Two\r\nlines", "General", "Two\nlines"),
        ("Two_x000D_\nlines", "General", "Two\nlines"),
        ("Pen\u0303a", "General", "Peña"),
    ],
)
def test_a_cell_becomes_text(book, read, value, code, text):
    book.active.append(["id", "value"])
    book.active.append(["a", value])
    book.active["B2"].number_format = code
    sheet = read()
    assert (sheet.rows, sheet.faults) == ([(2, ("a", text))], [])


def test_rows_keep_the_spreadsheets_numbers_under_a_title(read):
    sheet = read([], [None, "Objects"], [], [None, "id", "title"], [None, "a", "Jar"])
    assert (sheet.header, sheet.header_line) == (("id", "title"), 4)
    assert sheet.rows == [(5, ("a", "Jar"))]
    assert [(line, fault.code) for line, fault in sheet.faults] == [(2, "table-title-rows")]


def test_a_formula_without_a_saved_result_is_reported(read):
    sheet = read(["id", "title"], ["a", "=1+1"])
    assert [(line, fault.code) for line, fault in sheet.faults] == [(2, "table-cell-error")]


def test_a_cell_merged_down_holds_for_each_row(book, read):
    for row in (["id", "maker"], ["a", "Smith"], ["b"]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    assert [row.cells for row in read().rows] == [("a", "Smith"), ("b", "Smith")]


def test_the_first_table_is_read_and_the_others_are_named(book, read):
    book.active.append(["Read this first"])
    for name in ("Empty", "Hidden", "Objects", "Makers"):
        sheet = book.create_sheet(name)
        for row in [] if name == "Empty" else [["id", "name"], ["a", name]]:
            sheet.append(row)
    book["Hidden"].sheet_state = "hidden"
    sheet = read()
    ((_, fault),) = sheet.faults
    assert sheet.rows == [(2, ("a", "Objects"))]
    assert fault.message == 'only the worksheet "Objects" was read, not "Sheet", "Makers"'
    assert "`sheet`" in fault.hint
    assert read(sheet="makers")[2:4] == ([(2, ("a", "Makers"))], [])
    with pytest.raises(Unreadable, match='"Objects", "Makers"'):
        read(sheet="People")


def test_a_stray_cell_in_the_far_corner_is_refused_before_it_fills_the_memory(book, read):
    book.active["A1"] = "id"
    book.active["XFD1048576"] = "x"
    with pytest.raises(Unreadable, match="row 1048576 and column XFD"):
        read()


def test_an_empty_workbook_is_a_warning(read):
    assert [fault.code for _, fault in read().faults] == ["table-empty"]


def test_text_exported_as_xls_is_read_as_text(tmp_path):
    (tmp_path / "export.xls").write_text("id\ttitle\na\tJar\n")
    assert read_sheet(tmp_path / "export.xls").rows == [(2, ("a", "Jar"))]
