"""The Europeana profile: which records it would take, and their EDM."""

import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from predella.describe.stage import DescribedRecord, Description
from predella.execution.blob_store import BlobRef
from predella.execution.runner import Reuse, Runner
from predella.link.collection import Collection
from predella.link.register import Item
from predella.model.entries import Entry
from predella.problems import Problem
from predella.project.settings import Project
from predella.write.edm.admission import Admission, admit
from predella.write.edm.contexts import context_of
from predella.write.edm.records import EdmRecord
from predella.write.edm.resources import Resource, as_xml
from predella.write.edm.tiers import Grade, grade

_CONTEXTS = ("person", "group", "place", "concept")


class Verdict(NamedTuple):
    """What Europeana would make of one record."""

    id: str
    keys: tuple[str, ...]  # the fields that the record fills
    problems: Sequence[Problem] = ()  # why it is refused
    admission: Admission | None = None
    grade: Grade | None = None
    packed: bytes = b""

    @property
    def xml(self) -> bytes:
        """The record as EDM, if Europeana would take it."""
        return zlib.decompress(self.packed)


class _Family(NamedTuple):
    parts: Sequence[str]
    members: int
    lead: Admission | None


class _JudgeJob(NamedTuple):
    project: Project
    records: BlobRef
    families: Mapping[str, _Family]  # of the records to judge, by path
    contexts: Mapping[str, Resource]


def judge_all(
    collection: Collection, description: Description, runner: Runner
) -> dict[str, Verdict]:
    """Return a verdict on each object and collection that someone wrote, by its path."""
    project, unsound = collection.project, collection.findings.invalid
    chunks = [
        ([item for item in items if unsound.isdisjoint(item.owners)], stored.records)
        for items, stored in description.chunks
    ]
    contexts: dict[str, Resource] = {}
    cited: list[list[str]] = []
    jobs = [(project, records) for _, records in chunks]
    for own, paths in runner.map("context", _contexts_in, jobs, len(jobs), Reuse()):
        contexts |= own
        cited.append(paths)
    verdicts: dict[str, Verdict] = {}

    def family_of(item: Item) -> _Family:
        lists = collection.relations.lists.get(item, {})
        members = lists.get("objects", []) if item.entry.kind == "set" else []
        leads = (verdicts[m.entry.path].admission for m in members if m.entry.path in verdicts)
        parts = [project.urls.absolute(part.entry.path) for part in lists.get("parts", ())]
        return _Family(parts, len(members), next(filter(None, leads), None))

    def jobs_for(is_judged: Callable[[Entry], bool]) -> Iterator[_JudgeJob]:
        for (items, records), paths in zip(chunks, cited, strict=True):
            judged = [i for i in items if i.entry.standing == "authored" and is_judged(i.entry)]
            if judged:
                families = {item.entry.path: family_of(item) for item in judged}
                known = {path: contexts[path] for path in paths if path in contexts}
                yield _JudgeJob(project, records, families, known)

    # A collection takes after its first object, so objects are judged first.
    for is_judged in (_is_object, _is_collection):
        judging = list(jobs_for(is_judged))
        for some in runner.map("edm", _judge, judging, len(judging), Reuse()):
            verdicts |= some
    return verdicts


def _is_object(entry: Entry) -> bool:
    return entry.is_item


def _is_collection(entry: Entry) -> bool:
    return entry.kind == "set"


def _contexts_in(job: tuple[Project, BlobRef]) -> tuple[dict[str, Resource], list[str]]:
    """Return a chunk's people, places and terms as EDM, and the paths that its records cite."""
    project, ref = job
    records: list[DescribedRecord] = ref.load()
    views = (one.view for one in records if one.view and one.view.kind in _CONTEXTS)
    contexts = {view.path: context_of(view, project.notation.language) for view in views}
    return contexts, sorted({path for record in records for path in record.cited})


def _judge(job: _JudgeJob) -> dict[str, Verdict]:
    records: list[DescribedRecord] = job.records.load()
    judged = (record for record in records if record.path in job.families)
    return {record.path: _verdict_on(record, job) for record in judged}


def _verdict_on(record: DescribedRecord, job: _JudgeJob) -> Verdict:
    view, (parts, members, lead) = record.view, job.families[record.path]
    assert view is not None
    more = {"title": view.is_titled, "media": view.media, "provenance": view.provenance}
    keys = (*view.facts, *(key for key, has in more.items() if has))
    found = admit(view, job.project, lead)
    if isinstance(found, list):
        return Verdict(view.id, keys, [record.source.place(one.fault, one.key) for one in found])
    resources = EdmRecord(view, job.project, job.contexts).resources(found, parts, members)
    packed = zlib.compress(as_xml(resources), 1)
    first = found._replace(media=[] if view.is_covered else found.media[:1])
    return Verdict(view.id, keys, (), first, grade(resources, found), packed)
