"""Large results of a chunk, left on disk for the worker that needs them next.

The main process then holds and hashes only a slip for each. A file is named after its content, so
a slip stands for that content in the key of a later chunk.
"""

import hashlib
import secrets
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple


class BlobRef(NamedTuple):
    file: str
    start: int
    size: int

    def read(self) -> bytes:
        with open(self.file, "rb", 0) as stream:  # noqa: PTH123 (a Path for each record is slow)
            stream.seek(self.start)
            return stream.read(self.size)


def store_blobs(folder: Path, stage: str, parts: Sequence[bytes]) -> list[BlobRef]:
    """Raises OSError."""
    if not parts:
        return []
    data = b"".join(parts)
    # A cluster may run one chunk twice at once, so the file gets its name only when it is whole.
    draft = folder / f"{stage}-{secrets.token_hex()}"
    draft.write_bytes(data)
    file = str(draft.replace(folder / f"{stage}-{hashlib.sha256(data).hexdigest()}"))
    sizes = [len(part) for part in parts]
    return [BlobRef(file, *span) for span in zip(accumulate(sizes, initial=0), sizes, strict=False)]


def is_intact(file: str) -> bool:
    try:
        with Path(file).open("rb", buffering=0) as stream:
            return file.endswith(hashlib.file_digest(stream, "sha256").hexdigest())
    except OSError:
        return False
