"""Writes the change feed, in IIIF Change Discovery."""

from collections.abc import Iterator
from typing import Any

from predella import hosting
from predella.history import History
from predella.history.ledger import Change
from predella.model.context import CONTEXT
from predella.project import urls
from predella.project.settings import Project

ACTIVITIES_A_PAGE = 1000
_CONTEXT = [
    "https://linked.art/ns/v1/record-types.json",
    "http://iiif.io/api/discovery/1/context.json",
]
_LINKED_ART = {"type": "Dataset", "format": "application/ld+json", "profile": CONTEXT}


def feed_files(history: History, project: Project) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield each page of the feed with its path, and then the collection of them."""
    site, changes = project.urls, history.changes
    whole = {"id": site.absolute(urls.FEED), "type": "OrderedCollection"}
    names_files = project.feed_ids == "by-host" and not hosting.negotiates(project.host)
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
        document["orderedItems"] = [_activity(change, site.base, names_files) for change in some]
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


def _activity(change: Change, base: str, names_files: bool) -> dict[str, Any]:
    """Return one activity, which leads to the JSON-LD even if a harvester does not negotiate."""
    uri = base + change.path
    file = urls.data_file(uri)
    record: dict[str, Any] = {"id": uri, "type": change.type}
    if change.type == "Annotation":  # its URI is that of its file
        record["id"] = file
    elif names_files:
        record |= {"id": file, "canonical": uri}
    elif change.activity != "Delete":
        record["seeAlso"] = [{"id": file, **_LINKED_ART}]
    activity: dict[str, Any] = {"type": change.activity, "object": record}
    if change.time:
        activity["endTime"] = change.time
    return activity
