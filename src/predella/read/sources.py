"""The files of records are found, cut into chunks of work, and read."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from predella.execution.chunks import in_stable_chunks
from predella.model.records import TYPE_OF_KIND, Record
from predella.problems import Problem, Unreadable, as_value_left_out
from predella.project.settings import Project
from predella.project.urls import slug_of
from predella.read.context import ParseContext
from predella.read.fields.kinds import FOLDERS
from predella.read.file_ids import id_of_file
from predella.read.files import ByteRange, FileSource, Opener, files_in, files_under, is_passed_over
from predella.read.importing import imported
from predella.read.keyed import read_keyed_records
from predella.read.linked_art.reader import read_linked_art
from predella.read.readers.interface import Reader, SourceFile
from predella.read.readers.registry import (
    choose_readers,
    first_to_claim,
    kind_in,
    record_readers,
    source_file,
)
from predella.read.readers.values import as_trees
from predella.read.tables.finding import joined_tables, tables_of
from predella.read.tables.plans import RecordRows, TablePlan
from predella.read.tables.rows import read_rows
from predella.read.tables.summary import TableSummary
from predella.read.tables.table import open_table
from predella.read.tree import Items
from predella.read.unread import stray_warnings, unread_warnings

# A row that changes has its whole chunk read and validated again, and most rows give two records.
_ROWS_A_CHUNK = 100


class Files(NamedTuple):
    """A chunk of whole files names them, and the worker opens them."""

    project: Project
    files: Sequence[str]


class Piece(NamedTuple):
    """A piece is the part of a large file that its reader has cut off."""

    project: Project
    file: str
    line: int
    data: bytes | ByteRange

    def read(self, file: str) -> bytes:
        """Return the piece's bytes, as an opener does."""
        return (
            self.data if isinstance(self.data, bytes) else self.data.read(self.project.root, file)
        )


class Rows(NamedTuple):
    """A chunk of a table carries its rows."""

    project: Project
    plan: TablePlan
    units: Sequence[RecordRows]


Source = Files | Piece | Rows  # a chunk of work for the read stage


def is_among_records(file: str) -> bool:
    """Tell whether `record_files` would list a file of this name."""
    parts = file.split("/")
    is_inside = len(parts) > 2 and parts[0] == "content" and parts[1] in FOLDERS
    return is_inside and not any(map(is_passed_over, parts))


def record_files(project: Project) -> tuple[list[str], list[Problem]]:
    """List the files in the folders of records by path, so that the later of two is blamed."""
    problems = list(stray_warnings(project))
    files: list[str] = []
    for folder in sorted(FOLDERS):
        found, unusable = files_under(project.root, f"content/{folder}")
        files += found
        problems += unusable
    return files, problems


def sources_in(
    files: Sequence[str], project: Project
) -> tuple[list[Source], list[TableSummary], list[Problem]]:
    """Return the chunks of work that the files give, how each table was read, and the problems."""
    file_source = FileSource(set(files), files_in(project.root))
    readers = choose_readers(files, file_source, project)
    every_table = tables_of(readers, file_source, project)
    joined = joined_tables(every_table, file_source, project)
    tables = {str(table): table for table in every_table if table not in joined}
    problems = list(unread_warnings(files, readers.keys() | joined, tables.values(), project))

    # A file that is read whole stays a name, so that it can share a chunk with its neighbours.
    parts: list[Source | str] = []
    summaries: list[TableSummary] = []
    for file, reader in readers.items():
        if reader.gives != "rows":
            parts += pieces_of(file, reader, file_source.read, project) or [file]
        elif file in tables:
            table, of_table = open_table(tables[file], kind_in(file), file_source, project)
            problems += of_table
            if table:
                summaries += table.summaries
                chunks = in_stable_chunks(table.units, _name_of_row, _ROWS_A_CHUNK)
                parts += (Rows(project, table.plan, chunk) for chunk in chunks)
    return _with_files_in_chunks(parts, project), summaries, problems


def _name_of_row(unit: RecordRows) -> str:
    return unit.id or str(unit.row.line)


