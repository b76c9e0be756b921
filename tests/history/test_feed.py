import random
import shutil

import pytest
from lxml import etree
from support.git import commit, git
from support.images import encoded, quarters
from support.projects import BASE, Project

from predella.project.urls import KINDS


def activities(site):
    items = site.json("activity/page-1.jsonld")["orderedItems"]
    return [(a["type"], a["object"]["id"].removeprefix(BASE), a.get("endTime")) for a in items]


def latest(site):
    found = activities(site.build())
    return sorted((type, path) for type, path, time in found if time == found[-1][2])


@pytest.fixture
def site(project):
    made = project(
        {
            "objects/jar.yaml": "title: Jar\nmakers: {ref: ann}",
            "objects/all.csv": "id,title\n1,Bowl\n2,Cup\n",
            "people/ann.yaml": "name: Ann",
        }
    )
    commit(made.root)
    return made


def edit(site, files):
    for name in [name for name, text in files.items() if text is None]:
        (site.root / "content" / name).unlink(missing_ok=True)
    site.write({name: text for name, text in files.items() if text is not None})


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"objects/all.csv": "id,title\n2,Mug\n1,Bowl\n"}, [("Update", "object/2")]),
        ({"objects/all.csv": "id,title\n1,Bowl\n"}, [("Delete", "object/2")]),
        ({"people/ann.yaml": "name: Anne"}, [("Update", "object/jar"), ("Update", "person/ann")]),
        ({"people/ann.yaml": "name: Ann\ndescription: A potter."}, [("Update", "person/ann")]),
        ({"objects/jar.yaml": "draft: true"}, [("Delete", "object/jar")]),
        ({"objects/pan.yaml": "types: pan"}, [("Create", "concept/pan"), ("Create", "object/pan")]),
    ],
)
def test_a_commit_gives_exactly_its_changes(site, files, expected):
    edit(site, files)
    commit(site.root)
    assert latest(site) == expected


def test_moving_a_record_to_another_file_changes_nothing(site):
    before = activities(site.build())
    moved = "id: jar\ntitle: Jar\nmakers: {ref: ann}"
    edit(site, {"objects/jar.yaml": None, "objects/a/b.yaml": moved})
    commit(site.root)
    assert activities(site.build()) == before


def test_the_sitemap_and_the_dataset_take_their_dates_from_git(site):
    edit(site, {"objects/jar.yaml": "title: Pot"})
    commit(site.root)
    first, *_, last = (time for _, _, time in activities(site.build()))
    dates = {url[0].text: url[-1].text for url in etree.parse(site.site / "sitemap.xml").getroot()}
    assert dates[BASE + "object/1"] == first < last == dates[BASE + "object/jar"]
    dataset = site.json("dataset.jsonld")
    assert (dataset["dateCreated"], dataset["dateModified"]) == (first, last)


def test_outside_git_and_in_a_shallow_clone_it_is_a_plain_list(site, tmp_path):
    commit(site.root)
    git(tmp_path, "clone", "--depth=1", site.root.as_uri(), "shallow")
    shutil.rmtree(site.root / ".git")
    for one, reason in ((site, "not in git"), (Project(tmp_path / "shallow"), "shallow clone")):
        assert reason in one.attempt().notes[0]
        assert ("Update", "object/jar", None) in activities(one)


def test_a_withdrawn_record_leaves_only_its_uri(site):
    edit(site, {"objects/jar.yaml": "title: Secret\nmakers: Hidden\ndraft: true"})
    assert [(p.code, p.file) for p in site.check()] == [("uri-removed", "content/objects/jar.yaml")]
    commit(site.root)
    files = site.build().files()
    assert site.problems == []
    assert "object/jar.jsonld" not in files
    assert BASE + "object/jar" in site.text("object/jar")
    assert b"Jar" not in files["object/jar.html"]


def test_a_branch_is_warned_of_what_main_has_published(site):
    git(site.root, "switch", "-c", "change")
    edit(site, {"objects/jar.yaml": "id: pot"})
    commit(site.root)
    assert [p.code for p in site.check()] == ["uri-removed"]
    edit(site, {"objects/jar.yaml": "id: pot\nformer_ids: jar"})
    assert site.check() == []
    site.write({"site.yaml": (site.root / "content/site.yaml").read_text().replace("m.ex", "n.ex")})
    assert [p.code for p in site.check()] == ["uri-moved"]


def test_a_record_that_is_skipped_is_not_deleted(site):
    edit(site, {"objects/jar.yaml": "date: 1800/1700"})
    commit(site.root)
    assert "Delete" not in [type for type, _, _ in activities(site.build(skip_invalid=True))]
    assert "object/jar.html" not in site.files()
    edit(site, {"objects/jar.yaml": "title: Jar\nmakers: Ann"})
    commit(site.root)
    assert latest(site) == [("Update", "object/jar")]


