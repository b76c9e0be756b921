"""Reading what each commit changed, down to the row of a table."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from typing import NamedTuple

import orjson

from predella.history.git import Commit
from predella.link.entries import Entry, enter
from predella.model.records import Record
from predella.parallel import CHUNK_SIZE, Reuse, Runner, in_chunks
from predella.problems import Problem, Unreadable, has_errors
from predella.project import Project
from predella.read.fields.kinds import FOLDERS
from predella.read.files import Opener, Shelf, is_passed_over
from predella.read.sheets import is_sheet
from predella.read.sources import (
    Files,
    Rows,
    holds_records,
    is_mapping,
    kind_in,
    main_tables,
    read_source,
)
from predella.read.tables.mapping import mapping_files
from predella.read.tables.table import Plan, Unit, open_table, read_mapping, side_tables

Place = tuple[str, str]  # a file, and for a table which of its rows


class Version(NamedTuple):
    """What one file or row held after a commit."""

    place: Place
    entries: Sequence[Entry] = ()
    media: Sequence[tuple[str, str]] = ()  # the name of a file, and the path of a record with it
    is_whole: bool = True  # not so if an error may have hidden records


class _Job(NamedTuple):
    source: Files | Rows
    places: Sequence[Place]
    contents: Sequence[bytes] = ()


def _digest(value: object) -> str:
    return blake2b(orjson.dumps(value), digest_size=10).hexdigest()


def _entry(record: Record, language: str) -> Entry:
    """It keeps a digest of the record in place of the record."""
    digests = [_digest(one.document) for one in (record, *record.embedded)]
    entry = enter(record, language)
    for part, digest in zip((entry, *entry.embedded), digests, strict=False):
        part.packed, part.digest = b"", digest
    return entry


def _read(job: _Job) -> list[Version]:
    source, versions = job.source, []
    for index, place in enumerate(job.places):
        if isinstance(source, Files):
            read = {place[0]: job.contents[index]}.__getitem__
            records, problems = read_source(source._replace(files=place[:1]), read)
        else:
            records, problems = read_source(source._replace(units=source.units[index : index + 1]))
        by_id = isinstance(source, Rows) and bool(source.plan.picture_folders)
        media = [
            (name, f"{record.kind}/{record.slug}")
            for record in records
            for name in (*record.consulted, *([record.id] if by_id else ()))
        ]
        entries = [_entry(record, source.project.language) for record in records]
        is_whole = not has_errors(problems) and not any(has_errors(e.problems) for e in entries)
        versions.append(Version(place, entries, media, is_whole))
    return versions


@dataclass
class _Tables:
    """Each table as it last was, so that only the rows that changed are read again."""

    project: Project
    plans: dict[str, Plan] = field(default_factory=dict)
    rows: dict[str, dict[str, int]] = field(default_factory=dict)

    def changes(
        self, files: list[str], changed: set[str], shelf: Shelf
    ) -> Iterator[_Job | Version]:
        notation = self.project.notation
        tables = main_tables(files, shelf, self.project)
        for file in sorted(self.rows.keys() - set(tables)):
            yield from (Version((file, key)) for key in self.rows.pop(file))
        for file in tables:
            sides = side_tables(file, read_mapping(file, shelf, notation)[0])
            if file in self.rows and changed.isdisjoint((file, *mapping_files(file), *sides)):
                continue
            problems: list[Problem] = []
            if table := open_table(file, kind_in(file), shelf, notation, problems):
                yield from self._of_table(file, table.plan, table.units, has_errors(problems))
            elif not has_errors(problems):
                yield from (Version((file, key)) for key in self.rows.pop(file, ()))

    def _of_table(
        self, file: str, plan: Plan, units: list[Unit], has_faults: bool
    ) -> Iterator[_Job | Version]:
        before, now, fresh = self.rows.get(file, {}), {}, []
        seen: Counter[str] = Counter()
        is_same_plan = self.plans.get(file) == plan
        for unit in units:
            rows = (unit.row, *unit.images, *(row for _, row in unit.joined))
            cells = tuple(row.cells for row in rows)
            name = unit.id or _digest(cells)
            seen[name] += 1
            now[key := f"{name} {seen[name]}"] = hash(cells)
            if not is_same_plan or before.get(key) != now[key]:
                fresh.append(((file, key), unit))
        if has_faults or (plan.id_header and not all(unit.id for unit in units)):
            now = before | now  # a row that cannot be read has not been deleted
        yield from (Version((file, key)) for key in before if key not in now)
        self.plans[file], self.rows[file] = plan, now
        for chunk in in_chunks(fresh):
            source = Rows(self.project, plan, [unit for _, unit in chunk])
            yield _Job(source, [place for place, _ in chunk])


def _is_read(file: str) -> bool:
    parts = file.split("/")
    return len(parts) > 2 and parts[1] in FOLDERS and not any(map(is_passed_over, parts))


def _changes(
    commit: Commit, blobs: dict[str, str], tables: _Tables, read: Opener
) -> Iterator[_Job | Version]:
    changed = sorted(filter(_is_read, commit.files))
    present = []
    for file in changed:
        blob = commit.files[file]
        if is_sheet(file) or is_mapping(file):
            blobs.pop(file, None)
            blobs.update({file: blob} if blob else {})
        elif holds_records(file):
            try:
                present += [(file, read(blob))] if blob else []
                yield from () if blob else [Version((file, ""))]
            except Unreadable:
                yield Version((file, ""), is_whole=False)
    for chunk in in_chunks(present):
        places = [(file, "") for file, _ in chunk]
        yield _Job(Files(tables.project, ()), places, [data for _, data in chunk])
    if any(is_sheet(file) or is_mapping(file) for file in changed):
        shelf = Shelf(blobs, lambda file: read(blobs[file]))
        yield from tables.changes(sorted(blobs), set(changed), shelf)


def revisions(
    commits: Sequence[Commit], project: Project, read: Opener, runner: Runner
) -> Iterator[tuple[Commit, list[Version]]]:
    """All are read with today's settings, and without their media files."""
    tables, blobs = _Tables(replace(project, is_past=True)), dict[str, str]()
    # For each job under way: its commit, what needed no reading, and whether it is the last.
    waiting: deque[tuple[Commit, list[Version], bool]] = deque()

    def jobs() -> Iterator[_Job]:
        for commit in commits:
            changes = list(_changes(commit, blobs, tables, read))
            own = [one for one in changes if isinstance(one, _Job)]
            known = [one for one in changes if isinstance(one, Version)]
            for number, job in enumerate(own or [_Job(Files(tables.project, ()), ())], 1):
                waiting.append((commit, known, number >= len(own)))
                yield job

    # Many small commits are read sooner here than they are sent to workers.
    weight = sum(200 if is_sheet(file) else 1 for commit in commits for file in commit.files)
    versions: list[Version] = []
    for result in runner.map("past", _read, jobs(), weight // CHUNK_SIZE, Reuse()):
        commit, known, is_last = waiting.popleft()
        versions += result
        if is_last:
            yield commit, known + versions
            versions = []
