"""An `ExportReader` finds the records in the files of one format."""

from abc import abstractmethod
from collections.abc import Iterable

from predella.read.readers.interface import Reader, SourceFile
from predella.read.tree import Mapping


class ExportReader(Reader):
    """It reads records of any shape, which then become the rows of a table."""

    gives = "rows"

    @abstractmethod
    def read(self, file: SourceFile) -> Iterable[tuple[int, Mapping]]:
        """Yield each live record with its line, or raise `Unreadable`."""

    def series(self, file: SourceFile) -> str:
        """Return a word, such as `mods`, that the file shares with others of its sort.

        The files of a folder that have the same word are one table, whose mapping is
        `WORD.map.yaml`. A file without a word is a table by itself. This must be cheap.
        """
        return ""
