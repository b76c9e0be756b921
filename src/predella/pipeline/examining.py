"""The first pass over linked records: each is validated, and gives what the whole site needs."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from predella.link.documents import LinkedRecord, RecordBatch, resolve_references
from predella.model import annotations, rdf
from predella.problems import Problem, has_errors
from predella.project.themes import Theme
from predella.project.urls import short_hash
from predella.validate.records import ValidationRules, validate_all

if TYPE_CHECKING:
    from predella.pipeline.gathering import Harvest
    from predella.write.cards import Summary


class Examination(NamedTuple):
    theme: Theme
    rules: ValidationRules
    batch: RecordBatch
    for_site: bool


class Examined(NamedTuple):
    problems: list[tuple[int, Problem]]  # each with its record's position in the batch
    harvest: "Harvest | None"
    summaries: dict[str, "Summary"]  # by path


def _triples(linked: LinkedRecord) -> rdf.Triples:
    model = annotations if linked.records[0].kind == "annotation" else rdf
    # 64 bits, so that the blank nodes of a million records stay apart in one download.
    prefix = f"{short_hash(linked.path, 16)}b"
    triples: rdf.Triples = model.to_triples(linked.document, prefix)
    return triples


def examine(stash: Path, job: Examination) -> Examined:
    problems: list[tuple[int, Problem]] = []
    # One step for all records, then the next: the processor keeps that step's code at hand.
    records = [(linked, _triples(linked)) for linked in list(resolve_references(job.batch))]
    sound: list[tuple[LinkedRecord, str]] = []
    for position, found in enumerate(validate_all(records, job.rules)):
        linked, triples = records[position]
        found = linked.problems + found
        if job.for_site and not has_errors(found):
            sound.append((linked, triples.text))
        problems += ((position, problem) for problem in found)
    if not job.for_site:
        return Examined(problems, None, {})
    from predella.pipeline.gathering import gather

    return Examined(problems, *gather(sound, job.batch.project, job.theme, stash))
