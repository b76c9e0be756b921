"""An object's number, or the name of a file or folder, as words with signs between them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from predella.media.by_name.words import GENERAL

Key = tuple[str, ...]
Signs = tuple[str, ...]

_WORD = re.compile(r"([0-9]+|[^\W_0-9]+)")
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
_FIT_FOR_FILES = frozenset("._- ()[]")
_STAND_INS = ("_", "-", ".", " ")


class FileName(NamedTuple):
    """`RV-360 (02)` has the words rv, 360 and 02, and the signs `-` and ` (` between them."""

    words: tuple[str, ...]
    signs: Signs
    key: Key  # the words without leading zeros

    def start(self, length: int) -> "FileName":
        """Return the name that the first words make."""
        return FileName(self.words[:length], self.signs[: length - 1], self.key[:length])

    @property
    def is_counter(self) -> bool:
        """Whether a scanner or a calendar might have given it, as it might `7` or `2019`."""
        if len(self.key) != 1 or not is_number(self.key[0]):
            return False
        return len(self.key[0]) <= 3 or is_year(self.key[0])

    @property
    def is_distinctive(self) -> bool:
        """Whether a file would hardly have it by chance, as it might have `7` or `jar`."""
        return any(map(is_number, self.words)) and not self.is_counter

    @property
    def shape(self) -> Key:
        """What it shares with the other numbers of its series: `51.12.2` is like `77.9.130`."""
        first, *others = self.words
        start = first
        if is_number(first):
            start = "2000" if is_year(first) else "0" * len(first)
        return (start, *("0" if is_number(w) else "a" if len(w) <= 2 else w for w in others))


def is_number(word: str) -> bool:
    """Tell whether a word of a name is a run of digits."""
    return "0" <= word[0] <= "9"


def is_year(word: str) -> bool:
    """Tell whether a number could be a year from 1800 to 2099."""
    return len(word) == 4 and word.startswith(("18", "19", "20"))


def folded(text: str) -> str:
    """Return the text as it is compared: without case, and however its letters are stored."""
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", text.casefold()).translate(_DASHES)


@lru_cache(maxsize=4096)
def name_of(text: str) -> FileName:
    """Split an id or a file's stem into its words and the signs between them."""
    parts = _WORD.split(folded(text))
    words = tuple(parts[1::2])
    return FileName(words, tuple(parts[2:-1:2]), tuple(word.lstrip("0") or "0" for word in words))


def is_general(folder: str) -> bool:
    """Tell whether a folder's name, such as `images`, says nothing of whose its files are."""
    return GENERAL.issuperset(name_of(folder).words)


def spells(in_file: Signs, in_number: Signs) -> bool:
    """Tell whether a file's signs are a number's: the same ones, or one sign in place of all.

    So `51_12_2` spells `51.12.2`, and `51.12_2`, which is a second view of `51.12`, does not.
    """
    if in_file == in_number:
        return True
    pairs = _pairs(in_file, in_number)
    if all(used == meant or _replaces_unfit(used, meant) for used, meant in pairs):
        return True
    return pairs[0][0] in _STAND_INS and all(used == pairs[0][0] for used, _ in pairs)


def may_spell(in_file: Signs, in_number: Signs) -> bool:
    """Tell whether each kind of sign in a number has become one kind of sign in a file's name."""
    pairs = set(_pairs(in_file, in_number))
    is_consistent = len(pairs) == len({meant for _, meant in pairs})
    return is_consistent and all(used in (meant, *_STAND_INS) for used, meant in pairs)


def _replaces_unfit(used: str, meant: str) -> bool:
    """Tell whether a sign stands for one that a file's name cannot have, such as `/`."""
    return not _FIT_FOR_FILES.issuperset(meant) and "(" not in used


def _pairs(in_file: Signs, in_number: Signs) -> list[tuple[str, str]]:
    """Pair the signs. Between a letter and a digit, either name may do without."""
    return [pair for pair in zip(in_file, in_number, strict=True) if all(pair)]
