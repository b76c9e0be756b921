"""Downloads that are joined from the pieces of many chunks, and cut at a host's limit."""

import struct
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from zlib_ng import zlib_ng

from predella.execution.compressed import Deflated
from predella.project import urls
from predella.write.files import DownloadFile

_HEADER = b"\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\xff"  # no name and no time
_LAST_BLOCK = b"\x03\x00"
_FRAME = len(_HEADER) + len(_LAST_BLOCK) + 8


def numbered(
    files: Iterable[Iterable[bytes]], path: str, name: str, media_type: str, packing: str | None
) -> Iterator[DownloadFile]:
    """Give the parts of one download their paths. The first keeps the name of the whole."""
    for number, parts in enumerate(files, 1):
        yield DownloadFile(urls.download_part(path, number), parts, media_type, name, packing)


def joined_files(
    head: bytes, pieces: Iterable[bytes], limit: int | None
) -> Iterator[Iterable[bytes]]:
    """Yield files that each start with `head`. The pieces are gone through twice."""
    counts = _runs([len(piece) for piece in pieces], limit, len(head))
    waiting = iter(pieces)
    return (chain([head], islice(waiting, count)) for count in counts)


def gzip_files(pieces: Iterable[Deflated], limit: int | None) -> Iterator[Iterable[bytes]]:
    """Yield gzip files of one member each, since some readers stop after the first."""
    counts = _runs([len(piece.data) for piece in pieces], limit, _FRAME) if limit else [None]
    waiting = iter(pieces)
    return (_gzip_file(islice(waiting, count)) for count in counts)


def _gzip_file(pieces: Iterable[Deflated]) -> Iterator[bytes]:
    yield _HEADER
    checksum = length = 0
    for piece in pieces:
        checksum = zlib_ng.crc32_combine(checksum, piece.checksum, piece.length)
        length += piece.length
        yield piece.data
    yield _LAST_BLOCK + struct.pack("<II", checksum, length % 2**32)


def _runs(sizes: Sequence[int], limit: int | None, frame: int) -> list[int | None]:
    """Return how many pieces go into each file, with `frame` bytes around them."""
    counts, total = [0], frame
    for size in sizes:
        if limit and counts[-1] and total + size > limit:
            counts.append(0)
            total = frame
        counts[-1] += 1
        total += size
    return [*counts]
