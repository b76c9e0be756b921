"""Maps and lists as an author wrote them, with the line of each entry."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from predella.problems import Fault, Unreadable, error, quoted, warning

MAX_NESTING = 100  # levels of nesting


class SourceLocation(NamedTuple):
    """Where in a file a value stands."""

    line: int
    field: str | None = None


class Mapping(dict[str, Any]):
    """A dict that knows its own line and the line of each key."""

    __slots__ = ("headers", "line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}
        self.headers: dict[str, str] | None = None  # the column that gave each key, in a table

    def location_of(self, key: str, within: SourceLocation | None = None) -> SourceLocation:
        """Return where a key was written.

        A problem is reported under the record's own key, however deep it lies.
        """
        field = self.headers.get(key) if self.headers else None
        if not field and within:
            field = within.field
        return SourceLocation(self.lines.get(key, self.line), field or key)


class Items(list[Any]):
    """A list that knows the line of each item and, in a table, its column."""

    __slots__ = ("headers", "lines")

    def __init__(self) -> None:
        self.lines: list[int] = []
        self.headers: list[str] | None = None


class Number(str):
    """A JSON number as it was typed, so that `2006.10` can still become text."""

    __slots__ = ()


class Located(NamedTuple):
    """A reader's value, with the line and the path that it has in the source."""

    value: Any
    line: int
    path: str


class Tree(NamedTuple):
    """A parsed file's value, with the faults that did not stop the parser."""

    value: Any
    faults: list[tuple[Fault, SourceLocation]]


def each(raw: Any, location: SourceLocation) -> Iterator[tuple[Any, SourceLocation]]:
    """Yield each item of a list, but None, with its location. One value counts as a list."""
    if type(raw) is not Items:
        if raw is not None:
            yield raw, location
        return
    for index, item in enumerate(raw):
        if item is not None:
            field = raw.headers[index] if raw.headers else location.field
            yield item, SourceLocation(raw.lines[index], field)


def too_deep(line: int) -> Unreadable:
    """Return the error for a file that nests too deeply."""
    return Unreadable(
        "too-deep",
        f"this file nests more than {MAX_NESTING} levels deep",
        "look for brackets that are never closed, or split the record",
        line,
    )


def repeated_key(key: str, first_line: int) -> Fault:
    """Return the error for a key that one map has twice."""
    return error(
        "repeated-key",
        f"{quoted(key)} is given twice; the first is on line {first_line}",
        "keep one, or put both values in one list",
    )


# What HTML or XML cannot hold, and halves of characters, which nothing can.
UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
CONTROL_CHARACTER = warning(
    "control-character",
    "an invisible control character was replaced by a space",
    "retype the text here, or remove the character in the program that exported it",
)


def writable(
    text: str, location: SourceLocation, faults: list[tuple[Fault, SourceLocation]]
) -> str:
    """Replace the characters that HTML and XML cannot hold, and add a warning to `faults`."""
    if not UNWRITABLE.search(text):
        return text
    faults.append((CONTROL_CHARACTER, location))
    return UNWRITABLE.sub(" ", text)


def writable_file(text: str, faults: list[tuple[Fault, SourceLocation]]) -> str:
    """Do as `writable` for a whole file, with the warning at the first such character's line."""
    found = UNWRITABLE.search(text)
    if not found:
        return text
    return writable(text, SourceLocation(text.count("\n", 0, found.start()) + 1), faults)


def code_fence(code: str, line: int) -> Unreadable:
    """Return the error for a Markdown code fence that was pasted along with a record."""
    message = "``` marks an example in a chat or a manual, and is no part of the record"
    return Unreadable(code, message, "remove this line, and the one like it at the end", line)
