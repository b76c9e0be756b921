"""What the feed, the sitemap, the dataset description and the tombstones need of the past."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from predella.link.collection import Collection
from predella.link.entries import Entry
from predella.parallel import Runner
from predella.problems import Problem


class Change(NamedTuple):
    activity: Literal["Create", "Update", "Delete"]
    path: str
    type: str
    time: str | None  # in UTC, as 2026-01-31T12:00:00Z


@dataclass
class History:
    changes: list[Change] = field(default_factory=list)  # the oldest first
    modified: dict[str, str] = field(default_factory=dict)  # by path
    gone: list[str] = field(default_factory=list)  # paths that were published and are withdrawn
    first: str | None = None
    last: str | None = None
    notes: list[str] = field(default_factory=list)


def history_of(
    collection: Collection,
    entries: Sequence[Entry],
    cache: Path,
    runner: Runner,
    problems: list[Problem],
) -> History:
    return History(
        [Change("Update", item.entry.path, item.type, None) for item in collection.items]
    )
