"""Whether what two records say of a maker's life can be true of one person."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.dates import read_date, year_of
from predella.makers.lives import LONGEST_LIFE, read_biography
from predella.makers.profiles import Profile
from predella.project.urls import short_hash

_EXACT_TOLERANCE = 2  # years by which sources differ about one date
_ROUGH_TOLERANCE = 10  # the same, for a date with "circa"
_OPEN_END = 30  # years that "before 1677" or "after 1677" may cover
GENERATION = 15
SECONDS_A_YEAR = 365.2425 * 24 * 60 * 60
_AUTHORITY = re.compile(r"(ulan|wikidata|viaf|gnd|rkd)\W.*?([A-Z]?\d[\dX-]*)/?$")


class Years(NamedTuple):
    """The first and the last year that a date may mean."""

    first: int
    last: int
    is_rough: bool = False

    def distance(self, other: "Years") -> int:
        """Return the number of years between two ranges, or 0 if they overlap."""
        return max(self.first - other.last, other.first - self.last, 0)


class LifeDetails(NamedTuple):
    """The dates and authority ids that tell namesakes apart."""

    birth: Years | None = None
    death: Years | None = None
    active: Years | None = None
    ids: tuple[tuple[str, str], ...] = ()  # each an authority file, and the id in it

    @property
    def suffix(self) -> str:
        """What a namesake has after the name in their URL, such as `1632` or `d1677`."""
        for years, word in ((self.birth, ""), (self.death, "d"), (self.active, "fl")):
            if years:
                return f"{word}{years.first}" if years.first > 0 else f"{word}{1 - years.first}bc"
        return self.fingerprint

    @property
    def fingerprint(self) -> str:
        """A short hash that tells apart namesakes who would have the same suffix."""
        death = self.death.first if self.death else None
        return short_hash(repr((death, self.ids[:1])), 6)


@lru_cache(maxsize=16_384)
def years_of(date: str) -> Years | None:
    """Return the years of a life date. "After 1677" counts as the generation that follows."""
    span = read_date(date).span
    if not span or not (span.begin or span.end):
        return None
    first, last = year_of(span.begin or span.end or ""), year_of(span.end or span.begin or "")
    if not span.begin:
        return Years(first - _OPEN_END, last, True)
    if not span.end:
        return Years(first, last + _OPEN_END, True)
    return Years(first, last, span.approximate or span.uncertain)


def authority_id(uri: str) -> tuple[str, str] | None:
    """Return the authority file and the id in it, whichever of its addresses this is."""
    found = _AUTHORITY.search(uri)
    return (found[1], found[2]) if found else None


@lru_cache(maxsize=16_384)
def life_details_of(profile: Profile | None) -> LifeDetails:
    """Return the dates and the authority ids that a maker's profile gives."""
    if not profile:
        return LifeDetails()
    active = read_biography(profile.biography).active
    return LifeDetails(
        years_of(profile.birth),
        years_of(profile.death),
        Years(*active) if active else None,
        tuple(sorted(filter(None, map(authority_id, profile.same_as)))),
    )


def have_same_life(one: LifeDetails, other: LifeDetails) -> bool:
    """Tell whether both give a birth and a death, and agree on them."""
    pairs = ((one.birth, other.birth), (one.death, other.death))
    return all(a and b and not a.distance(b) for a, b in pairs)


def may_be_one(one: LifeDetails, other: LifeDetails, leeway: int = 0) -> bool:
    """Tell whether the two may be one person. `leeway` is in years."""
    if not set(one.ids).isdisjoint(other.ids):
        return True
    if not dict(one.ids).keys().isdisjoint(dict(other.ids)):
        return have_same_life(one, other)
    pairs = [(a, b) for a, b in ((one.birth, other.birth), (one.death, other.death)) if a and b]
    if any(not a.distance(b) for a, b in pairs):
        leeway = GENERATION  # one date is the same, so the other is more likely disputed
    for a, b in pairs:
        tolerance = _ROUGH_TOLERANCE if a.is_rough or b.is_rough else _EXACT_TOLERANCE
        if a.distance(b) > max(leeway, tolerance):
            return False
    first, second = _working_years(one), _working_years(other)
    if first and second and first.distance(second) > _ROUGH_TOLERANCE:
        return False
    return _lives_overlap(one, other)


def _working_years(details: LifeDetails) -> Years | None:
    """Return the years outside which someone cannot have been at work."""
    birth, death, active = details.birth, details.death, details.active
    if birth and death:
        return Years(birth.first, death.last)
    if birth:
        return Years(birth.first, birth.first + LONGEST_LIFE // 2 + 30)
    if death:
        return Years(death.first - LONGEST_LIFE // 2, death.last)
    return Years(active.first - 20, active.last + 20) if active else None


def _lives_overlap(one: LifeDetails, other: LifeDetails) -> bool:
    """Tell whether neither is born after the other has died."""
    pairs = ((one.birth, other.death), (other.birth, one.death))
    return all(birth.first < death.last for birth, death in pairs if birth and death)
