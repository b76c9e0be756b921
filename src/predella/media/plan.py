"""Which sizes and tiles an image gets. Arithmetic only: every stage can work it out again."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from predella.media import paths

PIXEL_LIMIT = 500_000_000
TILE = 512
TILED_ABOVE = 2048
_SMALLEST = 256
# Universal Viewer asks for thumbnails of these widths, whatever `info.json` lists. They stay out
# of that list, which OpenSeadragon takes for the levels of the pyramid.
THUMBNAIL_WIDTHS = (90, 200)
# The most that is offered as one file. Finer detail is in the tiles.
_WHOLE_AREA = 32_000_000
_WHOLE_SIDE = 16_384


class Size(NamedTuple):
    """The size of an image in pixels."""

    width: int
    height: int

    def reduced(self, factor: int) -> "Size":
        """Return the size divided by a factor, rounded up."""
        return Size(-(-self.width // factor), -(-self.height // factor))

    def within(self, longest: int | None) -> "Size":
        """Return the size scaled down, if need be, so that no side exceeds `longest`."""
        if not longest or max(self) <= longest:
            return self
        return Size(*(max(1, round(side * longest / max(self))) for side in self))


def is_tiled(full: Size) -> bool:
    """Tell whether an image is large enough to get tiles."""
    return max(full) > TILED_ABOVE


def whole_factor(full: Size) -> int:
    """Return the power of two by which an image is reduced to be offered as one file."""
    factor, size = 1, full
    while size.width * size.height > _WHOLE_AREA or max(size) > _WHOLE_SIDE:
        factor *= 2
        size = full.reduced(factor)
    return factor


def whole_of(full: Size) -> Size:
    """Return the largest size at which an image is offered as one file."""
    return full.reduced(whole_factor(full))


def halvings(size: Size) -> list[Size]:
    """Return this size and each half of it, down to a thumbnail.

    The sizes are the levels of the tile pyramid, as OpenSeadragon takes them to be.
    """
    sizes = [size]
    while max(sizes[-1]) > _SMALLEST:
        sizes.append(sizes[-1].reduced(2))
    return sizes


def scale_factors(full: Size) -> list[int]:
    """Return the factor of each level of an image's tile pyramid."""
    return [2**level for level in range(len(halvings(full)))]


def tiles(full: Size, factor: int) -> Iterator[str]:
    """Yield the paths of one level's tiles, row by row."""
    step = TILE * factor
    for y in range(0, full.height, step):
        for x in range(0, full.width, step):
            region = Size(min(step, full.width - x), min(step, full.height - y))
            yield paths.size(*region.reduced(factor), f"{x},{y},{region.width},{region.height}")


def image_information(full: Size, service: str) -> dict[str, Any]:
    """Return the content of `info.json`."""
    whole = whole_of(full)
    information: dict[str, Any] = {
        "@context": "http://iiif.io/api/image/3/context.json",
        "id": service,
        "type": "ImageService3",
        "protocol": "http://iiif.io/api/image",
        "profile": "level0",
        **full._asdict(),
        "sizes": [size._asdict() for size in reversed(halvings(whole))],
    }
    if whole != full:
        information["maxWidth"] = information["maxHeight"] = max(whole)
    if is_tiled(full):
        information["tiles"] = [
            {"width": TILE, "height": TILE, "scaleFactors": scale_factors(full)}
        ]
    return information
