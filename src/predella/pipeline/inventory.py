"""What a project would publish, found without validating or writing anything."""

from pathlib import Path
from typing import NamedTuple

from predella.execution.opening import open_runner
from predella.link.collection import Collection, link
from predella.link.redirects import add_redirects
from predella.problems import Problem
from predella.read.settings import read_project
from predella.read.stage import read_content
from predella.read.tables.summary import TableSummary
from predella.vocabularies.links import Linking


class Inventory(NamedTuple):
    """A project's records, columns and files."""

    collection: Collection | None  # None if the settings have errors
    tables: list[TableSummary]
    media: set[str]  # the files that are published
    problems: list[Problem]
    linking: Linking


def take_inventory(root: Path, skips_invalid: bool = False) -> Inventory:
    """Read and link a project's records, perhaps without those that were read with errors."""
    project, problems = read_project(root)
    if not project:
        return Inventory(None, [], set(), problems, Linking())
    with open_runner(project.root, repr(project).encode()) as runner:
        content = read_content(project, runner)
        without = content.invalid if skips_invalid else set()
        collection = link(content.entries, project, without, content.linking)
    problems += content.problems + collection.findings.problems
    problems += add_redirects(collection, content.pages)
    media = {file.source for file in content.derived}
    return Inventory(
        collection, content.tables, media, content.lines.restore(problems), content.linking
    )
