"""Telling where the replay may differ from what was published, and why."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from predella.execution.runner import Runner
from predella.history.replay import git
from predella.history.replay.revisions import is_replayed
from predella.problems import Unreadable
from predella.project.settings import SETTINGS_FILE, Project
from predella.read.fields.kinds import FOLDERS
from predella.read.files import Opener
from predella.read.sources import is_among_records

_LFS_POINTER = b"version https://git-lfs.github.com/spec/"
_RECORD_FOLDERS = [f"content/{folder}" for folder in sorted(FOLDERS)]
_UNSEEN = "so the change feed misses edits there, and records deleted there leave no trace"
_MOST_PULLS = 20  # each takes a git call or two to look into


class PastLimits(NamedTuple):
    """What the commits themselves show of the replay's limits. It is cached with the replay."""

    notes: list[str]
    pull: str | None  # the oldest merge found that hides commits of the published branch


class LfsWatcher:
    """A reader of blobs that refuses pointers to Git LFS, and remembers them."""

    def __init__(self, read: Opener) -> None:
        self.pointers: set[str] = set()
        self._read = read

    def read(self, blob: str) -> bytes:
        """Return a blob. Raises Unreadable for a pointer, so that no record counts as deleted."""
        data = self._read(blob)
        if data.startswith(_LFS_POINTER):
            self.pointers.add(blob)
            raise Unreadable("unreadable", "this file is in Git LFS", "keep it in git itself")
        return data


def past_limits(commits: Sequence[git.Commit], pointers: set[str], project: Project) -> PastLimits:
    """Look through the commits for what the replay cannot follow."""
    notes = []
    in_lfs = {file for one in commits for file, blob in one.files.items() if blob in pointers}
    if in_lfs:
        notes.append(f"Git LFS holds versions of {_some(in_lfs)}, {_UNSEEN}")
    links = [link for link in _present_links(commits) if _leads_to_records(link, project)]
    if links:
        notes.append(f"git holds only a link or a submodule for {_some(links)}, {_UNSEEN}")
    move = _move_of_content(commits, project.root)
    if move:
        notes.append(
            f"commit {move[:7]} moved the content from another folder, so the change feed"
            " starts anew there and records deleted before it leave no trace"
        )
    return PastLimits(notes, _hiding_pull(project))


def limit_notes(past: PastLimits, project: Project, runner: Runner) -> list[str]:
    """Return a note for each reason to doubt the replay. An ordinary project has none."""
    root, branch = project.root, _branch_of(project)
    notes = list(past.notes)
    ignored = [file for file in _ignored_files(root) if is_replayed(file, project)]
    if ignored:
        notes.append(f"git ignores {_some(ignored)}, {_UNSEEN}")
    # To merge the published branch into one's own does no harm until that takes its place.
    if past.pull and past.pull not in git.unpublished_commits(root, branch):
        notes.append(
            f"the merge {past.pull[:7]} put published commits on a side branch, as `git pull`"
            " does, so harvesters may miss edits, and records deleted there may leave no trace"
        )
    if _was_rewritten(root, branch, runner):
        notes.append(
            "the history of the published branch was rewritten, so harvesters may miss edits,"
            " and records deleted before that may leave no trace"
        )
    return notes


def with_remedy(notes: Sequence[str], project: Project) -> list[str]:
    """Return the notes and, if there are any, the one remedy for them all."""
    if not notes:
        return []
    if "history" in project.lines:
        remedy = f"remove `history: git` from {SETTINGS_FILE}, and build with `--previous base_url`"
    else:
        remedy = "run `predella upgrade`, which asks first"
    gain = "the site then remembers what it published in a ledger, which does not depend on git"
    return [*notes, f"{remedy}: {gain}"]


def _some(files: Iterable[str]) -> str:
    first, *others = sorted(files)
    return f"{first} and {len(others):,} more" if others else first


def _branch_of(project: Project) -> str | None:
    return project.repository.branch if project.repository else None


def _present_links(commits: Sequence[git.Commit]) -> set[str]:
    links: set[str] = set()
    for commit in commits:
        links = {link for link in links if link not in commit.files} | set(commit.links)
    return links


