"""The time of a publication. This is the only place where a build reads the clock."""

import os
import time
from datetime import UTC, datetime

from predella.problems import Refused

_LAST_SECOND = 253402300799  # of the year 9999


def in_utc(seconds: int) -> str:
    """Return seconds since 1970 in the form 2026-01-31T12:00:00Z."""
    return datetime.fromtimestamp(min(seconds, _LAST_SECOND), UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def publication_time(previous: str) -> str:
    """Return the present time or `SOURCE_DATE_EPOCH`, but at least a second after `previous`.

    A harvester stops at the last time that it saw, so no two publications may share one.
    """
    given = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if given and not (given.isascii() and given.isdigit() and len(given) < 20):
        raise Refused("SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, or not set")
    seconds = int(given or time.time())
    if previous:
        seconds = max(seconds, int(datetime.fromisoformat(previous).timestamp()) + 1)
    return in_utc(seconds)
