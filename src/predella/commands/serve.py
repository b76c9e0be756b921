"""`predella serve`."""

import errno
import sys
from concurrent.futures import BrokenExecutor
from pathlib import Path

import watchfiles

from predella import pipeline, reporting
from predella.cache import cache_folder
from predella.problems import Refused
from predella.read.settings import read_project
from predella.serve.live import Status
from predella.serve.server import Server

_WATCHED = ("content", "templates")


def run(root: Path, port: int) -> int:
    root, status = root.resolve(), Status()
    if not (root / "content").is_dir():
        raise Refused(f"there is no content/ in {root}; start a project with predella init DIR")
    if not (cache := cache_folder(root)):
        raise Refused(f"the preview is kept in {root / '.predella'}, which cannot be written to")
    try:
        server = Server(port, status)
    except OSError as failure:
        if failure.errno != errno.EADDRINUSE:
            raise
        raise Refused(f"port {port} is in use; choose another with --port") from None

    def is_source(change: watchfiles.Change, path: str) -> bool:
        parts = Path(path).relative_to(root).parts
        return bool(parts) and parts[0] in _WATCHED and not parts[-1].startswith((".", "~$"))

    # Its first step starts the watch, so that no edit during the first build is missed.
    changes = watchfiles.watch(
        root,
        watch_filter=is_source,
        debounce=400,
        step=20,
        rust_timeout=100,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    with server.running():
        next(changes)
        # Not in site/: a preview's addresses must never be deployed.
        preview = cache.with_name("preview")
        url = _rebuild(root, preview, server, status)
        print(f"Serving at {url} until you press Ctrl+C.", file=sys.stderr)
        for _ in filter(None, changes):
            _rebuild(root, preview, server, status)
    return 0


def _rebuild(root: Path, preview: Path, server: Server, status: Status) -> str:
    project, _ = read_project(root)
    base_path = project.urls.base_path if project else server.base
    url = server.url(base_path)
    options = pipeline.BuildOptions(out=preview, base_url=url, progress=sys.stderr.isatty())
    try:
        outcome = pipeline.build(root, options)
        details, tally = (
            reporting.as_text(outcome.problems, root),
            reporting.tally(outcome.problems),
        )
        is_published = outcome.published
    except (OSError, Refused, BrokenExecutor) as failure:
        details, tally, is_published = f"error: {failure}\n", "1 error", False
    if is_published or (server.site is None and preview.is_dir()):
        server.show(preview, base_path)
    summary = f"Built the site: {tally}." if is_published else f"The site was not rebuilt: {tally}."
    status.report(summary if details else "", details, is_published)
    print(details + summary, file=sys.stderr)
    return url
