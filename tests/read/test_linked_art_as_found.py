"""Untidy Linked Art: a bad value costs that value, and a visitor sees only words."""

from copy import deepcopy
from random import Random

import pytest
from support.judges import schema_faults
from support.projects import Project
from support.visible import machine_words

from predella.describe.geometry import centre_of
from predella.read.linked_art.addresses import id_behind, without_slips

AAT = "http://vocab.getty.edu/aat/"
OLD = "https://old.example/"
SETTINGS = f"format: 2\nid_prefixes: [{OLD}]\n"
CC0 = "https://creativecommons.org/publicdomain/zero/1.0/"
ENGLISH = {"id": AAT + "300388277", "type": "Language", "_label": "English"}


def node(type, id=None, label=None, **keys):
    head = {"id": id if not id or ":" in id else OLD + id, "type": type, "_label": label}
    return {key: value for key, value in head.items() if value} | keys


def thing(id, **keys):
    return node("HumanMadeObject", id, id.capitalize(), **keys)


def kind(number, label=None):
    return node("Type", f"{AAT}{number}", label)


def text(content, *kinds):
    return node("LinguisticObject", content=content, classified_as=list(kinds))


def making(*makers, **keys):
    return node("Production", carried_out_by=list(makers), **keys)


def year(number):
    return node("TimeSpan", identified_by=[node("Name", content=str(number))])


RECORDS = [
    thing(
        "slip", classified_as=[{**kind(0, "vases"), "id": "http//vocab.getty.edu/aat/300132254"}]
    ),
    thing(
        "mistyped",
        referred_to_by=[text("9 x 4 cm", node("Dimension", AAT + "300266036", "dimensions"))],
        identified_by=[node("identifier", content="K-17")],
    ),
    thing(
        "misplaced",
        made_of=[node("Person", "ann", "Ann Reed"), node("Material", "tin", "tin")],
        current_owner=[node("Group", "not an:address", "The Guild")],
    ),
    thing("dangling", part_of={"id": "no-such-record", "type": "HumanMadeObject"}),
    thing("left", part_of=node("HumanMadeObject", "right")),
    thing("right", part_of=node("HumanMadeObject", "left")),
    thing(
        "two-faced",
        produced_by=making(node("Person", "both", "Bo"), during=[node("Period", "both", "Bo")]),
        made_of=[node("Material", "tin", "tin")],
    ),
    thing(
        "qualified",
        produced_by=making(
            node("Person", "ivo", "Ivo Brandt"),
            classified_as=[node("Person", "workshop", "workshop of")],
            timespan=year(1702),
        ),
    ),
    thing(
        "licensed",
        subject_to=[node("Right", classified_as=[node("Type", CC0)])],
    ),
    thing(
        "labelled",
        subject_of=[
            node(
                "LinguisticObject",
                language=[ENGLISH],
                part=[text("Thrown in one piece.", kind(300048722))],
            )
        ],
    ),
    thing(
        "reattributed",
        produced_by=making(node("Person", "mia", "Mia Holt"), timespan=year(1800)),
        attributed_by=[
            node(
                "AttributeAssignment",
                assigned=[making(node("Person", "ivo", "Ivo Brandt"), timespan=year(1700))],
            )
        ],
    ),
    thing(
        "bare",
        produced_by=node(
            "Production",
            part=[making(node("Person", "p1"), referred_to_by=[text("Eva Lind", kind(300435417))])],
        ),
        identified_by=[node("Name", None, "Primary Name", content="Bare jug")],
        classified_as=[node("Type", "t9")],
        carries=[node("LinguisticObject", content="E.L.")],
        member_of=[node("Set", "s9")],
        shows=[node("VisualItem", "picture")],
        equivalent=[node("HumanMadeObject", "http://www.wikidata.org/entity/Q1")],
        subject_of=[
            node("LinguisticObject", "https://pages.example/o/1", "Homepage for the Object")
        ],
    ),
    node(
        "VisualItem",
        "picture",
        about=[node("Type", "t8")],
        subject_to=[node("Right", classified_as=[node("Type", CC0)])],
        digitally_shown_by=[node("DigitalObject", "scan")],
    ),
    node(
        "DigitalObject",
        "scan",
        format="image/jpeg",
        access_point=[node("DigitalObject", "https://images.example/1.jpg")],
    ),
    node("HumanMadeObject", "nameless", part=[node("HumanMadeObject", made_of=["horn"])]),
    node("HumanMadeObject", "study", identified_by=[node("Name", content="Image about the Work")]),
    node("Place", "field", "Field", defined_by="POLYGON ((10 40, 12 40, 12 44, 10 44, 10 40))"),
    node("Place", "well", "Well", defined_by='{"type": "Point", "coordinates": [8.5, 47.25]}'),
    thing(
        "found",
        produced_by=making(took_place_at=[node("Place", "field"), node("Place", "well")]),
    ),
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("found"), {"objects/a.json": RECORDS}, SETTINGS).build()


