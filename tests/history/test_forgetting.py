"""A name that must go."""

import pytest
from support.git import commit
from support.images import encoded, quarters
from support.projects import BASE

GIFT = "title: Jar\nprovenance: [{from: Orla Vexley}]\nmakers: Orla Vexley"


@pytest.mark.parametrize(
    "item", ["Orla Vexley", "Vexley, Orla", "person/orla-vexley", BASE + "person/orla-vexley"]
)
def test_a_withdrawn_name_leaves_every_file_and_stays_out(live, item):
    site = live({"objects/jar.yaml": GIFT, "objects/cup.yaml": "title: Cup"}, "languages: [en, nl]")
    site.edit({"objects/jar.yaml": "title: Jar", "objects/cup.yaml": None}).publish()
    assert {"ledger.json", "_redirects", "activity/page-1.jsonld"} < set(site.naming("vexley"))
    assert site.set(f'forget: ["{item}"]').publish().naming("vexley") == []
    assert site.set("forget: []").publish().naming("vexley") == []
    assert (site.answer("person/orla-vexley"), site.answer("object/cup")) == (404, 410)


def test_a_name_can_go_in_the_publication_that_removes_it(live):
    site = live({"objects/jar.yaml": GIFT}).write({"objects/jar.yaml": "title: Jar"})
    assert site.set("forget: Orla Vexley").publish().naming("vexley") == []


def test_an_object_goes_with_its_former_ids_its_events_and_its_files(live):
    record = "title: T\nprovenance: [{date: 1900}]\nmedia: [{file: a.jpg, id: f, rights: CC0}]\n"
    files = {"objects/a.yaml": record + "id: vexley-1", "media/a.jpg": encoded(quarters())}
    site = live(files | {"objects/b.yaml": "id: other-2"}, "profiles: [europeana]")
    site.write({"objects/a.yaml": record + "id: vexley-2\nformer_ids: vexley-1"}).publish()
    site.edit({"objects/a.yaml": None, "objects/b.yaml": None}).publish()
    assert site.set("forget: object/vexley-2").publish().naming("vexley") == []
    assert site.answer("object/other-2") == 410


def test_a_former_name_of_a_living_record_no_longer_redirects(live):
    site = live({"people/a.yaml": "id: orla-vexley\nname: O", "objects/j.yaml": "makers: O"})
    site.write({"people/a.yaml": "id: o\nname: O\nformer_ids: orla-vexley"}).publish()
    assert site.set("forget: person/orla-vexley").publish().naming("vexley") == []
    assert site.answer("person/o") == 200


def test_a_name_is_matched_as_whole_words(live):
    site = live({"objects/a.yaml": "makers: [Ann, Anne]\ntypes: person"})
    site.write({"objects/a.yaml": "title: A"}).set("forget: [Ann, Person]").publish()
    assert (site.answer("person/ann"), site.answer("person/anne")) == (404, 410)


def test_a_name_that_is_still_published_is_warned_of(live):
    site = live({"objects/jar.yaml": GIFT}).set("forget: Orla Vexley").publish()
    assert [(p.code, p.file) for p in site.problems] == [
        ("not-forgotten", "content/objects/jar.yaml")
    ]
    assert site.answer("person/orla-vexley") == 200


def test_a_page_or_an_image_with_the_name_is_warned_of(live):
    files = {"pages/orla-vexley.md": "Text", "objects/a.yaml": "media: orla-vexley.jpg"}
    site = live(files | {"media/orla-vexley.jpg": encoded(quarters())}, "forget: Orla Vexley")
    warned = [p.file for p in site.problems if p.code == "not-forgotten"]
    assert sorted(warned) == ["content/objects/a.yaml", "content/pages/orla-vexley.md"]


def test_a_redirect_that_would_bring_the_name_back_is_warned_of(live):
    site = live({"objects/jar.yaml": "makers: Orla Vexley"}).set("forget: Orla Vexley")
    site.write({"objects/jar.yaml": "makers: O", "redirects.yaml": "person/orla-vexley: person/o"})
    [problem] = site.publish().problems
    assert ("redirects.yaml" in problem.hint, site.naming("vexley")) == (True, [])


def test_a_name_that_matches_nothing_is_warned_of(live):
    site = live({"objects/jar.yaml": GIFT}).write({"objects/jar.yaml": "title: Jar"}).publish()
    [problem] = site.set("forget: Orla Vexly").publish().problems
    assert 'matches "Orla Vexly"' in problem.message


def test_the_replay_of_git_forgets_too(project):
    site = project({"objects/jar.yaml": GIFT}, "forget: Orla Vexley")
    commit(site.root)
    commit(site.write({"objects/jar.yaml": "title: Jar"}).root)
    files = site.build().files()
    assert [name for name, data in files.items() if b"vexley" in name.encode() + data] == []
