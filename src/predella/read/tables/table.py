"""Opening a table: its mapping, its side tables, and the rows that belong to each record."""

import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from predella.dates import date_order_of
from predella.dates.model import DateOrder
from predella.problems import Fault, Problem, Unreadable, error, has_errors, quoted, warning
from predella.project.settings import Notation, Project, TableOptions
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.files import FileSource, read_tree
from predella.read.settings import notation_of, table_options_of
from predella.read.sheets import Row, Sheet, SheetOptions, sheet_of
from predella.read.tables import lookup
from predella.read.tables.columns import BAR, SEMICOLON, Column, FieldPath
from predella.read.tables.families import with_images
from predella.read.tables.ids import NEED_NO_ID, id_position
from predella.read.tables.mapping import (
    MAPPING,
    constants_of,
    mapping_files,
    pairs,
    sheet_options,
    signs_of,
)
from predella.read.tables.names import folded
from predella.read.tables.planning import Planned, plan_columns, position_of
from predella.read.tables.plans import RecordRows, Table, TablePlan
from predella.read.tables.reports import cell_warnings, column_warnings, summary_of
from predella.read.tables.separators import separators_for
from predella.read.tables.summary import TableSummary
from predella.read.tree import Mapping, SourceLocation, each
from predella.read.yaml_tree import parse_yaml


def read_mapping(
    file: str, file_source: FileSource, notation: Notation
) -> tuple[Parsed, ParseContext]:
    names = mapping_files(file)
    name = next((name for name in names if name in file_source.files), None)
    context = ParseContext(name or names[0], notation)
    try:
        tree = name and read_tree(file_source.read, context, parse_yaml)
    except Unreadable as failure:
        context.report(failure.fault, SourceLocation(failure.line))
        tree = None
    return MAPPING.parse(tree or Mapping(1), SourceLocation(1), context) or Parsed(), context


def side_tables(file: str, parsed: Parsed) -> list[str]:
    folder = posixpath.dirname(file)
    names = (join.first("table", "") for join in parsed.all("joins"))
    return [posixpath.normpath(posixpath.join(folder, name)) for name in names]


def open_sheet(
    file: str, file_source: FileSource, options: SheetOptions, kind: str, problems: list[Problem]
) -> Sheet | None:
    try:
        sheet = sheet_of(file_source.read(file), options, partial(lookup.is_known, kind=kind))
    except Unreadable as failure:
        problems.append(failure.fault.at(file, failure.line))
        return None
    problems += (fault.at(file, line) for line, fault in sheet.faults)
    return sheet


def open_table(
    file: str, kind: str, file_source: FileSource, project: Project, problems: list[Problem]
) -> Table | None:
    """None if the table or its mapping cannot be used: a slip there may publish what is private."""
    notation = project.notation
    parsed, mapping = read_mapping(file, file_source, notation)
    table = None
    if not has_errors(mapping.problems):
        options = sheet_options(parsed, notation.encoding)
        if (sheet := open_sheet(file, file_source, options, kind, problems)) and sheet.header:
            own = table_options_of(parsed, project.tables)
            table = _Opening(file, kind, file_source, sheet, parsed, mapping, own, problems).table()
    problems += mapping.problems
    return None if has_errors(mapping.problems) else table


def _merged(units: list[RecordRows]) -> list[RecordRows]:
    """A record's further rows are read like those of a side table."""
    rows: dict[str | int, list[RecordRows]] = {}
    for unit in units:
        rows.setdefault(unit.id or unit.row.line, []).append(unit)
    return [
        first._replace(joined=(*((0, other.row) for other in others), *first.joined))
        for first, *others in rows.values()
    ]


def date_order_in(sheet: Sheet, columns: Sequence[Column]) -> DateOrder | None:
    """Return the order of day and month that the table's own dates prove, if they prove one."""
    positions = {c.position for c in columns if c.target.path[0] in ("date", "find_date")}
    return date_order_of({row.cells[n] for n in positions if n >= 0 for row in sheet.rows})


