"""Refusing a build that would empty the site, or withdraw many of its objects by mistake."""

import posixpath
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from predella.history import History
from predella.history.replay.published import CONSENT, has_consent, objects_before_change
from predella.pipeline.checking import CheckedCollection
from predella.pipeline.options import BuildOptions
from predella.problems import Problem, error, has_errors
from predella.problems.reporting import counted
from predella.project.settings import SETTINGS_FILE
from predella.publish.contents import objects_in_site
from predella.read.stage import Content

REMOVAL_CODES = ("mass-removal", "no-objects")
_MOST_WITHDRAWN = 10  # so many may always go
_LARGEST_SHARE = 1 / 5
_PATHS_SHOWN = 5
# Among the suffixes of a file that was not read, these suggest that it holds records.
_OF_RECORDS = frozenset(
    (
        *("csv", "tsv", "tab", "txt", "xls", "xlsx", "xlsm", "xlsb", "ods", "fods", "numbers"),
        *("gsheet", "yaml", "yml", "json", "jsonld", "jsonl", "ttl", "xml", "zip", "dbf", "mdb"),
        *("accdb", "fmp12", "sqlite", "db", "dat", "bak", "old", "orig", "tmp"),
    )
)


class Published(NamedTuple):
    """The objects that the public is taken to have now."""

    paths: set[str]
    is_on_host: bool = False  # where a build takes no flag, so that a commit can give consent


def published_objects(checked: CheckedCollection, history: History, site: Path) -> Published:
    """Return what the new site is compared with: a ledger, the site it replaces, or git's word."""
    project = checked.collection.project
    if history.previous:
        paths = set() if has_consent(project) else history.previous.objects()
        return Published(paths, is_on_host=True)
    in_site = objects_in_site(site)
    if in_site is not None:
        return Published(in_site)
    if not history.replayed or not history.replayed.replay:
        return Published(set())
    paths = objects_before_change(history.replayed.replay, project)
    if _objects_of(checked):
        # Git cannot tell whether a record with errors was ever published. To count it would
        # stop every later build as well.
        paths -= {entry.path for entry in checked.skipped}
    return Published(paths, is_on_host=True)


def removal_errors(
    content: Content,
    checked: CheckedCollection,
    history: History,
    site: Path,
    options: BuildOptions,
) -> list[Problem]:
    """Return the error that stops a build which withdraws too much, if this one does.

    What the `mass_removal` setting allows is still refused where a bad input is the likely cause.
    """
    if options.allow_removals:
        return []
    problems = checked.problems
    refuses = content.project.mass_removal == "refuse"
    unread = _unread_files(content, problems)
    empty = _empty_tables(content, problems)
    objects = _objects_of(checked)
    is_emptied_by_input = not objects and bool(unread or empty or has_errors(problems))
    if not (refuses or unread or is_emptied_by_input):
        return []

    before = published_objects(checked, history, site)
    withdrawn = before.paths - objects - history.redirects.keys()
    is_large_share = len(withdrawn) > len(before.paths) * _LARGEST_SHARE
    is_mass = is_large_share and len(withdrawn) > _MOST_WITHDRAWN
    is_most = len(withdrawn) * 2 > len(before.paths)
    suspects = [file for file in unread if _looks_like_records(file)]
    if (
        (is_mass and refuses)
        or (suspects and (is_mass or is_most))
        or (withdrawn and is_emptied_by_input)
    ):
        return [_refusal(withdrawn, before, checked, suspects or unread, empty)]
    if suspects and not objects and (refuses or history.gone):
        message = "this file was not read, and without it the site would have no objects"
        hint = f"save it as CSV or Excel; to publish an empty site, build with {CONSENT}"
        return [error("no-objects", message, hint).at(suspects[0])]
    return []


def _objects_of(checked: CheckedCollection) -> set[str]:
    return {item.entry.path for item in checked.collection.items if item.entry.is_item}


def _unread_files(content: Content, problems: Sequence[Problem]) -> list[str]:
    """Return what was not read where objects might be, but for the originals of read files."""
    files = [problem.file for problem in problems if problem.code == "unread-file"]
    files = [f for f in files if f.startswith("content/objects/") or f.count("/") == 1]
    read = {_stem(file) for file in {entry.file for entry in content.entries}} if files else set()
    return [file for file in files if file.startswith("content/") and _stem(file) not in read]


def _stem(file: str) -> str:
    folder, name = posixpath.split(file)
    return f"{folder}/{name.partition('.')[0]}"


def _looks_like_records(file: str) -> bool:
    """Tell whether a suffix suggests records. A name with none may be a table's, or a folder's."""
    suffixes = posixpath.basename(file).lower().split(".")[1:]
    if suffixes[-2:] == ["map", "yaml"]:
        return True  # its table is gone
    return not suffixes or any(suffix.partition("_")[0] in _OF_RECORDS for suffix in suffixes)


def _empty_tables(content: Content, problems: Sequence[Problem]) -> list[str]:
    files = [problem.file for problem in problems if problem.code in ("table-empty", "empty-file")]
    return files + [table.file for table in content.tables if not table.rows]


def _refusal(
    withdrawn: set[str],
    before: Published,
    checked: CheckedCollection,
    unread: Sequence[str],
    empty: Sequence[str],
) -> Problem:
    paths = sorted(withdrawn)
    some = ", ".join(paths[:_PATHS_SHOWN]) + (", …" if paths[_PATHS_SHOWN:] else "")
    total = counted(len(before.paths), "published object")
    message = f"a build would withdraw {len(paths):,} of the {total}: {some}"
    causes = _causes(withdrawn, checked, unread, empty)
    hint = f"{'; '.join(causes)}. If you mean to withdraw them, build with {CONSENT}"
    if before.is_on_host:
        hint += f", or write {CONSENT} in the commit's message"
    return error("mass-removal", message, hint).at(next(iter((*unread, *empty)), SETTINGS_FILE))


def _causes(
    withdrawn: set[str], checked: CheckedCollection, unread: Sequence[str], empty: Sequence[str]
) -> list[str]:
    known = checked.collection.register.items
    fates = Counter(known[path].withheld if path in known else None for path in withdrawn)
    causes = []
    if fates["draft"]:
        causes.append(f"{fates['draft']:,} would become drafts")
    if fates["invalid"]:
        causes.append(f"{fates['invalid']:,} would be skipped for errors")
    if fates[None]:
        if unread:
            why = f"{unread[0]} is not read (records are read from CSV, Excel, YAML and JSON)"
        elif empty:
            why = f"{empty[0]} is empty"
        else:
            why = "perhaps an export is partial, a file was moved, or the ids have changed"
        causes.append(f"{fates[None]:,} cannot be found in the content: {why}")
    return causes
