"""A project that is published again and again, and what its host then answers."""

import gzip
import json
from pathlib import Path

from predella.serve.answers import ServedSite
from support.projects import Project

# All that an enrichment needs, but what it is about.
NOTE = {
    "text": "A note.",
    "language": "en",
    "source": "A register.",
    "creator": "https://example.org/people/1",
    "created": "2023-08-10T12:17:28",
    "license": "CC-BY-4.0",
}


class LiveProject(Project):
    """Each publication continues from the site that it replaces."""

    def __init__(self, root, files=(), settings="", **options):
        super().__init__(root, files, f"format: 2\n{settings}", **options)

    def edit(self, files):
        """None removes a file."""
        for name in [name for name, text in files.items() if text is None]:
            (self.root / "content" / name).unlink()
        return self.write({name: text for name, text in files.items() if text is not None})

    def set(self, line):
        """Adds a line to the settings, in place of any with the same key."""
        file, key = self.root / "content/site.yaml", line.partition(":")[0] + ":"
        kept = [old for old in file.read_text("utf-8").splitlines() if not old.startswith(key)]
        file.write_text("\n".join([*kept, line, ""]), "utf-8")
        return self

    def publish(self, **options):
        self.build(**{"previous": (str(self.site),), **options})
        self.host = ServedSite(self.site, "/", {})
        return self

    def warnings(self):
        """What the check of a pull request says."""
        return self.check(previous=(str(self.site),))

    def answer(self, path):
        """The status, or for a redirect where it leads."""
        response = self.host.answer(path, "text/html")
        return response.headers["Location"] if response.status == 301 else response.status

    def fetch(self, url, accept="*/*"):
        response = self.host.answer(url.removeprefix(self.base), accept)
        assert response.status == 200, url
        return json.loads(response.file.read_bytes())

    def feed(self):
        """Each activity as its type, the record's path and its time, the oldest first."""
        found, link = [], self.json("activity/index.jsonld")["first"]
        while link:
            page = self.fetch(link["id"])
            for one in page["orderedItems"]:
                path = one["object"]["id"].removeprefix(self.base).removesuffix(".jsonld")
                found.append((one["type"], path, one["endTime"]))
            link = page.get("next")
        return found

    def news(self):
        """The activities of the last publication that changed anything."""
        time = self.json("ledger.json")["time"]
        return sorted((type, path) for type, path, when in self.feed() if when == time)

    def addresses(self):
        """Every path that answers now, but for the theme's own files and the host's."""
        files = {file for file in self.files() if not file.startswith((".", "_"))}
        files = {file for file in files if Path(file).parts[0] not in ("assets", "search")}
        bare = {file.removesuffix(".html") for file in files if not file.endswith("index.html")}
        return files | bare

    def naming(self, word):
        """The files that have a word in their name or content, packed or not."""
        found = []
        for name, data in self.files().items():
            text = gzip.decompress(data) if name.endswith(".gz") else data
            if word in name or word.encode() in text.lower():
                found.append(name)
        return found
