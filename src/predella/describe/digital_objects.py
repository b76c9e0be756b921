"""Reads what a Linked Art DigitalObject says of its file."""

from predella.media import formats, paths
from predella.media.terms import BYTES, KILOBYTES, PIXELS
from predella.model import iris
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import (
    ASPECTS,
    DIGITAL_AUDIO,
    DIGITAL_IMAGE,
    IIIF_PRESENTATION,
    WEB_PAGE,
)
from predella.project.urls import Urls

_PAGES = ("text/html", "application/xhtml", "application/ld+json")


def addresses_of(node: Node) -> list[str]:
    """Return the web addresses of a digital object."""
    return [point["id"] for point in node.get("access_point", ()) if iris.is_web(point["id"])]


def _conforms(node: Node, standard: str) -> bool:
    return any(standard in other["id"] for other in node.get("conforms_to", ()))


def is_manifest(digital: Node) -> bool:
    """Tell whether a digital object is a IIIF manifest."""
    return IIIF_PRESENTATION in digital.get("format", "") or _conforms(digital, IIIF_PRESENTATION)


def local_path(url: str, urls: Urls) -> str | None:
    """Return the path of a media file on this site, or None for any other address."""
    return url[len(urls.base) :] if url.startswith(urls.base + paths.MEDIA) else None


def dimensions_of(digital: Node) -> tuple[int | None, int | None, int | None]:
    """Return the width and the height in pixels, and the size in bytes, where known."""
    width = height = size = None
    for dimension in digital.get("dimension", ()):
        unit, value = dimension.get("unit", {}), dimension.get("value", 0)
        units = {same.get("id") for same in (unit, *unit.get("equivalent", ()))}
        if PIXELS["id"] in units and is_classified(dimension, ASPECTS["width"]):
            width = int(value)
        elif PIXELS["id"] in units and is_classified(dimension, ASPECTS["height"]):
            height = int(value)
        elif BYTES["id"] in units or KILOBYTES["id"] in units:
            size = int(value if BYTES["id"] in units else value * 1000)
    return (width, height, size) if min(width or 0, height or 0) > 0 else (None, None, size)


def is_page(digital: Node) -> bool:
    """Tell whether a digital object is a web page or a manifest, and so no media item."""
    if digital.get("format", "").startswith(_PAGES):
        return not any(map(paths.saved_as, addresses_of(digital)))  # then it is a download
    return is_classified(digital, WEB_PAGE) or is_manifest(digital)


def is_file(digital: Node) -> bool:
    """Tell whether a digital object is a media file. One of unknown format counts as a page."""
    addresses = addresses_of(digital)
    if not addresses or is_page(digital):
        return False
    if "format" in digital or is_classified(digital, DIGITAL_IMAGE):
        return True
    guess = formats.format_of(addresses[0]) or _PAGES[0]
    return not guess.startswith(_PAGES) or is_classified(digital, DIGITAL_AUDIO)
