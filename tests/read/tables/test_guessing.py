"""What a column is taken for, under `column_guessing: meaning`."""

import csv
import io
import random

import pytest

from predella.read.sheets import Row, Sheet
from predella.read.tables.meaning import guess_columns, samples
from predella.read.tables.meaning.lexicon import SENSES
from predella.read.tables.meaning.rules import RULES


def sheet(text):
    header, *rows = csv.reader(io.StringIO(text.strip()), skipinitialspace=True)
    return Sheet(tuple(header), 1, [Row(n, tuple(row)) for n, row in enumerate(rows, 2)], [])


def guessed(table):
    """By header: the first field that the column fills, or else its status."""
    columns = guess_columns(sheet(table) if isinstance(table, str) else table, "object").columns
    return {
        g.header: ".".join(g.mapped[0].column.target.path) if g.mapped else g.status
        for g in columns
    }


def alone(header, value):
    rows = [Row(2, ("1", "Jug", "Hedda Voss", value))]
    return guessed(Sheet(("id", "Title", "Maker", header), 1, rows, []))[header]


def id_of(table):
    ids = guess_columns(sheet(table), "object").ids
    return ids[0].header if ids else None


@pytest.mark.parametrize(
    ("header", "value", "field"),
    [
        ("dcterms:dateCreated", "1901", "date"),
        ("Dublin Core:Subject", "mills", "subjects"),
        ("Yr_Made", "1901", "date"),
        ("Herstellungsort", "Jena", "made_in"),
        ("vervaardigingsplaats", "Gouda", "made_in"),
        ("Lieu de fabrication", "Rouen", "made_in"),
        ("Fecha de creación", "1901", "date"),
        ("Objektbeschreibung", "Ein Krug.", "description"),
        ("Hoehe (cm)", "31,5", "dimensions.height"),
        ("frame_width_mm", "310", "dimensions.width"),
        ("Inv.-Nr.", "K 17", "identifier"),
        ("Alte Inventarnummer", "17", "other_identifiers"),
        ("Descripton", "A jug.", "description"),
        ("KB_description", "A jug.", "description"),
        ("Media", "Ink on card", "medium"),
        ("Media", "jug.jpg", "media"),
        ("Large Image URL", "https://example.org/get?id=4", "media"),
        ("Digitalisat", "https://example.org/view/4", "web_pages"),
        ("IIIF manifest", "https://example.org/4/manifest", "iiif_manifest"),
        ("Artist Nationality", "Dutch", "makers.nationalities"),
        ("Geburtsjahr", "1871", "makers.birth_date"),
        ("Artist ULAN", "500000001", "makers.same_as"),
        ("Exhibition history", "Clay, 1990", "exhibitions"),
        ("Literatur", "Voss 1990", "bibliography"),
        ("On view", "yes", "on_view"),
        ("Year acquired", "1950", "acquisition.date"),
        ("Nom latin", "Quercus robur", "scientific_name"),
        ("Provenience", "Nippur", "find_spot"),
        ("Location", "Delft, Netherlands", "location.place"),
        ("alternative_titles", "Ewer", "alternative_titles"),
        ("media.rights", "CC0", "media.rights"),
        ("former_ids", "old-1", "former_ids"),
    ],
)
def test_a_header_is_read_by_its_words_and_values(header, value, field):
    assert alone(header, value) == field


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Location", "Hall"),
        ("Current Location", "Vault"),
        ("current_location", "Vault"),
        ("Standort", "Keller"),
        ("standplaats", "zolder"),
        ("Ubicación", "Nave"),
        ("Emplacement", "Cave"),
        ("Place", "Store B, shelf 4"),
        ("Insurance value", "900"),
        ("Versicherungswert", "900"),
        ("aankoopprijs", "900"),
        ("Valeur", "900"),
        ("Description 2", "$1,200"),
        ("Catalogued by", "RT"),
        ("Bearbeiter", "RT"),
        ("Donor name", "Rika Tolle"),
        ("Adresse du donateur", "4 rue Haute"),
        ("Provenance", "rika@example.org"),
        ("Internal description", "A fake?"),
        ("Notes", "Ask Rika"),
        ("Opmerkingen", "Vraag Rika"),
        ("Condition", "Cracked"),
        ("Date modified", "2014-01-02"),
        ("Record created", "2014-01-02"),
        ("Created", "2014-01-02 10:31:07"),
        ("Find spot", "Behind the mill"),
        ("find_spot", "Behind the mill"),
        ("Fundort", "Jena"),
        ("Grid reference", "SU 123 456"),
        ("Link", "https://intranet.example.org/4"),
    ],
)
def test_what_looks_private_is_withheld(header, value):
    assert alone(header, value) == "private"


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Return date", "1901"),
        ("Spare tyre type", "A"),
        ("Number of items", "3"),
        ("Depth", "40"),
        ("Width", "4200"),
        ("Name", "Rika Tolle"),
        ("Latitude", "52.1"),
    ],
)
def test_what_is_unsure_is_not_published(header, value):
    assert alone(header, value) == "not-understood"


