"""The classes and properties of CIDOC CRM, from the table that the cromulent package ships."""

import re
from functools import cache
from typing import NamedTuple

from predella.model.context import expand, shipped_file
from predella.model.vocabulary import PREFIXES

CRM = PREFIXES["crm"]
# Nothing can be of both classes of a pair.
DISJOINT = (
    (CRM + "E2_Temporal_Entity", CRM + "E77_Persistent_Item"),
    (CRM + "E18_Physical_Thing", CRM + "E28_Conceptual_Object"),
)
# The numbers that CRM 5.0.4 (ISO 21127:2014) had and 7.1 has not, with what stands for each now.
WITHDRAWN = {
    **{"E38": "E36", "E40": "E74", "E84": "E22"},
    **dict.fromkeys((*(f"E{number}" for number in range(44, 52)), "E75", "E82"), "E41"),
    **dict.fromkeys(("P78", "P87", "P131", "P149"), "P1"),
    **dict.fromkeys(("P78i", "P87i", "P131i", "P149i"), "P1i"),
    **{"P88": "P89i", "P88i": "P89", "P117": "P10", "P117i": "P10i"},
    **{"P120": "P183", "P120i": "P183i"},
}
_TERM = re.compile(
    r"https?://(?:www\.cidoc-crm\.org|erlangen-crm\.org)/.*?[/#]?(?<=[/#])"
    r"(E33_E41|[EP]\d+[abi]?)(F|B)?(?:[_.][\w-]+)?"
)


class Property(NamedTuple):
    """A property of the CRM, with the IRIs of its parents, domain, range and inverse."""

    parents: tuple[str, ...]
    domain: str
    range: str
    inverse: str


def _iri(name: str) -> str:
    if not name:
        return ""
    return expand(name) if ":" in name else CRM + name


@cache
def _rows() -> list[list[str]]:
    lines = shipped_file("crm_vocab.tsv").read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines]


def _parents(row: list[str]) -> tuple[str, ...]:
    return tuple(_iri(name) for name in row[5].split("|") if name)


@cache
def classes() -> dict[str, tuple[str, ...]]:
    """Return the parents of each class, by IRI."""
    return {_iri(row[0]): _parents(row) for row in _rows() if row[1] == "class"}


@cache
def properties() -> dict[str, Property]:
    """Return each property, by IRI."""
    rows = (row for row in _rows() if row[1] == "property")
    return {_iri(row[0]): Property(_parents(row), *map(_iri, row[6:9])) for row in rows}


@cache
def lineage(iri: str) -> tuple[str, ...]:
    """Return a class or a property and all above it, the nearest first."""
    found = [iri]
    for one in found:
        above = properties()[one].parents if one in properties() else classes().get(one, ())
        found += (parent for parent in above if parent not in found)
    return tuple(found)


@cache
def _by_number() -> dict[str, str]:
    terms = (_TERM.fullmatch(iri) for iri in (*classes(), *properties()))
    return {term[1]: term[0] for term in terms if term}


def present_term(iri: str) -> str:
    """Return the present IRI of a term from any version of the CRM.

    A term is known by its number, since every version has changed some names.
    """
    term = _TERM.fullmatch(iri)
    if not term:
        return iri
    number = term[1] + ("i" if term[2] == "B" else "")
    return _by_number().get(WITHDRAWN.get(number, number), iri)
