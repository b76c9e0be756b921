"""What confirmed links and vocabularies do to a site."""

import csv
import gzip
import json

import pytest
from support.git import commit
from support.judges import schema_faults
from support.projects import BASE, Project, demo
from support.shared import shared
from support.thesaurus import PREFIXES, THESAURUS, T, links

from predella import cli, pipeline
from predella.model.vocabulary import AAT
from predella.pipeline.preview import IncrementalPreview
from predella.serve.server import serving

OBJECTS = """id,title,type,materials,medium,made_in,maker,image,image rights
1,Lepel,Schilderij,zilver,,Den Haag,Jan Smit,https://images.example/1.jpg,CC0
2,Kan,schilderijen,tin,,Delft,Johannes Faber,,
3,Portret,schilderijen,,Olieverf op doek; etsen,,,,
4,Kom,kom,hout,,,,,
"""
LINKS = links(
    ("concept", "zilver", "silver"),
    ("concept", "tin", "tin"),
    ("concept", "Schilderij", "paintings"),
    ("concept", "schilderijen", "paintings"),
    ("material", "olieverf", "oil-paint"),
    ("material", "doek", "canvas"),
    ("technique", "etsen", "etching"),
    ("place", "Den Haag", "hague"),
    ("place", "Delft", "delft"),
    ("person", "Jan Smit", "smit-elder"),
    ("person", "Johannes Faber", "smit-elder"),
    ("concept", "hout", "unused", "sure"),
    ("concept", "kom", "boxes", "proposed"),
)
FILES = {"objects/all.csv": OBJECTS, "vocabularies/terms.ttl": THESAURUS, "links.csv": LINKS}
SETTINGS = "format: 2\nlanguages: [nl, en]\nprofiles: [europeana]\n"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("linked"), FILES, SETTINGS).build()


def path_of(site, term):
    """The path of the record that has a term's URI."""
    for kind in ("concept", "place"):
        for slug, record in site.records(kind).items():
            if T + term in [same["id"] for same in record.get("equivalent", ())]:
                return f"{kind}/{slug}"
    return None


def codes(problems):
    return sorted({p.code for p in problems} - {"not-in-edm", "unpinned-guess"})


def test_a_linked_term_has_labels_synonyms_matches_and_credit(site):
    assert codes(site.problems) == []
    record = site.record("concept/zilver")
    assert [same["id"] for same in record["equivalent"]] == [
        T + "silver",
        "https://other.example/ag",
    ]
    assert [name["content"] for name in record["identified_by"]] == ["zilver", "silver", "sterling"]
    assert site.text("en/concept/zilver", "title") == "silver"
    assert "Test Terms, Term Office (ODbL)" in site.text("concept/zilver")
    assert site.page("concept/zilver").xpath(f"//a[@href='{T}silver']")


def test_only_used_terms_and_their_ancestors_are_published(site):
    labels = sorted(record["_label"] for record in site.records("concept").values())
    assert labels == [
        "doek",
        "etsen",
        "hout",
        "kom",
        "metaal",
        "olieverf",
        "schilderijen",
        "tin",
        "zilver",
    ]
    assert not any(b"unobtainium" in data or b"/unused" in data for data in site.files().values())
    assert "equivalent" not in site.record("concept/kom")


def test_every_record_is_valid(site):
    for kind in ("object", "concept", "place", "person"):
        for record in site.records(kind).values():
            assert schema_faults(record, kind) == []


def test_the_museums_words_stay_and_other_languages_get_the_vocabularys(site):
    [type] = site.record("object/1")["classified_as"]
    assert (type["id"], type["_label"]) == (BASE + "concept/schilderijen", "Schilderij")
    assert type["equivalent"] == [{"id": T + "paintings", "type": "Type"}]
    assert "Schilderij " in site.text("object/1", "types") + " "
    for anchor, word in (("types", "paintings"), ("materials", "silver"), ("made-in", "The Hague")):
        assert word in site.text("en/object/1", anchor)
    assert "Johannes Faber" in site.text("en/object/2", "makers")


