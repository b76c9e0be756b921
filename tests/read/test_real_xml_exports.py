"""Real exports of Adlib, Dublin Core, MODS and Darwin Core are published with no mapping."""

import pytest
from lxml import etree
from support.imported_pages import built, everything, facts
from support.judges import schema_faults
from support.shared import shared

LIVE_RECORDS = {
    "adlib": 1 + 3,
    "oai-dc": 23 + 19 + 40,
    "mods": 10 + 12 + 3,
    "darwin-core": 19 + 158,
}


@pytest.fixture(scope="module")
def site_of(tmp_path_factory):
    sites = {}

    def site_of(folder):
        if folder not in sites:
            files = {path.name: path.read_bytes() for path in shared(f"data/{folder}").iterdir()}
            sites[folder] = built(tmp_path_factory.mktemp(folder), files)
        return sites[folder]

    return site_of


@pytest.mark.parametrize("folder", LIVE_RECORDS)
def test_each_live_record_is_published_and_valid(site_of, folder):
    records = site_of(folder).records("object")
    assert len(records) == LIVE_RECORDS[folder]
    assert [fault for one in records.values() for fault in schema_faults(one, "object")] == []


@pytest.mark.parametrize(
    ("folder", "slug", "expected"),
    [
        (
            "adlib",
            "23806",
            {
                "title": "Droom van een ballerina",
                "Maker": "Ton Smits kunstschilder",
                "Date": "1969",
                "Dimensions": "height 40 cm, width 50 cm paneel height 57 cm, width 47 cm lijst",
                "images": ["http://bull.com/Schilderij/001.jpg"],
            },
        ),
        (
            "adlib",
            "5216",
            {
                "Maker": "Rembrandt Harmensz. van Rijn schilder",
                "Date": "1642",
                "Object number": "SK-C-5",
                "Credit": "Bruikleen van de gemeente Amsterdam",
            },
        ),
        (
            "oai-dc",
            "oai-digitalscholarship-tnstate-edu-library-digital-collections-1079",
            {
                "title": "Multi Women Sports",
                "Maker": "Tennessee State University",
                "Date": "1939",
                "images": [
                    "https://digitalscholarship.tnstate.edu/library-digital-collections/1079/thumbnail.jpg"
                ],
            },
        ),
        (
            "oai-dc",
            "oai-cdm16311-contentdm-oclc-org-p15136coll1-0",
            {"title": "Girls in front of house, 1902", "Maker": None, "Date": "1902"},
        ),
        (
            "mods",
            "fsu-2010002-j1232-sr5-02",
            {
                "title": "Fire Line System",
                "Maker": "J.R. Clancy",
                "Date": "8 December 1966",
                "Dimensions": "91 x 60 cm",
            },
        ),
        (
            "mods",
            "arn00007c00001",
            {"images": ["https://nrs.harvard.edu/urn-3:FMUS.ARN:37524536?width=150"]},
        ),
        (
            "darwin-core",
            "116410",
            {
                "title": "Tetraodon fluviatilis Hamilton, 1822",
                "Found or collected by": "Malaise, R",
                "Found or collected": "8 February 1934",
                "Object number": "13647",
            },
        ),
    ],
)
def test_the_facts_of_a_known_record(site_of, folder, slug, expected):
    found = facts(site_of(folder), slug)
    assert {label: found.get(label) for label in expected} == expected


@pytest.mark.parametrize(
    ("folder", "slug", "words"),
    [
        ("oai-dc", "oai-cdm16311-contentdm-oclc-org-p15136coll1-0", "To use photographs"),
        ("mods", "fsu-2010002-j1232-sr5-02", "rightsstatements.org/vocab/InC/1.0/"),
        ("darwin-core", "1", "creativecommons.org/publicdomain/zero/1.0/"),
    ],
)
def test_the_rights_of_a_known_record(site_of, folder, slug, words):
    assert words in repr(site_of(folder).record(f"object/{slug}"))


def test_no_internal_value_of_adlib_is_in_the_site(site_of):
    internal = (
        *("edit.name", "input.name", "input.source", "edit.time", "description.name", "describer"),
        *("notes.private", "location", "location.notes", "location.changed.name", "room.showcase"),
        *("treatment.notes", "treatment.name", "acquisition.conditions", "frame.notes"),
        *("current_owner", "label.manufacture", "condition.notes"),
    )
    values = {
        text.strip()
        for path in shared("data/adlib").iterdir()
        for element in etree.parse(path).iter(*internal)
        for text in element.itertext()
        if len(text.strip()) > 5
    }
    assert {"An internal note.", "staff.member", "HG-2.31"} <= values
    site = everything(site_of("adlib"))
    assert [value for value in values if value in site] == []


def test_no_exact_spot_of_a_specimen_is_in_the_site(site_of):
    site = everything(site_of("darwin-core"))
    assert [text for text in ("31.767", "102.824", "13.2 mi") if text in site] == []
