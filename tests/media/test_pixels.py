import struct
import zlib

import pytest
import pyvips
from support.images import (
    BLUE,
    GREEN,
    GREY,
    RED,
    corners,
    difference,
    encoded,
    grain,
    opened,
    quarters,
)

from predella.media.model import Unusable

UPRIGHT = [RED, GREEN, BLUE, GREY]
WHOLE = "full/max/0/default.jpg"


def tagged(image, **fields):
    image = image.copy()
    for name, value in fields.items():
        type = pyvips.GValue.gint_type if isinstance(value, int) else pyvips.GValue.gstr_type
        image.set_type(type, name.replace("_", "-"), value)
    return image


# How a camera stores an upright picture under each EXIF orientation.
STORED = {
    2: lambda image: image.fliphor(),
    3: lambda image: image.rot180(),
    4: lambda image: image.flipver(),
    5: lambda image: image.rot90().fliphor(),
    6: lambda image: image.rot270(),
    7: lambda image: image.rot270().fliphor(),
    8: lambda image: image.rot90(),
}


@pytest.mark.parametrize(
    ("orientation", "extension"), [*((n, ".jpg") for n in STORED), (6, ".tif"), (8, ".webp")]
)
def test_a_turned_photograph_comes_out_upright(studio, orientation, extension):
    stored = tagged(STORED[orientation](quarters()), orientation=orientation)
    image = opened(studio.publish(encoded(stored, extension), "a" + extension) / WHOLE)
    assert (image.width, image.height) == (120, 80)
    assert difference(corners(image), UPRIGHT) <= 5
    assert "orientation" not in image.get_fields()


def test_the_tiles_of_a_turned_photograph_are_upright(studio):
    folder = studio.publish(encoded(tagged(quarters(2400, 1200).rot270(), orientation=6)))
    assert (
        difference(corners(opened(folder / "2048,0,352,512/352,512/0/default.jpg")), [GREEN] * 4)
        <= 3
    )


def without_profile(image):
    image = image.copy()
    image.remove("icc-profile-data")
    return image


def with_profile(name, **options):
    return quarters().icc_transform(name, input_profile="srgb", intent="relative", **options)


# Inks cannot print every colour. Ignoring their profile would be wrong by 60.
KINDS = {
    "cmyk.jpg": (lambda: with_profile("cmyk", black_point_compensation=True), {}, 16),
    "cmyk.tif": (lambda: with_profile("cmyk", black_point_compensation=True), {}, 16),
    "cmyk-16.tif": (lambda: with_profile("cmyk", black_point_compensation=True, depth=16), {}, 16),
    "cmyk-bare.jpg": (lambda: without_profile(quarters().colourspace("cmyk")), {}, 16),
    "wide-gamut.jpg": (lambda: with_profile("p3"), {}, 4),
    "wide-gamut-16.tif": (lambda: with_profile("p3", depth=16), {}, 4),
    "wide-gamut-alpha.png": (lambda: with_profile("p3").bandjoin(255), {}, 4),
    "srgb.jpg": (lambda: with_profile("srgb"), {}, 4),
    "deep.png": (lambda: quarters().colourspace("rgb16"), {}, 4),
    "deep.TIFF": (lambda: quarters().colourspace("rgb16"), {"compression": "lzw"}, 4),
    "lab-16.tif": (lambda: quarters().colourspace("labs"), {}, 4),
    "float.tif": (lambda: quarters().colourspace("scrgb"), {}, 4),
    "pyramid.tif": (quarters, {"tile": True, "pyramid": True, "compression": "jpeg"}, 5),
    "big.tif": (quarters, {"bigtiff": True}, 4),
    "palette.png": (quarters, {"palette": True}, 4),
    "interlaced.png": (quarters, {"interlace": True}, 4),
    "progressive.JPG": (quarters, {"interlace": True}, 4),
    "plain [1].webp": (quarters, {}, 5),
    "plain.gif": (quarters, {}, 4),
    "plain.avif": (quarters, {}, 6),
}


@pytest.mark.parametrize("name", KINDS)
def test_every_usual_depth_and_colour_space_comes_out_in_srgb(studio, name):
    make, options, tolerance = KINDS[name]
    data = encoded(make(), name[name.rindex(".") :].lower(), **options)
    image = opened(studio.publish(data, name) / WHOLE)
    assert (image.bands, image.interpretation) == (3, "srgb")
    assert difference(corners(image), UPRIGHT) <= tolerance


