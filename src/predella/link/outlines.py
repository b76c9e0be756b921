"""An outline is what a list says of a record. It is published only while the record is missing."""

from collections.abc import Iterable

from predella.model.entries import Entry
from predella.problems import Problem, quoted, warning

_EXAMPLES = 5


def without_needless_outlines(entries: Iterable[Entry]) -> tuple[list[Entry], list[Problem]]:
    """Return the entries with one outline for each missing record, and a warning of those."""
    entries = list(entries)
    if not any(entry.is_outline for entry in entries):
        return entries, []
    paths = {entry.path for entry in entries if not entry.is_outline}
    lists = {entry.file for entry in entries if entry.kind == "set" and not entry.is_outline}
    kept = []
    for entry in entries:
        if not entry.is_outline or entry.path not in paths:
            paths.add(entry.path)
            kept.append(entry)
    # That a manifest names its collection leaves nothing to be missed.
    named = [entry for entry in kept if entry.is_outline and entry.file in lists]
    if not named:
        return kept, []
    examples = ", ".join(quoted(entry.id, 120) for entry in named[:_EXAMPLES])
    more = f" and {len(named) - _EXAMPLES:,} more" if len(named) > _EXAMPLES else ""
    fault = warning(
        "only-named",
        "nothing is fetched, so these members have only what their collection says of them:"
        f" {examples}{more}",
        "save each one's own IIIF file in this folder; its page then keeps its address",
    )
    return kept, [fault.at(named[0].file, named[0].line)]
