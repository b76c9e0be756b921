"""Defines what search is told of an object."""

from typing import NamedTuple


class SearchDocument(NamedTuple):
    """Holds one object's card, words and facet values, in one language."""

    path: str  # "object/slug"; its page is PATH.html, from the folder of search.html
    title: str
    makers: str  # one line, for the card and for matching
    date: str  # as shown
    years: tuple[int, int] | None  # first and last, as in ISO 8601: 500 BCE is -499
    thumbnail: str | None  # an absolute URL, or a path from the site's root
    identifiers: tuple[str, ...]
    names: tuple[str, ...]  # other titles, and titles in other languages
    text: tuple[str, ...]  # descriptions, medium and inscriptions, as plain text
    facets: dict[str, tuple[tuple[str, str], ...]]  # for each facet: (key in the URL, label)
