"""A plugin's reader is wrapped, so that whatever goes wrong in it is blamed on the plugin."""

from collections.abc import Callable
from typing import Any, TypeVar

from predella.problems import PluginFailure, Unreadable
from predella.project.plugins import blamed_on
from predella.read.files import ByteRange
from predella.read.readers.interface import Reader, SourceFile
from predella.read.readers.values import as_sheet, as_trees
from predella.read.sheets import Sheet

T = TypeVar("T")


class PluginReader(Reader):
    """It passes every call on to a plugin's reader."""

    def __init__(self, plugin: str, reader: Reader) -> None:
        self._plugin, self._reader = plugin, reader
        with blamed_on(plugin):
            if not isinstance(reader, Reader):
                raise TypeError(f"{reader!r} is not an instance of predella.Reader")
            if isinstance(reader.suffixes, str):
                raise TypeError(f'suffixes must be a tuple, as in ("{reader.suffixes}",)')
            if reader.gives not in ("keys", "linked-art", "graph", "rows"):
                raise ValueError(f"a reader cannot give {reader.gives!r}")
            self.suffixes = tuple(suffix.lower() for suffix in reader.suffixes)
            self.gives = reader.gives
            self.imports = reader.imports

    def claims(self, file: SourceFile) -> bool:
        return self._blamed(file, lambda: self._reader.claims(file))

    def read(self, file: SourceFile) -> list[tuple[int, Any]] | Sheet:
        convert = as_sheet if self.gives == "rows" else as_trees
        return self._blamed(file, lambda: convert(self._reader.read(file), file))

    def split(self, file: SourceFile) -> list[tuple[int, bytes | ByteRange]]:
        def pieces() -> list[tuple[int, bytes | ByteRange]]:
            return [
                (int(line), data if isinstance(data, ByteRange) else bytes(data))
                for line, data in self._reader.split(file)
            ]

        return self._blamed(file, pieces)

    def holds_one_record(self, text: str) -> bool:
        with blamed_on(self._plugin):
            return self._reader.holds_one_record(text)

    def _blamed(self, file: SourceFile, work: Callable[[], T]) -> T:
        try:
            with blamed_on(self._plugin, file.name, file.first_line):
                return work()
        except PluginFailure as failure:
            if isinstance(failure.__cause__, Unreadable):  # the file is at fault
                raise failure.__cause__ from None
            if file.project and file.project.is_past:  # nobody can mend an earlier commit
                problem = failure.problem
                raise Unreadable(problem.code, problem.message, problem.hint) from None
            raise
