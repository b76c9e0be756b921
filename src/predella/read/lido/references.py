"""The terms, places and institutions that a LIDO record names, as references."""

import re
from typing import Any

from predella.model import iris
from predella.model.vocabulary import PREFIXES
from predella.project.settings import Text
from predella.read.lido.parts import Part
from predella.read.lido.words import all_by_language, by_language, is_alternative, joined
from predella.read.tree import Located

Keys = dict[str, Any]

# Of several URIs, the one that most other collections will use too.
_AUTHORITIES = ("vocab.getty.edu", "geonames.org", "wikidata.org", "d-nb.info", "viaf.org")
_WIKIDATA_PAGE = re.compile(r"https?://(?:www\.)?wikidata\.org/(?:wiki|entity)/(?=Q\d+$)")
# By `source`: the form of an id that is given without its address, and that address.
_BARE_IDS = {
    "aat": (re.compile(r"300\d{6}"), PREFIXES["aat"]),
    "ulan": (re.compile(r"500\d{6}"), PREFIXES["ulan"]),
    "tgn": (re.compile(r"[1278]\d{6}"), PREFIXES["tgn"]),
    "wikidata": (re.compile(r"Q\d+"), PREFIXES["wd"]),
    "gnd": (re.compile(r"\d{7}-[\dX]|1\d{7,8}[\dX]"), "https://d-nb.info/gnd/"),
    "viaf": (re.compile(r"\d+"), "http://viaf.org/viaf/"),
    "geonames": (re.compile(r"\d+"), "https://sws.geonames.org/"),
}


def uris_of(part: Part, name: str) -> list[str]:
    """Return the URIs among a part's identifiers of this name, the best known first."""
    found = [_uri_of(identifier) for identifier in part.all(name)]
    found += (concept.attributes.get("about", "") for concept in part.all("Concept"))
    found += (same.text for same in part.all("sameAs"))
    uris = (_WIKIDATA_PAGE.sub(PREFIXES["wd"], uri) for uri in found if iris.is_web(uri))
    return sorted(dict.fromkeys(uris), key=_rank)


def _uri_of(identifier: Part) -> str:
    id, source = identifier.text, identifier.attributes.get("source", "").lower()
    if source not in _BARE_IDS:
        return id
    if source == "aat" and id.isdecimal() and 4 <= len(id) <= 6:  # as the AAT once numbered them
        id = f"300{id:0>6}"
    form, address = _BARE_IDS[source]
    return address + id if form.fullmatch(id) else id


def _rank(uri: str) -> int:
    return next((n for n, host in enumerate(_AUTHORITIES) if host in uri), len(_AUTHORITIES))


def is_of_authority(uri: str) -> bool:
    """Tell whether a URI is in one of the large public authority files."""
    return _rank(uri) < len(_AUTHORITIES)


def labels_of(concept: Part) -> Text:
    """Return what a concept is called. Some are plain text in LIDO 1.0, and concepts in 1.1."""
    labels = by_language([*concept.all("Concept", "prefLabel"), *concept.all("term"), concept])
    return {tag: words for tag, words in labels.items() if not iris.is_web(words)}


def all_labels(concepts: list[Part]) -> Text:
    """Return the labels of an element that is repeated for each language."""
    labels: Text = {}
    for concept in concepts:
        for tag, words in labels_of(concept).items():
            labels.setdefault(tag, words)
    return labels


def reference(names: Text, uris: list[str]) -> Keys:
    """Return a reference. A name that is the same in several languages is of none."""
    is_of_none = len(names) > 1 and len(set(names.values())) == 1
    name = next(iter(names.values())) if is_of_none else names
    return {"name": name, "uri": uris[0]} if uris else {"name": name}


def concepts(parts: list[Part]) -> list[Located]:
    """Return a reference to each concept that has a name, since a visitor cannot read a URI."""
    found: list[Located] = []
    for part in parts:
        uris, labels = uris_of(part, "conceptID"), labels_of(part)
        labels = _in_place_of_notation(part, labels) or labels
        terms = [term for term in part.all("term") if not is_alternative(term)]
        if len(terms) > len(labels) and "conceptID" not in part.children and not uris:
            # With nothing to say that they are one concept, these are a list of keywords.
            found += (part.locate(reference(names, [])) for names in all_by_language(terms))
        elif labels:
            found.append(part.locate(reference(labels, uris)))
        else:
            part.is_read = False
    return found


def _in_place_of_notation(concept: Part, labels: Text) -> Text:
    """Return words for a concept whose term is only its code, as is usual with Iconclass."""
    code = concept.first_text("conceptID")
    if not code[:1].isdigit() or set(labels.values()) != {code}:
        return {}
    others = (term for term in concept.all("term") if term.text != code)
    return next(({term.language: term.text} for term in others), {})


def place_names(place: Part) -> Text:
    """Return the names of a place."""
    return by_language(place.all("namePlaceSet", "appellationValue"))


def _with_surroundings(place: Part) -> Text:
    """Return a place's names with those of the place that it lies in, which tell it from others."""
    names = place_names(place)
    around = [place_names(outer) for outer in place.all("partOfPlace")[:1]]
    return joined([names, *around], ", ") if names else {}


def places(place_sets: list[Part]) -> list[Located]:
    """Return a reference to each place, which may be given only as words for display."""
    found = []
    for place_set in place_sets:
        shown = by_language(place_set.all("displayPlace"))
        place = next(iter(place_set.all("place")), place_set)
        uris = uris_of(place, "placeID")
        names = (place_names(place) if uris else _with_surroundings(place)) or shown
        if any("?" in words for words in shown.values()):  # the doubt must not be lost
            names, uris = shown, []
        if names:
            found.append(place_set.locate(reference(names, uris)))
    return found


def body_names(bodies: list[Part]) -> list[Text]:
    """Return the names of each institution or holder of rights."""
    names = (by_language(body.all("legalBodyName", "appellationValue")) for body in bodies)
    return [name for name in names if name]


def node_of(named: Located, type: str) -> Keys:
    """Return a reference as Linked Art has it."""
    node = {"type": type, "_label": next(iter(name_of(named).values()))}
    return node | {"id": named.value["uri"]} if "uri" in named.value else node


def name_of(located: Located) -> Text:
    """Return the names in a reference."""
    name = located.value["name"]
    return {"": name} if isinstance(name, str) else dict(name)
