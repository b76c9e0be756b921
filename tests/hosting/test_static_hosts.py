"""Sites on hosts that read `_redirects`, before a model of what each documents of itself."""

import re
from urllib.parse import urljoin, urlsplit

import pytest
from lxml import html
from support.projects import BASE, Project, sample

from predella.hosting import HostRules, Layout, check_limits, host_files, pages_hiding_rules
from predella.hosting.rules import FILE, rules_of
from predella.project.urls import Urls
from predella.write.pages import pages_of
from predella.write.site_pages import forwarding_page


def rules(host, redirects=(), former_files=(), base="/"):
    site, languages = Urls(f"https://example.org{base}"), ("en", "nl")
    return HostRules(
        site, host, Layout(), languages, dict(redirects), [], "", former_files=dict(former_files)
    )


def file_of(rules, name="_redirects"):
    return dict(host_files(rules))[name].decode()


def by_rule(text, path):
    """The target of the first rule that matches."""
    for source, target, _ in map(str.split, text.splitlines()):
        found = re.fullmatch(re.escape(source).replace(r"\*", "(.*)"), path)
        if found:
            return target.replace(":splat", "".join(found.groups()))
    return None


def stored(files, path):
    names = [path[1:] + "index.html"] if path.endswith("/") else [path[1:], path[1:] + ".html"]
    return any(name in files for name in names)


def on_cloudflare(files, path):
    if by_rule(files["_redirects"].decode(), path):
        return 301
    if not stored(files, path):
        return 404
    return 308 if path.endswith((".html", "/index")) else 200


def on_gitlab(files, path):
    return 200 if stored(files, path) else by_rule(files["_redirects"].decode(), path) or 404


def renames(count, name="old"):
    return {f"object/{name}-{n}": f"object/new-{n}" for n in range(count)}


def test_on_cloudflare_no_page_or_sitemap_names_an_address_that_redirects(tmp_path):
    project = sample(tmp_path, BASE)
    settings = (tmp_path / "content/site.yaml").read_text()
    project.write(
        {
            "site.yaml": settings + "\nhost: cloudflare\n",
            "objects/renamed.yaml": "title: Jar\nformer_ids: [pot]",
            "redirects.yaml": "person/nobody: person/index",
        }
    )
    text = '# Reading\n[A](https://example.net/a.html) [B](/search.html?q=a) `<a href="c.html">`'
    files = project.write({"pages/reading.md": text}).build().files()

    named = set(re.findall("<loc>(.*?)</loc>", files["sitemap.xml"].decode()))
    named |= {urljoin(BASE, line.split()[1]) for line in files["_redirects"].decode().splitlines()}
    pages = [name for name in files if name.endswith(".html")]
    for name in (name for name in pages if on_cloudflare(files, f"/{name}") != 301):
        page = html.document_fromstring(files[name].decode())
        links = page.xpath("//a/@href | //link/@href | //form/@action")
        named |= {urljoin(BASE + name, link) for link in links if link.partition("#")[0]}
    paths = {urlsplit(url).path for url in named if url.startswith(BASE)}
    assert {"/", "/nl/", "/person/", "/search", "/nl/object/renamed", "/reading"} <= paths
    assert {path for path in paths if on_cloudflare(files, path) != 200} == set()
    assert "https://example.net/a.html" in named
    assert 'href="c.html"' in project.text("reading")


@pytest.mark.parametrize(
    ("path", "target"),
    [
        ("/de", "/"),
        ("/de/index.html", "/"),
        ("/de/object/index.html", "/object/"),
        ("/de/object/jar.html", "/object/jar"),
        ("/de/object/jar", "/object/jar"),
        ("/de//example.net", "/"),
        ("/de/map.html", "/timeline"),
    ],
)
def test_on_cloudflare_a_retired_language_leads_straight_to_its_page(path, target):
    former = {"de/": "", "de/map.html": "timeline.html"}
    assert by_rule(file_of(rules("cloudflare", former_files=former)), path) == target


