import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from predella.dimensions import (
    ASPECTS,
    UNITS,
    Measurement,
    aspect_named,
    read_dimensions,
    unit_named,
)


def read(text, **options):
    """The measurements in short, then the code of any warning."""
    measurements, fault = read_dimensions(text, **options)
    words = [
        f"{aspect} {value} {unit}" + (f" [{part}]" if part else "")
        for aspect, value, unit, part in measurements
    ]
    return ", ".join(words + ([fault.code] if fault else []))


def test_a_measurement_has_an_aspect_a_value_a_unit_and_a_part():
    assert read_dimensions("support: 113 x 18.5 mm") == (
        (Measurement("height", 113, "mm", "support"), Measurement("width", 18.5, "mm", "support")),
        None,
    )


@pytest.mark.parametrize(
    "text",
    [
        "31 x 22 cm",
        "31x22cm",
        "31cmx22cm",
        "31\xa0×\xa022\xa0CM.",
        "31,0 by 22.0 centimetres",
        "ca. 31 x 22 cm",
        "cm 31 x 22",
        "31 x 22 x 0 cm",
        "Dimensions: 31 x 22 cm",
        "H. 31, W. 22 cm",
        "H31xW22cm",
        "31 h x 22 w cm",
        "31 cm high 22 cm wide",
        "31 cm high and 22 cm wide",
        "hoogte 31 cm x breedte 22 cm",
        "Höhe 31 cm\r\nBreite 22 cm",
        "H: 31 cm;B: 22 cm",
        "31 cm (hauteur) ; 22 cm (largeur)",
        "31 cm de haut sur 22 cm de large",
        "H. 31 ; l. 22 cm",
        "alto: 31 cm; ancho: 22 cm",
        "H x B in cm: 31 x 22",
        "12 1/4 x 8 5/8 in. (31 x 22 cm)",
        "31 x 22 cm (12 1/4 x 8 5/8 in.)",
        "31 x 22 cm / 12 1/4 x 8 5/8 in",
        "12 1/4 x 8 5/8 in.\n31 x 22 cm",
        "12 1/4 in. (31 cm) x 8 5/8 in. (22 cm)",
        "H. 12 1/4 (31 cm); W. 22 (8 5/8 in.)",
        "H. 12 1/4 in., W. 8 5/8 in. (31 x 22 cm)",
    ],
)
def test_every_spelling_gives_one_height_and_width(text):
    assert read(text) == "height 31 cm, width 22 cm"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("11 7/8 in.", "size 11.875 in"),
        ("1-1/16 in", "size 1.0625 in"),
        ('8½"', "size 8.5 in"),
        ("½ inch", "size 0.5 in"),
        ("5 ft. 3 1/2 in.", "size 63.5 in"),
        ("5′3″", "size 63 in"),
        ("1 m 20", "size 120 cm"),
        ("H.23,5cm", "height 23.5 cm"),
        (".5 cm", "size 0.5 cm"),
        ("0,125 m", "size 0.125 m"),
        ("12.375 in", "size 12.375 in"),
        ("4.25E+01 cm", "size 42.5 cm"),
        ("4,25e-01 m", "size 0.425 m"),
        ("H. 1,265 m", "height 1.265 m"),
        ("7 oz. 3 dwt. (222.4 g)", "weight 222.4 g"),
        ("1 234 mm", "size 1234 mm"),
        ("1.234,5 mm", "size 1234.5 mm"),
        ("1,234 x 56.5 cm", "height 1234 cm, width 56.5 cm"),
        ("1,200 lbs", "weight 1200 lb"),
        ("2 lb 3 oz", "weight 35 oz"),
        ("Gewicht 1,5 kg", "weight 1.5 kg"),
        ("5min, 30sec", "duration 330 s"),
        ("1h30", "duration 90 min"),
        ("duration: 01:12:30", "duration 4350 s"),
        ("durée : 5'30\"", "duration 330 s"),
    ],
)
def test_numbers_are_read_as_people_write_them(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3 x 2 x 1 cm", "height 3 cm, width 2 cm, depth 1 cm"),
        ("Maße (BxHxT): 3 x 2 x 1 cm", "width 3 cm, height 2 cm, depth 1 cm"),
        ("3 x 2 cm (w x h)", "width 3 cm, height 2 cm"),
        ("H. 3 ; L. 2 ; P. 1 cm", "height 3 cm, width 2 cm, depth 1 cm"),
        ("H. 3 x W. 2 x D. 1 cm", "height 3 cm, width 2 cm, depth 1 cm"),
        ("H. 3 cm, D. 2 cm", "height 3 cm, size 2 cm"),
        ("Breite/Höhe: 3 x 2 cm", "width 3 cm, height 2 cm"),
        ("3 x 2 cm (length and width)", "length 3 cm, width 2 cm"),
        ("b&w, 3 x 2 cm", "height 3 cm [b&w], width 2 cm [b&w]"),
        ("H. 3 ; L. 2 cm", "height 3 cm, width 2 cm"),
        ("H. 3 cm; L. 2 cm", "height 3 cm, length 2 cm"),
        ("h = 3 ; la = 2 ; pr = 1 cm", "height 3 cm, width 2 cm, depth 1 cm"),
        ("Alt. 3 x Anch. 2 cm", "height 3 cm, width 2 cm"),
        ("64p. ill. 3 x 2 cm", "height 3 cm [64p. ill.], width 2 cm [64p. ill.]"),
        ("96 S. ; 21 cm", "size 21 cm"),
        ("4 g, 19 mm, 6 h", "weight 4 g, size 19 mm, dimensions-unread"),
        ("10 x Ø12 cm", "height 10 cm, diameter 12 cm"),
        ("Diam. 10 x 5 cm", "diameter 10 cm, size 5 cm"),
        ("5 in. (12.7 cm) in diameter", "diameter 12.7 cm"),
        ("dikte 3 mm x gewicht 30 g", "thickness 3 mm, weight 30 g"),
        ("4 x 3 x 2 x 1 cm", "size 4 cm, size 3 cm, size 2 cm, size 1 cm"),
        ("4 x 2 in., 11 lb. (10 x 5 cm, 5 kg)", "height 10 cm, width 5 cm, weight 5 kg"),
    ],
)
def test_labels_and_order_decide_the_aspect(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("image: 2 cm\r\nframe, each: 3 cm", "size 2 cm [image], size 3 cm [frame, each]"),
        ("Framed:\n3 cm", "size 3 cm [Framed]"),
        ("Lid: H. 2 cm\n  Diam. 3 cm", "height 2 cm [Lid], diameter 3 cm [Lid]"),
        ("L. of blade 30 cm; W. 4 cm", "length 30 cm [blade], width 4 cm"),
        ("Diam. of foot: 8 cm", "diameter 8 cm [foot]"),
        ("2 cm (Foto);3 cm (Pappe)", "size 2 cm [Foto], size 3 cm [Pappe]"),
        ("a: 2 cm; b: 3 cm", "size 2 cm [a], size 3 cm [b]"),
        ("Leaf (A): 2 cm\nLeaf (B): 3 cm", "size 2 cm [Leaf (A)], size 3 cm [Leaf (B)]"),
        ("Pin (k): 2 cm\nPin (l): 3 cm", "size 2 cm [Pin (k)], size 3 cm [Pin (l)]"),
        ("L. of cord (b): 8 cm", "length 8 cm [cord (b)]"),
        ("Other (width of rim): 8 cm", "width 8 cm [Other (width of rim)]"),
        ("Sitzhöhe 44 cm; flange 2 cm", "height 44 cm [Sitzhöhe], size 2 cm [flange]"),
        (
            "Pot: 9 cm\nLid: 2 cm; diam. 6 cm",
            "size 9 cm [Pot], size 2 cm [Lid], diameter 6 cm [Lid]",
        ),
        ("W. 3 cm; H. of base 1 cm; W. 4 cm", "width 3 cm, height 1 cm [base], width 4 cm [base]"),
        ("3 panels, each 20 cm", "size 20 cm [3 panels, each]"),
        ("part 2: 20 cm", "size 20 cm [part 2]"),
        ("[8], 120 p. ; Height: 21 cm", "height 21 cm"),
        (
            "mat: 4 x 3 cm\n2 x 1 cm",
            "height 4 cm [mat], width 3 cm [mat], height 2 cm, width 1 cm",
        ),
    ],
)
def test_parts_keep_their_labels(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("-5 cm", "−5 cm", "- 5 cm", "H. -5 cm", "10 x -5 cm", "-5 x 10 cm"),
        *("20-30 cm", "20 to 30 cm", "20 x 30–35 cm", "20 ± 2 cm", "< 5 cm", "? x 20 x 3 cm"),
        *("11 x 16, 8 cm", "18/24 cm", "111/2 in", "1e9 cm", "9" * 400 + " cm", "1/0 in"),
        *("20 m2", "20 cm²", "600 x 400 px", "1920s", "scale 1:100", "duration: 12:30"),
        *("dimensions variable", "144 pages", "A4", "weight 3 cm"),
        *("7 oz. 3 dwt.", "7 oz. troy"),
    ],
)
@pytest.mark.parametrize("unit", [None, "cm"])
def test_doubtful_text_gives_a_warning_and_no_number(text, unit):
    assert read(text, unit=unit) == "dimensions-unread"


