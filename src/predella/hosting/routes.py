"""The addresses of what has moved or was withdrawn. All paths are from the site's root."""

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from predella.project import urls
from predella.project.urls import data_file, page_file


class Route(NamedTuple):
    """A redirect (301) or a withdrawn address (410). The target of a 410 is the page to show."""

    path: str
    target: str
    status: int


def has_data(path: str) -> bool:
    """Tell whether a path has a `.jsonld`, as a Markdown page and an index do not."""
    return path == urls.DATASET or ("/" in path and not path.endswith(f"/{urls.INDEX}"))


def moved_routes(former: str, present: str, languages: Sequence[str]) -> Iterator[Route]:
    """Yield each address of a record or page that has moved, given the languages' folders."""
    if has_data(former):
        target = data_file(present) if has_data(present) else page_file(present)
        yield Route(data_file(former), target, 301)
    for language in languages:
        yield from file_routes(language + page_file(former), language + page_file(present))


def gone_routes(path: str, languages: Sequence[str]) -> Iterator[Route]:
    """Yield each address of a record or page that has a tombstone."""
    if has_data(path):
        yield Route(data_file(path), page_file(path), 410)
    for language in languages:
        tombstone = language + page_file(path)
        for address in (*_short_forms(tombstone), tombstone):
            yield Route(address, tombstone, 410)


def file_routes(file: str, target: str | None) -> Iterator[Route]:
    """Yield each address of a former file. Of a folder that has moved, yield only its name."""
    if file.endswith("/"):
        if target is not None:
            yield Route(file.removesuffix("/"), target.removesuffix("/"), 301)
    elif target is None:
        for address in (*_short_forms(file), file):
            yield Route(address, urls.NOT_FOUND, 410)
    else:
        for address in _short_forms(file):
            yield Route(address, target.removesuffix(".html"), 301)
        yield Route(file, target, 301)


def _short_forms(file: str) -> list[str]:
    """Return the other addresses at which hosts serve a page."""
    if file.endswith(f"/{urls.HOME}"):
        return [file.removesuffix(".html"), file.removesuffix(urls.HOME)]
    return [file.removesuffix(".html")] if file.endswith(".html") else []


def innermost_folder(path: str, folders: Container[str]) -> str | None:
    """Return the longest of the folders that holds a path."""
    end = path.rfind("/")
    while end > 0:
        if path[: end + 1] in folders:
            return path[: end + 1]
        end = path.rfind("/", 0, end)
    return None
