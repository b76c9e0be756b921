"""Exports of collection systems, and home-made tables, with the traps that each has."""

import csv
import io

import pytest

from predella import cli
from predella.dates import read_date
from predella.makers import read_makers
from predella.read.sheets import Row, Sheet
from predella.read.tables.meaning import guess_columns

NEW, OLD = "format: 2", ""


def guesses(columns):
    """Guess a table of one row, which is given by header."""
    sheet = Sheet(("id", *columns), 1, [Row(2, ("1", *columns.values()))], [])
    return {guess.header: guess for guess in guess_columns(sheet, "object").columns}


def outcome(header, value, beside=None):
    guess = guesses((beside or {"Title": "Jug", "Maker": "Hedda Voss"}) | {header: value})[header]
    return ".".join(guess.mapped[0].column.target.path) if guess.mapped else guess.status


@pytest.fixture
def table(project):
    def make(*rows, settings=NEW, mapping=None):
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        files = {"objects/t.csv": text.getvalue()}
        return project(files | ({"objects/t.map.yaml": mapping} if mapping else {}), settings)

    return make


def everything(made):
    return b"".join(made.files().values()).decode("utf-8", "replace")


def messages(problems, code):
    return " ".join(problem.message for problem in problems if problem.code == code)


def run_map(made, *flags):
    assert cli.main(["map", str(made.root / "content/objects/t.csv"), *flags]) == 0
    return (made.root / "content/objects/t.map.yaml").read_text()


ALLOWING = """AdmPublishWebNoPassword, WEBINCLUDE, Include in Web Export, Web Export, Export to web,
    Internet, OPAC, Tonen, Op website, En ligne, Mostrar, Anzeigen, access, Cleared,
    CuratorApproved"""
FORBIDDING = """Ne pas publier, Ne pas diffuser, Masquer, Do not display, Exclude from web,
    Internal only, Niet tonen, Nicht anzeigen, Nur intern, Sperrvermerk, Secret/Sacred, Reservado,
    Deleted, Deaccessioned"""


@pytest.mark.parametrize(
    ("header", "public", "private"),
    [
        *((header.strip(), "yes", "no") for header in ALLOWING.split(",")),
        *((header.strip(), "no", "yes") for header in FORBIDDING.split(",")),
        ("Access level", "Public", "Confidential"),
        ("Zugang", "öffentlich", "intern"),
    ],
)
def test_a_flag_keeps_back_the_right_rows(header, public, private):
    ((flag, _),) = guesses({header: private})[header].mapped
    assert flag.withholds(("1", private))
    assert not flag.withholds(("1", public))


@pytest.mark.parametrize("header", ["Includes frame", "Not on display", "informationWithheld"])
def test_other_answers_keep_back_no_row(header):
    assert outcome(header, "yes") != "draft"


@pytest.mark.parametrize("settings", [NEW, OLD])
def test_a_column_that_may_be_a_flag_has_a_warning_of_its_own(table, settings):
    rows = ("id", "Web tier two", "Embargo", "Boxed"), (1, "no", "until 2090", "no")
    warned = [p for p in table(*rows, settings=settings).check() if p.code == "unread-flag"]
    assert [problem.message.split('"')[1] for problem in warned] == ["Web tier two", "Embargo"]


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("current_location.name", "Hall"),
        ("rights.notes", "Ask the heirs"),
        ("acquisition", "From R. Tolle, 4 Elm St"),
        ("Provenance", "Don de R. Tolle, 3 rue Haute"),
        ("Herkomst", "R. Tolle, Dorpsstraat 4"),
        ("Procedencia", "R. Tolle, C/ Mayor 3"),
        ("Herkunft", "Spende von R. Tolle"),
        ("Origine", "Don M. Tolle"),
        ("Localité", "Ely (chez le donateur)"),
        ("Collection location", "Annex"),
        ("Display place", "Foyer"),
        ("Verbatim Locality", "Heron wood"),
        ("Specific Locality", "Heron wood"),
        ("Field name", "Long Acre"),
        ("What3words", "one.two.three"),
        ("Packing material", "foam"),
        ("Container type", "tube"),
        ("Aufnahmedatum", "14.03.2017"),
        ("Create Date", "March 14, 2017"),
        ("Date", "14/03/2017"),
        ("Date Inserted", "2017-03-14"),
        ("Schätzwert", "900"),
        ("Eigentümer", "Familie Tolle"),
        *((header, "Tolle") for header in ("HOMELOC", "RECFROM", "verwerving.van", "Kept in")),
        *((header, "Tolle") for header in ("Donado por", "Gekregen van", "Zugang von")),
    ],
)
def test_what_is_private_is_withheld(header, value):
    assert outcome(header, value) == "private"


EMU = {"irn": "7", "TitMainTitle": "Mask", "CreCreatorRef_tab": "Ann Lee"}
JOCONDE = {"DOMN": "peinture", "AUTR": "Ann Lee"}
PAST_PERFECT = {"OBJNAME": "Churn", "HOMELOC": "Barn", "EARLYDATE": "1880"}
SPECIFY = {"Family": "Fagaceae", "Collectors": "Lee, A."}


