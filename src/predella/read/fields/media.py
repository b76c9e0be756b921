"""Images, recordings and documents."""

import mimetypes
from functools import cache
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from predella import iris
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.records import wanted
from predella.problems import error, quoted, warning
from predella.project import Text
from predella.read.fields.declaration import Field, Found, Parsed, Struct, Value
from predella.read.fields.references import Reference, nodes_of
from predella.read.fields.values import LICENCE, PLAIN, TEXT, URI, URL
from predella.read.fields.writers import name_nodes, statement_nodes, tagged
from predella.read.reading import Draft, Reading
from predella.read.tree import Spot
from predella.rights import Licence
from predella.urls import slug_of
from predella.vocabulary import (
    DESCRIPTION,
    DIGITAL_AUDIO,
    DIGITAL_IMAGE,
    PRIMARY_NAME,
    RIGHTS_STATEMENT,
    TRANSCRIPTION,
    WEB_PAGE,
)


class Granted(NamedTuple):
    licence: Licence
    name: Text
    id: str | None


class Right(Value[Granted]):
    name = "right"
    struct = Struct(
        "a right",
        [
            Field("type", LICENCE, "The licence or rights statement.", "CC-BY-4.0", required=True),
            Field("name", TEXT, "What to call it, if not by its usual name.", "Free to use"),
            Field("id", URI, "The URI of this right itself.", '"https://example.org/right/1"'),
        ],
        short=lambda text: "type",
    )

    def parse(self, raw: Any, spot: Spot, reading: Reading) -> Granted | None:
        parsed = self.struct.parse(raw, spot, reading)
        if not parsed or "type" not in parsed:
            return None
        return Granted(parsed.first("type"), parsed.first("name", {}), parsed.first("id"))


MEDIA_ITEM = Struct(
    "a media item",
    [
        Field("file", PLAIN, "A file under `content/media/`.", "jar.jpg"),
        Field(
            "url",
            URL,
            "A file elsewhere. It is linked, never fetched.",
            '"https://example.org/1.jpg"',
        ),
        Field("iiif", URL, "A IIIF image service.", '"https://example.org/iiif/jar"'),
        Field("id", PLAIN, "An id or a URI, which gives the item a record of its own.", "front"),
        Field("title", TEXT, "Its name, shown as a caption.", "From the front"),
        Field("alt", TEXT, "What it shows, for those who cannot see it.", "A brown jar"),
        Field("transcript", TEXT, "The words in it.", "Dear Anna, …"),
        Field(
            "types",
            Reference(("concept",)),
            "Its kind, beyond image or audio.",
            "[X-ray]",
            many=True,
        ),
        Field("format", PLAIN, "Its media type, if its name does not tell.", "video/mp4"),
        Field("rights", Right(), "Its licence or rights statement.", "CC-BY-4.0"),
        Field("copyright", TEXT, "Its copyright statement.", "Example Museum"),
    ],
    short=lambda text: "url" if iris.is_web(text) else "file",
)


@cache
def _media_types() -> dict[str, str]:
    # Python's own table, not the machine's, so that every machine writes the same site.
    more = {".webp": "image/webp", ".avif": "image/avif", ".jp2": "image/jp2"}
    more |= {".m4a": "audio/mp4", ".ogg": "audio/ogg", ".flac": "audio/flac", ".wav": "audio/wav"}
    return mimetypes.MimeTypes(()).types_map[True] | more | {".m4v": "video/mp4"}


def format_of(name: str) -> str | None:
    path = urlsplit(name).path if iris.is_web(name) else name
    return _media_types().get(PurePosixPath(path).suffix.lower())


def write_media(draft: Draft, found: Found[Parsed]) -> None:
    for item, spot in found:
        if "file" in item:
            _check_file(item.first("file"), item.spot("file"), draft)
        if "url" in item or "iiif" in item:
            _write_item(item, spot, draft)
        elif "file" not in item and not draft.reading.has_error_at(spot.field):
            fault = error("missing-key", "this media item has no file", "add file: or url:")
            draft.report(fault, spot)


