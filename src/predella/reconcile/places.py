"""Judging the candidates for a place, by its name and the places around it."""

from collections.abc import Iterable
from functools import cache, lru_cache

from predella.link.names_in_use import NameInUse
from predella.reconcile.proposals import MOST_PROPOSALS, Proposal, are_one_thing, described
from predella.vocabularies.keys import plain_words, without_qualifier
from predella.vocabularies.terms import Vocabulary, VocabularyTerm

_LANGUAGES = ("en", "nl", "de", "fr", "es")
_OTHER_NAMES = {"usa": "US", "u s a": "US", "uk": "GB", "holland": "NL", "the netherlands": "NL"}


def place_key(name: str) -> str:
    """Return a place's name less its qualifier, and with its words in one order."""
    return " ".join(sorted(plain_words(without_qualifier(name)[0])))


def readings_of(name: NameInUse) -> list[tuple[str, list[str]]]:
    """Return each way to read a name as a place with the places around it, the likeliest first."""
    readings: list[tuple[str, list[str]]] = []
    for wording in (name.label, *name.other_names):
        words, qualifier = without_qualifier(wording)
        around = [*filter(None, qualifier.split(",")), *name.within]
        first, *rest = (part.strip() for part in words.split(","))
        readings.append((words, around))
        if rest:  # "Delft, Netherlands", or else "Netherlands, Delft"
            readings += ((first, rest + around), (rest[-1], [first, *rest[:-1], *around]))
    if len(readings) > 2 and _country(readings[1][0]) and not _country(readings[2][0]):
        readings[1], readings[2] = readings[2], readings[1]
    return readings


def judge_places(
    name: NameInUse, pool: Iterable[VocabularyTerm], vocabulary: Vocabulary
) -> list[Proposal]:
    """Return the best of these terms for a place. Equals stay in the order of the pool."""
    terms = list(pool)
    ranked: list[VocabularyTerm] = []
    left: list[VocabularyTerm] = []
    for number, (words, around) in enumerate(readings_of(name)):
        key = place_key(words)
        named = [t for t in terms if any(place_key(label) == key for _, label in t.all_labels())]
        scores = {term.uri: _agreement(around, term, vocabulary) for term in named}
        named.sort(key=lambda term: (-scores[term.uri], term.kind != "place"))
        best = [term for term in named if scores[term.uri] == scores[named[0].uri]]
        is_shown = bool(best) and (scores[best[0].uri] > 0 if around else best[0].kind == "place")
        # A later reading that finds only the country is no evidence.
        if is_shown and not left and (not ranked or number > 0):
            left = best
            ranked = [*best, *ranked]
        ranked += named
    is_sure = are_one_thing(left)
    by_uri = {term.uri: term for term in (*ranked, *terms)}
    chosen = left[:1] if is_sure else list(by_uri.values())[: max(MOST_PROPOSALS, len(left[:6]))]
    return [
        Proposal("place", term, described(term, vocabulary.ancestors(term)), is_sure)
        for term in chosen
    ]


def _agreement(around: list[str], term: VocabularyTerm, vocabulary: Vocabulary) -> int:
    """Return in how many of these places a term lies, or -1 if it lies in another country."""
    labels = [label for parent in vocabulary.ancestors(term) for _, label in parent.all_labels()]
    said = f" {' '.join(plain_words(f'{without_qualifier(term.label)[1]} {term.note}'))} "
    keys, countries = set(map(place_key, labels)), set(filter(None, map(_country, labels)))
    agreeing = [
        place
        for place in around
        if place_key(place) in keys
        or _country(place) in countries
        or f" {' '.join(plain_words(place))} " in said
    ]
    is_abroad = any(_country(place) and place not in agreeing for place in around)
    return -1 if countries and is_abroad else len(agreeing)


@lru_cache(maxsize=16384)
def _country(name: str) -> str | None:
    """Return the code of the country that has this name in any of the five languages."""
    return _countries().get(" ".join(plain_words(without_qualifier(name)[0])))


@cache
def _countries() -> dict[str, str]:
    from babel import Locale

    return _OTHER_NAMES | {
        " ".join(plain_words(name)): code
        for language in _LANGUAGES
        for code, name in Locale(language).territories.items()
        if code.isalpha()
    }