def test_two_spellings_become_one_record_and_the_other_redirects(site):
    redirects = (site.site / "_redirects").read_text()
    assert "/concept/schilderij /concept/schilderijen 301" in redirects
    assert "/person/johannes-faber /person/jan-smit 301" in redirects
    assert list(site.records("person")) == ["jan-smit"]
    assert all(title in site.text("concept/schilderijen") for title in ("Lepel", "Kan", "Portret"))


def test_a_medium_gives_materials_and_a_technique(site):
    record = site.record("object/3")
    assert [(m["id"], m["_label"]) for m in record["made_of"]] == [
        (T + "oil-paint", "olieverf"),
        (T + "canvas", "doek"),
    ]
    assert [one["id"] for one in record["produced_by"]["technique"]] == [T + "etching"]
    assert "Olieverf op doek; etsen" in site.text("en/object/3")
    assert "oil paint" in site.text("en/object/3", "materials")


def test_a_broader_term_or_place_lists_and_counts_what_lies_beneath(site):
    metal, country = path_of(site, "metal"), path_of(site, "nl")
    for path in (metal, country):
        assert all(title in site.text(path) for title in ("Lepel", "Kan"))
        assert "Portret" not in site.text(path)
    [step] = site.page("en/concept/zilver").xpath("//nav[@class='breadcrumbs']//a")
    assert (step.text, step.get("href")) == ("metal", f"../{metal}.html")
    assert "metaal 2" in site.text("concept/index")
    assert site.record("place/delft")["defined_by"] == "POINT(4.36 52.01)"
    assert site.record("place/delft")["part_of"][0]["id"] == BASE + country


def test_the_links_are_in_edm_and_schema_org(site):
    edm = (site.site / "edm/1.xml").read_text()
    assert f'<skos:exactMatch rdf:resource="{T}silver"/>' in edm
    assert '<skos:prefLabel xml:lang="en">silver</skos:prefLabel>' in edm
    assert "<wgs84_pos:lat>52.08</wgs84_pos:lat>" in edm
    term, lepel = (
        json.loads(site.page(p).get_element_by_id("schema-org").text)
        for p in ("concept/tin", "object/1")
    )
    assert term["sameAs"] == [T + "tin"]
    assert lepel["creator"][0]["sameAs"] == [T + "smit-elder"]


def test_search_finds_by_synonyms_and_ancestors_and_has_one_value_for_both_spellings(site, page):
    with serving(site.site, "/") as address:
        for query, total in (
            ("q=metal", 2),
            ("q=sterling", 1),
            ("q=netherlands", 2),
            ("type=schilderijen", 3),
        ):
            page.goto(f"{address}en/search.html?{query}")
            page.wait_for_selector(f"[data-total='{total}']")
        page.wait_for_selector("[data-facet=type] input[value=schilderijen]", state="attached")
        assert page.locator("[data-facet=type]").text_content().count("paintings") == 1


def test_a_word_in_none_of_the_sites_languages_stays_beside_the_label(project):
    files = FILES | {"objects/all.csv": "id,materials\n1,argent\n"}
    site = project(
        files | {"links.csv": links(("concept", "argent", "silver"))}, "format: 2"
    ).build()
    assert site.text("concept/argent", "title") == "silver"
    assert "silver" in site.text("object/1", "materials")
    assert "argent" in site.text("object/1", "materials")


def test_a_record_of_ones_own_keeps_its_uri_names_and_parents(project):
    site = project(
        {
            "objects/a.yaml": "materials: [plate, Zilver]\nmade_in: Delft",
            "concepts/plate.yaml": "name: plate\nbroader: precious things",
            "places/delft.yaml": f"name: Delft\nlatitude: 52\nlongitude: 4\nsame_as: {T}delft",
            "vocabularies/terms.ttl": THESAURUS,
            "links.csv": links(("concept", "plate", "silver"), ("material", "zilver", "silver")),
        },
        "format: 2\nlanguages: [en, nl]",
    ).build()
    plate = site.record("concept/plate")
    assert (plate["_label"], plate["broader"][0]["_label"]) == ("plate", "precious things")
    assert sorted(site.records("concept")) == ["plate", "precious-things"]
    assert site.text("nl/concept/plate", "title") == "zilver"
    assert site.record("place/delft")["defined_by"] == "POINT(4.0 52.0)"
    assert site.record("place/delft")["part_of"][0]["_label"] == "Netherlands"


