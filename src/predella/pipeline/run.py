"""`check`, `report` and `build`."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from predella.execution.runner import Runner
from predella.media.by_name.summary import matched_text
from predella.pipeline.inputs import Inputs, read_inputs
from predella.pipeline.options import BuildOptions, Outcome
from predella.pipeline.removals import removal_errors
from predella.pipeline.screening import Screened, screen
from predella.problems import Problem, has_errors
from predella.problems.reporting import in_order
from predella.publish import staging
from predella.read.settings import read_project

if TYPE_CHECKING:
    from predella.pipeline.europeana import Verdict

_USUAL = BuildOptions()


def check(root: Path, options: BuildOptions = _USUAL) -> Outcome:
    project, problems = read_project(root, options.base_url)
    if not project:
        return Outcome(in_order(problems))
    with _runner(options) as runner, read_inputs(project, runner, options, problems) as inputs:
        screened = screen(inputs, runner, options, problems, for_site=False)
        if screened.is_fit and not options.allow_removals:
            refusals = removal_errors(screened, inputs, options.out or root / "site", problems)
            # They are errors only of a build, where a flag can answer them.
            problems += (problem._replace(severity="warning") for problem in refusals)
        return _outcome(inputs, screened, problems, runner)


def assess(
    root: Path, options: BuildOptions = _USUAL
) -> tuple[Outcome, dict[str, "Verdict"] | None]:
    """What Europeana would make of each record, with or without that profile."""
    from predella.pipeline.europeana import judge_all

    project, problems = read_project(root, options.base_url)
    if not project:
        return Outcome(in_order(problems)), None
    with _runner(options) as runner, read_inputs(project, runner, options, problems) as inputs:
        screened = screen(inputs, runner, options, problems, for_site=False)
        verdicts = None
        if screened.is_fit:
            verdicts = screened.verdicts or judge_all(screened.collection, runner)
        return _outcome(inputs, screened, problems, runner), verdicts


def build(root: Path, options: BuildOptions = _USUAL) -> Outcome:
    """Raises Refused where the output folder is not ours to replace, and OSError."""
    from predella.pipeline.blueprint import blueprint_of
    from predella.pipeline.writing import write_site
    from predella.write.templating import BrokenTemplate

    project, problems = read_project(root, options.base_url)
    if not project:
        return Outcome(in_order(problems))
    with (
        staging(options.out, project.root, options.cache) as stage,
        _runner(options, is_large=stage.has_much_to_mirror()) as runner,
        runner.meanwhile(stage.begin) as begin,
        read_inputs(project, runner, options, problems) as inputs,
    ):
        try:
            screened = screen(inputs, runner, options, problems, for_site=True)
            if not screened.is_fit or screened.unusable_files:
                return _outcome(inputs, screened, problems, runner)
            if not options.allow_removals:
                refusals = removal_errors(screened, inputs, stage.site, problems)
                if refusals:
                    return _outcome(inputs, screened, problems + refusals, runner)
            with runner.timed("mirror"):
                present = begin()
            with runner.timed("plan"):
                blueprint = blueprint_of(inputs, screened)
            of_host = write_site(blueprint, stage, present, runner)
        except BrokenTemplate as failure:
            return Outcome(in_order([*problems, failure.problem]))
        outcome = _outcome(inputs, screened, problems + of_host, runner)
        if not has_errors(of_host):
            with runner.timed("publish"):
                stage.publish()
            outcome.published, outcome.site, outcome.blueprint = True, stage.site, blueprint
        return outcome


@contextmanager
def _runner(options: BuildOptions, is_large: bool = False) -> Iterator[Runner]:
    if not options.scheduler:
        with Runner(options.jobs, options.progress) as runner:
            if is_large:
                runner.start_workers()
            yield runner
        return
    from predella.execution.cluster import connected

    with (
        connected(options.scheduler) as (executor, workers),
        Runner(options.jobs or workers, options.progress, executor) as runner,
    ):
        yield runner


def _outcome(
    inputs: Inputs, screened: Screened, problems: list[Problem], runner: Runner
) -> Outcome:
    entries = (item.entry for item in screened.collection.items)
    kinds = Counter("object" if entry.is_item else entry.kind for entry in entries)
    kinds["set"] -= 1  # that of all objects
    notes = list(screened.history.notes)
    if inputs.matches and not inputs.matches.left_out:  # or else a warning says it
        notes += filter(None, [matched_text(inputs.matches)])
    return Outcome(
        in_order(problems),
        counts=+kinds,
        skipped=sorted(((e.id, e.file, e.line) for e in screened.skipped), key=lambda s: s[1:]),
        notes=notes,
        tables=inputs.tables,
        timings=runner.timings,
        unusable_files=screened.unusable_files,
        project=inputs.project,
    )
