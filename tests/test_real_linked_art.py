"""Linked Art as seven institutions publish it."""

import html
import math
import re

import pytest
from support.graphs import canonical
from support.judges import pyld_triples, schema_faults
from support.museums import real_project, source_objects
from support.projects import Project
from support.shared import shared
from support.visible import machine_words

from predella.model.rdf import to_triples
from predella.project.urls import KINDS

pytestmark = pytest.mark.xdist_group("real")


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    return real_project(tmp_path_factory.mktemp("real")).build(skip_invalid=True)


@pytest.fixture(scope="module")
def published(real):
    """Each source object with the path under which it is published."""
    paths = {
        same["id"]: f"object/{slug}"
        for slug, record in real.records("object").items()
        for same in record.get("equivalent", ())
    }
    return [(source, paths[id]) for id, source in source_objects().items()]


def test_every_distinct_object_is_published_and_only_repeats_are_errors(real, published):
    assert len({path for _, path in published}) == 223
    assert [p.code for p in real.problems if p.severity == "error"] == ["repeated-id"] * 5


def test_every_record_passes_the_official_schema(real):
    faults = {
        f"{kind}/{slug}": schema_faults(record, kind)
        for kind in KINDS
        for slug, record in real.records(kind).items()
    }
    assert len(faults) > 1000
    assert {path: found for path, found in faults.items() if found} == {}


def test_the_fast_graph_of_every_record_is_pylds(real):
    for kind in KINDS:
        for record in real.records(kind).values():
            assert canonical(to_triples(record).text) == canonical(pyld_triples(record)), record[
                "id"
            ]


def test_no_page_shows_an_address_or_a_label_for_machines(real):
    assert machine_words(real) == {}


def test_nor_does_one_with_the_repairs_of_format_2(tmp_path):
    folders = ("lido/yale", "rijksmuseum/linked-art", "ans", "pia", "nga")
    files = [file for name in folders for file in shared(f"data/{name}").glob("*.json*")]
    files = {f"objects/{file.name}": file.read_bytes() for file in files}
    site = Project(tmp_path, files, "format: 2").build()
    assert len(site.records("object")) >= len(folders)
    assert machine_words(site) == {}


def listed(value):
    return value if isinstance(value, list) else [value] if value else []


def bare(text):
    """Letters and digits alone, since markup and spacing differ on a page."""
    return "".join(
        filter(
            str.isalnum,
            html.unescape(
                re.sub(r"(?i)</?(a|b|i|p|br|em|strong|u|span|sup)\b[^>]*>", "", str(text))
            ),
        )
    )


def words_of(node):
    """The ways in which a source may name something; the page must show one."""
    texts = [node.get(key) for key in ("content", "value", "_label", "label")]
    texts += [name.get("content") for name in listed(node.get("identified_by"))]
    texts += [
        label.get("@value") for label in listed(node.get("notation")) if isinstance(label, dict)
    ]
    return [text for text in texts if text]


def productions(source):
    waiting = listed(source.get("produced_by"))
    for production in waiting:
        waiting += listed(production.get("part")) + listed(production.get("consists_of"))
    return waiting


def is_sort_key(node):
    kinds = [kind for kind in listed(node.get("classified_as")) if isinstance(kind, dict)]
    return any(kind.get("id", "").endswith(("300456575", "300451544")) for kind in kinds)


def stated_near(value, source):
    """The numbers in a source's statements that give a value, rounded or in the other system."""
    if not re.fullmatch(r"[\d.]+", str(value)):
        return
    words = " ".join(str(one.get("content")) for one in listed(source.get("referred_to_by")))
    for number in re.finditer(r"(?=\d)(\d++(?:\.\d+)?(?!/))?(?:[ -]?(\d+)/([1-9]\d*))?", words):
        stated = float(number[1] or 0) + int(number[2] or 0) / int(number[3] or 1)
        sizes = (stated, stated * 2.54, stated / 2.54)
        if any(math.isclose(size, float(value), rel_tol=0.02, abs_tol=0.06) for size in sizes):
            yield number[0]


def expected(source):
    """For each thing that the page must show: what it is, and the texts of which one will do."""
    for name in listed(source.get("identified_by")):
        if name.get("content") and not is_sort_key(name):
            yield "title or number", [name["content"]]
    for production in productions(source):
        for maker in listed(production.get("carried_out_by")):
            yield "maker", words_of(maker)
        for date in listed(production.get("timespan")):
            yield (
                "date",
                words_of(date) or re.findall(r"\d{3,4}", str(date.get("begin_of_the_begin")))[:1],
            )
    for material in listed(source.get("made_of")):
        yield "material", words_of(material)
    for dimension in listed(source.get("dimension")):
        if dimension.get("value") not in (None, "") and not is_sort_key(dimension):
            exact = re.sub(r"(\.\d*?)0+$", r"\1", str(dimension["value"]))
            yield "dimension", [exact, *stated_near(dimension["value"], source)]
    for statement in listed(source.get("referred_to_by")):
        if statement.get("content") and statement.get("format") != "text/markdown":
            yield "statement", [statement["content"]] * (not is_sort_key(statement))


def test_pages_show_what_the_sources_hold(real, published):
    missing, seen = [], set()
    for source, path in published:
        page = "".join(filter(str.isalnum, real.text(path)))
        for what, texts in expected(source):
            seen.add(what)
            if texts and not any(bare(text) in page for text in texts):
                missing.append((path, what, str(texts)[:120]))
    assert len(seen) == 6
    assert missing == []


def test_pages_show_the_images_that_the_sources_hold(real, published):
    with_images = 0
    for source, path in published:
        images = listed(source.get("representation"))
        files = [file for image in images for file in listed(image.get("digitally_shown_by"))]
        points = [point for file in files for point in listed(file.get("access_point"))]
        addresses = [node["id"] for node in points or images if node.get("id")]
        shown = [image.get("src") for image in real.page(path).xpath("//*[@id='media']//img")]
        pictures = {re.sub(r"/full/.*", "", address) for address in addresses}
        assert pictures <= {re.sub(r"/full/.*", "", address) for address in shown}, path
        with_images += bool(addresses)
    assert with_images == 87