@pytest.mark.parametrize("zeros", ["0", "0,00 cm", "0 x 0 x 0 cm", "D. 0 in. (0 cm)"])
def test_zero_is_no_measurement_and_no_fault(zeros):
    assert read(zeros) == ""
    assert read(f"H. 5 cm; {zeros}") == "height 5 cm"


def test_what_can_be_read_is_kept_beside_what_cannot():
    assert read("H. 5 cm; W. 2-3 cm") == "height 5 cm, dimensions-unread"


def test_a_conversion_that_is_wrong_is_reported():
    assert read("W. 11 in. (7.9 cm)") == "width 7.9 cm, dimensions-disagree"


def test_bare_numbers_need_a_unit():
    assert read("18x24") == "dimensions-no-unit"
    assert read("18x24", unit="cm") == "height 18 cm, width 24 cm"
    assert read("18 mm", unit="cm") == "size 18 mm"
    assert read("3", aspect="weight", unit="cm") == "dimensions-no-unit"


def test_the_key_can_say_what_is_measured():
    assert read("0,8", aspect="height", unit="m") == "height 0.8 m"
    assert read("12 in. (30.5 cm)", aspect="width") == "width 30.5 cm"
    assert read("5m", aspect="duration") == "duration 5 min"
    assert read("3 kg", aspect="height") == "dimensions-unread"
    assert read("3 x 2 cm", aspect="height") == "dimensions-unread"


