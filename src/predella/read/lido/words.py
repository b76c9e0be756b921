"""The texts of a LIDO record by language, and the words in its attributes."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import zip_longest

from predella.makers.words import folded
from predella.model import iris
from predella.project.settings import Text
from predella.read.lido.parts import Part

# The values of `pref`, the best first. A value without one stands between these and the others.
_PREFERENCE = {"lido00526": 0, "display": 0, "lido00169": 1, "preferred": 1, "": 2}
_HIDDEN = ("lido00426", "hidden")
_DASHES = "-–— "  # what a cataloguer types into a field that must not stay empty


@lru_cache(maxsize=4096)
def code_of(value: str) -> str:
    """Return a type as folded words, or the end of its URI, such as "lido00007"."""
    return folded(value.rstrip("/").rpartition("/")[2] if "://" in value else value)


def by_language(parts: Iterable[Part]) -> Text:
    """Return the preferred text in each language. Terms that are only for searching are not."""
    texts: Text = {}
    for part in sorted(filter(_is_shown, parts), key=_preference):
        texts.setdefault(part.language, part.text)
    return texts


def all_by_language(parts: Iterable[Part]) -> list[Text]:
    """Return every text. The first of each language go together, and so do the second."""
    columns: dict[str, dict[str, None]] = {}
    for part in sorted(filter(_is_shown, parts), key=_preference):
        columns.setdefault(part.language, {})[part.text] = None
    return [
        {tag: words for tag, words in zip(columns, row, strict=True) if words}
        for row in zip_longest(*columns.values())
    ]


def _is_shown(part: Part) -> bool:
    if part.attributes.get("addedSearchTerm") == "yes" or not part.text.strip(_DASHES):
        return False
    return code_of(part.attributes.get("pref", "")) not in _HIDDEN


def _preference(part: Part) -> int:
    return _PREFERENCE.get(code_of(part.attributes.get("pref", "")), 3)


def is_alternative(part: Part) -> bool:
    """Tell whether a name or a term is marked as not the preferred one."""
    return _preference(part) > _PREFERENCE[""]


def first_of(text: Text) -> str:
    """Return a text in its first language."""
    return next(iter(text.values()), "")


def joined(texts: Iterable[Text], separator: str) -> Text:
    """Join texts, in each language that all of those with several have."""
    pieces = [text for text in texts if text]
    if not pieces:
        return {}
    translated = [text for text in pieces if len(text) > 1] or pieces[-1:]
    tags = [tag for tag in translated[0] if all(tag in text for text in translated)]
    return {
        tag: separator.join(dict.fromkeys(text.get(tag) or first_of(text) for text in pieces))
        for tag in tags or [""]
    }


def heading_of(part: Part) -> str:
    """Return a part's type or label as a heading, unless it is a name for machines."""
    words = part.attributes.get("label", "") if iris.is_web(part.type) else part.type
    if not words or iris.is_web(words) or re.search(r"[_\d]|\w[:.]\w|[a-z][A-Z]", words):
        return ""
    return words[0].upper() + words[1:]
