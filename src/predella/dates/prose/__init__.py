"""Dates as people write them."""

import re

from predella.dates.faults import NotADate
from predella.dates.model import DateOrder, Period
from predella.problems import Fault

_YEARS = re.compile(r"(ca?\. ?)?([0-9]{3,4})(?:[-–]([0-9]{3,4}))?( B\.?C\.?E?\.?)?")


def read_prose(text: str, order: DateOrder | None) -> tuple[Period | None, Fault | None]:
    match = _YEARS.fullmatch(text)
    if match is None:
        raise NotADate
    first, last = int(match[2]), int(match[3] or match[2])
    if match[4]:
        first, last = 1 - first, 1 - last
    return Period((first, 1, 1), (last, 12, 31), bool(match[1]), bool(match[1])), None
