import json

import pytest
from support.museums import official_examples
from support.projects import Project


def events(*texts):
    return "date: 1800\nprovenance:\n" + "".join(f"  - {{{text}}}\n" for text in texts)


def test_the_page_shows_the_chain_with_its_doubt_and_its_gap(sample_site):
    text = sample_site.text("object/rv-360-1", "provenance")
    order = ["1801", "12 guilders", "1825", "gap", "1883", "one letter"]
    positions = [text.lower().index(words) for words in order[:-1]]
    assert positions == sorted(positions)
    assert "probably" in text.lower()
    assert order[-1] in text


def test_a_person_shows_what_passed_through_their_hands(sample_site):
    assert "Water jar" in sample_site.text("person/dealer-smit", "list-handled")


def test_reordering_events_moves_no_uri(project):
    pair = ("to: Ann, date: 1850", "to: Bo, date: 1900")
    site = project({"objects/a.yaml": events(*pair)})
    before = site.build().records("provenance").keys()
    site.write({"objects/a.yaml": events("to: Cy, date: 1820", *pair[::-1])})
    assert before < site.build().records("provenance").keys()


@pytest.mark.parametrize(
    ("chain", "code", "words"),
    [
        (("to: Bo, date: 1900", "to: Cy, date: 1850"), "provenance-order", "after a later one"),
        (("to: Bo", "to: Cy, date: 1750"), "provenance-date", "before the object was made"),
        (("to: Bo", "to: Ann, date: 1810"), "provenance-date", "was born"),
        (("to: Bo", "to: Ann, date: 1950"), "provenance-date", "died"),
    ],
)
def test_an_impossible_chain_is_a_warning_at_its_event(project, chain, code, words):
    person = "name: Ann\nbirth_date: 1830\ndeath_date: 1900"
    [problem] = project({"objects/a.yaml": events(*chain), "people/ann.yaml": person}).check()
    assert (problem.severity, problem.code, problem.line) == ("warning", code, 4)
    assert words in problem.message


@pytest.mark.parametrize(
    ("last", "owners"),
    [
        ("method: gift, to: Cy, date: 1990", ["Cy"]),
        ("method: gift, to: Cy, date: 1990, qualifier: possibly", []),
        ("method: theft, date: 1990", []),
    ],
)
def test_only_a_certain_and_finished_chain_gives_the_owner(project, last, owners):
    site = project({"objects/a.yaml": events("to: Bo, date: 1950", last)}).build()
    assert [one["_label"] for one in site.record("object/a").get("current_owner", ())] == owners


def test_an_owner_implies_no_acquisition(project):
    assert project({"objects/a.yaml": "owners: Ann"}).build().records("provenance") == {}


def test_the_official_examples_are_timelines_on_their_objects_pages(tmp_path):
    shown = 0
    for number, file in enumerate(official_examples("valid")):
        event = json.loads(file.read_bytes())
        for part in event.get("part", ()) if event["type"] == "Activity" else ():
            keys = ("transferred_title", "transferred_custody")
            for thing in (thing for key in keys for thing in part.get(f"{key}_of", ())[:1]):
                files = {"provenance/e.json": event, "objects/o.json": thing}
                site = Project(tmp_path / f"{number}-{shown}", files).build()
                [slug] = [s for s, r in site.records("object").items() if thing["id"] in repr(r)]
                text = site.text(f"object/{slug}", "provenance")
                parties = (
                    p for k in keys for end in ("from", "to") for p in part.get(f"{k}_{end}", ())
                )
                assert all(party["_label"] in text for party in parties), file.name
                assert event.get("timespan", {}).get("begin_of_the_begin", "")[:4] in text
                assert "http" not in text
                shown += 1
    assert shown >= 10