def warnings_of(site, id):
    return {(p.code, p.field) for p in site.problems if p.record == OLD + id}


def test_every_object_is_published_and_valid(site):
    objects = site.records("object")
    assert len(objects) == sum(record["type"] == "HumanMadeObject" for record in RECORDS) + 1
    assert [fault for one in objects.values() for fault in schema_faults(one, "object")] == []


def test_a_slip_in_an_address_is_repaired_with_a_warning(site):
    assert site.record("object/slip")["classified_as"][0]["id"] == AAT + "300132254"
    assert ("repaired-address", "classified_as.id") in warnings_of(site, "slip")


def test_a_type_that_is_plainly_another_is_read_as_that(site):
    record = site.record("object/mistyped")
    assert record["referred_to_by"][0]["classified_as"][0]["type"] == "Type"
    assert {"type": "Identifier", "content": "K-17"} in record["identified_by"]
    assert "9 x 4 cm" in site.text("object/mistyped")


def test_a_bad_value_costs_only_that_value(site):
    record = site.record("object/misplaced")
    assert [material["_label"] for material in record["made_of"]] == ["tin"]
    assert [owner["_label"] for owner in record["current_owner"]] == ["The Guild"]
    expected = {("value-left-out", "made_of"), ("value-left-out", "current_owner.id")}
    assert expected <= warnings_of(site, "misplaced")


def test_a_link_to_no_record_is_left_out(site):
    assert "part_of" not in site.record("object/dangling")
    assert ("value-left-out", "part_of") in warnings_of(site, "dangling")


def test_a_cycle_loses_one_link(site):
    assert sum("part_of" in site.record(f"object/{id}") for id in ("left", "right")) == 1
    assert [p.severity for p in site.problems if "part of itself" in p.message] == ["warning"]


def test_what_breaks_the_shapes_is_left_out(site):
    record = site.record("object/two-faced")
    assert "during" not in record.get("produced_by", {})
    assert record["made_of"][0]["_label"] == "tin"


def test_a_maker_goes_with_a_lost_qualifier(site):
    assert "Ivo Brandt" not in site.text("object/qualified")
    assert "1702" in site.text("object/qualified")
    assert ("lost-qualifier", "produced_by") in warnings_of(site, "qualified")


def test_an_author_of_yaml_still_gets_an_error(project):
    made = project({"objects/a.yaml": "title: Jug\npart_of: {ref: nothing}"}, SETTINGS)
    assert [p.code for p in made.check() if p.severity == "error"] == ["dangling-reference"]


def test_the_parts_of_a_text_are_a_description(site):
    [statement] = site.record("object/labelled")["referred_to_by"]
    assert statement["language"][0]["id"] == ENGLISH["id"]
    assert site.text("object/labelled", "description").endswith("Thrown in one piece.")


def test_an_assigned_production_gives_a_former_maker(site):
    words = site.text("object/reattributed")
    assert "formerly attributed to Ivo Brandt" in words
    assert "Related" not in site.page("object/reattributed").xpath("//dt/text()")
    assert "1700" not in site.text("object/reattributed", "date-created")


def test_a_maker_without_a_label_is_named_by_the_statement_beside_it(site):
    assert site.text("object/bare", "makers") == "Maker Eva Lind"


def test_an_image_has_the_rights_of_its_visual_item(site):
    assert CC0 in site.page("object/bare").xpath("//*[@id='media']//a/@href")


def test_the_right_of_an_object_is_a_statement_in_words(site):
    [statement] = site.record("object/licensed")["referred_to_by"]
    assert (statement["content"], statement["identified_by"][0]["content"]) == ("CC0 1.0", CC0)


def test_what_has_only_an_address_stays_in_the_data(site):
    record = site.record("object/bare")
    assert record["classified_as"][0]["id"] == OLD + "t9"
    assert "Wikidata Q1" in site.text("object/bare")


def test_no_page_shows_an_address_or_a_label_for_machines(site):
    assert list(machine_words(site)) == []


def test_a_title_is_never_taken_for_a_label_for_machines(site):
    assert site.text("object/study", "title") == "Image about the Work"


