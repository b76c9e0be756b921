"""Lists the kinds of record, and declares the keys of places, concepts and collections."""

from typing import Any

from predella.model.nodes import add
from predella.model.records import ACTORS, ITEMS, SUBJECTS
from predella.model.vocabulary import (
    COLLECTION,
    EXTENT,
    HAS_PART,
    ITEM_FORMAT,
    ITEM_GENRE,
    ITEM_TYPE,
    LANGUAGE_STATEMENT,
    LOCAL_NUMBER,
    PERIOD_STATEMENT,
    RIGHTS_STATEMENT,
)
from predella.read.context import RecordBuilder
from predella.read.fields import actors, enrichments, objects, provenance, writers
from predella.read.fields.assignments import LOCATION_FIELD, point_of
from predella.read.fields.common import CLOSING_FIELDS, DESCRIPTION_FIELD, IDENTITY, name_fields
from predella.read.fields.declaration import Field, Parsed, Struct
from predella.read.fields.europeana import EUROPEANA_FIELDS
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.intangible import make_intangible
from predella.read.fields.notices import NOTICES
from predella.read.fields.references import Reference
from predella.read.fields.simple_fields import reference_field, statement_field
from predella.read.fields.values import PLAIN, degrees

_PLACE_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *name_fields("{en: The Hague, nl: Den Haag}", in_site_language=False),
    DESCRIPTION_FIELD,
    reference_field("types", "classified_as", ("concept",), "What kind of place it is.", "[city]"),
    reference_field(
        "part_of", "part_of", ("place",), "The places that it lies in.", "[Netherlands]"
    ),
    Field("latitude", degrees(90), "North of the equator.", "52.08", linked_art="`defined_by`"),
    Field("longitude", degrees(180), "East of Greenwich.", "4.31", linked_art="`defined_by`"),
    *CLOSING_FIELDS,
]

_CONCEPT_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *name_fields("{en: earthenware, nl: aardewerk}", in_site_language=True),
    DESCRIPTION_FIELD,
    reference_field(
        "broader",
        "broader",
        ("concept",),
        "The more general terms.",
        "[ceramic]",
        fact=FactSpec("Broader term", page=450),
    ),
    *CLOSING_FIELDS,
]

_COLLECTION_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *name_fields("Ceramics", in_site_language=True),
    Field(
        "identifier",
        PLAIN,
        "Its number.",
        "C-4",
        many=True,
        linked_art="`identified_by`",
        write=writers.identifiers(LOCAL_NUMBER),
    ),
    DESCRIPTION_FIELD,
    reference_field("subjects", "about", SUBJECTS, "What it is about.", "[trade]"),
    reference_field("part_of", "member_of", ("set",), "The collections that hold it.", "[Asia]"),
    Field(
        "parts",
        Reference(("set",)),
        "The collections within it, where they do not name it in their own `part_of`.",
        "[Jars]",
        many=True,
        linked_art="`attributed_by`, as `dcterms:hasPart`",
        write=writers.assigned(HAS_PART),
    ),
    Field(
        "collectors",
        Reference(ACTORS),
        "Who brought it together.",
        "[Anna de Wit]",
        many=True,
        linked_art="`created_by.carried_out_by`",
        write=writers.references("carried_out_by", within=("created_by", "Creation")),
        fact=FactSpec("Collector", page=30, edm="dc:creator", edm_order=120, in_any_language=True),
    ),
    reference_field(
        "key_objects",
        "members_exemplified_by",
        ITEMS,
        "Its masterpieces or good examples.",
        '["https://example.org/object/360"]',
        fact=FactSpec("Key objects", page=470, edm="dcterms:hasPart", edm_order=380),
    ),
    statement_field("extent", EXTENT, "How much it holds.", "240 recordings"),
    statement_field(
        "item_type",
        ITEM_TYPE,
        "What kind of thing it holds.",
        "audio recordings",
        fact=FactSpec("Type of items", edm="dc:type", edm_order=160),
    ),
    statement_field(
        "item_genre",
        ITEM_GENRE,
        "Their genre.",
        "work songs",
        fact=FactSpec("Genre of items", edm="dc:type", edm_order=170),
    ),
    statement_field(
        "item_format",
        ITEM_FORMAT,
        "Their carrier or format.",
        "reel-to-reel tape",
        fact=FactSpec("Format of items", edm="dc:format", edm_order=180),
    ),
    statement_field(
        "language",
        LANGUAGE_STATEMENT,
        "Their language, by code or name.",
        "bg",
        in_site_language=False,
    ),
    statement_field("period", PERIOD_STATEMENT, "The time that they are from.", "1950s"),
    LOCATION_FIELD,
    statement_field(
        "rights", RIGHTS_STATEMENT, "The rights in it.", "© The singers", in_site_language=False
    ),
    NOTICES,
    *EUROPEANA_FIELDS,
    *CLOSING_FIELDS,
]

STRUCTS = {
    "object": Struct("an object", objects.FIELDS),
    "person": Struct("a person", actors.PERSON_FIELDS),
    "group": Struct("a group", actors.GROUP_FIELDS),
    "place": Struct("a place", _PLACE_FIELDS),
    "concept": Struct("a concept", _CONCEPT_FIELDS),
    "set": Struct("a collection", _COLLECTION_FIELDS),
    "provenance": Struct("a provenance event", provenance.FIELDS),
    "annotation": Struct("an enrichment", enrichments.FIELDS),
}

FOLDERS = {
    "objects": "object",
    "people": "person",
    "groups": "group",
    "places": "place",
    "concepts": "concept",
    "collections": "set",
    "provenance": "provenance",
    "enrichments": "annotation",
}


def write_record(parsed: Parsed, builder: RecordBuilder) -> None:
    """Write a record's parsed keys as Linked Art.

    They go in the order of the declarations, so the order of the author's keys changes nothing.
    """
    kind = builder.record.kind
    if kind == "set":
        add(builder.document, "classified_as", COLLECTION)
    elif kind == "place":
        point = point_of(parsed, builder)
        if point:
            builder.document["defined_by"] = point
    elif kind == "provenance":
        provenance.write_event(parsed, builder)
    elif kind == "annotation":
        enrichments.write_enrichment(parsed, builder)
    for key, field in STRUCTS[kind].fields.items():
        if key in parsed and field.write:
            field.write(builder, parsed[key])
    if "intangible" in parsed:
        make_intangible(*parsed["intangible"][0], builder)


def key_for(kind: str, linked_art_key: str) -> str | None:
    """Return the key by which an author fills this key of Linked Art, if there is just one."""
    fields = STRUCTS[kind].fields.values() if kind in STRUCTS else ()
    keys = [field.key for field in fields if field.linked_art.startswith(f"`{linked_art_key}`")]
    return keys[0] if len(keys) == 1 else None
