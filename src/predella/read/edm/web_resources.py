"""The files that an aggregation shows become media items, each with its own rights."""

from typing import Any

from predella.media.formats import format_of
from predella.model import iris
from predella.model.vocabulary import IIIF_IMAGE
from predella.patterns import lazy_pattern
from predella.project.settings import Text
from predella.read.edm.contexts import is_link, located
from predella.read.edm.graphs import Graph, RdfResource, RdfValue
from predella.read.imported_values import one_line, translations
from predella.read.tree import Located

_MEDIA_TYPE = lazy_pattern(r"(?:image|audio|video|text|application|model)/[\w.+-]+")
_PROFILE = lazy_pattern(r"api/image/([23])/level([012])")
_NOT_SHOWN = ("image/tiff", "image/jp2")  # by browsers
_LONGEST_ALT = 300


def files_of(aggregation: RdfResource, graph: Graph, edm_type: str) -> dict[str, list[Located]]:
    """Return an aggregation's `media`, `web_pages` and `iiif_manifest`."""
    keys: dict[str, list[Located]] = {"media": [], "web_pages": [], "iiif_manifest": []}
    pages = aggregation.all("edm:isShownAt")
    keys["web_pages"] += (located(page.text, page) for page in pages)
    views = {view.text: view for view in aggregation.all("edm:isShownBy", "edm:hasView")}
    has_picture = False
    for view in _in_sequence(list(views.values()), graph):
        resource = graph.get(view.text) or RdfResource(view.text, view.line)
        keys["iiif_manifest"] += _manifests(resource, graph)
        item = _where(resource, graph, edm_type)
        if item and (
            "iiif" in item or "format" in item or view.text not in {p.text for p in pages}
        ):
            has_picture |= item.get("format", "image").startswith("image")
            keys["media"].append(located(item | _details(resource, aggregation, graph), view))
        else:
            keys["web_pages"].append(located(view.text, view))
    # The preview is mostly a small copy of the first picture.
    for preview in [] if has_picture else aggregation.all("edm:object")[:1]:
        resource = graph.get(preview.text) or RdfResource(preview.text, preview.line)
        item = _where(resource, graph, "IMAGE")
        if not item.get("format", "image").startswith("image"):
            item = _where(RdfResource(preview.text, preview.line), graph, "IMAGE")
        if item and item.get("format", "image").startswith("image"):
            keys["media"].insert(0, located(item | _details(resource, aggregation, graph), preview))
    return keys


def _in_sequence(views: list[RdfValue], graph: Graph) -> list[RdfValue]:
    """Order the views as edm:isNextInSequence says. The others keep their order."""
    by_address = {view.text: view for view in views}
    following: dict[str, list[RdfValue]] = {}
    for view in views:
        before = graph[view.text].first("edm:isNextInSequence") if view.text in graph else ""
        following.setdefault(before if before in by_address else "", []).append(view)
    ordered: dict[str, RdfValue] = {}
    waiting = following.get("", [])[::-1]
    while waiting:
        view = waiting.pop()
        ordered[view.text] = view
        waiting += following.get(view.text, [])[::-1]
    return list((ordered | by_address).values())


def _where(resource: RdfResource, graph: Graph, edm_type: str) -> dict[str, Any]:
    """Return the keys that say where a file is, or none for what may be a page or a player."""
    url = resource.id
    for link in resource.all("svcs:has_service"):
        service = graph.get(link.text) or RdfResource(link.text, link.line)
        standards = " ".join(v.text for v in service.all("doap:implements", "dcterms:conformsTo"))
        address = link.text.removesuffix("/info.json").rstrip("/")
        is_request = url.partition("://")[2].startswith(address.partition("://")[2] + "/full/")
        if "iiif.io/api/image" in standards or (is_request and not standards):
            if is_request:  # the two may differ in their scheme
                address = url.rpartition("/full/full/")[0] or url.rpartition("/full/")[0]
            item = {"iiif": address, "url": url}
            profile = _PROFILE.search(standards)
            if profile:
                item["iiif_profile"] = f"{IIIF_IMAGE}/{profile[1]}/level{profile[2]}.json"
            return item
    stated = (value.text.lower() for value in resource.all("ebucore:hasMimeType", "dc:format"))
    format = next(filter(_MEDIA_TYPE.fullmatch, stated), None) or format_of(url)
    if format is None and url.lower().endswith("/pdf"):
        format = "application/pdf"
    if format is None:
        return {"url": url} if edm_type == "IMAGE" else {}
    if format in _NOT_SHOWN or not format.startswith(
        ("image", "audio", "video", "application/pdf")
    ):
        return {}
    return {"url": url, "format": format}


def _details(resource: RdfResource, aggregation: RdfResource, graph: Graph) -> dict[str, Any]:
    details: dict[str, Any] = {"title": _words(resource, "dc:title")}
    description = _words(resource, "dc:description")
    if all(len(words) <= _LONGEST_ALT for words in description.values()):
        details["alt"] = description
    details["copyright"] = _words(resource, "dc:rights") or _words(aggregation, "dc:rights")
    details["digitized_by"] = [
        located({"name": one.text}, one) for one in resource.all("dc:creator") if not is_link(one)
    ]
    for rights in (resource.all("edm:rights") or aggregation.all("edm:rights"))[:1]:
        # A cc:License is a standard statement with a date on which it ends.
        standard = graph[rights.text].first("odrl:inheritFrom") if rights.text in graph else ""
        details["rights"] = located(standard or rights.text, rights)
    return {key: value for key, value in details.items() if value}


def _words(resource: RdfResource, property: str) -> Text:
    literals = [(v.language, v.text) for v in resource.all(property) if not is_link(v)]
    several = translations(literals)
    tags = dict.fromkeys(tag for text in several for tag in text)
    return one_line({tag: "; ".join(text[tag] for text in several if tag in text) for tag in tags})


def _manifests(resource: RdfResource, graph: Graph) -> list[Located]:
    found = []
    for link in resource.all("dcterms:isReferencedBy"):
        types = graph[link.text].types if link.text in graph else set()
        if iris.is_web(link.text) and ("manifest" in link.text.lower() or "Manifest" in types):
            found.append(located(link.text, link))
    return found
