"""Holds an image, a recording or a file as plain values."""

from typing import Literal, NamedTuple

from predella.media import formats, paths
from predella.model.rights import Licence
from predella.project.settings import Text

Kind = Literal["image", "audio", "video", "file"]

NO_TEXT: Text = {}


class Rendition(NamedTuple):
    """Holds one size of a local image."""

    path: str
    width: int
    height: int


class Attachment(NamedTuple):
    """Holds a file that goes with an item: captions, a description, the original."""

    url: str
    path: str | None
    format: str | None
    size: int | None
    language: str | None = None

    @property
    def saved_as(self) -> str | None:
        """The name under which it is downloaded, if its path hides its extension."""
        return paths.saved_as(self.path) if self.path else None

    @property
    def file_type(self) -> str:
        """Its format as a visitor knows it, such as PDF."""
        return formats.short_name(self.saved_as or self.url or "", self.format)


class Digitizer(NamedTuple):
    """Names a person or group that made a media file."""

    name: str
    uri: str
    path: str | None  # KIND/SLUG


class Media(NamedTuple):
    """Holds one image, recording or file of a record.

    `thumbnail`, `sharing` and `shown` are each a path from the site's root, or a full URL.
    """

    kind: Kind
    url: str | None  # None where there is only a service on another site
    path: str | None = None  # from the site's root, if it is on this site
    thumbnail: str | None = None
    sharing: str | None = None  # for other sites, which cannot try a second address
    shown: str | None = None  # on the record's own page
    format: str | None = None
    width: int | None = None
    height: int | None = None
    size: int | None = None  # in bytes
    service: str | None = None  # of the IIIF Image API
    renditions: tuple[Rendition, ...] = ()  # of a local image, the smallest first
    whole: str | None = None  # `url`, or else the surest request for a large image from `service`
    profile: str | None = None  # the URI of the service's version and level, if they are known
    title: Text = NO_TEXT
    alt: Text = NO_TEXT
    transcript: Text = NO_TEXT
    copyright: Text = NO_TEXT
    extent: Text = NO_TEXT
    licence: Licence | None = None
    digitized_by: tuple[Digitizer, ...] = ()
    digitized_on: Text = NO_TEXT
    description_files: tuple[Attachment, ...] = ()
    captions: tuple[Attachment, ...] = ()
    original: Attachment | None = None

    @property
    def service_path(self) -> str | None:
        """The path of its IIIF service, if it is a local image."""
        return self.path.removesuffix("/" + paths.WHOLE) if self.path and self.renditions else None

    @property
    def saved_as(self) -> str | None:
        """The name under which it is downloaded, if its path hides its extension."""
        return paths.saved_as(self.path) if self.path else None

    @property
    def file_type(self) -> str:
        """Its format as a visitor knows it, such as PDF."""
        return formats.short_name(self.saved_as or self.url or "", self.format)
