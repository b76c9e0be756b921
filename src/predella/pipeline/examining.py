"""The first pass over linked records: each is validated, and gives what the whole site needs."""

from typing import TYPE_CHECKING, NamedTuple

from predella.link.documents import Batch, Linked, finish
from predella.model import annotations, rdf
from predella.problems import Problem, has_errors
from predella.urls import short_hash
from predella.validate.records import Rules, validate
from predella.write.theme import Theme

if TYPE_CHECKING:
    from predella.pipeline.gathering import Harvest


class Examination(NamedTuple):
    theme: Theme
    rules: Rules
    batch: Batch
    for_site: bool


class Examined(NamedTuple):
    problems: list[tuple[int, Problem]]  # each with its record's position in the batch
    harvest: "Harvest | None"


def _triples(linked: Linked) -> rdf.Triples:
    model = annotations if linked.records[0].kind == "annotation" else rdf
    # 64 bits, so that the blank nodes of a million records stay apart in one download.
    prefix = f"{short_hash(linked.path, 16)}b"
    triples: rdf.Triples = model.to_triples(linked.document, prefix)
    return triples


def examine(job: Examination) -> Examined:
    gatherer = None
    if job.for_site:
        from predella.pipeline.gathering import Gatherer

        gatherer = Gatherer(job.batch.project, job.theme)
    problems: list[tuple[int, Problem]] = []
    for position, linked in enumerate(finish(job.batch)):
        triples = _triples(linked)
        found = linked.problems + validate(linked, triples, job.rules)
        if gatherer and not has_errors(found):
            gatherer.add(linked, triples.text)
        problems += ((position, problem) for problem in found)
    return Examined(problems, gatherer.harvest() if gatherer else None)
