"""Clones and histories that the git replay completes, or else says that it cannot follow."""

import os
import subprocess
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest
from support.git import commit, git
from support.projects import Project

from predella.commands.findings import notes_text
from predella.history.replay import partial_clones

TABLE = "objects/all.csv"
POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'0' * 64}\nsize 21\n"


@pytest.fixture(autouse=True)
def no_settings_of_the_machine(monkeypatch):
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")


@pytest.fixture
def site(project):
    """Its second commit deletes object 2, and replaces a media file."""
    files = {"objects/jar.yaml": "media: notes.txt", "media/notes.txt": "old"}
    made = project(files | {TABLE: "id,title\n1,Bowl\n2,Cup\n"})
    commit(made.root)
    change(made, {TABLE: "id,title\n1,Bowl\n", "media/notes.txt": "newer"})
    git(made.root, "config", "uploadpack.allowFilter", "true")
    git(made.root, "config", "receive.denyCurrentBranch", "ignore")
    return made


def change(site, files):
    commit(site.write(files).root)


def clone(site, *options):
    git(site.root.parent, "clone", *options, site.root.as_uri(), "clone")
    return Project(site.root.parent / "clone")


def notes(site):
    outcome = site.attempt()
    assert outcome.published, outcome.problems
    return outcome.notes


def assert_noted(site, cause):
    found, remedy = notes(site)
    assert cause in found
    assert "`predella upgrade`" in remedy


def test_a_blobless_clone_gives_the_same_site_and_fetches_no_media(site):
    blobless = clone(site, "--filter=blob:none")
    assert notes(blobless) == []
    assert "object/2.html" in blobless.files()
    assert blobless.files() == site.build().files()
    missing = git(blobless.root, "rev-list", "--objects", "--missing=print", "--quiet", "HEAD")
    assert missing == "?" + git(site.root, "rev-parse", "HEAD^:content/media/notes.txt")


def test_a_blobless_clone_is_completed_once_its_remote_is_back(site):
    blobless = clone(site, "--filter=blob:none")
    away = site.root.rename(site.root.with_name("away"))
    assert_noted(blobless, "could not be fetched from origin")
    away.rename(site.root)
    assert notes(blobless) == []
    assert "object/2.html" in blobless.files()


@pytest.mark.skipif(sys.platform == "win32", reason="the silent remote is a shell command")
def test_a_remote_that_never_answers_does_not_hold_up_the_build(site, monkeypatch):
    blobless = clone(site, "--filter=blob:none")
    git(blobless.root, "config", "remote.origin.uploadpack", "sleep 600 #")
    monkeypatch.setattr(partial_clones, "FETCH_SECONDS", 0.2)
    assert_noted(blobless, "origin did not send them within")


