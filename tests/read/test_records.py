"""YAML records: values as typed, URLs, references and problems."""

import json

import pytest
from support.judges import schema_faults
from support.projects import BASE

from predella.project.urls import KINDS, slug_of
from predella.read.fields.kinds import FOLDERS, STRUCTS

CONTEXT = "https://linked.art/ns/v1/linked-art.json"


def span(site, path="object/a"):
    timespan = site.record(path)["produced_by"]["timespan"]
    return tuple(
        timespan[key].partition("T")[0] for key in ("begin_of_the_begin", "end_of_the_end")
    )


def test_yaml_is_read_as_typed(project):
    records = "- {id: 02142, title: No, date: 1708}\n- {id: 2006.10, title: {no: Krukke}}\n"
    site = project({"objects/a.yaml": records}).build()
    assert {slug: r["_label"] for slug, r in site.records("object").items()} == {
        "02142": "No",
        "2006-10": "Krukke",
    }
    assert span(site, "object/02142") == ("1708-01-01", "1708-12-31")


def test_slugs_come_from_the_id_alone(project):
    ids = {"1.23": "1-23", "12.3": "12-3", "F/6422/2005": "f-6422-2005", "SK-A-1": "sk-a-1"}
    site = project({"objects/a.yaml": [{"id": id, "title": "Untitled"} for id in ids]}).build()
    assert sorted(site.records("object")) == sorted(ids.values())
    assert slug_of("77.9a, b") == "77-9a-b"
    assert len({slug_of(id) for id in ("壺", "皿", "index", "all", "a" * 99, "a" * 98)}) == 6


def test_a_bare_record_is_valid_and_has_a_page(project):
    site = project({"objects/a.yaml": "id: A-1"}).build()
    assert (site.problems, site.text("object/a-1", "title")) == ([], "A-1")
    assert schema_faults(site.record("object/a-1"), "object") == []


def test_every_record_of_the_sample_and_the_demo_passes_the_official_schema(sample_site, demo_site):
    for site in (sample_site, demo_site):
        faults = [schema_faults(r, kind) for kind in KINDS for r in site.records(kind).values()]
        assert len(faults) > 40
        assert not any(faults)


@pytest.mark.parametrize(
    "folder", ["objects", "people", "groups", "places", "concepts", "collections"]
)
def test_the_example_of_every_key_is_accepted(project, folder):
    fields = STRUCTS[FOLDERS[folder]].fields
    alone = ("draft", "intangible", "member_of")
    record = "".join(f"{key}: {f.example}\n" for key, f in fields.items() if key not in alone)
    site = project({f"{folder}/a.yaml": record}).build()
    assert not any(schema_faults(r, kind) for kind in KINDS for r in site.records(kind).values())


@pytest.mark.parametrize(
    ("date", "expected", "shown"),
    [
        ("500 BCE", ("-0499-01-01", "-0499-12-31"), "500 BCE"),
        ("ca. 1802–1640 B.C.", ("-1801-01-01", "-1639-12-31"), "ca. 1802–1640 B.C."),
        ("c.1872–5", ("1872-01-01", "1875-12-31"), "c.1872–5"),
        ("1640–80", ("1640-01-01", "1680-12-31"), "1640–80"),
        ("1820-21", ("1820-01-01", "1821-12-31"), "1820"),
        ("1708-09", ("1708-09-01", "1708-09-30"), "September 1708"),
        ("ca. 1850", ("1850-01-01", "1850-12-31"), "ca. 1850"),
        ("03/04/1901", ("1901-01-01", "1901-12-31"), "03/04/1901"),
    ],
)
def test_a_date_is_published_and_shown(project, date, expected, shown):
    site = project({"objects/a.yaml": f"date: {date}"}).build()
    assert span(site) == expected
    assert shown in site.text("object/a", "date-created")
    assert ["date_order" in p.hint for p in site.problems] == [True] * ("/" in date)


def test_settings_widen_circa_and_order_day_and_month(project):
    files = {"objects/a.yaml": "date: ca. 1850", "objects/b.yaml": "date: 03/04/1901"}
    site = project(files, "circa_years: 5\ndate_order: day-first").build()
    assert (span(site), span(site, "object/b")[0]) == (("1845-01-01", "1855-12-31"), "1901-04-03")


