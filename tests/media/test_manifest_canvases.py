"""The canvases of a manifest that was read zoom from their own services."""

import pytest
from playwright.sync_api import expect
from support.browser import new_page
from support.image_server import Service, image_server
from support.imported_pages import built
from support.web import served

KINDS = [Service("2.1", 2), Service("3", 1), Service("3", 0, tiles_only=True)]
SERVICES = {f"page{number}": KINDS[number % 3] for number in range(13)}


def canvas(url, name):
    kind = SERVICES[name]
    type = f"ImageService{kind.version[0]}"
    service = {"id": f"{url}/{name}", "type": type, "profile": kind.profile}
    body = {"id": f"{url}/{name}.jpg", "type": "Image", "service": [service]}
    return {"type": "Canvas", "label": {"en": [name]}, "items": [{"items": [{"body": body}]}]}


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    with image_server(SERVICES, tmp_path_factory.mktemp("certificate")) as url:
        items = [canvas(url, name) for name in SERVICES]
        manifest = {"type": "Manifest", "label": {"en": ["Book"]}, "items": items}
        site = built(tmp_path_factory.mktemp("book"), {"book.json": manifest})
        with served(site) as client:
            yield f"{client.local}object/book.html"


def test_each_canvas_zooms_from_its_own_service(book, browser):
    page = new_page(browser, ignore_https_errors=True, reduced_motion="reduce")
    page.goto(book)
    for number in (0, 1, 11):
        zoom_in_on(page, number)
        page.keyboard.press("Escape")
        expect(page.locator(".media-frame").nth(number)).to_be_focused()
    assert page.blocked == []
    page.context.close()


def zoom_in_on(page, number):
    page.locator(".media-jump select").select_option(index=number)
    expect(page.locator(".media-strip a").nth(number)).to_have_attribute("aria-current", "true")
    page.locator(".media-frame").nth(number).click()
    expect(page.locator(".leaflet-tile img")).not_to_have_count(0)
    page.keyboard.press("+")
    finest = page.locator(f".leaflet-tile img[src*='/page{number}/512,0,512,512/']")
    expect(finest).to_have_js_property("naturalWidth", 512, timeout=20_000)
    expect(page.locator(f".leaflet-tile img:not([src*='/page{number}/'])")).to_have_count(0)
