"""What a fresh clone does: the test runner's installations, and tests without reference data."""

import importlib
import os
import sys

import pytest
from support import shared as reference


@pytest.fixture
def runner(monkeypatch):
    """build/run_tests.py on a machine that has only apt-get. Commands are printed, not run."""
    monkeypatch.syspath_prepend(reference.REPOSITORY / "build")
    module = importlib.import_module("run_tests")
    monkeypatch.setattr(module, "prepare", lambda extra: None)
    monkeypatch.setattr(module, "run", lambda *command: print("$", *command, file=sys.stderr))
    monkeypatch.setattr("shutil.which", lambda name, path=None: name == "apt-get")
    monkeypatch.setattr(os, "geteuid", lambda: 0, raising=False)
    return module


@pytest.mark.skipif(sys.platform != "linux", reason="packages are installed only on Linux")
def test_system_packages_are_named_before_they_are_installed(runner, capsys):
    runner.main([])
    first, *later = capsys.readouterr().err.splitlines()
    assert "system packages with apt-get: nginx-light, apache2-bin, npm, chromium." in first
    assert any(line.endswith("--no-install-recommends nginx-light") for line in later)


def test_system_packages_can_be_declined(runner, capsys):
    runner.main(["--no-system-packages", "-x"])
    said = capsys.readouterr().err
    assert "apt-get" not in said
    assert said.endswith("pytest --numprocesses=auto -x\n")


@pytest.mark.parametrize(
    ("demand", "outcome"), [("", pytest.skip.Exception), ("required", pytest.fail.Exception)]
)
def test_missing_reference_data_fails_only_where_it_is_required(monkeypatch, demand, outcome):
    monkeypatch.setenv("CI", "true")
    monkeypatch.setenv("PREDELLA_REFERENCE", demand)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception)) as raised:
        reference.shared("data/no-such-museum")
    assert raised.type is outcome
