"""Respell the dates of databases and of particular trades in forms that the grammar knows."""

import re
from collections.abc import Callable

from predella.dates.display import MONTHS
from predella.patterns import lazy_pattern

ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")

_YEAR = r"(?:1\d{3}|20\d\d)"
_MONTH = r"(?:0[1-9]|1[0-2])"
_DAY = r"(?:0[1-9]|[12]\d|3[01])"
_ROMAN = f"(?a:{'|'.join(ROMAN_MONTHS)})"  # ASCII, as a dotless i would match too
_TIME = r"\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M)?(?:Z|[+-]\d\d:\d\d)?"


def _roman_month(found: re.Match[str]) -> str:
    month = MONTHS[ROMAN_MONTHS.index(found["month"].lower())]
    return f"{found['day'] or ''} {month} {found['year']}"


def _short_interval(found: re.Match[str]) -> str:
    start, end = found[1], found[2]
    is_in_order = len(end) < len(start) - len("1901") and end > start[-len(end) :]
    return f"{start}/{start[: -len(end)]}{end}" if is_in_order else found[0]


_RULES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    # Spreadsheets and databases: 1850.0, 19010325, 25/3/1901 14:30, Jun-1904, 1904-Jun-12, 6/1904
    (rf"^({_YEAR})\.0$", r"\1"),
    (rf"^({_YEAR})({_MONTH})({_DAY})$", r"\1-\2-\3"),
    (rf"(?<=\d)[T ]{_TIME}(?=/|$)", ""),
    (rf"^([^\W\d]{{3,9}})-({_YEAR})$", r"\1 \2"),
    (rf"^({_YEAR})-([^\W\d]{{3,9}})-(\d\d?)$", r"\3 \2 \1"),
    (rf"^([1-9])/({_YEAR})$", r"0\1/\2"),
    # Specimen labels and Darwin Core: 12.VI.1904, 2001-05-03/05
    (
        rf"(?<![\w.])(?:(?P<day>\d\d?)[-./ ] ?|^(?=\w+[./]\d))(?P<month>{_ROMAN})[-./ ] ?"
        rf"(?P<year>{_YEAR})(?!\d)",
        _roman_month,
    ),
    (rf"^({_YEAR}-{_MONTH}(?:-{_DAY})?)/((?:{_MONTH}-)?{_DAY})$", _short_interval),
    # Libraries: ©1923, 1923 [i.e. 1924], 1900 ff.
    (r"© ?(?=\d)", ""),
    (rf"^\[?{_YEAR},? \[?i\. ?e\.,? ({_YEAR})\]?\.?$", r"\1"),
    (rf"^({_YEAR}) ?ff\.?$", r"\1 or later"),
    # British shorthand: C19th, 19thC
    (r"\bC ?(\d\d?(?:st|nd|rd|th))\b(?! c)", r"\1 century"),
    (r"\b(\d\d?(?:st|nd|rd|th))C\b", r"\1 century"),
    # DOMUS: 1751=1800, 1660[ca]
    (r"^(\d{3,4}) ?= ?(\d{3,4})$", r"\1-\2"),
    (r"^(\d{3,4}) ?\[ca\.?\]$", r"ca. \1"),
    (r"^(\d{3,4})(?:\[ca\.?\])? ?= ?(\d{3,4})(?:\[ca\.?\])?$", r"ca. \1-\2"),
    # Joconde: "1850 entre;1860 et", "limite 19e siècle 20e siècle"
    (r"^(\d{3,4}) entre ?[;,] ?(\d{3,4}) et$", r"\1/\2"),
    (r"^limite (\d\d?e siècle) (\d\d?e siècle)$", r"fin \1 - début \2"),
)
_COMPILED = [(re.compile(pattern, re.IGNORECASE), change) for pattern, change in _RULES]

# Model-made, in the five languages.
_PERIOD_WORD = lazy_pattern(
    r"\b(?:period|p[eé]r[ií]od[eo]|dynast(?:y|ies?)|dinastía|era|ère|epoch|[eé]po(?:che|que|ca)"
    r"|kingdom|reign|règne|reinado|\w*zeit|\w*tijd)\b",
    re.IGNORECASE,
)
_NOT_OF_THE_PERIOD = lazy_pattern(
    r"\b(?:sty?i?j?le?|estilo|manner|copy|revival|after|before|pre|post|later|earlier|or|na|voor"
    r"|naar|nach|vor|oder|avant|après|ou|antes|después|o)\b|\?",
    re.IGNORECASE,
)
_NAME_AND_YEARS = lazy_pattern(
    r"([^()]+?) ?\(([^()]*\d[^()]*)\)(?:, ?(.*\d.*))?|([^\d(),]+), ?(.+)"
)


def respelled(text: str) -> str:
    """Return the text in a form that can be read, or unchanged if no rule applies."""
    for pattern, change in _COMPILED:
        text = pattern.sub(change, text)
    return text.strip()


def years_of_period(text: str) -> str | None:
    """Return the date beside a period's name, as in "Edo period (1615–1868), 18th century"."""
    found = _NAME_AND_YEARS.fullmatch(text)
    if not found:
        return None
    name = found[1] or found[4]
    if (
        not _PERIOD_WORD.search(name)
        or _NOT_OF_THE_PERIOD.search(name)
        or re.search(r"\d{3}", name)
    ):
        return None
    return found[3] or found[2] or found[5]
