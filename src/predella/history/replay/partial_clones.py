"""Fetching the files of earlier commits that a clone without blobs lacks."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterable, Set
from pathlib import Path

from predella.history.replay.git import GIT, NoHistory, git_lines

FETCH_SECONDS = 120
_NO_PROMPT = {
    "GIT_TERMINAL_PROMPT": "0",
    "GIT_ASKPASS": "",
    "GCM_INTERACTIVE": "never",
    "SSH_ASKPASS_REQUIRE": "never",
}
# As git itself fetches what a partial clone lacks. No branch or tag moves.
_FETCH = (
    *("-c", "fetch.negotiationAlgorithm=noop", "-c", "gc.auto=0", "-c", "maintenance.auto=false"),
    *("fetch", "--no-tags", "--no-write-fetch-head", "--recurse-submodules=no"),
    *("--filter=blob:none", "--stdin", "--"),
)


def fetch_missing(root: Path, blobs: Iterable[str]) -> None:
    """Fetch those of the blobs that a partial clone lacks, in one batch. Raises NoHistory."""
    remote = _promisor_remote(root)
    if not remote:
        return
    listed = git_lines(
        root, "rev-list", "--first-parent", "--objects", "--missing=print", "--quiet", "HEAD", "--"
    )
    missing = {line.removeprefix("?") for line in listed}.intersection(blobs)
    if not missing:
        return
    try:
        if _fetch(root, remote, missing):
            return
        failure = f"they could not be fetched from {remote}"
    except subprocess.TimeoutExpired:
        failure = f"{remote} did not send them within {FETCH_SECONDS} seconds"
    raise NoHistory(
        f"this partial clone lacks the records of earlier commits, and {failure}"
        " (clone it without --filter)"
    )


def _promisor_remote(root: Path) -> str | None:
    """Return the remote that a partial clone was made from, or None in a full clone."""
    keys = r"^(remote\..*\.promisor|extensions\.partialclone)$"
    for line in git_lines(root, "config", "--get-regexp", keys):
        key, _, value = line.partition(" ")
        if key == "extensions.partialclone":
            return value
        if value != "false":
            return key.removeprefix("remote.").removesuffix(".promisor")
    return None


def _fetch(root: Path, remote: str, blobs: Set[str]) -> bool:
    """Fetch blobs, and tell whether that worked. What git says is dropped: it may hold a token."""
    with subprocess.Popen(
        (*GIT, *_FETCH, remote),
        cwd=root,
        env=os.environ | _NO_PROMPT,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,  # so that ssh has no terminal to ask on, and can be ended with git
    ) as git:
        try:
            git.communicate("".join(f"{blob}\n" for blob in sorted(blobs)).encode(), FETCH_SECONDS)
        finally:
            if git.poll() is None:
                _end(git)
    return git.returncode == 0


def _end(git: subprocess.Popen[bytes]) -> None:
    if sys.platform == "win32":
        git.kill()
    else:
        os.killpg(git.pid, signal.SIGKILL)
