"""What a preview shows of an edit at once is what the next build will write."""

import pytest

from predella.pipeline.preview import IncrementalPreview
from predella.serve.live import Status

JAR = "title: Jar\nmakers: {ref: ann}\nsubjects: lotus\nprovenance: {to: Bo, date: 1900}\n"
VOICE = """about: jar#title
text: A kendi
creator: https://example.org/people/1
created: 2023-08-10T12:17:28
license: CC-BY-4.0
"""
TABLE = "id,title,maker\n" + "".join(f"n{n},Bowl {n},Cy\n" for n in range(300))
RULE = """@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:s> sh:targetNode <https://museum.example/object/jar> ;
  sh:property [ sh:path <http://www.cidoc-crm.org/cidoc-crm/P45_consists_of> ; sh:maxCount 1 ] .
"""
FILES = {
    "objects/jar.yaml": JAR,
    "objects/table.csv": TABLE,
    "people/ann.yaml": "name: Ann",
    "enrichments/voice.yaml": VOICE,
}


def glance(site, *edits):
    last = site.attempt()
    glancer = IncrementalPreview(last.project)
    for edit in edits:
        site.write(edit)
        files = glancer.files({f"content/{name}" for name in edit}, last)
    return files


@pytest.mark.parametrize(
    ("file", "text", "page", "words"),
    [
        ("objects/jar.yaml", JAR.replace("Jar", "Pot"), "object/jar", "A kendi"),
        ("objects/jar.yaml", JAR + "materials: Unheard of", "object/jar", "Unheard of"),
        ("objects/jar.yaml", JAR.replace("lotus", "fern"), "object/jar", "fern"),
        ("objects/jar.yaml", JAR.replace("Bo", "Di"), "object/jar", "Di"),
        ("objects/cup.yaml", "title: New cup", "object/cup", "New cup"),
        ("enrichments/voice.yaml", VOICE.replace("kendi", "ewer"), "object/jar", "A ewer"),
        ("people/ann.yaml", "name: Ann\ndescription: A potter", "person/ann", "object/jar.html"),
        ("objects/table.csv", TABLE.replace("Bowl 77,", "Dish,"), "object/n77", "Dish"),
    ],
)
def test_a_glance_gives_the_page_of_the_next_build(project, file, text, page, words):
    site = project(FILES)
    files = glance(site, {file: text})
    assert words.encode() in files[f"{page}.html"]
    built = site.build().files()
    for name in (f"{page}.html", f"{page}.jsonld"):
        assert files[name] == built[name]


def test_only_the_rows_that_changed_are_shown_and_an_undoing_too(project):
    edits = ({"objects/table.csv": text} for text in (TABLE.replace("Bowl 7,", "Dish,"), TABLE))
    files = glance(project(FILES), *edits)
    assert sorted(files) == ["object/n7.html", "object/n7.jsonld"]
    assert b"Dish" not in files["object/n7.html"]


def test_a_table_that_is_seen_half_saved_does_not_hide_the_edit(project):
    stages = ("", TABLE[: TABLE.index("n20,")], TABLE.replace("Bowl 77,", "Dish,"))
    files = glance(project(FILES), *({"objects/table.csv": text} for text in stages))
    assert sorted(files) == ["object/n77.html", "object/n77.jsonld"]


@pytest.mark.parametrize(
    "edit",
    [
        {"objects/jar.yaml": JAR + "date: 1800/1700"},
        {"objects/jar.yaml": JAR.replace("ref: ann", "ref: nobody")},
        {"objects/jar.yaml": JAR + "draft: true"},
        {"objects/jar.yaml": "title: [unclosed"},
        {"objects/other.yaml": "id: jar\ntitle: Impostor"},
        {"objects/table.csv": TABLE.replace("Bowl", "Dish")},
        {"pages/about.md": "# About"},
    ],
)
def test_faults_and_large_edits_are_left_to_the_build(project, edit):
    assert glance(project(FILES), edit) == {}


def test_a_glance_is_held_to_the_shapes(project):
    site = project(FILES | {"shapes/own.ttl": RULE})
    assert glance(site, {"objects/jar.yaml": JAR + "materials: clay"})
    assert not glance(site, {"objects/jar.yaml": JAR + "materials: [clay, ivory]"})


def test_a_build_withdraws_only_the_early_pages_that_it_has_seen():
    status = Status()
    status.show_early({"a.html": b"first", "b.html": b"other"})
    seen, edition = dict(status.early), status.edition
    status.show_early({"a.html": b"second"})
    status.withdraw(seen)
    assert status.early == {"a.html": b"second"}
    assert status.edition != edition
