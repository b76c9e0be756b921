"""IIIF manifests and collections as records."""

import json

import pytest
from support.imported_pages import built, everything, facts, project_of

HOST = "https://iiif.example"
BY = "https://creativecommons.org/licenses/by/4.0/"
CC0 = "https://creativecommons.org/publicdomain/zero/1.0/"


def canvas(name, **more):
    service = {"id": f"{HOST}/{name}", "type": "ImageService3", "profile": "level1"}
    body = {"id": f"{HOST}/{name}/full/max/0/default.jpg", "type": "Image", "service": [service]}
    page = {"type": "AnnotationPage", "items": [{"motivation": "painting", "body": body}]}
    return {"type": "Canvas", "items": [page], **more}


def manifest(name, label, pairs=(), **more):
    return {
        "@context": "http://iiif.io/api/presentation/3/context.json",
        "id": f"{HOST}/{name}/manifest.json",
        "type": "Manifest",
        "label": {"en": [label]},
        "metadata": [{"label": {"en": [a]}, "value": {"none": [b]}} for a, b in pairs],
        "items": [canvas(name)],
        **more,
    }


JAR = manifest(
    "jar",
    "Water *jar*",
    [
        ("Artist", "Anna de Wit, born in Delft, 1650; active in Leiden; died in Gouda, 1710"),
        ("Date", "1690-01-01T00:00:00Z"),
        ("Physical description", "48 × 35 cm"),
        ("Glaze colour", "<span>blue<script>alert(1)</script></span>"),
        ("Insured value", "€ 9,876"),
        ("Storage location", "Depot B, shelf 4"),
        ("Donor", "Mrs Quist"),
    ],
    rights=BY,
    items=[canvas("front", label={"en": ["Front"]}), canvas("back", rights=CC0)],
    structures=[{"type": "Range"}],
)
IMAGE = {"@id": f"{HOST}/a.jpg", "service": {"@id": f"{HOST}/a", "profile": "level2"}}
BOOK = {
    "@id": f"{HOST}/book/manifest",
    "@type": "sc:Manifest",
    "label": "Town Library, Latin 12",
    "attribution": "Town Library",
    "metadata": [
        {"label": "Shelfmark", "value": "Latin 12"},
        {"label": "Title", "value": [{"@value": "Book of hours", "@language": "en"}]},
        {"label": "Persons", "value": "Scribe: Jan Smit; Seller: Karel Roos; Piet Roos"},
        {"label": "Licence", "value": "CC BY 4.0"},
    ],
    "sequences": [{"canvases": [{"label": "1r", "images": [{"resource": IMAGE}]}]}],
}
SHELF = {
    "@context": JAR["@context"],
    "id": f"{HOST}/pots",
    "type": "Collection",
    "label": {"en": ["Pots"]},
    "items": [
        {"id": JAR["id"], "type": "Manifest", "label": {"en": ["A short name"]}},
        {"id": f"{HOST}/cup/manifest.json", "type": "Manifest", "label": {"en": ["Cup"]}},
    ],
}


def slug(site, start):
    [found] = [name for name in site.records("object") if name.startswith(start)]
    return found


def message(site, code):
    [problem] = [problem for problem in site.problems if problem.code == code]
    return problem.message


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    hidden = manifest("hidden", "Unready", [("Published", "no")])
    files = {"jar.json": JAR, "book.txt": BOOK, "pots.jsonld": SHELF, "hidden.json": hidden}
    return built(tmp_path_factory.mktemp("iiif"), files)


def test_pairs_are_guessed_like_columns(site):
    jar = facts(site, slug(site, "jar"))
    assert jar["title"] == "Water *jar*"
    assert (jar["Maker"], jar["Date"], jar["Dimensions"]) == ("Anna de Wit", "1690", "48 × 35 cm")
    assert jar["Glaze colour"] == "blue"


def test_private_pairs_are_withheld_and_named_once(site):
    published = everything(site)
    for secret in ("9,876", "Depot B", "Quist", "Roos", "Unready", "alert(1)"):
        assert secret not in published
    for label in ("Insured value", "Storage location", "Donor", "Persons"):
        assert f'"metadata/{label}"' in message(site, "withheld-fields")
    assert '"structures"' in message(site, "unread-fields")


def test_each_canvas_has_its_own_service_and_rights(site):
    name = slug(site, "jar")
    assert facts(site, name)["images"] == [
        f"{HOST}/{view}/full/max/0/default.jpg" for view in ("front", "back")
    ]
    front, back = (" ".join(c.itertext()) for c in site.page(f"object/{name}").iter("figcaption"))
    assert "Front" in front
    assert "CC BY 4.0" in front
    assert "CC0" in back
    assert "CC BY" not in back


def test_a_title_comes_before_a_label_that_is_a_shelfmark(site):
    name = slug(site, "book")
    assert facts(site, name)["title"] == "Book of hours"
    assert facts(site, name)["Maker"] == "Jan Smit Scribe"
    assert "Town Library CC BY 4.0" in site.text(f"object/{name}")


def test_a_member_without_a_manifest_is_published_from_the_list(site):
    assert facts(site, slug(site, "cup")) == {"title": "Cup", "Collection": "Pots"}
    assert facts(site, slug(site, "jar"))["Collection"] == "Pots"
    assert "cup/manifest" in message(site, "only-named")
    assert "jar" not in message(site, "only-named")


def test_a_member_keeps_its_address_when_its_manifest_comes(site, tmp_path):
    without_context = {key: value for key, value in SHELF.items() if key != "@context"}
    later = built(tmp_path, {"pots.json": without_context, "any.json": manifest("cup", "Tea cup")})
    assert facts(later, slug(site, "cup"))["Collection"] == "Pots"
    assert facts(later, slug(site, "cup"))["title"] == "Tea cup"


def test_a_recording_is_offered_in_one_format(tmp_path):
    formats = [{"id": f"{HOST}/song.{end}", "type": "Sound"} for end in ("mp3", "ogg")]
    song = manifest("song", "Song")
    song["items"][0]["items"][0]["items"][0]["body"] = {"type": "Choice", "items": formats}
    site = built(tmp_path, {"song.json": song})
    assert len(site.page(f"object/{slug(site, 'song')}").xpath("//audio")) == 1


def test_a_manifest_that_is_cut_off_is_refused_at_its_line(tmp_path):
    text = "\n".join(json.dumps(JAR, indent=1).splitlines()[:12])
    [problem] = project_of(tmp_path, {"jar.json": text}).check()
    assert (problem.code, problem.severity, problem.line) == ("json-syntax", "error", 12)


def test_a_project_of_format_1_publishes_no_manifest(project):
    outcome = project({"objects/jar.json": JAR, "objects/a.yaml": "title: A"})
    outcome.attempt()
    assert not list(outcome.site.glob("object/jar*"))


def test_a_wide_label_stays_a_note_and_a_search_is_no_collection(tmp_path):
    pairs = [("Coverage", "Scale not given"), ("Type/technique", "Annual reports")]
    wholes = [
        {"id": f"{HOST}/{number}", "type": "Collection", "label": {"en": [label]}}
        for number, label in enumerate(["Subject: Water", "Maps: Wales"])
    ]
    site = built(tmp_path, {"map.json": manifest("map", "Map", pairs, partOf=wholes)})
    found = facts(site, slug(site, "map"))
    assert found.items() >= {*pairs, ("Collection", "Maps: Wales")}
    assert not site.records("place")
