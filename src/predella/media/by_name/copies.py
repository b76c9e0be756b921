"""Telling one picture in several sizes or formats from several views."""

import re

from predella.media.by_name.names import Key, is_general, name_of
from predella.media.by_name.words import COPY, SMALL
from predella.media.formats import READABLE_IMAGES, format_of

_BEST_FIRST = ("image/tiff", "image/png", "image/jpeg")
# The sizes and tiles that Wax, or another IIIF tool, has made of a picture.
_DERIVATIVE = re.compile(r"(?:^|/)derivatives/|/0/default\.[a-z]+$")


def is_derivative(file: str) -> bool:
    """Tell whether a file's path marks it as a smaller copy of another."""
    return bool(_DERIVATIVE.search(file))


def family_of(file: str) -> str:
    """Return `image`, `audio`, `video`, or else the file's whole media type."""
    format = format_of(file) or ""
    family = format.partition("/")[0]
    return family if family in ("image", "audio", "video") and "xml" not in format else format


def picture_of(file: str) -> tuple[str, tuple[str, ...], Key]:
    """Return what `tiff/51.12.tif`, `51.12.jpg` and `thumbs/51_12_th.jpg` have in common."""
    *folders, last = file.split("/")
    words = name_of(last.rpartition(".")[0]).words
    while words[1:] and words[-1] in COPY:
        words = words[:-1]
    return family_of(file), tuple(f for f in folders if not is_general(f)), words


def best_of(copies: list[str]) -> str:
    """Return the copy that is likely to give the best picture."""
    return min(copies, key=_rank) if copies[1:] else copies[0]


def _rank(file: str) -> tuple[bool, bool, int, int, str]:
    format = format_of(file)
    is_small = not SMALL.isdisjoint(name_of(file).words)
    place = _BEST_FIRST.index(format) if format in _BEST_FIRST else len(_BEST_FIRST)
    return format not in READABLE_IMAGES, is_small, place, len(file), file
