"""A new output is one class and one line in the registry."""

import pytest

from predella.write.outputs import registry
from predella.write.outputs.interface import DownloadFile, Output
from predella.write.plan import Review

FILES = {"objects/t.csv": "id,title,maker\njar,Jar,Ann\ncup,Cup,Ann\n"}


class Labels(Output):
    name, profile, label = "labels", "", "Label"
    media_type = "text/x-label"
    paths = ("labels/*.txt", "downloads/labels.txt")

    def path_of(self, record_path):
        return f"labels/{record_path.partition('/')[2]}.txt"

    def render(self, record):
        return f"{record.record.label} {record.document['type']}".encode()

    def collect(self, chunk, site):
        return [view.id for view in chunk.objects]

    def combine(self, notes, site):
        text = " ".join(id for ids in notes for id in ids).encode()
        yield DownloadFile("downloads/labels.txt", [text], self.media_type, description="All ids.")


class ChosenLabels(Labels):
    def review(self, collection, description, runner):
        return Review(admitted={"object/cup"})

    def has_file(self, record, surroundings):
        return self.name in surroundings.admitted


@pytest.fixture
def built_with(project, monkeypatch):
    def build(output, settings=""):
        monkeypatch.setattr(registry, "BUILT_IN", [*registry.BUILT_IN, output])
        return project(FILES, settings).build(cache=False)

    return build


def test_each_object_gets_its_file_and_links_to_it(built_with):
    site = built_with(Labels())
    labels = {path: data for path, data in site.files().items() if path.startswith("labels/")}
    assert labels == {
        "labels/jar.txt": b"Jar HumanMadeObject",
        "labels/cup.txt": b"Cup HumanMadeObject",
    }
    assert site.page("object/jar").xpath("//a[.='Label']/@href") == ["../labels/jar.txt"]
    assert site.page("person/ann").xpath("//a[.='Label']") == []
    link = {"href": site.base + "labels/jar.txt", "type": "text/x-label"}
    assert link in site.json("object/jar.jsonld")["_links"]["alternate"]


def test_a_download_is_in_the_dataset_and_hosts_know_its_type(built_with):
    site = built_with(Labels(), "host: netlify")
    assert site.files()["downloads/labels.txt"] == b"jar cup"
    assert "labels.txt All ids." in site.text("dataset")
    listed = {one["contentUrl"]: one for one in site.json("dataset.jsonld")["distribution"]}
    assert listed[site.base + "downloads/labels.txt"]["contentSize"] == "7"
    assert b"text/x-label" in site.files()["_headers"]


def test_a_review_decides_which_records_get_a_file(built_with):
    files = built_with(ChosenLabels()).files()
    assert [path for path in files if path.startswith("labels/")] == ["labels/cup.txt"]


def test_an_output_with_a_profile_is_off_without_it(built_with):
    output = Labels()
    output.profile = "europeana"
    assert "labels/jar.txt" not in built_with(output).files()
    assert "labels/jar.txt" in built_with(Labels(), "profiles: [europeana]").files()
