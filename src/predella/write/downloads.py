"""Gzip files joined from pieces that workers compress apart.

The result is one gzip member, since some readers stop after the first.
"""

import struct
from collections.abc import Callable, Iterable, Iterator, Sequence
from hashlib import sha256
from itertools import chain
from typing import NamedTuple

from zlib_ng import zlib_ng

from predella.execution.blob_store import BlobRef
from predella.project import urls
from predella.write.files import SiteWriter

_HEADER = b"\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\xff"  # no name and no time
_LAST_BLOCK = b"\x03\x00"
_FRAME = len(_HEADER) + len(_LAST_BLOCK) + 8


class Piece(NamedTuple):
    deflated: BlobRef
    checksum: int
    length: int

    def read(self) -> bytes:
        return zlib_ng.decompressobj(-15).decompress(self.deflated.read())


class Download(NamedTuple):
    path: str
    name: str  # the key of its text in the theme, less `download_`
    media_type: str  # of what it holds
    packing: str | None  # the media type of the compression
    size: int
    sha256: str


def deflated(data: bytes) -> bytes:
    packer = zlib_ng.compressobj(2, wbits=-15)
    return packer.compress(data) + packer.flush(zlib_ng.Z_FULL_FLUSH)


def piece_of(data: bytes, deflated: BlobRef) -> Piece:
    return Piece(deflated, zlib_ng.crc32(data), len(data))


def within_limit(sizes: Sequence[int], limit: int | None, frame: int = 0) -> Iterator[slice]:
    """Runs of pieces that each fit in one file, with `frame` bytes around them."""
    start, total = 0, frame
    for index, size in enumerate(sizes):
        if limit and index > start and total + size > limit:
            yield slice(start, index)
            start, total = index, frame
        total += size
    yield slice(start, len(sizes))


def write_parts(
    out: SiteWriter,
    path: str,
    name: str,
    media_type: str,
    packing: str | None,
    files: Iterable[Iterable[bytes]],
) -> list[Download]:
    downloads = []
    for number, parts in enumerate(files, 1):
        file, digest = urls.download_part(path, number), sha256()
        out.write_parts(file, _passed_to(digest.update, parts))
        _, size, _ = out.written[-1]
        downloads.append(Download(file, name, media_type, packing, size, digest.hexdigest()))
    return downloads


def _passed_to(take: Callable[[bytes], None], parts: Iterable[bytes]) -> Iterator[bytes]:
    for part in parts:
        take(part)
        yield part


def gzip_files(pieces: Sequence[Piece], limit: int | None) -> Iterator[Iterable[bytes]]:
    for run in within_limit([piece.deflated.size for piece in pieces], limit, _FRAME):
        checksum = length = 0
        for piece in pieces[run]:
            checksum = zlib_ng.crc32_combine(checksum, piece.checksum, piece.length)
            length += piece.length
        trailer = struct.pack("<II", checksum, length % 2**32)
        parts = (piece.deflated.read() for piece in pieces[run])
        yield chain([_HEADER], parts, [_LAST_BLOCK + trailer])
