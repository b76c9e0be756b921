"""Making, checking and building small projects."""

import json
import shutil
from pathlib import Path
from textwrap import dedent

from predella import pipeline
from predella.pipeline import BuildOptions
from support.shared import REPOSITORY

BASE = "https://museum.example/"
SETTINGS = f"""\
base_url: {BASE}
title: Test Museum
license: CC0
publisher: {{name: Test Museum, url: "https://museum.example/", email: data@museum.example}}
"""


class Project:
    """A project in a folder. Files are named from `content/`; a dict or a list is saved as JSON."""

    def __init__(self, root, files=(), settings="", base_url=BASE):
        self.root = Path(root)
        self.site = self.root / "site"
        self.base = base_url
        self.write({"site.yaml": SETTINGS.replace(BASE, base_url, 1) + dedent(settings)})
        self.write(dict(files))

    def write(self, files):
        for name, content in files.items():
            path = self.root / "content" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, dict | list):
                content = json.dumps(content, indent=1, ensure_ascii=False)
            path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
        return self

    def check(self, **options):
        return pipeline.check(self.root, BuildOptions(**{"jobs": 1, **options})).problems

    def attempt(self, **options):
        return pipeline.build(self.root, BuildOptions(**{"jobs": 1, **options}))

    def build(self, **options):
        """Fails the test unless a site is published. The problems are then in `problems`."""
        outcome = self.attempt(**options)
        assert outcome.published, [p for p in outcome.problems if p.severity == "error"]
        self.problems = outcome.problems
        return self

    def record(self, path):
        """Without `_links`, which the official schemas refuse."""
        document = self.json(f"{path}.jsonld")
        document.pop("_links", None)
        return document

    def records(self, kind):
        return {
            file.stem: self.record(f"{kind}/{file.stem}")
            for file in sorted((self.site / kind).glob("*.jsonld"))
        }

    def json(self, file):
        return json.loads((self.site / file).read_bytes())

    def page(self, path):
        from lxml import html

        return html.document_fromstring((self.site / f"{path}.html").read_text("utf-8"))

    def text(self, path, anchor="main"):
        """The words of one element of a page, on one line."""
        return " ".join(" ".join(self.page(path).get_element_by_id(anchor).itertext()).split())

    def files(self):
        found = (path for path in self.site.rglob("*") if path.is_file())
        return {path.relative_to(self.site).as_posix(): path.read_bytes() for path in found}


def _copy(content, root, base_url):
    shutil.copytree(content, root / "content")
    settings = (content / "site.yaml").read_text()
    old = settings.partition("base_url: ")[2].split()[0]
    project = Project(root, base_url=base_url or old)
    for file in (*root.glob("content/objects/*.jsonld"), root / "content/site.yaml"):
        text = settings if file.name == "site.yaml" else file.read_text()
        file.write_text(text.replace(old, project.base))
    return project


def sample(root, base_url=None):
    """Every kind of record and page, in English, Dutch and Arabic, with no local image."""
    return _copy(REPOSITORY / "tests/sample/content", root, base_url)


def demo(root, base_url=None):
    return _copy(REPOSITORY / "content", root, base_url)
