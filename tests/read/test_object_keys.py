"""The keys for finds, specimens, acquisitions and the like, from a row to every output."""

import csv
import io
import json

import pytest
from support.harvest_judges import edm_faults
from support.judges import schema_faults
from support.projects import Project
from support.web import served

from predella.read.fields.on_view import read_on_view

SETTINGS = "format: 2\nlanguages: [en, nl, de, fr, es]\nprofiles: [europeana]\n"
# For each header: its field, and the cell of the one row.
COLUMNS = {
    "Nr": ("id", "F-1"),
    "Taxon": ("scientific_name", "Ostrea fictilis"),
    "Phylum": ("taxonomy", "Mollusca"),
    "Family": ("taxonomy", "Ostreidae"),
    "Site": ("find_spot", "Gull Quarry"),
    "County": ("find_spot", "Northmoor"),
    "Leg": ("found_by", "Edda Quill"),
    "Y": ("find_date.year", "1904"),
    "M": ("find_date.month", "6"),
    "D": ("find_date.day", "9"),
    "Ecology": ("habitat", "Brackish mudflat"),
    "Got": ("acquisition.date", "1921"),
    "How": ("acquisition.method", "gift"),
    "Who": ("acquisition.from", "Tobias Fenn"),
    "Story": ("acquisition.text", "Came with the Fenn cabinet"),
    "Shown": ("exhibitions", "Tides, Eastport 1988"),
    "Lit": ("bibliography", "Quill 1906, plate 4"),
    "State": ("condition", "Hinge <b>chipped"),
    "Ed": ("edition", "Cast 2 of 5"),
    "Set": ("series", "Estuary shells"),
    "Out": ("on_view", "Niet te zien"),
    "Rights": ("europeana_rights", "CC0"),
    "Kind": ("europeana_type", "image"),
    "Picture": ("media.url", "https://images.example/f-1.jpg"),
}
ON_THE_PAGE = {
    "title": "Ostrea fictilis",
    "scientific-name": "Ostrea fictilis",
    "taxonomy": "Mollusca Ostreidae",
    "find-spot": "Gull Quarry Northmoor",
    "found-by": "Edda Quill",
    "find-date": "9 June 1904",
    "habitat": "Brackish mudflat",
    "acquisition": "Came with the Fenn cabinet",
    "provenance": "1921 Gift From Tobias Fenn",
    "exhibitions": "Tides, Eastport 1988",
    "literature": "Quill 1906, plate 4",
    "condition": "Hinge <b>chipped",
    "edition": "Cast 2 of 5",
    "series": "Estuary shells",
    "on-view": "Not on view",
}


def table(columns):
    """The files of a table with one row and its mapping."""
    text = io.StringIO()
    csv.writer(text).writerows([columns, [cell for _, cell in columns.values()]])
    lines = "".join(f"  {header}: {field}\n" for header, (field, _) in columns.items())
    return {"objects/t.csv": text.getvalue(), "objects/t.map.yaml": "columns:\n" + lines}


def exported(site):
    text = (site.site / "downloads/objects.csv").read_text("utf-8-sig")
    return next(csv.DictReader(io.StringIO(text)))


@pytest.fixture(scope="module")
def shell(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("shell"), table(COLUMNS), SETTINGS).build()


def test_each_key_is_on_the_page(shell):
    assert [p for p in shell.problems if p.file.endswith("t.csv")] == []
    for anchor, words in ON_THE_PAGE.items():
        assert shell.text("object/f-1", anchor).endswith(words)


def test_the_page_is_translated(shell):
    assert shell.text("de/object/f-1", "on-view") == "Präsentation Nicht ausgestellt"
    assert shell.text("nl/object/f-1", "find-date").endswith("9 juni 1904")
    assert shell.text("fr/object/f-1", "find-spot").startswith("Lieu de découverte")


def test_a_find_is_an_encounter_and_not_a_making(shell):
    record = shell.record("object/f-1")
    [find] = record["encountered_by"]
    assert [place["_label"] for place in find["took_place_at"]] == ["Gull Quarry", "Northmoor"]
    assert find["carried_out_by"][0]["_label"] == "Edda Quill"
    assert find["timespan"]["end_of_the_end"] == "1904-06-09T23:59:59Z"
    assert "produced_by" not in record
    [acquisition] = record["changed_ownership_through"]
    assert acquisition["classified_as"][0]["id"].endswith("/aat/300417637")
    assert "current_owner" not in record


