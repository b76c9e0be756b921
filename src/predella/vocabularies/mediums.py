"""The materials and techniques that a medium such as "Oil on canvas" names."""

import re
from functools import lru_cache

from predella.patterns import lazy_pattern

# Only these part one from the next. "Wood or bone" and "imitation of marble" stay whole, and so
# match no term.
_BETWEEN = lazy_pattern(
    r"""[,;:/()\[\]\n+&]|\.(?:\s|$)|\s(?:
      (?:(?:mounted|laid\ down|laid|printed|pasted)\ )?on|onto|and|with|over|in
    | op|en|met|auf|und|mit|über|sur|et|avec|sobre|y|con
    )\s""",
    re.IGNORECASE | re.VERBOSE,
)
_LEADING = lazy_pattern(
    r"(?:and|with|on|in|a|an|the|(?:traces|touches|remains) of) +", re.IGNORECASE
)
# After one of these, nothing in the clause is known to be in the object.
_DOUBT = lazy_pattern(
    r"""\?|\b(?:possibly|probably|perhaps|or|no|not|without|formerly|originally|once|lost|missing
    |removed|imitat\w*|simulat\w*|resembl\w*|faux|from|mogelijk|waarschijnlijk|zonder|vermutlich
    |wohl|oder|ohne|ou|sans|probablement|peut-être|sin|posiblemente|probablemente)\b""",
    re.IGNORECASE | re.VERBOSE,
)
_CLAUSE = lazy_pattern(r"[;\n]|,(?![^()]*\))")
_BEFORE_DOUBT = lazy_pattern(r"\s*[(\[]\s*\?\s*[)\]]")
_MOST_WORDS = 5
_LONGEST_MEDIUM = 1000


@lru_cache(maxsize=16384)
def parts_of(medium: str) -> tuple[str, ...]:
    """Return the parts that a medium states without doubt, each once and in lower case."""
    parts: list[str] = []
    for clause in _CLAUSE.split(_BEFORE_DOUBT.sub("?", medium[:_LONGEST_MEDIUM])):
        for part in _BETWEEN.split(" ".join(clause.split())):
            if _DOUBT.search(part):
                break
            part = part.strip(" .-–")
            while found := _LEADING.match(part):
                part = part[found.end() :]
            if len(part) > 1 and len(part.split()) <= _MOST_WORDS and part[0].isalpha():
                parts.append(part.lower())
    return tuple(dict.fromkeys(parts))
