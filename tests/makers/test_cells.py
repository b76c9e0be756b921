"""A maker's cell, read without a project."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from predella.makers import WrittenMaker, has_qualifier, is_anonymous, read_makers
from predella.makers.lives import read_biography
from predella.makers.names import are_variants
from predella.makers.qualifiers import read_attribution


def one(cell):
    (maker,) = read_makers(cell)
    return maker


@pytest.mark.parametrize(
    ("cell", "biography", "roles"),
    [
        ("Nora Quill (Irish, 1871-1944), weaver", "Irish, 1871-1944", ("weaver",)),
        ("Nora Quill, 1871-1944", "1871-1944", ()),
        ("Nora Quill 1871–1944", "1871–1944", ()),
        ("Quill, Nora, 1871-1944, photographer.", "1871-1944", ("photographer",)),
        ("Quill, Nora, Irish, active 1890s", "Irish, active 1890s", ()),
        ("Nora Quill (b. 1950)", "b. 1950", ()),
        ("Nora Quill (Cork 1871 - 1944 Leeds)", "Cork 1871 - 1944 Leeds", ()),
        ("Nora Quill (Irish; born 1950)", "Irish; born 1950", ()),
        ("Nora Quill; 1871-1944; weaver", "1871-1944", ("weaver",)),
        ("prentmaker: Nora Quill", "", ("prentmaker",)),
        ("Nora Quill (printer and publisher)", "", ("printer", "publisher")),
        ("Quill, Nora [Fotografin]", "", ("Fotografin",)),
    ],
)
def test_a_life_and_a_role_are_taken_off_the_name(cell, biography, roles):
    maker = one(cell)
    assert (maker.name, maker.biography, maker.roles) == ("Nora Quill", biography, roles)


@pytest.mark.parametrize(
    ("cell", "doubt", "distance"),
    [
        ("attributed to Nora Quill", "attributed to", ""),
        ("Nora Quill (attributed to)", "attributed to", ""),
        ("Quill, Nora, attributed", "attributed to", ""),
        ("Formerly attributed to Nora Quill", "formerly attributed to", ""),
        ("Nora Quill (?)", "possibly", ""),
        ("Nora Quill?", "possibly", ""),
        ("(?) Nora Quill", "possibly", ""),
        ("Possibly by Nora Quill", "possibly", ""),
        ("Follower of Nora Quill (Irish, 1871-1944)", "", "follower of"),
        ("Manner of Nora Quill", "", "style of"),
        ("Copy after Nora Quill", "", "after"),
        ("Frame after Nora Quill", "", "after"),
        ("Possibly workshop of Nora Quill", "possibly", "workshop of"),
        ("Circle of Nora Quill (?)", "possibly", "circle of"),
        ("Nora Quill (school of)", "", "school of"),
        ("Unknown, after Nora Quill", "", "after"),
        ("Anonymous follower of Nora Quill", "", "follower of"),
        ("toegeschreven aan Nora Quill", "attributed to", ""),
        ("naar ontwerp van: Nora Quill", "", "after"),
        ("anoniem (naar Nora Quill)", "", "after"),
        ("Nora Quill zugeschrieben", "attributed to", ""),
        ("Quill, Nora (Werkstatt)", "", "workshop of"),
        ("Nora Quill, Umkreis", "", "circle of"),
        ("atelier de Nora Quill", "", "studio of"),
        ("d'après Nora Quill", "", "after"),
        ("Quill, Nora (anciennement attribué à)", "formerly attributed to", ""),
        ("Taller de Nora Quill", "", "workshop of"),
        ("atribuido a Nora Quill", "attributed to", ""),
    ],
)
def test_a_qualifier_is_read_before_or_after_the_name(cell, doubt, distance):
    maker = one(cell)
    found = read_attribution(maker.prefix, maker.suffix)
    assert (maker.name, found.doubt, found.distance) == ("Nora Quill", doubt, distance)
    assert found.is_maker == (not distance)
    assert has_qualifier(cell)


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        ("Dijk, Saskia van", "Saskia van Dijk"),
        ("van der Dijk, S.J.", "S.J. van der Dijk"),
        ("Orme, Léa d'", "Léa d'Orme"),
        ("Quill, Hugh, Jr.", "Hugh Quill, Jr."),
        ("Quill, Hugh, the Elder", "Hugh Quill the Elder"),
        ("Vega Soler, José María", "José María Vega Soler"),
        ("Quill, Hugh the Elder", "Hugh Quill the Elder"),
        ("Quill, Hugh I.", "Hugh I. Quill"),
        ("French, Hugh", "Hugh French"),
        ("Brothers, Ann", "Ann Brothers"),
        ("Quill, Roman", "Roman Quill"),
    ],
)
def test_an_inverted_name_is_turned_and_kept_for_filing(cell, name):
    assert one(cell) == WrittenMaker(name, cell)


@pytest.mark.parametrize(
    "cell",
    [
        "Quill, Jr.",
        "Hugh Quill, London",
        "Quill, of Cork",
        "Tarn, Germany",
        "Hugh Quill, OM",
        "Oba Tunde, Keza Mwiza",
        "Il Gobbo (Ugo Tarni)",
        "Master of the Fox and Grapes",
        "Master HQ (probably Hugh Quill)",
        "Pedro Vega y Soler",
        "Naarden Vos",
        "Ann Press",
    ],
)
def test_what_is_not_sure_stays_one_name(cell):
    assert one(cell) == WrittenMaker(cell)


@pytest.mark.parametrize(
    "cell",
    [
        "Quill, Tarn & Vos",
        "Quill & Tarn",
        "Quill and Tarn Ltd",
        "Hugh Quill and Sons",
        "Quill, Inc.",
        "Tarn Glass Co.",
        "Vos GmbH",
        "Porzellanfabrik Tarn",
        "Heron Press",
        "Studio Nove",
        "School of Design and Craft",
        "School of the Heron Institute",
        "Quill, Hugh and Ann Mwiza",
        "Tarn frères",
        "Hugh and Ann Quill",
    ],
)
def test_a_firm_is_one_group(cell):
    assert one(cell) == WrittenMaker(cell, is_group=True)


@pytest.mark.parametrize(
    "cell",
    [
        "Ann Quill; Hugh Tarn",
        "Quill, Ann | Tarn, Hugh",
        "Ann Quill and Hugh Tarn",
        "Ann Quill & Hugh Tarn",
        "Ann Quill, Hugh Tarn",
        "Ann Quill (Irish, 1871-1944) und Hugh Tarn (born 1901)",
        "Ann Quill, after Hugh Tarn",
    ],
)
def test_several_in_a_cell(cell):
    assert [maker.name for maker in read_makers(cell)] == ["Ann Quill", "Hugh Tarn"]


@pytest.mark.parametrize(
    "cell",
    [
        "attributed to Ann Quill and Hugh Tarn",
        "Ann Quill and Hugh Tarn (?)",
        "Ann Quill or Hugh Tarn",
    ],
)
def test_doubt_about_several_is_about_each(cell):
    doubts = [read_attribution(maker.prefix, maker.suffix).doubt for maker in read_makers(cell)]
    assert len(doubts) == 2
    assert all(doubts)


@pytest.mark.parametrize(
    "cell",
    [
        *("Anonymous", "Unidentified Artist", "Maker unknown", "anoniem", "Unbekannter Künstler"),
        *("Anónimo", "auteur inconnu", "Non renseigné", "[s.n.]", "?"),
    ],
)
def test_unknown_is_nobody(cell):
    assert is_anonymous(cell)
    assert one(cell) == WrittenMaker()


@pytest.mark.parametrize(
    "cell",
    ["Anonymous, Danish, 17th century", "Danish School 17th century", "Anonyme suisse", "Welsh"],
)
def test_what_is_known_of_a_nameless_maker_is_kept(cell):
    assert is_anonymous(cell)
    assert one(cell) == WrittenMaker(description=cell)


@pytest.mark.parametrize("text", ["Ann Quill", "Heron Studio", "Danish School", "Stil Vos"])
def test_a_plain_name_has_no_qualifier(text):
    assert not has_qualifier(text)


@pytest.mark.parametrize(
    ("line", "facts"),
    [
        ("Irish, 1871–1944", ("1871", "1944", "", "", ("Irish",))),
        ("1871–99", ("1871", "1899", "", "", ())),
        ("ca. 1480–after 1530", ("ca. 1480", "after 1530", "", "", ())),
        (
            "Irish, Cork 1871–1944 Ely, England",
            ("1871", "1944", "Cork", "Ely, England", ("Irish",)),
        ),
        ("Irish, born Peru. 1871–1944", ("1871", "1944", "Peru", "", ("Irish",))),
        ("Irish, Cork (?) 1871/72–1944", ("1871/72", "1944", "", "", ("Irish",))),
        ("Irish, 1871–1944, active Rome 1900–1920", ("1871", "1944", "", "", ("Irish",))),
        ("Irish, active 1871–1920", ("", "", "", "", ("Irish",))),
        ("fl. 1620s", ("", "", "", "", ())),
        ("active by 1353–died 1410", ("", "1410", "", "", ())),
        ("baptised Ely 1718–1779", ("", "1779", "", "", ())),
        ("b. 1950", ("1950", "", "", "", ())),
        ("1950-", ("1950", "", "", "", ())),
        ("* 1871 † 1944", ("1871", "1944", "", "", ())),
        ("1871-03-04 - 1944-11-12", ("1871", "1944", "", "", ())),
        ("Cork 1871 - Ely 1944", ("1871", "1944", "", "", ())),
        ("ca. 480–420 B.C.", ("ca. 480 B.C.", "420 B.C.", "", "", ())),
        ("Greek, -480 - -420", ("", "", "", "", ("Greek",))),
        ("1700-1799", ("", "", "", "", ())),
        ("1871-1874", ("", "", "", "", ())),
        ("1871-1944 and 1880-1950", ("", "", "", "", ())),
        ("Irish or Welsh", ("", "", "", "", ())),
        ("Irish (?), 1871–1944", ("1871", "1944", "", "", ())),
    ],
)
def test_a_biography_gives_only_what_it_surely_says(line, facts):
    assert read_biography(line)[:5] == facts


@pytest.mark.parametrize(
    ("other", "is_variant"),
    [
        ("Quill, Nora", True),
        ("N. Quill", True),
        ("Norah Quil", True),
        ("Nora Mary Quill", True),
        ("Нора Квилл", True),
        ("Hugh Quill", False),
        ("Nora Tarn", False),
    ],
)
def test_spellings_of_one_name(other, is_variant):
    assert are_variants("Nora Quill", other) == is_variant


PIECES = [*"()[],;|?:-&. '", "after ", " and ", "Ann Quill", "1871", "99", "Irish", "born ", "by "]


@settings(max_examples=400, deadline=None)
@given(st.lists(st.sampled_from([*PIECES, "Unknown", "studio", "d'", "é", "printer"])).map("".join))
def test_no_text_makes_the_readers_raise(text):
    for maker in read_makers(text, 2):
        read_attribution(maker.prefix, maker.suffix)
    read_attribution(text, text)
    read_biography(text)


@pytest.mark.parametrize(
    ("cell", "name", "is_group"),
    [
        ("Quill, Nora -", "Nora Quill", False),
        ("Quill, Nora (Kunsthandlung)", "Nora Quill (Kunsthandlung)", True),
        ("Anna Guild", "Anna Guild", False),
        ("Quill, Nora; Stempelschneider, Vorderseite", "Nora Quill", False),
        ("Quill - Nora - weaver - 3 May 1871", "Quill - Nora - weaver - 3 May 1871", False),
    ],
)
def test_no_person_is_made_up_or_taken_for_a_firm(cell, name, is_group):
    assert [(maker.name, maker.is_group) for maker in read_makers(cell)] == [(name, is_group)]
