"""Splitting a column's header into words, and finding what each can mean."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from predella.dimensions import ASPECTS, aspect_named, unit_named
from predella.model import languages
from predella.patterns import lazy_pattern
from predella.read.tables.meaning import lexicon
from predella.read.tables.meaning.systems import spelt_out

_LONGEST_HEADER = 160
_LONGEST_PHRASE = 4  # words
_SHORTEST_PART = 3  # letters, of a compound
_SHORTEST_LONE_PART = 5  # where the rest of the compound is unknown
_SHORTEST_MISSPELT = 8
_LONGEST_INITIALISM = 5
_PLURAL_ENDINGS = ("s", "es", "en", "n", "e", "x")
_LINKING_LETTERS = ("", "s", "n", "en", "es", "e")
_NAMESPACE = lazy_pattern(
    r"(?i)(?:dublin ?core|item type metadata) ?[:-]\s*|(?:dc|dcterms|dct|dwc|edm|mods|vra)[:._ ]"
    r"|(?:o|schema|foaf|bibo|skos|lido|crm):|field_|https?://\S+[/#](?=\w+$)"
)
_LANGUAGE_SUFFIX = lazy_pattern(
    r"(.+?)(?:@([\w-]+)|[_ .-]([A-Za-z]{2})| ?[(\[]([A-Za-z]{2}(?:[-_][A-Za-z]{2})?)[)\]])"
)
# `creator_id` is not in Indonesian, nor is `date_to` in Tongan.
_NOT_LANGUAGES = (
    *("id", "no", "nr", "to", "by", "on", "in", "at", "of", "as", "is", "or", "an"),
    *("mm", "cm", "kg", "lb", "oz", "ft", "yr", "dt", "dd", "br", "ht", "th", "co"),
)
_CAMEL_CASE = lazy_pattern(r"(?<=[a-zà-ÿ])(?=[A-ZÀ-Þ])|(?<=[A-Z])(?=[A-Z][a-z]{2}|UR[LI]\b)")
_NUMBER_SIGN = lazy_pattern(r"(?i)\bn\.? ?[°º]|^n\.? (?=\w)|[№#]")
_TOKEN = lazy_pattern(r"[^\W\d_]+|\d+")


class Word(NamedTuple):
    """One word of a header. An unknown one has no senses."""

    text: str
    senses: frozenset[str]


class HeaderWords(NamedTuple):
    """A header as words, apart from its number, language and unit."""

    words: tuple[Word, ...]
    number: int | None = None  # as in `Artist 2`
    language: str = ""
    unit: str = ""

    def has(self, *senses: str) -> bool:
        """Whether some word can have one of these senses."""
        return any(not word.senses.isdisjoint(senses) for word in self.words)

    @property
    def known(self) -> "HeaderWords":
        """The header without the words that are not understood."""
        return self._replace(words=tuple(word for word in self.words if word.senses))

    @property
    def is_count(self) -> bool:
        """Whether it is the likes of `Number of items`, which is no item's number."""
        if len(self.words) < 2 or "number" not in self.words[0].senses:
            return False
        return self.words[1].text.endswith("s") and self.words[1].text not in _senses()

    def word_for(self, *senses: str) -> str:
        """Return the first word that can have one of these senses, or else nothing."""
        return next((word.text for word in self.words if not word.senses.isdisjoint(senses)), "")


def fold(text: str) -> str:
    """Return the text as the word lists spell it: in lower case, and without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def split_headers(headers: Sequence[str]) -> list[HeaderWords]:
    """Split a table's headers, passing over an unknown first word that many of them share."""
    found = [split_header(header) for header in spelt_out(headers)]
    starts = Counter(one.words[0] for one in found if one.words[1:] and not one.words[0].senses)
    shared = {word for word, count in starts.items() if count >= max(3, len(headers) / 2)}
    return [
        one._replace(words=one.words[1:]) if one.words[1:] and one.words[0] in shared else one
        for one in found
    ]


@lru_cache(maxsize=4096)
def split_header(header: str) -> HeaderWords:
    """Split one header, such as `dcterms:dateCreated` or `Herstellungsort (de)`."""
    text = header.strip()[:_LONGEST_HEADER]
    if prefix := _NAMESPACE.match(text):
        text = text[prefix.end() :]
    text, language = _without_language(text)
    text = unicodedata.normalize("NFC", text)
    spaced = _CAMEL_CASE.sub(" ", _NUMBER_SIGN.sub(" number ", text.replace("©", " copyright ")))
    tokens = [fold(token) for token in _TOKEN.findall(spaced) if not _is_initialism(token, text)]
    if tokens[1:] and tokens[-1] in _language_names():
        language = _language_names()[tokens.pop()]
    numbers = [int(token) for token in tokens if token.isdecimal() and len(token) < 3]
    tokens = [token for token in tokens if not (token.isdecimal() and len(token) < 3)]
    unit, tokens = _without_unit(tokens)
    words = tuple(_words(tokens, bool(unit)))
    return HeaderWords(words, numbers[0] if numbers else None, language, unit)


def _is_initialism(token: str, header: str) -> bool:
    """Tell whether a word is the likes of `KB` in `KB title`: a museum's name, or its system's."""
    if not token.isupper() or len(token) < 2 or header.isupper() or token.endswith("ID"):
        return False
    word = fold(token)
    is_known = word in lexicon.ABBREVIATIONS or _compound_parts(word) or unit_named(word)
    return len(token) <= _LONGEST_INITIALISM and not (is_known or word in _language_names())


