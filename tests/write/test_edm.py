import json
import zipfile

import pytest
from lxml import etree
from support.harvest_judges import NAMESPACES, edm_faults
from support.images import encoded, quarters
from support.tables import example

from predella.cli import main

PROFILE = "profiles: [europeana]\n"
IMAGE = 'media: [{url: "https://example.org/1.jpg", rights: CC-BY-4.0}]\n'


def faults_of(site):
    files = sorted((site.site / "edm").rglob("*.xml"))
    with zipfile.ZipFile(site.site / "downloads/edm.zip") as archive:
        assert sorted(map(archive.read, archive.namelist())) == sorted(
            f.read_bytes() for f in files
        )
    return {file.relative_to(site.site).as_posix(): edm_faults(file.read_bytes()) for file in files}


def test_each_judge_can_refuse(demo_site):
    xml = (demo_site.site / "edm/wm-101.xml").read_bytes()
    assert {"xsd", "shacl"} <= edm_faults(xml.replace(b">IMAGE<", b">POT<")).keys()
    assert "schematron" in edm_faults(xml.replace(b">IMAGE<", b">TEXT<"))
    assert "rights" in edm_faults(xml.replace(b"creativecommons", b"example"))


def test_the_demo_passes_europeanas_judges(demo_site):
    faults = faults_of(demo_site)
    assert len(faults) >= 26
    assert {file: found for file, found in faults.items() if found} == {}


def test_the_watkins_photographs_pass_europeanas_judges(tmp_path):
    site = example(tmp_path / "watkins", "watkins", "idaho-collectionbuilder")
    for other in tmp_path.rglob("*.csv"):
        if "watkins" not in other.name:
            other.unlink()
    faults = faults_of(site.build())
    assert len([file for file in faults if file.count("/") == 1]) == 80
    assert {file: found for file, found in faults.items() if found} == {}


