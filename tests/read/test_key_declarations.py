"""A key is declared once, and that declaration takes it to every output."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.harvest_judges import edm_faults
from support.judges import schema_faults
from support.projects import Project
from support.web import served

import predella
from predella.model.annotations import anchor_of
from predella.project.themes import BUILT_IN, built_in_languages, built_in_texts
from predella.read.fields.kinds import FOLDERS, STRUCTS
from predella.read.fields.registry import CSV_COLUMNS, ENGLISH_LABELS, FACETS, FACTS
from predella.write.table import _OWN_COLUMNS

# What goes into model/vocabulary.py, and into objects.py.
NEW_TERMS = """
MOUNT = _property("https://example.org/terms/mount", "Mount")
SHAPE = _aat(300056273, "Shape")
"""
NEW_KEYS = """
    statement_field(
        "mount", MOUNT, "How it is mounted.", "Window mat",
        fact=FactSpec(
            "Mounting", page=275, search="text", column=55, edm="dc:description",
            schema_org="artworkSurface", headers=("passe-partout",),
        ),
    ),
    term_field(
        "shapes", SHAPE, "Its shape.", "[oval]",
        fact=FactSpec("Shape", page=185, facet="type", column=56, edm="dc:type"),
    ),
    reference_field(
        "dedicatees", "http://id.loc.gov/vocabulary/relators/dte", ACTORS,
        "To whom it is dedicated.", "[Anna de Wit]",
        fact=FactSpec("Dedicated to", facet="dedicatee", column=57, edm="dc:contributor"),
    ),
