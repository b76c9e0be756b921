"""What an object in LIDO shows, and the works, writings and collections that it is related to."""

import re

from predella.project.settings import Text
from predella.read.lido.actors import named_actor
from predella.read.lido.parts import Part
from predella.read.lido.privacy import is_private
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import (
    all_labels,
    concepts,
    name_of,
    places,
    reference,
    uris_of,
)
from predella.read.lido.words import all_by_language, by_language, code_of, first_of

# Model-made. The key for a related work, by the words of the relation.
_RELATIONS = {
    "bibliography": re.compile(
        r"literat|bibliogra|documented in|dokumentiert in|beschrieben in|publiziert|published in"
        r"|zitier|referenced|is subject of|julkaisu|kirjallisuus"
    ),
    "exhibitions": re.compile(r"exhibition|ausstellung|tentoonstelling|nayttely"),
    "collections": re.compile(r"collecti(?:on|e)|sammlung|kokoelma|samling"),
    "part_of": re.compile(r"\bpart of\b|\bteil von\b|\bp46i\b|onderdeel van"),
    "parts": re.compile(r"has part|hat teil|composed of|consists of|besteht aus"),
}
_KIND_OF_WORK = ("type", "objectworktype", "objekttyp")  # such a note is no name
_MOST_WORDS_OF_A_TERM = 20


def add_subjects(keys: RecordKeys, sets: list[Part]) -> None:
    """Add the terms, people, places, events and things that the object shows or is about."""
    for one in sets:
        found = []
        spots = places(one.all("subject", "subjectPlace"))
        for concept in concepts(one.all("subject", "subjectConcept")):
            name = first_of(name_of(concept))
            if len(name.split()) > _MOST_WORDS_OF_A_TERM and "uri" not in concept.value:
                keys.add("description", [concept._replace(value=name_of(concept))])
            else:
                found.append(concept._replace(value=concept.value | {"kind": "concept"}))
        for part in one.all("subject", "subjectActor"):
            actor = named_actor(part) or _keyword(by_language(part.all("displayActor")))
            found.append(part.locate(actor))
        for part in one.all("subject", "subjectEvent"):
            names = by_language(part.all("event", "eventName", "appellationValue"))
            found.append(part.locate(_keyword(names or by_language(part.all("displayEvent")))))
        for part in one.all("subject", "subjectObject"):
            found.append(part.locate(_keyword(_names_of_object(part))))
        keys.add("subjects", found)
        keys.add("places", spots)
        if found or spots:
            continue
        for text in all_by_language(one.all("displaySubject")):
            if len(first_of(text).split()) > 5:
                keys.add_texts("description", [text], one)
            else:
                keys.add("subjects", [one.locate(_keyword(text))])


def _keyword(names: Text) -> dict[str, object]:
    return reference(names, []) | {"kind": "concept"} if names else {}


def _names_of_object(holder: Part) -> Text:
    notes = [n for n in holder.all("object", "objectNote") if code_of(n.type) not in _KIND_OF_WORK]
    return (
        by_language(holder.all("displayObject"))
        or by_language(holder.all("object", "objectName", "appellationValue"))
        or by_language(notes)
    )


def add_related_works(keys: RecordKeys, sets: list[Part]) -> None:
    """Add each related work that has a name, under a key or else under the relation's words."""
    own_uris = [same.value for same in keys.get("same_as", ())]
    for one in sets:
        types = one.all("relatedWorkRelType")
        label = {tag: words.replace("_", " ") for tag, words in all_labels(types).items()}
        said = [*label.values(), *(uri for type in types for uri in uris_of(type, "conceptID"))]
        words = " ".join(map(code_of, said))
        key = next((key for key, pattern in _RELATIONS.items() if pattern.search(words)), "")
        work = next(iter(one.all("relatedWork")), one)
        names = _names_of_object(work) or by_language(one.all("displayRelatedWork"))
        uris = [uri for part in work.all("object") for uri in uris_of(part, "objectID")]
        uris = [uri for uri in uris if uri not in own_uris]
        if any(map(is_private, work.all("object", "objectNote"))):
            one.withhold()
        elif not names:
            one.is_read = False
        elif key in ("bibliography", "exhibitions"):
            keys.add_texts(key, [names], one)
        elif key == "collections" or (key == "parts" and uris):
            keys.add(key, [one.locate(reference(names, uris))])
        elif key == "part_of" and uris and key not in keys:
            keys[key] = one.locate(reference(names, uris))
        else:
            headings = {t: re.sub(r"^P\d+i? ", "", w) for t, w in label.items()}
            keys.add_note({t: w[:1].upper() + w[1:] for t, w in headings.items()}, names, one)
