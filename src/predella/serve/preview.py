"""Keeping what a server shows up to date with a project."""

import gc
import sys
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from pathlib import Path

from predella import pipeline
from predella.pipeline.preview import IncrementalPreview
from predella.problems import PluginFailure, Refused, reporting
from predella.project.themes import BrokenTemplate
from predella.read.settings import read_project
from predella.serve.live import Status
from predella.serve.server import Server


class Preview:
    """A project's preview: built into a folder, shown by a server, and kept up to date.

    One thread may call `rebuild` while another calls `show_changes`.
    """

    def __init__(
        self,
        root: Path,
        folder: Path,
        server: Server,
        status: Status,
        findings_text: Callable[[pipeline.Outcome], tuple[str, str]],
    ) -> None:
        self._findings_text = findings_text  # for the terminal only, and for the browser too
        self._root, self._folder, self._server, self._status = root, folder, server, status
        self._incremental = IncrementalPreview(read_project(root)[0])
        self._last: pipeline.Outcome | None = None

    def show_changes(self, changed: set[str]) -> None:
        """Show the changed records' pages at once, until a build that has seen them succeeds."""
        if not self._last:
            return
        with suppress(OSError, BrokenTemplate, PluginFailure):  # the next build reports these
            files = self._incremental.files(changed, self._last)
            if files:
                self._status.show_early(files)

    def rebuild(self) -> str:
        """Build the site, show it or its problems, and return its address."""
        root, server, status = self._root, self._server, self._status
        seen = dict(status.early)
        project, _ = read_project(root)
        base_path = project.urls.base_path if project else server.base
        url = server.url(base_path)
        # A preview withdraws nothing from the public, and cannot be given a flag later.
        options = pipeline.BuildOptions(
            self._folder, url, progress=sys.stderr.isatty(), allow_removals=True
        )
        try:
            outcome = pipeline.build(root, options)
            readings, details = self._findings_text(outcome)
            sys.stderr.write(readings)
            tally, is_published = reporting.tally(outcome.problems), outcome.published
            self._last = outcome if outcome.plan else self._last
        except (OSError, Refused, BrokenExecutor) as failure:
            details, tally, is_published = f"error: {failure}\n", "1 error", False
        if is_published or (server.site is None and self._folder.is_dir()):
            server.show(self._folder, base_path)
        if is_published:
            status.withdraw(seen)
        summary = "Built the site" if is_published else "The site was not rebuilt"
        summary += f": {tally}."
        status.report(summary if details else "", details, is_published)
        _freeze_live_objects()
        print(details + summary, file=sys.stderr)
        return url


def _freeze_live_objects() -> None:
    """Hide the last build's records from the garbage collector.

    It would otherwise search them all in the middle of `show_changes`.
    """
    gc.unfreeze()
    gc.collect()
    gc.freeze()
