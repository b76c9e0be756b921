import pytest

from predella.describe.media import is_media, manifest_of, media_of
from predella.media.terms import PIXELS
from predella.model import nodes
from predella.model.vocabulary import ASPECTS, CREDIT, DIGITAL_IMAGE, WEB_PAGE
from predella.project.urls import Urls

URLS = Urls("https://example.org/museum/")
SERVICE = "https://images.example.net/iiif/jar"


def record(type="HumanMadeObject", id="https://example.org/museum/object/jar", **more):
    return {"id": id, "type": type, **more}


def file(*urls, **more):
    points = [nodes.reference(url, "DigitalObject") for url in urls]
    return {"type": "DigitalObject", "access_point": points, **more}


def showing(*files):
    return record(representation=[{"type": "VisualItem", "digitally_shown_by": [f]} for f in files])


def about(digital):
    return {"type": "LinguisticObject", "digitally_carried_by": [digital]}


def test_a_remote_image_is_used_as_it_is_given():
    url = f"{SERVICE}/full/full/0/default.jpg"
    [item] = media_of(showing(file(url)), (), URLS)
    assert (item.kind, item.path, item.service) == ("image", None, None)
    assert {item.url, item.thumbnail, item.sharing, item.shown} == {url}


def served(*urls, standard=None, address=SERVICE, size=()):
    service = nodes.image_service(address, standard and f"http://iiif.io/api/image/{standard}")
    dimensions = [
        {"classified_as": [ASPECTS[side]], "value": value, "unit": PIXELS}
        for side, value in zip(("width", "height"), size, strict=False)
    ]
    return file(*urls, digitally_available_via=[service], dimension=dimensions)


@pytest.mark.parametrize(
    ("digital", "sizes"),
    [
        (served(address=f"{SERVICE}/info.json"), "400, 1200, 1200, 1200,"),
        (served(size=(1000, 4000)), "150, 400, 300, 300,"),
        (served(size=(800, 500)), "600, 800, 800, 800,"),
        (served(f"{SERVICE}/full/full/0/default.jpg"), "400, 1200, full full"),
        (served(f"{SERVICE}/full/max/0/default.tif"), "400, 1200, max max"),
        (served(f"{SERVICE}/full/843,/0/default.jpg"), "843, 843, 843, 843,"),
        (served(address="https://images.example.net/iiif/2/jar"), "400, 1200, full full"),
        (served(standard="3/context.json"), "400, 1200, max max"),
        (served(standard="2/level0.json"), "full full full full"),
        (served(standard="3/level0.json"), "max max max max"),
        (served(standard="3/level1.json"), "400, 1200, max max"),
        (served(standard="3/level1.json", size=(3000, 2000)), "600, 1600, 1200, max"),
        (served(standard="3/level1.json", size=(1400, 900)), "600, max 1200, max"),
        (served(standard="2/level2.json"), "!600,600 !1600,1600 !1200,1200 full"),
    ],
)
def test_a_service_is_asked_for_what_it_is_most_likely_to_have(digital, sizes):
    [item] = media_of(showing(digital), (), URLS)
    addresses = (item.thumbnail, item.shown, item.sharing, item.whole)
    assert [address.split("/")[-3] for address in addresses] == sizes.split()
    assert all(address.startswith(f"{item.service}/full/") for address in addresses)
    assert item.sharing.endswith("/0/default.jpg")


def test_an_address_given_apart_from_its_service_is_the_one_to_share():
    given = f"{SERVICE}/full/843,/0/default.jpg"
    for files in ((served(), file(given)), (file(given), served())):
        [item] = media_of(showing(*files), (), URLS)
        assert (item.service, item.sharing, item.whole) == (SERVICE, given, given)


def test_one_picture_in_several_sizes_and_records_is_one_item_with_its_rights():
    small, large = (f"{SERVICE}/full/{size}/0/default.jpg" for size in ("300,", "full"))
    right = {
        "type": "Right",
        "classified_as": [
            {"id": "https://example.net/clearance"},
            {"id": "https://rightsstatements.org/vocab/NoC-US/1.0/"},
        ],
        "referred_to_by": [nodes.statement("Courtesy of the lender", CREDIT)],
    }
    visual = record("VisualItem", "https://example.org/museum/visual/jar", subject_to=[right])
    digital = record(id="https://example.org/museum/digital/jar") | file(
        small,
        large,
        digitally_available_via=[nodes.image_service(SERVICE)],
        digitally_shows=[nodes.reference(visual["id"], "VisualItem")],
    )
    [item] = media_of(showing(file(large)), [visual, digital], URLS)
    assert (item.url, item.thumbnail, item.service) == (large, small, SERVICE)
    assert item.shown == f"{SERVICE}/full/1200,/0/default.jpg"
    assert item.licence.name == "No Copyright - United States"
    assert item.copyright == {"": "Courtesy of the lender"}


@pytest.mark.parametrize(
    ("digital", "kind"),
    [
        (file("https://example.net/a.mp3"), "audio"),
        (file("https://example.net/play?id=1", format="video/mp4"), "video"),
        (file("https://example.net/a.pdf#page=2"), "file"),
        (file("https://example.net/scan", classified_as=[DIGITAL_IMAGE]), "image"),
        (file("https://example.net/entry"), None),
        (file("https://example.com"), None),
        (file("https://example.net/a.pdf", classified_as=[WEB_PAGE]), None),
        (file("https://example.net/a.bin", format="text/html"), None),
        (file("ftp://example.net/a.mp3"), None),
    ],
)
def test_files_are_told_from_web_pages(digital, kind):
    found = media_of(record(subject_of=[about(digital)]), (), URLS)
    assert [item.kind for item in found] == ([kind] if kind else [])
    assert is_media(about(digital)) == bool(kind)


@pytest.mark.parametrize(
    "sign",
    [
        {"conforms_to": [{"id": "http://iiif.io/api/presentation/3/context.json"}]},
        {"format": 'application/ld+json;profile="http://iiif.io/api/presentation/2/context.json"'},
    ],
)
def test_a_manifest_is_no_media_item(sign):
    document = record(subject_of=[about(file("https://example.net/manifest.json", **sign))])
    assert manifest_of(document) == "https://example.net/manifest.json"
    assert media_of(document, (), URLS) == []
