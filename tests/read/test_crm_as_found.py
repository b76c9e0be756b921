"""CIDOC CRM in Turtle, in the patterns that Linked Art lacks, and split over files."""

import pytest
from support.judges import schema_faults
from support.projects import Project
from support.visible import machine_words

from predella.project.urls import KINDS

SETTINGS = "format: 2\nid_prefixes: [https://old.example/]\n"
HEAD = """\
@prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix x: <https://terms.example/> .
@prefix : <https://old.example/> .
"""
GRAPH = """
:typed a crm:E22_Human-Made_Object ; rdfs:label "Typed" ;
  crm:P41i_was_classified_by [ a crm:E17_Type_Assignment ; crm:P42_assigned :flask ] .
:flask a crm:E55_Type ; rdfs:label "flask" .

:shown a crm:E22_Human-Made_Object ; rdfs:label "Shown" ; crm:P16i_was_used_for :fair .
:fair a crm:E7_Activity ; crm:P1_is_identified_by
  [ a crm:E33_E41_Linguistic_Appellation ; crm:P190_has_symbolic_content "Autumn fair" ] .

:staged a crm:E22_Human-Made_Object ; rdfs:label "Staged" ;
  x:stage [ a x:Stage ; x:begun_by [ a crm:E8_Acquisition ] ] .

:ida a crm:E21_Person ; rdfs:label "Ida Moss" ;
  skos:exactMatch <https://people.example/7> ; foaf:homepage <https://ida.example/about> ;
  crm:P92i_was_brought_into_existence_by [ a crm:E63_Beginning_of_Existence ;
    crm:P4_has_time-span [ a crm:E52_Time-Span ; rdfs:label "1799" ] ] ;
  crm:P93i_was_taken_out_of_existence_by [ a crm:E64_End_of_Existence ;
    crm:P4_has_time-span [ a crm:E52_Time-Span ; rdfs:label "1868" ] ] .

:mixed a crm:E22_Human-Made_Object ; dct:title "Stele"@en ; dct:identifier "S-4" ;
  dct:description "Broken at the top." ; crm:P46i_forms_part_of :stones ;
  crm:P65_shows_visual_item [ a crm:E34_Inscription ; crm:P190_has_symbolic_content "AVE" ] ;
  crm:P43_has_dimension [ crm:P90_has_value 61 ; crm:P91_has_unit x:Centimeter ] .
:stones a crm:E78_Curated_Holding ; rdfs:label "Stones" .

:halved a crm:E22_Human-Made_Object ; crm:P45_consists_of :horn .
:horn a crm:E57_Material ; rdfs:label "horn" .
"""
OTHER_HALF = ':halved a crm:E22_Human-Made_Object ; rdfs:label "Beaker" .'
MEASURED = """
:cup a crm:E22_Human-Made_Object ; rdfs:label "Cup" ;
  crm:P43_has_dimension :height ; crm:P108i_was_produced_by :making .
:height a crm:E54_Dimension ; crm:P90_has_value 8 ;
  crm:P91_has_unit <http://vocab.getty.edu/aat/300379098> .
:making a crm:E12_Production ; crm:P4_has_time-span :span .
:span a crm:E52_Time-Span ; crm:P82a_begin_of_the_begin "1901-01-01T00:00:00Z" .
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    files = {"objects/a.ttl": HEAD + GRAPH, "objects/b.ttl": HEAD + OTHER_HALF}
    return Project(tmp_path_factory.mktemp("crm"), files, SETTINGS).build()


def test_every_record_is_valid_and_every_page_is_for_visitors(site):
    records = [(kind, one) for kind in KINDS for one in site.records(kind).values()]
    assert [fault for kind, one in records for fault in schema_faults(one, kind)] == []
    assert machine_words(site) == {}


def test_a_type_assignment_gives_the_type(site):
    assert [kind["_label"] for kind in site.record("object/typed")["classified_as"]] == ["flask"]


def test_a_use_links_to_the_record_of_its_event(site):
    assert site.page("object/shown").xpath("//a[.='Autumn fair']/@href") == ["../event/fair.html"]


def test_a_blank_node_goes_with_the_key_that_held_it(site):
    assert site.records("provenance") == {}
    assert "unknown-key" in {p.code for p in site.problems if p.record.endswith("/staged")}


def test_a_person_has_a_birth_a_death_an_equivalent_and_a_home_page(site):
    person = site.record("person/ida")
    assert (person["born"]["type"], person["died"]["type"]) == ("Birth", "Death")
    assert "https://people.example/7" in [same["id"] for same in person["equivalent"]]
    assert "1799" in site.text("person/ida")
    assert "1868" in site.text("person/ida")
    assert "https://ida.example/about" in site.page("person/ida").xpath("//a/@href")


def test_dublin_core_and_the_crms_wider_keys_are_read(site):
    assert site.text("object/mixed", "title") == "Stele"
    page = site.text("object/mixed")
    assert [
        w for w in ("S-4", "Broken at the top.", "Stones", "AVE", "61 cm") if w not in page
    ] == []


def test_two_files_give_one_record(site):
    record = site.record("object/halved")
    assert (record["_label"], record["made_of"][0]["_label"]) == ("Beaker", "horn")


def test_a_graph_is_a_set(tmp_path):
    def records(name, files):
        return Project(tmp_path / name, files, SETTINGS).build().records("object")

    once = records("once", {"objects/a.ttl": HEAD + MEASURED})
    assert once["cup"]["dimension"][0]["value"] == 8
    assert records("twice", {"objects/a.ttl": HEAD + MEASURED * 2}) == once
    assert records("copied", {f"objects/{n}.ttl": HEAD + MEASURED for n in "ab"}) == once


def test_a_rebuild_follows_each_file_of_a_graph(tmp_path):
    files = {"objects/a.ttl": HEAD + GRAPH, "objects/b.ttl": HEAD + OTHER_HALF}
    site = Project(tmp_path, files, SETTINGS).build()
    site.write({"objects/a.ttl": HEAD + GRAPH.replace('"horn"', '"bone"')}).build()
    assert site.text("object/halved", "materials") == "Material bone"
    site.write({"objects/b.ttl": HEAD + OTHER_HALF.replace("Beaker", "Mug")}).build()
    assert site.text("object/halved", "title") == "Mug"
    assert site.text("object/halved", "materials") == "Material bone"
