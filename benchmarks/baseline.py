"""Hugo plus Pagefind on bare pages with the same text: no lists, feeds, facets or checks."""

import html
import json
import shutil
import sys

from tate import record

SETTINGS = 'disableKinds = ["taxonomy", "term", "rss", "sitemap", "section", "home"]\n'
LAYOUT = (
    '<!doctype html><html lang="en"><title>{{ .Title }}</title><h1>{{ .Title }}</h1>{{ .Content }}'
)


def hugo_project(root, rows):
    for folder in ("content/object", "layouts/_default"):
        (root / folder).mkdir(parents=True)
    (root / "hugo.toml").write_text(SETTINGS)
    (root / "layouts/_default/single.html").write_text(LAYOUT)
    for row in rows:
        keys = record(row)
        front = json.dumps({"title": keys.pop("title", "")})
        texts = (value if isinstance(value, str) else ", ".join(value) for value in keys.values())
        body = "\n\n".join(html.escape(text, quote=False) for text in texts)
        (root / f"content/object/{row['id']}.md").write_text(f"{front}\n{body}\n", "utf-8")
    return root


def commands(root):
    shutil.rmtree(root / "public", ignore_errors=True)
    return (
        [sys.executable, "-m", "hugo", "--quiet", "--source", root],
        [sys.executable, "-m", "pagefind", "--silent", "--site", root / "public"],
    )
