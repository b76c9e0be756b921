"""Finds a column's key by the headers that the keys' own declarations give."""

from functools import cache

from predella.read.fields.kinds import STRUCTS
from predella.read.fields.registry import spec_of
from predella.read.tables.names import KEYS, folded

# `rules` weighs the headers of these keys, as of those in `names.KEYS`, against the values and the
# other columns: "Owner" or "Condition" may be private. The list is closed.
_WEIGHED_BY_RULES = (
    *("scientific_name", "taxonomy", "habitat", "find_spot", "found_by", "find_date", "edition"),
    *("series", "condition", "on_view", "acquisition", "exhibitions", "bibliography"),
    *("iiif_manifest", "linked_art"),
)


def declared_key(header: str, kind: str) -> str:
    """Return the key that this header names, or "" if it is left to the rules."""
    return _keys_by_header(kind).get(folded(header), "")


@cache
def _keys_by_header(kind: str) -> dict[str, str]:
    keys = {}
    for key, field in STRUCTS[kind].fields.items():
        spec = field.fact or spec_of(key)
        headers = list(spec.headers)
        if key not in KEYS[kind] and key not in _WEIGHED_BY_RULES:
            headers += (key, spec.label or key)
        for header in headers:
            keys[folded(header)] = key
    return keys
