"""Fetching a site by its published addresses from a server on loopback."""

import json
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urldefrag, urljoin, urlsplit

from predella.serve.server import serving


class Client:
    def __init__(self, base, local):
        self.base, self.local, self.asked = base, local, []
        self._connection = HTTPConnection(urlsplit(local).netloc, timeout=20)

    def get(self, url, accept="*/*"):
        """Status, media type and body. Redirects are followed."""
        assert url.startswith(self.base), url
        self.asked.append(url)
        path = urlsplit(self.base).path + urldefrag(url).url.removeprefix(self.base)
        self._connection.request("GET", path, headers={"Accept": accept})
        answer = self._connection.getresponse()
        body = answer.read()
        if answer.status in (301, 302, 303):
            return self.get(urljoin(url, answer.headers["Location"]), accept)
        return answer.status, answer.headers.get_content_type(), body

    def json(self, url):
        status, _, body = self.get(url, "application/ld+json")
        assert status == 200, url
        return json.loads(body)


@contextmanager
def served(project):
    with serving(project.site, urlsplit(project.base).path) as local:
        client = Client(project.base, local)
        yield client
        client._connection.close()
