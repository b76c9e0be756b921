"""The names for which a service had nothing, so that a run that is taken up again skips them."""

import time
from contextlib import suppress
from pathlib import Path

import orjson

from predella.execution.cache import cache_folder
from predella.link.names_in_use import NameInUse
from predella.project.urls import short_hash

# A source that is down may look like one that knows nothing, so that is soon forgotten.
SECONDS_KEPT = 24 * 60 * 60


class AskedNames:
    """It lives in the cache, so losing it only costs requests."""

    def __init__(self, root: Path, service: str) -> None:
        folder = cache_folder(root)
        self._file = folder / f"asked-{short_hash(service)}.json" if folder else None
        self._times: dict[str, float] = {}
        if self._file:
            with suppress(OSError, ValueError, TypeError, AttributeError):
                stored, oldest = orjson.loads(self._file.read_bytes()), time.time() - SECONDS_KEPT
                self._times = {key: when for key, when in stored.items() if when > oldest}

    def __contains__(self, name: NameInUse) -> bool:
        return f"{name.kind} {name.name}" in self._times

    def add(self, names: list[NameInUse]) -> None:
        """Note that the service has answered for these."""
        self._times |= {f"{name.kind} {name.name}": time.time() for name in names}
        if self._file:
            with suppress(OSError):
                self._file.unlink(missing_ok=True)
                self._file.write_bytes(orjson.dumps(self._times))
