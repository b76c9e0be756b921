"""Judging the candidates for a type, a material, a technique or a subject."""

import re
from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

from predella.link.names_in_use import MEDIUM, NameInUse
from predella.model.vocabulary import AAT
from predella.reconcile.proposals import MOST_PROPOSALS, Proposal, are_one_thing, described
from predella.vocabularies.facets import Facet, facets_of
from predella.vocabularies.keys import key_of, plain_words, stem_of, without_qualifier
from predella.vocabularies.terms import Vocabulary, VocabularyTerm

_FACETS: dict[str, set[Facet]] = {
    "types": {"objects"},
    "materials": {"materials"},
    "techniques": {"activities"},
    MEDIUM: {"materials", "activities"},
    "roles": {"agents"},
    "nationalities": {"styles", "agents"},  # with occupations, which Linked Art says alike
}
# What cataloguers mean by these words in a medium.
_SHORTHAND = dict.fromkeys(("oil", "huile", "ol", "olfarbe", "olieverf", "oleo"), "oil paint")
_SHORTHAND |= {"acrylic": "acrylic paint", "gilt": "gilding", "gilded": "gilding"}
_PROCESS = re.compile(r" (?:process|technique)$", re.IGNORECASE)
# An object in a collection is nearly always a whole thing that can be moved: a belt to wear, not
# that of a machine, and no cape by the sea. These are the AAT's hierarchies of each sort.
_MOVABLE = {f"{AAT}300264551", f"{AAT}300264552"}  # furnishings and equipment; pictures and texts
_FIXED = {f"{AAT}300241490", f"{AAT}300264550"}  # components; the built environment
# The endings of plurals in Dutch, German, Spanish and Latin, once an s has gone.
_ENDINGS = ("en", "er", "e", "n")


class Closeness(IntEnum):
    """How a term's labels compare with a name, the closest first."""

    PREFERRED = 0
    OTHER_LABEL = 1
    OTHER_ENDING = 2
    SOME_WORDS = 3


class _Candidate(NamedTuple):
    term: VocabularyTerm
    closeness: Closeness
    share: float  # of the words that the name and the label have in common
    facets: set[Facet]
    is_misplaced: bool  # whether it lies in another facet than the field's
    has_qualifier: bool  # whether it agrees with the name's
    is_spelt_alike: bool
    is_fixed: bool = False  # whether an object's type is a part or a building in this sense
    is_movable: bool = False


def wordings_of(name: NameInUse) -> list[str]:
    """Return the labels that would stand for a name, the likeliest first."""
    wordings = [name.label, *name.other_names]
    if name.field == MEDIUM and key_of(name.label) in _SHORTHAND:
        return [_SHORTHAND[key_of(name.label)], name.label]
    head, _, rest = name.label.partition(", ")
    if rest and "," not in rest:
        wordings.append(f"{rest} {head}")  # as in "glass, stained"
    words, qualifier = without_qualifier(name.label)
    if qualifier:
        wordings += (f"{words} {qualifier}", f"{qualifier} {words}")
    if name.field == "techniques" and _PROCESS.search(words):
        wordings.append(_PROCESS.sub("", words))
    return wordings


def loose_key(key: str) -> str:
    """Return a key without what may be the ending of a plural in another language."""
    ending = next((one for one in _ENDINGS if key.endswith(one) and len(key) > len(one) + 3), "")
    return key.removesuffix(ending)


def stems_of(label: str) -> list[str]:
    """Return the words of a label less its qualifier, each as singular and plural share it."""
    return [stem_of(word) for word in plain_words(without_qualifier(label)[0])]


def judge_concepts(
    name: NameInUse, pool: Iterable[VocabularyTerm], vocabulary: Vocabulary
) -> list[Proposal]:
    """Return the best of these terms for a name. Equals stay in the order of the pool."""
    wordings = wordings_of(name)
    candidates = [_candidate(name, wordings, term, vocabulary) for term in pool]
    is_preferred = any(one.closeness == Closeness.PREFERRED for one in candidates)
    candidates = sorted((one for one in candidates if _is_worth_a_look(one, name)), key=_rank)
    left = _left_by_evidence(candidates, without_qualifier(name.label)[0].endswith("s"))
    is_sure = are_one_thing([candidate.term for candidate in left])
    is_sure = is_sure and not _is_in_doubt(left[0], name, is_preferred)
    proposals = []
    others = [one for one in candidates if one not in left]
    for candidate in (
        left[:1] if is_sure else (left[:6] + others)[: max(MOST_PROPOSALS, len(left[:6]))]
    ):
        kind, term = name.kind, candidate.term
        if name.field == MEDIUM and "activities" in candidate.facets:
            kind = "technique"
        evidence = described(term, vocabulary.ancestors(term))
        proposals.append(Proposal(kind, term, evidence, is_sure))
    return proposals


