"""Writes sitemap.xml and robots.txt."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import chain, islice

from predella.project import urls
from predella.project.urls import Urls

MOST_URLS = 50_000
_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"

Entry = tuple[str, str | None]  # an address, and when its page last changed


def _document(root: str, element: str, entries: Sequence[Entry]) -> bytes:
    lines = []
    for url, time in entries:
        modified = f"<lastmod>{time}</lastmod>" if time else ""
        lines.append(f"<{element}><loc>{escape(url)}</loc>{modified}</{element}>\n")
    return f'{_HEAD}<{root} xmlns="{_NAMESPACE}">\n{"".join(lines)}</{root}>\n'.encode()


def sitemap_files(entries: Iterable[Entry], site: Urls) -> Iterator[tuple[str, bytes]]:
    """Yield robots.txt and the sitemap, which is an index of parts if it is too long."""
    yield urls.ROBOTS, f"User-agent: *\nAllow: /\nSitemap: {site.absolute(urls.SITEMAP)}\n".encode()
    entries = iter(entries)
    first = [*islice(entries, MOST_URLS + 1)]
    if len(first) <= MOST_URLS:
        yield urls.SITEMAP, _document("urlset", "url", first)
        return
    entries = chain(first, entries)
    parts: list[Entry] = []
    while some := [*islice(entries, MOST_URLS)]:
        file = urls.sitemap_part(len(parts) + 1)
        yield file, _document("urlset", "url", some)
        parts.append((site.absolute(file), max((time for _, time in some if time), default=None)))
    yield urls.SITEMAP, _document("sitemapindex", "sitemap", parts)
