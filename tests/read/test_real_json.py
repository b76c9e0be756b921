"""Museums' own JSON and Omeka's build with no mapping, and say what their sources say."""

import pytest
from support.imported_pages import built, everything, facts
from support.judges import schema_faults
from support.shared import shared


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    data = shared("data")
    paths = (p for name in ("json", "omeka-s", "omeka-classic") for p in (data / name).rglob("*.*"))
    files = {path.relative_to(data).as_posix(): path.read_bytes() for path in paths}
    return built(tmp_path_factory.mktemp("real-json"), files)


def test_every_item_is_published_and_valid(site):
    records = site.records("object")
    assert len(records) == 10 + 20 + 1 + 20 + 12 + 12 + 15
    assert [fault for record in records.values() for fault in schema_faults(record, "object")] == []


@pytest.mark.parametrize(
    ("slug", "expected"),
    [
        (
            "19",
            {
                "title": "View of Ponte Lugano on the Anio, from Views of Rome",
                "Maker": "Giovanni Battista Piranesi",
                "Date": "1763, published 1800–07",
                "Dimensions": "Image: 45.2 × 66.1 cm",
                "Rights": "Public domain",
            },
        ),
        (
            "93014",
            {
                "title": "View of Schroon Mountain",
                "Maker": "Thomas Cole",
                "Date": "1838",
                "Dimensions": "Framed: 132.5 x 193.5 x 13 cm",
                "images": "https://openaccess-cdn.clevelandart.org/1335.1917/1335.1917_print.jpg",
            },
        ),
        (
            "cmoa-things-00078d13-d7c7-4f1b-bbe2-b9afcc25fcbd",
            {"title": "Textile fragment", "Date": "c. 1860", "Object number": "79.66.115"},
        ),
        (
            "items-826303",
            {
                "title": "Diary - Corporal S.W. Siddeley",
                "Dimensions": "180 mm (Width), 136 mm (Height)",
                "images": "https://collections.museumsvictoria.com.au/content/media/15/440365-large.jpg",
            },
        ),
        ("1", {"title": "北条顕時書状", "Maker": "顕時", "Dimensions": "縦33.1 x 横52"}),
        ("2727", {"title": "まゆ容器", "Collection": "繭標本資料", "Object number": "2021-m-0001"}),
        ("98030102", {"title": "〔自在画(容器)〕", "Date": "6 May 1891"}),
    ],
)
def test_known_records_say_what_their_sources_do(site, slug, expected):
    found = facts(site, slug)
    assert [key for key, part in expected.items() if part not in found[key]] == []


def test_images_have_their_own_rights(site):
    assert "publicdomain/zero/1.0" in (site.site / "object/93014.html").read_text("utf-8")
    assert "Copyright Estate of S W Siddeley" in site.text("object/items-826303")


def test_visitors_comments_and_places_in_the_building_are_withheld(site):
    text = everything(site)
    assert "Patrick Gavan" not in text
    assert "206 American Landscape" not in text
