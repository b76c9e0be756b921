"""The changes of every commit, in order."""

import pickle
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from predella.execution.runner import Runner
from predella.history.ledger import Activity
from predella.history.replay import git
from predella.history.replay.incremental import IncrementalLinker
from predella.history.replay.limits import LfsWatcher, PastLimits, past_limits
from predella.history.replay.named_media import NamedMedia
from predella.history.replay.partial_clones import fetch_missing
from predella.history.replay.revisions import Place, Version, is_replayed, revisions
from predella.link.collection import Collection
from predella.media.by_name.names import folded
from predella.media.finding import paths_meant_by
from predella.problems import Unreadable
from predella.project.settings import SETTINGS_FILE, Project
from predella.project.urls import ALL, record_path
from predella.read.decoding import decode
from predella.read.files import Opener
from predella.read.readers.registry import record_readers, table_readers
from predella.read.settings import NOTATION, TABLE_OPTIONS
from predella.read.sources import is_among_records
from predella.read.yaml_tree import parse_yaml

EVERYTHING = record_path("set", ALL)
# Each record holds the site's title and address, and is read by the others.
_OF_ALL_RECORDS = ["base_url", "title", "languages", "id_prefixes", "media"]
_OF_ALL_RECORDS += ["format", "media_by_name"]
_OF_ALL_RECORDS += [field.key for field in (*NOTATION, *TABLE_OPTIONS)]
_MEDIA = "content/media/"


class CommitChanges(NamedTuple):
    """What one commit did to the published records."""

    commit: str
    time: int
    changes: list[tuple[Activity, str, str]]  # with the record's path and type
    removed: list[tuple[str, str]]  # the path and the file of each written record that it deleted
    settings: dict[str, Any] | None  # those that records depend on, if it changed the file


class GitReplay(NamedTuple):
    """The changes of every commit, the oldest first."""

    steps: list[CommitChanges]
    authored: dict[str, str]  # the file of each record that someone wrote, in the last commit
    limits: PastLimits


def replay_commits(collection: Collection, is_complete: bool, runner: Runner) -> GitReplay:
    """Return the changes of every commit, from the cache if it has them.

    `is_complete` says that the collection lacks nothing of the content. Raises NoHistory.
    """
    project, cache = collection.project, runner.cache
    root = project.root
    head = git.head_of(root)
    key = cache.key("history", head.encode()) if cache else ""
    stored = cache.load(key) if cache else None
    if stored:
        replay: GitReplay = pickle.loads(stored)
        return replay
    commits = git.commits_of(root)
    fetch_missing(root, _blobs_to_read(commits, project))
    with git.blobs_in(root) as read:
        watcher = LfsWatcher(read)
        if len(commits) == 1 and is_complete and git.is_clean(root):
            steps, authored = _replay_only_commit(commits[0], collection, watcher.read)
        else:
            steps, authored = _replay_each_commit(commits, project, watcher.read, runner)
    replay = GitReplay(steps, authored, past_limits(commits, watcher.pointers, project))
    if cache:
        cache.store(key, pickle.dumps(replay))
    return replay


def _blobs_to_read(commits: Sequence[git.Commit], project: Project) -> Iterator[str]:
    for commit in commits:
        for file, blob in commit.files.items():
            if blob and (file == SETTINGS_FILE or is_replayed(file, project)):
                yield blob


def _replay_only_commit(
    commit: git.Commit, collection: Collection, read: Opener
) -> tuple[list[CommitChanges], dict[str, str]]:
    """Return the history of a single commit, which holds what has just been read."""
    project = collection.project
    for file, blob in commit.files.items():
        is_table = table_readers(file, project) and not record_readers(file, project)
        if blob and is_among_records(file) and is_table:
            with suppress(Unreadable):
                read(blob)  # only to learn whether it is in LFS
    entries = sorted((item.entry.path, item.type) for item in collection.items)
    changes: list[tuple[Activity, str, str]] = [("Create", *entry) for entry in entries]
    written = (item.entry for item in collection.items if item.entry.standing == "authored")
    authored = {entry.path: entry.file for entry in written}
    return [CommitChanges(commit.id, commit.time, changes, [], _settings(commit, read))], authored


def _replay_each_commit(
    commits: Sequence[git.Commit], project: Project, read: Opener, runner: Runner
) -> tuple[list[CommitChanges], dict[str, str]]:
    linker, media = IncrementalLinker(project), _MediaUsers()
    named = NamedMedia() if project.media_by_name == "all" else None
    steps: list[CommitChanges] = []
    settings: dict[str, Any] | None = None
    for commit, versions in revisions(commits, project, read, runner):
        media.note(versions)
        files = {e.path: e.file for v in versions for e in linker.entries_at(v.place)}
        changes = linker.apply(versions)
        touched = set(media.users_of(commit))
        if named:
            touched |= named.touched_by(commit, versions)
        if not steps:
            changes[EVERYTHING] = ("Create", EVERYTHING, "Set")
        now = _settings(commit, read)
        if now is not None:
            if settings is not None and now != settings:
                changes[EVERYTHING] = ("Update", EVERYTHING, "Set")
                if any(now[key] != settings[key] for key in _OF_ALL_RECORDS):
                    touched = set(linker.types)
            settings = now
        for path in touched & linker.types.keys():
            changes.setdefault(path, ("Update", path, linker.types[path]))
        removed = [(p, files[p]) for a, p, _ in changes.values() if a == "Delete" and p in files]
        # A harvester stops at the last time that it saw, so no two commits may share one.
        time = max(commit.time, steps[-1].time + 1) if steps else commit.time
        steps.append(
            CommitChanges(commit.id, time, [changes[p] for p in sorted(changes)], removed, now)
        )
    return steps, linker.authored()


def _settings(commit: git.Commit, read: Opener) -> dict[str, Any] | None:
    blob = commit.files.get(SETTINGS_FILE)
    if not blob:
        return None
    try:
        tree = parse_yaml(decode(read(blob), None).text)[0]
    except Unreadable:
        return None
    if not isinstance(tree, dict):
        return None
    return {key: _plain(tree.get(key)) for key in (*_OF_ALL_RECORDS, "description")}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    return [*map(_plain, value)] if isinstance(value, list) else value


class _MediaUsers:
    """Which records name which files, since a record gives the size of its images."""

    def __init__(self) -> None:
        self._users: dict[str, dict[Place, list[str]]] = defaultdict(dict)
        self._names: dict[Place, set[str]] = {}

    def note(self, versions: Sequence[Version]) -> None:
        for version in versions:
            for name in self._names.pop(version.place, ()):
                del self._users[name][version.place]
            for name, path in version.media:
                for key in set(map(folded, paths_meant_by(name))):
                    self._users[key].setdefault(version.place, []).append(path)
                    self._names.setdefault(version.place, set()).add(key)

    def users_of(self, commit: git.Commit) -> Iterator[str]:
        for file in map(folded, commit.files):
            keys = [file]
            if file.startswith(_MEDIA):
                # Wax finds an image by the id that is its name, or that of its folder.
                *_, folder, name = file.split("/")
                keys += (_MEDIA + folder, _MEDIA + name.rpartition(".")[0])
            for key in keys:
                yield from (p for paths in self._users.get(key, {}).values() for p in paths)
