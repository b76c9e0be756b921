from urllib.parse import parse_qs, urlsplit

import pytest
from support.harvest_judges import annotation_faults
from support.web import served

SOUND = {
    "about": "jar#title",
    "text": "A kendi.",
    "language": "en-gb",
    "creator": "https://example.org/people/1",
    "created": "2023-08-10T12:17:28",
    "license": "CC-BY-4.0",
}


@pytest.mark.parametrize("name", ["kendi", "arabic", "clay", "later", "whole"])
def test_each_type_passes_all_of_the_w3cs_musts(sample_site, name):
    annotation = sample_site.json(f"annotation/{name}.jsonld")
    assert annotation_faults(annotation) == []
    assert annotation_faults(annotation | {"created": "yesterday"})


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"about": None}, "about", "missing"),
        ({"about": "jars#title"}, "about", '"jar"'),
        ({"about": "jar#titel"}, "about", "#title"),
        ({"text": None}, "text", "text, a reference or a date"),
        ({"date": "1901"}, "date", "both"),
        ({"text": None, "date": "about 1901"}, "date", "EDTF"),
        ({"text": None, "date": "1901-02-30"}, "date", "EDTF"),
        ({"text": None, "reference": "red clay"}, "reference", "URI"),
        ({"language": "British English"}, "language", "language code"),
        ({"direction": "up"}, "direction", "ltr"),
        ({"format": "plain"}, "format", "media type"),
        ({"source": ["A", "B"]}, "source", "one source"),
        ({"creator": None}, "creator", "creator"),
        ({"creator": "Ann"}, "creator", "URI"),
        ({"created": None}, "created", "when it was made"),
        ({"created": "last week"}, "created", "UTC"),
        ({"license": None}, "license", "Creative Commons"),
        ({"license": "InC"}, "license", "Creative Commons"),
    ],
)
def test_each_missing_or_malformed_field_has_its_message(project, change, field, words):
    record = {key: value for key, value in (SOUND | change).items() if value}
    [problem] = project({"objects/jar.yaml": "id: jar", "enrichments/e.yaml": record}).check()
    assert (problem.severity, problem.field) == ("error", field)
    assert words in f"{problem.message} {problem.hint}"
    assert "your own" not in problem.hint
    assert problem.line - (list(record).index(field) + 2 if field in record else 1) == (
        field == "source"
    )


def test_it_stands_beside_its_field_as_text_and_changes_nothing(sample_site):
    page = sample_site.page("object/rv-360-1")
    assert sample_site.text("object/rv-360-1", "title") == "Water jar"
    assert "This is a <b>kendi</b>." in sample_site.text("object/rv-360-1")
    for words in ("earthenware", "red clay", "A. Visitor", "1883 register", "CC BY 4.0", "2023"):
        assert words in sample_site.text("object/rv-360-1", "materials")
    assert page.xpath("//*[@id='culture']//*[@dir='rtl'][@lang='ar']")
    collection = sample_site.json("annotation/object/rv-360-1.jsonld")
    assert (collection["type"], collection["total"]) == ("AnnotationCollection", 4)


def test_a_notice_comes_first_and_travels_with_the_data(sample_site):
    assert sample_site.text("object/mask").startswith("Sensitive This mask is not shown")
    assert "outside its ceremony" in repr(sample_site.record("object/mask"))
    assert b"mask.jpg" not in sample_site.files()["set/all.html"]


def fill(page, client, kind, value):
    page.goto(client.local + "object/jar")
    page.locator("#materials a[href*=contribute]").click()
    page.check(f"[name=kind][value={kind}]")
    page.fill(f"#{kind}", value)
    page.fill("#creator", "https://example.org/me")


@pytest.mark.parametrize(
    ("kind", "value", "shown"),
    [
        ("text", 'It is "tin": <b>not</b> lead\n# really', 'It is "tin": <b>not</b> lead # really'),
        ("reference", "https://example.org/pewter", "example.org/pewter"),
        ("date", "1901-03", "March 1901"),
    ],
)
def test_what_the_form_makes_builds_and_is_shown(project, page, kind, value, shown):
    site = project({"objects/jar.yaml": "materials: tin"}, "repository: https://github.com/a/b")
    with served(site.build()) as client:
        fill(page, client, kind, value)
        with page.expect_download() as download:
            page.click("button[value=download]")
        download.value.save_as(
            site.root / "content/enrichments" / download.value.suggested_filename
        )
    assert site.build().problems == []
    assert shown in site.text("object/jar", "materials")


def test_the_form_opens_githubs_new_file_page_filled_in(project, page):
    site = project({"objects/jar.yaml": "materials: tin"}, "repository: https://github.example/a/b")
    with served(site.build()) as client:
        fill(page, client, "text", "Tin & lead")
        with page.expect_event("requestfailed") as refused:
            page.click("button[value=propose]", no_wait_after=True)
    address = urlsplit(refused.value.url)
    assert address.path == "/a/b/new/main/content/enrichments"
    assert "Tin & lead" in parse_qs(address.query)["value"][0]


def test_for_gitlab_the_text_stays_on_the_page_to_be_pasted(project, page):
    site = project({"objects/jar.yaml": "materials: tin"}, "repository: https://gitlab.example/a/b")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    words = "Tin & <lead>. " * 500 + "The end."  # more than an address could hold
    with served(site.build()) as client:
        fill(page, client, "text", "A first try")
        page.click("button[value=propose]")
        page.fill("#text", words)
        assert page.is_hidden("#pasting")
        page.click("button[value=propose]")
        page.click("#pasting button")
        page.get_by_text("Copied").wait_for()
        copied = page.evaluate("navigator.clipboard.readText()")

        page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject(); }")
        page.click("#pasting button")
        selected = "box => box.value.slice(box.selectionStart, box.selectionEnd)"
        assert page.locator("#file-text:focus").evaluate(selected) == copied

        with page.context.expect_event("requestfailed") as refused:
            page.click("#pasting a")
        assert page.input_value("#file-text") == copied
    address = urlsplit(refused.value.url)
    assert address.path == "/a/b/-/new/main/content/enrichments"
    [name] = parse_qs(address.query)["file_name"]
    assert site.write({f"enrichments/{name}": copied}).build().problems == []
    assert words in site.text("object/jar", "materials")
