"""Where the native engine cannot be installed, pySHACL stands in."""

import sys

import pytest
from support.platforms import needs_native_engine, requirement_of

from predella.cli import main
from predella.validate import reference_engine

BREACH = """\
    title: Jar
    linked_art:
      dimension:
        - type: Dimension
          value: 2
          lower_value_limit: 3
          upper_value_limit: 1
          unit: {id: "http://vocab.getty.edu/aat/300379098", type: MeasurementUnit}
    """


def remove_native_engine(monkeypatch):
    monkeypatch.setitem(sys.modules, "shacl", None)
    monkeypatch.setitem(sys.modules, "predella.validate.native_engine", None)
    monkeypatch.delattr("predella.validate.native_engine", raising=False)


@pytest.mark.parametrize(
    ("system", "machine", "is_installed"),
    [
        ("linux", "x86_64", True),
        ("linux", "aarch64", False),
        ("linux", "armv7l", False),
        ("win32", "AMD64", True),
        ("win32", "ARM64", False),
        ("darwin", "arm64", True),
        ("darwin", "x86_64", True),
    ],
)
def test_the_native_engine_is_asked_for_only_where_it_has_a_wheel(system, machine, is_installed):
    platform = {"sys_platform": system, "platform_machine": machine}
    assert requirement_of("shacl").marker.evaluate(platform) == is_installed


@pytest.mark.parametrize(("options", "notes"), [([], 1), (["--engine=pyshacl"], 0)])
def test_a_build_without_it_says_so_once(project, monkeypatch, capsys, options, notes):
    remove_native_engine(monkeypatch)
    site = project({"objects/jar.yaml": "title: Jar"})
    assert main(["build", str(site.root), "--jobs=1", *options]) == 0
    assert capsys.readouterr().err.count("pySHACL stands in") == notes
    assert site.text("object/jar", "title") == "Jar"


@needs_native_engine
def test_the_stand_in_reaches_the_same_verdict_and_not_from_the_cache(project, monkeypatch):
    site = project({"objects/jar.yaml": BREACH})
    [native] = site.check()
    remove_native_engine(monkeypatch)
    calls, validate = [], reference_engine.validate

    def counting(*arguments):
        calls.append(arguments)
        return validate(*arguments)

    monkeypatch.setattr(reference_engine, "validate", counting)
    assert site.check() == [native]
    assert calls
    calls.clear()
    assert site.check() == [native]
    assert not calls
