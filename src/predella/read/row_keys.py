"""Rows go to workers with a key in place of their line, so that moving a row costs no work.

A key is a negative number that depends on the record's id alone. It stands wherever a line would,
in records and in problems, until the main process puts the line back.
"""

from collections.abc import Iterable

from xxhash import xxh3_64_intdigest

from predella.problems import Problem
from predella.read.sheets import Row
from predella.read.sources import Rows
from predella.read.tables.plans import RecordRows


class RowLines:
    """The line that each key stands for in this run."""

    def __init__(self) -> None:
        self._lines: dict[int, int] = {}

    def without_lines(self, source: Rows) -> Rows:
        """Return a table's chunk with keys for lines, and note which is which."""
        file = source.plan.sheets[0][0]
        return source._replace(units=[self._keyed(unit, file) for unit in source.units])

    def line_of(self, line: int) -> int:
        """Return the line that a key stands for. A line is returned as it is."""
        return self._lines.get(line, 1) if line < 0 else line

    def restore(self, problems: Iterable[Problem]) -> list[Problem]:
        """Return the problems with a line in place of each key."""
        return [p._replace(line=self.line_of(p.line)) if p.line < 0 else p for p in problems]

    def _keyed(self, unit: RecordRows, file: str) -> RecordRows:
        name = f"{file}\0{unit.id or unit.row.cells}"
        key = -(xxh3_64_intdigest(name.encode("utf-8", "replace")) >> 4) - 1

        def keyed(row: Row) -> Row:
            nonlocal key
            while key in self._lines:  # a further row of the record, or an id that is used twice
                key -= 1
            self._lines[key] = row.line
            return Row(key, row.cells)

        row = keyed(unit.row)
        if not (unit.images or unit.joined):
            return RecordRows(unit.id, row, (), (), unit.withholds_media, unit.file)
        images = tuple(map(keyed, unit.images))
        joined = tuple((sheet, keyed(other)) for sheet, other in unit.joined)
        return unit._replace(row=row, images=images, joined=joined)
