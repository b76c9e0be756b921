import gzip

import pytest
from support.git import commit

from predella.read.sheets import holds_table

EXPORT = "id\ttitle\tmedium\nA-1\tKruik, grès\tclay\nA-2\tCup\ttin\n"
NAMES = ("id", "title", "medium", "date")

TABLES = {
    "tabs": EXPORT.encode(),
    "Excel's Unicode text": EXPORT.encode("utf-16"),
    "a code page": EXPORT.encode("cp1252"),
    "gzip": gzip.compress(EXPORT.encode()),
    "under a title": b"Export of May\n\n" + EXPORT.encode(),
    "semicolons": b"id;title\n1;Jar\n",
    "spaced": b"id, title\n1, Jar\n2, Cup\n",
    "unknown names": b"nr\twhat\twho\n1\tJar\tAda\n",
    "short rows": b"id\ttitle\tmedium\n1\tJar\n2\tCup\n",
    "no rows": b"id\ttitle\n",
}
NOTES = {
    "empty": "",
    "a letter": "Dear Ada, the scans are done\nThanks, Ben\n",
    "a list": "title\ndate\nmedium\n",
    "about columns": "Still to mend: id, title, date\nAsk Ada about the rest.\n",
    "names in a sentence": "id, title, date\nare the columns that we keep\n",
    "a rota": "Monday\tscanning\nTuesday\tlabels\n",
    "indented": "To do\n\tscan the jars\n\tphone the printer\n",
}


@pytest.mark.parametrize("way", TABLES)
def test_a_table_is_known_by_its_content(way):
    assert holds_table(TABLES[way], NAMES.__contains__)


@pytest.mark.parametrize("kind", NOTES)
def test_notes_are_no_table(kind):
    assert not holds_table(NOTES[kind].encode(), NAMES.__contains__)


def unread(site):
    return [problem.file for problem in site.problems if problem.code == "unread-file"]


def test_a_txt_export_is_published_and_notes_are_not(project):
    files = {
        "objects/export.txt": EXPORT,
        "objects/notes.txt": NOTES["a letter"],
        "objects/README.txt": "id\ttitle\nthe number\tthe name\n",
    }
    site = project(files, "format: 2").build()
    assert list(site.records("object")) == ["a-1", "a-2"]
    assert unread(site) == ["content/objects/notes.txt"]


@pytest.mark.parametrize("mapping", ["export.map.yaml", "export.txt.map.yaml"])
def test_in_format_1_a_txt_export_needs_a_mapping(project, mapping):
    site = project({"objects/export.txt": EXPORT, "objects/b.yaml": "title: Bowl"}).build()
    assert (list(site.records("object")), unread(site)) == (["b"], ["content/objects/export.txt"])
    site.write({f"objects/{mapping}": "id: id"}).build()
    assert (list(site.records("object")), unread(site)) == (["a-1", "a-2", "b"], [])


def test_in_format_1_the_mapping_of_a_csv_does_not_publish_its_namesake(project):
    files = {
        "objects/export.txt": EXPORT,
        "objects/export.csv": "id,title\nB,Bowl\n",
        "objects/export.map.yaml": "id: id",
    }
    assert list(project(files).build().records("object")) == ["b"]


@pytest.mark.parametrize("settings", ["", "format: 2"])
def test_a_joined_txt_gives_no_records_and_no_warning(project, settings):
    files = {
        "objects/main.csv": "id\nA-1\nA-2\n",
        "objects/titles.txt": EXPORT,
        "objects/main.map.yaml": "joins: [{table: titles.txt, key: id, columns: {title: title}}]",
    }
    site = project(files, settings).build()
    assert (site.record("object/a-2")["_label"], unread(site)) == ("Cup", [])


def test_a_row_removed_from_a_txt_export_leaves_a_tombstone(project):
    site = project({"objects/export.txt": EXPORT, "objects/export.map.yaml": "id: id"})
    commit(site.root)
    site.write({"objects/export.txt": EXPORT.replace("A-2\tCup\ttin\n", "")})
    commit(site.root)
    assert b"/object/a-2" in site.build().files()["_redirects"]


def test_an_unnamed_last_column_is_not_published(project):
    table = "id,title\n1,Jar,https://example.org/loft-1.jpg\n2,Cup,https://example.org/loft-2.jpg\n"
    site = project({"objects/export.csv": table}, "format: 2").build()
    assert list(site.records("object")) == ["1", "2"]
    assert not [name for name, data in site.files().items() if b"loft-" in data]
