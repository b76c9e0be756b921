"""Read the cell metadata of an .ods file, which stores the text that each cell shows."""

import re
from xml.parsers import expat
from zipfile import ZipFile

from predella.patterns import lazy_pattern
from predella.read.sheets.cell_metadata import CellMetadata, refuse_oversize_sheet

_CELLS = ("table-cell", "covered-table-cell")
_NUMBER = lazy_pattern(r"([^0-9-]*)-?([0-9]+)(?:[.,]([0-9]+))?([^0-9]*)")
_ERROR = lazy_pattern(r"#[A-Z/0]+[!?]?|Err:[0-9]+")


def ods_metadata(archive: ZipFile) -> dict[str, CellMetadata]:
    """Return the metadata of every worksheet by its name, and refuse one that is too large."""
    scanner = _OdsScanner()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = scanner.start
    parser.EndElementHandler = scanner.end
    parser.CharacterDataHandler = scanner.text
    with archive.open("content.xml") as file:
        parser.ParseFile(file)
    return scanner.sheets


def _format_showing(shown: str, cell: dict[str, str]) -> str | None:
    """Return the Excel format that gives `shown`, so that one rule renders all workbooks."""
    date = cell.get("date-value")
    if date:
        numbers = re.findall("[0-9]+", shown)
        if shown == date[:4]:
            return "yyyy"
        has_month_name = any(map(str.isalpha, shown))
        is_year_and_month = date[:4] in numbers and len(numbers) == (1 if has_month_name else 2)
        return "yyyy-mm" if is_year_and_month else None
    found = _NUMBER.fullmatch(shown)
    if not found or "value" not in cell:
        return None
    before, whole, decimals, after = found.groups("")
    places = "." + "0" * len(decimals) if decimals else ""
    if cell.get("value-type") == "percentage":
        return f"0{places}%"
    # Not so where the mark groups thousands, or a narrow column has cut the number short.
    if float(f"{whole}.{decimals}") != abs(float(cell["value"])):
        return None
    digits = "0" * len(whole) + places
    return f'"{before}"{digits}"{after}"'


class _OdsScanner:
    """Collects cell metadata from the XML parser's events, without building a tree."""

    def __init__(self) -> None:
        self.sheets: dict[str, CellMetadata] = {}
        self._sheet = CellMetadata()
        self._row = self._column = self._columns = 0
        self._row_repeats = 1
        self._cell: dict[str, str] = {}
        self._shown: list[str] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        """Handle the start of an XML element."""
        name = name.rpartition(":")[2]
        if name not in ("table", "table-row", *_CELLS):
            return
        local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        if name == "table":
            self._sheet = self.sheets[local.get("name", "")] = CellMetadata()
            self._row = self._columns = 0
        elif name == "table-row":
            self._column, self._row_repeats = 0, int(local.get("number-rows-repeated", 1))
        else:
            self._cell, self._shown = local, []

    def text(self, text: str) -> None:
        """Handle the text within an element."""
        self._shown.append(text)

    def end(self, name: str) -> None:
        """Handle the end of an XML element."""
        name = name.rpartition(":")[2]
        if name == "table-row":
            self._row += self._row_repeats
        elif name == "annotation":
            self._shown = []  # a comment, which comes before the cell's own text
        elif name in _CELLS:
            repeats = int(self._cell.get("number-columns-repeated", 1))
            if "value-type" in self._cell:
                self._note_cell(repeats)
            self._column += repeats

    def _note_cell(self, repeats: int) -> None:
        self._columns = max(self._columns, self._column + repeats)
        refuse_oversize_sheet(self._row + self._row_repeats, self._columns)
        spanned = self._cell.get("number-rows-spanned")
        if spanned:
            self._sheet.merged_down[self._row, self._column] = self._row + int(spanned) - 1
        shown = "".join(self._shown).strip()
        is_error = "formula" in self._cell and _ERROR.fullmatch(shown)
        note = shown if is_error else _format_showing(shown, self._cell)
        if note:
            notes = self._sheet.errors if is_error else self._sheet.formats
            for row in range(self._row, self._row + self._row_repeats):
                for column in range(self._column, self._column + repeats):
                    notes[row, column] = note
