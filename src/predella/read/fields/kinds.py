"""The kinds of YAML record, and the keys of places, concepts and collections."""

from typing import Any

from predella.model.nodes import add
from predella.model.records import SUBJECTS
from predella.problems import error
from predella.read.fields import actors, objects, writers
from predella.read.fields.common import CLOSING, CONCEPT, DESCRIBED, IDENTITY, PLACE, naming
from predella.read.fields.declaration import Field, Found, Parsed, Struct
from predella.read.fields.references import Reference
from predella.read.fields.values import PLAIN, degrees
from predella.read.reading import Draft
from predella.vocabulary import COLLECTION, LOCAL_NUMBER


def _related(key: str, value: Reference, linked_art: str, help: str, example: str) -> Field[Any]:
    write = writers.references(linked_art)
    return Field(key, value, help, example, many=True, linked_art=f"`{linked_art}`", write=write)


_PLACE_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *naming("{en: The Hague, nl: Den Haag}", in_site_language=False),
    DESCRIBED,
    _related("types", CONCEPT, "classified_as", "What kind of place it is.", "[city]"),
    _related("part_of", PLACE, "part_of", "The places that it lies in.", "[Netherlands]"),
    Field("latitude", degrees(90), "North of the equator.", "52.08", linked_art="`defined_by`"),
    Field("longitude", degrees(180), "East of Greenwich.", "4.31", linked_art="`defined_by`"),
    *CLOSING,
]

_CONCEPT_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *naming("{en: earthenware, nl: aardewerk}", in_site_language=True),
    DESCRIBED,
    _related("broader", CONCEPT, "broader", "The more general terms.", "[ceramic]"),
    *CLOSING,
]

_COLLECTION_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *naming("Ceramics", in_site_language=True),
    Field(
        "identifier",
        PLAIN,
        "Its number.",
        "C-4",
        many=True,
        linked_art="`identified_by`",
        write=writers.identifiers(LOCAL_NUMBER),
    ),
    DESCRIBED,
    _related("subjects", Reference(SUBJECTS), "about", "What it is about.", "[trade]"),
    _related(
        "part_of", Reference(("set",)), "member_of", "The collections that hold it.", "[Asia]"
    ),
    *CLOSING,
]

STRUCTS = {
    "object": Struct("an object", objects.FIELDS),
    "person": Struct("a person", actors.PERSON_FIELDS),
    "group": Struct("a group", actors.GROUP_FIELDS),
    "place": Struct("a place", _PLACE_FIELDS),
    "concept": Struct("a concept", _CONCEPT_FIELDS),
    "set": Struct("a collection", _COLLECTION_FIELDS),
}

FOLDERS = {
    "objects": "object",
    "people": "person",
    "groups": "group",
    "places": "place",
    "concepts": "concept",
    "collections": "set",
}


def write_record(parsed: Parsed, draft: Draft) -> None:
    """In the order of the declarations, so that the order of the author's keys changes nothing."""
    if draft.record.kind == "set":
        add(draft.document, "classified_as", COLLECTION)
    if "latitude" in parsed or "longitude" in parsed:
        _write_point(parsed.get("latitude", []), parsed.get("longitude", []), draft)
    for key, field in STRUCTS[draft.record.kind].fields.items():
        if field.write and key in parsed:
            field.write(draft, parsed[key])


def _write_point(north: Found[float], east: Found[float], draft: Draft) -> None:
    if north and east:
        draft.document["defined_by"] = f"POINT({east[0][0]!r} {north[0][0]!r})"
    elif not (draft.reading.has_error_at("latitude") or draft.reading.has_error_at("longitude")):
        fault = error("missing-key", "a point needs both latitude and longitude", "add the other")
        draft.report(fault, (north or east)[0][1])


def key_for(kind: str, linked_art_key: str) -> str | None:
    """The one key by which an author fills this key of Linked Art."""
    fields = STRUCTS[kind].fields.values() if kind in STRUCTS else ()
    keys = [field.key for field in fields if field.linked_art.startswith(f"`{linked_art_key}`")]
    return keys[0] if len(keys) == 1 else None
