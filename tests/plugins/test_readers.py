"""A plugin's reader is used wherever a built-in one is."""

import pytest
from support.git import commit

from predella.cli import main
from predella.pipeline.preview import IncrementalPreview
from predella.read.settings import read_project

ON = "plugins: [own]\n"
# One record a line, as JSON. It claims a `.json` file only if its first key is "own".
READER = """
import json

class Lines(Reader):
    suffixes = (".lines", ".json")
    gives = {gives!r}

    def claims(self, file):
        return file.name.endswith(".lines") or file.data.startswith(b'{{"own"')

    def read(self, file):
        for line, text in enumerate(file.text().splitlines(), file.first_line):
            if text == "broken":
                raise Unreadable("lines-syntax", "this line is broken", "mend it", line)
            record = json.loads(text)
            record.pop("own", None)
            yield line, record

    def split(self, file):
        lines = file.data.splitlines(keepends=True)
        for start in range(0, len(lines), 2):
            yield start + 1, b"".join(lines[start : start + 2])

plugin = Plugin(readers=[Lines()])
"""
THREE = '{"id": 1, "title": "Jar"}\n{"id": 2, "title": "Cup"}\n{"id": 3, "title": "Mug"}\n'
LINKED = {"id": "vase", "type": "HumanMadeObject", "_label": "Vase"}


@pytest.fixture
def reading(project, installed):
    def make(gives, files, settings=""):
        installed("own", READER.format(gives=gives))
        return project(files, ON + settings)

    return make


def labels(site):
    return {slug: record["_label"] for slug, record in site.records("object").items()}


def test_plain_values_give_the_same_record_as_yaml(reading):
    plain = '{"title": {"en": "Jar"}, "date": 1700, "draft": false, "subjects": ["a", null, "b"]}'
    yaml = "title: {en: Jar}\ndate: 1700\nsubjects: [a, b]"
    site = reading("keys", {"objects/jar.lines": plain}).build()
    assert site.problems == []
    record = site.record("object/jar")
    (site.root / "content/objects/jar.lines").unlink()
    assert site.write({"objects/jar.yaml": yaml}).build().record("object/jar") == record


def test_a_problem_has_its_line_in_the_whole_file(reading):
    text = THREE + '{"id": 4, "titel": "A"}\n{"title": "Alone in its piece"}'
    problems = reading("keys", {"objects/all.lines": text}).check()
    assert [(p.code, p.line) for p in problems] == [("unknown-key", 4), ("missing-id", 5)]


def test_a_reader_may_give_linked_art(reading):
    text = "".join(
        f'{{"id": "o{n}", "type": "HumanMadeObject", "_label": "Jar {n}"}}\n' for n in range(3)
    )
    site = reading("linked-art", {"objects/all.lines": text}).build()
    assert labels(site) == {"o0": "Jar 0", "o1": "Jar 1", "o2": "Jar 2"}


def test_rows_are_a_table_with_its_privacy_rules_and_its_mapping(reading):
    text = '{"id": 1, "Title": "Jar", "Insured value": "9999"}\n{"id": 2, "Zed": "Cup"}'
    site = reading("rows", {"objects/all.lines": text}, "format: 2").build()
    assert labels(site)["1"] == "Jar"
    assert not any(b"9999" in data for name, data in site.files().items() if "object/" in name)
    assert main(["map", str(site.root / "content/objects/all.lines")]) == 0
    assert "Insured value" in (site.root / "content/objects/all.map.yaml").read_text()
    site.write({"objects/all.map.yaml": "id: id\ncolumns: {Zed: title}"})
    assert labels(site.build())["2"] == "Cup"


@pytest.mark.parametrize("gives", ["keys", "rows"])
def test_the_content_decides_between_readers_of_one_suffix(reading, gives):
    files = {"objects/a.json": '{"own": 1, "id": "jar", "title": "Jar"}', "objects/b.json": LINKED}
    assert labels(reading(gives, files).build()) == {"jar": "Jar", "vase": "Vase"}


def test_without_the_plugin_its_files_are_reported_as_unread(reading, project):
    site = reading("keys", {"objects/all.lines": THREE})
    assert site.check() == []
    assert [problem.code for problem in project().check()] == ["unread-file"]


@pytest.mark.parametrize("gives", ["keys", "rows"])
def test_a_broken_piece_cannot_be_skipped(reading, gives):
    outcome = reading(gives, {"objects/all.lines": THREE + "broken"}).attempt(skip_invalid=True)
    assert [(p.code, p.line) for p in outcome.errors] == [("lines-syntax", 4)]
    assert outcome.unusable_files == ["content/objects/all.lines"]
    assert not outcome.published


def test_a_bad_record_in_a_piece_can_be_skipped(reading):
    site = reading("keys", {"objects/all.lines": THREE + '{"id": 4, "titel": "A"}'})
    assert list(labels(site.build(skip_invalid=True))) == ["1", "2", "3"]


@pytest.mark.parametrize("gives", ["keys", "rows"])
@pytest.mark.parametrize("name", ["objects/all.lines", "objects/all.json"])
def test_the_git_replay_sees_a_deletion_and_outlives_a_commit_that_crashes(reading, gives, name):
    text = THREE.replace("{", '{"own": 1, ')
    site = reading(gives, {name: text})
    commit(site.root)
    commit(site.write({name: text + "not JSON"}).root)
    commit(site.write({name: "".join(text.splitlines(True)[:2])}).root)
    assert list(labels(site.build())) == ["1", "2"]
    assert list(site.attempt().plan.history.gone) == ["object/3"]


@pytest.mark.parametrize("gives", ["keys", "rows"])
def test_the_preview_shows_an_edit(reading, gives):
    site = reading(gives, {"objects/all.lines": THREE})
    last = site.attempt()
    preview = IncrementalPreview(last.project)
    site.write({"objects/all.lines": THREE.replace("Mug", "Dish")})
    page = preview.files({"content/objects/all.lines"}, last)["object/3.html"]
    assert b"Dish" in page
    assert page == site.build().files()["object/3.html"]


def test_a_failure_outside_a_build_is_a_message_too(reading, capsys):
    site = reading("rows", {"objects/all.lines": "not JSON"})
    assert main(["map", str(site.root / "content/objects/all.lines")]) == 1
    assert "the plugin own 1.0 failed: JSONDecodeError" in capsys.readouterr().err
    assert IncrementalPreview(read_project(site.root)[0])  # so that `serve` starts, and reports it
