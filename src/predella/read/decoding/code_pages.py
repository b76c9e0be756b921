"""Decode text in a code page: the one in the settings, or else Windows-1252 if it looks so.

No other code page is ever guessed. Statistical detectors misread some Windows-1252 text, which is
by far the commonest, and a wrong guess publishes wrong names.
"""

import codecs
import re
import unicodedata
from itertools import islice

from predella.patterns import lazy_pattern
from predella.problems import Unreadable, quoted, warning
from predella.read.decoding.decoded import SAVE_HINT, Decoded, line_after, normalise_text

_WESTERN = "cp1252"
_OTHER_ENCODINGS = (
    *("mac-roman", "windows-1250", "cp850", "windows-1251", "koi8-r", "shift_jis"),
    *("windows-1253", "gb18030", "big5", "euc-kr", "windows-1255", "windows-1256"),
)
_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*+")
_NOT_WESTERN = lazy_pattern(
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
_SETTING = "`encoding` in content/site.yaml (for one table, in its mapping file)"


def decode_legacy(data: bytes, encoding: str | None) -> Decoded:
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
        return Decoded(normalise_text(decode_as(data, name)), None, 1)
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
        f"if that is right, {SAVE_HINT} or write `encoding: windows-1252`; "
        f"if not, name the right one with {_SETTING}",
    )
    return Decoded(normalise_text(text), fault, line_after(data[: doubtful.start()]))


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
                f"type the word again and {SAVE_HINT}, or name the word's encoding with {_SETTING}",
                line_after(data[: word.start()]),
            )
        first = first or (stray, word.start())
        pieces += [data[done : word.start()].decode(), stray]
        done = word.end()
    text = normalise_text("".join(pieces) + data[done:].decode())
    if first is None:
        return Decoded(text, None, 1)
    fault = warning(
        "encoding-mixed",
        f"the file is UTF-8 with some words in another encoding, such as {quoted(first[0])}; "
        f"they were read as {'Windows-1252' if name == _WESTERN else name}",
        f"type those words again and {SAVE_HINT}, or name their encoding with {_SETTING}",
    )
    return Decoded(text, fault, line_after(data[: first[1]]))


def _codec_named(encoding: str) -> str:
    spelling = encoding.strip().lower()
    name = {"ansi": _WESTERN, "windows-874": "cp874"}.get(spelling, spelling)
    try:
        name = codecs.lookup(name).name
        # Python's registry also holds codecs that are not character encodings.
        "a".encode(name)
        usable = "escape" not in name and name not in ("idna", "punycode")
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


def decode_as(data: bytes, name: str) -> str:
    """Decode in the named encoding, or raise `Unreadable` with the line that does not fit."""
    try:
        return data.decode(name)
    except UnicodeError as failure:
        raise Unreadable(
            "encoding-wrong",
            f"this line cannot be read in the encoding {name}",
            f"{SAVE_HINT}, or correct {_SETTING}",
            line_after(data[: getattr(failure, "start", 0)]),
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
        f"{SAVE_HINT}, or name its encoding with {_SETTING}" + (f": {choices}" if choices else ""),
        line_after(data[: words[0].start()]),
    )


def _is_plausible(word: str) -> bool:
    """Tell whether `word` is letters of one script, with capitals where words have them."""
    word = word.strip("«»“”„‘’…。、「」")
    if not word.isalpha() or not (word[1:] == word[1:].lower() or word.isupper()):
        return False
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    if scripts == {"LATIN"}:
        return len(word.encode("ascii", "ignore")) * 4 >= len(word)
    return "HALFWIDTH" not in scripts and (len(scripts) == 1 or "LATIN" not in scripts)