"""
IMPORTS = """
from predella.model.vocabulary import MOUNT, SHAPE
from predella.read.fields.simple_fields import reference_field
"""
ROW = {
    "id": "a",
    "title": "Harbour",
    "dimensions": "20 x 30 cm",
    "extent": "1 sheet",
    "Passe-partout": "Window mat",
    "shapes": "oval|lobed",
    "Dedicated to": "Edda Quill",
    "europeana_rights": "CC0",
    "image": "https://images.example/a.jpg",
}


def as_csv(row):
    text = io.StringIO()
    csv.writer(text).writerows([row, row.values()])
    return text.getvalue()


@pytest.fixture(scope="module")
def build_with_new_keys(tmp_path_factory):
    """Builds a project with a copy of the package that has three more declarations."""
    checkout = tmp_path_factory.mktemp("checkout")
    package = shutil.copytree(Path(predella.__file__).parent, checkout / "predella")
    shutil.copytree(BUILT_IN, package / "theme", dirs_exist_ok=True)
    with (package / "model/vocabulary.py").open("a", encoding="utf-8") as vocabulary:
        vocabulary.write(NEW_TERMS)
    # Whatever was declared since, these take the next free columns.
    last = len(_OWN_COLUMNS) + len(CSV_COLUMNS)
    keys = re.sub(r"column=(\d+)", lambda found: f"column={int(found[1]) - 54 + last}", NEW_KEYS)
    objects = package / "read/fields/objects.py"
    source = objects.read_text("utf-8").replace("\nFIELDS:", IMPORTS + "\nFIELDS:")
    objects.write_text(
        source.replace("    *CLOSING_FIELDS,\n", keys + "    *CLOSING_FIELDS,\n"), "utf-8"
    )
    script = package / "theme/assets/search/state.js"  # only a new facet needs this
    source = re.sub(r"(FACETS = \[[^\]]*)", r'\1, "dedicatee"', script.read_text("utf-8"))
    script.write_text(source, "utf-8")

    def build(files, settings):
        project = Project(tmp_path_factory.mktemp("project"), files, settings)
        done = subprocess.run(
            [sys.executable, "-m", "predella", "build"],
            cwd=project.root,
            env=os.environ | {"PYTHONPATH": str(checkout)},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return project

    return build


@pytest.fixture(scope="module")
def extended(build_with_new_keys):
    files = {
        "objects/t.csv": as_csv(ROW),
        "../templates/translations/nl.yaml": "field_shapes: Vorm",
    }
    return build_with_new_keys(files, "format: 2\nlanguages: [en, nl]\nprofiles: [europeana]\n")


def test_a_new_key_is_guessed_and_shown_in_its_place(extended):
    assert extended.text("object/a", "mount") == "Mounting Window mat"
    assert extended.text("object/a", "shapes") == "Shape oval lobed"
    assert extended.text("object/a", "dedicatees") == "Dedicated to Edda Quill"
    rows = [row.get("id") for row in extended.page("object/a").find_class("facts")[0]]
    assert rows[:4] == ["shapes", "dimensions", "mount", "extent"]
    assert schema_faults(extended.record("object/a"), "object") == []


def test_a_new_label_is_english_until_it_is_translated(extended):
    assert extended.text("nl/object/a", "mount").startswith("Mounting")
    assert extended.text("nl/object/a", "shapes").startswith("Vorm")


def test_a_new_key_is_in_the_download(extended):
    header, row = csv.reader(io.StringIO(extended.files()["downloads/objects.csv"].decode()))
    assert header[-3:] == ["mount", "shapes", "dedicatees"]
    assert row[-3:] == ["Window mat", "oval|lobed", "Edda Quill"]


def test_a_new_key_is_in_edm_and_schema_org(extended):
    edm = (extended.site / "edm/a.xml").read_text("utf-8")
    assert '<dc:description xml:lang="en">Window mat<' in edm
    assert f'<dc:type rdf:resource="{extended.base}concept/oval"' in edm
    assert f'<dc:contributor rdf:resource="{extended.base}person/edda-quill"' in edm
    assert edm_faults(edm.encode()) == {}
    thing = json.loads(extended.page("object/a").get_element_by_id("schema-org").text)
    assert thing["artworkSurface"] == ["Window mat"]


def test_search_finds_a_new_key(extended, page):
    expected = dict.fromkeys(
        ("q=window", "q=quill", "type=lobed", "dedicatee=person.edda-quill"), "1"
    )
    expected |= dict.fromkeys(("type=square", "dedicatee=person.nobody"), "0")
    totals = {}
    with served(extended) as client:
        for query in expected:
            page.goto(f"{client.local}search.html?{query}")
            page.wait_for_selector("#search[data-state=done]")
            totals[query] = page.get_attribute("[data-total]", "data-total")
    assert totals == expected
    assert page.text_content("[data-facet=dedicatee] legend") == "Dedicated to"


def test_format_1_publishes_no_column_for_a_new_key(build_with_new_keys):
    row = {"id": "a", "title": "Harbour", "mount": "Window mat"}
    site = build_with_new_keys({"objects/t.csv": as_csv(row)}, "")
    assert not any(b"Window mat" in content for content in site.files().values())


# These decide a record's address, or whether it has one.
NOT_CONTENT = ("id", "slug", "former_ids", "draft", "intangible")
# These have no row of their own. Each is known on the page by this piece of its example.
ELSEWHERE_ON_THE_PAGE = {
    "notes": "Restored in 1974",
    "linked_art": "Shown in 1931",
    "iiif_manifest": "iiif/360/manifest",
    "first_name": "Anna",
    "last_name": "de Wit",
    "latitude": "52.08",
    "longitude": "4.31",
    "acquisition": "Anna de Wit",
}
NEEDED_BESIDE = {
    "latitude": "longitude: 1\n",
    "longitude": "latitude: 1\n",
    "alternative_titles": "title: T\n",
    "alternative_names": "name: N\n",
}
# An event is tested below, and an enrichment in test_enrichments.py.
KEYS = [
    (folder, kind, field)
    for folder, kind in FOLDERS.items()
    if kind not in ("provenance", "annotation")
    for field in STRUCTS[kind].fields.values()
    if field.key not in NOT_CONTENT
]


def test_every_key_reaches_the_page_under_its_own_name(project):
    files = {}
    for number, (folder, _, field) in enumerate(KEYS):
        beside = NEEDED_BESIDE.get(field.key, "")
        files[f"{folder}/r{number}.yaml"] = f"{beside}{field.key}: {field.example}"
    site = project(files, "format: 2\n").build()
    lost = []
    for number, (_, kind, field) in enumerate(KEYS):
        html = (site.site / f"{kind}/r{number}.html").read_text("utf-8").partition("<main")[2]
        if field.key in ("title", "name"):
            is_shown = site.text(f"{kind}/r{number}", "title") in field.example
        elif field.key in ELSEWHERE_ON_THE_PAGE:
            is_shown = ELSEWHERE_ON_THE_PAGE[field.key] in html
        else:
            name = field.fact.name if field.fact and field.fact.name else field.key
            if (kind, name) == ("set", "identifier"):  # which is not an "Object number"
                name = "other_identifiers"
            is_shown = name in FACTS and f' id="{anchor_of(name)}"' in html
        if not is_shown:
            lost.append((kind, field.key))
    assert lost == []


def test_every_key_of_an_event_changes_its_page(project):
    """An event is shown as a whole, and not row by row."""
    fields = STRUCTS["provenance"].fields
    examples = {key: field.example for key, field in fields.items() if key not in NOT_CONTENT}
    examples |= {"object": "b", "type": "custody"}
    # These order the chain on the object's page: test_provenance.py.
    del examples["after"], examples["before"]
    files = {"objects/a.yaml": "title: A", "objects/b.yaml": "title: B"}
    bare = {"object": "a", "name": "Sale", "price": "5"}
    for id, keys in {"loan-1920": {}, **{key: {key: examples[key]} for key in examples}}.items():
        lines = (f"{key}: {value}\n" for key, value in (bare | keys).items())
        files[f"provenance/{anchor_of(id)}.yaml"] = "".join(lines)
    files["provenance/bare.yaml"] = files["provenance/twin.yaml"] = files[
        "provenance/loan-1920.yaml"
    ]
    site = project(files, "format: 2\n").build()

    def shown(id):
        path = f"provenance/{anchor_of(id)}"
        return site.text(path), len(site.page(path).findall(".//img"))

    assert shown("bare") == shown("twin")
    assert [key for key in examples if shown(key) == shown("bare")] == []


def test_no_column_of_the_download_is_skipped_or_moved(sample_site):
    text = (sample_site.site / "downloads/objects.csv").read_text("utf-8-sig")
    header = [name for name in next(csv.reader(io.StringIO(text))) if "@" not in name]
    assert [header.index(key) + 1 for _, key, _ in CSV_COLUMNS] == [n for n, _, _ in CSV_COLUMNS]
    assert (header.index("uri") + 1, header.index("acquisition.from") + 1) == (36, 54)


def test_the_search_script_knows_every_facet():
    script = (BUILT_IN / "assets/search/state.js").read_text("utf-8")
    assert json.loads(re.search(r"FACETS = (\[.*?\])", script, re.DOTALL)[1]) == list(FACETS)
    assert len(FACETS) <= 13, "matching.js has 16 bits for the facets and three other conditions"


@pytest.mark.parametrize("language", built_in_languages())
def test_each_translated_label_is_that_of_a_declared_fact(language):
    labels = {key for key in built_in_texts(language) if key.startswith("field_")}
    assert labels - ENGLISH_LABELS.keys() == set()


def test_a_project_overrides_an_english_label_and_hears_of_a_misspelt_one(project):
    texts = "field_made_in: Origin\nfield_mediun: Stuff"
    files = {"objects/a.yaml": "made_in: Eastport", "../templates/translations/en.yaml": texts}
    site = project(files).build()
    assert site.text("object/a", "made-in") == "Origin Eastport"
    assert [p.hint for p in site.problems if p.code == "unknown-key"] == [
        'did you mean "field_medium"?'
    ]
