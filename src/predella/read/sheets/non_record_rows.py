"""Skip the rows under the header that are there for the eye, and are not records."""

import re

from predella.dimensions import unit_named
from predella.patterns import lazy_pattern
from predella.problems import Fault, quoted, warning
from predella.read.sheets.model import Row

_TOTAL = lazy_pattern(
    r"(?:grand |sub)?(?:total|totaal|totaux|sum|summe|gesamt|suma):?", re.IGNORECASE
)
_AMOUNT = lazy_pattern(r"[-+$€£0-9., \xa0]*")
_RULE = lazy_pattern(r"[-=_*`~:+ ]*")


def without_non_records(
    rows: list[Row], header: tuple[str, ...], titles: list[Row], faults: list[tuple[int, Fault]]
) -> list[Row]:
    """Return the rows that are records, and add a warning to `faults` for each of the others.

    A report repeats its title and header on each page, and may have units and a total.
    """
    repeated = {_filled(row.cells): "repeats the title" for row in titles}
    repeated[_filled(header)] = "repeats the header"
    starts = {cells[0] for cells in repeated if cells}
    kept = []
    for row in rows:
        first = next(filter(None, row.cells))
        reason = repeated.get(_filled(row.cells)) if first in starts else None
        if not first[0].isalnum() and all(map(_RULE.fullmatch, row.cells)):
            reason = "is only a dividing line"
        elif row is rows[0] and _is_units(row.cells):
            reason = "gives units, which belong in the column names, as in `height (cm)`"
        elif row is rows[-1] and _is_total(row.cells):
            reason = "is a total"
        if reason:
            message = f"the row that starts with {quoted(first, 30)} was skipped: it {reason}"
            hint = "delete the row, or complete it if it is a record"
            faults.append((row.line, warning("table-row-skipped", message, hint)))
        else:
            kept.append(row)
    return kept


def _filled(cells: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(filter(None, cells))


def _is_units(cells: tuple[str, ...]) -> bool:
    words = [cell.strip("()[]") for cell in cells if not _RULE.fullmatch(cell)]
    return _RULE.fullmatch(cells[0]) is not None and all(map(unit_named, words))


def _is_total(cells: tuple[str, ...]) -> bool:
    label, *amounts = _filled(cells)
    return bool(amounts and _TOTAL.fullmatch(label) and all(map(_AMOUNT.fullmatch, amounts)))
