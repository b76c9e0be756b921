"""Problems as people, programs and GitHub read them."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from predella.problems import Problem
from predella.problems.importance import Importance, importance_of, is_harmless

_PLACES_SHOWN = 3
_ERRORS_SHOWN = 20  # of one kind, each in full, before the rest are counted
_PRIVACY_WARNINGS_SHOWN = 20  # of one kind
_FEWEST_EXAMPLES, _MOST_EXAMPLES = 2, 5  # of any other kind of warning
_LONG_LIST = re.compile(r'(?P<shown>"[^"]*"(?:, "[^"]*"){19})(?P<more>(?:, "[^"]*"){2,})')
_CHECK_FIRST = "Check these first: they bear on what is public, or on what a page says"
_HEADINGS = {
    Importance.PRIVACY: _CHECK_FIRST,
    Importance.MEANING: _CHECK_FIRST,
    Importance.OMISSION: "Left out, or kept only as text",
    Importance.REPAIR: "Harmless repairs",
}
_WIDTH = 100
# No line of a table is shown: its other cells may be private, and a build's log may be public.
_QUOTED_FILES = (".yaml", ".yml", ".json", ".jsonld", ".jsonl", ".md", ".ttl", ".html")
# Nor is one of a collection system's export: JSON without any of these, or with a mapping.
_LINKED_ART_SIGNS = re.compile(
    rb'linked\.art\\?/ns|(?:cidoc-crm|erlangen-crm)\.org|"(?:_label|identified_by)"\s*:'
    rb'|(?:Human|Man)-?Made_?Object"'
)
# Omeka's items may cite the CRM as one of their vocabularies.
_OMEKA_SIGNS = re.compile(rb'"(?:o:id|element_texts)"\s*:')
_OF_A_WHOLE_FILE = ("unread-file", "too-large", "mass-removal", "no-objects")


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    """Return the problems by file and line, each once."""
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line))


def as_json(problems: Iterable[Problem], tables: Sequence[dict[str, object]] = ()) -> str:
    """Write every problem, and how each table was read, for a program."""
    document = {"problems": [problem._asdict() for problem in problems], "tables": tables}
    return json.dumps(document, indent=1) + "\n"


def as_github(problems: Iterable[Problem], prefix: str = "") -> str:
    """Write problems as GitHub's workflow commands, which annotate a pull request.

    `prefix` is the project's folder within the repository.
    """

    def escaped(text: str, signs: str = "%\r\n") -> str:
        return printable("".join(f"%{ord(sign):02X}" if sign in signs else sign for sign in text))

    lines = []
    # GitHub shows only the first few annotations, so errors go first, then what matters most.
    for problem in sorted(problems, key=lambda one: (one.severity, importance_of(one))):
        file, title = (escaped(text, "%\r\n:,") for text in (prefix + problem.file, problem.code))
        message = escaped(f"{_subject(problem)}{problem.message}\n{problem.hint}")
        lines.append(
            f"::{problem.severity} file={file},line={problem.line},title={title}::{message}\n"
        )
    return "".join(lines)


def as_text(problems: Sequence[Problem], root: Path, verbose: bool = False) -> str:
    """Write problems for a person: the weightiest warnings first, and the errors last.

    The errors are then what stays on the screen. Harmless repairs are only counted, and each
    kind of warning has a few examples, unless `verbose` asks for every different message.
    """
    _lines_of.cache_clear()
    errors = [problem for problem in problems if problem.severity == "error"]
    errors.sort(key=lambda problem: problem.code in _OF_A_WHOLE_FILE)
    warnings = [problem for problem in problems if problem.severity != "error"]
    sections: dict[str, list[Problem]] = {}
    for problem in sorted(warnings, key=importance_of):
        sections.setdefault(_HEADINGS[importance_of(problem)], []).append(problem)
    repairs = [] if verbose else sections.pop(_HEADINGS[Importance.REPAIR], [])

    lines: list[str] = []
    for heading, section in sections.items():
        lines += [f"{heading} ({len(section):,}):", ""]
        for alike in _grouped(section, lambda problem: problem.code):
            lines += _entries(alike, root, _examples_of(alike), verbose)
    if repairs:
        lines += [_count_of_repairs(repairs), ""]
    if errors and warnings:
        lines += [f"Errors to mend ({len(errors):,}):", ""]
    for alike in _grouped(errors, lambda problem: (problem.code, problem.field)):
        lines += _entries(alike, root, _ERRORS_SHOWN, verbose)
    return "".join(line + "\n" for line in lines)


def _grouped(problems: Iterable[Problem], key: Callable[[Problem], object]) -> list[list[Problem]]:
    groups: dict[object, list[Problem]] = {}
    for problem in problems:
        groups.setdefault(key(problem), []).append(problem)
    return list(groups.values())


def _examples_of(alike: Sequence[Problem]) -> int:
    """Return how many warnings of one kind are shown. Where meaning is at stake, one a column."""
    importance = importance_of(alike[0])
    if importance is Importance.PRIVACY:
        return _PRIVACY_WARNINGS_SHOWN
    fields = len({problem.field for problem in alike}) if importance is Importance.MEANING else 0
    return min(max(fields, _FEWEST_EXAMPLES), _MOST_EXAMPLES)


def _shortened(names: re.Match[str]) -> str:
    """Cut a list of quoted names that would fill the screen."""
    more = names["more"].count('"') // 2
    return f"{names['shown']} and {more:,} more (--verbose lists them)"


def _count_of_repairs(repairs: Sequence[Problem]) -> str:
    codes = [code for code, _ in Counter(problem.code for problem in repairs).most_common()]
    kinds = ", ".join(codes[:2]) + (", …" if len(codes) > 2 else "")
    return f"{counted(len(repairs), 'harmless repair')} ({kinds}): --verbose lists them."


def _entries(alike: list[Problem], root: Path, limit: int, verbose: bool) -> Iterator[str]:
    """Write an entry for each different message. The last that `limit` allows counts the rest."""
    groups = _grouped(alike, lambda problem: (problem.field, problem.message))
    if len(groups) > limit and not verbose:
        groups = _one_of_each_field_first(groups)
        groups[limit - 1 :] = [[problem for group in groups[limit - 1 :] for problem in group]]
    for first, *others in groups:
        message = first.message
        if first.code == "unmatched-media" and not verbose:
            message = _LONG_LIST.sub(_shortened, message)
        yield printable(f"{first.severity}: {first.file}:{first.line}: {_subject(first)}{message}")
        source = _source_line(first, root)
        if source:
            yield f"{first.line:>5} | {source}"
        yield printable(f"      = {first.hint}")
        if others:
            yield printable(_more_like(first, others))
        yield ""


def _one_of_each_field_first(groups: list[list[Problem]]) -> list[list[Problem]]:
    """Order the examples so that one column's many messages do not hide another column's few."""
    seen: Counter[str | None] = Counter()
    turns: list[tuple[int, int]] = []
    for group in groups:
        turns.append((seen[group[0].field], len(turns)))
        seen[group[0].field] += 1
    return [groups[position] for _, position in sorted(turns)]


def _more_like(first: Problem, others: Sequence[Problem]) -> str:
    places = list(dict.fromkeys((other.file, other.line) for other in others))
    shown = places[:_PLACES_SHOWN]
    if all(file == first.file for file, _ in shown):
        where = ("lines " if len(shown) > 1 else "line ") + ", ".join(
            str(line) for _, line in shown
        )
    else:
        if sum(len(file) for file, _ in shown) > _WIDTH:
            shown = shown[:1]
        where = ", ".join(f"{file}:{line}" for file, line in shown)
    more = " … (`predella check --format json` lists all)" if len(places) > len(shown) else ""
    return f"      + {len(others):,} more like it: {where}{more}"


def _subject(problem: Problem) -> str:
    return f"{problem.field}: " if problem.field else ""


def printable(text: str) -> str:
    """Replace each character that cannot be printed with a space.

    Content must not be able to steer a terminal, or to start a line in a workflow's log.
    """
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def has_signs_of_linked_art(data: bytes) -> bool:
    """Tell whether JSON is surely Linked Art or CIDOC CRM, and so no system's export."""
    return bool(_LINKED_ART_SIGNS.search(data)) and not _OMEKA_SIGNS.search(data)


