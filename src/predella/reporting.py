"""Problems as people, programs and GitHub read them."""

import json
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from predella.problems import Problem

_PLACES_SHOWN = 3
_ALIKE_SHOWN = 20  # errors of one kind, each in full, before the rest are counted
_WIDTH = 100
_TEXT_FILES = (
    ".yaml",
    ".yml",
    ".json",
    ".jsonld",
    ".jsonl",
    ".md",
    ".ttl",
    ".html",
    ".csv",
    ".tsv",
)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line))


def as_json(problems: Iterable[Problem]) -> str:
    return json.dumps({"problems": [problem._asdict() for problem in problems]}, indent=1) + "\n"


def as_github(problems: Iterable[Problem], prefix: str = "") -> str:
    """Workflow commands. `prefix` is the project's folder within the repository."""

    def escaped(text: str, signs: str = "%\r\n") -> str:
        return "".join(f"%{ord(sign):02X}" if sign in signs else sign for sign in text)

    lines = []
    # GitHub shows only the first few annotations, so errors go first.
    for problem in sorted(problems, key=lambda problem: problem.severity):
        file, title = (escaped(text, "%\r\n:,") for text in (prefix + problem.file, problem.code))
        message = escaped(f"{_subject(problem)}{problem.message}\n{problem.hint}")
        lines.append(
            f"::{problem.severity} file={file},line={problem.line},title={title}::{message}\n"
        )
    return "".join(lines)


def as_text(problems: Sequence[Problem], root: Path) -> str:
    """Warnings first, so that the errors are what stays on the screen."""
    _lines_of.cache_clear()
    kinds: dict[tuple[str, str, str | None], list[Problem]] = {}
    for problem in sorted(problems, key=lambda problem: problem.severity == "error"):
        kinds.setdefault((problem.severity, problem.code, problem.field), []).append(problem)
    return "".join(line + "\n" for alike in kinds.values() for line in _entries(alike, root))


def _entries(alike: list[Problem], root: Path) -> Iterator[str]:
    messages: dict[str, list[Problem]] = {}
    for problem in alike:
        messages.setdefault(problem.message, []).append(problem)
    groups = list(messages.values())
    shown = _ALIKE_SHOWN if alike[0].severity == "error" else _PLACES_SHOWN
    if len(groups) > shown:
        groups[shown - 1 :] = [[problem for group in groups[shown - 1 :] for problem in group]]
    for first, *others in groups:
        yield tame(f"{first.severity}: {first.file}:{first.line}: {_subject(first)}{first.message}")
        if source := _source_line(first, root):
            yield f"{first.line:>5} | {source}"
        yield tame(f"      = {first.hint}")
        if others:
            places = list(dict.fromkeys(f"{other.file}:{other.line}" for other in others))
            more = " … (`predella check --format json` lists all)" if places[_PLACES_SHOWN:] else ""
            yield tame(
                f"      + {len(others):,} more like it: {', '.join(places[:_PLACES_SHOWN])}{more}"
            )
        yield ""


def _subject(problem: Problem) -> str:
    return f"{problem.field}: " if problem.field else ""


def tame(text: str) -> str:
    """Content must not be able to steer a terminal, or to start a line in a workflow's log."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


@lru_cache(maxsize=4)
def _lines_of(path: Path) -> list[bytes]:
    try:
        return path.read_bytes().splitlines() if path.stat().st_size < 2**26 else []
    except OSError:
        return []


def _source_line(problem: Problem, root: Path) -> str:
    path = root / problem.file
    if not problem.file.lower().endswith(_TEXT_FILES) or not path.is_file():
        return ""
    lines = _lines_of(path) if path.resolve().is_relative_to(root.resolve()) else []
    line = lines[problem.line - 1] if 0 < problem.line <= len(lines) else b""
    if b"\0" in line or (problem.line == 1 and problem.code in ("unread-file", "too-large")):
        return ""
    text = tame(line[: 8 * _WIDTH].decode("utf-8-sig", "replace")).rstrip()
    text = text.lstrip() if text.startswith(" " * 12) else text
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def tally(problems: Sequence[Problem]) -> str:
    errors = sum(problem.severity == "error" for problem in problems)
    counts = ((errors, "error"), (len(problems) - errors, "warning"))
    return " and ".join(counted(*count) for count in counts if count[0]) or "no problems"
