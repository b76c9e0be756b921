"""However it came about, the site is that of a clean build."""

import json
import os
import random
import shutil
import subprocess
import sys
import time
from collections import Counter

import pytest
from support.platforms import posix_only
from support.projects import sample

from predella.execution import blob_store, cache, runner
from predella.write.outputs import website

SHAPE = """@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:s> sh:targetNode <https://museum.example/object/n1> ;
  sh:property [ sh:path <urn:p> ; sh:minCount %d ] .
"""


def table(chance=None, size=450):
    rows = [[f"n{n}", f"Jar {n}", f"Maker {n % 7}"] for n in range(size)]
    if chance:
        rows[chance.randrange(size)][chance.randrange(3)] = "Changed"
        del rows[chance.randrange(size)]
    return "id,title,maker\n" + "".join(",".join(row) + "\n" for row in rows)


def change(site, chance, patch):
    content, word = site.root / "content", chance.choice(["Ash", "Elm", "Oak"])
    own = sorted(content.glob("*/own-*"))
    match chance.randrange(9):
        case 0:
            site.write({"objects/table.csv": table(chance)})
        case 1:
            record = f"makers: Maker 1\ntypes: {word}\ndraft: {chance.random() < 0.3}"
            site.write({f"objects/own-{chance.randrange(2)}.yaml": record})
        case 2:
            site.write({"people/own-1.yaml": f"id: Maker 1\nname: {word}"})
        case 3 if own:
            chance.choice(own).unlink()
        case 4 if own:
            (file := chance.choice(own)).rename(file.with_stem(f"own-{word}"))
        case 5:
            site.write({"../templates/parts/footer.html": f"<p>{word}</p>"})
        case 6:
            site.write({"shapes/own.ttl": SHAPE % chance.randrange(2)})
        case 7:
            site.write(
                {"site.yaml": (content / "site.yaml").read_text().replace("Test", word, 1) + "\n"}
            )
        case _:  # a new version of Predella, which writes records differently
            script = website.script_json
            patch.setattr(cache, "_program", lambda was=cache._program(): was + b"+")  # noqa: B008
            patch.setattr(website, "script_json", lambda data: script(data + b" "))


@pytest.mark.parametrize("seed", range(3))
def test_any_series_of_changes_gives_the_bytes_of_a_clean_build(
    project, tmp_path, monkeypatch, seed
):
    chance, site = random.Random(seed), project({"objects/table.csv": table()}).build()
    for step in range(8):
        change(site, chance, monkeypatch)
        site.build(skip_invalid=True, allow_removals=True)  # the shape may refuse every object
        clean = type(site)(tmp_path / "clean")
        shutil.rmtree(clean.root)
        shutil.copytree(site.root, clean.root, ignore=shutil.ignore_patterns("site", ".*"))
        assert site.files() == clean.build(skip_invalid=True).files(), step
        assert site.problems == clean.problems


def test_one_edit_writes_few_pages_again(project):
    site = project({"objects/table.csv": table(size=1500)}).build()
    pages = lambda: {file: file.stat().st_mtime_ns for file in site.site.glob("object/*.html")}  # noqa: E731
    before = pages()
    site.write({"objects/table.csv": table(size=1500).replace("Jar 700,", "Pot 700,")}).build()
    assert 0 < len(pages().items() - before.items()) < 800


def test_a_damaged_cache_or_site_is_noticed(tmp_path):
    site = sample(tmp_path).build()
    expected = site.files()
    (site.site / "object/lamp.html").write_text("Defaced")
    assert site.build().files() == expected
    stored = [file for file in (tmp_path / ".predella/cache").rglob("*") if file.is_file()]
    assert stored
    for file in stored:
        file.write_bytes(file.read_bytes().replace(b"Lamp", b"Lump")[:-1])
    assert site.build().files() == expected


def test_a_damaged_stash_is_noticed_where_its_chunk_is_whole(project):
    site = project({"objects/table.csv": table()}).build()
    expected = site.files()
    stashes = [f for f in site.root.glob(".predella/cache/chunks/*/*") if len(f.name) > 64]
    assert {file.name.partition("-")[0] for file in stashes} == {"read", "validate", "describe"}
    for number, file in enumerate(stashes):
        file.write_bytes(file.read_bytes().replace(b"Jar", b"Jug")) if number else file.unlink()
    shutil.rmtree(site.site)
    assert site.build().files() == expected


