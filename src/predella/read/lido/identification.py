"""What kind of thing an object in LIDO is, what it is called, where it is kept, and its texts."""

import re

from predella.model import iris
from predella.patterns import lazy_pattern
from predella.read.lido.parts import Part
from predella.read.lido.privacy import is_private, is_private_note
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import (
    body_names,
    concepts,
    is_of_authority,
    labels_of,
    place_names,
    reference,
    uris_of,
)
from predella.read.lido.words import (
    all_by_language,
    code_of,
    first_of,
    heading_of,
    is_alternative,
    joined,
)
from predella.read.tables.cells import is_storage_place

# Model-made, as are the next: the key that the words of a `type` stand for. The first counts.
_CLASSIFICATIONS = {
    "collections": re.compile(r"300025976|collecti(?:on|e)|sammlung|kokoelma|samling"),
    "genres": re.compile(r"genre"),
    "subjects": re.compile(r"subject|keyword|schlagwort|stichwort|thema|iconclass|ikonogra"),
    "language": re.compile(r"language|sprache|\btaal\b"),
    "period": re.compile(r"period|epoch"),
    "culture": re.compile(r"[ck]ultu"),
    "techniques": re.compile(r"techni"),
    "materials": re.compile(r"materia"),
    "types": re.compile(r"[ck]lass|gattung|grupp|group|typ|[ck]ategor|luok|system|sachbegriff"),
}
_TEXTS = {
    "provenance": re.compile(r"proveni?[ae]n|herkunft|herkomst|ownership"),
    "bibliography": re.compile(r"literat|bibliogra|kirjallisuus"),
    "exhibitions": re.compile(r"exhibition|ausstellung"),
    "condition": re.compile(r"condition|zustand|erhaltung"),
    "credit": re.compile(r"credit"),
    "description": re.compile(r"des[ck]ri|beschr|beskriv|kuvaus|summary|abstract|general|text"),
}
_FORMER = lazy_pattern(r"lido00476|lido01019|former|previous|\bold\b|ehemal|fruher|\balte?\b")
_OTHER_TITLE = lazy_pattern(r"altern|former|other|seri|sub|unter|ehemal|weiter|translat")
_INVENTORY_NUMBER = lazy_pattern(r"lido00113|300312355|invent|accession|object ?num|^$|^local")
_EUROPEANA_TYPES = ("image", "text", "sound", "video", "3d")


def add_classifications(keys: RecordKeys, wrap: Part) -> None:
    """Add the object's types, and each other class under the key that its `type` stands for."""
    keys.add("types", concepts(wrap.all("objectWorkTypeWrap", "objectWorkType")))
    for part in wrap.all("classificationWrap", "classification"):
        type, labels = code_of(part.type), labels_of(part)
        key = next((key for key, words in _CLASSIFICATIONS.items() if words.search(type)), "")
        if is_private(part):
            part.withhold()
        elif type.startswith("europeana") or first_of(labels) in ("IMAGE", "TEXT"):
            if first_of(labels).lower() in _EUROPEANA_TYPES[1:]:
                keys["europeana_type"] = part.locate(first_of(labels))
        elif key in ("language", "period", "culture"):
            keys.add_texts(key, [labels], part)
        elif key or not heading_of(part) or part.type.isupper():
            keys.add(key or "types", concepts([part]))
        else:
            keys.add_note(heading_of(part), labels, part)


def add_titles(keys: RecordKeys, sets: list[Part]) -> None:
    """Add the preferred title in each of its languages, and all others as alternatives."""
    titles = [(text, one) for one in sorted(sets, key=_title_rank) for text in _titles_in(one)]
    if not titles:
        return
    (title, first), *others = titles
    keys["title"] = first.locate(title)
    for text, one in others:
        if title.keys().isdisjoint(text) and _title_rank(one) == _title_rank(first):
            title.update(text)
        elif not set(text.values()) <= set(title.values()):
            is_series = "seri" in code_of(one.type)
            keys.add_texts("series" if is_series else "alternative_titles", [text], one)


def _titles_in(one: Part) -> list[dict[str, str]]:
    if is_private(one):
        one.withhold()
        return []
    return all_by_language(one.all("appellationValue"))


def _title_rank(one: Part) -> tuple[bool, bool]:
    values = one.all("appellationValue")
    is_other = is_alternative(one) or all(map(is_alternative, values))
    is_preferred = any("pref" in part.attributes for part in (one, *values))
    return is_other or bool(_OTHER_TITLE.search(code_of(one.type))), not is_preferred


def add_repositories(keys: RecordKeys, sets: list[Part]) -> None:
    """Add who holds the object, and its numbers. Where it is kept is told only if it is a town."""
    for one in sets:
        is_former = bool(_FORMER.search(code_of(one.type)))
        for number in one.all("workID"):
            type = code_of(number.type)
            is_inventory = _INVENTORY_NUMBER.search(type) and not _FORMER.search(type)
            is_main = not is_former and (is_inventory or len(one.all("workID")) == 1)
            if is_private(number):
                number.withhold()
            elif not iris.is_web(number.text):
                key = "identifier" if is_main else "other_identifiers"
                keys.add(key, [number.locate(number.text)])
        for body in one.all("repositoryName"):
            for names in body_names([body]):
                if is_former:
                    keys.add_texts("provenance", [names], body)
                else:
                    owner = reference({"": first_of(names)}, _public_uris(body, "legalBodyID"))
                    keys.add("owners", [body.locate(owner | {"kind": "group"})])
        for place in one.all("repositoryLocation"):
            uris, names = _public_uris(place, "placeID"), place_names(place)
            if not (uris and names) or any(map(is_storage_place, names.values())):
                place.withhold()
            elif is_former:
                place.is_read = False
            else:
                keys.setdefault("current_location", place.locate(reference(names, uris)))


def _public_uris(part: Part, name: str) -> list[str]:
    return list(filter(is_of_authority, uris_of(part, name)))


def add_texts(keys: RecordKeys, wrap: Part) -> None:
    """Add descriptions, inscriptions, and the state and the edition."""
    for one in wrap.all("objectDescriptionWrap", "objectDescriptionSet"):
        if is_private_note(one):
            one.withhold()
            continue
        heading = heading_of(one)
        type = code_of(heading or one.type)
        key = next((key for key, words in _TEXTS.items() if words.search(type)), "")
        for text in all_by_language(one.all("descriptiveNoteValue")):
            if key or not heading:
                keys.add_texts(key or "description", [text], one)
            else:
                keys.add_note(heading, text, one)
    for one in wrap.all("inscriptionsWrap", "inscriptions"):
        words = joined(all_by_language(one.all("inscriptionTranscription")), " / ")
        about = all_by_language(one.all("inscriptionDescription", "descriptiveNoteValue"))
        text = joined([words, joined(about, "; ")], " – ")
        heading = heading_of(one)
        if text and heading and not code_of(heading).startswith(("inscri", "inschrift")):
            text = {tag: f"{heading}: {words}" for tag, words in text.items()}
        keys.add_texts("inscriptions", [text], one)
    for name in ("displayState", "displayEdition"):
        for one in wrap.all("displayStateEditionWrap"):
            keys.add_texts("edition", all_by_language(one.all(name)), one)
