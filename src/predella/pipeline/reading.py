"""Reading all records, chunk by chunk."""

import hashlib
from collections import deque
from functools import partial
from pathlib import Path
from typing import NamedTuple

from predella.cache import Stamp, stamp_of
from predella.link.entries import Entry, Want, enter, packed_bytes, share_wants
from predella.parallel import Reuse, Runner
from predella.problems import Problem, Unreadable
from predella.project import Project
from predella.read.files import files_in
from predella.read.sheets import may_be_sheet
from predella.read.sources import Files, Source, read_source, record_files, sources_in
from predella.read.tables.summary import TableSummary
from predella.stash import stash

_LARGE_TABLE = 2**19  # bytes


class _Read(NamedTuple):
    entries: list[Entry]
    problems: list[Problem]
    consulted: dict[str, Stamp]
    stashed: str | None


def _read(folder: Path, source: Source) -> _Read:
    project = source.project
    records, problems = read_source(source)
    paths = {path for record in records for path in record.consulted}
    consulted = {path: stamp_of(project.root / path) for path in sorted(paths)}
    entries = [enter(record, project.language) for record in records]
    parts = [part for entry in entries for part in (entry, *entry.embedded)]
    slips = stash(folder, "read", [packed_bytes(part.packed) for part in parts])
    for part, slip in zip(parts, slips, strict=True):
        part.packed = slip[:]
    return _Read(entries, problems, consulted, slips[0].file if slips else None)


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
) -> tuple[list[Entry], list[TableSummary]]:
    """Each holds its own problems. Those that belong to no record go to `problems`."""

    def is_current(result: _Read) -> bool:
        return all(stamp_of(project.root / path) == was for path, was in result.consulted.items())

    entries: list[Entry] = []
    wants: dict[Want, Want] = {}
    files = record_files(project, problems)
    tables = (stamp_of(project.root / file) for file in files if may_be_sheet(file))
    if any(stamp and stamp[0] > _LARGE_TABLE for stamp in tables):
        runner.start_workers()
    found, summaries = sources_in(files, project, problems)
    sources = deque(found)
    found.clear()
    count, reuse = len(sources), Reuse(_contents, is_current, lambda result: result.stashed)
    one_by_one = (sources.popleft() for _ in range(count))  # so that rows are soon forgotten
    for result in runner.map("read", partial(_read, stashes), one_by_one, count, reuse):
        share_wants(result.entries, wants)
        entries += result.entries
        problems += result.problems
    return entries, summaries
