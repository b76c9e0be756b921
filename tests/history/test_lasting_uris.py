"""What becomes of addresses when records, pages and languages change."""

import pytest
from lxml import etree
from support.git import commit, git
from support.images import encoded, quarters
from support.projects import BASE
from support.publishing import NOTE, LiveProject

JAR = """\
title: Jar
makers: Nora Quil
provenance: [{date: 1883, from: A dealer}]
media: [{file: a.jpg, id: front, rights: CC0}]
types: jar
description: A jar.
"""
FILES = {"objects/jar.yaml": JAR, "media/a.jpg": encoded(quarters())}


def hints(site):
    return [problem.hint for problem in site.warnings() if problem.code.startswith("uri-")]


def follow(site, hint):
    """Adds the line that a warning gives."""
    line = hint.split('"')[1]
    assert hint.endswith("content/redirects.yaml")
    return site.write({"redirects.yaml": line + "\n"})


def test_what_was_committed_and_never_published_is_named_nowhere(tmp_path):
    rows = "id,title,maker,Publish\n1,Bowl,Hiddenmaker,yes\nsecretid,Cup,,yes\n"
    site = LiveProject(tmp_path, {"objects/t.csv": rows})
    commit(site.root)
    mapping = "id: id\ncolumns: {title: title, maker: ignore, id: identifier}"
    site.write({"objects/t.csv": rows.replace("Cup,,yes", "Cup,,no")})
    commit(site.write({"objects/t.map.yaml": mapping}).root)
    site.publish()
    assert site.naming("bowl")
    assert site.naming("hiddenmaker") == site.naming("secretid") == []


def test_a_merge_loses_no_tombstone_and_its_edit_is_dated_at_publication(live, monkeypatch):
    site = live({"objects/jar.yaml": "title: Jar"})
    commit(site.root)
    git(site.root, "switch", "-c", "colleague")
    commit(site.write({"objects/jar.yaml": "title: Pot"}).root)
    git(site.root, "switch", "main")
    commit(site.write({"objects/brief.yaml": "title: Brief"}).publish().root)
    commit(site.edit({"objects/brief.yaml": None}).publish().root)
    git(site.root, "switch", "colleague")
    git(site.root, "merge", "--no-edit", "--no-ff", "main")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1900000000")
    assert site.publish().answer("object/brief") == 410
    assert site.feed()[-1] == ("Update", "object/jar", "2030-03-17T17:46:40Z")


@pytest.mark.parametrize("clone", ["--depth=1", "--filter=blob:none", "squash", "subfolder"])
def test_the_state_of_git_has_no_effect(live, tmp_path, clone):
    site = live({"objects/t.csv": "id,title\n1,Bowl\n2,Cup\n"})
    commit(site.root)
    commit(site.write({"objects/t.csv": "id,title\n1,Basin\n"}).root)
    git(site.root, "config", "uploadpack.allowFilter", "true")
    flags = [clone] if clone.startswith("--") else []
    git(tmp_path, "clone", *flags, site.root.as_uri(), "clone")
    root = tmp_path / "clone"
    if clone == "squash":
        git(root, "switch", "--orphan", "anew")
        git(root, "checkout", "main", "--", "content")
        commit(root)
    elif clone == "subfolder":
        (root / "web").mkdir()
        git(root, "mv", "content", "web")
        git(root, "commit", "-m", "Move")
        root /= "web"
    other = LiveProject(root).publish(previous=(str(site.site),))
    assert other.news() == [("Delete", "object/2"), ("Update", "object/1")]
    assert other.files() == site.publish().files()


def test_a_table_that_git_ignores_has_a_history_too(live):
    site = live({"objects/t.csv": "id,title\n1,Bowl\n2,Cup\n", "../.gitignore": "*.csv"})
    commit(site.root)
    assert site.write({"objects/t.csv": "id,title\n1,Bowl\n"}).publish().answer("object/2") == 410


