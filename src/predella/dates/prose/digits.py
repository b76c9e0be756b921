"""Days and months written in digits alone: 1901-03-25, 25.3.1901, 03/1901."""

import re

from predella.dates.faults import NotADate, WrongDate, day_or_month, impossible_day
from predella.dates.gregorian import Day, exists, month_end
from predella.dates.model import LAST_YEAR, DateOrder
from predella.problems import Fault


def read_digits(text: str, order: DateOrder | None) -> tuple[Day, Day, Fault | None]:
    """Return the first and last day of a date in digits, such as 25/03/1901, and any fault."""
    fields = re.findall("[0-9]+", text)
    numbers = [int(field) for field in fields]
    year_leads = len(fields[0]) == 4
    year = numbers.pop(0 if year_leads else -1)
    if not 0 < year <= LAST_YEAR:
        raise NotADate
    whole_year = (year, 1, 1), (year, 12, 31)
    month, day = (*numbers, 0)[:2]
    if year_leads:
        # 1975.1.12 and 2005.45.20 are inventory numbers, not dates with mistakes in them.
        padded = all(len(field) > 1 for field in fields)
        if ("." in text and not padded) or (
            not exists(year, month or 1, day or 1) and not (padded and "-" in text)
        ):
            raise NotADate
    elif len(numbers) == 2:
        one, other = numbers
        if min(numbers) > 12 and max(numbers) > 31:
            raise NotADate
        if order is None and one != other and min(numbers) > 0 and max(numbers) <= 12:
            return *whole_year, day_or_month(one, other, year)
        month_first = one <= 12 and (other > 12 or other == 0 or order == "month-first")
        month, day = (one, other) if month_first and one else (other, one)
    # Databases write 00 for a month or day that is not known.
    if month == day == 0:
        return *whole_year, None
    if not exists(year, month, day or 1):
        raise WrongDate(impossible_day(year, month, day))
    if day == 0:
        return (year, month, 1), month_end(year, month), None
    return (year, month, day), (year, month, day), None
