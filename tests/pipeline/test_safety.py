"""Any content gives a clear problem or a well-formed site."""

import gzip
import json
import logging
import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree, html
from support.browser import new_page
from support.git import commit
from support.graphs import canonical
from support.platforms import posix_only
from support.projects import Project, sample
from support.shared import REPOSITORY
from support.web import served

from predella.read.fields.declaration import struct_of
from predella.read.fields.kinds import FOLDERS, STRUCTS
from predella.read.settings import SETTINGS

MARKUP = '"\'></script></title><img src=x onerror="window.ran=1"><script>window.ran=1</script>'
LINK = "[a](javascript:window.ran=1) <!-- ]]> {{ 7*7 }} {% if %} &amp"
ODD = [
    MARKUP,
    LINK,
    "https://x.example/" + MARKUP,
    "javascript:window.ran=1",
    "\x00\x0b\ufffe\u2028",
    "../../x",
    "9" * 400,
    "Y" + "9" * 20,
    "9" * 20 + "-01-01T00:00:00Z",
    "-",
    "%",
    "#",
]
SOUND = {
    "objects": {
        "title": "A",
        "types": "jar",
        "media": {"url": "https://x.example/a.jpg", "rights": "CC0"},
    },
    "provenance": {"object": "jar"},
    "enrichments": {
        "about": "jar",
        "text": "A",
        "creator": "https://x.example/a",
        "created": "2020-01-01",
        "license": "CC0",
    },
}


def places(struct, text, depth=2):
    """A value for each key, and for each key within it."""
    for key, field in struct.fields.items():
        yield {key: text}
        if depth and (inner := struct_of(field.value)):
            base = {"media": {"url": "https://x.example/a.jpg", "rights": "CC0"}}.get(key, {})
            base = {"name": "Ann"} if "ref" in inner.fields else base
            yield from ({key: base | value} for value in places(inner, text, depth - 1))


def everywhere(root, text):
    files = {
        "objects/jar.yaml": "id: jar",
        "pages/a.md": f"# {text}\n\n{text}".encode(errors="replace"),
    }
    for folder, kind in FOLDERS.items():
        values = enumerate(places(STRUCTS[kind], text))
        records = [{"id": f"r{n}", **SOUND.get(folder, {}), **value} for n, value in values]
        files |= {f"{folder}/{n}.yaml": json.dumps(record) for n, record in enumerate(records)}
    return Project(root, files, "profiles: europeana\nrepository: https://github.com/a/b")


def assert_sound(site):
    outcome = site.attempt(skip_invalid=True)
    assert all(p.file and p.line > 0 and p.message and p.hint for p in outcome.problems)
    assert outcome.published or any(p.severity == "error" for p in outcome.problems)
    logging.getLogger("rdflib.term").setLevel(logging.ERROR)
    for name, data in site.files().items():
        if name.endswith((".json", ".jsonld")):
            json.loads(data)
        elif name.endswith(".xml"):
            etree.fromstring(data)
        elif name.endswith(".nt.gz"):
            canonical(gzip.decompress(data).decode())
        elif name.endswith(".html"):
            page = html.fromstring(data.decode())
            assert page.xpath("/html/body/main"), name
            assert not page.xpath("//@*[starts-with(name(), 'on')]"), name
            assert not page.xpath("//@href[starts-with(., 'javascript')]"), name
            for script in page.xpath("//script[not(@src)]"):
                json.loads(script.text)
    return outcome


@pytest.mark.parametrize("text", ODD, ids=range(len(ODD)))
def test_awkward_text_in_every_field(tmp_path, text):
    assert assert_sound(everywhere(tmp_path, text)).published


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.text(st.characters(), min_size=1))
def test_any_text_in_every_field(text):
    with tempfile.TemporaryDirectory() as folder:
        assert assert_sound(everywhere(Path(folder), text)).published


@pytest.mark.parametrize("text", ODD[:3], ids=range(3))
def test_awkward_text_in_every_setting(project, text):
    site = project({"objects/a.yaml": SOUND["objects"]})
    sound = {"base_url": site.base, "title": "A", "license": "CC0", "publisher": "A"}
    for value in places(SETTINGS, text):
        assert_sound(site.write({"site.yaml": sound | {"profiles": "europeana"} | value}))


