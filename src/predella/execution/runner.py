"""Running chunks of work: in parallel, in order, from the cache where it can, with progress."""

import gc
import pickle
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar

from predella.execution.cache import Cache
from predella.execution.workers import collect_seldom, local_workers, usable_cores

Chunk = TypeVar("Chunk")
Result = TypeVar("Result")

# Up to this many chunks are done sooner than workers are started.
_FEW_CHUNKS = 3


def _run(work: Callable[[Any], Any], chunk: bytes) -> bytes:
    result = pickle.dumps(work(pickle.loads(chunk)), pickle.HIGHEST_PROTOCOL)
    gc.collect(0)  # now little is alive but the cycles that templates leave behind
    return result


def _attempt(work: Callable[[], object]) -> None:
    with suppress(Exception):  # the first chunk fails in the same way, and that is reported
        work()


class Reuse(NamedTuple):
    """These say when a cached result may stand in for the work."""

    # What the result depends on that the chunk only names, such as the content of files.
    stamp: Callable[[Any], bytes] = lambda chunk: b""
    # Whether a stored result still holds.
    accept: Callable[[Any], bool] = lambda result: True
    # The file in which the work has left the rest of its result, if any.
    blob_file: Callable[[Any], str | None] = lambda result: None


class _Task(NamedTuple):
    key: str | None  # under which to store the result
    future: "Future[bytes] | None"
    result: Any = None


class Runner:
    """A runner applies pure functions to chunks, in workers and from the cache.

    A chunk carries all that its work needs, so any Executor will do.
    """

    def __init__(
        self,
        files: Path,
        blobs: Path,
        cache: Cache | None = None,
        jobs: int | None = None,
        progress: bool = False,
        executor: Executor | None = None,
    ) -> None:
        self.files = files  # a folder for what is made from media files
        self.blobs = blobs  # a folder in which chunks leave their large results
        self.cache = cache
        self.timings: dict[str, float] = {}
        self._jobs = jobs or usable_cores()
        self._progress = progress
        self._executor = executor
        self._is_cluster = executor is not None
        self._thresholds = gc.get_threshold()

    def __enter__(self) -> Self:
        collect_seldom()
        return self

    def __exit__(self, *exception: object) -> None:
        gc.set_threshold(*self._thresholds)
        if self._executor:
            self._executor.shutdown()

    @contextmanager
    def timed(self, stage: str) -> Iterator[None]:
        """Add the time of a block to that of a stage."""
        start = time.perf_counter()
        yield
        self.timings[stage] = self.timings.get(stage, 0) + time.perf_counter() - start

    def start_workers(self) -> None:
        """Start the workers now, if there are to be any.

        Forked later, they would each keep a copy of what the main process holds by then.
        """
        if self._jobs > 1 and not self._executor:
            self._executor = local_workers(self._jobs)
            self._executor.submit(int)

    def warm_up(self, work: Callable[[], object]) -> None:
        """Give idle workers the work that fills their own caches, such as of compiled templates.

        Nothing waits for it, and nothing depends on it: a chunk does whatever is still undone.
        """
        if self._executor:
            for _ in range(self._jobs):
                self._executor.submit(_attempt, work)

    @contextmanager
    def meanwhile(
        self, work: Callable[[], Result], is_long: bool
    ) -> Iterator[Callable[[], Result]]:
        """Start long work in a worker, and yield a function that returns its result.

        The work is done once. So it never goes to a cluster, which repeats what a lost worker did.
        """
        if is_long:
            self.start_workers()
        if self._is_cluster or not self._executor:
            yield work
            return
        future = self._executor.submit(work)
        try:
            yield future.result
        finally:
            _abandon(future)

    def map(
        self,
        stage: str,
        work: Callable[[Chunk], Result],
        chunks: Iterable[Chunk],
        count: int,
        reuse: Reuse | None = None,
    ) -> Iterator[Result]:
        """Yield the work's result for each chunk, in their order. `count` is how many there are."""
        results = self._results(stage, work, chunks, count, reuse)
        return _with_bar(results, stage, count) if self._progress and count else results

    def _results(
        self,
        stage: str,
        work: Callable[[Chunk], Result],
        chunks: Iterable[Chunk],
        count: int,
        reuse: Reuse | None,
    ) -> Iterator[Result]:
        # Only a few chunks are under way at once, so memory does not grow with the collection.
        # More may come from the cache meanwhile, so that one edit does not hold up all the rest.
        waiting: deque[_Task] = deque()
        try:
            for chunk in chunks:
                waiting.append(self._start(stage, work, chunk, count > _FEW_CHUNKS, reuse))
                while waiting and (
                    not waiting[0].future
                    or len(waiting) > 64 * self._jobs
                    or sum(bool(task.future) for task in waiting) > 8 * self._jobs
                ):
                    yield self._finish(waiting.popleft(), reuse)
            while waiting:
                yield self._finish(waiting.popleft(), reuse)
        finally:
            for task in waiting:
                _abandon(task.future)

    def _start(
        self, stage: str, work: Callable[[Any], Any], chunk: Any, many: bool, reuse: Reuse | None
    ) -> _Task:
        packed, key = pickle.dumps(chunk, pickle.HIGHEST_PROTOCOL), None
        if reuse and self.cache:
            key = self.cache.key(stage, packed, reuse.stamp(chunk))
            if (stored := self.cache.load(key)) and reuse.accept(result := pickle.loads(stored)):
                file = reuse.blob_file(result)
                if not file or self.cache.holds(file):
                    return _Task(None, None, result)
        if many:
            self.start_workers()
        if self._executor:
            return _Task(key, self._executor.submit(_run, work, packed))
        done: Future[bytes] = Future()
        done.set_result(_run(work, packed))
        return _Task(None, None, self._finish(_Task(key, done), reuse))

    def _finish(self, task: _Task, reuse: Reuse | None) -> Any:
        result = task.result
        if task.future:
            result = pickle.loads(packed := task.future.result())
            if task.key and self.cache:
                self.cache.store(task.key, packed)
        if reuse and self.cache and (file := reuse.blob_file(result)):
            self.cache.keep(file)
        return result


def _abandon(future: "Future[Any] | None") -> None:
    """Cancel a task or wait for it, so that no worker still writes when its folder is removed."""
    if future and not future.cancel():
        future.exception()


def _with_bar(results: Iterator[Result], stage: str, count: int) -> Iterator[Result]:
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no extra thread, so that workers can be forked
    layout = "{desc:<10} {percentage:3.0f}% {bar} {remaining}"
    yield from tqdm(results, stage, count, leave=False, bar_format=layout)
