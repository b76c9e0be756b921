"""The pages in a browser."""

import gzip
from importlib.resources import files

import pytest
from support.browser import new_page
from support.projects import sample
from support.web import served

AXE = files("axe_playwright_python").joinpath("axe.min.js").read_text("utf-8")
PAGES = """index object/rv-360-1 object/bare object/mask abstract/song person/anna place/jakarta
    concept/earthenware set/ceramics set/all person/index provenance/loan-1920 visual/rv-360-1
    water about stories timeline map search contribute dataset 404""".split()  # noqa: SIM905


def violations(page, url):
    page.goto(url)
    if "search" in url:
        page.wait_for_selector("#search[data-state=done]")
    page.evaluate(AXE)
    found = page.evaluate("axe.run().then(result => result.violations)")
    return [(url, one["id"], one["nodes"][0]["html"][:120]) for one in found]


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("folder", ["", "ar/"])
def test_axe_finds_no_violation(browser, sample_site, scheme, folder):
    page = new_page(browser, color_scheme=scheme)
    with served(sample_site) as client:
        found = [
            v for name in PAGES for v in violations(page, f"{client.local}{folder}{name}.html")
        ]
    assert page.get_attribute("html", "dir") == ("rtl" if folder else "ltr")
    page.context.close()
    assert found == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_violation_with_pictures_on_a_phone(browser, demo_site, scheme):
    page = new_page(browser, color_scheme=scheme, viewport={"width": 320, "height": 640})
    with served(demo_site) as client:
        for name in ("index.html", "object/wm-101", "abstract/hauling-song", "search.html?q=jar"):
            assert violations(page, client.local + name) == []
    page.context.close()


def test_axe_can_find_one(project, page):
    site = project({"../templates/parts/footer.html": '<img src="x.png">'}).build()
    with served(site) as client:
        assert "image-alt" in [id for _, id, _ in violations(page, client.local)]


def test_no_page_is_wider_than_a_phone_or_asks_another_host(browser, sample_site):
    page = new_page(browser, viewport={"width": 320, "height": 640})
    errors = []
    page.on("pageerror", errors.append)
    with served(sample_site) as client:
        for name in PAGES:
            page.blocked.clear()
            page.goto(
                f"{client.local}{name}.html", wait_until="networkidle" if name == "map" else "load"
            )
            assert page.evaluate("document.documentElement.scrollWidth") <= 320, name
            others = [url for url in page.blocked if ".example/" not in url]
            assert bool(others) == (name == "map"), name
            page.goto("about:blank")
    page.context.close()
    assert errors == []


def tab_to(page, selector):
    for _ in range(120):
        page.keyboard.press("Tab")
        if page.evaluate("s => document.activeElement.matches(s)", selector):
            return
    pytest.fail(f"the keyboard does not reach {selector}")


@pytest.mark.parametrize(
    ("site", "facet", "slug"),
    [("sample_site", "earthenware", "rv-360-1"), ("demo_site", "porcelain", "wm-101")],
)
def test_the_keyboard_alone_leads_from_home_to_a_maker(page, request, site, facet, slug):
    with served(request.getfixturevalue(site)) as client:
        page.goto(client.local)
        tab_to(page, "input[name=q]")
        page.keyboard.type("jar\n")
        page.wait_for_selector("#search[data-state=done]")
        tab_to(page, f"input[name=material][value={facet}]")
        page.keyboard.press("Space")
        page.wait_for_url(f"**material={facet}")
        page.wait_for_selector("#search[data-state=done]")
        tab_to(page, f"a[data-result][href*='{slug}']")
        page.keyboard.press("Enter")
        page.wait_for_url(f"**/object/{slug}.html")
        tab_to(page, ".byline a")
        with page.expect_navigation():
            page.keyboard.press("Enter")
        assert page.locator(f"#list-objects a[href*='{slug}']").count() == 1


def test_an_object_page_is_light_and_does_not_shift(page, demo_site):
    loaded = []
    page.on("response", lambda response: loaded.append(response))
    with served(demo_site) as client:
        page.goto(client.local + "object/wm-101", wait_until="networkidle")
        bodies = [r.body() for r in loaded if r.request.resource_type != "image"]
        shifts = page.evaluate("""() => {
            const observer = new PerformanceObserver(() => {});
            observer.observe({type: "layout-shift", buffered: true});
            return observer.takeRecords().map(shift => shift.value);
        }""")
    assert len(bodies) >= 3
    assert sum(len(gzip.compress(body)) for body in bodies) <= 50_000
    assert shifts == []


