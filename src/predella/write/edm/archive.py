"""downloads/edm.zip."""

import zipfile
from collections.abc import Iterable, Iterator
from io import BytesIO

_ENTRY = 200  # bytes around each file, with room for its name twice over


def zip_files(files: Iterable[tuple[str, bytes]], limit: int | None) -> Iterator[list[bytes]]:
    """The same bytes on every machine and at every time."""
    waiting = iter(files)
    file = next(waiting, None)
    while True:
        buffer, index = BytesIO(), 0
        with zipfile.ZipFile(buffer, "w") as archive:
            while file and not (limit and index and buffer.tell() + index + len(file[1]) > limit):
                entry = zipfile.ZipInfo(file[0])
                entry.create_system, entry.external_attr = 3, 0o644 << 16
                archive.writestr(entry, file[1], zipfile.ZIP_DEFLATED)
                index += _ENTRY + 2 * len(file[0])
                file = next(waiting, None)
        yield [buffer.getvalue()]
        if not file:
            return
