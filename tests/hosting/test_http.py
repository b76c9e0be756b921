"""One table of cases for every server that negotiates. Each file of the site holds its own path."""

import shutil
import tempfile
from pathlib import Path
from urllib.parse import urljoin

import pytest
from support import servers
from support.servers import fetch
from support.shared import REPOSITORY

from predella.hosting import HostRules, Layout, content_security_policy, host_files
from predella.project.urls import Urls
from predella.serve.server import serving

HTML = "text/html"
CONTEXT = "https://linked.art/ns/v1/linked-art.json"
LINKED_ART = f'application/ld+json;profile="{CONTEXT}"'
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8"


def json_ld(profile):
    return f'application/ld+json;profile="{profile}"'


TYPES = {
    "index.html": HTML,
    "object/jar.html": HTML,
    "object/jar.jsonld": LINKED_ART,
    "person/index-1a2b.jsonld": LINKED_ART,
    "set/all.jsonld": LINKED_ART,
    "dataset.jsonld": "application/ld+json",
    "ledger.json": "application/json",
    "annotation/note.jsonld": json_ld("http://www.w3.org/ns/anno.jsonld"),
    "annotation/object/jar.jsonld": json_ld("http://www.w3.org/ns/anno.jsonld"),
    "activity/index.jsonld": json_ld("http://iiif.io/api/discovery/1/context.json"),
    "links/object/jar.parts.1.jsonld": json_ld("https://linked.art/ns/v1/search.json"),
    "iiif/jar/manifest.json": json_ld("http://iiif.io/api/presentation/3/context.json"),
    "media/object/jar/front/info.json": json_ld("http://iiif.io/api/image/3/context.json"),
    "media/object/jar/front/0,0,512,512/512,512/0/default.jpg": "image/jpeg",
    "downloads/graph.nt.gz": "application/gzip",
    "downloads/objects.csv": "text/csv",
    "shapes/local/own.ttl": "text/turtle",
    "bibtex/object/jar.bib": "application/x-bibtex",
    "downloads/all-objects.ris": json_ld("https://example.org/ris#1"),
}
FURTHER_TYPES = (
    ("bibtex/*.bib", "application/x-bibtex; charset=utf-8"),
    ("downloads/all-objects.ris", json_ld("https://example.org/ris#1")),
)
PAGES = "404 dataset search object/index object/old object/lost person/index-1a2b about about/staff"
PAGES += " closed"
FILES = [
    *TYPES,
    *(f"{folder}{name}.html" for name in PAGES.split() for folder in ("", "nl/")),
    *("nl/object/jar.html", "nl/index.html", "search/en/words.json"),
    *("de/timeline.html", "de/kept/a.jpg"),
]
REDIRECTS = {
    "object/old": "object/jar",
    "visit": "about",
    "story": "object/jar",
    "set/tour": "about",
    "person/nobody": "object/index",
    "group/index": "object/index",
}
FORMER_FILES = {
    "iiif/old/manifest.json": "iiif/jar/manifest.json",
    "iiif/lost/manifest.json": None,
    "downloads/old.csv": "downloads/objects.csv",
    "media/object/lost/a,b~c.jpg": None,
    "list/object/old.parts.2.html": "object/jar.html",
    "nl/timeline.html": None,
    "media/object/old/front/": "media/object/jar/front/",
    "media/object/lost/front/": None,
    "media/object/jar/front/": None,
    "de/": "",
    "fr/": "nl/",
    # These lie within a wider rule, or have the address of a record or page.
    "de/map.html": None,
    "de/deep/": "object/",
    "de/kept/": None,
    "object/old.html": None,
    "object/lost.jsonld": "about.html",
    "visit.html": None,
}
SHARDS = Layout(("iiif", "links/object", "nl/object", "object"))

