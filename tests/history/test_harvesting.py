"""A harvester that is given only the site's address."""

import gzip
import hashlib
import json
from urllib.parse import urldefrag, urljoin

from lxml import html
from support.git import commit
from support.graphs import canonical
from support.judges import joined_triples
from support.projects import sample
from support.web import served


def plain(document):
    return {key: value for key, value in document.items() if key != "_links"}


def description(client):
    home = html.fromstring(client.get(client.base)[2])
    return client.json(home.xpath("//link[@type='application/ld+json']/@href")[0])


def distribution(client, test):
    return next(file for file in description(client)["distribution"] if test(file))


def by_crawling(client):
    found = {}
    for url in (waiting := [client.base + "index.html"]):
        page = html.fromstring(client.get(url)[2])
        documents = [json.loads(block.text) for block in page.xpath("//*[@id='linked-art']")]
        for link in (urldefrag(urljoin(url, href)).url for href in page.xpath("//a/@href")):
            if link.startswith(client.base) and link.endswith(".html") and link not in waiting:
                waiting.append(link)
        for document in documents:
            found[document["id"]] = plain(document)
            pages = (shown["id"] + ".html" for shown in document.get("shows", ()))
            waiting += [page for page in pages if page not in waiting]
            if link := document["_links"].get("pd:enrichments"):
                for item in client.json(link["href"])["first"]["items"]:
                    found[item["id"]] = client.json(item["id"])
    return found


def by_feed(client, held, since=""):
    """As IIIF Change Discovery says. Returns the time to go on from, and what it fetched."""
    feed = distribution(client, lambda file: "discovery" in file.get("usageInfo", ""))
    link, seen, fetched, latest = client.json(feed["contentUrl"])["last"], set(), set(), since
    while link:
        page = client.json(link["id"])
        for activity in reversed(page["orderedItems"]):
            uri, time = activity["object"]["id"], activity["endTime"]
            if time > since and uri not in seen:
                seen.add(uri)
                latest = max(latest, time)
                held.pop(uri, None)
                if activity["type"] != "Delete":
                    held[uri] = plain(client.json(uri))
                    fetched.add(uri)
        link = page.get("prev")
    return latest, fetched


def by_download(client):
    file = distribution(client, lambda file: "n-triples" in file["encodingFormat"])
    data = client.get(file["contentUrl"])[2]
    assert (file["sha256"], int(file["contentSize"])) == (
        hashlib.sha256(data).hexdigest(),
        len(data),
    )
    return canonical(gzip.decompress(data).decode())


def graph(documents):
    return canonical(joined_triples(documents.values()))


def test_three_ways_give_one_graph_and_the_feed_leads_to_the_next(tmp_path):
    project = sample(tmp_path, "https://example.org/museum/")
    project.write({"objects/table.csv": "id,title,maker\n1,Bowl,Anna de Wit\n2,Cup,\n3,Pan,Bo\n"})
    commit(tmp_path)
    with served(project.build()) as client:
        since, _ = by_feed(client, held := {})
        crawled = by_crawling(client)
        assert crawled.keys() == held.keys()
        assert graph(crawled) == graph(held) == by_download(client)

    project.write({"objects/new.yaml": "title: New\nmaterials: tin"})
    commit(tmp_path)
    project.write({"objects/table.csv": "id,title,maker\n1,Bowl,Anna de Wit\n2,Mug,\n"})
    commit(tmp_path)
    group = tmp_path / "content/groups/harbour-workshop.yaml"
    group.write_text(group.read_text() + "alternative_names: [The yard]\n")
    place = tmp_path / "content/places/jakarta.yaml"
    place.write_text(place.read_text().replace("name: Jakarta", "name: Batavia"))
    commit(tmp_path)
    before = dict(held)
    with served(project.build()) as client:
        _, fetched = by_feed(client, held, since)
        assert graph(held) == by_download(client)
        assert client.get(project.base + "object/3")[0] == 410
    assert fetched == {uri for uri in held if held[uri] != before.get(uri)}
    assert {project.base + path for path in ("object/2", "object/rv-360-1")} < fetched
    assert before.keys() - held.keys() == {project.base + p for p in ("object/3", "person/bo")}
