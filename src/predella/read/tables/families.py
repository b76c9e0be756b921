"""CollectionBuilder's rows that are the images of another row."""

from collections.abc import Sequence

from predella.problems import Problem, warning
from predella.read.sheets import Row, Sheet
from predella.read.tables.columns import Column
from predella.read.tables.lookup import TEMPLATE
from predella.read.tables.names import folded
from predella.read.tables.plans import RecordRows

# What the row of an image can say: see `pictures`.
_OF_AN_IMAGE = ("media", "title", "description", "part_of", "draft")


def with_images(
    units: list[RecordRows], file: str, sheet: Sheet, columns: Sequence[Column]
) -> tuple[list[RecordRows], list[Problem]]:
    """Give each `multiple` parent its children as images, but for those that a flag keeps back."""
    header = [folded(name) for name in sheet.header]
    if TEMPLATE not in header or "parentid" not in header:
        return units, []
    template, parent = header.index(TEMPLATE), header.index("parentid")
    images: dict[str, list[Row]] = {
        unit.id: [] for unit in units if unit.id and unit.row.cells[template] == "multiple"
    }
    flags = [column for column in columns if column.is_flag]
    kept = []
    guarded = set()
    for unit in units:
        if unit.row.cells[parent] not in images or unit.id in images:
            kept.append(unit)
        elif not any(flag.withholds(unit.row.cells) for flag in flags):
            images[unit.row.cells[parent]].append(unit.row)
        else:
            guarded.add(unit.row.cells[parent])
    kept = [u._replace(withholds_media=True) if u.id in guarded else u for u in kept]
    rows = [row for some in images.values() for row in some]
    units = [u._replace(images=tuple(images[u.id])) if u.id in images else u for u in kept]
    return units, _lost_columns(rows, file, columns)


def _lost_columns(rows: Sequence[Row], file: str, columns: Sequence[Column]) -> list[Problem]:
    shown = {column.position for column in columns if column.target.path[0] in _OF_AN_IMAGE}
    lost = {c.header: c for c in columns if c.position not in shown and c.position >= 0}
    message = "this row is an image of its parent, so this column is not published for it"
    hint = "to publish such rows in full, make their parent a compound_object"
    problems = []
    for name, column in lost.items():
        if row := next((row for row in rows if row.cells[column.position]), None):
            problems.append(warning("left-out", message, hint).at(file, row.line, name))
    return problems
