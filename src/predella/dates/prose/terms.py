"""Parse one term: a single date with its qualifiers, as in "probably late 5th century BCE"."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from predella.dates.faults import NotADate
from predella.dates.prose.cursor import Cursor
from predella.dates.prose.senses import Sense

_ERAS = (Sense.BCE, Sense.CE)
_BOUNDS = (Sense.BEFORE, Sense.AFTER, Sense.SINCE)
_CENTURY_WORDS = (Sense.CENTURY, Sense.CENTURY_LETTER)
_LAST_DAY = 31


class TimeUnit(Enum):
    """What the number of a term counts."""

    YEAR = auto()
    DECADE = auto()
    HUNDRED = auto()  # the 1800s start a year before the 19th century
    CENTURY = auto()
    MILLENNIUM = auto()


class PeriodPart(NamedTuple):
    """The `which`-th of `of` equal parts, from 1."""

    which: int
    of: int
    counted: bool = True  # "2nd third", not "mid"


@dataclass
class DateTerm:
    """A date as written. What it leaves out ("late 15th–") comes from its neighbours later."""

    number: int | None = None
    unit: TimeUnit | None = None
    digits: str = ""  # the number as typed, for "1872–5"
    ordinal: bool = False
    named_year: bool = False  # by a sign, or by a word: "l'an 50"
    plural_leads: bool = False  # "années 1920–1930"
    month: int | None = None
    day: int | None = None
    season: int | None = None
    digits_date: str = ""
    parts: list[PeriodPart] = field(default_factory=list)
    era: Sense | None = None
    era_leads: bool = False
    bound: Sense | None = None
    circa: bool = False
    uncertain: bool = False
    # A qualifier at the end, as in "1850–60 (um)", speaks for the whole range.
    closing_bound: Sense | None = None
    closing_circa: bool = False


def parse_term(cursor: Cursor, previous: DateTerm | None) -> DateTerm:
    """Take one term, such as "early 19th century", from the cursor."""
    term = DateTerm()
    _opening_qualifiers(cursor, term)
    while part := _part(cursor):
        term.parts.append(part)
        _opening_qualifiers(cursor, term)
    if not (_body(cursor, term, previous) or term.parts):
        raise NotADate
    _closing_qualifiers(cursor, term)
    return term


def _opening_qualifiers(cursor: Cursor, term: DateTerm) -> None:
    while True:
        token = cursor.peek()
        if token.means(Sense.CIRCA) or _is_circa_letter(cursor):
            term.circa = True
        elif token.means(Sense.UNCERTAIN):
            term.uncertain = True
        elif token.means(*_BOUNDS) and not term.bound:
            term.bound = next(sense for sense in _BOUNDS if sense in token.senses)
            if cursor.sees(Sense.HYPHEN, ahead=1):
                cursor.index += 1  # pre-1900
        elif token.means(*_ERAS) and not term.era:
            term.era, term.era_leads = Sense.BCE if token.means(Sense.BCE) else Sense.CE, True
        elif token.means(Sense.YEAR_WORD) and not token.means(Sense.DECADE_WORD):
            term.named_year = True
        elif not token.means(Sense.FILLER):
            return
        cursor.index += 1


def _is_circa_letter(cursor: Cursor) -> bool:
    # Before "siècle" or "Jh.", a "V." is five.
    letter = cursor.sees(Sense.CIRCA_LETTER) and cursor.peek().stop
    return letter and cursor.sees(Sense.NUMBER, ahead=1)


def _part(cursor: Cursor) -> PeriodPart | None:
    if stage := cursor.value(Sense.STAGE):
        # The hyphen of "mid-16th" and "mid- to late" is spelling; that of "mid-late" is a range.
        if not cursor.sees(Sense.STAGE, ahead=1):
            cursor.take(Sense.HYPHEN)
        return PeriodPart(stage, 3, counted=False)
    if cursor.sees(Sense.ORDINAL, Sense.LAST) and cursor.sees(Sense.FRACTION, ahead=1):
        of = cursor.peek(1).senses[Sense.FRACTION]
        which = cursor.peek().senses.get(Sense.ORDINAL, of)
        if not 1 <= which <= of:
            raise NotADate
        cursor.index += 2
        return PeriodPart(which, of)
    return None


def _body(cursor: Cursor, term: DateTerm, previous: DateTerm | None) -> bool:
    if token := cursor.take(Sense.DIGITS_DATE):
        term.digits_date = token.text
        return True
    if (year := cursor.value(Sense.SIGNED)) is not None:
        term.number, term.unit, term.named_year = year, TimeUnit.YEAR, True
        return True
    return (
        _century(cursor, term)
        or _decade(cursor, term)
        or _day_or_month(cursor, term, previous)
        or _bare_number(cursor, term)
    )


def _century(cursor: Cursor, term: DateTerm) -> bool:
    """As in "19th century", "XIXe s.", "siglo XIX", and the same for a millennium."""
    gap = 2 if cursor.sees(Sense.HYPHEN, ahead=1) else 1
    first, second = cursor.peek(), cursor.peek(gap)
    if first.means(*_CENTURY_WORDS, Sense.MILLENNIUM) and gap == 1:
        word, number = first, second
        # "S. 19" is a page.
        senses = [Sense.ROMAN] + ([] if word.means(Sense.CENTURY_LETTER) else [Sense.NUMBER])
    elif second.means(*_CENTURY_WORDS, Sense.MILLENNIUM):
        word, number = second, first
        senses = [Sense.ROMAN, Sense.ORDINAL]
        if not word.means(Sense.CENTURY_LETTER):
            senses.append(Sense.NUMBER)
        elif gap == 2 and cursor.sees(Sense.NUMBER, Sense.ORDINAL, Sense.ROMAN, ahead=3):
            return False  # in "14th–c. 16th century" the letter belongs to the next term
    else:
        return False
    term.number = next((number.senses[sense] for sense in senses if sense in number.senses), None)
    if term.number is None:
        return False
    term.unit = TimeUnit.MILLENNIUM if word.means(Sense.MILLENNIUM) else TimeUnit.CENTURY
    cursor.index += gap + 1
    return True


def _decade(cursor: Cursor, term: DateTerm) -> bool:
    """As in "1920s", "1920er Jahre", "années 1920"."""
    if cursor.take(Sense.DECADE_WORD):
        cursor.skip(Sense.FILLER)
        if not _year(cursor, term):
            raise NotADate
        # "im Jahre 1920" is one year, and "años 1923-1925" are two.
        term.plural_leads = not cursor.tokens[cursor.index - 2].means(Sense.YEAR_WORD)
        term.unit = TimeUnit.DECADE if term.plural_leads and term.digits.endswith("0") else None
        return True
    for sense, unit in ((Sense.DECADE, TimeUnit.DECADE), (Sense.HUNDRED, TimeUnit.HUNDRED)):
        if (number := cursor.value(sense)) is not None:
            term.number, term.unit, term.digits = number, unit, f"{number:02d}"
            if cursor.sees(Sense.DECADE_WORD, ahead=1):
                cursor.take(Sense.HYPHEN)  # 1920er-Jahre
            cursor.take(Sense.DECADE_WORD)
            return True
    return False


def _day_or_month(cursor: Cursor, term: DateTerm, previous: DateTerm | None) -> bool:
    """As in "3 March 1901", "March 3, 1901", "spring 1901", and the end of "May 3–5, 1901"."""
    start = cursor.index
    term.season = cursor.value(Sense.SEASON)
    if not term.season:
        term.day = _day(cursor)
        # Only "9-May-1910" has a hyphen after the day; "3–May 5" ends a range.
        hyphenated = cursor.sees(Sense.HYPHEN) and cursor.sees(Sense.HYPHEN, ahead=2)
        if term.day is not None and hyphenated:
            cursor.take(Sense.HYPHEN)
        cursor.skip(Sense.FILLER)
        term.month = cursor.value(Sense.MONTH)
        if term.month and term.day is None:
            term.day = _day(cursor)
        elif term.month and hyphenated:
            cursor.take(Sense.HYPHEN)
        elif previous and previous.day and previous.number is None and term.day:
            term.month = term.month or previous.month
        if not term.month:
            cursor.index, term.day = start, None
            return False
    before_year = cursor.index
    cursor.take(Sense.COMMA)
    cursor.skip(Sense.FILLER)
    if cursor.take(Sense.CE):
        term.era = Sense.CE
    if not _year(cursor, term):
        cursor.index = before_year
    return True


def _day(cursor: Cursor) -> int | None:
    token = cursor.peek()
    day = token.senses.get(Sense.ORDINAL, token.senses.get(Sense.NUMBER))
    if day is None or cursor.sees(*_ERAS, ahead=1):
        return None
    # "32 March" is a wrong day, but "March 44" is a short year.
    if day > (99 if cursor.sees(Sense.MONTH, ahead=1) else _LAST_DAY):
        return None
    cursor.index += 1
    return day


def _year(cursor: Cursor, term: DateTerm) -> bool:
    token = cursor.take(Sense.NUMBER)
    if token:
        term.number, term.digits = token.senses[Sense.NUMBER], token.text
    return token is not None


def _bare_number(cursor: Cursor, term: DateTerm) -> bool:
    """A year, perhaps with its month after it, or a number that waits for its unit: "15th–"."""
    if _year(cursor, term):
        if len(term.digits) == 4 and cursor.sees(Sense.MONTH):
            term.month = cursor.value(Sense.MONTH)
            term.day = _day(cursor)
        return True
    term.number = cursor.value(Sense.ORDINAL) or cursor.value(Sense.ROMAN)
    term.ordinal = term.number is not None
    return term.ordinal


def _closing_qualifiers(cursor: Cursor, term: DateTerm) -> None:
    while True:
        if not term.era and (era := cursor.take(*_ERAS)):
            term.era = Sense.BCE if era.means(Sense.BCE) else Sense.CE
        elif cursor.take(Sense.UNCERTAIN):
            term.uncertain = True
        elif not _last_qualifier(cursor, term):
            return


def _last_qualifier(cursor: Cursor, term: DateTerm) -> bool:
    """As in "1905 (um)", "1720 or later", "19. Jh., Ende": only at the end of a clause."""
    start = cursor.index
    cursor.take(Sense.COMMA)
    joined = cursor.take(Sense.OR, Sense.AND)
    cursor.skip(Sense.FILLER)
    part = None if joined else _part(cursor)
    token = None if part or cursor.done else cursor.peek()
    cursor.index += token is not None
    if cursor.sees(Sense.SEMICOLON, Sense.COMMA, ahead=int(cursor.sees(Sense.UNCERTAIN))):
        if part and term.number is not None:
            term.parts.insert(0, part)
            return True
        if token and not joined and token.means(Sense.CIRCA, Sense.UNCERTAIN):
            term.closing_circa |= token.means(Sense.CIRCA)
            term.uncertain |= token.means(Sense.UNCERTAIN)
            return True
        if token and not term.closing_bound:
            if token.means(Sense.EARLIER if joined else Sense.BEFORE):
                term.closing_bound = Sense.BEFORE
            elif token.means(Sense.LATER if joined else Sense.AFTER):
                term.closing_bound = Sense.AFTER
            if term.closing_bound:
                return True
    cursor.index = start
    return False