def test_the_wide_gamut_sample_would_be_wrong_unconverted():
    assert difference(corners(with_profile("p3")), UPRIGHT) > 15


def test_a_damaged_profile_is_passed_over(studio):
    image = quarters().copy()
    image.set_type(pyvips.GValue.blob_type, "icc-profile-data", b"no profile" * 30)
    assert difference(corners(opened(studio.publish(encoded(image)) / WHOLE)), UPRIGHT) <= 4


@pytest.mark.parametrize(
    ("value", "format", "space", "options", "expected"),
    [
        (100, "uchar", "b-w", {}, 100),
        (100 * 257, "ushort", "grey16", {}, 100),
        (0.1274, "float", "b-w", {}, 100),
        (255, "uchar", "b-w", {"bitdepth": 1, "compression": "ccittfax4"}, 255),
    ],
)
def test_grey_keeps_its_tone(studio, value, format, space, options, expected):
    grey = (pyvips.Image.black(40, 40) + value).cast(format).copy(interpretation=space)
    image = opened(studio.publish(encoded(grey, ".tif", **options), "a.tif") / WHOLE)
    assert difference(corners(image), [(expected,) * 3] * 4) <= 2


@pytest.mark.parametrize(
    ("extension", "space"),
    [(".png", "srgb"), (".png", "rgb16"), (".png", "b-w"), (".webp", "srgb"), (".tif", "grey16")],
)
def test_what_is_transparent_turns_white(studio, extension, space):
    alpha = (pyvips.Image.xyz(120, 80)[1] >= 40).cast("uchar")
    data = encoded(quarters().bandjoin(alpha).colourspace(space), extension)
    left, right, _, grey = corners(opened(studio.publish(data, "a" + extension) / WHOLE))
    assert difference([left, right, grey], [(255,) * 3, (255,) * 3, GREY]) <= 3


def test_no_file_keeps_the_camera_or_the_place(studio):
    fields = {"exif_ifd0_Make": "Secretcam", "exif_ifd3_GPSLatitude": "52/1 22/1 0/1"}
    data = encoded(tagged(quarters(2100, 300), **fields))
    assert b"Secretcam" in data
    files = list(studio.publish(data).rglob("*.jpg"))
    assert len(files) > 10
    assert not [f for f in files if b"Secretcam" in f.read_bytes() or b"Exif" in f.read_bytes()]


def test_max_size_caps_every_file(studio):
    folder = studio.publish(encoded(quarters(3000, 2001)), max_size=1000)
    sizes = {(image.width, image.height) for image in map(opened, folder.rglob("*.jpg"))}
    assert sizes == {(1000, 667), (500, 334), (250, 167), (200, 133), (90, 60)}


def fault_of(studio, data, name, **options):
    try:
        return studio.derive(studio.add(data, name, **options)).fault
    except Unusable as failure:
        return failure.fault


@pytest.mark.parametrize("extension", [".jpg", ".png", ".webp", ".tif"])
@pytest.mark.parametrize(("width", "max_size"), [(600, None), (600, 100), (17000, None)])
def test_a_file_cut_short_is_an_error(studio, extension, width, max_size):
    width = min(width, 16000) if extension == ".webp" else width
    data = encoded(grain(width, 60_000 // width + 30), extension)
    fault = fault_of(studio, data[: len(data) * 2 // 3], "a" + extension, max_size=max_size)
    assert (fault.severity, fault.code) == ("error", "broken-image")
    assert f'"a{extension}"' in fault.message
    assert not list(studio.cache.glob("media/made/*"))


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "broken-image"),
        (b"<html>Not found</html>", "broken-image"),
        (b"\xff\xd8\xff\xe0 and nothing else", "broken-image"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", "lfs-pointer"),
    ],
)
def test_what_is_no_image_is_an_error(studio, data, code):
    assert fault_of(studio, data, "a.jpg").code == code


def test_an_image_past_the_limit_is_refused_from_its_header(studio):
    png = bytearray(encoded(quarters(), ".png"))
    png[16:24] = struct.pack(">II", 30_000, 20_000)
    png[29:33] = struct.pack(">I", zlib.crc32(png[12:29]))
    fault = fault_of(studio, png, "a.png")
    assert fault.code == "image-too-large"
    assert "30,000 × 20,000" in fault.message
    assert "500 megapixels" in fault.message
