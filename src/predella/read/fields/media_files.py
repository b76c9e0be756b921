"""Finds and probes the files of a media item, and describes them as Linked Art."""

from predella.media import faults, formats, paths, plan, probing
from predella.media.finding import locate, short_name
from predella.media.model import MediaFile, Unusable
from predella.media.terms import BYTES, FILE_SIZE, LEVEL_0, PIXELS
from predella.model import iris, nodes
from predella.model.nodes import Node, add
from predella.model.vocabulary import ASPECTS, Term
from predella.project.urls import slug_of
from predella.read.context import RecordBuilder
from predella.read.fields.declaration import Parsed
from predella.read.tree import SourceLocation

PAST_FILE = "urn:file:"  # and its name: the address of a file in an earlier commit
_SCRIPTED = ("text/html", "image/svg+xml", "application/xhtml+xml")


def local_item(item: Parsed, builder: RecordBuilder) -> list[Node]:
    """Return the digital object for an item's `file`, and its original if that is published."""
    location = item.location_of("file")
    if builder.project.is_past:
        limits = f"{item.first('max_size')} {item.first('originals')} {item.first('format')}"
        return [_as_named(item.first("file"), builder) | {"_label": limits}]
    try:
        file = _LocalFile.named(item.first("file"), location, builder, item.first("id"))
        if not file:
            return []
        path = file.path if file.probe.format else file.with_extension(file.path)
        if any(other.path == path for other in builder.owner.files):
            id = item.first("id")
            raise Unusable(faults.same_id(id) if id else faults.repeated(file.name))
        return _published(file, item, builder)
    except Unusable as failure:
        builder.report(failure.fault, location)
        return []


def attachment(name: str, location: SourceLocation, builder: RecordBuilder) -> Node | None:
    """Return the digital object for a web address, or for a file that is published as it is."""
    url = iris.clean(name) if iris.is_web(name) else None
    if url:
        format = formats.format_of(url)
        return nodes.digital_object(url) | ({"format": format} if format else {})
    if builder.project.is_past:
        return _as_named(name, builder)
    try:
        file = _LocalFile.named(name, location, builder)
    except Unusable as failure:
        builder.report(failure.fault, location)
        return None
    return file.as_it_is(file.path) if file else None


def _as_named(name: str, builder: RecordBuilder) -> Node:
    """Return a stand-in for a file of the past, which only tells one version from the next."""
    builder.owner.consulted.append(name)
    return nodes.digital_object(PAST_FILE + name)


def _published(file: "_LocalFile", item: Parsed, builder: RecordBuilder) -> list[Node]:
    """Note which versions of a file are to be published, and return their digital objects."""
    settings = builder.project.media
    longest = item.first("max_size", settings.max_size)
    if not file.probe.format:
        format = item.first("format") or formats.format_of(file.name) or ""
        offers_original = item.first("originals", settings.originals and not longest)
        if format in _SCRIPTED:
            builder.report(faults.download_only(file.name), file.location)
        elif format.startswith("image/") and not offers_original:
            raise Unusable(faults.unsupported(file.name))
        return [file.as_it_is(file.path, format)]

    header = probing.read_header(file.on_disk, file.probe.format, file.name)
    if header.has_more_pages:
        builder.report(faults.only_first(file.name), file.location)
    full = header.size.within(longest)
    versions = [file.as_image(full)]
    if item.first("originals", settings.originals):
        if full == header.size:
            original = file.as_it_is(f"{file.path}/{paths.ORIGINAL}", file.probe.format)
            add(original, "dimension", *pixel_dimensions(full))
            versions.append(original)
        elif "originals" in item:
            builder.report(faults.original_withheld(file.name, longest), file.location)
    return versions


class _LocalFile:
    """Stands for a file under content/media/, and notes the forms in which it is published."""

    def __init__(
        self, source: str, location: SourceLocation, builder: RecordBuilder, id: str | None
    ) -> None:
        self.source = source
        self.name = short_name(source)
        self.on_disk = f"{builder.project.root}/{source}"
        self.probe = probing.probe(self.on_disk, self.name)
        name = slug_of(id) if id else paths.name_of(self.name)
        self.path = paths.item(builder.record.kind, builder.record.slug, name)
        self.location = location
        self._builder = builder

    @classmethod
    def named(
        cls, name: str, location: SourceLocation, builder: RecordBuilder, id: str | None = None
    ) -> "_LocalFile | None":
        """Return the file of this name, or report why there is none."""
        source, fault = locate(builder.project, name, builder.owner.consulted)
        builder.report(fault, location)
        if not source:
            builder.owner.unfound_media += (name,)
        return cls(source, location, builder, id) if source else None

    def as_image(self, full: plan.Size) -> Node:
        """Publish it as an image with a IIIF service, and return its Linked Art."""
        url = self._builder.project.urls.absolute(self.path)
        self._publish(self.path, full, url)
        return nodes.digital_object(f"{url}/{paths.WHOLE}") | {
            "format": "image/jpeg",
            "dimension": pixel_dimensions(plan.whole_of(full)),
            "digitally_available_via": [nodes.image_service(url, LEVEL_0)],
        }

    def with_extension(self, path: str) -> str:
        """Return the path with the file's extension, or with one that no browser runs."""
        extension = formats.extension_of(self.name)
        return path + extension if formats.is_passive(self.name) else paths.inert(path, extension)

    def as_it_is(self, path: str, format: str | None = None) -> Node:
        """Publish its own bytes, and return its Linked Art."""
        path = self.with_extension(path)
        self._publish(path)
        return nodes.digital_object(self._builder.project.urls.absolute(path)) | {
            "format": format or formats.format_of(self.name) or formats.UNKNOWN,
            "dimension": [_dimension(FILE_SIZE, self.probe.stamp[0], BYTES)],
        }

    def _publish(
        self, path: str, size: plan.Size | None = None, service: str | None = None
    ) -> None:
        owner = self._builder.owner
        if all(other.path != path for other in owner.files):  # items may share an attachment
            place = (owner.file, self.location.line, self.location.field, owner.id)
            owner.files.append(
                MediaFile(self.source, self.probe.stamp, path, *place, size, service)
            )


def pixel_dimensions(size: plan.Size) -> list[Node]:
    """Return an image's width and height as Linked Art."""
    return [_dimension(ASPECTS[side], value, PIXELS) for side, value in size._asdict().items()]


def _dimension(aspect: Term, value: int, unit: Term) -> Node:
    return {"type": "Dimension", "classified_as": [aspect], "value": value, "unit": unit}
