"""The validate stage: each record gets its references, becomes RDF, and is checked, once."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import orjson

from predella.execution.blob_store import BlobRef, store_values
from predella.execution.chunks import in_stable_chunks
from predella.execution.compressed import Deflated, deflate
from predella.execution.runner import Reuse, Runner
from predella.link.collection import Collection
from predella.link.documents import LinkedRecord, RecordBatch, resolve_references
from predella.link.register import Item, RecordProblems
from predella.model import annotations, rdf
from predella.problems import Problem, has_errors
from predella.project.plugins import plugins_of
from predella.project.urls import short_hash
from predella.validate.plugin_checks import plugin_problems
from predella.validate.pruning import prune
from predella.validate.records import ValidationRules, all_conform, validate, validate_all

_OF_SHAPES = ("rule", "own-rule")


class SoundRecords(NamedTuple):
    """The records of one chunk that have no errors."""

    records: list[LinkedRecord]
    graph: Deflated  # all their triples, as N-Triples
    triples: int


class ValidatedChunk(NamedTuple):
    """Some records that were validated together, and where the sound ones are kept."""

    items: list[Item]
    sound: BlobRef  # of `SoundRecords`


class Validation(NamedTuple):
    """What the validate stage found, and what it kept for the next."""

    chunks: list[ValidatedChunk]
    findings: RecordProblems


class ChunkJob(NamedTuple):
    """All that a worker needs to validate one chunk."""

    rules: ValidationRules
    batch: RecordBatch
    keeps_records: bool


class ChunkResult(NamedTuple):
    """The problems of one chunk, each with its record's position, and its sound records."""

    problems: list[tuple[int, Problem]]
    sound: BlobRef | None


def validate_collection(
    collection: Collection,
    rules: ValidationRules,
    runner: Runner,
    known: Sequence[Problem],
    keeps_records: bool,
) -> Validation:
    """Validate every record. What follows from a `known` error is not reported again.

    Without `keeps_records`, nothing is kept for the describe stage.
    """
    chunks = in_stable_chunks(collection.items, lambda item: item.entry.path)
    jobs = (ChunkJob(rules, collection.batch(chunk), keeps_records) for chunk in chunks)
    reuse = Reuse(blob_file=lambda result: result.sound.file if result.sound else None)
    name = "validate" if keeps_records else "check"  # so that neither prunes the other's results
    # What could not be read or linked is missing from its record, and one message is enough.
    blamed = {(p.file, p.record, p.field) for p in known if p.severity == "error"}
    validation = Validation([], RecordProblems())
    with runner.timed("validate"):
        results = runner.map(name, partial(validate_chunk, runner.blobs), jobs, len(chunks), reuse)
        for chunk, result in zip(chunks, results, strict=True):
            if result.sound:
                validation.chunks.append(ValidatedChunk(chunk, result.sound))
            for position, problem in result.problems:
                item, place = chunk[position], (problem.file, problem.record)
                owner = next((o for o in item.owners if (o.file, o.id) == place), item.owner)
                is_told = (*place, problem.field) in blamed or (*place, None) in blamed
                if not (problem.code in _OF_SHAPES and is_told):
                    validation.findings.add(problem, owner)
                elif problem.severity == "error":
                    validation.findings.invalid.add(owner)
    return validation


def validate_chunk(folder: Path, job: ChunkJob) -> ChunkResult:
    """Resolve and validate one chunk in a worker, and leave its sound records in `folder`."""
    # One step for all records, then the next: the processor keeps that step's code at hand.
    resolved = list(resolve_references(job.batch))
    records = [(linked, _triples_of(linked)) for linked in resolved]
    checked = list(validate_all(records, job.rules))
    pruned = _prune_imported(resolved, checked, job.rules)
    problems: list[tuple[int, Problem]] = []
    sound: list[LinkedRecord] = []
    graphs: list[str] = []
    plugins = plugins_of(job.batch.project)
    for position, found in enumerate(checked):
        linked, triples = records[position]
        if linked.path in pruned:
            triples = _triples_of(linked)
            found = pruned[linked.path] + validate(linked, triples, job.rules)
        found = linked.problems + found
        if plugins and not has_errors(found):
            found += plugin_problems(linked, plugins)
        problems += ((position, problem) for problem in found)
        if job.keeps_records and not has_errors(found):
            sound.append(linked)
            graphs.append(triples.text)
    if not job.keeps_records:
        return ChunkResult(problems, None)
    for linked in sound:
        _forget_origins(linked)
    graph = "".join(graphs).encode()
    kept = SoundRecords(sound, deflate(graph), graph.count(b"\n"))
    return ChunkResult(problems, store_values(folder, "validate", [kept])[0])


def _prune_imported(
    records: list[LinkedRecord], problems: list[list[Problem]], rules: ValidationRules
) -> dict[str, list[Problem]]:
    """Take the bad values out of imported records, and return the warnings by path.

    What a page shows of a record in another chunk must lose the same values as that record does.
    """
    paths = {linked.path for linked in records}
    shown = {other.path: other for linked in records for other in linked.contents}
    suspects = [one for path, one in shown.items() if path not in paths and _is_imported(one)]
    graphs = [(one.document["id"], _triples_of(one)) for one in suspects]
    if graphs and all_conform(graphs, rules.engine):
        suspects = []
    for linked, found in zip(records, problems, strict=True):
        if found and _is_imported(linked) and has_errors(found):
            suspects.append(linked)
    return {linked.path: prune(linked, rules.engine) for linked in suspects}


def _is_imported(linked: LinkedRecord) -> bool:
    return any(record.is_imported for record in linked.records)


def documents_in(chunks: Sequence[ValidatedChunk], kind: str | None) -> Iterator[dict[str, Any]]:
    """Yield the sound records' Linked Art as plain JSON values, of one kind or of all."""
    for chunk in chunks:
        sound: SoundRecords = chunk.sound.load()
        for linked in sound.records:
            record = linked.records[0]
            if kind in (None, "object" if record.is_item else record.kind):
                yield orjson.loads(orjson.dumps(linked.document))


def _triples_of(linked: LinkedRecord) -> rdf.Triples:
    model = annotations if linked.records[0].kind == "annotation" else rdf
    # 64 bits, so that the blank nodes of a million records stay apart in one download.
    prefix = f"{short_hash(linked.path, 16)}b"
    triples: rdf.Triples = model.to_triples(linked.document, prefix)
    return triples


def _forget_origins(linked: LinkedRecord) -> None:
    """Keep only the lines of media, which is all that later stages report on."""
    del linked.records[1:]
    record = linked.records[0]
    record.origins = [one for one in record.origins if one[0].get("type") == "DigitalObject"]
