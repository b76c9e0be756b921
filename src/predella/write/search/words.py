"""Splits text into the words that search compares. assets/search/words.js must give the same."""

import re
import unicodedata

_LONGEST = 40
# Accents, Hebrew and Arabic vowel signs, and what is invisible. Other marks are part of a word.
_IGNORED = re.compile(
    "[\u00ad\u02b9-\u02bf\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7"
    "\u0610-\u061a\u0640\u064b-\u065f\u0670\u1ab0-\u1aff\u1dc0-\u1dff\u200c-\u200f\u2060"
    "\u20d0-\u20ff\u3099\u309a\ufe00-\ufe0f\ufe20-\ufe2f\U000e0100-\U000e01ef]"
)
# Scripts written without spaces: Thai, Lao, Myanmar, Khmer, kana and Han.
_UNSPACED = re.compile(
    "([\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u3400-\u9fff"
    "\uf900-\ufaff\U00020000-\U0003ffff]+)"
)
_PLAIN = {
    **{"ß": "ss", "æ": "ae", "œ": "oe", "þ": "th", "ø": "o", "đ": "d", "ð": "d", "ħ": "h"},
    **{"ı": "i", "ł": "l", "ς": "σ", "ة": "ه", "ى": "ي", "ی": "ي", "ک": "ك", "ٱ": "ا"},
}
_KATAKANA_TO_HIRAGANA = -0x60


def _plain(character: str) -> str:
    if "ァ" <= character <= "ヶ":
        return chr(ord(character) + _KATAKANA_TO_HIRAGANA)
    # Browsers know of more Han characters than Python does.
    is_han = "\U00020000" <= character <= "\U0003ffff"
    if is_han or unicodedata.category(character)[0] in "LNM":
        return _PLAIN.get(character, character)
    return " "


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        parts = unicodedata.normalize("NFKD", chr(code)).lower()
        self[code] = folded = "".join(map(_plain, _IGNORED.sub("", parts)))
        return folded


_FOLDING = _Folding()


def words(text: str) -> list[str]:
    """Return a text's words, folded. In a script without spaces, each character begins a pair."""
    text = text.translate(_FOLDING)
    if not text.isascii():
        text = _UNSPACED.sub(_pairs, text)
    return [word[:_LONGEST] for word in text.split()]


def _pairs(match: re.Match[str]) -> str:
    run = match[0]
    return f" {' '.join(run[start : start + 2] for start in range(len(run)))} "
