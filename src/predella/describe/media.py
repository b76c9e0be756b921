"""The images, recordings and files of a record, from any Linked Art that has them."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from predella import iris, languages, markup
from predella.media import formats, paths, plan
from predella.media.terms import BYTES, KILOBYTES, PIXELS
from predella.model import nodes
from predella.model.nodes import Node, is_classified
from predella.project import Text
from predella.rights import Licence, read_licence
from predella.urls import Urls
from predella.vocabulary import (
    ASPECTS,
    DIGITAL_AUDIO,
    DIGITAL_IMAGE,
    IIIF_IMAGE,
    IIIF_PRESENTATION,
    STATEMENT_TOPICS,
    WEB_PAGE,
)

Kind = Literal["image", "audio", "video", "file"]

# The longest side, in pixels, that each use needs at least.
_THUMBNAIL, _SHARING = 320, 1000
_ON_A_PAGE = 4096  # at most
_IIIF_REQUEST = re.compile(r"(.+)/full/([^/]+)/0/(?:default|native)\.\w+")
_PAGES = ("text/html", "application/xhtml", "application/ld+json")
_TOPICS = {
    id: field
    for topic, field in (
        ("description", "alt"),
        ("inscriptions", "transcript"),
        ("rights", "copyright"),
        ("credit", "copyright"),
        ("dimensions", "extent"),
    )
    for id in STATEMENT_TOPICS[topic]
}
_NO_TEXT: Text = {}


class Rendition(NamedTuple):
    path: str
    width: int
    height: int


class Attachment(NamedTuple):
    """A file that goes with an item: captions, a description, the original."""

    url: str
    path: str | None
    format: str | None
    size: int | None
    language: str | None = None

    @property
    def saved_as(self) -> str | None:
        return paths.saved_as(self.path) if self.path else None


class Digitizer(NamedTuple):
    name: str
    uri: str
    path: str | None  # KIND/SLUG


class Media(NamedTuple):
    """`thumbnail`, `sharing` and `shown` are each a path from the site's root, or a full URL."""

    kind: Kind
    url: str | None  # None where there is only a service on another site
    path: str | None = None  # from the site's root, if it is on this site
    thumbnail: str | None = None
    sharing: str | None = None
    shown: str | None = None  # on the record's own page
    format: str | None = None
    width: int | None = None
    height: int | None = None
    size: int | None = None  # in bytes
    service: str | None = None  # of the IIIF Image API
    renditions: tuple[Rendition, ...] = ()  # of a local image, the smallest first
    title: Text = _NO_TEXT
    alt: Text = _NO_TEXT
    transcript: Text = _NO_TEXT
    copyright: Text = _NO_TEXT
    extent: Text = _NO_TEXT
    licence: Licence | None = None
    digitized_by: tuple[Digitizer, ...] = ()
    digitized_on: Text = _NO_TEXT
    description_files: tuple[Attachment, ...] = ()
    captions: tuple[Attachment, ...] = ()
    original: Attachment | None = None

    @property
    def service_path(self) -> str | None:
        return self.path.removesuffix("/" + paths.WHOLE) if self.path and self.renditions else None

    @property
    def saved_as(self) -> str | None:
        return paths.saved_as(self.path) if self.path else None


def media_of(document: Node, contents: Sequence[Node], urls: Urls) -> list[Media]:
    """`contents` are the visual items, texts and files that the record shows or carries."""
    found: dict[str, Media] = {}
    attached: set[str] = set()
    for digital, holder, is_shown in _files(document, contents):
        if not (media := _media(digital, holder, is_shown, urls)) or media.url in attached:
            continue
        key = _picture(media)
        found[key] = _merged(found[key], media) if key in found else media
        if "subject_of" in digital:
            attached.update(file.url for file in media.captions + media.description_files)
    return list(found.values())


def is_media(node: Node) -> bool:
    """Whether `media_of` covers this item of `subject_of`."""
    return any(map(_is_file, node.get("digitally_carried_by", ())))


def manifest_of(document: Node) -> str | None:
    """The record's IIIF manifest or collection, on this site or another."""
    for text in document.get("subject_of", ()):
        for digital in text.get("digitally_carried_by", ()):
            if _is_manifest(digital) and (addresses := _addresses(digital)):
                return addresses[0]
    return None


