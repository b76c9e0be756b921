"""Data that one worker compresses, in a form that can be joined with other workers' data."""

from typing import NamedTuple

from zlib_ng import zlib_ng


class Deflated(NamedTuple):
    """A run of raw deflate blocks, with what a gzip file needs to know of its content."""

    data: bytes
    checksum: int
    length: int

    def inflate(self) -> bytes:
        """Return the bytes that were compressed."""
        return zlib_ng.decompressobj(-15).decompress(self.data)


def deflate(data: bytes) -> Deflated:
    """Compress data so that another such piece can follow it directly."""
    packer = zlib_ng.compressobj(2, wbits=-15)
    packed = packer.compress(data) + packer.flush(zlib_ng.Z_FULL_FLUSH)
    return Deflated(packed, zlib_ng.crc32(data), len(data))
