import json
import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
import pyvips
from playwright.sync_api import expect
from support.browser import new_page
from support.images import BLUE, GREEN, GREY, RED, corners, difference, encoded, quarters
from support.projects import Project

SERVICE = "https://images.example.net/iiif/far"
FILES = {
    "media/big.jpg": encoded(quarters(4501, 3003)),
    "media/small.png": encoded(quarters(400, 600).rot180(), ".png"),
    "objects/jar.yaml": "title: Jar\nmedia: [{file: big.jpg, copyright: Ann Lee}, small.png]",
    "objects/one.yaml": "title: One\nmedia: big.jpg",
    "objects/link.yaml": "title: Link\nmedia: https://images.example.net/a.jpg",
    "objects/far.yaml": f"title: Far\nmedia: {{iiif: '{SERVICE}'}}",
    "objects/mask.yaml": "media: small.png\nnotices: {text: Take care, cover_images: true}",
}
FULL_RESOLUTION = re.compile(r"/\d+,\d+,512,512/512,512/")


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def objects(tmp_path_factory):
    """Served at another host and path than it was built for, as a preview is."""
    project = Project(tmp_path_factory.mktemp("viewer"), FILES).build()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=project.root)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/site/object/"
        server.shutdown()


def visit(page, url):
    page.asked, page.trouble = [], []
    page.on("request", lambda request: page.asked.append(request.url))
    page.on("requestfailed", lambda request: page.trouble.append(request.url))
    page.on("response", lambda response: response.ok or page.trouble.append(response.url))
    page.on("pageerror", lambda error: page.trouble.append(error))
    page.on("console", lambda message: message.type != "error" or page.trouble.append(message.text))
    page.goto(url)


def settle(page):
    page.wait_for_timeout(400)  # a zoom's animation
    expect(
        page.locator(".leaflet-zoom-anim, .leaflet-tile:not(.leaflet-tile-loaded)")
    ).to_have_count(0)


def open_viewer(page):
    page.locator(".media-frame").first.click()
    expect(page.locator(".leaflet-image-layer")).to_be_visible()
    settle(page)


def extent(page):
    return page.locator(".leaflet-image-layer").bounding_box()


def seen(page):
    image = pyvips.Image.new_from_buffer(page.screenshot(clip=extent(page)), "")
    return corners(image[:3])


def test_zooming_to_full_resolution_and_panning_to_the_corner_fails_no_request(page, objects):
    visit(page, objects + "jar.html")
    assert not [url for url in page.asked if "leaflet" in url or "info.json" in url]
    open_viewer(page)
    assert difference(seen(page), [RED, GREEN, BLUE, GREY]) <= 5
    assert not any(map(FULL_RESOLUTION.search, page.asked))
    for _ in range(8):  # three suffice, but a press during a slow animation is lost
        if extent(page)["width"] <= 4501:
            page.keyboard.press("+")
            settle(page)
    assert extent(page)["width"] > 4501
    assert any(map(FULL_RESOLUTION.search, page.asked))
    for _ in range(8):
        page.mouse.move(1100, 600)
        page.mouse.down()
        page.mouse.move(100, 50, steps=3)
        page.mouse.up()
    settle(page)
    assert any("/4096,2560,405,443/405,443/" in url for url in page.asked)
    assert page.trouble == page.blocked == []


def test_the_keyboard_moves_between_views_and_back_to_the_page(page, objects):
    visit(page, objects + "jar.html")
    page.locator(".media-frame").first.press("Enter")
    expect(page.locator(".viewer-caption")).to_contain_text("Ann Lee")
    page.keyboard.press("PageDown")
    expect(page.locator(".leaflet-image-layer")).to_have_attribute("src", re.compile("small"))
    settle(page)
    assert difference(seen(page), [GREY, BLUE, GREEN, RED]) <= 5
    page.keyboard.press("Escape")
    expect(page.locator(".media-frame").nth(1)).to_be_focused()
    expect(page.locator(".media-strip a").nth(1)).to_have_attribute("aria-current", "true")
    assert page.trouble == []


