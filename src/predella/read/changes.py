"""The git replay and the preview read again only the rows of a table that have changed."""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from hashlib import blake2b
from typing import NamedTuple

import orjson

from predella.problems import has_errors
from predella.project.settings import Project
from predella.read.files import FileSource
from predella.read.readers.registry import kind_in
from predella.read.tables.finding import main_tables
from predella.read.tables.mapping import mapping_files
from predella.read.tables.opening import read_mapping, side_tables
from predella.read.tables.plans import RecordRows, Table, TablePlan
from predella.read.tables.table import open_table


class Difference(NamedTuple):
    """A difference says how one table changed. A row keeps its name when others move."""

    file: str
    gone: Sequence[str]
    names: Sequence[str] = ()  # of the rows that are new or changed
    fresh: Table | None = None  # with those rows alone


class Tables:
    """This remembers each table as it last was."""

    def __init__(self, forgets: bool = True) -> None:
        """Unless it `forgets`, no row is ever gone, and one that comes back unchanged is old."""
        self._forgets = forgets
        self._plans: dict[str, TablePlan] = {}
        self._rows: dict[str, dict[str, int]] = {}

    def __contains__(self, file: str) -> bool:
        return file in self._rows

    def differences(
        self, files: Sequence[str], changed: Set[str], file_source: FileSource, project: Project
    ) -> Iterator[Difference]:
        """Open the tables that are new or that the changed files touch, and yield what differs."""
        tables = main_tables(files, file_source, project)
        if self._forgets:
            for file in sorted(self._rows.keys() - set(tables)):
                yield Difference(file, list(self._rows.pop(file)))
        for file in tables:
            sides = side_tables(file, read_mapping(file, file_source, project.notation)[0])
            if file in self._rows and changed.isdisjoint((file, *mapping_files(file), *sides)):
                continue
            table, problems = open_table(file, kind_in(file), file_source, project)
            if table:
                yield self._difference(file, table, has_errors(problems))
            elif self._forgets and not has_errors(problems):
                yield Difference(file, list(self._rows.pop(file, ())))

    def _difference(self, file: str, table: Table, has_faults: bool) -> Difference:
        plan, units = table.plan, table.units
        before, now = self._rows.get(file, {}), {}
        fresh: dict[str, RecordRows] = {}
        seen: Counter[str] = Counter()
        is_same_plan = self._plans.get(file) == plan
        for unit in units:
            rows = (unit.row, *unit.images, *(row for _, row in unit.joined))
            cells = tuple(row.cells for row in rows)
            id = unit.id or blake2b(orjson.dumps(cells), digest_size=10).hexdigest()
            seen[id] += 1
            name = f"{id} {seen[id]}"
            now[name] = hash(cells)
            if not is_same_plan or before.get(name) != now[name]:
                fresh[name] = unit
        lacks_an_id = bool(plan.id_header) and not all(unit.id for unit in units)
        if has_faults or lacks_an_id or not self._forgets:
            now = before | now  # a row that cannot be read has not been deleted
        self._plans[file], self._rows[file] = plan, now
        gone = [name for name in before if name not in now]
        return Difference(file, gone, list(fresh), Table(plan, list(fresh.values())))