def pieces_of(file: str, reader: Reader, read: Opener, project: Project) -> list[Piece]:
    """Return the pieces that a reader cuts a file into, or none if it is read whole."""
    try:
        cut = reader.split(source_file(file, read, project))
        pieces = [Piece(project, file, line, data) for line, data in cut]
    except Unreadable:
        return []  # reading it whole reports why
    return pieces if len(pieces) > 1 else []


def _with_files_in_chunks(parts: Iterable[Source | str], project: Project) -> list[Source]:
    sources: list[Source] = []
    for are_names, run in groupby(parts, lambda part: isinstance(part, str)):
        if are_names:
            sources += (Files(project, chunk) for chunk in in_stable_chunks(map(str, run), str))
        else:
            sources += (part for part in run if not isinstance(part, str))
    return sources


def read_source(source: Source, read: Opener | None = None) -> tuple[list[Record], list[Problem]]:
    """Return a chunk's records, each with its own problems, and the problems of no record."""
    project = source.project
    if isinstance(source, Rows):
        return read_rows(source.plan, source.units, project)
    if isinstance(source, Piece):
        piece = source_file(source.file, source.read, project)
        piece.first_line = source.line
        return _read_file(piece, project, is_whole=False)
    read = read or files_in(project.root)
    records: list[Record] = []
    problems: list[Problem] = []
    for file in source.files:
        found, of_file = _read_file(source_file(file, read, project), project, is_whole=True)
        records += found
        problems += of_file
    return records, problems


def _read_file(
    file: SourceFile, project: Project, is_whole: bool
) -> tuple[list[Record], list[Problem]]:
    readers = record_readers(file.name, project)
    reader = first_to_claim(readers, file)
    if not reader and is_whole:  # a file of an earlier commit, or one that is being edited
        return [], []
    reader = reader or readers[0]
    notation = imported(project.notation) if reader.imports else project.notation
    context = ParseContext(file.name, notation)
    try:
        values = as_trees(reader.read(file), file)
        records = _records_of(values, reader, context, project, is_whole)
    except Unreadable as failure:
        problems = [
            *_problems_of(file),
            *context.problems,
            failure.fault.at(file.name, failure.line),
        ]
        if is_whole and reader.gives == "keys" and holds_one_record(reader, file):
            return [_stand_in(file, problems)], []
        return [], problems
    return records, context.problems + _hand_to_records(_problems_of(file), records)


def _records_of(
    values: list[tuple[int, Any]],
    reader: Reader,
    context: ParseContext,
    project: Project,
    is_whole: bool,
) -> list[Record]:
    if not values and not is_whole:
        return []
    if reader.gives == "keys":
        return list(read_keyed_records(values, kind_in(context.file), context, project, is_whole))
    items = Items()
    items.extend(value for _, value in values)
    items.lines = [line for line, _ in values]
    is_graph = reader.gives == "graph"
    value = items[0] if len(items) == 1 and not is_graph else items
    return list(read_linked_art(value, context, project, is_graph, is_whole))


def _problems_of(file: SourceFile) -> list[Problem]:
    return [fault.at(file.name, *location) for fault, location in dict.fromkeys(file.faults)]


def holds_one_record(reader: Reader, file: SourceFile) -> bool:
    """Tell whether a file that cannot be parsed is just one record. In doubt, it holds many."""
    try:
        return reader.holds_one_record(file.data.decode("utf-8-sig", "replace"))
    except Unreadable:
        return False


def _stand_in(file: SourceFile, problems: list[Problem]) -> Record:
    """Return the record that a broken file probably holds, so that no reference to it is blamed."""
    id = id_of_file(file.name)
    record = Record(file.kind, id, slug_of(id), {"type": TYPE_OF_KIND[file.kind]}, file.name, 1)
    record.problems = [problem._replace(record=id) for problem in problems]
    return record


def _hand_to_records(problems: list[Problem], records: list[Record]) -> list[Problem]:
    """Give each error of syntax, such as a repeated key, to the record around it.

    Return the problems that remain.
    """
    starts = [record.first_line for record in records]
    remaining = []
    for problem in problems:
        if records and problem.severity == "error":
            record = records[max(bisect_right(starts, problem.line) - 1, 0)]
            if record.is_imported and problem.code == "repeated-key":
                problem = as_value_left_out(problem)
            record.problems.append(problem._replace(record=record.id))
        else:
            remaining.append(problem)
    return remaining