@pytest.mark.parametrize(
    ("header", "value", "beside", "expected"),
    [
        ("CreDateCreated", "1900", EMU, "date"),
        ("CreCountry_tab", "Fiji", EMU, "made_in"),
        ("AccCreditLine", "Gift", EMU, "credit"),
        ("AdmDateInserted", "2017-03-14", EMU, "private"),
        ("MILL", "1840", JOCONDE, "date"),
        ("MILL", "1840", None, "not-understood"),
        ("PAUT", "Paris, 1796 ; Paris, 1875", JOCONDE, "makers.biography"),
        ("PEOPLE", "Lee, Ann", PAST_PERFECT, "subjects"),
        ("PEOPLE", "Yoruba", None, "not-understood"),
        ("LATEDATE", "1890", PAST_PERFECT, "date.end"),
        ("Full Name", "Quercus robur", SPECIFY, "scientific_name"),
        ("Start Date", "2001-06-01", SPECIFY, "find_date"),
        ("Type Status", "holotype", SPECIFY, "notes"),
        ("Author", "(Linnaeus, 1758)", None, "not-understood"),
        ("Künstler/Beteiligte", "Ann Lee", {"Titel": "See"}, "makers"),
        ("Contexto Cultural/Estilo", "Barroco", None, "culture"),
        ("Lugar de Producción/Ceca", "Sevilla", None, "made_in"),
        ("Association/Date", "1897", None, "not-understood"),
        ("Production/Reason", "1897", {"Production/Place": "Ely"}, "not-understood"),
        ("image_rights1", "CC BY 4.0", None, "media.rights"),
        ("Rights note", "© Ann Lee", None, "rights"),
        ("Maker's Mark", "AL", None, "inscriptions"),
        ("Bildnachweis", "Ann Lee", None, "media.copyright"),
        ("Subject Terms", "mills", None, "subjects"),
        ("Mint", "Rome", None, "made_in"),
        ("Site", "Heron Barrow", {"Parish": "Ashby"}, "private"),
        ("Source", "Box 3, Folder 2", {"dcterms:title": "Map"}, "private"),
        ("Date", "14/03/2017", {"Type": "photograph"}, "date"),
        ("Date made", "14/03/2017", None, "date"),
        ("Date", "42808", None, "not-understood"),
        ("DisplayDate", "Irish, 1871–1944", None, "makers.biography"),
        ("DisplayDate", "Irish, 19th century", None, "date"),
        ("Provenance", "Sold 12 May 1900, St Ives; 1950 Ann Lee", None, "provenance"),
    ],
)
def test_a_header_is_read_in_the_light_of_its_table(header, value, beside, expected):
    assert outcome(header, value, beside) == expected


def test_a_name_before_an_address_is_no_title():
    assert guesses({"Item": "Iron", "Name": "Tolle", "Address": "Ely"})["Name"].status == "private"
    assert guesses({"Name": "Old Mill", "Address": "Ely"})["Name"].keys == ["title"]


def test_dates_among_places_are_not_called_shelves():
    sheet = Sheet(("id", "Coverage"), 1, [Row(2, ("1", "Ely")), Row(3, ("2", "1890s"))], [])
    assert guess_columns(sheet, "object").columns[1].reason == "it has dates as well as places"


def test_a_verb_in_a_header_gives_the_role():
    ((column, _),) = guesses({"Published by": "Ann Lee"})["Published by"].mapped
    assert [text for _, text in column.fixed] == ["publisher"]


def test_the_rights_of_a_second_image_go_with_that_image():
    found = guesses({"image1": "a.jpg", "image2": "b.jpg", "image_rights2": "CC0"})
    numbers = {found[header].mapped[0].column.target.number for header in list(found)[2:]}
    assert numbers == {1}


def test_one_address_among_provenances_is_left_out(table):
    rows = [(n, f"Sale {n}") for n in range(4)]
    made = table(("id", "Provenance"), *rows, (9, "R. Tolle, 4 Elm St")).build()
    assert "Sale 2" in made.text("object/2")
    assert "Elm St" not in everything(made)
    assert "address is not published, in 1 row (line 6)" in messages(
        made.problems, "sensitive-place"
    )


def test_format_1_warns_of_adlibs_location_and_the_upgrade_withholds_it(table, capsys):
    rows = ("id", "current_location.name", "Tonen"), (1, "Hall Nine", "ja"), (2, "Hall", "nee")
    made = table(*rows, settings=OLD)
    assert "current_location.name" in messages(made.check(), "private-column")
    assert cli.main(["upgrade", str(made.root)]) == 0
    assert '"Tonen": this column makes a draft of 1 row (line 3)' in capsys.readouterr().err
    assert "Hall Nine" not in everything(made.build())


