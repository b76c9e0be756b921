"""LIDO becomes objects, in whatever wrapping, and what is for the staff stays out."""

import random
import re

import pytest
from support.lido import (
    NAMESPACE,
    TERMS,
    actor,
    date,
    event,
    images,
    in_oai,
    measurement,
    measures,
    place,
    project_of,
    record,
    rows,
    wrapped,
    x,
)

from predella.read import xml_pieces
from predella.read.settings import read_project
from predella.read.sources import Files, Piece, read_source, sources_in

FILE = "content/objects/a.xml"
CC_BY = "https://creativecommons.org/licenses/by/4.0/"


def note(type, text):
    return x("objectDescriptionSet", x("descriptiveNoteValue", text), type=type)


def link(type, address):
    return x("resourceRepresentation", x("linkResource", address), type=type)


def repository(*content):
    name = x("repositoryName/legalBodyName/appellationValue", "Harbour Museum")
    return x("repositoryWrap/repositorySet", name, *content)


def life(born, died):
    return x("vitalDatesActor", x("earliestDate", born), x("latestDate", died))


FULL = record(
    "full",
    "Water *jar* &lt;b&gt;",
    about=repository(x("workID", "HM-7", type="inventory number"))
    + x(
        "objectMeasurementsWrap",
        measurement("Höhe", "31,5", "cm"),
        measurement("weight", "2", "kg"),
        measurement("width", "wide", "cm"),
    ),
    events=event(
        "lido00007",
        actor(
            "Wit, Anna de", x("actorID", "500000001", source="ULAN"), life("1821", "1890"),
            role="potter",
        ),
        date("c. 1850", "1845", "1855"),
        place("Paris", x("partOfPlace/namePlaceSet/appellationValue", "Texas")),
        x("eventMaterialsTech/materialsTech/termMaterialsTech", x("term", "clay"), type="material"),
    )
    + event("Exhibition", x("eventName/appellationValue", "Jars"), date("", "1931", "1931"))
    + event("Photographing", actor("Pia Lens"), date("1999"))
    + event("Use", place("Leiden"), date("1860")),
    relations=x("subjectWrap/subjectSet/subject/subjectConcept/term", "lotus"),
    rights=x(
        "resourceWrap/resourceSet",
        link("image_thumb", "https://example.org/small.jpg"),
        link("image_master", "https://example.org/master.tif"),
        link(f"{TERMS}lido00464", "https://example.org/large.jpg"),
        x("rightsResource/rightsType/term", "copyright"),
        x("rightsResource/rightsType/conceptID", CC_BY),
    ),
)  # fmt: skip