def test_blobs_are_hashed_again_only_once_they_were_touched(project, monkeypatch):
    site = project({"objects/table.csv": table()}).build()
    hashed, is_intact = [], blob_store.is_intact
    monkeypatch.setattr(blob_store, "is_intact", lambda f: hashed.append(f) or is_intact(f))
    site.build()
    assert hashed == []
    touched = next(f for f in site.root.glob(".predella/cache/chunks/*/*") if len(f.name) > 64)
    os.utime(touched, (1, 1))
    site.build()
    assert hashed == [str(touched)]


@posix_only
def test_whatever_was_put_in_the_site_or_its_spare_is_gone_after_a_build(project, tmp_path):
    site = project({"objects/table.csv": table()}).build()
    expected = site.build().files()
    [spare] = site.root.glob(".predella/spares/*")
    (theirs := tmp_path / "theirs").mkdir()
    (theirs / "letter.txt").write_text("Keep me")
    for folder in (spare, site.site):
        (folder / "object/stray.html").write_text("Stray")
        (folder / "empty").mkdir()
        (folder / "object/n1.html").unlink()
        (folder / "object/n1.html/within").mkdir(parents=True)
        shutil.rmtree(folder / "person")
        (folder / "person").symlink_to(theirs)
        shutil.rmtree(folder / "set")
        (folder / "set").write_text("No folder")
    assert site.build().files() == expected
    assert not (site.site / "empty").exists()
    assert [file.name for file in theirs.iterdir()] == ["letter.txt"]


def test_the_cache_and_the_spare_do_not_grow_with_edits(project):
    site, counts = project(), []
    for word in ("Ash", "Elm", "Oak", "Yew"):
        site.write({"objects/table.csv": table(size=1500).replace("Jar 700,", f"{word},")}).build()
        counts.append(sum(1 for _ in site.root.glob(".predella/**/*")))
    assert counts[1] == counts[2] == counts[3]


def test_a_site_that_shares_little_with_the_next_is_not_kept(project):
    site = project({"objects/table.csv": table()}).build()
    site.write({"../templates/parts/footer.html": "<p>New</p>"}).build()
    assert not list(site.root.glob(".predella/spares/*"))


def test_the_number_of_workers_changes_no_byte(project):
    site = project({"objects/table.csv": table(size=1200)})
    assert site.build(jobs=1, cache=False).files() == site.build(jobs=3, cache=False).files()


def test_workers_mirror_a_large_site_while_it_is_read(project):
    site = project({"objects/table.csv": table(size=1800)}).build(jobs=2)
    for seed in range(2):  # the second has a spare
        site.write({"objects/table.csv": table(random.Random(seed), 1800)}).build(jobs=2)
    assert site.files() == site.build(cache=False).files()


def test_a_cluster_that_loses_a_worker_gives_the_same_bytes(project, tmp_path):
    from distributed import Client, LocalCluster

    site = project({"objects/table.csv": table(size=4000)})
    expected = site.build(cache=False, jobs=2).files()
    shutil.rmtree(site.site)
    options = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp"}
    with LocalCluster(n_workers=0, **options) as cluster, Client(cluster) as client:
        address = cluster.scheduler_address
        worker = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--nthreads=1"]
        worker += [
            "--host=127.0.0.1",
            "--no-nanny",
            "--no-dashboard",
            f"--local-directory={tmp_path}",
        ]
        started = [subprocess.Popen(worker) for _ in range(2)]
        try:
            client.wait_for_workers(2, timeout=60)
            command = [sys.executable, "-m", "predella", "build", site.root, "--no-cache"]
            started.append(build := subprocess.Popen([*command, "--scheduler", address]))
            while build.poll() is None and not (site.root / ".site.new/object").exists():
                time.sleep(0.01)
            assert any(client.processing().values())
            started[0].kill()
            assert build.wait(120) == 0
        finally:
            for process in started:
                process.kill()
                process.wait()
    assert site.files() == expected


