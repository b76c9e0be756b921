"""Telling the object's date from its maker's life and from the dates of its record."""

import re
from collections.abc import Collection, Sequence

from predella.read.tables.meaning.contexts import DUBLIN_CORE, NATURAL_HISTORY, STATIC_SITE
from predella.read.tables.meaning.model import Guess, any_filled, beside, open_with
from predella.read.tables.meaning.privacy import RECORD_KEEPING
from predella.read.tables.meaning.samples import (
    is_date,
    is_life,
    is_number,
    is_recent_day,
    is_serial,
    is_timestamp,
    years_in,
)

_TEXTS = ("date", "date range", "created")
_BOUNDS = ("date start", "date end")
_NAMES = ("maker", "craft", "attribution", "person name")
_YOUNGEST_MAKER, _SHORTEST_LIFE, _LONGEST_LIFE = 8, 20, 110
_MOST_ROWS = 40
_FIRST_DATABASES = 1990
# Things that are dated to the day. Model-made.
_OF_A_DAY = re.compile(
    r"""(?ix)photo|foto|negati|slide|\bdia\b|diapos|image|imagen|digital|video|film|audio|record
    |interview|oral|letter|brief|lettre|carta|e-?mail|news|krant|zeitung|journal|peri[óo]dico
    |poster|affiche|plakat|cartel|flyer|ticket|program|minutes|report|document"""
)
_OF_KINDS = ("types", "object name", "format", "medium", "genres", "techniques", "collections")


