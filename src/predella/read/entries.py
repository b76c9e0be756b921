"""Reading all records, chunk by chunk, into the entries that linking needs."""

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
from predella.model.entries import Entry, UnresolvedReference, index_record, share_wants
from predella.problems import Problem, Unreadable
from predella.project.settings import Project
from predella.read.attaching import match_media, media_files, with_found_media
from predella.read.files import files_in
from predella.read.readers.registry import table_readers
from predella.read.row_keys import RowLines
from predella.read.sources import Files, Rows, Source, read_source, record_files, sources_in
from predella.read.tables.summary import TableSummary

_LARGE_TABLE = 2**19  # bytes


class AllRecords(NamedTuple):
    """What the folders of records gave. Each entry holds its own problems."""

    entries: list[Entry]
    tables: list[TableSummary]
    matches: Matches | None  # None where no files attach themselves by name
    lines: RowLines
    problems: list[Problem]  # those that belong to no record


class _ReadChunk(NamedTuple):
    entries: list[Entry]
    problems: list[Problem]
    consulted: dict[str, Stamp]
    blob_file: str | None
    claims: list[Claim]


def read_entries(project: Project, runner: Runner) -> AllRecords:
    """Read every record.

    Which files are named after an object depends on all the other objects. So the chunks that
    turn out to get files are read a second time, and carry those files as part of their input.
    """
    files, problems = record_files(project)
    stamps = (stamp_of(project.root / file) for file in files if table_readers(file, project))
    if any(stamp and stamp[0] > _LARGE_TABLE for stamp in stamps):
        runner.start_workers()
    found, summaries, of_tables = sources_in(files, project)
    problems += of_tables
    lines = RowLines()
    sources = deque(lines.without_lines(s) if isinstance(s, Rows) else s for s in found)
    found.clear()
    media, of_media = media_files(project)
    kept = list(sources) if media else []
    known: dict[UnresolvedReference, UnresolvedReference] = {}
    chunks = list(_read_chunks(sources, project, runner, known))
    matches = None
    if media:
        matches = match_media(media, [c for chunk in chunks for c in chunk.claims], project)
        again = {
            number: with_found_media(kept[number], chunk.claims, matches.found)
            for number, chunk in enumerate(chunks)
        }
        changed = {number: source for number, source in again.items() if source}
        reread = _read_chunks(deque(changed.values()), project, runner, known)
        for number, chunk in zip(changed, reread, strict=True):
            chunks[number] = chunk
    problems += of_media + [problem for chunk in chunks for problem in chunk.problems]
    entries = [entry for chunk in chunks for entry in chunk.entries]
    _restore_lines(entries, lines)
    return AllRecords(entries, summaries, matches, lines, problems)


def _restore_lines(entries: list[Entry] | tuple[Entry, ...], lines: RowLines) -> None:
    for entry in entries:
        entry.line = lines.line_of(entry.line)
        if entry.embedded:
            _restore_lines(entry.embedded, lines)


def _read_chunks(
    sources: deque[Source],
    project: Project,
    runner: Runner,
    known: dict[UnresolvedReference, UnresolvedReference],
) -> Iterator[_ReadChunk]:
    def is_current(chunk: _ReadChunk) -> bool:
        return all(stamp_of(project.root / path) == was for path, was in chunk.consulted.items())

    count, reuse = len(sources), Reuse(_digest_of_files, is_current, lambda chunk: chunk.blob_file)
    one_by_one = (sources.popleft() for _ in range(count))  # so that rows are soon forgotten
    for chunk in runner.map("read", partial(_read_chunk, runner.blobs), one_by_one, count, reuse):
        share_wants(chunk.entries, known)
        chunk.consulted.clear()
        yield chunk


def _read_chunk(folder: Path, source: Source) -> _ReadChunk:
    """Read some files or rows in a worker, and leave the records themselves on disk."""
    project = source.project
    records, problems = read_source(source)
    paths = {path for record in records for path in record.consulted}
    consulted = {path: stamp_of(project.root / path) for path in sorted(paths)}
    claims = list(map(claim_of, records)) if project.media_by_name == "all" else []
    entries = [index_record(record, project.language) for record in records]
    parts = [part for entry in entries for part in (entry, *entry.embedded)]
    refs = store_blobs(folder, "read", [part.packed.read() for part in parts])
    for part, ref in zip(parts, refs, strict=True):
        part.packed = ref
    return _ReadChunk(entries, problems, consulted, refs[0].file if refs else None, claims)


def _digest_of_files(source: Source) -> bytes:
    """Hash the files that a chunk only names, since their times can outlast an edit."""
    if not isinstance(source, Files):
        return b""
    digest = hashlib.sha256()
    read = files_in(source.project.root)
    for name in source.files:
        try:
            digest.update(read(name))
        except Unreadable as failure:
            digest.update(failure.fault.message.encode())
        digest.update(b"\0\xff")
    return digest.digest()
