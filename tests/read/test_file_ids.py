"""A file's name gives one URI, whether its system writes й as one character or as two."""

import hashlib
from unicodedata import normalize

import pytest
from support.projects import BASE, Project

JAR = {
    "@context": "https://linked.art/ns/v1/linked-art.json",
    "type": "HumanMadeObject",
    "_label": "Jar",
}
NOTE = (
    "about: jar\ntext: Hello\ncreator: https://example.org/ann\ncreated: 2020-01-01\nlicense: CC0"
)


def slug(form):
    return hashlib.sha256(normalize(form, "Чайник").encode()).hexdigest()[:8]


def built(root, form, files, format):
    files = {normalize(form, name): content for name, content in files.items()}
    return Project(root / form, files, f"format: {format}").build()


@pytest.mark.parametrize("format", [1, 2])
def test_both_forms_give_one_site_in_which_the_other_uri_redirects(tmp_path, format):
    files = {
        "objects/Чайник.yaml": "title: Teapot",
        "objects/Café.yaml": "date: 1900",
        "people/Чайник.json": JAR | {"type": "Person"},
        "pages/Чайник.md": "Tea",
        "objects/jar.yaml": "title: Jar",
        "enrichments/Чайник.yaml": NOTE,
    }
    composed, decomposed = (built(tmp_path, form, files, format) for form in ("NFC", "NFD"))
    assert composed.files() == decomposed.files()
    assert decomposed.record(f"object/{slug('NFC')}")["id"] == f"{BASE}object/{slug('NFC')}"
    rules = [line.split() for line in (decomposed.site / "_redirects").read_text().splitlines()]
    moves = {rule[0]: rule[1] for rule in rules if rule and rule[-1].startswith("301")}
    for folder in ("/object/", "/person/", "/"):
        assert moves[folder + slug("NFD")] == folder + slug("NFC")
    assert moves[f"/annotation/{slug('NFD')}.jsonld"] == f"/annotation/{slug('NFC')}.jsonld"
    assert "redirect-left-out" not in {problem.code for problem in decomposed.problems}


def test_a_reference_finds_a_decomposed_name(tmp_path):
    files = {"people/Чайник.yaml": "name: Ann", "objects/jar.yaml": "makers: [{ref: Чайник}]"}
    site = built(tmp_path, "NFD", files, 2)
    assert f"person/{slug('NFC')}" in str(site.record("object/jar"))


@pytest.mark.parametrize("key", ["id: Чайник", "slug: teapot"])
def test_a_name_that_gave_no_uri_gives_no_redirect(tmp_path, key):
    site = built(tmp_path, "NFD", {"objects/Чайник.yaml": key}, 2)
    assert slug("NFD") not in (site.site / "_redirects").read_text()
