"""Where workers cannot be forked, each is a new Python, which must run nothing but Predella.

Left alone, it would run the caller's script again, and import from the current folder, where a
project may have a `pickle.py` of its own.
"""

import os
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType

_SAFE_PATH = "PYTHONSAFEPATH"


@contextmanager
def _for_a_clean_start() -> Iterator[None]:
    main, was_safe = sys.modules["__main__"], os.environ.get(_SAFE_PATH)
    sys.modules["__main__"] = ModuleType("__main__")
    os.environ[_SAFE_PATH] = "1"
    try:
        yield
    finally:
        sys.modules["__main__"] = main
        if was_safe is None:
            del os.environ[_SAFE_PATH]
        else:
            os.environ[_SAFE_PATH] = was_safe


class _CleanProcess(SpawnProcess):
    def start(self) -> None:
        with _for_a_clean_start():
            super().start()


class _CleanContext(SpawnContext):
    Process = _CleanProcess


def spawned_workers(jobs: int, start_worker: Callable[[], None]) -> Executor:
    """Return a pool of new Python processes, each of which first calls `start_worker`."""
    with _for_a_clean_start():  # the pool's first lock starts a process that tracks it
        return ProcessPoolExecutor(jobs, _CleanContext(), start_worker)