def test_the_record_fits_the_official_schema(shell):
    assert schema_faults(shell.record("object/f-1"), "object") == []


def test_the_published_record_reads_back_to_the_same_page(shell, project):
    kinds = ("object", "person", "place", "concept")
    records = [record for kind in kinds for record in shell.records(kind).values()]
    again = project({"objects/all.json": records}, SETTINGS).build()
    for anchor in ON_THE_PAGE:
        assert again.text("object/f-1", anchor) == shell.text("object/f-1", anchor)


def test_the_download_has_the_keys_after_its_earlier_columns(shell):
    row = exported(shell)
    later = dict(list(row.items())[list(row).index("uri") + 1 :])
    assert {key: cell for key, cell in later.items() if cell} == {
        "scientific_name": "Ostrea fictilis",
        "taxonomy": "Mollusca|Ostreidae",
        "find_spot": "Gull Quarry|Northmoor",
        "found_by": "Edda Quill",
        "find_date": "1904-06-09",
        "habitat": "Brackish mudflat",
        "edition": "Cast 2 of 5",
        "series": "Estuary shells",
        "condition": "Hinge <b>chipped",
        "exhibitions": "Tides, Eastport 1988",
        "bibliography": "Quill 1906, plate 4",
        "on_view": "not on view",
        "acquisition.text": "Came with the Fenn cabinet",
        "acquisition.date": "1921",
        "acquisition.method": "gift",
        "acquisition.from": "Tobias Fenn",
    }


def test_europeana_gets_the_find_without_a_maker_or_a_date_of_making(shell):
    edm = (shell.site / "edm/f-1.xml").read_text()
    for said in ("<dc:contributor", "<dc:date>1904-06-09<", "Quill 1906", "gift from Tobias Fenn"):
        assert said in edm
    assert "dcterms:created" not in edm
    assert "dc:creator" not in edm
    assert edm_faults(edm.encode()) == {}


def test_only_a_specimen_is_labelled_with_the_date_of_its_find(shell, project):
    assert shell.page("object/f-1").find_class("byline")[0].text_content() == "9 June 1904"
    site = project({"objects/a.yaml": "title: Axe\nfind_date: 1904"}).build()
    assert site.page("object/a").find_class("byline") == []


def test_a_title_is_not_replaced_by_the_scientific_name(project):
    site = project({"objects/a.yaml": "title: Oyster\nscientific_name: Ostrea fictilis"}).build()
    assert [name["content"] for name in site.record("object/a")["identified_by"]] == ["Oyster"]


@pytest.mark.parametrize(
    "method", ["loan", "Long-term loan", "Dauerleihgabe", "dépôt", "bruikleen"]
)
def test_a_loan_is_no_change_of_owner(project, method):
    site = project({"objects/a.yaml": f"acquisition: {{method: {method}, from: T. Fenn}}"}).build()
    assert "changed_ownership_through" not in site.record("object/a")
    assert site.record("provenance/a-custody")["part"][0]["type"] == "TransferOfCustody"


def test_a_plain_acquisition_is_its_text(project):
    site = project({"objects/a.yaml": "acquisition: Bought in Eastport"}).build()
    assert site.text("object/a", "acquisition") == "Acquisition Bought in Eastport"
    assert "changed_ownership_through" not in site.record("object/a")


def test_an_enrichment_of_the_bibliography_stands_beside_it(project):
    enrichment = """
        about: a#bibliography
        text: Also in Fenn 1930.
        language: en
        creator: https://example.org/people/1
        created: 2023-08-10T12:17:28
        license: CC-BY-4.0
    """
    site = project({"objects/a.yaml": "bibliography: Quill 1906", "enrichments/e.yaml": enrichment})
    shown = site.build().text("object/a", "literature")
    assert "Quill 1906" in shown
    assert "Also in Fenn 1930." in shown