def _leads_to_records(link: str, project: Project) -> bool:
    if (project.root / link).is_dir():
        return link in ("content", *_RECORD_FOLDERS) or is_among_records(link)
    return is_replayed(link, project)


def _ignored_files(root: Path) -> list[str]:
    options = ("--others", "--ignored", "--exclude-standard", "-z")
    listed = git.run_git(root, "ls-files", *options, "--", *_RECORD_FOLDERS) or b""
    return listed.decode(errors="replace").split("\0")


def _move_of_content(commits: Sequence[git.Commit], root: Path) -> str | None:
    """Return the commit that brought the settings here, if it took them from another folder."""
    arrival = None
    for commit in commits:
        if SETTINGS_FILE in commit.files:
            arrival = (arrival or commit.id) if commit.files[SETTINGS_FILE] else None
    if not arrival:
        return None
    options = ("-r", "--name-only", "--no-renames", "--diff-filter=D")
    anywhere = f":(top,glob)**/{SETTINGS_FILE}"
    deleted = git.git_lines(root, "diff-tree", *options, f"{arrival}^", arrival, "--", anywhere)
    return arrival if deleted else None


def _hiding_pull(project: Project) -> str | None:
    """Return a merge that has the published branch as its second parent, where that matters.

    The replay follows first parents. Only git's own message tells such a merge from that of a
    pull request, whose side was never published.
    """
    names = "|".join(map(re.escape, git.published_branches(_branch_of(project))))
    of_published = re.compile(rf"Merge (remote-tracking )?branch '(origin/)?({names})'")
    options = ("--first-parent", "--merges", "--no-show-signature", "--format=%H %s")
    merges = [line.partition(" ") for line in git.git_lines(project.root, "log", *options)]
    pulls = [id for id, _, subject in merges if of_published.match(subject)]
    oldest_first = reversed(pulls[:_MOST_PULLS])
    return next((id for id in oldest_first if _hides_changes(project.root, id)), None)


def _hides_changes(root: Path, merge: str) -> bool:
    """Tell whether a record may have come and gone on the side, or an edit is dated too early."""
    published = list(_times_of_edits(root, f"{merge}^1..{merge}^2"))
    if len(published) != 1:
        return len(published) > 1
    return any(time <= published[0] for time in _times_of_edits(root, f"{merge}^2..{merge}^1"))


def _times_of_edits(root: Path, commits: str) -> Iterator[int]:
    options = ("--first-parent", "--timestamp")
    for line in git.git_lines(root, "rev-list", *options, commits, "--", "content"):
        yield int(line.split()[0])


def _was_rewritten(root: Path, branch: str | None, runner: Runner) -> bool:
    """Tell whether this clone has seen the remote's published branch lose commits of content."""
    refs = [f"refs/remotes/origin/{name}" for name in git.published_branches(branch)]
    options = ("--walk-reflogs", "--ignore-missing", "--no-show-signature", "--format=%H")
    tips = git.git_lines(root, "log", *options, *refs, "--")
    if not tips:
        return False
    cache = runner.cache
    key = cache.key("rewritten", "".join(tips).encode()) if cache else ""
    stored = cache.load(key) if cache else None
    if stored:
        return bytes(stored) == b"yes"
    was_rewritten = any(_lost_commits(root, ref) for ref in refs)
    if cache:
        cache.store(key, b"yes" if was_rewritten else b"no")
    return was_rewritten


def _lost_commits(root: Path, ref: str) -> bool:
    tips = git.git_lines(root, "rev-list", "--walk-reflogs", ref, "--")
    if not tips:
        return False
    # Cloning makes no entry, so the tip that was cloned is only the oldest entry's old value.
    tips += git.git_lines(root, "rev-parse", "--verify", "--quiet", f"{ref}@{{{len(tips)}}}")
    given = "".join(f"{tip}\n" for tip in tips).encode()
    lost = git.run_git(root, "rev-list", "-1", "--stdin", f"^{ref}", "--", "content", given=given)
    return bool(lost)
