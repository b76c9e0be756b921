"""The Extended Date/Time Format (ISO 8601-2), levels 0 and 1."""

import re
from typing import Literal, NamedTuple

from predella.dates.gregorian import Day, exists, month_end, season_days
from predella.dates.instants import in_utc
from predella.dates.model import Period
from predella.patterns import lazy_pattern

Precision = Literal["years", "year", "season", "month", "day"]

_SPRING = 21
_OPEN_ENDS = ("", "..")
_DATE = lazy_pattern(
    r"""(?: Y(?P<long>-?[1-9]\d{4,14})
          | (?P<masked>-?\d(?:\d\dX|\dXX|XXX))
          | (?!-0000)(?P<year>-?\d{4}) (?:-XX(?:-XX)? | -(?P<month>\d\d) (?:-XX|-(?P<day>\d\d))?)?
        )(?P<mark>[?~%]?)""",
    re.VERBOSE | re.ASCII,
)
_DATE_AND_TIME = lazy_pattern(
    r"(?!-0000)-?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:Z|[+-]\d\d(?::\d\d)?)?", re.ASCII
)


class EdtfDate(NamedTuple):
    """One date of EDTF, as the first and the last day that it may mean."""

    first: Day
    last: Day
    precision: Precision
    approximate: bool
    uncertain: bool


class Edtf(NamedTuple):
    """An interval, where None is an open or unknown end. A single date is both its ends."""

    start: EdtfDate | None
    end: EdtfDate | None

    def period(self) -> Period:
        """Return the days from its start to its end. An open side is None."""
        start, end = self
        return Period(
            start.first if start else None,
            end.last if end else None,
            circa_first=bool(start and start.approximate),
            circa_last=bool(end and end.approximate),
            uncertain=bool((start and start.uncertain) or (end and end.uncertain)),
        )


def parse_edtf(text: str) -> Edtf | None:
    """A date or an interval, possibly reversed; None if it is not EDTF or does not exist.

    This takes a little more than level 1, where the meaning is plain: `185X?`, `185X/186X`.
    """
    before, slash, after = text.partition("/")
    start = _parse_date(before)
    if not slash:
        return Edtf(start, start) if start else None
    end = _parse_date(after)
    if (start or end) and (start or before in _OPEN_ENDS) and (end or after in _OPEN_ENDS):
        return Edtf(start, end)
    return None


def is_edtf(text: str) -> bool:
    """Whether the text is EDTF of level 0 or 1, on days that exist and in the right order."""
    if _DATE_AND_TIME.fullmatch(text):
        return in_utc(text) is not None
    parsed = parse_edtf(text)
    if parsed is None:
        return False
    if "X" in text or "Y" in text:
        # Level 1 has these only by themselves, and leaves at most two digits of a year out.
        return "/" not in text and text[-1] not in "?~%" and "XXX" not in text
    return not (parsed.start and parsed.end and parsed.end.last < parsed.start.first)


def _parse_date(text: str) -> EdtfDate | None:
    match = _DATE.fullmatch(text)
    days = _days(match) if match else None
    if match is None or days is None:
        return None
    return EdtfDate(*days, match["mark"] in ("~", "%"), match["mark"] in ("?", "%"))


def _days(match: re.Match[str]) -> tuple[Day, Day, Precision] | None:
    if masked := match["masked"]:
        low, high = sorted(int(masked.replace("X", digit)) for digit in "09")
        return (low, 1, 1), (high, 12, 31), "years"
    year = int(match["year"] or match["long"])
    if not match["month"]:
        return (year, 1, 1), (year, 12, 31), "year"
    month = int(match["month"])
    if match["day"]:
        day = (year, month, int(match["day"]))
        return (day, day, "day") if exists(*day) else None
    if 1 <= month <= 12:
        return (year, month, 1), month_end(year, month), "month"
    if 0 <= month - _SPRING <= 3 and "X" not in match.string:
        return *season_days(year, month - _SPRING), "season"
    return None


def years_not_season(text: str) -> tuple[int, int] | None:
    """The two years of `1820-21`, which EDTF calls spring 1820 and a registrar calls a range.

    Where no range can be meant (`1850-22`), the season stands.
    """
    match = _DATE.fullmatch(text)
    if match and match["month"] and len(text.rstrip("?~%")) == len("1820-21"):
        year, code = int(match["year"]), int(match["month"])
        if 0 <= code - _SPRING <= 3 and year % 100 < code:
            return year, year - year % 100 + code
    return None
