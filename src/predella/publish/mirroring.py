"""Making one folder hold another's files, and ridding it of those that are not wanted."""

# Paths are strings here: a Path for each file would cost more than linking it.
# ruff: noqa: PTH102, PTH108

import os
import shutil
from collections.abc import Container, Iterable
from contextlib import suppress


def _entries(folder: str) -> dict[str, os.DirEntry[str]]:
    with os.scandir(folder) as found:
        return {entry.name: entry for entry in found}


def _remove(entry: os.DirEntry[str]) -> None:
    if entry.is_dir(follow_symlinks=False):
        shutil.rmtree(entry)
    else:
        os.unlink(entry)


def mirror(source: str, target: str, but: Container[str] = ()) -> None:
    """By hard links, as far as the file system allows. What `target` has right already stays.

    It follows no symbolic link and leaves none, so nothing written there can end up elsewhere.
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


class Inventory:
    """The files in a folder, by which to tell that they are still as a chunk wrote them."""

    def __init__(self, folder: str | None = None) -> None:
        self._stamps: dict[str, int] = {}
        if folder:
            self._add(folder, "")

    def _add(self, folder: str, prefix: str) -> None:
        for name, entry in _entries(folder).items():
            if entry.is_dir():
                self._add(entry.path, f"{prefix}{name}/")
            else:
                status = os.lstat(entry.path)  # on Windows, a listing's own may be out of date
                self._stamps[prefix + name] = status.st_size << 64 | status.st_mtime_ns

    def take(self, files: Iterable[tuple[str, int, int]]) -> bool:
        """Whether it has each path with this size and time. It then forgets them."""
        pop = self._stamps.pop
        return all(pop(path, None) == size << 64 | time for path, size, time in files)


def sweep(folder: str, kept: Container[str], prefix: str = "") -> bool:
    """Removes all files but those with these paths, and empty folders. Whether any is left."""
    is_used = False
    for name, entry in _entries(folder).items():
        path = prefix + name
        if path in kept or (
            entry.is_dir(follow_symlinks=False) and sweep(entry.path, kept, path + "/")
        ):
            is_used = True
        else:
            _remove(entry)
    return is_used
