"""Dates as tables hold them: in several cells, and in the spellings of databases."""

import pytest

from predella.dates import DateOptions, DateParts, date_order_of, read_date, read_parts, show_span


def shown(span):
    return span and "~" * span.approximate + show_span(span.begin, span.end) + "?" * span.uncertain


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("1964-02-11T00:00:00", "11 February 1964"),
        ("1964-02-11 00:00:00.000+02:00", "11 February 1964"),
        ("2/21/1964 12:00:00 AM", "21 February 1964"),
        ("21/2/1964 14:30", "21 February 1964"),
        ("1964-02-11T10:15/1964-02-12T11:00", "11–12 February 1964"),
        ("192X-11", "November 1920 – November 1929"),
        ("187u-01", "January 1870 – January 1879"),
        ("18XX-03-05", "March 1800 – March 1899"),
        ("192X-XX?", "1920–1929?"),
        ("1964.0", "1964"),
        ("19640211", "11 February 1964"),
        ("Feb-1964", "February 1964"),
        ("1964-Feb-11", "11 February 1964"),
        ("2/1964", "February 1964"),
        ("11.II.1964", "11 February 1964"),
        ("viii.1964", "August 1964"),
        ("v. 1964", "~1964"),
        ("pre-1964", "1964 or earlier"),
        ("2003-02-11/14", "11–14 February 2003"),
        ("2003-02-11/03-01", "11 February – 1 March 2003"),
        ("2003-04/06", "April–June 2003"),
        ("©1964", "1964"),
        ("1963 [i.e. 1964]", "1964"),
        ("late C18th", "1767–1800"),
        ("18thC", "1701–1800"),
        ("1820 entre;1830 et", "1820–1830"),
        ("limite 17e siècle 18e siècle", "1667–1734"),
        ("Meiji period (1868–1912)", "1868–1912"),
        ("Late Period (664-332 BC)", "664–332 BCE"),
        ("Ming dynasty (1368–1644), 16th century", "1501–1600"),
        ("Qing dynasty, ca. 1750", "~1750"),
        ("Kaiserzeit (2. Jh. n. Chr.)", "101–200"),
    ],
)
def test_spellings(text, meant):
    span, fault = read_date(text)
    assert (shown(span), fault) == (meant, None)


@pytest.mark.parametrize(
    "text",
    [
        "in the style of the Ming dynasty (1368–1644)",
        "Ming dynasty or later (1368–1644)",
        "Ming dynasty? (1368–1644)",
        "Edda Quill (1868–1912)",
        "19641341",
        "11.\u0131.1964",
    ],
)
def test_years_that_may_not_be_the_objects_are_not_read(text):
    span, fault = read_date(text)
    assert (span, fault.code) == (None, "date-unread")
    assert text in fault.message


@pytest.mark.parametrize("text", ["0", "0.0", "0001-01-01T00:00:00", "NaN", "NULL", "k.A."])
def test_a_databases_placeholder_is_no_date(text):
    assert read_date(text) == (None, None)


@pytest.mark.parametrize(("serial", "day"), [("3654", "1910-01-01"), ("36526", "2000-01-01")])
def test_a_spreadsheets_serial_number_is_no_year(serial, day):
    span, fault = read_date(serial)
    assert (span, fault.severity) == (None, "warning")
    assert day in fault.hint


@pytest.mark.parametrize(
    ("texts", "order"),
    [
        (["06/10/1882", "27/02/1903", "", "c. 1900"], "day-first"),
        (["06/10/1882", "2-27-1903 0:00"], "month-first"),
        (["before 27. 2. 1903"], "day-first"),
        (["06/10/1882", "1903-02-27", "27/02/03", "31/31/1900"], None),
        (["27/02/1903", "02/27/1903"], None),
    ],
)
def test_a_column_decides_its_order(texts, order):
    assert date_order_of(texts) == order