@pytest.fixture
def work(monkeypatch):
    """Counts the chunks that are worked on, and not taken from the cache, by their kind."""
    done, run = Counter(), runner._run

    def counted(function, chunk):
        done[getattr(function, "func", function).__name__] += 1
        return run(function, chunk)

    monkeypatch.setattr(runner, "_run", counted)
    return done


ROWS = [f"n{n},Jar {n},Maker {n % 40},kind {n % 90}" for n in range(2000)]
IN_GIT_HOST = "format: 2\nrepository: https://github.com/example/works"


def rows(lines):
    return {"objects/table.csv": "id,title,maker,subjects\n" + "\n".join(lines)}


def test_sorting_a_table_costs_no_work_and_changes_no_byte(project, work):
    site = project(rows(ROWS), IN_GIT_HOST)
    before = site.build().files()
    work.clear()
    assert site.write(rows(ROWS[::-1])).build().files() == before
    assert work == {}


@pytest.mark.parametrize("settings", [IN_GIT_HOST, ""])
def test_a_row_at_the_top_leaves_the_rows_below_in_the_cache(project, work, settings):
    site = project(rows(ROWS), settings).build()
    cold = work.copy()
    work.clear()
    files = site.write(rows(["a,Cup,Maker 1,kind 1", *ROWS])).build().files()
    for kind in ("_read_chunk", "validate_chunk", "describe_chunk"):
        assert 0 < work[kind] <= 3 < cold[kind] / 2
    assert files == site.build(cache=False).files()


def test_problems_from_the_cache_have_the_lines_of_today(project):
    table = "id,title,date,part_of.ref,media\n{}b,Jar,whenever,,\nc,Cup,,nothing,\nd,Pot,,,no.jpg\n"
    site = project({"objects/t.csv": table.format("")}, "format: 2")
    assert [(p.record, p.line) for p in site.check()] == [("b", 2), ("c", 3), ("d", 4)]
    site.write({"objects/t.csv": table.format("\n\n")})
    assert [(p.record, p.line) for p in site.check()] == [("b", 4), ("c", 5), ("d", 6)]


def test_records_are_listed_by_id_or_as_the_table_has_them(project):
    def listed(settings):
        site = project({"objects/t.csv": "id,title\nK10,A\nK9,B\nK9a,C\n"}, settings).build()
        return [line[:3] for line in site.files()["downloads/objects.csv"].decode().split()[1:]]

    assert listed("format: 2") == ["K9,", "K9a", "K10"]
    assert listed("format: 2\nrow_order: table") == listed("") == ["K10", "K9,", "K9a"]


def test_a_visual_item_has_a_brief_page_with_its_record_and_a_way_to_its_object(project):
    site = project({"objects/jar.yaml": "title: Jar\nsubjects: lotus"}).build()
    page = site.page("visual/jar")
    assert json.loads(page.get_element_by_id("linked-art").text) == site.json("visual/jar.jsonld")
    assert [(a.text, a.get("href")) for a in page.iter("a")] == [("Jar", "../object/jar.html")]


def test_rebuilds_by_the_command_continue_the_ledger_as_clean_builds_do(project, tmp_path):
    site = project(rows(ROWS[:900]), "format: 2").build()
    edited = [row.replace("Jar 400,", "Pot 400,") for row in ROWS[:900]]
    inserted = ["a,Cup,Maker 99,kind 1", *edited]
    for lines in (edited, inserted, inserted[2:], inserted[:1:-1]):
        previous = shutil.copy(site.site / "ledger.json", tmp_path)
        site.write(rows(lines))
        command = [sys.executable, "-m", "predella", "build", site.root, "--jobs=2"]
        subprocess.run([*command, "--previous", site.site], check=True, capture_output=True)
        files = site.files()
        clean = type(site)(tmp_path / "clean")
        shutil.copytree(site.root / "content", clean.root / "content", dirs_exist_ok=True)
        assert files == clean.build(cache=False, previous=(previous,)).files()
    assert b'"Delete"' in b"".join(data for path, data in files.items() if "activity/" in path)


def test_a_template_that_fails_while_workers_warm_up_is_reported_at_its_line(project):
    site = project({**rows(ROWS[:900]), "../templates/record.html": "\n{% if %}"})
    errors = site.attempt(jobs=2).errors
    assert [(p.code, p.file, p.line) for p in errors] == [
        ("bad-template", "templates/record.html", 2)
    ]
