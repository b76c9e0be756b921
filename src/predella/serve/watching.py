"""Waiting for changes to a project's sources."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import watchfiles

_WATCHED = ("content", "templates")


@contextmanager
def watching(root: Path, at_once: Callable[[set[str]], None]) -> Iterator[Callable[[], None]]:
    """Another thread gives `at_once` the files of each change, even while this one is busy.

    What it yields waits until that has happened since its last call.
    """

    def is_source(change: watchfiles.Change, path: str) -> bool:
        parts = Path(path).relative_to(root).parts
        return bool(parts) and parts[0] in _WATCHED and not parts[-1].startswith((".", "~$"))

    has_changed, is_over = threading.Event(), threading.Event()
    failures: list[Exception] = []
    changes = watchfiles.watch(
        root,
        watch_filter=is_source,
        debounce=400,
        step=20,
        stop_event=is_over,
        rust_timeout=100,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    next(changes)  # this starts the watch, so that no edit during the first build is missed

    def watch() -> None:
        try:
            for some in filter(None, changes):
                at_once({Path(path).relative_to(root).as_posix() for _, path in some})
                has_changed.set()
        except Exception as failure:  # it must not end this thread alone
            failures.append(failure)
            has_changed.set()

    def wait() -> None:
        while not has_changed.wait(0.5):  # on Windows, Ctrl+C cannot end an endless wait
            pass
        has_changed.clear()
        if failures:
            raise failures[0]

    (thread := threading.Thread(target=watch, daemon=True)).start()
    try:
        yield wait
    finally:
        is_over.set()
        thread.join()
