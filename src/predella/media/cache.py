"""Derivatives, made once for each content and size and then linked into every build.

CACHE/media/made/KEY/index.json   what the entry holds, to notice damage
CACHE/media/made/KEY/files/       the image's folder on the site, or the one file
CACHE/media/seen/NAME             a source's stamp and digest, to spare reading it again
"""

# Paths are strings here: a Path for each tile would cost more than linking it.
# ruff: noqa: PTH102, PTH103, PTH108, PTH116, PTH119, PTH120, PTH123, PTH208

import hashlib
import os
import secrets
import shutil
from collections.abc import Iterable
from contextlib import suppress
from functools import cache as memoised
from pathlib import Path
from typing import NamedTuple

import orjson
import xxhash

from predella.execution import retrying
from predella.media import faults, paths, plan
from predella.media.finding import short_name
from predella.media.linking import link, may_link
from predella.media.model import Derived, MediaFile, Unusable, stamp_of

_RECIPE = 2  # raise it when the same source should give other files
_COPY = "copy"


class _Index(NamedTuple):
    folders: list[str]  # parents first
    files: list[str]
    stamps: str
    digest: str


def derive(file: MediaFile, root: Path, cache: Path) -> Derived:
    """Make the file's derivatives unless the cache has them. Safe to run in parallel."""
    try:
        digest = _digest_of(file.source, root, cache)
        key = _hash(f"{digest} {file.size} {_RECIPE} {_libvips_version()}" if file.size else digest)
        entry = f"{cache}/media/made/{key}"
        if not _is_intact(entry):
            _make(file, root, entry)
    except Unusable as failure:
        return Derived(file, failure.fault)
    return Derived(file, None, entry)


def place(derived: Derived, site: Path) -> None:
    """Put the derivatives into a site that does not have them yet."""
    file, entry = derived.file, derived.entry
    if not entry:
        return
    target = f"{site}/{file.path}"
    put = link if may_link(entry, site) else shutil.copyfile
    if not (file.size and file.service):
        os.makedirs(os.path.dirname(target), exist_ok=True)
        put(f"{entry}/files/{_COPY}", target)
        return
    index = _read_index(entry)
    os.makedirs(target, exist_ok=True)
    for folder in index.folders:
        os.mkdir(f"{target}/{folder}")
    for name in index.files:
        put(f"{entry}/files/{name}", f"{target}/{name}")
    with open(f"{target}/{paths.INFO}", "wb") as stream:
        stream.write(orjson.dumps(plan.image_information(file.size, file.service)))


def prune(cache: Path, keep: Iterable[Derived]) -> None:
    """Remove from the cache all but `keep`. Call it when no other build is using the cache."""
    wanted: set[str] = set()
    for derived in keep:
        wanted |= {_hash(derived.file.source), os.path.basename(derived.entry or "")}
    for folder in ("made", "seen"):
        with suppress(FileNotFoundError):
            for name in set(os.listdir(cache / "media" / folder)) - wanted:
                _remove(f"{cache}/media/{folder}/{name}")


def _remove(path: str) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        os.unlink(path)


@memoised
def _libvips_version() -> str:
    """Return the version of libvips, for the cache key.

    Another version may write other bytes, and a cached build must equal a clean one.
    """
    from importlib.metadata import PackageNotFoundError, version

    try:
        return version("pyvips-binary")
    except PackageNotFoundError:
        return "system"


def _hash(text: str) -> str:
    return hashlib.sha256(os.fsencode(text)).hexdigest()[:32]


def _file_digest(path: str) -> str:
    """Hash a file with xxHash: SHA-256 of a large scan takes a fifth as long as tiling it."""
    with open(path, "rb", buffering=0) as stream:
        return hashlib.file_digest(stream, xxhash.xxh3_128).hexdigest()


def _digest_of(source: str, root: Path, cache: Path) -> str:
    note = f"{cache}/media/seen/{_hash(source)}"
    try:
        status = os.stat(f"{root}/{source}")
        # The change time too, since copying tools keep a file's modification time.
        stamp = [*stamp_of(status), status.st_ctime_ns]
        with suppress(OSError, ValueError, TypeError), open(note, "rb") as stream:
            *seen, digest = orjson.loads(stream.read())
            if seen == stamp:
                return str(digest)
        digest = _file_digest(f"{root}/{source}")
    except OSError as failure:
        raise Unusable(faults.cannot_open(short_name(source), failure)) from None
    _write(note, [*stamp, digest])
    return digest


def _draft_beside(path: str) -> str:
    """Return a free name in a path's folder, and make that folder.

    What `tempfile` makes is for its owner alone, and on Windows so is every file made inside it,
    even once it is linked into a site.
    """
    folder = os.path.dirname(path)
    os.makedirs(folder, exist_ok=True)
    return f"{folder}/draft-{secrets.token_hex(8)}"


def _write(path: str, value: list[object]) -> None:
    draft = _draft_beside(path)
    with open(draft, "xb") as stream:
        stream.write(orjson.dumps(value))
    retrying.replace(draft, path)


def _read_index(entry: str) -> _Index:
    with open(f"{entry}/index.json", "rb") as stream:
        return _Index(*orjson.loads(stream.read()))


def _stamps(entry: str, folders: list[str], files: list[str]) -> str:
    return _hash(repr([folders, files, [stamp_of(os.stat(f"{entry}/files/{f}")) for f in files]]))


def _contents(entry: str, folders: list[str], files: list[str]) -> str:
    return _hash(repr([folders, files, [_file_digest(f"{entry}/files/{f}") for f in files]]))


def _is_intact(entry: str) -> bool:
    try:
        folders, files, stamps, digest = _read_index(entry)
        now = _stamps(entry, folders, files)
        if now == stamps:
            return True
        # A cache that a build host has put back has other times, but may be whole.
        if _contents(entry, folders, files) != digest:
            return False
        _write(f"{entry}/index.json", [folders, files, now, digest])
    except (OSError, ValueError, TypeError):
        return False
    return True


def _make(file: MediaFile, root: Path, entry: str) -> None:
    draft = _draft_beside(entry)
    os.mkdir(draft)
    try:
        made = Path(draft, "files")
        if file.size:
            from predella.media.rendering import render

            render(f"{root}/{file.source}", short_name(file.source), file.size, made)
        else:  # not a link: nothing done to the site may reach the author's own file
            made.mkdir()
            shutil.copyfile(root / file.source, made / _COPY)
        _write(f"{draft}/index.json", [*_index_of(draft)])
        if not _is_intact(entry):  # or another worker had the same content, and was quicker
            if os.path.lexists(entry):
                _remove(entry)
            try:
                retrying.rename(draft, entry)
            except OSError:
                if not _is_intact(entry):
                    raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _index_of(entry: str) -> _Index:
    top = f"{entry}/files"
    folders: list[str] = []
    files: list[str] = []
    for folder, inner, names in os.walk(top):
        prefix = (folder + "/")[len(top) + 1 :].replace(os.sep, "/")
        folders += (prefix + name for name in inner)
        files += (prefix + name for name in names)
    folders.sort()
    files.sort()
    return _Index(folders, files, _stamps(entry, folders, files), _contents(entry, folders, files))
