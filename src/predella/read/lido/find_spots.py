"""Where an object was found, told no more closely than a town."""

import re

from predella.read.lido.parts import Part
from predella.read.lido.references import (
    all_labels,
    name_of,
    place_names,
    places,
    reference,
    uris_of,
)
from predella.read.lido.words import code_of
from predella.read.tables.cells import has_street_address, is_exact_spot
from predella.read.tree import Located

# Model-made. The kinds of place that would lead a looter to the spot.
_SPOT = re.compile(r"point|punct|site|spot|address|adresse|street|strasse|parcel|flur|stelle|grab")


def find_spots(event: Part) -> list[Located]:
    """Return the places of a find. An exact spot gives way to the place that it lies in."""
    found = []
    for place_set in event.all("eventPlace"):
        place = next(iter(place_set.all("place")), None)
        named = places([place_set])
        is_exact = any(_is_exact(words) for one in named for words in name_of(one).values())
        if not is_exact and not (place and _is_spot(place)):
            found += named
            continue
        place_set.withhold()
        while place and (is_exact or _is_spot(place)):
            place, is_exact = next(iter(place.all("partOfPlace")), None), False
        if place and place_names(place):
            found.append(place.locate(reference(place_names(place), uris_of(place, "placeID"))))
    return found


def _is_exact(words: str) -> bool:
    return any(map(str.isdigit, words)) or is_exact_spot(words) or has_street_address(words)


def _is_spot(place: Part) -> bool:
    kinds = [place.attributes.get(name, "") for name in ("politicalEntity", "geographicalEntity")]
    kinds += all_labels(place.all("placeClassification")).values()
    is_exact = any(map(_is_exact, place_names(place).values()))
    return is_exact or bool(_SPOT.search(" ".join(map(code_of, kinds))))
