"""Writes the collection of a record's enrichments."""

from collections.abc import Sequence
from typing import Any

from predella.model.annotations import CONTEXT
from predella.model.nodes import Node


def annotation_collection(uri: str, label: str, annotations: Sequence[Node]) -> dict[str, Any]:
    """Return the collection, with one page that holds them all embedded in it."""
    ordered = sorted(annotations, key=lambda one: (one["created"], one["id"]))
    items = [{key: value for key, value in one.items() if key != "@context"} for one in ordered]
    page = {"id": uri + "#page", "type": "AnnotationPage", "partOf": uri, "startIndex": 0}
    return {
        "@context": CONTEXT,
        "id": uri,
        "type": "AnnotationCollection",
        "label": label,
        "total": len(items),
        "first": {**page, "items": items},
        "last": page["id"],
    }
