"""Matching names against the vocabularies in `content/vocabularies/`."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property

from predella.link.names_in_use import NameInUse
from predella.model.vocabulary import AAT
from predella.reconcile.concepts import judge_concepts, loose_key, stems_of, wordings_of
from predella.reconcile.people import is_spelt_like, judge_people, name_words, telling_words
from predella.reconcile.places import judge_places, place_key, readings_of
from predella.reconcile.proposals import Proposal
from predella.vocabularies.keys import key_of
from predella.vocabularies.terms import Vocabulary, VocabularyTerm

_Index = dict[str, list[VocabularyTerm]]
_MOST_NEAR_TERMS = 8
_COMMON = 300  # a word in more labels than this finds nothing by itself


class LocalMatcher:
    """It finds candidates by their labels, and has them judged. Each index is made when needed."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._terms = [term for term in vocabulary if term.label and not term.is_retired]

    def proposals_for(self, name: NameInUse) -> list[Proposal]:
        """Return what a name may mean, the best first."""
        if name.kind == "place":
            keys = (place_key(words) for words, _ in readings_of(name))
            return judge_places(name, _found(self._places, keys), self._vocabulary)
        if name.kind in ("person", "group"):
            return self._people_for(name)
        wordings = wordings_of(name)
        pool = _found(self._concepts, (loose_key(key_of(wording)) for wording in wordings))
        proposals = judge_concepts(name, pool, self._vocabulary)
        if proposals and proposals[0].is_sure:
            return proposals
        pool += (term for term in self._near(wordings[0]) if term not in pool)
        return judge_concepts(name, pool, self._vocabulary)

    def _people_for(self, name: NameInUse) -> list[Proposal]:
        words = [word for one in (name.label, *name.other_names) for word in telling_words(one)]
        words.sort(key=lambda word: len(self._people.get(word, ())))
        rare = [word for word in words if len(self._people.get(word, ())) <= _COMMON] or words[:1]
        pool = _found(self._people, rare)
        # A name that is spelt otherwise is found by its dates.
        pool += (t for t in self._lives.get((name.birth, name.death), ()) if is_spelt_like(name, t))
        return judge_people(name, {term.uri: term for term in pool}.values())

    def _near(self, wording: str) -> list[VocabularyTerm]:
        """Return the terms that are some of a name's words, or have most of its words."""
        stems = stems_of(wording)[:8]
        runs = (stems[a:b] for a in range(len(stems)) for b in (len(stems), a + 1))
        broader = _found(self._concepts, (loose_key("".join(run)) for run in runs))
        counts: Counter[str] = Counter()
        terms = {}
        for stem in dict.fromkeys(stems):
            having = self._words.get(stem, ())
            for term in having if len(having) <= _COMMON else ():
                counts[term.uri] += 1
                terms[term.uri] = term
        fullest = sorted(counts, key=lambda uri: (-counts[uri], len(terms[uri].label)))
        narrower = [terms[uri] for uri in fullest[:_MOST_NEAR_TERMS] if counts[uri] == len(stems)]
        return list({term.uri: term for term in (*broader, *narrower)}.values())

    @cached_property
    def _concepts(self) -> _Index:
        return _indexed(self._terms, lambda label: [loose_key(key_of(label))])

    @cached_property
    def _words(self) -> _Index:
        return _indexed((term for term in self._terms if term.kind == "concept"), stems_of)

    @cached_property
    def _people(self) -> _Index:
        return _indexed(self._apart_from_aat(lambda kind: kind != "place"), name_words)

    @cached_property
    def _lives(self) -> dict[tuple[int | None, int | None], list[VocabularyTerm]]:
        lives: dict[tuple[int | None, int | None], list[VocabularyTerm]] = defaultdict(list)
        for term in self._terms:
            if term.birth is not None and term.death is not None:
                lives[term.birth, term.death].append(term)
        return lives

    @cached_property
    def _places(self) -> _Index:
        terms = self._apart_from_aat(lambda kind: kind in ("place", "concept"))
        return _indexed(terms, lambda label: [place_key(label)])

    def _apart_from_aat(self, is_wanted: Callable[[str], bool]) -> Iterable[VocabularyTerm]:
        """Other vocabularies may hold people and places as plain concepts."""
        return (t for t in self._terms if is_wanted(t.kind) and not t.uri.startswith(AAT))


def _indexed(terms: Iterable[VocabularyTerm], keys_of: Callable[[str], Iterable[str]]) -> _Index:
    index: _Index = defaultdict(list)
    for term in terms:
        for key in {key for _, label in term.all_labels() for key in keys_of(label)}:
            index[key].append(term)
    return index


def _found(index: _Index, keys: Iterable[str]) -> list[VocabularyTerm]:
    return list({term.uri: term for key in keys if key for term in index.get(key, ())}.values())
