"""The Europeana profile: which records it would take, and their EDM."""

import zlib
from collections.abc import Iterator, Mapping, Sequence, Set
from typing import NamedTuple

from predella.describe.records import describe
from predella.execution.chunks import in_stable_chunks
from predella.execution.runner import Reuse, Runner
from predella.link.collection import Collection
from predella.link.documents import LinkedRecord, RecordBatch, resolve_references
from predella.link.register import Item
from predella.model.entries import Entry
from predella.problems import Problem
from predella.write.edm.admission import Admission, Refusal, admit
from predella.write.edm.contexts import context_of
from predella.write.edm.records import EdmRecord
from predella.write.edm.resources import Resource, as_xml
from predella.write.edm.tiers import Grade, grade

_CONTEXTS = ("person", "group", "place", "concept")


class Verdict(NamedTuple):
    id: str
    keys: tuple[str, ...]  # the fields that the record fills
    problems: Sequence[Problem] = ()  # why it is refused
    admission: Admission | None = None
    grade: Grade | None = None
    packed: bytes = b""

    @property
    def xml(self) -> bytes:
        return zlib.decompress(self.packed)


class _Family(NamedTuple):
    parts: Sequence[str]
    members: int
    lead: Admission | None


class _Job(NamedTuple):
    batch: RecordBatch
    contexts: Mapping[str, Resource]
    families: Sequence[_Family]


def _contexts(batch: RecordBatch) -> dict[str, Resource]:
    urls, language = batch.project.urls, batch.project.notation.language
    return {
        linked.path: context_of(describe(linked, urls), language)
        for linked in resolve_references(batch)
    }


def _judge(job: _Job) -> dict[str, Verdict]:
    project, verdicts = job.batch.project, {}
    for linked, (parts, members, lead) in zip(
        resolve_references(job.batch), job.families, strict=True
    ):
        view = describe(linked, project.urls)
        more = {"title": view.is_titled, "media": view.media, "provenance": view.provenance}
        keys = (*view.facts, *(key for key, has in more.items() if has))
        found = admit(view, project, lead)
        if isinstance(found, list):
            verdicts[view.path] = Verdict(view.id, keys, [_placed(one, linked) for one in found])
            continue
        resources = EdmRecord(view, project, job.contexts).resources(found, parts, members)
        packed = zlib.compress(as_xml(resources), 1)
        first = found._replace(media=[] if view.is_covered else found.media[:1])
        verdicts[view.path] = Verdict(view.id, keys, (), first, grade(resources, found), packed)
    return verdicts


def _placed(refusal: Refusal, linked: LinkedRecord) -> Problem:
    record = linked.records[0]
    for node, line, field, lines in record.origins if refusal.key == "media" else ():
        if node.get("type") == "DigitalObject":
            key = field if field and lines is None else refusal.key
            return refusal.fault.at(record.file, line, key, record.written_in)
    return refusal.fault.at(record.file, record.line, refusal.key, record.written_in)


def judge_all(
    collection: Collection, runner: Runner, unsound: Set[Entry] = frozenset()
) -> dict[str, Verdict]:
    """By path, for the objects and the collections that someone wrote."""

    def chunks_of(items: Iterator[Item]) -> list[list[Item]]:
        return in_stable_chunks(items, lambda item: item.entry.path)

    sound = [item for item in collection.items if unsound.isdisjoint(item.owners)]
    chunks = chunks_of(item for item in sound if item.entry.kind in _CONTEXTS)
    contexts: dict[str, Resource] = {}
    for some in runner.map(
        "context", _contexts, map(collection.batch, chunks), len(chunks), Reuse()
    ):
        contexts |= some
    verdicts: dict[str, Verdict] = {}

    def family(item: Item) -> _Family:
        lists, site = collection.relations.lists.get(item, {}), collection.project.urls
        members = lists.get("objects", []) if item.entry.kind == "set" else []
        leads = (verdicts[m.entry.path].admission for m in members if m.entry.path in verdicts)
        parts = [site.absolute(part.entry.path) for part in lists.get("parts", ())]
        return _Family(parts, len(members), next(filter(None, leads), None))

    def job(chunk: list[Item]) -> _Job:
        batch = collection.batch(chunk)
        cited = (target.path for target in batch.targets())
        known = {path: contexts[path] for path in cited if path in contexts}
        return _Job(batch, known, [family(item) for item in chunk])

    written = [item for item in sound if item.entry.standing == "authored"]
    objects = chunks_of(item for item in written if item.entry.is_item)
    for chunks in (objects, chunks_of(item for item in written if item.entry.kind == "set")):
        for judged in runner.map("edm", _judge, map(job, chunks), len(chunks), Reuse()):
            verdicts |= judged
    return verdicts
