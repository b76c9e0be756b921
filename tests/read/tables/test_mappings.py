"""Mappings of format 2: what they withhold, their patterns, and `predella map`."""

import pytest
import yaml
from support.projects import Project
from support.shared import SHARED, shared

from predella import cli
from predella.editing.splicing import with_entries, with_key

NEW = "format: 2"
TABLE = "id,Title,Keywords,Trade\n1,Adze,iron,coopering\n"


def mapped(project, table, mapping):
    return project({"objects/t.csv": table, "objects/t.map.yaml": mapping}, NEW)


def run_map(made, *flags, name="t.csv"):
    return cli.main(["map", str(made.root / "content/objects" / name), *flags])


def test_a_column_that_a_mapping_does_not_list_stays_private(project):
    made = mapped(project, TABLE, "columns: {Title: title, Trade: subjects}").build()
    assert list(made.records("concept")) == ["coopering"]
    assert [(p.code, '"Keywords"' in p.message) for p in made.problems] == [
        ("unlisted-columns", True)
    ]


def test_mapping_one_column_does_not_unpublish_its_neighbours(project):
    made = mapped(project, TABLE, "unlisted_columns: guess\ncolumns: {Trade: subjects}").build()
    assert list(made.records("concept")) == ["coopering", "iron"]


def test_a_mapping_without_columns_leaves_them_to_be_guessed(project):
    assert "Adze" in mapped(project, TABLE, "id: id").build().text("object/1")


def test_a_mapping_can_publish_what_looks_private(project):
    table = "id,Condition,Find spot\n1,Chipped,Mill field\n"
    made = mapped(project, table, "columns: {Condition: condition, Find spot: find_spot}").build()
    assert all(words in made.text("object/1") for words in ("Chipped", "Mill field"))
    assert made.problems == []


def test_patterns_cut_one_cell_into_several_fields(project):
    mapping = r"""
        columns:
          Imprint:
            - {field: made_in, pattern: '^([\w\s]+),'}
            - {field: date, pattern: '(,) (\d{4})$', group: 2}
    """
    made = mapped(project, 'id,Imprint\n1,"Köln am Rhein, 1756"\n2,s.l.\n', mapping).build()
    production = made.record("object/1")["produced_by"]
    assert production["took_place_at"][0]["_label"] == "Köln am Rhein"
    assert production["timespan"]["begin_of_the_begin"].startswith("1756")
    assert [(p.code, p.line, p.field) for p in made.problems] == [
        ("pattern-unmatched", 3, "Imprint")
    ]


def test_a_pattern_cannot_run_away(project):
    """A matcher that backtracks would not finish this cell in a lifetime."""
    mapping = "columns: {T: {field: title, pattern: '^(a+)+$'}}"
    problems = mapped(project, "id,T\n1," + "a" * 5000 + "b\n", mapping).check()
    assert [problem.code for problem in problems] == ["pattern-unmatched"]


@pytest.mark.parametrize("keys", ["pattern: '('", "pattern: '(?=a)'", "pattern: a, group: 1"])
def test_a_bad_pattern_is_an_error_at_its_line(project, keys):
    problems = mapped(project, TABLE, f"columns:\n  Title: {{field: title, {keys}}}").check()
    errors = [(p.code, p.file, p.line) for p in problems if p.severity == "error"]
    assert errors == [("bad-pattern", "content/objects/t.map.yaml", 2)]


def test_a_mapping_names_the_values_that_publish_a_row(project):
    table = "id,Stage\n1,Checked\n2,New\n3,\n"
    made = mapped(project, table, "columns: {Stage: {publish_if: [checked, blank]}}")
    assert list(made.build().records("object")) == ["1", "3"]
    made = mapped(project, table, "columns: {Stage: {draft_if: checked}}")
    assert list(made.build().records("object")) == ["2", "3"]


def test_map_pins_the_guesses_and_keeps_private_values_out(project):
    table = (
        "Object No,Artist,BeginDate,EndDate,Date,Tags,Price,Public\n"
        'A1,Hedda Voss,1871,1944,27/02/1911,"iron, oak",750,yes\n'
    )
    made = project({"objects/t.csv": table}, NEW)
    before = made.build().records("object")
    assert "unpinned-guess" in {problem.code for problem in made.problems}
    assert run_map(made) == 0
    assert made.build().records("object") == before
    assert made.problems == []
    mapping = (made.root / "content/objects/t.map.yaml").read_text()
    assert "date_order: day-first" in mapping
    assert "Price: ignore  # looks private" in mapping
    assert "750" not in mapping


def test_map_update_adds_a_new_column_without_publishing_it(project):
    made = mapped(project, TABLE, "# Ours.\ncolumns:\n    Title: title  # keep\nempty: [x]\n")
    assert run_map(made) == 2
    assert run_map(made, "--update") == 0
    mapping = (made.root / "content/objects/t.map.yaml").read_text()
    assert "# Ours.\ncolumns:\n    Title: title  # keep\n" in mapping
    assert "    Keywords: ignore  # perhaps subjects\n" in mapping
    assert made.build().problems == []
    assert made.records("concept") == {}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# nothing yet\n",
        "columns:\n",
        "columns: {}",
        "columns: {A: title}\nid: A\n",
        "columns: {A: title,}",
        "{columns: {A: title}}",
        "{id: A}",
        "  columns:\n    A: title",
        "columns:\r\n  A:\r\n    - title\r\n    - field: date\r\nid: A\r\n",
        "columns:\n  A:\n    note: |\n      Two\n      lines\nid: A\n",
    ],
)
def test_an_entry_is_added_to_any_layout_of_yaml(text):
    before = yaml.safe_load(text) or {}
    changed = with_key(with_entries(text, "columns", ["  # x", "  B: date  # y"]), "format", "2")
    columns = (before.get("columns") or {}) | {"B": "date"}
    assert yaml.safe_load(changed) == before | {"columns": columns, "format": 2}


REAL = sorted(f.name for f in (SHARED / "data/assorted").glob("*") if f.suffix != ".tsv")


@pytest.mark.parametrize("name", REAL or ["any"])
def test_the_drafted_mapping_of_a_real_table_changes_no_record(tmp_path, name):
    table = shared(f"data/assorted/{name}").read_bytes()
    made = Project(tmp_path, {f"objects/{name}": table}, NEW).build(skip_invalid=True)
    before = made.files()["downloads/records.jsonl.gz"]
    assert made.records("object")
    assert run_map(made, name=name) == 0
    assert made.build(skip_invalid=True).files()["downloads/records.jsonl.gz"] == before
    assert not {p.code for p in made.problems} & {"unpinned-guess", "unlisted-columns", "id-column"}
