"""Some of the files in the folders of records are tables, and some of those only serve a join."""

from collections.abc import Iterable, Sequence

from predella.project.settings import Project
from predella.read.files import FileSource
from predella.read.readers.interface import Reader
from predella.read.readers.registry import choose_readers, table_readers
from predella.read.tables.mapping import is_mapping
from predella.read.tables.opening import read_mapping, side_tables


def may_change_a_table(file: str, project: Project) -> bool:
    """Tell by its name whether a file may be a table, or is a table's mapping."""
    return is_mapping(file) or bool(table_readers(file, project))


def tables_of(readers: dict[str, Reader]) -> list[str]:
    """Return the files whose readers give rows."""
    return [file for file, reader in readers.items() if reader.gives == "rows"]


def tables_among(files: Sequence[str], file_source: FileSource, project: Project) -> list[str]:
    """Return all the tables among the files."""
    candidates = [file for file in files if table_readers(file, project)]
    return tables_of(choose_readers(candidates, file_source, project))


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
