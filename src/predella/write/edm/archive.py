"""Packs downloads/edm.zip."""

import zipfile
from collections.abc import Iterable, Iterator
from io import BytesIO

_ENTRY = 200  # bytes around each file, with room for its name twice over


def zip_files(files: Iterable[tuple[str, bytes]], limit: int | None) -> Iterator[list[bytes]]:
    """Yield archives of at most `limit` bytes, the same on every machine and at every time."""
    waiting = iter(files)
    file = next(waiting, None)
    while True:
        buffer, index_size = BytesIO(), 0
        with zipfile.ZipFile(buffer, "w") as archive:
            while file:
                is_too_much = limit and buffer.tell() + index_size + len(file[1]) > limit
                if is_too_much and index_size:  # an archive takes at least one file
                    break
                entry = zipfile.ZipInfo(file[0])
                entry.create_system, entry.external_attr = 3, 0o644 << 16
                archive.writestr(entry, file[1], zipfile.ZIP_DEFLATED)
                index_size += _ENTRY + 2 * len(file[0])
                file = next(waiting, None)
        yield [buffer.getvalue()]
        if not file:
            return
