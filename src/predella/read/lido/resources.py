"""The images, recordings and documents of a LIDO record."""

import re
from typing import NamedTuple

from predella.media.formats import format_of
from predella.model import iris
from predella.patterns import lazy_pattern
from predella.read.lido.parts import Part
from predella.read.lido.privacy import are_private_words, is_private
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import Keys, all_labels, body_names
from predella.read.lido.rights import resource_rights
from predella.read.lido.words import by_language, code_of, first_of

# By the words of a representation's type, from the smallest. One without a type counts as 2.
_SIZES = (
    (0, re.compile(r"thumb|small|icon|mini")),
    (1, re.compile(r"preview|lido00451|medium|vorschau")),
    (4, re.compile(r"large|provided|lido00464|zoom|high|full")),
    (3, re.compile(r"master|original")),
)
_SHOWN_BY_BROWSERS = ("image/jpeg", "image/png", "image/webp", "image/gif", "image/avif")
_MEDIA_TYPE = lazy_pattern(r"(?:image|audio|video|model|text|application)/[\w.+-]+")
_NO_IMAGE = lazy_pattern(r"video|audio|sound|film\b|\bton\b|\btext\b|\b3d\b|web ?(?:page|site)")
_MANIFEST = lazy_pattern(r"/manifest(?:\.json)?/?(?:\?.*)?$")
_IIIF_IMAGE = lazy_pattern(r"(.+)/full/[^/]+/0/(?:default|native|color)\.\w+")
_PHOTOGRAPHER = lazy_pattern(r"(?:f|ph)otogra|creator|kuvaaja")
_ALTERNATIVE_TEXT = lazy_pattern(r"p11265|\balt\b|alternativ")


class _Representation(NamedTuple):
    address: str
    format: str
    type: str  # all that is said of its kind
    pixels: int
    part: Part


def add_resources(keys: RecordKeys, sets: list[Part]) -> None:
    """Add a media item for each resource, from the largest form of it that a browser can show."""
    for resource in sets:
        kind = code_of(" ".join(all_labels(resource.all("resourceType")).values()))
        if is_private(resource) or are_private_words(kind):
            resource.withhold()
            continue
        links = _links_of(resource)
        manifests = [link for link in links if _MANIFEST.search(link.address)]
        keys.add("iiif_manifest", (link.part.locate(link.address) for link in manifests))
        pages = [link for link in links if link.format == "text/html"]
        keys.add("web_pages", (link.part.locate(link.address) for link in pages))
        services = [link for link in links if _is_service(link) and link not in manifests]
        others = {*manifests, *pages, *services}
        files = [link for link in links if link not in others and "json" not in link.format]
        best = max(files, key=_merit, default=None)
        item: Keys = {"iiif": services[0].part.locate(services[0].address)} if services else {}
        if best and not best.format and _NO_IMAGE.search(kind) and iris.is_web(best.address):
            keys.add("web_pages", [best.part.locate(best.address)])  # most likely a player
        elif best:
            item = _file_keys(best) | item
        if item:
            keys.add("media", [resource.locate(item | _about(resource))])


def _links_of(resource: Part) -> list[_Representation]:
    links = []
    for representation in resource.all("resourceRepresentation"):
        if is_private(representation):
            representation.withhold()
            continue
        sizes = representation.all("resourceMeasurementsSet", "measurementValue")
        numbers = [int(size.text) for size in sizes if size.text.isdecimal() and len(size.text) < 6]
        for part in representation.all("linkResource"):
            stated = part.attributes.get("formatResource", "").lower()
            format = stated if _MEDIA_TYPE.fullmatch(stated) and "iiif" not in stated else None
            format = format_of(part.text) or format or format_of(f"file.{stated}") or ""
            type = f"{code_of(representation.type)} {stated}"
            links.append(_Representation(part.text, format, type, max(numbers, default=0), part))
    return links


def _is_service(link: _Representation) -> bool:
    if link.address.endswith("/info.json"):
        return True
    return "iiif" in link.type and not link.format and iris.is_web(link.address)


def _merit(link: _Representation) -> tuple[bool, bool, int, int]:
    is_shown = link.format in _SHOWN_BY_BROWSERS or not link.format.startswith("image/")
    size = next((size for size, words in _SIZES if words.search(link.type)), 2)
    if link.format.startswith(("audio/", "video/")):  # any image beside it is only its poster
        size = 5
    return iris.is_web(link.address), is_shown, size, link.pixels


def _file_keys(link: _Representation) -> Keys:
    if not iris.is_web(link.address):
        return {"file": link.part.locate(link.address)}
    keys: Keys = {"url": link.part.locate(link.address), "format": link.format or None}
    of_service = _IIIF_IMAGE.fullmatch(link.address)
    if of_service and "iiif" in link.type:
        keys["iiif"] = of_service[1]
    return keys


def _about(resource: Part) -> Keys:
    """Return a media item's texts, its photographer and its rights."""
    keys = resource_rights(resource)
    texts: dict[str, list[Part]] = {"alt": [], "title": []}
    for part in resource.all("resourceDescription"):
        if is_private(part):
            part.withhold()
        elif not iris.is_web(part.text) and not format_of(part.text):
            texts["alt" if _ALTERNATIVE_TEXT.search(code_of(part.type)) else "title"].append(part)
    keys |= {key: by_language(parts) for key, parts in texts.items() if parts}
    sources = [s for s in resource.all("resourceSource") if _PHOTOGRAPHER.search(code_of(s.type))]
    keys["digitized_by"] = [first_of(name) for name in body_names(sources)]
    return keys
