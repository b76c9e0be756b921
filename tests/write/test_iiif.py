import csv
import json
import shutil

import pytest
from jsonschema import Draft7Validator
from support.images import encoded, opened, promised, quarters
from support.projects import BASE, Project
from support.shared import shared

from predella.write import iiif

FILES = {
    "media/a.jpg": encoded(quarters(700, 400)),
    "media/b.png": encoded(quarters(), ".png"),
    "collections/pots.yaml": "name: Pots",
    "objects/jar.yaml": """
        title: {en: Jar <1>, nl: Kruik, es-419: Jarra}
        description: A *fine* jar.
        makers: {name: Ann Lee, qualifier: possibly, role: potter}
        date: 1700-1800
        inscriptions: <b>Messe <Wirtschaft>
        collections: {ref: pots}
        media:
          - {file: a.jpg, rights: CC-BY-4.0, copyright: Ann Lee, transcript: Dear Anna}
          - {file: b.png, rights: "https://example.net/terms", title: Base, originals: true}
          - https://example.net/talk.mp3
    """,
    "objects/cup.yaml": "media: {file: b.png, rights: CC0}",
    "objects/far.yaml": "media: https://example.net/far.jpg",
    "people/ann.yaml": "name: Ann Lee\nmedia: b.png",
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("iiif"), FILES, "languages: [en, nl]").build()


def nodes_in(value):
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    for part in value if isinstance(value, list) else ():
        yield from nodes_in(part)


def check_all(project):
    """Every IIIF document is valid, and each file that it names is as it says."""
    schema = Draft7Validator(json.loads(shared("standards/iiif/iiif_3_0.json").read_bytes()))
    files = list(project.site.glob("iiif/*/*.json"))
    assert files
    for file in files:
        document = json.loads(file.read_bytes())
        schema.validate(document)
        assert project.site / document["id"].removeprefix(BASE) == file
        for node in nodes_in(document):
            place = project.site / node.get("id", "").removeprefix(BASE)
            if node.get("type") in ("Manifest", "Collection", "Dataset", "Image"):
                assert place.is_file()
            if node.get("type") == "Image" and "width" in node:
                assert (opened(place).width, opened(place).height) == (
                    node["width"],
                    node["height"],
                )
            if node.get("type") == "ImageService3":
                info = json.loads((place / "info.json").read_bytes())
                assert info["id"] == node["id"]
                assert all((place / path).is_file() for path, *_ in promised(info))


def test_manifests_and_collections_pass_the_official_schema(project):
    check_all(project)


def test_only_objects_with_local_images_have_a_manifest(project):
    assert sorted(f.parent.name for f in project.site.glob("iiif/*/manifest.json")) == [
        "cup",
        "jar",
    ]


def test_a_manifest_describes_its_object(project):
    manifest = project.json("iiif/jar/manifest.json")
    assert manifest["label"] == {"en": ["Jar <1>"], "nl": ["Kruik"], "es": ["Jarra"]}
    assert [*manifest["summary"].values()] == [["A fine jar."]]
    values = [v for pair in manifest["metadata"] for v in next(iter(pair["value"].values()))]
    assert "possibly Ann Lee (potter)" in values
    assert "<span>&lt;b&gt;Messe &lt;Wirtschaft&gt;</span>" in values
    assert all(pair["label"].keys() == {"en", "nl"} for pair in manifest["metadata"])
    assert manifest["homepage"][0]["id"] == f"{BASE}object/jar"
    assert manifest["seeAlso"][0]["id"] == f"{BASE}object/jar.jsonld"
    assert manifest["rendering"][0]["type"] == "Sound"
    assert manifest["items"][0]["annotations"][0]["items"][0]["body"]["value"] == "Dear Anna"


def test_rights_are_claimed_only_where_they_hold(project):
    jar, cup = (project.json(f"iiif/{slug}/manifest.json") for slug in ("jar", "cup"))
    assert cup["rights"] == "http://creativecommons.org/publicdomain/zero/1.0/"
    assert [resource.get("rights") for resource in (jar, *jar["items"])] == [
        *(None, "http://creativecommons.org/licenses/by/4.0/", None)
    ]
    assert jar["requiredStatement"]["value"] == {
        "none": ["Ann Lee", "CC BY 4.0", "https://example.net/terms", "Test Museum"]
    }


def listed(project, path):
    return [
        item["id"].removeprefix(f"{BASE}iiif/") for item in project.json(f"iiif/{path}")["items"]
    ]


def test_collections_list_their_manifests(project):
    assert listed(project, "pots/collection.json") == ["jar/manifest.json"]
    assert listed(project, "all/collection.json") == [
        *("pots/collection.json", "cup/manifest.json", "jar/manifest.json")
    ]


def test_a_long_collection_is_cut_into_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(iiif, "_LONGEST_COLLECTION", 2)
    records = [{"id": id, "media": "b.png"} for id in "abc"]
    files = {"media/b.png": FILES["media/b.png"], "objects/all.yaml": records}
    project = Project(tmp_path, files).build()
    parts = [listed(project, part) for part in listed(project, "all/collection.json")]
    assert parts == [["a/manifest.json", "b/manifest.json"], ["c/manifest.json"]]
    check_all(project)


@pytest.mark.parametrize(
    ("name", "table", "images"),
    [("loyola-manuscripts", "metadata.csv", "objects"), ("wax-qatar", "qatar.csv", "img")],
)
def test_real_collections_build_with_their_images(tmp_path, name, table, images):
    source = shared(f"data/{name}")
    project = Project(tmp_path, {f"objects/{table}": (source / table).read_bytes()})
    shutil.copytree(source / images, tmp_path / "content/media" / images)
    with (source / table).open(encoding="utf-8-sig") as stream:
        paths = (
            {c.lstrip("/") for c in row.values() if c.endswith(".jpg")}
            for row in csv.DictReader(stream)
        )
        pictured = sum(any((source / path).is_file() for path in row) for row in paths)
    check_all(project.build())
    assert len(list(project.site.glob("iiif/*/manifest.json"))) == pictured
