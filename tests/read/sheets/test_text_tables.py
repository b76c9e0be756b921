import contextlib
import gzip

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support.tables import read_sheet

from predella.problems import Unreadable
from predella.read.readers.registry import SPREADSHEETS, readers_for
from predella.read.sheets import SheetOptions, is_unnamed, limits
from predella.read.sources import is_among_records

CLEAN = 'id,title,maker\n0123,Jar,"Peña, J"\nA-2,"Two\nlines",\nA-3,Cup,Smith\n'
HEADER = ("id", "title", "maker")
ROWS = [("0123", "Jar", "Peña, J"), ("A-2", "Two\nlines", ""), ("A-3", "Cup", "Smith")]


def delimited(mark):
    return CLEAN.replace(",", mark).replace(f"{mark} J", ", J")


@pytest.fixture
def read(tmp_path):
    def read(content, known=(), **options):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_sheet(path, SheetOptions(**options), lambda name: name in known)

    return read


def cells(sheet):
    return [row.cells for row in sheet.rows]


def faults(sheet):
    return [(line, fault.severity, fault.code) for line, fault in sheet.faults]


def test_rows_know_the_line_on_which_they_start(read):
    sheet = read(CLEAN)
    assert sheet[:4] == (HEADER, 1, list(zip([2, 3, 5], ROWS, strict=True)), [])


SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Excel's Unicode text": delimited("\t").replace("\n", "\r\n").encode("utf-16"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "gzip": gzip.compress(CLEAN.encode()),
    "semicolons": delimited(";"),
    "tabs": delimited("\t"),
    "pipes": delimited("|"),
    "sep line": "sep=^\n" + delimited("^"),
    "empty rows": "\n,,\n" + CLEAN.replace("A-3", " \n,,\nA-3") + ",,\n\n",
    "empty columns": ',id,title,,maker,,\n,0123,Jar,,"Peña, J",,\n,A-2,"Two\nlines",,,,\n'
    ",A-3,Cup,,Smith,,\n",
    "delimiter after each row": 'id,title,maker\n0123,Jar,"Peña, J",\nA-2,"Two\nlines",,\n'
    "A-3,Cup,Smith,\n",
    "short row": CLEAN.replace('lines",', 'lines"'),
    "padding": CLEAN.replace("Jar", " \xa0Jar\u200b\t").replace("title", " title "),
    "space before a quote": CLEAN.replace(',"', ', "'),
    "space after a quote": CLEAN.replace('J"', 'J" ').replace('lines"', 'lines"  '),
    "tab before a quote": CLEAN.replace(',"', ',\t"'),
    "text formula": CLEAN.replace("0123", '="0123"'),
    "quoted text formula": CLEAN.replace("0123", '"=""0123"""'),
    "FileMaker's line break": CLEAN.replace("Two\n", "Two\v"),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("known", [(), HEADER])
def test_each_way_of_saving_gives_the_clean_table(read, way, known):
    sheet = read(SAVED[way], known)
    assert (sheet.header, cells(sheet), sheet.faults) == (HEADER, ROWS, [])


REPAIRED = {
    "Windows-1252": (CLEAN.encode("cp1252"), 2, "encoding-guessed"),
    "title": ("Objects\n" + CLEAN, 1, "table-title-rows"),
    "padded titles": ("Objects,,\nExported,2024-01-31,\n,,\n" + CLEAN, 1, "table-title-rows"),
    "title with a comma": ("Objects, by number\n" + CLEAN, 1, "table-title-rows"),
    "title over semicolons": ("Objects, all, new\n" + delimited(";"), 1, "table-title-rows"),
    "title that is a column name": ("title\n\n" + CLEAN, 1, "table-title-rows"),
    "repeated header": (CLEAN.replace("A-3", "id,title,maker\nA-3"), 5, "table-row-skipped"),
    "units": (CLEAN.replace("0123", ",-,(cm)\n0123"), 2, "table-row-skipped"),
    "rule": (CLEAN.replace("0123", "--,-----,---\n0123"), 2, "table-row-skipped"),
    "total": (CLEAN + "Total,3,\n", 6, "table-row-skipped"),
    "error cell": (CLEAN.replace('lines",', 'lines",#DIV/0!'), 3, "table-cell-error"),
    "one stray delimiter": (CLEAN.replace("Smith", "Smith,"), 5, "table-long-row"),
}


