"""The history stage: what is new, moved and gone since the last publication.

The write stage completes the ledger, as only it knows the bytes of each record and the files.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from predella.execution.runner import Runner
from predella.history import comparing, files
from predella.history.forgetting import Forgetting
from predella.history.ledger import Change, Ledger
from predella.history.replay.changes import Replayed, replay_history
from predella.history.times import publication_time
from predella.history.uri_changes import address_warnings, removal_warnings
from predella.link.collection import Collection
from predella.problems import Problem
from predella.project.settings import Project
from predella.read.pages import MarkdownPage


@dataclass
class History:
    """A site's next ledger, and what the outputs and the host need of it."""

    project: Project
    ledger: Ledger
    previous: Ledger | None
    time: str  # of this publication; empty where git gives the times
    redirects: dict[str, str]  # of records and pages, each to one that is published
    gone: list[str]  # the records and pages that get a tombstone
    forgotten: set[str]
    replayed: Replayed | None = field(default=None, repr=False)

    def note_digests(self, digests: Mapping[str, str]) -> None:
        """Take the digests of written records. All must be in before any time is asked for."""
        comparing.note_digests(self.ledger, digests, self.time)

    def note_files(self, written: Mapping[str, str], prefixes_of: files.Prefixes) -> None:
        """Take the site's other files, which completes the ledger."""
        ledger, previous = self.ledger, self.previous
        files.note_files(ledger, previous, written, self.redirects, prefixes_of)
        if self.project.forget:
            Forgetting(self.project).forget_files(ledger, self.forgotten, prefixes_of)
        if previous and previous.id:
            as_before = replace(ledger, time=previous.time, continues=previous.continues)
            if as_before == previous:
                self.ledger = as_before

    @property
    def notes(self) -> Sequence[str]:
        """What git could not tell, where it was asked."""
        return self.replayed.notes if self.replayed else ()

    @cached_property
    def changes(self) -> list[Change]:
        """The change feed, the oldest first."""
        if self.replayed:
            return [one for one in self.replayed.changes if one.path not in self.forgotten]
        return self.ledger.changes()

    @property
    def first(self) -> str:
        """When the first record was published, if that is known."""
        return self.changes[0].time

    @property
    def last(self) -> str:
        """When a record last changed, if that is known."""
        return self.changes[-1].time

    def modified(self, path: str) -> str:
        """Return when a record or a page last changed, if that is known."""
        return self.ledger.entries[path].modified


def history_of(
    collection: Collection,
    pages: Sequence[MarkdownPage],
    before: Ledger | None,
    is_complete: bool,
    runner: Runner,
) -> tuple[History, list[Problem]]:
    """Return the collection's history, and warnings about URIs that would move or go.

    `before` is the last publication's ledger. `is_complete` says that no error has kept anything
    out of the collection.
    """
    project = collection.project
    problems: list[Problem] = []
    replayed = None
    if before or project.history == "ledger":
        time = publication_time(before.time if before else "")
        entries = comparing.next_entries(before.entries if before else {}, collection, pages, time)
        ledger = Ledger(project.urls.base, project.languages, time, entries)
        ledger.continues = before.lineage if before else ()
    else:
        time, replayed = "", replay_history(collection, is_complete, runner)
        entries = comparing.next_entries({}, collection, pages, time) | replayed.entries
        ledger = Ledger(project.urls.base, project.languages, replayed.changes[-1].time, entries)
        problems += replayed.warnings
    known = entries if before or (replayed and replayed.replay) else None
    moves = before.redirects if before else {}
    ledger.redirects, redirects = comparing.next_redirects(moves, known, collection, pages)

    forgotten: set[str] = set()
    if project.forget:
        forgetting = Forgetting(project)
        forgotten = forgetting.forget_records(ledger)
        redirects = {old: new for old, new in redirects.items() if old in ledger.redirects}
        problems += forgetting.warnings(collection, pages, before)

    withdrawn = {path for path, entry in entries.items() if entry.digest is None}
    gone = sorted((withdrawn | ledger.redirects.keys()) - redirects.keys())
    if before:
        problems += address_warnings(before, project)
        problems += removal_warnings(before, gone, collection, pages)
    history = History(project, ledger, before, time, redirects, gone, forgotten, replayed)
    return history, problems
