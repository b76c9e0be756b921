"""Tell from a column of dates whether the day or the month comes first."""

import re
from collections.abc import Iterable

from predella.dates.gregorian import exists
from predella.dates.model import DateOrder

_IN_DIGITS = re.compile(r"(?<![\d.])(\d\d?)([-/]|\. ?)(\d\d?)\2(1\d{3}|20\d\d)(?!\d)", re.ASCII)


def date_order_of(texts: Iterable[str]) -> DateOrder | None:
    """Return the order that some of these dates prove, or None if none does or two disagree."""
    proven: set[DateOrder] = set()
    for text in texts:
        for first, _, second, year in _IN_DIGITS.findall(text):
            is_day_first = exists(int(year), int(second), int(first))
            is_month_first = exists(int(year), int(first), int(second))
            if is_day_first != is_month_first:
                proven.add("day-first" if is_day_first else "month-first")
    return proven.pop() if len(proven) == 1 else None
