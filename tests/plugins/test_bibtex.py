"""The example plugin is installed with pip, and run as a user would run it."""

import re
import shutil

import pytest
from support.plugins import python
from support.projects import Project
from support.shared import REPOSITORY

JAR = r"""
title: '}, note = {\input{x} 100% & $1_2 #3 ~^ "<é>|'
makers:
  - Smith and Sons, Ltd
  - {name: Rembrandt, qualifier: after}
date: ca. 1650
"""
FILES = {
    "objects/jar.yaml": JAR,
    "objects/bare.yaml": "title: Cup",
    "objects/secret.yaml": "title: Secret\ndraft: true",
    "objects/many.csv": "id,title,date\n" + "".join(f"n{n},Bowl {n},1800\n" for n in range(1000)),
    "../templates/record.html": '{% extends "predella/record.html" %}{% block main %}{{ super() }}'
    '{% if view.id == "jar" %}<pre id="cite">{{ view|bibtex }}</pre>{% endif %}{% endblock %}',
}


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bibtex")
    source = shutil.copytree(REPOSITORY / "examples/plugin-bibtex", folder / "source")
    offline = ("--no-index", "--no-build-isolation", "--no-deps", "--disable-pip-version-check")
    done = python("-m", "pip", "install", *offline, "--target", folder / "packages", source)
    assert done.returncode == 0, done.stderr
    return folder / "packages"


@pytest.fixture(scope="module")
def site(tmp_path_factory, packages):
    site = Project(tmp_path_factory.mktemp("cited"), FILES, "plugins: [bibtex]\nhost: netlify")
    done = python("-m", "predella", "build", "--jobs=2", cwd=site.root, packages=packages)
    assert done.returncode == 0, done.stderr
    site.log = done.stderr
    return site


pytestmark = pytest.mark.xdist_group("bibtex")


def test_text_stays_text(site):
    assert (site.site / "bibtex/jar.bib").read_text("utf-8").splitlines() == [
        "@misc{jar,",
        "  author = {{Smith and Sons, Ltd} and {after Rembrandt}},",
        r"  title = {{\textbraceright{}, note = \textbraceleft{}\textbackslash{}input"
        r"\textbraceleft{}x\textbraceright{} 100\% \& \$1\_2 \#3 \textasciitilde{}"
        r"\textasciicircum{} \textquotedbl{}\textless{}é\textgreater{}\textbar{}}},",
        "  year = {{ca. 1650}},",
        "  url = {https://museum.example/object/jar},",
        "}",
    ]


def test_each_page_links_to_its_file_and_the_host_knows_its_type(site):
    assert site.page("object/n7").xpath("//a[@href='../bibtex/n7.bib']/text()") == ["BibTeX"]
    assert "application/x-bibtex" in (site.site / "_headers").read_text()


def test_the_download_has_each_published_object_once(site):
    text = (site.site / "downloads/objects.bib").read_text("utf-8")
    keys = re.findall(r"(?m)^@misc\{(.*),$", text)
    assert sorted(keys) == sorted(["jar", "bare", *(f"n{n}" for n in range(1000))])
    assert len(list((site.site / "bibtex").iterdir())) == len(keys)
    assert site.page("dataset").xpath("//a[contains(@href, 'downloads/objects.bib')]")


def test_its_filter_and_its_check_work(site):
    shown = site.page("object/jar").get_element_by_id("cite").text
    assert shown == (site.site / "bibtex/jar.bib").read_text("utf-8")
    assert re.findall(r"(\S+):\d+:.* its citation has no author", site.log) == [
        "content/objects/bare.yaml"
    ]


def test_one_process_writes_the_same_site(site, packages, tmp_path):
    options = ("--jobs=1", "--no-cache", "--out", tmp_path / "site")
    done = python("-m", "predella", "build", site.root, *options, packages=packages)
    assert done.returncode == 0, done.stderr
    assert Project(tmp_path).files() == site.files()
