"""A manifest's canvases, and the files that it offers, become media items."""

import re
from collections.abc import Iterator
from typing import Any

from predella.media.formats import format_of
from predella.model.rights import read_licence
from predella.model.vocabulary import IIIF_IMAGE
from predella.patterns import lazy_pattern
from predella.project.settings import Text
from predella.read.iiif.values import (
    id_of,
    joined,
    licence_of,
    listed,
    required_statement,
    resources,
    string,
    texts,
    type_of,
)
from predella.read.imported_values import one_line
from predella.read.readers.interface import SourceFile
from predella.read.tree import Located, Mapping

_VERSION = lazy_pattern(r"(?i)(?:api/image/|image-api/|imageservice)([123])")
_LEVEL = lazy_pattern(r"level ?([012])")
_FILE_NAME = lazy_pattern(r"(?i)\S+\.(?:jpe?g|jp2|tiff?|ptif|png)")


def canvas_items(manifest: Mapping, file: SourceFile) -> list[Located]:
    """Return a media item for each image and recording on a canvas, in order."""
    sequences = resources(manifest, "sequences")[:1]  # the others order the same canvases anew
    canvases = resources(manifest, "items")
    canvases += (canvas for one in sequences for canvas in resources(one, "canvases"))
    path = "sequences/canvases" if sequences else "items"
    items = []
    for canvas in canvases:
        if canvas.get("metadata"):
            file.leave_out(f"{path}/metadata", canvas.lines["metadata"])
        if canvas.get("annotations") or canvas.get("otherContent"):
            file.leave_out(f"{path}/annotations", canvas.line)
        bodies = list(_painted(canvas))
        for body in bodies:
            item = file_item(body, canvas if len(bodies) == 1 else None)
            if item:
                item |= _details(canvas, body, is_alone=len(bodies) == 1)
                items.append(Located(item, body.line, path))
            else:
                file.leave_out(f"{path}/{type_of(body) or 'body'}", body.line)
    return items


def _painted(canvas: Mapping) -> Iterator[Mapping]:
    annotations = resources(canvas, "images")
    annotations += (one for page in resources(canvas, "items") for one in resources(page, "items"))
    for annotation in annotations:
        if "painting" in (string(annotation, "motivation") or "painting"):
            for body in resources(annotation, "body", "resource"):
                yield from _choices(body)


def _choices(body: Mapping) -> Iterator[Mapping]:
    """Yield each picture of a choice, the default first, and the whole of one that is cropped."""
    if type_of(body) not in ("choice", "specificresource"):
        if id_of(body) != "rdf:nil":
            yield body
        return
    options = resources(body, "default", "item", "items", "source", "full")
    # The choices of a recording are its formats, where those of a picture are other views.
    recordings = [one for one in options if type_of(one) in ("sound", "video") and file_item(one)]
    for inner in recordings[:1] or options:
        yield from _choices(inner)


def file_item(body: Mapping, canvas: Mapping | None = None) -> dict[str, Any]:
    """Return the keys that say where an image or a recording is, or none for anything else."""
    url, type = id_of(body), type_of(body)
    format = string(body, "format").lower() or format_of(url) or ""
    service = _image_service(body)
    if service:
        return _served_image(url, service, body, canvas)
    if url and format.startswith(("audio/", "video/", "application/pdf")):
        return {"url": url, "format": format}
    if url and type in ("image", "stillimage", "") and format.partition("/")[0] in ("image", ""):
        return {"url": url, **_pixels(body)}
    return {}


def _image_service(body: Mapping) -> Mapping | None:
    for service in resources(body, "service", "services"):
        said = _said_of(service)
        is_of_images = _VERSION.search(said) or _LEVEL.fullmatch(said.strip())
        is_unexplained = not said.strip() and id_of(body).startswith(id_of(service))
        if id_of(service) and (is_of_images or is_unexplained):
            return service
    return None


def _said_of(service: Mapping) -> str:
    keys = ("profile", "type", "@type", "@context")
    return " ".join(one for key in keys for one in listed(service.get(key)) if isinstance(one, str))