ACCEPTS = [
    (None, "html"),
    ("*/*", "html"),
    (BROWSER, "html"),
    ("text/turtle", "html"),
    ("nonsense;;q=,", "html"),
    ("application/ld+json", "jsonld"),
    ("Application/LD+JSON", "jsonld"),
    (LINKED_ART, "jsonld"),
    ("application/json, text/plain, */*", "jsonld"),
    ("application/*", "jsonld"),
    ("application/ld+json, text/html", "html"),
    ("text/html;q=0.9, application/ld+json", "jsonld"),
    ("text/html, application/ld+json;q=0.9", "html"),
    ("text/html;q=0.5, application/ld+json;q=0.51", "jsonld"),
    ("text/html;q=0.501, application/ld+json;q=0.5", "html"),
    ("text/html;q=0.25, application/ld+json;q=0.3", "jsonld"),
    ("text/html;q=0.50, application/ld+json;q=0.5", "html"),
    ("text/html ; q=0.999 , application/ld+json ; Q=1.0", "jsonld"),
    (f"{LINKED_ART};q=0.4, text/html;q=0.6", "html"),
    (f"text/html;level=1;q=0.4, {LINKED_ART};q=0.6", "jsonld"),
    ('application/ld+json;profile="a,b;q=1";q=0.1, text/html;q=0.2', "html"),
    (f"{LINKED_ART}, application/ld+json;q=0.5, text/html;q=0.8", "jsonld"),
    ("application/ld+json;q=0", "html"),
    ("application/ld+json;q=0, */*", "html"),
    ("text/html;q=0, */*", "jsonld"),
    ("text/*;q=0.3, */*;q=0.5", "jsonld"),
    ("application/json-seq, text/html;q=0.1", "html"),
    ("text/turtle, application/ld+json;q=0.8, */*;q=0.1", "jsonld"),
]


@pytest.fixture(
    scope="module",
    params=[
        *(
            (host, base, Layout())
            for host in ("serve", "nginx", "apache", "netlify")
            for base in ("/", "/a.b/museum/")
        ),
        ("serve", "/", SHARDS),
        ("netlify", "/", SHARDS),
        ("netlify", "/museum/", SHARDS),
    ],
    ids=lambda p: f"{p[0]} {p[1]}{' in shards' if p[2].sharded else ''}",
)
def base(request, tmp_path_factory):
    host, path, layout = request.param
    scratch = tmp_path_factory.mktemp("server")
    rules = HostRules(
        Urls(f"https://example.org{path}"),
        None if host == "serve" else host,
        layout,
        ("en", "nl"),
        REDIRECTS,
        ["object/lost", "closed", "visit"],
        content_security_policy(),
        FURTHER_TYPES,
        former_files=FORMER_FILES,
    )
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        root.chmod(0o755)
        site = root / ("site" if host == "netlify" else path[1:])
        for name, data in (*((file, file.encode()) for file in FILES), *host_files(rules)):
            file = site / layout.stored_at(name)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(data)
        if host == "netlify":
            shutil.copytree(REPOSITORY / "netlify", root / "netlify")
        start = (
            serving(site, path) if host == "serve" else getattr(servers, host)(root, path, scratch)
        )
        with start as url:
            yield url


def get(url, status=200, method="GET", **headers):
    """Also checks what every answer must have."""
    response = fetch(url, method, **headers)
    assert response.status == status, url
    assert response.headers.get_all("Access-Control-Allow-Origin") == ["*"], url
    assert response.headers.get_all("X-Content-Type-Options") == ["nosniff"], url
    assert response.headers.get_all("Content-Security-Policy") == [content_security_policy()]
    return response


def media_type(response):
    [type] = response.headers.get_all("Content-Type")
    return type.lower().replace("; charset=utf-8", "")


def target(response, url, header="Location"):
    return urljoin(url, response.headers[header])


@pytest.mark.parametrize("path", ["object/jar", "person/index-1a2b", "dataset"])
def test_a_uri_gives_the_form_that_accept_prefers(base, path):
    for accept, form in ACCEPTS:
        response = get(base + path, **({"Accept": accept} if accept else {}))
        assert response.body.decode() == f"{path}.{form}", accept
        assert media_type(response) == TYPES.get(f"{path}.{form}", HTML)
        assert "Accept" in response.headers["Vary"].replace(",", " ").split()
        assert target(response, base, "Content-Location") == f"{base}{path}.{form}"