def test_a_term_that_is_cited_by_its_uri_alone_gets_its_names(project):
    files = {"objects/a.yaml": f"materials: {T}silver", "vocabularies/terms.ttl": THESAURUS}
    site = project(files, "format: 2\nlanguages: [en, nl]").build()
    assert site.problems == []
    assert "zilver" in site.text("nl/object/a", "materials")


def test_every_uri_still_answers_when_links_come_and_an_ancestor_is_used(project):
    site = project(FILES | {"links.csv": links()}, SETTINGS).build()
    site.write({"links.csv": LINKS}).build(previous=(str(site.site),))
    metal = path_of(site, "metal")
    site.write(
        {
            "objects/new.yaml": "materials: metaal",
            "links.csv": LINKS + links(("concept", "metaal", "metal")).partition("\n")[2],
        }
    )
    site.build(previous=(str(site.site),))
    assert codes(site.problems) == []
    assert f"/{metal} /concept/metaal 301" in (site.site / "_redirects").read_text()


def test_a_draft_gives_away_nothing_through_its_links(project):
    files = FILES | {"objects/all.csv": "id,materials,medium,draft\n1,zilver,doek,true\n2,hout,,\n"}
    site = project(files, "format: 2").build()
    assert not any(b"ilver" in data or b"terms.example" in data for data in site.files().values())


def test_cycles_dangling_parents_and_rivals_are_told_and_the_links_hold(project):
    vocabulary = f"""{PREFIXES}
        :a skos:prefLabel "aa" ; skos:broader :b . :b skos:prefLabel "bb" ; skos:broader :a .
        :c skos:prefLabel "cc" ; skos:broader :nowhere .
        :d skos:prefLabel "dd" ; dct:isReplacedBy :c ."""
    rows = [("concept", name, name[0]) for name in ("aa", "cc", "dd")]
    files = {"objects/x.yaml": "types: [aa, cc, dd]", "vocabularies/terms.ttl": vocabulary}
    site = project(
        files | {"links.csv": links(*rows, ("concept", "aa", "c"), ("place", "Oz", "c"))}
    )
    told = {p.code: p for p in site.build().problems}
    assert {code: (p.severity, p.file[8:], p.line) for code, p in told.items()} == {
        "vocabulary-cycle": ("warning", "vocabularies/terms.ttl", 1),
        "dangling-parent": ("warning", "vocabularies/terms.ttl", 1),
        "retired-term": ("warning", "links.csv", 4),
        "link-conflict": ("warning", "links.csv", 5),
        "unused-link": ("warning", "links.csv", 6),
    }
    assert T + "nowhere" in told["dangling-parent"].message
    assert site.record("concept/aa")["broader"][0]["_label"] == "bb"
    assert "broader" not in site.record(path_of(site, "b"))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (links(("concept", "tin", "tin", "confimed")), 2, 'did you mean "confirmed"'),
        (links(("concpet", "tin", "tin")), 2, 'did you mean "concept"'),
        ("kind,name,uri,label,status\nconcept,tin,3.00011E+08,tin,confirmed\n", 2, "not a URI"),
        ("kind,name,uri,label,status\nconcept,tin,javascript:1,tin,confirmed\n", 2, "not a URI"),
        ("kind,name,uri,label,status\nperson,Smit, Jan,urn:a,Smit,confirmed\n", 2, "more cells"),
        ("name,uri\ntin,urn:a\n", 1, 'column "kind"'),
        (links() + "<<<<<<< HEAD\n", 2, "conflict"),
        (links() + 'concept,"tin,urn:a,tin,confirmed\n', 2, "not closed"),
        (b"PK\x03\x04", 1, "workbook"),
    ],
)
def test_malformed_links_stop_even_a_build_that_skips(project, text, line, words):
    outcome = project({"objects/a.yaml": "materials: tin", "links.csv": text}).attempt(
        skip_invalid=True
    )
    [problem] = outcome.errors
    assert (outcome.published, problem.file, problem.line) == (False, "content/links.csv", line)
    assert words in problem.message + problem.hint


