"""Read the words that say what a place has to do with an object: "Possibly made in"."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from predella.model.vocabulary import ATTRIBUTIONS, Term

Relation = Literal["made", "found", "other"]


def _by_phrase(phrases: dict[str, str]) -> dict[str, str]:
    return {one.strip(): meant for meant, all in phrases.items() for one in all.split(",")}


# Model-made, in the five languages.
_RELATIONS = _by_phrase(
    {
        "made": """made, made in, made at, place made, produced in, manufactured in, created in,
            production, place of production, gemaakt in, vervaardigd in, vervaardiging,
            hergestellt, hergestellt in, herstellung, herstellungsort, entstehungsort, fabriqué à,
            fabriqué en, lieu de création, lieu de fabrication, hecho en, fabricado en,
            lugar de producción""",
        "found": """found, found in, found at, excavated, excavated in, excavated at, find spot,
            findspot, gevonden, gevonden in, opgegraven in, vindplaats, gefunden, gefunden in,
            ausgegraben in, fundort, trouvé à, découvert à, lieu de découverte, hallado en,
            encontrado en, excavado en, lugar de hallazgo""",
    }
)
_DOUBTS = _by_phrase(
    {
        "possibly": """possibly, perhaps, ?, mogelijk, misschien, möglicherweise, vielleicht,
            peut-être, posiblemente""",
        "probably": """probably, waarschijnlijk, vermoedelijk, wahrscheinlich, vermutlich, wohl,
            probablement, probablemente""",
    }
)


class PlaceQualifier(NamedTuple):
    """Holds a relation that Linked Art has a property for, or else the words as typed."""

    relation: Relation
    doubt: Term | None = None
    words: str = ""


@lru_cache(maxsize=1024)
def read_place_qualifier(text: str) -> PlaceQualifier:
    """Return what one qualifier means. Words that are not known are kept, to be shown."""
    words = re.findall(r"[\w-]+|\?", text.casefold())
    doubt = next((ATTRIBUTIONS[_DOUBTS[word]] for word in words if word in _DOUBTS), None)
    rest = " ".join(word for word in words if word not in _DOUBTS)
    if rest in _RELATIONS:
        return PlaceQualifier("made" if _RELATIONS[rest] == "made" else "found", doubt)
    if not rest:
        return PlaceQualifier("other", doubt)
    if rest in ATTRIBUTIONS and not doubt:
        return PlaceQualifier("other", ATTRIBUTIONS[rest])
    return as_typed(text)


def as_typed(text: str) -> PlaceQualifier:
    """Return a qualifier that is only shown."""
    return PlaceQualifier("other", None, text)


def split_qualifiers(cell: str) -> list[str]:
    """Return the qualifiers of a cell that was not split as a list."""
    words = (" ".join(part.split()) for part in re.split("[|;]", cell))
    return [word for word in words if word]


def qualifiers_for(count: int, texts: Sequence[str]) -> list[str]:
    """Return a qualifier for each of `count` places: its own, or all where that is not known."""
    if len(texts) == count:
        return list(texts)
    return [" / ".join(dict.fromkeys(texts))] * count
