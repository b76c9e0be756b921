"""Opening a table: its mapping, its side tables, and the rows that belong to each record."""

import posixpath
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from predella.problems import Fault, Problem, Unreadable, error, has_errors, quoted, warning
from predella.project import Notation, Project, TableOptions
from predella.read.fields.declaration import Parsed
from predella.read.files import Shelf, read_tree
from predella.read.reading import Reading
from predella.read.settings import notation_of, table_options_of
from predella.read.sheets import Row, Sheet, SheetOptions, sheet_of
from predella.read.tables import guessing
from predella.read.tables.columns import BAR, SEMICOLON, Column, Target
from predella.read.tables.mapping import (
    MAPPING,
    constants_of,
    mapping_files,
    pairs,
    separators_of,
    sheet_options,
)
from predella.read.tables.names import folded
from predella.read.tables.planning import plan_columns, position_of, unpublished
from predella.read.tables.summary import TableSummary
from predella.read.tree import Mapping, Spot, each
from predella.read.yaml_tree import parse_yaml

# What the row of an image can say: see `pictures`.
_OF_AN_IMAGE = ("media", "title", "description", "part_of")


class Plan(NamedTuple):
    """All that a worker needs, besides the rows."""

    kind: str
    notation: Notation
    id_header: str
    sheets: tuple[tuple[str, tuple[Column, ...]], ...]  # each file with its columns; its own first
    constants: tuple[Column, ...]
    picture_folders: tuple[str, ...]
    options: TableOptions


class Unit(NamedTuple):
    """The rows of one record."""

    id: str
    row: Row
    images: tuple[Row, ...] = ()
    joined: tuple[tuple[int, Row], ...] = ()  # each with the number of its sheet


class Table(NamedTuple):
    plan: Plan
    units: list[Unit]
    summaries: tuple[TableSummary, ...] = ()  # its own, then those of its side tables


def read_mapping(file: str, shelf: Shelf, notation: Notation) -> tuple[Parsed, Reading]:
    names = mapping_files(file)
    name = next((name for name in names if name in shelf.files), None)
    reading = Reading(name or names[0], notation)
    try:
        tree = name and read_tree(shelf.read, reading, parse_yaml)
    except Unreadable as failure:
        reading.report(failure.fault, Spot(failure.line))
        tree = None
    return MAPPING.parse(tree or Mapping(1), Spot(1), reading) or Parsed(), reading


def side_tables(file: str, parsed: Parsed) -> list[str]:
    folder = posixpath.dirname(file)
    names = (join.first("table", "") for join in parsed.all("joins"))
    return [posixpath.normpath(posixpath.join(folder, name)) for name in names]


def open_sheet(
    file: str, shelf: Shelf, options: SheetOptions, kind: str, problems: list[Problem]
) -> Sheet | None:
    try:
        sheet = sheet_of(shelf.read(file), options, partial(guessing.is_known, kind=kind))
    except Unreadable as failure:
        problems.append(failure.fault.at(file, failure.line))
        return None
    problems += (fault.at(file, line) for line, fault in sheet.faults)
    return sheet


def open_table(
    file: str, kind: str, shelf: Shelf, project: Project, problems: list[Problem]
) -> Table | None:
    """None if the table or its mapping cannot be used: a slip there may publish what is private."""
    notation = project.notation
    parsed, mapping = read_mapping(file, shelf, notation)
    table = None
    if not has_errors(mapping.problems):
        options = sheet_options(parsed, notation.encoding)
        if (sheet := open_sheet(file, shelf, options, kind, problems)) and sheet.header:
            own = table_options_of(parsed, project.tables)
            table = _Opening(file, kind, shelf, sheet, parsed, mapping, own, problems).table()
    problems += mapping.problems
    return None if has_errors(mapping.problems) else table