def test_each_file_has_its_media_type_whatever_is_asked(base):
    for file, type in TYPES.items():
        for accept in (BROWSER, LINKED_ART):
            response = get(base + file, Accept=accept)
            assert (response.body.decode(), media_type(response)) == (file, type)
            assert "Content-Location" not in response.headers


def test_a_download_arrives_as_the_gzip_file_that_it_is(base):
    response = get(base + "downloads/graph.nt.gz", **{"Accept-Encoding": "gzip"})
    assert "Content-Encoding" not in response.headers


def test_page_and_data_link_to_each_other(base):
    described = f'; rel="describedby"; type="application/ld+json;profile=\'{CONTEXT}\'"'
    alternate = '; rel="alternate"; type="text/html"'
    for path, accept, to, rest in (
        ("object/jar", HTML, "object/jar.jsonld", described),
        ("object/jar.html", HTML, "object/jar.jsonld", described),
        ("nl/object/jar.html", HTML, "object/jar.jsonld", described),
        ("nl/object/jar", HTML, "object/jar.jsonld", described),
        ("dataset", HTML, "dataset.jsonld", '; rel="describedby"; type="application/ld+json"'),
        ("object/jar", LINKED_ART, "object/jar.html", alternate),
        ("object/jar.jsonld", HTML, "object/jar.html", alternate),
        ("dataset.jsonld", HTML, "dataset.html", alternate),
    ):
        response = get(base + path, Accept=accept)
        [link] = response.headers.get_all("Link")
        address, _, parameters = link[1:].partition(">")
        assert (urljoin(base, address), parameters) == (base + to, rest), path
        assert "Link" in response.headers["Access-Control-Expose-Headers"]
    for path in ("object/index.html", "object/", "about.html", "annotation/note.jsonld"):
        assert "Link" not in get(base + path).headers


def test_head_is_get_without_the_body(base):
    for accept in (BROWSER, LINKED_ART):
        head, whole = (get(base + "object/jar", method=m, Accept=accept) for m in ("HEAD", "GET"))
        for name in ("Content-Type", "Link", "Content-Location"):
            assert head.headers[name] == whole.headers[name]


def test_a_browser_may_ask_from_another_site(base):
    asking = {"Origin": "https://example.net", "Access-Control-Request-Headers": "accept"}
    for path in (
        "object/jar",
        "object/jar.jsonld",
        "dataset",
        "object/old",
        "object/lost",
        "activity/index.jsonld",
    ):
        response = get(base + path, 204, "OPTIONS", **asking)
        assert response.headers["Access-Control-Allow-Methods"] == "GET, HEAD, OPTIONS"
        assert response.headers["Access-Control-Allow-Headers"] == "*"


def test_nothing_can_be_written(base):
    get(base + "object/jar", 405, "POST")


def test_other_pages_are_found_with_and_without_their_extension(base):
    for path, file in (
        ("", "index.html"),
        ("nl/", "nl/index.html"),
        ("object/", "object/index.html"),
        ("about", "about.html"),
        ("about/staff", "about/staff.html"),
        ("search?q=jar", "search.html"),
        ("nl/object/jar", "nl/object/jar.html"),
        ("nl/dataset", "nl/dataset.html"),
    ):
        assert get(base + path, Accept=LINKED_ART).body.decode() == file
    assert target(fetch(base + "object"), base) == base + "object/"


def test_a_former_id_redirects_for_good_in_every_form(base):
    for form in (
        "object/{}",
        "object/{}.html",
        "object/{}.jsonld",
        "nl/object/{}",
        "nl/object/{}.html?a=1",
    ):
        response = get(base + form.format("old"), 301, Accept=LINKED_ART)
        assert target(response, base) == base + form.format("jar")


def test_a_withdrawn_record_is_gone_and_shows_its_tombstone(base):
    for folder, form in (("", ""), ("", ".html"), ("", ".jsonld"), ("nl/", ""), ("nl/", ".html")):
        response = get(f"{base}{folder}object/lost{form}", 410, Accept=LINKED_ART)
        assert (response.body.decode(), media_type(response)) == (f"{folder}object/lost.html", HTML)


