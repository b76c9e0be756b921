"""What `check`, `build` and `serve` all tell of a run."""

from pathlib import Path

from predella.commands import table_readings
from predella.pipeline import Outcome
from predella.problems import reporting
from predella.project.settings import NEWEST_FORMAT


def findings_text(
    root: Path, outcome: Outcome, verbose: bool, remembers: bool = True, is_log: bool = False
) -> tuple[str, str]:
    """Write how the tables were read, where that is news, and the problems.

    Without the cache (`remembers`), every reading is news. `is_log` hides withheld values.
    """
    tables = outcome.tables
    if remembers and not verbose:
        tables = table_readings.not_yet_shown(tables, root)
    readings = table_readings.as_text(tables, is_log)
    return readings, reporting.as_text(outcome.problems, root, verbose)


def notes_text(outcome: Outcome) -> str:
    """Write the notes: what is worth knowing and is no fault of the content."""
    notes = list(outcome.notes)
    is_advised = any("`predella upgrade`" in note for note in notes)
    if outcome.project and outcome.project.format < NEWEST_FORMAT and not is_advised:
        notes.append(
            f"this project is of format {outcome.project.format};"
            f" `predella upgrade` shows what format {NEWEST_FORMAT} would change, and asks first"
        )
    return "".join(f"note: {reporting.printable(note)}\n" for note in notes)
