"""Tell the words that were written for visitors from those that were written for programmers."""

import re
from functools import lru_cache

from predella.patterns import lazy_pattern

# How the label of a nameless part begins. The label of the record that holds it follows.
PARTS_OF_A_RECORD = {
    "visual": "Visual content of",
    "text": "Text of",
    "digital": "Digital file of",
    "object": "Object related to",
}

_ADDRESS = lazy_pattern(r"(?:https?://|urn:uuid:)\S+", re.IGNORECASE)
# The kinds by which Linked Art steers software, under their own and their AAT names.
_KINDS = r"""primary\ (?:name|title)|display\ (?:name|title)|preferred\ (?:term|name)|brief\ text
    |sort(?:ing)?\ (?:name|title|value)|type\ of\ (?:work|part)"""
# Linked Art's early examples labelled each node by its place, as in "Homepage for the Object".
_PLACE = r"\ (?:for|of|about|in|on)\ the\ (?:Object|Artwork|Work)"
_MACHINE_LABEL = lazy_pattern(rf"(?i:{_KINDS})s?(?:{_PLACE})?", re.VERBOSE)
# After other words, such as "Study", these may well end a title.
_PARTS = r"""part|image|production|acquisition|dimensions?|description|number|identifier|title|name
    |(?:home)?page|line|statement|materials?|notes?|\)|manifest|frame|mount|support|sheet"""
_PLACED = lazy_pattern(rf"(.*(?i:{_PARTS})){_PLACE}", re.VERBOSE)
_LONGEST = 200


def is_address(text: str) -> bool:
    """Tell whether a text is nothing but a URI."""
    return _ADDRESS.fullmatch(text) is not None


def is_machine_label(text: str) -> bool:
    """Tell whether a label, such as "Primary Name", says what a node is for and not what it is."""
    return _MACHINE_LABEL.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def for_visitors(label: str) -> str | None:
    """Return a node's `_label` as a visitor may see it, or None if it is not for visitors."""
    if is_address(label) or is_machine_label(label):
        return None
    if "://" in label:
        words, _, last = label.rpartition(" ")
        if words in PARTS_OF_A_RECORD.values() and is_address(last):
            return None
        owner, colon, rest = label.partition(": ")  # as a nameless object's events are labelled
        if colon and is_address(owner):
            return rest
    placed = _PLACED.fullmatch(label) if len(label) < _LONGEST else None
    return placed[1] if placed else label
