"""The proleptic Gregorian calendar for any year; `datetime` stops at the years 1 and 9999.

Years are numbered as in ISO 8601: 0 is 1 BCE, and -499 is 500 BCE.
"""

Day = tuple[int, int, int]

_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468


def days_in_month(year: int, month: int) -> int:
    """Return the length of a month, with leap years."""
    if month == 2 and year % 4 == 0 and (year % 100 != 0 or year % 400 == 0):
        return 29
    return _MONTH_LENGTHS[month - 1]


def exists(year: int, month: int, day: int) -> bool:
    """Tell whether the calendar has this day."""
    return 1 <= month <= 12 and 1 <= day <= days_in_month(year, month)


def month_end(year: int, month: int) -> Day:
    """Return the last day of a month."""
    return year, month, days_in_month(year, month)


def season_days(year: int, season: int) -> tuple[Day, Day]:
    """A northern season, from 0 (spring) to 3 (winter, which runs into the next year)."""
    month = 3 + 3 * season
    last = month_end(year + 1, 2) if month == 12 else month_end(year, month + 2)
    return (year, month, 1), last


def next_day(year: int, month: int, day: int) -> Day:
    """Return the day after this one."""
    if day < days_in_month(year, month):
        return year, month, day + 1
    return (year, month + 1, 1) if month < 12 else (year + 1, 1, 1)


def previous_day(year: int, month: int, day: int) -> Day:
    """Return the day before this one."""
    if day > 1:
        return year, month, day - 1
    return month_end(year, month - 1) if month > 1 else (year - 1, 12, 31)


def day_number(year: int, month: int, day: int) -> int:
    """Days since 1 January 1970."""
    # Counting from March puts the leap day last, where it shifts no other month.
    if month < 3:
        year, month = year - 1, month + 12
    leap_days = year // 4 - year // 100 + year // 400
    day_of_year = (153 * (month - 3) + 2) // 5 + day - 1
    return 365 * year + leap_days + day_of_year - _DAYS_FROM_MARCH_OF_YEAR_0_TO_1970
