"""The form in which words are compared with the word lists."""

import re
import unicodedata
from functools import lru_cache

_WORD = re.compile(r"[^\W_]+|[?&]")


@lru_cache(maxsize=16_384)
def folded(text: str) -> str:
    """Return the words in lower case, without accents or any sign but `?` and `&`."""
    if not text.isascii():
        text = "".join(
            sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign)
        )
    return " ".join(_WORD.findall(text.casefold()))


def word_set(text: str) -> frozenset[str]:
    """Return the folded words of a list that is divided by spaces."""
    return frozenset(folded(text).split())


def phrase_set(text: str) -> frozenset[str]:
    """Return the folded phrases of a list that is divided by commas."""
    return frozenset(filter(None, map(folded, text.split(","))))


def split_outside_brackets(text: str, separator: re.Pattern[str]) -> list[str]:
    """Split a text wherever the separator stands outside round and square brackets."""
    parts: list[str] = []
    start = seen = depth = 0
    for found in separator.finditer(text):
        passed, seen = text[seen : found.start()], found.start()
        depth += passed.count("(") + passed.count("[") - passed.count(")") - passed.count("]")
        if depth <= 0:
            parts.append(text[start : found.start()].strip())
            start, depth = found.end(), 0
    return [*parts, text[start:].strip()]
