"""Licences and rights statements: many spellings, one meaning."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.patterns import lazy_pattern


class Licence(NamedTuple):
    """A licence or a rights statement."""

    name: str
    uri: str  # as its issuer spells it: https for Creative Commons, http for RightsStatements.org

    @property
    def http_uri(self) -> str:
        """The URI with http, as EDM and IIIF spell it."""
        return self.uri.replace(_CC, _CC.replace("https:", "http:"), 1)


_CC = "https://creativecommons.org/"
CC0 = Licence("CC0 1.0", _CC + "publicdomain/zero/1.0/")
PUBLIC_DOMAIN = Licence("Public Domain Mark 1.0", _CC + "publicdomain/mark/1.0/")

_STATEMENTS = {
    "InC": "In Copyright",
    "InC-OW-EU": "In Copyright - EU Orphan Work",
    "InC-EDU": "In Copyright - Educational Use Permitted",
    "InC-NC": "In Copyright - Non-Commercial Use Permitted",
    "InC-RUU": "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable",
    "NoC-CR": "No Copyright - Contractual Restrictions",
    "NoC-NC": "No Copyright - Non-Commercial Use Only",
    "NoC-OKLR": "No Copyright - Other Known Legal Restrictions",
    "NoC-US": "No Copyright - United States",
    "CNE": "Copyright Not Evaluated",
    "UND": "Copyright Undetermined",
    "NKC": "No Known Copyright",
}


def _fold(text: str) -> str:
    return re.sub(r"[^a-z0-9.]+", "-", text.lower()).strip("-.")


_NAMED = {
    _fold(spelling): Licence(name, f"http://rightsstatements.org/vocab/{code}/1.0/")
    for code, name in _STATEMENTS.items()
    for spelling in (code, name, f"{code} 1.0", f"vocab {code} 1.0", f"page {code} 1.0")
}
_NAMED |= dict.fromkeys(("cc0", "cc-0", "cc-zero", "cc0-1.0", "cc0-1.0-universal"), CC0)
_NAMED |= dict.fromkeys(("publicdomain-zero-1.0", "public-domain-cc0"), CC0)
_NAMED |= dict.fromkeys(
    ("pd", "pdm", "pdm-1.0", "cc-pdm-1.0", "public-domain", "public-domain-mark"), PUBLIC_DOMAIN
)
_NAMED |= dict.fromkeys(
    ("public-domain-mark-1.0", "publicdomain-mark-1.0", "public-domain-pdm"), PUBLIC_DOMAIN
)

_ADDRESS = lazy_pattern(
    r"(?:https?://)?(?:www\.)?(?:creativecommons|rightsstatements)\.org/"
    r"(.*?)(?:/(?:deed|legalcode)[^/]*)?/?(?:[?#].*)?",
    re.IGNORECASE,
)
_CC_LICENCE = lazy_pattern(
    r"(?:cc|licenses)-(by(?:-nc)?(?:-sa|-nd)?)"
    r"(?:-([1-4]\.0|2\.[15])(?:-international|-unported|-generic|-([a-z]{2}|igo|scotland))?)?"
)


@lru_cache(maxsize=1024)
def read_licence(text: str) -> Licence | None:
    """Return the licence that a short name or an address stands for, if it is a known one.

    A Creative Commons licence without a version is the current one, 4.0.
    """
    address = _ADDRESS.fullmatch(text.strip())
    key = _fold(address[1] if address else text).removeprefix("share-your-work-")
    found = _CC_LICENCE.fullmatch(key)
    if found:
        terms, version, port = found[1], found[2] or "4.0", found[3]
        name = f"CC {terms} {version} {port or ''}".upper().strip()
        return Licence(name, f"{_CC}licenses/{terms}/{version}/" + (f"{port}/" if port else ""))
    return _NAMED.get(key)
