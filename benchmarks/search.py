"""Search on all of Tate in Chromium: bytes, times, and results against a scan of the table.

    pip install '.[test]'
    python benchmarks/search.py [BUILT_SITE]

Without a site it builds one. Exits with 1 if a target is missed or an answer differs.
"""

import csv
import gzip
import re
import sys
import tempfile
import time
import unicodedata
from collections import Counter
from pathlib import Path

import tate
from playwright.sync_api import sync_playwright

from predella import pipeline
from predella.serve.server import serving

sys.path.append(str(tate.REPOSITORY / "tests"))
from support.browser import launch, new_page

QUERIES = ["paper", "turner", "oil canvas", "river tha", "pa", "cezanne", "N00530", "woman nude"]
SEARCHED = "title foreignTitle groupTitle acno classification medium inscription creditLine"
SEARCHED += " subjects movements makers"
NO_TITLE = ("[title not known]", "[no title]")
# Resolves with the milliseconds from an event in the form until results and counts are shown.
TIMED = """([selector, text]) => new Promise(done => {
    const form = document.getElementById("search"), control = form.querySelector(selector);
    const start = performance.now();
    const observer = new MutationObserver(() => {
        if (form.dataset.state !== "done") return;
        observer.disconnect();
        done(performance.now() - start);
    });
    observer.observe(form, {attributeFilter: ["data-state"]});
    if (text === null) return control.click();
    control.value = text;
    control.dispatchEvent(new Event("input", {bubbles: true}));
})"""


def folded(text):
    text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text).lower())
    return " " + re.sub(r"[\W_]+", " ", text)


def scanned():
    """Each row with its searchable words, made without Predella."""
    with (tate.DATA / "artist_data.csv").open(encoding="utf-8-sig", newline="") as file:
        names = {row["id"]: row["name"] for row in csv.DictReader(file)}
    for row in tate.rows(tate.SIZE):
        row["ids"] = set(row["contributorIds"].split("|")) & names.keys()
        row["makers"] = " ".join(map(names.get, row["ids"]))
        yield (
            row,
            folded(" ".join(row[key] for key in SEARCHED.split() if row[key] not in NO_TITLE)),
        )


def kilobytes(browser, url):
    """Compressed, and finished before the first results and before the counts."""
    page, sizes, marks = new_page(browser), [], {}
    page.on("requestfinished", lambda request: sizes.append(request.response()))
    page.on("console", lambda message: marks.setdefault(message.text, len(sizes)))
    # A pause, so that no file that is asked for after the results can arrive before they show.
    page.context.route(
        url.partition("search.html")[0] + "**", lambda route: (time.sleep(0.05), route.continue_())
    )
    page.add_init_script(
        "new MutationObserver(([{target}]) => console.log(target.dataset.state))"
        ".observe(document, {subtree: true, attributeFilter: ['data-state']})"
    )
    page.goto(url)
    page.wait_for_selector("#search[data-state=done]")
    sizes = [len(gzip.compress(response.body(), 6)) / 1000 for response in sizes]
    page.context.close()
    return sum(sizes[: marks.get("counting")]), sum(sizes)


def agrees(page, rows):
    links = page.eval_on_selector_all("a[data-result]", "all => all.map(a => a.pathname)")
    makers = Counter(id for row in rows for id in row["ids"])
    counts = page.eval_on_selector_all(
        "[data-facet=maker] .choice",
        "all => all.map(c => [c.firstChild.value, c.lastChild.textContent])",
    )
    return (
        int(page.get_attribute("[data-total]", "data-total")) == len(rows) > 0
        and len({Path(link).stem for link in links} & {row["id"] for row in rows})
        == min(24, len(rows))
        and [int(n.replace(",", "")) for _, n in counts] == [n for _, n in makers.most_common(6)]
        and all(makers[id] == int(n.replace(",", "")) for id, n in counts)
    )


def measure(site):
    table = list(scanned())
    with serving(site) as base, sync_playwright() as playwright:
        browser = launch(playwright)
        loads = [kilobytes(browser, f"{base}search.html?q={query}") for query in ("", *QUERIES)]
        page, typed, clicked, wrong = new_page(browser), [], [], []
        page.goto(base + "search.html?q=bridge")
        page.wait_for_selector("#search[data-state=done]")
        for query in QUERIES:
            typed.append(page.evaluate(TIMED, ["#q", query]))
            rows = [
                row for row, text in table if all(f" {w}" in text for w in folded(query).split())
            ]
            wrong += [] if agrees(page, rows) else [query]
            kind = Counter(
                row["classification"] for row in rows if row["classification"]
            ).most_common(1)[0][0]
            box = f"input[name=type][value={'-'.join(folded(kind).split())}]"
            clicked.append(page.evaluate(TIMED, [box, None]))
            wrong += [] if agrees(page, [r for r in rows if r["classification"] == kind]) else [box]
            clicked.append(page.evaluate(TIMED, [box, None]))
    targets = [
        ("KB before the first results", max(first for first, _ in loads), 300),
        ("KB before the counts", max(whole for _, whole in loads), 1000),
        ("ms for the slowest query", max(typed), 100),
        ("ms for paper", typed[0], 100),
        ("ms for the slowest facet click", max(clicked), 100),
        ("answers unlike the scan's", len(wrong), 0),
    ]
    for label, value, most in targets:
        print(f"{label:32}{value:6.0f}  at most {most:<5} {'met' if value <= most else 'MISSED'}")
    print(*wrong, sep="\n", end="")
    return any(value > most for _, value, most in targets)


if __name__ == "__main__":
    if sys.argv[1:]:
        sys.exit(measure(Path(sys.argv[1])))
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(
            measure(
                pipeline.build(tate.table_project(Path(folder, "tate"), tate.rows(tate.SIZE))).site
            )
        )
