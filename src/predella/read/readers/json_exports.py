"""JSON that is not Linked Art holds the records of a collection system."""

from collections.abc import Iterator

from predella.read.exports.json_outline import json_text, outline_of, series_of
from predella.read.exports.json_records import records_in
from predella.read.exports.reader import ExportReader
from predella.read.json_tree import parse_json
from predella.read.readers.exports import EXPORT_SUFFIXES, may_be_export
from predella.read.readers.interface import SourceFile
from predella.read.tree import Mapping


class JsonExportReader(ExportReader):
    """It reads JSON and JSON Lines, with one record or many, in any wrapping."""

    suffixes = (*EXPORT_SUFFIXES, ".geojson", ".json.gz", ".jsonl.gz", ".ndjson.gz", ".jsonld.gz")

    def claims(self, file: SourceFile) -> bool:
        return may_be_export(file) and outline_of(file) is not None

    def series(self, file: SourceFile) -> str:
        return series_of(file)

    def read(self, file: SourceFile) -> Iterator[tuple[int, Mapping]]:
        value, faults = parse_json(json_text(file))
        file.faults += ((fault._replace(severity="warning"), at) for fault, at in faults)
        for record in records_in(value):
            assert isinstance(record, Mapping)
            yield record.line, record
