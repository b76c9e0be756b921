"""Finding a file by the name that a record gives, with the same result on every file system."""

import os
import posixpath
import re
import unicodedata
from functools import lru_cache
from pathlib import Path
from urllib.parse import unquote

from predella.media import faults
from predella.problems import Fault
from predella.project.settings import Project

FOLDER = "content/media"
_ON_A_DRIVE = re.compile(r"[A-Za-z]:/|file:|~/")
_DRIVE = re.compile(r"[A-Za-z]:[/\\]")


def locate(project: Project, name: str, consulted: list[str]) -> tuple[str | None, Fault | None]:
    """Find a file where its name says, or else where the search by name has found it."""
    if name in project.found_media.meant:
        meant = project.found_media.meant[name]
        found, fault = find(project.root, meant, consulted)
        return found, fault or faults.found_elsewhere(_last_part(name), meant)
    if project.media_by_name == "all" and _DRIVE.match(name):
        return None, faults.missing(_last_part(name))  # a place on the registrar's own machine
    return find(project.root, name, consulted)


def _last_part(name: str) -> str:
    return name.replace("\\", "/").rpartition("/")[2]


def paths_meant_by(name: str) -> list[str]:
    """Return the paths from the project's root that a file's name may mean, the likeliest first."""
    plain = name.replace("\\", "/").lstrip("/")
    # Exports give the path from the project, or as part of a web address.
    shorter = plain.removeprefix("content/").removeprefix("media/")
    spellings = dict.fromkeys((plain, shorter, unquote(shorter)))
    return [posixpath.normpath(f"{FOLDER}/{spelling}") for spelling in spellings]


def find(root: Path, name: str, consulted: list[str]) -> tuple[str | None, Fault | None]:
    """Return a named file's path from the project's root, and what is wrong with the name.

    Each path that the answer depends on is added to `consulted`.
    """
    typed = name.replace("\\", "/")
    if _ON_A_DRIVE.match(typed):
        return None, faults.outside(name)
    first_fault = None
    for path in paths_meant_by(name):
        if not path.startswith("content/"):
            return None, faults.outside(name)
        found, fault = _follow(root, path, name, consulted) if "\0" not in path else (None, None)
        if found:
            return (found, fault) if _is_inside(root, found) else (None, faults.outside(name))
        first_fault = first_fault or fault
    if typed.startswith("/") and os.path.isfile(typed):  # noqa: PTH113 (never raises)
        return None, faults.outside(name)
    return None, first_fault or faults.missing(name)


def names_in(root: Path, folder: str, consulted: list[str], stem: str | None = None) -> list[str]:
    """List a folder under `content/media/`; with `stem`, only the file with that stem."""
    path = posixpath.normpath(f"{FOLDER}/{folder}")
    if not f"{path}/".startswith(FOLDER + "/") or "\0" in path:
        return []
    consulted.append(path)
    names, stems = _listing(f"{root}/{path}")
    if stem is not None:
        return [stems[_folded(stem)]] if _folded(stem) in stems else []
    return [name for same in names.values() for name in same if not name.startswith(".")]


def short_name(source: str) -> str:
    """Return a file's path from `content/media/`."""
    return source.removeprefix(FOLDER + "/")


def _follow(
    root: Path, path: str, name: str, consulted: list[str]
) -> tuple[str | None, Fault | None]:
    consulted.append(path)
    found, *parts = path.split("/")
    for part in parts:
        names, stems = _listing(f"{root}/{found}")
        candidates = names.get(_folded(part), [])
        if part not in candidates:
            consulted.append(found)
            if len(candidates) > 1:
                return None, faults.ambiguous(name, candidates)
            if not candidates:
                return None, faults.missing(name, stems.get(_stem(part)))
        found += "/" + (part if part in candidates else candidates[0])
    if found != path:
        consulted.append(found)
    if not (root / found).is_file():
        return None, faults.missing(name)
    return found, None if found == path else faults.respelt(short_name(path), short_name(found))


def _is_inside(root: Path, path: str) -> bool:
    """Tell whether a path, once links are followed, is one that may be published.

    A link may lead elsewhere in the project, but not into `.git` or `.env`.
    """
    real = Path(os.path.realpath(root / path))
    if not real.is_relative_to(root):
        return False
    inner = real.relative_to(root).as_posix()
    return not inner.startswith(".") or inner.startswith(".git/annex/objects/")


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name.casefold())


def _stem(name: str) -> str:
    return _folded(name).rsplit(".", 1)[0]


_Listing = tuple[dict[str, list[str]], dict[str, str]]  # names by their folded form, and by stem


def _listing(folder: str) -> _Listing:
    try:
        status = os.stat(folder)  # noqa: PTH116 (a Path for each file is slow)
        return _listed(folder, status.st_ctime_ns, status.st_mtime_ns)
    except OSError:
        return {}, {}


@lru_cache(maxsize=64)
def _listed(folder: str, *stamp: int) -> _Listing:
    names: dict[str, list[str]] = {}
    stems: dict[str, str] = {}
    for name in sorted(os.listdir(folder)):  # noqa: PTH208
        names.setdefault(_folded(name), []).append(name)
        if "." in name:
            stems.setdefault(_stem(name), name)
    return names, stems
