"""What the feed, the sitemap, the dataset description and the tombstones need of the history."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import NamedTuple

from predella.execution.runner import Runner
from predella.history.replay import git
from predella.history.replay.commits import GitReplay, replay_commits
from predella.history.replay.incremental import Activity
from predella.history.replay.uri_changes import uri_warnings
from predella.link.collection import Collection
from predella.problems import Problem


class Change(NamedTuple):
    """One entry of the change feed."""

    activity: Activity
    path: str
    type: str
    time: str | None  # in UTC, as 2026-01-31T12:00:00Z


@dataclass
class History:
    """When each record was created, changed and withdrawn."""

    changes: list[Change] = field(default_factory=list)  # the oldest first
    modified: dict[str, str] = field(default_factory=dict)  # by path
    gone: list[str] = field(default_factory=list)  # paths that were published and are withdrawn
    first: str | None = None
    last: str | None = None
    notes: list[str] = field(default_factory=list)
    replay: GitReplay | None = field(default=None, repr=False)  # None where git cannot tell it


def history_of(
    collection: Collection, is_complete: bool, runner: Runner
) -> tuple[History, list[Problem]]:
    """Return the collection's history, and warnings about URIs that would move or go.

    `is_complete` says that no error has kept anything out of the collection.
    """
    present = {item.entry.path: item.type for item in collection.items}
    try:
        replay = replay_commits(collection, is_complete, runner)
    except git.NoHistory as reason:
        listed = [Change("Update", path, type, None) for path, type in present.items()]
        note = f"{reason}, so the change feed is a plain list and deleted records leave no trace"
        return History(listed, notes=[note]), []
    drafts = {path for path, item in collection.register.items.items() if item.withheld == "draft"}
    changes = list(_changes(replay, present, drafts, is_complete))
    last = {change.path: change for change in changes}
    history = History(
        changes,
        {path: last[path].time or "" for path in present},
        sorted(last.keys() - present.keys() - collection.redirects.keys()),
        changes[0].time,
        changes[-1].time,
        replay=replay,
    )
    return history, list(uri_warnings(replay, collection, is_complete))


def _changes(
    replay: GitReplay, present: dict[str, str], drafts: set[str], is_complete: bool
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
    for step in replay.steps:
        time = _in_utc(step.time)
        yield from (Change(a, path, t, time) for a, path, t in step.changes if path not in hidden)
    time = _in_utc(replay.steps[-1].time + 1)
    yield from (Change("Delete", path, alive[path], time) for path in sorted(absent - hidden))
    for path in sorted(present.keys() - alive.keys()):
        yield Change("Create", path, present[path], time)


def _in_utc(time: int) -> str:
    return datetime.fromtimestamp(min(time, 253402300799), UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
