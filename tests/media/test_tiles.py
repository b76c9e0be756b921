import json

import pytest
import pyvips
from hypothesis import given
from hypothesis import strategies as st
from support.images import encoded, opened, promised

from predella.media import plan


def gradient(width, height):
    """Red tells how far across a pixel is, and green how far down."""
    place = pyvips.Image.xyz(width, height) * [255 / width, 255 / height]
    return place.bandjoin(0).cast("uchar").copy(interpretation="srgb")


def check(folder):
    info = json.loads((folder / "info.json").read_bytes())
    for path, width, height, (x, y, w, h) in promised(info):
        image = opened(folder / path)
        assert (image.width, image.height) == (width, height), path
        if min(width, height) > 64:  # in fewer pixels, rounding up moves the middle
            middle = [255 * (x + w / 2) / info["width"], 255 * (y + h / 2) / info["height"]]
            assert [image[0].avg(), image[1].avg()] == pytest.approx(middle, abs=4), path
    return info


@pytest.mark.parametrize(
    "size",
    [
        *((1, 1), (257, 1), (513, 511), (2048, 2048)),
        *((2049, 1), (1, 2049), (2049, 513), (1025, 2561), (4096, 512), (4097, 1023), (3001, 1999)),
        (33_001, 301),
    ],
    ids=str,
)
def test_every_size_and_tile_that_is_promised_is_there(studio, size):
    info = check(studio.publish(encoded(gradient(*size), ".tif"), "a.tif"))
    assert (info["width"], info["height"]) == size
    assert ("tiles" in info) == (max(size) > 2048)
    assert (info["id"], info["profile"]) == ("https://example.org/a", "level0")


@pytest.mark.parametrize(
    ("size", "thumbnails"),
    [
        ((3000, 2000), [(90, 60), (200, 133)]),
        ((300, 1500), [(90, 450), (200, 1000)]),
        ((150, 100), [(90, 60), (150, 100)]),
        ((2049, 1), [(90, 1), (200, 1)]),
    ],
    ids=str,
)
def test_the_thumbnails_that_universal_viewer_asks_for_are_there(studio, size, thumbnails):
    folder = studio.publish(encoded(gradient(*size)))
    images = [opened(folder / f"full/{width},/0/default.jpg") for width in (90, 200)]
    assert [(image.width, image.height) for image in images] == thumbnails
    assert sorted(path.name for path in folder.glob("full/*,")) == ["200,", "90,"]


def test_a_capped_image_is_tiled_at_its_cap(studio):
    info = check(studio.publish(encoded(gradient(3333, 1111)), max_size=2500))
    assert (info["width"], info["height"]) == (2500, 833)


def test_an_image_too_large_for_one_file_says_how_large_max_is(studio):
    info = check(studio.publish(encoded(gradient(16_385, 1101))))
    assert (info["maxWidth"], info["sizes"][-1]) == (8193, {"width": 8193, "height": 551})


@given(st.integers(1, 100_000), st.integers(1, 100_000))
def test_sizes_are_levels_of_the_pyramid_and_tiles_are_within_the_limits(width, height):
    info = plan.image_information(plan.Size(width, height), "https://example.org/a")
    assert max(info["sizes"][0].values()) <= 256
    for tiles in info.get("tiles", ()):
        levels = [-(-width // factor) for factor in reversed(tiles["scaleFactors"])]
        assert [size["width"] for size in info["sizes"]] == levels[: len(info["sizes"])]
        assert tiles["width"] <= info.get("maxWidth", tiles["width"])
