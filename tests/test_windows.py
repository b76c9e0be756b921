"""What differs on Windows, as far as any system can test it."""

import io
import os
import stat
import sys

import pytest
from support.images import encoded, quarters
from support.platforms import as_on_windows, posix_only
from support.projects import sample

from predella import cli
from predella.cli import main
from predella.execution import spawning, workers
from predella.media import linking
from predella.problems import shell

WHEEL = "predella-1-py3-none-any.whl"
WITH_PICTURE = {
    "objects/jar.yaml": "title: Jar\nmedia: jar.jpg",
    "media/jar.jpg": encoded(quarters()),
}


@pytest.mark.parametrize(
    ("source", "line", "is_local"),
    [
        (rf"C:\Tools\{WHEEL}", f"predella @ file:///C:/Tools/{WHEEL}", True),
        (r"C:\OneDrive - Musée\x", "predella @ file:///C:/OneDrive%20-%20Mus%C3%A9e/x", True),
        ("d:/My tools/x", "predella @ file:///d:/My%20tools/x", True),
        (r"\\server\our share\x", "predella @ file://server/our%20share/x", True),
        ("git+file:///C:/My tools/x", "predella @ git+file:///C:/My%20tools/x", True),
        ("/home/ann/My tools/x", "predella @ file:///home/ann/My%20tools/x", True),
        (rf".\our tools\{WHEEL}", f"./our tools/{WHEEL}", False),
        (f"./our tools/{WHEEL}", f"./our tools/{WHEEL}", False),
    ],
)
def test_a_path_is_taken_as_a_source(tmp_path, capsys, source, line, is_local):
    assert main(["init", str(tmp_path), "--host=github", "--source", source]) == 0
    assert (tmp_path / "requirements.txt").read_text() == line + "\n"
    assert ("a host cannot reach" in capsys.readouterr().err) == is_local


@pytest.mark.parametrize("source", ["C:x", "./a -r b", "./a #b", "./a\nb", "C:\\a\nb"])
def test_a_source_that_pip_would_misread_is_refused(tmp_path, source):
    assert main(["init", str(tmp_path), "--host=github", "--source", source]) == 2


@pytest.mark.parametrize(
    ("path", "typed"),
    [
        (r"C:\Users\Zoë\works", r"C:\Users\Zoë\works"),
        (r"C:\Our works", r'"C:\Our works"'),
        ("Ann's", '"Ann\'s"'),
        ("R&D", '"R&D"'),
        ("-old", "./-old"),
    ],
)
def test_a_path_is_quoted_for_cmd_and_powershell(monkeypatch, path, typed):
    as_on_windows(monkeypatch, shell)
    assert shell.shell_argument(path) == typed


def test_printed_commands_are_quoted(project, monkeypatch, capsys, tmp_path):
    as_on_windows(monkeypatch, shell)
    assert main(["init", str(tmp_path / "our works")]) == 0
    assert f'predella serve "{tmp_path / "our works"}"' in capsys.readouterr().err
    problems = project({"objects/our list.txt": "id,title\n1,Jar"}).check()
    assert any('`predella map "content/objects/our list.txt"`' in p.hint for p in problems)


def test_there_are_61_workers_at_most(monkeypatch):
    as_on_windows(monkeypatch, workers)
    monkeypatch.setattr(spawning, "spawned_workers", lambda jobs, start: jobs)
    assert [workers.local_workers(jobs) for jobs in (8, 128)] == [8, 61]


def test_spawned_workers_write_the_same_site(project, monkeypatch):
    as_on_windows(monkeypatch, workers)
    monkeypatch.setattr("predella.execution.runner._FEW_CHUNKS", 0)
    site = project(WITH_PICTURE)
    assert site.build(jobs=2, cache=False).files() == site.build(cache=False).files()


@posix_only
def test_nothing_in_the_media_cache_is_for_its_owner_alone(project):
    site = project(WITH_PICTURE).build()
    usual = [site.root, site.root / "content/site.yaml"]
    found = (site.root / ".predella/cache/media").rglob("*")
    assert {stat.S_IMODE(path.stat().st_mode) for path in found} == {
        stat.S_IMODE(path.stat().st_mode) for path in usual
    }


def test_media_is_linked_only_within_the_project(project, monkeypatch, tmp_path):
    """A link keeps the access list of a temporary folder, or of the author's own documents."""
    as_on_windows(monkeypatch, linking)
    site, links, link = project(WITH_PICTURE), [], os.link

    def noting(source, target):
        if ".new" in str(target):  # in a site, not within the cache
            links.append(target)
        link(source, target)

    monkeypatch.setattr(os, "link", noting)
    site.build(cache=False).build(out=tmp_path / "wwwroot")
    assert list(tmp_path.glob("wwwroot/media/**/default.jpg"))
    assert not links
    site.build()
    assert any("default.jpg" in target for target in links)


def test_a_checkout_with_crlf_gives_the_same_site(tmp_path):
    site = sample(tmp_path / "project")
    with_lf = site.build().files()
    for file in (site.root / "content").rglob("*.*"):
        file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    assert site.build().files() == with_lf


def test_github_gets_utf8_and_no_control_character(project, monkeypatch):
    pipe = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    monkeypatch.setattr(sys, "stdout", pipe)
    site = project({"objects/Чай.csv": "id,title,Zq\x1b[2J\x07\x9bx\n1,Jar,foo\n"})
    main(["check", str(site.root), "--format=github", "--jobs=1"])
    printed = pipe.buffer.getvalue().decode()
    assert "file=content/objects/Чай.csv" in printed
    assert "Zq" in printed
    assert all(line.isprintable() for line in printed.splitlines())


def test_git_is_not_looked_for_in_the_current_folder(project, monkeypatch):
    as_on_windows(monkeypatch, cli)
    monkeypatch.setenv("NODEFAULTCURRENTDIRECTORYINEXEPATH", "")
    main(["check", str(project().root), "--jobs=1"])
    assert os.environ["NODEFAULTCURRENTDIRECTORYINEXEPATH"] == "1"