def _served_image(
    url: str, service: Mapping, body: Mapping, canvas: Mapping | None
) -> dict[str, Any]:
    address = id_of(service).removesuffix("/info.json").rstrip("/")
    said = _said_of(service)
    stated, level = _VERSION.search(said), _LEVEL.search(said)
    version = stated[1] if stated else "3"
    is_request = url.startswith(f"{address}/full/")
    is_whole = url.startswith((f"{address}/full/full/", f"{address}/full/max/"))
    item: dict[str, Any] = {"iiif": address}
    if version == "1":
        return item | {"url": f"{address}/full/full/0/native.jpg"}
    if level:
        item["iiif_profile"] = f"{IIIF_IMAGE}/{version}/level{level[1]}.json"
    # A service that scales is asked for the size that each page needs, whatever the manifest asks.
    scales = level is not None and level[1] != "0"
    if is_request and (is_whole or not scales):
        item["url"] = url
    # A canvas has no pixels, and a body may be a reduced copy: they count only where they agree.
    pixels = _pixels(service)
    if not pixels and canvas and _pixels(body) == _pixels(canvas) and _is_large(body):
        pixels = _pixels(body)
    return item | pixels


def _pixels(resource: Mapping) -> dict[str, int]:
    sides = {side: string(resource, side) for side in ("width", "height")}
    if all(re.fullmatch(r"[1-9][0-9]{0,6}", number) for number in sides.values()):
        return {f"pixel_{side}": int(number) for side, number in sides.items()}
    return {}


def _is_large(body: Mapping) -> bool:
    """Tell whether these may be a scan's own pixels. Some manifests give those of a preview."""
    return max(_pixels(body).values(), default=0) > 1600


def _details(canvas: Mapping, body: Mapping, is_alone: bool) -> dict[str, Any]:
    labels = texts(canvas.get("label"))
    if not is_alone:
        labels += texts(body.get("label"))
    labels = [label for label in labels if not any(map(_FILE_NAME.fullmatch, label.values()))]
    licence = licence_of(body)[0] or licence_of(canvas)[0]
    statement = required_statement(body)[1] or required_statement(canvas)[1]
    details = {
        "title": one_line(joined(labels, ", ")),
        "alt": one_line(joined(texts(canvas.get("summary", canvas.get("description"))), " ")),
        "rights": licence,
        "copyright": one_line(joined(without_licence(statement, licence), "; ")),
    }
    return {key: value for key, value in details.items() if value}


def without_licence(statement: list[Text], licence: str) -> list[Text]:
    """Return a statement less the values that only name the licence, which is shown anyway."""
    known = read_licence(licence)
    return [
        text
        for text in statement
        if not known or any(read_licence(words) != known for words in one_line(text).values())
    ]


def _recordings(manifest: Mapping, file: SourceFile) -> Iterator[Located]:
    """Yield the recordings of version 2, which has them by an extension, each in one format."""
    for sequence in resources(manifest, "mediaSequences"):
        for element in resources(sequence, "elements"):
            formats = [element, *resources(element, "rendering")]
            item = next(filter(None, map(file_item, formats)), None)
            if item:
                item["url"] = item.get("url", "").partition("#")[0] or None
                item["title"] = one_line(joined(texts(element.get("label")), ", ")) or None
                yield Located(item, element.line, "mediaSequences")
            else:
                file.leave_out("mediaSequences", element.line)


def offered_items(manifest: Mapping, file: SourceFile) -> list[Located]:
    """Return a media item for each PDF, recording or further picture of the whole manifest."""
    holders = [manifest, *resources(manifest, "sequences")[:1]]
    items = list(_recordings(manifest, file))
    for rendering in (one for holder in holders for one in resources(holder, "rendering")):
        format = string(rendering, "format").lower()
        is_for_browsers = not format.startswith("image/") or format in ("image/jpeg", "image/png")
        item = file_item(rendering) if is_for_browsers and (format or type_of(rendering)) else {}
        if item:
            item["title"] = one_line(joined(texts(rendering.get("label")), ", ")) or None
            items.append(Located(item, rendering.line, "rendering"))
        elif format != "text/html":
            file.leave_out("rendering", rendering.line)
    return items
