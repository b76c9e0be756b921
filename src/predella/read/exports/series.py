"""The files of one export, such as those with one record each, are together one table."""

import posixpath
import re
from collections.abc import Sequence

from predella.problems import Unreadable
from predella.read.exports.reader import ExportReader
from predella.read.exports.shipped import shipped_mappings
from predella.read.readers.interface import Reader, SourceFile
from predella.read.tables.mapping import SUFFIX, mapping_files

_SHARD = re.compile(r"\d+|\w{1,2}")  # as in artworks/n/004/, which only keeps folders small


class Series(str):
    """A table of several files goes by the name of its first."""

    files: Sequence[str]
    mapping_file: str


def series_named(files: Sequence[str], mapping_file: str) -> Series:
    """Return the table that these files are together."""
    series = Series(files[0])
    series.files, series.mapping_file = files, mapping_file
    return series


def files_of(table: str) -> Sequence[str]:
    """Return the files that hold a table's rows."""
    return table.files if isinstance(table, Series) else (table,)


def mappings_of(table: str) -> Sequence[str]:
    """Return the names that a table's mapping may have."""
    return (table.mapping_file,) if isinstance(table, Series) else mapping_files(table)


def series_word(file: str, sort: str) -> str:
    """Return what a file shares with the others of its table: its sort, or a numbered name."""
    stem = posixpath.basename(file).partition(".")[0]
    if sort or not re.search(r"\d", stem):
        return sort
    return "-".join([*re.findall(r"[^\W\d_]+", stem), "pages"])


def series_mapping(reader: Reader, file: SourceFile) -> str:
    """Return the name of the mapping that a file shares with others, or nothing."""
    try:
        word = reader.series(file) if isinstance(reader, ExportReader) else ""
    except Unreadable:
        return ""  # reading it reports why
    if not word:
        return ""
    folder = posixpath.dirname(file.name)
    parts = [name for m in shipped_mappings() if m.name == word for name in m.parsed.all("folders")]
    while _SHARD.fullmatch(posixpath.basename(folder)) and folder.count("/") > 1:
        folder = posixpath.dirname(folder)
    if posixpath.basename(folder) in parts and folder.count("/") > 1:
        folder = posixpath.dirname(folder)
    return posixpath.join(folder, word + SUFFIX)
