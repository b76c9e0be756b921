"""`predella serve`."""

import errno
import sys
from functools import partial
from pathlib import Path

from predella.commands.findings import findings_text
from predella.execution.cache import cache_folder
from predella.problems import Refused
from predella.serve.live import Status
from predella.serve.preview import Preview
from predella.serve.server import Server
from predella.serve.watching import watching


def run(root: Path, port: int, verbose: bool = False) -> int:
    """Serve a preview and rebuild it after each change, until interrupted."""
    root, status = root.resolve(), Status()
    if not (root / "content").is_dir():
        raise Refused(f"there is no content/ in {root}; start a project with predella init DIR")
    cache = cache_folder(root)
    if not cache:
        raise Refused(f"the preview is kept in {root / '.predella'}, which cannot be written to")
    try:
        server = Server(port, status)
    except OSError as failure:
        if failure.errno != errno.EADDRINUSE:
            raise
        raise Refused(f"port {port} is in use; choose another with --port") from None

    # A thread that waits for the disk would otherwise wait 5 ms each time for one that builds.
    sys.setswitchinterval(0.0002)
    # Not in site/: a preview's addresses must never be deployed.
    folder = cache.with_name("preview")
    preview = Preview(root, folder, server, status, partial(findings_text, root, verbose=verbose))
    with server.running(), watching(root, preview.show_changes) as wait:
        print(f"Serving at {preview.rebuild()} until you press Ctrl+C.", file=sys.stderr)
        while True:
            wait()
            preview.rebuild()
