"""Reads the images, recordings and files of a record, from any Linked Art that has them."""

import re
from collections.abc import Iterator, Sequence

from predella.describe.digital_objects import (
    addresses_of,
    dimensions_of,
    is_file,
    is_manifest,
    is_page,
    local_path,
)
from predella.describe.image_services import remote_sizes, service_of
from predella.describe.media_details import DETAILS, with_details
from predella.describe.media_items import Attachment, Kind, Media, Rendition
from predella.media import formats, paths, plan
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import (
    DIGITAL_AUDIO,
    DIGITAL_IMAGE,
)
from predella.project.urls import Urls

__all__ = ["Media", "is_media", "manifest_of", "media_of"]

# The longest side, in pixels, that each use needs at least.
_THUMBNAIL, _SHARING = 320, 1000
_ON_A_PAGE = 4096  # at most
_IIIF_REQUEST = re.compile(r"(.+)/full/([^/]+)/0/(?:default|native)\.\w+")


def media_of(document: Node, contents: Sequence[Node], urls: Urls) -> list[Media]:
    """Return a record's media items, with the sizes of one picture merged.

    `contents` are the visual items, texts and files that the record shows or carries.
    """
    found: dict[str, Media] = {}
    attached: set[str] = set()
    for digital, holder, is_shown in _files(document, contents):
        media = _media(digital, holder, is_shown, urls)
        if not media or media.url in attached:
            continue
        key = _picture_key(media)
        found[key] = _merged(found[key], media) if key in found else media
        if "subject_of" in digital:
            attached.update(file.url for file in media.captions + media.description_files)
    return list(found.values())


def is_media(node: Node) -> bool:
    """Tell whether `media_of` covers this item of `subject_of`."""
    return any(map(is_file, node.get("digitally_carried_by", ())))


def manifest_of(document: Node) -> str | None:
    """Return the address of the record's IIIF manifest or collection, here or elsewhere."""
    for text in document.get("subject_of", ()):
        for digital in text.get("digitally_carried_by", ()):
            addresses = addresses_of(digital) if is_manifest(digital) else []
            if addresses:
                return addresses[0]
    return None


def _files(document: Node, contents: Sequence[Node]) -> Iterator[tuple[Node, Node, bool]]:
    """Yield each digital object, what it shows or carries, and whether it is shown."""
    for node in (document, *contents):
        if node["type"] == "DigitalObject" and not is_page(node):
            shows = [visual.get("id") for visual in node.get("digitally_shows", ())]
            holder = next((other for other in (document, *contents) if other["id"] in shows), {})
            yield node, holder, bool(shows)
        for visual in (*node.get("representation", ()), node):
            for digital in visual.get("digitally_shown_by", ()):
                yield digital, visual, True
        for text in (*node.get("subject_of", ()), node):
            for digital in text.get("digitally_carried_by", ()):
                if is_file(digital):
                    yield digital, text, False


def _media(digital: Node, holder: Node, is_shown: bool, urls: Urls) -> Media | None:
    addresses = addresses_of(digital)
    service = service_of(digital)
    if not addresses and not service:
        return None
    if len(addresses) > 1:
        addresses.sort(key=_width_asked, reverse=True)
    url = addresses[0] if addresses else None
    format = digital.get("format") or (formats.format_of(url) if url else None)
    path = local_path(url, urls) if url else None
    kind = _kind(digital, format, is_shown or bool(service), path)
    width, height, size = dimensions_of(digital)
    pixels = plan.Size(width, height) if width and height else None
    renditions: tuple[Rendition, ...] = ()
    thumbnail = sharing = shown = whole = None
    if path and service and service.level == 0 and pixels and path.endswith(paths.WHOLE):
        renditions = _renditions(path.removesuffix(paths.WHOLE), pixels)
        thumbnail = _at_least(renditions, _THUMBNAIL)
        sharing = shown = _at_least(renditions, _SHARING)
    elif kind == "image":
        thumbnail, sharing, shown, whole = remote_sizes(addresses, service, pixels)
    media = Media(
        kind,
        url,
        path,
        thumbnail,
        sharing,
        shown,
        format,
        width,
        height,
        size,
        service=service.url if service else None,
        renditions=renditions,
        whole=url or whole,
        profile=service.profile if service else None,
    )
    if DETAILS.isdisjoint(digital) and DETAILS.isdisjoint(holder):
        return media
    return with_details(media, digital, holder, urls)


def _kind(digital: Node, format: str | None, is_shown: bool, path: str | None) -> Kind:
    family = (format or "").partition("/")[0].lower()
    if family == "video":
        return "video"
    if family == "audio" or is_classified(digital, DIGITAL_AUDIO):
        return "audio"
    if path:  # any other local picture is one that could not be made fit for a page
        return "image" if path.endswith(paths.WHOLE) else "file"
    if family == "image" or (not format and (is_shown or is_classified(digital, DIGITAL_IMAGE))):
        return "image"
    return "file"


def _renditions(folder: str, whole: plan.Size) -> tuple[Rendition, ...]:
    sizes = [size for size in plan.halvings(whole) if max(size) <= _ON_A_PAGE]
    return tuple(Rendition(folder + paths.size(*size), *size) for size in reversed(sizes))


def _at_least(renditions: Sequence[Rendition], side: int) -> str:
    """Return the path of the smallest rendition that is this large, or else of the largest."""
    return next((r for r in renditions if max(r.width, r.height) >= side), renditions[-1]).path


def _width_asked(url: str) -> float:
    """Return the width that an Image API request asks. Any other address is the full size."""
    request = _IIIF_REQUEST.fullmatch(url)
    number = re.fullmatch(r"[!^]*,?(\d+)(?:,\d*)?", request[2]) if request else None
    return int(number[1]) if number else float("inf")


def _picture_key(media: Media) -> str:
    """Return a key that is the same for every size of one picture."""
    if media.service or not media.url:
        return media.service or ""
    if media.path and media.path.count("/") == 4:  # an original, inside its image's folder
        return media.url.rpartition("/")[0]
    request = _IIIF_REQUEST.fullmatch(media.url) if "/full/" in media.url else None
    return request[1] if request else media.url


def _merged(first: Media, other: Media) -> Media:
    """Return one item for two sizes or descriptions of the same picture."""
    if first.renditions and other.url and not other.renditions:
        return first._replace(original=Attachment(other.url, other.path, other.format, other.size))
    if first.url and other.url and _width_asked(first.url) != _width_asked(other.url):
        small, first = sorted((first, other), key=lambda media: _width_asked(media.url or ""))
        first, other = first._replace(thumbnail=small.thumbnail), small
    elif other.service and not first.service:
        first, other = other, first
    if other.url and not first.url:  # an address that was given is surer than one that we chose
        first = first._replace(sharing=other.sharing, whole=other.whole)
    return Media._make(mine or theirs for mine, theirs in zip(first, other, strict=True))
