"""`_headers` and `_redirects`, in the dialects of Netlify, Cloudflare Pages and GitLab Pages."""

from collections.abc import Iterator

from predella.hosting.hosts import BY_KEY, direct_address
from predella.hosting.media_types import overlap
from predella.hosting.protocol import LEDGER_CACHING, PLAIN_FILES, common_headers
from predella.hosting.routes import Route
from predella.hosting.rules import HostRules
from predella.project import urls

_NETLIFY = (None, "netlify")
# What the rules of records must leave for those of retired languages, which are known later.
_SPARE_RULES = 20
_SPARE_BYTES = 2048


def headers_file(rules: HostRules) -> str:
    """Return the text of `_headers`."""
    blocks = {"/*": common_headers(rules.policy)}
    for glob, media_type in rules.all_media_types.items():
        blocks[rules.base + glob] = {"Content-Type": media_type}
    blocks[rules.base + urls.LEDGER]["Cache-Control"] = LEDGER_CACHING
    return "".join(
        path + "\n" + "".join(f"  {name}: {value}\n" for name, value in headers.items())
        for path, headers in blocks.items()
    )


class RedirectsFile:
    """A site's `_redirects`, with the most valuable of the routes that the host can follow.

    A route whose path has a star stands for many addresses. `left_out` holds the routes that the
    host has no room for.
    """

    def __init__(self, rules: HostRules) -> None:
        self._rules, self._base = rules, rules.base
        self._host = BY_KEY[rules.host or "netlify"]
        self._lines: dict[str, str] = {}  # by the route's path
        self._size = 0
        self._wildcards = 0
        # These hosts put the site's folder at the top of the domain, whatever the base path is.
        self._is_rebased = self._base != "/" and rules.host in (*_NETLIFY, "cloudflare")
        self.left_out: list[Route] = []

        records = sorted(rules.record_routes(), key=self._record_rank)
        files = sorted((*rules.file_routes(), *self._folder_routes()), key=_file_rank)
        if rules.host in _NETLIFY:  # the edge function knows all the others
            for route in files:
                if any(overlap(route.path, glob) for glob in PLAIN_FILES):
                    self._add(route, _SPARE_RULES)
        for route in records:
            self._add(route, _SPARE_RULES, _SPARE_BYTES)
        for route in files:
            self._add(route)

    def text(self) -> str:
        """Return the file. The first rule that matches counts, so the widest come last."""
        paths = sorted(self._lines, key=_precedence)
        last = f"{self._base}* /:splat 200\n" if self._is_rebased else ""
        return "".join(self._lines[path] for path in paths) + last

    def has_rule(self, path: str) -> bool:
        """Tell whether a route's path has got a rule."""
        return path in self._lines

    def _record_rank(self, route: Route) -> tuple[bool, int, bool]:
        """Put data first, as no page stands in for it, then URIs, then translations."""
        # On GitLab a URI's rule works only without the page, so the two must stay together.
        is_less = route.path.endswith(".html") and self._rules.host != "gitlab"
        return not route.path.endswith(".jsonld"), route.path.count("/"), is_less

    def _folder_routes(self) -> Iterator[Route]:
        for folder, target in self._rules.former_folders.items():
            if target is None:
                # A file hides such a rule only if it is stored at its own address.
                if not self._is_rebased:
                    yield Route(f"{folder}*", urls.NOT_FOUND, 410)
                continue
            yield Route(f"{folder}*", f"{target}:splat", 301)
            if self._host.drops_html_ending and _is_language(folder):
                yield Route(f"{folder}/*", target, 301)  # or `nl//name` would lead to another host
                yield Route(folder + urls.HOME, target, 301)
                yield Route(f"{folder}*/{urls.HOME}", f"{target}:splat/", 301)
                yield Route(f"{folder}*.html", f"{target}:splat", 301)

    def _add(self, route: Route, spare_rules: int = 0, spare_bytes: int = 0) -> None:
        host = self._host
        is_followed = route.status == 301 or self._rules.host in _NETLIFY
        if not host.redirects or not is_followed or route.path in self._lines:
            return
        line, is_wildcard = self._line(route), "*" in route.path
        if not host.wildcard_redirects:
            fits = len(self._lines) + spare_rules < host.redirects
        elif is_wildcard:
            fits = self._wildcards + 1 < host.wildcard_redirects  # one is for the base path
        else:
            fits = len(self._lines) - self._wildcards + spare_rules < host.redirects
        if host.redirects_size and self._size + len(line) + spare_bytes > host.redirects_size:
            fits = False
        if not fits:
            self.left_out.append(route)
            return
        self._lines[route.path] = line
        self._size += len(line)
        if is_wildcard:
            self._wildcards += 1

    def _line(self, route: Route) -> str:
        rules, (path, target, status) = self._rules, route
        if status == 301:
            to = self._base + direct_address(rules.host, target)
        else:
            to = f"/{rules.layout.stored_at(target)}"
        # A rule for a folder gives way to the files that are still in it.
        force = "!" if rules.host in _NETLIFY and "*" not in path else ""
        return f"{self._base}{path} {to} {status}{force}\n"


def _is_language(folder: str) -> bool:
    return "/" not in folder.rstrip("/")


def _file_rank(route: Route) -> tuple[bool, bool, bool, bool]:
    """Put retired languages first, then what has moved, and data before pages and lists."""
    folder, star, _ = route.path.partition("*")
    is_language = bool(star) and _is_language(folder)
    is_list = route.path.startswith(("links/", "list/")) or "/list/" in route.path
    return not is_language, route.status != 301, is_list, not route.path.endswith(".json")


def _precedence(path: str) -> tuple[bool, int, int]:
    """Put single addresses first, then the folders from the longest to the shortest."""
    folder, star, ending = path.partition("*")
    return (True, -len(folder), -len(ending)) if star else (False, 0, 0)


def pages_hiding_rules(rules: HostRules) -> set[str]:
    """Return the pages of moved records that must not be written, or their rules would not count.

    On GitLab a file always wins over a rule. `former_files` has no bearing on the answer.
    """
    if rules.host != "gitlab":
        return set()
    file = RedirectsFile(rules)
    pages = (route.path for route in rules.record_routes() if route.path.endswith(".html"))
    return {p for p in pages if file.has_rule(p) and file.has_rule(p.removesuffix(".html"))}
