"""A Darwin Core archive holds tables, and a `meta.xml` that says what their columns are."""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from typing import NamedTuple

from predella.problems import Fault, Unreadable, error, quoted, warning
from predella.read.archives import Archive, within
from predella.read.decoding import decode
from predella.read.sheets import Row
from predella.read.sheets.limits import refuse_too_many_cells
from predella.read.sheets.splitting import split
from predella.read.tree import Items, Mapping
from predella.read.xml_elements import Element, record_elements, tag_of
from predella.read.xml_records.trees import add

_NAMESPACE = "http://rs.tdwg.org/dwc/terms/"
_MEDIA_ROW_TYPES = ("Multimedia", "Image")  # GBIF's two extensions, and Audiovisual Core
_ESCAPES = {"\\t": "\t", "\\n": "\n", "\\r": "\r"}
_EXPORT_AGAIN = "export the archive again, or mend its meta.xml"


class DataTable(NamedTuple):
    """A data table is what `meta.xml` says of the core or of one extension."""

    row_type: str
    files: list[str]
    encoding: str | None
    delimiter: str
    quote: str
    header_lines: int
    key: int | None  # the column that ties an extension's rows to the core's
    fields: list[tuple[str, int | None, str]]  # each term, its column and its default


class DarwinCoreArchive:
    """It gives each occurrence as a record, with its media under `multimedia`."""

    def __init__(self, archive: Archive, descriptor: str) -> None:
        self._archive = archive
        self.faults: list[tuple[int, Fault]] = []
        self._core, self._extensions = _described_tables(archive, descriptor)

    def records(self) -> Iterator[tuple[int, Mapping]]:
        """Yield each record with its line in the data file. Raises Unreadable."""
        for record in self._occurrences():
            _put(record, "#namespace", _NAMESPACE)
            yield record.line, record

    def _occurrences(self) -> Iterator[Mapping]:
        media = [table for table in self._extensions if table.row_type in _MEDIA_ROW_TYPES]
        occurrences = [table for table in self._extensions if table.row_type == "Occurrence"]
        if occurrences and self._core.row_type != "Occurrence":
            # The core then holds their events or taxa, whose pictures are not theirs.
            self._warn_of_unread(occurrences)
            yield from self._with_core_fields(occurrences)
            return
        if self._core.row_type in ("Taxon", "Event"):
            message = "this archive lists only names of species or sampling events, not specimens"
            raise Unreadable("not-an-export", message, "export an archive of occurrences")
        self._warn_of_unread(media)
        self._archive.refuse_oversize([f for table in (self._core, *media) for f in table.files])
        media_by_key: dict[str, Items] = {}
        for table in media:
            for key, item in self._rows(table):
                items = media_by_key.setdefault(key, Items())
                items.append(item)
                items.lines.append(item.line)
        for key, record in self._rows(self._core):
            if key:
                _put(record, "id", key)
                if key in media_by_key:
                    _put(record, "multimedia", media_by_key[key])
            yield record

    def _with_core_fields(self, tables: list[DataTable]) -> Iterator[Mapping]:
        core = dict(self._rows(self._core))
        for table in tables:
            for key, record in self._rows(table):
                for term, value in core.get(key, Mapping(1)).items():
                    _put(record, term, value)
                yield record

    def _warn_of_unread(self, read: list[DataTable]) -> None:
        unread = [file for table in self._extensions if table not in read for file in table.files]
        if unread:
            message = f"these extensions were not read: {', '.join(map(quoted, unread))}"
            hint = "to publish one, unpack it and name it under joins in a mapping"
            self.faults.append((1, warning("unread-extension", message, hint)))

    def _rows(self, table: DataTable) -> Iterator[tuple[str, Mapping]]:
        """Yield each row's key and its values by term."""
        indexes = [index for _, index, _ in table.fields if index is not None]
        width = max([table.key or 0, *indexes]) + 1
        for file in table.files:
            for line, cells in self._cells(file, table):
                if len(cells) < width:
                    self.faults.append((line, _short_row(file, len(cells), width)))
                    continue
                record = Mapping(line)
                for term, index, default in table.fields:
                    value = default if index is None else cells[index] or default
                    if value and record.get(term) != value:  # dc:rights and dcterms:rights are one
                        add(record, term, value, line)
                yield "" if table.key is None else cells[table.key], record

    def _cells(self, file: str, table: DataTable) -> list[Row]:
        text, fault, line = decode(self._archive.read(file), table.encoding)
        if fault:
            self.faults.append((line, within(file, fault)))
        lines = text.count("\n") + 1
        refuse_too_many_cells(max(text.count(table.delimiter) + lines, lines * len(table.fields)))
        if table.quote == '"':
            grid = split(text, table.delimiter)
            self.faults += ((line, within(file, fault)) for line, fault in grid.faults)
            rows = grid.rows
        else:
            rows = list(_split_plainly(text, table.delimiter, table.quote or '"'))
        return [row for row in rows if row.line > table.header_lines]


