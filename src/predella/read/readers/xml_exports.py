"""Any XML with a repeating record is an export, whose records become the rows of a table."""

import posixpath
from collections.abc import Iterator

from predella.problems import Unreadable
from predella.read.exports.reader import ExportReader
from predella.read.exports.series import series_word
from predella.read.exports.shipped import mapping_for
from predella.read.readers.exports import EXPORT_SUFFIXES, may_be_export
from predella.read.readers.interface import SourceFile
from predella.read.tree import Mapping
from predella.read.xml_elements import looks_like_xml, mended_xml
from predella.read.xml_records.reading import XmlRecords
from predella.read.xml_records.trees import add

_GLANCE = 2_000  # elements, to tell the system
# These standards need no id, and their files are often named after the item.
_NAMED_BY_FILE = ("mods", "dublin-core")
_FIXED_NAMES = ("mods", "dc", "dublin_core", "metadata")  # then the folder is the item's


class XmlReader(ExportReader):
    """It reads the XML that no reader of a richer standard has claimed."""

    suffixes = (*EXPORT_SUFFIXES, ".mods")

    def claims(self, file: SourceFile) -> bool:
        return may_be_export(file) and looks_like_xml(file.head)

    def series(self, file: SourceFile) -> str:
        try:
            records = XmlRecords(file.data, _GLANCE)
        except Unreadable:
            records = XmlRecords(mended_xml(file.data, file.options.encoding).value, _GLANCE)
        system = _system_of(records)
        if records.holds_one and not system:
            return "xml"
        word = series_word(file.name, system)
        return word if system or not word else f"{word}-xml"  # pages of JSON are another table

    def read(self, file: SourceFile) -> Iterator[tuple[int, Mapping]]:
        data, faults = mended_xml(file.data, file.options.encoding)
        file.faults += faults
        records = XmlRecords(data)
        is_named_by_file = records.holds_one and _system_of(records) in _NAMED_BY_FILE
        for line, record in records:
            if is_named_by_file:
                add(record, "record_file", _item_name(file.name), line)
            yield line, record
        for line, fault in records.faults:
            file.report(fault, line)


def _system_of(records: XmlRecords) -> str:
    shipped = mapping_for(records.first_records)
    return shipped.name if shipped else ""


def _item_name(file: str) -> str:
    folder, name = posixpath.split(posixpath.splitext(file)[0])
    return posixpath.basename(folder) or name if name.lower() in _FIXED_NAMES else name