@pytest.mark.parametrize(
    ("parts", "meant", "codes"),
    [
        ({"text": "undated", "start": "1911", "end": "1958"}, "1911–1958", []),
        ({"text": "Saite", "start": "-600", "end": "-520"}, "601–521 BCE", []),
        ({"text": "ca. 1850", "start": "1825", "end": "1875"}, "~1825–1875", []),
        ({"text": "1902, cast 1931–33", "start": "1931", "end": "1933"}, "1931–1933", []),
        ({"text": "1931", "start": "1874", "end": "1952"}, "1931", ["date-ambiguous"]),
        ({"text": "1931", "start": "1831", "end": "1831"}, "1931", ["date-ambiguous"]),
        ({"text": "18th century", "start": "1850", "end": "1899"}, "1701–1800", ["date-ambiguous"]),
        ({"text": "1931", "start": "1931"}, "1931", []),
        ({"text": "before 1931", "start": "1931", "end": "1931"}, "1931 or earlier", []),
        ({"text": "1931", "start": "0", "end": "0"}, "1931", []),
        ({"start": "0", "end": "0"}, None, []),
        ({"start": "1931", "end": "0"}, "1931 or later", []),
        ({"start": "0", "end": "1931"}, "1931 or earlier", []),
        ({"start": "0", "end": "200"}, "1 BCE–200 CE", []),
        ({"start": "1931", "end": "9999"}, "1931 or later", ["date-ambiguous"]),
        ({"start": "1931", "end": "1831"}, None, ["date-reversed"]),
        ({"year": "1931.0", "month": "Okt.", "day": "07"}, "7 October 1931", []),
        ({"year": "1931", "month": "X", "day": "0"}, "October 1931", []),
        ({"year": "1931", "month": "13", "day": "7"}, "1931", ["date-unread"]),
        ({"year": "1931", "day": "7"}, "1931", ["date-unread"]),
        ({"month": "10"}, None, ["date-unread"]),
        ({"year": "1931", "month": "2", "day": "30"}, None, ["date-impossible"]),
        ({"text": "1931-10-07", "year": "1931"}, "7 October 1931", []),
        ({"text": "7/10/1931", "year": "1931", "month": "10", "day": "7"}, "7 October 1931", []),
        ({"text": "1931", "year": "1913"}, "1931", ["date-ambiguous"]),
        ({"text": "1931", "qualifier": "vóór"}, "1931 or earlier", []),
        ({"text": "1931", "qualifier": "nach"}, "1931 or later", []),
        ({"text": "1931", "qualifier": "?"}, "1931?", []),
        ({"text": "1931", "qualifier": "exact"}, "1931", []),
        ({"text": "1931", "qualifier": "approximate"}, "~1931", []),
        ({"text": "1931", "qualifier": "questionable"}, "1931?", []),
        ({"text": "1931", "qualifier": "inferred"}, "1931?", []),
        ({"text": "18th century", "qualifier": "late"}, "1767–1800", []),
        ({"start": "1931", "qualifier": "vers"}, "~1931", []),
        ({"end": "1931", "qualifier": "before"}, "1931 or earlier", []),
        ({"text": "1931", "qualifier": "hearsay"}, "1931?", ["unknown-qualifier"]),
    ],
)
def test_the_cells_of_a_date_are_read_together(parts, meant, codes):
    joined = read_parts(DateParts(**parts), DateOptions())
    assert (shown(joined.span), [fault.code for _, fault in joined.faults]) == (meant, codes)


MAPPING = """
    columns:
      Nr: id
      Word: date.qualifier
      When: date
      Roughly: date.approximate
      From: date.start
      To: date.end
"""
ROWS = {
    "a,,1912,yes,,": ("c. 1912", "ca. 1912"),
    "b,before,1886,,,": ("before 1886", "before 1886"),
    "c,um,1912,,,": ("c. 1912", "ca. 1912"),
    "d,circa,ca. 1912,yes,,": ("ca. 1912", "ca. 1912"),
    "e,,Saite,yes,-600,-520": ("Saite (approximate)", "Saite (bij benadering)"),
    "f,,1964-02-11 00:00:00,,,": ("11 February 1964", "11 februari 1964"),
    "g,after,1964-02-11,,,": ("after 11 February 1964", "after 11 February 1964"),
    "h,,Saite,yes,,": ("Saite approximate", "Saite bij benadering"),
    "i,circa,,,1910,1915": ("c. 1910–1915", "ca. 1910–1915"),
}


def test_the_page_shows_what_the_cells_say_together(project):
    rows = "\n".join(["Nr,Word,When,Roughly,From,To", *ROWS, "y,,0,,,", "z,,,,0,0"])
    files = {"objects/t.csv": rows, "objects/t.map.yaml": MAPPING}
    site = project(files, "languages: [en, nl]").build()
    for row, (english, dutch) in ROWS.items():
        assert site.text(f"object/{row[0]}", "date-created") == f"Date {english}"
        assert site.text(f"nl/object/{row[0]}", "date-created").endswith(f" {dutch}")
    assert "produced_by" not in site.record("object/y")
    assert "produced_by" not in site.record("object/z")
    assert [(p.code, p.record) for p in site.problems] == [("date-unread", "h")]


def test_a_contradiction_is_reported_at_its_cell(project):
    rows = "Nr,Word,When,Roughly,From,To\na,,1931,,1874,1952"
    site = project({"objects/t.csv": rows, "objects/t.map.yaml": MAPPING}).build()
    assert [(p.code, p.line, p.field) for p in site.problems] == [("date-ambiguous", 2, "From")]
    span = site.record("object/a")["produced_by"]["timespan"]
    assert (span["begin_of_the_begin"][:4], span["end_of_the_end"][:4]) == ("1931", "1931")
