import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from predella.dates import DateOptions, DateSpan, instant_key, read_bound, read_date, read_years
from predella.dates.prose.lexicon import PHRASES
from predella.dates.prose.senses import Sense
from predella.problems import Fault


def days(reading):
    """A span in short: its days, with ~ for approximate and ? for uncertain."""
    begin, end, approximate, uncertain = reading.span
    first = begin.removesuffix("T00:00:00Z").removesuffix("-01-01") if begin else ".."
    last = end.removesuffix("T23:59:59Z").removesuffix("-12-31") if end else ".."
    return f"{first}/{last}{'~' * approximate}{'?' * uncertain}"


def cases(table):
    return [tuple(map(str.strip, line.split(" = "))) for line in table.strip().splitlines()]


FORMS = """
    1700-1800 = 1700/1800
    850 = 0850/0850
    c.1872–5 = 1872/1875~
    1640–80 = 1640/1680
    1820-21 = 1820/1821
    1918-22? = 1918/1922?
    1850-22 = 1850-06-01/1850-08-31
    1850-24 = 1850-12-01/1851-02-28
    1708-09 = 1708-09-01/1708-09-30
    1708–09 = 1708/1709
    1898–02 = 1898/1902
    c. 1805-10 = 1805/1810~
    signed 1868-07 = 1868-07-01/1868-07-31
    1646/47 = 1646/1647
    1924–5–c.1937 = 1924/1937~
    500 BCE = -0499/-0499
    ca. 1802–1640 B.C. = -1801/-1639~
    332–30 B.C. = -0331/-0029
    27 B.C.–A.D. 68 = -0026/0068
    BC 500-400 = -0499/-0399
    480s BC = -0488/-0479
    10,000 BC = -9999/-9999
    15 March 44 BC = -0043-03-15/-0043-03-15
    -500 = -0500/-0500
    c. -500 - -400 = -0500/-0400~
    AD 79 = 0079/0079
    ca. 1850 = 1850/1850~
    ?c.1798 = 1798/1798~?
    1494 (?) = 1494/1494?
    c.1785, c.?1807 = 1785/1807~?
    before 1855 = ../1855
    pre-1900 = ../1900
    after c.1819–20 = 1819/..~
    1720 or later = 1720/..
    1850- = 1850/..
    1850–present = 1850/..
    ?–1850 = ../1850
    from 1850 = 1850/..
    from 1850 to 1860 = 1850/1860
    after 1248–by 1267 = 1248/1267
    after 1850 and before 1860 = 1850/1860
    between 500 and 400 BC = -0499/-0399
    1828 (or 1836) = 1828/1836
    1850s = 1850/1859
    1800s = 1800/1899
    1900s–1910s = 1900/1919
    1990s-00s = 1990/2009
    [185-?] = 1850/1859?
    early to mid 1480s = 1480/1486
    19th century = 1801/1900
    twenty-first century = 2001/2100
    mid-16th century = 1534/1567
    mid- to late 3rd millennium B.C. = -2666/-2000
    late 9th–early 10th c. = 0867/0934
    1st–mid 5th century = 0001/0467
    1st quarter of the 5th century B.C. = -0499/-0475
    2nd–3rd quarter of the 16th century = 1526/1575
    15th–first quarter 16th century = 1401/1525
    last decade of the 1st century B.C. = -0009/0000
    Apr 1850 = 1850-04-01/1850-04-30
    Monday, 4 March 1901 = 1901-03-04/1901-03-04
    March 3-5, 1901 = 1901-03-03/1901-03-05
    3rd–5th March 1901 = 1901-03-03/1901-03-05
    9-May-1910 = 1910-05-09/1910-05-09
    March–April 1901 = 1901-03-01/1901-04-30
    spring 1901 = 1901-03-01/1901-05-31
    winter 1850 = 1850/1851-02-28
    25/03/1901 = 1901-03-25/1901-03-25
    3/25/1901 = 1901-03-25/1901-03-25
    04/04/1901 = 1901-04-04/1901-04-04
    1888.10.31 = 1888-10-31/1888-10-31
    1901-00-00 = 1901/1901
    n.d. [c. 1850] = 1850/1850~
"""
OTHER_LANGUAGES = """
    18de-eeuws = 1701/1800
    derde kwart 17e eeuw = 1651/1675
    3e eeuw v.Chr. = -0299/-0200
    tussen 1850 en 1860 = 1850/1860
    1850 of later = 1850/..
    vóór 1850 = ../1850
    jaren 1920 = 1920/1929
    1905 (um) = 1905/1905~
    1895 (vor) = ../1895
    1902 (nach) = 1902/..
    Ende des 19. Jahrhunderts = 1867/1900
    Ende 18./Anfang 19. Jh. = 1767/1834
    2. H. 19. Jh. = 1851/1900
    19. Jh., 1. Hälfte = 1801/1850
    1920er-Jahre = 1920/1929
    im Jahre 1920 = 1920/1920
    3. März 1901 = 1901-03-03/1901-03-03
    4e quart du 6e siècle avant J.C. = -0524/-0500
    Ve s. av. J.-C. = -0499/-0400
    fin XVe - début XVIe siècle = 1467/1534
    du XVe au XVIe siècle = 1401/1600
    Vers l'an 450 avant J.C. = -0449/-0449~
    L'an 1 - L'an 100 = 0001/0100
    Après le 1er octobre 1796 = 1796-10-01/..
    années 1920 = 1920/1929
    s. V a.C. = -0499/-0400
    siglos XV y XVI = 1401/1600
    finales del siglo XV - principios del XVI = 1467/1534
    último cuarto del siglo XIX = 1876/1900
    2º tercio del siglo XIX = 1834/1867
    3 de marzo de 1901 = 1901-03-03/1901-03-03
    h. 1850 = 1850/1850~
"""
SEVERAL_DATES = """
    1947, published 1960 = 1947/1947
    1932, printed later = 1932/1932
    1966 (repaired 2009) = 1966/1966
    exhibited 1850, painted 1840 = 1840/1840
    modeled 1880 or 1881, cast 1910 = 1880/1881
    begun 1782, completed 1793 = 1782/1793
    ca. 1775–79 with later alterations = 1775/1779~
    Publ. year: probably between 1665 and 1672 = 1665/1672?
    1981, 2007 = 1981/2007
    dated A.H. 1180/ A.D. 1766–67 = 1766/1767
    1224 (621 AH) = 1224/1224
    16 août 1796 (29 Thermidor An 4) = 1796-08-16/1796-08-16
"""