@pytest.mark.parametrize(
    ("table", "id"),
    [
        ("Accession No., Object ID\nA, 1", "Object ID"),
        ("Inv_Nr_alt, Obj_Num\n7, 1998.4", "Obj_Num"),
        ("object_number, emuIRN\nA, 1", "emuIRN"),
        ("Référence, titre\nA1, Vase", "Référence"),
        ("Artist ID, Parent ID, Inventarnummer\n1, 2, 3", "Inventarnummer"),
        ("recordNumber, catalogNumber, scientificName\n1, X1, Quercus robur", "catalogNumber"),
        ("id, Inventory number\n, A\n, B", "Inventory number"),
        ("Title, Number of parts\nJug, 1", None),
    ],
)
def test_the_id_is_chosen_by_header_and_is_never_empty(table, id):
    assert id_of(table) == id


def test_bounds_are_a_life_or_a_span_by_the_date_beside_them():
    life = guessed("id, Artist, BeginDate, EndDate, Date\n1, Hedda Voss, 1871, 1944, 1911")
    span = guessed("id, Artist, BeginDate, EndDate, Date\n1, Hedda Voss, 1906, 1916, ca. 1911")
    assert (life["BeginDate"], life["EndDate"]) == ("makers.birth_date", "makers.death_date")
    assert (span["BeginDate"], span["EndDate"]) == ("date.start", "date.end")


def test_bounds_as_long_as_a_life_and_with_no_date_are_withheld():
    found = guessed("id, Artist, Start year, End year\n1, Hedda Voss, 1871, 1944")
    assert found["Start year"] == found["End year"] == "not-understood"


def test_a_detail_goes_to_the_nearest_person_and_never_to_another():
    table = (
        "id, Artist, Born, Printer, Nationality, Sitter, Died\n1, A B, 1871, C D, Dutch, E F, 1900"
    )
    targets = {g.header: g.mapped for g in guess_columns(sheet(table), "object").columns}
    number = {header: found[0].column.target.number for header, found in targets.items() if found}
    assert number["Born"] == number["Artist"] != number["Printer"] == number["Nationality"]
    assert not targets["Died"]


def test_a_town_beside_an_address_or_a_museum_is_not_the_objects():
    donors = guessed("id, Donor, Street, City, Country\n1, Rika Tolle, High St 4, Ely, England")
    museums = guessed("id, Museum, Title, City\n1, Old Hall, Jug, Ely\n2, New Hall, Cup, Hull")
    assert (donors["City"], donors["Country"], museums["City"]) == (
        "private",
        "private",
        "not-understood",
    )


def test_coordinates_of_finds_are_withheld_and_those_of_views_are_not():
    finds = guessed("id, Site, Latitude, Longitude\n1, Ur, 30.96, 46.10")
    views = guessed("id, Place, Latitude, Longitude\n1, Ely, 52.39, 0.26")
    assert (finds["Latitude"], views["Latitude"]) == ("private", "location.latitude")


def test_a_specimen_has_a_finder_and_no_maker():
    found = guessed(
        "id, Genre, Espèce, Auteur, Collecteur, Date\n1, Quercus, robur, L., Voss, 1890"
    )
    assert list(found.values())[1:] == [
        *("taxonomy", "taxonomy", "not-understood", "found_by", "find_date")
    ]


def many_rows(count):
    rows = [
        Row(
            n, (str(n), f"Jug {n}", "Hedda Voss", "1871", "1944", str(1890 + n % 50), "Ink on card")
        )
        for n in range(count)
    ]
    return Sheet(("id", "Title", "Artist", "Begin", "End", "Date", "Material"), 1, rows, [])


def test_a_guess_holds_when_rows_are_mended_added_or_sorted():
    table = many_rows(1000)
    before = guessed(table)
    assert (before["Begin"], before["Material"]) == ("makers.birth_date", "medium")
    for n in range(0, 1000, 10):
        table.rows[n] = Row(n, (*table.rows[n].cells[:3], "1900", "1900", "1900", "oak"))
    random.Random(1).shuffle(table.rows)
    assert guessed(table) == before


def test_no_more_values_are_tested_in_a_long_table(monkeypatch):
    def values_tested(count):
        seen = []
        unwrapped = samples._unwrapped
        with monkeypatch.context() as patch:
            patch.setattr(samples, "_unwrapped", lambda cell: seen.append(cell) or unwrapped(cell))
            guessed(many_rows(count))
        return len(seen)

    assert 0 < values_tested(20_000) == values_tested(samples.SAMPLED_ROWS + 1)


def test_every_rule_names_senses_that_some_word_has():
    used = {s for rule in RULES for s in f"{rule.needs} {rule.allows}".replace("|", " ").split()}
    assert used - set(SENSES) == {"*", "aspect", "by"}
