"""The read stage: all that a project holds, with the sizes of its images made."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from predella import media
from predella.execution.chunks import in_chunks
from predella.execution.runner import Runner
from predella.media.by_name.matching import Matches
from predella.media.by_name.summary import unmatched_warning
from predella.model.entries import Entry
from predella.problems import Problem, has_errors
from predella.project.settings import Project
from predella.project.themes import Theme
from predella.read.entries import read_entries
from predella.read.importing import once_for_each_folder
from predella.read.pages import MarkdownPage, read_pages
from predella.read.row_keys import RowLines
from predella.read.tables.summary import TableSummary
from predella.read.theme import read_theme
from predella.read.vocabularies.index import read_vocabularies
from predella.read.vocabularies.links import read_links
from predella.vocabularies.links import Linking


@dataclass
class Content:
    """A project's records, media, pages and theme, and what is wrong with them."""

    project: Project
    entries: list[Entry]
    invalid: set[Entry]
    derived: dict[media.MediaFile, media.Derived]
    pages: list[MarkdownPage]
    theme: Theme
    tables: list[TableSummary]
    matches: Matches | None  # of the files that are named after objects
    lines: RowLines
    problems: list[Problem]
    theme_problems: list[Problem]  # apart, since skipping records cannot make up for these
    linking: Linking


def read_content(project: Project, runner: Runner) -> Content:
    """Read everything under `content/` and `templates/`."""
    with runner.timed("read"):
        entries, tables, matches, lines, problems = read_entries(project, runner)
        problems = once_for_each_folder(problems)
        if matches and matches.left_out:
            problems.append(unmatched_warning(matches))
        invalid: set[Entry] = set()
        for entry in entries:
            if entry.draft:  # work in progress must not stop a build
                problems += (problem._replace(severity="warning") for problem in entry.problems)
            elif entry.problems:
                problems += entry.problems
                if has_errors(entry.problems):
                    invalid.add(entry)
        pages, of_pages = read_pages(project)
        problems += of_pages
        theme, of_theme = read_theme(project)
        links, of_links = read_links(project.root)
        vocabulary, of_vocabularies = read_vocabularies(project.root, runner.files)
        problems += of_links + of_vocabularies

        owners = {file: entry for entry in entries if not entry.draft for file in entry.files}
        derived = _derive_media(list(owners), project, runner)
        for one in derived.values():
            if one.problem:
                problems.append(one.problem)
            if one.problem and one.problem.severity == "error":
                invalid.add(owners[one.file])
        if runner.cache and not has_errors(problems):
            media.prune(runner.files, derived.values())
    problems = lines.restore(problems)
    return Content(
        project,
        entries,
        invalid,
        derived,
        pages,
        theme,
        tables,
        matches,
        lines,
        problems,
        of_theme,
        Linking(links.rows, vocabulary),
    )


def _derive_media(
    files: list[media.MediaFile], project: Project, runner: Runner
) -> dict[media.MediaFile, media.Derived]:
    # One image is work enough for a chunk, until there are so many that most are cached.
    chunks = in_chunks(files, 1 + len(files) // 500)
    work = partial(_derive_chunk, project.root, runner.files)
    return {
        one.file: one for some in runner.map("media", work, chunks, len(chunks)) for one in some
    }


def _derive_chunk(root: Path, cache: Path, files: Sequence[media.MediaFile]) -> list[media.Derived]:
    return [media.derive(file, root, cache) for file in files]
