"""Which column holds the ids. Headers decide, since a URL must not move when a row is mended."""

import re
from collections.abc import Collection, Sequence

from predella.read.tables.meaning.contexts import NATURAL_HISTORY, STATIC_SITE
from predella.read.tables.meaning.matching import Rule
from predella.read.tables.meaning.model import Guess, any_filled, open_with
from predella.read.tables.meaning.samples import is_code, is_link

# Best first: a system's own id outlives a renumbering.
_CHOICES = (
    (Rule("", "object id"), Rule("", "system_id", "* object system id")),
    (Rule("", "system id", "number"),),
    (Rule("", "system number|identifier", "id"),),
    (
        Rule("", "inventory", "number id identifier code reference register"),
        Rule("", "register|accession|object number|identifier|code|id|reference"),
        Rule("", "identifier", "number code local"),
        Rule("", "local id|number"),
    ),
    (Rule("", "identifier", "* file"),),
    (Rule("", "reference|accession", "number code id holder"), Rule("", "collection number|id")),
    (Rule("", "number|index|code|id", "by find"),),
    (Rule("", "uri", "url id system"), Rule("", "permalink")),
    (Rule("", "image|register number|id|code|reference"),),
    (Rule("", "file", "name image"),),
)
_OF_RECORD_NUMBERS = 3  # their rank; in natural history that is a collector's own number
_UUID = re.compile(r"(?i)[0-9a-f-]{24,}")


def id_candidates(guesses: Sequence[Guess], contexts: Collection[str]) -> list[Guess]:
    """Return the columns whose headers could be those of the ids, the best first."""
    ranked = []
    for guess in guesses:
        rank = _rank_of(guess)
        if rank == _OF_RECORD_NUMBERS and NATURAL_HISTORY in contexts:
            rank += 3
        if rank is not None:
            ranked.append((rank, guess.position))
    return [guesses[position] for _, position in sorted(ranked)]


def _rank_of(guess: Guess) -> int | None:
    words = guess.words
    if words.is_count:
        return None
    if [word.text for word in words.words] == ["id"]:
        return 0
    for rank, rules in enumerate(_CHOICES, 1):
        if any(rule.fits(words) for rule in rules):
            return rank
    # An unknown word with `id` is often the name of the system, but only in the first column.
    if guess.position == 0 and Rule("", "id", "*").fits(words):
        return _OF_RECORD_NUMBERS
    if guess.position == 0 and Rule("", "number", "* register exhibition").fits(words):
        return len(_CHOICES) - 2
    return None


def settle_numbers(guesses: Sequence[Guess], id: Guess | None, contexts: Collection[str]) -> None:
    """Decide on the inventory numbers, the parent's id and the system's own ids."""
    is_shown = any_filled(guesses, "identifier") or STATIC_SITE in contexts
    if id and not is_shown and _holds_object_numbers(id):
        id.meaning, id.rests_on_values = "identifier", True
    for count, guess in enumerate(open_with(guesses, "identifier")):
        if guess.sample.share(is_link):
            guess.fill("other_identifiers" if count else "identifier", unless=("address",))
            guess.fill("same_as", only="address")
        else:
            guess.fill("other_identifiers" if count and guess is not id else "identifier")
    for guess in open_with(guesses, "parent id"):
        ids = set(id.sample.whole_column()) if id else set()
        is_convention = STATIC_SITE in contexts and guess.words.has("id")
        if is_convention or (guess.sample.values and guess.sample.mostly(ids.__contains__)):
            guess.fill("part_of.ref")
            guess.rests_on_values = not is_convention
        elif guess.words.has("part_of") and not guess.sample.mostly(is_code):
            guess.meaning, guess.rests_on_values = "collections", True
        else:
            guess.withhold("not-understood", "its values are not ids of this table")
    for guess in open_with(guesses, "system value"):
        guess.withhold("ignored", "of use only to the system that it came from")


def _holds_object_numbers(id: Guess) -> bool:
    """Tell whether `object_id` holds numbers such as `97-12-4D`, which a system's ids are not."""

    def is_object_number(text: str) -> bool:
        has_digit = any(sign.isdigit() for sign in text)
        return has_digit and not (text.isdigit() or is_link(text) or _UUID.fullmatch(text))

    is_named_so = id.words.has("object", "number", "code", "find") and not id.words.has(
        "image", "system"
    )
    return is_named_so and id.sample.mostly(is_object_number)
