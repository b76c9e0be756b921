import csv
import gzip
import io
import re

import pytest
from support.images import encoded, quarters

FORMAT_2 = "format: 2\nprofiles: [europeana]\neuropeana: {rights: CC0, type: image}\n"
KEYS = """title alternative_titles identifier description types makers made_in materials medium
    dimensions extent inscriptions subjects culture period collections credit rights provenance
    language notes notices date media.alt media.title media.copyright media.transcript"""


def table(**cells):
    out = io.StringIO()
    csv.writer(out).writerows([["id", *cells], ["jar", *cells.values()]])
    mapping = "id: id\ncolumns:\n" + "".join(f"  {key}: {key}\n" for key in cells)
    return {"objects/t.csv": out.getvalue().encode(), "objects/t.map.yaml": mapping}


def statements(site):
    return [(s["content"], s.get("format")) for s in site.record("object/jar")["referred_to_by"]]


@pytest.mark.parametrize(
    "text", ["Marked 4*9*3", "# 31", "> 20 beads", "a < b, <unreadable>", "[sic](1903) `t Hof `s"]
)
def test_plain_text_is_shown_as_typed(project, text):
    site = project(table(title=text, description=text), "format: 2").build()
    assert statements(site) == [(text, None)]
    assert site.record("object/jar")["_label"] == site.text("object/jar", "title") == text
    assert text in site.text("object/jar", "description")


def test_line_breaks_are_shown(project):
    site = project(table(description="Verse\n---\n\n    Chorus"), "format: 2").build()
    paragraphs = site.page("object/jar").get_element_by_id("description").xpath(".//p[not(@class)]")
    assert [[line.strip() for line in p.itertext()] for p in paragraphs] == [
        ["Verse", "---"],
        ["Chorus"],
    ]


@pytest.mark.parametrize("settings", ["", "format: 2\ncell_text: markdown"])
def test_cells_may_still_be_markdown(project, settings):
    site = project(table(description="A *red* jar"), settings).build()
    assert statements(site) == [("A *red* jar", "text/markdown")]


def test_yaml_stays_markdown_beside_plain_cells(project):
    site = project({"objects/jar.yaml": "description: A *red* jar"}, "format: 2").build()
    assert statements(site) == [("A *red* jar", "text/markdown")]


def test_running_text_keeps_its_formatting_and_names_lose_it(project):
    cells = table(
        title="The <i>Ranger</i><br>&amp; crew",
        description="A <em onclick='x()'>red</em> jar",
        notes="<p>Lid</p><p>Foot &amp; rim</p>",
        subjects="<i>Rosa</i>; salt &amp; pepper",
    )
    site = project(cells, "format: 2\nlanguages: [en]").build()
    assert site.record("object/jar")["_label"] == "The Ranger & crew"
    assert statements(site) == [("A <em>red</em> jar", "text/html"), ("Lid\n\nFoot & rim", None)]
    assert site.page("object/jar").xpath("//*[@id='description']//em/text()") == ["red"]
    assert list(site.records("concept")) == ["rosa", "salt-pepper"]


def test_no_output_prints_a_cells_tags_or_entities(project):
    cells = {key: f"<cite>Caf&eacute;</cite> {key.replace('.', ' ')}" for key in KEYS.split()}
    files = table(**cells, **{"media.file": "jar.jpg"}) | {"media/jar.jpg": encoded(quarters())}
    outputs = project(files, FORMAT_2).build().files()
    assert {"edm/jar.xml", "iiif/jar/manifest.json", "downloads/objects.csv"} <= outputs.keys()
    for name, data in outputs.items():
        text = (gzip.decompress(data) if name.endswith(".gz") else data).decode("utf-8", "replace")
        if name.endswith(".html"):
            text = re.sub(r"</?cite>", "", text)  # there it is markup
        if name.endswith((".html", ".jsonld", ".jsonl.gz")):
            text = re.sub(r'"content": ?"[^"]*",\s*"classified_as":.*?"text/html"', "", text)
        if not name.endswith((".nt.gz", ".ttl", ".nt", ".css", ".js")):
            assert not re.findall(r".{0,80}(?:cite(?:>|&gt;|\\u003e)|eacute).{0,60}", text, re.I), (
                name
            )