def test_the_demos_objects_reach_metadata_tier_c(demo_site, capsys):
    assert main(["report", str(demo_site.root), "--format", "json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert {
        one["id"]: one["metadata_tier"] for one in report["objects"] if one["metadata_tier"] != "C"
    } == {}
    assert report["fields"]["title"] == report["total"] == 26


def test_the_report_says_what_would_raise_the_most_objects(project, capsys):
    site = project({f"objects/{n}.yaml": "title: Jar\ntypes: jar\n" for n in range(3)})
    assert main(["report", str(site.root), "--format", "json"]) == 0
    [change] = json.loads(capsys.readouterr().out)["changes"]
    assert (change["objects"], change["change"].partition(":")[0]) == (3, "media")


@pytest.mark.parametrize(
    ("record", "key", "words"),
    [
        ("title: Jar\ntypes: jar", "media", "no media"),
        ('title: Jar\ntypes: jar\nmedia: "https://example.org/1.jpg"', "media", "no rights"),
        ("title: Jar\ntypes: jar\n" + IMAGE.replace("CC-BY-4.0", "NoC-US"), "media", "not accept"),
        ("title: Jar\ntypes: jar\neuropeana_type: text\n" + IMAGE, "language", "no language"),
        ("types: jar\n" + IMAGE, "title", "no title"),
        ("title: Jar\n" + IMAGE, "types", "what it is"),
    ],
)
def test_a_refused_object_is_told_why_and_keeps_its_page(project, record, key, words):
    site = project({"objects/jar.yaml": record}, PROFILE).build()
    [problem] = site.problems
    assert (problem.severity, problem.code, problem.field) == ("warning", "not-in-edm", key)
    assert words in problem.message
    assert "object/jar.html" in site.files()
    assert "edm/jar.xml" not in site.files()


LOCATION = {"country": "Bulgaria", "region": "Thrace", "province": "Plovdiv"}
LOCATION |= {"municipality": "Karlovo", "cultural_area": "Rose Valley", "place": "Kalofer"}
# Each row of DigiCult's three tables: our key, a value, and the EDM property that must hold it.
OF_BOTH = [
    ("identifier", "N-17", "dc:identifier"),
    ("description", "Sung at harvest", "dc:description"),
    ("period", "Revival", "dcterms:temporal"),
    ("language", "bg", "dc:language"),
    ("extent", "240 reels", "dcterms:extent"),
    ("subjects", "reaping", "dc:subject"),
    ("location", LOCATION, "dcterms:spatial"),
]
OF_OBJECT = [
    *OF_BOTH,
    ("title", "Bagpipe", "dc:title"),
    ("genres", "folk art", "dc:type"),
    ("date", "1931", "dcterms:created"),
    ("europeana_type", "SOUND", "edm:type"),
    ("alternative_titles", "Gaida", "dcterms:alternative"),
    ("materials", "goatskin", "dcterms:medium"),
]
OF_MEDIA = [
    ("digitized_by", "Ann Lee", "dc:creator"),
    ("format", "audio/mpeg", "dc:format"),
    ("copyright", "The players", "dc:rights"),
    ("digitized_on", "2021", "dcterms:created"),
    ("extent", "12 minutes", "dcterms:extent"),
    ("rights", "http://creativecommons.org/licenses/by/4.0/", "edm:rights"),
    ("description_files", "https://example.org/notes.pdf", "dcterms:isReferencedBy"),
]
OF_COLLECTION = [
    *OF_BOTH,
    ("name", "Harvest songs", "dc:title"),
    ("alternative_names", "Field tapes", "dcterms:alternative"),
    ("collectors", "Raina Petrova", "dc:creator"),
    ("rights", "The singers", "dc:rights"),
    ("key_objects", "pipe", "dcterms:hasPart"),
    ("part_of", "music", "dcterms:isPartOf"),
    ("parts", "laments", "dcterms:hasPart"),
    ("item_type", "audio recordings", "dc:type"),
    ("item_genre", "work songs", "dc:type"),
    ("item_format", "reel tape", "dc:format"),
]


def test_each_row_of_digicult_reaches_the_record_the_page_and_the_edm(project):
    def record(rows, **more):
        return {key: value for key, value, _ in rows} | more

    media = record(OF_MEDIA, url="https://example.org/pipe")
    site = project(
        {
            "objects/pipe.yaml": record(OF_OBJECT, media=media, collections="songs"),
            "objects/tune.yaml": {"title": "Tune", "intangible": "song", "media": media},
            "collections/songs.yaml": record(OF_COLLECTION),
        },
        PROFILE,
    ).build()
    assert site.record("abstract/tune")["type"] == "PropositionalObject"
    assert not any(faults_of(site).values())
    for path, holder, rows in (
        ("object/pipe", "ProvidedCHO", OF_OBJECT),
        ("object/pipe", "WebResource", OF_MEDIA),
        ("set/songs", "ProvidedCHO", OF_COLLECTION),
    ):
        tree = etree.parse(site.site / f"edm/{path.removeprefix('object/')}.xml")
        page = site.text(path) + " ".join(site.page(path).xpath("//main//@href"))
        for key, value, property in rows:
            at = f"//edm:{holder}/{property}"
            labels = f"/*/*[@rdf:about = {at}/@rdf:resource]/skos:prefLabel/text()"
            said = tree.xpath(f"{at}/text() | {at}/@rdf:resource | {labels}", namespaces=NAMESPACES)
            for words in value.values() if isinstance(value, dict) else [value]:
                assert words in " ".join(said), key
                shown = {"bg": "Bulgarian", "audio/mpeg": "MP3"}.get(words, words)
                assert shown.removeprefix("http").lower() in page.lower(), key


SMALL, LARGE, REMOTE = "file: small.jpg", "file: large.jpg", 'url: "https://example.org/1.jpg"'


@pytest.mark.parametrize(
    ("media", "tier", "highest", "advice"),
    [
        ([(SMALL, "CC0")], 1, 4, ["use an image"]),
        ([(SMALL, "InC"), (LARGE, "CC0")], 4, 4, []),
        ([(SMALL, "CC0"), (LARGE, "CC-BY-NC-4.0")], 3, 4, ["use an open ", "use an image"]),
        ([(SMALL, "InC"), (LARGE, None)], 2, 2, ["use an open "]),
        ([(LARGE, "InC"), ('url: "https://example.org/1.mp3"', "CC0")], 2, 2, ["use an open "]),
        ([(SMALL, "CC0"), (REMOTE, "InC")], None, 2, ["use an open "]),
        ([(REMOTE, "InC"), (LARGE, "CC0")], 4, 4, []),
    ],
)
def test_the_content_tier_is_that_of_the_best_image_under_its_own_rights(
    project, capsys, media, tier, highest, advice
):
    items = [f"{{{place}, rights: {rights or ''}}}" for place, rights in media]
    files = {
        "media/small.jpg": encoded(quarters(400, 300)),
        "media/large.jpg": encoded(quarters(1000, 950)),
        "objects/jar.yaml": f"title: Jar\ntypes: jar\nmedia: [{', '.join(items)}]",
    }
    assert main(["report", str(project(files).root), "--format", "json"]) == 0
    report = json.loads(capsys.readouterr().out)
    [jar] = report["objects"]
    assert (jar["content_tier"], jar["highest_content_tier"]) == (tier, highest)
    changes = [one["change"][:12] for one in report["changes"]]
    assert [change for change in changes if change.startswith("use an")] == advice
