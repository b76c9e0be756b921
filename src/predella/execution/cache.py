"""Results of chunks of work, kept between builds under a hash of all that they depend on."""

import hashlib
import hmac
import os
import pickle
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from filelock import FileLock

from predella.execution import blob_store

FOLDER = ".predella/cache"
SPARES = ".predella/spares"  # apart from the cache, which build hosts pack and keep
_LOCK = "lock"
_BLOB_STAMPS = "stamps"
_SETTINGS_KEPT = 3  # a preview and a build have different settings, and should not evict each other
_SEAL = hashlib.sha256().digest_size

Stamp = tuple[int, ...]


def stamp_of(path: str | Path) -> Stamp:
    """Return numbers that change whenever a file or folder does, or none if it is missing."""
    try:
        status = os.stat(path)  # noqa: PTH116 (a Path for each file is slow)
    except (OSError, ValueError):
        return ()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


def cache_folder(root: Path) -> Path | None:
    """Make the project's cache folder and return it.

    There is none where the project cannot be written to, or a link would lead the cache elsewhere.
    """
    folder = root / FOLDER
    try:
        if any(path.resolve() != path for path in (folder, folder / "chunks", folder / "media")):
            return None
        folder.mkdir(parents=True, exist_ok=True)
        with suppress(FileExistsError), (folder.parent / ".gitignore").open("x") as ignore:
            ignore.write("*\n")
    except (OSError, RuntimeError):
        return None
    return folder


def spare_folder(root: Path, name: str) -> Path | None:
    """Return where the site before the last may be kept. It need not exist."""
    folder = root / SPARES / name
    try:
        if not cache_folder(root) or folder.resolve() != folder:
            return None
        folder.parent.mkdir(exist_ok=True)
        for other in _least_recent(folder.parent):
            shutil.rmtree(other, ignore_errors=True)
    except (OSError, RuntimeError):
        return None
    return folder


def _least_recent(parent: Path) -> list[Path]:
    return sorted(parent.iterdir(), key=lambda path: -path.lstat().st_mtime)[_SETTINGS_KEPT:]


@cache
def _secret() -> bytes:
    """Return this user's key for sealing results.

    Results are pickles, and a stranger can commit a cache: only our own are ever opened.
    """
    try:
        file = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "predella", "key")
        if not file.is_file() or file.stat().st_size != 32:
            file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            file.write_bytes(secrets.token_bytes(32))
        return file.read_bytes()
    except (OSError, RuntimeError):
        return secrets.token_bytes(32)


def _program() -> bytes:
    """Return a stamp that changes with any file of Predella, and with the packages beside it."""
    package = Path(__file__).parents[1]
    files = (
        os.path.join(folder, name)  # noqa: PTH118
        for folder, _, names in os.walk(package)
        if not folder.endswith("__pycache__")
        for name in names
    )
    libraries = (path for path in sys.path if path.endswith("-packages"))
    return repr([sys.version, *map(stamp_of, sorted((*files, *libraries)))]).encode()


@contextmanager
def opened(folder: Path, settings: bytes) -> Iterator["Cache | None"]:
    """Yield the cache for these settings, or None if it cannot be used.

    It waits for any run with the same settings, which could prune what this one has stored.
    """
    folder = folder / "chunks" / hashlib.sha256(_program() + settings).hexdigest()[:24]
    with ExitStack() as stack:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            os.utime(folder)
            stack.enter_context(FileLock(folder / _LOCK))
            found = Cache(folder)
        except (OSError, NotImplementedError):
            found = None
        yield found


class Cache:
    """A cache keeps sealed results by key. Any failure to load or store only costs time."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._used: set[str] = set()
        stored = self.load(_BLOB_STAMPS)
        # By name, for the files of blobs that are known to be whole.
        self._blob_stamps: dict[str, Stamp] = pickle.loads(stored) if stored else {}

    def holds(self, blob_file: str) -> bool:
        """Tell whether a file of blobs that a stored result names is here, and whole.

        It is hashed only if it was touched or copied since it was last in use.
        """
        file = Path(blob_file)
        if file.parent != self.folder:
            return False
        return stamp_of(file) == self._blob_stamps.get(file.name) or blob_store.is_intact(blob_file)

    def keep(self, blob_file: str) -> None:
        """Note that a file of blobs is whole and in use, so that it is not pruned."""
        name, stamp = Path(blob_file).name, stamp_of(blob_file)
        self._used.add(name)
        if stamp:
            self._blob_stamps[name] = stamp

    def key(self, stage: str, *inputs: bytes) -> str:
        """Return the key for a stage's result on these inputs, and note that it is in use."""
        digest = hashlib.sha256()
        for part in inputs:
            digest.update(part)
        self._used.add(key := f"{stage}-{digest.hexdigest()[:32]}")
        return key

    def _seal(self, key: str, data: bytes | memoryview) -> bytes:
        seal = hmac.new(_secret(), f"{self.folder.name}/{key}".encode(), "sha256")
        seal.update(data)
        return seal.digest()

    def load(self, key: str) -> memoryview | None:
        """Return what is stored under a key, if its seal is ours."""
        try:
            stored = memoryview((self.folder / key).read_bytes())
        except OSError:
            return None
        return stored[_SEAL:] if stored[:_SEAL] == self._seal(key, stored[_SEAL:]) else None

    def store(self, key: str, data: bytes) -> None:
        """Seal a result and store it under a key."""
        with suppress(OSError):
            (self.folder / key).unlink(missing_ok=True)
            with (self.folder / key).open("xb") as file:
                file.write(self._seal(key, data))
                file.write(data)

    def prune(self) -> None:
        """Remove what the stages that ran did not ask for, and store the stamps of the rest."""
        stages = {key.partition("-")[0] for key in self._used}
        with suppress(OSError):
            for file in self.folder.iterdir():
                if file.name not in self._used and file.name.partition("-")[0] in stages:
                    file.unlink()
                    self._blob_stamps.pop(file.name, None)
            self.store(_BLOB_STAMPS, pickle.dumps(self._blob_stamps))
            for folder in _least_recent(self.folder.parent):
                with suppress(OSError), FileLock(folder / _LOCK, timeout=0):  # unless it is in use
                    shutil.rmtree(folder, ignore_errors=True)
