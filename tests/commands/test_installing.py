"""Installed outside the checkout. It uses this environment's libraries, and fetches nothing."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest
from support.git import git
from support.shared import REPOSITORY


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_copy_starts_and_builds_a_project(tmp_path, way):
    source, target = tmp_path / "source", tmp_path / "installed"
    for name in ("src", "templates"):
        shutil.copytree(REPOSITORY / name, source / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(REPOSITORY / name, source)
    if way == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--no-isolation", source)
        [requirement] = (source / "dist").glob("*.whl")
    else:
        for arguments in (["init"], ["add", "."], ["commit", "-m", "All"]):
            git(source, *arguments)
        requirement = f"git+{source.as_uri()}"
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--target", target)
    run(sys.executable, "-m", "pip", "install", *options, requirement)
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    where = "from predella.project.themes import BUILT_IN; print(BUILT_IN)"
    assert run(sys.executable, "-c", where, **there).startswith(str(target))
    assert (target / "predella/read/exports/systems/omeka-s.yaml").is_file()
    version = tomllib.loads((source / "pyproject.toml").read_text())["project"]["version"]
    assert run(target / "bin/predella", "--version", **there) == f"predella {version}\n"
    run(target / "bin/predella", "init", "ours", "--host", "netlify", **there)
    run(target / "bin/predella", "build", "ours", **there)
    assert "Water jar" in (tmp_path / "ours/site/object/example-1.html").read_text()
    assert (
        f"predella @ {'git+' * (way == 'git')}{source.as_uri()}"
        in (tmp_path / "ours/requirements.txt").read_text()
    )
