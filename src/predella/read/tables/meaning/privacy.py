"""Telling what a museum keeps to itself, by a column's header and by its values."""

from collections.abc import Sequence

from predella.read.tables.cells import has_street_address, is_storage_place
from predella.read.tables.meaning.lexicon import PRIVATE_SENSES
from predella.read.tables.meaning.model import Guess
from predella.read.tables.meaning.samples import (
    has_email,
    is_date,
    is_link,
    is_money,
    is_working_link,
    names_a_giver,
)

STORAGE = "where it is kept"
RECORD_KEEPING = "about the record, not the object"
EXACT_SPOT = "an exact find spot"
CONTACT = "a person's address"

_REASONS = {
    "money": "a value or a price",
    "storage": STORAGE,
    "donor": "a donor, seller or lender",
    "contact": CONTACT,
    "staff": "about the staff",
    "internal": "for internal use",
    "bookkeeping": RECORD_KEEPING,
    "condition": "its condition",
}
_BY_RULE = {
    "storage place": STORAGE,
    "giver": _REASONS["donor"],
    "private owner": "an owner, who may be a private person",
}
# In a header that no rule knows, these words too are likelier private than not.
_SUSPECT = {
    "amount": _REASONS["money"],
    "exact_spot": EXACT_SPOT,
    "note": "remarks are often internal",
    "location": STORAGE,
    "by": _REASONS["staff"],
    "status": RECORD_KEEPING,
    "system": RECORD_KEEPING,
    "created": RECORD_KEEPING,
    "source": "it may name a donor",
}
_OF_PLACES = ("location", "places", "made_in", "find_spot", "current_location")
_OF_OWNERS = ("provenance", "acquisition", "credit", "notes", "owners")
_MAY_HAVE_EMAIL = ("rights", "credit", "description", "media")


def surely_private(guess: Guess) -> str:
    """Return why a header is private if one of its words can mean nothing else, or nothing."""
    for word in guess.words.words:
        if word.senses and word.senses <= PRIVATE_SENSES:
            return next(reason for sense, reason in _REASONS.items() if sense in word.senses)
    return ""


def private_by_rule(meaning: str) -> str:
    """Return why a column to which a rule gave this meaning is private, or nothing."""
    return _BY_RULE.get(meaning, "")


def probably_private(guess: Guess) -> str:
    """Return why a header that is not understood looks private, or nothing."""
    reasons = (reason for sense, reason in (_REASONS | _SUSPECT).items() if guess.words.has(sense))
    return next(reasons, "")


def private_by_values(guess: Guess, keys: Sequence[str]) -> str:
    """Return why a column's values should not be published under these keys, or nothing."""
    sample = guess.sample
    if sample.mostly(is_money) and "title" not in keys:
        return _REASONS["money"]
    if sample.share(has_email) >= 0.2 and not any(key in _MAY_HAVE_EMAIL for key in keys):
        return CONTACT
    if sample.mostly(lambda text: is_link(text) and is_working_link(text)):
        return "addresses for staff"
    if any(key in _OF_OWNERS for key in keys) and sample.share(has_street_address) >= 0.3:
        return CONTACT
    if guess.meaning == "coordinate" or not any(key in _OF_PLACES for key in keys):
        return ""
    if sample.share(names_a_giver) >= 0.3:
        return _REASONS["donor"]
    return STORAGE if sample.share(_is_shelf) >= 0.3 else ""


def _is_shelf(text: str) -> bool:
    """Tell a shelf's code from a date, such as `1890s`."""
    return is_storage_place(text) and not is_date(text)
