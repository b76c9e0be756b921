"""Instants as xsd:dateTime: write them, repair loose ones, and put them in order."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.dates.gregorian import Day, day_number, days_in_month, exists, next_day, previous_day

_SECONDS_A_DAY = 86_400
_WIDEST_OFFSET = 14 * 3600
_LOOSE = re.compile(
    r"""(?P<year>[+-]?\d{1,15})
        (?:-(?P<month>\d\d?)
          (?:-(?P<day>\d\d?)
            (?:[T ](?P<hour>\d\d):(?P<minute>\d\d)(?::(?P<second>\d\d)(?P<fraction>\.\d+)?)?)?
            [ ]?(?P<zone>Z|UTC|[+-]\d\d(?::?\d\d)?)?
        )?)?""",
    re.VERBOSE | re.ASCII | re.IGNORECASE,
)


class _Instant(NamedTuple):
    day: Day
    second: int
    fraction: str
    zone: str


def year_text(year: int) -> str:
    """Return a year with at least four digits, and its sign if it is negative."""
    return f"{year:05d}" if year < 0 else f"{year:04d}"


def day_text(day: Day) -> str:
    """Return a day in the form 1901-03-25."""
    return f"{year_text(day[0])}-{day[1]:02d}-{day[2]:02d}"


def read_bound(value: str | int, *, end: bool) -> str | None:
    """A loose bound of a time span as a valid xsd:dateTime with a zone, or None.

    A partial date is filled to its first second, or with `end` to its last.
    """
    if isinstance(value, int) and abs(value) >= 10**15:
        return None  # str() refuses the very longest numbers
    instant = _parse(str(value), end)
    return _write(instant) if instant else None


def in_utc(text: str) -> str | None:
    """A date and time moved to UTC and cut to the second, or None if there is no such time."""
    instant = _parse(text, False)
    if instant is None:
        return None
    days, second = divmod(instant.second - _offset(instant.zone), _SECONDS_A_DAY)
    day = instant.day
    if days:
        day = next_day(*day) if days > 0 else previous_day(*day)
    return _write(_Instant(day, second, "", "Z"))


def day_of(instant: str) -> Day:
    """The day as written, whatever the zone."""
    return _require(instant).day


def year_of(instant: str) -> int:
    """The year as written: -499 for 500 BCE."""
    return _require(instant).day[0]


def instant_key(instant: str) -> float:
    """Seconds since the start of 1970 in UTC, for ordering."""
    day, second, fraction, zone = _require(instant)
    return day_number(*day) * _SECONDS_A_DAY + second - _offset(zone) + float(fraction or 0)


def _require(text: str) -> _Instant:
    instant = _parse(text, False)
    if instant is None:
        raise ValueError(f"not an instant: {text!r}")
    return instant


@lru_cache(maxsize=8192)
def _parse(text: str, end: bool) -> _Instant | None:
    match = _LOOSE.fullmatch(text.strip().replace("−", "-"))
    if match is None:
        return None
    year = int(match["year"])
    if year > 9999 and not match["month"]:
        return None  # 19570301 is a packed date or an inventory number, not a year
    month = int(match["month"] or (12 if end else 1))
    if not 1 <= month <= 12:
        return None
    day = int(match["day"] or (days_in_month(year, month) if end else 1))
    second = _second_of_day(match, end)
    zone = _zone(match["zone"] or "Z")
    if second is None or zone is None or not exists(year, month, day):
        return None
    return _Instant((year, month, day), second, match["fraction"] or "", zone)


def _second_of_day(match: re.Match[str], end: bool) -> int | None:
    if not match["hour"]:
        return _SECONDS_A_DAY - 1 if end else 0
    hour, minute = int(match["hour"]), int(match["minute"])
    second = int(match["second"] or (59 if end and hour < 24 else 0))
    total = hour * 3600 + minute * 60 + second
    # XML Schema allows 24:00:00, and nothing later.
    if minute > 59 or second > 59 or total + float(match["fraction"] or 0) > _SECONDS_A_DAY:
        return None
    return total


def _zone(text: str) -> str | None:
    if text[0] not in "+-":
        return "Z"
    minutes = text[3:].lstrip(":") or "00"
    zone = f"{text[:3]}:{minutes}"
    return zone if int(minutes) < 60 and abs(_offset(zone)) <= _WIDEST_OFFSET else None


def _offset(zone: str) -> int:
    if zone == "Z":
        return 0
    seconds = int(zone[1:3]) * 3600 + int(zone[4:]) * 60
    return -seconds if zone[0] == "-" else seconds


def _write(instant: _Instant) -> str:
    minutes, second = divmod(instant.second, 60)
    time = f"{minutes // 60:02d}:{minutes % 60:02d}:{second:02d}"
    return f"{day_text(instant.day)}T{time}{instant.fraction}{instant.zone}"