def settle_dates(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Decide on every column of dates. Those of a maker's life are left to `makers`."""
    for guess in open_with(guesses, *_TEXTS, *_BOUNDS, "find date", "acquisition.date"):
        if guess.sample.mostly(is_serial):
            guess.withhold("not-understood", "a spreadsheet has turned its dates into numbers")
        elif guess.meaning == "date" and guess.sample.mostly(is_life):
            guess.meaning, guess.rests_on_values = "makers.biography", True
    _withhold_record_dates(guesses)
    if not _are_dated_to_the_day(guesses, contexts):
        _withhold_recent_days(guesses)
    _hand_over_life_dates(guesses)
    for guess in open_with(guesses, "period"):
        if not any_filled(guesses, *_TEXTS, *_BOUNDS) and guess.sample.mostly(is_date):
            guess.meaning, guess.rests_on_values = "date", True
    dates = open_with(guesses, *_TEXTS, *_BOUNDS, "month", "day")
    finds = open_with(guesses, "find date")
    if NATURAL_HISTORY in contexts:  # nobody made a specimen
        finds += (guess for guess in dates if not guess.words.has("making"))
    _fill("find_date", finds)
    _fill("date", [guess for guess in dates if guess not in finds])
    _fill_qualifiers(guesses)


def _withhold_record_dates(guesses: Sequence[Guess]) -> None:
    has_own_date = any_filled(guesses, "date", "date range")
    has_log = any(guess.words.has("modified") for guess in guesses)
    for guess in open_with(guesses, "created"):
        is_recent = guess.sample.share(is_recent_day) >= 0.9
        if guess.sample.mostly(is_timestamp) or (is_recent and (has_own_date or has_log)):
            guess.withhold("private", RECORD_KEEPING)
        elif is_recent:
            guess.rests_on_values = True
    dates = open_with(guesses, "date")
    recent = [guess for guess in dates if guess.sample.share(is_recent_day) >= 0.9]
    if any(guess.sample.mostly(_is_old) for guess in dates):
        for guess in recent:
            guess.withhold("private", RECORD_KEEPING)
    for guess in open_with(guesses, "image date"):
        # Where the objects are photographs, the date of the photograph is the object's.
        if any_filled(guesses, *_TEXTS, *_BOUNDS) or guess.sample.mostly(is_recent_day):
            guess.withhold("private", "about the image, not the object")
        elif guess.sample.values:
            guess.meaning, guess.rests_on_values = "date", True
    for guess in open_with(guesses, "timestamp"):
        guess.withhold("private", RECORD_KEEPING)


def _are_dated_to_the_day(guesses: Sequence[Guess], contexts: Collection[str]) -> bool:
    """Tell whether the objects are evidently photographs, letters, specimens or the like."""
    if any(context in contexts for context in (NATURAL_HISTORY, STATIC_SITE, DUBLIN_CORE)):
        return True
    if any(guess.words.has("photographer") and guess.meaning == "craft" for guess in guesses):
        return True
    return any(guess.sample.mostly(_OF_A_DAY.search) for guess in open_with(guesses, *_OF_KINDS))


def _withhold_recent_days(guesses: Sequence[Guess]) -> None:
    """Withhold a column of recent days whose header does not say that the object was made then."""
    for guess in open_with(guesses, "date", "created"):
        is_of_making = guess.words.has("making", "object")
        is_ambiguous = guess.words.has("created", "recording") or not is_of_making
        if is_ambiguous and guess.sample.share(is_recent_day) >= 0.9:
            guess.withhold("private", "recent days, perhaps those on which it was catalogued")


def _fill_qualifiers(guesses: Sequence[Guess]) -> None:
    """Publish the words such as `before`. Adlib has one for the start, and one for the end."""
    qualifiers = sorted(open_with(guesses, "date.qualifier"), key=lambda g: g.words.has("end"))
    for rank, guess in enumerate(qualifiers):
        guess.fill("date.qualifier", is_fallback=rank > 0)
    if any(guess.words.has("start") for guess in qualifiers):
        # Then a start that has neither an end nor a qualifier is the date itself.
        for guess in guesses:
            if guess.mapped and guess.mapped[0].column.target.path == ("date", "start"):
                guess.fill("date.end", is_fallback=True)


def _is_old(text: str) -> bool:
    years = years_in(text)
    return years is not None and years[1] < _FIRST_DATABASES


def _hand_over_life_dates(guesses: Sequence[Guess]) -> None:
    """`BeginDate` and `EndDate` are a work's in one export, and its maker's in the next."""
    bounds = [g for g in open_with(guesses, *_BOUNDS) if not g.words.has("object", "making")]
    starts = [guess for guess in bounds if guess.meaning == "date start"]
    ends = [guess for guess in bounds if guess.meaning == "date end"]
    has_makers = any(g.meaning in _NAMES or g.meaning.startswith("makers.") for g in guesses)
    if not starts or not has_makers:
        return
    start, end = starts[0], ends[0] if ends else None
    texts = sorted(open_with(guesses, *_TEXTS), key=_rank_of)
    are_lives = _says_life(start, end, texts[0]) if texts else None
    rests_on_values = are_lives is not None
    if are_lives is None:
        are_lives = _stands_with_maker(start, end, bool(texts), guesses)
    for guess, key in ((start, "makers.birth_date"), (end, "makers.death_date")):
        if not guess:
            continue
        guess.rests_on_values = rests_on_values
        if are_lives:
            guess.meaning = key
        elif not texts and end and _look_like_lives(start, end):
            guess.withhold("not-understood", "the object's dates, or its maker's?")


def _says_life(start: Guess, end: Guess | None, text: Guess) -> bool | None:
    """Tell from the rows whether the bounds are a life around the date. None if they do not say."""
    lives = works = 0
    ends = end.sample.by_row if end else [""] * len(start.sample.by_row)
    rows = zip(start.sample.by_row, ends, text.sample.by_row, strict=True)
    for first, last, words in [row for row in rows if row[0] and row[2]][:_MOST_ROWS]:
        began, ended, made = _year(first), _year(last), years_in(words)
        if not began or not made:
            continue
        if abs(made[0] - began) < _YOUNGEST_MAKER or made[1] - made[0] >= _SHORTEST_LIFE:
            works += abs(made[0] - began) < _YOUNGEST_MAKER
        elif made[0] > began and (not ended or ended - began >= _SHORTEST_LIFE):
            is_centred = ended and abs((began + ended) / 2 - made[0]) <= 1  # "ca. 1900"
            lives += not is_centred
    if lives == works:
        return None
    return lives > works


def _stands_with_maker(
    start: Guess, end: Guess | None, has_text: bool, guesses: Sequence[Guess]
) -> bool:
    around = [other.meaning for other in beside(start, guesses)[:1]]
    if any(meaning.startswith("makers.") and meaning != "makers.role" for meaning in around):
        return True
    return has_text and end is not None and any(meaning in _NAMES for meaning in around)


def _look_like_lives(start: Guess, end: Guess) -> bool:
    """Tell whether most spans are as long as a life, and are not round as estimates are."""
    rows = zip(map(_year, start.sample.by_row), map(_year, end.sample.by_row), strict=True)
    spans = [(began, ended) for began, ended in rows if began and ended]
    lives = [
        began
        for began, ended in spans
        if _SHORTEST_LIFE * 1.5 <= ended - began <= _LONGEST_LIFE
        and not (began % 25 in (0, 1) and ended % 25 in (0, 24))
    ]
    return len(lives) * 2 > len(spans)


def _year(text: str) -> int:
    """Return the year in a cell, or 0 for none or a placeholder."""
    first = text.strip("()").partition("|")[0].partition(")")[0]
    years = years_in(first) if first and not first.lstrip("-").isdecimal() else None
    year = years[0] if years else int(first) if first.lstrip("-").isdecimal() else 0
    return 0 if year == 9999 else year


def _rank_of(guess: Guess) -> int:
    """Put first the column that says most surely, and in most words, when the object was made."""
    words = guess.words
    if words.has("year") and not words.has("date"):
        return 3
    if words.has("display", "original", "object") or (
        words.has("making") and not words.has("created")
    ):
        return 0
    return 1 if guess.meaning != "created" else 2


def _fill(key: str, columns: Sequence[Guess]) -> None:
    def having(sense: str, meaning: str) -> list[Guess]:
        return [g for g in columns if g.meaning in (meaning, "find date") and g.words.has(sense)]

    starts, ends = having("start", "date start"), having("end", "date end")
    months, days = having("month", "month"), having("day", "day")
    texts = [guess for guess in columns if guess not in (*starts, *ends, *months, *days)]
    texts.sort(key=_rank_of)
    years = [guess for guess in texts if guess.words.has("year") and guess.sample.mostly(is_number)]
    if months and years and texts[0] is years[0]:
        for part, found in (("year", years), ("month", months), ("day", days)):
            for guess in found[:1]:
                guess.fill(f"{key}.{part}")
        return
    for guess in months + days if texts else ():
        guess.withhold("ignored", "the date has a column of its own")
    if not (starts and ends):  # alone, a start stands in for the date; an end says too little
        texts, starts, ends = texts + starts, [], []
    for rank, guess in enumerate(texts):
        is_circa = guess.words.has("approximate") and guess.sample.share(str.isdecimal) == 1
        template = "c. {}" if is_circa else ""
        guess.fill(f"{key}.text" if starts else key, is_fallback=rank > 0, template=template)
        guess.rank = rank
    for part, found in (("start", starts), ("end", ends)):
        for rank, guess in enumerate(found):
            guess.fill(f"{key}.{part}", is_fallback=rank > 0)
