"""The git replay and the preview read again only the rows of a table that have changed."""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from hashlib import blake2b
from typing import NamedTuple

import orjson

from predella.problems import Problem, has_errors
from predella.project.settings import Project
from predella.read.exports.series import files_of, mappings_of
from predella.read.files import FileSource
from predella.read.readers.registry import kind_in
from predella.read.tables.finding import main_tables
from predella.read.tables.opening import read_mapping, side_tables
from predella.read.tables.plans import RecordRows, Table, TablePlan
from predella.read.tables.table import open_table


class Difference(NamedTuple):
    """A difference says how one table changed. A row keeps its name when others move."""

    file: str
    gone: Sequence[str]
    names: Sequence[str] = ()  # of the rows that are new or changed
    fresh: Table | None = None  # with those rows alone


class _Fingerprint(NamedTuple):
    whole: int  # of all the cells of a record
    without_id: int  # of its first row, the same whether the id is filled in or not


class _Seen(NamedTuple):
    """A table as it last was."""

    plan: TablePlan | None
    rows: dict[str, _Fingerprint]  # by name
    errors: Counter[str]
    held: set[str]  # the rows that are absent, and that an error may have hidden


class Tables:
    """This remembers each table as it last was."""

    def __init__(self, forgets: bool = True) -> None:
        """Unless it `forgets`, no row is ever gone, and one that comes back unchanged is old."""
        self._forgets = forgets
        self._seen: dict[str, _Seen] = {}
        self._parts: dict[str, set[str]] = {}  # the files that each table was read from

    def __contains__(self, file: str) -> bool:
        return file in self._seen

    def differences(
        self, files: Sequence[str], changed: Set[str], file_source: FileSource, project: Project
    ) -> Iterator[Difference]:
        """Open the tables that are new or that the changed files touch, and yield what differs."""
        tables = main_tables(files, file_source, project)
        if self._forgets:
            for file in sorted(self._seen.keys() - set(tables)):
                yield Difference(file, list(self._seen.pop(file).rows))
        for file in tables:
            sides = side_tables(file, read_mapping(file, file_source, project.notation)[0])
            parts = {*files_of(file), *mappings_of(file), *sides}
            before, self._parts[file] = self._parts.get(file), parts
            if file in self._seen and parts == before and changed.isdisjoint(parts):
                continue
            table, problems = open_table(file, kind_in(file), file_source, project)
            if table:
                yield self._difference(str(file), table, problems)
            elif self._forgets and file in self._seen and not has_errors(problems):
                yield Difference(str(file), list(self._seen.pop(file).rows))

    def _difference(self, file: str, table: Table, problems: Sequence[Problem]) -> Difference:
        plan = table.plan
        before = self._seen.get(file) or _Seen(None, {}, Counter(), set())
        is_same_plan = before.plan == plan
        now: dict[str, _Fingerprint] = {}
        fresh: dict[str, RecordRows] = {}
        seen: Counter[str] = Counter()
        for unit in table.units:
            rows = (unit.row, *unit.images, *(row for _, row in unit.joined))
            cells = tuple(row.cells for row in rows)
            id = unit.id or blake2b(orjson.dumps(cells), digest_size=10).hexdigest()
            seen[id] += 1
            name = f"{id} {seen[id]}"
            whole, old = hash(cells), before.rows.get(name)
            if old and old.whole == whole and is_same_plan:
                now[name] = old
            else:
                now[name] = _Fingerprint(whole, sum(map(hash, unit.row.cells)) - hash(unit.id))
                fresh[name] = unit
        absent = [name for name in before.rows if name not in now]
        errors = Counter(problem.message for problem in problems if problem.severity == "error")
        # A row that cannot be read has not been deleted. An old error hides no further row.
        if errors - before.errors or not self._forgets:
            held = set(absent)
        else:
            held = before.held.intersection(absent) if errors else set()
            if plan.id_header:
                # Nor has one that only lost its id. It keeps the name that it had.
                names = {before.rows[name].without_id: name for name in absent}
                for name in [name for name, unit in fresh.items() if not unit.id]:
                    if name not in before.rows and now[name].without_id in names:
                        former = names.pop(now.pop(name).without_id)
                        now[former] = before.rows[former]
                        del fresh[name]
        now.update((name, before.rows[name]) for name in held)
        self._seen[file] = _Seen(plan, now, errors, held)
        gone = [name for name in absent if name not in now]
        return Difference(file, gone, list(fresh), Table(plan, list(fresh.values())))
