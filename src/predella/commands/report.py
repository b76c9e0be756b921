"""`predella report`."""

import json
import sys
import textwrap
from collections import Counter
from pathlib import Path
from typing import Any

from predella import pipeline
from predella.commands import link_report, table_readings
from predella.pipeline import BuildOptions
from predella.problems import Problem, reporting
from predella.problems.importance import importance_of, is_harmless
from predella.problems.reporting import counted, printable
from predella.write.edm.verdicts import Verdict

_FIELDS = (
    "title", "identifier", "description", "types", "makers", "date", "made_in", "materials",
    "techniques", "medium", "dimensions", "subjects", "collections", "credit", "provenance",
    "media",
)  # fmt: skip
_CHANGES_SHOWN = 5
_TIERS_SHOWN = 5
_PROBLEMS_SHOWN = 5
_WIDTH = 100


def run(root: Path, format: str, europeana: bool = False, each_object: bool = False) -> int:
    """Print how complete a project's records are, and return the exit status."""
    outcome, verdicts = pipeline.assess(root, BuildOptions(skip_invalid=True))
    if verdicts is None:
        sys.stderr.write(table_readings.as_text(outcome.tables))
        sys.stderr.write(reporting.as_text(outcome.problems, root))
        return 1
    objects = [verdict for path, verdict in verdicts.items() if not path.startswith("set/")]
    report = _report(objects)
    report["links"] = link_report.as_data(outcome.names)
    if format == "json":
        report["tables"] = table_readings.as_data(outcome.tables)
        print(json.dumps(report, indent=1), flush=True)
    else:
        has_profile = outcome.project is not None and "europeana" in outcome.project.profiles
        # The summaries come last, so that they are what stays on the screen.
        lines = _each_object(report["objects"]) if each_object else []
        lines += _completeness(report) + link_report.as_lines(report["links"])
        if europeana or each_object or has_profile:
            lines += _europeana(report)
        lines += _problems(outcome.problems)
        print(table_readings.as_text(outcome.tables) + "\n".join(lines), flush=True)
    if outcome.skipped:
        left = counted(len(outcome.skipped), "record")
        print(f"Left out {left} with errors: see `predella check`.", file=sys.stderr)
    if outcome.unusable_files:
        files = counted(len(outcome.unusable_files), "file")
        print(f"{files} cannot be used at all: see `predella check`.", file=sys.stderr)
    return 0


def _report(verdicts: list[Verdict]) -> dict[str, Any]:
    filled = Counter(key for verdict in verdicts for key in set(verdict.keys))
    changes: Counter[str] = Counter()
    for verdict in verdicts:
        needed = ", and ".join(f"{problem.field}: {problem.hint}" for problem in verdict.problems)
        changes.update(verdict.grade.advice if verdict.grade else [needed])
    return {
        "total": len(verdicts),
        "fields": {key: filled[key] for key in _FIELDS},
        "objects": [
            {
                "id": verdict.id,
                "metadata_tier": verdict.grade and verdict.grade.metadata,
                "content_tier": verdict.grade and verdict.grade.content,
                "highest_content_tier": verdict.grade and verdict.grade.highest_content,
                "refused": [problem.message.partition(": ")[2] for problem in verdict.problems],
            }
            for verdict in verdicts
        ],
        "changes": [{"change": c, "objects": n} for c, n in changes.most_common(_CHANGES_SHOWN)],
    }


def _tiers(one: dict[str, Any]) -> str:
    if one["refused"]:
        return "refused: " + "; ".join(one["refused"])
    content = one["content_tier"]
    shown = f"up to {one['highest_content_tier']}" if content is None else content
    return f"metadata tier {one['metadata_tier']}, content tier {shown}"


def _each_object(objects: list[dict[str, Any]]) -> list[str]:
    width = min(max((len(one["id"]) for one in objects), default=0), 30)
    rows = (printable(f"  {one['id']:<{width}}  {_tiers(one)}") for one in objects)
    return ["Each object in Europeana", *rows, ""]


def _completeness(report: dict[str, Any]) -> list[str]:
    """List how many objects fill each field, two fields to a line."""
    total = report["total"]
    cells = [
        f"  {key:<12}{count:>9,} {count * 100 // (total or 1):>4}%"
        for key, count in report["fields"].items()
    ]
    half = (len(cells) + 1) // 2
    rows = ("      ".join(cells[row::half]) for row in range(half))
    return [f"Completeness of {counted(total, 'object')}", *rows]


def _europeana(report: dict[str, Any]) -> list[str]:
    tiers = Counter(map(_tiers, report["objects"])).most_common()
    lines = ["", "Europeana tiers (--objects lists each object's)"]
    for tier, number in tiers[:_TIERS_SHOWN]:
        lines += _counted_line(number, tier, most_lines=1)
    if len(tiers) > _TIERS_SHOWN:
        lines += _counted_line(sum(number for _, number in tiers[_TIERS_SHOWN:]), "others", 1)
    if report["changes"]:
        lines += ["", "Changes that would admit or raise the most objects"]
    for change in report["changes"]:
        lines += _counted_line(change["objects"], change["change"], most_lines=2)
    return lines


def _problems(problems: list[Problem]) -> list[str]:
    """Count the problems, and give an example of each of the weightiest kinds."""
    if not problems:
        return ["", "No problems."]
    lines = ["", f"Problems: {reporting.tally(problems)} (`predella check` shows them)"]
    weighty = [problem for problem in problems if not is_harmless(problem)]
    weighty.sort(key=lambda problem: (problem.severity, importance_of(problem)))
    kinds: dict[tuple[str, str], list[Problem]] = {}
    for problem in weighty:
        kinds.setdefault((problem.severity, problem.code), []).append(problem)
    for alike in list(kinds.values())[:_PROBLEMS_SHOWN]:
        first = alike[0]
        parts = (first.severity, first.field, first.message)
        lines += _counted_line(len(alike), ": ".join(filter(None, parts)), most_lines=1)
    return lines


def _counted_line(number: int, text: str, most_lines: int) -> list[str]:
    return textwrap.wrap(
        printable(text),
        _WIDTH,
        initial_indent=f"{number:>9,}  ",
        subsequent_indent=" " * 11,
        max_lines=most_lines,
        placeholder=" …",
    )