@pytest.mark.parametrize(
    ("files", "activity"),
    [
        ({"objects/t.csv": None}, "Delete"),
        ({"objects/t.csv": "id,title,maker\nv,Vase,Bo Smit\n"}, "Delete"),
        ({"people/bo.yaml": "name: Bo Smit"}, "Delete"),
        ({"concepts/dutch.yaml": "name: Dutch", "places/delft.yaml": "name: Delft"}, "Update"),
    ],
)
def test_a_makers_nationality_and_birthplace_have_a_history(project, files, activity):
    site, paths = project(settings="format: 2\nhistory: git"), ("concept/dutch", "place/delft")
    edit(site, {"objects/jar.yaml": "title: Jar"})
    commit(site.root)
    header = "id,title,maker,maker nationality,maker birth place"
    edit(site, {"objects/t.csv": f"{header}\nv,Vase,Bo Smit,Dutch,Delft\n"})
    commit(site.root)
    assert {("Create", path) for path in (*paths, "object/v")} <= set(latest(site))
    edit(site, files)
    commit(site.root)
    assert {(activity, path) for path in paths} <= set(latest(site))
    assert all((site.site / f"{path}.html").is_file() for path in paths)


def test_an_object_changes_when_its_only_event_is_removed(site):
    edit(site, {"provenance/sale.yaml": "object: jar\nto: {ref: ann}\ndate: 1990"})
    commit(site.root)
    edit(site, {"provenance/sale.yaml": None})
    commit(site.root)
    assert latest(site) == [("Delete", "provenance/sale"), ("Update", "object/jar")]


@pytest.mark.parametrize(
    ("file", "text", "row"),
    [
        ("objects/t.csv", "id,title\n,Pan\n8,Pot\n", "9,Pan\n"),
        ("objects/t.csv", "id,title\n7,Pan,too many\n8,Pot\n", "9,Pan\n"),
        ("objects/t.yaml", "- {id: 7, date: 1800/1700}\n- {id: 8}\n", "- {id: 9}\n"),
    ],
)
def test_a_record_is_deleted_though_another_in_its_file_has_an_error(site, file, text, row):
    for content in (text + row, text):
        edit(site, {file: content})
        commit(site.root)
    assert activities(site.build(skip_invalid=True))[-1][:2] == ("Delete", "object/9")
    assert BASE + "object/9" in site.text("object/9")


def test_a_row_that_loses_its_id_is_not_deleted_with_another(site):
    for rows in (",Bowl\n", ",Bowl\n3,Pan\n"):
        edit(site, {"objects/all.csv": "id,title\n" + rows})
        commit(site.root)
    found = activities(site.build(skip_invalid=True))
    assert [path for type, path, _ in found if type == "Delete"] == ["object/2"]


ENRICHMENT = """\
text: A kendi.
creator: https://example.org/people/1
created: 2023-08-10T12:17:28
license: CC-BY-4.0
about: """


def picture(width):
    return encoded(quarters(width, 8))


def random_object(chance, name):
    pick = chance.choice
    details = f"nationalities: {pick(['tin', 'Dutch'])}, birth_place: {pick(['Ely', 'Rye'])}"
    of_file = pick(["", ", id: front", ", max_size: 6", ", id: front, originals: true"])
    first = [
        f"makers: {name()}\nmaterials: {pick(['tin', 'Tin'])}",
        f"title: {pick('XY')}\ntypes: tin",
        f"makers: {{name: {name()}, {details}}}",
        f"media: {{file: {pick('pq')}.jpg{of_file}}}",
        f"media: {{file: p.jpg, id: front, description_files: n.txt, title: {pick('XY')}}}",
        f"made_in: {pick(['Ely', 'Rye'])}\ncollections: {pick(['Tins', 's'])}",
    ]
    extra = [
        "",
        "draft: true",
        "subjects: tin",
        "intangible: true",
        "part_of: {ref: jar}",
        f"slug: {pick('mn')}{pick('123456789')}{pick('123456789')}",
        f"provenance: [{{to: {name()}, date: {pick([1900, 1990])}}}]",
    ]
    return f"{pick(first)}\n{pick(extra)}"


