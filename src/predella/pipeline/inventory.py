"""What a project would publish, found without validating or writing anything."""

from pathlib import Path
from typing import NamedTuple

from predella.execution.runner import Runner
from predella.link.collection import Collection, link
from predella.pipeline.inputs import read_inputs
from predella.pipeline.options import BuildOptions
from predella.pipeline.redirects import add_redirects
from predella.problems import Problem
from predella.read.settings import read_project
from predella.read.tables.summary import TableSummary


class Inventory(NamedTuple):
    """A project's records, columns and files."""

    collection: Collection | None  # None if the settings have errors
    tables: list[TableSummary]
    media: set[str]  # the files that are published
    problems: list[Problem]


def take_inventory(root: Path) -> Inventory:
    """Read and link a project's records."""
    project, problems = read_project(root)
    if not project:
        return Inventory(None, [], set(), problems)
    options = BuildOptions()
    with (
        Runner(options.jobs, False) as runner,
        read_inputs(project, runner, options, problems) as inputs,
    ):
        collection = link(inputs.entries, project)
        problems += collection.findings.problems + add_redirects(collection)
        media = {file.source for file in inputs.derived}
        return Inventory(collection, inputs.tables, media, problems)
