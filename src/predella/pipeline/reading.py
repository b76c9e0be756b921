"""Reading all records, chunk by chunk."""

import hashlib
from collections import deque
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from predella.execution.blob_store import store_blobs
from predella.execution.cache import Stamp, stamp_of
from predella.execution.runner import Reuse, Runner
from predella.media.by_name.claims import Claim, claim_of
from predella.media.by_name.matching import Matches
from predella.model.entries import (
    Entry,
    UnresolvedReference,
    index_record,
    packed_bytes,
    share_wants,
)
from predella.pipeline.attaching import match_media, media_files, with_found_media
from predella.problems import Problem, Unreadable
from predella.project.settings import Project
from predella.read.files import files_in
from predella.read.readers.registry import table_readers
from predella.read.sources import Files, Source, read_source, record_files, sources_in
from predella.read.tables.summary import TableSummary

_LARGE_TABLE = 2**19  # bytes


class AllRecords(NamedTuple):
    """What the folders of records gave."""

    entries: list[Entry]
    tables: list[TableSummary]
    matches: Matches | None = None  # None where no files attach themselves by name


class _Read(NamedTuple):
    entries: list[Entry]
    problems: list[Problem]
    consulted: dict[str, Stamp]
    stashed: str | None
    claims: list[Claim]


def _read(folder: Path, source: Source) -> _Read:
    project = source.project
    records, problems = read_source(source)
    paths = {path for record in records for path in record.consulted}
    consulted = {path: stamp_of(project.root / path) for path in sorted(paths)}
    claims = list(map(claim_of, records)) if project.media_by_name == "all" else []
    entries = [index_record(record, project.language) for record in records]
    parts = [part for entry in entries for part in (entry, *entry.embedded)]
    slips = store_blobs(folder, "read", [packed_bytes(part.packed) for part in parts])
    for part, slip in zip(parts, slips, strict=True):
        part.packed = slip[:]
    return _Read(entries, problems, consulted, slips[0].file if slips else None, claims)


def _contents(source: Source) -> bytes:
    """A table's chunk holds its rows. A file's time could stay the same through an edit."""
    digest = hashlib.sha256()
    read = files_in(source.project.root)
    for name in source.files if isinstance(source, Files) else ():
        try:
            digest.update(read(name))
        except Unreadable as failure:
            digest.update(failure.fault.message.encode())
        digest.update(b"\0\xff")
    return digest.digest()


def read_entries(
    project: Project, runner: Runner, stashes: Path, problems: list[Problem]
) -> AllRecords:
    """Read every record. Each holds its own problems; those of no record go to `problems`.

    Which files are named after an object depends on all the other objects. So the chunks that
    turn out to get files are read a second time, and carry those files as part of their input.
    """
    files = record_files(project, problems)
    tables = (stamp_of(project.root / file) for file in files if table_readers(file, project))
    if any(stamp and stamp[0] > _LARGE_TABLE for stamp in tables):
        runner.start_workers()
    found, summaries = sources_in(files, project, problems)
    media = media_files(project, problems)
    kept = list(found) if media else []
    sources = deque(found)
    found.clear()
    wants: dict[UnresolvedReference, UnresolvedReference] = {}
    results = list(_read_chunks(sources, project, runner, stashes, wants))
    matches = None
    if media:
        matches = match_media(media, [c for result in results for c in result.claims], project)
        again = {
            number: with_found_media(kept[number], result.claims, matches.found)
            for number, result in enumerate(results)
        }
        changed = {number: source for number, source in again.items() if source}
        reread = _read_chunks(deque(changed.values()), project, runner, stashes, wants)
        for number, result in zip(changed, reread, strict=True):
            results[number] = result
    problems += (problem for result in results for problem in result.problems)
    return AllRecords([entry for result in results for entry in result.entries], summaries, matches)


def _read_chunks(
    sources: deque[Source],
    project: Project,
    runner: Runner,
    stashes: Path,
    wants: dict[UnresolvedReference, UnresolvedReference],
) -> Iterator[_Read]:
    def is_current(result: _Read) -> bool:
        return all(stamp_of(project.root / path) == was for path, was in result.consulted.items())

    count, reuse = len(sources), Reuse(_contents, is_current, lambda result: result.stashed)
    one_by_one = (sources.popleft() for _ in range(count))  # so that rows are soon forgotten
    for result in runner.map("read", partial(_read, stashes), one_by_one, count, reuse):
        share_wants(result.entries, wants)
        result.consulted.clear()
        yield result
