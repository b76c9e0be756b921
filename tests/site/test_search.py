import random
import sys
import unicodedata

import pytest
from support.projects import Project
from support.web import served

from predella.write.search.words import words

NAMES = ["Peña", "Jar", "jarring", "Łódź", "青花瓷碗", "Ваза", "جَرَّة", "bowl", "Straße"]


@pytest.fixture(scope="module")
def objects():
    chance = random.Random(1)
    return [
        {
            "id": f"N-{n}",
            "identifier": f"N-{n}",
            "title": " ".join(chance.sample(NAMES, 2)),
            "materials": chance.sample(["tin", "oak", "wool"], chance.randint(1, 2)),
            "types": [chance.choice(["cup", "mask"])],
            "date": f"{chance.randint(-300, 1900):+05}".lstrip("+"),
        }
        for n in range(700)
    ]


@pytest.fixture(scope="module")
def search(tmp_path_factory, objects):
    files = {"objects/all.yaml": objects}
    site = Project(tmp_path_factory.mktemp("search"), files, base_url="https://x.example/a/")
    with served(site.build()) as client:
        yield client.local + "search.html"


def shown(page):
    page.wait_for_selector("#search[data-state=done]")
    links = page.eval_on_selector_all("a[data-result]", "all => all.map(a => a.pathname)")
    total = int(page.get_attribute("[data-total]", "data-total"))
    return total, [link.removeprefix("/a/object/").removesuffix(".html") for link in links]


@pytest.mark.parametrize(
    ("query", "test"),
    [
        ("", lambda o: True),
        ("q=pena", lambda o: "Peña" in o["title"]),
        ("q=JAR", lambda o: "jar" in o["title"].lower()),
        ("q=lodz+strasse", lambda o: "Łódź" in o["title"] and "Straße" in o["title"]),
        ("q=花瓷", lambda o: "青花瓷碗" in o["title"]),
        ("q=ваз", lambda o: "Ваза" in o["title"]),
        ("q=جرة", lambda o: "جَرَّة" in o["title"]),
        ("q=bowl&type=cup", lambda o: "bowl" in o["title"] and o["types"] == ["cup"]),
        ("from=-100&to=50", lambda o: -100 <= int(o["date"]) <= 50),
        ("q=nothing", lambda o: False),
    ],
)
def test_results_and_counts_are_those_of_a_scan(page, search, objects, query, test):
    expected = [one for one in objects if test(one)]
    page.goto(f"{search}?{query}&sort=date")
    total, slugs = shown(page)
    years = {one["id"].lower(): int(one["date"]) for one in expected}
    assert total == len(expected)
    assert [years[slug] for slug in slugs] == sorted(years.values())[:24]
    counts = page.locator("[data-facet=material] .count").all_text_contents()
    sizes = (sum(name in one["materials"] for one in expected) for name in ("tin", "oak", "wool"))
    assert list(map(int, counts)) == sorted(filter(None, sizes), reverse=True)


def test_an_exact_inventory_number_comes_first(page, search):
    page.goto(search + "?q=n-60")
    total, slugs = shown(page)
    assert (total, slugs[0]) == (11, "n-60")


@pytest.mark.parametrize("ending", ["", ".html"])
def test_results_are_linked_with_the_ending_that_the_search_page_has(page, search, ending):
    page.goto(search.removesuffix(".html") + ending)
    _, [first, *_] = shown(page)
    assert page.get_attribute("a[data-result]", "href") == f"object/{first}{ending}"


def test_typing_searches_and_back_returns(page, search):
    page.goto(search)
    page.locator("#q").press_sequentially("bowl")
    typed = shown(page)
    page.check("input[name=type][value=cup]")
    assert shown(page)[0] < typed[0] < 700
    page.go_back()
    page.wait_for_selector(f"[data-total='{typed[0]}']")
    assert (shown(page), page.url) == (typed, search + "?q=bowl")


def test_python_and_javascript_find_the_same_words(page, search):
    every = map(chr, range(sys.maxunicode + 1))
    known = [c for c in every if unicodedata.category(c) not in ("Cn", "Cs", "Co")]
    chance = random.Random(1)
    texts = [f"a{c}b" for c in known]
    texts += ["".join(chance.choices(known[:13000] + NAMES * 500, k=8)) for _ in range(5000)]
    page.goto(search)
    script = """async texts => {
        const {words} = await import("./assets/search/words.js");
        return texts.split("\\ue000").map(text => words(text).join(" ")).join("\\ue000");
    }"""
    theirs = page.evaluate(script, "\ue000".join(texts)).split("\ue000")
    assert [t for t, other in zip(texts, theirs, strict=True) if " ".join(words(t)) != other] == []
