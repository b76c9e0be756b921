"""What sort of thing a concept is, which tells silver the metal from silver the colour."""

from typing import Literal

from predella.model.vocabulary import AAT
from predella.vocabularies.keys import key_of, without_qualifier
from predella.vocabularies.terms import Vocabulary, VocabularyTerm

Facet = Literal["objects", "materials", "activities", "agents", "styles", "attributes", "ideas"]

_OF_AAT: dict[str, Facet] = {
    f"{AAT}300264086": "ideas",
    f"{AAT}300264087": "attributes",
    f"{AAT}300264088": "styles",
    f"{AAT}300264089": "agents",
    f"{AAT}300264090": "activities",
    # Events and disciplines are activities too, but no way of making something.
    f"{AAT}300054134": "ideas",
    f"{AAT}300054722": "ideas",
    f"{AAT}300264091": "materials",
    f"{AAT}300264092": "objects",
}
# What other vocabularies call their branches, and what qualifiers say.
_NAMES: dict[Facet, str] = {
    "materials": """materials, materials facet, substances, metal, wood, materialen, materiaal,
        Materialien, Werkstoffe, matériaux, matières, materiales""",
    "activities": """techniques, processes, processes and techniques, activities facet, technieken,
        techniek, Techniken, Technik, procédés, técnicas""",
    "attributes": """colors, physical attributes facet, kleuren, kleur, Farben, Farbe, couleurs,
        colores""",
    "objects": """objects, objects facet, object types, visual works, containers, vessels,
        objecten, voorwerpen, objectnamen, Objekte, Objekttypen, objets, objetos""",
    "styles": "styles, styles and periods, periods, cultures, culture or style, stijlen, Stile",
    "agents": "roles, occupations, agents facet, beroepen, Berufe, métiers",
}
_BY_KEY = {key_of(name): facet for facet, names in _NAMES.items() for name in names.split(",")}


def facets_of(term: VocabularyTerm, vocabulary: Vocabulary) -> set[Facet]:
    """Return the facets that a term lies in. There are none if its vocabulary does not say."""
    for uri in vocabulary.first_parents(term):
        if uri in _OF_AAT:
            return {_OF_AAT[uri]}
    for above in reversed(vocabulary.ancestors(term)):
        facets = _named(list(above.labels.values()))
        if facets:
            return facets
    return _named([without_qualifier(label)[1] for label in term.labels.values()])


def _named(names: list[str]) -> set[Facet]:
    return {_BY_KEY[key] for key in map(key_of, names) if key in _BY_KEY}
