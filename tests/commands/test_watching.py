"""A preview hears of each change to the sources, and of no other."""

import shutil
from contextlib import suppress
from queue import Empty, SimpleQueue

import pytest

from predella.serve.watching import watching


def test_folders_may_come_and_be_replaced_while_they_are_watched(project):
    site, heard = project(), SimpleQueue()
    all_heard = set()

    def hears(name, patience=30):
        while name not in (files := heard.get(timeout=patience)):
            all_heard.update(files)

    with watching(site.root, heard.put) as wait:
        site.write({"../site/index.html": "Built", "objects/.a.yaml.swp": ""})
        site.write({"site.yaml": "title: Other"})
        hears("content/site.yaml")
        wait()
        (site.root / "templates").mkdir()
        hears("templates")
        site.write({"../templates/base.html": "New"})
        hears("templates/base.html")
        shutil.rmtree(site.root / "content")
        site.write({"site.yaml": "title: Again"})
        for attempt in range(100):  # until the new folder is watched
            site.write({"late.yaml": f"title: {attempt}"})
            with suppress(Empty):
                hears("content/late.yaml", 0.3)
                break
        else:
            pytest.fail("the new folder is not watched")
    assert not [name for name in all_heard if name.startswith("site/") or name.endswith(".swp")]
