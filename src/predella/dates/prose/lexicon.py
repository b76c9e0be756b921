"""All the word tables as one look-up, from a phrase to every sense that it can have."""

import re
import unicodedata
from collections.abc import Iterator

from predella.dates.prose.languages import LANGUAGES
from predella.dates.prose.senses import Language, Sense

# An elided article keeps its apostrophe, so that "d. 1850" (died) is not read as "d'1850".
WORD = r"[ld]'|[^\W\d_]+"

_PLAIN_MARKS = str.maketrans(dict.fromkeys("‐‑−", "-") | dict.fromkeys("‒—―", "–") | {"’": "'"})
_ACCENTS = re.compile(r"[\u0300-\u036f\u00ad\u200b-\u200f\ufeff]")


def fold(text: str) -> str:
    """Lower case without accents, and one form of each dash and apostrophe."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold())).translate(_PLAIN_MARKS)


def _entries(language: Language) -> Iterator[tuple[str, Sense, int]]:
    for sense, spellings in language.words.items():
        yield spellings, sense, 0
    for sense, series in language.series.items():
        for value, spellings in enumerate(series, start=1):
            yield spellings, sense, value
    for value, spellings in language.fractions.items():
        yield spellings, Sense.FRACTION, value


def _compile() -> dict[tuple[str, ...], dict[Sense, int]]:
    word = re.compile(WORD)
    phrases: dict[tuple[str, ...], dict[Sense, int]] = {}
    for language in LANGUAGES:
        for spellings, sense, value in _entries(language):
            for spelling in fold(spellings).split(", "):
                for ending in language.endings if spelling.endswith("*") else ("",):
                    phrase = tuple(word.findall(spelling.replace("*", ending)))
                    phrases.setdefault(phrase, {})[sense] = value
    return phrases


PHRASES = _compile()
PHRASE_STARTS = frozenset(phrase[:size] for phrase in PHRASES for size in range(1, len(phrase) + 1))
