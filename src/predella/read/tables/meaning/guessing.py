"""The steps from a table to a guess for each of its columns."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from predella.read.sheets import Sheet, is_unnamed
from predella.read.tables import lookup
from predella.read.tables.columns import FieldPath, Mapped, named_target
from predella.read.tables.meaning import privacy
from predella.read.tables.meaning.contexts import NATURAL_HISTORY, STATIC_SITE, contexts_of
from predella.read.tables.meaning.dates import settle_dates
from predella.read.tables.meaning.declared import declared_key
from predella.read.tables.meaning.flags import may_be_flag, read_as_flag
from predella.read.tables.meaning.ids import id_candidates, settle_numbers
from predella.read.tables.meaning.makers import settle_makers
from predella.read.tables.meaning.matching import first_match
from predella.read.tables.meaning.measures import settle_measures
from predella.read.tables.meaning.media import settle_media
from predella.read.tables.meaning.model import Guess
from predella.read.tables.meaning.places import settle_places
from predella.read.tables.meaning.rules import RULES
from predella.read.tables.meaning.samples import is_answer, is_date, is_number, samples_of
from predella.read.tables.meaning.term_ids import settle_term_ids
from predella.read.tables.meaning.texts import fill_text, settle_texts, settle_titles
from predella.read.tables.meaning.unknown_headers import read_alternatives, read_known_words
from predella.read.tables.meaning.words import split_headers
from predella.read.tables.names import SIZES, folded

_FEWEST_IDS = 0.05  # a column with fewer of its cells filled counts as empty
_LEAST_VARIETY = 0.2  # one with so few different values names a box or a batch
_FOR_THE_GENERATOR = ("displaytemplate", "order", "layout", "manifest")
_NEVER_OWN_KEYS = ("notes", "condition", "find_spot", "current_location", "owners", "source")
# Adlib has dotted headers under these too, so they are not surely meant as Predella's own.
_ALSO_OF_ADLIB = ("current_location", "condition", "acquisition")
# Numbers or a yes and a no in these fields are codes that a visitor cannot read.
_OF_WORDS = (
    *("types", "genres", "subjects", "places", "made_in", "find_spot", "materials"),
    *("techniques", "medium", "collections", "culture", "description", "taxonomy", "credit"),
    *("provenance", "exhibitions", "bibliography", "found_by", "inscriptions", "language"),
)


class TableGuess(NamedTuple):
    """A guess for each column of a table, in its order, and the columns that may hold its ids."""

    columns: list[Guess]
    ids: list[Guess]  # the best first; none is empty


def guess_columns(sheet: Sheet, kind: str, keeps_blanks: bool = False) -> TableGuess:
    """Guess what each column means. `keeps_blanks` is for `flags.read_as_flag`."""
    words = split_headers(sheet.header)
    samples = samples_of(sheet.rows, len(sheet.header))
    guesses = [
        Guess(header, position, words[position], samples[position])
        for position, header in enumerate(sheet.header)
    ]
    for guess in guesses:
        read_as_flag(guess, keeps_blanks)
    if kind == "object":
        ids = _guess_for_objects(guesses, contexts_of(sheet.header, words))
    else:
        ids = _guess_for_others(guesses, kind)
    for guess in guesses:
        _check(guess)
        if not guess.mapped and may_be_flag(guess):
            guess.reason, guess.doubt = "it may say which rows are public", "flag"
    if kind == "object":
        settle_term_ids(guesses)
    return TableGuess(guesses, ids)


def _guess_for_objects(guesses: Sequence[Guess], contexts: Collection[str]) -> list[Guess]:
    for guess in guesses:
        if not guess.mapped:
            _read_header(guess, contexts)
    read_alternatives(guesses, contexts)
    read_known_words(guesses, contexts)
    for guess in guesses:
        if reason := privacy.private_by_rule(guess.meaning):
            guess.withhold("private", reason)
    ids = _usable(id_candidates(guesses, contexts))
    settle_numbers(guesses, ids[0] if ids else None, contexts)
    settle_dates(guesses, contexts)
    settle_makers(guesses, contexts)
    settle_titles(guesses)
    settle_places(guesses, contexts)
    settle_measures(guesses)
    settle_texts(guesses, contexts)
    settle_media(guesses)
    for guess in guesses:
        if guess.is_open and named_target(guess.meaning, "object"):
            fill_text(guess, guess.meaning)
    return ids


def _usable(candidates: Sequence[Guess]) -> list[Guess]:
    """Pass over the columns that no mending of rows would turn into ids."""
    filled = [g for g in candidates if g.sample.filled >= _FEWEST_IDS or not g.sample.by_row]
    return sorted(
        filled,
        key=lambda guess: bool(guess.sample.values) and guess.sample.variety <= _LEAST_VARIETY,
    )


def _read_header(guess: Guess, contexts: Collection[str]) -> None:
    name = folded(guess.header)
    own = named_target(guess.header, "object")
    is_own = own is not None and own.path[0] not in (*_NEVER_OWN_KEYS, "id", "location")
    is_spelt_out = any(sign in guess.header for sign in ".[@") and guess.header.islower()
    is_rank = NATURAL_HISTORY in contexts and guess.words.has("taxon")
    if guess.words.is_count:
        guess.withhold("not-understood", "a count")
    elif STATIC_SITE in contexts and name in _FOR_THE_GENERATOR and not is_rank:
        guess.meaning = "system value"
    elif STATIC_SITE in contexts and name in SIZES:
        guess.meaning = "image"
    elif own and is_spelt_out:
        reason = privacy.probably_private(guess) if own.path[0] in _ALSO_OF_ADLIB else ""
        if reason:
            guess.withhold("private", reason)
        else:
            _fill_own(guess, own)
    elif reason := privacy.surely_private(guess):
        guess.withhold("private", reason)
    elif declared_key(guess.header, "object"):
        guess.meaning = declared_key(guess.header, "object")
    else:
        guess.meaning, guess.rests_on_values = first_match(
            RULES, guess.words, guess.sample, contexts
        )
        if not guess.meaning and own and is_own and "_" in guess.header:
            _fill_own(guess, own)
        elif not guess.meaning and name in ("slug", "intangible", "notices", "parts"):
            guess.meaning = name if guess.header == name and name != "slug" else ""


def _fill_own(guess: Guess, target: FieldPath) -> None:
    """Take a header that is one of Predella's own keys at its word."""
    guess.fill(".".join(target.path), number=target.number, language=target.language)