def _files(document: Node, contents: Sequence[Node]) -> Iterator[tuple[Node, Node, bool]]:
    """Each digital object, what it shows or carries, and whether it is shown."""
    for node in (document, *contents):
        if node["type"] == "DigitalObject" and not _is_page(node):
            shows = [visual.get("id") for visual in node.get("digitally_shows", ())]
            holder = next((other for other in (document, *contents) if other["id"] in shows), {})
            yield node, holder, bool(shows)
        for visual in (*node.get("representation", ()), node):
            for digital in visual.get("digitally_shown_by", ()):
                yield digital, visual, True
        for text in (*node.get("subject_of", ()), node):
            for digital in text.get("digitally_carried_by", ()):
                if _is_file(digital):
                    yield digital, text, False


def _addresses(node: Node) -> list[str]:
    return [point["id"] for point in node.get("access_point", ()) if iris.is_web(point["id"])]


def _conforms(node: Node, standard: str) -> bool:
    return any(standard in other["id"] for other in node.get("conforms_to", ()))


def _is_manifest(digital: Node) -> bool:
    return IIIF_PRESENTATION in digital.get("format", "") or _conforms(digital, IIIF_PRESENTATION)


def _is_page(digital: Node) -> bool:
    if digital.get("format", "").startswith(_PAGES):
        return not any(map(paths.saved_as, _addresses(digital)))  # then it is a download
    return is_classified(digital, WEB_PAGE) or _is_manifest(digital)


def _is_file(digital: Node) -> bool:
    """An address that says nothing of its format is taken for a page."""
    addresses = _addresses(digital)
    if not addresses or _is_page(digital):
        return False
    if "format" in digital or is_classified(digital, DIGITAL_IMAGE):
        return True
    guess = formats.format_of(addresses[0]) or _PAGES[0]
    return not guess.startswith(_PAGES) or is_classified(digital, DIGITAL_AUDIO)


def _media(digital: Node, holder: Node, is_shown: bool, urls: Urls) -> Media | None:
    addresses = _addresses(digital)
    service, is_static = _service(digital)
    if not addresses and not service:
        return None
    if addresses[1:]:
        addresses.sort(key=_width_asked, reverse=True)
    url = addresses[0] if addresses else None
    format = digital.get("format") or (formats.format_of(url) if url else None)
    path = _path(url, urls) if url else None
    kind = _kind(digital, format, is_shown or bool(service), path)
    width, height, size = _dimensions(digital)
    renditions: tuple[Rendition, ...] = ()
    thumbnail = sharing = shown = None
    if path and is_static and width and height and path.endswith(paths.WHOLE):
        renditions = _renditions(path.removesuffix(paths.WHOLE), plan.Size(width, height))
        thumbnail = _at_least(renditions, _THUMBNAIL)
        sharing = shown = _at_least(renditions, _SHARING)
    elif kind == "image":
        thumbnail, sharing, shown = _remote_sizes(addresses, service, is_static)
    media = Media(
        kind, url, path, thumbnail, sharing, shown, format, width, height, size, service, renditions
    )
    if _DETAILS.isdisjoint(digital) and _DETAILS.isdisjoint(holder):
        return media
    return _with_details(media, digital, holder, urls)


def _path(url: str, urls: Urls) -> str | None:
    return url[len(urls.base) :] if url.startswith(urls.base + paths.MEDIA) else None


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


def _service(digital: Node) -> tuple[str | None, bool]:
    """Its IIIF image service, and whether that is known to have fixed sizes only."""
    for service in digital.get("digitally_available_via", ()):
        if _conforms(service, IIIF_IMAGE) and (addresses := _addresses(service)):
            return addresses[0].removesuffix(paths.INFO).rstrip("/"), _conforms(service, "level0")
    return None, False


def _dimensions(digital: Node) -> tuple[int | None, int | None, int | None]:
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


def _renditions(folder: str, whole: plan.Size) -> tuple[Rendition, ...]:
    sizes = [size for size in plan.halvings(whole) if max(size) <= _ON_A_PAGE]
    return tuple(Rendition(folder + paths.size(*size), *size) for size in reversed(sizes))


def _at_least(renditions: Sequence[Rendition], side: int) -> str:
    return next((r for r in renditions if max(r.width, r.height) >= side), renditions[-1]).path


def _width_asked(url: str) -> float:
    """Of an Image API request. Any other address is taken for the full size."""
    request = _IIIF_REQUEST.fullmatch(url)
    number = re.fullmatch(r"[!^]*,?(\d+)(?:,\d*)?", request[2]) if request else None
    return int(number[1]) if number else float("inf")


