"""A line of biography, such as "French, Paris 1840–1926 Giverny", read for what it surely says."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.makers.nationalities import is_nationality
from predella.makers.words import folded, word_set
from predella.patterns import lazy_pattern

LONGEST_LIFE = 115
SHORTEST_CAREER = 15  # a shorter run of years is no maker's whole life
_LONGEST_LINE = 300

_ABOUT = (
    r"(?:ca?\.|ca\b|circa|about|approx\.|um|vers|v\.|hacia|h\.|omstreeks|rond|probably|possibly"
    r"|before|after|by|voor|vóór|na|vor|nach|avant|après|antes de|después de)"
)
_BC = r"(?:B\.? ?C\.?(?: ?E\.?)?|v\. ?Chr\.?|av\. ?J\.?-?C\.?|a\. ?C\.?)"
_ERA = rf"(?: ?(?:{_BC}|A\.?D\.?|C\.?E\.?)(?!\w))"
_BEFORE_YEAR = rf"(?:(?<!\w){_ABOUT} ?)?(?:A\.?D\.? ?)?(?<![\d/])"
_AFTER_YEAR = rf"(?:(?:/| or )\d{{1,4}})?(?![\w/]|['’]s){_ERA}?(?: ?\(\?\)|\?)?"
_YEAR = rf"{_BEFORE_YEAR}(?:\d{{3,4}}|\d\d?(?={_ERA})){_AFTER_YEAR}"
_BORN = (
    r"(?:(?<!\w)(?:born|b\.|geb\.|geboren|née?(?= )|nacid[oa]|n\.|founded|established|est\.|estab\."
    r"|opgericht|gegründet|gegr\.|fondée?|fundad[oa])|\*)"
)
_DIED = (
    r"(?:(?<!\w)(?:died|d\.|gest\.|gestorben|gestorven|overleden|overl\.|morte?(?= )|décédée?"
    r"|muert[oa]|fallecid[oa]|m\.|closed|dissolved)|†)"
)
_ACTIVE = (
    r"(?<!\w)(?:active|act\.|fl\.|fl(?= )|flourished|floruit|documented|recorded|working|worked"
    r"|master|reigned|r\.|werkzaam|actief|tätig|aktiv|nachweisbar|erwähnt|actif|activ[oa]"
    r"|documentad[oa])(?!\w(?<!\.\w))"
)
_IN = r"(?:(?:in|at|te|en|à|a|im) )?"
_DASH = r" ?[-–—‒−] ?"
_PLACE_WORDS = r"[^\d();–—]{0,60}?"

_RANGE = lazy_pattern(
    rf"(?P<birth>{_YEAR}|\?){_DASH}(?:{_DIED} ?)?"
    rf"(?P<death>{_BEFORE_YEAR}\d{{1,4}}{_AFTER_YEAR})",
    re.I,
)
# "Leiden 1606 - Amsterdam 1669", and "1606 Leiden - 1669 Amsterdam".
_RANGE_OVER_PLACE = lazy_pattern(
    rf"(?P<birth>{_YEAR})(?: [^\d();]{{1,40}}? [-–—] | ?[-–—] ?[^\d();]{{1,40}}? )"
    rf"(?P<death>{_YEAR})",
    re.I,
)
_OPEN_END = lazy_pattern(rf"({_YEAR}){_DASH}(?:$|[?),.;]|present|heden|heute|today)", re.I)
_OPEN_START = lazy_pattern(rf"(?:^|[,(] ?)[-–—] ?({_YEAR})", re.I)
_BIRTH = lazy_pattern(rf"{_BORN} ?{_IN}({_PLACE_WORDS})[ ,.]*{_IN}({_YEAR})", re.I)
_DEATH = lazy_pattern(rf"{_DIED} ?{_IN}({_PLACE_WORDS})[ ,.]*{_IN}({_YEAR})", re.I)
_BIRTH_PLACE = lazy_pattern(r"\b[Bb]orn (?:in )?([^\d(),;–—]+?)[ .]*(?:$|[\d(),;]| ca?\.)")
_ACTIVITY = lazy_pattern(rf"\({_ACTIVE}[^()]*\)|{_ACTIVE}.*?(?={_BORN}|{_DIED}|;|$)", re.I)
_BAPTISM = lazy_pattern(r"\b(?:bapti[sz]ed|bapt\.|gedoopt|getauft|baptisée?|bautizad[oa])", re.I)
_FIRM = lazy_pattern(
    r"\b(?:founded|established|est\.|estab\.|opgericht|gegründet|gegr\.|fondée?|fundad[oa])", re.I
)
_STILL_GOING = lazy_pattern(rf"\b1[0-8]\d\d{_DASH}(?:present|today|heden|heute)")
_CENTURY = lazy_pattern(
    r"\b(\d\d?)(?:st|nd|rd|th|e|de|ste|\.)?[ -]?(?:century|cent\b|eeuw|Jahrhundert|Jh\b|siècle)"
    r"|\b[XVI]+(?:e|ème) siècle|\bsiglo [XVI]+",
    re.I,
)
_STARTS_LIFE = lazy_pattern(
    rf"{_BORN}|{_DIED}|{_ACTIVE}|{_BAPTISM.pattern}|[-–—?]* ?{_BEFORE_YEAR}\d"
    r"|(?:early|mid|late)[ -]\d",
    re.I,
)
_MONTH = (
    r"(?:jan|feb|fév|ene|ma[ar]|mär|apr|avr|abr|ma[iy]|mei|ju[nli]|aug|aoû|ago|sep|o[ck]t|nov"
    r"|d[eéi][cz])[a-zéû]*\.?"
)
# The day and the month of a full date, which would pass for a short year.
_DAY = lazy_pattern(
    r"(?<=\d{4})-\d\d-\d\d(?!\d)|(?<!\d)\d\d?([./-])\d\d?\1(?=\d{4})"
    rf"|(?<!\d)\d\d?\.? {_MONTH},? (?=\d{{4}})|\b{_MONTH} \d\d?, (?=\d{{4}})",
    re.I,
)
_MINUS = lazy_pattern(r"(?:^|[,(] ?)-\d+ ?[-–]")
_NUMBER = lazy_pattern(r"\d+")
_FULL_YEAR = lazy_pattern(r"(?<!\d)\d{3,4}(?!\d)")
_IS_BC = lazy_pattern(_BC + r"(?!\w)", re.I)
_IN_PLACE_NAMES = word_set(
    "de del della di da la le les sur en am an der den im upon on of the d l"
)


class Biography(NamedTuple):
    """The facts in a line of biography. Dates are texts that `read_date` reads."""

    birth: str = ""
    death: str = ""
    birth_place: str = ""
    death_place: str = ""
    nationalities: tuple[str, ...] = ()
    active: tuple[int, int] | None = None  # other years that it names, the first and the last
    is_of_group: bool = False
    has_dates: bool = False  # of any kind


def is_biography(text: str) -> bool:
    """Tell whether a part of a maker's cell is about their life, and no part of their name."""
    if len(text) > _LONGEST_LINE or len(_BIRTH.findall(text)) > 1:
        return False
    if _nationalities(text)[0] or _CENTURY.match(text):
        return True
    if not _NUMBER.search(text):
        return bool(re.match(r"(?:born|active) [A-Zi]", text))
    return bool(_STARTS_LIFE.match(text) and (_FULL_YEAR.search(text) or _CENTURY.search(text)))


