"""Which years in the columns for a maker's birth and death are not those.

Collection systems fill these columns for searching: "active ca. 1600" gets 1575 and 1625, and
"born 1950" gets 1950 and 2050.
"""

from functools import lru_cache

from predella.dates import read_date, year_of
from predella.makers.lives import SHORTEST_CAREER, read_biography
from predella.read.fields.maker_profiles import bare_year

_BIRTH, _DEATH = "birth_date", "death_date"


@lru_cache(maxsize=16_384)
def doubtful_years(
    birth: str, death: str, biography: str, stray_biographies: tuple[str, ...], is_group: bool
) -> tuple[str, ...]:
    """Return the keys to leave out. One of the stray biographies may be this maker's."""
    years = {_BIRTH: bare_year(birth), _DEATH: bare_year(death)}
    given = {key: year for key, year in years.items() if year is not None}
    length = given[_DEATH] - given[_BIRTH] if len(given) == 2 and all(given.values()) else None
    is_made_up = length is not None and (
        length == 100
        or (length == 99 and given[_BIRTH] % 100 in (0, 1))
        or 0 <= length < (1 if is_group else SHORTEST_CAREER)
    )
    life = read_biography(biography)
    if life.has_dates:
        told = {_BIRTH: life.birth, _DEATH: life.death}
        # A biography that gives only a birth may be older than the death.
        is_later_death = life.birth and not life.death and not is_made_up
        return tuple(
            key
            for key, year in given.items()
            if (
                _says_better(told[key], year)
                if told[key]
                else not (key == _DEATH and is_later_death)
            )
        )
    strays = [read_biography(line) for line in stray_biographies]
    if any(one.has_dates and not (one.birth.isdigit() and one.death.isdigit()) for one in strays):
        sure = {_BIRTH: [one.birth for one in strays], _DEATH: [one.death for one in strays]}
        return tuple(key for key, year in given.items() if str(year) not in sure[key])
    return tuple(given) if is_made_up else ()


def _says_better(words: str, year: int) -> bool:
    """Tell whether a biography's words are to be shown in place of a column's year."""
    span = read_date(words).span
    if not span:
        return False
    if span.approximate or span.uncertain or not (span.begin and span.end):
        return True
    # Exports write 480 B.C. as -480, which is one year off.
    return year_of(span.begin) - (year < 0) <= year <= year_of(span.end)
