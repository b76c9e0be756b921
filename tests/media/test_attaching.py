"""Photographs that attach themselves, from the folder to the site."""

import shutil

import pytest
from support.git import commit
from support.images import encoded, quarters

from predella.pipeline.preview import IncrementalPreview
from predella.problems import reporting

JPEG = encoded(quarters(24, 16))
MAPPING = "id: id\ncolumns: {number: identifier, title: title, image: media, draft: draft}\n"


def table(*rows, mapping=""):
    header = "id,number,title,image,draft\n"
    cells = "".join(row + "," * (4 - row.count(",")) + "\n" for row in rows)
    return {"objects/t.csv": header + cells, "objects/t.map.yaml": MAPPING + mapping}


def photos(*names):
    return {f"media/{name}": JPEG for name in names}


def images(site, slug):
    shown = site.record(f"object/{slug}").get("representation", [])
    return [visual["digitally_shown_by"][0] for visual in shown]


def shown(site, slug):
    """The names of an object's images, as their addresses have them."""
    addresses = (image["access_point"][0]["id"] for image in images(site, slug))
    return [address.split("/")[6].rpartition("-")[0] for address in addresses]


def about_media(problems):
    return [problem for problem in problems if "media" in problem.code]


def test_rows_and_yaml_objects_get_their_files_after_their_own(project):
    files = table("7,63.4.2,Jug,own.jpg") | {"objects/cup.yaml": "media: cup_2.jpg"}
    files |= photos("own.jpg", "63.4.2_10.jpg", "63_4_2 back.JPG", "a & b/63.4.2_2.jpg")
    site = project(files | photos("63.4.2.jpg", "cup.jpg", "cup_2.jpg"), "format: 2")
    outcome = site.attempt()
    assert shown(site, "7") == ["own", "63-4-2", "63-4-2-2", "63-4-2-10", "63-4-2-back"]
    assert shown(site, "cup") == ["cup-2", "cup"]
    assert len(site.json("iiif/7/manifest.json")["items"]) == 5
    assert about_media(outcome.problems) == []
    assert "5 files matched 2 objects by name" in outcome.notes


def test_format_1_attaches_nothing_and_says_nothing(project):
    site = project(table("7,63.4,Jug") | photos("63.4.jpg", "7.jpg", "other.jpg")).build()
    assert (shown(site, "7"), about_media(site.problems)) == ([], [])


def test_one_message_counts_the_matches_and_names_the_rest(project):
    strays = [f"IMG_{n}.jpg" for n in range(100, 130)]
    site = project(table("7,63.4,Jug") | photos("63.4.jpg", "63.4.9.jpg", *strays), "format: 2")
    [problem] = about_media(site.check())
    assert problem.message.startswith("1 file matched 1 object by name; left out 31.")
    assert all(f'"{name}"' in problem.message for name in ("63.4.9.jpg", *strays))
    assert '"IMG_119.jpg" and 10 more' in reporting.as_text([problem], site.root)
    assert "IMG_129" in reporting.as_text([problem], site.root, verbose=True)


def test_a_file_with_another_use_is_neither_taken_nor_reported(project):
    files = table("7,63.4,Jug", "8,63.5,Cup,63.4_2.jpg", "9,63.6,Lid,63.4_3.jpg,true")
    files |= {"people/ann.yaml": "{name: Ann, media: 63.4_4.jpg}"}
    files |= photos(*(f"63.4_{n}.jpg" for n in range(1, 6)))
    site = project(files, "format: 2\ntheme: {logo: 63.4_5.jpg}").build()
    assert (shown(site, "7"), about_media(site.problems)) == (["63-4-1"], [])


def test_the_files_of_drafts_and_invalid_records_are_published_nowhere(project):
    files = table("7,63.4,Jug", "8,63.4.2,Lid,,true")
    files |= {"objects/bad.yaml": "{identifier: 63.4.3, date: 1800/1700}"}
    site = project(files | photos("63_4_2.jpg", "63_4_3.jpg"), "format: 2")
    site.build(skip_invalid=True)
    assert [name for name in site.files() if name.startswith("media/")] == []


@pytest.mark.parametrize(
    "files",
    [
        {"objects/t.csv": "id,title,Image public\nB-1,Jug,yes\nB-2,Cup,no\n"},
        {"objects/t.csv": "pid,label,Image public\nB-1,Jug,yes\nB-2,Cup,no\n"},
        {
            "objects/t.csv": "id\nB-1\nB-2\n",
            "objects/side.csv": "id,file,ok\nB-2,B-2.jpg,no\n",
            "objects/t.map.yaml": "joins: [{table: side.csv, key: id, where: {ok: yes},"
            " columns: {file: media}}]",
        },
        {
            "objects/t.csv": "objectid,parentid,display_template,object_location,Public\n"
            "B-1,,image,,yes\nB-2,,multiple,,yes\nx,B-2,image,B-2.jpg,no\n"
        },
    ],
)
def test_a_picture_that_a_table_keeps_back_does_not_return_by_its_name(project, files):
    site = project(files | photos("B-1.jpg", "B-2.jpg"), "format: 2").build()
    assert (shown(site, "b-1"), shown(site, "b-2")) == (["b-1"], [])


