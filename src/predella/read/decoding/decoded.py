"""The result of decoding a file, and the normalisation that all text gets."""

import unicodedata
from typing import NamedTuple

from predella.problems import Fault

SAVE_HINT = "save the file as UTF-8"


class Decoded(NamedTuple):
    """A file's text, in NFC with LF line ends, and any warning about its encoding.

    `line` is where `fault` applies, and 1 without one.
    """

    text: str
    fault: Fault | None
    line: int


def normalise_text(text: str) -> str:
    """Return the text in NFC with LF line ends, without padding or byte-order marks."""
    if "\r" in text:
        # CR CR LF is what comes of converting a Windows file to Windows line ends again.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\0\x1a")
    if text.isascii():
        return text
    # Joining files leaves byte-order marks in the middle, too.
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").removeprefix("ï»¿"))


def line_after(before: str | bytes) -> int:
    """Return the number of the line on which the text `before` ends."""
    text = before if isinstance(before, str) else before.decode("latin-1")
    return normalise_text(text).count("\n") + 1
