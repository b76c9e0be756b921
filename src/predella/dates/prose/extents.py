"""The first and last day of one completed term."""

from predella.dates.faults import NotADate, WrongDate, impossible_day
from predella.dates.gregorian import Day, days_in_month, exists, month_end, season_days
from predella.dates.model import LAST_YEAR
from predella.dates.prose.senses import Sense
from predella.dates.prose.terms import DateTerm, PeriodPart, TimeUnit

_YEARS_IN = {
    TimeUnit.DECADE: 10,
    TimeUnit.HUNDRED: 100,
    TimeUnit.CENTURY: 100,
    TimeUnit.MILLENNIUM: 1000,
}
_LAST_REPUBLICAN_YEAR = 14  # "an 6" is more often 1797 than 6 CE
_EARLIEST_YEAR = -(10**10)
_WINTER = 4


def days_of(term: DateTerm) -> tuple[Day, Day]:
    """Return the first and the last day that a term covers."""
    first, last = _years(term)
    if first != last:
        first, last = _narrow(first, last, term.parts)
        return (first, 1, 1), (last, 12, 31)
    year = first
    if term.season == _WINTER:
        # "Winter 1850" is said of either end of the year.
        return (year, 1, 1), month_end(year + 1, 2)
    if term.season:
        return season_days(year, term.season - 1)
    if term.month is None:
        if term.parts and year % 100 == 0:
            raise NotADate("say whether a year or a century is meant: early 20th century")
        first, last = _narrow(1, 12, term.parts)
        return (year, first, 1), month_end(year, last)
    if term.day is None:
        first, last = _narrow(1, days_in_month(year, term.month), term.parts)
        return (year, term.month, first), (year, term.month, last)
    day = (year, term.month, term.day)
    if not exists(*day):
        raise WrongDate(impossible_day(*day))
    return day, day


def _narrow(first: int, last: int, parts: list[PeriodPart]) -> tuple[int, int]:
    """Parts apply from the inside out, and round outwards where they do not divide evenly."""
    for which, of, _ in reversed(parts):
        size = last - first + 1
        first, last = first + size * (which - 1) // of, first - (-size * which // of) - 1
    return first, last


def _years(term: DateTerm) -> tuple[int, int]:
    number = term.number
    if number is None or (term.ordinal and term.unit is None):
        raise NotADate
    if term.unit is TimeUnit.YEAR:
        if term.era or number < _EARLIEST_YEAR:
            raise NotADate
        return number, number
    size = _YEARS_IN[term.unit] if term.unit else 1
    if term.unit in (TimeUnit.CENTURY, TimeUnit.MILLENNIUM):
        if term.unit is TimeUnit.MILLENNIUM and not term.era:
            raise NotADate("say which era is meant: 3rd millennium BCE")
        low = (number - 1) * size + 1
    else:
        _check_year(term, number)
        low = number
    high = low + size - 1
    if term.era is Sense.BCE and 0 < low < -_EARLIEST_YEAR:
        return 1 - high, 1 - low
    if not 0 < low <= LAST_YEAR:
        raise NotADate
    return low, high


def _check_year(term: DateTerm, number: int) -> None:
    if term.era:
        return
    if number < 100 and not (term.named_year and number > _LAST_REPUBLICAN_YEAR):
        raise NotADate("write the year in full (1979), or give its era (79 CE)")
    # 02142 and 1.200 are not how anyone writes a year without an era.
    if term.digits not in (str(number), f"{number:04d}"):
        raise NotADate
