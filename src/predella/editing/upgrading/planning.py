"""Trying the upgrade on a copy of the project, and comparing the two."""

import os
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from predella.editing.splicing import with_key
from predella.editing.upgrading.moves import Move, moved_records, redirects_text
from predella.editing.upgrading.tables import upgraded_mappings
from predella.editing.upgrading.workflows import upgraded_workflows
from predella.execution import retrying
from predella.execution.opening import open_runner
from predella.history.forgetting import Forgetting
from predella.history.ledger import Ledger
from predella.history.ledger_file import encode
from predella.history.replay.changes import ledger_from_git
from predella.history.replay.git import NoHistory
from predella.pipeline.inventory import Inventory, take_inventory
from predella.project.settings import (
    NEWEST_FORMAT,
    REDIRECTS_FILE,
    SEED_FILE,
    SETTINGS_FILE,
    Project,
)
from predella.read.context import ParseContext
from predella.read.files import files_in, read_text
from predella.read.settings import read_project


class Upgrade(NamedTuple):
    """What an upgrade would write, and what the project publishes before and after."""

    files: dict[str, str]  # the settings come last, so that a broken-off upgrade can be run again
    before: Inventory
    after: Inventory
    moves: list[Move]
    seed: Ledger | None  # what git says was published
    seed_notes: list[str]  # what it lacks, or why there is none


def plan_upgrade(project: Project) -> Upgrade:
    """Work out an upgrade without touching the project."""
    settings = with_key(_text_of(SETTINGS_FILE, project), "format", str(NEWEST_FORMAT))
    before = take_inventory(project.root)
    with tempfile.TemporaryDirectory("-predella", ignore_cleanup_errors=True) as folder:
        copy = Path(folder)
        _copy_project(project, copy)
        write_files(copy, {SETTINGS_FILE: settings})
        upgraded = read_project(copy)[0]
        files = upgraded_mappings(project, upgraded.tables) if upgraded else {}
        write_files(copy, files)
        after = take_inventory(copy)
    moves = moved_records(before, after)
    if any(move.target for move in moves):
        has_some = (project.root / REDIRECTS_FILE).exists()
        listed = _text_of(REDIRECTS_FILE, project) if has_some else ""
        files[REDIRECTS_FILE] = redirects_text(listed, moves)
    seed, seed_notes = _seed_of(before)
    if upgraded and upgraded.history == "ledger":
        files |= upgraded_workflows(project.root)
        if seed:
            files[SEED_FILE] = encode(seed).decode()
    return Upgrade(files | {SETTINGS_FILE: settings}, before, after, moves, seed, seed_notes)


def _seed_of(before: Inventory) -> tuple[Ledger | None, list[str]]:
    """Return the ledger that git gives for the project as it was, and what it lacks."""
    collection = before.collection
    if not collection or collection.project.history != "git":
        return None, []
    project = collection.project
    try:
        with open_runner(project.root, repr(project).encode()) as runner:
            seed, notes = ledger_from_git(collection, runner)
    except NoHistory as reason:
        return None, [str(reason)]
    seed.redirects = dict(collection.redirects)
    if project.forget:
        Forgetting(project).forget_records(seed)
    return seed, notes


def write_files(root: Path, files: Mapping[str, str]) -> None:
    """Replace each file whole, never writing through a link to it."""
    for name, text in files.items():
        path = root / name
        fresh = path.with_name(f".{path.name}.new")
        fresh.unlink(missing_ok=True)
        fresh.write_bytes(text.encode())
        retrying.replace(fresh, path)


def _text_of(file: str, project: Project) -> str:
    return read_text(files_in(project.root), ParseContext(file, project.notation))


def _copy_project(project: Project, copy: Path) -> None:
    """Copy what a build reads. Links to anything outside the project are errors, and stay so."""

    def outside(folder: str, names: list[str]) -> list[str]:
        paths = {name: Path(folder, name) for name in names}
        return [
            name
            for name, path in paths.items()
            if not path.resolve().is_relative_to(project.root)
            or Path(folder).resolve().is_relative_to(path.resolve())
            or not (path.is_file() or path.is_dir())
        ]

    for name in ("content", "templates"):
        if (project.root / name).is_dir():
            shutil.copytree(project.root / name, copy / name, ignore=outside, copy_function=_link)
    if project.theme_settings.logo and not (copy / project.theme_settings.logo).exists():
        (copy / project.theme_settings.logo).parent.mkdir(parents=True, exist_ok=True)
        _link(
            str(project.root / project.theme_settings.logo), str(copy / project.theme_settings.logo)
        )


def _link(source: str, target: str) -> None:
    """Make a hard link where the file system can, since photographs are large."""
    try:
        os.link(os.path.realpath(source), target)
    except OSError:
        shutil.copy2(source, target)
