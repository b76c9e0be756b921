"""Finding the last ledger. Memory is never lost in silence."""

import gzip
import json
import shutil
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.git import commit, git
from support.publishing import LiveProject
from support.servers import free_port

import predella
from predella import cli
from predella.history import fetching
from predella.history.ledger import Ledger, LedgerEntry
from predella.history.ledger_file import BadLedger, decode, encode

TIME = "2026-01-31T12:00:00Z"
EVERYTHING = {"set/all": LedgerEntry("Set", "name", "", TIME, TIME)}
SOUND = encode(Ledger("https://museum.example/", ("en",), TIME, EVERYTHING, {"a": "set/all"}))


@contextmanager
def host(status, body=b"", **headers):
    """`body` may be a function that writes to the connection."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(status if self.path == "/museum/ledger.json" else 400)
            for name, value in headers.items():
                self.send_header(name.replace("_", "-"), value)
            self.end_headers()
            body(self.wfile) if callable(body) else self.wfile.write(body)

        def log_message(self, *ignored):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.handle_error = lambda *ignored: None  # the client hangs up on purpose
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/museum"
        server.shutdown()


@pytest.fixture
def site(live):
    """One object is published, and another is withdrawn."""
    made = live({"objects/a.yaml": "title: A", "objects/b.yaml": "title: B"})
    return made.edit({"objects/b.yaml": None}).publish()


def refusal(site, place):
    before = site.files()
    outcome = site.attempt(previous=(str(place),), skip_invalid=True)
    [problem] = outcome.problems
    assert (problem.code, outcome.published, site.files()) == ("bad-ledger", False, before)
    assert site.check(previous=(str(place),)) == [problem]
    return problem


@pytest.mark.parametrize("is_packed", [False, True])
def test_the_ledger_is_fetched_from_the_live_site(site, is_packed):
    before = site.files()
    shutil.rmtree(site.site)
    ledger = before["ledger.json"]
    headers = {"Content_Encoding": "gzip"} if is_packed else {}
    with host(200, gzip.compress(ledger) if is_packed else ledger, **headers) as url:
        assert site.publish(previous=(url,)).files() == before


def test_the_word_base_url_stands_for_the_setting_even_in_a_preview(site):
    with host(200, site.files()["ledger.json"]) as url:
        site.set(f"base_url: {url}").publish(previous=("base_url",), base_url="https://p.example/")
    assert site.answer("object/b") == 410


def test_a_404_is_a_first_publication_and_the_build_says_so(tmp_path, capsys):
    site = LiveProject(tmp_path, {"objects/a.yaml": "title: A"})
    with host(404) as url:
        assert cli.main(["build", str(site.root), "--previous", url]) == 0
    assert f"no ledger at {url}, so this is a first publication" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("status", "body", "reason"),
    [
        (500, b"", "status 500"),
        (403, b"", "status 403"),
        (410, b"", "status 410"),
        (200, b"<!doctype html><p>Sign in", "a web page"),
        (200, b"", "cut short"),
        (200, SOUND[:-40], "cut short"),
        (200, b"[]", "not a ledger"),
    ],
)
def test_any_other_answer_stops_the_build(site, status, body, reason):
    with host(status, body) as url:
        problem = refusal(site, url)
    assert reason in problem.message
    assert "copy of ledger.json" in problem.hint


def test_a_host_that_is_down_stops_the_build(site):
    assert "request failed" in refusal(site, f"http://127.0.0.1:{free_port()}/").message


def test_a_password_is_not_printed(site):
    assert "hush" not in refusal(site, f"http://me:hush@127.0.0.1:{free_port()}/").message


def test_a_redirect_is_followed_on_the_web_only(site):
    ledger = site.files()["ledger.json"]
    with host(200, ledger) as there, host(301, Location=there + "/ledger.json") as url:
        assert site.publish(previous=(url,)).answer("object/b") == 410
    with host(301, Location=(site.site / "ledger.json").as_uri()) as url:
        refusal(site, url)


def test_a_host_that_drips_is_given_up(site, monkeypatch):
    def drip(out):
        while out.write(b" "):
            time.sleep(0.01)

    monkeypatch.setattr(fetching, "SECONDS_IN_ALL", 0.2)
    with host(200, drip) as url:
        assert "too long" in refusal(site, url).message


@pytest.mark.parametrize("is_packed", [False, True])
def test_an_answer_that_is_too_large_is_given_up(site, monkeypatch, is_packed):
    monkeypatch.setattr(fetching, "LARGEST_LEDGER", 2**20)
    body = b" " * 2**22
    headers = {"Content_Encoding": "gzip"} if is_packed else {}
    with host(200, gzip.compress(body) if is_packed else body, **headers) as url:
        assert "larger than 1 MiB" in refusal(site, url).message


def test_a_folder_that_is_missing_or_is_no_site_stops_the_build(site, tmp_path):
    assert "no such folder" in refusal(site, tmp_path / "typo").message
    assert "not a site" in refusal(site, site.root).message
    (tmp_path / "empty").mkdir()
    assert "first publication" in site.attempt(previous=(str(tmp_path / "empty"),)).notes[0]


def test_an_empty_value_is_wrong_usage(site):
    with pytest.raises(SystemExit, match="2"):
        cli.main(["build", str(site.root), "--previous", ""])


def test_a_line_that_was_lost_is_noticed(site):
    file = site.site / "ledger.json"
    lines = file.read_text().splitlines()
    file.write_text("\n".join(line for line in lines if "object/b" not in line))
    assert "changed after it was written" in refusal(site, site.site).message


def test_a_ledger_of_a_later_version_asks_for_that_version(site):
    file = site.site / "ledger.json"
    file.write_text(json.dumps(site.json("ledger.json") | {"predella_ledger": 2}))
    assert refusal(site, file).hint == "install that version"


def test_line_ends_from_windows_do_no_harm():
    assert decode(SOUND.replace(b"\n", b"\r\n")) == decode(SOUND)


@given(st.integers(0, len(SOUND) - 2), st.binary(max_size=3))
def test_damage_is_refused_or_changes_nothing(position, damage):
    try:
        read = decode(SOUND[:position] + damage + SOUND[position + 1 :])
    except BadLedger:
        return
    assert read == decode(SOUND)


@pytest.mark.parametrize(
    "values",
    [
        {"entries": {}},
        {"entries": EVERYTHING | {"object/../../x": EVERYTHING["set/all"]}},
        {"entries": EVERYTHING | {"index": EVERYTHING["set/all"]}},
        {"entries": {"set/all": ("Set", "name", "", TIME)}},
        {"entries": {"set/all": ("<b>", "name", "", TIME, TIME)}},
        {"entries": {"set/all": ("Set", "other", "", TIME, TIME)}},
        {"entries": {"set/all": ("Set", "name", "", TIME, "soon")}},
        {"time": "2026-13-45T12:00:00Z"},
        {"time": "2020-01-01T00:00:00Z"},
        {"languages": ("en; x",)},
        {"redirects": {"object/a": "https://elsewhere.example/"}},
        {"redirects": []},
        {"files": {"a b; return 200": ""}},
        {"files": {"a/b\n": ""}},
        {"former_files": {"iiif/a": "/elsewhere.example"}},
        {"former_files": {"../a": None}},
        {"former_files": {"iiif/a": 7}},
    ],
)
def test_a_value_that_could_break_a_hosts_files_is_refused(values):
    data = encode(Ledger(**{"time": TIME, "entries": EVERYTHING, **values}))
    with pytest.raises(BadLedger, match="no ledger has"):
        decode(data)


def test_of_two_ledgers_the_newer_is_used(site, tmp_path):
    old = shutil.copy(site.site / "ledger.json", tmp_path)
    before = site.write({"objects/c.yaml": "title: C"}).publish().files()
    assert site.publish(previous=(str(site.site), str(old))).files() == before


def test_a_copy_restores_what_a_site_lost_and_keeps_what_it_gained(site, tmp_path, monkeypatch):
    copy = shutil.copy(site.site / "ledger.json", tmp_path)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1900000000")
    site.write({"objects/c.yaml": "title: C"}).publish(previous=())
    site.edit({"objects/c.yaml": None}).publish(previous=(str(site.site), str(copy)))
    assert (site.answer("object/b"), site.answer("object/c")) == (410, 410)


def test_replacing_a_site_with_a_memory_warns_and_keeps_its_ledger(site, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1900000000")
    [problem] = site.publish(previous=()).problems
    assert (problem.code, site.answer("object/b")) == ("ledger-replaced", 404)
    assert site.publish(previous=()).problems == []
    kept = site.root / problem.hint.rpartition(" ")[2]
    assert predella.build(site.root, previous=kept, jobs=1).published
    assert "object/b.html" in site.files()


def test_a_stale_ledger_warns_and_the_kept_one_mends_it(site, tmp_path):
    stale = shutil.copy(site.site / "ledger.json", tmp_path)
    site.write({"objects/y.yaml": "title: Y"}).publish().edit({"objects/y.yaml": None}).publish()
    [problem] = site.write({"objects/z.yaml": "title: Z"}).publish(previous=(stale,)).problems
    kept = site.root / problem.hint.rpartition(" ")[2]
    site.publish(previous=(str(site.site), str(kept)))
    assert (site.answer("object/y"), site.problems) == (410, [])
    assert {("Delete", "object/y"), ("Update", "object/z")} <= set(site.news())


def test_a_trial_build_replaces_another_in_silence_but_not_a_live_folder(tmp_path):
    site = LiveProject(tmp_path / "project", {"objects/a.yaml": "{}", "objects/b.yaml": "{}"})
    live = tmp_path / "www"
    site.set("host: nginx").build().build(out=live).edit({"objects/b.yaml": None})
    assert site.build().problems == []
    assert [problem.code for problem in site.build(out=live).problems] == ["ledger-replaced"]


def test_a_time_that_is_no_number_is_wrong_usage(site, monkeypatch, capsys):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    assert cli.main(["build", str(site.root)]) == 2
    assert "SOURCE_DATE_EPOCH" in capsys.readouterr().err


@pytest.fixture
def old(tmp_path):
    """Of format 1, with a deletion in its commits."""
    site = LiveProject(tmp_path / "old", {"objects/a.yaml": "title: A", "objects/b.yaml": "{}"})
    commit(site.set("format: 1").root)
    commit(site.edit({"objects/b.yaml": None}).root)
    return site


def test_a_site_of_format_1_carries_a_ledger_that_can_be_continued(old):
    feed = old.publish(previous=()).feed()
    (old.root / ".git").rename(old.root / "lost")
    old.write({"objects/a.yaml": "title: Again"}).publish()
    assert (old.answer("object/b"), old.news()) == (410, [("Update", "object/a")])
    assert set(old.feed()[:-1]) < set(feed)


def test_a_ledger_without_times_gets_them_when_it_is_continued(old):
    (old.root / ".git").rename(old.root / "lost")
    old.publish(previous=()).publish()
    assert old.news() == [("Create", "object/a"), ("Create", "set/all")]


def test_upgrade_seeds_the_ledger_from_the_published_branch(old, capsys):
    created = old.publish(previous=()).feed()[0]
    git(old.root, "switch", "-c", "unpublished")
    commit(old.write({"objects/secret.yaml": "title: S"}).root)
    commit(old.edit({"objects/secret.yaml": None}).root)
    assert cli.main(["upgrade", str(old.root)]) == 0
    assert "with 1 tombstone" in capsys.readouterr().err
    (old.root / ".git").rename(old.root / "lost")
    shutil.rmtree(old.site)
    assert (old.publish().answer("object/b"), old.problems) == (410, [])
    assert old.news() == [("Update", "object/a"), ("Update", "set/all")]
    assert (created in old.feed(), old.naming("secret")) == (True, [])

    old.set("forget: object/b").publish().set("forget: []").publish()
    assert old.answer("object/b") == 404  # the seed does not bring it back


def test_upgrade_says_what_the_seed_lacks_or_why_there_is_none(old, capsys):
    old.write({"../.gitignore": "*.csv", "objects/t.csv": "id\n1\n"})
    assert cli.main(["upgrade", str(old.root), "--dry-run"]) == 0
    assert "t.csv" in capsys.readouterr().err.partition("It may lack something")[2]
    (old.root / ".git").rename(old.root / "lost")
    assert cli.main(["upgrade", str(old.root)]) == 0
    assert "No history is carried over from git" in capsys.readouterr().err
    assert not (old.root / "content/ledger-seed.json").exists()


def test_upgrade_adds_the_flag_to_the_workflows(old):
    workflow = "steps:\n  - run: predella check --format github\n  - run: predella build\n"
    files = {"../.github/workflows/site.yml": workflow}
    files["../netlify.toml"] = '[build]\ncommand = "predella build" # predella build\n'
    files["../.gitlab-ci.yml"] = "script:\n  - predella build --previous copy\n"
    assert cli.main(["upgrade", str(old.write(files).root)]) == 0
    assert [(old.root / "content" / name).read_text() for name in files] == [
        workflow.replace("check", "check --previous base_url").replace(
            "build", "build --previous base_url"
        ),
        '[build]\ncommand = "predella build --previous base_url" # predella build\n',
        files["../.gitlab-ci.yml"],
    ]


def test_a_damaged_seed_stops_the_build(site):
    site.write({"ledger-seed.json": "{"})
    assert [(p.code, p.file) for p in site.check()] == [("bad-ledger", "content/ledger-seed.json")]
