"""Find and open the files of a project."""

import os
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from io import FileIO
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from xxhash import xxh3_128_digest

from predella.problems import Problem, Unreadable, error
from predella.read.context import ParseContext
from predella.read.decoding import decode
from predella.read.tree import SourceLocation, Tree

LARGEST_FILE = 512 * 2**20
LARGEST_SPLIT_FILE = 8 * 2**30  # of one that is never in memory as a whole
_READING = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)

_OUTSIDE = error(
    "outside-project",
    "this is a link to something outside the project",
    "copy it into the project instead",
)
_BAD_NAME = error("bad-file-name", "this name is not valid text", "rename the file")


def files_under(root: Path, folder: str) -> tuple[list[str], list[Problem]]:
    """Return a folder's files as paths from the root, and a problem for each that is unusable.

    The order is the same on every machine. Hidden files and editors' leftovers are passed over.
    """
    if not (root / folder).is_dir():
        return [], []
    real = (root / folder).resolve()
    if not real.is_relative_to(root):
        return [], [_OUTSIDE.at(folder)]
    problems: list[Problem] = []
    files = list(_walk(root, folder, problems, {real}))
    return files, problems


def _walk(root: Path, folder: str, problems: list[Problem], above: set[Path]) -> Iterator[str]:
    try:
        with os.scandir(root / folder) as found:
            entries = sorted(found, key=lambda entry: entry.name)
    except OSError as failure:
        problems.append(cannot_open(failure).fault.at(folder))
        return
    for entry in entries:
        name, file = entry.name, f"{folder}/{entry.name}"
        if is_passed_over(name):
            continue
        if not name.isprintable():
            problems.append(_BAD_NAME.at(f"{folder}/{ascii(name)[1:-1]}"))
        elif entry.is_symlink() and not Path(os.path.realpath(entry)).is_relative_to(root):
            problems.append(_OUTSIDE.at(file))
        elif not (Path(entry).is_dir() if entry.is_symlink() else entry.is_dir()):
            yield file
        else:
            real = Path(entry).resolve()
            if real not in above:  # a link may lead back up
                yield from _walk(root, file, problems, above | {real})


_LEFTOVERS = ("Thumbs.db", "desktop.ini", "__MACOSX")


def is_passed_over(name: str) -> bool:
    """Tell whether a name is that of a hidden file, or of one that a program left behind."""
    return name.startswith((".", "~$")) or name.endswith("~") or name in _LEFTOVERS


def is_read_me(file: str) -> bool:
    """Tell whether a file is a note to the people who work on the project."""
    return PurePosixPath(file).stem.upper() in ("README", "LICENSE", "LICENCE")


def cannot_open(failure: OSError) -> Unreadable:
    """Return the error for a file or a folder that the system would not open."""
    message = f"this cannot be opened: {(failure.strerror or str(failure)).lower()}"
    return Unreadable("unreadable", message, "check that it exists and that you may read it")


Opener = Callable[[str], bytes]  # raises Unreadable


class FileSource(NamedTuple):
    """The files of records, in the project's folder or in a commit."""

    files: Container[str]
    read: Opener


class FilesOnDisk:
    """The opener of a project's folder, which can also give a file as a stream."""

    def __init__(self, root: Path) -> None:
        self._root = str(root)

    def __call__(self, file: str) -> bytes:
        try:
            with self._opened(file, LARGEST_FILE) as stream:
                return stream.read() or b""
        except OSError as failure:
            raise cannot_open(failure) from None

    @contextmanager
    def stream(self, file: str, limit: int = LARGEST_SPLIT_FILE) -> Iterator[IO[bytes]]:
        """Open a file by its path from the root. Raises Unreadable."""
        try:
            with self._opened(file, limit) as stream:
                yield stream
        except OSError as failure:
            raise cannot_open(failure) from None

    def _opened(self, file: str, limit: int) -> IO[bytes]:
        # A named pipe must not make the build wait.
        stream = FileIO(os.open(f"{self._root}/{file}", _READING))
        if os.fstat(stream.fileno()).st_size > limit:
            stream.close()
            message = f"this file is larger than {limit // 2**20:,} MB"
            raise Unreadable("too-large", message, "split it into several files")
        return stream


def files_in(root: Path) -> Opener:
    """Return a function that reads a file's bytes by its path from `root`."""
    return FilesOnDisk(root)


class ByteRange(NamedTuple):
    """A piece of a file that is left on the disk, with the bytes that make it a file itself."""

    start: int
    length: int
    digest: bytes  # its 128-bit XXH3
    before: bytes = b""
    after: bytes = b""

    def read(self, root: Path, file: str) -> bytes:
        """Return the piece. Raises Unreadable."""
        with FilesOnDisk(root).stream(file) as stream:
            stream.seek(self.start)
            data = stream.read(self.length)
        if xxh3_128_digest(data) != self.digest:
            raise Unreadable("unreadable", "this file changed while it was read", "build again")
        return self.before + data + self.after


def read_text(read: Opener, context: ParseContext) -> str:
    """Return the text of the context's file, and report any doubt about its encoding."""
    text, fault, line = decode(read(context.file), context.notation.encoding)
    context.report(fault, SourceLocation(line))
    return text


def read_tree(read: Opener, context: ParseContext, parse: Callable[[str], Tree]) -> Any:
    """Parse the context's file and report the parser's faults; return the value."""
    value, faults = parse(read_text(read, context))
    for fault, location in faults:
        context.report(fault, location)
    return value