SAMPLE = REPOSITORY / "tests/sample/content"
TURTLE = b"""@prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> .
<urn:a> a crm:E22_Human-Made_Object ; crm:P1_is_identified_by [ crm:P3_has_note "A"@en ] ."""
ROWS = b'id,title,date,maker\n1,"A, b",1850,Ann\n2,B,ca. 1900,Bo\n'
READERS = {
    "objects/a.yaml": (SAMPLE / "objects/jar.yaml").read_bytes(),
    "objects/a.jsonld": (SAMPLE / "objects/cup.jsonld").read_bytes(),
    "enrichments/a.yaml": (SAMPLE / "enrichments/all.yaml").read_bytes(),
    "pages/a.md": (SAMPLE / "pages/water.md").read_bytes(),
    "objects/a.xls": (REPOSITORY / "tests/read/sheets/formats.xls").read_bytes(),
    "objects/a.xlsx": b"PK\x03\x04",
    "objects/a.ods": b"PK\x03\x04",
    "objects/a.csv.gz": gzip.compress(ROWS, mtime=0),
    "objects/t.csv": ROWS,
    "objects/t.map.yaml": b"id: id\ncolumns:\n  title: {field: title, separator: none}\n",
    "objects/a.ttl": TURTLE,
    "shapes/a.ttl": TURTLE,
    "media/a.jpg": (REPOSITORY / "content/media/coin.jpg").read_bytes()[:2000],
    "site.yaml": (SAMPLE / "site.yaml").read_bytes(),
}


@pytest.mark.parametrize("name", READERS)
@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.floats(0, 1), st.integers(0, 20) | st.just(10**6), st.binary(max_size=30))
@example(0, 10**6, b"")
def test_any_bytes_to_every_reader(name, where, removed, added):
    start = int(where * len(sound := READERS[name]))
    files = {"objects/t.csv": ROWS, "objects/b.yaml": "media: a.jpg"}
    with tempfile.TemporaryDirectory() as folder:
        assert_sound(
            Project(folder, files | {name: sound[:start] + added + sound[start + removed :]})
        )


def test_no_text_runs_in_a_browser_even_without_the_policy(browser, project):
    text = MARKUP + LINK
    record = dict.fromkeys(("title", "description", "makers", "types", "identifier", "date"), text)
    record |= {"location": {"place": text, "latitude": 1, "longitude": 2}, "notices": text}
    files = {
        "objects/jar.yaml": record,
        "pages/a.md": text,
        "enrichments/a.yaml": SOUND["enrichments"] | {"text": text},
    }
    files["places/a.yaml"] = {"name": text, "latitude": 3, "longitude": 4}
    site = project(files, "repository: https://github.com/a/b").build()
    page = new_page(browser, bypass_csp=True)
    with served(site) as client:
        names = [name for name in site.files() if name.endswith(".html")]
        for name in (*names, f"contribute.html?title={MARKUP}", f"search.html?q={MARKUP}"):
            page.goto(client.local + name)
            if name.startswith("search"):
                page.wait_for_selector("#search[data-state=done] a[data-result]")
            assert page.evaluate("window.ran") is None, name
            assert page.locator("img[src=x], a[href^=javascript]").count() == 0, name
        page.goto(client.local + "object/jar")
        assert page.text_content("h1") == text
    page.context.close()


def test_a_draft_is_in_no_output(tmp_path):
    site = sample(tmp_path)
    commit(tmp_path)
    for name, data in site.build().files().items():
        text = (name.encode() + (gzip.decompress(data) if name.endswith(".gz") else data)).lower()
        for word in (
            b"secret",
            b"unannounced",
            b"hidden hand",
            b"hidden-hand",
            b"quiet",
            b"too soon",
        ):
            assert word not in text, name


@pytest.mark.parametrize(
    "link",
    [
        "content/objects/a.yaml",
        "content/pages/a.md",
        "content/media/a.txt",
        "content/people",
        "templates/assets/a.css",
    ],
)
@posix_only
def test_no_link_is_followed_out_of_the_project(project, tmp_path, link):
    site = project({"objects/b.yaml": "media: a.txt"})
    outside = tmp_path / "outside/a.yaml"
    outside.parent.mkdir()
    outside.write_text("description: Confidential")
    (site.root / link).parent.mkdir(parents=True, exist_ok=True)
    (site.root / link).symlink_to(outside if "." in link else outside.parent)
    assert "outside-project" in [p.code for p in site.attempt(skip_invalid=True).problems]
    assert not any(b"Confidential" in data for data in site.files().values())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "title: " + "[" * 50_000),
        ("a.json", "[" * 50_000 + "]" * 50_000),
        (
            "a.yaml",
            "a0: &a0 [x, x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
        ),
    ],
    ids=["deep-yaml", "deep-json", "aliases"],
)
def test_a_file_past_a_limit_is_refused(project, name, text):
    [problem] = project({f"objects/{name}": text}).check()
    assert problem.severity == "error"
    assert problem.code.startswith("too-")


def test_a_shape_cannot_call_out(project):
    shape = """@prefix sh: <http://www.w3.org/ns/shacl#> .
        <urn:s> sh:targetNode <urn:a> ;
          sh:sparql [ sh:select "SELECT $this { SERVICE <urn:elsewhere> { ?a ?b ?c } }" ] ."""
    assert [(p.code, p.line) for p in project({"shapes/a.ttl": shape}).check()] == [
        ("bad-shape", 3)
    ]
