"""The one place where a file's bytes become text."""

import codecs
import re
import unicodedata
from itertools import islice
from typing import NamedTuple

from predella.problems import Fault, Unreadable, quoted, warning


class Decoded(NamedTuple):
    """Text in NFC with LF line ends. `line` is where `fault` applies, and 1 without one."""

    text: str
    fault: Fault | None
    line: int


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
_TELLING_STARTS = (*_WIDE_MARKS, *_SIGNATURES)
# Databases export the other control characters as line and value separators inside cells.
_CONTROLS = bytes([*range(9), *range(14, 26)])
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096

_WESTERN = "cp1252"
_OTHER_ENCODINGS = (
    *("mac-roman", "windows-1250", "cp850", "windows-1251", "koi8-r", "shift_jis"),
    *("windows-1253", "gb18030", "big5", "euc-kr", "windows-1255", "windows-1256"),
)
_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*+")
_NOT_WESTERN = re.compile(
    r"""[\ufffd\x80-\x9f]                            # not in the code page at all
      | [À-ÖØ-öø-ÿ]{4} | ^[À-ÖØ-öø-ÿ]{3}$            # another alphabet
      | [a-zß-öø-ÿ][À-ÖØ-ÞŠŒŽŸ](?![a-z]{4})          # a capital inside a word
      | [^\W\d][‚ƒ„ˆ‰‹˜¡¢£¤¥¦§¨¬¯±³¸¹¼¾¿†‡][^\W\d]   # a symbol inside a word
      | [ƒˆ˜¤¦¨¬¯¸‚][\x80-\uffff]                    # the halves of a two-byte character
    """,
    re.VERBOSE,
)
# Windows-1252 text such as `Fuß“` or `CAFÉ…` is valid UTF-8 by chance.
_UTF8_BY_CHANCE = re.compile(rb"[A-Za-z]+[\xc7-\xdf][\x85\x91-\x94\x96\x97\xa0\xab\xae\xbb]")
_GARBLED = re.compile("Ã[¡-¿]|â€[™œ“”˜\x9d]")

_SETTING = "`encoding` in content/site.yaml (for one table, in its mapping file)"
_SAVE = "save the file as UTF-8"


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """Read `data` as text, or raise `Unreadable`.

    `encoding` is the user's setting. It serves a whole project, so it never overrules a file
    that is marked as Unicode or is valid UTF-8.
    """
    if data.startswith(_TELLING_STARTS) or b"\0" in data:
        wide = _decode_wide(data)
        if wide is not None:
            return Decoded(_tidy(wide), None, 1)
        return _decode_without_nuls(data, encoding)
    _refuse_binary(data)
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return _decode_legacy(data, encoding)
    if "\x1b" in text and "\x1b$B" in text:
        # This Japanese encoding uses only ASCII bytes, so it passes for UTF-8.
        text = _decode_as(data, "iso2022_jp_ext")
    text = _tidy(text)
    if ("Ã" in text or "â€" in text) and (garbled := _GARBLED.search(text)):
        return _with_garbled_warning(text, garbled.start())
    return Decoded(text, None, 1)


def _tidy(text: str) -> str:
    if "\r" in text:
        # CR CR LF is what comes of converting a Windows file to Windows line ends again.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\0\x1a")
    if text.isascii():
        return text
    # Joining files leaves byte-order marks in the middle, too.
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").removeprefix("ï»¿"))


def _line_after(before: str | bytes) -> int:
    text = before if isinstance(before, str) else before.decode("latin-1")
    return _tidy(text).count("\n") + 1


def _decode_wide(data: bytes) -> str | None:
    """The text if `data` is UTF-16 or UTF-32."""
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
            f"export it again, or {_SAVE}",
            _line_after(data[: failure.start].decode(name, "replace")),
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
    return Decoded(decoded.text, fault, _line_after(data[:first]))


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


def _decode_legacy(data: bytes, encoding: str | None) -> Decoded:
    """Read a file that is not valid UTF-8 throughout."""
    marked = data.startswith(codecs.BOM_UTF8)
    data = data.replace(codecs.BOM_UTF8, b"") if marked else data
    name = _codec_named(encoding) if encoding else _WESTERN
    words = list(islice(_WORD.finditer(data), 20_000))
    strays = [word for word in words if not _is_utf8(word[0])]
    unicode = sum(_is_utf8(w[0]) and not _UTF8_BY_CHANCE.fullmatch(w[0]) for w in words)
    foreign = [word for word in strays if _NOT_WESTERN.search(word[0].decode(_WESTERN, "replace"))]
    western = len(foreign) * 4 <= len(strays)
    # In two-byte encodings some words are valid UTF-8 by chance, so there it takes a majority.
    one_is_enough = name in (_WESTERN, "utf-8") and (western or len(strays) == 1)
    if marked or unicode > len(strays) or (unicode and one_is_enough):
        return _decode_mixed(data, name)
    if encoding:
        return Decoded(_tidy(_decode_as(data, name)), None, 1)
    if not western:
        raise _unknown_encoding(data, foreign)
    try:
        text = data.decode(_WESTERN)
    except UnicodeDecodeError as failure:
        raise _unknown_encoding(data, [_word_at(data, failure.start)]) from None
    doubtful = (foreign or strays)[0]
    fault = warning(
        "encoding-guessed",
        "the file is not UTF-8, so it was read as Windows-1252 (Western European), "
        f"which gives {quoted(doubtful[0].decode(_WESTERN))}",
        f"if that is right, {_SAVE} or write `encoding: windows-1252`; "
        f"if not, name the right one with {_SETTING}",
    )
    return Decoded(_tidy(text), fault, _line_after(data[: doubtful.start()]))


