"""The patterns with which a mapping cuts a cell. RE2 matches them in linear time."""

import re
from functools import lru_cache
from typing import Any

from predella.problems import Fault, error

_LONGEST_PATTERN = 1000
# RE2's own `\w` and `\s` know only ASCII, and names and places are full of other letters.
_IN_UNICODE = {r"\w": r"\p{L}\p{M}\p{N}_", r"\s": r"\s\p{Z}"}
_TOKEN = re.compile(r"\\.|\[\^?\]?|\]", re.DOTALL)
_HINT = (
    r"write a regular expression in single quotes, as in '^(.+), \d{4}$';"
    " looking ahead or behind and back references are not possible"
)


def fault_in(pattern: str, group: int) -> Fault | None:
    """Return what is wrong with a pattern, or with the number of the group to take from it."""
    import re2

    if len(pattern) > _LONGEST_PATTERN:
        return error("bad-pattern", "this pattern is too long", "cut the cell in several steps")
    try:
        groups = _compiled(pattern).groups
    except re2.error as failure:
        reason = failure.args[0]
        reason = reason.decode("utf-8", "replace") if isinstance(reason, bytes) else reason
        return error("bad-pattern", f"this pattern cannot be read: {reason}", _HINT)
    if not 0 <= group <= groups:
        message = f"the pattern has no group {group}"
        return error("bad-pattern", message, "count its pairs of brackets from 1")
    return None


def cut(cell: str, pattern: str, group: int) -> str:
    """Return a group of the pattern's first match: the first group if none is named, or all."""
    compiled = _compiled(pattern)
    found = compiled.search(cell)
    if not found:
        return ""
    text: str | None = found.group(group or min(compiled.groups, 1))
    return (text or "").strip()


def matches(cell: str, pattern: str) -> bool:
    """Tell whether the pattern is found in the cell, be it with an empty group."""
    return _compiled(pattern).search(cell) is not None


@lru_cache(maxsize=256)
def _compiled(pattern: str) -> Any:
    import re2

    options = re2.Options()
    options.log_errors = False
    return re2.compile(_for_all_scripts(pattern), options)


def _for_all_scripts(pattern: str) -> str:
    is_in_class = False

    def replaced(found: re.Match[str]) -> str:
        nonlocal is_in_class
        token = found[0]
        if token[0] != "\\":
            is_in_class = token[0] == "["
        elif token in _IN_UNICODE:
            return _IN_UNICODE[token] if is_in_class else f"[{_IN_UNICODE[token]}]"
        return token

    return _TOKEN.sub(replaced, pattern)
