"""`predella upgrade`."""

import posixpath
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from predella.editing.upgrading import Upgrade, plan_upgrade, write_files
from predella.pipeline.inventory import Inventory
from predella.problems import Problem, has_errors, quoted, reporting
from predella.problems.reporting import counted, printable
from predella.project.settings import NEWEST_FORMAT, REDIRECTS_FILE, SEED_FILE
from predella.read.settings import read_project
from predella.read.tables.summary import ColumnSummary

_LONGEST_LIST = 40
_MOST_FILES_NAMED = 20


def run(root: Path, dry_run: bool, yes: bool) -> int:
    """Show what the newest format changes, and write it unless told not to."""
    project, problems = read_project(root)
    if not project:
        sys.stderr.write(reporting.as_text(problems, root))
        return 1
    if project.format == NEWEST_FORMAT:
        _say(f"This project is of format {NEWEST_FORMAT} already, the newest.")
        return 0
    upgrade = plan_upgrade(project)
    _say(f"From format {project.format} to format {NEWEST_FORMAT}:\n")
    for line in _report(upgrade):
        _say(printable(line))
    errors = _new_errors(upgrade)
    if errors:
        sys.stderr.write(reporting.as_text(errors, root))
        _say("Nothing was written: the upgraded project would have these errors. Mend them first.")
        return 1
    if dry_run or not (yes or _is_confirmed()):
        _say("Nothing was written.")
        return 0
    write_files(project.root, upgrade.files)
    _say(f"The project is of format {NEWEST_FORMAT} now. Look at it with `predella serve`.")
    return 0


def _say(line: str) -> None:
    print(line, file=sys.stderr)


def _is_confirmed() -> bool:
    """Ask, where there is someone to ask."""
    if not (sys.stdin and sys.stdin.isatty()):
        return True
    print("Write these changes? [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def _new_errors(upgrade: Upgrade) -> list[Problem]:
    if not has_errors(upgrade.after.problems):
        return []
    known = {(p.file, p.record) for p in upgrade.before.problems if p.severity == "error"}
    errors = (problem for problem in upgrade.after.problems if problem.severity == "error")
    return [problem for problem in errors if (problem.file, problem.record) not in known]


def _report(upgrade: Upgrade) -> Iterator[str]:
    before, after = _columns_of(upgrade.before), _columns_of(upgrade.after)
    opened = [key for key, new in after.items() if new.fields and not _is_public(before.get(key))]
    closed = [key for key, old in before.items() if old.fields and not _is_public(after.get(key))]
    changed = [
        key
        for key, new in after.items()
        if new.fields and key not in opened and _keys(before[key]) != _keys(new)
    ]
    yield from _section("These exports become public", _new_exports(upgrade), "", is_whole=True)
    yield from _section(
        "These columns become public",
        [
            f"{_name(key)} as {after[key].outcome}, e.g. {quoted(after[key].sample, 40)}"
            for key in opened
        ],
        "No further column becomes public.",
        is_whole=True,
    )
    records = [move for move in upgrade.moves if not move.path.startswith("links/")]
    files = sorted(upgrade.after.media - upgrade.before.media)
    yield from _section("These files become public", files, "", is_whole=True)
    yield from _section(
        "These columns are no longer published",
        [f"{_name(key)}: {_why_closed(before[key], after.get(key))}" for key in closed],
    )
    yield from _section(
        "These columns go to another field",
        [f"{_name(key)}: {after[key].outcome}, not {before[key].outcome}" for key in changed],
    )
    yield from _section(
        f"These URIs move, and {REDIRECTS_FILE} will redirect them",
        [f"{move.path} → {move.target}" for move in records if move.target],
        "No URI moves.",
    )
    yield from _section(
        "These are withdrawn, as their rows are not marked public",
        [move.path for move in upgrade.moves if not move.target],
    )
    yield from _section(
        "These rows are kept back in either format; releases before format 2 published them",
        [
            f"{_name((problem.file or '', 0, problem.field or ''))}: {problem.message}"
            for problem in upgrade.before.problems
            if problem.code == "draft-rows"
        ],
    )
    yield "Text in cells is shown as typed from now on; `cell_text: markdown` keeps Markdown."
    yield "A table's records are listed by id; `row_order: table` keeps the order of its rows."
    yield from _memory(upgrade)
    yield ""
    yield from _section("These files are written", list(upgrade.files))


def _new_exports(upgrade: Upgrade) -> list[str]:
    """Name the files that gave no record before. Those of a folder with many are named together."""
    before, after = _records_by_file(upgrade.before), _records_by_file(upgrade.after)
    by_folder: dict[str, list[str]] = {}
    for file in sorted(after.keys() - before.keys()):
        by_folder.setdefault(posixpath.dirname(file), []).append(file)
    lines = []
    for folder, files in by_folder.items():
        if len(files) > _MOST_FILES_NAMED:
            records = counted(sum(after[file] for file in files), "record")
            lines.append(f"{folder}/: {records} in {len(files):,} files")
        else:
            lines += (f"{file}: {counted(after[file], 'record')}" for file in files)
    return [line.removeprefix("content/") for line in lines]


def _records_by_file(inventory: Inventory) -> Counter[str]:
    items = inventory.collection.items if inventory.collection else ()
    return Counter(item.entry.file for item in items if item.entry.standing == "authored")


def _memory(upgrade: Upgrade) -> Iterator[str]:
    """Say how the site will remember what it has published."""
    if SEED_FILE in upgrade.files and upgrade.seed:
        withdrawn = sum(entry.is_withdrawn for entry in upgrade.seed.entries.values())
        yield (
            f"{SEED_FILE} carries the history over from git, with"
            f" {counted(withdrawn, 'tombstone')}. Delete it if the site was never public."
        )
        yield from (f"It may lack something: {note}." for note in upgrade.seed_notes)
    elif upgrade.seed_notes:
        yield f"No history is carried over from git: {upgrade.seed_notes[0]}."
    else:
        return
    yield (
        "From now on, publish with `predella build --previous base_url`, or each site forgets the"
        " last. Any workflow that is listed below gets that flag. For one that also keeps a copy"
        " of the ledger, delete it and run `predella init . --host HOST`."
    )


def _columns_of(inventory: Inventory) -> dict[tuple[str, int, str], ColumnSummary]:
    return {
        (table.file, position, column.header): column
        for table in inventory.tables
        for position, column in enumerate(table.columns)
        if column.status != "empty"
    }


def _is_public(column: ColumnSummary | None) -> bool:
    return bool(column and column.fields)


def _why_closed(before: ColumnSummary, after: ColumnSummary | None) -> str:
    if before.reason or not after:  # the upgrade writes `ignore` for such a column
        return before._replace(status="private").outcome
    return after.outcome


def _keys(column: ColumnSummary) -> set[str]:
    return {field.partition(".")[0].partition("@")[0] for field in column.fields}


def _name(key: tuple[str, int, str]) -> str:
    return f"{key[0].removeprefix('content/')}: {quoted(key[2])}"


def _section(
    heading: str, lines: Sequence[str], if_none: str = "", is_whole: bool = False
) -> Iterator[str]:
    """Yield a list under its heading. What becomes public is listed whole."""
    if not lines:
        yield from (if_none, "") if if_none else ()
        return
    shown = lines if is_whole else lines[:_LONGEST_LIST]
    yield f"{heading} ({len(lines):,}):"
    yield from (f"  {line}" for line in shown)
    if len(shown) < len(lines):
        yield f"  … and {counted(len(lines) - len(shown), 'other')}"
    yield ""
