"""Worker processes on this machine."""

import gc
import os
import signal
import sys
import threading
from concurrent.futures import Executor

_MOST_ON_WINDOWS = 61  # a pool of more raises ValueError there


def usable_cores() -> int:
    """Return how many cores this process may run on."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def collect_seldom() -> None:
    """Make the garbage collector run rarely."""
    # Records are trees without cycles, so the collector would search them all for nothing.
    gc.set_threshold(2_000_000, 50, 100)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process reports an interruption
    collect_seldom()
    gc.freeze()  # what a fork has inherited stays shared as long as nothing touches it
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def local_workers(jobs: int) -> Executor:
    """Return a pool of worker processes that end with this one."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    if sys.platform == "win32":
        jobs = min(jobs, _MOST_ON_WINDOWS)
    # A fork copies no threads, and libvips has some of its own.
    is_alone = threading.active_count() == 1 and "pyvips" not in sys.modules
    if sys.platform == "linux" and is_alone:
        return ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), _start_worker)
    from predella.execution.spawning import spawned_workers

    return spawned_workers(jobs, _start_worker)
