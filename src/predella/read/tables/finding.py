"""Some of the files in the folders of records are tables, and some of those only serve a join."""

from collections.abc import Iterable, Sequence

from predella.project.settings import Project
from predella.read.exports.series import series_mapping, series_named
from predella.read.files import FileSource, Opener
from predella.read.readers.interface import Reader
from predella.read.readers.registry import (
    choose_readers,
    first_to_claim,
    readers_for,
    source_file,
    table_readers,
)
from predella.read.tables.mapping import is_mapping, mapping_files
from predella.read.tables.opening import read_mapping, side_tables


def may_change_a_table(file: str, project: Project) -> bool:
    """Tell by its name whether a file may be a table, or is a table's mapping."""
    return is_mapping(file) or bool(table_readers(file, project))


def is_surely_no_table(file: str, read: Opener, project: Project) -> bool:
    """Tell whether a file is read as something else, as JSON that holds Linked Art is."""
    reader = first_to_claim(readers_for(file, project), source_file(file, read, project))
    return reader is not None and reader.gives != "rows"


def tables_of(readers: dict[str, Reader], file_source: FileSource, project: Project) -> list[str]:
    """Return the tables that the readers of rows give. Some are a `Series` of files."""
    of_rows = [file for file, reader in readers.items() if reader.gives == "rows"]
    joined = joined_tables(of_rows, file_source, project)
    tables: list[str] = []
    by_mapping: dict[str, list[str]] = {}
    for file in of_rows:
        shared = series_mapping(readers[file], source_file(file, file_source.read, project))
        own = [name for name in mapping_files(file) if name in file_source.files]
        if shared and file not in joined and own in ([], [shared]):
            by_mapping.setdefault(shared, []).append(file)
        else:
            tables.append(file)
    for shared, files in by_mapping.items():
        is_alone = len(files) == 1 and shared not in file_source.files
        tables.append(files[0] if is_alone else series_named(files, shared))
    order = {file: number for number, file in enumerate(of_rows)}
    return sorted(tables, key=order.__getitem__)


def tables_among(files: Sequence[str], file_source: FileSource, project: Project) -> list[str]:
    """Return all the tables among the files."""
    candidates = [file for file in files if table_readers(file, project)]
    return tables_of(choose_readers(candidates, file_source, project), file_source, project)


def main_tables(files: Sequence[str], file_source: FileSource, project: Project) -> list[str]:
    """Return the tables that give records: those that no other table of their folder joins."""
    tables = tables_among(files, file_source, project)
    joined = joined_tables(tables, file_source, project)
    return [table for table in tables if table not in joined]


def joined_tables(tables: Iterable[str], file_source: FileSource, project: Project) -> set[str]:
    """Return the files that these tables join from their own folder of records."""
    return {
        side
        for table in tables
        for side in side_tables(table, read_mapping(table, file_source, project.notation)[0])
        if side != table and side.split("/")[:2] == table.split("/")[:2]
    }
