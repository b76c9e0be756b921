"""Tell UTF-8, UTF-16 and UTF-32 from each other, and from what is no text at all."""

import codecs

from predella.patterns import lazy_pattern
from predella.problems import Unreadable, quoted, warning
from predella.read.decoding.code_pages import decode_as, decode_legacy
from predella.read.decoding.decoded import SAVE_HINT, Decoded, line_after, normalise_text

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_WIDE_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SIGNATURES = {
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"\x1f\x8b": "a gzip archive",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a Rich Text document",
    b"\xff\xd8\xff": "a JPEG image",
    b"\x89PNG": "a PNG image",
}
_KNOWN_STARTS = (*_WIDE_MARKS, *_SIGNATURES)
# Databases export the other control characters as line and value separators inside cells.
_CONTROLS = bytes([*range(9), *range(14, 26)])
_CONTROL = lazy_pattern("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096

_GARBLED = lazy_pattern("Ã[¡-¿]|â€[™œ“”˜\x9d]")


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """Read `data` as text, or raise `Unreadable`.

    `encoding` is the user's setting. It serves a whole project, so it never overrules a file
    that is marked as Unicode or is valid UTF-8.
    """
    if data.startswith(_KNOWN_STARTS) or b"\0" in data:
        wide = _decode_wide(data)
        if wide is not None:
            return Decoded(normalise_text(wide), None, 1)
        return _decode_without_nuls(data, encoding)
    _refuse_binary(data)
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return decode_legacy(data, encoding)
    if "\x1b" in text and "\x1b$B" in text:
        # This Japanese encoding uses only ASCII bytes, so it passes for UTF-8.
        text = decode_as(data, "iso2022_jp_ext")
    text = normalise_text(text)
    if "Ã" in text or "â€" in text:  # far quicker than the pattern
        garbled = _GARBLED.search(text)
        if garbled:
            return _with_garbled_warning(text, garbled.start())
    return Decoded(text, None, 1)


def _decode_wide(data: bytes) -> str | None:
    """Return the text if `data` is UTF-16 or UTF-32, and None if it is neither."""
    for mark, name in _WIDE_MARKS.items():
        if data.startswith(mark):
            text = _decode_padded(data, name)
            if "\0" in text.rstrip("\0"):
                raise _not_text("binary data")
            return text
    if b"\0" not in data.rstrip(b"\0"):
        return None
    # Every format that we read is held together by ASCII, which a wrong guess does not yield.
    best, best_share = None, 0.1
    for name in _WIDE_MARKS.values():
        sample = data[:_SAMPLE].decode(name, "replace").rstrip("\0\x1a\ufffd")
        if sample and "\ufffd" not in sample and not _CONTROL.search(sample):
            plain = len(sample.encode("ascii", "ignore"))
            if plain > 1 and plain / len(sample) > best_share:
                best, best_share = name, plain / len(sample)
    return _decode_padded(data, best) if best else None


def _decode_padded(data: bytes, name: str) -> str:
    """Decode UTF-16 or UTF-32 to which an 8-bit tool may have added a last byte."""
    if len(data) % 2 and data.endswith((b"\0", b"\x1a", b"\n")):
        data = data[:-1]
    try:
        return data.decode(name)
    except UnicodeDecodeError as failure:
        raise Unreadable(
            "encoding-damaged",
            f"the file is {name[:6].upper()} text, but is damaged or cut off in this line",
            f"export it again, or {SAVE_HINT}",
            line_after(data[: failure.start].decode(name, "replace")),
        ) from None


def _decode_without_nuls(data: bytes, encoding: str | None) -> Decoded:
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise _not_text(kind)
    data = data.rstrip(b"\0\x1a")
    first = data.find(b"\0")
    if first >= 0 and data.count(b"\0") > 1 + len(data) // 100:
        raise _not_text("binary data")
    decoded = decode(data.replace(b"\0", b""), encoding)
    if first < 0 or decoded.fault:
        return decoded
    fault = warning(
        "encoding-nul",
        "the file holds invisible NUL characters, which were left out",
        "check that nothing is missing from this line, and export the file again",
    )
    return Decoded(decoded.text, fault, line_after(data[:first]))


def _refuse_binary(data: bytes) -> None:
    sample = data[:256]
    if len(sample) - len(sample.translate(None, _CONTROLS)) > 1 + len(sample) // 40:
        raise _not_text("binary data")


def _not_text(kind: str) -> Unreadable:
    return Unreadable(
        "not-text",
        f"the file holds {kind}, not plain text",
        "give it the ending of its real format, save it as UTF-8 text, or move it out of content/",
    )


def _with_garbled_warning(text: str, position: int) -> Decoded:
    fault = warning(
        "encoding-garbled",
        f"{quoted(text[max(0, position - 10) : position + 12])} looks like text that was once "
        "opened in the wrong encoding and then saved",
        "correct such characters, or export the file again from its source as UTF-8",
    )
    return Decoded(text, fault, line_after(text[:position]))