def test_a_deleted_row_beside_one_without_an_id(tmp_path):
    site = LiveProject(tmp_path, {"objects/t.csv": "id,title\n1,Bowl\n2,Cup\n,Nameless\n"})
    site.publish(skip_invalid=True).write({"objects/t.csv": "id,title\n1,Bowl\n,Nameless\n"})
    assert site.publish(skip_invalid=True).news() == [("Delete", "object/2")]
    assert site.answer("object/2") == 410


def test_a_record_with_errors_is_withdrawn_until_it_is_mended(live):
    site = live({"objects/a.yaml": "title: A", "objects/b.yaml": "title: B"})
    site.write({"objects/a.yaml": "part_of: {ref: none}"}).publish(skip_invalid=True)
    assert (site.news(), site.answer("object/a")) == ([("Delete", "object/a")], 410)
    assert site.write({"objects/a.yaml": "title: A"}).publish().news() == [("Create", "object/a")]


def test_a_new_id_carries_along_all_that_the_record_implies(live):
    site = live(FILES, "languages: [en, nl]\nprofiles: [europeana]")
    own = {path for path in site.addresses() if "/jar" in path and "concept" not in path}
    kinds = {"object", "nl", "provenance", "digital", "iiif", "media", "edm", "links"}
    assert {path.partition("/")[0] for path in own} >= kinds
    site.write({"objects/jar.yaml": JAR + "id: pot\nformer_ids: jar"})
    assert hints(site) == []
    site.publish()
    assert {p: site.answer(p) for p in own} == {p: "/" + p.replace("/jar", "/pot") for p in own}
    assert {("Delete", "object/jar"), ("Create", "object/pot")} <= set(site.news())

    site.write({"objects/jar.yaml": JAR + "id: urn\nformer_ids: pot"}).publish()
    assert {p: site.answer(p) for p in own} == {p: "/" + p.replace("/jar", "/urn") for p in own}
    site.write({"objects/jar.yaml": JAR + "id: urn\ndraft: true"}).publish()
    assert {site.answer(path) for path in own} == {410}
    site.write({"objects/jar.yaml": JAR + "id: urn"}).publish()
    assert {p: site.answer(p) for p in own} == {p: "/" + p.replace("/jar", "/urn") for p in own}
    site.write({"objects/jar.yaml": JAR}).publish()
    assert {site.answer(path) for path in own} == {200}


def test_without_a_ledger_a_former_id_carries_them_along_too(project):
    site = project({**FILES, "objects/jar.yaml": JAR + "former_ids: old"}).build()
    rules = (site.site / "_redirects").read_text()
    assert "/iiif/old/manifest.json /iiif/jar/manifest.json 301" in rules
    assert "/digital/old-front /digital/jar-front 301" in rules


def test_what_the_old_id_never_had_does_not_redirect(live):
    site = live({"objects/jar.yaml": "title: Jar", "media/a.jpg": FILES["media/a.jpg"]})
    site.write({"objects/jar.yaml": JAR + "id: pot\nformer_ids: jar"}).publish()
    assert (site.answer("digital/jar-front"), site.answer("iiif/jar/manifest.json")) == (404, 404)


def test_a_reference_to_an_old_id_leads_to_the_record_and_names_its_new_id(project):
    files = {
        "objects/lid.yaml": "part_of: {ref: jar}\nmakers: Old Name",
        "objects/pot.yaml": "former_ids: jar",
        "groups/works.yaml": "name: The Works\nformer_ids: person/old-name",
    }
    site = project(files).build()
    lid = site.record("object/lid")
    assert lid["part_of"]["id"] == BASE + "object/pot"
    assert lid["produced_by"]["carried_out_by"][0]["id"] == BASE + "group/works"
    assert [(p.code, p.message) for p in site.problems] == [
        ("former-id", '"jar" is a former id of "pot"')
    ]


