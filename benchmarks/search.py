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
from contextlib import contextmanager
from multiprocessing import Pipe, Process
from pathlib import Path
from statistics import median

import tate
from playwright.sync_api import sync_playwright

from predella import pipeline
from predella.serve.server import serving

sys.path.append(str(tate.REPOSITORY / "tests"))
from support.browser import launch, new_page

QUERIES = ["paper", "turner", "oil canvas", "river tha", "pa", "cezanne", "N00530", "woman nude"]
PAUSE = 3000  # milliseconds in which the visitor looks at the first results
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
    return sum(sizes[: marks.get("counting")]), sum(sizes[: marks.get("done")])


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


def serve(site, pipe):
    with serving(site) as base:
        pipe.send(base)
        pipe.recv()


@contextmanager
def served(site):
    """In a process of its own, or it would wait for Playwright's share of the interpreter."""
    ours, theirs = Pipe()
    Process(target=serve, args=(site, theirs), daemon=True).start()
    yield ours.recv()
    ours.send("stop")


def questions():
    """Each step of a visit: its name, what it does, and the rows that it should find."""
    table = list(scanned())
    for query in QUERIES:
        words = [f" {word}" for word in folded(query).split()]
        rows = [row for row, text in table if all(word in text for word in words)]
        [(kind, _)] = Counter(filter(None, (row["classification"] for row in rows))).most_common(1)
        box = f"input[name=type][value={'-'.join(folded(kind).split())}]"
        yield query, ["#q", query], rows
        yield "click", [box, None], [row for row in rows if row["classification"] == kind]
        yield "click", [box, None], rows


def visit(browser, base, steps, wrong):
    """The milliseconds of each step, with nothing cached at the start."""
    page = browser.new_page()  # `launch` lets only loopback resolve; routes would slow each request
    page.goto(base + "search.html?q=bridge")
    page.wait_for_selector("#search[data-state=done]")
    page.wait_for_timeout(PAUSE)
    for _, action, rows in steps:
        yield page.evaluate(TIMED, action)
        wrong += [] if agrees(page, rows) else [action]
        page.wait_for_timeout(300)
    page.close()


def measure(site):
    steps, wrong = list(questions()), []
    with served(site) as base, sync_playwright() as playwright:
        browser = launch(playwright)
        loads = [kilobytes(browser, f"{base}search.html?q={query}") for query in ("", *QUERIES)]
        visits = [list(visit(browser, base, steps, wrong)) for _ in range(5)]
    times = [(step[0], median(some)) for step, *some in zip(steps, *visits, strict=True)]
    typed = [time for name, time in times if name != "click"]
    clicked = [time for name, time in times if name == "click"]
    print(f"Medians of five visits. The slowest single step took {max(map(max, visits)):.0f} ms.")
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
