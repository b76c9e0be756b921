"""The parts of the write stage that run in workers. Each writes its files into the next site."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from predella.describe.stage import DescribedRecord, StoredChunk
from predella.execution.blob_store import BlobRef, StoredValues
from predella.hosting import Layout
from predella.write.files import Download, SiteWriter, Written
from predella.write.links import Format
from predella.write.outputs.interface import RecordToWrite
from predella.write.outputs.registry import outputs_of
from predella.write.pages import Site
from predella.write.record_pages import Surroundings


class RecordsJob(NamedTuple):
    """The files of some or all of the records of one chunk."""

    site: Site
    layout: Layout
    chunk: StoredChunk
    surroundings: Mapping[str, Surroundings | None]  # by path, for each record to write


class ListsJob(NamedTuple):
    """The files of some lists, each given as an output's name and a job of that output."""

    site: Site
    layout: Layout
    lists: Sequence[tuple[str, object]]


class CombineJob(NamedTuple):
    """The files that one output makes from its notes on all records."""

    site: Site
    layout: Layout
    output: str
    notes: Sequence[BlobRef]


class WrittenFiles(NamedTuple):
    """What a job wrote."""

    files: list[Written]
    downloads: list[Download]


def write_job(folder: str, job: RecordsJob | ListsJob | CombineJob) -> WrittenFiles:
    """Write the files of one job."""
    writer, outputs = SiteWriter(folder, job.layout), outputs_of(job.site.project)
    if isinstance(job, RecordsJob):
        # All are made before any is written: the processor keeps one step's code at hand.
        writer.write_all(list(record_files(job.site, job.chunk, job.surroundings)))
    elif isinstance(job, ListsJob):
        for name, one in job.lists:
            writer.write_all(outputs[name].list_files(one, job.site))
    else:
        writer.write_all(outputs[job.output].combine(StoredValues(job.notes), job.site))
    return WrittenFiles(writer.written, writer.downloads)


def record_files(
    site: Site, chunk: StoredChunk, surroundings: Mapping[str, Surroundings | None]
) -> Iterator[tuple[str, bytes]]:
    """Yield every output's files for the records of a chunk that `surroundings` names."""
    outputs = outputs_of(site.project).values()
    writing = [one for one in outputs if one.overrides("record_files") or one.overrides("path_of")]
    linked = [one for one in outputs if one.label]
    records: list[DescribedRecord] = chunk.records.load()
    lines = chunk.documents.load().inflate().splitlines()
    for record, line in zip(records, lines, strict=True):
        if record.path not in surroundings:
            continue
        around = surroundings[record.path] or Surroundings()
        formats = []
        for output in linked:
            path = output.path_of(record.path)
            if path and output.has_file(record, around):
                formats.append(Format(output.name, output.label, path, output.media_type))
        to_write = RecordToWrite(record, line, around, site, formats)
        for output in writing:
            yield from output.record_files(to_write)