@pytest.mark.parametrize(
    ("old", "new", "kind"), [("Quil", "Quill", "person"), ("1883", "1884", "provenance")]
)
def test_a_correction_is_warned_of_with_the_line_that_redirects(live, old, new, kind):
    site = live(FILES)
    before = set(site.records(kind))
    [hint] = hints(site.write({"objects/jar.yaml": JAR.replace(old, new)}))
    assert hints(follow(site, hint)) == []
    after = set(site.publish().records(kind))
    assert site.answer(f"{kind}/{(before - after).pop()}") == f"/{kind}/{(after - before).pop()}"


def test_the_line_still_leads_there_after_its_object_is_renamed(live):
    site = live(FILES)
    [old] = site.records("provenance")
    corrected = JAR.replace("1883", "1884")
    follow(site, *hints(site.write({"objects/jar.yaml": corrected}))).publish()
    site.write({"objects/jar.yaml": corrected + "id: pot\nformer_ids: jar"}).publish()
    [new] = site.records("provenance")
    assert site.answer(f"provenance/{old}") == f"/provenance/{new}"


def test_a_line_whose_target_is_withdrawn_gives_410_until_that_returns(live):
    site = live({"objects/y.yaml": "title: Y", "objects/z.yaml": "title: Z"})
    site.edit({"objects/y.yaml": None, "redirects.yaml": "object/y: object/z"}).publish()
    assert site.edit({"objects/z.yaml": None}).publish().answer("object/y") == 410
    site.edit({"objects/z.yaml": "title: Z", "redirects.yaml": None})
    assert site.publish().answer("object/y") == "/object/z"


def test_a_second_rename_is_told_to_add_to_the_list(live):
    site = live({"objects/a.yaml": "id: x2\nformer_ids: x1", "objects/b.yaml": "id: b"})
    [hint] = hints(site.write({"objects/a.yaml": "id: x3\nformer_ids: x1"}))
    assert hint.endswith('add "x2" to the list in its former_ids')
    [hint] = hints(site.edit({"objects/a.yaml": "id: x3\nformer_ids: x2", "objects/b.yaml": None}))
    assert "x3" not in hint


def test_among_many_changed_names_each_is_matched_with_the_nearest(live):
    rows = "id,maker\n1,Nora Quil\n2,Bo Smit\n3,Tobias Reed\n"
    site = live({"objects/t.csv": rows})
    site.write({"objects/t.csv": rows.replace("Quil", "Quill").replace("Smit", "Smith")})
    lines = [hint.split('"')[1] for hint in hints(site)]
    assert sorted(lines) == [
        "person/bo-smit: person/bo-smith",
        "person/nora-quil: person/nora-quill",
    ]


def test_a_deleted_object_gives_one_warning_and_not_one_for_each_name(live):
    site = live(FILES).edit({"objects/jar.yaml": None})
    [problem] = [p for p in site.warnings() if p.code == "uri-removed"]
    assert BASE + "object/jar" in problem.message


def test_a_file_that_cannot_be_read_does_not_seem_withdrawn(live):
    site = live({"objects/all.yaml": "- id: a\n- id: b\n"}).write({"objects/all.yaml": "- [a\n- b"})
    assert [problem.severity for problem in site.warnings()] == ["error"]


def test_a_person_becomes_a_group(live):
    site = live({"people/heron.yaml": "name: Heron", "objects/a.yaml": "makers: {ref: heron}"})
    links = site.json("person/heron.jsonld")["_links"]["la:objectProducedByAgent"]["href"]
    site.edit({"people/heron.yaml": None, "groups/heron.yaml": "name: Heron"})
    [problem] = site.warnings()
    assert problem.file == "content/groups/heron.yaml"
    site.write({"groups/heron.yaml": "name: Heron\n" + problem.hint.split('"')[1]}).publish()
    assert site.problems == []
    assert site.answer("person/heron.jsonld") == "/group/heron.jsonld"
    links = links.removeprefix(BASE)
    assert site.answer(links) == "/" + links.replace("person", "group")


