"""Writing files into the next site."""

import os
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import orjson

from predella.hosting import Layout

# Where a file is stored, its size, and the time by which to tell that no one has changed it.
Written = tuple[str, int, int]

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
    return orjson.dumps(value, option=orjson.OPT_APPEND_NEWLINE)


class SiteWriter:
    """Never writes into a file, which may be a hard link into the site that is being served."""

    def __init__(self, folder: str, layout: Layout) -> None:
        self.written: list[Written] = []
        self._folder = folder
        self._layout = layout

    def write(self, path: str, data: bytes) -> None:
        self.write_parts(path, (data,))

    def write_parts(self, path: str, parts: Iterable[bytes]) -> None:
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
        self.written.append((stored, status.st_size, status.st_mtime_ns))

    def write_json(self, path: str, value: Any) -> None:
        self.write(path, json_file(value))

    def write_all(self, files: Iterable[tuple[str, bytes]]) -> None:
        for path, data in files:
            self.write(path, data)
