"""Writing files into the next site, or carrying them over from the last."""

import os
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import orjson

from predella.hosting import Layout

# Where a file is stored, its size, and the time by which to tell that no one has changed it.
Written = tuple[str, int, int]

_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)


def _make_room(file: str) -> None:
    os.makedirs(file.rpartition("/")[0], exist_ok=True)  # noqa: PTH103 (Paths are slow here)


def json_file(value: Any) -> bytes:
    return orjson.dumps(value, option=orjson.OPT_APPEND_NEWLINE)


class Output:
    """Never writes into a file, which may be a hard link into the site that is being served."""

    def __init__(self, folder: str, layout: Layout) -> None:
        self.written: list[Written] = []
        self._folder = folder
        self._layout = layout

    def write(self, path: str, *parts: bytes) -> None:
        stored = self._layout.stored_at(path)
        file = f"{self._folder}/{stored}"
        try:
            handle = os.open(file, _NEW_FILE, 0o666)
        except FileNotFoundError:
            _make_room(file)
            handle = os.open(file, _NEW_FILE, 0o666)
        except FileExistsError:  # a cluster gave a lost worker's chunk to another
            os.unlink(file)  # noqa: PTH108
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


def carry_over(files: list[Written], last: str, folder: str) -> bool:
    """Links the files from the last site if all are as they were written. Otherwise links none."""
    linked: list[str] = []
    try:
        for stored, size, time in files:
            source, target = f"{last}/{stored}", f"{folder}/{stored}"
            status = os.lstat(source)
            if status.st_size != size or status.st_mtime_ns != time:
                break
            try:
                os.link(source, target)
            except FileNotFoundError:
                _make_room(target)
                os.link(source, target)
            linked.append(target)
        else:
            return True
    except OSError:
        pass
    for target in linked:
        with suppress(OSError):
            os.unlink(target)  # noqa: PTH108
    return False
