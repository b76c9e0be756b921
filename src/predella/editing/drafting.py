"""The mapping that Predella would guess for a table, written out for editing."""

from collections.abc import Iterator
from itertools import islice

from predella.editing.blanks import yaml_text
from predella.problems import quoted
from predella.read.fields.declaration import Parsed
from predella.read.reading import Reading
from predella.read.sheets import Sheet
from predella.read.tables import guessing
from predella.read.tables.columns import DOLLAR, Column
from predella.read.tables.mapping import IGNORE
from predella.read.tables.planning import plan_columns
from predella.reporting import tame

_HELP = """\
# A column can fill a field, be a note under a heading, or be ignored:
#   Artist: makers
#   Role: {field: makers.role, separator: "|", language: nl, empty: [n/a]}
#   Condition: {note: Condition}
# Remove the # before a line to change it. tables.md in the manual has all the keys.
"""
_MORE = """
# Values for every row, and placeholders that mean there is none:
#constants: {media.rights: CC-BY-4.0}
#empty: [n/a]
"""


def draft_mapping(sheet: Sheet, kind: str, mapping: Reading) -> str:
    """As it stands, it publishes what the table would without it."""
    columns, used = plan_columns(sheet, Parsed(), kind, mapping)
    id = guessing.id_column(sheet.header, kind)
    lines = ["# URLs are made from this column, so its values must never change."]
    lines.append(f"id: {yaml_text(id)}" if id else "#id: HEADER")
    if any(fault.code == "table-title-rows" for _, fault in sheet.faults):
        lines.append(f"header_row: {sheet.header_line}")
    if any(DOLLAR in column.separators for column in columns):
        lines += [
            "# Values in a cell are parted at $ too; to name the one sign:",
            '#separator: "$"',
        ]
    lines += ["", _HELP + "columns:"]
    for position, header in enumerate(sheet.header):
        own = [column for column in columns if column.position == position]
        if header != id or own:
            lines += _entry(sheet, position, own, position in used)
    return "\n".join(lines) + "\n" + _MORE


def _entry(sheet: Sheet, position: int, columns: list[Column], is_used: bool) -> Iterator[str]:
    values = dict.fromkeys(cell for row in sheet.rows if (cell := row.cells[position]))
    samples = ", ".join(quoted(value, 40) for value in islice(values, 3))
    header = sheet.header[position]
    name, targets = yaml_text(header), [str(column.target) for column in columns]
    yield tame(f"  # {samples or 'always empty'}")
    is_plain = len(columns) == 1 and not (columns[0].fixed or columns[0].is_fallback)
    if sheet.header.count(header) > 1:
        yield f"  #{name}: {', '.join(targets) or IGNORE}  # give it a header of its own to map it"
    elif columns and not is_plain:
        yield f"  #{name}: {targets[0]}  # as it is, it fills {' or '.join(targets)} by its content"
    elif columns:
        yield f"  {name}: {yaml_text(targets[0])}"
    else:
        yield f"  {name}: {IGNORE}" + ("" if is_used else "  # not recognised")
