"""A file's size and time in one number, by which to tell that no one has changed it.

A rebuild holds one for each file of the site, and a pair would take three times the memory.
"""

import os

_TIME_BITS = 64


def file_stamp(status: os.stat_result) -> int:
    """Return the stamp of a file with this status."""
    return status.st_size << _TIME_BITS | status.st_mtime_ns


def size_in(stamp: int) -> int:
    """Return the size of the file that has this stamp."""
    return stamp >> _TIME_BITS
