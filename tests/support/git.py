"""Commits at known times, whatever the machine's own settings."""

import os
import subprocess
from itertools import count

_DAYS = count()


def git(root, *arguments):
    time = f"{1_700_000_000 + 86_400 * next(_DAYS)} +0000"
    env = {"PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1", "GIT_CONFIG_GLOBAL": os.devnull}
    if os.name == "nt":
        env["SYSTEMROOT"] = os.environ["SYSTEMROOT"]
    for role in ("AUTHOR", "COMMITTER"):
        env |= {f"GIT_{role}_NAME": "Test", f"GIT_{role}_EMAIL": "test@example.org"}
        env[f"GIT_{role}_DATE"] = time
    done = subprocess.run(["git", *arguments], cwd=root, env=env, check=True, capture_output=True)
    return done.stdout.decode()


def commit(root):
    if not (root / ".git").exists():
        git(root, "init", "-b", "main")
    git(root, "add", "--all", "content")
    git(root, "commit", "--allow-empty", "-m", "Edit")
