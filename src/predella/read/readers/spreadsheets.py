"""Delimited text and workbooks hold tables."""

from functools import partial

from predella.read.files import is_read_me
from predella.read.readers.interface import Reader, SourceFile
from predella.read.sheets import Sheet, holds_table, sheet_of
from predella.read.tables import lookup

_SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")


class SpreadsheetReader(Reader):
    """These files are tables by their names."""

    suffixes: tuple[str, ...] = (*_SUFFIXES, *(suffix + ".gz" for suffix in _SUFFIXES))
    gives = "rows"

    def read(self, file: SourceFile) -> Sheet:
        return sheet_of(file.data, file.options, partial(lookup.is_known, kind=file.kind))


class TextTableReader(SpreadsheetReader):
    """A `.txt` file may hold a table, or somebody's notes."""

    suffixes = (".txt", ".txt.gz")

    def claims(self, file: SourceFile) -> bool:
        if is_read_me(file.name):
            return False
        if file.project and file.project.tables.column_guessing == "names":
            return False
        return holds_table(file.data, partial(lookup.is_known, kind=file.kind))
