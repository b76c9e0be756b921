"""Museums' own LIDO builds with no mapping, and says what its source says."""

import json

import pytest
from lxml import etree
from support.judges import schema_faults
from support.lido import images, measures, project_of, rows
from support.shared import shared

FOLDERS = ("data/lido", "data/nationalmuseum/lido", "data/rijksmuseum/lido")


@pytest.fixture(scope="module")
def files():
    return [file for folder in FOLDERS for file in sorted(shared(folder).rglob("*.xml"))]


@pytest.fixture(scope="module")
def site(files, tmp_path_factory):
    named = {f"{file.parent.name}/{file.name}": file.read_bytes() for file in files}
    return project_of(tmp_path_factory.mktemp("lido"), named).build()


def test_every_record_is_published_and_valid(site, files):
    count = sum(len(list(etree.parse(file).iter("{*}lido"))) for file in files)
    assert len(site.records("object")) == count > 100
    for kind in ("object", "person", "group", "place", "set", "visual"):
        for slug, document in site.records(kind).items():
            assert schema_faults(document, kind) == [], slug


KNOWN = {
    "434488": (
        "Stadsgezicht van New York",
        "Alfred Stieglitz",
        "1911",
        ("height", 223, "millimeters"),
        "=s0",
        "https://creativecommons.org/publicdomain/mark/1.0/",
    ),
    "15079": (
        "Gustav IV Adolf, 1778-1837, konung av Sverige",
        "Per Krafft d.ä.",
        "Sign. 1793",
        ("height", 127, "centimeters"),
        "resolution=superImageResolution",
        "https://creativecommons.org/licenses/by-sa/4.0/",
    ),
    "123644": (
        "Geldschein / Notgeld, 50 Pfennig, 7.1921",
        "Druckerei W. Clausen",
        "7.1921",
        ("width", 92, "millimeters"),
        "123644_vs.jpg/full/full/0/default.jpg",
        "https://creativecommons.org/licenses/by-nc/4.0/",
    ),
}


@pytest.mark.parametrize("slug", KNOWN)
def test_known_records(site, slug):
    title, maker, date, measure, end_of_image, licence = KNOWN[slug]
    document, page = site.record(f"object/{slug}"), rows(site, slug)
    assert site.text(f"object/{slug}", "title") == title
    assert page["Maker"][0].startswith(maker)
    assert page["Date"] == [date]
    assert measure in measures(document)
    address, licences = images(document)[0]
    assert address.endswith(end_of_image)
    assert licences == [licence]


def test_a_record_without_the_namespace(site):
    page = rows(site, "4878-1")
    assert (page["Date"], page["Made in"]) == (["1897"], ["Ruokolahti"])


def test_yales_lido_gives_the_facts_of_its_linked_art_twin(site):
    works = json.loads(shared("data/lido/yale/YCBA_OKeeffe-OwnedWork.json").read_bytes())
    twin, ours = works["works"][0]["40100"], site.record("object/40100")

    def record_of(node):
        return site.record(node["id"].removeprefix(site.base))

    def uris(nodes):
        own = (record_of(node) for node in nodes if node["id"].startswith(site.base))
        return {one["id"] for one in (*nodes, *(e for r in own for e in r.get("equivalent", ())))}

    def contents(document, key):
        return {node["content"] for node in document[key] if isinstance(node.get("content"), str)}

    assert ours["_label"] == twin["_label"]
    assert contents(twin, "identified_by") <= contents(ours, "identified_by")
    assert twin["classified_as"][1]["id"] in uris(ours["classified_as"])
    assert twin["current_owner"]["id"] in uris(ours["current_owner"])
    # The twin misspells a name that the LIDO has right.
    statements = {text.replace("Keefe", "Keeffe") for text in contents(twin, "referred_to_by")}
    assert statements <= contents(ours, "referred_to_by")

    made, twin_made = ours["produced_by"], twin["produced_by"]
    (share,) = made["part"]
    assert twin_made["carried_out_by"][0]["id"] in uris(share["carried_out_by"])
    assert contents(made["timespan"], "identified_by") == {twin_made["timespan"]["_label"]}
    for bound in ("begin_of_the_begin", "end_of_the_end"):
        assert made["timespan"][bound][:10] == twin_made["timespan"][bound][:10]

    # The LIDO has the twin's last subject, straw hats, without its AAT number.
    subjects = record_of(ours["shows"][0])["about"]
    assert {item["represents"][0]["id"] for item in twin["shows"][:3]} <= uris(subjects)
    assert "straw hat" in {subject["_label"] for subject in subjects}

    (jpeg,) = (image["id"] for image in twin["representation"] if image["format"] == "image/jpeg")
    assert [address for address, _ in images(ours)] == [jpeg]
    assert twin["subject_of"][0]["id"].partition("://")[2] in json.dumps(ours["subject_of"])
