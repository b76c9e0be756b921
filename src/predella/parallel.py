"""Running chunks of work: in parallel, in order, with a progress bar."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from itertools import islice
from typing import Self, TypeVar

Chunk = TypeVar("Chunk")
Result = TypeVar("Result")

# Never derived from the number of workers: the downloads are compressed chunk by chunk, and
# their bytes must not depend on the machine.
CHUNK_SIZE = 200
# Up to this many chunks are done sooner than workers are started.
_FEW_CHUNKS = 2


def in_chunks(items: Sequence[Chunk], size: int = CHUNK_SIZE) -> list[Sequence[Chunk]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _collect_seldom() -> None:
    # Records are trees without cycles, so the collector would search them all for nothing.
    gc.set_threshold(200_000, 50, 100)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process reports an interruption
    _collect_seldom()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class Runner:
    """Runs pure functions over chunks that carry all that they need, so any Executor will do."""

    def __init__(self, jobs: int | None = None, progress: bool = False) -> None:
        self._jobs = jobs or usable_cores()
        self._progress = progress
        self._executor: Executor | None = None
        self._thresholds = gc.get_threshold()

    def __enter__(self) -> Self:
        _collect_seldom()
        return self

    def __exit__(self, *exception: object) -> None:
        gc.set_threshold(*self._thresholds)
        if self._executor:
            self._executor.shutdown(cancel_futures=True)

    def map(
        self, stage: str, work: Callable[[Chunk], Result], chunks: Iterable[Chunk], count: int
    ) -> Iterator[Result]:
        """The results, in the order of the chunks. `count` is how many chunks there are."""
        if self._jobs == 1 or (count <= _FEW_CHUNKS and not self._executor):
            results: Iterator[Result] = map(work, chunks)
        else:
            results = self._in_workers(work, iter(chunks))
        return _with_bar(results, stage, count) if self._progress else results

    def _in_workers(
        self, work: Callable[[Chunk], Result], chunks: Iterator[Chunk]
    ) -> Iterator[Result]:
        if not self._executor:
            can_fork = sys.platform == "linux" and threading.active_count() == 1
            context = multiprocessing.get_context("fork" if can_fork else "spawn")
            self._executor = ProcessPoolExecutor(self._jobs, context, _start_worker)
        submit = self._executor.submit
        # Only a few chunks are under way at once, so memory does not grow with the collection.
        waiting: deque[Future[Result]] = deque(
            submit(work, chunk) for chunk in islice(chunks, 4 * self._jobs)
        )
        try:
            while waiting:
                result = waiting.popleft().result()
                waiting.extend(submit(work, chunk) for chunk in islice(chunks, 1))
                yield result
        finally:
            # After a failure no worker may still be writing when its folder is removed.
            for future in waiting:
                if not future.cancel():
                    future.exception()


def _with_bar(results: Iterator[Result], stage: str, count: int) -> Iterator[Result]:
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no extra thread, so that workers can be forked
    layout = "{desc:<10} {percentage:3.0f}% {bar} {remaining}"
    yield from tqdm(results, stage, count, leave=False, bar_format=layout)
