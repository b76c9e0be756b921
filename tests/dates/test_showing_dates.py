import pytest

from predella.dates import show_date, show_span


@pytest.mark.parametrize(
    ("begin", "end", "text"),
    [
        ("1927-01-01T00:00:00Z", "1927-12-31T23:59:59Z", "1927"),
        ("1927-01-01T00:00:00Z", "1927-12-31T00:00:00Z", "1927"),
        ("1700-01-01T00:00:00Z", "1800-12-31T23:59:59Z", "1700–1800"),
        ("2009-12-17T00:00:00Z", "2009-12-17T23:59:59Z", "17 December 2009"),
        ("2009-12-17T00:00:00Z", "2009-12-19T23:59:59Z", "17–19 December 2009"),
        ("2009-11-17T00:00:00Z", "2009-12-19T23:59:59Z", "17 November – 19 December 2009"),
        ("1901-03-01T00:00:00Z", "1901-05-31T23:59:59Z", "March–May 1901"),
        ("1901-01-01T00:00:00Z", "1902-05-31T23:59:59Z", "January 1901 – May 1902"),
        ("-0499-01-01T00:00:00Z", "-0400-12-31T23:59:59Z", "500–401 BCE"),
        ("-0199-01-01T00:00:00Z", "0300-12-31T23:59:59Z", "200 BCE–300 CE"),
        ("0079-01-01T00:00:00Z", "0079-12-31T23:59:59Z", "79 CE"),
        (None, "1908-12-31T23:59:59.999Z", "1908 or earlier"),
        ("1908-03-01T00:00:00Z", None, "March 1908 or later"),
        (None, None, ""),
    ],
)
def test_a_span_is_shown_in_the_fewest_words(begin, end, text):
    assert show_span(begin, end) == text


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("1850~", "c. 1850"),
        ("1850?", "1850?"),
        ("1850%", "c. 1850?"),
        ("185X", "1850s"),
        ("18XX", "1800–1899"),
        ("1700/1800", "1700–1800"),
        ("1700~/1800", "c. 1700 – 1800"),
        ("../1900", "1900 or earlier"),
        ("1900/", "1900 or later"),
        ("-0499", "500 BCE"),
        ("1708-09", "September 1708"),
        ("1708-01-02", "2 January 1708"),
        ("1850-22", "summer 1850"),
        ("1985-04-12T23:20:30-04", "12 April 1985"),
    ],
)
def test_edtf_syntax_is_made_readable(text, shown):
    assert show_date(text) == shown


@pytest.mark.parametrize(
    "text", ["1850", "1700-1800", "ca. 1850", "1820-21", "1800/1700", "1901-02-30", ""]
)
def test_other_text_is_shown_as_typed(text):
    assert show_date(text) == text