@pytest.mark.skipif(sys.platform == "win32", reason="the prompt is a shell script")
def test_a_remote_that_wants_a_password_gets_no_prompt(site, tmp_path, monkeypatch):
    class Refusing(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(401)

    asked, prompt = [], tmp_path / "prompt"
    prompt.write_text('#!/bin/sh\ntouch "$0.shown"')
    prompt.chmod(0o755)
    monkeypatch.setenv("GIT_ASKPASS", str(prompt))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    blobless = clone(site, "--filter=blob:none")
    with HTTPServer(("127.0.0.1", 0), Refusing) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        git(blobless.root, "remote", "set-url", "origin", f"http://127.0.0.1:{server.server_port}/")
        found = notes(blobless)
        server.shutdown()
    assert "could not be fetched" in found[0]
    assert asked
    assert not prompt.with_suffix(".shown").exists()


@pytest.mark.parametrize(
    ("option", "cause"), [("--depth=1", "shallow clone"), ("--filter=tree:0", "is partial")]
)
def test_a_clone_without_its_past_is_noted(site, option, cause):
    assert_noted(clone(site, option), cause)


def test_a_checkout_of_another_user_is_noted(site, monkeypatch):
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")
    if not subprocess.run(["git", "status"], cwd=site.root, capture_output=True).returncode:
        pytest.skip("this git does not check who owns a checkout")
    assert_noted(site, "another user owns it")


def test_a_table_in_lfs_is_noted_and_its_records_are_not_deleted(site):
    change(site, {TABLE: POINTER})
    assert_noted(
        site.write({TABLE: "id,title\n1,Bowl\n"}), f"LFS holds versions of content/{TABLE}"
    )
    feed = site.json("activity/page-1.jsonld")["orderedItems"]
    assert [one["type"] for one in feed if one["object"]["id"].endswith("/object/1")] == ["Create"]


def test_a_table_in_lfs_is_noted_from_the_first_commit(project):
    site = project({TABLE: POINTER})
    commit(site.root)
    git(site.root, "update-index", "--assume-unchanged", f"content/{TABLE}")  # as LFS's filter does
    assert_noted(site.write({TABLE: "id,title\n1,Bowl\n"}), "Git LFS")


def test_an_ignored_table_is_noted(site):
    site.write({"objects/.gitignore": "export.csv", "objects/export.csv": "id,title\n9,Pan\n"})
    assert_noted(site, "git ignores content/objects/export.csv")


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_table_behind_a_link_is_noted(site):
    (site.root / "export.csv").write_text("id,title\n9,Pan\n")
    (site.root / "content/objects/export.csv").symlink_to("../../export.csv")
    commit(site.root)
    assert_noted(site, "a link or a submodule for content/objects/export.csv")


def test_content_that_was_moved_to_a_subfolder_is_noted(site):
    (site.root / "museum").mkdir()
    git(site.root, "mv", "content", "museum")
    git(site.root, "commit", "-m", "Move")
    assert_noted(Project(site.root / "museum"), "moved the content from another folder")


def test_a_pull_that_hides_published_commits_is_noted(site):
    colleague = clone(site)
    change(colleague, {"objects/pan.yaml": "title: Pan"})
    change(site, {TABLE: "id,title\n1,Bowl\n3,Mug\n"})
    change(site, {TABLE: "id,title\n1,Bowl\n"})
    git(colleague.root, "pull", "--no-rebase", "--no-edit")
    git(colleague.root, "push")
    assert_noted(colleague, "put published commits on a side branch")


@pytest.mark.parametrize("is_own_doing", [True, False])
def test_a_rewritten_history_is_noted(site, is_own_doing):
    other = clone(site)
    squashed = other if is_own_doing else site
    git(squashed.root, "reset", "--soft", "HEAD^")
    git(squashed.root, "commit", "--amend", "-m", "All in one")
    assert notes(other) == []
    git(other.root, *(("push", "--force") if is_own_doing else ("pull", "--rebase")))
    assert_noted(other, "was rewritten")


def test_ordinary_work_gets_no_note(site):
    own = clone(site)
    change(site, {"objects/pot.yaml": "title: Pot"})
    git(own.root, "switch", "-c", "change")
    change(own, {"objects/pan.yaml": "title: Pan"})
    git(own.root, "commit", "--amend", "-m", "Add a pan")
    change(site, {"objects/pot.yaml": "title: Big pot"})
    git(own.root, "pull", "--no-rebase", "--no-edit", "origin", "main")
    assert notes(own) == []
    git(own.root, "switch", "main")
    git(own.root, "pull", "--ff-only")
    git(own.root, "merge", "--no-ff", "--no-edit", "change")
    git(own.root, "push")
    unread = {"objects/.DS_Store": "", "objects/all.csv~": "", "media/big.txt": ""}
    own.write(unread | {".gitignore": ".DS_Store\n*~\nbig.txt", "objects/new.yaml": "title: New"})
    assert notes(own) == []


@pytest.mark.parametrize(
    ("settings", "remedy", "upgrades"),
    [("", "run `predella upgrade`", 1), ("format: 2\nhistory: git", "remove `history: git`", 0)],
)
def test_the_remedy_is_told_once(project, settings, remedy, upgrades):
    told = notes_text(project({"objects/jar.yaml": "title: Jar"}, settings).attempt())
    assert "not in git" in told
    assert (told.count(remedy), told.count("predella upgrade")) == (1, upgrades)
