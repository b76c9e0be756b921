"""What is wrong with the content, and where."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Literal, NamedTuple, TypeVar

Severity = Literal["error", "warning"]


class Header(str):
    """A column's name. It knows its file, since a record may have rows in several."""

    file: str

    def __new__(cls, name: str, file: str = "") -> "Header":
        header = super().__new__(cls, name)
        header.file = file
        return header


class Fault(NamedTuple):
    """Something wrong with a value, found by code that does not know where the value stands.

    An error would publish wrong or broken data. A warning is something kept as text, repaired
    or left out. `message` says what is wrong and `hint` what to do, both for a registrar.
    """

    severity: Severity
    code: str
    message: str
    hint: str

    def at(
        self, file: str, line: int = 1, field: str | None = None, record: str | None = None
    ) -> "Problem":
        """Return this fault as a problem at a place in the content."""
        if type(field) is Header:
            file, field = field.file or file, str(field)
        return Problem(self.severity, self.code, file, line, record, field, self.message, self.hint)


class Problem(NamedTuple):
    """A fault with its place: `file` is relative to the project, `field` is the author's key."""

    severity: Severity
    code: str
    file: str
    line: int
    record: str | None
    field: str | None
    message: str
    hint: str


class Unreadable(Exception):
    """Raised where a fault makes the rest of a file impossible to read."""

    def __init__(self, code: str, message: str, hint: str, line: int = 1) -> None:
        super().__init__(code, message, hint, line)
        self.fault = error(code, message, hint)
        self.line = line


class PluginFailure(Exception):
    """A plugin's code raised an exception. This ends the run, with `problem` as its message."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


class Refused(Exception):
    """Raised where a command cannot be carried out as it was given."""


def error(code: str, message: str, hint: str) -> Fault:
    """Return a fault that stops its record from being published."""
    return Fault("error", code, message, hint)


def warning(code: str, message: str, hint: str) -> Fault:
    """Return a fault that does not stop publishing."""
    return Fault("warning", code, message, hint)


_Found = TypeVar("_Found", Fault, Problem)


def as_value_left_out(problem: _Found) -> _Found:
    """Return an error as the warning that it is in an imported record. A warning stays as it is."""
    if problem.severity != "error":
        return problem
    message = f"{problem.message}; the record is published without this"
    hint = "correct it in the system that it came from, and export again"
    return problem._replace(severity="warning", code="value-left-out", message=message, hint=hint)


def has_errors(problems: Iterable[Problem]) -> bool:
    """Tell whether any of the problems is an error."""
    return any(problem.severity == "error" for problem in problems)


def quoted(text: str, limit: int = 60) -> str:
    """Return an author's text as it stands in a message: on one line, and not too long."""
    line = " ".join(text.split())
    return f'"{line}"' if len(line) <= limit else f'"{line[: limit - 1]}…"'


def an(noun: str) -> str:
    """Return a noun with "a" or "an" before it."""
    return f"{'an' if noun[:1] in 'AEIOaeio' else 'a'} {noun}"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """Return the known word that a misspelt one may have meant, if any is close."""
    matches = get_close_matches(word.lower(), list(known), 1, cutoff)
    return matches[0] if matches else None
