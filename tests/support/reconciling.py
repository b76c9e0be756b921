"""A stand-in for a reconciliation service on loopback, which also serves its terms as RDF."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs

from support.thesaurus import PREFIXES


class StandIn:
    """`results` are candidates by query, and `terms` Turtle by id.

    Each of `upsets` answers one post in place of the service, unless it is None: a status with
    headers and a body, or a function that is given the handler.
    """

    def __init__(self, base):
        self.base, self.url = base, base + "reconcile"
        self.manifest = {
            "versions": ["0.2"],
            "name": "Stand-in",
            "identifierSpace": base + "term/",
            "schemaSpace": base + "schema",
            "batchSize": 2,
        }
        self.results, self.terms, self.upsets = {}, {}, []
        self.requests, self.batches, self.answers = [], [], []

    @property
    def asked(self):
        return [query["query"] for batch in self.batches for query in batch.values()]

    def answer(self, handler):
        self.requests.append((handler.command, handler.path, dict(handler.headers)))
        if handler.command == "POST":
            form = parse_qs(handler.rfile.read(int(handler.headers["Content-Length"])).decode())
            batch = json.loads(form["queries"][0])
            upset = self.upsets.pop(0) if self.upsets else None
            if upset:
                return upset(handler) if callable(upset) else upset
            self.batches.append(batch)
            found = {key: {"result": self.results.get(q["query"], [])} for key, q in batch.items()}
            self.answers.append(found)
            return 200, {}, json.dumps(found)
        if handler.path.startswith("/term/"):
            turtle = self.terms.get(handler.path.removeprefix("/term/"))
            prefixes = PREFIXES + f"@prefix : <{self.base}term/> .\n"
            return (200, {}, prefixes + turtle) if turtle else (404, {}, "")
        return 200, {}, json.dumps(self.manifest)


@contextmanager
def stand_in():
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            reply = service.answer(self)
            if reply:
                status, headers, body = reply
                self.send_response(status)
                for name, value in ({"Content-Length": len(body.encode())} | headers).items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body.encode())

        do_POST = do_GET

        def log_message(self, *ignored):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        service = StandIn(f"http://127.0.0.1:{server.server_port}/")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield service
        finally:
            server.shutdown()
