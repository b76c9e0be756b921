"""The parts of the write stage that run in workers. Each writes its files into the next site."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import xxhash

from predella.describe.stage import DescribedRecord, StoredChunk
from predella.execution.blob_store import BlobRef, StoredValues
from predella.hosting import Layout
from predella.project import urls
from predella.write.files import Download, SiteWriter, Written
from predella.write.links import Format
from predella.write.outputs.interface import RecordToWrite
from predella.write.outputs.registry import outputs_of
from predella.write.pages import Site
from predella.write.remembering import other_files
from predella.write.surroundings import PackedSurroundings, unpack_surroundings


class RecordsJob(NamedTuple):
    """The files of some or all of the records of one chunk."""

    site: Site
    layout: Layout
    chunk: StoredChunk
    surroundings: Mapping[str, PackedSurroundings]  # by path, for each record to write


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

    files: Written
    downloads: list[Download]
    digests: dict[str, str]  # of each record's JSON-LD, by its path
    others: list[str]  # the paths of the files that the ledger lists by name


def write_job(folder: str, job: RecordsJob | ListsJob | CombineJob) -> WrittenFiles:
    """Write the files of one job."""
    writer, outputs = SiteWriter(folder, job.layout), outputs_of(job.site.project)
    digests = {}
    if isinstance(job, RecordsJob):
        # All are made before any is written: the processor keeps one step's code at hand.
        files = dict(record_files(job.site, job.chunk, job.surroundings))
        writer.write_all(files.items())
        for path in job.surroundings:
            digests[path] = xxhash.xxh3_64_hexdigest(files[urls.data_file(path)])
    elif isinstance(job, ListsJob):
        for name, one in job.lists:
            writer.write_all(outputs[name].list_files(one, job.site))
    else:
        writer.write_all(outputs[job.output].combine(StoredValues(job.notes), job.site))
    others = other_files(writer.paths, digests.keys(), job.site.project)
    return WrittenFiles(writer.written, writer.downloads, digests, others)


def record_files(
    site: Site, chunk: StoredChunk, surroundings: Mapping[str, PackedSurroundings | None]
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
        around = unpack_surroundings(surroundings[record.path])
        formats = []
        for output in linked:
            path = output.path_of(record.path)
            if path and output.has_file(record, around):
                formats.append(Format(output.name, output.label, path, output.media_type))
        to_write = RecordToWrite(record, line, around, site, formats)
        for output in writing:
            yield from output.record_files(to_write)