@pytest.mark.parametrize("column", [", image: media", ""])
def test_a_mappings_constants_hold_for_attached_files(project, column):
    mapping = f"columns: {{number: identifier{column}}}\n"
    mapping += "constants: {media.rights: CC-BY-4.0, media.max_size: 12}"
    files = table("7,63.4,Jug,own.jpg", "8,63.5,Cup") | {"objects/t.map.yaml": mapping}
    site = project(files | photos("own.jpg", "63.4.jpg", "63.5.jpg", "63.5_2.jpg"), "format: 2")
    found = images(site.build(), "7") + images(site, "8")
    assert len(found) == (4 if column else 3)
    for image in found:
        assert "licenses/by/4.0" in image["subject_to"][0]["classified_as"][0]["id"]
        assert image["dimension"][0]["value"] == 12


def test_a_yaml_objects_limit_on_size_holds_for_its_other_views(project):
    files = {"objects/cup.yaml": "media: {file: cup.jpg, max_size: 12}"}
    site = project(files | photos("cup.jpg", "cup_2.jpg"), "format: 2").build()
    assert [image["dimension"][0]["value"] for image in images(site, "cup")] == [12, 12]


def test_wax_gets_its_pdf_and_its_image_once(project):
    files = {"objects/t.csv": "pid,label\nobj1,Jug\n", "media/raw_images/t/obj1.pdf": b"%PDF-1.4"}
    site = project(files | photos("raw_images/t/obj1.jpg"), "format: 2").build()
    assert shown(site, "obj1") == ["obj1"]
    assert len([name for name in site.files() if name.endswith(".pdf")]) == 1


def test_a_path_on_another_machine_finds_the_file_and_is_not_published(project):
    rows = [
        "1,,A,D:\\Vault\\A.JPG",
        "2,,B,\\\\vault\\scans\\b.tif",
        "3,,C,c",
        "4,,D,D:\\Vault\\d.jpg",
    ]
    site = project(table(*rows) | photos("a.jpg", "new/b.jpg", "c.jpg"), "format: 2").build()
    assert [shown(site, slug) for slug in "1234"] == [["a"], ["b"], ["c"], []]
    codes = [problem.code for problem in about_media(site.problems)]
    assert codes == ["media-name"] * 3 + ["missing-media"]
    assert not any(b"vault" in data.lower() for data in site.files().values())


def test_a_cached_build_follows_the_files_and_the_numbers(project, tmp_path):
    rows = [f"n{n},63.{n},Jug" for n in range(450)]
    site = project(table(*rows, "x,,Cup,D:\\cup.jpg") | photos("63.1.jpg"), "format: 2").build()
    media = site.root / "content/media"
    site.write(photos("new/63_400_2.jpg", "new/cup.jpg")).build()
    assert (shown(site, "n400"), shown(site, "x")) == (["63-400-2"], ["cup"])
    (media / "63.1.jpg").rename(media / "63.2.jpg")
    (media / "new/cup.jpg").unlink()
    site.write({"objects/lid.yaml": "identifier: 63.400.2"}).build()
    assert [len(shown(site, slug)) for slug in ("n1", "n2", "n400", "lid", "x")] == [0, 1, 0, 1, 0]
    clean = type(site)(tmp_path / "clean")
    shutil.copytree(site.root / "content", clean.root / "content", dirs_exist_ok=True)
    assert clean.build(jobs=2, cache=False).files() == site.files()
    assert clean.problems == site.problems


def test_the_preview_of_an_edit_keeps_the_attached_files(project):
    site = project(table("7,63.4,Jug") | photos("63.4.jpg"), "format: 2")
    last = site.attempt()
    glancer = IncrementalPreview(last.project)
    site.write(table("7,63.4,Ewer"))
    early = glancer.files({"content/objects/t.csv"}, last)
    assert early["object/7.html"] == site.build().files()["object/7.html"]


def test_the_feed_updates_an_object_whose_files_change(project):
    rows = table("a,63.4,Jug", "b,63.5,Cup", "c,,Lid,D:\\lid.tif")
    site = project(rows, "format: 2\nhistory: git")
    media = site.root / "content/media"
    commit(site.root)

    def updated():
        commit(site.root)
        step = site.attempt().plan.history.replayed.replay.steps[-1]
        return [path for activity, path, _ in step.changes if activity == "Update"]

    site.write(photos("63_4_2.jpg", "stray.jpg"))
    assert updated() == ["object/a"]
    (media / "63_4_2.jpg").rename(media / "63_5_2.jpg")
    assert updated() == ["object/a", "object/b"]
    site.write({"objects/d.yaml": "identifier: 63.5.2"})
    assert updated() == ["object/b"]
    site.write({"people/ann.yaml": "{name: Ann, media: 63_5_2.jpg}"})
    assert updated() == ["object/d"]
    site.write(photos("lid.jpg", "63.4/top.jpg"))
    assert updated() == ["object/a", "object/c"]
    (media / "63.4/top.jpg").unlink()
    assert updated() == ["object/a"]
