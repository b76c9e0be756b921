"""What a name may mean, and whether the evidence leaves nothing else."""

from collections.abc import Sequence
from typing import NamedTuple

from predella.vocabularies.links import LinkKind
from predella.vocabularies.terms import VocabularyTerm

MOST_PROPOSALS = 3


class Proposal(NamedTuple):
    """One candidate for a name."""

    kind: LinkKind
    term: VocabularyTerm
    evidence: str  # for the person who decides
    is_sure: bool = False


def are_one_thing(terms: Sequence[VocabularyTerm]) -> bool:
    """Tell whether there is one term, or several that their vocabularies say are the same."""
    if not terms:
        return False
    first = {terms[0].uri, *terms[0].matches}
    files = [term.file for term in terms]
    is_one_from_each = len(set(files)) == len(files)
    return is_one_from_each and all(not first.isdisjoint((t.uri, *t.matches)) for t in terms)


def described(term: VocabularyTerm, ancestors: Sequence[VocabularyTerm]) -> str:
    """Return what tells a term from its namesakes: where it stands, and how it is defined."""
    above = [parent.label for parent in ancestors if not parent.is_guide][:3]
    where = "in " + ", ".join(above) if above else ""
    return "; ".join(filter(None, (where, term.note)))