def says_active(text: str) -> bool:
    """Tell whether a text starts with a word for a career, as in "fl. 1803"."""
    return _ACTIVITY.match(text) is not None


def has_life_span(text: str) -> bool:
    """Tell whether a text holds two years that may be a birth and a death."""
    if len(_FULL_YEAR.findall(text)) > 2 and not is_biography(text):
        return False
    return bool(_RANGE.search(text) or _RANGE_OVER_PLACE.search(text))


def has_period(text: str) -> bool:
    """Tell whether a text holds a year, a decade or a century."""
    return bool(_FULL_YEAR.search(text) or _CENTURY.search(text))


@lru_cache(maxsize=16_384)
def read_biography(line: str) -> Biography:
    """Read a line of biography. Years of activity are never taken for a birth or a death."""
    if len(line) > _LONGEST_LINE:
        return Biography()
    text = re.sub(r"(?<=[-–])\?(\d{3,4})\b", r"\1?", _DAY.sub("", " ".join(line.split())))
    nationalities, rest = _nationalities(text)
    is_of_group = bool(_FIRM.search(text) or _STILL_GOING.search(text))
    life = _read_life(_ACTIVITY.sub("", rest).strip(" ,;"), is_of_group)
    country = _BIRTH_PLACE.search(text)
    if country and not life.birth_place:
        life = life._replace(birth_place=_place(country[1]))
    return life._replace(
        nationalities=nationalities,
        active=None if life.birth or life.death else _years_named(text),
        is_of_group=is_of_group,
        has_dates=has_period(text),
    )


