"""A table is made of files: its sheet, its mapping, and the side tables that the mapping names."""

import posixpath

from predella.problems import Problem, Unreadable
from predella.project.settings import Notation, Project
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.files import FileSource, read_tree
from predella.read.readers.interface import SourceFile
from predella.read.readers.registry import SPREADSHEETS, first_to_claim, table_readers
from predella.read.readers.values import as_sheet
from predella.read.sheets import Sheet, SheetOptions
from predella.read.tables.mapping import MAPPING, mapping_files
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml


def read_mapping(
    file: str, file_source: FileSource, notation: Notation
) -> tuple[Parsed, ParseContext]:
    """Return a table's mapping, which is empty if it has none, and the context of its problems."""
    names = mapping_files(file)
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


def open_sheet(
    file: str, file_source: FileSource, options: SheetOptions, kind: str, project: Project | None
) -> tuple[Sheet | None, list[Problem]]:
    """Read the rows of a file that is known to be a table. A join may name a file of any suffix."""
    source = SourceFile(file, kind, file_source.read, options, project)
    readers = table_readers(file, project) or [SPREADSHEETS]
    reader = readers[0]
    if len(readers) > 1:
        reader = first_to_claim(readers, source) or reader
    try:
        sheet = as_sheet(reader.read(source), source)
    except Unreadable as failure:
        return None, [failure.fault.at(file, failure.line)]
    problems = [fault.at(file, *location) for fault, location in dict.fromkeys(source.faults)]
    return sheet, problems + [fault.at(file, line) for line, fault in sheet.faults]
