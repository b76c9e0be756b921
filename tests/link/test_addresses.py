"""Which path each record gets, and where its former paths lead."""

import re

import pytest


@pytest.mark.parametrize(
    ("id", "slug"),
    [
        ("RV-360-1", "rv-360-1"),
        ("77.9a, b", "77-9a-b"),
        ("Café", "cafe"),
        ("0012", "0012"),
        ("index", "index-[0-9a-f]+"),
        ("con", "con-[0-9a-f]+"),
        ("壺 1", ".*[0-9a-f]{6}"),
    ],
)
def test_the_slug_comes_from_the_id(link, id, slug):
    [path] = link({"objects/file.yaml": f"id: {id}"}).paths("object")
    assert re.fullmatch(f"object/{slug}", path)


def test_a_record_without_an_id_is_named_after_its_file_and_not_its_folder(link):
    result = link({"objects/asia/Water Jar.yaml": "title: Kendi"})
    assert result.document("object/water-jar")["id"] == "https://museum.example/object/water-jar"


def test_a_slug_of_its_own_wins_and_the_id_still_finds_the_record(link):
    result = link({"objects/a.yaml": "id: A.1\nslug: jar", "objects/lid.yaml": "part_of: A.1"})
    assert result.paths("object") == ["object/jar", "object/lid"]
    assert result.targets("object/lid", "part_of") == ["object/jar"]


def test_records_of_two_kinds_may_share_an_id(link):
    result = link({"objects/delft.yaml": "title: View", "places/delft.yaml": "name: Delft"})
    assert {"object/delft", "place/delft"} <= result.records.keys()
    assert result.problems == []


@pytest.mark.parametrize(("id", "code"), [("A.1", "repeated-id"), ("a-1", "slug-collision")])
def test_the_later_of_two_records_with_one_path_has_an_error_that_names_the_first(link, id, code):
    result = link({"objects/a.yaml": "id: A.1\ntitle: First", "objects/b.yaml": f"id: {id}"})
    assert result.faults == [("error", code, "content/objects/b.yaml", 1)]
    assert "content/objects/a.yaml:1" in result.problems[0].message
    assert result.document("object/a-1")["_label"] == "First"
    assert [entry.file for entry in result.collection.findings.invalid] == [
        "content/objects/b.yaml"
    ]


def test_a_slug_settles_a_collision(link):
    result = link({"objects/a.yaml": "id: A.1", "objects/b.yaml": "id: a-1\nslug: a-1-2"})
    assert (result.paths("object"), result.problems) == (["object/a-1", "object/a-1-2"], [])


def test_former_ids_redirect(link):
    result = link({"objects/jar.yaml": "former_ids: [Pot 1, jar]"})
    assert (result.collection.redirects, result.problems) == ({"object/pot-1": "object/jar"}, [])


@pytest.mark.parametrize(
    "rival", [{"objects/pot.yaml": "title: Pot"}, {"objects/a.yaml": "former_ids: pot"}]
)
def test_a_former_id_cannot_take_an_address_that_is_in_use(link, rival):
    result = link({"objects/jar.yaml": "former_ids: pot", **rival})
    assert result.faults == [("error", "slug-collision", "content/objects/jar.yaml", 1)]
    assert result.collection.redirects.get("object/pot") != "object/jar"


def test_a_former_id_may_take_the_address_of_a_draft(link):
    result = link({"objects/jar.yaml": "former_ids: pot", "objects/pot.yaml": "draft: true"})
    assert (result.collection.redirects, result.problems) == ({"object/pot": "object/jar"}, [])
