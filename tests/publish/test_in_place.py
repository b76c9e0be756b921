"""`--out` on a folder that cannot be replaced. Nothing is mounted: the refusals are simulated."""

import errno
import json
import os
import shutil
import signal
import stat
import subprocess
import sys
from pathlib import Path

import pytest
from support.platforms import as_on_windows, posix_only

from predella.cli import main
from predella.publish import in_place, swapping

FIRST = {"objects/jar.yaml": "title: Old", "objects/cup.yaml": "title: Cup", "pages/a.md": "Hi"}


def mount(monkeypatch, live):
    """As Linux treats a mount point, also one from the same disk, which `ismount` misses."""

    def guarded(real):
        def call(source, target):
            if (live in Path(source).parents) != (live in Path(target).parents):
                raise OSError(errno.EXDEV, "Invalid cross-device link")
            if live in (Path(source), Path(target)):
                raise OSError(errno.EBUSY, "Device or resource busy")
            real(source, target)

        return call

    for name in ("rename", "replace", "link"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    (live / "lost+found").mkdir()


def lock_parent(monkeypatch, live):
    """Permissions would not do: they mean nothing to root."""

    def guarded(real):
        def call(path, *arguments, **options):
            if Path(path).parent == live.parent and Path(path) != live:
                raise PermissionError(errno.EACCES, "Permission denied")
            return real(path, *arguments, **options)

        return call

    for name in ("mkdir", "open"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


@pytest.fixture
def site(project, tmp_path):
    site = project(FIRST, "format: 2")
    site.site = tmp_path / "www/live"
    site.site.mkdir(parents=True)
    return site


def command(site):
    return ["build", str(site.root), "--jobs=1", f"--out={site.site}", f"--previous={site.site}"]


def edit(site):
    site.write({"objects/jar.yaml": "title: New", "pages/b.md": "Hello"})
    (site.root / "content/objects/cup.yaml").unlink()


def published(site):
    return {name: data for name, data in site.files().items() if ".predella-work" not in name}


@pytest.mark.parametrize("can_exchange", [True, False])
@pytest.mark.parametrize("fix", [mount, lock_parent])
def test_the_folder_stays_and_gets_the_same_site(site, monkeypatch, tmp_path, fix, can_exchange):
    if not can_exchange:
        as_on_windows(monkeypatch, swapping)
    live, number = site.site, site.site.stat().st_ino
    fix(monkeypatch, live)
    assert main(command(site)) == 0
    shutil.copy(live / "ledger.json", tmp_path)
    (live / "stray.html").touch()
    edit(site)
    assert main(command(site)) == 0
    assert (live.stat().st_ino, list(live.parent.iterdir())) == (number, [live])
    assert (live / "lost+found").is_dir() == (fix is mount)
    assert {path.name for path in (live / ".predella-work").iterdir()} <= {"lock"}
    found = published(site)
    assert b"object/cup" in found["ledger.json"]
    site.site = site.root / "site"
    assert found == site.build(previous=(str(tmp_path / "ledger.json"),), cache=False).files()


@posix_only
def test_a_server_cannot_read_what_is_not_yet_published(site, monkeypatch):
    mount(monkeypatch, site.site)
    assert main(command(site)) == 0
    assert stat.S_IMODE((site.site / ".predella-work").stat().st_mode) == 0o700
    usual = site.root.stat().st_mode
    assert (site.site / "object").stat().st_mode == usual


def test_a_first_build_with_errors_does_not_bar_the_next(site, monkeypatch):
    mount(monkeypatch, site.site)
    assert main(command(site.write({"objects/jar.yaml": "date: 1800/1700"}))) == 1
    assert main(command(site.write(FIRST))) == 0


def test_a_mount_point_with_other_files_is_refused(site, monkeypatch):
    mount(monkeypatch, site.site)
    (site.site / "ledger.json").write_text("Our accounts")
    assert main(command(site)) == 2
    assert site.files() == {"ledger.json": b"Our accounts"}


@pytest.mark.parametrize("can_exchange", [True, False])
def test_a_failure_halfway_is_undone(site, monkeypatch, can_exchange):
    mount(monkeypatch, site.site)
    assert main(command(site)) == 0
    (site.site / "stray.html").touch()
    old = published(site)
    edit(site)

    def exchange(first, second):
        if second.name == "ledger.json":
            raise OSError(errno.EIO, "Input/output error")
        return can_exchange and swapping.exchange(first, second)

    monkeypatch.setattr(in_place, "exchange", exchange)
    assert main(command(site)) == 1
    assert published(site) == old


# Kills itself just after the Nth rename that touches a name. It cannot exchange, as on NFS.
DYING = """
import os, sys
from predella.cli import main
from predella.publish import in_place
name, left = sys.argv[1], int(sys.argv[2])
os.path.ismount = lambda path: True
in_place.exchange = lambda *paths: False
def dying(real):
    def call(source, target):
        global left
        real(source, target)
        left -= os.path.basename(target) == name
        if not left:
            os.kill(os.getpid(), 9)
    return call
os.rename, os.replace = dying(os.rename), dying(os.replace)
main(sys.argv[3:])
"""


def kill(site, name, renames=1):
    arguments = [sys.executable, "-c", DYING, name, str(renames), *command(site)]
    assert subprocess.call(arguments) == -signal.SIGKILL


@posix_only
@pytest.mark.parametrize(("name", "renames"), [("object", 1), ("object", 2), ("ledger.json", 1)])
def test_a_killed_build_keeps_the_ledger(site, monkeypatch, name, renames):
    mount(monkeypatch, site.site)
    assert main(command(site)) == 0
    old = site.json("ledger.json")
    edit(site)
    kill(site, name, renames)
    assert (site.json("ledger.json") == old) == (name != "ledger.json")
    assert main(command(site.write({"objects/bad.yaml": "date: 1800/1700"}))) == 1
    assert (site.site / "object/jar.html").is_file()
    (site.root / "content/objects/bad.yaml").unlink()
    assert main(command(site)) == 0
    assert site.text("object/jar", "title") == "New"
    feed = "".join(path.read_text() for path in site.site.glob("activity/*.jsonld"))
    assert json.dumps("Delete") in feed


@posix_only
@pytest.mark.parametrize("name", ["ledger.json", "object"])
def test_a_first_build_that_is_killed_has_left_its_ledger(site, monkeypatch, name):
    mount(monkeypatch, site.site)
    kill(site, name)
    edit(site)
    assert main(command(site)) == 0
    assert "object/cup" in (site.site / "ledger.json").read_text()
