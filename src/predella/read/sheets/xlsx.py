"""Read the cell metadata of a worksheet in an .xlsx file."""

import posixpath
from functools import lru_cache
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from predella.read.sheets.cell_metadata import CellMetadata, Position, refuse_oversize_sheet

# The formats that a file need not spell out, where they differ from our plain rendering.
_BUILT_IN = {
    **{"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"},
    **{"14": "m/d/yy", "15": "d-mmm-yy", "17": "mmm-yy"},
}


def xlsx_metadata(archive: ZipFile, sheet: str) -> CellMetadata:
    """Return the metadata of the named worksheet, or refuse it if it is too large."""
    book = _target(archive, "", "officeDocument")
    if book is None or not book.endswith(".xml"):
        return CellMetadata()
    entry = next(e for e in _tree(archive, book).iterfind(".//{*}sheet") if e.get("name") == sheet)
    relation = next(value for key, value in entry.items() if key.endswith("}id"))
    styles = _target(archive, book, "styles") or ""
    scanner = _XlsxScanner(_formats(_tree(archive, styles)) if styles in archive.namelist() else {})
    with archive.open(_target(archive, book, relation) or "") as file:
        scanner.parser.ParseFile(file)
    refuse_oversize_sheet(scanner.rows, scanner.columns)
    return scanner.metadata


def _tree(archive: ZipFile, name: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(name))


def _target(archive: ZipFile, part: str, id_or_type: str) -> str | None:
    """Return the name in the archive of the file that `part` refers to."""
    folder, name = posixpath.split(part)
    for relation in _tree(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if id_or_type in (relation.get("Id"), relation.get("Type", "").rpartition("/")[2]):
            return posixpath.normpath(posixpath.join(folder, relation.attrib["Target"])).lstrip("/")
    return None


def _formats(styles: ElementTree.Element) -> dict[str, str]:
    """Return the number formats by the index of the cell style that has them."""
    codes = _BUILT_IN | {
        entry.attrib["numFmtId"]: entry.attrib["formatCode"]
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = [codes.get(style.get("numFmtId", "")) for style in styles.iterfind("{*}cellXfs/{*}xf")]
    return {str(index): code for index, code in enumerate(used) if code}


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not letters:
        return -1
    return (_column(letters[:-1]) + 1) * 26 + ord(letters[-1].upper()) - ord("A")


def _position(reference: str) -> Position:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _XlsxScanner:
    """Streams through a worksheet, which can be too large to hold as a tree."""

    def __init__(self, formats: dict[str, str]) -> None:
        self.metadata = CellMetadata()
        self.rows = self.columns = 0
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self._formats = formats
        self._row = self._column = -1
        self._cell: dict[str, str] = {}

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name == "c":
            self.parser.CharacterDataHandler = None
            self._cell = attributes
            if "r" in attributes:
                self._row, self._column = _position(attributes["r"])
            else:
                self._column += 1
        elif name in ("v", "is"):
            self._start_value()
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif name == "f" and self._cell.get("t", "n") == "n":
            self.metadata.uncalculated.add((self._row, self._column))
        elif name == "sheetData" or name == "extLst":
            self._cell = {"t": "none"}  # validation rules have formulas too
        elif name == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.metadata.merged_down[_position(first)] = _position(last or first)[0]

    def _start_value(self) -> None:
        if self._row >= self.rows:
            self.rows = self._row + 1
        if self._column >= self.columns:
            self.columns = self._column + 1
        kind = self._cell.get("t", "n")
        if kind == "e":
            self.parser.CharacterDataHandler = self._error
        elif kind in ("n", "d"):
            code = self._formats.get(self._cell.get("s", "0"))
            if code:
                self.metadata.formats[self._row, self._column] = code

    def _error(self, text: str) -> None:
        if text.strip():
            self.metadata.errors[self._row, self._column] = text