def _guess_for_others(guesses: Sequence[Guess], kind: str) -> list[Guess]:
    """Look up the headers of people, places and the like, and withhold what looks private."""
    headers = [guess.header for guess in guesses]
    known = lookup.guess(headers, kind)
    for guess in guesses:
        columns = known.get(guess.position, [])
        keys = {column.target.path[0] for column in columns}
        # The price and the seller are what a table of provenance is about.
        reason = "" if keys and kind == "provenance" else privacy.surely_private(guess)
        reason = reason or (privacy.probably_private(guess) if "notes" in keys else "")
        if guess.mapped:
            continue
        if reason:
            guess.withhold("private", reason)
        elif declared_key(guess.header, kind):
            guess.meaning = "known"
            guess.fill(declared_key(guess.header, kind))
        elif columns and "id" not in keys:
            guess.mapped, guess.status = [Mapped(column) for column in columns], "published"
            guess.meaning = "price" if "price" in keys else "known"
    filled = _usable(guesses)
    id = lookup.id_column([guess.header for guess in filled], kind)
    return [guess for guess in filled if guess.header == id][:1]


def _check(guess: Guess) -> None:
    """Let the values veto what the header suggests, and say why a column looks private."""
    keys, sample = guess.keys, guess.sample
    if guess.meaning in ("flag", "price") or guess.status in ("private", "ignored"):
        return
    reason = privacy.private_by_values(guess, keys)
    if not keys and not guess.reason:
        reason = reason or privacy.probably_private(guess)
    if reason:
        guess.withhold("private", reason)
    elif is_unnamed(guess.header):
        guess.withhold("not-understood", "it has no name")
    elif keys and keys[0] in _OF_WORDS and sample.values[2:] and sample.share(_is_code) >= 0.9:
        guess.withhold("not-understood", "it has codes, not words")
    elif keys == ["places"] and sample.share(is_date) >= 0.3:
        guess.withhold("not-understood", "it has dates as well as places")


def _is_code(text: str) -> bool:
    return is_answer(text) or is_number(text) or bool(re.fullmatch(r"[A-Za-z:]{0,5}\d{3,}", text))
