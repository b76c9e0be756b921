"""A rule that gives a header its meaning, and how one is matched."""

from collections.abc import Callable, Collection, Sequence
from functools import cache
from typing import NamedTuple

from predella.read.tables.meaning.samples import Sample
from predella.read.tables.meaning.words import HeaderWords, Word

ValueTest = Callable[[str], object]
_ALWAYS_ALLOWED = frozenset(("filler", "object"))
_ANY_WORD = "*"


class Rule(NamedTuple):
    """A header has a meaning only if every one of its words is accounted for.

    Each item of `needs` takes a word of its own, and `a|b` is a word of either sense. Any other
    word must have one of those senses or one that `allows` lists; `*` there lets unknown words by.
    """

    meaning: str
    needs: str
    allows: str = ""
    when: ValueTest | None = None  # most values must pass this
    unless: ValueTest | None = None  # most values must not
    context: str = ""  # of the table: see `contexts`

    def fits(self, header: HeaderWords) -> bool:
        """Tell whether the header's words are those that the rule asks for."""
        needs, allowed = _senses_in(self.needs, self.allows)
        for word in header.words:
            if allowed.isdisjoint(word.senses) and (word.senses or _ANY_WORD not in allowed):
                return False
        return _are_met(needs, header.words)


class Match(NamedTuple):
    """The meaning of a header, and whether its column's values had a say in it."""

    meaning: str
    rests_on_values: bool = False


def first_match(
    rules: Sequence[Rule], header: HeaderWords, sample: Sample, contexts: Collection[str]
) -> Match:
    """Return what the first rule that holds says. The meaning is empty if none does."""
    was_vetoed = False
    for rule in rules:
        if (rule.context and rule.context not in contexts) or not rule.fits(header):
            continue
        if rule.unless and sample.mostly(rule.unless):
            was_vetoed = True
        elif not rule.when or sample.mostly(rule.when):
            return Match(rule.meaning, was_vetoed or bool(rule.when))
    return Match("")


@cache
def _senses_in(needs: str, allows: str) -> tuple[tuple[frozenset[str], ...], frozenset[str]]:
    needed = tuple(frozenset(item.split("|")) for item in needs.split())
    return needed, _ALWAYS_ALLOWED.union(allows.replace("|", " ").split(), *needed)


def _are_met(needs: Sequence[frozenset[str]], words: tuple[Word, ...]) -> bool:
    if not needs:
        return True
    return any(
        _are_met(needs[1:], words[:index] + words[index + 1 :])
        for index, word in enumerate(words)
        if not needs[0].isdisjoint(word.senses)
    )