def _without_language(text: str) -> tuple[str, str]:
    found = _LANGUAGE_SUFFIX.fullmatch(text)
    if not found:
        return text, ""
    suffix = found[2] or found[3] or found[4]
    if not found[2] and suffix.lower() in _NOT_LANGUAGES:
        return text, ""
    tag = languages.read_tag(suffix)
    return (found[1], tag) if tag else (text, "")


def _without_unit(tokens: list[str]) -> tuple[str, list[str]]:
    """Take the unit out of a header about measurements: `in` and `m` are other words elsewhere."""
    is_measure = any(aspect_named(t) or "dimensions" in _senses_of(t) for t in tokens)
    is_measure = is_measure or any(word.senses & {"aspect"} for word in _words(tokens, False))
    if not is_measure:
        return "", tokens
    for index in reversed(range(1, len(tokens))):
        if tokens[index] == "in" and tokens[index + 1 :]:
            continue
        if unit := unit_named(tokens[index]):
            return unit, tokens[:index] + tokens[index + 1 :]
    return "", tokens


def _words(tokens: list[str], has_unit: bool) -> Iterator[Word]:
    index = 0
    while index < len(tokens):
        token, length = tokens[index], 1
        for size in range(min(_LONGEST_PHRASE, len(tokens) - index), 1, -1):
            phrase = "".join(tokens[index : index + size])
            if phrase in _senses() or phrase in lexicon.ABBREVIATIONS:
                token, length = phrase, size
                break
        is_last = index + length == len(tokens)
        index += length
        if has_unit and len(token) < 3 and aspect_named(token):
            yield Word(token, frozenset(["aspect"]))  # as in `H (cm)`
        elif token == "by" and is_last:
            yield Word(token, frozenset(["by"]))
        elif token not in _stop_words() or (is_last and token in _senses()):
            yield from _understood(token)


@lru_cache(maxsize=4096)
def _understood(token: str) -> tuple[Word, ...]:
    """Return the words that a token stands for: itself, or the parts of a compound."""
    if token in lexicon.ABBREVIATIONS:
        return tuple(Word(word, _senses_of(word)) for word in lexicon.ABBREVIATIONS[token].split())
    for spelling in dict.fromkeys((token, re.sub(r"([aou])e", r"\1", token))):  # `Hoehe`
        if parts := _compound_parts(spelling):
            return tuple(Word(part, _senses_of(part)) for part in parts)
    if len(token) >= _SHORTEST_MISSPELT:
        for meant in get_close_matches(token, _words_starting(token[0]), 1, 0.88):
            return _understood(meant)
    for cut in range(2, len(token) - _SHORTEST_LONE_PART + 1):
        if _senses_of(token[cut:]) or token[cut:] in lexicon.ABBREVIATIONS:
            return (Word(token[:cut], frozenset()), *_understood(token[cut:]))
    for cut in range(len(token) - 3, _SHORTEST_LONE_PART - 1, -1):
        if token[:cut] in _senses():
            return Word(token[:cut], _senses_of(token[:cut])), Word(token[cut:], frozenset())
    return (Word(token, frozenset()),)


@lru_cache(maxsize=4096)
def _compound_parts(token: str) -> tuple[str, ...]:
    """Return the fewest known words that make up the token, or none."""
    if _senses_of(token):
        return (token,)
    options = []
    for cut in range(_SHORTEST_PART, len(token) - 1):
        first = token[:cut]
        if first not in _senses() and not (cut > _SHORTEST_PART and aspect_named(first)):
            continue
        for link in _LINKING_LETTERS:
            rest = token[cut + len(link) :]
            is_long_enough = len(rest) >= _SHORTEST_PART or rest in ("id", "no", "nr")
            if token.startswith(link, cut) and is_long_enough and _compound_parts(rest):
                options.append((first, *_compound_parts(rest)))
    # `Herstellungsort` ends in `Ort`, not in `sort`.
    return min(options, key=lambda parts: (len(parts), len(parts[-1])), default=())


def _senses_of(word: str) -> frozenset[str]:
    """Return the senses of a word, or else those of its singular."""
    senses = _senses().get(word, frozenset())
    if len(word) > 2 and aspect_named(word) and aspect_named(word) not in ("size", "duration"):
        senses |= {"aspect"}
    if senses or len(word) < 4:
        return senses
    singulars = [word.removesuffix(ending) for ending in _PLURAL_ENDINGS]
    singulars.append(re.sub("ies$", "y", word))
    for singular in singulars:
        if len(singular) >= _SHORTEST_PART and singular in _senses():
            return _senses()[singular]
    return frozenset()


@cache
def _senses() -> dict[str, frozenset[str]]:
    senses: dict[str, frozenset[str]] = {}
    for sense, words in lexicon.SENSES.items():
        for word in words.split():
            senses[word] = senses.get(word, frozenset()) | {sense}
    return senses


@cache
def _words_starting(letter: str) -> list[str]:
    return [word for word in (*_senses(), *ASPECTS) if word[0] == letter]


@cache
def _stop_words() -> frozenset[str]:
    return frozenset(lexicon.STOP_WORDS.split())


@cache
def _language_names() -> dict[str, str]:
    return {name: tag for tag, names in lexicon.LANGUAGE_NAMES.items() for name in names.split()}
