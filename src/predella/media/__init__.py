"""Files under `content/media/`: finding them, and making from them what a site publishes."""

from predella.media.cache import derive, place, prune
from predella.media.model import Derived, MediaFile

__all__ = ["Derived", "MediaFile", "derive", "place", "prune"]
