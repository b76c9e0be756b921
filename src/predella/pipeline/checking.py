"""Linking and validating, again and again if need be, until what is left can be published."""

from dataclasses import dataclass
from functools import partial

from predella.execution.runner import Runner
from predella.link.collection import Collection, link
from predella.link.mentions import Mentioned, find_mentions
from predella.link.redirects import add_redirects
from predella.model.entries import Entry
from predella.pipeline.copies import find_copies, fold_repeated_ids
from predella.pipeline.options import BuildOptions
from predella.pipeline.starter import starter_leftovers
from predella.pipeline.unreadable import unreadable_files
from predella.problems import PluginFailure, Problem, has_errors
from predella.project.settings import SETTINGS_FILE
from predella.read.pages import Mention
from predella.read.stage import Content
from predella.validate.own_shapes import read_own_shapes
from predella.validate.records import STAND_IN_NOTE, ValidationRules, all_conform, usable_engine
from predella.validate.stage import ValidatedChunk, validate_collection


@dataclass
class CheckedCollection:
    """The linked and validated records, and every problem that has been found so far."""

    collection: Collection
    chunks: list[ValidatedChunk]
    rules: ValidationRules
    mentioned: Mentioned
    problems: list[Problem]
    skipped: set[Entry]
    unusable_files: list[str]  # these stop any build
    can_be_described: bool  # whether the theme and the shapes are sound
    is_fit: bool  # whether the records that are left have no errors
    notes: list[str]


def link_and_validate(
    content: Content, runner: Runner, options: BuildOptions, keeps_records: bool
) -> CheckedCollection:
    """Run the link and validate stages. `keeps_records` says that the describe stage follows.

    Leaving a record out changes those that cite it, so `--skip-invalid` links anew.
    """
    project = content.project
    rules, of_setup = _read_setup(content, options)
    problems = content.problems + of_setup
    unreadable = unreadable_files(content, problems)
    skips = options.skip_invalid and not has_errors(of_setup)
    without = set(content.invalid) if skips else set()
    runner.warm_up(partial(all_conform, (), rules.engine))
    while True:
        with runner.timed("link"):
            collection = link(content.entries, project, without, content.linking)
        findings = collection.findings
        chunks: list[ValidatedChunk] = []
        if not (skips and findings.invalid - without):
            known = problems + findings.problems
            try:
                chunks, of_validation = validate_collection(
                    collection, rules, runner, known, keeps_records
                )
            except PluginFailure as failure:  # of a check, perhaps at a row
                raise PluginFailure(*content.lines.restore([failure.problem])) from failure
            findings.problems += of_validation.problems
            findings.invalid |= of_validation.invalid
        fresh = findings.invalid - without
        if not (skips and fresh) or any(entry.file == SETTINGS_FILE for entry in fresh):
            break
        problems += (problem for problem in findings.problems if problem.severity == "error")
        without |= fresh

    findings.invalid |= content.invalid
    with runner.timed("link"):
        problems = content.lines.restore(problems + findings.problems)
        problems += add_redirects(collection, content.pages)
        copies = find_copies(content, problems)
        problems = fold_repeated_ids(problems, copies) + starter_leftovers(content)
        mentioned, of_mentions = find_mentions(_mentions_in(content), collection)
        problems += of_mentions
    duplicates = {copy.repeating for copy in copies}
    skipped = {entry for entry in without if entry.file not in duplicates}
    unusable = unreadable + [copy.file for copy in copies if not copy.is_identical]
    has_broken_rule = any(problem.code == "bad-shape" for problem in findings.problems)
    is_fit = not (fresh or has_broken_rule) if skips else not has_errors(problems)
    return CheckedCollection(
        collection,
        chunks,
        rules,
        mentioned,
        problems,
        skipped,
        unusable,
        not has_errors(of_setup),
        is_fit,
        notes=[] if rules.engine == options.engine else [STAND_IN_NOTE],
    )


def _read_setup(content: Content, options: BuildOptions) -> tuple[ValidationRules, list[Problem]]:
    """Return the rules, and the problems of the project's own shapes and theme."""
    shapes, problems = read_own_shapes(content.project)
    problems += content.theme_problems
    if content.theme.templates:
        from predella.write.templating import syntax_problems  # Jinja is slow to import

        problems += syntax_problems(content.theme)
    engine = usable_engine(options.engine)
    return ValidationRules(shapes, engine, content.project.profiles), problems


def _mentions_in(content: Content) -> list[Mention]:
    featured = content.project.theme_settings.featured
    mentions = [Mention("object", id, SETTINGS_FILE, line) for id, line in featured]
    return mentions + [mention for page in content.pages for mention in page.mentions]
