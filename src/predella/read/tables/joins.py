"""A mapping's `joins` add the rows of side tables to the rows of the main table."""

import posixpath
from dataclasses import dataclass, field
from typing import NamedTuple

from predella.problems import Problem, error, quoted, warning
from predella.project.settings import Project, TableOptions
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.files import FileSource
from predella.read.sheets import Row, Sheet
from predella.read.tables.columns import BAR, SEMICOLON, Column, FieldPath
from predella.read.tables.mapping import pairs, sheet_options, signs_of
from predella.read.tables.opening import open_sheet, side_tables
from predella.read.tables.planning import Planned, plan_columns, position_of
from predella.read.tables.separators import separators_for
from predella.read.tables.withholding import rows_without_media, without_withheld_fields
from predella.read.tree import each


class MainTable(NamedTuple):
    """The main table is the sheet whose rows become records, with its mapping."""

    file: str
    kind: str
    sheet: Sheet
    parsed: Parsed  # the mapping
    mapping: ParseContext  # where the mapping's problems go
    options: TableOptions


class SideTable(NamedTuple):
    """A side table is noted once, with what all of its joins use of it."""

    sheet: Sheet
    planned: Planned
    keys: set[int]  # the columns that it is joined on, or filtered by
    lines: set[int]  # of the rows that belong to a record


@dataclass
class Joins:
    """This is what a table's joins add to it. They are numbered from 1, as in `TablePlan`."""

    sheets: list[tuple[str, tuple[Column, ...]]] = field(default_factory=list)
    # By a row's position in the main table: each row joined to it, after the number of its join.
    rows: dict[int, list[tuple[int, Row]]] = field(default_factory=dict)
    keys: set[int] = field(default_factory=set)  # the main table's columns that are joined on
    sides: dict[str, SideTable] = field(default_factory=dict)  # by file
    rows_without_media: set[int] = field(default_factory=set)  # of the main table
    problems: list[Problem] = field(default_factory=list)  # of the side tables' files


def join_side_tables(
    main: MainTable, id_column: int | None, file_source: FileSource, project: Project
) -> Joins:
    """Carry out each join of the mapping. One that has errors is left out."""
    joins = Joins()
    files = side_tables(main.file, main.parsed)
    for join, file in zip(main.parsed.all("joins"), files, strict=True):
        sheet, problems = _open_side_table(main, join, file, file_source, project)
        joins.problems += problems
        if sheet:
            _add_join(joins, main, id_column, join, file, sheet)
    return joins


def _open_side_table(
    main: MainTable, join: Parsed, file: str, file_source: FileSource, project: Project
) -> tuple[Sheet | None, list[Problem]]:
    if file not in file_source.files or file == main.file:
        message = f"there is no other table {quoted(join.first('table'))}"
        hint = "give its path from this file; it must lie in one of the folders of records"
        main.mapping.report(error("missing-table", message, hint), join.location_of("table"))
        return None, []
    options = sheet_options(join, main.parsed.first("encoding", project.notation.encoding))
    sheet, problems = open_sheet(file, file_source, options, main.kind, project)
    if not sheet:
        fault = error("missing-table", f"{file} cannot be read", "mend that file first")
        main.mapping.report(fault, join.location_of("table"))
    return sheet, problems


def _add_join(
    joins: Joins, main: MainTable, id_column: int | None, join: Parsed, file: str, sheet: Sheet
) -> None:
    side_key = position_of(join.first("key"), sheet, join.location_of("key"), main.mapping)
    main_key = _main_key(main, id_column, join)
    planned = plan_columns(sheet, join, main.kind, main.mapping, main.options, is_side_table=True)
    wanted = _wanted_values(join, sheet, main.mapping)
    if side_key is None or main_key is None:
        return
    if file not in joins.sides:
        joins.sides[file] = SideTable(sheet, Planned([], set(), planned.guessed), set(), set())
    side = joins.sides[file]
    side.planned.columns.extend(planned.columns)
    side.planned.listed.update(planned.listed)
    side.keys.update((side_key, *wanted))
    joins.keys.add(main_key)

    columns, rows = without_withheld_fields(planned.columns, sheet.rows)
    joins.sheets.append((file, tuple(columns)))
    flagged = {sheet.rows[n].line for n in rows_without_media(planned.columns, sheet.rows)}
    has_media = any(column.target.path[0] == "media" for column in columns)
    by_key: dict[str, list[Row]] = {}
    for row in rows:
        if row.cells[side_key]:
            by_key.setdefault(row.cells[side_key], []).append(row)
    signs = separators_for(signs_of(main.parsed) or ()) or (BAR, SEMICOLON)
    citing = Column("", main_key, FieldPath(()), () if main_key == id_column else signs)
    for position, main_row in enumerate(main.sheet.rows):
        cited = [row for key in citing.values(main_row.cells) for row in by_key.get(key, ())]
        for row in cited:
            side.lines.add(row.line)
            is_wanted = all(row.cells[n].casefold() in values for n, values in wanted.items())
            if row.line in flagged or (has_media and not is_wanted):
                joins.rows_without_media.add(position)
            if is_wanted:
                joins.rows.setdefault(position, []).append((len(joins.sheets), row))


def _main_key(main: MainTable, id_column: int | None, join: Parsed) -> int | None:
    """Return the main table's column that a join is made on: its `on`, or else the ids."""
    if "on" in join:
        return position_of(join.first("on"), main.sheet, join.location_of("on"), main.mapping)
    if id_column is None:
        fault = error("missing-key", "the table has no ids to join on", "add on: HEADER")
        main.mapping.report(fault, join.location_of("key"))
    return id_column


def _wanted_values(join: Parsed, sheet: Sheet, mapping: ParseContext) -> dict[int, set[str]]:
    """Return the values that a join's `where` allows, by column."""
    wanted = {}
    for name, raw, location in pairs(join, "where", mapping):
        position = position_of(name, sheet, location, mapping)
        if position is not None:
            wanted[position] = {str(value).casefold() for value, _ in each(raw, location)} or {""}
    return wanted


def unjoined_warnings(file: str, side: SideTable, main_file: str) -> list[Problem]:
    """Warn of each row of a side table that belongs to no record."""
    message = f"this row belongs to no row of {posixpath.basename(main_file)}; it was left out"
    fault = warning("unjoined-row", message, "correct its key, or remove it")
    return [fault.at(file, row.line) for row in side.sheet.rows if row.line not in side.lines]
