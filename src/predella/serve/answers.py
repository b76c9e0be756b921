"""What a built site answers to a request for a path."""

import mimetypes
import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from predella.hosting import protocol
from predella.hosting.accept import prefers_data
from predella.hosting.media_types import regex_of
from predella.hosting.routes import innermost_folder
from predella.hosting.rules import rules_of
from predella.project import urls

# Python's own table, since the machine's may call a script plain text.
_BY_EXTENSION = mimetypes.MimeTypes().types_map[True] | {
    ".js": "text/javascript",
    ".xml": "application/xml",
    ".webp": "image/webp",
    ".woff2": "font/woff2",
}


class Response(NamedTuple):
    """A status and headers, with the file or the bytes to send."""

    status: int
    headers: dict[str, str]
    file: Path | bytes | None = None


class ServedSite:
    """A built site that answers requests as its host would.

    `base` is the path under which it is served. `early` files stand in for the folder's.
    """

    def __init__(self, folder: Path, base: str, early: Mapping[str, bytes]) -> None:
        self._early = early
        rules = rules_of(folder)
        self.headers = protocol.common_headers(rules.policy)
        self._folder, self._base, self._layout = folder.resolve(), base, rules.layout
        self._media_types = [
            (re.compile(regex_of(glob)), media_type)
            for glob, media_type in rules.all_media_types.items()
        ]
        self._routes = {route.path: route for route in rules.routes()}
        self._former_folders = rules.former_folders
        self._resource = re.compile(
            rf"({'|'.join(rules.folders)})({protocol.RESOURCE})(\.html|\.jsonld|)"
        )

    def answer(self, path: str, accept: str) -> Response:
        """Return the response for a path, which is decoded and from the site's root."""
        route = self._routes.get(path)
        if route:
            if route.status == 410:
                return self._error(410, route.target)
            return self._redirect(route.status, route.target)
        folder = innermost_folder(path, self._former_folders)
        if not folder:
            return self._published(path, accept)
        target, rest = self._former_folders[folder], path.removeprefix(folder)
        if target is None:
            response = self._published(path, accept)
            return self._error(410, urls.NOT_FOUND) if response.status == 404 else response
        if re.fullmatch(protocol.REST_OF_PATH, rest):
            return self._redirect(301, target + rest)
        return self.not_found()

    def _published(self, path: str, accept: str) -> Response:
        if re.fullmatch(protocol.IMAGE_SERVICE, path):
            return self._redirect(303, f"{path}/info.json")
        found = self._resource.fullmatch(path)
        if found:
            return self._record_response(*found.groups(), accept=accept)
        is_folder = path.endswith("/") or not path
        names = [path + urls.HOME] if is_folder else [path, urls.page_file(path)]
        for name in names:
            file = self._find(name)
            if file:
                return Response(200, {"Content-Type": self._media_type(name)}, file)
        if self._find(f"{path}/{urls.HOME}"):
            return self._redirect(301, f"{path}/")
        return self.not_found()

    def not_found(self) -> Response:
        """Return a 404 with the site's own page."""
        return self._error(404, urls.NOT_FOUND)

    def _record_response(self, folder: str, path: str, form: str, *, accept: str) -> Response:
        is_negotiated = not form and not folder
        if not form:
            form = ".jsonld" if is_negotiated and prefers_data(accept) else ".html"
        name = folder + path + form
        file = self._find(name)
        if not file:
            return self.not_found()
        link = protocol.DATASET_LINK if path == urls.DATASET else protocol.RECORD_LINK
        link = link if name.endswith(".html") else protocol.PAGE_LINK
        headers = {"Content-Type": self._media_type(name), "Link": link.format(self._base + path)}
        if is_negotiated:
            headers |= {"Vary": "Accept", "Content-Location": self._base + name}
        return Response(200, headers, file)

    def _redirect(self, status: int, path: str) -> Response:
        return Response(status, {"Location": self._base + quote(path, safe="/,")})

    def _error(self, status: int, page: str) -> Response:
        return Response(status, {"Content-Type": protocol.HTML}, self._find(page))

    def _find(self, path: str) -> Path | bytes | None:
        data = self._early.get(path)
        if data:
            return data
        if re.fullmatch(protocol.HIDDEN, path) or not path.isprintable():
            return None
        if "\\" in path or "" in path.split("/"):
            return None
        try:
            file = (self._folder / self._layout.stored_at(path)).resolve()
            return file if file.is_relative_to(self._folder) and file.is_file() else None
        except (OSError, RuntimeError):  # a name that is too long, or a loop of links
            return None

    def _media_type(self, path: str) -> str:
        for pattern, media_type in self._media_types:
            if pattern.fullmatch(path):
                return media_type
        media_type = _BY_EXTENSION.get(Path(path).suffix.lower(), "application/octet-stream")
        return f"{media_type}; charset=utf-8" if media_type.startswith("text/") else media_type
