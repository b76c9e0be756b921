"""Random years in the life of a collection. The promises must hold after each publication."""

import gzip
import re
import shutil
import tempfile
from itertools import count
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)
from support.git import commit
from support.graphs import canonical
from support.images import encoded, quarters
from support.judges import joined_triples
from support.publishing import NOTE, LiveProject

WORD = re.compile(r"zq\d+x")
PICK = st.integers(0, 50)
LANGUAGES = ["[en, nl]", "[nl, en]", "[en]", "[nl]"]


def chosen(things, number):
    return sorted(things)[number % len(things)]


class Years(RuleBasedStateMachine):
    """Every id and name is a word of its own, so that it can be looked for in the whole site."""

    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.site = LiveProject(self.folder, {}, "languages: [en, nl]\nprofiles: [europeana]")
        self.site.write({f"media/{n}.jpg": encoded(quarters(40 + n, 30)) for n in range(2)})
        self.words = (f"zq{n}x" for n in count())
        self.records, self.bin, self.rows, self.exports = {}, {}, {}, count()
        self.public_words, self.addresses = set(), set()
        self.harvested, self.harvested_until = {}, ""

    def teardown(self):
        shutil.rmtree(self.folder, ignore_errors=True)

    @initialize()
    def start(self):
        for folder in ("objects", "objects", "people", "pages"):
            self.add(folder)
        self.add("objects", is_draft=True)
        self.export_again(0, 0)
        self.publish()
        shutil.copy(self.site.site / "ledger.json", self.folder / "first.json")

    # What a registrar does

    @rule(folder=st.sampled_from(["objects", "people", "pages"]), is_draft=st.booleans())
    def add(self, folder, is_draft=False):
        word = next(self.words)
        record = {"name" if folder == "people" else "title": next(self.words), "draft": is_draft}
        if folder == "objects":
            record |= {"makers": [next(self.words)], "types": ["jar"]}
            record["provenance"] = [{"date": "1900", "from": next(self.words)}]
            record["media"] = [{"file": "0.jpg", "id": "front", "rights": "CC0"}]
        self.records[folder, word] = record

    @precondition(lambda self: self.records)
    @rule(n=PICK, what=st.sampled_from(["words", "maker", "date", "image", "note", "error"]))
    def edit(self, n, what):
        folder, word = key = chosen(self.records, n)
        record = self.records[key]
        if folder != "objects" or what == "words":
            record["description"] = next(self.words)
        elif what == "maker":
            people = [id for place, id in self.records if place in ("people", "groups")]
            record["makers"] = [next(self.words), *people[:1]]
        elif what == "date":
            record["provenance"][0]["date"] = str(1901 + n)
        elif what == "image":
            record["media"][0]["file"] = f"{n % 2}.jpg"
        elif what == "note":
            self.records["enrichments", next(self.words)] = {"about": word, **NOTE}
        elif not record.pop("part_of", None):
            record["part_of"] = {"ref": "nothing"}

    @precondition(lambda self: self.records)
    @rule(n=PICK, tells=st.booleans())
    def rename(self, n, tells):
        folder, word = chosen(self.records, n)
        record = self.records[folder, next(self.words)] = self.records.pop((folder, word))
        if tells and word in self.public_words and folder != "enrichments":
            record["former_ids"] = [word]

    @precondition(lambda self: any(key[0] in ("people", "groups") for key in self.records))
    @rule(n=PICK, tells=st.booleans())
    def change_kind(self, n, tells):
        folder, word = chosen([k for k in self.records if k[0] in ("people", "groups")], n)
        other, kind = ("groups", "person") if folder == "people" else ("people", "group")
        record = self.records[other, word] = self.records.pop((folder, word))
        record["former_ids"] = [f"{kind}/{word}"] if tells else []

    @precondition(lambda self: self.records)
    @rule(n=PICK)
    def draft_or_release(self, n):
        record = self.records[chosen(self.records, n)]
        record["draft"] = not record.get("draft")

    @precondition(lambda self: self.records)
    @rule(n=PICK)
    def delete(self, n):
        key = chosen(self.records, n)
        self.bin[key] = self.records.pop(key)

    @precondition(lambda self: self.bin)
    @rule(n=PICK)
    def restore(self, n):
        key = chosen(self.bin, n)
        self.records[key] = self.bin.pop(key)

    @rule(n=PICK, dropped=st.integers(0, 1))
    def export_again(self, n, dropped):
        rows = [*list(self.rows.items())[dropped:], (next(self.words), next(self.words))]
        self.rows = dict(rows[n % len(rows) :] + rows[: n % len(rows)])

    @rule(languages=st.sampled_from(LANGUAGES))
    def change_languages(self, languages):
        self.site.set(f"languages: {languages}")

    # What happens to the repository

    @rule(rewrites=st.booleans())
    def commit_or_rewrite_history(self, rewrites):
        if rewrites and (self.folder / ".git").exists():
            (self.folder / ".git").rename(self.folder / f"old-{next(self.exports)}")
        self.save()
        commit(self.folder)

    @rule()
    def lose_the_cache(self):
        shutil.rmtree(self.folder / ".predella", ignore_errors=True)

    @rule()
    def preview(self):
        self.save()
        elsewhere = {"out": self.folder / "preview", "base_url": "https://preview.example/"}
        previous = (str(self.site.site),)
        self.site.build(previous=previous, skip_invalid=True, allow_removals=True, **elsewhere)

    @rule()
    def publish(self, *copies):
        self.save()
        previous = (str(self.site.site), *copies)
        self.site.publish(previous=previous, skip_invalid=True, allow_removals=True)
        self.check_addresses()
        self.check_names()
        self.check_harvest()

    @rule()
    def publish_with_an_old_copy_too(self):
        self.publish(str(self.folder / "first.json"))

    def save(self):
        for folder in ("objects", "people", "groups", "pages", "enrichments"):
            shutil.rmtree(self.folder / "content" / folder, ignore_errors=True)
        for (folder, word), record in self.records.items():
            self.site.write({f"{folder}/{word}.yaml": record})
            if folder == "pages":
                file = self.folder / f"content/pages/{word}.yaml"
                file.with_suffix(".md").write_text(f"---\n{file.read_text()}\n---\nText.")
                file.unlink()
        day = next(self.exports)
        rows = "".join(f"{id},Row,{maker},{day}\n" for id, maker in self.rows.items())
        self.site.write({"objects/table.csv": "id,title,maker,Exported\n" + rows})

    # The promises

    def check_addresses(self):
        self.addresses |= self.site.addresses()
        for address in self.addresses:
            answer, hops = self.site.answer(address), 0
            while isinstance(answer, str) and hops < 3:
                answer, hops = self.site.answer(answer.removeprefix("/")), hops + 1
            assert answer in (200, 410), address

    def check_names(self):
        """A word is public once a record or a page that is no draft has shown it."""
        for (folder, word), record in self.records.items():
            about = self.records.get(("objects", record.get("about")), {"draft": True})
            is_held = record.get("draft") or "part_of" in record
            if folder == "enrichments" and (about.get("draft") or "part_of" in about):
                is_held = is_held or not (self.site.site / f"annotation/{word}.jsonld").exists()
            if not is_held:
                self.public_words |= {word, *WORD.findall(repr(record))}
        self.public_words |= set(WORD.findall(repr(self.rows)))
        for name, data in self.site.files().items():
            if not name.endswith((".jpg", ".webp", ".woff2", ".zip")):
                text = gzip.decompress(data) if name.endswith(".gz") else data
                named = set(WORD.findall(name + text.decode(errors="replace")))
                assert named <= self.public_words, name

    def check_harvest(self):
        """The harvester does as IIIF Change Discovery says, and does not negotiate."""
        link, seen = self.site.json("activity/index.jsonld")["last"], set()
        since = self.harvested_until
        while link:
            page = self.site.fetch(link["id"])
            for activity in reversed(page["orderedItems"]):
                record, time = activity["object"], activity["endTime"]
                if time > since and record["id"] not in seen:
                    seen.add(record["id"])
                    self.harvested_until = max(self.harvested_until, time)
                    self.harvested.pop(record["id"], None)
                    if activity["type"] != "Delete":
                        file = record.get("seeAlso", [record])[0]["id"]
                        document = self.harvested[record["id"]] = self.site.fetch(file)
                        document.pop("_links", None)
            link = page.get("prev")
        download = gzip.decompress((self.site.site / "downloads/graph.nt.gz").read_bytes())
        assert graph_of(self.harvested.values()) == canonical(download.decode())


_GRAPHS = {}


def graph_of(documents):
    """PyLD is slow, so each version of a document is converted once."""
    parts = []
    for document in documents:
        key = repr(document)
        if key not in _GRAPHS:
            _GRAPHS[key] = joined_triples([document]).replace("_:", f"_:d{len(_GRAPHS)}")
        parts.append(_GRAPHS[key])
    return canonical("".join(parts))


@pytest.mark.parametrize("clock", ["1800000000", ""], ids=["a stopped clock", "the real one"])
def test_the_promises_hold_through_the_years(clock, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", clock)
    years = settings(
        max_examples=4,
        stateful_step_count=40,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Years, settings=years)
