"""`predella.build`, `check` and `records`, as a script or a notebook uses them."""

import pickle
import re

import pytest
from support.plugins import install, python
from support.projects import sample
from support.shared import REPOSITORY

import predella

FILES = {
    "objects/jar.yaml": "title: Jar\nmakers: Anna de Wit",
    "objects/secret.yaml": "title: Secret\ndraft: true",
}
BAD = {"objects/bad.csv": "id,date\ncup,1700\n", "objects/bad.yaml": "id: bad\ndate: 1800/1700"}


def test_build_takes_text_for_paths_and_prints_nothing(project, tmp_path, capfd):
    site = project(FILES)
    outcome = predella.build(
        str(site.root), out=str(tmp_path / "out"), base_url="https://a.example"
    )
    assert (outcome.published, outcome.site) == (True, tmp_path / "out")
    assert b'"https://a.example/object/jar"' in (outcome.site / "object/jar.jsonld").read_bytes()
    assert f"published to {outcome.site}" in repr(outcome)
    assert "'object': 1" in repr(outcome)
    assert capfd.readouterr() == ("", "")


def test_check_returns_the_problems_and_writes_no_site(project):
    site = project(BAD | {"objects/notes.doc": ""})
    outcome = predella.check(site.root)
    assert [(p.file, p.line) for p in outcome.errors] == [("content/objects/bad.yaml", 2)]
    assert [p.code for p in outcome.warnings] == ["unread-file"]
    assert repr(outcome).startswith("<Outcome: 1 error and 1 warning; no site written")
    assert not site.site.exists()


def test_records_are_what_a_build_publishes(tmp_path):
    site = sample(tmp_path)
    records = predella.records(site.root)
    assert not site.site.exists()
    site.build()
    paths = [record["id"].removeprefix(site.base).removesuffix(".jsonld") for record in records]
    assert records == [site.record(path) for path in paths]
    counts = predella.check(site.root).counts
    assert len(records) == sum(counts.values()) + 1  # the set of all objects is not counted
    for kind in ("object", "person", "annotation"):
        assert len(predella.records(site.root, kind)) == counts[kind]


def test_records_leave_drafts_out(project):
    assert [record["_label"] for record in predella.records(project(FILES).root, "object")] == [
        "Jar"
    ]


def test_records_raise_where_the_content_has_errors(project, tmp_path):
    site = project(BAD)
    with pytest.raises(
        predella.ContentError, match=r"1 error\n.*bad.yaml:2: date: the end"
    ) as info:
        predella.records(site.root)
    assert pickle.loads(pickle.dumps(info.value)).problems == predella.check(site.root).errors
    assert len(predella.records(site.root, "object", skip_invalid=True)) == 1
    with pytest.raises(predella.ContentError, match=r"site\.yaml"):
        predella.records(tmp_path / "nowhere")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"output": "x"}, "the options are out, base_url"),
        ({"base_url": "museum"}, "web address"),
        ({"jobs": 0}, "1 or more"),
        ({"engine": "x"}, "pyshacl"),
        ({"kind": "people"}, "the kinds are"),
    ],
)
def test_a_wrong_argument_is_explained(project, options, words):
    with pytest.raises((TypeError, ValueError), match=words):
        predella.records(project().root, **options)


# A second thread, which a notebook always has, makes the workers new processes.
SCRIPT = """
import os, sys, threading
import predella

print("started")
threading.Thread(target=threading.Event().wait, daemon=True).start()
outcome = predella.check(jobs=2)
print(outcome.counts["object"], {problem.message for problem in outcome.problems})
print(sys.modules["__main__"].outcome is outcome, "PYTHONSAFEPATH" in os.environ)
"""
WHERE = """
import multiprocessing
def where(record):
    yield warning("where", multiprocessing.current_process().name.partition("-")[0], "")
plugin = Plugin(checks=[where])
"""


def test_new_workers_load_plugins_but_neither_the_script_nor_the_projects_files(project, tmp_path):
    table = "id\n" + "".join(f"{n}\n" for n in range(1000))
    own = {f"../{name}.py": "raise SystemExit('ours')" for name in ("pickle", "multiprocessing")}
    site = project({"objects/t.csv": table} | own, "plugins: [own]")
    install(tmp_path / "packages", "own", WHERE)
    (tmp_path / "script.py").write_text(SCRIPT)
    done = python(tmp_path / "script.py", cwd=site.root, packages=tmp_path / "packages")
    assert (done.stdout, done.stderr) == ("started\n1000 {'_CleanProcess'}\nTrue False\n", "")


def test_names_are_imported_only_when_they_are_used():
    done = python("-c", "import sys, predella; print([m for m in sys.modules if 'predella' in m])")
    assert done.stdout == "['predella']\n"
    assert all(getattr(predella, name).__name__ == name for name in dir(predella))
    assert not hasattr(predella, "biuld")


def test_the_manuals_examples_run(project, monkeypatch, capsys):
    monkeypatch.chdir(project(FILES).root.parent)
    text = (REPOSITORY / "docs/python.md").read_text("utf-8").replace("our-collection", "project")
    exec("".join(re.findall(r"(?s)```python\n(.*?)```", text)), {})
    assert "https://museum.example/object/jar Jar\n" in capsys.readouterr().out
