"""Read one date from the several cells that a table may give it."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.dates import faults
from predella.dates.display import show_date, show_span
from predella.dates.instants import year_of
from predella.dates.model import DateOptions, DateReading, DateSpan
from predella.dates.reading import is_zero, read_date, read_years
from predella.dates.spellings import ROMAN_MONTHS
from predella.patterns import lazy_pattern
from predella.problems import Fault

_WHOLE = lazy_pattern(r"([+-]?\d{1,9})(?:\.0+)?", re.ASCII)
_ONLY_FIGURES = lazy_pattern(r"[\d\s./–-]+", re.ASCII)
_NO_QUALIFIER = frozenset(
    "= - exact exactly certain known none precies genau exakt exacte exacto exacta".split()  # noqa: SIM905
)
# A qualifier is understood by what it does to this year.
_PROBE = "1555"
# In years: how far a museum's bounds may lie from the text without contradicting it.
_EXACT_SLACK, _CIRCA_SLACK, _WIDER_SLACK = 1, 10, 10


class DateParts(NamedTuple):
    """The cells of one date, each empty if it is not given."""

    text: str = ""
    start: str = ""
    end: str = ""
    year: str = ""
    month: str = ""
    day: str = ""
    qualifier: str = ""


class JoinedDate(NamedTuple):
    """What the cells of one date come to."""

    span: DateSpan | None
    words: str  # to show where there is no text; empty if the span says it all
    prefix: str  # the qualifier, to show before the text
    faults: tuple[tuple[str, Fault], ...]  # each with the name of its part


@lru_cache(maxsize=16_384)
def read_parts(parts: DateParts, options: DateOptions) -> JoinedDate:
    """Return the span of a date that is given as text, as bounds, as numbers, or as several."""
    numbers, slip = _from_numbers(parts)
    if parts.text:
        words, worded, source = parts.text, read_date(parts.text, options), "text"
    else:
        words, worded, source = numbers, read_date(numbers, options), "year"
    if parts.text and numbers:
        worded = _text_or_numbers(parts.text, worded, read_date(numbers, options))

    start, end = parts.start, parts.end
    qualifier = "" if parts.qualifier.casefold() in _NO_QUALIFIER else parts.qualifier
    if qualifier and not words:  # "before" with one bound is about that year
        start, end = start or end, end or start
    bounds = read_years(start, end, options)
    if not words and not bounds.span and not (is_zero(start) and is_zero(end)):
        words = "–".join(dict.fromkeys(filter(None, (start, end))))

    prefix, unknown = "", None
    if qualifier and words:
        worded, prefix, unknown = _qualified(qualifier, words, worded, options)
    elif qualifier and bounds.span:
        words = show_span(bounds.span.begin, bounds.span.end)
        bounds, prefix, unknown = _qualified(qualifier, words, bounds, options)

    span, bounds_fault = _choose(words, worded.span, bounds)
    found = [("start" if parts.start else "end", bounds_fault), ("qualifier", unknown), slip]
    if not bounds.span or span is worded.span:
        found.append((source, worded.fault))
    if span and unknown:
        span = span._replace(uncertain=True)
    return JoinedDate(span, words, prefix, tuple((key, fault) for key, fault in found if fault))


def _from_numbers(parts: DateParts) -> tuple[str, tuple[str, Fault | None]]:
    """Join year, month and day as EDTF, as far as they can be read, and say what was not."""
    year, month, day = ("" if is_zero(cell) else cell for cell in parts[3:6])
    whole = _WHOLE.fullmatch(year)
    text = year
    if whole:
        text = f"{int(whole[1]):05d}" if int(whole[1]) < 0 else f"{int(whole[1]):04d}"
    can_go_on = bool(whole)
    for key, cell, number in (("month", month, _month(month)), ("day", day, _number(day, 31))):
        if cell and not (can_go_on and number):
            return text, (key, faults.part_left_out(key, cell))
        can_go_on = can_go_on and bool(number)
        text += f"-{number:02d}" if can_go_on else ""
    return text, ("year", None)


def _number(cell: str, highest: int) -> int | None:
    whole = _WHOLE.fullmatch(cell.removesuffix("."))
    return int(whole[1]) if whole and 1 <= int(whole[1]) <= highest else None


def _month(cell: str) -> int | None:
    name = cell.casefold().removesuffix(".")
    if name in ROMAN_MONTHS:
        return ROMAN_MONTHS.index(name) + 1
    if not name.isalpha():
        return _number(cell, 12)
    span = read_date(f"{name} {_PROBE}").span
    if span and span.begin and span.end and span.begin[:7] == span.end[:7]:
        return int(span.begin[5:7])
    return None


def _text_or_numbers(text: str, worded: DateReading, numbers: DateReading) -> DateReading:
    """Prefer the text, unless it is unread or ambiguous and the numbers are not."""
    if not numbers.span:
        return worded
    if not worded.span:
        return numbers
    if _contradicts(text, worded.span, numbers.span):
        return DateReading(worded.span, faults.contradiction(text, numbers.span))
    is_finer = (numbers.span.begin or "")[:7] == (numbers.span.end or "")[:7]
    return numbers if worded.fault and is_finer else worded


def _qualified(
    qualifier: str, words: str, reading: DateReading, options: DateOptions
) -> tuple[DateReading, str, Fault | None]:
    """Apply a qualifier. Return the new reading, the word to show, and a fault if it is unknown."""
    span = reading.span
    if not span and not reading.fault:
        return reading, "", None  # "undated" cannot be qualified
    effect = read_date(f"{qualifier} {_PROBE}").span
    if not effect:
        return reading, qualifier, faults.unknown_qualifier(qualifier)
    if not span:
        return reading, qualifier, None
    plain = read_date(_PROBE).span
    assert plain
    if effect.begin not in (None, plain.begin) or effect.end not in (None, plain.end):
        # "early" and "spring" narrow the date, which only the grammar can do.
        together = read_date(f"{qualifier} {show_date(words)}", options)
        return (together if together.span else reading), qualifier, None
    changed = DateSpan(
        span.begin if effect.begin else None,
        span.end if effect.end else None,
        span.approximate or effect.approximate,
        span.uncertain or effect.uncertain,
    )
    if changed == span and effect != plain:
        return reading, "", None  # the text says so itself
    if not changed.begin and not changed.end:
        return DateReading(None, faults.unread(f"{qualifier} {words}")), qualifier, None
    if effect.approximate and options.circa_years:
        changed = read_date(f"{qualifier} {show_date(words)}", options).span or changed
    # A word of doubt, such as "approximate" or "?", is put in the page's own form.
    is_doubt = bool(effect.begin and effect.end and (effect.approximate or effect.uncertain))
    return DateReading(changed, reading.fault), "" if is_doubt else qualifier, None


def _choose(words: str, worded: DateSpan | None, reading: DateReading) -> DateReading:
    """Take the museum's bounds, unless they contradict the words that the page shows."""
    bounds, fault = reading
    if not worded:
        return reading
    if not bounds:
        if fault and fault.severity == "error":
            message = f"{fault.message}; the date's text was used instead"
            fault = fault._replace(severity="warning", message=message)
        return DateReading(worded, fault)
    if _contradicts(words, worded, bounds):
        return DateReading(worded, faults.contradiction(words, bounds))
    if worded.begin and worded.end and not (bounds.begin and bounds.end):
        return DateReading(worded, fault)  # an empty cell does not make "1929" open-ended
    if not (worded.begin and worded.end) and len(set(_years(bounds))) == 1:
        return DateReading(worded, fault)  # nor is "before 1897" the year 1897
    approximate = worded.approximate or bounds.approximate
    uncertain = worded.uncertain or bounds.uncertain
    return DateReading(bounds._replace(approximate=approximate, uncertain=uncertain), fault)


def _years(span: DateSpan) -> list[int]:
    return [year_of(instant) for instant in (span.begin, span.end) if instant]


def _contradicts(words: str, worded: DateSpan, bounds: DateSpan) -> bool:
    slack = _CIRCA_SLACK if worded.approximate or worded.uncertain else _EXACT_SLACK
    for end, begin in ((worded.end, bounds.begin), (bounds.end, worded.begin)):
        if end and begin and year_of(begin) - year_of(end) > slack:
            # The bounds may be those of a later event that the text names.
            named = re.findall(r"\d+", words)
            return not any(str(abs(year)) in named for year in _years(bounds))
    # Bounds far around an exact date are those of something else, such as its maker's life.
    inner, outer = _years(worded), _years(bounds)
    if len(inner) == len(outer) == 2 and _ONLY_FIGURES.fullmatch(words):
        return (outer[1] - outer[0]) - (inner[1] - inner[0]) > _WIDER_SLACK
    return False