def test_an_emptied_file_of_links_is_reported(project):
    problems = project({"objects/a.yaml": "materials: tin", "links.csv": ""}).check()
    assert [(p.code, p.file) for p in problems] == [("empty-file", "content/links.csv")]


def test_the_preview_shows_the_bytes_of_the_next_build(project):
    site = project(FILES | {"objects/x.yaml": "title: A\nmaterials: tin\nmedium: etsen"}, SETTINGS)
    last = site.attempt()
    preview = IncrementalPreview(last.project)
    site.write({"objects/x.yaml": "title: B\ntypes: Schilderij\nmedium: doek"})
    early = preview.files({"content/objects/x.yaml"}, last)
    assert early["object/x.jsonld"] == site.build().files()["object/x.jsonld"]
    assert T.encode() + b"canvas" in early["object/x.jsonld"]


def test_a_project_of_format_1_in_git_can_have_links(project):
    files = {"objects/a.yaml": "types: [Schilderij, schilderijen]\nmaterials: zilver"}
    site = project(files)
    commit(site.root)
    site.write({"vocabularies/terms.ttl": THESAURUS, "links.csv": LINKS})
    commit(site.root)
    assert (
        "/concept/schilderij /concept/schilderijen 301"
        in site.build().files()["_redirects"].decode()
    )
    assert path_of(site, "metal")


@pytest.mark.parametrize(
    ("table", "key", "uris"),
    [
        (
            "Material,MaterialAATID\noak|tin,300000001|300000002",
            "made_of",
            [AAT + "300000001", AAT + "300000002"],
        ),
        (
            f"Material,Title,Material AAT URL\noak,A,{AAT.replace('aat', 'page/aat')}300000001",
            "made_of",
            [AAT + "300000001"],
        ),
        ("Object type,AAT\njar,300000003", "classified_as", [AAT + "300000003"]),
        ("Material\noil paint AAT:(300015050)", "made_of", [AAT + "300015050"]),
        ("Material\noak (Wikidata: Q42)", "made_of", ["http://www.wikidata.org/entity/Q42"]),
        ("Material,Wikidata\noak,Q42", "made_of", [BASE + "concept/oak"]),
        (
            "Place made,GeoNames ID\nDelft,2757345",
            "took_place_at",
            ["https://sws.geonames.org/2757345/"],
        ),
    ],
)
def test_ids_that_an_export_has_are_links_at_once(project, table, key, uris):
    header, row = table.split("\n")
    site = project({"objects/all.csv": f"id,{header}\n1,{row}\n"}, "format: 2")
    [record] = pipeline.run.published_documents(site.root, "object")[1]
    found = record.get(key) or record["produced_by"][key]
    assert [node["id"] for node in found] == uris
    assert all(node["_label"] in row and "AAT" not in node["_label"] for node in found)


def test_a_french_term_of_pactols_has_its_english_label(project):
    pactols = shared("data/pactols/materiaux.rdf.gz").read_bytes()
    files = {"objects/a.yaml": "materials: calcaire", "vocabularies/pactols.rdf.gz": pactols}
    site = project(files, "format: 2\nlanguages: [fr, en]")
    assert cli.main(["reconcile", str(site.root), "--accept-sure"]) == 0
    assert "limestone" in site.build().text("en/object/a", "materials")
    assert "calcaire" in site.text("object/a", "materials")
    assert "Frantiq" in site.text("en/concept/calcaire")


def test_each_aat_id_of_the_demo_is_the_term_that_it_is_said_to_be(tmp_path):
    with gzip.open(shared("data/aat/concepts.csv.gz"), "rt", encoding="utf-8") as file:
        labels = {AAT + row["id"]: row["label"] for row in csv.DictReader(file)}
    terms = pipeline.run.published_documents(demo(tmp_path).root, "concept")[1]
    pairs = [
        (t["_label"], labels[s["id"]])
        for t in terms
        for s in t.get("equivalent", ())
        if AAT in s["id"]
    ]
    assert len(pairs) >= 12
    assert [pair for pair in pairs if not pair[1].startswith(pair[0])] == []
