"""Reading what each commit changed, down to the row of a table."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from hashlib import blake2b
from typing import NamedTuple

import orjson

from predella.execution.chunks import CHUNK_SIZE, in_chunks
from predella.execution.runner import Reuse, Runner
from predella.history.replay.git import Commit
from predella.media.by_name.claims import Claim, claim_of
from predella.model.entries import Entry, PackedInMemory, index_record
from predella.model.records import Record
from predella.problems import Problem, Unreadable, has_errors
from predella.project.settings import Project
from predella.read.changes import Difference, Tables
from predella.read.fields.media_files import PAST_FILE
from predella.read.files import FileSource, Opener
from predella.read.readers.registry import record_readers, table_readers
from predella.read.sources import Files, Rows, is_among_records, read_source
from predella.read.tables.finding import is_surely_no_table, may_change_a_table

Place = tuple[str, str]  # a file, and for a table which of its rows


class Version(NamedTuple):
    """What one file or row held after a commit."""

    place: Place
    entries: Sequence[Entry] = ()
    media: Sequence[tuple[str, str]] = ()  # the name of a file, and the path of a record with it
    is_whole: bool = True  # not so if an error may have hidden records
    claims: Sequence[Claim] = ()  # of its objects, where files attach themselves by name


class _ReadJob(NamedTuple):
    source: Files | Rows
    places: Sequence[Place]
    contents: Sequence[bytes] = ()


def is_replayed(file: str, project: Project) -> bool:
    """Tell by its name whether the replay reads a file: one of records, or a table's mapping."""
    if not is_among_records(file):
        return False
    return may_change_a_table(file, project) or bool(record_readers(file, project))


def _digest(value: object) -> str:
    return blake2b(orjson.dumps(value), digest_size=10).hexdigest()


def _entry(record: Record, language: str) -> Entry:
    """Index a record, keeping a digest of it in place of the record itself."""
    digests = [
        _digest((one.document, one.uri, one.intangible)) for one in (record, *record.embedded)
    ]
    entry = index_record(record, language)
    for part, digest in zip((entry, *entry.embedded), digests, strict=False):
        part.packed, part.digest = PackedInMemory(), digest
    return entry


def _files_of_parts(record: Record) -> Iterator[tuple[str, str]]:
    """Yield each file that a media item with an id names, and the path of that item's record."""
    for part in record.embedded if record.consulted else ():
        said = orjson.dumps(part.document)
        for name in record.consulted:
            if orjson.dumps(PAST_FILE + name) in said:
                yield name, f"{part.kind}/{part.slug}"


def _may_hide_records(entries: Sequence[Entry], problems: Sequence[Problem]) -> bool:
    """Tell whether an error leaves it unknown which records a file or a row holds.

    A lone entry with an error may be only a guess from the name of a broken file.
    """
    return has_errors(problems) or (len(entries) == 1 and has_errors(entries[0].problems))


def _read(job: _ReadJob) -> list[Version]:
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
        media += (named for record in records for named in _files_of_parts(record))
        by_name = source.project.media_by_name == "all"
        claims = tuple(claim_of(r)._replace(label="") for r in records if by_name and r.is_item)
        entries = [_entry(record, source.project.language) for record in records]
        is_whole = not _may_hide_records(entries, problems)
        versions.append(Version(place, entries, media, is_whole, claims))
    return versions


def _of_table(difference: Difference, project: Project) -> Iterator[_ReadJob | Version]:
    file, gone, names, fresh = difference
    yield from (Version((file, name)) for name in gone)
    if fresh:
        for some, units in zip(in_chunks(names), in_chunks(fresh.units), strict=True):
            yield _ReadJob(Rows(project, fresh.plan, units), [(file, name) for name in some])


def _blob_of(blobs: Mapping[str, str | None], read: Opener, file: str) -> bytes:
    return read(blobs[file] or "")


def _changes(
    commit: Commit, blobs: dict[str, str], tables: Tables, project: Project, read: Opener
) -> Iterator[_ReadJob | Version]:
    changed = sorted(filter(is_among_records, commit.files))
    read_as_committed = partial(_blob_of, commit.files, read)
    of_tables = []
    for file in changed:
        blob = commit.files[file]
        was_table = blobs.pop(file, None) is not None
        may_be_table = may_change_a_table(file, project)
        if blob and may_be_table and not is_surely_no_table(file, read_as_committed, project):
            blobs[file] = blob
        if was_table or file in blobs:
            of_tables.append(file)
    file_source = FileSource(blobs, lambda file: read(blobs[file]))
    present = []
    for file in changed:
        if not record_readers(file, project):
            continue
        blob = commit.files[file]
        if not blob or file in blobs:
            yield Version((file, ""))
            continue
        try:
            present.append((file, read(blob)))
        except Unreadable:
            yield Version((file, ""), is_whole=False)
    for chunk in in_chunks(present):
        places = [(file, "") for file, _ in chunk]
        yield _ReadJob(Files(project, ()), places, [data for _, data in chunk])
    if of_tables:
        for difference in tables.differences(sorted(blobs), set(changed), file_source, project):
            yield from _of_table(difference, project)


def revisions(
    commits: Sequence[Commit], project: Project, read: Opener, runner: Runner
) -> Iterator[tuple[Commit, list[Version]]]:
    """Yield each commit with the new versions of the files and rows that it changed.

    All are read with today's settings, and without their media files.
    """
    project, tables, blobs = replace(project, is_past=True), Tables(), dict[str, str]()
    # For each job under way: its commit, what needed no reading, and whether it is the last.
    waiting: deque[tuple[Commit, list[Version], bool]] = deque()

    def jobs() -> Iterator[_ReadJob]:
        for commit in commits:
            changes = list(_changes(commit, blobs, tables, project, read))
            own = [one for one in changes if isinstance(one, _ReadJob)]
            known = [one for one in changes if isinstance(one, Version)]
            for number, job in enumerate(own or [_ReadJob(Files(project, ()), ())], 1):
                waiting.append((commit, known, number >= len(own)))
                yield job

    # Many small commits are read sooner here than they are sent to workers.
    files = (file for commit in commits for file in commit.files)
    tables_read = (file for file in files if table_readers(file, project))
    weight = sum(len(commit.files) for commit in commits)
    weight += 200 * sum(not record_readers(file, project) for file in tables_read)
    versions: list[Version] = []
    for result in runner.map("past", _read, jobs(), weight // CHUNK_SIZE, Reuse()):
        commit, known, is_last = waiting.popleft()
        versions += result
        if is_last:
            yield commit, known + versions
            versions = []
