"""Paths in commands that a user is told to type."""

import re
import shlex
import sys

_PLAIN_ON_WINDOWS = re.compile(r"[\w.:/\\-]+")


def shell_argument(path: str) -> str:
    """Return a path as one argument for this system's shell.

    Double quotes are the only ones that both cmd.exe and PowerShell take, and no path on Windows
    holds one.
    """
    if path.startswith("-"):
        path = f"./{path}"  # or it would be read as an option
    if sys.platform != "win32":
        return shlex.quote(path)
    return path if _PLAIN_ON_WINDOWS.fullmatch(path) else f'"{path}"'
