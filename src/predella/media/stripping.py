"""Takes the metadata out of a picture that is published as it is, such as the logo.

Nothing is decoded, so no pixel changes. Each format keeps a list of the parts that show the
picture, with its colour profile and its orientation. All else goes, as does what follows its end.
"""

import re
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path

from predella.media import faults
from predella.problems import Fault

_ORIENTATION, _SHORT = 0x0112, 3  # a tag of Exif, and its type
_EXIF = b"Exif\0\0"

_JPEG_MARKER = re.compile(rb"\xff[^\x00\x01\xd0-\xd8\xff]")  # of a segment, or the end
_APP1, _COMMENT, _SCAN, _END = 0xE1, 0xFE, 0xDA, 0xD9
_APPLICATIONS = range(0xE0, 0xF0)
_JPEG_COLOUR = (b"ICC_PROFILE\0", b"Adobe")

_PNG = b"\x89PNG\r\n\x1a\n"
_PNG_KEPT = frozenset(
    b"IHDR PLTE IDAT IEND tRNS bKGD pHYs acTL fcTL fdAT"
    b" iCCP sRGB gAMA cHRM cICP mDCV cLLI sBIT".split()
)

_WEBP_KEPT = frozenset((b"VP8 ", b"VP8L", b"VP8X", b"ALPH", b"ANIM", b"ANMF", b"ICCP"))
_HAS_EXIF, _HAS_XMP = 0x08, 0x04  # flags in VP8X

_GIF_IMAGE, _GIF_EXTENSION = b",", b"!"
_GIF_KEPT = (_GIF_IMAGE, b"!\xf9", b"!\xff\x0bNETSCAPE2.0", b"!\xff\x0bICCRGBG1")

_TIFF = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_HEIF_METADATA = re.compile(rb"infe.{8,10}(?:Exif|mime)", re.DOTALL)  # an entry in its contents
_HEIF_CONTENTS = 65_536  # the list is within this many bytes of the start


def stripped(data: bytes) -> bytes:
    """Return a JPEG, PNG, WebP or GIF without its metadata, and any other file as it is."""
    if data.startswith(b"\xff\xd8\xff"):
        return b"".join(_jpeg_parts(data))
    if data.startswith(_PNG):
        return b"".join(_png_parts(data))
    if data.startswith(b"RIFF") and data[8:12] == b"WEBP":
        return _webp(data)
    if data.startswith((b"GIF87a", b"GIF89a")):
        return b"".join(_gif_parts(data))
    return data


def metadata_fault(file: Path) -> Fault | None:
    """Return a fault if a file has metadata that `stripped` leaves in: a TIFF, HEIC or AVIF."""
    try:
        with file.open("rb") as stream:
            start = stream.read(_HEIF_CONTENTS)
    except OSError as failure:
        return faults.cannot_open(file.name, failure)
    is_heif = start[4:8] == b"ftyp"
    if start.startswith(_TIFF) or (is_heif and _HEIF_METADATA.search(start)):
        return faults.metadata_kept(file.name)
    return None


def _orientation_alone(exif: bytes) -> bytes:
    """Return Exif data with nothing but the orientation, or none if the picture is upright."""
    exif = exif.removeprefix(_EXIF)
    order = "<" if exif.startswith(b"II") else ">"
    try:
        [directory] = struct.unpack_from(order + "I", exif, 4)
        [count] = struct.unpack_from(order + "H", exif, directory)
        for number in range(count):
            tag, _, _, value = struct.unpack_from(order + "HHIH", exif, directory + 2 + 12 * number)
            if tag == _ORIENTATION and 2 <= value <= 8:
                return b"MM\0*" + struct.pack(">IHHHIHHI", 8, 1, tag, _SHORT, 1, value, 0, 0)
    except struct.error:  # a browser finds no orientation in damaged data either
        pass
    return b""


def _jpeg_segment(code: int, content: bytes) -> bytes:
    return struct.pack(">BBH", 0xFF, code, len(content) + 2) + content


def _jpeg_parts(data: bytes) -> Iterator[bytes]:
    yield data[:2]
    marker = _JPEG_MARKER.search(data, 2)
    while marker and marker[0][1] != _END:
        code, start = marker[0][1], marker.start()
        end = start + 2 + int.from_bytes(data[start + 2 : start + 4])
        content = data[start + 4 : end]
        marker = _JPEG_MARKER.search(data, end)
        if code == _SCAN:  # its pixels follow, up to the next marker
            yield data[start : marker.start() if marker else None]
        elif code == _APP1 and content.startswith(_EXIF):
            orientation = _orientation_alone(content)
            if orientation:
                yield _jpeg_segment(code, _EXIF + orientation)
        elif code in _APPLICATIONS:
            if content.startswith(b"JFIF\0"):  # less its thumbnail
                yield _jpeg_segment(code, content[:12] + b"\0\0")
            elif content.startswith(_JPEG_COLOUR):
                yield data[start:end]
        elif code != _COMMENT:
            yield data[start:end]
    yield bytes((0xFF, _END))


def _png_parts(data: bytes) -> Iterator[bytes]:
    yield _PNG
    start, name = len(_PNG), b""
    while start < len(data) and name != b"IEND":
        name = data[start + 4 : start + 8]
        end = start + 12 + int.from_bytes(data[start : start + 4])
        if name in _PNG_KEPT:
            yield data[start:end]
        elif name == b"eXIf":
            orientation = _orientation_alone(data[start + 8 : end - 4])
            if orientation:
                chunk = name + orientation
                yield len(orientation).to_bytes(4) + chunk + zlib.crc32(chunk).to_bytes(4)
        start = end


def _webp(data: bytes) -> bytes:
    data = data[: 8 + int.from_bytes(data[4:8], "little")]
    body, orientation = bytearray(b"WEBP"), b""
    start = 12
    while start < len(data):
        name, size = data[start : start + 4], int.from_bytes(data[start + 4 : start + 8], "little")
        end = start + 8 + size + size % 2
        if name in _WEBP_KEPT:
            body += data[start:end]
        elif name == b"EXIF":
            orientation = _orientation_alone(data[start + 8 : end])
        start = end
    if body.startswith(b"WEBPVP8X") and len(body) > 12:
        body[12] &= ~(_HAS_EXIF | _HAS_XMP)
        if orientation:
            body[12] |= _HAS_EXIF
            body += b"EXIF" + len(orientation).to_bytes(4, "little") + orientation
    return b"RIFF" + len(body).to_bytes(4, "little") + body


def _gif_parts(data: bytes) -> Iterator[bytes]:
    start = 13 + _palette_length(data[10:11])
    yield data[:start]
    while data.startswith((_GIF_IMAGE, _GIF_EXTENSION), start):
        end = start + 2
        if data.startswith(_GIF_IMAGE, start):
            end = start + 11 + _palette_length(data[start + 9 : start + 10])
        while end < len(data) and data[end]:  # each piece starts with its length
            end += 1 + data[end]
        if data.startswith(_GIF_KEPT, start):
            yield data[start : end + 1]
        start = end + 1
    yield b";"


def _palette_length(flags: bytes) -> int:
    """Return the length of the palette that a GIF's byte of flags announces."""
    bits = int.from_bytes(flags)
    return 3 << ((bits & 7) + 1) if bits & 0x80 else 0
