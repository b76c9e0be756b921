"""Setting up a runner with its workers and its cache, and tidying up after it."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from predella.execution.cache import cache_folder, opened
from predella.execution.runner import Runner


@contextmanager
def open_runner(
    root: Path,
    settings: bytes,
    *,
    jobs: int | None = None,
    progress: bool = False,
    cache: bool = True,
    scheduler: str | None = None,
) -> Iterator[Runner]:
    """Yield a runner for the project in `root`. Each value of `settings` has a cache of its own.

    What the run leaves unused in the cache is removed at its end.
    """
    with ExitStack() as stack:
        executor = None
        if scheduler:
            from predella.execution.cluster import connected

            executor, workers = stack.enter_context(connected(scheduler))
            jobs = jobs or workers
        kept = cache_folder(root) if cache else None
        results = stack.enter_context(opened(kept, settings)) if kept else None
        if kept and results:
            files, blobs = kept, results.folder
        else:  # a folder is needed in any case, and one that all workers can see
            beside = root if scheduler else None
            temporary = tempfile.TemporaryDirectory(
                ".predella", dir=beside, ignore_cleanup_errors=True
            )
            files = blobs = Path(stack.enter_context(temporary))
        with Runner(files, blobs, results, jobs, progress, executor) as runner:
            yield runner
        if results:
            results.prune()