PRIVATE = record(
    "private",
    about=repository(x("repositoryLocation/namePlaceSet/appellationValue", "SECRET shelf 4"))
    + x(
        "objectDescriptionWrap",
        note("internal note", "SECRET remark"),
        note("Fundstelle", "SECRET barrow"),
        note("author", "SECRET Writer"),
        note("", "SECRET insured for 5000 EUR"),
        note("", "A coin of 2 EUR"),
    )
    + x("objectMeasurementsWrap", measurement("SECRET", "900", "EUR")),
    events=event("Acquisition", actor("SECRET Donor"), date("1950"), x("eventMethod/term", "gift"))
    + event("Provenance", x("eventName/appellationValue", "SECRET sale for £300"))
    + event("lido00223", place("SECRET store"))
    + event("Insurance review", actor("SECRET Broker"))
    + event("Restoration", actor("SECRET Conservator"), date("1974"))
    + event(
        "Finding",
        place(
            "SECRET field behind the mill",
            x("gml/Point/pos", "52.1234 4.5678"),
            x("partOfPlace/namePlaceSet/appellationValue", "Katwijk"),
        ),
        x("eventDescriptionSet/descriptiveNoteValue", "SECRET oak"),
    ),
    rights=x("resourceWrap/resourceSet", link("internal", "https://example.org/SECRET.jpg")),
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    loan = x("rightsWorkWrap/rightsWorkSet/creditLine", "On loan from the town")
    terms = x(
        "rightsResource/rightsType", x("conceptID", "https://example.org/t"), x("term", "Ask")
    )
    estimate = x("vitalDatesActor/earliestDate", "1445", type="estimatedDate")
    terms_of_code = x("term", "23D42") + x("term", "spring", addedSearchTerm="yes")
    odd = record(
        "odd",
        events=event("Production", actor("Old Master", estimate, qualifier="HASH(0x3e5e)")),
        relations=x(
            "subjectWrap/subjectSet/subject/subjectConcept", x("conceptID", "23D42"), terms_of_code
        ),
    )
    records = (
        FULL,
        PRIVATE,
        record("doubt", events=event("Herstellung", actor("Jan Smit", qualifier="workshop of"))),
        record("living", events=event("Production", actor("Eva Jong", life("1950", "2050")))),
        record("photo", type="photograph", events=event("Photographing", actor("Pia Lens"))),
        record("loan", about=repository(), rights=loan),
        record("slip", events=event("Production", actor("Jan Smit"), date("", "1900", "1800"))),
        record(
            "terms", rights=x("resourceWrap/resourceSet", link("", "http://a.org/1.jpg"), terms)
        ),
    )
    return project_of(tmp_path_factory.mktemp("lido"), {"a.xml": wrapped(*records, odd)}).build()


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """A function that gives the records and the problems of a file, without building a site."""
    folder = project_of(tmp_path_factory.mktemp("reading"), {"a.xml": ""})
    project, _ = read_project(folder.root)

    def read(data, is_split=False):
        folder.write({"objects/a.xml": data if isinstance(data, bytes) else data.encode()})
        sources = sources_in([FILE], project)[0] if is_split else [Files(project, [FILE])]
        assert all(isinstance(source, Piece) for source in sources) == is_split
        found = [read_source(source) for source in sources]
        records = [one for some, _ in found for one in some]
        problems = [one for _, some in found for one in some]
        return records, problems + [problem for one in records for problem in one.problems]

    return read


def test_a_record_gives_its_facts(site):
    document, page = site.record("object/full"), rows(site, "full")
    assert site.text("object/full", "title") == "Water *jar* <b>"
    assert page["Maker"] == ["Anna de Wit potter"]
    assert page["Date"] == ["c. 1850"]
    assert document["produced_by"]["timespan"]["begin_of_the_begin"].startswith("1845")
    assert page["Made in"] == ["Paris, Texas"]
    assert (page["Material"], page["Subjects"]) == (["clay"], ["lotus"])
    assert measures(document) == {("height", 31.5, "centimeters"), ("weight", 2, "kilograms")}
    assert images(document) == [("https://example.org/large.jpg", [CC_BY])]
    assert "copyright" not in site.text("object/full")
    assert "Jars, 1931" in site.text("object/full")
    assert document["used_for"][0]["took_place_at"][0]["_label"] == "Leiden"


def test_a_maker_has_a_life_and_an_authority(site):
    people = {person["_label"]: person for person in site.records("person").values()}
    anna = people["Anna de Wit"]
    assert anna["equivalent"][0]["id"] == "http://vocab.getty.edu/ulan/500000001"
    assert anna["born"]["timespan"]["begin_of_the_begin"].startswith("1821")
    assert anna["died"]["timespan"]["begin_of_the_begin"].startswith("1890")
    assert "died" not in people["Eva Jong"]


def test_a_qualified_name_is_not_the_maker(site):
    making = site.record("object/doubt")["produced_by"]
    assert "carried_out_by" not in making
    assert rows(site, "doubt")["Maker"] == ["workshop of Jan Smit"]


def test_a_photographer_makes_only_photographs(site):
    assert rows(site, "photo")["Maker"] == ["Pia Lens"]
    assert "Pia Lens" not in str(site.record("object/full")["produced_by"])


def test_a_loan_is_not_owned(site):
    assert site.record("object/full")["current_owner"][0]["_label"] == "Harbour Museum"
    loan = site.record("object/loan")
    assert "current_owner" not in loan
    assert loan["current_custodian"][0]["_label"] == "Harbour Museum"


def test_unknown_terms_of_use_are_shown_by_name(site):
    links = site.page("object/terms").xpath("//main//a[@href='https://example.org/t']")
    assert {one.text_content().strip() for one in links} == {"Ask"}


def test_nothing_private_is_in_any_file(site):
    leaks = [name for name, data in site.files().items() if re.search(rb"SECRET|52\.1234", data)]
    assert leaks == []
    assert rows(site, "private")["Find spot"] == ["Katwijk"]
    for public in ("A coin of 2 EUR", "1950", "1974"):
        assert public in site.text("object/private")
    (withheld,) = (problem for problem in site.problems if problem.code == "withheld-fields")
    for path in ("repositorySet/repositoryLocation", "event/eventActor", "event/eventPlace"):
        assert path in withheld.message


def test_a_bad_value_costs_only_that_value(site):
    (problem,) = (problem for problem in site.problems if problem.record == "slip")
    assert (problem.severity, problem.line, problem.field) == ("warning", 8, "event/eventDate")
    assert rows(site, "slip")["Maker"] == ["Jan Smit"]


def prefixed(xml):
    xml = re.sub(r"<(/?)(?=\w)", r"<\1l:", xml).replace(" type=", " l:type=")
    return xml.replace(" source=", " l:source=").replace("xmlns=", "xmlns:l=")


FORMS = {
    "bare": FULL.replace("<lido>", f'<lido xmlns="{NAMESPACE}">'),
    "no namespace": FULL,
    "prefix": prefixed(wrapped(FULL)),
    "OAI-PMH": in_oai(None, FULL, None),
    "UTF-16": wrapped(FULL).encode("utf-16"),
    "Latin-1": f'<?xml version="1.0" encoding="ISO-8859-1"?>{FULL}'.encode("latin-1"),
    "space first": f'\n <?xml version="1.0"?>{FULL}',
}


@pytest.mark.parametrize("form", FORMS)
def test_the_wrapping_changes_nothing(read, form):
    (expected,), _ = read(wrapped(FULL))
    (found,), _ = read(FORMS[form])
    assert found.document == expected.document


def test_a_page_of_a_longer_list_says_so(read):
    _, problems = read(in_oai(record(), token="page-2"))
    assert [problem.code for problem in problems] == ["partial-export"]


def test_records_that_share_an_id_are_told_apart_by_that_of_the_export(read):
    part = record("1").replace("export-1", "export-1-lid")
    records, problems = read(wrapped(record("1"), part, record("2")))
    assert [one.id for one in records] == ["export-1", "export-1-lid", "2"]
    assert [(p.code, p.line) for p in problems] == [("shared-record-id", n) for n in (2, 3)]


def test_a_notation_gives_way_to_its_words(site):
    assert rows(site, "odd")["Subjects"] == ["spring"]


def test_an_estimated_birth_is_approximate_and_a_scripts_leftover_is_no_qualifier(site):
    (maker,) = site.record("object/odd")["produced_by"]["carried_out_by"]
    born = site.record(maker["id"].removeprefix(site.base))["born"]["timespan"]
    assert born["identified_by"][0]["content"] == "c. 1445"


def test_a_line_break_is_kept_unless_it_only_indents_the_xml(read):
    about = x("objectDescriptionWrap", note("", "A brown\n        jar.\nIts lid is lost."))
    (found,), _ = read(record(about=about))
    assert found.document["referred_to_by"][0]["content"] == "A brown jar.\nIts lid is lost."


def test_translated_sections_are_joined(read):
    title = x("objectIdentificationWrap/titleWrap/titleSet/appellationValue", "Kruik")
    dutch = x("descriptiveMetadata", title, lang="nld")
    (found,), _ = read(record().replace("<descriptiveM", f"{dutch}<descriptiveM"))
    names = found.document["identified_by"]
    assert {(n["content"], n["language"][0]["_label"]) for n in names if n["type"] == "Name"} == {
        ("Jar", "English"),
        ("Kruik", "Dutch"),
    }


def test_the_content_tells_the_format_but_not_in_an_older_project(tmp_path):
    files = {"a.txt": record("a"), "b.json": record("b")}
    assert set(project_of(tmp_path / "new", files).build().records("object")) == {"a", "b"}
    older = project_of(tmp_path / "old", {"a.xml": record("a"), "b.yaml": "title: B"}, "")
    assert set(older.build().records("object")) == {"b"}


def test_entities_are_refused(read):
    records, (problem,) = read(f'<!DOCTYPE lido [<!ENTITY a "b">]>{record(title="&a;")}')
    assert (records, problem.code) == ([], "bad-xml")


@pytest.mark.parametrize("wrap", [wrapped, in_oai])
def test_a_file_in_pieces_gives_the_same_records_at_the_same_lines(read, monkeypatch, wrap):
    monkeypatch.setattr(xml_pieces, "_SMALLEST", 1000)
    monkeypatch.setattr(xml_pieces, "_LARGEST", 3000)
    title = "<![CDATA[<lido> <record>]]><!-- <lido> <record> -->"
    records = [record(str(number), title) for number in range(40)]
    if wrap is in_oai:
        records[10:10] = [None] * 100
    whole, _ = read(wrap(*records))
    pieces, problems = read(wrap(*records), is_split=True)
    assert (len(whole), problems) == (40, [])
    assert [(r.line, r.document) for r in pieces] == [(r.line, r.document) for r in whole]


ODD = ["", "?", "0", "-1", "9" * 400, "1e999", "²", "http://", "http://[", "a:b", "../..", "ß" * 99]
ODD += ["1900-13-45", "x", "https://example.org/a b", "javascript:1", "&#1;", "(", "unknown"]


def mutated(chance):
    """Return a file that is well-formed, with odd values and with elements in odd places."""
    xml = chance.choice([FULL, PRIVATE])
    xml = re.sub(
        r"(?<=>)[^<]*(?=</)|(?<=\")[^\"<>=]*(?=\">)",
        lambda found: chance.choice(ODD) if chance.random() < 0.15 else found[0],
        xml,
    )
    names = sorted(set(re.findall(r"<(\w+)", xml)) - {"lido"})
    for _ in range(chance.randrange(4)):
        xml = re.sub(rf"(?<=[</]){chance.choice(names)}\b", chance.choice(names), xml)
    return wrapped(xml).encode()


@pytest.mark.parametrize("seed", range(4))
def test_arbitrary_input_gives_a_record_or_a_clear_problem(read, seed):
    chance = random.Random(seed)
    for _ in range(75):
        data = mutated(chance)
        if chance.random() < 0.3:
            at = chance.randrange(100, len(data))
            rest = data[at + chance.choice([0, 9, len(data)]) :]
            data = data[:at] + chance.randbytes(3).replace(b"\0", b"") + rest
        records, problems = read(data)
        assert records or any(problem.severity == "error" for problem in problems)
        assert all(p.file == FILE and p.line >= 1 and p.message and p.hint for p in problems)


def test_odd_values_cost_no_record(tmp_path):
    chance = random.Random(0)
    files = {
        f"{n}.xml": re.sub(rb"<lidoRecID", b"<lidoRecID>r%d</lidoRecID><lidoRecID" % n, data)
        for n in range(40)
        for data in [mutated(chance).replace(b"recordID", b"other")]
    }
    assert len(project_of(tmp_path, files).build().records("object")) == 40


def measured(shown, *numbers):
    sets = (
        x("measurementsSet", x("measurementType", type), x("measurementUnit", "cm"), value)
        for type, number in numbers
        for value in [x("measurementValue", number)]
    )
    words = x("displayObjectMeasurements", shown)
    return x("objectMeasurementsSet", words, x("objectMeasurements", *sets))


def test_a_measurement_is_shown_once_and_a_dash_is_no_text(tmp_path):
    words = "Sheet: 12 x 17 cm; Image: 11 x 16 cm"
    two = measured(words, ("height", "12"), ("width", "17"), ("height", "11"), ("width", "16"))
    equal = measured("Höhe: 36 cm", ("Höhe", "36")) + measured("Breite: 36 cm", ("Breite", "36"))
    dash = x("inscriptionDescription/descriptiveNoteValue", "-")
    signed = x("inscriptionsWrap/inscriptions", x("inscriptionTranscription", "AV"), dash)
    records = (
        record("two", about=x("objectMeasurementsWrap", two) + signed),
        record("equal", about=x("objectMeasurementsWrap", equal)),
    )
    site = project_of(tmp_path, {"a.xml": wrapped(*records)}).build()
    assert rows(site, "two")["Dimensions"] == [words]
    assert len(site.record("object/two")["dimension"]) == 4
    assert rows(site, "two")["Inscriptions"] == ["AV"]
    assert rows(site, "equal")["Dimensions"] == ["Höhe: 36 cm", "Breite: 36 cm"]