def test_the_viewer_fills_the_screen(page, objects):
    visit(page, objects + "one.html")
    open_viewer(page)
    page.get_by_role("button", name="Full screen").click()
    expect(page.locator(".viewer-screen:fullscreen")).to_be_visible()
    page.get_by_role("button", name="Close").click()
    expect(page.locator(":fullscreen")).to_have_count(0)
    assert page.trouble == []


def test_a_phone_loads_a_small_image_and_zooms_by_pinching(browser, objects):
    page = new_page(browser, viewport={"width": 375, "height": 667}, has_touch=True, is_mobile=True)
    visit(page, objects + "one.html")
    assert [url.split("/")[-3] for url in page.asked if "/big-" in url] == ["563,376"]
    open_viewer(page)
    touch = partial(page.context.new_cdp_session(page).send, "Input.dispatchTouchEvent")
    for type, gap in (("touchStart", 30), ("touchMove", 60), ("touchMove", 120), ("touchEnd", 0)):
        points = [{"x": 187 + side * gap, "y": 300} for side in (-1, 1) if gap]
        touch({"type": type, "touchPoints": points})
    settle(page)
    assert extent(page)["width"] > 3 * 375
    assert page.trouble == []
    page.context.close()


def test_without_javascript_the_views_still_show(browser, objects):
    page = new_page(browser, java_script_enabled=False)
    page.goto(objects + "jar.html")
    expect(page.locator(".media-frame img").first).to_be_in_viewport(ratio=0.9)
    page.locator(".media-strip a").nth(1).click()
    expect(page.locator(".media-frame img").nth(1)).to_be_in_viewport(ratio=0.9)
    page.locator(".media-frame").nth(1).click()
    expect(page).to_have_url(re.compile("full/max/0/default.jpg$"))
    page.context.close()


@pytest.mark.parametrize("slug", ["one", "jar", "link"])
def test_nothing_moves_when_the_image_arrives(page, objects, slug):
    held = []
    page.route("**/*.jpg", lambda route: held.append(route))
    page.goto(f"{objects}{slug}.html", wait_until="domcontentloaded")
    expect(page.locator(".media-frame").first).to_have_css("display", "flex")
    before = page.locator("h1").bounding_box()
    page.wait_for_timeout(100)
    for route in held:
        route.fulfill(body=FILES["media/big.jpg"], content_type="image/jpeg")
    expect(page.locator(".media-frame img").first).not_to_have_js_property("naturalWidth", 0)
    assert page.locator("h1").bounding_box() == pytest.approx(before, abs=1)


def test_a_remote_service_of_version_2_is_asked_for_its_own_tiles(page, objects):
    info = {"width": 1500, "height": 1000, "tiles": [{"width": 1024, "scaleFactors": [1, 2]}]}

    def answer(route):
        body = json.dumps(info) if route.request.url.endswith(".json") else FILES["media/small.png"]
        route.fulfill(body=body, headers={"Access-Control-Allow-Origin": "*"})

    page.route(f"{SERVICE}/**", answer)
    visit(page, objects + "far.html")
    open_viewer(page)
    page.get_by_role("button", name="Zoom in").click()
    settle(page)
    assert f"{SERVICE}/1024,0,476,1000/476,/0/default.jpg" in page.asked
    assert page.trouble == []


def test_an_image_that_cannot_be_reached_is_said_to_be_so(page, objects):
    page.goto(objects + "far.html")
    page.locator(".media-frame").click()
    expect(page.locator(".viewer-caption")).to_contain_text("could not be loaded")


def test_a_covered_image_is_not_fetched_until_the_visitor_chooses(page, objects):
    visit(page, objects + "mask.html")
    assert not [url for url in page.asked if url.endswith(".jpg")]
    page.locator(".media-cover > summary").click()
    expect(page.locator(".media-frame img")).not_to_have_js_property("naturalWidth", 0)
