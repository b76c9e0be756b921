"""From an author's text to a span: plain years first, then EDTF, then the grammar."""

import re
from functools import lru_cache

from predella.dates import faults
from predella.dates.edtf import parse_edtf, years_not_season
from predella.dates.gregorian import month_end
from predella.dates.instants import day_of, day_text, in_utc, instant_key
from predella.dates.midnight import without_midnight
from predella.dates.model import LAST_YEAR, DateOptions, DateReading, DateSpan, Period
from predella.dates.spellings import respelled, years_of_period
from predella.patterns import lazy_pattern
from predella.problems import Fault, quoted

_DEFAULTS = DateOptions()
_NO_DATE = DateReading(None, None)
_LONGEST_DATE = 300
# "1918-22" is surely a range. Further apart than this, the author may have meant EDTF's season.
_SURE_SHORT_RANGE = 10
# The commonest form outside EDTF, and not worth loading the grammar for.
_TWO_YEARS = lazy_pattern(r"(1\d{3}|20\d\d) ?[-–] ?(1\d{3}|20\d\d)", re.ASCII)
_DATE_AND_TIME = lazy_pattern(r"-?\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.Z+-]*", re.ASCII)
_MONTH_IN_UNKNOWN_YEAR = lazy_pattern(
    r"(?=\w{4}-)(?P<known>(?:1\d|20)\d?)[XU]{1,2}-(?:(?P<month>0[1-9]|1[0-2])|XX|UU)"
    r"(?:-(?:[0-3]\d|XX|UU))?(?P<mark>[?~%]?)",
    re.ASCII | re.IGNORECASE,
)
_SERIAL = lazy_pattern(r"[1-5]\d{4}", re.ASCII)
# 0001-01-01 at midnight is the lowest date of .NET, and stands for none.
_ZERO = lazy_pattern(r"(?:0+(?:[-./]0+){0,2}(?:[T ]00:00:00Z?)?|0001-01-01[T ]00:00:00Z?)?")
# Spreadsheets turn a column of years that has gaps into 1850.0.
_YEAR_CELL = lazy_pattern(r"(\+?\d{1,4}|-\d{1,9})(?:\.0+)?", re.ASCII)


@lru_cache(maxsize=16_384)
def read_date(text: str, options: DateOptions = _DEFAULTS) -> DateReading:
    """Read a date in EDTF or as people write it. No text makes this raise."""
    if text != "0000" and is_zero(text):
        return _NO_DATE
    text = without_midnight(text.strip())
    if len(text) == 4 and text.isascii() and text.isdigit() and text != "0000":
        if int(text) > LAST_YEAR:
            return DateReading(None, faults.future_year(int(text)))
        return DateReading(DateSpan(f"{text}-01-01T00:00:00Z", f"{text}-12-31T23:59:59Z"))
    if text == "9999-12-31":  # the highest date of most databases
        return DateReading(None, faults.future_year(9999))
    if len(text) > _LONGEST_DATE:
        return DateReading(None, faults.unread(text))
    if match := _TWO_YEARS.fullmatch(text):
        return _reading(Period((int(match[1]), 1, 1), (int(match[2]), 12, 31)), None, options)
    if edtf := parse_edtf(text):
        period, doubt = edtf.period(), None
        if years := years_not_season(text):
            period = period._replace(first=(years[0], 1, 1), last=(years[1], 12, 31))
            if years[1] - years[0] > _SURE_SHORT_RANGE:
                doubt = faults.years_or_season(text, *years)
        elif text == "0000":
            doubt = faults.unlikely_year(0)
        return _reading(period, doubt, options)
    if _DATE_AND_TIME.fullmatch(text):
        return _read_instant(text)
    if match := _MONTH_IN_UNKNOWN_YEAR.fullmatch(text):
        return _read_month_in_unknown_year(match, options)
    if _SERIAL.fullmatch(text):
        return DateReading(None, faults.serial_number(int(text)))
    return _read_words(text, options)


def _read_words(text: str, options: DateOptions) -> DateReading:
    """Read by the grammar. A fault quotes the author's text, not a respelling of it."""
    plain = respelled(text)
    edtf = parse_edtf(plain) if plain != text else None
    reading = _reading(edtf.period(), None, options) if edtf else _read_prose(plain, text, options)
    years = years_of_period(text) if reading.fault and not reading.span else None
    if years:
        of_period = _read_prose(years, text, options)
        return of_period if of_period.span else reading
    return reading


