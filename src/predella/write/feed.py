"""Writes the change feed, in IIIF Change Discovery."""

from collections.abc import Iterator
from typing import Any

from predella.history import Change, History
from predella.project import urls
from predella.project.settings import Project

ACTIVITIES_A_PAGE = 1000
_CONTEXT = [
    "https://linked.art/ns/v1/record-types.json",
    "http://iiif.io/api/discovery/1/context.json",
]


def feed_files(history: History, project: Project) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield each page of the feed with its path, and then the collection of them."""
    site, changes = project.urls, history.changes
    whole = {"id": site.absolute(urls.FEED), "type": "OrderedCollection"}
    starts = range(0, len(changes), ACTIVITIES_A_PAGE)

    def page(number: int) -> dict[str, str]:
        return {"id": site.absolute(urls.feed_page(number)), "type": "OrderedCollectionPage"}

    for number, start in enumerate(starts, 1):
        document: dict[str, Any] = {"@context": _CONTEXT, **page(number), "partOf": whole}
        document["startIndex"] = start
        if number > 1:
            document["prev"] = page(number - 1)
        if number < len(starts):
            document["next"] = page(number + 1)
        some = changes[start : start + ACTIVITIES_A_PAGE]
        document["orderedItems"] = [_activity(change, site.base) for change in some]
        yield urls.feed_page(number), document
    about = {
        "totalItems": len(changes),
        "rights": project.license.http_uri,
        "seeAlso": [
            {"id": site.absolute(urls.DATASET), "type": "Dataset", "format": "application/ld+json"}
        ],
        "first": page(1),
        "last": page(len(starts)),
    }
    yield urls.FEED, {"@context": _CONTEXT, **whole, **about}


def _activity(change: Change, base: str) -> dict[str, Any]:
    path = urls.data_file(change.path) if change.type == "Annotation" else change.path
    activity = {"type": change.activity, "object": {"id": base + path, "type": change.type}}
    return activity | {"endTime": change.time} if change.time else activity
