"""The part of a key's declaration that says how it is read back and where it is published."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from predella.model.vocabulary import Term

# The place on the page of a fact that names none: after the terms, before the numbers.
OTHER_FACTS = 500


@dataclass(frozen=True, eq=False)
class FactSpec:
    """Declares a fact: one labelled row of a record's page, and its part in every other output.

    It is given to a `Field` as `fact`, or stands in `imported.py` if no key writes it. Where
    several kinds of record have a key, one of them gives the spec and it holds for all.
    """

    # In English. A translation or a project's own label is the theme's text `field_NAME`.
    label: str
    _: KW_ONLY
    name: str = ""  # in views and anchors, if that is not the key

    # How it is read back from Linked Art. The functions of `simple_fields.py` fill these in.
    statement_kinds: tuple[Term | int, ...] = ()  # a number is an AAT term that is only read
    term_kind: Term | None = None  # what classifies its terms in `classified_as`
    properties: tuple[str, ...] = ()  # such as "made_of", or "born timespan" within an activity

    # The page.
    page: int = OTHER_FACTS  # the lowest comes first
    section: Literal["details", "story", "story if long"] = "details"
    shown_as: Literal["text", "date", "term", "language"] = "text"  # the theme translates a term

    # Search. A key with a facet is also found by the words of its values.
    search: Literal["", "text", "name", "identifier"] = ""
    facet: str = ""  # its name in the query string; several keys may share one
    facet_order: int | None = None  # given by the key whose label heads the facet

    # objects.csv. A released column keeps its number, so a new one takes the next.
    column: int | None = None
    cell: Literal["list", "unqualified list", "text", "date", "uri"] = "list"

    # EDM. A property of rdaGr2 is said of a person or group, any other of the object.
    edm: str = ""
    edm_order: int = 1000
    in_any_language: bool = False  # an untagged text is not taken to be in the site's language

    # A property of a CreativeWork, or one for each class. "Thing" stands for all classes.
    schema_org: str | Mapping[str, str] = ""

    # Further column headers, beside the key and the label.
    headers: tuple[str, ...] = ()
