from datetime import UTC

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from predella.dates import instant_key, read_bound, year_of


@pytest.mark.parametrize(
    ("value", "first", "last"),
    [
        (1957, "1957-01-01T00:00:00Z", "1957-12-31T23:59:59Z"),
        ("-500", "-0500-01-01T00:00:00Z", "-0500-12-31T23:59:59Z"),
        ("1956-02", "1956-02-01T00:00:00Z", "1956-02-29T23:59:59Z"),
        ("1957-03-04", "1957-03-04T00:00:00Z", "1957-03-04T23:59:59Z"),
        ("1957-03-04T12:30+0100", "1957-03-04T12:30:00+01:00", "1957-03-04T12:30:59+01:00"),
        ("1934-01-01 00:00:00", "1934-01-01T00:00:00Z", "1934-01-01T00:00:00Z"),
        ("-0500-01-01T00:00:00", "-0500-01-01T00:00:00Z", "-0500-01-01T00:00:00Z"),
    ],
)
def test_a_loose_bound_is_filled_in(value, first, last):
    assert (read_bound(value, end=False), read_bound(value, end=True)) == (first, last)


@pytest.mark.parametrize(
    "value",
    [
        "1908-12-31T23:59:59.999Z",
        "1908-12-31T24:00:00Z",
        "1908-06-01T10:00:00-05:30",
        "-12000-01-01T00:00:00+00:00",
    ],
)
def test_a_valid_bound_is_unchanged(value):
    assert read_bound(value, end=True) == value


@pytest.mark.parametrize(
    "value",
    ["", "soon", "1901-02-30", "1901-00", "19570301", "1901-01-01T00:00:00+15:00", True, 10**20],
)
def test_an_unreadable_bound_is_none(value):
    assert read_bound(value, end=False) is None


def test_the_year_keeps_its_sign():
    assert year_of("-0499-01-01T00:00:00Z") == -499


@settings(derandomize=True, max_examples=100)
@given(st.datetimes(timezones=st.just(UTC)))
def test_keys_agree_with_the_standard_library(moment):
    assert instant_key(moment.isoformat()) == pytest.approx(moment.timestamp(), abs=1e-3, rel=0)


def test_keys_apply_offsets_and_run_through_the_year_zero():
    assert instant_key("1970-01-01T01:00:00+01:00") == 0
    assert instant_key("0001-01-01T00:00:00Z") - instant_key("-0001-12-31T00:00:00Z") == 367 * 86400
