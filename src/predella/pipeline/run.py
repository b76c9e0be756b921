"""`build`, `check` and `assess`: the stages in their order.

The write stage is imported late, since `check` mostly needs none of it.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from predella.execution.opening import open_runner
from predella.execution.runner import Runner
from predella.history import History, history_of
from predella.history.lineage import keep_replaced_ledger
from predella.history.previous import Previous, read_previous
from predella.link.names_in_use import names_in_use
from predella.media.by_name.summary import matched_text
from predella.pipeline.checking import CheckedCollection, link_and_validate
from predella.pipeline.options import BuildOptions, Outcome
from predella.pipeline.removals import removal_errors
from predella.problems import PluginFailure, Problem, has_errors
from predella.problems.reporting import in_order
from predella.project.settings import SETTINGS_FILE, Project
from predella.project.themes import BrokenTemplate
from predella.publish import staging
from predella.read.settings import read_project
from predella.read.stage import Content, read_content
from predella.validate.stage import documents_in

if TYPE_CHECKING:
    from predella.write.edm.verdicts import Verdict

_USUAL = BuildOptions()
_STAGES = ("read", "link", "validate", "history", "describe", "write", "publish")


def build(root: Path, options: BuildOptions = _USUAL) -> Outcome:
    """Check a project and publish its site.

    It raises Refused where the output folder is not ours to replace, and OSError.
    """
    return _attempt(_build, root, options)


def check(root: Path, options: BuildOptions = _USUAL) -> Outcome:
    """Find every problem of a project, and write no site."""
    return _attempt(_check, root, options)


def _build(project: Project, options: BuildOptions) -> Outcome:
    from predella.describe.stage import describe_collection
    from predella.write.notes import SiteNotes
    from predella.write.plan import plan_site
    from predella.write.stage import review_records, write_site
    from predella.write.templating import compile_common_templates

    with (
        staging(options.out, project.root, options.cache) as next_site,
        _runner_for(project, options) as runner,
        runner.meanwhile(next_site.begin, is_long=next_site.has_much_to_mirror()) as last_files,
    ):
        previous = _read_previous(project, options, runner)
        if previous.errors:
            return Outcome(list(previous.errors))
        content = read_content(project, runner)
        runner.warm_up(partial(compile_common_templates, content.theme))
        checked = link_and_validate(content, runner, options, keeps_records=True)
        collection = checked.collection
        history, problems = _compare_with(previous, content, checked, runner)
        if not checked.is_fit or checked.unusable_files:
            return _outcome(content, checked, history, problems, runner)
        refusals = removal_errors(content, checked, history, next_site.site, options)
        if refusals:
            return _outcome(content, checked, history, problems + refusals, runner)

        description = describe_collection(checked.chunks, SiteNotes(project, content.theme), runner)

        reviews = review_records(collection, description, runner)
        problems += (problem for review in reviews.values() for problem in review.problems)
        with runner.timed("write"):
            plan = plan_site(
                content,
                collection,
                description,
                history,
                reviews,
                checked.mentioned,
                checked.rules.own,
            )
            present = last_files()
        of_host = write_site(plan, next_site.folder, present, runner)
        outcome = _outcome(content, checked, history, problems + of_host, runner)
        if has_errors(of_host):
            return outcome

        with runner.timed("publish"):
            outcome.problems += keep_replaced_ledger(
                project, next_site.site, previous.ledger, history.ledger
            )
            next_site.publish()
        outcome.notes += previous.notes
        outcome.published, outcome.site = True, next_site.site
        outcome.plan, outcome.rules = plan, checked.rules
        return outcome


def _check(project: Project, options: BuildOptions) -> Outcome:
    is_reviewed = _has_reviews(project)
    with _runner_for(project, options) as runner:
        previous = _read_previous(project, options, runner)
        if previous.errors:
            return Outcome(list(previous.errors))
        content = read_content(project, runner)
        checked = link_and_validate(content, runner, options, keeps_records=is_reviewed)
        history, problems = _compare_with(previous, content, checked, runner)
        if checked.is_fit:
            site = _site_of(project, options)
            refusals = removal_errors(content, checked, history, site, options)
            # They are errors only of a build, where a flag can answer them.
            problems += (problem._replace(severity="warning") for problem in refusals)
        if is_reviewed:
            problems += _problems_of_outputs(content, checked, runner)
        outcome = _outcome(content, checked, history, problems, runner)
        if options.previous:
            outcome.notes += previous.notes
        return outcome


def assess(
    root: Path, options: BuildOptions = _USUAL
) -> tuple[Outcome, dict[str, "Verdict"] | None]:
    """Tell what Europeana would make of each record, with or without that profile."""
    from predella.describe.stage import describe_collection
    from predella.write.edm.verdicts import judge_all
    from predella.write.notes import SiteNotes

    verdicts: dict[str, Verdict] | None = None

    def judge(project: Project, options: BuildOptions) -> Outcome:
        nonlocal verdicts
        with _runner_for(project, options) as runner:
            content = read_content(project, runner)
            checked = link_and_validate(content, runner, options, keeps_records=True)
            history, problems = _compare_with(Previous(), content, checked, runner)
            if checked.is_fit:
                notes = SiteNotes(project, content.theme)
                description = describe_collection(checked.chunks, notes, runner)
                verdicts = judge_all(checked.collection, description, runner)
            if verdicts and "europeana" in project.profiles:
                problems += (problem for one in verdicts.values() for problem in one.problems)
            outcome = _outcome(content, checked, history, problems, runner)
            outcome.names = names_in_use(checked.collection)
            return outcome

    return _attempt(judge, root, options), verdicts


def published_documents(
    root: Path, kind: str | None, options: BuildOptions = _USUAL
) -> tuple[Outcome, list[dict[str, Any]] | None]:
    """Return the Linked Art that a build would publish, or None if errors would stop it."""
    documents: list[dict[str, Any]] | None = None

    def gather(project: Project, options: BuildOptions) -> Outcome:
        nonlocal documents
        with _runner_for(project, options) as runner:
            content = read_content(project, runner)
            checked = link_and_validate(content, runner, options, keeps_records=True)
            if checked.is_fit and not checked.unusable_files:
                documents = list(documents_in(checked.chunks, kind))
            return _outcome(content, checked, None, checked.problems, runner)

    return _attempt(gather, root, options), documents


def _attempt(
    run: Callable[[Project, BuildOptions], Outcome], root: Path, options: BuildOptions
) -> Outcome:
    """Read the settings and run. A template or a plugin that fails gives a problem."""
    project, problems = read_project(root, options.base_url)
    if not project:
        return Outcome(in_order(problems))
    try:
        outcome = run(project, options)
    except (PluginFailure, BrokenTemplate) as failure:
        problem = failure.problem
        if problem.file == SETTINGS_FILE:  # a plugin that failed at no file of its own
            problem = problem._replace(line=project.lines.get("plugins", 1), field="plugins")
        return Outcome(in_order([*problems, problem]))
    outcome.problems = in_order(problems + outcome.problems)
    outcome.timings = {name: outcome.timings[name] for name in _STAGES if name in outcome.timings}
    return outcome


def _runner_for(project: Project, options: BuildOptions) -> AbstractContextManager[Runner]:
    return open_runner(
        project.root,
        repr(project).encode(),
        jobs=options.jobs,
        progress=options.progress,
        cache=options.cache,
        scheduler=options.scheduler,
    )


def _site_of(project: Project, options: BuildOptions) -> Path:
    return options.out or project.root / "site"


def _read_previous(project: Project, options: BuildOptions, runner: Runner) -> Previous:
    """Read the last ledger. This comes first, so that a failure does not cost a whole build."""
    with runner.timed("history"):
        return read_previous(project, options.previous, _site_of(project, options))


def _compare_with(
    previous: Previous, content: Content, checked: CheckedCollection, runner: Runner
) -> tuple[History, list[Problem]]:
    """Run the history stage, and return its result with all problems so far."""
    is_complete = not has_errors(checked.problems)
    with runner.timed("history"):
        history, problems = history_of(
            checked.collection, content.pages, previous.ledger, is_complete, runner
        )
    if previous.ledger and (checked.unusable_files or not checked.is_fit):
        problems = []  # what an error hides would seem to be withdrawn
    return history, checked.problems + problems


def _has_reviews(project: Project) -> bool:
    """Tell whether some output judges records. Only a profile or a plugin brings such a one."""
    if not (project.profiles or project.plugins):
        return False
    from predella.write.outputs.registry import outputs_of

    return any(output.overrides("review") for output in outputs_of(project).values())


def _problems_of_outputs(
    content: Content, checked: CheckedCollection, runner: Runner
) -> list[Problem]:
    from predella.describe.stage import describe_collection
    from predella.write.notes import SiteNotes
    from predella.write.stage import review_records

    if not checked.can_be_described:
        return []
    notes = SiteNotes(content.project, content.theme)
    description = describe_collection(checked.chunks, notes, runner)
    reviews = review_records(checked.collection, description, runner)
    return [problem for review in reviews.values() for problem in review.problems]


def _outcome(
    content: Content,
    checked: CheckedCollection,
    history: History | None,
    problems: Sequence[Problem],
    runner: Runner,
) -> Outcome:
    entries = (item.entry for item in checked.collection.items)
    kinds = Counter("object" if entry.is_item else entry.kind for entry in entries)
    kinds["set"] -= 1  # that of all objects
    notes = list(checked.notes)
    if history:
        notes += history.notes
    if content.matches and not content.matches.left_out:  # or else a warning says it
        notes += filter(None, [matched_text(content.matches)])
    return Outcome(
        content.lines.restore(problems),
        counts=+kinds,
        skipped=sorted(((e.id, e.file, e.line) for e in checked.skipped), key=lambda s: s[1:]),
        notes=notes,
        tables=content.tables,
        timings=runner.timings,
        unusable_files=checked.unusable_files,
        project=content.project,
    )
