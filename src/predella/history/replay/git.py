"""The commits of a project, and the files in them."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from predella.problems import Unreadable
from predella.read.files import LARGEST_FILE, Opener

_FILE_MODES = (b"100644", b"100755")
# A build uses no network and starts no program that a repository's settings name.
_GIT = ("git", "--no-optional-locks", "-c", "core.fsmonitor=false", "-c", "log.follow=false")
_QUIET = {"GIT_NO_LAZY_FETCH": "1", "GIT_TERMINAL_PROMPT": "0", "LC_ALL": "C"}


class NoHistory(Exception):
    """Raised where git cannot give the history. Its text says why, and what to do."""


class Commit(NamedTuple):
    """A commit, with the files under content/ that it changed."""

    id: str
    time: int
    files: dict[str, str | None]  # the blob of each file that it changed; None if removed


def _run_git(root: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(
            (*_GIT, *arguments), cwd=root, env=os.environ | _QUIET, capture_output=True, check=False
        )
    except OSError:
        raise NoHistory("git is not installed") from None
    return None if done.returncode else done.stdout


def head_of(root: Path) -> str:
    """Return the last commit. Raises NoHistory unless all before it is at hand."""
    if not any((folder / ".git").exists() for folder in (root, *root.parents)):
        raise NoHistory("the project is not in git")
    found = _run_git(root, "rev-parse", "--is-shallow-repository", "HEAD")
    if not found:
        raise NoHistory("git finds no commit here")
    is_shallow, head = found.decode().split()
    if is_shallow == "true":
        raise NoHistory("this is a shallow clone (mend it with `git fetch --unshallow`)")
    return head


def commits_of(root: Path) -> list[Commit]:
    """Return the commits that touched the content, the oldest first.

    A merge stands for its whole branch.
    """
    partial = r"^(remote\..*\.promisor|extensions\.partialclone)$"
    if _run_git(root, "config", "--get-regexp", partial):
        raise NoHistory("this is a partial clone (mend it by cloning without --filter)")
    options = "--first-parent -m --root --reverse --raw --no-abbrev --no-renames --relative -z"
    more = ("--no-show-signature", "--no-color", "--format=%x01%H %ct")
    log = _run_git(root, "log", *options.split(), *more, "HEAD", "--", "content")
    if not log:
        raise NoHistory("no commit holds the content yet")
    commits: list[Commit] = []
    fields = iter(log.split(b"\0"))
    for field in map(bytes.strip, fields):
        if field.startswith(b"\x01"):
            id, time = field[1:].decode().split()
            commits.append(Commit(id, int(time), {}))
        elif field.startswith(b":"):
            _, mode, _, blob, _ = field.split()
            file = next(fields).decode(errors="replace")
            commits[-1].files[file] = blob.decode() if mode in _FILE_MODES else None
    return commits


def is_clean(root: Path) -> bool:
    """Tell whether the content is exactly that of the last commit."""
    return _run_git(root, "status", "--porcelain", "--ignored", "-unormal", "--", "content") == b""


def unpublished_commits(root: Path, branch: str | None) -> set[str]:
    """Return the commits that the published branch does not have yet."""
    names = (branch,) if branch else ("main", "master")
    for ref in (prefix + name for name in names for prefix in ("remotes/origin/", "heads/")):
        found = _run_git(root, "rev-list", "--first-parent", f"refs/{ref}..HEAD")
        if found is not None:
            return set(found.decode().split())
    return set()


def last_message(root: Path) -> str:
    """Return the message of the commit that is checked out. A shallow clone has it too."""
    log = _run_git(root, "log", "-1", "--no-show-signature", "--format=%B", "HEAD", "--")
    return (log or b"").decode(errors="replace")


def messages_since(root: Path, commit: str) -> str:
    """Return the messages of all commits after this one, those of merged branches too."""
    log = _run_git(root, "log", "--no-show-signature", "--format=%B", f"{commit}..HEAD", "--")
    return (log or b"").decode(errors="replace")


@contextmanager
def blobs_in(root: Path) -> Iterator[Opener]:
    """Yield a function that reads a blob by its id, from one process for all of them."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        (*_GIT, "cat-file", "--batch"),
        cwd=root,
        env=os.environ | _QUIET,
        stdin=pipe,
        stdout=pipe,
        stderr=subprocess.DEVNULL,
    ) as git:

        def read(blob: str) -> bytes:
            assert git.stdin
            assert git.stdout
            git.stdin.write(blob.encode() + b"\n")
            git.stdin.flush()
            about = git.stdout.readline().split()
            if len(about) != 3:
                raise NoHistory("the repository lacks files of earlier commits")
            data = git.stdout.read(int(about[2]))
            git.stdout.read(1)
            if len(data) > LARGEST_FILE:
                raise Unreadable("too-large", "this file is too large", "split it")
            return data

        try:
            yield read
        finally:
            git.kill()  # a worker that was forked meanwhile holds its input open