def descriptor_in(archive: Archive) -> str | None:
    """Return the name of an archive's `meta.xml`, which may lie in a folder."""
    found = [name for name in archive.names if posixpath.basename(name).lower() == "meta.xml"]
    return min(found, key=len, default=None)


def _put(record: Mapping, term: str, value: str | Items) -> None:
    if term not in record:
        record[term] = value
        record.lines[term] = record.line


def _split_plainly(text: str, delimiter: str, quote: str) -> Iterator[Row]:
    """Split at every delimiter. Spreadsheets put quotation marks around cells all the same."""
    for number, line in enumerate(text.split("\n"), 1):
        cells = [cell.strip() for cell in line.split(delimiter)]
        if quote in line:
            cells = [_unquoted(cell, quote) for cell in cells]
        if any(cells):
            yield Row(number, tuple(cells))


def _unquoted(cell: str, quote: str) -> str:
    is_enclosed = len(cell) > 1 and cell[0] == cell[-1] == quote
    if is_enclosed and quote not in cell[1:-1].replace(quote * 2, ""):
        return cell[1:-1].replace(quote * 2, quote).strip()
    return cell


def _short_row(file: str, cells: int, width: int) -> Fault:
    message = f"this row of {quoted(file)} has {cells} of the {width} cells that meta.xml describes"
    return error("table-short-row", message, "look for a line break in a cell, and export it again")


def _described_tables(archive: Archive, descriptor: str) -> tuple[DataTable, list[DataTable]]:
    """Read `meta.xml`, and return the core and the extensions."""
    cores: list[DataTable] = []
    extensions: list[DataTable] = []
    stream = BytesIO(archive.read(descriptor))
    try:
        for element in record_elements(stream, _describes_table):
            table = _table(element, posixpath.dirname(descriptor))
            (cores if tag_of(element).name == "core" else extensions).append(table)
    except Unreadable as failure:
        message = within(descriptor, failure.fault).message
        raise Unreadable(failure.fault.code, message, _EXPORT_AGAIN, failure.line) from None
    if len(cores) != 1 or not cores[0].files:
        raise Unreadable("bad-archive", "its meta.xml does not name one core table", _EXPORT_AGAIN)
    read_types = [*_MEDIA_ROW_TYPES]
    if cores[0].row_type != "Occurrence":
        read_types.append("Occurrence")
    wanted = [table for table in extensions if table.row_type in read_types]
    for file in (file for table in (*cores, *wanted) for file in table.files):
        if file not in archive.names:
            message = f"its meta.xml names {quoted(file)}, which is not in the archive"
            raise Unreadable("bad-archive", message, "add that file: nothing is fetched")
    return cores[0], extensions


def _describes_table(element: Element) -> bool:
    return tag_of(element).name in ("core", "extension")


def _table(element: Element, folder: str) -> DataTable:
    """Read a `core` or an `extension`. The defaults are those of the Darwin Core text guide."""
    delimiter = element.get("fieldsTerminatedBy", ",")
    delimiter = _ESCAPES.get(delimiter, delimiter)
    if delimiter == " ":  # XML turns a tab that is typed in an attribute into a space
        delimiter = "\t"
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise _bad_attribute(element, "fieldsTerminatedBy")
    keys = [*element.iterfind("{*}id"), *element.iterfind("{*}coreid")]
    locations = [(one.text or "").strip() for one in element.iterfind("{*}files/{*}location")]
    return DataTable(
        _local_name(element.get("rowType", "")),
        [posixpath.normpath(posixpath.join(folder, location)) for location in locations],
        element.get("encoding") or None,
        delimiter,
        element.get("fieldsEnclosedBy", '"'),
        _number(element, "ignoreHeaderLines") or 0,
        _number(keys[0], "index") if keys else None,
        [
            (_local_name(field.get("term")), _number(field, "index"), field.get("default", ""))
            for field in element.iterfind("{*}field[@term]")
        ],
    )


def _local_name(term: str) -> str:
    return re.split("[/#:]", term.strip())[-1]


def _number(element: Element, attribute: str) -> int | None:
    text = element.get(attribute, "").strip()
    if not text:
        return None
    if not re.fullmatch("[0-9]{1,6}", text):
        raise _bad_attribute(element, attribute)
    return int(text)


def _bad_attribute(element: Element, attribute: str) -> Unreadable:
    message = f"{attribute} cannot be {quoted(element.get(attribute))}"
    return Unreadable("bad-archive", message, _EXPORT_AGAIN, element.sourceline)
