"""Images from strict IIIF services of every version and level, on another origin."""

import json

import pytest
import pyvips
from lxml import etree
from playwright.sync_api import expect
from support.browser import new_page
from support.harvest_judges import NAMESPACES, edm_faults
from support.image_server import Service, image_server
from support.images import BLUE, GREEN, GREY, RED, corners, difference
from support.projects import Project
from support.web import served

STANDARD = {
    f"v{version.replace('.', '')}-level{level}": Service(version, level)
    for version in ("2.0", "2.1", "3")
    for level in (0, 1, 2)
}
SERVICES = STANDARD | {
    "v21-sizes": Service("2.1", 0, sizes=((150, 100), (750, 500))),
    "v3-sizes": Service("3", 0, sizes=((150, 100), (750, 500))),
    "v21-tiles": Service("2.1", 0, tiles_only=True),
    "v3-tiles": Service("3", 0, tiles_only=True),
    "v20-closed": Service("2.0", 0, cors=False),
    "v3-closed": Service("3", 0, cors=False),
    "v3-small": Service("3", 1, 300, 200),
}
WATCH_POLICY = """window.violations = [];
    document.addEventListener("securitypolicyviolation", (e) => violations.push(e.blockedURI));"""


def whole(service):
    return f"full/{'max' if service.version == '3' else 'full'}/0/default.jpg"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Objects that give a service's address alone, with an image, or with its profile."""
    with (
        image_server(SERVICES, tmp_path_factory.mktemp("certificate")) as secure,
        image_server(SERVICES) as plain,
    ):
        items = {f"bare-{name}": {"iiif": f"{secure}/{name}"} for name in SERVICES}
        items["bare-http"] = {"iiif": f"{plain}/v20-level0"}
        for name, service in STANDARD.items():
            bare = items[f"bare-{name}"]
            items[f"given-{name}"] = bare | {"url": f"{secure}/{name}/{whole(service)}"}
            items[f"stated-{name}"] = bare | {"iiif_profile": service.profile}
        records = [
            {"id": id, "title": f"Jar {id}", "types": "jar", "media": item | {"rights": "CC0"}}
            for id, item in items.items()
        ]
        files = {"objects/all.yaml": json.dumps(records)}
        project = Project(tmp_path_factory.mktemp("remote"), files, "profiles: [europeana]").build()
        with served(project) as client:
            project.local, project.count = client.local, len(items)
            yield project


@pytest.fixture
def visitor(browser):
    pages = []

    def arrive(**options):
        pages.append(new_page(browser, ignore_https_errors=True, **options))
        pages[-1].add_init_script(WATCH_POLICY)
        return pages[-1]

    yield arrive
    for page in pages:
        assert page.blocked == []
        page.context.close()


def expect_loaded(image):
    image.scroll_into_view_if_needed()
    expect(image).not_to_have_js_property("naturalWidth", 0, timeout=20_000)


@pytest.mark.parametrize("name", [*SERVICES, "http"])
def test_a_service_of_which_nothing_is_known_shows_on_the_page_and_in_the_viewer(
    site, visitor, name
):
    page = visitor(reduced_motion="reduce")
    page.goto(f"{site.local}object/bare-{name}.html")
    expect_loaded(page.locator(".media-frame img"))
    page.locator(".media-frame").click()
    layer = page.locator(".leaflet-image-layer")
    expect_loaded(layer)
    service = SERVICES.get(name, STANDARD["v20-level0"])
    if service.level or service.tiles_only:
        tiles = page.locator(".leaflet-tile img")
        expect(tiles).not_to_have_count(0)
        for tile in tiles.all():
            expect(tile).not_to_have_js_property("naturalWidth", 0, timeout=20_000)
    else:
        expect(layer).to_have_js_property("naturalWidth", service.width)
    seen = pyvips.Image.new_from_buffer(page.screenshot(clip=layer.bounding_box()), "")
    assert difference(corners(seen[:3]), [RED, GREEN, BLUE, GREY]) <= 5
    assert page.evaluate("violations") == []


@pytest.mark.parametrize("path", ["set/all.html", "search.html?q=bare"])
def test_every_card_shows_its_image_at_the_smallest_size_that_will_do(site, visitor, path):
    page = visitor(viewport={"width": 1280, "height": 3000})
    page.goto(site.local + path)
    images = page.locator(".card img")
    expect(images).to_have_count(len(SERVICES) + 1 if "search" in path else site.count)
    for image in images.all():
        expect_loaded(image)
    for name, width in (("v20-level1", 400), ("v21-sizes", 750), ("v3-sizes", 750)):
        image = page.locator(f".card a[href*='bare-{name}'] img")
        expect(image).to_have_js_property("naturalWidth", width)
    assert page.evaluate("violations") == []


@pytest.mark.parametrize("said", ["given", "stated"])
def test_without_javascript_a_page_shows_what_the_record_makes_sure(site, visitor, said):
    page = visitor(java_script_enabled=False)
    for name in STANDARD:
        page.goto(f"{site.local}object/{said}-{name}.html")
        expect_loaded(page.locator(".media-frame img"))
        assert page.request.get(page.locator(".media-frame").get_attribute("href")).ok


SURE = [
    *(f"{said}-{name}" for said in ("given", "stated") for name in STANDARD),
    *(f"bare-{name}" for name, service in STANDARD.items() if service.level),
]


def test_the_images_named_for_other_sites_exist(site, visitor):
    client = visitor().request
    for id in SURE:
        page, edm = site.page(f"object/{id}"), etree.parse(site.site / f"edm/{id}.xml")
        addresses = [
            *page.xpath("//meta[@property='og:image']/@content"),
            json.loads(page.get_element_by_id("schema-org").text)["image"],
            *edm.xpath("(//edm:isShownBy | //edm:object)/@rdf:resource", namespaces=NAMESPACES),
        ]
        assert [client.get(address).status for address in addresses] == [200] * 4, id


def test_a_stated_profile_reaches_europeana(site):
    xml = (site.site / "edm/stated-v21-level1.xml").read_bytes()
    assert b'<doap:implements rdf:resource="http://iiif.io/api/image/2/level1.json"/>' in xml
    assert edm_faults(xml) == {}


def test_a_profile_that_is_none_has_its_line_and_a_remedy(project):
    record = "media:\n  iiif: https://images.example.net/jar\n  iiif_profile: v2"
    [problem] = [p for p in project({"objects/jar.yaml": record}).check() if "profile" in p.message]
    assert (problem.line, problem.code) == (3, "bad-address")
    assert "info.json" in problem.hint
