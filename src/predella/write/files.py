"""Writing files into the next site."""

import os
import shutil
from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

import orjson

from predella.execution.file_stamps import file_stamp
from predella.hosting import Layout

Written = dict[str, int]  # each file's stamp, by where it is stored


class DownloadFile(NamedTuple):
    """A file that the dataset's description and page offer for download."""

    path: str
    parts: Iterable[bytes]
    media_type: str  # of what it holds
    name: str = ""  # the key of its text in the theme, less `download_`
    packing: str | None = None  # the media type of the compression
    description: str = ""  # where the theme has no text for it


class Download(NamedTuple):
    """A download that has been written."""

    path: str
    name: str
    media_type: str
    packing: str | None
    size: int
    sha256: str
    description: str = ""


SiteFile = tuple[str, bytes] | DownloadFile

_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)


def _make_room(folder: str, stored: str) -> None:
    """The mirror of the last site may hold anything that someone has put there."""
    file = Path(folder, stored)
    for above in Path(stored).parents:
        if (folder / above).is_file():
            (folder / above).unlink()
    shutil.rmtree(file, ignore_errors=True)
    file.parent.mkdir(parents=True, exist_ok=True)


def json_file(value: Any) -> bytes:
    """Return a value as the content of a JSON file."""
    return orjson.dumps(value, option=orjson.OPT_APPEND_NEWLINE)


class SiteWriter:
    """It writes files, and notes them.

    It never writes into a file, which may be a hard link into the site that is being served.
    """

    def __init__(self, folder: str, layout: Layout) -> None:
        self.written: Written = {}
        self.paths: list[str] = []  # of the same files, as they are published
        self.downloads: list[Download] = []
        self._folder = folder
        self._layout = layout

    def _write(self, path: str, parts: Iterable[bytes]) -> int:
        """Write a file, and return its size."""
        stored = self._layout.stored_at(path)
        file = f"{self._folder}/{stored}"
        try:
            handle = os.open(file, _NEW_FILE, 0o666)
        except OSError:
            try:
                os.unlink(file)  # noqa: PTH108 (a Path for each file is slow)
            except OSError:
                _make_room(self._folder, stored)
            handle = os.open(file, _NEW_FILE, 0o666)
        try:
            for part in parts:
                while (done := os.write(handle, part)) < len(part):
                    part = part[done:]
            status = os.fstat(handle)
        finally:
            os.close(handle)
        self.paths.append(path)
        self.written[stored] = file_stamp(status)
        return status.st_size

    def write_all(self, files: Iterable[SiteFile]) -> None:
        """Write each file at its path from the site's root."""
        for file in files:
            if isinstance(file, DownloadFile):
                self._write_download(file)
            else:
                self._write(file[0], file[1:])

    def _write_download(self, file: DownloadFile) -> None:
        digest = sha256()

        def hashed() -> Iterator[bytes]:
            for part in file.parts:
                digest.update(part)
                yield part

        size = self._write(file.path, hashed())
        facts = file.name, file.media_type, file.packing, size, digest.hexdigest()
        self.downloads.append(Download(file.path, *facts, file.description))