def test_a_story_is_renamed_and_then_removed(live):
    site = live({"pages/our-story.md": "# Story"}, "languages: [en, nl]")
    site.edit({"pages/our-story.md": None, "pages/about.md": "# Story"})
    [hint] = hints(site)
    line = hint.split('"')[1]
    site.write({"pages/about.md": f"---\n{line}\n---\n# Story"}).publish()
    assert site.answer("nl/our-story.html") == "/nl/about.html"
    site.edit({"pages/about.md": None}).publish()
    assert (site.answer("our-story.html"), site.answer("about.html")) == (410, 410)
    assert [path for _, path, _ in site.feed()] == ["set/all"]


@pytest.mark.parametrize("former", ["/kendi", "kendi.html", "kendi.md", BASE + "kendi.html"])
def test_a_record_takes_the_place_of_a_page(live, former):
    site = live({"pages/kendi.md": "# Kendi"})
    site.edit({"pages/kendi.md": None, "objects/jar.yaml": {"former_ids": former}}).publish()
    assert site.answer("kendi.html") == "/object/jar.html"


@pytest.mark.parametrize("former", ["search", "about", "object/jar", "index"])
def test_a_page_cannot_take_an_address_that_is_in_use(project, former):
    files = {"pages/about.md": "# About", "objects/jar.yaml": "title: Jar"}
    site = project(files | {"pages/new.md": f"---\nformer_ids: {former}\n---\n"}).build()
    assert [p.code for p in site.problems] == ["redirect-left-out"]
    assert (site.site / "_redirects").read_text() == ""


def test_reordering_the_languages_is_warned_of_and_redirects(live):
    site = live(FILES, "languages: [en, nl]")
    dutch = {path for path in site.addresses() if path.startswith("nl/")}
    assert [p.field for p in site.set("languages: [nl, en]").warnings()] == ["languages"]
    site.publish()
    assert {p: site.answer(p) for p in dutch} == {p: p.removeprefix("nl") for p in dutch}
    assert {site.set("languages: [en, nl]").publish().answer(path) for path in dutch} == {200}


def test_on_a_host_without_rules_the_pages_of_a_dropped_language_send_on(live):
    site = live(FILES, "languages: [en, nl]\nhost: github").set("languages: [en]").publish()
    for path in ("object/jar", "index", "search", "person/index"):
        [target] = site.page(f"nl/{path}").xpath("//meta[@http-equiv='refresh']/@content")
        assert target == f"0; url={'../' * (path.count('/') + 1)}{path}.html"
    assert "nl/object/jar.html" in site.publish().files()


def test_a_new_base_url_is_warned_of_but_not_in_a_preview(live):
    site = live(FILES)
    assert site.check(previous=(str(site.site),), base_url="https://preview.example/") == []
    assert [p.code for p in site.set("base_url: https://other.example/").warnings()] == [
        "uri-moved"
    ]


def changed_records(site, change):
    before = site.files()
    change()
    after = site.publish().files()
    data = {f.removesuffix(".jsonld") for f in before if before[f] != after.get(f, before[f])}
    records = {path for _, path, _ in site.feed()}
    assert {path for type, path in site.news() if type == "Update"} == data & records
    return data & records


def test_each_record_whose_bytes_changed_is_an_update(live):
    note = {"about": "jar", **NOTE}
    site = live(FILES | {"objects/cup.yaml": "title: Cup", "enrichments/n.yaml": note})
    moved = {"enrichments/n.yaml": note | {"about": "cup"}}
    assert changed_records(site, lambda: site.write(moved)) == {
        "object/jar",
        "object/cup",
        "annotation/n",
    }
    assert changed_records(site, lambda: site.edit({"enrichments/n.yaml": None})) == {"object/cup"}
    larger = {"media/a.jpg": encoded(quarters(200, 100))}
    assert changed_records(site, lambda: site.write(larger)) >= {"digital/jar-front"}


def test_a_release_that_writes_records_otherwise_updates_them(live, monkeypatch):
    site = live({"objects/cup.yaml": "title: Cup"})
    monkeypatch.setattr("predella.write.links._VERSIONS", {})
    assert site.publish(cache=False).news() == [("Update", "object/cup"), ("Update", "set/all")]


