"""Dates: read as EDTF or as people write them, published as instants, shown to visitors."""

from predella.dates.display import show_date, show_span
from predella.dates.edtf import is_edtf
from predella.dates.instants import instant_key, read_bound, year_of
from predella.dates.midnight import without_midnight
from predella.dates.model import DateOptions, DateOrder, DateReading, DateSpan
from predella.dates.order import date_order_of
from predella.dates.parts import DateParts, read_parts
from predella.dates.reading import is_zero, read_date, read_years

__all__ = [
    "DateOptions",
    "DateOrder",
    "DateParts",
    "DateReading",
    "DateSpan",
    "date_order_of",
    "instant_key",
    "is_edtf",
    "is_zero",
    "read_bound",
    "read_date",
    "read_parts",
    "read_years",
    "show_date",
    "show_span",
    "without_midnight",
    "year_of",
]
