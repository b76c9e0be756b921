import itertools

import pytest

from predella.media import MediaFile, derive, place
from predella.media.probing import probe, read_header


class Studio:
    """Takes one file from `content/media/` to a site, as a build does."""

    def __init__(self, root):
        self.root, self.cache = root, root / "cache"
        self._sites = (root / f"site-{number}" for number in itertools.count())

    def add(self, data, name="a.jpg", max_size=None):
        file = self.root / "content/media" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
        found = probe(str(file), name)
        size = found.format and read_header(str(file), found.format, name).size.within(max_size)
        where = ("content/objects/jar.yaml", 3, "media", "jar")
        service = size and "https://example.org/a"
        return MediaFile(f"content/media/{name}", found.stamp, "a", *where, size, service)

    def derive(self, file):
        return derive(file, self.root, self.cache)

    def place(self, file):
        derived, site = self.derive(file), next(self._sites)
        assert derived.fault is None
        place(derived, site)
        return site / "a"

    def publish(self, *arguments, **options):
        return self.place(self.add(*arguments, **options))


@pytest.fixture
def studio(tmp_path):
    return Studio(tmp_path)
