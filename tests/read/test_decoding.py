import codecs
import contextlib
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from predella.problems import Unreadable
from predella.read.decoding import decode

CLEAN = "id: 1\nmaker: Peña\ntitle: “Café” – €5\n"


def refusal(data, encoding=None):
    with pytest.raises(Unreadable) as raised:
        decode(data, encoding)
    return raised.value


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        codecs.BOM_UTF8 * 2 + CLEAN.encode(),
        ("ï»¿" + CLEAN).encode(),
        CLEAN.encode("utf-16"),
        ("\ufeff" + CLEAN).encode("utf-16"),
        ("\ufeff" + CLEAN).encode("utf-16-be"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-32"),
        CLEAN.encode("utf-32-le"),
        CLEAN.encode("utf-32-be"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace("\n", "\r\r\n").encode(),
        CLEAN.encode() + b"\x1a",
        CLEAN.encode() + b"\0" * 500,
        CLEAN.encode("utf-16") + b"\x1a",
        CLEAN.encode("utf-16-le") + b"\0" * 501,
        CLEAN.replace("ñ", "n\u0303").encode(),
    ],
    ids=range(20),
)
@pytest.mark.parametrize("setting", [None, "windows-1251"])
def test_unicode_gives_the_clean_text_whatever_the_setting(data, setting):
    assert decode(data, setting) == (CLEAN, None, 1)


def test_an_empty_file_is_empty_text():
    assert decode(b"") == ("", None, 1)


def test_windows_1252_is_read_with_a_warning_that_shows_the_word():
    text, fault, line = decode(CLEAN.replace("\n", "\r\n").encode("cp1252"))
    assert (text, fault.severity, fault.code, line) == (CLEAN, "warning", "encoding-guessed", 2)
    assert '"Peña"' in fault.message
    assert "`encoding`" in fault.hint


@pytest.mark.parametrize(
    "text",
    [
        "„Der Fuß“ von Müller, Größe 20×30",
        "Conceição, 1ª edição",
        "l’été à Paris–Orléans, œuvre nº 3, ÉGLISE",
        "Þórður á Ísafirði",
        "¿Qué? ¡Sí! 5 m², 10µm, 20°C, ½",
        "Hämeenlinna, Jääskeläinen, Ærø",
    ],
)
def test_western_text_is_never_refused(text):
    assert decode(text.encode("cp1252")).text == text


FOREIGN = [
    ("Портрет молодой женщины", "windows-1251"),
    ("Προτομή γυναίκας", "windows-1253"),
    ("富嶽三十六景 神奈川沖浪裏", "shift_jis"),
    ("清明上河图 张择端", "gb18030"),
    ("Café de Müller à Genève", "mac-roman"),
    ("Müller in Köln, Gemälde", "cp850"),
    ("Władysław Łuszczkiewicz, Dąbrowa", "windows-1250"),
]


@pytest.mark.parametrize(("title", "encoding"), FOREIGN)
def test_other_encodings_are_refused_with_the_line_and_a_suggestion(title, encoding):
    refused = refusal(f"id: 1\ntitle: {title}\n".encode(encoding))
    assert (refused.fault.code, refused.line) == ("encoding-unknown", 2)
    assert "`encoding`" in refused.fault.hint
    assert f"{encoding} gives" in refused.fault.hint


@pytest.mark.parametrize(("title", "encoding"), [*FOREIGN, ("“Peña”", "cp1252")])
def test_the_setting_reads_them_without_a_warning(title, encoding):
    assert decode(title.encode(encoding), encoding) == (title, None, 1)


def test_latin_1_means_windows_1252():
    assert decode("“Peña”".encode("cp1252"), "latin-1").text == "“Peña”"


def test_seven_bit_japanese_is_recognised():
    assert decode("title: 神奈川".encode("iso2022_jp")).text == "title: 神奈川"


@pytest.mark.parametrize("setting", [None, "windows-1252", "utf-8"])
def test_a_western_word_pasted_into_utf8_spoils_no_other(setting):
    data = "a: Müller\n".encode() + "b: Peña\n".encode("cp1252")
    if setting == "utf-8":
        assert refusal(data, setting).line == 2
    else:
        text, fault, line = decode(data, setting)
        assert (text, fault.code, line) == ("a: Müller\nb: Peña\n", "encoding-mixed", 2)


def test_utf8_that_is_cut_off_is_refused():
    refused = refusal("a: Müller\nb: Café".encode()[:-1])
    assert (refused.fault.code, refused.line) == ("encoding-mixed", 2)


def test_utf16_that_is_cut_off_is_refused():
    refused = refusal("a\nbc".encode("utf-16")[:-1])
    assert (refused.fault.code, refused.line) == ("encoding-damaged", 2)


def test_text_garbled_earlier_is_kept_with_a_warning():
    text, fault, line = decode("a\nPeÃ±a".encode())
    assert (text, fault.code, line) == ("a\nPeÃ±a", "encoding-garbled", 2)


def test_a_stray_nul_is_left_out_with_a_warning():
    text, fault, line = decode(b"id: 1\ntitle: J\0ar\n")
    assert (text, fault.code, line) == ("id: 1\ntitle: Jar\n", "encoding-nul", 2)


@pytest.mark.parametrize("setting", ["klingon", "hex", "rot13", "unicode_escape", "a\0"])
def test_an_unknown_setting_is_named(setting):
    assert refusal(b"Pe\xf1a", setting).fault.code == "encoding-setting"


def test_a_wrong_setting_is_named_with_the_line():
    refused = refusal(b"a\nPe\xf1a", "ascii")
    assert (refused.fault.code, refused.line) == ("encoding-wrong", 2)


@pytest.mark.parametrize(
    "data",
    [b"%PDF-1.7\n", b"PK\x03\x04\x14\0", bytes(range(256)), random.Random(1).randbytes(5000)],
    ids=["pdf", "zip", "every byte", "noise"],
)
def test_binary_data_is_refused(data):
    assert refusal(data).fault.code == "not-text"


PIECES = [b"\0", b"\xff\xfe", b"\xef\xbb\xbf", b"a", b"\n", b"\xc3", b"\xa9", b"\x1b$B", b"\x1a"]


@given(
    st.binary() | st.lists(st.sampled_from(PIECES)).map(b"".join),
    st.sampled_from([None, "utf-8", "utf-16", "utf-7", "shift_jis", "cp1251"]),
)
def test_nothing_but_unreadable_is_raised(data, setting):
    with contextlib.suppress(Unreadable):
        decode(data, setting).text.encode()


def test_spaces_around_a_type_in_linked_art_are_ignored(project):
    record = {"id": "https://museum.example/object/jar", "type": " HumanMadeObject "}
    site = project({"objects/jar.json": record}).build()
    assert site.record("object/jar")["type"] == "HumanMadeObject"
