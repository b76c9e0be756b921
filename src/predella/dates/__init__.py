"""Dates: read as EDTF or as people write them, published as instants, shown to visitors."""

from predella.dates.display import show_date, show_span
from predella.dates.edtf import is_edtf
from predella.dates.instants import instant_key, read_bound, year_of
from predella.dates.model import DateOptions, DateReading, DateSpan
from predella.dates.reading import read_date, read_years

__all__ = [
    "DateOptions",
    "DateReading",
    "DateSpan",
    "instant_key",
    "is_edtf",
    "read_bound",
    "read_date",
    "read_years",
    "show_date",
    "show_span",
    "year_of",
]
