import csv
import gzip
import io
from hashlib import sha256

import pytest
from lxml import etree
from support.git import commit
from support.harvest_judges import dataset_faults
from support.projects import Project, demo

from predella.hosting import hosts
from predella.write import sitemap


def test_the_description_passes_the_register_and_dcat_ap(tmp_path):
    site = demo(tmp_path)
    commit(tmp_path)
    description = site.build().json("dataset.jsonld")
    assert dataset_faults(description) == {}
    broken = {key: value for key, value in description.items() if key not in ("name", "dct:title")}
    assert dataset_faults(broken).keys() == {"register", "dcat-ap"}


USUAL = "The collection records of Test Museum, as linked data in the Linked Art model."


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("", USUAL),
        ("description: Pots", f"Pots. {USUAL}"),
        ("description: {en: Pots!, fi: Ruukkuja}", f"Pots! {USUAL}"),
        ("description: {fi: Ruukkuja}", USUAL),
        ("description: " + "a" * 50, "a" * 50),
        ("description: " + "a" * 5001, "a" * 4999 + "…"),
    ],
    ids=["none", "short", "two languages", "another language", "enough", "long"],
)
def test_the_description_has_a_length_that_dataset_search_takes(project, setting, expected):
    described = project({"objects/a.yaml": "id: a"}, setting).build().json("dataset.jsonld")
    assert described["description"] == [{"@value": expected, "@language": "en"}]


def test_the_description_of_a_small_site_outside_git_has_no_fault(project):
    assert dataset_faults(project({"objects/a.yaml": "id: a"}).build().json("dataset.jsonld")) == {}


def test_the_counts_are_those_of_the_downloads(sample_site):
    description, files = sample_site.json("dataset.jsonld"), sample_site.files()
    graph = gzip.decompress(files["downloads/graph.nt.gz"]).splitlines()
    records = gzip.decompress(files["downloads/records.jsonl.gz"]).splitlines()
    assert (description["void:triples"], description["void:entities"]) == (len(graph), len(records))


def table_of(site):
    return list(
        csv.DictReader(io.StringIO(site.files()["downloads/objects.csv"].decode("utf-8-sig")))
    )


def test_the_table_can_be_read_again(sample_site, tmp_path):
    again = Project(tmp_path, settings="languages: [en, nl, ar]", base_url=sample_site.base)
    again.write({"objects/objects.csv": sample_site.files()["downloads/objects.csv"]}).build()
    assert [p.code for p in again.problems if p.code != "no-translation"] == []
    assert table_of(again) == table_of(sample_site)


@pytest.mark.parametrize("title", ["=SUM(A1)", "+1", "-1", "@A1", "'=1", "a|b; c\\"])
def test_a_formula_is_inert_in_the_table_and_comes_back_as_typed(project, tmp_path, title):
    site = project({"objects/a.yaml": {"title": title, "types": [title + " x"]}}).build()
    assert not any(cell.startswith(tuple("=+-@")) for cell in table_of(site)[0].values())
    again = Project(tmp_path / "again", {"objects/t.csv": site.files()["downloads/objects.csv"]})
    assert again.build().record("object/a") == site.record("object/a")


def test_downloads_and_the_sitemap_are_split_at_their_limits(project, monkeypatch):
    monkeypatch.setitem(hosts.BY_KEY, "gitlab", hosts.Host("Small", file_size=60_000))
    monkeypatch.setattr(sitemap, "MOST_URLS", 500)
    monkeypatch.setattr("predella.hosting.check_limits", lambda *arguments: [])
    rows = "".join(f"{n},{sha256(bytes(n)).hexdigest()}\n" for n in range(1500))
    site = project({"objects/all.csv": "id,title\n" + rows}, "host: gitlab").build()
    files = {name: data for name, data in site.files().items() if name.startswith("downloads/")}
    assert max(map(len, files.values())) <= 60_000
    listed = {file["contentUrl"] for file in site.json("dataset.jsonld")["distribution"]}
    assert {site.base + name for name in files} < listed
    parts = [gzip.decompress(data) for name, data in files.items() if "records" in name]
    assert (len(parts) > 1, b"".join(parts).count(b"\n")) == (True, 1501)
    assert len(etree.parse(site.site / "sitemap.xml").getroot()) == 4