def random_edit(chance):
    pick, id = chance.choice, chance.choice("abc")
    name = lambda: pick(["Ann", "ann", "Bo", "a", "b"])  # noqa: E731
    rows = (f"{n},{pick('XY')},{name()}\n" for n in chance.sample("1234", chance.randint(1, 4)))
    draft, same = pick(["", "", "draft: true"]), pick(["", "same_as: https://example.org/1"])
    kept = pick(["jar", "pot"])
    if chance.random() < 0.25:
        return pick(
            [
                {f"media/{pick('pq')}.jpg": picture(chance.randint(9, 99))},
                {
                    f"media/{pick(['a', 'jar', '1', 'jar-2'])}.jpg": pick(
                        [None, picture(9), picture(7)]
                    )
                },
                {"media/n.txt": "n" * chance.randint(1, 99)},
                {"objects/pot.yaml": f"title: {pick('XY')}\n{pick([draft, 'slug: pan'])}"},
                {"objects/jar.yaml": f"title: {pick('XY')}\n{same}"},
            ]
        )
    file, text = pick(
        [
            *[(f"objects/{id}.yaml", random_object(chance, name))] * 3,
            (
                "people/a.yaml",
                f"name: {pick(['Ann', 'Cy'])}\n{pick([draft, same, 'death_date: 1999'])}",
            ),
            ("groups/g.yaml", f"name: {pick(['Bo', 'Yard'])}\n{draft}"),
            ("concepts/tin.yaml", f"name: {pick(['tin', 'pewter'])}\n{same}"),
            ("places/e.yaml", f"name: {pick(['Ely', 'Rye'])}\npart_of: {pick(['Kent', 'Fens'])}"),
            ("collections/s.yaml", f"name: {pick(['Tins', 'Pots'])}\n{draft}"),
            ("objects/rows.csv", "id,title,maker\n" + "".join(rows)),
            ("objects/rows.map.yaml", f"columns: {{title: {pick(['title', 'description'])}}}"),
            ("objects/two.yaml", f"- {{id: x, makers: {name()}}}\n- {{id: {pick('yz')}}}"),
            ("provenance/p.yaml", f"object: {kept}\nto: {name()}\ndate: {pick([1901, 1990])}"),
            ("provenance/q.yaml", f"object: {kept}\nto: {name()}\ndate: 1995\n{draft}"),
            ("enrichments/e.yaml", f"{ENRICHMENT}{kept}{pick(['', '#title'])}\n{draft}"),
        ]
    )
    return {file: None if chance.random() < 0.25 else text}


JAR_WITH = "title: Jar\nmedia: {file: p.jpg, id: front%s}"


@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        (
            {"enrichments/e.yaml": ENRICHMENT + "jar"},
            {"enrichments/e.yaml": None},
            {"object/jar"},
        ),
        (
            {"enrichments/e.yaml": ENRICHMENT + "jar"},
            {"enrichments/e.yaml": ENRICHMENT + "1"},
            {"object/jar", "object/1", "annotation/e.jsonld"},
        ),
        (
            {"objects/jar.yaml": JAR_WITH % "", "media/p.jpg": picture(8)},
            {"media/p.jpg": picture(9)},
            {"object/jar", "digital/jar-front"},
        ),
        (
            {"objects/jar.yaml": JAR_WITH % "", "media/p.jpg": picture(8)},
            {"objects/jar.yaml": JAR_WITH % ", max_size: 4"},
            {"object/jar", "digital/jar-front"},
        ),
        *(
            (
                {"objects/jar.yaml": f"media: {name}", file: picture(8)},
                {file: picture(9)},
                {"object/jar"},
            )
            for name, file in [
                ("media/p.jpg", "media/p.jpg"),
                ("my%20jar.jpg", "media/my jar.jpg"),
                ("Caf\u00e9.jpg", "media/cafe\u0301.jpg"),
                ("../scans/p.jpg", "scans/p.jpg"),
            ]
        ),
    ],
)
def test_what_a_record_takes_from_other_files_updates_it(site, first, then, expected):
    edit(site, first)
    commit(site.root)
    earlier = len(activities(site.build()))
    edit(site, then)
    commit(site.root)
    news = activities(site.build())[earlier:]
    assert {path for type, path, _ in news if type == "Update"} == expected


@pytest.mark.parametrize("seed", range(6))
def test_the_feed_names_every_record_whose_published_form_changed(project, seed):
    start = {"objects/jar.yaml": "title: Jar", "objects/pot.yaml": "title: Pot", "media/n.txt": "n"}
    start |= {"media/p.jpg": picture(8), "media/q.jpg": picture(8)}
    chance, site = random.Random(seed), project(start, f"format: {seed % 2 + 1}\nhistory: git")
    before, since = {}, ""
    for _ in range(12):
        files = random_edit(chance) | random_edit(chance)
        edit(site, files)
        commit(site.root)
        site.build(allow_removals=True)
        now = {f"{k}/{slug}": record for k in KINDS for slug, record in site.records(k).items()}
        now |= {f"annotation/{s}.jsonld": one for s, one in site.records("annotation").items()}
        told = {path: type for type, path, time in activities(site) if time > since}
        expected = dict.fromkeys(before.keys() - now.keys(), "Delete")
        expected |= {
            p: "Update" if p in before else "Create" for p in now if now[p] != before.get(p)
        }
        assert expected.items() <= told.items(), files
        assert {told[path] for path in told.keys() - expected.keys()} <= {"Update"}, files
        before, since = now, activities(site)[-1][2]
