"""The first release's lookup of headers, without the results that were plainly false.

It is what `column_guessing: names` gives. No column is added, but for those that take the place
of a wrong date or that keep an attribution or a date from saying too much.
"""

from predella.read.sheets import Sheet
from predella.read.tables import lookup
from predella.read.tables.columns import Column, Mapped
from predella.read.tables.meaning import Guess, TableGuess, guess_columns
from predella.read.tables.meaning.privacy import RECORD_KEEPING

_LIFE_DATES = ("makers.birth_date", "makers.death_date", "makers.biography")
_QUALIFIERS = ("makers.prefix", "makers.qualifier")
_OF_DATES = ("date.qualifier", "date.approximate")


def look_up_columns(sheet: Sheet, kind: str) -> TableGuess:
    """Return what the lists of headers give, corrected by what the columns mean."""
    guesses = guess_columns(sheet, kind, keeps_blanks=True).columns
    known = lookup.guess(sheet.header, kind)
    columns = lookup.in_order([column for some in known.values() for column in some])
    wrong_dates = [g for g in guesses if _fills(known, g, "date") and _is_not_the_objects(g)]
    has_date = any(_fills(known, g, "date") and g not in wrong_dates for g in guesses)
    has_makers = any(_fills(known, guess, "makers") for guess in guesses)
    roles = [column.position for column in columns if column.target.path == ("makers", "role")]

    for guess in guesses:
        own = [column for column in columns if column.position == guess.position]
        is_true_date = wrong_dates and not has_date and guess.keys == ["date"]
        # A qualifier was lost where a column of roles stood before it, or its header was unknown.
        is_lost = guess.meaning in _QUALIFIERS and (not own or guess.position in roles[1:])
        if guess in wrong_dates:
            whose = "the record's date" if guess.status == "private" else "its maker's life"
            guess.withhold("ignored", f"{whose}, not the object's")
            guess.doubt = "corrected"
        elif guess.meaning == "flag" and not own:
            continue
        elif is_true_date or (not own and has_date and guess.meaning in _OF_DATES):
            guess.rests_on_values = False
        elif is_lost and has_makers and guess.mapped:
            guess.mapped = []
            guess.fill(guess.meaning)
        else:
            _take(guess, own, columns, guess.position in known)
    id = lookup.id_column(sheet.header, kind)
    return TableGuess(guesses, [guesses[sheet.header.index(id)]] if id else [])


def _fills(known: dict[int, list[Column]], guess: Guess, key: str) -> bool:
    return any(column.target.path[0] == key for column in known.get(guess.position, ()))


def _is_not_the_objects(guess: Guess) -> bool:
    return guess.meaning in _LIFE_DATES or guess.reason == RECORD_KEEPING


def _take(guess: Guess, own: list[Column], columns: list[Column], is_known: bool) -> None:
    """Put the looked-up columns in the place of the guess."""
    guess.rests_on_values = False
    own = [column for column in own if column.target.path != ("id",)]
    if own:
        guess.doubt = "private" if guess.status == "private" else ""
        guess.mapped, guess.status = [Mapped(column) for column in own], "published"
        guess.reason = guess.reason if guess.doubt else ""
    elif is_known:
        guess.withhold("ignored", "of use only to the system that it came from")
    elif guess.status != "private":
        guess.withhold("not-understood")
    is_late = bool(own) and own[0].is_fallback
    guess.rank = columns.index(own[0]) + 1 if is_late else 0
