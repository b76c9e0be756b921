"""Tiling against libvips' own dzsave, and a second build against the first.

    python benchmarks/images.py [--megapixels 200] [--photographs 24] [--rounds 3]

Exits with 1 if a target is missed. Needs about 1 GB in the temporary folder. Linux and macOS.
"""

import argparse
import multiprocessing
import resource
import shutil
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from predella.media import MediaFile, derive, place
from predella.media.finding import find
from predella.media.plan import TILE
from predella.media.probing import probe, read_header

MOST_TIME, MOST_MEMORY, MOST_AGAIN = 1.3, 1000, 0.05


def paint(file, width, height, seed=0):
    """Smooth colour with grain, which compresses about as a photograph does."""
    import pyvips

    def band(number):
        coarse = pyvips.Image.perlin(500, 500, cell_size=60, uchar=True, seed=3 * seed + number)
        return coarse.resize(2) + pyvips.Image.gaussnoise(1000, 1000, mean=0, sigma=6, seed=number)

    patch = band(0).bandjoin([band(1), band(2)]).cast("uchar").copy(interpretation="srgb")
    image = patch.copy_memory().replicate(width // 1000 + 1, height // 1000 + 1)
    image.crop(0, 0, width, height).write_to_file(str(file))


def dzsave(root, name):
    import pyvips

    image = pyvips.Image.new_from_file(str(root / "content/media" / name), access="sequential")
    image.dzsave(str(root / "out"), layout="iiif3", tile_size=TILE, suffix=".jpg[Q=85]")


def publish(root, *names):
    """All that a build does for images: find, probe, derive and place them."""
    for name in names:
        source, _ = find(root, name, [])
        found = probe(str(root / source), name)
        size = read_header(str(root / source), found.format, name).size
        service = f"https://example.org/{name}"
        file = MediaFile(source, found.stamp, name, "", 1, None, None, size, service)
        derived = derive(file, root, root / "cache")
        assert derived.fault is None, derived.fault
        place(derived, root / "out")


def _timed(work, *arguments):
    import pyvips  # noqa: F401 (loading it is no part of either side)

    start, cpu = time.perf_counter(), time.process_time()
    work(*arguments)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
    return time.perf_counter() - start, time.process_time() - cpu, megabytes


def measure(work, *arguments):
    """Seconds, CPU seconds and peak megabytes, in a new process."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_timed, work, *arguments).result()


def best(rounds):
    seconds, cpu, megabytes = zip(*rounds, strict=True)
    return min(seconds), min(cpu), max(megabytes)


def run(root, work, names, keep_cache=False):
    shutil.rmtree(root / "out", ignore_errors=True)
    if not keep_cache:
        shutil.rmtree(root / "cache", ignore_errors=True)
    return measure(work, root, *names)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--megapixels", type=int, default=200)
    parser.add_argument("--photographs", type=int, default=24)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    width = round((options.megapixels * 1.28e6) ** 0.5)
    scan, photographs = ["scan.tif"], [f"{n}.jpg" for n in range(options.photographs)]
    results = {}
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        media = root / "content/media"
        media.mkdir(parents=True)
        measure(paint, media / scan[0], width, round(width / 1.28))
        for seed, name in enumerate(photographs):
            measure(paint, media / name, 4000, 3000, seed)
        for _ in range(options.rounds):
            for label, *how in (
                ("scan: dzsave", dzsave, scan),
                ("scan: first build", publish, scan),
                ("scan: second build", publish, scan, True),
                ("photographs: first build", publish, photographs),
                ("photographs: second build", publish, photographs, True),
            ):
                results.setdefault(label, []).append(run(root, *how))

    results = {label: best(rounds) for label, rounds in results.items()}
    for label, (seconds, cpu, megabytes) in results.items():
        print(f"{label:28}{seconds:7.2f} s {cpu:7.2f} s CPU {megabytes:6.0f} MB")
    own, first, again, photos, photos_again = results.values()
    targets = [
        ("time against dzsave", first[0] / own[0], MOST_TIME),
        ("peak memory, MB", first[2], MOST_MEMORY),
        ("second build, scan", again[0] / first[0], MOST_AGAIN),
        ("second build, photographs", photos_again[0] / photos[0], MOST_AGAIN),
    ]
    for label, value, most in targets:
        print(f"{label:28}{value:8.3f}  at most {most}  {'met' if value <= most else 'MISSED'}")
    return int(any(value > most for _, value, most in targets))


if __name__ == "__main__":
    sys.exit(main())