def test_pages_and_indexes_redirect_and_are_redirected_to(base):
    for path, to in (
        ("visit", "about"),
        ("visit.html", "about.html"),
        ("nl/visit.html", "nl/about.html"),
        ("story", "object/jar"),
        ("set/tour", "about"),
        ("nl/set/tour.html", "nl/about.html"),
        ("set/tour.jsonld", "about.html"),
        ("person/nobody.jsonld", "object/index.html"),
        ("group/", "object/index"),
    ):
        assert target(get(base + path, 301), base) == base + to
    for path in ("closed", "closed.html", "nl/closed"):
        assert get(base + path, 410).body.decode() == path.removesuffix(".html") + ".html"
    for path in ("visit.jsonld", "story.jsonld", "closed.jsonld", "group/index.jsonld"):
        get(base + path, 404)


def test_a_former_file_or_folder_redirects_for_good(base):
    tile = "0,0,512,512/512,512/0/default.jpg"
    for path, to in (
        ("iiif/old/manifest.json?a=1", "iiif/jar/manifest.json?a=1"),
        ("downloads/old.csv", "downloads/objects.csv"),
        ("list/object/old.parts.2.html", "object/jar.html"),
        ("list/object/old.parts.2", "object/jar"),
        ("media/object/old/front", "media/object/jar/front"),
        ("media/object/old/front/info.json", "media/object/jar/front/info.json"),
        (f"media/object/old/front/{tile}", f"media/object/jar/front/{tile}"),
        ("de", ""),
        ("de/", ""),
        ("de/object/jar", "object/jar"),
        ("de/search.html?q=jar", "search.html?q=jar"),
        ("de/timeline.html", "timeline.html"),  # though a page stands in for it
        ("fr/object/jar.html", "nl/object/jar.html"),
        ("de/deep/jar.html", "object/jar.html"),
    ):
        assert target(get(base + path, 301), base) == base + to
    for path in ("iiif/old/manifest-json", "media/object/old/front-2/info.json", "den/about"):
        get(base + path, 404)


def test_a_former_folder_never_leads_to_another_site(base):
    for rest in ("/example.net", "%2Fexample.net", "%5Cexample.net", "a%0D%0AX:%20y"):
        response = fetch(f"{base}de/{rest}")
        assert response.status == 404 or target(response, base).startswith(base), rest
        assert "X" not in response.headers


def test_a_withdrawn_file_is_gone_and_its_neighbours_stay(base):
    for path in (
        "iiif/lost/manifest.json",
        "media/object/lost/a,b~c.jpg",
        "nl/timeline.html",
        "nl/timeline",
        "media/object/lost/front/info.json",
        "media/object/lost/front/full/90,60/0/default.jpg",
        "media/object/jar/front/0,0,512,512/256,256/0/default.jpg",
        "de/map.html",
        "de/kept/b.jpg",
    ):
        response = get(base + path, 410)
        assert (response.body, media_type(response)) == (b"404.html", HTML), path
    for path in ("media/object/jar/front/0,0,512,512/512,512/0/default.jpg", "de/kept/a.jpg"):
        assert get(base + path).body.decode() == path


def test_the_ledger_is_never_taken_from_a_cache_unasked(base):
    assert get(base + "ledger.json").headers.get_all("Cache-Control") == ["no-cache"]


def test_an_image_service_leads_to_its_description(base):
    response = get(base + "media/object/jar/front", 303)
    assert target(response, base) == base + "media/object/jar/front/info.json"


def test_what_is_missing_or_hidden_gets_the_sites_own_page(base):
    missing = "object/none object/none.jsonld object/none.html object/older links/"
    missing += " iiif/none/manifest.json"
    for path in (*missing.split(), ".hosting/rules.json", "_headers", ".nojekyll"):
        for accept in (BROWSER, LINKED_ART):
            response = get(base + path, 404, Accept=accept)
            assert (response.body, media_type(response)) == (b"404.html", HTML), path
            assert "Link" not in response.headers
