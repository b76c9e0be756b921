"""Sorts the facts by the part that their declared property plays in EDM.

Europeana refuses DigiCult's dcterms:description, edm:highlight, edm:itemGenre and the cld:
properties. Each key declares the nearest that it takes; docs/europeana.md gives the reasons.
"""

from predella.read.fields.registry import FACTS

_DECLARED = {
    name: spec.edm
    for name, spec in sorted(FACTS.items(), key=lambda item: item[1].edm_order)
    if spec.edm
}


def _facts_with(*properties: str) -> list[str]:
    return [name for name, property in _DECLARED.items() if property in properties]


# The schema wants an agent's properties in alphabetical order.
OF_AGENTS = {
    name: property
    for name, property in sorted(_DECLARED.items(), key=lambda item: item[1])
    if property.startswith("rdaGr2:")
}
OF_OBJECTS = {name: property for name, property in _DECLARED.items() if name not in OF_AGENTS}

# These have a form of their own, or a fixed place in the schema.
DATES = [name for name in OF_OBJECTS if FACTS[name].shown_as == "date"]
LANGUAGES = _facts_with("dc:language")
CURRENT_LOCATIONS = _facts_with("edm:currentLocation")
EQUIVALENTS = _facts_with("owl:sameAs")
ORDINARY = [
    name for name in OF_OBJECTS if name not in DATES + LANGUAGES + CURRENT_LOCATIONS + EQUIVALENTS
]

# Europeana wants at least one of these.
ABOUT = _facts_with("dc:type", "dc:subject", "dcterms:spatial", "dcterms:temporal")
