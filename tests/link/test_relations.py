"""Reverse links, and records that would be part of themselves."""

import pytest

from predella.link.cycles import cycles


@pytest.mark.parametrize(
    ("line", "target", "name"),
    [
        ("makers: Bo", "person/bo", "objectProducedByAgent"),
        (
            "makers: [{name: Bo, role: potter}, {name: Bo, role: painter}]",
            "person/bo",
            "objectProducedByAgent",
        ),
        ("made_in: Ely", "place/ely", "objectProducedAtPlace"),
        ("materials: tin", "concept/tin", "objectMadeOfMaterial"),
        ("types: jar", "concept/jar", "objectClassifiedAsConcept"),
        ("collections: Asia", "set/asia", "entityMemberOfSet"),
        ("part_of: box", "object/box", "objectPartOfObject"),
    ],
)
def test_a_reference_gives_one_reverse_link_under_linked_arts_name(link, line, target, name):
    result = link({"objects/a.yaml": line, "objects/box.yaml": "title: Box"})
    links = result.collection.relations.links[result.item(target)]
    assert dict(links) == {name: [result.item("object/a")]}


def test_a_whole_lists_its_parts_apart_from_its_objects(link):
    result = link(
        {
            "places/kent.yaml": "name: Kent",
            "places/deal.yaml": "name: Deal\npart_of: kent",
            "objects/a.yaml": "made_in: Kent",
        }
    )
    assert result.listed("place/kent", "parts") == ["place/deal"]
    assert result.listed("place/kent", "objects") == ["object/a"]


def test_a_buyer_lists_the_object_and_not_the_sale(link):
    result = link({"objects/a.yaml": "provenance: [{to: Bo, date: 1990}]"})
    assert result.listed("person/bo", "handled") == ["object/a"]
    assert result.listed("person/bo", "related") == []


def test_the_set_of_all_lists_every_published_object(link):
    result = link(
        {
            "objects/a.yaml": "makers: Bo",
            "objects/b.yaml": "draft: true",
            "objects/c.yaml": "title: C",
        }
    )
    assert result.listed("set/all", "objects") == ["object/a", "object/c"]


def test_neighbours_share_a_maker_before_a_type(link):
    files = {f"objects/{id}.yaml": "types: jar\nmakers: Bo" for id in "ac"}
    result = link(files | {"objects/b.yaml": "types: jar"})

    def neighbours(path):
        found = result.collection.relations.neighbours[result.item(path)]
        return [item.entry.path for item in (found.shared, *found.items())]

    assert neighbours("object/a") == ["person/bo", "object/c"]
    assert neighbours("object/b") == ["concept/jar", "object/c", "object/a"]


@pytest.mark.parametrize(
    ("folder", "key"), [("objects", "part_of"), ("places", "part_of"), ("concepts", "broader")]
)
def test_a_cycle_is_one_error_at_the_link_that_closes_it(link, folder, key):
    name = "title" if folder == "objects" else "name"
    wholes = {"a": "b", "b": "c", "c": "a", "d": "a"}
    result = link(
        {
            f"{folder}/{id}.yaml": f"{name}: N{id}\n{key}: {{ref: {whole}}}"
            for id, whole in wholes.items()
        }
    )
    assert result.faults == [("error", "cycle", f"content/{folder}/c.yaml", 2)]
    assert result.problems[0].message.endswith("c → a → b → c")


@pytest.mark.parametrize(
    ("wholes", "expected"),
    [
        ({"a": "a"}, [["a"]]),
        ({"a": "bc", "b": "d", "c": "d"}, []),
        ({"a": "b", "b": "c", "c": "b", "x": "y", "y": "x"}, [["b", "c"], ["x", "y"]]),
    ],
    ids=["itself", "two ways to one whole", "two cycles"],
)
def test_each_cycle_is_found_once(wholes, expected):
    assert list(cycles(wholes)) == expected


def test_a_cycle_may_be_longer_than_pythons_stack():
    [cycle] = cycles({number: [(number + 1) % 5000] for number in range(5000)})
    assert len(cycle) == 5000
