"""`predella report`."""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from predella import pipeline, reporting
from predella.pipeline import BuildOptions
from predella.pipeline.europeana import Verdict
from predella.reporting import counted, tame

_FIELDS = (
    "title", "identifier", "description", "types", "makers", "date", "made_in", "materials",
    "techniques", "medium", "dimensions", "subjects", "collections", "credit", "provenance",
    "media",
)  # fmt: skip
_CHANGES_SHOWN = 5


def run(root: Path, format: str) -> int:
    outcome, verdicts = pipeline.assess(root, BuildOptions(skip_invalid=True))
    if verdicts is None:
        sys.stderr.write(reporting.as_text(outcome.problems, root))
        return 1
    objects = [verdict for path, verdict in verdicts.items() if not path.startswith("set/")]
    report = _report(objects)
    print(
        json.dumps(report, indent=1) if format == "json" else "\n".join(_lines(report)), flush=True
    )
    if outcome.skipped:
        left = counted(len(outcome.skipped), "record")
        print(f"Left out {left} with errors: see `predella check`.", file=sys.stderr)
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


def _lines(report: dict[str, Any]) -> list[str]:
    """The summaries come last, so that they are what stays on the screen."""
    total, objects = report["total"], report["objects"]
    width = min(max((len(one["id"]) for one in objects), default=0), 30)
    lines = ["Each object in Europeana"]
    lines += (tame(f"  {one['id']:<{width}}  {_tiers(one)}") for one in objects)
    lines += ["", f"Completeness of {counted(total, 'object')}"]
    for key, count in report["fields"].items():
        lines.append(f"  {key:<12}{count:>9,} {count * 100 // (total or 1):>4}%")
    lines += ["", "Europeana tiers"]
    lines += (tame(f"{n:>9,}  {t}") for t, n in Counter(map(_tiers, objects)).most_common())
    lines += ["", "Changes that would admit or raise the most objects"] if report["changes"] else []
    return lines + [tame(f"{one['objects']:>9,}  {one['change']}") for one in report["changes"]]
