"""Exchanging two folders in one step, where the system can."""

import ctypes
import os
import sys
from pathlib import Path

_HERE = -100  # AT_FDCWD
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, RENAME_SWAP on macOS


def exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step. Return False where the system has no such step."""
    paths = os.fsencode(first), os.fsencode(second)
    try:
        if sys.platform == "linux":
            return not ctypes.CDLL(None).renameat2(_HERE, paths[0], _HERE, paths[1], _EXCHANGE)
        if sys.platform == "darwin":
            return not ctypes.CDLL(None).renamex_np(*paths, _EXCHANGE)
    except AttributeError:  # a C library that lacks the call
        pass
    return False
