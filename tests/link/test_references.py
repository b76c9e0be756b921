"""References by id, by name and by URI, and the records that are minted for them."""

from dataclasses import astuple, replace

import pytest

from predella.model.entries import index_record, unpack

ANN = {"people/p1.yaml": "name: Ann Lee\nalternative_names: Annie\nsame_as: https://ids.example/7"}
MAKER = ("produced_by", "carried_out_by")


@pytest.mark.parametrize(
    "written",
    [
        "{ref: p1}",
        "{ref: P1}",
        "p1",
        "Ann Lee",
        "ann lee",
        "Annie",
        "https://museum.example/person/p1",
    ],
)
def test_a_reference_finds_the_written_record(link, written):
    result = link({**ANN, "objects/jar.yaml": f"makers: {written}"})
    assert result.targets("object/jar", *MAKER) == ["person/p1"]
    assert (result.paths("person"), result.problems) == (["person/p1"], [])


def test_an_outside_uri_stays_as_written_and_leads_to_the_record_that_has_it(link):
    result = link({**ANN, "objects/jar.yaml": "makers: https://ids.example/7"})
    assert result.targets("object/jar", *MAKER) == ["https://ids.example/7"]
    assert result.paths("person") == ["person/p1"]
    assert result.listed("person/p1", "objects") == ["object/jar"]


def test_an_unknown_id_is_an_error_at_its_line_with_the_nearest_id(link):
    jar = "title: Jar\nmakers: {ref: ann-le}"
    result = link({"people/ann-lee.yaml": "name: Ann", "objects/jar.yaml": jar})
    assert result.faults == [("error", "dangling-reference", "content/objects/jar.yaml", 2)]
    assert result.problems[0].hint == 'did you mean "ann-lee"?'


def test_an_id_never_finds_a_minted_record(link):
    result = link({"objects/a.yaml": "makers: Bo", "objects/b.yaml": "makers: {ref: bo}"})
    assert result.faults == [("error", "dangling-reference", "content/objects/b.yaml", 1)]


def test_the_uri_of_a_record_of_the_wrong_kind_is_an_error(link):
    result = link({**ANN, "objects/jar.yaml": "made_in: https://museum.example/person/p1"})
    assert result.faults == [("error", "wrong-type", "content/objects/jar.yaml", 1)]


def test_a_name_that_two_records_have_links_to_neither(link):
    result = link({**ANN, "people/p2.yaml": "name: Ann Lee", "objects/jar.yaml": "makers: Ann Lee"})
    assert result.faults == [("warning", "ambiguous-name", "content/objects/jar.yaml", 1)]
    assert result.targets("object/jar", *MAKER) == ["person/ann-lee"]


@pytest.mark.parametrize(
    ("line", "path", "type"),
    [
        ("makers: Bo Smit", "person/bo-smit", "Person"),
        ("makers: {name: Yard, kind: group}", "group/yard", "Group"),
        ("makers: Test Museum", "group/test-museum", "Group"),
        ("made_in: Delft", "place/delft", "Place"),
        ("types: jar", "concept/jar", "Type"),
        ("materials: tin", "concept/tin", "Material"),
        ("collections: Asia", "set/asia", "Set"),
    ],
)
def test_a_plain_name_gets_one_record_however_many_use_it(link, line, path, type):
    result = link({"objects/a.yaml": line, "objects/b.yaml": line})
    assert result.records.keys() == {"object/a", "object/b", "set/all", path}
    assert result.document(path)["type"] == type
    assert result.listed(path, "objects") == ["object/a", "object/b"]


def test_a_plain_maker_is_a_group_if_any_record_says_so(link):
    result = link(
        {"objects/a.yaml": "makers: Yard", "objects/b.yaml": "makers: {name: Yard, kind: group}"}
    )
    assert result.targets("object/a", *MAKER) == ["group/yard"]
    assert result.paths("person") == []


def test_a_subject_is_not_the_place_of_that_name(link):
    result = link({"places/reading.yaml": "name: Reading", "objects/a.yaml": "subjects: Reading"})
    assert result.listed("concept/reading", "objects") == ["object/a"]
    assert result.listed("place/reading", "objects") == []


@pytest.mark.parametrize("odd_one", "abc")
def test_spellings_merge_under_the_commonest_whatever_the_order_of_files(link, odd_one):
    files = {f"objects/{id}.yaml": "made_in: Den Haag" for id in "abc"}
    result = link(files | {f"objects/{odd_one}.yaml": "made_in: DEN HAAG"})
    assert result.document("place/den-haag")["_label"] == "Den Haag"
    assert result.faults == [("warning", "merged-spelling", f"content/objects/{odd_one}.yaml", 1)]


def test_an_outside_uri_with_a_name_gets_a_page(link):
    result = link({"objects/a.yaml": 'made_in: {name: Ely, uri: "https://ids.example/9"}'})
    [path] = result.paths("place")
    assert (result.document(path)["_label"], result.problems) == ("Ely", [])
    assert result.targets(path, "equivalent") == ["https://ids.example/9"]


def test_an_outside_uri_without_a_name_is_reported(link):
    result = link({"objects/a.yaml": "made_in: https://ids.example/9"})
    assert result.faults == [("warning", "unnamed-reference", "content/objects/a.yaml", 1)]


def test_a_makers_details_mint_records_of_their_own(link):
    maker = "makers: {name: Bo Smit, nationalities: Dutch, birth_place: Delft}"
    result = link({"objects/a.yaml": maker})
    assert result.targets("person/bo-smit", "born", "took_place_at") == ["place/delft"]
    assert result.listed("concept/dutch", "related") == ["person/bo-smit"]


@pytest.mark.parametrize("key", ["makers", "made_in", "materials", "subjects", "collections"])
def test_a_bare_name_has_the_entry_of_the_record_that_is_made_for_it_later(link, key):
    result = link({"objects/jar.yaml": f"{key}: Élm (old)"})
    [entry] = [i.entry for i in result.collection.items if i.entry.slug.startswith("elm")]
    expected = index_record(unpack(entry.packed)[0], "en")
    placed = replace(expected, file=entry.file, line=entry.line, packed=entry.packed)
    assert astuple(entry) == astuple(placed)
