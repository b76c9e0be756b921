"""Choosing between the page and the data by `Accept`, with nothing but regular expressions.

That is all that nginx and Apache offer, so every server works from the same steps. Each step that
matches sets the score of one side, and the exact ranges come last so that they count over
wildcards. A score is the q-value in four digits, then a digit for how exactly the type was named.
The data is sent if its score is the higher; a client with no preference gets the page, which
embeds the data.
"""

import re
from typing import Literal, NamedTuple


class RewriteStep(NamedTuple):
    """A pattern of the Accept header, and the score that it gives the page or the data."""

    side: Literal["page", "data"]
    pattern: str  # without regard to case
    score: str  # `$1` stands for the decimals; `TRIM` then cuts it to length


_RANGES: tuple[tuple[Literal["page", "data"], str, int], ...] = (
    ("page", r"\*/\*", 0),
    ("page", r"text/\*", 1),
    ("page", "text/html", 2),
    ("data", r"\*/\*", 0),
    ("data", r"application/\*", 1),
    ("data", "application/json", 2),
    ("data", r"application/ld\+json", 2),
)
_PARAMETER = r"(?:\x22[^\x22]*\x22|[^,;\x22])*"

STEPS = tuple(
    RewriteStep(side, rf"(?:^|,)\s*{range}\s*{rest}", f"{weight}:{exactness}")
    for side, range, exactness in _RANGES
    for rest, weight in (
        (rf"(?:;{_PARAMETER})*?;\s*q=0?(?:\.|\b)(\d*)", "0$1000"),
        (rf"(?:;(?!\s*q=[0.]){_PARAMETER})*(?:,|$)", "1000"),
    )
)
UNNAMED = "0000:0"
TRIM = r"^(\d{4})\d*:(\d)"
# On the two trimmed scores as `DATA:PAGE`: the data's is not nought, and has the higher digit
# where the two first differ.
DATA_WINS = r"^(?!0000)(\d*)(?:{})".format(
    "|".join(rf"{digit}\d*:\1[0-{digit - 1}]" for digit in range(1, 10))
)


def prefers_data(accept: str) -> bool:
    """Tell whether an Accept header prefers JSON-LD to HTML."""
    scores = {"data": UNNAMED, "page": UNNAMED}
    for side, pattern, score in STEPS:
        found = re.search(pattern, accept, re.IGNORECASE)
        if found:
            scores[side] = score.replace("$1", "".join(found.groups()))
    trimmed = [re.sub(TRIM, r"\1\2", score) for score in scores.values()]
    return re.match(DATA_WINS, ":".join(trimmed)) is not None
