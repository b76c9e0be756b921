"""The paths of media and IIIF resources, from the site's root. Published ones must never change."""

import re
import unicodedata
from pathlib import PurePosixPath

from predella.project.urls import short_hash, slug_of

MEDIA = "media/"
LEAFLET = "assets/leaflet/"

# Below an image's service
INFO = "info.json"
WHOLE = "full/max/0/default.jpg"
ORIGINAL = "original"

_INERT = re.compile(rf"{MEDIA}(?:[^/]+/){{2,3}}([a-z0-9-]+)_([a-z0-9-]*)\.bin$")


def manifest(object_slug: str) -> str:
    """Return the path of an object's IIIF manifest."""
    return f"iiif/{object_slug}/manifest.json"


def collection(set_slug: str, part: int = 0) -> str:
    """Return the path of a set's IIIF collection, or of one of its parts."""
    return f"iiif/{set_slug}/collection-{part}.json" if part else f"iiif/{set_slug}/collection.json"


def canvas(object_slug: str, name: str) -> str:
    """Return the path of a canvas of an object's manifest."""
    return f"iiif/{object_slug}/canvas/{name}.json"


def name_of(file: str) -> str:
    """Return what a file under `content/media/` is called on the site.

    The hash tells `a/default.jpg` from `b/default.jpg` without a look at any other file, so that
    adding, removing or reordering files never renames one.
    """
    stem = slug_of(PurePosixPath(file).stem)[:40].rstrip("-")
    return f"{stem}-{short_hash(unicodedata.normalize('NFC', file))}"


def item(kind: str, slug: str, name: str) -> str:
    """Return the path of an image's service, or of another file less its extension."""
    return f"{MEDIA}{kind}/{slug}/{name}"


def size(width: int, height: int, region: str = "full") -> str:
    """Return the path, below an image's service, of a region at one size."""
    return f"{region}/{width},{height}/0/default.jpg"


def of_width(width: int) -> str:
    """Return the path, below an image's service, of the whole image asked for by its width."""
    return f"full/{width},/0/default.jpg"


def inert(path: str, extension: str) -> str:
    """Return a name under which every host sends a file as a download, never as a page."""
    return f"{path}_{slug_of(extension) if extension else ''}.bin"


def saved_as(path: str) -> str | None:
    """Return the name that gives an inert file its extension back."""
    found = _INERT.search(path) if path.endswith(".bin") else None
    return f"{found[1]}.{found[2]}".rstrip(".") if found else None