def test_width_can_come_first_unless_labels_say_otherwise():
    assert read("3 x 2 cm", width_first=True) == "width 3 cm, height 2 cm"
    assert read("H. 3 x W. 2 cm", width_first=True) == "height 3 cm, width 2 cm"


@pytest.mark.parametrize("text", ["1,234 cm", "1.234 mm", "1,234 x 567 mm", "L. 1.200 m"])
def test_an_ambiguous_number_names_the_setting(text):
    measurements, fault = read_dimensions(text)
    assert (measurements, fault.severity, fault.code) == ((), "warning", "dimensions-ambiguous")
    assert "`decimal" in fault.hint


def test_the_setting_settles_only_ambiguous_numbers():
    assert read("1,234 cm", decimal=",") == "size 1.234 cm"
    assert read("1,234 cm", decimal=".") == "size 1234 cm"
    assert read("12.5 cm", decimal=",") == "size 12.5 cm"
    assert read("12.375 in", decimal=",") == "size 12.375 in"


def test_an_empty_statement_is_no_fault():
    assert read_dimensions(" \n") == ((), None)


def test_aspects_and_units_are_named_in_five_languages():
    assert {aspect_named(w) for w in ["Height", "hoogte", "HÖHE", "hauteur", "alto"]} == {"height"}
    assert {unit_named(w) for w in ["inches", "in.", "Zoll", "pouces", "pulgadas"]} == {"in"}
    assert (aspect_named("title"), unit_named("title")) == (None, None)


def test_a_header_that_usually_means_something_else_names_no_aspect():
    assert {aspect_named(word) for word in ["alt", "lang", "Long"]} == {None}
    assert read("alt. 3 cm; 2 cm lang") == "height 3 cm, length 2 cm"


PIECES = [*"0159 x.,/-()[]:;\n\"'½HdLa?", " cm", " in", " ft", " kg", "min", "h", " of ", "Ø"]


@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from([None, "cm"]))
def test_any_text_gives_sound_measurements_or_a_warning(text, unit):
    measurements, fault = read_dimensions(text, unit=unit)
    assert measurements or fault or not text.strip() or "0" in text
    for measurement in measurements:
        assert measurement.aspect in ASPECTS
        assert measurement.unit in UNITS
        assert measurement.value > 0


@pytest.mark.parametrize("piece", ["1", "1 ", "(", "a", "ax", " ", "1 in (9 cm) ", "a,", "h "])
@pytest.mark.parametrize("length", [3900, 1_000_000])
def test_long_text_does_not_hang(piece, length):
    start = time.process_time()
    read_dimensions("1 cm " + piece * (length // len(piece)) + " 2 cm")
    assert time.process_time() - start < 2
