"""The Met's nine parallel columns about makers."""

import csv
import re

import pytest
from support.judges import schema_faults
from support.projects import Project
from support.shared import shared

MAPPING = """
    id: Object ID
    columns:
      Artist Role: makers.role
      Artist Prefix: makers.prefix
      Artist Display Name: makers
      Artist Display Bio: makers.biography
      Artist Suffix: makers.suffix
      Artist Alpha Sort: makers.sort_name
      Artist Nationality: makers.nationalities
      Artist Begin Date: makers.birth_date
      Artist End Date: makers.death_date
"""
QUALIFIER = re.compile(r"attributed to|after|possibly|probably|(?:workshop|circle|follower) of")


@pytest.fixture(scope="module")
def met(tmp_path_factory):
    table = shared("data/met/highlights.csv").read_bytes()
    files = {"objects/met.csv": table, "objects/met.map.yaml": MAPPING}
    return Project(tmp_path_factory.mktemp("met"), files, "format: 2").build()


def test_every_qualifier_is_on_its_page(met):
    with shared("data/met/highlights.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    said = {row["Object ID"]: QUALIFIER.findall(row["Artist Prefix"].lower()) for row in rows}
    said = {id: words for id, words in said.items() if words}
    assert len(said) > 100
    for id, words in said.items():
        page = met.text(f"object/{id}").lower()
        assert [word for word in words if word not in page] == [], id
        assert schema_faults(met.record(f"object/{id}"), "object") == []


def test_makers_have_lives_and_firms_are_groups(met):
    people, groups = met.records("person"), met.records("group")
    assert sum("born" in person for person in people.values()) > 500
    assert sum("classified_as" in person for person in people.values()) > 550
    assert {"tiffany-co", "sevres-manufactory", "herter-brothers"} <= groups.keys()
    assert "born" not in people["israel-schuech"]  # "active ca. 1590–1610", with 1565 to search by
    for kind, records in (("person", people), ("group", groups)):
        assert [slug for slug, record in records.items() if schema_faults(record, kind)] == []
