"""Where files are stored, for a host that limits the files in a folder."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from zlib import crc32

from predella.hosting.hosts import BY_KEY
from predella.project.urls import INDEX


@dataclass(frozen=True, slots=True)
class Layout:
    """The folders of a site whose files are spread over subfolders, or shards.

    In a sharded folder, `object/x.html` is stored as `object/_83/x.html`.

    The shard depends on the name alone, and no slug starts with an underscore. `edge.js` does the
    same sum.
    """

    sharded: tuple[str, ...] = ()

    def stored_at(self, path: str) -> str:
        """Return where the file with this published path is stored."""
        if not self.sharded:
            return path
        folder, *names = path.split("/")
        stored = folder
        for name in names:
            stem = name.partition(".")[0]
            if folder in self.sharded and stem not in (INDEX, ""):
                stored += f"/_{crc32(stem.encode()) & 0xFF:02x}"
            folder += f"/{name}"
            stored += f"/{name}"
        return stored


def plan_layout(host: str | None, files: Iterable[str]) -> Layout:
    """Return a layout that shards each folder with more files than the host takes."""
    limit = BY_KEY[host].files_in_folder if host else None
    if not limit:
        return Layout()
    entries: defaultdict[str, set[str]] = defaultdict(set)
    for file in files:
        folder, _, name = file.rpartition("/")
        while folder and name not in entries[folder]:
            entries[folder].add(name)
            folder, _, name = folder.rpartition("/")
    # Leave room for the few files of a folder that belong to no record, such as its index.
    room = limit - max(3, limit // 100)
    return Layout(tuple(sorted(folder for folder, names in entries.items() if len(names) > room)))
