"""Linking and validating, again and again if need be, until what is left can be published."""

from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from predella.execution.chunks import in_stable_chunks
from predella.execution.runner import Reuse, Runner
from predella.history import History, history_of
from predella.link.collection import Collection, link
from predella.link.mentions import Mentioned, find_mentions
from predella.link.register import Item
from predella.model.entries import Entry
from predella.pipeline.copies import find_copies, fold_repeated_ids
from predella.pipeline.examining import Examination, examine
from predella.pipeline.inputs import Inputs
from predella.pipeline.options import BuildOptions
from predella.pipeline.redirects import add_redirects
from predella.pipeline.starter import starter_leftovers
from predella.pipeline.unreadable import unreadable_files
from predella.problems import Problem, has_errors
from predella.project.settings import SETTINGS_FILE
from predella.read.pages import Mention

if TYPE_CHECKING:
    from predella.pipeline.europeana import Verdict
    from predella.pipeline.gathering import Harvest
    from predella.write.cards import Summary

_OF_SHAPES = ("rule", "own-rule")


@dataclass
class Screened:
    collection: Collection
    chunks: list[list[Item]] = field(default_factory=list)
    harvests: list["Harvest"] = field(default_factory=list)
    summaries: dict[Item, "Summary"] = field(default_factory=dict)
    mentioned: Mentioned = field(default_factory=dict)
    skipped: set[Entry] = field(default_factory=set)
    history: History = field(default_factory=History)
    verdicts: dict[str, "Verdict"] = field(default_factory=dict)  # Europeana's, by path
    unusable_files: list[str] = field(default_factory=list)  # these stop any build
    is_fit: bool = False


def screen(
    inputs: Inputs, runner: Runner, options: BuildOptions, problems: list[Problem], for_site: bool
) -> Screened:
    """Leaving a record out changes those that cite it, so `--skip-invalid` links anew."""
    unreadable = unreadable_files(inputs, problems)
    skips = options.skip_invalid and inputs.is_sound
    without = set(inputs.invalid) if skips else set()
    while True:
        with runner.timed("link"):
            screened = Screened(link(inputs.entries, inputs.project, without))
        findings = screened.collection.findings
        if not (skips and findings.invalid - without):
            is_hopeless = not skips and has_errors([*problems, *findings.problems])
            with runner.timed("validate"):
                _examine_all(screened, inputs, runner, for_site and not is_hopeless, problems)
        fresh = findings.invalid - without
        if not (skips and fresh) or any(entry.file == SETTINGS_FILE for entry in fresh):
            break
        problems += (problem for problem in findings.problems if problem.severity == "error")
        without |= fresh
    problems += findings.problems
    problems += add_redirects(screened.collection)
    copies = find_copies(inputs, problems)
    problems[:] = fold_repeated_ids(problems, copies)
    problems += starter_leftovers(inputs)
    featured = [
        Mention("object", id, SETTINGS_FILE, line) for id, line in inputs.project.look.featured
    ]
    mentions = [*featured, *(mention for page in inputs.pages for mention in page.mentions)]
    screened.mentioned = find_mentions(mentions, screened.collection, problems)
    duplicates = {copy.repeating for copy in copies}
    screened.skipped = {entry for entry in without if entry.file not in duplicates}
    screened.unusable_files = unreadable + [c.file for c in copies if not c.is_identical]
    has_broken_rule = any(problem.code == "bad-shape" for problem in findings.problems)
    screened.is_fit = not (fresh or has_broken_rule) if skips else not has_errors(problems)
    if "europeana" in inputs.project.profiles:
        _judge_for_europeana(screened, inputs, runner, problems)
    with runner.timed("history"):
        screened.history = history_of(
            screened.collection, not has_errors(problems), runner, problems
        )
    return screened


def _judge_for_europeana(
    screened: Screened, inputs: Inputs, runner: Runner, problems: list[Problem]
) -> None:
    from predella.pipeline.europeana import judge_all

    collection = screened.collection
    unsound = inputs.invalid | collection.findings.invalid
    with runner.timed("europeana"):
        screened.verdicts = judge_all(collection, runner, unsound)
    problems += (problem for verdict in screened.verdicts.values() for problem in verdict.problems)


def _examine_all(
    screened: Screened, inputs: Inputs, runner: Runner, for_site: bool, known: list[Problem]
) -> None:
    collection = screened.collection
    screened.chunks = chunks = in_stable_chunks(collection.items, lambda item: item.entry.path)
    jobs = (Examination(inputs.theme, inputs.rules, collection.batch(c), for_site) for c in chunks)
    reuse = Reuse(stashed=lambda result: result.harvest and result.harvest.described.file)
    stage = "describe" if for_site else "validate"
    results = runner.map(stage, partial(examine, inputs.stash), jobs, len(chunks), reuse)
    # What could not be read or linked is missing from its record, and one message is enough.
    errors = [p for p in (*known, *collection.findings.problems) if p.severity == "error"]
    blamed = {(problem.file, problem.record, problem.field) for problem in errors}
    for chunk, result in zip(chunks, results, strict=True):
        screened.harvests += [result.harvest] if result.harvest else []
        for item in chunk:
            if summary := result.summaries.get(item.entry.path):
                screened.summaries[item] = summary
        for position, problem in result.problems:
            item, place = chunk[position], (problem.file, problem.record)
            owner = next((o for o in item.owners if (o.file, o.id) == place), item.owner)
            is_told = (*place, problem.field) in blamed or (*place, None) in blamed
            if not (problem.code in _OF_SHAPES and is_told):
                collection.findings.add(problem, owner)
            elif problem.severity == "error":
                collection.findings.invalid.add(owner)
