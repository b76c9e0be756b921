"""Judging the candidates for a person or a group, by their names and their dates."""

from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from predella.link.lives import years_of
from predella.link.names_in_use import NameInUse
from predella.makers.given_names import is_given_name
from predella.makers.lives import read_biography
from predella.makers.names import PARTICLES, are_variants
from predella.reconcile.proposals import MOST_PROPOSALS, Proposal, are_one_thing
from predella.vocabularies.keys import plain_words, without_qualifier
from predella.vocabularies.terms import VocabularyTerm

_SAME_YEAR = 1  # years by which two sources that agree may differ
_DISPUTED_YEAR = 10  # beyond this, it is someone else
# With one of these, a name is that of another person than without.
_OF_A_SPOUSE = {"mrs", "mme", "madame", "frau", "widow", "veuve", "witwe", "weduwe", "and"}


class Likeness(IntEnum):
    """How two names compare, the closest first."""

    SAME_WORDS = 0
    VARIANT = 1  # one has initials, or lacks a given name
    SOME_WORDS = 2


class _Namesake(NamedTuple):
    term: VocabularyTerm
    likeness: Likeness
    agreeing: int  # how many of birth and death
    disputed: int


@lru_cache(maxsize=2**17)
def name_words(name: str) -> tuple[str, ...]:
    """Return the words of a name in order of the alphabet, less particles and any dates."""
    words, aside = without_qualifier(name)
    all_words = plain_words(words if any(map(str.isdigit, aside)) else name)
    return tuple(sorted(word for word in all_words if word not in PARTICLES and not word.isdigit()))


def telling_words(name: str) -> list[str]:
    """Return the words of a name that few others have, which are mostly the family's."""
    words = [word for word in name_words(name) if len(word) > 1 and word not in _OF_A_SPOUSE]
    return [word for word in words if not is_given_name(word)] or words


def life_of(term: VocabularyTerm) -> tuple[int | None, int | None]:
    """Return the years of birth and death that a term states, or else has in its label or note."""
    if term.birth is not None or term.death is not None:
        return term.birth, term.death
    for text in (without_qualifier(term.label)[1], without_qualifier(term.note)[1], term.note):
        if any(map(str.isdigit, text)):
            biography = read_biography(text)
            birth, death = years_of(biography.birth), years_of(biography.death)
            if birth or death:
                return birth.first if birth else None, death.last if death else None
    return None, None


def is_spelt_like(name: NameInUse, term: VocabularyTerm) -> bool:
    """Tell whether a term's name may be another spelling, or has a given name in common."""
    own = name_words(name.label)
    labels = (name_words(label) for _, label in term.all_labels())
    return any(
        not set(own).isdisjoint(its) or are_variants(" ".join(own), " ".join(its)) for its in labels
    )


def judge_people(name: NameInUse, pool: Iterable[VocabularyTerm]) -> list[Proposal]:
    """Return the best of these terms for a name. A person is sure only if a date agrees."""
    found = list(filter(None, (_namesake(name, term) for term in pool)))
    found.sort(key=_rank)
    left = [one for one in found if one.likeness < Likeness.SOME_WORDS]
    is_sure = bool(left) and _is_proven(name, left[0])
    if is_sure:
        best = left[0]
        # Full agreement outweighs a namesake of whom nothing is known.
        is_full = best.agreeing == 2
        rivals = [
            one
            for one in left
            if not (is_full and (one.agreeing < 2 or one.likeness > best.likeness))
            and (best.agreeing or one.likeness == best.likeness)
        ]
        is_sure = are_one_thing([one.term for one in rivals])
    chosen = left[:1] if is_sure else found[:MOST_PROPOSALS]
    return [Proposal(name.kind, one.term, _evidence(one.term), is_sure) for one in chosen]


def _is_proven(name: NameInUse, best: _Namesake) -> bool:
    if best.disputed:
        return False
    if best.likeness == Likeness.SAME_WORDS:
        is_known_group = name.kind == best.term.kind == "group" and len(name_words(name.label)) > 1
        return best.agreeing > 0 or is_known_group
    return best.agreeing == 2 or (best.agreeing == 1 and len(name_words(name.label)) > 1)


def _namesake(name: NameInUse, term: VocabularyTerm) -> _Namesake | None:
    """Compare a term with a name, or return None if their dates rule it out."""
    pairs = zip((name.birth, name.death), life_of(term), strict=True)
    gaps = [abs(own - its) for own, its in pairs if own is not None and its is not None]
    if gaps and min(gaps) > _DISPUTED_YEAR:
        return None
    agreeing = sum(gap <= _SAME_YEAR for gap in gaps)
    likeness = min(
        _likeness(own, label)
        for own in (name.label, *name.other_names)
        for _, label in term.all_labels()
    )
    return _Namesake(term, likeness, agreeing, len(gaps) - agreeing)


def _likeness(name: str, label: str) -> Likeness:
    own, its = name_words(name), name_words(label)
    if own == its:
        return Likeness.SAME_WORDS
    if _OF_A_SPOUSE.intersection(own) != _OF_A_SPOUSE.intersection(its):
        return Likeness.SOME_WORDS
    shares_family = not set(telling_words(name)).isdisjoint(its)
    is_variant = shares_family and are_variants(" ".join(own), " ".join(its))
    return Likeness.VARIANT if is_variant else Likeness.SOME_WORDS


def _rank(one: _Namesake) -> tuple[object, ...]:
    is_unlike = one.likeness == Likeness.SOME_WORDS
    return is_unlike and one.agreeing < 2, is_unlike, one.disputed - one.agreeing, one.likeness


def _evidence(term: VocabularyTerm) -> str:
    if term.birth is None and term.death is None:
        return term.note
    years = "–".join("" if year is None else str(year) for year in (term.birth, term.death))
    return "; ".join(filter(None, (f"lived {years}", term.note)))
