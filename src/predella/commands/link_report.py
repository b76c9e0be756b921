"""The part of `predella report` on how much of each field is linked."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from predella.link.names_in_use import FIELDS, NameInUse
from predella.problems.reporting import printable

_NAMES_SHOWN = 3
_WIDTH = 100


def as_data(names: Sequence[NameInUse]) -> dict[str, Any]:
    """Return, for each field, its uses of names, those that are linked, and what to link next."""
    fields = {}
    for field in FIELDS:
        used = [name for name in names if name.uses.get(field)]
        unlinked = Counter({name.name: name.uses[field] for name in used if not name.is_linked})
        total = sum(name.uses[field] for name in used)
        if total:
            fields[field] = {
                "uses": total,
                "linked": total - unlinked.total(),
                "next": [
                    {"name": n, "uses": uses} for n, uses in unlinked.most_common(_NAMES_SHOWN)
                ],
            }
    return fields


def as_lines(fields: dict[str, Any]) -> list[str]:
    """Return the share that is linked, and the names that would raise it most."""
    if not fields:
        return []
    lines = ["", "Linked to vocabularies, and what to link next (`predella reconcile`)"]
    for field, one in fields.items():
        best = ", ".join(f"{name['name']} ({name['uses']:,})" for name in one["next"])
        line = printable(f"  {field:<14}{one['linked'] * 100 // one['uses']:>4}%  {best}").rstrip()
        lines.append(line if len(line) <= _WIDTH else line[: _WIDTH - 1] + "…")
    return lines
