"""What a registrar is told, and in which order."""

import json
import re
import subprocess
import sys

import pytest

from predella.cli import main
from predella.commands import table_readings
from predella.problems import reporting, warning
from predella.problems.importance import Importance, importance_of
from predella.read.linked_art.source_nodes import repaired
from predella.read.tables.summary import ColumnSummary, TableSummary

OLD_JSON = {"id": "old", "type": "HumanMadeObject", "_label": "Old", "current_keeper": "Us"}
TABLE = TableSummary(
    "content/objects/t.csv",
    1200,
    (
        ColumnSummary("Title", "Water jar", "published", ("title",)),
        ColumnSummary("Insured value", "900", "private"),
        ColumnSummary("Spare", "", "empty"),
        ColumnSummary("Spare 2", "", "empty"),
    ),
)


@pytest.fixture
def run(capsys):
    def run(*arguments, status=0):
        capsys.readouterr()
        assert main([*map(str, arguments)]) == status
        return capsys.readouterr()

    return run


def test_privacy_and_meaning_lead_and_errors_come_last(project, tmp_path):
    codes = ["old-key", "dimensions-unread", "never-heard-of", "private-column"]
    problems = [warning(code, f"<{code}>", "hint").at("a.csv") for code in codes]
    problems.insert(0, problems[0]._replace(severity="error", message="<error>"))
    found = re.findall("<(.*)>", reporting.as_text(problems, tmp_path))
    assert found == ["private-column", "never-heard-of", "dimensions-unread", "error"]
    assert reporting.tally(problems) == "1 error, 3 warnings and 1 harmless repair"


def test_a_code_that_serves_a_repair_and_a_loss_is_harmless_only_for_the_repair():
    assert importance_of(repaired("scalar-type", "read").at("a")) is Importance.REPAIR
    lost = warning("scalar-type", "left out", "correct it")
    assert importance_of(lost.at("a")) is Importance.OMISSION


def test_one_columns_many_messages_do_not_hide_another_columns(tmp_path):
    problems = [warning("left-out", f"no. {n}", "h").at("a.csv", n, "Role") for n in range(50)]
    problems.append(warning("left-out", "Follower of", "h").at("a.csv", 60, "Prefix"))
    text = reporting.as_text(problems, tmp_path)
    assert "Prefix: Follower of" in text
    assert len(text.splitlines()) < 20


@pytest.mark.parametrize("command", ["check", "build"])
def test_repairs_are_one_line_unless_asked_for(project, run, command):
    root = project({"objects/old.json": OLD_JSON}).root
    told = run(command, root).err
    assert "current_custodian" not in told
    assert re.search(r"\d harmless repairs? \(.*\): --verbose lists them", told)
    assert "this key is now current_custodian" in run(command, root, "--verbose").err


def test_repairs_are_still_problems_to_programs_and_to_strict(project, run):
    root = project({"objects/old.json": OLD_JSON}).root
    assert "old-key" in run("check", root, "--format", "github").out
    found = json.loads(run("check", root, "--format", "json", "--strict", status=1).out)
    assert "old-key" in [problem["code"] for problem in found["problems"]]


def test_a_message_does_not_echo_the_other_cells_of_a_row(project, run):
    files = {
        "objects/t.csv": "id,donor,date\n1,Mrs Quill,1800/1700\n",
        "objects/t.map.yaml": "columns: {donor: ignore, date: date}",
    }
    told = run("check", project(files).root, status=1).err
    message = told[told.index("error: ") :]
    assert "t.csv:2: date:" in message
    assert "Quill" not in message


def test_github_is_sent_no_control_character():
    line = reporting.as_github([warning("x", "a\x1b[2Jb\nc", "h").at("a.csv")])
    assert line.endswith("::a [2Jb%0Ac%0Ah\n")


def test_a_reading_is_an_aligned_table():
    assert table_readings.as_text([TABLE]).splitlines() == [
        "How content/objects/t.csv was read: 1,200 rows, 1 of 4 columns published",
        "  Column         Sample     Read as",
        "+ Title          Water jar  title",
        "- Insured value  900        withheld: looks private",
        "- 2 empty columns: Spare, Spare 2",
        "",
    ]


def test_a_reading_fits_100_columns_whatever_the_cells_hold():
    columns = (
        ColumnSummary("Long " * 99, "a\x1b[2J\nb " * 999, "published", ("title",), "why " * 40),
        ColumnSummary("名称" * 40, "青花瓷" * 40, "not-understood"),
        *(ColumnSummary(f"Spare {n}", "", "empty") for n in range(99)),
    )
    lines = table_readings.as_text([TABLE._replace(columns=columns)]).splitlines()
    assert all(line.isprintable() for line in lines)
    assert max(len(line) + len(re.findall("[名称青花瓷]", line)) for line in lines) <= 100
    assert "".join(lines).count("why") == 40


def test_a_reading_is_shown_again_only_when_it_changes(tmp_path):
    def shown(table):
        return bool(table_readings.not_yet_shown([table], tmp_path))

    title, *rest = TABLE.columns
    assert shown(TABLE)
    assert not shown(TABLE._replace(rows=5, columns=(title._replace(sample="Cup"), *rest)))
    assert shown(TABLE._replace(columns=(title._replace(fields=("notes",)), *rest)))
    (tmp_path / ".predella/cache/tables-shown.json").write_text("[broken")
    assert shown(TABLE)


