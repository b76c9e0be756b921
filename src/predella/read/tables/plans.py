"""An opened table has a plan for reading its rows, and the rows of each record."""

from typing import NamedTuple

from predella.project.settings import Notation, TableOptions
from predella.read.sheets import Row
from predella.read.tables.columns import Column
from predella.read.tables.summary import TableSummary


class TablePlan(NamedTuple):
    """A plan holds all that a worker needs to read a table, besides the rows."""

    kind: str
    notation: Notation
    id_header: str
    sheets: tuple[tuple[str, tuple[Column, ...]], ...]  # each file with its columns; its own first
    constants: tuple[Column, ...]
    picture_folders: tuple[str, ...]
    options: TableOptions


class RecordRows(NamedTuple):
    """These are the rows of one record, from the main table and its side tables."""

    id: str
    row: Row
    images: tuple[Row, ...] = ()
    joined: tuple[tuple[int, Row], ...] = ()  # each with the number of its sheet
    withholds_media: bool = False  # if a picture is kept back, none attaches itself by name
    file: str = ""  # in an export, which may be many files


class Table(NamedTuple):
    """An opened table's rows are ready to be read."""

    plan: TablePlan
    units: list[RecordRows]
    summaries: tuple[TableSummary, ...] = ()  # its own, then those of its side tables
