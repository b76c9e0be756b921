"""The Linked Art API's `_links`, and the paged lists that they lead to."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from predella.link.relations import PROVENANCE_LINK
from predella.model import annotations
from predella.project import urls
from predella.project.urls import Urls

ITEMS_A_PAGE = 1000
_SEARCH_CONTEXT = "https://linked.art/ns/v1/search.json"
_CURIE = {"name": "la", "href": "https://linked.art/api/rels/1/{rel}", "templated": True}
_OWN_CURIE = {"name": "pd", "href": "urn:predella:rels:{rel}", "templated": True}
_VERSIONS = {
    "la:modelVersion": {"href": "https://linked.art/model/1.0/", "name": "v1.0.0"},
    "la:apiVersion": {"href": "https://linked.art/api/1.0/", "name": "v1.0.0"},
}


class Format(NamedTuple):
    """A further file that an output writes for a record."""

    output: str
    label: str
    path: str
    media_type: str


def links_of(
    path: str, relations: Sequence[str], site: Urls, formats: Sequence[Format], is_enriched: bool
) -> dict[str, Any]:
    """Return a record's `_links`."""
    base = site.base
    alternates = [{"href": base + urls.page_file(path), "type": "text/html"}]
    alternates += ({"href": base + one.path, "type": one.media_type} for one in formats)
    links: dict[str, Any] = {"self": {"href": base + path}, "curies": [_CURIE], **_VERSIONS}
    links |= {"alternate": alternates, "collection": {"href": base + urls.FEED}}
    for relation in relations:
        prefix = "pd" if relation == PROVENANCE_LINK else "la"
        links[f"{prefix}:{relation}"] = {"href": base + urls.links_file(path, relation)}
    if is_enriched:
        collection = base + urls.annotations_file(path)
        links["pd:enrichments"] = {"href": collection, "type": annotations.MEDIA_TYPE}
    if is_enriched or PROVENANCE_LINK in relations:
        links["curies"] = [_CURIE, _OWN_CURIE]
    return links


class ResultPage(NamedTuple):
    """This is one page of the records that refer to a record."""

    path: str
    relation: str
    total: int
    number: int
    paths: Sequence[str]
    types: Sequence[str]


def result_pages(
    path: str, relation: str, paths: list[str], types: list[str]
) -> Iterator[ResultPage]:
    """Cut the records that refer to `path` into pages."""
    for number, start in enumerate(range(0, len(paths), ITEMS_A_PAGE), 1):
        some = slice(start, start + ITEMS_A_PAGE)
        yield ResultPage(path, relation, len(paths), number, paths[some], types[some])


def result_page(job: ResultPage, site: Urls) -> tuple[str, dict[str, Any]]:
    """Return one such page's path and its JSON-LD."""

    def page(number: int) -> dict[str, str]:
        id = site.absolute(urls.links_file(job.path, job.relation, number))
        return {"id": id, "type": "OrderedCollectionPage"}

    last = -(-job.total // ITEMS_A_PAGE)
    # Each page describes the whole, so the whole's id can lead to the first.
    whole = {"id": page(1)["id"] + "#collection", "type": "OrderedCollection"}
    document: dict[str, Any] = {"@context": _SEARCH_CONTEXT, **page(job.number)}
    document["partOf"] = {**whole, "first": page(1), "last": page(last), "totalItems": job.total}
    if job.number > 1:
        document["prev"] = page(job.number - 1)
    if job.number < last:
        document["next"] = page(job.number + 1)
    document["startIndex"] = (job.number - 1) * ITEMS_A_PAGE
    items = zip(job.paths, job.types, strict=True)
    document["orderedItems"] = [{"id": site.base + path, "type": type} for path, type in items]
    return urls.links_file(job.path, job.relation, job.number), document