def test_a_text_that_a_language_lacks_is_marked(sample_site):
    assert sample_site.text("nl/object/rv-360-1", "title") == "Waterkruik"
    assert sample_site.page("nl/object/service").get_element_by_id("title").get("lang") == "en"
    assert sample_site.page("nl/object/service").xpath("//link[@hreflang]/@hreflang") == [
        "en",
        "x-default",
        "nl",
        "ar",
    ]
    assert "25 maart 1901" in sample_site.text("nl/object/mask")


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("[A](object:jars)", "dangling-reference"),
        ("![A](photo.jpg)", "missing-media"),
        ("[A](b.md)", "dangling-link"),
    ],
)
def test_a_slip_in_a_story_has_its_line(project, line, code):
    files = {"objects/jar.yaml": "id: jar", "pages/a.md": f"---\ntitle: A\n---\n\n{line}\n"}
    assert [(p.code, p.line) for p in project(files).check()] == [(code, 5)]


def test_a_slip_in_a_template_has_its_line(project):
    template = '{% extends "predella/record.html" %}\n{% block use %}{{ nothing }}{% endblock %}'
    [problem] = project({"../templates/record.html": template}).attempt().problems
    assert (problem.file, problem.line) == ("templates/record.html", 2)


def test_our_shortcuts_in_jinja_change_no_page(sample_site, tmp_path):
    """A project with a template of its own gets Jinja's sandbox, which has none of them."""
    plain = sample(tmp_path, sample_site.base).write({"../templates/unused.html": "Unused"})
    assert plain.build().files() == sample_site.files()


def test_numbers_that_the_words_give_are_not_shown_twice(project):
    site = project(
        {"objects/a.yaml": "dimensions: [31 x 22 cm, {depth: 22 cm, weight: 31 g}]"}
    ).build()
    assert site.text("object/a", "dimensions") == "Dimensions depth 22 cm, weight 31 g 31 x 22 cm"
    site.write({"objects/a.yaml": "dimensions: weight 14 lbs."}).build()
    assert site.text("object/a", "dimensions") == "Dimensions weight 14 lbs."
    site.write({"objects/a.yaml": "dimensions: [31 x 22cm, {length: 22 m}]"}).build()
    assert site.text("object/a", "dimensions") == "Dimensions length 22 m 31 x 22cm"


def test_the_map_names_a_spot_after_its_place(sample_site):
    assert "Corinth (37.9° N, 22.9° E)" in sample_site.text("map")


@pytest.mark.parametrize(
    ("theme", "credit", "links"),
    [
        ("", "© OpenStreetMap contributors", ["https://www.openstreetmap.org/copyright"]),
        ("theme: {map_credit: '<a href=x>Our</a> maps'}", "<a href=x>Our</a> maps", []),
    ],
    ids=["OpenStreetMap", "own"],
)
def test_the_maps_credit_links_to_its_licence(project, page, theme, credit, links):
    files = {
        "places/delft.yaml": "name: Delft\nlatitude: 52.0\nlongitude: 4.4",
        "objects/jar.yaml": "title: Jar\nmade_in: Delft",
    }
    with served(project(files, theme).build()) as client:
        page.goto(client.local + "map.html")
        line = page.locator(".leaflet-control-attribution")
        assert line.inner_text() == credit
        assert [link.get_attribute("href") for link in line.locator("a").all()] == links


def test_the_home_page_does_not_fill_up_with_one_maker(project):
    rows = "".join(f"{n},Jar,{n if n < 10 else 'Ann'}\n" for n in range(200))
    site = project({"objects/all.csv": "id,title,maker\n" + rows}).build()
    makers = site.page("index").xpath("//*[@class='card-line']/text()")
    assert len(set(makers)) > 1
    assert makers.count("Ann") <= 1


@pytest.mark.parametrize(("date", "period"), [("13th century", "1200–1299"), ("1251", "1250–1259")])
def test_the_timeline_is_no_finer_than_the_dates(project, date, period):
    rows = "".join(f"{n},{date}\n" for n in range(20))
    assert period in project({"objects/all.csv": "id,date\n" + rows}).build().text("timeline")
