"""A zip archive is read in memory, within limits. Nothing is unpacked to disk."""

import posixpath
import struct
import zlib
from io import BytesIO
from zipfile import BadZipFile, ZipFile

from predella.problems import Fault, Unreadable, quoted
from predella.read.files import is_passed_over
from predella.read.sheets.limits import MAX_UNPACKED_MB

MAX_ENTRIES = 100_000

_ENTRY_SIGNATURE = b"PK\x01\x02"
_STORED, _DEFLATED = 0, 8
_DAMAGE = (BadZipFile, EOFError, OSError, ValueError, NotImplementedError, struct.error, zlib.error)
_PACK_AGAIN = "download or export it again, or pack its files into a new zip"


def within(name: str, fault: Fault) -> Fault:
    """Return a fault that says in which file of an archive it was found."""
    return fault._replace(message=f"in {quoted(name)}, {fault.message}")


class Archive:
    """An archive gives its files by name, less those that a program left behind."""

    def __init__(self, data: bytes) -> None:
        # The count that an archive states may be false, and listing its entries is what costs.
        if data.count(_ENTRY_SIGNATURE) > MAX_ENTRIES:
            message = f"this archive holds more than {MAX_ENTRIES:,} files"
            raise Unreadable("too-large", message, "split it into several archives")
        try:
            self._zip = ZipFile(BytesIO(data))
        except _DAMAGE:
            message = "this is not a zip archive, or it is damaged or cut off"
            raise Unreadable("bad-archive", message, _PACK_AGAIN) from None
        self._unpacked = 0
        self._entries = {}
        for entry in self._zip.infolist():
            name = posixpath.normpath(entry.filename.replace("\\", "/"))
            if not entry.filename.endswith("/") and not any(map(is_passed_over, name.split("/"))):
                self._entries[name] = entry
        self.names = sorted(self._entries)

    def refuse_oversize(self, names: list[str]) -> None:
        """Raise `Unreadable` if reading these files too would pass the limit."""
        size = self._unpacked + sum(self._entries[name].file_size for name in names)
        if size > MAX_UNPACKED_MB * 1_000_000:
            message = f"the records in this archive take more than {MAX_UNPACKED_MB} MB unpacked"
            raise Unreadable("too-large", message, "split it into several archives")

    def read(self, name: str) -> bytes:
        """Unpack one of `names`. Raises Unreadable."""
        self.refuse_oversize([name])
        entry = self._entries[name]
        self._unpacked += entry.file_size
        if entry.flag_bits & 1:
            message = "this archive is protected by a password"
            raise Unreadable("bad-archive", message, "pack it again without one")
        if entry.compress_type not in (_STORED, _DEFLATED):  # the others unpack without a bound
            message = f"{quoted(name)} is packed by a method other than Deflate"
            raise Unreadable("bad-archive", message, "pack it again as an ordinary zip")
        try:
            with self._zip.open(entry) as stream:
                return stream.read(entry.file_size + 1)  # never more than the size that it states
        except _DAMAGE:
            message = f"{quoted(name)} in this archive is damaged"
            raise Unreadable("bad-archive", message, _PACK_AGAIN) from None
