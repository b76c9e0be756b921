"""Words dates in a page's language.

`predella.dates` words a date in a small, fixed English. Each of its phrases has a form in the
theme's translations, so a language is added without code. An author's own words never come here.
"""

import re
from types import SimpleNamespace

from predella.dates.display import MONTHS

_MONTH = "|".join(MONTHS)
_WORDS = re.compile(
    rf"(?P<days>\d+(?:–\d+)? )?(?P<month>{_MONTH})(?P<year> [\d,]+(?![\d,]| (?:{_MONTH})))?"
    r"|(?P<season>spring|summer|autumn|winter)|(?P<decade>\d+)s|(?P<word>BCE|CE|c\.)"
    r"|(?<=\d)(?P<comma>,)"
)
_OPEN = re.compile(r"(.*) or (later|earlier)")


def with_doubt(english: str, is_approximate: bool, is_uncertain: bool) -> str:
    """Return a date with "c." before it or a question mark after it, as its doubt asks."""
    if is_approximate:
        english = "c. " + english
    return english + "?" if is_uncertain else english


def localised(english: str, t: SimpleNamespace) -> str:
    """Translate a date that `predella.dates` has worded, with the theme's texts `t`."""

    def word(found: re.Match[str]) -> str:
        if found["month"]:
            text = getattr(t, "month_" + found["month"].lower())
            if found["days"]:
                text = t.date_day.replace("{day}", found["days"].strip()).replace("{month}", text)
            if found["year"]:
                text = t.date_year.replace("{year}", found["year"].strip()).replace("{month}", text)
            return str(text)
        if found["decade"]:
            return str(t.date_decade.replace("{year}", found["decade"]))
        key = found["season"] or (found["word"] or "").lower().replace("c.", "circa")
        return str(getattr(t, "date_" + key) if key else t.thousands)

    found = _OPEN.fullmatch(english)
    if found:
        return str(getattr(t, "date_" + found[2]).replace("{date}", localised(found[1], t)))
    return _WORDS.sub(word, english)
