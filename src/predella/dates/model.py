"""What reading a date takes and gives."""

from typing import Literal, NamedTuple

from predella.dates.gregorian import Day
from predella.problems import Fault

DateOrder = Literal["day-first", "month-first"]

# A later "year" is more likely an inventory number or a placeholder. A build reads no clock.
LAST_YEAR = 2100


class DateOptions(NamedTuple):
    """The settings `date_order` and `circa_years` of content/site.yaml."""

    order: DateOrder | None = None
    circa_years: int = 0


class DateSpan(NamedTuple):
    """The first and last second that a date may mean, as xsd:dateTime in UTC; None is open."""

    begin: str | None
    end: str | None
    approximate: bool = False
    uncertain: bool = False


class DateReading(NamedTuple):
    """A span, a fault, both (read with a doubt), or neither (the text says there is no date)."""

    span: DateSpan | None
    fault: Fault | None = None


class Period(NamedTuple):
    """A run of whole days as the author gave it, before "circa" widens either end."""

    first: Day | None
    last: Day | None
    circa_first: bool = False
    circa_last: bool = False
    uncertain: bool = False