@pytest.mark.parametrize(("text", "span"), cases(FORMS) + cases(OTHER_LANGUAGES))
def test_dates_are_read_as_people_write_them(text, span):
    reading = read_date(text)
    assert reading.fault is None
    assert days(reading) == span


@pytest.mark.parametrize(("text", "span"), cases(SEVERAL_DATES))
def test_the_earliest_event_in_the_common_era_dates_the_object(text, span):
    reading = read_date(text)
    assert (days(reading), reading.fault) == (span, None)


def test_a_span_runs_from_the_first_second_to_the_last():
    assert read_date(" 1700/1800 ").span == DateSpan(
        "1700-01-01T00:00:00Z", "1800-12-31T23:59:59Z", False, False
    )


@pytest.mark.parametrize(
    "text",
    ["", " ", "n.d.", "Unknown", "date not known", "[s.d.]", "o. J.", "z.j.", "sin fecha", "?"],
)
def test_saying_that_there_is_no_date_is_no_fault(text):
    assert read_date(text) == (None, None)


@pytest.mark.parametrize(
    "text",
    [
        *("2006.10", "1975.1.12", "RP-T-1994", "77.9a", "02142", "F/6422/2005", "1905/87", "12345"),
        *("79", "3.4.01", "9-May-10", "May 10", "50s", "185?", "1798–5", "1850-123", "1850 bis"),
        *("A.H. 621", "1180 H.", "1180 (A.H.)", "A.H. 1180/1181", "3000 BP", "an 6", "Meiji 12"),
        *("Dynasty 18", "3rd millennium", "27 BC-14", "0 BC", "begin 1900", "XIX", "early"),
        *("not 1850", "style of 1850", "d. 1850", "acquired 1866", "1850 BP printed", "1850 or"),
        *("1850 (1860)", "recto: 1627; verso: 1530", "November–February 1901", "1850 " * 100),
    ],
)
def test_what_could_be_misread_is_left_unread_with_a_warning(text):
    span, fault = read_date(text)
    assert (span, fault.severity, fault.code) == (None, "warning", "date-unread")


@pytest.mark.parametrize(
    ("text", "span"),
    [
        ("03/04/1901", "1901/1901"),
        ("2001-21", "2001/2021"),
        ("1353–36 BC", "-1352/-0035"),
        ("1850/9999", "1850/9999"),
        ("0000", "0000/0000"),
    ],
)
def test_a_doubtful_reading_is_kept_with_a_warning(text, span):
    reading = read_date(text)
    assert days(reading) == span
    assert reading.fault[:2] == ("warning", "date-ambiguous")