def _check_file(name: str, spot: Spot, draft: Draft) -> None:
    path = draft.project.content / "media" / name.replace("\\", "/").lstrip("/")
    try:
        inside, exists = draft.project.holds(path), path.is_file()
    except (OSError, ValueError, RuntimeError):
        inside, exists = True, False
    if not inside:
        hint = "copy the file into content/media/ and name it from there"
        draft.report(error("outside-project", f"{quoted(name)} is outside the project", hint), spot)
    elif not exists:
        message = f"there is no file {quoted(name)} in content/media/; it was left out"
        draft.report(warning("missing-media", message, "add the file, or correct its name"), spot)
    else:
        message = f"{quoted(name)} was left out: this version publishes only media given by url"
        draft.report(warning("local-media", message, "put it online and give its url"), spot)


def _write_item(item: Parsed, spot: Spot, draft: Draft) -> None:
    url: str | None = item.first("url")
    format: str | None = item.first("format") or (format_of(url) if url else None)
    # Image servers often have addresses with no extension, and most media are images.
    family = (format or "image").partition("/")[0].lower()
    digital: Node = nodes.digital_object(url) if url else {"type": "DigitalObject"}
    kind = {"image": DIGITAL_IMAGE, "audio": DIGITAL_AUDIO}.get(family)
    add(
        digital, "classified_as", *([kind] if kind else []), *nodes_of(item.get("types", []), draft)
    )
    if format:
        digital["format"] = format
    if "iiif" in item:
        service = item.first("iiif").removesuffix("/info.json").rstrip("/")
        add(digital, "digitally_available_via", nodes.image_service(service))
    for text, at in item.get("title", ()):
        add(digital, "identified_by", *name_nodes(tagged(text, draft), PRIMARY_NAME, at, draft))
    for key, term in (
        ("alt", DESCRIPTION),
        ("transcript", TRANSCRIPTION),
        ("copyright", RIGHTS_STATEMENT),
    ):
        for text, at in item.get(key, ()):
            add(digital, "referred_to_by", *statement_nodes(text, term, at, draft))
    if "id" in item:
        digital = _with_record(digital, item.first("id"), item.spot("id"), draft)
    if "rights" in item:
        digital["subject_to"] = [_right(item.first("rights"), spot, draft)]
    draft.mark(digital, spot)
    if family in ("image", "video"):
        add(
            draft.document,
            "representation",
            {"type": "VisualItem", "digitally_shown_by": [digital]},
        )
    else:
        add(
            draft.document,
            "subject_of",
            {"type": "LinguisticObject", "digitally_carried_by": [digital]},
        )


def _with_record(digital: Node, id: str, spot: Spot, draft: Draft) -> Node:
    """An embedded digital object may have an id, and an id here must lead to a record."""
    if iris.looks_like_iri(id) and (uri := URI.parse(id, spot, draft.reading)):
        other = draft.embed(
            "digital", uri, draft.project.urls.slug_of_uri(uri), "DigitalObject", spot, False
        )
        other.record.uri = uri
    else:
        other = draft.embed(
            "digital", id, f"{draft.record.slug}-{slug_of(id)}", "DigitalObject", spot
        )
    other.document.update(nodes.copy(digital))
    return wanted("path", ("digital",), other.record.slug, "DigitalObject") | digital


def _right(granted: Granted, spot: Spot, draft: Draft) -> Node:
    licence = nodes.reference(granted.licence.uri, "Type", granted.licence.name)
    right: Node = {"type": "Right", "classified_as": [licence]}
    add(right, "identified_by", *name_nodes(granted.name, None, spot, draft))
    if granted.id:  # Linked Art gives an embedded right no id of its own
        add(right, "identified_by", nodes.identifier(granted.id))
    return right


def write_web_pages(draft: Draft, found: Found[str]) -> None:
    for url, spot in found:
        page = nodes.digital_object(url) | {"classified_as": [WEB_PAGE], "format": "text/html"}
        text = {"type": "LinguisticObject", "digitally_carried_by": [page]}
        add(draft.document, "subject_of", draft.mark(text, spot))
