"""An HTTP server for one site, on the loopback address only."""

import io
import os
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import quote, unquote

from predella.hosting import protocol
from predella.serve import live
from predella.serve.answers import Response, ServedSite

_ADDRESS = "127.0.0.1"
# Any other name is that of a site which has pointed its DNS here to read an unpublished preview.
_OWN_NAMES = re.compile(r"(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?", re.IGNORECASE)
_RANGE = re.compile(r"bytes=(?:(\d{1,18})-(\d{0,18})|-(\d{1,18}))")
_BLOCK = 2**16


class Server(ThreadingHTTPServer):
    """A server for one built site. With a `status`, pages reload and show its problems."""

    request_queue_size = 128
    allow_reuse_address = sys.platform != "win32"  # there it would share a port that is in use

    def __init__(self, port: int, status: live.Status | None = None) -> None:
        """With a `status`, pages reload themselves and show its problems."""
        super().__init__((_ADDRESS, port), _Handler)
        self.status = status
        self.base = "/"
        self.site: ServedSite | None = None

    def url(self, base_path: str) -> str:
        """Return the address of a path on this server."""
        return f"http://{_ADDRESS}:{self.server_port}{base_path}"

    def show(self, folder: Path, base_path: str) -> None:
        """Serve the site in this folder from now on, under a base path."""
        self.base = quote(base_path, safe="/%")
        self.site = ServedSite(folder, self.base, self.status.early if self.status else {})

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Report an error in a request, unless the client merely hung up."""
        if not isinstance(sys.exception(), ConnectionError):  # browsers hang up at any time
            super().handle_error(request, client_address)

    @contextmanager
    def running(self) -> Iterator[None]:
        """Serve on another thread until the block ends."""
        thread = threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True)
        thread.start()
        try:
            yield
        finally:
            self.shutdown()
            self.server_close()


@contextmanager
def serving(site: Path, base_path: str = "/", port: int = 0) -> Iterator[str]:
    """Serve a built site as it is, and yield its base URL."""
    server = Server(port)
    server.show(site, base_path)
    with server.running():
        yield server.url(base_path)


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Server

    def log_message(self, format: str, *args: Any) -> None:
        """Log nothing, since the terminal is for the content's problems."""

    def do_OPTIONS(self) -> None:
        self._send(204, protocol.PREFLIGHT)

    def do_POST(self) -> None:
        self._send(405, protocol.PREFLIGHT | {"Connection": "close"})

    do_PUT = do_PATCH = do_DELETE = do_POST

    def do_GET(self) -> None:
        path, mark, query = self.path.partition("?")
        status = self.server.status
        if not _OWN_NAMES.fullmatch(self.headers.get("Host", _ADDRESS)):
            return self._send(421, {}, f"Open {self.server.url('/')} instead.".encode())
        own = status.answer(path) if status else None
        if own:
            # Problems quote drafts, so no other site may read them.
            return self._send(200, {"Content-Type": own[0]}, own[1], is_public=False)
        code, headers, file = self._answer(unquote(path))
        if "Location" in headers:
            headers["Location"] += mark + quote(query, safe="%&=+/?:@,;")
        try:
            body: BinaryIO = file.open("rb") if isinstance(file, Path) else io.BytesIO(file or b"")
        except FileNotFoundError:  # a rebuild took it away just now
            code, headers, body = 404, {}, io.BytesIO()
        with body:
            if status and headers.get("Content-Type") == protocol.HTML:
                return self._send(code, headers, status.added_to(body.read()))
            self._send(code, headers, body)

    do_HEAD = do_GET

    def _answer(self, path: str) -> Response:
        site, base = self.server.site, unquote(self.server.base)
        if not site:
            return Response(503, {"Content-Type": protocol.HTML})
        if path.startswith(base):
            return site.answer(path[len(base) :], ",".join(self.headers.get_all("Accept", ())))
        if path in ("/", base[:-1]):
            return Response(302, {"Location": self.server.base})
        return site.not_found()

    def _send(
        self,
        code: int,
        headers: dict[str, str],
        content: bytes | BinaryIO = b"",
        is_public: bool = True,
    ) -> None:
        body = io.BytesIO(content) if isinstance(content, bytes) else content
        size = body.seek(0, os.SEEK_END)
        start, end = 0, size
        # Without ranges, a browser cannot skip within a recording.
        asked = _RANGE.fullmatch(self.headers.get("Range", ""))
        if code == 200 and asked:
            start = max(0, size - int(asked[3])) if asked[3] else int(asked[1])
            end = min(size, int(asked[2]) + 1) if asked[2] else size
            code, span = (206, f"{start}-{end - 1}") if start < end else (416, "*")
            headers = headers | {"Content-Range": f"bytes {span}/{size}"}
        left = max(0, end - start)
        common = self.server.site.headers if self.server.site and is_public else {}
        self.send_response(code)
        for name, value in (common | headers | {"Cache-Control": "no-cache"}).items():
            self.send_header(name, value)
        if code != 204:
            self.send_header("Accept-Ranges", "bytes")
            self.send_header("Content-Length", str(left))
        self.end_headers()
        if self.command == "HEAD":
            return
        body.seek(start)
        while block := body.read(min(left, _BLOCK)):
            self.wfile.write(block)
            left -= len(block)
