"""What a preview adds to its pages: reloading, edits, and the problems of the last build."""

import json
import secrets
from dataclasses import dataclass, field
from importlib.resources import files
from threading import Lock

_FOLDER = "/.predella/"  # no site has a name with a dot in front
_FILES = {"live.js": "text/javascript; charset=utf-8", "live.css": "text/css; charset=utf-8"}
_EMPTY_PAGE = b'<!doctype html><html lang="en"><meta charset="utf-8"><title>Preview</title>'


@dataclass(slots=True)
class Status:
    """The state of a preview, which its open pages poll."""

    # Random, so that a page left open also reloads for a preview that was started anew.
    edition: str = field(default_factory=secrets.token_hex)
    summary: str = "Building the site…"
    details: str = ""
    has_failed: bool = False
    early: dict[str, bytes] = field(default_factory=dict)  # files that no build has made yet
    _lock: Lock = field(default_factory=Lock)

    def show_early(self, files: dict[str, bytes]) -> None:
        """Serve these files ahead of the next build, and make open pages reload."""
        with self._lock:
            self.early.update(files)
        self.edition = secrets.token_hex()

    def withdraw(self, files: dict[str, bytes]) -> None:
        """Stop serving these early files, unless a later edit has replaced them."""
        with self._lock:
            for path, data in files.items():
                if self.early.get(path) is data:
                    del self.early[path]

    def report(self, summary: str, details: str, is_published: bool) -> None:
        """Keep the result of a build, and make open pages reload if it was published."""
        self.summary, self.details, self.has_failed = summary, details, not is_published
        if is_published:
            self.edition = secrets.token_hex()

    def answer(self, path: str) -> tuple[str, bytes] | None:
        """Return the media type and content, if the path is one of the preview's own."""
        name = path.removeprefix(_FOLDER)
        if name == "status":
            state = {
                "edition": self.edition,
                "summary": self.summary,
                "details": self.details,
                "failed": self.has_failed,
            }
            return "application/json", json.dumps(state).encode()
        if name in _FILES:
            return _FILES[name], files(__package__).joinpath(name).read_bytes()
        return None

    def added_to(self, page: bytes) -> bytes:
        """Return a page with the script that reloads it and shows problems.

        The script is a file of its own, since the site's policy allows no inline script.
        """
        script = f'<script type="module" src="{_FOLDER}live.js?{self.edition}"></script>\n'.encode()
        before, end, after = (page or _EMPTY_PAGE).rpartition(b"</body>")
        return before + script + end + after if end else after + script
