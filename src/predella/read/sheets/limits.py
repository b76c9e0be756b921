"""The limits on the size of a table, and its bytes unpacked within them."""

import gzip
import io
import zlib

from predella.problems import Unreadable

# A table is held in memory whole, and a small archive can unpack to any size.
MAX_UNPACKED_MB = 500
# Of the whole rectangle around the cells. Calamine reserves memory for it, and aborts if it cannot.
MAX_CELLS = 30_000_000


def unpacked_bytes(data: bytes) -> bytes:
    """Unpack gzip data within the size limit. Other data is returned as it is."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    unpacked = io.BytesIO()
    try:
        with gzip.open(io.BytesIO(data)) as file:
            while chunk := file.read(1 << 20):
                unpacked.write(chunk)
                refuse_oversize(unpacked.tell())
    except (OSError, EOFError, zlib.error):
        raise Unreadable(
            "table-unreadable",
            "the compressed file is damaged or cut off",
            "compress the table again, or use it uncompressed",
        ) from None
    return unpacked.getvalue()


def refuse_oversize(size: int) -> None:
    """Raise `Unreadable` if a table of this many bytes is too large to hold in memory."""
    if size > MAX_UNPACKED_MB * 1_000_000:
        raise Unreadable(
            "table-too-large",
            f"the table is larger than {MAX_UNPACKED_MB} MB when unpacked",
            "split it into several files",
        )


def refuse_too_many_cells(count: int) -> None:
    """Raise `Unreadable` if a table of this many cells is too large to hold in memory."""
    if count > MAX_CELLS:
        raise Unreadable(
            "table-too-large",
            f"the table has more than {MAX_CELLS:,} cells, empty ones included",
            "delete the columns that are not needed, or split it into several files",
        )
