"""The changes of every commit, in order."""

import pickle
import posixpath
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from predella.execution.runner import Runner
from predella.history.ledger import Activity
from predella.history.replay import git
from predella.history.replay.incremental import IncrementalLinker
from predella.history.replay.named_media import NamedMedia
from predella.history.replay.revisions import Place, Version, revisions
from predella.link.collection import Collection
from predella.problems import Unreadable
from predella.project.settings import SETTINGS_FILE, Project
from predella.project.urls import ALL, record_path
from predella.read.decoding import decode
from predella.read.files import Opener
from predella.read.settings import NOTATION, TABLE_OPTIONS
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


def replay_commits(collection: Collection, is_complete: bool, runner: Runner) -> GitReplay:
    """Return the changes of every commit, from the cache if it has them.

    `is_complete` says that the collection lacks nothing of the content. Raises NoHistory.
    """
    root, cache = collection.project.root, runner.cache
    head = git.head_of(root)
    key = cache.key("history", head.encode()) if cache else ""
    stored = cache.load(key) if cache else None
    if stored:
        replay: GitReplay = pickle.loads(stored)
        return replay
    commits = git.commits_of(root)
    with git.blobs_in(root) as read:
        if len(commits) == 1 and is_complete and git.is_clean(root):
            replay = _replay_only_commit(commits[0], collection, read)
        else:
            replay = _replay_each_commit(commits, collection.project, read, runner)
    if cache:
        cache.store(key, pickle.dumps(replay))
    return replay


def _replay_only_commit(commit: git.Commit, collection: Collection, read: Opener) -> GitReplay:
    """Return the history of a single commit, which holds what has just been read."""
    entries = sorted((item.entry.path, item.type) for item in collection.items)
    changes: list[tuple[Activity, str, str]] = [("Create", *entry) for entry in entries]
    written = (item.entry for item in collection.items if item.entry.standing == "authored")
    authored = {entry.path: entry.file for entry in written}
    return GitReplay(
        [CommitChanges(commit.id, commit.time, changes, [], _settings(commit, read))], authored
    )


def _replay_each_commit(
    commits: Sequence[git.Commit], project: Project, read: Opener, runner: Runner
) -> GitReplay:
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
    return GitReplay(steps, linker.authored())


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
                name = posixpath.normpath(name.replace("\\", "/")).lstrip("/").casefold()
                name = name.removeprefix(_MEDIA)
                self._users[name].setdefault(version.place, []).append(path)
                self._names.setdefault(version.place, set()).add(name)

    def users_of(self, commit: git.Commit) -> Iterator[str]:
        for file in commit.files:
            if file.startswith(_MEDIA):
                *_, folder, name = file.casefold().split("/")
                # Wax finds an image by the id that is its name, or that of its folder.
                for key in (file[len(_MEDIA) :].casefold(), folder, name.rpartition(".")[0]):
                    yield from (p for paths in self._users.get(key, {}).values() for p in paths)