def _nationalities(text: str) -> tuple[tuple[str, ...], str]:
    """Return the nationalities with which a text starts, and the rest of it."""
    found: list[str] = []
    while True:
        part = re.split(r"[,;(/]| and |(?= (?:born|active|b\.|ca?\.|\d))", text, maxsplit=1)[0]
        rest = text[len(part) :]
        if not is_nationality(part) or "?" in rest[:3]:
            return tuple(found), text
        found.append(part.strip(" ."))
        text = rest.removeprefix(" and ").lstrip(",;/ ")


def _read_life(text: str, is_of_group: bool) -> Biography:
    if len(_RANGE.findall(text)) > 1 or len(_BIRTH.findall(text)) > 1 or _MINUS.search(text):
        return Biography()  # the lives of several, or years that are not read here
    span = _RANGE.search(text)
    if span:
        return _read_range(span, text, is_of_group)
    born, died = _BIRTH.search(text), _DEATH.search(text)
    if born or died:
        return Biography(
            born[2] if born else "",
            died[2] if died else "",
            _place(born[1]) if born else "",
            _place(died[1]) if died else "",
        )
    span = _RANGE_OVER_PLACE.search(text)
    if span:
        return _read_range(span, text, is_of_group)._replace(birth_place="", death_place="")
    opening, closing = _OPEN_END.search(text), _OPEN_START.search(text)
    is_baptism = _BAPTISM.search(text)
    return Biography(
        opening[1] if opening and not is_baptism else "", closing[1] if closing else ""
    )


def _read_range(span: re.Match[str], text: str, is_of_group: bool) -> Biography:
    birth, death = span["birth"].removeprefix("?"), span["death"]
    before, after = text[: span.start()], text[span.end() :]
    if birth:
        birth, death = _in_full(birth, death)
        first, last = _year(birth), _year(death)
        is_century = first % 100 in (0, 1) and last - first in (99, 100)
        if is_century or last - first < (0 if is_of_group else SHORTEST_CAREER):
            return Biography()
    if _BAPTISM.search(before):
        birth, before = "", ""
    # A place that a comma parts from the years may be where they worked.
    birth_place = "" if before.rstrip().endswith(",") else before.rpartition("), ")[2]
    death_place = after if after[:1] == " " else ""
    return Biography(birth, death, _place(birth_place), _place(death_place))


def _in_full(birth: str, death: str) -> tuple[str, str]:
    """Give both ends of "1633–63" their century, and both of "480–420 B.C." their era."""
    era = _IS_BC.search(death)
    if era:
        return birth if _IS_BC.search(birth) else f"{birth} {era[0]}", death
    first, last = _NUMBER.findall(birth)[0], _NUMBER.findall(death)[0]
    if len(last) <= 2 < len(first) and not _IS_BC.search(birth):
        death = death.replace(last, first[: -len(last)] + last, 1)
    return birth, death


def _year(date: str) -> int:
    year = int(_NUMBER.findall(date)[0])
    return -year if _IS_BC.search(date) else year


def _place(text: str) -> str:
    """Return the text if it is nothing but the name of a place."""
    text = text.strip(" ,;")
    words = [word for word in re.split(r"[ ,'’]+", re.sub(r"['’]s\b", "", text)) if word]
    is_name = all(word[0].isupper() or folded(word) in _IN_PLACE_NAMES for word in words)
    if not words or not is_name or re.search(r"[\d?()/]", text) or not words[-1][0].isupper():
        return ""
    is_other = is_nationality(words[0]) or _STARTS_LIFE.match(text)
    return "" if is_other else re.sub(r"(?<=\w{3})\.$", "", text)


def _years_named(text: str) -> tuple[int, int] | None:
    if _IS_BC.search(text):
        return None
    years = [int(year) for year in _FULL_YEAR.findall(text)]
    for century in filter(None, _CENTURY.findall(text)):
        years += (int(century) * 100 - 100, int(century) * 100)
    return (min(years), max(years)) if years else None