def test_the_date_order_setting_settles_day_and_month():
    assert "date_order" in read_date("03/04/1901").fault.hint
    assert days(read_date("03/04/1901", DateOptions("day-first"))) == "1901-04-03/1901-04-03"
    assert days(read_date("03/04/1901", DateOptions("month-first"))) == "1901-03-04/1901-03-04"
    assert days(read_date("25/03/1901", DateOptions("month-first"))) == "1901-03-25/1901-03-25"


@pytest.mark.parametrize(
    ("text", "span"),
    cases("""
        ca. 1850 = 1845/1855~
        1850~ = 1845/1855~
        c. 1850–60 = 1845/1865~
        1776–c.1790 = 1776/1795~
        c. 500 BCE = -0504/-0494~
        1850? = 1850/1850?
    """),
)
def test_circa_widens_by_the_setting(text, span):
    assert days(read_date(text, DateOptions(circa_years=5))) == span


@pytest.mark.parametrize("text", ["1800/1700", "1800-1700", "c. 1800 to 1700"])
def test_a_reversed_range_is_an_error_that_shows_the_mend(text):
    assert read_date(text, DateOptions(circa_years=100)) == (
        None,
        Fault(
            "error",
            "date-reversed",
            "the end (1700) is before the start (1800)",
            "write the earlier year first: 1700/1800",
        ),
    )


@pytest.mark.parametrize(
    ("text", "mended"),
    [("400–500 BC", "500 BCE–400 BCE"), ("1850-03/1850-01", "1850-01/1850-03")],
)
def test_the_mend_for_a_reversed_range_can_be_pasted_in(text, mended):
    assert read_date(text).fault.hint.endswith(f": {mended}")
    assert read_date(mended).fault is None


@pytest.mark.parametrize(
    "text",
    [
        "1901-02-30",
        "1900-02-29",
        "1901-13-01",
        "31 April 1901",
        "30/02/1901",
        "1901-03-25T25:00:00",
    ],
)
def test_a_day_that_does_not_exist_is_an_error(text):
    span, fault = read_date(text)
    assert (span, fault.severity, fault.code) == (None, "error", "date-impossible")


@pytest.mark.parametrize(
    ("start", "end", "span"),
    [
        ("1700", "1800", "1700/1800"),
        ("-500", "79", "-0500/0079"),
        ("1850.0", "", "1850/.."),
        ("", "1850", "../1850"),
        ("c. 1850", "March 1860", "1850/1860-03-31~"),
        ("unknown", "1850", "../1850"),
    ],
)
def test_start_and_end_columns_make_one_span(start, end, span):
    reading = read_years(start, end)
    assert (days(reading), reading.fault) == (span, None)


def test_start_and_end_columns_report_their_faults():
    assert read_years("", "") == (None, None)
    assert read_years("1800", "1700").fault.message == "the end (1700) is before the start (1800)"
    assert read_years("0", "0").span is None
    assert read_years("1850", "soon after the war").fault.code == "date-unread"


def test_no_word_is_a_qualifier_in_one_language_and_a_month_or_filler_in_another():
    qualifiers = {Sense.BEFORE, Sense.AFTER, Sense.SINCE, Sense.CIRCA, Sense.UNCERTAIN}
    others = {Sense.FILLER, Sense.MONTH, Sense.SEASON, Sense.STAGE, Sense.ORDINAL, Sense.EVENT}
    clashes = [p for p, senses in PHRASES.items() if qualifiers & {*senses} and others & {*senses}]
    assert clashes == []


PIECES = st.one_of(
    st.sampled_from(sorted(" ".join(phrase) for phrase in PHRASES)),
    st.sampled_from([*"-–/,;()?.", "century", "BC", "or", "March", "2nd", "half", "1850s", "XV"]),
    st.sampled_from(["0", "3", "31", "500", "1850", "1901-02-03", "03/04/1901", "9" * 40]),
)


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.one_of(st.text(), st.lists(PIECES, max_size=7).map(" ".join)))
def test_any_text_gives_a_valid_ordered_span_or_none(text):
    span, _ = read_date(text)
    bounds = [bound for bound in (span or ())[:2] if bound]
    assert [read_bound(bound, end=False) for bound in bounds] == bounds
    assert bounds == sorted(bounds, key=instant_key)


def test_edtf_does_not_load_the_grammar():
    script = (
        "import sys; from predella.dates import read_date; read_date('1850~/1860');"
        "sys.exit('predella.dates.prose' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
