"""The change feed, in IIIF Change Discovery."""

from collections.abc import Iterator
from typing import Any

from predella import urls
from predella.history import History
from predella.project import Project

_CONTEXT = [
    "https://linked.art/ns/v1/record-types.json",
    "http://iiif.io/api/discovery/1/context.json",
]


def feed_files(history: History, project: Project) -> Iterator[tuple[str, dict[str, Any]]]:
    site = project.urls
    page = {"id": site.absolute(urls.feed_page(1)), "type": "OrderedCollectionPage"}
    items = [
        {"type": change.activity, "object": {"id": site.absolute(change.path), "type": change.type}}
        for change in history.changes
    ]
    yield urls.feed_page(1), {"@context": _CONTEXT, **page, "orderedItems": items}
    whole = {"id": site.absolute(urls.FEED), "type": "OrderedCollection"}
    yield urls.FEED, {"@context": _CONTEXT, **whole, "first": page, "last": page}
