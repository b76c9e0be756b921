"""The read stage: all that a project holds."""

import hashlib
import tempfile
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from predella import media
from predella.cache import Stamp, cache_folder, opened, stamp_of
from predella.link.entries import Entry, Want, enter, packed_bytes, share_wants
from predella.parallel import Reuse, Runner, in_chunks
from predella.pipeline.options import BuildOptions
from predella.problems import Problem, Unreadable, has_errors
from predella.project import Project
from predella.read.files import files_in
from predella.read.pages import Page, read_pages
from predella.read.sheets import is_sheet
from predella.read.sources import Files, Source, read_source, record_files, sources_in
from predella.stash import stash
from predella.validate.records import Rules
from predella.validate.shapes import read_own_shapes
from predella.write.theme import Theme, read_theme

_LARGE_TABLE = 2**19  # bytes


@dataclass
class Inputs:
    project: Project
    entries: list[Entry]
    invalid: set[Entry]
    derived: dict[media.MediaFile, media.Derived]
    pages: list[Page]
    rules: Rules
    theme: Theme
    is_sound: bool  # whether the shapes and the theme are, which no skipping can make up for
    cache: Path
    stash: Path  # where chunks leave their large results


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
        part.packed = slip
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


def _derive(root: Path, cache: Path, files: Sequence[media.MediaFile]) -> list[media.Derived]:
    return [media.derive(file, root, cache) for file in files]


@contextmanager
def read_inputs(
    project: Project, runner: Runner, options: BuildOptions, problems: list[Problem]
) -> Iterator[Inputs]:
    """What the run leaves unused in the cache is removed at its end."""
    kept = cache_folder(project.root) if options.cache else None
    with ExitStack() as stack:
        runner.cache = stack.enter_context(opened(kept, repr(project).encode())) if kept else None
        if kept and runner.cache:
            folders = kept, runner.cache.folder
        else:  # images and stashes need a folder in any case, and one that all workers can see
            beside = project.root if options.scheduler else None
            folder = stack.enter_context(tempfile.TemporaryDirectory(".predella", dir=beside))
            folders = Path(folder), Path(folder)
        inputs = _read_all(project, runner, options, problems, *folders)
        yield inputs
        if runner.cache and not has_errors(problems):
            media.prune(inputs.cache, inputs.derived.values())
        if runner.cache:
            runner.cache.prune()


def _read_all(
    project: Project,
    runner: Runner,
    options: BuildOptions,
    problems: list[Problem],
    cache: Path,
    stashes: Path,
) -> Inputs:
    def is_current(result: _Read) -> bool:
        return all(stamp_of(project.root / path) == was for path, was in result.consulted.items())

    entries: list[Entry] = []
    wants: dict[Want, Want] = {}
    with runner.timed("read"):
        files = record_files(project, problems)
        tables = (stamp_of(project.root / file) for file in files if is_sheet(file))
        if any(stamp and stamp[0] > _LARGE_TABLE for stamp in tables):
            runner.start_workers()
        sources = deque(sources_in(files, project, problems))
        count, reuse = len(sources), Reuse(_contents, is_current, lambda result: result.stashed)
        one_by_one = (sources.popleft() for _ in range(count))  # so that rows are soon forgotten
        for result in runner.map("read", partial(_read, stashes), one_by_one, count, reuse):
            share_wants(result.entries, wants)
            entries += result.entries
            problems += result.problems
        invalid: set[Entry] = set()
        for entry in entries:
            if entry.draft:  # work in progress must not stop a build
                problems += (problem._replace(severity="warning") for problem in entry.problems)
            elif entry.problems:
                problems += entry.problems
                invalid.update([entry] if has_errors(entry.problems) else ())
        pages = read_pages(project, problems)
        of_setup: list[Problem] = []
        rules = Rules(read_own_shapes(project, of_setup), options.engine, project.profiles)
        theme = read_theme(project, of_setup)
        if theme.templates:
            from predella.write.templating import syntax_problems

            of_setup += syntax_problems(theme)
        problems += of_setup

    with runner.timed("media"):
        owners = {file: entry for entry in entries if not entry.draft for file in entry.files}
        # One image is work enough for a chunk, until there are so many that most are cached.
        chunks = in_chunks(list(owners), 1 + len(owners) // 500)
        work = partial(_derive, project.root, cache)
        derived = {
            one.file: one for some in runner.map("media", work, chunks, len(chunks)) for one in some
        }
        for one in derived.values():
            if problem := one.problem:
                problems.append(problem)
                invalid.update([owners[one.file]] if problem.severity == "error" else ())
    is_sound = not has_errors(of_setup)
    return Inputs(project, entries, invalid, derived, pages, rules, theme, is_sound, cache, stashes)
