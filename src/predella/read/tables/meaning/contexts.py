"""What kind of table it is, by its headers alone. Some words mean other things in each."""

from collections.abc import Sequence

from predella.read.tables.meaning.words import HeaderWords
from predella.read.tables.names import folded

NATURAL_HISTORY = "natural history"
FINDS = "finds"  # things that were found or collected somewhere, natural history included
STATIC_SITE = "static site"  # CollectionBuilder or Wax, whose tables are written to be published
DUBLIN_CORE = "Dublin Core"

_DUBLIN_CORE = (
    *("creator", "subject", "coverage", "relation", "publisher", "contributor", "format"),
    *("identifier", "rights", "language"),
)
_FEWEST_DUBLIN_CORE = 4


def contexts_of(headers: Sequence[str], words: Sequence[HeaderWords]) -> frozenset[str]:
    """Return each kind that the table is of."""
    names = {folded(header) for header in headers}
    found = set()
    ranks = [header for header in words if len(header.words) == 1 and header.has("taxon")]
    is_collected = any(header.has("finder", "determiner", "habitat") for header in words)
    has_family = any(header.has("family") for header in ranks)
    has_ranks = has_family and (len(ranks) > 2 or is_collected)
    if has_ranks or any(header.has("scientific", "species") for header in words):
        found |= {NATURAL_HISTORY, FINDS}
    if any(header.has("find", "exact_spot", "site", "locality") for header in words):
        found.add(FINDS)
    is_wax = {"pid", "label"} <= names
    if is_wax or (
        "objectid" in names and names & {"displaytemplate", "objectlocation", "filename"}
    ):
        found.add(STATIC_SITE)
    bare = {header.words[0].text for header in words if len(header.words) == 1}
    has_prefix = any(name.startswith(("dcterms", "dublincore")) for name in names)
    if has_prefix or len(bare.intersection(_DUBLIN_CORE)) >= _FEWEST_DUBLIN_CORE:
        found.add(DUBLIN_CORE)
    return frozenset(found)
