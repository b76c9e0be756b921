"""What the first bytes of a file tell."""

import os
import re
from typing import NamedTuple

from predella.media import faults, formats
from predella.media.model import Unusable, stamp_of
from predella.media.plan import PIXEL_LIMIT, Size

_LFS = b"version https://git-lfs"
_SIGNATURES = re.compile(
    rb"(?P<jpeg>\xff\xd8\xff)|(?P<png>\x89PNG)|(?P<webp>RIFF....WEBP)|(?P<gif>GIF8[79]a)"
    rb"|(?P<tiff>II[*+]\x00|MM\x00[*+])|(?P<avif>....ftypavi[fs])",
    re.DOTALL,
)


class Probe(NamedTuple):
    """A file's size and time, and its format if it is an image."""

    stamp: tuple[int, int]
    format: str | None  # of an image that can be read, whatever its name says


class ImageHeader(NamedTuple):
    """What an image says of itself without being decoded."""

    size: Size  # upright
    has_more_pages: bool


def probe(file: str, name: str) -> Probe:
    """Tell a file's format from its first bytes. Raises Unusable, with `name` in the message."""
    try:
        with open(file, "rb", buffering=0) as stream:  # noqa: PTH123
            stamp, start = stamp_of(os.fstat(stream.fileno())), stream.read(32)
    except OSError as failure:
        raise Unusable(faults.cannot_open(name, failure)) from None
    if start.startswith(_LFS):
        raise Unusable(faults.lfs_pointer(name))
    claimed = formats.format_of(name) or ""
    found = _SIGNATURES.match(start)
    if not found and claimed in formats.READABLE_IMAGES:
        how = "is an empty file" if not start else "holds no picture that can be read"
        raise Unusable(faults.broken(name, how))
    # A camera's raw file starts as a TIFF does, but what reads as one is only its preview.
    is_raw = claimed.startswith("image/x-") and found and found.lastgroup == "tiff"
    return Probe(stamp, f"image/{found.lastgroup}" if found and not is_raw else None)


def read_header(file: str, format: str, name: str) -> ImageHeader:
    """Read an image's size. Raises Unusable if it is damaged or too large."""
    from predella.media import vips

    try:
        image = vips.load(file, format)
        has_more = vips.field(image, "n-pages", 1) > 1
        if has_more and format == "image/tiff":  # or they are a pyramid's levels, or a preview
            has_more = vips.load(file, format, page=1).width > 0.6 * image.width
    except vips.Error:
        raise Unusable(
            faults.broken(name, "is damaged, or saved in a way that cannot be read")
        ) from None
    size = Size(image.width, image.height)
    if size.width * size.height > PIXEL_LIMIT:
        raise Unusable(faults.too_large(name, size))
    is_on_its_side = vips.field(image, "orientation", 1) in (5, 6, 7, 8)
    return ImageHeader(Size(size.height, size.width) if is_on_its_side else size, has_more)
