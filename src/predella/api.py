"""`predella.build`, `check` and `records` serve scripts and notebooks. They print nothing."""

import os
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any

from predella import pipeline
from predella.model.records import TYPE_OF_KIND
from predella.pipeline import BuildOptions, Outcome
from predella.pipeline.run import published_documents
from predella.problems import Problem, reporting
from predella.read.settings import read_base_url

Folder = str | os.PathLike[str]

_ERRORS_SHOWN = 5


class ContentError(Exception):
    """The content has errors, so `records` has none to give. `problems` lists them all."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = list(problems)

    def __str__(self) -> str:
        lines = [f"the content has {reporting.counted(len(self.problems), 'error')}"]
        for problem in self.problems[:_ERRORS_SHOWN]:
            field = f"{problem.field}: " if problem.field else ""
            lines.append(f"{problem.file}:{problem.line}: {field}{problem.message}")
            lines.append(f"  = {problem.hint}")
        if len(self.problems) > _ERRORS_SHOWN:
            lines.append("… this exception's `problems` has them all")
        return "\n".join(map(reporting.printable, lines))


def build(root: Folder = ".", **options: Any) -> Outcome:
    """Check the project in `root`, and write its site unless it has errors.

    The options are those of the command: out, base_url, previous, jobs, skip_invalid,
    allow_removals, engine, cache, scheduler and progress. Errors in the content raise nothing: see
    `Outcome.published`.
    """
    return pipeline.build(_path(root), _options(options))


def check(root: Folder = ".", **options: Any) -> Outcome:
    """Find every problem of the project in `root`, and write no site."""
    return pipeline.check(_path(root), _options(options))


def records(root: Folder = ".", kind: str | None = None, **options: Any) -> list[dict[str, Any]]:
    """Return the Linked Art documents that a build would publish, and write no site.

    `kind` keeps those of one kind, such as "object" or "person". It raises `ContentError` if the
    content has errors, unless `skip_invalid=True` can leave them out.
    """
    if kind is not None and kind not in TYPE_OF_KIND:
        raise ValueError(f"{kind!r} is not a kind; the kinds are {', '.join(sorted(TYPE_OF_KIND))}")
    outcome, documents = published_documents(_path(root), kind, _options(options))
    if documents is None:
        raise ContentError(outcome.errors)
    return documents


def _path(folder: Folder) -> Path:
    return Path(folder).expanduser()


def _options(given: dict[str, Any]) -> BuildOptions:
    """Hold the options to the rules that the command line has for them."""
    known = [field.name for field in fields(BuildOptions)]
    for name in given:
        if name not in known:
            raise TypeError(f"there is no option {name!r}; the options are {', '.join(known)}")
    if given.get("out") is not None:
        given["out"] = _path(given["out"])
    previous = given.get("previous") or ()
    if isinstance(previous, str | os.PathLike):
        previous = [previous]
    given["previous"] = tuple(os.path.expanduser(place) for place in previous)  # noqa: PTH111
    if given.get("base_url") is not None:
        given["base_url"] = read_base_url(given["base_url"])
        if not given["base_url"]:
            raise ValueError("base_url must be a web address with no ? or #")
    options = BuildOptions(**given)
    if options.jobs is not None and options.jobs < 1:
        raise ValueError("jobs must be 1 or more")
    if options.engine not in ("native", "pyshacl"):
        raise ValueError("engine must be 'native' or 'pyshacl'")
    return options
