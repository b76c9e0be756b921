"""Opening a table settles how its columns are read, and gathers the rows of each record."""

import posixpath
import re
from collections.abc import Sequence
from dataclasses import replace

from predella.dates import date_order_of
from predella.dates.model import DateOrder
from predella.problems import Problem, has_errors
from predella.project.settings import Notation, Project
from predella.project.urls import slug_of
from predella.read.exports.opening import id_in
from predella.read.files import FileSource
from predella.read.importing import imported
from predella.read.settings import notation_of
from predella.read.sheets import Row, Sheet
from predella.read.tables.columns import Column
from predella.read.tables.families import with_images
from predella.read.tables.ids import NEED_NO_ID, id_position
from predella.read.tables.joins import Joins, MainTable, join_side_tables, unjoined_warnings
from predella.read.tables.mapping import constants_of, mapping_files
from predella.read.tables.names import folded
from predella.read.tables.opening import open_with_mapping
from predella.read.tables.planning import Planned, plan_columns
from predella.read.tables.plans import RecordRows, Table, TablePlan
from predella.read.tables.reports import cell_warnings, column_warnings, summary_of
from predella.read.tables.summary import TableSummary
from predella.read.tables.withholding import rows_without_media, without_withheld_fields

_DIGITS = re.compile(r"0*([0-9]+)")


def open_table(
    file: str, kind: str, file_source: FileSource, project: Project
) -> tuple[Table | None, list[Problem]]:
    """Return a table that is ready to be read, and its problems.

    There is none if its mapping has an error, since a slip there may publish what is private.
    """
    sheet, parsed, mapping, options, problems, _ = open_with_mapping(
        file, kind, file_source, project.notation, project.tables, project
    )
    table = None
    if sheet and sheet.header and (sheet.rows or not sheet.paths):
        name = sheet.files[0] if sheet.files else str(file)
        main = MainTable(name, kind, sheet, parsed, mapping, options)
        table, of_table = _table_of(main, file_source, project)
        problems += of_table
    problems += mapping.problems
    return (None if has_errors(mapping.problems) else table), problems


def _table_of(
    main: MainTable, file_source: FileSource, project: Project
) -> tuple[Table | None, list[Problem]]:
    file, kind, sheet, parsed, mapping, options = main
    constants = constants_of(parsed, kind, mapping)
    planned = plan_columns(sheet, parsed, kind, mapping, options, constants)
    id_column, fault = id_position(sheet, parsed, planned.guessed, kind, mapping, options)
    problems = [fault.at(file, sheet.header_line)] if fault else []
    if id_column is None and (kind not in NEED_NO_ID or "id" in parsed):
        return None, problems

    columns, rows = without_withheld_fields(planned.columns, sheet.rows)
    joins = join_side_tables(main, id_column, file_source, project)
    units = _rows_by_record(rows, id_column, joins)
    if sheet.files:
        in_files = zip(units, sheet.files, strict=True)
        units = [unit._replace(id=id_in(unit.id), file=name) for unit, name in in_files]
    flagged = rows_without_media(planned.columns, sheet.rows) | joins.rows_without_media
    ids = {units[position].id for position in flagged}
    if ids:
        units = [unit._replace(withholds_media=True) if unit.id in ids else unit for unit in units]
    if parsed.first("merge_rows"):
        units = _merged(units)
    units, of_images = with_images(units, file, sheet, columns)
    if options.row_order == "id":
        units.sort(key=_in_order_of_ids)
    summaries, of_columns = _summaries(main, planned, id_column, joins)

    id_header = "" if id_column is None else sheet.header[id_column]
    plan = TablePlan(
        kind,
        _notation(main, columns),
        id_header,
        ((file, tuple(columns)), *joins.sheets),
        tuple(constants),
        _wax_picture_folders(file) if folded(id_header) == "pid" else (),
        options,
    )
    return Table(plan, units, summaries), [*problems, *joins.problems, *of_columns, *of_images]


def _rows_by_record(rows: Sequence[Row], id_column: int | None, joins: Joins) -> list[RecordRows]:
    units = [RecordRows("" if id_column is None else row.cells[id_column], row) for row in rows]
    for position, joined in joins.rows.items():
        units[position] = units[position]._replace(joined=tuple(joined))
    return units


def _in_order_of_ids(unit: RecordRows) -> tuple[str, str]:
    """Put 9 before 10. Rows with one slug keep their order, so that the later is still blamed."""
    slug = slug_of(unit.id)
    return _DIGITS.sub(lambda found: f"{len(found[1]):03}{found[1]}", slug), slug


def _merged(units: list[RecordRows]) -> list[RecordRows]:
    """Merge the rows that share an id. The later ones are read like those of a side table."""
    rows: dict[str | int, list[RecordRows]] = {}
    for unit in units:
        rows.setdefault(unit.id or unit.row.line, []).append(unit)
    return [
        first._replace(joined=(*((0, other.row) for other in others), *first.joined))
        for first, *others in rows.values()
    ]


def _summaries(
    main: MainTable, planned: Planned, id_column: int | None, joins: Joins
) -> tuple[tuple[TableSummary, ...], list[Problem]]:
    """Return how each sheet was read, and the warnings of what that leaves out."""
    mapping_name = posixpath.basename(main.mapping.file)
    summaries: list[TableSummary] = []
    problems: list[Problem] = []

    def add(file: str, sheet: Sheet, planned: Planned, id: int | None, keys: set[int]) -> None:
        summary = summary_of(file, sheet, planned, id, keys)
        summaries.append(summary)
        system = main.parsed.first("system", "")
        faults = column_warnings(summary, planned, main.options, mapping_name, system)
        problems.extend(fault.at(file, sheet.header_line) for fault in faults)
        problems.extend(cell_warnings(file, sheet, planned, mapping_name, "system" in main.parsed))

    add(main.file, main.sheet, planned, id_column, joins.keys)
    for file, side in joins.sides.items():
        if file.split("/")[1] == main.file.split("/")[1]:  # or else it is read for itself
            add(file, side.sheet, side.planned, None, side.keys)
            problems += unjoined_warnings(file, side, main.file)
    return tuple(summaries), problems


def _wax_picture_folders(file: str) -> tuple[str, ...]:
    """Return the folders under `content/media/` in which a Wax project keeps a table's images."""
    stem = posixpath.basename(mapping_files(file)[0]).partition(".")[0]
    return ("", stem, "raw_images", f"raw_images/{stem}", f"_data/raw_images/{stem}")


def _notation(main: MainTable, columns: Sequence[Column]) -> Notation:
    notation = notation_of(main.parsed, main.mapping.notation)
    if main.options.column_guessing == "meaning" and not notation.dates.order:
        order = date_order_in(main.sheet, columns)
        notation = replace(notation, dates=notation.dates._replace(order=order))
    if main.sheet.paths:
        notation = imported(notation)
    return replace(notation, markup=main.options.cell_text)


def date_order_in(sheet: Sheet, columns: Sequence[Column]) -> DateOrder | None:
    """Return the order of day and month that the table's own dates prove, if they prove one."""
    positions = {c.position for c in columns if c.target.path[0] in ("date", "find_date")}
    return date_order_of({row.cells[n] for n in positions if n >= 0 for row in sheet.rows})
