"""A bad input never empties a site."""

import shutil

import pytest
from support.git import commit, git

from predella.cli import main

both_formats = pytest.mark.parametrize("settings", ["", "format: 2"], ids=["format1", "format2"])
JAR = '{"id": "%s", "type": "HumanMadeObject", "_label": "Jar"}'


def table(count, start=0):
    return "id,title\n" + "".join(f"o{n},Jar {n}\n" for n in range(start, count))


def build(site, *flags):
    return main(["build", str(site.root), "--jobs", "1", *flags])


def errors(outcome):
    return [problem for problem in outcome.problems if problem.severity == "error"]


def rename(site, old, new):
    (site.root / "content" / old).rename(site.root / "content" / new)


@both_formats
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("objects/t.map.yaml", "columns:\n  title: titel\n"),
        ("objects/t.map.yaml", "columns: [\n"),
        ("objects/t.csv", "colour,shape\nred,round\nred,round\n"),
        ("objects/t.csv", b"PK\x03\x04 half a workbook"),
        ("objects/many.yaml", "# Ours\n- id: a\n  title: [\n- id: b\n"),
        ("objects/many.yaml", "id: a\ntitle: [\n---\nid: b\n"),
        ("objects/many.json", f"[{JAR % 'a'}, {JAR % 'b'}"),
        ("objects/many.json", '{"total": 2, "data": [' + JAR % "a"),
        ("objects/many.jsonl", f"{JAR % 'a'}\n{{oops\n"),
        ("people/many.ttl", "<a> <b"),
    ],
)
def test_an_unreadable_file_stops_even_a_build_that_skips(project, capsys, settings, name, content):
    site = project({"objects/t.csv": table(3), "objects/z.yaml": "title: Z"}, settings).build()
    before = site.files()
    site.write({name: content})
    assert build(site, "--skip-invalid", "--allow-removals") == 1
    assert f"Mend or remove content/{name}: --skip-invalid leaves" in capsys.readouterr().err
    assert site.files() == before


@both_formats
@pytest.mark.parametrize(
    "files",
    [
        {"objects/one.yaml": "# Ours\ntitle: [\ntypes:\n- jar\n- lid\n"},
        {"objects/one.json": '{"id": "one", "type": "HumanMadeObject",'},
        {"objects/u.csv": "id,title\nu1,Cup\nu2,Cup,with,more\nu3,Cup\nu4,Cup\n"},
        {"objects/u.csv": "id,title\nu1,Cup\n,Cup\n"},
        {"objects/u.yaml": "- {id: u1, date: 1800/1700}\n- {title: No id}\n- {id: u2}\n"},
        {
            "objects/t.map.yaml": "columns: {title: title}\n"
            "joins: [{table: side.csv, key: id, columns: {description: description}}]",
            "objects/side.csv": "id,description\no0,Old\no1,Old,and,ragged\no2,New\no2,Blue\n",
        },
    ],
)
def test_a_broken_record_or_row_is_still_skipped(project, settings, files):
    site = project({"objects/t.csv": table(3), **files}, settings)
    assert not site.attempt().published
    assert {"o0", "o1", "o2"} <= site.build(skip_invalid=True).records("object").keys()


@both_formats
@pytest.mark.parametrize("name", ["t.csv.bak", "t.numbers", "t"])
@pytest.mark.parametrize("others", [{}, {"objects/z.yaml": "title: Z"}])
def test_a_renamed_table_does_not_replace_the_site(project, settings, name, others):
    site = project({"objects/t.csv": table(3), **others}, settings).build()
    before = site.files()
    rename(site, "objects/t.csv", f"objects/{name}")
    [refusal] = errors(site.attempt(skip_invalid=True))
    assert (refusal.code, refusal.file) == ("mass-removal", f"content/objects/{name}")
    assert site.files() == before
    assert len(site.build(allow_removals=True).records("object")) == len(others)


@both_formats
@pytest.mark.parametrize("content", ["", "id,title\n", "id,date\no0,1800/1700\n"])
def test_an_export_that_gives_nothing_does_not_replace_the_site(project, settings, content):
    site = project({"objects/t.csv": table(1)}, settings).build()
    site.write({"objects/t.csv": content})
    assert build(site, "--skip-invalid") == 1
    assert list(site.records("object")) == ["o0"]


def test_a_first_build_is_refused_if_its_only_table_is_not_read(project):
    site = project({"objects/t.numbers": "?"}, "format: 2")
    assert [problem.code for problem in errors(site.attempt())] == ["no-objects"]


def test_format_1_may_withdraw_all_and_keep_originals_and_notes_beside_its_tables(project):
    files = {"objects/t.csv": table(30), "objects/t.numbers": "?", "objects/notes.docx": "?"}
    site = project(files).build().write({"objects/t.csv": table(2)}).build()
    assert len(site.records("object")) == 2
    shutil.rmtree(site.root / "content/objects")
    assert site.build().records("object") == {}


