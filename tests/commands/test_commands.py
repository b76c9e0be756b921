import json
import re
import signal
import subprocess
import sys

import pytest
import yaml
from jsonschema import Draft7Validator
from support.git import commit
from support.platforms import posix_only
from support.projects import Project
from support.shared import REPOSITORY
from support.web import served

from predella.cli import main
from predella.editing.schemas import schemas


def test_a_new_users_first_week(tmp_path, monkeypatch, capsys):
    """As README.md and docs/deployment.md tell it."""
    site = Project(tmp_path / "unused", base_url="https://ours.example/")
    site.root = tmp_path / "ours"
    site.site, record = site.root / "site", site.root / "content/objects/jar-1.yaml"

    def says(status, *arguments):
        capsys.readouterr()
        assert main(arguments) == status
        return capsys.readouterr().err

    says(0, "init", str(site.root), "--host", "netlify")
    monkeypatch.chdir(site.root)
    settings = site.root / "content/site.yaml"
    settings.write_text(settings.read_text().replace("collection.example.org", "ours.example"))
    (site.root / "content/objects/example-1.yaml").unlink()
    commit(site.root)
    says(0, "new", "object", "jar-1")
    record.write_text(record.read_text().replace("#date: 1700-1800", "date: 1800/1700"))
    assert re.search(r"jar-1.yaml:\d+: date: the end \(1700\) is before", says(1, "check"))
    assert "not written" in says(1, "build")
    record.write_text(record.read_text().replace("1800/1700", "1700/1800"))
    assert "no problems" in says(0, "check", "--strict")
    assert "first publication" in says(0, "build")
    previous = ("--previous", "site")

    record.write_text(record.read_text().replace("\nid: jar-1", "\nid: jar-2"))
    assert "former_ids" in says(1, "check", "--strict", *previous)
    record.write_text(record.read_text() + "former_ids: [jar-1]\n")
    assert "no problems" in says(0, "build", *previous)
    with served(site) as client:
        assert client.json(site.base + "object/jar-1")["id"] == site.base + "object/jar-2"

    record.unlink()
    assert "would be removed" in says(0, "check", *previous)
    says(0, "build", *previous)
    with served(site) as client:
        assert [client.get(f"{site.base}object/jar-{n}")[0] for n in (1, 2)] == [410, 410]


@pytest.mark.parametrize("host", ["netlify", "github", "gitlab", "cloudflare"])
def test_init_writes_a_workflow_with_cache_and_source(tmp_path, host):
    source = "git+https://example.org/predella.git@abc"
    assert main(["init", str(tmp_path), "--host", host, "--source", source]) == 0
    [workflow] = tmp_path.rglob("*.yml")
    steps = repr(yaml.safe_load(workflow.read_text()))
    for words in ("predella check", "predella build", ".predella/cache", "-r requirements.txt"):
        assert words in steps
    assert (tmp_path / "requirements.txt").read_text() == f"predella @ {source}\n"
    assert main(["check", str(tmp_path), "--strict"]) == 0
    assert main(["init", str(tmp_path), "--host", host, "--source", "predella"]) == 2


def test_every_blank_record_builds(project):
    site = project()
    for kind in (
        "object",
        "person",
        "group",
        "place",
        "concept",
        "collection",
        "provenance",
        "enrichment",
    ):
        assert main(["new", kind, "A: 1", str(site.root)]) == 0
    assert main(["new", "object", "A: 1", str(site.root)]) == 2
    assert list(site.build().records("place")) == ["a-1"]


@pytest.mark.parametrize(
    "root",
    [REPOSITORY, REPOSITORY / "tests/sample", *sorted(REPOSITORY.glob("examples/*/"))],
    ids=lambda p: p.name,
)
def test_the_editors_schemas_accept_sound_files_and_refuse_a_slip(root):
    for name, pattern, schema in schemas():
        validator = Draft7Validator(schema)
        assert not validator.is_valid({"titel": "A"})
        for file in root.glob(pattern):
            if file.name.endswith(".map.yaml") == (name == "mapping"):
                text = re.sub(
                    r"(?m)^(\s*)on:", r'\1"on":', file.read_text()
                )  # YAML 1.1 has it as a flag
                validator.validate(json.loads(json.dumps(yaml.safe_load(text), default=str)))


def test_check_speaks_json_and_github(project, capsys):
    root = str(project({"objects/a.yaml": "id: a\ndate: 1800/1700"}).root)
    assert main(["check", root, "--format", "json"]) == 1
    [problem] = json.loads(capsys.readouterr().out)["problems"]
    assert list(problem.values())[:6] == [
        "error",
        "date-reversed",
        "content/objects/a.yaml",
        2,
        "a",
        "date",
    ]
    assert list(problem) == [
        "severity",
        "code",
        "file",
        "line",
        "record",
        "field",
        "message",
        "hint",
    ]
    assert main(["check", root, "--format", "github"]) == 1
    assert capsys.readouterr().out.startswith("::error file=content/objects/a.yaml,line=2,")


@posix_only
def test_serve_reloads_shows_problems_and_keeps_the_last_good_site(project, page):
    site = project({"objects/a.yaml": "title: First"})
    command = [sys.executable, "-m", "predella", "serve", site.root, "--port=0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            url = next(line for line in server.stderr if line.startswith("Serving")).split()[2]
            page.goto(url + "object/a")
            site.write({"objects/a.yaml": "title: Second"})
            page.wait_for_selector("h1:text('Second')")
            site.write({"objects/a.yaml": "title: Third\ndate: 1800/1700"})
            page.wait_for_selector("predella-problems pre:has-text('a.yaml:2')")
            page.reload()
            assert page.text_content("h1") == "Second"
            # No build succeeds while that error stands, so this page can only be an early one.
            site.write({"objects/b.yaml": "title: Early"})
            page.goto(url + "object/b")
            page.wait_for_selector("h1:text('Early')")
        finally:
            server.send_signal(signal.SIGINT)
    assert not site.site.exists()
