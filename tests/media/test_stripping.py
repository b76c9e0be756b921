"""The logo and a project's own pictures are published without their metadata."""

import pytest
import pyvips
from hypothesis import given
from hypothesis import strategies as st
from support.images import encoded, grain, quarters

from predella.media.stripping import stripped

SECRET = b"Keeper's house"
LATITUDE = "exif-ifd3-GPSLatitude"


def photograph(extension, orientation=6, **options):
    """A picture on its side in a wide gamut, with a place in its Exif and its XMP."""
    image = grain(64, 48).icc_transform("p3", input_profile="srgb").copy()
    text, blob = pyvips.GValue.gstr_type, pyvips.GValue.blob_type
    image.set_type(text, LATITUDE, "52/1 22/1 7/1")
    image.set_type(text, "exif-ifd0-ImageDescription", SECRET.decode())
    image.set_type(text, "png-comment-0-Location", SECRET.decode())
    image.set_type(blob, "xmp-data", b"<x:xmpmeta>" + SECRET + b"</x:xmpmeta>")
    image.set_type(pyvips.GValue.gint_type, "orientation", orientation)
    return encoded(image, extension, **options)


def decoded(data, **options):
    return pyvips.Image.new_from_buffer(data, "", fail_on="warning", **options)


@pytest.mark.parametrize("orientation", [1, 6])
@pytest.mark.parametrize(
    ("extension", "options"),
    [
        (".jpg", {}),
        (".jpg", {"interlace": True, "restart_interval": 2}),
        (".png", {}),
        (".webp", {}),
    ],
)
def test_a_picture_loses_its_place_and_keeps_its_look(extension, options, orientation):
    data = photograph(extension, orientation, **options)
    clean = stripped(data + photograph(".jpg"))  # as a phone appends a second picture
    before, after = decoded(data), decoded(clean)
    assert LATITUDE in before.get_fields()
    assert not [name for name in after.get_fields() if "GPS" in name or "xmp" in name]
    assert SECRET in data
    assert SECRET not in clean
    assert after.get("icc-profile-data") == before.get("icc-profile-data")
    assert after.autorot().write_to_memory() == before.autorot().write_to_memory()
    assert after.autorot().width == (48 if orientation == 6 else 64)


def test_a_jpeg_loses_its_comment_and_iptc_and_stays_cmyk():
    data = encoded(quarters().colourspace("cmyk"), keep="none")
    segments = [bytes((0xFF, code, 0, len(SECRET) + 2)) + SECRET for code in (0xFE, 0xED)]
    assert stripped(data[:2] + b"".join(segments) + data[2:]) == data


def animation(extension):
    frames = quarters().join(quarters().rot180(), "vertical").bandjoin(255).copy()
    frames.set_type(pyvips.GValue.gint_type, "page-height", 80)
    return encoded(frames, extension, keep="none")


def test_an_animation_keeps_its_frames():
    gif, webp = animation(".gif"), animation(".webp")
    comment = b"!\xfe" + bytes([len(SECRET)]) + SECRET + b"\0"
    assert stripped(gif[:-1] + comment + b";") == gif
    assert stripped(webp) == webp
    assert decoded(gif).get("n-pages") == decoded(webp).get("n-pages") == 2


SAMPLES = [*map(photograph, (".jpg", ".png", ".webp")), animation(".gif")]


@given(st.sampled_from(SAMPLES), st.integers(0, 400), st.binary(max_size=8), st.booleans())
def test_a_damaged_picture_stops_no_build(data, at, damage, is_cut):
    damaged = data[:at] + damage + (b"" if is_cut else data[at + len(damage) :])
    assert len(stripped(damaged)) <= len(damaged) + 32


def test_the_logo_and_the_assets_are_published_stripped(project):
    svg = b'<svg xmlns="http://www.w3.org/2000/svg"/>'
    files = {
        "objects/jar.yaml": "title: Jar",
        "media/logo.jpg": photograph(".jpg"),
        "../templates/assets/hall.png": photograph(".png"),
        "../templates/assets/icon.svg": svg,
    }
    site = project(files, "theme: {logo: logo.jpg}").build()
    published = site.files()
    for name in ("assets/site-logo.jpg", "assets/hall.png"):
        assert LATITUDE not in decoded(published[name]).get_fields()
    assert published["assets/icon.svg"] == svg
    assert "metadata-kept" not in [problem.code for problem in site.problems]


def test_metadata_that_cannot_be_removed_gets_a_warning(project):
    files = {
        "media/logo.jpg": photograph(".tif"),
        "../templates/assets/hall.avif": photograph(".avif"),
        "../templates/assets/bare.avif": photograph(".avif", keep="none"),
    }
    problems = project(files, "theme: {logo: logo.jpg}").check()
    assert sorted((p.file, p.line) for p in problems if p.code == "metadata-kept") == [
        ("content/site.yaml", 5),
        ("templates/assets/hall.avif", 1),
    ]
