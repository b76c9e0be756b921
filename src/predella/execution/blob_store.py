"""Large results of a chunk are left on disk, for the worker that needs them next.

The main process then holds and hashes only a reference to each. A file is named after its content,
so a reference stands for that content in the key of a later chunk.
"""

import hashlib
import pickle
import secrets
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from predella.execution import retrying


class BlobRef(NamedTuple):
    """Where some bytes are kept."""

    file: str
    start: int
    size: int

    def read(self) -> bytes:
        """Return the bytes."""
        with open(self.file, "rb", 0) as stream:  # noqa: PTH123 (a Path for each record is slow)
            stream.seek(self.start)
            return stream.read(self.size)

    def load(self) -> Any:
        """Return the value that `store_values` left here."""
        return pickle.loads(self.read())


class StoredValues:
    """Values that are loaded one at a time, as often as they are gone through."""

    def __init__(self, refs: Sequence[BlobRef]) -> None:
        self._refs = refs

    def __iter__(self) -> Iterator[Any]:
        return map(BlobRef.load, self._refs)


def store_blobs(folder: Path, stage: str, parts: Sequence[bytes]) -> list[BlobRef]:
    """Write the parts into one file, and return a reference to each. It may raise OSError."""
    if not parts:
        return []
    data = b"".join(parts)
    # A cluster may run one chunk twice at once, so the file gets its name only when it is whole.
    draft = folder / f"{stage}-{secrets.token_hex()}"
    draft.write_bytes(data)
    file = str(folder / f"{stage}-{hashlib.sha256(data).hexdigest()}")
    retrying.replace(draft, file)
    sizes = [len(part) for part in parts]
    starts = accumulate(sizes, initial=0)
    return [BlobRef(file, start, size) for start, size in zip(starts, sizes, strict=False)]


def store_values(folder: Path, stage: str, values: Sequence[object]) -> list[BlobRef]:
    """Pickle the values into one file, and return a reference to each."""
    parts = [pickle.dumps(value, pickle.HIGHEST_PROTOCOL) for value in values]
    return store_blobs(folder, stage, parts)


def is_intact(file: str) -> bool:
    """Tell whether a file of blobs still has the content that it is named after."""
    try:
        with Path(file).open("rb", buffering=0) as stream:
            return file.endswith(hashlib.file_digest(stream, "sha256").hexdigest())
    except OSError:
        return False
