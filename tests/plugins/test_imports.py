"""A bad value in an imported record costs that value, and what is left out is reported once."""

import json

import pytest

CM = {"id": "http://vocab.getty.edu/aat/300379098", "type": "MeasurementUnit", "_label": "cm"}
REVERSED = {"value": 3, "unit": CM, "lower_value_limit": 4, "upper_value_limit": 2}
ON = "plugins: [own]\n"
# One record a line. Each value's path is "field/KEY", and a key that starts with _ is left out.
READER = """
import json
from predella.read.tree import Located

class Export(Reader):
    suffixes = (".lines",)
    imports = True

    def read(self, file):
        for line, text in enumerate(file.text().splitlines(), file.first_line):
            record = {}
            for key, value in json.loads(text).items():
                if key.startswith("_"):
                    file.leave_out(key, line, private=key == "_shelf")
                else:
                    record[key] = Located(value, line, "field/" + key)
            yield line, record

    def split(self, file):
        return enumerate(file.data.splitlines(), 1)

plugin = Plugin(readers=[Export()])
"""


@pytest.fixture
def exporting(project, installed):
    installed("own", READER)

    def make(**files):
        named = {
            f"objects/{name}.lines": "\n".join(map(json.dumps, r)) for name, r in files.items()
        }
        return project(named, ON)

    return make


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("same_as", "not a URI"),
        ("date", "1800/1700"),
        ("makers", [{"role": "potter"}]),
        ("media", [{"alt": "A jar"}]),
        ("linked_art", {"dimension": [REVERSED]}),
    ],
)
def test_a_bad_value_costs_only_that_value(exporting, key, value):
    site = exporting(a=[{"id": "cup"}, {"id": "jar", "title": "Jar", key: value}]).build()
    assert site.record("object/jar")["_label"] == "Jar"
    assert "dimension" not in site.record("object/jar")
    (problem,) = [p for p in site.problems if p.code == "value-left-out"]
    assert (problem.severity, problem.line, problem.record) == ("warning", 2, "jar")
    assert problem.field.startswith(f"field/{key}")


def test_a_record_that_may_be_a_draft_is_not_published(exporting):
    problems = exporting(a=[{"id": "jar", "draft": "perhaps"}]).check()
    assert [p.code for p in problems if p.severity == "error"] == ["bad-flag"]


def test_text_is_not_markdown(exporting):
    site = exporting(a=[{"id": "jar", "description": "Marked *1* below"}]).build()
    assert "Marked *1* below" in site.text("object/jar")


def test_what_is_left_out_is_reported_once_for_a_folder(exporting):
    first = [{"id": "a", "_shelf": 1, "_x": 1}, {"id": "b", "_shelf": 2, "_y": 1}]
    problems = exporting(a=first, b=[{"id": "c", "_x": 1}]).check()
    withheld, unread = (p for p in problems if p.code.endswith("-fields"))
    assert (withheld.code, withheld.file) == ("withheld-fields", "content/objects/a.lines")
    assert withheld.message.endswith(': "_shelf"')
    assert unread.message.endswith('(in 2 files of content/objects/): "_x", "_y"')
