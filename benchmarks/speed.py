"""Builds against Hugo plus Pagefind, rebuilds against cold builds, start-up, and scale.

    pip install '.[benchmark]'
    python benchmarks/speed.py [small] [10k] [ledger] [guessing] [dask] [tate] [lido] [linking]
                               [shapes] [tenfold]

Without a name, all but `tenfold`, which needs some 30 GB in the temporary folder. Exits with 1 if
a target is missed. Linux only, for the memory that processes share.
"""

import argparse
import compileall
import json
import logging
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from http.client import HTTPConnection
from itertools import count
from pathlib import Path
from statistics import median
from threading import Thread
from typing import NamedTuple
from urllib.parse import urlsplit

import baseline
import lido
import psutil
import publications
import tate
import thesauri

import predella

PREDELLA = [Path(sys.executable).with_name("predella")]
_GUESS = """
import pathlib, sys, time
from predella.read.sheets import SheetOptions, sheet_of
from predella.read.tables.meaning import guess_columns
sheet = sheet_of(pathlib.Path(sys.argv[1]).read_bytes(), SheetOptions(), lambda header: False)
start = time.perf_counter()
guess_columns(sheet, "object")
print(time.perf_counter() - start)
"""
ROWS = 10_000
PUBLICATIONS = 1000
ROUNDS = 3
MOST_OF_COLD = 0.15
missed = []


def report(label, value, most, detail=""):
    missed.extend([label] if value > most else [])
    verdict = "met" if value <= most else "MISSED"
    print(f"{label:40}{value:8.3f}  at most {most:<5} {verdict:7}{detail}", flush=True)


class Run(NamedTuple):
    seconds: float
    memory: float  # the peak megabytes of all processes together
    output: str  # of the last command


def run(*commands, with_memory=False):
    """Run the commands one after the other, and measure them."""
    os.sync()  # or one side would pay for writing the other's files
    start, peak = time.perf_counter(), 0
    for command in commands:
        with (
            tempfile.TemporaryFile() as said,
            subprocess.Popen(command, stdout=said, stderr=said) as one,
        ):
            while with_memory and one.poll() is None:
                with suppress(psutil.Error, subprocess.TimeoutExpired):
                    family = [top := psutil.Process(one.pid), *top.children(recursive=True)]
                    peak = max(peak, sum(member.memory_full_info().pss for member in family))
                    one.wait(0.5)
            has_failed = one.wait()
            said.seek(0)
            output = said.read().decode(errors="replace")
            if has_failed:
                sys.exit(output[-2000:])
    return Run(time.perf_counter() - start, peak / 1e6, output)


def cold(root, *flags, **options):
    for name in ("site", ".predella"):
        shutil.rmtree(root / name, ignore_errors=True)
    return run([*PREDELLA, "build", root, *flags], **options)


def ratio(label, pairs, most):
    """The median of the rounds' own ratios, since a shared machine's speed drifts."""
    ours, theirs = map(median, zip(*pairs, strict=True))
    value = median(one / other for one, other in pairs)
    report(label, value, most, f"{ours:.2f} s / {theirs:.1f} s")


def rebuild(root, **options):
    return run([*PREDELLA, "build", root, "--previous", root / "site"], **options)


def with_rebuilds(label, root, hugo, most, changes):
    """Each round is the baseline, a cold build, and a rebuild after each change is committed."""
    colds, rebuilds = [], {name: [] for name in changes}
    for _ in range(ROUNDS):
        theirs, ours = run(*baseline.commands(hugo)).seconds, cold(root).seconds
        colds.append((ours, theirs))
        for name, change in changes.items():
            change()
            commit(root)
            rebuilds[name].append((rebuild(root).seconds, ours))
    ratio(f"{label} / Hugo plus Pagefind", colds, most)
    for name, pairs in rebuilds.items():
        ratio(f"{label}: {name} / cold", pairs, MOST_OF_COLD)


