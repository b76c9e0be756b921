"""The recipes of CONTRIBUTING.md work as they are written, on a copy of the package."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest
from support.projects import Project
from support.shared import REPOSITORY

import predella

GUIDE = (REPOSITORY / "CONTRIBUTING.md").read_text("utf-8")
PACKAGE = Path(predella.__file__).parent


def add(file, before, line, imported):
    text = file.read_text("utf-8")
    assert before in text
    text = text.replace(before, before + line + "\n", 1)
    file.write_text(text.replace("\nfrom predella", f"\n{imported}\nfrom predella", 1), "utf-8")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("contribution")
    package = shutil.copytree(PACKAGE, folder / "src/predella")
    shutil.copytree(REPOSITORY / "templates", folder / "templates")
    term, key, output, reader = map(dedent, re.findall(r"(?s)```python\n(.*?) *```", GUIDE))
    with (package / "model/vocabulary.py").open("a", encoding="utf-8") as vocabulary:
        vocabulary.write(term)
    imported = "from predella.model.vocabulary import MOUNT"
    add(package / "read/fields/objects.py", "    *IDENTITY,\n", key.rstrip() + ",", imported)
    (package / "write/outputs/labels.py").write_text(output, "utf-8")
    imported = "from predella.write.outputs.labels import LabelsOutput"
    add(package / "write/outputs/registry.py", "list[Output] = [\n", "LabelsOutput(),", imported)
    (package / "read/readers/lists.py").write_text(reader, "utf-8")
    imported = "from predella.read.readers.lists import ListReader"
    add(package / "read/readers/registry.py", "list[Reader] = [\n", "ListReader(),", imported)

    files = {"objects/t.csv": "id,Title,Mounting\n1,Map,On linen\n", "objects/a.list": "7: Jar\n"}
    made = Project(folder / "project", files, "format: 2")
    command = [sys.executable, "-m", "predella", "build", made.root]
    subprocess.run(command, env=os.environ | {"PYTHONPATH": str(folder / "src")}, check=True)
    return made


def test_the_key(site):
    assert "Mounting On linen" in site.text("object/1")


def test_the_output(site):
    assert site.files()["labels/object-1.txt"] == b"Map\nhttps://museum.example/object/1\n"
    assert site.page("object/1").xpath("//a[.='Wall label']/@href") == ["../labels/object-1.txt"]
    assert "labels.txt All URIs." in site.text("dataset")


def test_the_reader(site):
    assert site.record("object/7")["_label"] == "Jar"


def test_the_files_that_it_names_exist():
    tour = GUIDE.partition("## Add an output")[0]
    names = set(re.findall(r"`((?:[a-z_]+/)+(?:[a-z_]+\.(?:py|html))?)`", tour)) - {"site/"}
    assert len(names) > 15
    assert [n for n in names if not ((PACKAGE / n).exists() or (REPOSITORY / n).exists())] == []
