"""Holds a record as plain values, which all writers but those of JSON-LD and RDF work from."""

from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

from predella.dates import read_date, year_of
from predella.describe.media import Media
from predella.link.resolving import Filing
from predella.model.rights import Licence
from predella.project.settings import Text

# The titles of records that have nothing but an address.
UNTITLED: Text = {"en": "Untitled"}
UNNAMED: Text = {"en": "Unnamed"}


class Span(NamedTuple):
    """Holds the first and last second that a date may mean. An end that is None is open."""

    begin: str | None
    end: str | None
    approximate: bool = False
    uncertain: bool = False

    @property
    def years(self) -> tuple[int, int]:
        """Return the first and the last year. An open end is taken to lie at the known one."""
        return year_of(self.begin or self.end or ""), year_of(self.end or self.begin or "")

    def doubt_beyond(self, words: str) -> tuple[bool, bool]:
        """Return whether it is approximate, and whether uncertain, without its words saying so."""
        if not self.approximate and not self.uncertain:
            return False, False
        worded = read_date(words).span
        says_approximate = worded is not None and worded.approximate
        says_uncertain = "?" in words or (worded is not None and worded.uncertain)
        return self.approximate and not says_approximate, self.uncertain and not says_uncertain


class Measure(NamedTuple):
    """Holds one measurement or amount, ready to be shown."""

    aspect: Text
    amount: str  # with its unit


class EntityLinks(NamedTuple):
    """Holds an entity's URIs elsewhere, and what search files a reference to it under."""

    same_as: tuple[str, ...]
    filing: Filing | None


@dataclass(slots=True)
class Value:
    """Holds one thing that a record says: a text, a date, another entity, or a happening."""

    text: Text
    uri: str | None = None  # of an entity, or the address of a web page
    path: str | None = None  # of the entity's page on this site
    type: str = ""  # the entity's, in Linked Art's words
    format: str | None = None  # of a text with markup
    span: Span | None = None
    measures: tuple[Measure, ...] = ()
    qualifier: Text | None = None  # "possibly", "after": without it the value would be untrue
    notes: tuple[Text, ...] = ()  # a role, a kind of name, the part that was measured
    facts: "Facts | None" = None
    is_unnamed: bool = False  # an entity that has only an address, which is for machines alone
    links: "EntityLinks | None" = None

    def __reduce__(self) -> tuple[object, ...]:  # twice as quick as the default for slots
        return Value, _OF_VALUE(self)


_OF_VALUE = attrgetter(*Value.__slots__)


@dataclass(slots=True)
class Fact:
    """Holds the values of one row of a page."""

    values: list[Value]
    heading: Text | None = None  # where the record gives its own

    def __reduce__(self) -> tuple[object, ...]:
        return Fact, (self.values, self.heading)


class Facts(dict[str, Fact]):
    """Maps the name of each fact to its values.

    A name is the key that an author would write, or else Linked Art's. `read/fields/` declares
    them.
    """

    def add(self, key: str, value: Value, heading: Text | None = None) -> None:
        """Add a value to a fact, unless the fact has it already."""
        fact = self.get(key)
        if fact is None:
            self[key] = Fact([value], heading)
            return
        # Looking back only so far keeps a list of thousands from taking quadratic time.
        for other in fact.values[-50:]:
            if other.uri == value.uri and other == value:
                return
        fact.values.append(value)

    def of(self, key: str) -> list[Value]:
        """Return a fact's values, or none if the record lacks it."""
        return self[key].values if key in self else []


@dataclass(slots=True)
class Event:
    """Holds one step of an object's provenance."""

    path: str | None  # of its own record, if it has one
    type: str  # acquisition, custody, move, encounter or other
    name: Text | None
    methods: list[Value]
    doubt: Text | None
    date: Value | None
    givers: list[Value]
    takers: list[Value]
    facts: Facts  # place, price, description, source …
    follows_gap: bool = False  # its giver is unknown, or is not the taker of the one before


class Enrichment(NamedTuple):
    """Holds what an outsider adds to one field, or with `field` "" to the whole record."""

    path: str
    field: str
    value: Value
    direction: str | None
    creator: Value
    created: str
    sources: tuple[str, ...]
    licence: Licence


class Notice(NamedTuple):
    """Holds a warning or notice that is shown before the record."""

    text: Text
    label: Text | None
    uri: str | None
    covers_images: bool


@dataclass(slots=True)
class View:
    """Holds all that the writers know of one record."""

    path: str
    uri: str
    kind: str
    type: str
    id: str  # as its author knows it
    title: Text
    facts: Facts
    media: list[Media]
    point: tuple[float, float] | None = None  # latitude, longitude
    provenance: list[Event] = field(default_factory=list)
    enrichments: list[Enrichment] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    manifest: str | None = None
    is_titled: bool = True  # not so where its number or id stands in for a title

    def __reduce__(self) -> tuple[object, ...]:
        return View, _OF_VIEW(self)

    @property
    def slug(self) -> str:
        """The last part of its path."""
        return self.path.partition("/")[2]

    @property
    def is_covered(self) -> bool:
        """Tell whether a notice hides the images until the visitor asks for them."""
        return any(notice.covers_images for notice in self.notices)

    @property
    def picture(self) -> Media | None:
        """Return the image that stands for the record elsewhere, unless a notice covers it."""
        if not self.media or self.is_covered:
            return None
        return next((item for item in self.media if item.thumbnail), None)

    @property
    def dates(self) -> list[Value]:
        """Return the dates for a label. A specimen goes by when it was collected."""
        if "date" not in self.facts and "scientific_name" in self.facts:
            return self.facts.of("find_date")
        return self.facts.of("date")

    @property
    def years(self) -> tuple[int, int] | None:
        """The first and the last year of all its dates."""
        spans = [value.span.years for value in self.dates if value.span]
        return (min(span[0] for span in spans), max(span[1] for span in spans)) if spans else None


_OF_VIEW = attrgetter(*View.__slots__)
