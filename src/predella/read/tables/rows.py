"""A chunk of a table's rows is read into records."""

from collections.abc import Sequence
from functools import lru_cache

from predella.model.records import Record
from predella.problems import Problem, error
from predella.project.settings import Project
from predella.read.context import ParseContext
from predella.read.keyed import read_keyed
from predella.read.sheets import Row
from predella.read.tables.assembling import Assembler, keyed, put
from predella.read.tables.pictures import Pictures
from predella.read.tables.plans import RecordRows, TablePlan
from predella.read.tree import CONTROL_CHARACTER, UNWRITABLE, SourceLocation

_ESCAPED_FORMULAS = ("'=", "'+", "'-", "'@")  # as our own CSV download writes them
_NO_ID = error("missing-id", "this row has no id", "fill it in: the record's URL is made from it")


@lru_cache(maxsize=8)
def _assemblers(plan: TablePlan) -> list[Assembler]:
    """Return an assembler for each sheet. A constant such as `media.rights` holds in all."""
    within = [column for column in plan.constants if column.target.path[1:]]
    return [
        Assembler(
            columns,
            [c for c in within if any(o.target.path[0] == c.target.path[0] for o in columns)]
            if number
            else plan.constants,
            plan.kind,
            file,
            plan.options.maker_cells == "parse",
        )
        for number, (file, columns) in enumerate(plan.sheets)
    ]


def read_rows(
    plan: TablePlan, units: Sequence[RecordRows], project: Project
) -> tuple[list[Record], list[Problem]]:
    """Return a record for each row that has the id it needs, and an error for each other."""
    assemblers, file = _assemblers(plan), plan.sheets[0][0]
    records, problems = [], []
    for unit in units:
        if plan.id_header and not unit.id:
            problems.append(_NO_ID.at(unit.file or file, unit.row.line, plan.id_header))
        else:
            records.append(_read_record(unit, plan, assemblers, project))
    return records, problems


def _read_record(
    unit: RecordRows, plan: TablePlan, assemblers: list[Assembler], project: Project
) -> Record:
    id = unit.id
    if id.startswith(_ESCAPED_FORMULAS):
        id = id[1:]
    id = UNWRITABLE.sub(" ", id)
    context = ParseContext(unit.file or plan.sheets[0][0], plan.notation, id)
    pictures = Pictures(project, context)
    source = keyed(unit.row.line)
    put(source, "id", id, plan.id_header, unit.row.line, False)
    assemblers[0].add(_writable(unit.row, context), source, context, pictures.choose)
    images = [keyed(row.line) for row in unit.images]
    for row, image in zip(unit.images, images, strict=True):
        assemblers[0].add(_writable(row, context), image, context, pictures.choose)
    for number, row in unit.joined:
        assemblers[number].add(_writable(row, context), source, context, pictures.choose)
    if "media" in source or images or plan.picture_folders or project.found_media.attached:
        pictures.settle(source, images, () if unit.withholds_media else plan.picture_folders)
    record = read_keyed(source, plan.kind, "", context, project)
    record.problems[:0] = context.problems
    record.consulted += pictures.consulted
    record.withholds_media = unit.withholds_media
    record.unfound_media += tuple(pictures.unfound)
    return record


def _writable(row: Row, context: ParseContext) -> Row:
    if not UNWRITABLE.search("".join(row.cells)):
        return row
    context.report(CONTROL_CHARACTER, SourceLocation(row.line))
    return Row(row.line, tuple(UNWRITABLE.sub(" ", cell).strip() for cell in row.cells))