def test_what_has_no_physical_form_may_be_collected(project):
    keys = "intangible: song\nfound_by: Edda Quill\nfind_spot: Northmoor\nacquisition: {date: 1921}"
    shown = project({"objects/a.yaml": keys}).build().text("abstract/a")
    assert all(words in shown for words in ("Edda Quill", "Northmoor", "1921"))


@pytest.mark.parametrize(
    ("is_shown", "cells"),
    [
        (True, "yes|1|TRUE|On View|te zien|Ausgestellt|exposé|en exposición|oui"),
        (False, "no|0|false|Not on view|Currently not on view|niet op zaal|nicht ausgestellt"),
        (False, "non exposé|no expuesto|in storage|NOT_ON_VIEW"),
        (None, "Shelf 12|not in storage|not|maybe"),
    ],
)
def test_on_view_takes_flags_and_phrases(is_shown, cells):
    assert {read_on_view(cell) for cell in cells.split("|")} == {is_shown}


def test_a_shelf_in_the_on_view_column_is_reported_and_not_published(project):
    site = project(table({"Nr": ("id", "a"), "Out": ("on_view", "Shelf 12")})).build()
    assert [(p.code, p.line, p.field) for p in site.problems] == [("left-out", 2, "Out")]
    assert not any(b"Shelf 12" in content for content in site.files().values())


def located(project, qualifier, towns="Eastport"):
    columns = {"Nr": ("id", "a"), "How": ("location.qualifier", qualifier)}
    return project(table(columns | {"Town": ("location.place", towns)})).build()


@pytest.mark.parametrize(
    ("qualifier", "anchor", "shown"),
    [
        ("Made in", "made-in", "Made in Eastport"),
        ("Possibly made in", "made-in", "Made in possibly Eastport"),
        ("Excavated in", "find-spot", "Find spot Eastport"),
        ("vermutlich gefunden in", "find-spot", "Find spot probably Eastport"),
        ("Attributed to", "location", "Location attributed to Eastport"),
        ("From", "location", "Location From Eastport"),
        ("Made for", "location", "Location Made for Eastport"),
        ("From|Said to be from", "location", "Location From / Said to be from Eastport"),
        ("Made in|Found in", "location", "Location Made in / Found in Eastport"),
        ("", "location", "Location Eastport"),
    ],
)
def test_a_place_is_shown_with_its_qualifier(project, qualifier, anchor, shown):
    site = located(project, qualifier)
    assert site.text("object/a", anchor) == shown
    assert site.text("object/a").count("Eastport") == 1
    assert schema_faults(site.record("object/a"), "object") == []


def test_a_doubted_place_is_not_stated_as_a_fact(project):
    site = located(project, "Possibly made in")
    assert "took_place_at" not in site.record("object/a")["produced_by"]
    assert "Eastport" not in json.dumps(site.page("object/a").get_element_by_id("schema-org").text)
    assert exported(site)["made_in"] == "possibly Eastport"


def test_parallel_lists_give_each_place_its_own_qualifier(project):
    site = located(project, "Found in|Probably made in", "Eastport|Northmoor")
    assert site.text("object/a", "find-spot") == "Find spot Eastport"
    assert site.text("object/a", "made-in") == "Made in probably Northmoor"


def test_a_collection_is_not_made_where_its_objects_were(project):
    keys = "location: {place: Eastport, qualifier: made in}"
    site = project({"collections/c.yaml": keys}).build()
    assert site.text("set/c", "location") == "Location made in Eastport"


def test_search_finds_each_key(shell, page):
    queries = ("q=fictilis", "q=ostreidae", "q=gull", "q=edda", "q=mudflat", "q=tobias", "q=tides")
    queries += ("q=plate", "q=chipped", "q=cast", "q=estuary", "q=cabinet", "on_view=not-on-view")
    totals = {}
    with served(shell) as client:
        for query in (*queries, "on_view=on-view"):
            page.goto(f"{client.local}search.html?{query}")
            page.wait_for_selector("#search[data-state=done]")
            totals[query] = page.get_attribute("[data-total]", "data-total")
    assert totals == dict.fromkeys(queries, "1") | {"on_view=on-view": "0"}
