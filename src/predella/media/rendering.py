"""Writing an image's sizes and tiles, from one pass over its file."""

import errno
import os
from pathlib import Path

from predella.media import faults, paths, plan, vips
from predella.media.colour import in_srgb
from predella.media.linking import link
from predella.media.model import Unusable
from predella.media.plan import TILE, Size
from predella.media.probing import probe
from predella.media.vips import Image

_QUALITY = 85
_TILES = f".jpg[Q={_QUALITY},keep=none]"


def render(file: str, name: str, full: Size, folder: Path) -> None:
    """Make `folder`, with the thumbnails and all that `plan.image_information` lists."""
    try:
        image = _prepared(file, name, full)
        if plan.is_tiled(full):
            _write_tiles(image, full, folder)
            if plan.whole_factor(full) > 1:
                image = _from_tiles(full, folder).copy_memory()
        _write_sizes(image, folder)
    except vips.Error as failure:
        if os.strerror(errno.ENOSPC) in str(failure):  # no fault of the image
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(folder)) from None
        raise Unusable(faults.broken(name, "is damaged or cut short")) from None
    if plan.is_tiled(full):
        _link_single_tiles(full, folder)


def _prepared(file: str, name: str, full: Size) -> Image:
    format = probe(file, name).format
    if not format:
        raise Unusable(faults.broken(name, "holds no picture that can be read"))
    image = vips.load(file, format)
    if vips.field(image, "orientation", 1) != 1:
        image = vips.load(file, format, access="random").autorot()
    image = _resized(in_srgb(image), full)
    # One that is also published whole is small enough to hold. A larger one streams into tiles.
    return image.copy_memory() if plan.whole_factor(full) == 1 else image


def _resized(image: Image, size: Size) -> Image:
    if (image.width, image.height) == size:
        return image
    return image.resize(size.width / image.width, vscale=size.height / image.height)


def _write_tiles(image: Image, full: Size, folder: Path) -> None:
    image.dzsave(str(folder), layout="iiif3", tile_size=TILE, overlap=0, suffix=_TILES)
    (folder / paths.INFO).unlink()  # ours has the site's address, so it is never cached


def _from_tiles(full: Size, folder: Path) -> Image:
    """Join one level's tiles into a whole image.

    Far quicker than a second pass, and the same JPEG blocks lose next to nothing again.
    """
    factor, whole = plan.whole_factor(full), plan.whole_of(full)
    tiles = [vips.load(str(folder / tile), "image/jpeg") for tile in plan.tiles(full, factor)]
    return vips.joined(tiles, across=-(-whole.width // TILE)).crop(0, 0, *whole)


def _write_sizes(image: Image, folder: Path) -> None:
    sizes = plan.halvings(Size(image.width, image.height))
    thumbnail_source = image
    for size in sizes:
        if size != sizes[0]:
            image = _resized(image, size).copy_memory()
        _save(image, folder / paths.size(*size))
        if size.width >= max(plan.THUMBNAIL_WIDTHS):
            thumbnail_source = image
    _alias(folder, paths.size(*sizes[0]), paths.WHOLE)
    for width in plan.THUMBNAIL_WIDTHS:
        if width < sizes[0].width:
            height = max(1, round(sizes[0].height * width / sizes[0].width))
            _save(_resized(thumbnail_source, Size(width, height)), folder / paths.of_width(width))
        else:  # an image is never enlarged
            _alias(folder, paths.WHOLE, paths.of_width(width))


def _save(image: Image, file: Path) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    # Optimal coding saves bytes on what pages load, and is not worth its time on the rest.
    is_for_pages = max(image.width, image.height) <= plan.TILED_ABOVE
    file.write_bytes(image.jpegsave_buffer(Q=_QUALITY, keep="none", optimize_coding=is_for_pages))


def _link_single_tiles(full: Size, folder: Path) -> None:
    """Give a second path to each size that one tile covers.

    Where one tile covers the image, some viewers ask for `full` and others for its region.
    """
    for factor in plan.scale_factors(full):
        size = full.reduced(factor)
        if max(size) <= TILE:
            _alias(folder, paths.size(*size), next(plan.tiles(full, factor)))


def _alias(folder: Path, file: str, other: str) -> None:
    (folder / other).parent.mkdir(parents=True, exist_ok=True)
    (folder / other).unlink(missing_ok=True)
    link(str(folder / file), str(folder / other))