@lru_cache(maxsize=4)
def _lines_of(path: Path) -> list[bytes]:
    try:
        data = path.read_bytes() if path.stat().st_size < 2**26 else b""
    except OSError:
        return []
    if "json" in path.suffix.lower():
        mappings = (path.with_name(f"{name}.map.yaml") for name in (path.stem, path.name))
        if not has_signs_of_linked_art(data) or any(map(Path.exists, mappings)):
            return []
    return data.splitlines()


def _source_line(problem: Problem, root: Path) -> str:
    path = root / problem.file
    if not problem.file.lower().endswith(_QUOTED_FILES) or not path.is_file():
        return ""
    lines = _lines_of(path) if path.resolve().is_relative_to(root.resolve()) else []
    line = lines[problem.line - 1] if 0 < problem.line <= len(lines) else b""
    if b"\0" in line or (problem.line == 1 and problem.code in _OF_A_WHOLE_FILE):
        return ""
    text = printable(line[: 8 * _WIDTH].decode("utf-8-sig", "replace")).rstrip()
    text = text.lstrip() if text.startswith(" " * 12) else text
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"


def counted(number: int, noun: str, plural: str = "") -> str:
    """Return a number with its noun, as in "1 error" or "2,000 errors"."""
    if number == 1:
        return f"1 {noun}"
    return f"{number:,} {plural or noun + 's'}"


def tally(problems: Sequence[Problem]) -> str:
    """Count the problems in words, as in "1 error, 2 warnings and 30 harmless repairs"."""
    errors = sum(problem.severity == "error" for problem in problems)
    repairs = sum(map(is_harmless, problems))
    warnings = len(problems) - errors - repairs
    counts = ((errors, "error"), (warnings, "warning"), (repairs, "harmless repair"))
    parts = [counted(number, noun) for number, noun in counts if number]
    if len(parts) == 3:
        parts[:2] = [", ".join(parts[:2])]
    return " and ".join(parts) or "no problems"
