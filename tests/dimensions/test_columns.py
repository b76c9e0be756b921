"""Dimensions from several columns of one row."""

import csv
import io

import pytest

from predella.model.vocabulary import UNITS

SYMBOLS = {term["id"]: symbol for symbol, term in UNITS.items()}


@pytest.fixture(params=["", "format: 2"], ids=["format 1", "format 2"])
def published(project, request):
    """Builds a row from cells named `aspect unit part`. Gives the data's numbers and the page's."""

    def published(cells):
        out = io.StringIO()
        csv.writer(out).writerows([["id", *cells], ["jar", *cells.values()]])
        mapping = "id: id\ncolumns:\n"
        for number, name in enumerate(cells, 1):
            aspect, *more = name.split()
            fixed = ", ".join(f"{k}: {v}" for k, v in zip(("unit", "part"), more, strict=False))
            mapping += f"  {name}: {{field: 'dimensions[{number}].{aspect}', with: {{{fixed}}}}}\n"
        files = {"objects/t.csv": out.getvalue().encode(), "objects/t.map.yaml": mapping}
        site = project(files, request.param).build()
        numbers = [short(node) for node in site.record("object/jar").get("dimension", ())]
        shown = site.text("object/jar", "dimensions") if numbers else site.text("object/jar")
        codes = [p.code for p in site.problems if p.code.startswith("dimensions")]
        return ", ".join(numbers + codes), shown.removeprefix("Dimensions "), site

    return published


def short(node):
    part = "".join(f" [{name['content']}]" for name in node.get("identified_by", ()))
    aspect = node["classified_as"][0]["_label"]
    return f"{aspect} {node['value']} {SYMBOLS[node['unit']['id']]}{part}"


def test_zeros_are_empty(published):
    numbers, page, _ = published(
        {"text": "0 x 0 cm", "height cm": "0", "depth in": "0.00", "width": "NaN"}
    )
    assert numbers == ""
    assert "Dimensions" not in page


def test_labelled_parts_stay_and_each_measure_is_there_once(published):
    text = "mount: 42 x 33 cm; print: 28 x 19 cm"
    cells = {"text": text, "height cm": "28", "width cm": "19", "depth cm": "0"}
    numbers, page, site = published(cells | {"height in": "11.02", "width in": "7.48"})
    assert numbers == (
        "height 42 cm [mount], width 33 cm [mount], height 28 cm [print], width 19 cm [print]"
    )
    assert page == text
    assert (site.site / "downloads/objects.csv").read_text().count("28") == 1


@pytest.mark.parametrize("cell", ["42,5", "42.50", "4.25E+01", "42,5 cm", "４２．５"])
def test_a_number_is_shown_once_however_it_is_typed(published, cell):
    assert published({"length cm": cell})[:2] == ("length 42.5 cm", "length 42.5 cm")


@pytest.mark.parametrize(
    ("cells", "numbers", "page"),
    [
        ({"text": "42,5 x 8 cm"}, "height 42.5 cm, width 8 cm", "42,5 x 8 cm"),
        ({"height in": "4 1/2"}, "height 4.5 in", "height 4 1/2 in"),
        ({"weight g": "2\xa0400"}, "weight 2400 g", "weight 2400 g"),
        ({"height cm": "ca. 9"}, "height 9 cm", "height ca. 9 cm"),
        ({"text": "H. 10 in.", "height cm": "25.4"}, "height 25.4 cm", "H. 10 in."),
        ({"text": "90 mm", "diameter cm": "9"}, "diameter 9 cm", "90 mm"),
        (
            {"text": "170 x 6 cm", "length cm": "170", "width cm": "6"},
            "length 170 cm, width 6 cm",
            "170 x 6 cm",
        ),
        (
            {"text": "H. 9 cm", "diameter cm": "9"},
            "height 9 cm, diameter 9 cm",
            "diameter 9 cm H. 9 cm",
        ),
        ({"text": "H. 9 cm", "height cm": "12"}, "height 12 cm", "height 12 cm H. 9 cm"),
        (
            {"height cm": "9", "height cm frame": "14"},
            "height 9 cm, height 14 cm [frame]",
            "height 9 cm height 14 cm frame",
        ),
        (
            {"height cm": "9", "height in": "30"},
            "height 9 cm, dimensions-disagree",
            "height 9 cm",
        ),
    ],
)
def test_words_and_numbers_are_joined(published, cells, numbers, page):
    assert published(cells)[:2] == (numbers, page)


@pytest.mark.parametrize(
    ("cells", "words"),
    [({"weight g": "2,400"}, "weight 2,400 g"), ({"height": "4.25E+01"}, "height 42.5")],
)
def test_a_number_that_stays_text_is_still_readable(published, cells, words):
    assert f"Dimensions {words} " in published(cells)[1]


def test_the_columns_show_that_a_statement_has_the_width_first(published):
    cells = {"text": "panel: 20 x 50 mm; case: 30 x 60 mm", "width mm": "20", "height mm": "50"}
    assert published(cells)[0] == (
        "width 20 mm [panel], height 50 mm [panel], width 30 mm [case], height 60 mm [case]"
    )
