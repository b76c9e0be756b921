"""EDM and IIIF of real institutions, of the demo, and broken at random."""

import copy
import json
import random

import pytest
from lxml import etree
from read.test_edm import CUP, JAR, harvest
from read.test_iiif import BOOK, SHELF
from read.test_iiif import JAR as MANIFEST
from support.imported_pages import built, facts, project_of
from support.judges import schema_faults
from support.shared import shared


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    files = [*shared("data/edm").glob("*.xml"), *shared("data/iiif").glob("*/*.json")]
    contents = {f"{file.parent.name}-{file.name}": file.read_bytes() for file in files}
    site = built(tmp_path_factory.mktemp("real"), contents)
    site.contents = contents
    return site


def test_every_real_record_is_published_and_valid(real):
    assert [problem for problem in real.problems if problem.severity == "error"] == []
    for kind in ("object", "set", "person", "group", "place", "concept"):
        for slug, record in real.records(kind).items():
            assert schema_faults(record, kind) == [], slug
    objects = json.dumps(real.records("object"))
    documents = [json.loads(data) for name, data in real.contents.items() if name[0] == "v"]
    manifests = [one for one in documents if "Manifest" in one.get("type", one.get("@type"))]
    assert len(manifests) == 14
    assert [m for m in manifests if json.dumps(m.get("id", m.get("@id"))) not in objects] == []


KNOWN = {
    "27992": (
        {
            "title": "A Sunday on La Grande Jatte — 1884",
            "Maker": "Georges Seurat",
            "Dimensions": "207.5 × 308.1 cm (81 3/4 × 121 1/4 in.)",
        },
        "Digital image courtesy of the Art Institute of Chicago.",
    ),
    "33c2e37e": (
        {
            "title": "Portrait of a woman, called Mary, Queen of Scots (1542–1587)",
            "Date": "1838",
            "Dimensions": "550 × 454 mm.",
            "images": [
                "https://iiif.bodleian.ox.ac.uk/iiif/image/012b1e0f-8c9e-48e7-83d6-5e51a70253b4"
                "/full/max/0/default.jpg"
            ],
        },
        "CC-BY-NC 4.0",
    ),
    "840973497": ({"Date": "1747", "Made in": "Berlin"}, "Public Domain Mark 1.0"),
    "providedcho-bolton": (
        {
            "title": "Washing Day",
            "Date": "1937-1938",
            "images": ["http://boltonworktown.co.uk/wp-content/uploads/1993.83.27.19.jpg"],
        },
        "In Copyright",
    ),
    "urn-nbn": (
        {"Maker": "Valentin Stanič", "Date": "1826", "Dimensions": "148 str., 12° (16 cm)"},
        "Public Domain Mark 1.0",
    ),
    "btv1b110012843": ({"Date": "1601-1700"}, "Other Known Legal Restrictions"),
    "nhwsbs6": ({"title": "Place To live", "Date": "1976"}, "In Copyright"),
    "cmc-ha-936": ({"Period": "Neolithic", "Location": "Skara Brae"}, "In Copyright"),
}


@pytest.mark.parametrize("start", KNOWN)
def test_known_records_have_the_facts_of_their_source(real, start):
    expected, rights = KNOWN[start]
    [slug] = [f.stem for f in real.site.glob(f"object/{start}*.jsonld")]
    found = facts(real, slug)
    assert {key: found.get(key) for key in expected} == expected
    assert rights in real.text(f"object/{slug}")


def _nodes(node, key):
    """Whatever stands under a key, at any depth."""
    if isinstance(node, dict):
        yield from node.get(key, ())
    for inner in node.values() if isinstance(node, dict) else node:
        if isinstance(inner, dict | list):
            yield from _nodes(inner, key)


def _essentials(record):
    """A record's makers, the bounds of its date and its images, by its title."""
    production = record.get("produced_by", {})
    makers = [*_nodes(production, "carried_out_by"), *_nodes(production, "influenced_by")]
    span = production.get("timespan", {})
    images = [
        visual["digitally_shown_by"][0]["access_point"][0]["id"]
        for visual in record.get("representation", ())
    ]
    bounds = span.get("begin_of_the_begin"), span.get("end_of_the_end")
    return record["_label"], {maker["_label"] for maker in makers}, bounds, images


@pytest.mark.parametrize("pattern", ["edm/*.xml", "iiif/*/manifest.json"])
def test_the_demos_own_files_give_the_same_records_again(demo_site, tmp_path, pattern):
    files = {f"{f.parent.name}-{f.name}": f.read_bytes() for f in demo_site.site.glob(pattern)}
    again = [_essentials(record) for record in built(tmp_path, files).records("object").values()]
    first = {one[0]: one for one in map(_essentials, demo_site.records("object").values())}
    assert len(again) == len(files) > 20
    assert again == [first[title] for title, *_ in again]


ODD = ["", " ", "-", "a; b|c", "Manifest", "javascript:x", "http://[", "https://a.example/ b"]
ODD += ["#jar", "1800/1700", "<b>", "0", "9" * 30, "x" * 3000, "\u202e", "image/png", "Donor"]


def _broken_json(generator):
    document = copy.deepcopy(generator.choice([MANIFEST, BOOK, SHELF]))
    for _ in range(generator.randint(1, 4)):
        holder, key = document, generator.choice(list(document))
        while isinstance(holder[key], dict | list) and holder[key] and generator.random() < 0.8:
            holder = holder[key]
            key = generator.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        odd = generator.choice([*ODD, None, 5, -1.5, True, [], {}, copy.deepcopy(document)])
        holder[key] = generator.choice([odd, odd, [odd], {"id": odd}, {"@value": odd}])
    return json.dumps(document)


def _broken_xml(generator):
    root = etree.fromstring(generator.choice([JAR, CUP, harvest(("", JAR))]))
    for _ in range(generator.randint(1, 4)):
        element, other = (generator.choice(list(root.iter())[1:]) for _ in range(2))
        change = generator.randrange(4)
        if change == 0:
            element.text = generator.choice(ODD)
        elif change == 1:
            element.attrib.update(dict.fromkeys(element.attrib, generator.choice(ODD)))
        elif change == 2:
            element.tag = other.tag
        else:
            element.append(copy.deepcopy(other))
    return etree.tostring(root, encoding="unicode")


@pytest.mark.parametrize(("suffix", "broken"), [("json", _broken_json), ("xml", _broken_xml)])
def test_broken_files_give_clear_problems(tmp_path, suffix, broken):
    generator = random.Random(16)
    files = {}
    for number in range(200):
        text = broken(generator).replace("jar", f"jar{number}").replace("cup", f"cup{number}")
        cut = generator.randrange(len(text)) if number % 10 == 0 else None
        files[f"{number}.{suffix}"] = text[:cut].encode()
    problems = project_of(tmp_path, files).check()
    assert {"error", "warning"} <= {problem.severity for problem in problems}
    for problem in problems:
        assert problem.file.startswith("content/objects/"), problem
        assert problem.message, problem
