"""The period that a clause covers."""

from collections.abc import Sequence
from itertools import pairwise

from predella.dates.faults import NotADate, WrongDate, reversed_range
from predella.dates.gregorian import Day
from predella.dates.model import DateOrder, Period
from predella.dates.prose.clauses import Clause
from predella.dates.prose.digits import read_digits
from predella.dates.prose.ellipsis import complete
from predella.dates.prose.extents import days_of
from predella.dates.prose.senses import Sense
from predella.dates.prose.terms import DateTerm
from predella.problems import Fault


def period_of(clause: Clause, order: DateOrder | None) -> tuple[Period, Fault | None]:
    """Return the period that all the terms of a clause cover, and any fault."""
    doubt = complete(clause)
    ranges: list[list[tuple[DateTerm, Day, Day]]] = []
    for term, joint in zip(clause.terms, (Sense.OR, *clause.joints), strict=True):
        if term.digits_date:
            if term.parts or term.era is Sense.BCE:
                raise NotADate
            first, last, fault = read_digits(term.digits_date, order)
            doubt = doubt or fault
        else:
            first, last = days_of(term)
        if joint in (Sense.OR, Sense.COMMA):
            ranges.append([])
        ranges[-1].append((term, first, last))
    return covering([_range(terms) for terms in ranges]), doubt


def covering(periods: Sequence[Period]) -> Period:
    """The shortest period that holds all of these."""
    firsts = [period.first for period in periods if period.first]
    lasts = [period.last for period in periods if period.last]
    first = min(firsts) if len(firsts) == len(periods) else None
    last = max(lasts) if len(lasts) == len(periods) else None
    if first is None and last is None:
        raise NotADate
    return Period(
        first,
        last,
        circa_first=any(period.circa_first and period.first == first for period in periods),
        circa_last=any(period.circa_last and period.last == last for period in periods),
        uncertain=any(period.uncertain for period in periods),
    )


def _range(terms: list[tuple[DateTerm, Day, Day]]) -> Period:
    for (earlier, first, _), (later, _, last) in pairwise(terms):
        if last < first:
            # In "November–February 1901" it is the borrowed year that is wrong, not the order.
            borrowed = earlier.number == later.number and earlier.month != later.month
            if len(terms) > 2 or borrowed:
                raise NotADate
            raise WrongDate(reversed_range(first, last))
    (start, first, _), (end, _, last) = terms[0], terms[-1]
    open_start = Sense.BEFORE in (start.bound, end.closing_bound)
    open_end = (
        Sense.AFTER in (end.bound, end.closing_bound)
        or (start.bound is Sense.AFTER and end.bound is not Sense.BEFORE)
        or (start.bound is Sense.SINCE and start is end)
    )
    circa = start.circa or end.closing_circa
    return Period(
        None if open_start else first,
        None if open_end else last,
        circa_first=circa,
        circa_last=circa or end.circa,
        uncertain=any(term.uncertain for term, _, _ in terms),
    )
