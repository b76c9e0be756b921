"""Repair the obvious slips in the addresses of an imported record."""

import re
from functools import lru_cache

from predella.model.vocabulary import PREFIXES
from predella.patterns import lazy_pattern

_HOST = r"(?=[\w-]+(?:\.[\w-]+)+(?:[:/?#]|$))"
_MISTYPED_SCHEME = lazy_pattern(
    r"(?:h{1,2}t{1,3}p{1,2}|ttp|htt|htpt)(s?)(?: ?[:;]+ ?[/\\]{0,3}|[/\\]{2}:?) ?" + _HOST,
    re.IGNORECASE,
)
_DOUBLED_SCHEME = lazy_pattern(r"(?:https?:/*)+(?=https?:)", re.IGNORECASE)
_AUTHORITIES = r"(?:vocab\.getty\.edu|wikidata\.org|(?:sws\.)?geonames\.org|viaf\.org|id\.loc\.gov)"
_NO_SCHEME = lazy_pattern(rf"(?://{_HOST}|www\.{_HOST}|{_AUTHORITIES}/)")
_OF_AUTHORITY = lazy_pattern(rf"https?://(?:www\.)?{_AUTHORITIES}/")
_DOUBLED_PREFIX = lazy_pattern(r"(https?://[^/]+/(?:[^/?#]+/){0,3}?)(?:\1)+")
_GETTY = r"https?://vocabs?[./,]getty[./,]edu[./]+(?:page/)?"
# An id after any number of its vocabulary's prefixes, long or short.
_GETTY_ID = lazy_pattern(
    rf"(?:(?:{_GETTY})?(aat|tgn|ulan)[:/]+){{1,4}}(\d{{7,9}})(?:\.\w+|[/.,;#])?", re.IGNORECASE
)

_PAGES = [
    (re.compile("https?://" + page, re.IGNORECASE), id)
    for page, id in (
        (r"(?:www\.)?getty\.edu/vow/AATFullDisplay\?.*subjectid=(\d+).*", PREFIXES["aat"] + "{}"),
        (r"(?:www\.)?getty\.edu/vow/TGNFullDisplay\?.*subjectid=(\d+).*", PREFIXES["tgn"] + "{}"),
        (r"(?:www\.)?getty\.edu/vow/ULANFullDisplay\?.*subjectid=(\d+).*", PREFIXES["ulan"] + "{}"),
        (r"(?:www\.|m\.)?wikidata\.org/(?:wiki|entity)/(Q\d+)/?", PREFIXES["wd"] + "{}"),
        (r"(?:www\.)?geonames\.org/(\d+)(?:/[^/]*)?", "https://sws.geonames.org/{}/"),
        (r"(?:www\.)?viaf\.org/(?:[a-z]{2}/)?viaf/(\d+)/?(?:#.*)?", "http://viaf.org/viaf/{}"),
        (r"id\.loc\.gov/((?:authorities|vocabulary)/[\w/-]+)\.html", "http://id.loc.gov/{}"),
    )
]


@lru_cache(maxsize=16384)
def without_slips(written: str) -> str:
    """Return an address with its scheme, brackets and prefix put right, or else as it is."""
    text = written.strip()
    if text[:1] + text[-1:] in ("<>", '""'):
        text = text[1:-1].strip()
    doubled = _DOUBLED_SCHEME.match(text)
    if doubled:
        text = text[doubled.end() :]
    scheme = _MISTYPED_SCHEME.match(text)
    if scheme:
        text = f"http{scheme[1].lower()}://{text[scheme.end() :]}"
    elif _NO_SCHEME.match(text):
        text = "http://" + text.removeprefix("//")
    unspaced = "".join(text.replace("%20", " ").split())
    getty = _GETTY_ID.fullmatch(unspaced)
    if getty and ":" in unspaced and unspaced != f"{getty[1]}:{getty[2]}":
        return PREFIXES[getty[1].lower()] + getty[2]
    if (getty and ":" in unspaced) or _OF_AUTHORITY.match(unspaced):
        text = unspaced  # no id of these has a space
    doubled = _DOUBLED_PREFIX.match(text)
    if doubled:
        text = doubled[1] + text[doubled.end() :]
    return text if ":" in text else written


@lru_cache(maxsize=16384)
def id_behind(address: str) -> str:
    """Return the id of what a vocabulary's web page describes, and any other address as it is."""
    for page, id in _PAGES:
        found = page.fullmatch(address)
        if found:
            return id.format(found[1])
    return address