@pytest.mark.parametrize("way", REPAIRED)
@pytest.mark.parametrize("known", [(), HEADER])
def test_a_repair_gives_the_clean_table_and_a_warning(read, way, known):
    content, line, code = REPAIRED[way]
    sheet = read(content, known)
    assert (sheet.header, cells(sheet), faults(sheet)) == (HEADER, ROWS, [(line, "warning", code)])


def test_the_warning_says_which_title_rows_were_skipped(read):
    sheet = read("Objects\nSecond floor\n\n" + CLEAN)
    ((_, fault),) = sheet.faults
    assert sheet.header_line == 4
    assert fault.message.startswith('rows 1 to 2 were skipped as a title ("Objects")')
    assert "`header_row: 4`" in fault.hint


def test_known_names_find_the_header_under_a_title_of_full_width(read):
    assert read("Objects,of the,museum\n" + CLEAN, HEADER).header == HEADER


def test_a_known_word_in_the_data_is_not_the_header(read):
    assert read("nr,kind\na,title\nb,cover\n", ["title"]).header == ("nr", "kind")


def test_options_overrule_every_guess(read):
    content = "a~b~c\n" + delimited("~")
    sheet = read(content.encode("cp850"), encoding="cp850", delimiter="~", header_row=2)
    assert (sheet.header, cells(sheet), sheet.faults) == (HEADER, ROWS, [])


def test_a_table_without_a_header_is_noticed_and_can_be_given_one(read):
    content = CLEAN.partition("\n")[2]
    assert faults(read(content)) == [(1, "warning", "table-no-header")]
    sheet = read(content, header=HEADER)
    assert (sheet.header, cells(sheet), sheet.faults) == (HEADER, ROWS, [])


@pytest.mark.parametrize("options", [{"header_row": 9}, {"header_row": 0}, {"delimiter": "ab"}])
def test_an_impossible_option_is_named(read, options):
    with pytest.raises(Unreadable) as raised:
        read(CLEAN, **options)
    assert f"`{next(iter(options))}`" in raised.value.fault.message


def test_marks_inside_cells_are_not_taken_for_the_delimiter(read):
    sheet = read("id;size, cm\n1;1,5|2,5|3\n2;4,5|6\n")
    assert cells(sheet) == [("1", "1,5|2,5|3"), ("2", "4,5|6")]


@pytest.mark.parametrize("known", [(), ["title"]])
def test_one_column_is_not_split(read, known):
    sheet = read("title\nJar\nCup, blue\nBowl\n", known)
    assert (sheet.header, cells(sheet)) == (("title",), [("Jar",), ("Cup, blue",), ("Bowl",)])


@pytest.mark.parametrize("row", ["A-1,Jar,Smith, J", "A-1,Smith, J,"])
@pytest.mark.parametrize("others", ["", "A-2,Cup,Jones\n"])
def test_a_ragged_row_is_an_error_that_names_the_extra_cell(read, row, others):
    sheet = read(f"id,title,maker\n{row}\n{others}")
    assert faults(sheet) == [(2, "error", "table-ragged-row")]
    assert '"A-1"' in sheet.faults[0][1].message
    assert 'the extra cell is "J"' in sheet.faults[0][1].message
    assert [row.cells[0] for row in sheet.rows] == (["A-2"] if others else [])


@pytest.mark.parametrize("later", ["Cup", '"Cup"'])
def test_an_unclosed_quote_costs_only_its_own_row(read, later):
    sheet = read(f'id,title\n1,"Jar\n2,Bowl\n3,{later}\n')
    assert faults(sheet) == [(2, "error", "table-quote")]
    assert sheet.rows == [(3, ("2", "Bowl")), (4, ("3", "Cup"))]


def test_rows_between_two_stray_quotes_are_reported(read):
    sheet = read('id,title,maker\n1,"Jar,A\n2,Bowl,B\n3,Ruler 12",C\n')
    assert faults(sheet) == [(2, "warning", "table-quote")]
    assert "line 4" in sheet.faults[0][1].message


def test_prose_over_several_lines_is_not_taken_for_rows(read):
    assert read('id,note\n1,"Paris, 1900\nLondon, 1920\nRome, 1930"\n').faults == []


@pytest.mark.parametrize(
    ("typed", "cell"),
    [
        ('12" ruler', '12" ruler'),
        ('"Sunflowers" after Van Gogh', '"Sunflowers" after Van Gogh'),
        ('"a ""big"" jar"', 'a "big" jar'),
        ('"a \\"big\\" jar, blue"', 'a "big" jar, blue'),
    ],
)
def test_quotation_marks_inside_a_cell_are_kept(read, typed, cell):
    sheet = read(f"id,title\n1,{typed}\n2,Cup")
    assert (cells(sheet), sheet.faults) == ([("1", cell), ("2", "Cup")], [])


