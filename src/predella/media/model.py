"""What passes from reading to deriving, and from deriving to the site."""

import os
from typing import NamedTuple

from predella.media.plan import Size
from predella.problems import Fault, Problem


class MediaFile(NamedTuple):
    """A file that a record publishes: as an image with a IIIF service, or else as it is."""

    source: str  # from the project's root
    stamp: tuple[int, int]  # its size and time when it was read
    path: str  # from the site's root: the image's folder, or the file
    # Where it was named
    file: str
    line: int
    field: str | None
    record: str | None
    # Of an image
    size: Size | None = None  # upright, and within `max_size`
    service: str | None = None


class Derived(NamedTuple):
    """The result of deriving one file: its entry in the cache, or a fault."""

    file: MediaFile
    fault: Fault | None
    entry: str | None = None  # its folder in the cache

    @property
    def problem(self) -> Problem | None:
        """The fault, if any, at the place where the file was named."""
        at = self.file
        return self.fault.at(at.file, at.line, at.field, at.record) if self.fault else None


class Unusable(Exception):
    """Raised where a file cannot be published."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault


def stamp_of(status: os.stat_result) -> tuple[int, int]:
    """Return a file's size and modification time."""
    return status.st_size, status.st_mtime_ns