def _without_withheld_fields(
    columns: Sequence[Column], rows: list[Row]
) -> tuple[list[Column], list[Row]]:
    """Empty the cells that a flag for one field keeps back, and return the other columns."""
    flags = [c for c in columns if c.is_flag and c.target.path != ("draft",)]
    others = [column for column in columns if column not in flags]
    for flag in flags:
        hidden = {c.position for c in others if c.target.path[0] == flag.target.path[0]}
        rows = [_emptied(row, hidden) if flag.withholds(row.cells) else row for row in rows]
    return others, rows


def _lines_without_media(columns: Sequence[Column], rows: Sequence[Row]) -> set[int]:
    """Return the lines of the rows whose media a flag keeps back."""
    flags = [c for c in columns if c.is_flag and c.target.path[0] == "media"]
    return {row.line for flag in flags for row in rows if flag.withholds(row.cells)}


def _emptied(row: Row, positions: set[int]) -> Row:
    return Row(row.line, tuple("" if n in positions else c for n, c in enumerate(row.cells)))


class _Side(NamedTuple):
    """What all the joins of one side table use of it."""

    sheet: Sheet
    planned: Planned
    keys: set[int]  # the columns that it is joined on, or filtered by
    lines: set[int]  # of the rows that belong to a record


class _Opening(NamedTuple):
    file: str
    kind: str
    file_source: FileSource
    sheet: Sheet
    parsed: Parsed
    mapping: ParseContext
    options: TableOptions
    problems: list[Problem]

    def _report(self, fault: Fault | None, line: int = 0, header: str | None = None) -> None:
        if fault:
            self.problems.append(fault.at(self.file, line or self.sheet.header_line, header))

    def table(self) -> Table | None:
        sheet, parsed, kind, options = self.sheet, self.parsed, self.kind, self.options
        constants = constants_of(parsed, kind, self.mapping)
        planned = plan_columns(sheet, parsed, kind, self.mapping, options, constants)
        key, fault = id_position(sheet, parsed, planned.guessed, kind, self.mapping, options)
        self._report(fault)
        if key is None and (kind not in NEED_NO_ID or "id" in parsed):
            return None
        columns, rows = _without_withheld_fields(planned.columns, sheet.rows)
        units = [RecordRows("" if key is None else row.cells[key], row) for row in rows]
        sheets = [(self.file, tuple(columns))]
        joined: dict[int, list[tuple[int, Row]]] = {}
        keys: set[int] = set()
        sides: dict[str, _Side] = {}
        guarded = _lines_without_media(planned.columns, sheet.rows)
        for position, row, number in self._joined(key, sheets, keys, sides, guarded):
            joined.setdefault(position, []).append((number, row))
        for position, others in joined.items():
            units[position] = units[position]._replace(joined=tuple(others))
        if guarded:
            ids = {unit.id for unit in units if unit.row.line in guarded}
            units = [u._replace(withholds_media=True) if u.id in ids else u for u in units]
        units = _merged(units) if parsed.first("merge_rows") else units
        summaries = [self._summary(self.file, sheet, planned, key, keys)]
        for file, side in sides.items():
            if file.split("/")[1] == self.file.split("/")[1]:  # or else it is read for itself
                summaries.append(self._summary(file, side.sheet, side.planned, None, side.keys))
                self._report_unjoined(file, side)
        units, problems = with_images(units, self.file, sheet, columns)
        self.problems.extend(problems)
        id_header = "" if key is None else sheet.header[key]
        stem = posixpath.basename(mapping_files(self.file)[0]).partition(".")[0]
        folders = ("", stem, "raw_images", f"raw_images/{stem}", f"_data/raw_images/{stem}")
        plan = TablePlan(
            kind,
            self._notation(columns),
            id_header,
            tuple(sheets),
            tuple(constants),
            folders if folded(id_header) == "pid" else (),
            options,
        )
        return Table(plan, units, tuple(summaries))

    def _notation(self, columns: Sequence[Column]) -> Notation:
        notation = notation_of(self.parsed, self.mapping.notation)
        if self.options.column_guessing == "meaning" and not notation.dates.order:
            order = date_order_in(self.sheet, columns)
            notation = replace(notation, dates=notation.dates._replace(order=order))
        return replace(notation, markup=self.options.cell_text)

    def _summary(
        self, file: str, sheet: Sheet, planned: Planned, id: int | None, keys: set[int]
    ) -> TableSummary:
        """Return how a sheet was read, and report what that leaves out."""
        summary, name = summary_of(file, sheet, planned, id, keys), self._mapping_name
        faults = column_warnings(summary, planned, self.options, name)
        self.problems.extend(fault.at(file, sheet.header_line) for fault in faults)
        self.problems.extend(cell_warnings(file, sheet, planned, name))
        return summary

    @property
    def _mapping_name(self) -> str:
        return posixpath.basename(self.mapping.file)

    def _joined(
        self,
        key: int | None,
        sheets: list[tuple[str, tuple[Column, ...]]],
        keys: set[int],
        sides: dict[str, _Side],
        guarded: set[int],  # gets the main table's lines for which a picture is kept back
    ) -> Iterator[tuple[int, Row, int]]:
        """A position in the main table, a side table's row for it, and the number of that sheet."""
        files = side_tables(self.file, self.parsed)
        for join, file in zip(self.parsed.all("joins"), files, strict=True):
            if not (side := self._side_sheet(file, join)):
                continue
            own = position_of(join.first("key"), side, join.location_of("key"), self.mapping)
            if "on" in join:
                on = position_of(join.first("on"), self.sheet, join.location_of("on"), self.mapping)
            elif (on := key) is None:
                fault = error("missing-key", "the table has no ids to join on", "add on: HEADER")
                self.mapping.report(fault, join.location_of("key"))
            planned = plan_columns(
                side, join, self.kind, self.mapping, self.options, is_side_table=True
            )
            tests = self._tests(join, side)
            if own is None or on is None:
                continue
            seen = sides.setdefault(
                file, _Side(side, Planned([], set(), planned.guessed), set(), set())
            )
            seen.planned.columns.extend(planned.columns)
            seen.planned.listed.update(planned.listed)
            seen.keys.update((own, *tests))
            keys.add(on)
            columns, rows = _without_withheld_fields(planned.columns, side.rows)
            sheets.append((file, tuple(columns)))
            flagged = _lines_without_media(planned.columns, side.rows)
            has_media = any(column.target.path[0] == "media" for column in columns)
            index: dict[str, list[Row]] = {}
            for row in rows:
                index.setdefault(row.cells[own], []).append(row)
            signs = separators_for(signs_of(self.parsed) or ()) or (BAR, SEMICOLON)
            cited = Column("", on, FieldPath(()), () if on == key else signs)
            for position, main in enumerate(self.sheet.rows):
                for row in (r for v in cited.values(main.cells) if v for r in index.get(v, ())):
                    seen.lines.add(row.line)
                    is_wanted = all(row.cells[n].casefold() in v for n, v in tests.items())
                    if row.line in flagged or (has_media and not is_wanted):
                        guarded.add(main.line)
                    if is_wanted:
                        yield position, row, len(sheets) - 1

    def _side_sheet(self, file: str, join: Parsed) -> Sheet | None:
        if file not in self.file_source.files or file == self.file:
            message = f"there is no other table {quoted(join.first('table'))}"
            hint = "give its path from this file; it must lie in one of the folders of records"
            self.mapping.report(error("missing-table", message, hint), join.location_of("table"))
            return None
        options = sheet_options(join, self.parsed.first("encoding", self.mapping.notation.encoding))
        sheet = open_sheet(file, self.file_source, options, self.kind, self.problems)
        if not sheet:
            fault = error("missing-table", f"{file} cannot be read", "mend that file first")
            self.mapping.report(fault, join.location_of("table"))
        return sheet

    def _tests(self, join: Parsed, side: Sheet) -> dict[int, set[str]]:
        return {
            position: {str(value).casefold() for value, _ in each(raw, location)} or {""}
            for name, raw, location in pairs(join, "where", self.mapping)
            if (position := position_of(name, side, location, self.mapping)) is not None
        }

    def _report_unjoined(self, file: str, side: _Side) -> None:
        message = f"this row belongs to no row of {posixpath.basename(self.file)}; it was left out"
        fault = warning("unjoined-row", message, "correct its key, or remove it")
        lines = (row.line for row in side.sheet.rows if row.line not in side.lines)
        self.problems.extend(fault.at(file, line) for line in lines)