def _read_month_in_unknown_year(match: re.Match[str], options: DateOptions) -> DateReading:
    """Read `190X-11` as the time from the first November of that decade to the last."""
    first, last = (int(match["known"].ljust(4, digit)) for digit in "09")
    month = int(match["month"]) if match["month"] else None
    begin, end = (first, month or 1, 1), month_end(last, month or 12)
    circa, uncertain = match["mark"] in ("~", "%"), match["mark"] in ("?", "%")
    return _reading(Period(begin, end, circa, circa, uncertain), None, options)


@lru_cache(maxsize=16_384)
def read_years(start: str, end: str, options: DateOptions = _DEFAULTS) -> DateReading:
    """Read a table's start and end columns. An empty one leaves that end open."""
    if is_zero(end) and not start.strip().startswith("-"):
        end = ""
    if is_zero(start) and not _is_ancient(end):
        start = ""
    readings = _read_cell(start, options), _read_cell(end, options)
    found = [reading.fault for reading in readings if reading.fault]
    for fault in found:
        if fault.severity == "error":
            return DateReading(None, fault)
    doubt = found[0] if found else None
    opening, closing = readings[0].span, readings[1].span
    spans = [span for span in (opening, closing) if span]
    begin = opening.begin if opening else None
    finish = closing.end if closing else None
    if begin is None and finish is None:
        # "before 1850" as the only start says all there is to say.
        return DateReading(spans[0] if len(spans) == 1 else None, doubt)
    if begin and finish and instant_key(finish) < instant_key(begin):
        return DateReading(None, faults.reversed_range(day_of(begin), day_of(finish)))
    approximate = any(span.approximate for span in spans)
    uncertain = any(span.uncertain for span in spans)
    return DateReading(DateSpan(begin, finish, approximate, uncertain), doubt)


def is_zero(cell: str) -> bool:
    """Tell whether a cell is empty, or holds the 0 that databases write for no date."""
    return bool(_ZERO.fullmatch(cell.strip()))


def _is_ancient(end: str) -> bool:
    """Tell whether an end is so early that a start of 0 means the start of the era."""
    year = _YEAR_CELL.fullmatch(end.strip())
    return year is not None and 0 < int(year[1]) < 1000


def _read_cell(text: str, options: DateOptions) -> DateReading:
    # In a column of years, 79 is a year; in running text it might be 1979.
    if match := _YEAR_CELL.fullmatch(text.strip()):
        year = int(match[1])
        if year > LAST_YEAR:
            return DateReading(None, faults.future_year(year))
        return _reading(Period((year, 1, 1), (year, 12, 31)), None, options)
    return read_date(text, options)


def _read_instant(text: str) -> DateReading:
    if instant := in_utc(text):
        return DateReading(DateSpan(instant, instant))
    message = f"there is no such day or time as {quoted(text)}"
    return DateReading(None, faults.impossible(message, "write it like 1901-03-25T14:30:00"))


def _read_prose(text: str, as_typed: str, options: DateOptions) -> DateReading:
    # Imported late, so that a collection dated in EDTF never builds the word tables.
    from predella.dates.prose import read_prose

    try:
        period, doubt = read_prose(text, options.order)
    except faults.NotADate as refusal:
        return DateReading(None, faults.unread(as_typed, refusal.hint))
    except faults.WrongDate as wrong:
        return DateReading(None, wrong.fault)
    return _reading(period, doubt, options) if period else _NO_DATE


def _reading(period: Period, doubt: Fault | None, options: DateOptions) -> DateReading:
    first, last = period.first, period.last
    if first and last and last < first:
        return DateReading(None, faults.reversed_range(first, last))
    latest = last or first
    # Years of five digits are left alone: EDTF's "Y" in front shows that they are meant.
    if doubt is None and latest and LAST_YEAR < latest[0] <= 9999:
        doubt = faults.unlikely_year(latest[0])
    if options.circa_years > 0:
        if first and period.circa_first:
            first = (first[0] - options.circa_years, 1, 1)
        if last and period.circa_last:
            last = (last[0] + options.circa_years, 12, 31)
    span = DateSpan(
        f"{day_text(first)}T00:00:00Z" if first else None,
        f"{day_text(last)}T23:59:59Z" if last else None,
        period.circa_first or period.circa_last,
        period.uncertain,
    )
    return DateReading(span, doubt)
