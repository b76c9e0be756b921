"""The feed and the ledger that the commits give."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from predella.execution.runner import Runner
from predella.history.ledger import Change, Ledger, LedgerEntry, Role, role_of
from predella.history.replay import git
from predella.history.replay.commits import CommitChanges, GitReplay, replay_commits
from predella.history.replay.limits import limit_notes, with_remedy
from predella.history.replay.uri_changes import uri_warnings
from predella.history.times import in_utc
from predella.link.collection import Collection
from predella.model.records import ITEMS, NAMED_KINDS
from predella.problems import Problem


class Replayed(NamedTuple):
    """What git tells of a collection. Where it tells nothing, no change has a time."""

    changes: list[Change]  # the oldest first
    entries: dict[str, LedgerEntry]
    notes: Sequence[str] = ()
    warnings: Sequence[Problem] = ()
    replay: GitReplay | None = None


def replay_history(collection: Collection, is_complete: bool, runner: Runner) -> Replayed:
    """Return the changes of all commits, and of what is not committed yet.

    `is_complete` says that no error has kept anything out of the collection.
    """
    project = collection.project
    present = {item.entry.path: item.type for item in collection.items}
    try:
        replay = replay_commits(collection, is_complete, runner)
    except git.NoHistory as reason:
        listed = [Change("Update", path, type, "") for path, type in present.items()]
        note = f"{reason}, so the change feed is a plain list and deleted records leave no trace"
        return Replayed(listed, {}, with_remedy([note], project))
    drafts = {path for path, item in collection.register.items.items() if item.withheld == "draft"}
    changes = list(_changes(replay, present, drafts, is_complete))
    warnings = list(uri_warnings(replay, collection, is_complete))
    notes = with_remedy(limit_notes(replay.limits, project, runner), project)
    return Replayed(changes, _entries(changes, replay, collection), notes, warnings, replay)


def ledger_from_git(collection: Collection, runner: Runner) -> tuple[Ledger, list[str]]:
    """Return the ledger of the published branch, and notes on what it may lack.

    Raises NoHistory.
    """
    project = collection.project
    replay = replay_commits(collection, False, runner)
    branch = project.repository.branch if project.repository else None
    pending = git.unpublished_commits(project.root, branch)
    changes = list(_committed(step for step in replay.steps if step.commit not in pending))
    if not changes:
        raise git.NoHistory("the published branch has no content yet")
    entries = _entries(changes, replay, collection)
    ledger = Ledger(project.urls.settled_base, project.languages, changes[-1].time, entries)
    return ledger, list(limit_notes(replay.limits, project, runner))


def _committed(steps: Iterable[CommitChanges]) -> Iterator[Change]:
    for step in steps:
        time = in_utc(step.time)
        for activity, path, type in step.changes:
            yield Change(activity, path, type, time)


def _changes(
    replay: GitReplay, present: Mapping[str, str], drafts: set[str], is_complete: bool
) -> Iterator[Change]:
    """Yield the changes of all commits, the oldest first.

    What is not committed yet counts as done a second after the last commit.
    """
    alive: dict[str, str] = {}
    for step in replay.steps:
        for activity, path, type in step.changes:
            alive[path] = type
            if activity == "Delete":
                del alive[path]
    absent = alive.keys() - present.keys()
    # What an error keeps out is not deleted, and the feed must not lead to it either.
    hidden = set() if is_complete else absent - drafts
    yield from (change for change in _committed(replay.steps) if change.path not in hidden)
    time = in_utc(replay.steps[-1].time + 1)
    yield from (Change("Delete", path, alive[path], time) for path in sorted(absent - hidden))
    for path in sorted(present.keys() - alive.keys()):
        yield Change("Create", path, present[path], time)


def _entries(
    changes: Sequence[Change], replay: GitReplay, collection: Collection
) -> dict[str, LedgerEntry]:
    roles = {item.entry.path: role_of(item) for item in collection.items}
    written = {*replay.authored, *(path for step in replay.steps for path, _ in step.removed)}
    created = {change.path: change.time for change in changes if change.activity == "Create"}
    entries = {}
    for activity, path, type, time in changes:
        role = roles.get(path) or _former_role(path, path in written)
        digest = None if activity == "Delete" else ""
        entries[path] = LedgerEntry(type, role, digest, created.get(path, time), time)
    return entries


def _former_role(path: str, was_written: bool) -> Role:
    kind = path.partition("/")[0]
    if was_written:
        return "object" if kind in ITEMS else "record"
    return "name" if kind in NAMED_KINDS else "part"
