"""What a cell looks like, and the wrapping that an export puts around its values."""

import ast
import html
import json
from collections.abc import Callable
from functools import lru_cache

from predella.dimensions import unit_named
from predella.makers import has_qualifier
from predella.media.formats import format_of
from predella.model import iris
from predella.model.rights import read_licence
from predella.patterns import lazy_pattern

# What databases and scripts write for no value.
NULLS = frozenset(
    ("[]", "{}", "NULL", "null", "Null", "NaN", "nan", "NaT", "None", "\\N", "#N/A", "N/A", "n/a")
) | {"NA", "<NA>", "(null)", "undefined"}

_LONGEST_LITERAL = 100_000
_LONGEST_TESTED = 400
_HREF = lazy_pattern(r"""<a\s[^<>]{0,500}?href=["']([^"'<>]+)["']""")
_MEDIA_TYPE = lazy_pattern(r"(?:image|audio|video|text|application|model)/[\w.+-]+")
_NUMBER = lazy_pattern(r"-?\d+(?:[.,]\d+)?")
_CODE = lazy_pattern(r"[A-Za-z]?\d[\dX-]*")
_STORAGE_PLACE = lazy_pattern(
    r"""(?ix)\b(?:store|storage|storeroom|shelf|shelves|shelving|rack|vault|drawer|cabinet|cupboard
        |crate|aisle|basement|attic|warehouse|off-?site|on\ loan|missing|strongroom
        |depot|dépôt|magazijn|opslag|stelling|magazin|regal|schrank|schublade|vitrine|r[ée]serves?
        |[ée]tag[èe]re|tiroir|armoire|dep[óo]sito|almac[ée]n|estante|estanter[íi]a|bodega)\b
    |\b(?:room|rm|bay|bin|box|case|tray|unit|row|range|folder|gallery|floor|kast|plank|lade|doos|zaal
        |raum|saal|fach|kiste|karton|salle|bo[iî]te|sala|caja)\b[\s.:\#-]{0,3}(?:\d|[A-Z]\b)
    |^(?-i:[A-Z]{0,4}[\s./:-]?\d{1,4}[A-Za-z]?(?:[\s./:-]{1,3}[A-Z]{0,4}\d{0,4}[a-z]?){0,6})$"""
)
_EXACT_SPOT = lazy_pattern(
    r"""(?ix)\d[.,]\d{3}|\d\s?°|\d{4,}|\b[A-Z]{2}\s?\d{2,5}\s\d{2,5}\b
    |\d\s?(?:k?m|mi|miles?|meters?|metres?|ft|feet|yards?|yds?)\b
    |\b(?:trench|locus|grid|square|plot|parcel|field|farm|garden|nest|den|behind|beside|under|near
        |junction|road|street|lane|rd|akker|perceel|achter|nabij|flur|acker|parzelle|hinter|neben
        |parcelle|champ|pr[èe]s|derri[èe]re|entre|chemin|route|rue|parcela|finca|cerca|junto|calle
        |chez)\b
    """
)
_STREET_ADDRESS = lazy_pattern(
    r"""(?x)\b\d{1,5}[A-Za-z]?,?\ (?:[A-Z][\w.'’]{0,20}\ ){1,3}
        (?:Street|Road|Rd|Avenue|Ave|Lane|Ln|Drive|Close|Crescent|Terrace|Way|Boulevard|Blvd
        |St(?!\.?\ [A-Z][a-z]))\b
    |(?i:\b\d{1,3}(?:\ ?bis)?,?\ (?:rue|avenue|av\.|boulevard|bd|chemin|impasse|allée|route|quai)\ )
    |(?i:(?:str\.|stra(?:ss|ß)e|gasse|weg|allee|straat|laan|gracht|plein|kade|dijk|singel)\ ?
        \d{1,3}[a-z]?\b)
    |(?i:\b(?:c/|calle\ |avda\.|avenida\ |paseo\ )[^\d,;]{2,30},?\ (?:n[º°o.]{1,2}\ ?)?\d{1,3}\b)
    |\b[A-Z]{1,2}\d[A-Z\d]?\ \d[A-Z]{2}\b|(?i:\bP\.?\ ?O\.?\ Box\ \d)"""
)
_MOST_WORDS_OF_A_PLACE = 8


def is_address(text: str) -> bool:
    """Tell whether the text is one web address and nothing else."""
    return iris.is_web(text) and " " not in text


def is_media_file(text: str) -> bool:
    """Tell whether the text names an image or a recording, by its extension."""
    is_wiki_page = "/wiki/File:" in text
    return (format_of(text) or "").startswith(("image", "audio", "video")) and not is_wiki_page


@lru_cache(maxsize=4096)
def is_storage_place(text: str) -> bool:
    """Tell whether the text may say where in a building something is kept."""
    return bool(_STORAGE_PLACE.search(text[:_LONGEST_TESTED]))


@lru_cache(maxsize=4096)
def is_exact_spot(text: str) -> bool:
    """Tell whether the text leads to a spot more closely than the name of a place does."""
    is_long = len(text.split(maxsplit=_MOST_WORDS_OF_A_PLACE)) > _MOST_WORDS_OF_A_PLACE
    return is_long or bool(_EXACT_SPOT.search(text[:_LONGEST_TESTED]))


def has_street_address(text: str) -> bool:
    """Tell whether there is a street with a house number, or a postcode, in the text."""
    return bool(_STREET_ADDRESS.search(text))


# A mapping's `only` and `unless` name these. One column may hold both addresses and words.
TESTS: dict[str, Callable[[str], object]] = {
    "address": is_address,
    "media file": is_media_file,
    "media type": _MEDIA_TYPE.fullmatch,
    "licence": read_licence,
    "template": lambda text: text in ("multiple", "compound_object", "record"),
    "number": _NUMBER.fullmatch,
    "code": _CODE.fullmatch,
    "unit": unit_named,
    "qualified": has_qualifier,
    "storage place": is_storage_place,
    "exact spot": is_exact_spot,
    "street address": has_street_address,
}


def listed_in(cell: str) -> list[str] | None:
    """Return the items of a list as Python or JSON writes it, such as `['oak', 'iron']`."""
    if cell[:2] not in ("['", '["') or cell[-1] != "]" or len(cell) > _LONGEST_LITERAL:
        return None
    for parse in (json.loads, ast.literal_eval):
        try:
            items = parse(cell)
        except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            continue
        if isinstance(items, list) and all(isinstance(item, str) for item in items):
            # An escape can give half of a surrogate pair or a control character.
            return [_printable(item).strip() for item in items]
    return None


def _printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(sign if sign.isprintable() or sign == "\n" else " " for sign in text)


def link_in(text: str) -> str:
    """Return the address that an HTML link leads to, or else the text as it is."""
    found = _HREF.search(text) if "<a" in text else None
    return html.unescape(found[1]) if found else text