@pytest.mark.parametrize(
    ("written", "uri"),
    [
        ("CC0", "publicdomain/zero/1.0/"),
        (
            "https://creativecommons.org/share-your-work/public-domain/cc0/",
            "publicdomain/zero/1.0/",
        ),
        ("CC BY 4.0", "licenses/by/4.0/"),
        ("http://creativecommons.org/licenses/by/4.0", "licenses/by/4.0/"),
        ("https://creativecommons.org/licenses/by/4.0/deed.en", "licenses/by/4.0/"),
    ],
)
def test_a_licence_is_spelt_as_each_output_needs(project, written, uri):
    record = {
        "title": "A",
        "types": "jar",
        "media": {"url": "https://x.example/a.jpg", "rights": written},
    }
    files = project({"objects/a.yaml": record}, "profiles: europeana").build().files()
    assert f'"https://creativecommons.org/{uri}"'.encode() in files["object/a.jsonld"]
    assert f'"http://creativecommons.org/{uri}"'.encode() in files["edm/a.xml"]


def linked_art(**keys):
    record = {
        "@context": CONTEXT,
        "id": BASE + "object/b",
        "type": "HumanMadeObject",
        "_label": "B",
    }
    return json.dumps(record | keys, indent=1)


@pytest.mark.parametrize(
    ("name", "text", "severity", "code", "line", "words"),
    [
        ("b.yaml", "title: A\ntitel: B", "error", "unknown-key", 2, '"title"'),
        ("b.yaml", "title: A\ntitle: B", "error", "repeated-key", 2, "title"),
        ("b.yaml", "title: A\ndate: 1800/1700", "error", "date-reversed", 2, "1700/1800"),
        ("b.yaml", "title: A\npart_of: {ref: jars}", "error", "dangling-reference", 2, '"jar"'),
        ("b.yaml", "title: A\npart_of: {ref: b}", "error", "cycle", 2, "part"),
        ("b.yaml", "title: A\nid: jar", "error", "repeated-id", 2, "a.yaml"),
        ("b.yaml", "title: A\nid: Jar.", "error", "slug-collision", 2, "slug"),
        ("b.yaml", "title: A\nmedia: a.jpg", "warning", "missing-media", 2, "a.jpg"),
        ("b.yaml", "title: A\nmedia: ../../../a.jpg", "error", "outside-project", 2, "a.jpg"),
        ("b.yaml", "title: A\nweb_pages: javascript:x", "error", "bad-address", 2, "https"),
        ("b.yaml", "id: b\ntitle: A: B", "error", "yaml-syntax", 2, "quotes"),
        ("b.yaml", "```yaml\ntitle: A\n```", "error", "yaml-syntax", 1, "remove this line"),
        ("b.yaml", "id: b\ntitle:\xa0A\ndate: 1800", "error", "yaml-syntax", 2, "no-break"),
        ("b.yaml", "title:\xa0A\ndate: 1800", "error", "yaml-syntax", 1, "no-break"),
        ("b.json", "```json\n{}\n```", "error", "json-syntax", 1, "remove this line"),
        ("b.json", "{\n// exported\n}", "error", "json-syntax", 2, "comment"),
        ("b.json", '{\n"id": "b",\n}', "error", "json-syntax", 2, "comma"),
        ("b.json", linked_art(clasified_as=[{"id": "x:a"}]), "warning", None, 6, "classified_as"),
        ("b.json", linked_art(id="http://x/a b"), "warning", None, 3, "a%20b"),
    ],
)
def test_a_mistake_is_one_problem_on_its_line(project, name, text, severity, code, line, words):
    problems = project({"objects/a.yaml": "id: jar", f"objects/{name}": text}).check()
    [problem] = [p for p in problems if words in p.message + p.hint]
    assert (problem.severity, problem.file, problem.line) == (
        severity,
        f"content/objects/{name}",
        line,
    )
    assert code in (None, problem.code)


def test_differing_opinions_are_all_shown_with_their_sources(project):
    record = """\
        makers: [{name: Ann, source: The register}, {name: Bo, qualifier: after, source: A letter}]
        date: [{text: "1800", source: The mark}, {text: "1850", source: The glaze}]
        """
    text = project({"objects/a.yaml": record}).build().text("object/a")
    for words in ("Ann", "The register", "Bo", "A letter", "1800", "The mark", "1850", "The glaze"):
        assert words in text
