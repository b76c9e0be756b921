import errno
import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from support.images import GREY, corners, difference, encoded, opened, quarters

from predella.media import cache, prune, rendering

WHOLE = "full/max/0/default.jpg"


@pytest.fixture
def renders(monkeypatch):
    calls, render = [], rendering.render
    monkeypatch.setattr(rendering, "render", lambda *a: (calls.append(a), render(*a)))
    return calls


def contents(folder):
    return {f.relative_to(folder): f.read_bytes() for f in folder.rglob("*") if f.is_file()}


def test_an_unchanged_image_is_not_even_read(studio, monkeypatch):
    file = studio.add(encoded(quarters(600, 400)))
    first = contents(studio.place(file))
    monkeypatch.setattr(cache, "_file_digest", None)
    monkeypatch.setattr(rendering, "render", None)
    assert contents(studio.place(file)) == first


def test_the_same_content_is_made_once_under_any_name_and_again_for_another_size(studio, renders):
    data = encoded(quarters())
    for name in ("a.jpg", "a.jpg", "b/c.jpg"):
        studio.publish(data, name)
    assert len(renders) == 1
    assert opened(studio.publish(data, max_size=60) / WHOLE).width == 60


def test_new_content_is_noticed_though_its_size_and_time_are_the_same(studio):
    file = studio.add(encoded(quarters(), ".tif"), "a.tif")
    source = studio.root / file.source
    before = source.stat()
    studio.place(file)
    source.write_bytes(encoded(quarters().rot180(), ".tif"))
    os.utime(source, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert source.stat().st_size == before.st_size
    assert difference(corners(opened(studio.place(file) / WHOLE))[:1], [GREY]) <= 3


DAMAGE = {
    "a lost file": lambda entry: (entry / "files" / WHOLE).unlink(),
    "an emptied file": lambda entry: (entry / "files" / WHOLE).write_bytes(b""),
    "other bytes": lambda entry: (f := entry / "files" / WHOLE).write_bytes(f.read_bytes()[::-1]),
    "a lost index": lambda entry: (entry / "index.json").unlink(),
    "half an index": lambda entry: (entry / "index.json").write_text('[["full"'),
    "another index": lambda entry: (entry / "index.json").write_text("[1, 2, 3, 4]"),
    "a file for a folder": lambda entry: (shutil.rmtree(entry), entry.write_text("x")),
    "a bad stamp": lambda entry: next(entry.parents[1].glob("seen/*")).write_text("7"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_entry_is_made_again(studio, damage):
    file = studio.add(encoded(quarters(600, 400)))
    first = contents(studio.place(file))
    DAMAGE[damage](next(studio.cache.glob("media/made/*")))
    assert contents(studio.place(file)) == first


def test_a_cache_put_back_with_other_times_still_serves(studio, renders):
    file = studio.add(encoded(quarters()))
    studio.place(file)
    for path in studio.root.rglob("*"):
        os.utime(path, (1, 1))
    studio.place(file)
    assert len(renders) == 1


def test_workers_that_meet_the_same_content_share_one_entry(studio):
    files = [studio.add(encoded(quarters(900, 600)), f"{n}.jpg") for n in range(6)]
    with ThreadPoolExecutor(6) as pool:
        entries = {derived.entry for derived in pool.map(studio.derive, files)}
    assert entries == set(map(str, studio.cache.glob("media/made/*")))
    assert len(entries) == 1


def test_pruning_keeps_only_what_is_in_use(studio, renders):
    kept, _ = (studio.derive(studio.add(encoded(quarters(n, n)), f"{n}.jpg")) for n in (20, 30))
    prune(studio.cache, [kept])
    assert len(list(studio.cache.glob("media/*/*"))) == 2
    studio.place(kept.file)
    assert len(renders) == 2


def test_files_are_copied_where_they_cannot_be_linked(studio, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EXDEV, "another device")

    monkeypatch.setattr(os, "link", refuse)
    whole = studio.publish(encoded(quarters())) / WHOLE
    assert (opened(whole).width, whole.stat().st_nlink) == (120, 1)


def test_changing_the_site_changes_neither_the_source_nor_the_next_site(studio):
    file = studio.add(b"%PDF-1.4", "a.pdf")
    studio.place(file).write_bytes(b"scribble!")
    assert (studio.root / file.source).read_bytes() == b"%PDF-1.4"
    assert studio.place(file).read_bytes() == b"%PDF-1.4"


def test_a_file_that_has_gone_is_a_problem_of_its_record(studio):
    file = studio.add(encoded(quarters()))
    (studio.root / file.source).unlink()
    problem = studio.derive(file).problem
    assert (problem.code, problem.record, problem.line) == ("unreadable", "jar", 3)
