"""A second try at the headers that no rule accounts for as a whole."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from predella.read.tables.meaning.matching import first_match
from predella.read.tables.meaning.model import Guess, any_filled
from predella.read.tables.meaning.privacy import private_by_rule, probably_private
from predella.read.tables.meaning.rules import LENIENT_MEANINGS, RULES
from predella.read.tables.meaning.words import split_header

_REMARK = re.compile(r"\s*\(.{8,}\)$")
# Of two such alternatives, either is true enough of the column's values.
_TERMS = {"culture", "genres", "period", "types", "materials", "techniques", "medium", "subjects"}


def read_alternatives(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Read a header such as `Auteur / exécutant` by its first part, if no other gainsays it."""
    starts = Counter(guess.header.partition("/")[0] for guess in guesses if "/" in guess.header)
    for guess in filter(_is_undecided, guesses):
        # A start that several headers share is a group of fields, as in `Production/Method`.
        if starts[guess.header.partition("/")[0]] != 1 or probably_private(guess):
            continue
        parts = [split_header(part) for part in guess.header.split("/")[:4]]
        known = [part for part in parts if part.known.words]
        meanings = {first_match(RULES, part, guess.sample, contexts).meaning for part in known}
        if parts[0].known.words and (len(meanings) == 1 or meanings <= _TERMS):
            guess.meaning = first_match(RULES, parts[0], guess.sample, contexts).meaning
            guess.words = parts[0] if guess.meaning else guess.words


def read_known_words(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Try again without the words that are not understood, and without remarks in brackets."""
    meanings = {}
    for guess in filter(_is_undecided, guesses):
        header = _REMARK.sub("", guess.header[:400])
        words = guess.words if header == guess.header else split_header(header)
        unknown = len(words.words) - len(words.known.words)
        meaning = first_match(RULES, words.known, guess.sample, contexts).meaning
        is_usable = words.known.words and not private_by_rule(meaning)
        meanings[guess] = meaning if is_usable else "", unknown
    # Where most headers are like this, the unknown words say the same in another language.
    understood = sum(bool(meaning) for meaning, _ in meanings.values())
    is_bilingual = understood >= max(5, len(guesses) / 3)
    for guess, (meaning, unknown) in meanings.items():
        is_taken = any_filled(guesses, meaning, "object name" if meaning == "types" else meaning)
        is_harmless = meaning in LENIENT_MEANINGS and (unknown <= 1 or meaning != "types")
        if meaning and (is_harmless or is_bilingual) and not is_taken:
            guess.meaning, guess.rests_on_values = meaning, True


def _is_undecided(guess: Guess) -> bool:
    is_unread = not (guess.meaning or guess.reason) and guess.status == "not-understood"
    return is_unread and bool(guess.sample.values)
