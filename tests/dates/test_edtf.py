import edtf
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from predella.dates import is_edtf, read_date
from predella.dates.instants import day_of

YEARS = st.integers(-2100, 2100).map(lambda year: f"{year:05d}" if year < 0 else f"{year:04d}")
MONTHS = st.builds("{}-{:02d}".format, YEARS, st.integers(1, 12))
DAYS = st.dates().map(str)
QUALIFIED = st.builds("{}{}".format, YEARS | MONTHS | DAYS, st.sampled_from(["", "?", "~", "%"]))
UNSPECIFIED = st.one_of(
    st.builds("{:03d}X".format, st.integers(0, 210)),
    st.builds("{:02d}XX".format, st.integers(0, 21)),
    st.builds("{:04d}{}".format, st.integers(1, 2100), st.sampled_from(["-XX", "-XX-XX"])),
    DAYS.map(lambda day: f"{day[:8]}XX"),
)
# The oracle ends winter on 31 December, and years that end in 00 to 22 may start a short range.
SEASONS = st.builds("19{}-{}".format, st.integers(23, 99), st.integers(21, 23))


def oracle_days(text):
    parsed = edtf.parse_edtf(text)
    return tuple(parsed.lower_strict())[:3], tuple(parsed.upper_strict())[:3]


def our_days(text):
    span = read_date(text).span
    return day_of(span.begin), day_of(span.end)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(QUALIFIED | UNSPECIFIED | SEASONS)
def test_dates_cover_the_same_days_as_in_the_edtf_package(text):
    assert is_edtf(text)
    assert our_days(text) == oracle_days(text)


@settings(derandomize=True, max_examples=80, deadline=None)
@given(QUALIFIED, QUALIFIED)
def test_intervals_cover_the_same_days_as_in_the_edtf_package(one, other):
    assume(one != other)
    text = "/".join(sorted((one, other), key=our_days))
    assert is_edtf(text)
    assert our_days(text) == oracle_days(text)


@pytest.mark.parametrize(
    ("text", "span"),
    [
        ("1984?", ("1984-01-01T00:00:00Z", "1984-12-31T23:59:59Z", False, True)),
        ("2004-06~", ("2004-06-01T00:00:00Z", "2004-06-30T23:59:59Z", True, False)),
        ("2004-06-11%", ("2004-06-11T00:00:00Z", "2004-06-11T23:59:59Z", True, True)),
        ("1985-04/..", ("1985-04-01T00:00:00Z", None, False, False)),
        ("/1985", (None, "1985-12-31T23:59:59Z", False, False)),
        ("2001-21/2002-22", ("2001-03-01T00:00:00Z", "2002-08-31T23:59:59Z", False, False)),
        ("Y-170000", ("-170000-01-01T00:00:00Z", "-170000-12-31T23:59:59Z", False, False)),
        ("1985-12-31T23:20:30-04", ("1986-01-01T03:20:30Z", "1986-01-01T03:20:30Z", False, False)),
        ("1985-04-12T23:20:30", ("1985-04-12T23:20:30Z", "1985-04-12T23:20:30Z", False, False)),
    ],
)
def test_marks_open_ends_long_years_and_times(text, span):
    assert is_edtf(text)
    assert read_date(text) == (span, None)


@pytest.mark.parametrize(
    "text",
    [
        *("", "/", "../..", "850", "1700-1800", "c. 1850", " 1850", "1850\n", "١٨٥٠", "-0000"),
        *("1901-02-30", "1901-13", "1800/1700", "Y1850", "1985-04-12T25:00:00", "1850-21-XX"),
        *("1XXX", "185X/186X", "2001-33", "2004-?06", "[1667,1668]"),  # level 2
    ],
)
def test_other_text_is_not_edtf(text):
    assert not is_edtf(text)