def test_a_shape_is_a_marker_and_never_text(site):
    assert sorted(site.page("map").xpath("//@data-point")) == ["42.0 11.0", "47.25 8.5"]
    assert "POLYGON" not in site.text("place/field")
    assert "47.25, 8.5" in site.text("place/well")


@pytest.mark.parametrize(
    ("shape", "centre"),
    [
        ("POINT (4.5 52)", (52, 4.5, True)),
        ("point z (4.5 52 10)", (52, 4.5, True)),
        ("SRID=4326;POINT(4.5 52)", (52, 4.5, True)),
        ("<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(52 4.5)", (52, 4.5, True)),
        ("MULTIPOINT ((0 0), (2 4))", (2, 1, False)),
        ("LINESTRING (176 -18, -178 -16)", (-17, 179, False)),
        ('{"features": [{"geometry": {"coordinates": [[[0, 0], [2, 4]]]}}]}', (2, 1, False)),
        ("SRID=28992;POINT(12 48)", None),
        ("POINT (400 52)", None),
        ("POLYGON EMPTY", None),
        ('{"coordinates": "none"', None),
    ],
)
def test_the_centre_of_a_shape(shape, centre):
    assert centre_of(shape) == centre


@pytest.mark.parametrize(
    "written",
    [
        "http//vocab.getty.edu/aat/300132254",
        "http:/vocab.getty.edu/aat/300132254",
        "htttp://vocab.getty.edu/aat/300132254",
        "http://http://vocab.getty.edu/aat/300132254",
        "vocab.getty.edu/aat/300132254",
        " <http://vocab.getty.edu/aat/300132254> ",
        "http://vocab.getty.edu/aat/ 300132254",
        "http://vocab.getty.edu/aat/aat:300132254",
        "http://vocab.getty.edu/aat/http://vocab.getty.edu/aat/300132254",
        "https://vocab.getty.edu/page/aat/300132254",
        "http://vocab/getty.edu/aat/300132254",
        "http://www.getty.edu/vow/AATFullDisplay?find=&subjectid=300132254",
    ],
)
def test_slips_in_an_address(written):
    assert id_behind(without_slips(written)) == AAT + "300132254"


@pytest.mark.parametrize(
    "written",
    [
        "https://web.archive.org/web/2020/http://example.org/a",
        "https://example.org/a/a/1",
        "urn:uuid:0a1b",
        "object/jar",
        "httpd-notes",
        "aat:300132254",
    ],
)
def test_a_sound_address_stays(written):
    assert without_slips(written) == written


def test_format_1_moves_no_page_and_publishes_no_further_text(project):
    doubled = "http://http://old.example/t1"
    label = node("LinguisticObject", part=[text("Not for the web.")])
    jug = thing("jug", classified_as=[node("Type", doubled, "jugs")], subject_of=[label])
    made = project({"objects/a.json": jug})
    [record] = made.build().records("object").values()
    assert record["classified_as"][0]["id"] == doubled
    assert "referred_to_by" not in record


ODD_VALUES = (
    *(
        "",
        " ",
        "x",
        "a b:c",
        "http://",
        "_:b",
        "../..",
        "<b>",
        "1850-13-45",
        "\u0000",
        OLD + "both",
    ),
    *("Person", "Place", "TimeSpan", "Production", "Name", "Activity", "Set", "Dimension"),
    *(None, True, -1, 1e300, [], {}, [[]], {"id": 5}, {"@value": 5}, {"type": "Type"}),
)


def places_in(value):
    """Each list or node within a value, with each of its keys."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places_in(value[key])


def damaged(record, id, chance):
    """A copy with its own id, in which a few values are odd, missing or from another key."""
    body = {key: deepcopy(value) for key, value in record.items() if key not in ("id", "type")}
    for _ in range(3):
        places = list(places_in(body))
        if not places:
            break
        (holder, key), (other, other_key) = chance.choice(places), chance.choice(places)
        if chance.random() < 0.15:
            del holder[key]
        else:
            holder[key] = deepcopy(chance.choice([other[other_key], chance.choice(ODD_VALUES)]))
    return {"id": OLD + id, "type": record["type"], **body}


def test_no_damage_to_its_values_costs_a_record(project):
    chance = Random(1)
    objects = [record for record in RECORDS if record["type"] == "HumanMadeObject"]
    copies = [damaged(chance.choice(objects), f"copy-{n}", chance) for n in range(150)]
    site = project({"objects/a.json": RECORDS + copies}, SETTINGS).build()
    published = site.records("object")
    assert {f"copy-{n}" for n in range(150)} <= published.keys()
    assert [fault for one in published.values() for fault in schema_faults(one, "object")] == []