def _is_utf8(word: bytes) -> bool:
    try:
        word.decode()
    except UnicodeDecodeError:
        return False
    return True


def _word_at(data: bytes, position: int) -> re.Match[bytes]:
    return next(word for word in _WORD.finditer(data) if word.end() > position)


def _decode_mixed(data: bytes, name: str) -> Decoded:
    """Read UTF-8 into which words in a code page were pasted."""
    pieces, done, first = [], 0, None
    for word in _WORD.finditer(data):
        if _is_utf8(word[0]):
            continue
        stray = word[0].decode(name, "replace")
        # A word that is partly UTF-8, or ends in half a character, was cut off or damaged.
        damaged = not word[0].decode(errors="ignore").isascii() or stray.endswith(("Ã", "â€"))
        if "\ufffd" in stray or (name == _WESTERN and (damaged or _NOT_WESTERN.search(stray))):
            raise Unreadable(
                "encoding-mixed",
                f"the file is UTF-8, but {quoted(word[0].decode(errors='replace'))} in this line "
                "is damaged or in another encoding",
                f"type the word again and {_SAVE}, or name the word's encoding with {_SETTING}",
                _line_after(data[: word.start()]),
            )
        first = first or (stray, word.start())
        pieces += [data[done : word.start()].decode(), stray]
        done = word.end()
    text = _tidy("".join(pieces) + data[done:].decode())
    if first is None:
        return Decoded(text, None, 1)
    fault = warning(
        "encoding-mixed",
        f"the file is UTF-8 with some words in another encoding, such as {quoted(first[0])}; "
        f"they were read as {'Windows-1252' if name == _WESTERN else name}",
        f"type those words again and {_SAVE}, or name their encoding with {_SETTING}",
    )
    return Decoded(text, fault, _line_after(data[: first[1]]))


def _codec_named(encoding: str) -> str:
    spelling = encoding.strip().lower()
    name = {"ansi": _WESTERN, "windows-874": "cp874"}.get(spelling, spelling)
    try:
        name = codecs.lookup(name).name
        # Python's registry also holds codecs that are not character encodings.
        usable = "escape" not in name and name not in ("idna", "punycode") and "a".encode(name)
    except (LookupError, ValueError):
        usable = False
    if not usable:
        raise Unreadable(
            "encoding-setting",
            f"the setting `encoding` is {quoted(encoding)}, which is not a known encoding",
            "use a name such as windows-1252, windows-1250, windows-1251, mac-roman or shift_jis",
        )
    # As in browsers: files said to be in these are nearly always in Microsoft's supersets.
    return {"iso8859-1": _WESTERN, "shift_jis": "cp932", "gb2312": "gb18030"}.get(name, name)


def _decode_as(data: bytes, name: str) -> str:
    try:
        return data.decode(name)
    except UnicodeError as failure:
        raise Unreadable(
            "encoding-wrong",
            f"this line cannot be read in the encoding {name}",
            f"{_SAVE}, or correct {_SETTING}",
            _line_after(data[: getattr(failure, "start", 0)]),
        ) from None


def _unknown_encoding(data: bytes, words: list[re.Match[bytes]]) -> Unreadable:
    """Refuse to guess, and show readings from which someone who knows the language can choose."""
    word = words[0][0]
    readings: dict[str, str] = {}
    for name in _OTHER_ENCODINGS:
        # A word can end in half a character, where the other half looks like punctuation.
        sample = [found[0].decode(name, "replace").removesuffix("\ufffd") for found in words[:50]]
        sample = [text for text in sample if text] or [""]
        if _is_plausible(sample[0]) and sum(map(_is_plausible, sample)) >= 0.8 * len(sample):
            readings.setdefault(sample[0], name)
    choices = ", ".join(f"{name} gives {quoted(text, 20)}" for text, name in readings.items())
    return Unreadable(
        "encoding-unknown",
        "the file is neither UTF-8 nor Western European text: as Windows-1252 this line "
        f"would hold {quoted(word.decode(_WESTERN, 'replace'), 30)}",
        f"{_SAVE}, or name its encoding with {_SETTING}" + (f": {choices}" if choices else ""),
        _line_after(data[: words[0].start()]),
    )


def _is_plausible(word: str) -> bool:
    """Whether `word` is letters of one script, with capitals where words have them."""
    word = word.strip("«»“”„‘’…。、「」")
    if not word.isalpha() or not (word[1:] == word[1:].lower() or word.isupper()):
        return False
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    if scripts == {"LATIN"}:
        return len(word.encode("ascii", "ignore")) * 4 >= len(word)
    return "HALFWIDTH" not in scripts and (len(scripts) == 1 or "LATIN" not in scripts)


def _with_garbled_warning(text: str, position: int) -> Decoded:
    fault = warning(
        "encoding-garbled",
        f"{quoted(text[max(0, position - 10) : position + 12])} looks like text that was once "
        "opened in the wrong encoding and then saved",
        "correct such characters, or export the file again from its source as UTF-8",
    )
    return Decoded(text, fault, _line_after(text[:position]))
