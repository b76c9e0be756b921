"""What a run is asked, and what comes of it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from predella.link.names_in_use import NameInUse
from predella.problems import Problem
from predella.problems.reporting import tally
from predella.project.settings import Project
from predella.read.tables.summary import TableSummary
from predella.validate.records import ValidationRules

if TYPE_CHECKING:
    from predella.write.plan import SitePlan


@dataclass(frozen=True)
class BuildOptions:
    """These are the flags of `build` and `check`."""

    out: Path | None = None
    base_url: str | None = None
    jobs: int | None = None
    skip_invalid: bool = False
    progress: bool = False
    engine: Literal["native", "pyshacl"] = "native"
    cache: bool = True
    scheduler: str | None = None  # the address of a Dask scheduler
    allow_removals: bool = False  # publish even where that withdraws many objects
    previous: tuple[str, ...] = ()  # folders or addresses with the ledger to continue from


@dataclass(repr=False)
class Outcome:
    """An outcome has a run's problems, and says what it published."""

    problems: list[Problem]
    published: bool = False
    site: Path | None = None
    counts: dict[str, int] = field(default_factory=dict)  # of records, by kind
    skipped: list[tuple[str, str, int]] = field(default_factory=list)  # id, file and line
    notes: list[str] = field(default_factory=list)
    tables: list[TableSummary] = field(default_factory=list)
    timings: dict[str, float] = field(default_factory=dict)
    unusable_files: list[str] = field(default_factory=list)  # no skipping can make up for these
    project: Project | None = None  # None if its settings have errors
    names: list[NameInUse] = field(default_factory=list)  # only `assess` gives them
    # Of the published site, for a preview that shows edits before the next build.
    plan: "SitePlan | None" = None
    rules: ValidationRules | None = None

    @property
    def errors(self) -> list[Problem]:
        """The problems that stop a record from being published."""
        return [problem for problem in self.problems if problem.severity == "error"]

    @property
    def warnings(self) -> list[Problem]:
        """The other problems."""
        return [problem for problem in self.problems if problem.severity == "warning"]

    def __repr__(self) -> str:
        site = f"published to {self.site}" if self.published else "no site written"
        return f"<Outcome: {tally(self.problems)}; {site}; records {dict(self.counts)}>"
