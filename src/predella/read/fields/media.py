"""Parses and writes a record's images, recordings and documents."""

import re
from typing import Any, NamedTuple

from predella.media import faults, paths, plan
from predella.media.formats import CAPTIONS, format_of
from predella.media.terms import MANIFEST_FORMAT
from predella.model import iris, languages, nodes
from predella.model.nodes import Node, add
from predella.model.records import ACTORS, wanted
from predella.model.rights import Licence, read_licence
from predella.model.vocabulary import (
    DESCRIPTION,
    DIGITAL_AUDIO,
    DIGITAL_IMAGE,
    EXTENT,
    IIIF_IMAGE,
    IIIF_PRESENTATION,
    PRIMARY_NAME,
    RIGHTS_STATEMENT,
    TRANSCRIPTION,
    WEB_PAGE,
)
from predella.problems import error, quoted, warning
from predella.project.settings import Text
from predella.project.urls import slug_of
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct, ValueType
from predella.read.fields.media_files import attachment, local_item, pixel_dimensions
from predella.read.fields.references import Reference, nodes_of
from predella.read.fields.timespans import DATE
from predella.read.fields.values import FLAG, LICENCE, PLAIN, TEXT, URI, URL, Converted
from predella.read.fields.writers import name_nodes, statement_nodes, tagged
from predella.read.tree import SourceLocation


class GrantedRight(NamedTuple):
    """Holds the licence of a media item, with the name and the URI that the author gave it."""

    licence: Licence
    name: Text
    id: str | None


class Right(ValueType[GrantedRight]):
    """Parses the licence or rights statement of a media item."""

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

    def parse(
        self, raw: Any, location: SourceLocation, context: ParseContext
    ) -> GrantedRight | None:
        parsed = self.struct.parse(raw, location, context)
        if not parsed or "type" not in parsed:
            return None
        return GrantedRight(parsed.first("type"), parsed.first("name", {}), parsed.first("id"))


def _pixels(text: str) -> int | None:
    digits = text.lower().removesuffix("px").rstrip()
    if not (digits.isascii() and digits.isdigit() and len(digits) < 10):
        return None
    return int(digits) or None


MAX_SIZE = Converted(
    "a number of pixels", "bad-number", _pixels, "write the longest side, as in 1200"
)

_SIDE = Converted("a number of pixels", "bad-number", _pixels, "write digits, as in 1200")

_PROFILE = re.compile(r"(?:https?://iiif\.io/api/image/([23])/)?level ?([012])(?:\.json)?")


def _profile_uri(text: str) -> str | None:
    """Return the URI of a profile. Version 2 writes it in full, and version 3 only the level."""
    found = _PROFILE.fullmatch(text.lower())
    return f"{IIIF_IMAGE}/{found[1] or 3}/level{found[2]}.json" if found else None


IIIF_PROFILE = Converted(
    "a IIIF profile",
    "bad-address",
    _profile_uri,
    f"copy the profile from the service's info.json: level1, or {IIIF_IMAGE}/2/level1.json",
)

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
        Field("iiif_profile", IIIF_PROFILE, "The `profile` in its `info.json`.", "level1"),
        Field("pixel_width", _SIDE, "The full width of an image elsewhere.", "3000"),
        Field("pixel_height", _SIDE, "Its full height. It counts only with the width.", "2000"),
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
        Field("max_size", MAX_SIZE, "The longest side to publish, in pixels.", "1200"),
        Field("originals", FLAG, "Offers the file itself too, with its metadata.", "true"),
        Field("captions", TEXT, "A WebVTT file or URL, or one for each language.", "dance.vtt"),
        Field("digitized_by", Reference(ACTORS), "Who made the file.", "Ann Lee", many=True),
        Field("digitized_on", DATE, "When the file was made.", "2021-03-08"),
        Field("extent", TEXT, "Its size or duration, in words.", "12 minutes"),
        Field(
            "description_files",
            PLAIN,
            "Files or URLs that describe or annotate it.",
            "[dance-notes.pdf]",
            many=True,
        ),
    ],
    short=lambda text: "url" if iris.is_web(text) else "file",
)


def write_media(builder: RecordBuilder, found: LocatedValues[Parsed]) -> None:
    """Write each media item, and link an object with local images to its manifest."""
    for item, location in found:
        versions = local_item(item, builder) if "file" in item else []
        if versions and ("url" in item or "iiif" in item):
            message = f"{quoted(item.first('file'))} is published, and the address was left out"
            hint = "give file or url, or make them two items"
            builder.report(warning("file-and-url", message, hint), location)
        if versions or "url" in item or "iiif" in item:
            _write_item(versions or [_remote(item)], item, location, builder)
        elif "file" not in item and not builder.context.has_error_at(location.field):
            fault = error("missing-key", "this media item has no file", "add file: or url:")
            builder.report(fault, location)
    if builder.record is builder.owner and builder.record.kind == "object":
        _write_manifest(builder, found[0][1])


def _remote(item: Parsed) -> Node:
    url: str | None = item.first("url")
    digital: Node = nodes.digital_object(url) if url else {"type": "DigitalObject"}
    format = item.first("format") or (format_of(url) if url else None)
    if format:
        digital["format"] = format
    if "pixel_width" in item and "pixel_height" in item:
        size = plan.Size(item.first("pixel_width"), item.first("pixel_height"))
        digital["dimension"] = pixel_dimensions(size)
    if "iiif" in item:
        service = item.first("iiif").removesuffix("/" + paths.INFO).rstrip("/")
        profile = item.first("iiif_profile")
        add(digital, "digitally_available_via", nodes.image_service(service, profile))
    return digital


