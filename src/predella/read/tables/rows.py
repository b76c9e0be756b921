"""A chunk of a table as records."""

from collections.abc import Iterator, Sequence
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

_NO_ID = error("missing-id", "this row has no id", "fill it in: the record's URL is made from it")


@lru_cache(maxsize=8)
def _assemblers(plan: TablePlan) -> list[Assembler]:
    """A constant such as `media.rights` holds for the items of side tables too."""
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
    plan: TablePlan, units: Sequence[RecordRows], project: Project, problems: list[Problem]
) -> Iterator[Record]:
    assemblers, file = _assemblers(plan), plan.sheets[0][0]
    for id, row, images, joined, withholds_media in units:
        if plan.id_header and not id:
            problems.append(_NO_ID.at(file, row.line, plan.id_header))
            continue
        id = UNWRITABLE.sub(" ", id[1:] if id[:2] in ("'=", "'+", "'-", "'@") else id)
        context = ParseContext(file, plan.notation, id)
        pictures = Pictures(project, context)
        source = keyed(row.line)
        put(source, "id", id, plan.id_header, row.line, False)
        children = [keyed(image.line) for image in images]
        for number, one, into in (
            (0, row, source),
            *((0, *pair) for pair in zip(images, children, strict=True)),
            *((number, one, source) for number, one in joined),
        ):
            assemblers[number].add(_writable(one, context), into, context, pictures.choose)
        if "media" in source or children or plan.picture_folders or project.found_media.attached:
            pictures.settle(source, children, () if withholds_media else plan.picture_folders)
        record = read_keyed(source, plan.kind, "", context, project)
        record.problems[:0] = context.problems
        record.consulted += pictures.consulted
        record.withholds_media = withholds_media
        record.unfound_media += tuple(pictures.unfound)
        yield record


def _writable(row: Row, context: ParseContext) -> Row:
    if not UNWRITABLE.search("".join(row.cells)):
        return row
    context.report(CONTROL_CHARACTER, SourceLocation(row.line))
    return Row(row.line, tuple(UNWRITABLE.sub(" ", cell).strip() for cell in row.cells))