def test_a_donor_among_the_makers_is_withheld(table):
    made = table(
        ("id", "Artist", "Role"),
        (1, "Ann Lee|Rika Tolle", "Artist|Donor"),
        (2, "Rika Tolle (lender)", ""),
        (3, "Rika Tolle|Ann Lee|Tom Fry", "Seller|Artist"),
    ).build()
    assert "Ann Lee" in made.text("object/1")
    assert "Tolle" not in everything(made)
    assert {p.line for p in made.problems if p.code == "withheld-maker"} == {2, 3, 4}


def test_adlibs_precision_qualifies_the_date_and_its_measures_stop_no_build(table):
    start = "vervaardiging.datum.begin"
    measures = "hoogte|breedte", "30|40", "cm|cm"
    made = table(
        (
            *("id", start, f"{start}.prec", "vervaardiging.datum.eind"),
            *("afmeting.soort", "afmeting.waarde", "afmeting.eenheid"),
        ),
        (1, 1800, "voor", "", *measures),
        (2, 1800, "na", "", *measures),
        (3, 1800, "", "", *measures),
        (4, 1800, "", 1820, *measures),
    ).build()
    records = made.records("object")
    spans = [record["produced_by"]["timespan"] for record in records.values()]
    years = [(s.get("begin_of_the_begin", "")[:4], s.get("end_of_the_end", "")[:4]) for s in spans]
    assert years == [("", "1800"), ("1800", ""), ("1800", "1800"), ("1800", "1820")]
    assert "afmeting.waarde" in messages(made.problems, "unmapped-columns")
    run_map(made)
    assert made.build().records("object") == records


def test_a_guessed_unit_that_is_none_stops_no_build(table):
    made = table(("Find No", "Height", "Unit"), ("SF1", 3, "cm"), ("SF2", 4, "pair")).build()
    assert made.record("object/sf1")["dimension"][0]["value"] == 3
    assert not [problem for problem in made.problems if problem.severity == "error"]


@pytest.mark.parametrize("points", [[(52, 1), (53, 1), ("north", "west")], [(477310, 277310)]])
def test_guessed_coordinates_that_are_none_stop_no_build(table, points):
    rows = [(n, "Ely", *point) for n, point in enumerate(points)]
    problems = table(("id", "Place", "Latitude", "Longitude"), *rows).check()
    assert not [problem for problem in problems if problem.severity == "error"]


def test_a_qualifier_reads_well_before_the_name(table):
    made = table(
        ("id", "Artist", "Attribution"),
        (1, "Quill (forgery)", ""),
        (2, "Quill (Nachahmer)", ""),
        (3, "Quill", "copy after"),
    ).build()
    for n, words in enumerate(("forgery of Quill", "Nachahmer von Quill", "copy after Quill"), 1):
        assert words in made.text(f"object/{n}")


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("Tarn, Schramberg", ["Tarn, Schramberg"]),
        ("Tarn, Quirijn van", ["Quirijn van Tarn"]),
        ("Tarn, Quirijn J.", ["Quirijn J. Tarn"]),
        ("Tarn, John, Quill, Mary", ["John Tarn", "Mary Quill"]),
        ("Lee, Ann (interviewee)", ["Ann Lee"]),
    ],
)
def test_only_given_names_are_put_first(cell, names):
    assert [maker.name for maker in read_makers(cell)] == names


def test_a_range_may_have_an_equals_sign():
    assert read_date("1751=1800") == read_date("1751-1800")


def test_a_column_called_circa_gives_approximate_dates(table):
    assert "c. 1900" in table(("id", "Circa"), (1, 1900)).build().text("object/1")


def test_map_quotes_no_row_that_is_kept_back(table):
    rows = ("id", "Title", "Public"), (1, "Cap", "yes"), (2, "Cloak", "no")
    for mapping in (
        run_map(table(*rows)),
        run_map(table(*rows, mapping="columns:\n  Public: {publish_if: yes}\n"), "--update"),
    ):
        assert "Cap" in mapping
        assert "Cloak" not in mapping


@pytest.mark.parametrize("mapping", [None, "columns: {Title: title}"])
def test_map_can_write_a_very_long_header(table, mapping):
    made = table(("id", "Title", "word" * 600), (1, "Cap", "x"), mapping=mapping)
    run_map(made, "--update")
    assert made.check() == []


def test_a_build_prints_no_sample_of_a_column_that_is_not_understood(table, capsys):
    made = table(("id", "Title", "UDF1"), (1, "Cap", "Ask Rika"))
    assert cli.main(["build", str(made.root)]) == 0
    printed = capsys.readouterr().err
    assert "(not shown)" in printed
    assert "Ask Rika" not in printed


def test_a_cell_that_matches_only_one_of_two_patterns_is_reported(table):
    mapping = r"""
        columns:
          Imprint:
            - {field: made_in, pattern: '^([A-Z]\w+)'}
            - {field: date, pattern: '(\d{4})'}
            - {field: edition, pattern: '(\w+) ed\.|$'}
    """
    (problem,) = table(("id", "Imprint"), (1, "Ely, 1756"), (2, "Ely"), mapping=mapping).check()
    assert (problem.code, problem.line) == ("pattern-unmatched", 3)
    assert "pattern for date" in problem.message