def _remote_sizes(
    addresses: list[str], service: str | None, is_static: bool
) -> tuple[str, str, str]:
    """The largest address comes first. Other sizes are asked only of a service that is named."""
    largest = addresses[0] if addresses else f"{service}/{paths.WHOLE}"
    smallest = addresses[-1] if addresses else largest
    if is_static or not largest.startswith((f"{service}/full/max/", f"{service}/full/full/")):
        return smallest, largest, largest
    small, middle, large = (f"{service}/full/!{n},{n}/0/default.jpg" for n in (600, 1200, 1600))
    return small if smallest == largest else smallest, middle, large


def _picture(media: Media) -> str:
    """The same for every size of one picture."""
    if media.service or not media.url:
        return media.service or ""
    if media.path and media.path.count("/") == 4:  # an original, inside its image's folder
        return media.url.rpartition("/")[0]
    request = _IIIF_REQUEST.fullmatch(media.url) if "/full/" in media.url else None
    return request[1] if request else media.url


def _merged(first: Media, other: Media) -> Media:
    if first.renditions and other.url and not other.renditions:
        return first._replace(original=Attachment(other.url, other.path, other.format, other.size))
    if first.url and other.url and _width_asked(first.url) != _width_asked(other.url):
        small, first = sorted((first, other), key=lambda media: _width_asked(media.url or ""))
        first, other = first._replace(thumbnail=small.thumbnail), small
    elif other.service and not first.service:
        first, other = other, first
    return Media._make(mine or theirs for mine, theirs in zip(first, other, strict=True))


_DETAILS = frozenset(("identified_by", "referred_to_by", "subject_to", "created_by", "subject_of"))


def _with_details(media: Media, digital: Node, holder: Node, urls: Urls) -> Media:
    rights = [*digital.get("subject_to", ()), *holder.get("subject_to", ())]
    # The names and statements of a holder that is a record are on that record's page.
    described = [digital] if "id" in holder else [digital, holder]
    texts: dict[str, Text] = {}
    for node in described + rights:
        for statement in node.get("referred_to_by", ()):
            if "content" in statement and (field := _field_of(statement)):
                words, format = statement["content"], statement.get("format")
                words = markup.to_plain(words, format) if format in _MARKUP else words
                texts.setdefault(field, {}).setdefault(_language(statement) or "", words)
    creation = digital.get("created_by", {})
    attachments = list(_attachments(digital, urls))
    return media._replace(
        title=nodes.by_language(name for node in described for name in nodes.names_of(node)),
        alt=texts.get("alt", _NO_TEXT),
        transcript=texts.get("transcript", _NO_TEXT),
        copyright=texts.get("copyright", _NO_TEXT),
        extent=texts.get("extent", _NO_TEXT),
        licence=_licence(rights),
        digitized_by=tuple(
            Digitizer(actor.get("_label") or iris.shown(uri), uri, urls.own_path(uri))
            for actor in creation.get("carried_out_by", ())
            if (uri := actor.get("id"))
        ),
        digitized_on=_date(creation.get("timespan", {})),
        description_files=tuple(a for a in attachments if a.format != formats.CAPTIONS),
        captions=tuple(a for a in attachments if a.format == formats.CAPTIONS),
    )


_MARKUP = (markup.HTML, markup.MARKDOWN)


def _field_of(statement: Node) -> str | None:
    for kind in statement.get("classified_as", ()):
        for same in (kind, *kind.get("equivalent", ())):
            if field := _TOPICS.get(same.get("id")):
                return field
    return None


def _language(node: Node) -> str | None:
    return languages.tag_of(node["language"]) if "language" in node else None


def _licence(rights: list[Node]) -> Licence | None:
    kinds = [kind for right in rights for kind in right.get("classified_as", ())]
    for kind in kinds:
        for same in (kind, *kind.get("equivalent", ())):
            if known := read_licence(same["id"]):
                return known
    other = next((kind for kind in kinds if iris.is_web(kind["id"])), None)
    return Licence(other.get("_label") or iris.shown(other["id"]), other["id"]) if other else None


def _date(timespan: Node) -> Text:
    if names := nodes.names_of(timespan):
        return nodes.by_language(names)
    ends = (timespan.get(key, "") for key in ("begin_of_the_begin", "end_of_the_end"))
    days = dict.fromkeys(end.partition("T")[0] for end in ends if end)
    return {"": " – ".join(days)} if days else _NO_TEXT


def _attachments(digital: Node, urls: Urls) -> Iterator[Attachment]:
    for text in digital.get("subject_of", ()):
        for file in text.get("digitally_carried_by", ()):
            if not (is_classified(file, WEB_PAGE) or _is_manifest(file)):
                for url in _addresses(file)[:1]:
                    size = _dimensions(file)[2]
                    yield Attachment(
                        url, _path(url, urls), file.get("format"), size, _language(text)
                    )
