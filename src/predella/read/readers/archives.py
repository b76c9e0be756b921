"""A zip archive is an export if it is one of Darwin Core, or holds exports in XML or JSON."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from predella.problems import Unreadable, quoted
from predella.read.archives import Archive, within
from predella.read.darwin_core import DarwinCoreArchive, descriptor_in
from predella.read.exports.reader import ExportReader
from predella.read.readers.exports import may_be_export
from predella.read.readers.interface import Reader, SourceFile
from predella.read.tree import Mapping

_MEMBER_SUFFIXES = (".xml", ".rdf", ".json", ".jsonld", ".jsonl", ".ndjson")
_UNPACK = "unpack the archive into this folder, and remove it"


class ArchiveReader(ExportReader):
    """It reads an archive as one table. `reader_of` finds the reader of a file in it."""

    suffixes = (".zip", ".dwca")

    def __init__(self, reader_of: Callable[[SourceFile], Reader | None]) -> None:
        self._reader_of = reader_of

    def claims(self, file: SourceFile) -> bool:
        return may_be_export(file) and bool(_members(Archive(file.data)))

    def read(self, file: SourceFile) -> Iterator[tuple[int, Mapping]]:
        archive = Archive(file.data)
        descriptor = descriptor_in(archive)
        if descriptor:
            occurrences = DarwinCoreArchive(archive, descriptor)
            yield from occurrences.records()
            for line, fault in occurrences.faults:
                file.report(fault, line)
            return
        names = _members(archive)
        if not names:
            message = "this archive has no meta.xml, and no records in XML or JSON"
            raise Unreadable("bad-archive", message, _UNPACK)
        archive.refuse_oversize(names)
        for name in names:
            yield from self._read_member(replace(file, name=name, opener=archive.read), file)

    def _read_member(self, member: SourceFile, file: SourceFile) -> Iterator[tuple[int, Mapping]]:
        member.faults = []
        reader = self._reader_of(member)
        if not isinstance(reader, ExportReader):
            message = f"{quoted(member.name)} is of a format that is not read inside an archive"
            raise Unreadable("bad-archive", message, _UNPACK)
        try:
            yield from reader.read(member)
        except Unreadable as failure:
            _, code, message, hint = within(member.name, failure.fault)
            raise Unreadable(code, message, hint, failure.line) from None
        file.faults += ((within(member.name, fault), at) for fault, at in member.faults)


def _members(archive: Archive) -> list[str]:
    return [name for name in archive.names if name.lower().endswith(_MEMBER_SUFFIXES)]
