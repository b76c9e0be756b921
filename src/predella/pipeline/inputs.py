"""The read stage: all that a project holds."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from predella import media
from predella.execution.cache import cache_folder, opened
from predella.execution.chunks import in_chunks
from predella.execution.runner import Runner
from predella.media.by_name.matching import Matches
from predella.media.by_name.summary import unmatched_warning
from predella.model.entries import Entry
from predella.pipeline.options import BuildOptions
from predella.pipeline.reading import read_entries
from predella.problems import Problem, has_errors
from predella.project.settings import Project
from predella.project.themes import Theme
from predella.read.pages import MarkdownPage, read_pages
from predella.read.tables.summary import TableSummary
from predella.read.theme import read_theme
from predella.validate.records import ValidationRules
from predella.validate.shapes import read_own_shapes


@dataclass
class Inputs:
    project: Project
    entries: list[Entry]
    invalid: set[Entry]
    derived: dict[media.MediaFile, media.Derived]
    pages: list[MarkdownPage]
    rules: ValidationRules
    theme: Theme
    is_sound: bool  # whether the shapes and the theme are, which no skipping can make up for
    cache: Path
    stash: Path  # where chunks leave their large results
    tables: list[TableSummary]
    matches: Matches | None  # of the files that are named after objects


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
            folder = stack.enter_context(
                tempfile.TemporaryDirectory(".predella", dir=beside, ignore_cleanup_errors=True)
            )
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
    with runner.timed("read"):
        entries, tables, matches = read_entries(project, runner, stashes, problems)
        if matches and matches.left_out:
            problems.append(unmatched_warning(matches))
        invalid: set[Entry] = set()
        for entry in entries:
            if entry.draft:  # work in progress must not stop a build
                problems += (problem._replace(severity="warning") for problem in entry.problems)
            elif entry.problems:
                problems += entry.problems
                invalid.update([entry] if has_errors(entry.problems) else ())
        pages = read_pages(project, problems)
        of_setup: list[Problem] = []
        rules = ValidationRules(
            read_own_shapes(project, of_setup), options.engine, project.profiles
        )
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
    return Inputs(
        project,
        entries,
        invalid,
        derived,
        pages,
        rules,
        theme,
        is_sound,
        cache,
        stashes,
        tables,
        matches,
    )
