"""Windows refuses to rename what is open. That refusal is simulated here."""

import errno
import os
import shutil
from collections import Counter
from pathlib import Path

import pytest
from support.images import encoded, quarters
from support.platforms import as_on_windows

from predella.cli import main
from predella.execution import retrying
from predella.publish import swapping


def in_use():
    failure = PermissionError(errno.EACCES, "The process cannot access the file")
    failure.winerror = 32
    return failure


@pytest.fixture
def refuse(monkeypatch):
    """Refuses each rename for which a function of its source and target is true."""
    monkeypatch.setattr(retrying, "sleep", lambda seconds: None)
    as_on_windows(monkeypatch, swapping)

    def install(is_refused):
        for name, real in (("rename", os.rename), ("replace", os.replace)):

            def guarded(source, target, real=real):
                if is_refused(Path(source), Path(target)):
                    raise in_use()
                real(source, target)

            monkeypatch.setattr(os, name, guarded)

    return install


def test_every_rename_may_fail_at_first(project, refuse):
    tries = Counter()

    def at_first(source, target):
        tries[source, target] += 1
        return tries[source, target] % 3 != 0

    refuse(at_first)
    site = project(
        {"objects/jar.yaml": "title: Old\nmedia: jar.jpg", "media/jar.jpg": encoded(quarters())}
    )
    site.build().write({"objects/jar.yaml": "title: New\nmedia: jar.jpg"}).build()
    assert site.text("object/jar", "title") == "New"
    assert list(site.site.glob("media/object/jar/*/info.json"))
    assert main(["upgrade", str(site.root), "--yes"]) == 0
    assert "format: 2" in (site.root / "content/site.yaml").read_text()


@pytest.mark.parametrize("held", ["site", ".site.new"])
def test_a_rename_that_never_succeeds_leaves_the_old_site(project, refuse, capsys, held):
    site = project({"objects/jar.yaml": "title: Old"}).build()
    old = site.files()
    refuse(lambda source, target: source.name == held)
    site.write({"objects/jar.yaml": "title: New"})
    assert main(["build", str(site.root), "--jobs=1"]) == 1
    [message] = capsys.readouterr().err.splitlines()
    assert message.startswith("error: this is open in another program")
    assert message.endswith(f"try again: {site.root / held}")
    assert site.files() == old


def test_a_leftover_that_is_in_use_is_never_published(project, refuse, monkeypatch):
    site = project({"objects/jar.yaml": "title: Jar"})
    leftover = site.root / ".site.new"
    leftover.mkdir()
    (leftover / "withdrawn.html").touch()

    def rmtree(path, ignore_errors=False, real=shutil.rmtree, **options):
        if path != leftover:
            real(path, ignore_errors, **options)
        elif not ignore_errors:
            raise in_use()

    with monkeypatch.context() as patch:
        patch.setattr(shutil, "rmtree", rmtree)
        with pytest.raises(PermissionError, match="open in another program"):
            site.attempt()
    assert "withdrawn.html" not in site.build().files()


def test_another_failure_is_not_waited_for(tmp_path, monkeypatch):
    monkeypatch.setattr(retrying, "sleep", pytest.fail)
    with pytest.raises(FileNotFoundError):
        retrying.rename(tmp_path / "absent", tmp_path / "other")
