"""Fill in what the terms of a clause leave to each other: "1872–5", "5th–4th century BCE"."""

from itertools import pairwise

from predella.dates.faults import NotADate, short_bce_range
from predella.dates.prose.clauses import Clause
from predella.dates.prose.senses import Sense
from predella.dates.prose.terms import DateTerm, TimeUnit
from predella.problems import Fault

_COUNTED = (TimeUnit.CENTURY, TimeUnit.MILLENNIUM)
_MOST_CENTURIES = 40
# "1895–05" ends in 1905, but "1880–70" is a slip, not ninety years.
_LONGEST_ROLL_OVER = 25
# "1510/25" is a date. With more between them, as in "1905/87", it is an inventory number.
_LONGEST_SLASH = 30


def complete(clause: Clause) -> Fault | None:
    """Complete the terms in place. The fault is a doubt about how that was done."""
    pairs = list(pairwise(clause.terms))
    for left, right in reversed(pairs):
        _borrow_from_right(left, right)
    doubt = None
    for (left, right), joint in zip(pairs, clause.joints, strict=True):
        _borrow_from_left(left, right)
        if not _is_shortened(left, right):
            continue
        assert left.number is not None
        assert right.number is not None
        if left.era is not Sense.BCE:
            right.number = _lengthened(left.number, right, joint)
            right.digits = str(right.number)
        elif left.number > 999 and right.number < left.number % 100:
            doubt = short_bce_range(left.number, right.number)
    return doubt


def _borrow_from_right(left: DateTerm, right: DateTerm) -> None:
    if left.digits_date or (left.named_year and left.unit):
        return
    left.era = left.era or right.era
    small = left.number is not None and left.unit is None and not (left.month or left.season)
    if left.number is None:
        # "early to mid 1480s", "March–April 1901"
        if not (left.month or left.season):
            left.month, left.season = right.month, right.season
        elif right.unit or not (right.month or right.season):
            raise NotADate
        left.number, left.unit, left.digits = right.number, right.unit, right.digits
        left.ordinal = right.ordinal
    elif small and left.ordinal and right.parts and right.parts[0].counted:
        _borrow_part_or_unit(left, right)
    elif small and right.unit in _COUNTED and left.number <= _MOST_CENTURIES:
        left.unit = right.unit
    elif small and right.day and len(left.digits) <= 2:
        # "3–5 March 1901"
        left.day, left.month, left.ordinal = left.number, right.month, False
        left.number, left.digits = right.number, right.digits
    elif left.named_year and right.named_year and not left.era:
        left.era = Sense.CE if (right.number or 0) >= 100 else None


def _borrow_part_or_unit(left: DateTerm, right: DateTerm) -> None:
    """The "2nd" of "2nd–3rd quarter of the 16th century" or of "15th–1st half 16th century"."""
    assert left.number is not None
    part = right.parts[0]
    is_part = not left.parts and left.number < part.which
    is_unit = right.number is not None and abs(right.number - left.number) <= 2
    if is_part and is_unit:
        raise NotADate
    if is_part:
        left.parts, left.number = [part._replace(which=left.number)], right.number
        left.digits, left.ordinal = right.digits, right.ordinal
    left.unit = right.unit


def _borrow_from_left(left: DateTerm, right: DateTerm) -> None:
    if right.ordinal and right.unit is None and left.unit in _COUNTED:
        right.unit = left.unit  # "siglos XV–XVI"
    # Beside a decade, "1900s" is one too.
    for one, other in ((left, right), (right, left)):
        if one.unit is TimeUnit.HUNDRED and other.unit is TimeUnit.DECADE:
            one.unit = TimeUnit.DECADE
    if left.unit is TimeUnit.DECADE and right.unit is None and right.digits.endswith("0"):
        # "années 1920–1930" may end in either, so take the wider.
        right.unit = TimeUnit.DECADE if left.plural_leads else None
    if right.era or right.digits_date:
        return
    if left.era is Sense.CE or left.era_leads:
        right.era, right.era_leads = left.era, left.era_leads
    elif left.era is Sense.BCE:
        if left.unit == right.unit and (right.number or 0) < (left.number or 0):
            raise NotADate("give both ends their era: 500–400 BCE, or 27 BCE–14 CE")
        right.era = Sense.CE


def _is_shortened(left: DateTerm, right: DateTerm) -> bool:
    return (
        left.unit not in _COUNTED
        and right.unit not in _COUNTED
        and (left.era is Sense.BCE) == (right.era is Sense.BCE)
        and not (right.month or right.season or right.named_year)
        and 0 < len(right.digits) < len(left.digits)
        and len(left.digits) > 2
    )


def _lengthened(start: int, end: DateTerm, joint: Sense) -> int:
    assert end.number is not None
    if len(end.digits) > 2 or joint is Sense.COMMA:
        raise NotADate
    size: int = 10 ** len(end.digits)
    year = start - start % size + end.number
    if year < start and size == 100 and year + size - start <= _LONGEST_ROLL_OVER:
        year += size
    if year < start and (size == 10 or start < 1000 or not end.number or joint is not Sense.TO):
        raise NotADate("write both years in full: 1859/1861")
    if joint is Sense.SLASH and year - start > _LONGEST_SLASH:
        raise NotADate
    return year
