"""Marks for tests that cannot run on every operating system."""

import os
import sys
import tomllib
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement

from support.shared import REPOSITORY


def requirement_of(name):
    """One of the package's dependencies, as pyproject.toml declares it."""
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]
    return next(one for one in map(Requirement, project["dependencies"]) if one.name == name)


# By the platform, not by a failed import: where the engine should be there, its absence must fail.
needs_native_engine = pytest.mark.skipif(
    not requirement_of("shacl").marker.evaluate(),
    reason="the native SHACL engine has no wheel for this platform",
)

posix_only = pytest.mark.skipif(
    os.name != "posix", reason="needs POSIX signals, resource limits or symbolic links"
)


def as_on_windows(monkeypatch, module):
    """Make one module take this system for Windows. Its libraries must not."""
    monkeypatch.setattr(module, "sys", SimpleNamespace(**vars(sys) | {"platform": "win32"}))