def test_an_image_of_the_same_size_updates_its_object(live):
    site = live(FILES).write({"media/a.jpg": encoded(quarters().invert())}).publish()
    assert site.news() == [("Update", "object/jar")]


def test_an_image_of_another_size_leaves_no_tile_unanswered(live):
    site = live(FILES)
    tiles = {path for path in site.addresses() if path.startswith("media/")}
    site.write({"media/a.jpg": encoded(quarters(200, 100))}).publish().publish()
    assert {site.answer(path) for path in tiles} == {200, 410}


def test_an_image_that_moves_and_changes_size_at_once_leaves_none_either(live):
    site = live(FILES)
    tiles = {path for path in site.addresses() if path.startswith("media/")}
    site.write({"media/a.jpg": encoded(quarters(200, 100))})
    for id, former in (("pot", "jar"), ("urn", "pot")):
        site.write({"objects/jar.yaml": JAR + f"id: {id}\nformer_ids: {former}"}).publish()
        assert {site.answer(site.answer(path)[1:]) for path in tiles} == {200, 410}


def test_a_column_that_changes_with_each_export_changes_nothing(live):
    site = live({"objects/t.csv": "id,title,Exported\n1,Bowl,2026-01-01\n"})
    before = site.files()
    assert (
        site.write({"objects/t.csv": "id,title,Exported\n1,Bowl,2026-01-02\n"}).publish().files()
        == before
    )


def test_the_feed_and_the_ledger_do_not_grow_with_edits(live):
    site, sizes = live({"objects/a.yaml": "title: A"}), set()
    for title in "BCD":
        site.write({"objects/a.yaml": f"title: {title}"}).publish()
        sizes.add((len(site.feed()), site.files()["ledger.json"].count(b"\n")))
    assert len(sizes) == 1
    assert [type for type, path, _ in site.feed() if path == "object/a"] == ["Create", "Update"]


def test_times_come_from_publication_and_never_run_backwards(live, monkeypatch):
    site = live({"objects/a.yaml": "title: A", "objects/b.yaml": "title: B", "pages/p.md": "One"})
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "5")
    site.write({"objects/a.yaml": "title: Again", "pages/p.md": "Two"}).publish()
    first, later = "2027-01-15T08:00:00Z", "2027-01-15T08:00:01Z"
    dates = {url[0].text: url[-1].text for url in etree.parse(site.site / "sitemap.xml").getroot()}
    assert [dates[BASE + p] for p in ("object/b", "object/a", "p.html")] == [first, later, later]
    dataset = site.json("dataset.jsonld")
    assert (dataset["dateCreated"], dataset["dateModified"]) == (first, later)


@pytest.mark.parametrize(
    ("settings", "names_file"),
    [("host: github", True), ("host: netlify", False), ("host: github\nfeed_ids: uri", False)],
)
def test_the_feed_leads_to_the_data_without_negotiation(live, settings, names_file):
    site = live({"objects/a.yaml": "title: A"}, settings)
    record = site.json("activity/page-1.jsonld")["orderedItems"][0]["object"]
    uri = BASE + "object/a"
    if names_file:
        assert (record["id"], record["canonical"]) == (uri + ".jsonld", uri)
    else:
        assert (record["id"], record["seeAlso"][0]["id"]) == (uri, uri + ".jsonld")


def test_mass_withdrawal_is_judged_by_the_ledger_until_a_commit_allows_it(live, tmp_path):
    site = live({"objects/t.csv": "id\n" + "".join(f"{n}\n" for n in range(20))})
    host = {"previous": (str(site.site),), "out": tmp_path / "fresh"}
    commit(site.write({"objects/t.csv": "id\n1\n2\n"}).root)
    commit(site.write({"objects/t.csv": "id\n1\n2\n3\n"}).root)
    assert [problem.code for problem in site.attempt(**host).errors] == ["mass-removal"]
    git(site.root, "commit", "--allow-empty", "-m", "Return the loans --allow-removals")
    assert site.attempt(**host).published
