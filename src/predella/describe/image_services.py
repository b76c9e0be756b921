"""Chooses what to ask of a IIIF image service, from what a record says of it.

The Image API has no request that every service must answer:

    full    any level of version 2        w,      levels 1 and 2, up to the image's width
    max     any level of version 3        !w,h    level 2
"""

import re
from typing import NamedTuple

from predella.describe.digital_objects import addresses_of
from predella.media import paths
from predella.media.plan import Size
from predella.model.nodes import Node
from predella.model.vocabulary import IIIF_IMAGE

_STANDARD = IIIF_IMAGE.removeprefix("http://")
_STATED_VERSION = re.compile(r"api/image/([23])\b")
_STATED_LEVEL = re.compile(r"level([012])")
_VERSION_IN_ADDRESS = re.compile(r"/iiif/(?:image/)?v?([23])/")
_WHOLE_SIZES = {2: "full", 3: "max"}


class _Use(NamedTuple):
    longest: int  # side, in pixels
    width: int  # for an image of unknown shape


_IN_A_CARD, _SHARED, _ON_ITS_PAGE = _Use(600, 400), _Use(1200, 1200), _Use(1600, 1200)


class RemoteSizes(NamedTuple):
    """Holds the addresses of a remote image, as `Media` names them."""

    thumbnail: str
    sharing: str
    shown: str
    whole: str


class ImageService(NamedTuple):
    """Holds a service's address, with its version and its level of compliance where known."""

    url: str
    version: int | None
    level: int | None

    @property
    def profile(self) -> str | None:
        if self.version is None or self.level is None:
            return None
        return f"{IIIF_IMAGE}/{self.version}/level{self.level}.json"

    def request(self, size: str) -> str:
        """Return the address of the whole picture at a size."""
        return f"{self.url}/full/{size}/0/default.jpg"


def service_of(digital: Node) -> ImageService | None:
    """Return a digital object's IIIF image service, if it names one."""
    for service in digital.get("digitally_available_via", ()):
        addresses = addresses_of(service)
        standards = " ".join(standard["id"] for standard in service.get("conforms_to", ()))
        if addresses and _STANDARD in standards:
            url = addresses[0].removesuffix(paths.INFO).rstrip("/")
            version = _STATED_VERSION.search(standards) or _VERSION_IN_ADDRESS.search(url)
            level = _STATED_LEVEL.search(standards)
            return ImageService(
                url, int(version[1]) if version else None, int(level[1]) if level else None
            )
    return None


def remote_sizes(
    addresses: list[str], service: ImageService | None, size: Size | None
) -> RemoteSizes:
    """Return the addresses of a remote image for each use. `addresses` has the largest first.

    A page asks for a small size that most services make, and its script mends a refusal. Those who
    read `sharing` and `whole` try only once, so these are the surest requests, however large.
    """
    whole = _whole_request(service, addresses) if service else None
    if not service or (addresses and not whole):  # the record has chosen its sizes
        return RemoteSizes(addresses[-1], addresses[0], addresses[0], addresses[0])
    thumbnail, sharing, shown = (
        _scaled_request(service, use, size, whole) for use in (_IN_A_CARD, _SHARED, _ON_ITS_PAGE)
    )
    must_scale = service.level == 2 or (service.level == 1 and size is not None)
    if whole and not must_scale:
        sharing = whole
    if len(addresses) > 1:
        thumbnail = addresses[-1]
    return RemoteSizes(thumbnail, sharing, shown, whole or sharing)


def _whole_request(service: ImageService, addresses: list[str]) -> str | None:
    """Return the request for the full size, if the record gives it or the version tells it."""
    if not addresses:
        return service.request(_WHOLE_SIZES[service.version]) if service.version else None
    for size in _WHOLE_SIZES.values():
        if addresses[0].startswith(f"{service.url}/full/{size}/"):
            is_for_browsers = addresses[0].endswith((".jpg", ".png"))
            return addresses[0] if is_for_browsers else service.request(size)
    return None


def _scaled_request(service: ImageService, use: _Use, size: Size | None, whole: str | None) -> str:
    """Return the request for a reduced image that the service is most likely to answer."""
    if service.level == 0:
        return whole or service.request("max")
    if size:
        if whole and max(size) <= use.longest:
            return whole
        return service.request(f"{size.within(use.longest).width},")
    if service.level == 2:
        return service.request(f"!{use.longest},{use.longest}")
    return service.request(f"{use.width},")