def test_a_very_long_cell_is_read(read):
    assert cells(read(f'id,note\n1,"{"word " * 400_000}."\n')) == [("1", "word " * 400_000 + ".")]


def test_unnamed_columns_get_their_number_and_repeated_names_stay(read):
    assert read("id,,maker,maker\n1,x,A,B\n").header == ("id", "column 2", "maker", "maker")


@pytest.mark.parametrize("content", ["", "id,title\n", "id,title\n,\n\n"])
def test_a_table_without_rows_is_a_warning(read, content):
    assert faults(read(content)) == [(1, "warning", "table-empty")]


def test_a_last_column_without_a_name_is_a_warning(read):
    sheet = read("id,title\nA-1,Jar,shelf 4\nA-2,Cup,\nA-3,Bowl,shelf 9\n", HEADER)
    assert faults(sheet) == [(1, "warning", "table-unnamed-column")]
    assert sheet.header == ("id", "title", "column 3")
    assert list(filter(is_unnamed, sheet.header)) == ["column 3"]
    assert cells(sheet)[:2] == [("A-1", "Jar", "shelf 4"), ("A-2", "Cup", "")]


def test_a_row_that_runs_past_the_unnamed_column_is_an_error(read):
    sheet = read("id,title\n1,Jar,a\n2,Cup,blue,b\n3,Bowl,c\n4,Dish,d\n")
    assert faults(sheet)[1:] == [(3, "error", "table-ragged-row")]
    assert [row[0] for row in cells(sheet)] == ["1", "3", "4"]


def test_a_cell_that_is_split_in_every_row_is_no_unnamed_column(read):
    sheet = read("id,maker,title\n1,Smith, J,Jar\n2,Jones, K,Cup\n")
    assert faults(sheet) == [(line, "error", "table-ragged-row") for line in (2, 3)]


def test_rows_longer_than_the_header_of_the_mapping_are_errors(read):
    sheet = read("1,900,Jar\n2,750,Cup\n", header=("id", "title"))
    assert faults(sheet) == [(line, "error", "table-ragged-row") for line in (1, 2)]


@pytest.mark.parametrize(
    "content", ["a,b,c\n" + "1,,\n" * 40, "a," * 20 + "b\n" + "1,2\n" * 9], ids=["full", "short"]
)
def test_a_table_of_too_many_cells_is_refused(read, monkeypatch, content):
    monkeypatch.setattr(limits, "MAX_CELLS", 100)
    with pytest.raises(Unreadable, match="more than 100 cells"):
        read(content)


def test_commas_in_cells_and_empty_rows_do_not_count_towards_the_limit(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 100)
    assert len(read(f'a,b\n1,"{"x, " * 200}"\n' + ",\n" * 200).rows) == 1


@pytest.mark.parametrize(
    "content",
    [gzip.compress(CLEAN.encode())[:-9], b"PK\x03\x04junk", "<!DOCTYPE html>\n<p>Sign in"],
    ids=["cut gzip", "cut zip", "web page"],
)
def test_what_is_no_table_is_refused(read, content):
    with pytest.raises(Unreadable, match="table-unreadable"):
        read(content)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(Unreadable, match="cannot be opened"):
        read_sheet(tmp_path / "missing.csv")


def test_unpacking_stops_at_the_limit(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_MB", 1)
    with pytest.raises(Unreadable, match="larger than 1 MB"):
        read(gzip.compress(b"a,b\n" * 300_000))


def test_tables_are_known_by_their_suffix():
    def is_sheet(name):
        return SPREADSHEETS in readers_for(name, None)

    assert all(map(is_sheet, ["a.csv", "A.TSV", "a.tab.gz", "a.Xlsx", "a.xlsm", "a.xls", "a.ods"]))
    assert not any(map(is_sheet, ["a.txt", "a.gz", "a.map.yaml", "csv"]))
    assert not is_among_records("content/objects/~$a.xlsx")


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text('a1,;\t"\n =\\'))
def test_any_text_gives_rows_as_long_as_the_header(read, text):
    with contextlib.suppress(Unreadable):
        sheet = read(text, ["a"])
        assert all(len(row.cells) == len(sheet.header) for row in sheet.rows)
