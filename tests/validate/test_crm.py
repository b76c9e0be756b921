"""CIDOC CRM: its older terms as input, and the official ontology as judge of the output."""

import gzip
import logging
from collections import defaultdict

import pytest
from rdflib import Graph, Namespace, URIRef
from support.museums import real_project
from support.shared import shared

CRM = "http://www.cidoc-crm.org/cidoc-crm/"
RDFS = Namespace("http://www.w3.org/2000/01/rdf-schema#")
TYPE = URIRef("http://www.w3.org/1999/02/22-rdf-syntax-ns#type")
DISJOINT = [
    {URIRef(CRM + "E2_Temporal_Entity"), URIRef(CRM + "E77_Persistent_Item")},
    {URIRef(CRM + "E18_Physical_Thing"), URIRef(CRM + "E28_Conceptual_Object")},
]


def crm_faults(triples):
    """Terms that CRM 7.1.3 lacks, statements outside a domain or a range, and disjoint types."""
    ontology = Graph().parse(shared("standards/cidoc-crm/cidoc_crm_v7.1.3.rdf"))
    for file in shared("standards/linked-art/ontology").glob("*.rdf"):
        ontology += Graph().parse(file).triples((None, RDFS.subClassOf, None))
    # From CRMdig, which is not among the reference files.
    digital = URIRef("http://www.ics.forth.gr/isl/CRMdig/D1_Digital_Object")
    ontology.add((digital, RDFS.subClassOf, URIRef(CRM + "E73_Information_Object")))
    logging.getLogger("rdflib.term").setLevel(logging.ERROR)  # it cannot hold BCE dates
    graph, kinds, faults = Graph().parse(data=triples, format="nt"), defaultdict(set), set()
    for node, kind in graph.subject_objects(TYPE):
        kinds[node].update(ontology.transitive_objects(kind, RDFS.subClassOf))
    terms = {*graph.predicates(), *graph.objects(None, TYPE)}
    faults |= {
        ("unknown", t) for t in terms if t.startswith(CRM) and (t, None, None) not in ontology
    }
    faults |= {("disjoint", n) for n, own in kinds.items() if any(p <= own for p in DISJOINT)}
    for subject, key, value in graph:
        for side, node in ((RDFS.domain, subject), (RDFS.range, value)):
            wanted = ontology.value(key, side)
            # What is assigned, or names a property, may have no class; the range then gives it one.
            is_open = key.removeprefix(CRM)[:4] in ("P141", "P177") and not kinds[node]
            if not is_open and wanted and wanted.startswith(CRM) and wanted not in kinds[node]:
                faults.add((side.partition("#")[2], key))
    return {(what, term.removeprefix(CRM)) for what, term in faults}


def published(site):
    return gzip.decompress((site.site / "downloads/graph.nt.gz").read_bytes()).decode()


def test_the_judge_finds_each_kind_of_fault():
    triples = f"<urn:a> <{TYPE}> <{CRM}E21_Person> .\n<urn:a> <{TYPE}> <{CRM}E5_Event> .\n"
    triples += f"<urn:a> <{CRM}P72_has_language> <urn:a> .\n<urn:a> <{CRM}P131_is> <urn:a> .\n"
    assert {what for what, _ in crm_faults(triples)} == {"unknown", "disjoint", "domain", "range"}


def test_the_demo_and_the_sample_conform(demo_site, sample_site):
    assert crm_faults(published(demo_site) + published(sample_site)) == set()


def test_the_real_records_conform(tmp_path):
    faults = crm_faults(published(real_project(tmp_path).build(skip_invalid=True)))
    # Linked Art's official context has this property, which is newer than CRM 7.1.3.
    assert faults == {("unknown", "P199_represents_instance_of_type")}


OLD = f"""\
@prefix crm: <{CRM}> .
@prefix rdfs: <{RDFS}> .
<https://old.example/jar> a crm:E22_Man-Made_Object ;
    crm:P102_has_title [ a crm:E35_Title ; rdfs:label "Jar" ] ;
    crm:P57_has_number_of_parts 3 ;
    crm:P108i_was_produced_by [ a crm:E12_Production ;
        crm:P14_carried_out_by <https://old.example/ann> ] .
<https://old.example/ann> a crm:E21_Person ;
    crm:P131_is_identified_by [ a crm:E82_Actor_Appellation ; rdfs:label "Ann Lee" ] .
"""


@pytest.mark.parametrize("format", ["ttl", "jsonld"])
def test_the_terms_of_the_older_standard_are_carried_over(project, format):
    text = OLD if format == "ttl" else Graph().parse(data=OLD).serialize(format="json-ld")
    site = project({f"objects/old.{format}": text}).build()
    [(slug, record)] = site.records("object").items()
    assert (record["type"], record["_label"]) == ("HumanMadeObject", "Jar")
    assert "Ann Lee" in site.text(f"object/{slug}", "makers")
    assert any("number_of_parts" in f"{p.field} {p.message}" for p in site.problems)
    assert crm_faults(published(site)) == set()


@pytest.mark.parametrize(
    ("name", "kind", "count", "slip"),
    [
        ("objects", "object", 1, ("unlinked-node", 155)),
        ("actors", "person", 1, ("unknown-key", 162)),
        ("provenance-events", "provenance", 4, ("cycle", 64)),
    ],
)
def test_the_colonial_examples_are_read_and_their_slips_reported(project, name, kind, count, slip):
    turtle = shared(f"standards/colonial-collections/{name}-1.ttl").read_bytes()
    site = project({"objects/a.ttl": turtle}, "profiles: colonial-collections").build()
    assert len(site.records(kind)) == count
    assert slip in [(problem.code, problem.line) for problem in site.problems]


def test_the_colonial_profile_counts_per_language_and_expects_its_vocabularies(project):
    record = "title: Jar\ndescription: [{en: One, nl: Een}, {en: Two}]\n"
    record += 'materials: {name: tin, uri: "https://example.org/tin"}'
    site = project({"objects/a.yaml": record}, "profiles: colonial-collections")
    assert [(p.severity, p.code, p.line) for p in site.check()] == [
        ("error", "colonial-cardinality", 2),
        ("warning", "colonial-vocabulary", 3),
    ]
    assert project({"objects/a.yaml": record}).check() == []
