"""A table is made of files: its sheet, its mapping, and the side tables that the mapping names."""

import posixpath
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from predella.problems import Problem, Unreadable, has_errors, warning
from predella.project.settings import FORMATS, NEWEST_FORMAT, Notation, Project, TableOptions
from predella.read.context import ParseContext
from predella.read.exports.opening import lay_out
from predella.read.exports.reader import ExportReader
from predella.read.exports.reshaping import ExportRecord
from predella.read.exports.series import files_of, mappings_of
from predella.read.exports.shipped import ShippedMapping
from predella.read.fields.declaration import Parsed
from predella.read.files import FileSource, read_tree
from predella.read.readers.interface import Reader, SourceFile
from predella.read.readers.registry import table_reader_of
from predella.read.readers.values import as_sheet
from predella.read.settings import table_options_of
from predella.read.sheets import Sheet, SheetOptions
from predella.read.tables.mapping import MAPPING, sheet_options
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml

_NO_ROWS = warning(
    "table-empty",
    "this export has no record of an item, so it adds nothing to the site",
    "export the items too: media, collections and deleted records give no pages by themselves",
)


def read_mapping(
    file: str, file_source: FileSource, notation: Notation
) -> tuple[Parsed, ParseContext]:
    """Return a table's mapping, which is empty if it has none, and the context of its problems."""
    names = mappings_of(file)
    name = next((name for name in names if name in file_source.files), None)
    context = ParseContext(name or names[0], notation)
    tree = None
    if name:
        try:
            tree = read_tree(file_source.read, context, parse_yaml)
        except Unreadable as failure:
            context.report(failure.fault, SourceLocation(failure.line))
    return MAPPING.parse(tree or Mapping(1), SourceLocation(1), context) or Parsed(), context


def side_tables(file: str, parsed: Parsed) -> list[str]:
    """Return the file of each join in a table's mapping."""
    folder = posixpath.dirname(file)
    names = (join.first("table", "") for join in parsed.all("joins"))
    return [posixpath.normpath(posixpath.join(folder, name)) for name in names]


class Opened(NamedTuple):
    """A table's sheet, with the mapping and the options that hold for it."""

    sheet: Sheet | None
    parsed: Parsed
    mapping: ParseContext  # has the mapping's problems
    options: TableOptions
    problems: list[Problem]
    shipped: ShippedMapping | None = None


def open_with_mapping(
    file: str,
    kind: str,
    file_source: FileSource,
    notation: Notation,
    defaults: TableOptions,
    project: Project | None,
) -> Opened:
    """Read a table's mapping and then, unless that has an error, its rows."""
    parsed, mapping = read_mapping(file, file_source, notation)
    if has_errors(mapping.problems):
        return Opened(None, parsed, mapping, defaults, [])
    of_sheet = sheet_options(parsed, notation.encoding)
    source = SourceFile(file, kind, file_source.read, of_sheet, project)
    reader = table_reader_of(source)
    if not isinstance(reader, ExportReader):
        sheet, problems = _read_sheet(reader, source)
        return Opened(sheet, parsed, mapping, table_options_of(parsed, defaults), problems)
    files = _ExportFiles(reader, source)
    try:
        sheet, parsed, shipped, left_out = lay_out(files.records(), parsed, mapping, kind)
    except Unreadable as failure:
        return Opened(None, parsed, mapping, defaults, [failure.fault.at(files.last, failure.line)])
    if has_errors(files.problems):  # a guess from only some of the files may publish too much
        return Opened(None, parsed, mapping, defaults, files.problems)
    if not sheet.rows:
        files.problems.append(_NO_ROWS.at(str(file)))
    # No older format read an export, so there is nothing that its defaults must keep.
    options = table_options_of(parsed, FORMATS[NEWEST_FORMAT].tables)
    return Opened(sheet, parsed, mapping, options, files.problems + left_out, shipped)


class _ExportFiles:
    """It reads the files of one export in turn, and gathers their problems."""

    def __init__(self, reader: ExportReader, first: SourceFile) -> None:
        self._reader = reader
        self._first = first
        self._warned: set[str] = set()  # one warning of each kind is enough for an export
        self.last = str(first.name)
        self.problems: list[Problem] = []

    def records(self) -> Iterator[ExportRecord]:
        """Yield the records of all the files."""
        has_last_page = False
        for name in files_of(self._first.name):
            self.last = name
            source = replace(self._first, name=name, faults=[])
            try:
                for line, tree in self._reader.read(source):
                    yield ExportRecord(name, line, tree)
            except Unreadable as failure:
                self.problems.append(failure.fault.at(name, failure.line))
            for problem in _problems_of(source):
                if problem.severity == "error" or problem.code not in self._warned:
                    self.problems.append(problem)
                    self._warned.add(problem.code)
            has_last_page |= all(fault.code != "partial-export" for fault, _ in source.faults)
        if has_last_page:
            self.problems[:] = [p for p in self.problems if p.code != "partial-export"]


def open_sheet(
    file: str, file_source: FileSource, options: SheetOptions, kind: str, project: Project | None
) -> tuple[Sheet | None, list[Problem]]:
    """Read the rows of a side table. A join may name a file of any suffix."""
    source = SourceFile(file, kind, file_source.read, options, project)
    return _read_sheet(table_reader_of(source), source)


def _read_sheet(reader: Reader, source: SourceFile) -> tuple[Sheet | None, list[Problem]]:
    try:
        if isinstance(reader, ExportReader):
            records = (ExportRecord(source.name, *found) for found in reader.read(source))
            sheet = lay_out(records, Parsed(), ParseContext(source.name, Notation()), "").sheet
        else:
            sheet = as_sheet(reader.read(source), source)
    except Unreadable as failure:
        return None, [failure.fault.at(source.name, failure.line)]
    of_sheet = [fault.at(source.name, line) for line, fault in sheet.faults]
    return sheet, _problems_of(source) + of_sheet


def _problems_of(source: SourceFile) -> list[Problem]:
    return [fault.at(source.name, *location) for fault, location in dict.fromkeys(source.faults)]
