"""Finds the timeline's periods: millennia, cut into centuries and decades where objects crowd."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from predella.dates.display import show_year

_CROWD = 0.15  # of all dated objects, above which a period is cut into ten
_FEW = 6


class TimelinePeriod(NamedTuple):
    """Holds one period of the timeline, with the objects that belong to it."""

    first: int
    last: int
    objects: int  # whose date overlaps it, as search counts them
    members: Sequence[int]  # the positions of those whose date has its middle here

    @property
    def label(self) -> str:
        """Its years as a heading."""
        if self.last <= 0:
            return f"{show_year(self.first).removesuffix(' BCE')}–{show_year(self.last)}"
        return f"{self.first}–{show_year(self.last)}"


def _around(year: int, length: int) -> tuple[int, int]:
    """Return the first and last year of the period of this length that a year is in.

    Years are ISO's, where 0 is 1 BCE; periods BCE are round in the years that people say.
    """
    if year > 0:
        return max(year // length * length, 1), year // length * length + length - 1
    last = -(-year // length * length)
    return last - length + 1, last


def periods_of(years: Sequence[tuple[int, int]]) -> list[TimelinePeriod]:
    """Return the periods for objects with these first and last years, the earliest first."""
    firsts, lasts = (sorted(span[end] for span in years) for end in (0, 1))
    middles = [(first + last) // 2 for first, last in years]

    def is_vague(members: Sequence[int], length: int) -> bool:
        """What is dated to a century does not belong in its middle decade."""
        return 2 * sum(years[n][1] - years[n][0] >= length // 2 for n in members) > len(members)

    def cut(members: Sequence[int], length: int) -> Iterator[TimelinePeriod]:
        groups: dict[tuple[int, int], list[int]] = {}
        for member in members:
            groups.setdefault(_around(middles[member], length), []).append(member)
        for (first, last), inside in sorted(groups.items()):
            is_crowded = len(inside) > max(_FEW, _CROWD * len(years))
            is_recent = first > -3000 and length > 100
            if length > 10 and (is_recent or (is_crowded and not is_vague(inside, length))):
                yield from cut(inside, length // 10)
            else:
                overlapping = bisect_right(firsts, last) - bisect_left(lasts, first)
                yield TimelinePeriod(first, last, overlapping, inside)

    return list(cut(range(len(years)), 1000))