def commit(root):
    """Commit the content."""
    git = ["git", "-C", root, "-c", "user.name=Bench", "-c", "user.email=bench@example.org"]
    git += ["-c", "gc.auto=0"]  # or it would pack in the background of the next measurement
    run([*git, "init"], [*git, "add", "content"], [*git, "commit", "--allow-empty", "-m", "Edit"])


def changes_of_rows(root, rows):
    """Return an edit, an insertion and a deletion near the top, and a new order of all rows."""
    numbers = count(900_000)

    def edit():
        rows[len(rows) // 2]["title"] = f"Edited {next(numbers)}"

    def insert():
        rows.insert(3, rows[len(rows) // 3] | {"id": f"{rows[3]['id']}-{next(numbers)}"})

    def delete():
        del rows[7]

    def sort():
        random.Random(next(numbers)).shuffle(rows)

    def saving(change):
        return lambda: (change(), tate.write_table(root, rows))

    changes = {"edit": edit, "insertion": insert, "deletion": delete, "re-sort": sort}
    return {name: saving(change) for name, change in changes.items()}


def preview(label, root, edit, id):
    command = [*PREDELLA, "serve", root, "--port=0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        url = next(line for line in server.stderr if line.startswith("Serving")).split()[2]
        Thread(target=server.stderr.read, daemon=True).start()
        connection, times = HTTPConnection(urlsplit(url).netloc), []
        for title in ("Seen A", "Seen B", "Seen C", "Seen D", "Seen E", "Seen F"):
            edit(title)
            start, page = time.perf_counter(), b""
            while title.encode() not in page:
                time.sleep(0.02)
                connection.request("GET", f"/object/{id}")
                page = connection.getresponse().read()
            times.append(time.perf_counter() - start)
            if len(times) % 2:
                time.sleep(0.5)  # so that the next edit comes in the middle of a rebuild
                continue
            while title not in (root / f".predella/preview/object/{id}.html").read_text("utf-8"):
                time.sleep(0.2)
            time.sleep(2)
        server.terminate()
    report(f"{label}: edit to page in serve, s", median(times[::2]), 1)
    report(f"{label}: the same in a rebuild, s", median(times[1::2]), 1)


def small(folder):
    def best(*command):
        return min(run(command).seconds for _ in range(9))

    bare, ours = best(sys.executable, "-c", ""), best(*PREDELLA, "--help")
    report("--help / a bare Python start", ours / bare, 8, f"{ours:.3f} s / {bare:.3f} s")
    shutil.copytree(tate.REPOSITORY / "content", folder / "content")
    report("check on the demo, s", best(*PREDELLA, "check", folder), 1)


def ten_thousand(folder):
    rows = tate.rows(ROWS)
    hugo, row = baseline.hugo_project(folder / "hugo", rows), rows[ROWS // 2]
    files, table = (
        tate.yaml_project(folder / "yaml", rows),
        tate.table_project(folder / "csv", rows),
    )

    def edit_file(title):
        (files / f"content/objects/{row['id']}.yaml").write_text(f"title: {title}")

    def edit_row(title):
        row["title"] = title
        tate.write_table(table, rows)

    changes, numbers = changes_of_rows(table, rows), count()
    for root in (files, table):
        commit(root)
    edits = {"edit": lambda: edit_file(f"Edited {next(numbers)}")}
    with_rebuilds("10,000 files", files, hugo, 3, edits)
    with_rebuilds("10,000 rows", table, hugo, 1.5, changes)
    preview("10,000 files", files, edit_file, row["id"])
    preview("10,000 rows", table, edit_row, row["id"])


def ledger(folder):
    """A cold build that continues the ledger of many publications, against a first one."""
    rows = tate.rows(ROWS + PUBLICATIONS)
    random.Random(0).shuffle(rows)
    root = tate.table_project(folder / "csv", rows[:ROWS])
    cold(root)
    previous = folder / "ledger.json"
    previous.write_bytes(publications.ledger_after(PUBLICATIONS, root, rows))
    tate.write_table(root, rows[PUBLICATIONS:])
    commit(root)
    pairs = [
        (cold(root, "--previous", previous).seconds, cold(root).seconds) for _ in range(ROUNDS)
    ]
    ratio(f"Cold after {PUBLICATIONS:,} publications / first", pairs, 1.1)


def dask(folder):
    """Two Dask workers on this machine, against two of our own. This has no target."""
    from distributed import LocalCluster

    root = tate.table_project(folder / "csv", tate.rows(ROWS))
    local = cold(root, "--jobs=2").seconds
    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": logging.ERROR}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        ours = cold(root, "--scheduler", cluster.scheduler_address).seconds
    print(f"{'Two Dask workers / two of ours':40}{ours / local:8.3f}  {ours:.1f} s / {local:.1f} s")


def guessing(folder):
    """The guess is timed in a process of its own, so that it pays for filling every cache."""
    root = tate.table_project(folder / "csv", tate.rows(ROWS))
    (root / "content/objects/artworks.map.yaml").unlink()
    table = next((root / "content/objects").iterdir())

    def guess():
        done = subprocess.run(
            [sys.executable, "-c", _GUESS, table], capture_output=True, check=True
        )
        return float(done.stdout)

    ratio(
        "10,000 rows: guessing / cold",
        [(guess(), cold(root, "--skip-invalid").seconds) for _ in range(3)],
        0.05,
    )


def all_of_tate(folder):
    rows = tate.rows(tate.SIZE)
    root = tate.table_project(folder / "tate", rows)
    hugo = baseline.hugo_project(folder / "hugo", rows)
    commit(root)
    first = cold(root, with_memory=True)
    theirs = run(*baseline.commands(hugo))
    ratio("Tate / Hugo plus Pagefind", [(first.seconds, theirs.seconds)], 1.5)
    report("Tate: memory, MB", first.memory, 750)

    changes_of_rows(root, rows)["insertion"]()
    commit(root)
    again = rebuild(root, with_memory=True)
    ratio("Tate: insertion / cold", [(again.seconds, first.seconds)], MOST_OF_COLD)
    report("Tate: memory of that rebuild, MB", again.memory, 750)

    previous = shutil.copy(root / "site/ledger.json", folder)
    later = cold(root, "--previous", previous, "--timings", with_memory=True)
    history = float(re.search(r"^history +([\d.]+) s$", later.output, re.MULTILINE)[1])
    ratio("Tate: the ledger / cold with --previous", [(history, later.seconds)], 0.05)
    report("Tate: memory of that build, MB", later.memory, 750)


def one_lido_file(folder):
    """One LIDO file of 50,000 records, against one of 5,000."""
    few, many = 5000, 50_000
    small = cold(lido.project(folder / "few", tate.rows(few)), with_memory=True)
    root = lido.project(folder / "many", tate.rows(many))
    large = cold(root, with_memory=True)
    growth = (large.seconds / many) / (small.seconds / few)
    detail = f"{large.seconds:.0f} s / {small.seconds:.1f} s"
    report("50,000 in LIDO: time a record / 5,000's", growth, 1.25, detail)
    size = (root / lido.FILE).stat().st_size
    report("50,000 in LIDO: memory, MB", large.memory, 1000, f"a file of {size / 1e6:.0f} MB")


def linking(folder):
    """What the AAT adds to a build once it is indexed, and matching names against a cold build."""
    large = tate.table_project(folder / "csv", tate.rows(ROWS))
    build = cold(large).seconds

    root = tate.yaml_project(folder / "names", [])
    aat = [row["label"] for row in thesauri.rows_of("aat/concepts.csv.gz") if row["label"]]
    chance = random.Random(0)
    names = [*chance.sample(aat, 3500), *(f"old {label}" for label in chance.sample(aat, 1500))]
    for number in range(0, len(names), 50):
        record = {"types": names[number : number + 25], "materials": names[number + 25 :][:25]}
        (root / f"content/objects/{number}.yaml").write_text(json.dumps(record))
    without = tate.table_project(folder / "without", tate.rows(100))
    with_aat = shutil.copytree(without, folder / "with")
    for project in (root, with_aat):
        (project / "content/vocabularies").mkdir()
        (project / "content/vocabularies/aat.nt").write_bytes(thesauri.aat())
    matching = run([*PREDELLA, "reconcile", root]).seconds
    ratio("Indexing the AAT and matching 5,000 names / cold", [(matching, build)], 1)

    def best(project):
        return min(run([*PREDELLA, "build", project]).seconds for _ in range(5))

    report("What the indexed AAT adds to a build, s", best(with_aat) - best(without), 1)


def tenfold(folder):
    once = cold(tate.table_project(folder / "once", tate.rows(tate.SIZE)), with_memory=True).seconds
    shutil.rmtree(folder / "once")
    root = tate.table_project(folder / "ten", tate.rows(10 * tate.SIZE))
    seconds, memory, _ = cold(root, with_memory=True)
    report("Ten times Tate: time a record / Tate's", seconds / once / 10, 1.25, f"{seconds:.0f} s")
    report("Ten times Tate: memory, MB", memory, 4000)


def shapes(folder):
    """Four times as much of a lopsided collection should take about four times as long.

    A description should take as long in one paragraph as in many.
    """
    import pyvips

    def maker(root, size):
        rows = "".join(f"{n},Study {n},Ann\n" for n in range(size))
        (root / "objects/all.csv").write_text("id,title,maker\n" + rows)

    def images(root, size):
        for n in range(size):
            pyvips.Image.black(64 + n % 50, 64 + n // 50).write_to_file(
                str(root / f"media/{n}.jpg")
            )
        (root / "objects/book.yaml").write_text(f"media: {[f'{n}.jpg' for n in range(size)]}")

    for make, size, label in (
        (maker, 40_000, "objects of a maker"),
        (images, 2000, "images of an object"),
    ):
        times = []
        for part in (size // 4, size):
            root = tate.yaml_project(folder / f"{make.__name__}-{part}", [])
            (root / "content/media").mkdir()
            make(root / "content", part)
            times.append(cold(root).seconds)
        report(f"{size:,} {label} / a quarter", times[1] / times[0], 5, f"{times[1]:.1f} s")

    def description(name, text):
        root = tate.yaml_project(folder / name, [])
        record = json.dumps({"title": "Jar", "description": text}, ensure_ascii=False)
        (root / "content/objects/jar.yaml").write_text(record, "utf-8")
        return root

    for language, sentence in (
        ("English", "A **large** jar of _red_ clay, with a [lid](https://example.org/lid). "),
        ("Japanese", "この壺は**とても大きい**です。[説明](https://example.org/lid)もあります。"),
    ):
        paragraphs = [sentence * 8] * (1_000_000 // len(sentence.encode()) // 8)
        one = description(f"{language}-one", "".join(paragraphs))
        many = description(f"{language}-many", "\n\n".join(paragraphs))
        pairs = [(cold(one).seconds, cold(many).seconds) for _ in range(ROUNDS)]
        ratio(f"1 MB of {language}, one paragraph / many", pairs, 1.25)


PARTS = {
    "small": small,
    "10k": ten_thousand,
    "ledger": ledger,
    "guessing": guessing,
    "dask": dask,
    "tate": all_of_tate,
    "lido": one_lido_file,
    "linking": linking,
    "shapes": shapes,
    "tenfold": tenfold,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    names = parser.parse_args().parts or list(PARTS)[:-1]
    # As pip does, but not for an editable install.
    compileall.compile_dir(Path(predella.__file__).parent, quiet=1)
    for name in names:
        with tempfile.TemporaryDirectory() as temporary:
            PARTS[name](Path(temporary))
    sys.exit(bool(missed))
