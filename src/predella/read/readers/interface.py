"""A `Reader` turns the files of one format into records. Built-in formats and plugins use it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import cached_property
from io import BytesIO
from typing import IO, Any, Literal

from predella.problems import Fault
from predella.project.settings import Project
from predella.read.decoding import decode
from predella.read.files import ByteRange, FilesOnDisk, Opener
from predella.read.importing import UNREAD, WITHHELD
from predella.read.sheets import Sheet, SheetOptions
from predella.read.tree import SourceLocation, Tree

_HEAD = 2**18  # bytes


@dataclass
class SourceFile:
    """A source file is what a reader is given. It may come from a commit, and not from the disk."""

    name: str  # from the project's root
    kind: str  # of the records that its folder holds
    opener: Opener
    options: SheetOptions  # the project's encoding, and what a table's mapping says
    project: Project | None  # None for `predella map` outside a project
    first_line: int = 1  # above 1 for a later piece of a file that was split
    faults: list[tuple[Fault, SourceLocation]] = field(default_factory=list)
    _left_out: set[str] = field(default_factory=set)

    @cached_property
    def data(self) -> bytes:
        """The file's bytes are read when they are first asked for."""
        return self.opener(self.name)

    @cached_property
    def head(self) -> bytes:
        """The file's first 256 KB tell its format, however large it is."""
        with self.open() as stream:
            head = stream.read(_HEAD) or b""
        if len(head) < _HEAD:
            self.data = head
        return head

    def open(self) -> AbstractContextManager[IO[bytes]]:
        """Return the file as a stream, which a file on the disk gives without being read whole."""
        if isinstance(self.opener, FilesOnDisk) and "data" not in vars(self):
            return self.opener.stream(self.name)
        return BytesIO(self.data)

    def text(self) -> str:
        """Decode the file, and report an encoding that had to be guessed."""
        text, fault, line = decode(self.data, self.options.encoding)
        if fault:
            self.report(fault, self.first_line - 1 + line)
        return text

    def report(self, fault: Fault, line: int, path: str | None = None) -> None:
        """Note an error or a warning, and go on reading."""
        self.faults.append((fault, SourceLocation(line, path)))

    def leave_out(self, path: str, line: int, *, private: bool = False) -> None:
        """Note a field that is not published. One warning names all such fields of a folder."""
        if path not in self._left_out:
            self._left_out.add(path)
            self.report(WITHHELD if private else UNREAD, line, path)

    def value_of(self, tree: Tree) -> Any:
        """Report the faults of a parsed tree, and return its value."""
        self.faults += tree.faults
        return tree.value


class Reader(ABC):
    """A reader reads the files of one format. `gives` says what `read` yields.

    keys: records in Predella's own keys, as in YAML.
    linked-art: JSON-LD documents.
    graph: the nodes of one RDF graph, as expanded JSON-LD.
    rows: texts by column name. They are a table, with guessing, privacy rules and mappings.

    A reader of keys from another system's files sets `imports`. Their text is then plain, and not
    Markdown. A value that cannot be parsed or that breaks a built-in shape is left out with a
    warning, and its record is published; only a missing id or a bad `draft` is still an error.
    Wrap a value, at any depth, as `read.tree.Located(value, line, path)` for its problems to name
    that place, and call `file.leave_out(path, line)` for whatever is not published.
    Rows are treated alike if they are read with the notation `read.importing.imported(notation)`.
    """

    suffixes: tuple[str, ...]  # in lower case, with the dot
    gives: Literal["keys", "linked-art", "graph", "rows"] = "keys"
    imports: bool = False

    def claims(self, file: SourceFile) -> bool:
        """Tell whether a file with one of the suffixes is of this format."""
        return True

    @abstractmethod
    def read(self, file: SourceFile) -> Iterable[tuple[int, Any]] | Sheet:
        """Yield each record as a dict with its line, or raise `Unreadable`.

        A `read.tree.Mapping` in place of a dict gives each key a line of its own.
        A reader of rows may return a whole `Sheet` instead.
        """

    def split(self, file: SourceFile) -> Iterable[tuple[int, bytes | ByteRange]]:
        """Cut a large file into pieces that are read in parallel, and cached apart.

        Each comes with its first line, and is given to `claims` and `read` as a file of its own.
        With fewer than two pieces the file is read whole. Rows need no splitting.
        A `ByteRange` in place of bytes leaves the piece on the disk until a worker reads it.
        """
        return ()

    def holds_one_record(self, text: str) -> bool:
        """Tell by its outline whether a broken file holds one record, which can be skipped."""
        return False