def _write_item(
    versions: list[Node], item: Parsed, location: SourceLocation, builder: RecordBuilder
) -> None:
    """Write one item. `versions` are its digital object, and then its original if published."""
    digital = versions[0]
    # Image servers often have addresses with no extension, and most media are images.
    family = digital.get("format", "image").partition("/")[0].lower()
    kind = {"image": DIGITAL_IMAGE, "audio": DIGITAL_AUDIO}.get(family)
    if kind:
        for version in versions:
            add(version, "classified_as", kind)
    _describe(digital, item, builder)
    if "id" in item:
        versions[0] = _with_record(digital, item.first("id"), item.location_of("id"), builder)
    for version in versions:
        if "rights" in item:
            version["subject_to"] = [_right(item.first("rights"), location, builder)]
        builder.mark(version, location)
    if family in ("image", "video"):
        visual = {"type": "VisualItem", "digitally_shown_by": versions}
        add(builder.document, "representation", visual)
    else:
        add(builder.document, "subject_of", _carried_by(digital))


def _describe(digital: Node, item: Parsed, builder: RecordBuilder) -> None:
    """Add an item's title, texts, creation and attachments to its digital object."""
    add(digital, "classified_as", *nodes_of(item.get("types", []), builder))
    for text, at in item.get("title", ()):
        add(digital, "identified_by", *name_nodes(tagged(text, builder), PRIMARY_NAME, at, builder))
    for key, term in (
        ("alt", DESCRIPTION),
        ("transcript", TRANSCRIPTION),
        ("copyright", RIGHTS_STATEMENT),
        ("extent", EXTENT),
    ):
        for text, at in item.get(key, ()):
            add(digital, "referred_to_by", *statement_nodes(text, term, at, builder))
    if "digitized_by" in item or "digitized_on" in item:
        creation: Node = digital.setdefault("created_by", {"type": "Creation"})
        add(creation, "carried_out_by", *nodes_of(item.get("digitized_by", []), builder))
        for span, at in item.get("digitized_on", ()):
            creation["timespan"] = builder.mark(span, at)
    for name, at in item.get("description_files", ()):
        file = attachment(name, at, builder)
        if file:
            add(digital, "subject_of", builder.mark(_carried_by(file), at))
    for text, at in item.get("captions", ()):
        for tag, name in tagged(text, builder).items():
            _write_captions(digital, name, tag, at, builder)


def _write_captions(
    digital: Node, name: str, tag: str, location: SourceLocation, builder: RecordBuilder
) -> None:
    if format_of(name) not in (CAPTIONS, None) or name.lower().endswith(".srt"):
        builder.report(faults.not_captions(name), location)
        return
    file = attachment(name, location, builder)
    if file:
        captions = _carried_by(file | {"format": CAPTIONS})
        if tag:
            add(captions, "language", *languages.references(tag))
        add(digital, "subject_of", builder.mark(captions, location))


def _carried_by(digital: Node) -> Node:
    return {"type": "LinguisticObject", "digitally_carried_by": [digital]}


def _write_manifest(builder: RecordBuilder, location: SourceLocation) -> None:
    if any(file.size for file in builder.owner.files):
        url = builder.project.urls.absolute(paths.manifest(builder.record.slug))
        manifest = _manifest_at(url, format=MANIFEST_FORMAT)
        add(builder.document, "subject_of", builder.mark(_carried_by(manifest), location))


def write_remote_manifests(builder: RecordBuilder, found: LocatedValues[str]) -> None:
    """Link manifests on other sites. Their version of IIIF is not known, so no format is stated."""
    for url, location in found:
        add(builder.document, "subject_of", builder.mark(_carried_by(_manifest_at(url)), location))


def _manifest_at(url: str, **more: str) -> Node:
    standard = nodes.reference(IIIF_PRESENTATION + "/", "InformationObject")
    return nodes.digital_object(url) | more | {"conforms_to": [standard]}


def _with_record(digital: Node, id: str, location: SourceLocation, builder: RecordBuilder) -> Node:
    """Make a record for a digital object that has an id, and return a reference to it."""
    uri = URI.parse(id, location, builder.context) if iris.looks_like_iri(id) else None
    if uri:
        other = builder.embed(
            "digital", uri, builder.project.urls.slug_of_uri(uri), "DigitalObject", location, False
        )
        other.record.uri = uri
    else:
        other = builder.embed(
            "digital", id, f"{builder.record.slug}-{slug_of(id)}", "DigitalObject", location
        )
    other.document.update(nodes.copy(digital))
    return wanted("path", ("digital",), other.record.slug, "DigitalObject") | digital


def _right(granted: GrantedRight, location: SourceLocation, builder: RecordBuilder) -> Node:
    uri, label = granted.licence.uri, granted.licence.name
    if not read_licence(uri):  # its only other name is its address
        label = next(iter(granted.name.values()), label)
    licence = nodes.reference(uri, "Type", label)
    right: Node = {"type": "Right", "classified_as": [licence]}
    add(right, "identified_by", *name_nodes(granted.name, None, location, builder))
    if granted.id:  # Linked Art gives an embedded right no id of its own
        add(right, "identified_by", nodes.identifier(granted.id))
    return right


def write_web_pages(builder: RecordBuilder, found: LocatedValues[str]) -> None:
    """Write each address as a web page about the record."""
    for url, location in found:
        page = nodes.digital_object(url) | {"classified_as": [WEB_PAGE], "format": "text/html"}
        add(builder.document, "subject_of", builder.mark(_carried_by(page), location))
