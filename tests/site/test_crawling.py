"""Nothing that a site names under its own address is missing."""

import gzip
import json
import re
from urllib.parse import urldefrag, urljoin

import pytest
from lxml import etree, html
from support.projects import demo, sample
from support.shared import shared
from support.web import served


def strings(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from strings(part)


def addresses(url, type, body):
    if type == "text/html":
        page = html.fromstring(body)
        links = page.xpath("//@href | //@src | //form/@action | //@data-service | //@poster")
        links += [
            part.split()[0] for group in page.xpath("//@srcset") for part in group.split(", ")
        ]
        yield from (urljoin(url, link) for link in links)
        yield from page.xpath("//meta/@content")
        for block in page.xpath("//script[@type='application/ld+json']"):
            yield from strings(json.loads(block.text))
    elif type.endswith("json"):
        yield from strings(json.loads(body))
    elif type.endswith("xml"):
        yield from etree.fromstring(body).xpath("//@* | //text()")
    elif url.endswith(".gz") or url.endswith("robots.txt"):
        text = gzip.decompress(body) if url.endswith(".gz") else body
        yield from re.findall(r"https://[^\s\"<>\\]+", text.decode())
    elif type == "text/javascript":
        names = re.findall(r'(?:from |import\()"(\.[^"]+)"', body.decode())
        yield from (urljoin(url, name) for name in names)


def crawl(project):
    """Every address reached from the home page, and those that are missing."""
    base, missing, anchors = project.base, {}, {}
    cited = dict.fromkeys((base, base + "robots.txt"), "")
    with served(project) as client:
        for url in (waiting := list(cited)):
            status, type, body = client.get(url)
            if status != 200:
                missing[url] = cited[url]
                continue
            if type == "text/html":
                anchors[url] = {"", *html.fromstring(body).xpath("//@id")}
            for found in addresses(url, type, body):
                if found.startswith(base):
                    cited.setdefault(str(found), url)
                    if (plain := urldefrag(found).url.partition("?")[0]) not in waiting:
                        cited.setdefault(plain, url)
                        waiting.append(plain)
    for url, source in cited.items():
        page, anchor = urldefrag(url)
        is_link = page.endswith(".html") or "/annotation/" in source
        if is_link and page in anchors and anchor not in anchors[page]:
            missing[url] = source
    return {url.removeprefix(base) for url in cited}, missing


@pytest.mark.parametrize("base", ["https://museum.example/", "https://example.org/a/museum/"])
@pytest.mark.parametrize("make", [sample, demo])
def test_every_link_and_uri_leads_somewhere(tmp_path, make, base):
    project = make(tmp_path, base).build()
    reached, missing = crawl(project)
    assert missing == {}
    published = {name for name in project.files() if name.endswith((".jsonld", ".xml", ".gz"))}
    assert published - reached == set()


def test_the_crawler_notices_a_missing_file(tmp_path):
    project = sample(tmp_path).build()
    (project.site / "person/anna.jsonld").unlink()
    assert project.base + "person/anna.jsonld" in crawl(project)[1]


def test_long_lists_are_paged_without_losing_an_object(project):
    rows = "".join(f"{n},Jar {n},Ann,jar\n" for n in range(1001))
    site = project({"objects/all.csv": "id,title,maker,type\n" + rows}).build()
    pages = [site.page("person/ann")]
    pages += [site.page(f"list/person/ann.objects.{n}") for n in range(2, 18)]
    links = [href for page in pages for href in page.xpath("//main//a/@href") if "object/" in href]
    assert len(links) == len({link.rpartition("/")[2] for link in links}) == 1001
    first = site.json("person/ann.jsonld")["_links"]["la:objectProducedByAgent"]["href"]
    with served(site) as client:
        second = client.json(client.json(first)["next"]["id"])
    assert (second["startIndex"], len(second["orderedItems"])) == (1000, 1)


def test_a_browser_finds_the_same_record_in_the_page_as_in_the_file(page, sample_site):
    with served(sample_site) as client:
        for path in ("object/lamp", "object/rv-360-1", "person/anna"):
            page.goto(client.local + path)
            blocks = page.eval_on_selector_all(
                "script[type='application/ld+json']", "all => all.map(s => JSON.parse(s.text))"
            )
            assert blocks[0] == sample_site.json(f"{path}.jsonld")
            assert "schema.org" in blocks[1]["@context"]
            assert client.json(page.get_attribute("link[rel=describedby]", "href")) == blocks[0]


def test_the_sitemap_passes_its_schema(sample_site):
    schema = etree.XMLSchema(etree.parse(shared("standards/sitemap/sitemap.xsd")))
    schema.assertValid(etree.parse(sample_site.site / "sitemap.xml"))
