"""A build that is killed, runs out of room or meets another leaves a whole site."""

import errno
import os
import signal
import subprocess
import sys

import pytest
from support.platforms import posix_only

from predella.cli import main

# Kills itself before its Nth operation on a file or a folder, and else prints how many it made.
DYING = """
import os, sys
from predella.cli import main
root, last, seen = sys.argv[1], int(sys.argv[2]), 0
def count(event, arguments):
    global seen
    if event in ("open", "os.mkdir", "os.link", "os.rename", "os.remove", "os.rmdir") and (
        str(arguments[0]).startswith(root) or event in ("os.remove", "os.rmdir")
    ):
        seen += 1
        if seen == last:
            os.kill(os.getpid(), 9)
sys.addaudithook(count)
main(["build", root, "--jobs=1"])
print(seen)
"""


@posix_only
def test_a_build_killed_at_any_point_leaves_the_old_site_or_the_new(project):
    site = project()

    def edition(title):
        return site.write({"objects/jar.yaml": f"title: {title}\ntypes: {title}"})

    def run(last):
        command = [sys.executable, "-c", DYING, str(site.root), str(last)]
        return subprocess.run(command, capture_output=True, check=False)

    new, old = (edition(title).build().files() for title in ("New", "Old"))
    edition("New")
    steps, found = int(run(0).stdout), []
    for last in range(1, steps, steps // 24):
        assert edition("Old").build().files() == old
        edition("New")
        assert run(last).returncode == -signal.SIGKILL
        found.append([old, new].index(site.files()))
    assert set(found) == {0, 1}
    assert site.build().files() == new


def test_a_full_disk_keeps_the_old_site(project, monkeypatch, capsys):
    site = project({"objects/jar.yaml": "title: Old"}).build()
    old, write, room = site.files(), os.write, iter(range(5))

    def filling(handle, data):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(handle, data)

    site.write({"objects/jar.yaml": "title: New"})
    with monkeypatch.context() as patch:
        patch.setattr(os, "write", filling)
        assert main(["build", str(site.root), "--jobs=1"]) == 1
    assert "no space left" in capsys.readouterr().err
    assert site.files() == old
    assert site.build().text("object/jar", "title") == "New"


def test_builds_at_once_all_succeed(project):
    site = project({"objects/jar.yaml": "title: Jar"})
    command = [sys.executable, "-m", "predella", "build", site.root]
    builds = [subprocess.Popen(command) for _ in range(3)]
    assert [build.wait() for build in builds] == [0, 0, 0]
    assert site.files() == site.build(cache=False).files()


def test_an_error_leaves_the_last_site_untouched(project):
    site = project({"objects/jar.yaml": "title: Jar"}).build()
    old = site.files()
    assert not site.write({"objects/cup.yaml": "date: 1800/1700"}).attempt().published
    assert site.files() == old


@pytest.mark.parametrize("out", [".", "content", "content/site", "..", "../theirs"])
def test_out_refuses_what_is_not_its_own(project, out):
    site = project()
    letter = site.root.parent / "theirs/letter.txt"
    letter.parent.mkdir()
    letter.write_text("Keep me")
    assert main(["build", str(site.root), "--out", str(site.root / out)]) == 2
    assert (letter.read_text(), site.check()) == ("Keep me", [])


@pytest.mark.parametrize("jobs", [1, 2])
@posix_only
def test_a_build_needs_far_fewer_open_files_than_it_has_records(project, jobs):
    site = project({f"objects/n{n}.yaml": f"title: Jar {n}" for n in range(1000)})
    limited = "import resource, sys; resource.setrlimit(resource.RLIMIT_NOFILE, (48, 48))\n"
    limited += "from predella.cli import main; sys.exit(main(sys.argv[1:]))"
    for _ in ("cold", "from the cache"):
        command = [sys.executable, "-c", limited, "build", site.root, f"--jobs={jobs}"]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        assert len(list(site.site.glob("object/n*.jsonld"))) == 1000
