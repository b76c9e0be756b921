"""Opening an image with libvips.

Import this module late. It is slow to load, and a process that has it must not be forked.
"""

import logging
from typing import Any

import pyvips  # type: ignore[import-untyped]

Image = Any  # pyvips makes its methods at run time
Error: type[Exception] = pyvips.Error

pyvips.cache_set_max(0)  # it would hold files open, and serve a changed file's old pixels
logging.getLogger("pyvips").setLevel(logging.ERROR)  # it warns of every TIFF tag that it skips

_LOADERS = {
    "image/jpeg": "jpegload",
    "image/png": "pngload",
    "image/webp": "webpload",
    "image/tiff": "tiffload",
    "image/gif": "gifload",
    "image/avif": "heifload",
}


def load(file: str, format: str, **options: object) -> Image:
    """Open an image with its format's own loader, so that no other is ever tried on a file."""
    # Through a source, since libvips reads options from a name that ends in [brackets].
    source = pyvips.Source.new_from_file(file)
    options = {"access": "sequential", "fail_on": "error"} | options
    if format == "image/tiff":
        options["unlimited"] = True  # scanners write a whole image as one strip
    return pyvips.Operation.call(f"{_LOADERS[format]}_source", source, **options)


def field(image: Image, name: str, default: Any = None) -> Any:
    """Return one item of an image's metadata, or the default."""
    return image.get(name) if image.get_typeof(name) else default


def from_bytes(data: bytes, width: int, height: int, bands: int) -> Image:
    """Return an image made of 8-bit samples."""
    return pyvips.Image.new_from_memory(data, width, height, bands, "uchar")


def joined(images: list[Image], across: int) -> Image:
    """Return the images as one grid, `across` to a row."""
    return pyvips.Image.arrayjoin(images, across=across)


def set_blob(image: Image, name: str, data: bytes) -> None:
    """Set a binary item of an image's metadata."""
    image.set_type(pyvips.GValue.blob_type, name, data)
