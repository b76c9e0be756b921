"""What can be wrong with a date, in words for a registrar."""

from datetime import date, timedelta

from predella.dates.display import MONTHS, show_first, show_last, show_span, show_year
from predella.dates.gregorian import Day, days_in_month, month_end
from predella.dates.instants import day_text, year_text
from predella.dates.model import DateSpan
from predella.problems import Fault, error, quoted, warning

_EXAMPLES = "write it like 1850, c. 1850, 1850/1860, 1850-03-25, 19th century or 500 BCE"


class NotADate(Exception):
    """The grammar cannot read the text. The hint, if any, is better than the general one."""

    def __init__(self, hint: str = _EXAMPLES) -> None:
        super().__init__(hint)
        self.hint = hint


class WrongDate(Exception):
    """The text is plainly a date, and plainly cannot be right."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault


def unread(text: str, hint: str = _EXAMPLES) -> Fault:
    """Warn of a text that is not understood as a date."""
    message = f"{quoted(text)} could not be read as a date, so it is shown but not used for sorting"
    return warning("date-unread", message, hint)


def reversed_range(first: Day, last: Day) -> Fault:
    """Return the fault of a range that ends before it starts."""
    start, end = show_first(first), show_last(last)
    if first[1:] == (1, 1) and last[1:] == (12, 31):
        unit = "year"
        years = last[0], first[0]
        # Nobody who wrote "500 BCE" would know it again as -0499.
        mended = (
            "–".join(map(show_year, years)) if last[0] <= 0 else "/".join(map(year_text, years))
        )
    else:
        unit = "date"
        whole_months = first[2] == 1 and last == month_end(last[0], last[1])
        mended = "/".join(day_text(day)[: -3 if whole_months else None] for day in (last, first))
    message = f"the end ({end}) is before the start ({start})"
    return error("date-reversed", message, f"write the earlier {unit} first: {mended}")


def impossible_day(year: int, month: int, day: int) -> Fault:
    """Return the error for a month or a day that the calendar lacks."""
    if not 1 <= month <= 12:
        return impossible(f"there is no month {month}", "write year, month, day: 1901-03-25")
    name = f"{MONTHS[month - 1]} {show_year(year)}"
    return impossible(
        f"there is no day {day} in {name}, which has {days_in_month(year, month)} days",
        f"correct the day, or give only the month: {year_text(year)}-{month:02d}",
    )


def impossible(message: str, hint: str) -> Fault:
    """Return the error for a date that cannot be."""
    return error("date-impossible", message, hint)


def day_or_month(one: int, other: int, year: int) -> Fault:
    """Warn of two numbers of which either could be the month."""
    return warning(
        "date-ambiguous",
        f"this could be {one} {MONTHS[other - 1]} or {other} {MONTHS[one - 1]} {year}, "
        "so only the year is used",
        "set date_order to day-first or month-first in content/site.yaml, "
        f"or write year, month, day: {day_text((year, other, one))}",
    )


def years_or_season(text: str, first: int, last: int) -> Fault:
    """Warn of a range such as 1921-22, which EDTF reads as a season."""
    return warning(
        "date-ambiguous",
        f"{quoted(text)} was read as the years {first} to {last}, but it is also a season's code",
        f"write {first}/{last} for the years, or name the season: spring {first}",
    )


def short_bce_range(start: int, end: int) -> Fault:
    """Warn of a range before the common era whose end may be abbreviated."""
    full = start - start % 100 + end
    return warning(
        "date-ambiguous",
        f"the end was read as {end} BCE, but it could be short for {full} BCE",
        f"write {start}–{full} BCE, or {year_text(1 - start)}/{year_text(1 - end)} if it is not",
    )


def unlikely_year(year: int) -> Fault:
    """Warn of a year that looks like a placeholder."""
    return warning(
        "date-ambiguous",
        f"{year_text(year)} was read as a year, but looks like a placeholder or another number",
        "correct the year, or leave the date empty if it is not known",
    )


def future_year(year: int) -> Fault:
    """Say that a year is too late to be one. Spreadsheets count the days of 1905–1927 so."""
    hint = "correct the year, or leave the date empty if it is not known"
    if year != 9999:
        hint = f"correct the year; if a spreadsheet made it of a date, that was {_day_of(year)}"
    return warning("date-ambiguous", f"{year} is too late for a year, and was not used", hint)


def serial_number(number: int) -> Fault:
    """Warn of a number that a spreadsheet may have made of a date."""
    hint = f"if a spreadsheet made this number of a date, that was {_day_of(number)}; write it so"
    return unread(str(number), hint)


def _day_of(serial: int) -> str:
    return (date(1899, 12, 30) + timedelta(serial)).isoformat()


def contradiction(text: str, bounds: DateSpan) -> Fault:
    """Warn that a date's text and the years beside it disagree."""
    years = show_span(bounds.begin, bounds.end)
    return warning(
        "date-ambiguous",
        f"the years given beside {quoted(text)} ({years}) do not agree with it; the text was used",
        "correct one of them, or do not map the years if they are not those of this date",
    )


def part_left_out(part: str, cell: str) -> Fault:
    """Warn that a month or a day in a column of its own was not used."""
    whole = "a year" if part == "month" else "a year and a month"
    message = f"the {part} {quoted(cell)} was left out of the date"
    return warning("date-unread", message, f"give a {part} that exists, with {whole} beside it")


def unknown_qualifier(word: str) -> Fault:
    """Warn of a word before a date that is not known."""
    message = f"{quoted(word)} is not a known qualifier of a date; it is shown, and read as doubt"
    return warning("unknown-qualifier", message, "known are before, after, circa and probably")
