"""Waiting for changes to a project's sources."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import watchfiles

from predella.execution.cache import stamp_of

# Not the whole project: each build would flood the watch with its own files.
_WATCHED = ("content", "templates")
_QUIET_SECONDS = 0.04  # for which saved files must not change
_MOST_WAITS = 25


@contextmanager
def watching(root: Path, on_change: Callable[[set[str]], None]) -> Iterator[Callable[[], None]]:
    """Watch a project's sources, and call `on_change` with the files of each change.

    Another thread makes those calls, even while this one is busy. The function that is yielded
    waits until there has been one since its own last call.
    """
    has_changed, is_over = threading.Event(), threading.Event()
    failures: list[Exception] = []
    changes = _changes(root, is_over)
    next(changes)  # this starts the watch, so that no edit during the first build is missed

    def watch() -> None:
        try:
            for files in filter(None, changes):
                for _ in range(_MOST_WAITS):
                    if _are_still(root, files):
                        break
                    files |= next(changes, set())
                on_change(files)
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

    thread = threading.Thread(target=watch, daemon=True)
    thread.start()
    try:
        yield wait
    finally:
        is_over.set()
        thread.join()


def _changes(root: Path, is_over: threading.Event) -> Iterator[set[str]]:
    """Yield the files that have changed, if any, at least ten times a second.

    A watched folder may come, go, or be replaced.
    """

    def folders() -> dict[str, tuple[int, ...]]:
        return {name: stamp_of(root / name)[-1:] for name in _WATCHED if (root / name).is_dir()}

    found: set[str] = set()
    while not is_over.is_set():
        watched = folders()
        if not watched:
            yield found
            found = set()
            time.sleep(0.1)
            continue
        try:
            for some in watchfiles.watch(
                *(root / name for name in watched),
                watch_filter=lambda _, path: not Path(path).name.startswith((".", "~$")),
                debounce=400,
                step=20,
                stop_event=is_over,
                rust_timeout=100,
                yield_on_timeout=True,
                ignore_permission_denied=True,
            ):
                paths = {Path(path) for _, path in some}
                yield found | {p.relative_to(root).as_posix() for p in paths if root in p.parents}
                found = set()
                # A new folder may have the number of one that has just been removed.
                if folders() != watched or any(root / name in paths for name in watched):
                    break
        except FileNotFoundError:
            pass
        found = set(_WATCHED)


def _are_still(root: Path, files: set[str]) -> bool:
    """Tell whether the files have stopped changing. A large table takes a while to save."""
    before = [stamp_of(root / file) for file in files]
    time.sleep(_QUIET_SECONDS)
    return before == [stamp_of(root / file) for file in files]