def test_the_commands_show_how_a_table_was_read(project, run):
    root = project({"objects/t.csv": "id,title\n1,Jar\n"}, "format: 2").root
    row = re.compile(r"\+ title +Jar +title")
    [table] = json.loads(run("check", root, "--format", "json").out)["tables"]
    assert (table["file"], table["rows"]) == ("content/objects/t.csv", 1)
    assert list(table["columns"][1]) == [
        "header",
        "sample",
        "status",
        "fields",
        "reason",
        "outcome",
    ]
    assert row.search(run("build", root).err)
    assert not row.search(run("build", root).err)
    assert not row.search(run("check", root).err)
    assert row.search(run("check", root, "--no-cache").err)
    assert row.search(run("report", root).out)
    assert json.loads(run("report", root, "--format", "json").out)["tables"] == [table]


@pytest.mark.parametrize("ci", ["", "true"])
@pytest.mark.parametrize(
    "command",
    [["build"], ["check"], ["check", "--format=json"], ["report"], ["report", "--format=json"]],
)
def test_a_log_has_no_sample_of_a_withheld_column(project, run, monkeypatch, command, ci):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr("predella.read.entries.sources_in", lambda *_: ([], [TABLE], []))
    told = "".join(run(*command, project({}, "format: 2").root))
    assert "Water jar" in told
    assert bool(re.search(r"[ \"]900\b", told)) == (not ci and command != ["build"])


def test_no_sample_comes_from_a_row_that_is_not_public(project, run):
    root = project({"objects/t.csv": "id,title,Public\n1,Loan,no\n2,Jar,yes\n"}, "format: 2").root
    told = run("build", root).err
    assert re.search(r"\+ title +Jar", told)
    assert "Loan" not in told


def test_serve_shows_readings_and_follows_a_mass_removal(project):
    rows = "".join(f"o{n},Jar\n" for n in range(30))
    site = project({"objects/t.csv": "id,title\n" + rows}, "format: 2")
    command = [sys.executable, "-m", "predella", "serve", site.root, "--port=0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            first = next(server.stderr)
            next(line for line in server.stderr if line.startswith("Serving"))
            site.write({"objects/t.csv": "id,title\no1,Jar\n"})
            summary = next(line for line in server.stderr if "the site" in line.lower())
        finally:
            server.terminate()
    assert summary.startswith("Built the site")
    assert first.startswith("How content/objects/t.csv was read")


def test_the_report_fits_a_screen_and_names_europeana_only_when_asked(project, run):
    records = "".join(f"- {{id: o{n}, title: Jar, dimensions: big {n}}}\n" for n in range(200))
    root = project({"objects/t.yaml": records + "- {id: x, date: 1800/1700}"}).root
    plain = run("report", root).out
    assert "Completeness of 200 objects" in plain
    assert "1  error: date: the end (1700)" in plain
    assert "uropeana" not in plain
    asked = run("report", root, "--europeana").out
    assert "Europeana tiers" in asked
    assert len(asked.splitlines()) <= 40
    assert max(map(len, asked.splitlines())) <= 100
    assert re.search(r"o199 +refused", run("report", root, "--objects").out)
    keys = json.loads(run("report", root, "--format", "json").out).keys()
    assert keys >= {"total", "fields", "objects", "changes"}


def test_the_europeana_profile_asks_for_its_tiers(project, run):
    root = project({"objects/a.yaml": "title: Jar"}, "profiles: [europeana]").root
    assert "Europeana tiers" in run("report", root).out


def test_the_starter_is_warned_of_only_beside_real_records(tmp_path, run):
    def codes():
        found = json.loads(run("check", tmp_path, "--format", "json").out)["problems"]
        return {problem["code"] for problem in found}

    run("init", tmp_path)
    assert codes() == set()
    (tmp_path / "content/objects/ours.yaml").write_text("title: Cup")
    assert codes() == {"starter-example", "starter-address"}
    assert "placeholder" in run("build", tmp_path).err
    assert "placeholder" not in run("build", tmp_path, "--base-url", "https://ours.example/").err
    (tmp_path / "content/objects/example-1.yaml").unlink()
    settings = tmp_path / "content/site.yaml"
    settings.write_text(settings.read_text().replace("Our ", "The "))
    assert codes() == {"starter-address"}
    settings.write_text(settings.read_text().replace("collection.example.org", "ours.example"))
    assert codes() == set()


def test_the_starters_address_alone_is_no_leftover(project):
    site = project({"objects/a.yaml": "title: Cup"}, base_url="https://collection.example.org/")
    assert site.check() == []


@pytest.mark.parametrize("command", [["check", "--strict"], ["build"]])
@pytest.mark.parametrize(("settings", "count"), [("", 1), ("format: 2", 0)])
def test_an_older_format_gets_one_note(project, run, command, settings, count):
    told = run(*command, project({"objects/a.yaml": "title: Cup"}, settings).root).err
    assert len(re.findall(r"(?m)^note: .*predella upgrade", told)) == count
