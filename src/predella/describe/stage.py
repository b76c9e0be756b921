"""The describe stage: each record's Linked Art is read once into a view.

While a worker has the views at hand, it also takes the notes that the outputs need for their
site-wide files. What those are is no concern of this stage.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import orjson

from predella.describe.records import adds_nothing, describe
from predella.describe.views import UNNAMED, View
from predella.execution.blob_store import BlobRef, store_values
from predella.execution.compressed import Deflated, deflate
from predella.execution.runner import Reuse, Runner
from predella.link.documents import LinkedRecord
from predella.link.register import Item
from predella.model.nodes import Node
from predella.model.records import Standing
from predella.problems import Fault, Problem
from predella.project.settings import Project
from predella.validate.stage import SoundRecords, ValidatedChunk


class RecordSource(NamedTuple):
    """Where a record was written."""

    file: str
    first_line: int
    line: int  # of its id
    id: str  # of the record that the author wrote it in
    media: tuple[int, str] | None  # the line and the key or column of its first media item

    def place(self, fault: Fault, key: str) -> Problem:
        """Return a fault of one of the record's keys as a problem at the author's line."""
        line, field = self.media if key == "media" and self.media else (self.line, key)
        return fault.at(self.file, line, field, self.id)


class DescribedRecord(NamedTuple):
    """One published record, as the outputs see it."""

    path: str  # as in `object/jar`
    label: str
    view: View | None  # an enrichment has none, nor has a visual item that adds nothing
    standing: Standing
    is_item: bool  # whether it is an object, tangible or not
    source: RecordSource
    owner: tuple[str, str] | None  # the path and label of a bare visual item's object
    enrichments: list[Node]
    cited: tuple[str, ...]  # the paths of the records that it refers to

    @property
    def kind(self) -> str:
        """The first part of its path, such as `object` or `annotation`."""
        return self.path.partition("/")[0]

    @property
    def is_object(self) -> bool:
        """Whether it is one of the collection's own objects, and not one that is merely cited."""
        return self.is_item and self.standing == "authored"

    @property
    def is_listed(self) -> bool:
        """Whether lists may show it. Not so if it has no name, or repeats its object's page."""
        if self.view is None or (self.standing != "authored" and self.view.title == UNNAMED):
            return False
        return self.is_item or self.standing != "implied"


class RecordChunk(NamedTuple):
    """The records that a worker has described together."""

    records: list[DescribedRecord]
    documents: Deflated  # their Linked Art, one on each line
    graph: Deflated  # their triples

    @property
    def objects(self) -> list[View]:
        """The views of the collection's own objects."""
        return [record.view for record in self.records if record.view and record.is_object]


class NoteTaker(Protocol):
    """What the write stage wants noted of each chunk. It is sent to workers."""

    @property
    def project(self) -> Project:
        """The project that is built."""

    def summaries_of(self, chunk: RecordChunk) -> Mapping[str, Any]:
        """Return, by path, the little that other records' pages show of these."""

    def notes_on(self, chunk: RecordChunk) -> Mapping[str, object]:
        """Return, by output, what it needs of these records for its site-wide files."""


class StoredChunk(NamedTuple):
    """Where the results for one chunk are kept."""

    records: BlobRef  # of a list of `DescribedRecord`
    documents: BlobRef  # of a `Deflated`
    notes: dict[str, BlobRef]  # by output
    triples: int


class Description(NamedTuple):
    """All records as described: chunk by chunk on disk, and a summary of each in memory."""

    chunks: list[tuple[list[Item], StoredChunk]]
    summaries: dict[Item, Any]

    def notes_for(self, output: str) -> list[BlobRef]:
        """Return what was noted for one output, in the order of the records."""
        return [stored.notes[output] for _, stored in self.chunks if output in stored.notes]


def describe_collection(
    chunks: Sequence[ValidatedChunk], note_taker: NoteTaker, runner: Runner
) -> Description:
    """Describe the records that the validate stage has kept."""
    description = Description([], {})
    jobs = ((note_taker, chunk.sound) for chunk in chunks)
    reuse = Reuse(blob_file=lambda result: result[0].records.file)
    with runner.timed("describe"):
        work = partial(describe_chunk, runner.blobs)
        results = runner.map("describe", work, jobs, len(chunks), reuse)
        for chunk, (stored, summaries) in zip(chunks, results, strict=True):
            description.chunks.append((chunk.items, stored))
            for item in chunk.items:
                if item.entry.path in summaries:
                    description.summaries[item] = summaries[item.entry.path]
    return description


def describe_chunk(
    folder: Path, job: tuple[NoteTaker, BlobRef]
) -> tuple[StoredChunk, Mapping[str, Any]]:
    """Describe one chunk in a worker, and return where it is kept, with its summaries."""
    note_taker, ref = job
    sound: SoundRecords = ref.load()
    lines = [orjson.dumps(one.document, option=orjson.OPT_APPEND_NEWLINE) for one in sound.records]
    records = [_described(linked, note_taker.project) for linked in sound.records]
    chunk = RecordChunk(records, deflate(b"".join(lines)), sound.graph)
    notes = note_taker.notes_on(chunk)
    values = [records, chunk.documents, *notes.values()]
    of_records, of_documents, *of_notes = store_values(folder, "describe", values)
    by_output = dict(zip(notes, of_notes, strict=True))
    stored = StoredChunk(of_records, of_documents, by_output, sound.triples)
    return stored, note_taker.summaries_of(chunk)


def _described(linked: LinkedRecord, project: Project) -> DescribedRecord:
    record = linked.records[0]
    media = None
    for node, line, field, lines in record.origins:
        if node.get("type") == "DigitalObject":
            media = line, field if field and lines is None else "media"
            break
    is_bare = record.kind == "visual" and adds_nothing(linked) and not linked.contents
    has_view = record.kind != "annotation" and not is_bare
    # Only Europeana asks what a record cites, and it judges only those that someone wrote.
    others = (linked, *linked.contents) if record.standing == "authored" else ()
    return DescribedRecord(
        linked.path,
        linked.label,
        describe(linked, project.urls) if has_view else None,
        record.standing,
        record.is_item,
        RecordSource(record.file, record.first_line, record.line, record.written_in, media),
        record.owner if is_bare else None,
        [one.document for one in linked.contents if one.records[0].kind == "annotation"],
        tuple(target.path for one in others for target in one.targets.values()),
    )
