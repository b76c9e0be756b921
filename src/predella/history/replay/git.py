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
_LINK_MODES = (b"120000", b"160000")  # a symbolic link, and a submodule
# Reading the history uses no network and starts no program that a repository's settings name.
GIT = ("git", "--no-optional-locks", "-c", "core.fsmonitor=false", "-c", "log.follow=false")
_QUIET = {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "none", "LC_ALL": "C"}
_OF_ANOTHER_USER = (
    "git refuses to read this checkout, as another user owns it"
    " (build as its owner, or see `git status` for how to trust it)"
)


class NoHistory(Exception):
    """Raised where git cannot give the history. Its text says why, and what to do."""


class Commit(NamedTuple):
    """A commit, with the files under content/ that it changed."""

    id: str
    time: int
    files: dict[str, str | None]  # the blob of each file that it changed; None if removed
    links: list[str]  # those of them that are symbolic links or submodules, and have no blob


def run_git(root: Path, *arguments: str, given: bytes = b"") -> bytes | None:
    """Return what a git command prints, or None if it fails. `given` is its input."""
    try:
        done = subprocess.run(
            (*GIT, *arguments),
            cwd=root,
            env=os.environ | _QUIET,
            input=given,
            capture_output=True,
            check=False,
        )
    except OSError:
        raise NoHistory("git is not installed") from None
    if done.returncode and b"safe.directory" in done.stderr:
        raise NoHistory(_OF_ANOTHER_USER)
    return None if done.returncode else done.stdout


def git_lines(root: Path, *arguments: str) -> list[str]:
    """Return the lines that a git command prints, or none if it fails."""
    return (run_git(root, *arguments) or b"").decode(errors="replace").splitlines()


def head_of(root: Path) -> str:
    """Return the last commit. Raises NoHistory unless all before it is at hand."""
    if not any((folder / ".git").exists() for folder in (root, *root.parents)):
        raise NoHistory("the project is not in git")
    found = run_git(root, "rev-parse", "--is-shallow-repository", "HEAD")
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
    options = "--first-parent -m --root --reverse --raw --no-abbrev --no-renames --relative -z"
    more = ("--no-show-signature", "--no-color", "--format=%x01%H %ct")
    log = run_git(root, "log", *options.split(), *more, "HEAD", "--", "content")
    if log is None:
        raise NoHistory(
            "this clone is partial or damaged, and lacks folders of earlier commits"
            " (clone it again, without --filter)"
        )
    if not log:
        raise NoHistory("no commit holds the content yet")
    commits: list[Commit] = []
    fields = iter(log.split(b"\0"))
    for field in map(bytes.strip, fields):
        if field.startswith(b"\x01"):
            id, time = field[1:].decode().split()
            commits.append(Commit(id, int(time), {}, []))
        elif field.startswith(b":"):
            _, mode, _, blob, _ = field.split()
            file = next(fields).decode(errors="replace")
            commits[-1].files[file] = blob.decode() if mode in _FILE_MODES else None
            if mode in _LINK_MODES:
                commits[-1].links.append(file)
    return commits


def is_clean(root: Path) -> bool:
    """Tell whether the content is exactly that of the last commit."""
    options = ("--porcelain", "--ignored", "-unormal", "--no-renames")
    return run_git(root, "status", *options, "--", "content") == b""


def published_branches(branch: str | None) -> tuple[str, ...]:
    """Return the names that the published branch may have, given the one in the settings."""
    return (branch,) if branch else ("main", "master")


def unpublished_commits(root: Path, branch: str | None) -> set[str]:
    """Return the commits that the published branch does not have yet."""
    names = published_branches(branch)
    for ref in (prefix + name for name in names for prefix in ("remotes/origin/", "heads/")):
        found = run_git(root, "rev-list", "--first-parent", f"refs/{ref}..HEAD")
        if found is not None:
            return set(found.decode().split())
    return set()


def last_message(root: Path) -> str:
    """Return the message of the commit that is checked out. A shallow clone has it too."""
    log = run_git(root, "log", "-1", "--no-show-signature", "--format=%B", "HEAD", "--")
    return (log or b"").decode(errors="replace")


def messages_since(root: Path, commit: str) -> str:
    """Return the messages of all commits after this one, those of merged branches too."""
    log = run_git(root, "log", "--no-show-signature", "--format=%B", f"{commit}..HEAD", "--")
    return (log or b"").decode(errors="replace")


@contextmanager
def blobs_in(root: Path) -> Iterator[Opener]:
    """Yield a function that reads a blob by its id, from one process for all of them."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        (*GIT, "cat-file", "--batch"),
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
