"""From whatever a camera or scanner wrote to 8-bit sRGB on white."""

from contextlib import suppress
from functools import lru_cache
from itertools import chain, product

from predella.media import vips
from predella.media.vips import Image

_PROFILE = "icc-profile-data"
_FLOATS = ("float", "double")


def in_srgb(image: Image) -> Image:
    """Return an image as 8-bit sRGB, with any transparency flattened onto white."""
    profile = vips.field(image, _PROFILE)
    image = _in_whole_numbers(image, bool(profile))
    if profile and not (image.interpretation == "srgb" and _is_srgb(profile)):
        with suppress(vips.Error):  # browsers too pass over a profile that does not fit
            image = _by_profile(image)
    if image.interpretation != "srgb":
        image = image.colourspace("srgb")
    if image.bands > 3:
        image = image[:4].flatten(background=255)
    return image.cast("uchar")


def _by_profile(image: Image) -> Image:
    return image.icc_transform(
        "srgb", embedded=True, intent="relative", black_point_compensation=True, depth=8
    )


def _in_whole_numbers(image: Image, has_profile: bool) -> Image:
    """Return an image with samples of a kind that libvips can convert.

    Floating-point samples run from 0 to 1, and are linear unless a profile says otherwise.
    """
    is_grey = image.bands < 3
    if image.format in _FLOATS and (is_grey or image.interpretation in ("scrgb", "srgb", "rgb")):
        if not has_profile:
            colour = image[0].bandjoin([image[0], image]) if is_grey else image
            return colour.copy(interpretation="scrgb")
        image = (image * 65535).cast("ushort")
    elif image.format in ("uint", "int", "short") and image.interpretation != "labs":
        image = image.cast("ushort", shift=True)
    else:
        return image
    return image.copy(interpretation="grey16" if is_grey else "rgb16")


@lru_cache(maxsize=16)
def _is_srgb(profile: bytes) -> bool:
    """Tell whether a profile is sRGB, so that the conversion, which doubles the work, can go.

    It is judged by its effect, since its name proves nothing.
    """
    colours = bytes(chain.from_iterable(product((0, 24, 64, 128, 192, 255), repeat=3)))
    chart = vips.from_bytes(colours, len(colours) // 3, 1, 3).copy(interpretation="srgb")
    vips.set_blob(chart, _PROFILE, profile)
    try:
        return bool((_by_profile(chart) - chart).abs().max() <= 1)
    except vips.Error:
        return False
