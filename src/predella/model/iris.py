"""Web addresses and other IRIs, as people write them.

JSON-LD processors drop a malformed IRI without a word, so every one is checked here first.
"""

import re
from functools import lru_cache
from urllib.parse import quote

from predella.model.vocabulary import PREFIXES

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):(.+)", re.DOTALL)
_WEB = re.compile(r"https?://[^/?#\s]+(?:[/?#]|$)", re.IGNORECASE)
_ILLEGAL = re.compile(r'[\s\x00-\x1f\x7f-\x9f<>"{}|\\^`]|%(?![0-9A-Fa-f]{2})')
# Getty's vocabularies are often cited by their page for people, or with https or a last slash.
_GETTY = re.compile(r"https?://vocab[./]getty\.edu/(?:page/)?(aat|tgn|ulan)/(\d+)/?")
_NAMING_SCHEMES = ("urn", "ark", "doi", "info", "tag")
_RUNS_CODE = ("javascript", "vbscript", "data")


def is_web(text: str) -> bool:
    """Tell whether a text is an http or https address, to which a browser can safely go."""
    return _WEB.match(text) is not None


def looks_like_iri(text: str) -> bool:
    """Tell whether an author meant an address rather than a name, which may hold a colon too."""
    if is_web(text):
        return True
    scheme, _, rest = text.partition(":")
    return bool(rest) and " " not in rest and (scheme in PREFIXES or scheme in _NAMING_SCHEMES)


@lru_cache(maxsize=16384)
def clean(text: str) -> str | None:
    """Return the IRI as it must be published, or None if the text is no usable absolute IRI."""
    text = text.strip()
    getty = _GETTY.fullmatch(text)
    if getty:
        return PREFIXES[getty[1]] + getty[2]
    parts = _SCHEME.fullmatch(text)
    if not parts or parts[1].lower() in _RUNS_CODE:
        return None
    if parts[1] in PREFIXES and not parts[2].startswith("//"):
        text = PREFIXES[parts[1]] + parts[2]
    elif parts[1].lower() in ("http", "https") and not is_web(text):
        return None
    text = _ILLEGAL.sub(lambda found: quote(found[0], safe=""), text)
    return _strictly_valid(text)


# RFC 3987, as far as strict RDF parsers hold to it beyond the characters in _ILLEGAL.
_AUTHORITY = re.compile(r"(?:[^@\[\]]*@)?(?:\[[0-9A-Fa-f:.]+\]|[^@:\[\]]*)(?::[0-9]*)?")
_SPLIT = re.compile(r"([^:]+:)(?://([^/?#]*))?([^#]*)(?:#(.*))?", re.DOTALL)


def _escape(part: str) -> str:
    return "".join(quote(c) if c in "[]#" or not c.isprintable() else c for c in part)


def _strictly_valid(iri: str) -> str | None:
    parts = _SPLIT.fullmatch(iri)
    assert parts is not None
    scheme, authority, path, fragment = parts.groups()
    if authority is not None:
        if not (authority.isprintable() and _AUTHORITY.fullmatch(authority)):
            return None
        scheme += "//" + authority
    return scheme + _escape(path) + ("" if fragment is None else "#" + _escape(fragment))


def shown(iri: str) -> str:
    """Return an address without its scheme, which stands in for the name of what has none."""
    return re.sub(r"^https?://(www\.)?", "", iri).rstrip("/")


_REGISTERS = {
    "vocab.getty.edu/aat/": "Getty AAT",
    "vocab.getty.edu/tgn/": "Getty TGN",
    "vocab.getty.edu/ulan/": "Getty ULAN",
    "wikidata.org/entity/": "Wikidata",
    "wikidata.org/wiki/": "Wikidata",
    "viaf.org/viaf/": "VIAF",
    "geonames.org/": "GeoNames",
    "sws.geonames.org/": "GeoNames",
    "d-nb.info/gnd/": "GND",
    "orcid.org/": "ORCID",
    "rkd.nl/artists/": "RKD",
    "hdl.handle.net/": "Handle",
    "doi.org/": "DOI",
}


@lru_cache(maxsize=4096)
def link_text(address: str) -> str:
    """Return the words for a link that has none: a register with the number in it, or the site."""
    text = shown(address)
    for prefix, name in _REGISTERS.items():
        if text.startswith(prefix):
            return f"{name} {text.removeprefix(prefix)}"
    return re.split(r"[/?#]", text)[0]
