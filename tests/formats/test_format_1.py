"""A project of format 1 publishes what it did, and `upgrade` keeps its URLs answering.

`format1/urls.txt` and `format1/records.jsonl` are what commit 832f724 built from
`format1/content`, less the theme's assets, the search index and each record's `_links`.
They are never written again.
"""

import json
import shutil
from pathlib import Path

import pytest
from support.images import encoded, quarters
from support.projects import Project

from predella import cli

FIXTURE = Path(__file__).parent / "format1"
URLS = (FIXTURE / "urls.txt").read_text().split()
RECORDS = [json.loads(line) for line in (FIXTURE / "records.jsonl").read_text().splitlines()]
BASE = "https://museum.example/"


@pytest.fixture
def old(tmp_path):
    made = Project(tmp_path)
    shutil.copytree(FIXTURE / "content", tmp_path / "content", dirs_exist_ok=True)
    return made.write({"media/P.1.jpg": encoded(quarters())})


def content_of(made):
    files = (made.root / "content").rglob("*")
    return {file: file.read_bytes() for file in files if file.is_file()}


def redirects_of(made):
    lines = (made.root / "content/redirects.yaml").read_text().splitlines()
    return dict(line.split(": ") for line in lines if not line.startswith("#"))


def test_it_has_the_same_urls_and_statements(old):
    files = old.build().files()
    own = {file for file in files if file.split("/")[0] not in ("assets", "search")}
    assert own >= set(URLS)
    # A later output may add files and redirects, but no record, page or image may be added.
    added = {file for file in own - set(URLS) if b'http-equiv="refresh"' not in files[file]}
    assert [f for f in added if f.endswith((".html", ".jsonld")) or f.startswith("media/")] == []
    for record in RECORDS:
        assert old.record(record["id"].removeprefix(BASE)) == record


def test_it_is_warned_of_private_columns_and_told_of_upgrade(old, capsys):
    warned = [p.message for p in old.check() if p.code == "private-column"]
    assert [message.split('"')[1] for message in warned] == ["Location", "Source", "Notes"]
    assert cli.main(["check", str(old.root)]) == 0
    assert capsys.readouterr().err.count("predella upgrade") == 1


def test_a_dry_run_shows_the_changes_and_writes_nothing(old, capsys):
    before = content_of(old)
    assert cli.main(["upgrade", str(old.root), "--dry-run"]) == 0
    public, _, rest = capsys.readouterr().err.partition("no longer published")
    assert '"Edition" as edition' in public
    assert "content/media/P.1.jpg" in public
    assert "Insured value" not in public
    assert '"Location": withheld: looks private' in rest
    assert "person/voss-hedda → person/hedda-voss" in rest
    assert content_of(old) == before


def test_after_the_upgrade_every_url_answers(old):
    assert cli.main(["upgrade", str(old.root)]) == 0
    assert "format: 2\n" in (old.root / "content/site.yaml").read_text()
    files = old.build().files()
    rules = [line.split() for line in files["_redirects"].decode().splitlines()]
    moved = {rule[0][1:]: rule[1][1:] for rule in rules if rule[2:] and rule[2].startswith("301")}
    lost = [url for url in URLS if url not in files and moved.get(url) not in files]
    assert lost == []
    assert [p for p in old.problems if p.code in ("unlisted-columns", "dangling-link")] == []


def test_the_upgrade_keeps_ids_and_leads_each_name_to_its_record(old):
    cli.main(["upgrade", str(old.root)])
    assert set(old.build().records("object")) == {"jar", "p-1", "p-2", "p-3", "p-4", "t1", "t2"}
    redirects = redirects_of(old)
    assert redirects["person/voss-hedda"] == "person/hedda-voss"
    assert redirects["person/hedda-voss-dutch-1871-1944"] == "person/hedda-voss"
    assert redirects["person/tolle-sons-ltd"] == "group/tolle-sons-ltd"
    assert redirects["person/anonymous"] == redirects["place/index"] == "set/all"
    assert "concept/etching-on-paper" not in redirects


def test_the_upgrade_keeps_guessed_columns_and_withholds_private_ones(old):
    cli.main(["upgrade", str(old.root)])
    mapping = (old.root / "content/objects/tools.map.yaml").read_text()
    assert "# Only this column needed a word.\ncolumns:\n  Used for: {note: Use}\n" in mapping
    text = old.build().text("object/t1")
    assert all(words in text for words in ("Adze", "coopering", "1800", "iron"))
    everything = b"".join(old.files().values())
    for secret in (b"Bought cheaply", b"behind the mill", b"Store C shelf", b"Foxed"):
        assert secret not in everything


def test_a_second_upgrade_changes_nothing(old):
    cli.main(["upgrade", str(old.root)])
    before = content_of(old)
    assert cli.main(["upgrade", str(old.root)]) == 0
    assert content_of(old) == before


def test_an_upgrade_that_would_give_errors_is_not_written(project, capsys):
    made = project(
        {"objects/a.yaml": "title: Jug", "objects/more.txt": "id\tTitle\na\tCup\nb\tPot\n"}
    )
    before = content_of(made)
    assert cli.main(["upgrade", str(made.root)]) == 1
    assert "is used twice" in capsys.readouterr().err
    assert content_of(made) == before


def test_a_column_that_only_the_old_list_knows_stays_published(project):
    made = project({"objects/a.csv": "id,Title,Owners\n1,Jug,Harbour Trust\n"})
    assert "Harbour Trust" in made.build().text("object/1")
    assert cli.main(["upgrade", str(made.root)]) == 0
    assert "Harbour Trust" in made.build().text("object/1")


def test_redirects_follow_each_other_and_never_lead_to_a_draft(project):
    redirects = """
        person/a: person/b
        person/b: object/jug
        object/x: object/secret
        object/jug: object/secret
        concept/round: concept/round
    """
    files = {"objects/jug.yaml": "title: Jug", "objects/secret.yaml": "draft: true"}
    made = project(files | {"redirects.yaml": redirects}).build()
    rules = made.files()["_redirects"].decode()
    assert "/person/a /object/jug 301" in rules
    assert "/object/x" not in rules
    assert "secret" not in rules
    assert "Jug" in made.text("object/jug")
    assert [p.line for p in made.problems if p.code == "dangling-link"] == [4, 6]


@pytest.mark.parametrize(
    "text", ["- a", "person/a: https://example.org/", "../x: object/a", "a: ["]
)
def test_a_bad_redirect_is_an_error(project, text):
    problems = project({"objects/a.yaml": "title: A", "redirects.yaml": text}).check()
    assert [(p.severity, p.file) for p in problems] == [("error", "content/redirects.yaml")]
