"""Regular expressions that are compiled when they are first used.

Compiling all of them took nearly half of each start, and most runs need only a few.
"""

import re
from typing import Any, cast


class _LazyPattern:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self._flags = pattern, flags

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # as pickle and copy ask for
            raise AttributeError(name)
        value = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, value)  # so that later uses cost nothing more
        return value


def lazy_pattern(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Return what has the methods of `re.compile`'s result. The functions of `re` refuse it."""
    return cast(re.Pattern[str], _LazyPattern(pattern, flags))