def _is_in_doubt(only: _Candidate, name: NameInUse, is_preferred: bool) -> bool:
    """Tell whether something speaks against the only candidate that is left.

    `is_preferred` says that the name is the preferred label of some term, in any facet.
    """
    if only.is_fixed and not only.is_spelt_alike:
        return True  # "Glass" is no part of a lamp, though "glasses" are
    if name.field == MEDIUM:
        # It also names parts and kinds of object: a "manuscript" there is no "handwriting".
        is_other_thing = is_preferred and only.closeness > Closeness.PREFERRED
        return is_other_thing or len(only.facets & _FACETS[MEDIUM]) != 1
    if without_qualifier(name.label)[1] and not only.has_qualifier:
        return True
    facets = {frozenset(_FACETS[field]) for field in name.uses if field in _FACETS}
    return len(facets) > 1 and bool(only.facets)  # one record cannot be both


def _candidate(
    name: NameInUse, wordings: list[str], term: VocabularyTerm, vocabulary: Vocabulary
) -> _Candidate:
    closeness, share = _compare(wordings[0], term)
    for wording in wordings[1:]:
        other = _compare(wording, term)
        if wordings[0] != name.label:  # the plain meaning of shorthand
            other = max(other[0], Closeness.OTHER_ENDING), other[1]
        if other[0] < closeness:
            closeness, share = other
    facets, wanted = facets_of(term, vocabulary), _FACETS.get(name.field)
    is_misplaced = bool(wanted and facets and facets.isdisjoint(wanted))
    is_misplaced |= term.kind != "concept" and name.field != "subjects"
    words, qualifier = without_qualifier(name.label)
    typed = plain_words(words)
    is_whole_name = (
        qualifier and closeness < Closeness.OTHER_ENDING and _compare(words, term)[0] > closeness
    )
    above = set(vocabulary.first_parents(term)) if name.field == "types" else set()
    return _Candidate(
        term,
        closeness,
        share,
        facets,
        is_misplaced,
        bool(qualifier and (is_whole_name or _agrees(qualifier, term, vocabulary))),
        any(plain_words(without_qualifier(label)[0]) == typed for label in term.labels.values()),
        not above.isdisjoint(_FIXED),
        not above.isdisjoint(_MOVABLE),
    )


def _compare(wording: str, term: VocabularyTerm) -> tuple[Closeness, float]:
    key = key_of(wording)
    if any(key_of(label) == key for label in term.labels.values()):
        return Closeness.PREFERRED, 1
    if any(key_of(label) == key for _, label in term.other_labels):
        return Closeness.OTHER_LABEL, 1
    foreign = (label for tag, label in term.all_labels() if not tag.startswith("en"))
    if any(loose_key(key_of(label)) == loose_key(key) for label in foreign):
        return Closeness.OTHER_ENDING, 1
    stems = stems_of(wording)
    shares = (_share_of_words(stems, stems_of(label)) for _, label in term.all_labels())
    return Closeness.SOME_WORDS, max(shares, default=0)


def _share_of_words(name: list[str], label: list[str]) -> float:
    """Return how alike two lists of words are. In English the last says what the thing is."""
    if not name or not label:
        return 0
    shared = len(set(name) & set(label))
    # A label with no further words is broader than the name, and so at least not false.
    return shared / len({*name, *label}) + (name[-1] == label[-1]) / 2 + (shared == len(label)) / 4


def _agrees(qualifier: str, term: VocabularyTerm, vocabulary: Vocabulary) -> bool:
    """Tell whether a qualifier is the term's own, or names something above it."""
    key = key_of(qualifier)
    own = (without_qualifier(label)[1] for label in term.labels.values())
    above = (label for parent in vocabulary.ancestors(term) for label in parent.labels.values())
    return key in map(key_of, own) or key in map(key_of, above)


def _is_worth_a_look(candidate: _Candidate, name: NameInUse) -> bool:
    """Tell whether a candidate is in the field's facet, or else has the very name."""
    if not candidate.is_misplaced:
        return True
    return name.field != MEDIUM and candidate.closeness < Closeness.SOME_WORDS


def _rank(candidate: _Candidate) -> tuple[object, ...]:
    return (
        candidate.is_misplaced + (candidate.closeness == Closeness.SOME_WORDS),
        candidate.is_misplaced,
        candidate.term.is_guide,
        not candidate.has_qualifier,
        candidate.closeness,
        -candidate.share,
        candidate.is_fixed,
        not candidate.is_movable,
        not candidate.is_spelt_alike,
    )


def _left_by_evidence(ranked: list[_Candidate], is_plural: bool) -> list[_Candidate]:
    """Return the candidates between which the facet, the qualifier and the labels cannot choose."""
    left = [
        one
        for one in ranked
        if not one.is_misplaced and not one.term.is_guide and one.closeness < Closeness.SOME_WORDS
    ]
    left = [one for one in left if one.has_qualifier] or left
    left = [one for one in left if one.closeness == left[0].closeness]
    # A heading such as "Containers" holds the term of the same name.
    parents = {uri for one in left for uri in one.term.broader[:1]}
    left = [one for one in left if not (one.term.uri in parents and one.term.label[:1].isupper())]
    if any(one.is_movable for one in left):
        left = [one for one in left if not one.is_fixed]
    if is_plural:  # then "beads" are not "bead", the ornament. A singular may mean either.
        left = [one for one in left if one.is_spelt_alike] or left
    return left
