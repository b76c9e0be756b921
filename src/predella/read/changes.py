"""Which rows of the tables differ from the last time that they were opened."""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from hashlib import blake2b
from typing import NamedTuple

import orjson

from predella.problems import Problem, has_errors
from predella.project.settings import Project
from predella.read.files import FileSource
from predella.read.sources import kind_in, main_tables
from predella.read.tables.mapping import mapping_files
from predella.read.tables.plans import RecordRows, Table, TablePlan
from predella.read.tables.table import open_table, read_mapping, side_tables


class Difference(NamedTuple):
    """Rows have names that stay the same when others are added or moved."""

    file: str
    gone: Sequence[str]
    names: Sequence[str] = ()  # of the rows that are new or changed
    fresh: Table | None = None  # with those rows alone


class Tables:
    """Each table as it last was, so that only the rows that changed are read again."""

    def __init__(self, forgets: bool = True) -> None:
        """Unless it `forgets`, no row is ever gone, and one that comes back unchanged is old."""
        self._forgets = forgets
        self._plans: dict[str, TablePlan] = {}
        self._rows: dict[str, dict[str, int]] = {}

    def differences(
        self, files: Sequence[str], changed: Set[str], file_source: FileSource, project: Project
    ) -> Iterator[Difference]:
        notation = project.notation
        tables = main_tables(files, file_source, project)
        for file in sorted(self._rows.keys() - set(tables)) if self._forgets else ():
            yield Difference(file, [*self._rows.pop(file)])
        for file in tables:
            sides = side_tables(file, read_mapping(file, file_source, notation)[0])
            if file in self._rows and changed.isdisjoint((file, *mapping_files(file), *sides)):
                continue
            problems: list[Problem] = []
            if table := open_table(file, kind_in(file), file_source, project, problems):
                yield self._difference(file, table, has_errors(problems))
            elif self._forgets and not has_errors(problems):
                yield Difference(file, [*self._rows.pop(file, ())])

    def _difference(self, file: str, table: Table, has_faults: bool) -> Difference:
        plan, units = table.plan, table.units
        before, now = self._rows.get(file, {}), {}
        fresh: dict[str, RecordRows] = {}
        seen: Counter[str] = Counter()
        is_same_plan = self._plans.get(file) == plan
        for unit in units:
            rows = (unit.row, *unit.images, *(row for _, row in unit.joined))
            cells = tuple(row.cells for row in rows)
            name = unit.id or blake2b(orjson.dumps(cells), digest_size=10).hexdigest()
            seen[name] += 1
            now[key := f"{name} {seen[name]}"] = hash(cells)
            if not is_same_plan or before.get(key) != now[key]:
                fresh[key] = unit
        if (
            has_faults
            or not self._forgets
            or (plan.id_header and not all(unit.id for unit in units))
        ):
            now = before | now  # a row that cannot be read has not been deleted
        self._plans[file], self._rows[file] = plan, now
        gone = [key for key in before if key not in now]
        return Difference(file, gone, [*fresh], Table(plan, [*fresh.values()]))
