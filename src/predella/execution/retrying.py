"""Renaming and removing files that another program may have open.

Windows refuses both for a file that is open, and for each folder above it. A virus scanner, the
search indexer or OneDrive opens every new file for a moment, so a refusal is worth waiting out.
"""

import errno
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from time import sleep

_IN_USE = (5, 32, 33)  # ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION
_PAUSES = (0.01, 0.04, 0.1, 0.35, 0.5, 1, 2, 2, 2, 2)  # ten seconds in all
_ADVICE = (
    "this is open in another program, or you may not change it;"
    " close any window, terminal or server that uses it, and try again"
)


def rename(source: str | Path, target: str | Path) -> None:
    """Give a file or a folder a name that is free."""
    _retry(lambda: os.rename(source, target), source)  # noqa: PTH104


def replace(source: str | Path, target: str | Path) -> None:
    """Put a file in the place of another, in one step."""
    _retry(lambda: os.replace(source, target), target)  # noqa: PTH105


def remove(path: Path) -> None:
    """Remove a file, a link or a whole folder, if it is there."""
    if path.is_dir() and not path.is_symlink():
        _retry(lambda: shutil.rmtree(path), path)
    elif os.path.lexists(path):
        _retry(path.unlink, path)


def _retry(change: Callable[[], object], blamed: str | Path) -> None:
    """Repeat a change while Windows refuses it. In the end, raise an error with the remedy."""
    for pause in (*_PAUSES, None):
        try:
            change()
            return
        except OSError as failure:
            if getattr(failure, "winerror", None) not in _IN_USE:
                raise
            if pause is None:
                raise PermissionError(errno.EACCES, _ADVICE, str(blamed)) from failure
            sleep(pause)
