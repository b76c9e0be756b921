"""Making one folder hold another's files, and ridding it of those that are not wanted."""

# Paths are strings here: a Path for each file would cost more than linking it.
# ruff: noqa: PTH102, PTH108

import os
import shutil
from collections.abc import Container, Iterable, Mapping
from contextlib import suppress

from predella.execution.file_stamps import file_stamp


def _entries(folder: str) -> dict[str, os.DirEntry[str]]:
    with os.scandir(folder) as found:
        return {entry.name: entry for entry in found}


def _remove(entry: os.DirEntry[str]) -> None:
    if entry.is_dir(follow_symlinks=False):
        shutil.rmtree(entry)
    else:
        os.unlink(entry)


def mirror(source: str, target: str, but: Container[str] = ()) -> None:
    """Make `target` hold the files of `source` by hard links, except the names in `but`.

    What is right already stays, and what cannot be linked is left out. It follows no symbolic link
    and leaves none, so nothing written there can end up elsewhere.
    """
    there = _entries(target)
    wanted = {}
    with suppress(OSError):
        wanted = {name: entry for name, entry in _entries(source).items() if name not in but}
    for name in there.keys() - wanted.keys():  # first, as two names may differ by case alone
        _remove(there.pop(name))
    for name, entry in wanted.items():
        old, path = there.get(name), f"{target}/{name}"
        if entry.is_dir(follow_symlinks=False):
            if not (old and old.is_dir(follow_symlinks=False)):
                if old:
                    _remove(old)
                os.mkdir(path)
            mirror(entry.path, path)
            continue
        is_file = entry.is_file(follow_symlinks=False)
        if old and is_file and old.inode() == entry.inode() and old.is_file(follow_symlinks=False):
            continue
        if old:
            _remove(old)
        if is_file:
            try:  # noqa: SIM105 (`suppress` for each file is slow)
                os.link(entry.path, path)
            except OSError:
                pass  # what is missing is written anew


class MirroredFiles:
    """The files of a mirror that no chunk has claimed yet."""

    def __init__(self, folder: str | None = None) -> None:
        self._folder = folder
        self._stamps: dict[str, int] = {}
        self._empty: list[str] = []  # folders
        if folder:
            self._add(folder, "")

    def _add(self, folder: str, prefix: str) -> None:
        entries = _entries(folder)
        if prefix and not entries:
            self._empty.append(prefix)
        for name, entry in entries.items():
            if entry.is_dir():
                self._add(entry.path, f"{prefix}{name}/")
            else:
                self._stamps[prefix + name] = _stamp(entry.path)

    def has(self, files: Mapping[str, int]) -> bool:
        """Tell whether the mirror has each path with this stamp."""
        return files.items() <= self._stamps.items()

    def claim(self, files: Iterable[str]) -> None:
        """Mark these files as part of the new site, so that `sweep` leaves them."""
        if not self._stamps:
            return
        for path in files:
            self._stamps.pop(path, None)

    def sweep(self) -> None:
        """Remove the files that were not claimed, and the folders that are then empty."""
        for path, stamp in self._stamps.items():
            # A chunk may have put a folder there, or a file whose name differs by case alone.
            file = f"{self._folder}/{path}"
            with suppress(FileNotFoundError, NotADirectoryError):
                if _stamp(file) == stamp:
                    os.unlink(file)
        for folder in {path.rpartition("/")[0] for path in (*self._stamps, *self._empty)} - {""}:
            with suppress(OSError):
                os.removedirs(f"{self._folder}/{folder}")


def _stamp(file: str) -> int:
    return file_stamp(os.lstat(file))  # on Windows, what a listing says may be out of date