def _merged(units: list[Unit]) -> list[Unit]:
    """A record's further rows are read like those of a side table."""
    rows: dict[str | int, list[Unit]] = {}
    for unit in units:
        rows.setdefault(unit.id or unit.row.line, []).append(unit)
    return [
        first._replace(joined=(*((0, other.row) for other in others), *first.joined))
        for first, *others in rows.values()
    ]


class _Opening(NamedTuple):
    file: str
    kind: str
    shelf: Shelf
    sheet: Sheet
    parsed: Parsed
    mapping: Reading
    options: TableOptions
    problems: list[Problem]

    def _report(self, fault: Fault | None, line: int = 0, header: str | None = None) -> None:
        if fault:
            self.problems.append(fault.at(self.file, line or self.sheet.header_line, header))

    def table(self) -> Table | None:
        sheet, parsed, kind = self.sheet, self.parsed, self.kind
        constants = constants_of(parsed, kind, self.mapping)
        columns, used = plan_columns(sheet, parsed, kind, self.mapping, constants)
        key = self._id_position()
        if key is None and (kind not in ("provenance", "annotation") or "id" in parsed):
            return None
        units = [Unit("" if key is None else row.cells[key], row) for row in sheet.rows]
        sheets = [(self.file, tuple(columns))]
        joined: dict[int, list[tuple[int, Row]]] = {}
        used |= {-1 if key is None else key}
        for position, row, number in self._joined(key, sheets, used):
            joined.setdefault(position, []).append((number, row))
        for position, rows in joined.items():
            units[position] = units[position]._replace(joined=tuple(rows))
        units = _merged(units) if parsed.first("merge_rows") else units
        self._report(unpublished(sheet, used, self.mapping.file))
        id_header = "" if key is None else sheet.header[key]
        stem = posixpath.basename(mapping_files(self.file)[0]).partition(".")[0]
        folders = ("", stem, "raw_images", f"raw_images/{stem}", f"_data/raw_images/{stem}")
        plan = Plan(
            kind,
            replace(notation_of(parsed, self.mapping.notation), markup=self.options.cell_text),
            id_header,
            tuple(sheets),
            tuple(constants),
            folders if folded(id_header) == "pid" else (),
            self.options,
        )
        return Table(plan, self._with_families(units, columns))

    def _id_position(self) -> int | None:
        sheet, parsed, name = self.sheet, self.parsed, posixpath.basename(self.mapping.file)
        if "id" in parsed:
            return position_of(parsed.first("id"), sheet, parsed.spot("id"), self.mapping)
        for header, raw, spot in pairs(parsed, "columns", self.mapping):
            if any(field == "id" for field, _ in each(raw, spot)):
                return position_of(header, sheet, spot, self.mapping)
        if header := guessing.id_column(sheet.header, self.kind) or "":
            message = f"the ids, and so the URLs, are taken from the column {quoted(header)}"
            hint = f"to keep it so when columns change, write id: {quoted(header)} in {name}"
            self._report(None if folded(header) == "id" else warning("id-column", message, hint))
            return sheet.header.index(header)
        if self.kind not in ("provenance", "annotation"):
            hint = f"add a column named id, or name one that never changes as id: HEADER in {name}"
            self._report(error("no-id-column", "no column is known to hold the ids", hint))
        return None

    def _joined(
        self, key: int | None, sheets: list[tuple[str, tuple[Column, ...]]], used: set[int]
    ) -> Iterator[tuple[int, Row, int]]:
        """A position in the main table, a side table's row for it, and the number of that sheet."""
        seen: dict[str, tuple[Sheet, set[int], set[int]]] = {}  # used columns and used lines
        files = side_tables(self.file, self.parsed)
        for join, file in zip(self.parsed.all("joins"), files, strict=True):
            if not (side := self._side_sheet(file, join)):
                continue
            own = position_of(join.first("key"), side, join.spot("key"), self.mapping)
            if "on" in join:
                on = position_of(join.first("on"), self.sheet, join.spot("on"), self.mapping)
            elif (on := key) is None:
                fault = error("missing-key", "the table has no ids to join on", "add on: HEADER")
                self.mapping.report(fault, join.spot("key"))
            planned = plan_columns(side, join, self.kind, self.mapping, is_side_table=True)
            tests = self._tests(join, side)
            if own is None or on is None:
                continue
            _, columns, lines = seen.setdefault(file, (side, set(), set()))
            columns |= {own, *planned.used, *tests}
            used.add(on)
            sheets.append((file, tuple(planned.columns)))
            index: dict[str, list[Row]] = {}
            for row in side.rows:
                index.setdefault(row.cells[own], []).append(row)
            signs = separators_of(self.parsed) or (BAR, SEMICOLON)
            lookup = Column("", on, Target(()), () if on == key else signs)
            for position, main in enumerate(self.sheet.rows):
                for row in (r for v in lookup.values(main.cells) if v for r in index.get(v, ())):
                    lines.add(row.line)
                    if all(row.cells[n].casefold() in values for n, values in tests.items()):
                        yield position, row, len(sheets) - 1
        for file, (side, columns, lines) in seen.items():
            if file.split("/")[1] == self.file.split("/")[1]:  # or else it is read for itself
                self._report_unjoined(file, side, columns, lines)

    def _side_sheet(self, file: str, join: Parsed) -> Sheet | None:
        if file not in self.shelf.files or file == self.file:
            message = f"there is no other table {quoted(join.first('table'))}"
            hint = "give its path from this file; it must lie in one of the folders of records"
            self.mapping.report(error("missing-table", message, hint), join.spot("table"))
            return None
        options = sheet_options(join, self.parsed.first("encoding", self.mapping.notation.encoding))
        sheet = open_sheet(file, self.shelf, options, self.kind, self.problems)
        if not sheet:
            fault = error("missing-table", f"{file} cannot be read", "mend that file first")
            self.mapping.report(fault, join.spot("table"))
        return sheet

    def _tests(self, join: Parsed, side: Sheet) -> dict[int, set[str]]:
        return {
            position: {str(value).casefold() for value, _ in each(raw, spot)} or {""}
            for name, raw, spot in pairs(join, "where", self.mapping)
            if (position := position_of(name, side, spot, self.mapping)) is not None
        }

    def _report_unjoined(self, file: str, side: Sheet, columns: set[int], lines: set[int]) -> None:
        if fault := unpublished(side, columns, self.mapping.file):
            self.problems.append(fault.at(file, side.header_line))
        message = f"this row belongs to no row of {posixpath.basename(self.file)}; it was left out"
        fault = warning("unjoined-row", message, "correct its key, or remove it")
        self.problems.extend(fault.at(file, row.line) for row in side.rows if row.line not in lines)

    def _with_families(self, units: list[Unit], columns: list[Column]) -> list[Unit]:
        """In CollectionBuilder, the children of a `multiple` parent are its images."""
        header = [folded(name) for name in self.sheet.header]
        if guessing.TEMPLATE not in header or "parentid" not in header:
            return units
        template, parent = header.index(guessing.TEMPLATE), header.index("parentid")
        images: dict[str, list[Row]] = {
            unit.id: [] for unit in units if unit.id and unit.row.cells[template] == "multiple"
        }
        kept = []
        for unit in units:
            if unit.row.cells[parent] in images and unit.id not in images:
                images[unit.row.cells[parent]].append(unit.row)
            else:
                kept.append(unit)
        rows = [row for some in images.values() for row in some]
        shown = {column.position for column in columns if column.target.path[0] in _OF_AN_IMAGE}
        lost = {c.header: c for c in columns if c.position not in shown and c.position >= 0}
        for name, column in lost.items():
            if row := next((row for row in rows if row.cells[column.position]), None):
                message = (
                    "this row is an image of its parent, so this column is not published for it"
                )
                hint = "to publish such rows in full, make their parent a compound_object"
                self._report(warning("left-out", message, hint), row.line, name)
        return [u._replace(images=tuple(images[u.id])) if u.id in images else u for u in kept]
