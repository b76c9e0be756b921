"""Pictures for tests, and the files that an `info.json` promises."""

import math

import pyvips

RED, GREEN, BLUE, GREY = (200, 60, 50), (70, 160, 80), (60, 80, 170), (128, 128, 128)


def quarters(width=120, height=80):
    """Red and green above, blue and grey below."""
    x, y = pyvips.Image.xyz(width, height).bandsplit()
    is_left = x < width / 2
    above, below = is_left.ifthenelse(RED, GREEN), is_left.ifthenelse(BLUE, GREY)
    image = (y < height / 2).ifthenelse(above, below)
    return image.cast("uchar").copy(interpretation="srgb")


def grain(width=600, height=400):
    bands = [pyvips.Image.gaussnoise(width, height, sigma=40, seed=seed) for seed in range(3)]
    return bands[0].bandjoin(bands[1:]).cast("uchar").copy(interpretation="srgb")


def encoded(image, extension=".jpg", **options):
    return image.write_to_buffer(extension, **options)


def opened(path):
    return pyvips.Image.new_from_buffer(path.read_bytes(), "")


def corners(image):
    """The colours in the middle of each quarter, in reading order."""
    return [
        tuple(image(image.width * x // 4, image.height * y // 4)) for y in (1, 3) for x in (1, 3)
    ]


def difference(found, expected):
    pairs = (zip(a, b, strict=True) for a, b in zip(found, expected, strict=True))
    return max(abs(a - b) for pair in pairs for a, b in pair)


def promised(info):
    """Each path with its width, height and region, by the Image API's rules and not our code."""
    width, height = info["width"], info["height"]
    everything = (0, 0, width, height)
    scale = min(1, info.get("maxWidth", width) / width, info.get("maxHeight", height) / height)
    yield (
        "full/max/0/default.jpg",
        *(math.ceil(n * scale - 1e-6) for n in (width, height)),
        everything,
    )
    for size in info["sizes"]:
        yield "full/{width},{height}/0/default.jpg".format(**size), *size.values(), everything
    for tiles in info.get("tiles", ()):
        for factor in tiles["scaleFactors"]:
            across, down = tiles["width"] * factor, tiles["height"] * factor
            for y in range(0, height, down):
                for x in range(0, width, across):
                    region = (x, y, min(across, width - x), min(down, height - y))
                    w, h = (math.ceil(side / factor) for side in region[2:])
                    name = "full" if region == everything else ",".join(map(str, region))
                    yield f"{name}/{w},{h}/0/default.jpg", w, h, region