def test_on_gitlab_every_form_of_a_former_id_gets_its_rule(tmp_path):
    jar = {"objects/jar.yaml": "title: Jar\nformer_ids: [pot]"}
    files = Project(tmp_path, jar, "host: gitlab\nlanguages: [en, nl]").build().files()
    for form in ("/object/{}", "/object/{}.html", "/object/{}.jsonld", "/nl/object/{}"):
        assert on_gitlab(files, form.format("pot")) == form.format("jar")


@pytest.mark.parametrize("name", ["old", "a-long-name-that-fills-the-file-before-the-count-does"])
def test_on_gitlab_a_page_stands_in_for_each_rule_that_does_not_fit(name):
    moves = renames(301, name)
    unwritten = pages_hiding_rules(rules("gitlab", moves))
    former = {"de/": "", **{f"edm/old-{n}.xml": f"edm/new-{n}.xml" for n in range(301)}}
    text = file_of(rules("gitlab", moves, former))
    sources = {line.split()[0][1:] for line in text.splitlines()}
    assert len(sources) <= 1000
    assert len(text) <= 64 * 1024
    assert 0 < len(unwritten) < 2 * len(moves)
    assert {*unwritten, *(page.removesuffix(".html") for page in unwritten)} <= sources
    assert {"de/*", *(f"{path}.jsonld" for path in moves)} <= sources


def test_cloudflare_gets_the_most_valuable_rules_that_it_takes_and_a_warning():
    images = {f"media/object/old-{n}/a/": f"media/object/new-{n}/a/" for n in range(200)}
    full = rules("cloudflare", renames(900), {**images, "de/": ""}, "/museum/")
    sources = [line.split()[0] for line in file_of(full).splitlines()]
    assert ["*" in source for source in sources] == [False] * 2000 + [True] * 100
    assert {"/museum/object/old-899", "/museum/object/old-899.jsonld"} <= set(sources)
    assert sources[-2:] == ["/museum/de/*", "/museum/*"]
    assert [fault.code for fault in check_limits("cloudflare", [], full)] == ["host-redirects"]
    assert check_limits("cloudflare", [], rules("cloudflare", renames(300), {"de/": ""})) == []


def test_a_page_can_stand_in_for_one_of_a_retired_language(tmp_path):
    project = Project(tmp_path, {"objects/jar.yaml": "title: Jar"}, "languages: [en, nl]")
    pages = pages_of(project.attempt().plan.site)[0]
    for target, link in (("object/jar.html", "../../object/jar.html"), ("", "../../")):
        file, data = forwarding_page("de/object/jar.html", target, pages)
        page = html.document_fromstring(data)
        assert file == "de/object/jar.html"
        assert page.xpath("//meta[@http-equiv='refresh']/@content") == [f"0; url={link}"]
        assert page.xpath("//link[@rel='canonical']/@href") == [BASE + target]
        links = (urljoin(BASE + file, to) for to in page.xpath("//@href") if to[0] != "#")
        assert [url for url in links if "/de/" in url] == []


def test_netlifys_function_sees_images_only_if_a_rule_cannot_route_them():
    def skips_images(*arguments):
        return 'media/*.jpg"' in file_of(rules("netlify", *arguments), ".hosting/netlify.js")

    assert skips_images(renames(2100), {"media/object/lost/a/": None})
    assert skips_images({}, {"media/object/old/a/": "media/object/new/a/"}, "/museum/")
    assert not skips_images({}, {"media/object/lost/a/": None}, "/museum/")


def test_the_headers_file_keeps_the_ledger_out_of_caches():
    block = "/a/ledger.json\n  Content-Type: application/json\n  Cache-Control: no-cache\n"
    assert block in file_of(rules("cloudflare", base="/a/"), "_headers")


@pytest.mark.parametrize("former_files", [{}, {"de/": "", "edm/a.xml": None}])
def test_saved_rules_are_read_back_with_or_without_former_files(tmp_path, former_files):
    (tmp_path / FILE).parent.mkdir()
    (tmp_path / FILE).write_text(rules(None, former_files=former_files).saved())
    assert rules_of(tmp_path).former_files == former_files
