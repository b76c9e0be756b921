"""Museums' own tables, with no mapping and with those in examples/."""

import csv
import gzip
import re

import pytest
from support.judges import schema_faults
from support.tables import example, real_table

from predella.project.urls import KINDS

IDAHO = "idaho-collectionbuilder/"


def filled(records):
    """How many have a title of their own, a maker and a span."""

    def has(record, *keys):
        return any(f"'{key}'" in repr(record.get("produced_by")) for key in keys)

    return (
        sum(len(r["identified_by"][0].get("classified_as", ())) == 1 for r in records),
        sum(has(r, "carried_out_by", "influenced_by") for r in records),
        sum(has(r, "begin_of_the_begin", "end_of_the_end") for r in records),
    )


# The objects; those with a title, a maker and a span; and the start of one object's page.
TABLES = {
    "met/highlights.csv": (1517, 1492, 842, 1516, "322611", "Relief panel", "ca. 883–859 B.C."),
    "rijksmuseum/suriname.csv": (2214, 2214, 2183, 2214, "487122", "Op Ma", "Doijer, Hendrik"),
    IDAHO + "nwpostcards_cbdemo_urls.csv": (
        192,
        192,
        101,
        192,
        "nwpostcards1556",
        "Warren",
        "1920",
    ),
    IDAHO + "watkins_cbdemo_gh.csv": (80, 80, 80, 80, "watkins32", "High Ore", "Carleton E., 1890"),
    IDAHO + "demo-compoundobjects-metadata.csv": (27, 27, 19, 25, "demo-010", "Patrick", "2021"),
    "loyola-manuscripts/metadata.csv": (40, 40, 0, 36, "lndl015", "Illustration", "15th century"),
    "wax-qatar/qatar.csv": (12, 12, 3, 12, "obj2", "Sulwan", "14th century"),
}


@pytest.mark.parametrize("table", TABLES)
def test_a_table_builds_with_no_mapping(tmp_path, table):
    *counts, slug, title, byline = TABLES[table]
    site = real_table(tmp_path, table).build(skip_invalid=True, jobs=2)
    records = site.records("object").values()
    assert [len(records), *filled(records)] == counts
    assert site.text(f"object/{slug}", "title").startswith(title)
    assert byline in site.page(f"object/{slug}").xpath("string(//p[@class='byline'])")


def assert_schema(site, every=1):
    checked = 0
    for kind in KINDS:
        for file in sorted((site.site / kind).glob("*.jsonld"))[::every]:
            assert schema_faults(site.record(f"{kind}/{file.stem}"), kind) == [], file.name
            checked += 1
    assert checked > 50


def errors(site):
    return [problem for problem in site.problems if problem.severity == "error"]


def test_crystal_bridges_is_joined_from_four_tables(tmp_path):
    site = example(tmp_path / "p", "crystal-bridges", "crystal-bridges").build(jobs=2)
    records = site.records("object").values()
    assert len(records) == 1556
    assert filled(records) == (1556, 1551, 1556)  # five makers are the likes of "unknown Baule"
    assert sum("representation" in record for record in records) == 695
    assert_schema(site, 5)


def test_leipzig_builds(tmp_path):
    site = example(tmp_path / "p", "leipzig", "leipzig-museum").build()
    assert len(site.records("object")) == 71
    assert_schema(site)


def test_inhas_rows_are_published_or_named_and_its_sales_are_on_the_pages(tmp_path):
    site = example(tmp_path / "p", "inha", "inha").build(skip_invalid=True, jobs=2)
    assert len(site.records("object")) + len({(p.file, p.line) for p in errors(site)}) == 972 + 1674
    with (site.root / "content/provenance/INHA_ventes_new.csv").open(encoding="utf-8") as file:
        sales = list(csv.DictReader(file))
    assert len(sales) == 4065
    for sale in sales:
        shown = site.text(f"object/{sale['id_objet']}", "provenance")
        assert all(word in shown for word in re.findall(r"\w+", sale["vente_nom"]))
    assert_schema(site, 10)


def test_a_twentieth_of_tate_is_linked_to_its_artists(tmp_path):
    """benchmarks/tate_schema.py judges all of it, which takes minutes."""
    site = example(tmp_path / "p", "tate", "tate")
    table = site.root / "content/objects/artworks.csv.gz"
    with gzip.open(table, "rt", encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    with gzip.open(table, "wt", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows[::20]])
    site.build(jobs=2)
    assert (len(site.records("object")), len(site.records("person"))) == (3461, 3532)
    row = dict(zip(header, rows[0], strict=True))
    assert f"../person/{row['contributorIds']}.html" in site.page(f"object/{row['id']}").xpath(
        "//@href"
    )
    assert_schema(site, 20)