@pytest.mark.parametrize(
    ("before", "after", "status"), [(20, 10, 0), (20, 9, 1), (60, 48, 0), (60, 47, 1)]
)
def test_over_a_fifth_and_more_than_ten_need_the_flag(project, before, after, status):
    site = project({"objects/t.csv": table(before)}, "format: 2").build()
    site.write({"objects/t.csv": table(after)})
    assert build(site) == status
    assert len(site.records("object")) == (before if status else after)
    assert build(site, "--allow-removals") == 0
    assert build(site) == 0


def test_drafts_skipped_records_and_deleted_rows_count_together(project):
    site = project({"objects/t.csv": table(20)}, "format: 2").build()
    rows = [f"o{n},,true" for n in range(4)] + [f"o{n},1800/1700," for n in range(4, 8)]
    rows += [f"o{n},," for n in range(11, 20)]
    site.write({"objects/t.csv": "id,date,draft\n" + "\n".join(rows)})
    refusal = errors(site.attempt(skip_invalid=True))[-1]
    assert "11 of the 20 published objects: object/o0, object/o1," in refusal.message
    for words in ("4 would become drafts", "4 would be skipped", "3 cannot be", "--allow-removals"):
        assert words in refusal.hint


def test_new_ids_count_as_removals_unless_the_old_ones_redirect(project):
    site = project({"objects/t.csv": table(12)}, "format: 2").build()
    site.write({"objects/t.csv": table(24, 12)})
    assert not site.attempt().published
    site.write({"objects/t.csv": "id,former_ids\n" + "".join(f"n{n},o{n}\n" for n in range(12))})
    assert "n0" in site.build().records("object")


def test_check_warns_of_what_a_build_would_refuse(project):
    site = project({"objects/t.csv": table(20)}, "format: 2").build()
    site.write({"objects/t.csv": table(2)})
    assert [(p.severity, p.code) for p in site.check()] == [("warning", "mass-removal")]


FROM_GIT = "format: 2\nhistory: git"


@pytest.fixture
def committed(project):
    """A project whose newest commit withdraws most of its objects, with no site built."""
    site = project({"objects/t.csv": table(20)}, FROM_GIT)
    commit(site.root)
    site.write({"objects/t.csv": table(2)})
    commit(site.root)
    return site


def test_without_a_site_the_newest_commit_is_compared_with_the_one_before(committed):
    [refusal] = errors(committed.attempt())
    assert "18 of the 20" in refusal.message
    assert "commit's message" in refusal.hint


def test_a_commits_message_can_allow_its_removals(committed):
    git(committed.root, "commit", "--amend", "-m", "Deaccession the jars --allow-removals")
    assert len(committed.build().records("object")) == 2


def test_an_old_withdrawal_stops_no_later_build(committed):
    commit(committed.write({"objects/t.csv": table(3)}).root)
    assert len(committed.build().records("object")) == 3


def test_a_branch_is_compared_with_the_published_one(project):
    site = project({"objects/t.csv": table(20)}, FROM_GIT)
    commit(site.root)
    git(site.root, "switch", "-c", "tidy")
    for count in (14, 8):
        commit(site.write({"objects/t.csv": table(count)}).root)
    assert "12 of the 20" in errors(site.attempt())[0].message


def test_records_that_were_always_skipped_stop_no_build_without_a_site(project):
    rows = "".join(f"- {{id: o{n}, part_of: {{ref: none}}}}\n" for n in range(12))
    site = project({"objects/t.yaml": rows, "objects/z.yaml": "title: Z"}, FROM_GIT)
    commit(site.root)
    commit(site.write({"objects/z.yaml": "title: Y"}).root)
    assert list(site.build(skip_invalid=True).records("object")) == ["z"]


@both_formats
@pytest.mark.parametrize("name", ["t (1).csv", "t copy.csv", "t_old.csv"])
def test_a_copied_table_is_one_error_at_the_copy(project, settings, name):
    site = project({"objects/t.csv": table(30), f"objects/{name}": table(30)}, settings)
    [problem] = site.check()
    assert (problem.code, problem.file) == ("repeated-id", f"content/objects/{name}")
    assert f"{name} is a copy of content/objects/t.csv: 30 ids" in problem.message
    outcome = site.attempt(skip_invalid=True)  # it makes no difference which is published
    assert (outcome.published, outcome.counts["object"], outcome.skipped) == (True, 30, [])


@pytest.mark.parametrize(
    "other",
    [
        {"objects/last-year.csv": table(25).replace("Jar", "Pot")},
        {"objects/t (1).csv": table(30), "objects/t.map.yaml": "columns: {title: ignore}"},
    ],
)
def test_skipping_does_not_choose_between_two_exports_that_differ(project, other):
    outcome = project({"objects/t.csv": table(30), **other}).attempt(skip_invalid=True)
    assert not outcome.published
    [problem] = errors(outcome)
    assert "content/objects/t.csv" in problem.message
    assert next(iter(other)) in problem.message


def test_a_few_ids_in_two_tables_keep_their_own_errors(project):
    site = project({"objects/a.csv": table(10), "objects/b.csv": table(20, 8)})
    assert [(p.code, p.line) for p in site.check()] == [("repeated-id", 2), ("repeated-id", 3)]
    assert len(site.build(skip_invalid=True).records("object")) == 20
