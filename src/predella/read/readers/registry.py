"""The readers are listed here, and chosen for each file by its name and content."""

from collections.abc import Sequence
from dataclasses import replace

from predella.problems import Unreadable
from predella.project.plugins import plugins_of
from predella.project.settings import Project
from predella.read.edm.reader import EdmReader
from predella.read.exports.reader import ExportReader
from predella.read.exports.series import series_mapping
from predella.read.fields.kinds import FOLDERS
from predella.read.files import FileSource, Opener
from predella.read.iiif.reader import IiifReader
from predella.read.lido.reader import LidoReader
from predella.read.readers.archives import ArchiveReader
from predella.read.readers.interface import Reader, SourceFile
from predella.read.readers.json_exports import JsonExportReader
from predella.read.readers.json_ld import JsonLdReader, JsonLinesReader
from predella.read.readers.plugged import PluginReader
from predella.read.readers.spreadsheets import SpreadsheetReader, TextTableReader
from predella.read.readers.turtle import TurtleReader
from predella.read.readers.xml_exports import XmlReader
from predella.read.readers.yaml_records import YamlReader
from predella.read.sheets import SheetOptions
from predella.read.tables.mapping import is_mapping, mapping_files

SPREADSHEETS = SpreadsheetReader()
JSON_EXPORTS = JsonExportReader()

# The first that claims a file reads it. A project's plugins come before all of these.
READERS: list[Reader] = [
    YamlReader(),
    LidoReader(),  # early, since it tells a large file without reading all of it
    EdmReader(),
    IiifReader(),
    JsonLdReader(),
    JsonLinesReader(),
    TurtleReader(),
    SPREADSHEETS,
    JSON_EXPORTS,
    TextTableReader(),
    XmlReader(),
    ArchiveReader(lambda file: first_to_claim(readers_for(file.name, None), file)),
]


def readers_for(file: str, project: Project | None) -> list[Reader]:
    """Return the readers that may claim a file, going by its name alone."""
    if is_mapping(file):
        return []
    readers = READERS
    if project and project.plugins:
        plugged = [PluginReader(name, r) for name, p in plugins_of(project) for r in p.readers]
        readers = [*plugged, *READERS]
    name = file.lower()
    return [reader for reader in readers if name.endswith(reader.suffixes)]


def table_readers(file: str, project: Project | None) -> list[Reader]:
    """Return the readers that may take a file for a table."""
    return [reader for reader in readers_for(file, project) if reader.gives == "rows"]


def record_readers(file: str, project: Project) -> list[Reader]:
    """Return the readers that may take a file for anything but a table."""
    return [reader for reader in readers_for(file, project) if reader.gives != "rows"]


def kind_in(file: str) -> str:
    """Return the kind of record that the file's folder holds."""
    return FOLDERS[file.split("/")[1]]


def source_file(file: str, opener: Opener, project: Project) -> SourceFile:
    """Return a file in a folder of records as a reader is given it."""
    return SourceFile(file, kind_in(file), opener, SheetOptions(project.notation.encoding), project)


def first_to_claim(readers: Sequence[Reader], file: SourceFile) -> Reader | None:
    """Return the first reader that claims a file, or that finds it unreadable and will say why."""
    for reader in readers:
        try:
            if reader.claims(file):
                return reader
        except Unreadable:
            return reader
        finally:
            file.faults.clear()  # reading finds them again
    return None


def table_reader_of(file: SourceFile) -> Reader:
    """Return the reader of a file that is known to be a table, as one with a mapping is."""
    readers = table_readers(file.name, file.project) or [SPREADSHEETS]
    if len(readers) == 1:
        return readers[0]
    if file.project and file.project.exports != "all":
        file = replace(file, project=replace(file.project, exports="all"))
    plain = [reader for reader in readers if not isinstance(reader, ExportReader)]
    by_name = [JSON_EXPORTS] if JSON_EXPORTS in readers and "json" in file.name[-10:] else []
    others = [reader for reader in readers if reader is not JSON_EXPORTS]
    return first_to_claim(readers, file) or [*plain, *by_name, *others][0]


def choose_readers(
    files: Sequence[str], file_source: FileSource, project: Project
) -> dict[str, Reader]:
    """Return the reader of each file that has one. A file with a mapping of its own is a table."""
    # objects.map.yaml is the mapping of objects.csv, and says nothing of an objects.txt beside it.
    taken = {mapping_files(f)[0] for f in files if f.lower().endswith(SPREADSHEETS.suffixes)}
    chosen: dict[str, Reader] = {}
    for file in files:
        readers = readers_for(file, project)
        source = source_file(file, file_source.read, project)
        may_be_table = any(reader.gives == "rows" for reader in readers)
        mappings = mapping_files(file) if may_be_table else ()
        if any(name in file_source.files and name not in taken for name in mappings):
            chosen[file] = table_reader_of(source)
            continue
        reader = first_to_claim(readers, source)
        if reader:
            chosen[file] = reader
        elif may_be_table and project.exports != "all":
            reader = table_reader_of(source)
            if series_mapping(reader, source) in file_source.files:
                chosen[file] = reader
    return chosen
