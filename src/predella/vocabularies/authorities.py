"""The well-known authority files: their addresses, their names and the credit that they ask."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.model.vocabulary import PREFIXES


class Authority(NamedTuple):
    """An authority file, with the form of the URIs in it."""

    name: str
    template: str  # of a URI, with {} for the id
    pattern: str  # of every address of one entry, less the scheme, with the id as a group
    credit: str = ""


def _getty(prefix: str, title: str) -> Authority:
    credit = (
        f"Contains information from the J. Paul Getty Trust, Getty Research Institute, {title},"
        " which is made available under the ODC Attribution License"
    )
    pattern = rf"vocab\.getty\.edu/(?:page/)?{prefix}/(\d+)"
    return Authority(f"Getty {prefix.upper()}", PREFIXES[prefix] + "{}", pattern, credit)


AUTHORITIES = {
    "aat": _getty("aat", "the Art & Architecture Thesaurus"),
    "tgn": _getty("tgn", "the Thesaurus of Geographic Names"),
    "ulan": _getty("ulan", "the Union List of Artist Names"),
    "wikidata": Authority(
        "Wikidata",
        PREFIXES["wd"] + "{}",
        r"(?:www\.)?wikidata\.org/(?:entity|wiki)/(Q\d+)",
        "Contains information from Wikidata (CC0)",
    ),
    "geonames": Authority(
        "GeoNames",
        "https://sws.geonames.org/{}/",
        r"(?:sws\.|www\.)?geonames\.org/(\d+)(?:/[^/]*\.html)?",
        "Contains information from GeoNames (CC BY 4.0)",
    ),
    "viaf": Authority("VIAF", "http://viaf.org/viaf/{}", r"(?:www\.)?viaf\.org/viaf/(\d+)"),
    "gnd": Authority("GND", "https://d-nb.info/gnd/{}", r"d-nb\.info/gnd/([\dX-]+)"),
    "rkd": Authority(
        "RKD", "https://data.rkd.nl/artists/{}", r"(?:data\.)?rkd\.nl/(?:explore/)?artists/(\d+)"
    ),
    "iconclass": Authority("Iconclass", "https://iconclass.org/{}", r"iconclass\.org/(\d[^/]*)"),
}

_BETWEEN = r"(?: ?id)?[ :#=(\[]{0,3}"
_NAME_WITH_ID = re.compile(
    rf"[(\[]?\b(?:getty )?(?:aat{_BETWEEN}(?P<aat>300\d{{6}})|tgn{_BETWEEN}(?P<tgn>\d{{7}})"
    rf"|ulan{_BETWEEN}(?P<ulan>500\d{{6}})|geonames{_BETWEEN}(?P<geonames>\d{{1,9}})"
    rf"|wikidata{_BETWEEN}(?P<wikidata>(?-i:Q)\d{{1,12}}))[)\]]{{0,2}}$",
    re.IGNORECASE,
)


@lru_cache(maxsize=16384)
def authority_of(uri: str) -> tuple[Authority, str] | None:
    """Return the authority file that an address belongs to, with the id in it."""
    for authority in AUTHORITIES.values():
        found = re.fullmatch(rf"https?://{authority.pattern}/?", uri)
        if found:
            return authority, found[1]
    return None


def canonical(uri: str) -> str:
    """Return an entry's own URI, where this is the address of its page or another form of it."""
    found = authority_of(uri)
    return found[0].template.format(found[1]) if found else uri


def name_and_uri_in(text: str) -> tuple[str, str] | None:
    """Part a cell such as `oil paint AAT:(300015050)` into the name and the URI of its id."""
    found = _NAME_WITH_ID.search(text) if text[-1:] in ")]0123456789" else None
    if not found:
        return None
    authority = AUTHORITIES[found.lastgroup or ""]
    return text[: found.start()].rstrip(" ,;:-–"), authority.template.format(
        found[found.lastindex or 0]
    )


def scheme_of(uri: str) -> str:
    """Return what the URIs of one vocabulary have in common."""
    found = authority_of(uri)
    return found[0].name if found else re.sub(r"[^/#:]*/?$", "", uri)
