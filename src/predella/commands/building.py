"""`predella check` and `predella build`."""

import gc
import io
import os
import sys
import time
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from pathlib import Path

from predella import pipeline
from predella.commands import table_readings
from predella.commands.findings import findings_text, notes_text
from predella.pipeline import BuildOptions, Outcome
from predella.pipeline.removals import REMOVAL_CODES
from predella.problems import has_errors, reporting
from predella.problems.reporting import counted, tally

_NOUNS = {
    "object": ("object", ""),
    "person": ("person", "people"),
    "group": ("group", ""),
    "place": ("place", ""),
    "concept": ("term", ""),
    "set": ("collection", ""),
    "provenance": ("provenance event", ""),
    "annotation": ("enrichment", ""),
}
_SKIPPED_SHOWN = 50


def _say(text: str) -> None:
    print(text, file=sys.stderr)


def _options(arguments: Namespace) -> BuildOptions:
    return BuildOptions(
        out=getattr(arguments, "out", None),
        base_url=getattr(arguments, "base_url", None),
        jobs=arguments.jobs,
        skip_invalid=getattr(arguments, "skip_invalid", False),
        progress=sys.stderr.isatty(),
        engine=arguments.engine,
        cache=not arguments.no_cache,
        scheduler=arguments.scheduler,
        allow_removals=getattr(arguments, "allow_removals", False),
        previous=tuple(arguments.previous or ()),
    )


@contextmanager
def _without_collector() -> Iterator[None]:
    """Turn off the garbage collector, which would search all records for nothing."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def _leave_to_the_system(outcome: Outcome) -> None:
    """Keep Python from freeing an outcome record by record, when the process is about to end."""
    circle: list[object] = [outcome]
    circle.append(circle)  # only the collector frees this, and it passes over what is frozen
    gc.freeze()


def _run_pipeline(arguments: Namespace) -> Outcome | int:
    try:
        run = pipeline.check if arguments.command == "check" else pipeline.build
        return run(arguments.project, _options(arguments))
    except BrokenExecutor:
        _say("error: a worker was stopped, perhaps for lack of memory; try again with --jobs 1")
        return 1


def _records(outcome: Outcome) -> str:
    counts = outcome.counts
    parts = [counted(counts[kind], *nouns) for kind, nouns in _NOUNS.items() if counts.get(kind)]
    return ", ".join(parts) or "no records"


def _print_results(outcome: Outcome, arguments: Namespace) -> None:
    parts = findings_text(
        arguments.project,
        outcome,
        arguments.verbose,
        remembers=not arguments.no_cache,
        is_log=arguments.command == "build",
    )
    sys.stderr.writelines(parts)


@_without_collector()
def check(arguments: Namespace) -> int:
    """Report a project's problems, and return the exit status."""
    outcome = _run_pipeline(arguments)
    if isinstance(outcome, int):
        return outcome
    problems = outcome.problems
    if arguments.format == "json":
        sys.stdout.write(reporting.as_json(problems, table_readings.as_data(outcome.tables)))
    elif arguments.format == "github":
        if isinstance(sys.stdout, io.TextIOWrapper):  # on Windows a pipe has a local code page
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
        sys.stdout.write(reporting.as_github(problems, _within_workspace(arguments.project)))
    else:
        _print_results(outcome, arguments)
    sys.stderr.write(notes_text(outcome))
    _say(f"Checked {_records(outcome)}: {tally(problems)}.")
    has_failed = bool(problems) if arguments.strict else has_errors(problems)
    return 1 if has_failed else 0


def _within_workspace(project: Path) -> str:
    """Return the project's folder from the top of its repository, as GitHub needs it."""
    root = project.resolve()
    top = next((folder for folder in (root, *root.parents) if (folder / ".git").exists()), root)
    return "" if top == root else root.relative_to(top).as_posix() + "/"


def _advice(outcome: Outcome, skip_invalid: bool) -> str:
    """Say what to do about a build that failed, where its errors do not say it all."""
    if outcome.unusable_files:
        first, *others = outcome.unusable_files
        files = f"{first} and {counted(len(others), 'other file')}" if others else first
        return f"Mend or remove {files}: --skip-invalid leaves out records, never a whole file."
    is_for_removals = any(problem.code in REMOVAL_CODES for problem in outcome.problems)
    if outcome.counts and not skip_invalid and not is_for_removals:
        return "Mend the errors, or publish the other records with --skip-invalid."
    return ""


@_without_collector()
def build(arguments: Namespace) -> int:
    """Build a project's site, report on it, and return the exit status."""
    start = time.perf_counter()
    outcome = _run_pipeline(arguments)
    if isinstance(outcome, int):
        return outcome
    if arguments.ends_process:
        _leave_to_the_system(outcome)
    _print_results(outcome, arguments)
    if arguments.timings:
        for stage, seconds in outcome.timings.items():
            _say(f"{stage:<10}{seconds:8.2f} s")
    if not outcome.published or not outcome.site:
        _say(f"The site was not written: {tally(outcome.problems)}.")
        advice = _advice(outcome, arguments.skip_invalid)
        if advice:
            _say(reporting.printable(advice))
        return 1
    skipped = outcome.skipped
    if skipped:
        _say(f"Left out {counted(len(skipped), 'record')} with errors:")
        for id, file, line in skipped[:_SKIPPED_SHOWN]:
            _say(reporting.printable(f"  {id} ({file}:{line})"))
        if len(skipped) > _SKIPPED_SHOWN:
            _say("  … `predella check --format json` lists all")
    sys.stderr.write(notes_text(outcome))
    here, seconds = Path.cwd(), time.perf_counter() - start
    site = os.path.relpath(outcome.site) if outcome.site.is_relative_to(here) else outcome.site
    _say(f"Wrote {_records(outcome)} to {site} in {seconds:.1f} s: {tally(outcome.problems)}.")
    return 0
