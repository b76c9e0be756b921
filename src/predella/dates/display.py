"""Dates as English text for a visitor."""

from functools import lru_cache

from predella.dates.edtf import EdtfDate, is_edtf, parse_edtf, years_not_season
from predella.dates.gregorian import Day, month_end
from predella.dates.instants import day_of

MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_SEASON_FROM_MONTH = {3: "spring", 6: "summer", 9: "autumn", 12: "winter"}


@lru_cache(maxsize=4096)
def show_span(begin: str | None, end: str | None) -> str:
    """Two instants in the fewest words: `1927`, `500–401 BCE`, `1908 or earlier`."""
    first = day_of(begin) if begin else None
    last = day_of(end) if end else None
    if first and last:
        return _show_days(first, last)
    if first:
        return f"{show_first(first)} or later"
    return f"{show_last(last)} or earlier" if last else ""


@lru_cache(maxsize=4096)
def show_date(text: str) -> str:
    """EDTF's special syntax made readable. Any other text comes back unchanged."""
    bare = text.strip()
    parsed = parse_edtf(bare.partition("T")[0] if is_edtf(bare) else bare)
    if parsed is None or years_not_season(bare):
        return text
    start, end = parsed
    if start and end:
        if start == end:
            return _show_edtf(start)
        if end.last < start.first:
            return text
        if start.precision == end.precision == "year" and not any(m in bare for m in "?~%"):
            return _show_years(start.first[0], end.last[0])
        era = " CE" if start.first[0] <= 0 and end.first[0] >= 100 else ""
        return _join(_show_edtf(start), _show_edtf(end, era))
    if start:
        return f"{_show_edtf(start)} or later"
    return f"{_show_edtf(end)} or earlier" if end else text


def show_first(day: Day) -> str:
    """The longest unit that starts on this day."""
    if day[2] != 1:
        return _show_day(day)
    return show_year(day[0]) if day[1] == 1 else _show_month(day)


def show_last(day: Day) -> str:
    """The longest unit that ends on this day."""
    if day != month_end(day[0], day[1]):
        return _show_day(day)
    return show_year(day[0]) if day[1] == 12 else _show_month(day)


def show_year(year: int) -> str:
    """Return an astronomical year as people write it: 0 is 1 BCE."""
    if year <= 0:
        return f"{_number(1 - year)} BCE"
    # A bare "79" does not look like a year.
    return f"{year} CE" if year < 100 else _number(year)


def _number(number: int) -> str:
    return f"{number:,}" if number > 9999 else str(number)


def _show_month(day: Day) -> str:
    return f"{MONTHS[day[1] - 1]} {show_year(day[0])}"


def _show_day(day: Day) -> str:
    return f"{day[2]} {_show_month(day)}"


def _show_years(first: int, last: int) -> str:
    if first == last:
        return show_year(first)
    if first <= 0 and last <= 0:
        return f"{_number(1 - first)}–{show_year(last)}"
    if first <= 0:
        return f"{show_year(first)}–{_number(last)} CE"
    return f"{_number(first)}–{show_year(last)}"


def _show_days(first: Day, last: Day) -> str:
    if first == last:
        return _show_day(first)
    same_year, same_month = first[0] == last[0], first[:2] == last[:2]
    month = MONTHS[first[1] - 1]
    if first[2] == 1 and last == month_end(last[0], last[1]):
        if (first[1], last[1]) == (1, 12):
            return _show_years(first[0], last[0])
        if same_month:
            return _show_month(first)
        if same_year:
            return f"{month}–{_show_month(last)}"
        return _join(_show_month(first), _show_month(last))
    if same_month:
        return f"{first[2]}–{_show_day(last)}"
    return _join(f"{first[2]} {month}" if same_year else _show_day(first), _show_day(last))


def _join(start: str, end: str) -> str:
    return f"{start} – {end}" if " " in start + end else f"{start}–{end}"


def _show_edtf(date: EdtfDate, era: str = "") -> str:
    first, last = date.first[0], date.last[0]
    if date.precision == "day":
        text = _show_day(date.first)
    elif date.precision == "month":
        text = _show_month(date.first)
    elif date.precision == "season":
        text = f"{_SEASON_FROM_MONTH[date.first[1]]} {show_year(first)}"
    elif last - first == 9 and first > 0 and first % 100:
        text = f"{first}s"  # not for 180X or 18XX: "1800s" could be either
    else:
        text = _show_years(first, last)
    return f"{'c. ' if date.approximate else ''}{text}{era}{'?' if date.uncertain else ''}"
