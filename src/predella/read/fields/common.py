"""Declares the keys that every kind of record has."""

from typing import Any

from predella.model import nodes
from predella.model.nodes import Node, add, merge
from predella.model.vocabulary import (
    ALTERNATE_NAME,
    BIOGRAPHY,
    DESCRIPTION,
    DISPLAY_NAME,
    NOTE,
    PRIMARY_NAME,
)
from predella.problems import error
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct, wrong_shape
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.media import MEDIA_ITEM, write_media, write_web_pages
from predella.read.fields.references import Reference
from predella.read.fields.values import FLAG, PLAIN, TEXT, URI, URL, Anything
from predella.read.linked_art.normalising import Normaliser
from predella.read.linked_art.source_nodes import NodeReader
from predella.read.tree import Mapping

CONCEPT = Reference(("concept",))
PLACE = Reference(("place",))


def _write_same_as(builder: RecordBuilder, found: LocatedValues[str]) -> None:
    type = builder.document["type"]
    for uri, location in found:
        add(builder.document, "equivalent", builder.mark(nodes.reference(uri, type), location))


NOTE_VALUE = Struct(
    "a note",
    [
        Field("text", TEXT, "The note, in Markdown.", "Restored in 1974.", required=True),
        Field("label", TEXT, "Its heading on the page.", "Condition"),
    ],
    short=lambda text: "text",
)


def _write_notes(builder: RecordBuilder, found: LocatedValues[Parsed]) -> None:
    for note, location in found:
        text = writers.tagged(note.first("text", {}), builder)
        for statement in writers.formatted_nodes(text, NOTE, location, builder, markdown=True):
            labels = writers.name_nodes(note.first("label", {}), DISPLAY_NAME, location, builder)
            add(statement, "identified_by", *labels)
            add(builder.document, "referred_to_by", statement)


def _write_linked_art(builder: RecordBuilder, found: LocatedValues[Any]) -> None:
    """Merge the author's own Linked Art into the record, and report where they disagree."""
    raw, location = found[0]
    if type(raw) is not Mapping:
        builder.report(wrong_shape("keys with values", raw, "{current_location: …}"), location)
        return
    source = NodeReader(builder.context, {}, strict_spelling=False)
    node = source.node(raw, location)
    assert node is not None
    if node.id or node.ref or node.type not in (None, builder.document["type"]):
        message = "the id and the type of a record cannot be changed here"
        builder.report(
            error("conflict", message, "remove them; another URI goes in same_as"), location
        )
    more: Node = {"type": builder.document["type"]}
    Normaliser(source).fill_record(node, builder, more)
    for key in merge(builder.document, more):
        message = f"{key} disagrees with what the record's other keys say"
        builder.report(
            error("conflict", message, "say it in one place only"), raw.location_of(key, location)
        )


IDENTITY: list[Field[Any]] = [
    Field(
        "id",
        PLAIN,
        "What other records cite, and what its URL is made from. The file's name if absent.",
        "RV-360-1",
        linked_art="`id`",
    ),
    Field("slug", PLAIN, "Makes the URL instead, where two ids would give the same.", "rv-360-1a"),
    Field(
        "former_ids",
        PLAIN,
        "Earlier ids, or paths such as `person/ann` or `/about`; their URLs redirect here.",
        "[OLD-17]",
        many=True,
    ),
    Field("draft", FLAG, "`true` keeps the record out of every output.", "true"),
]


_OTHER_NAMES = FactSpec(
    "Other names",
    page=410,
    edm="dcterms:alternative",
    edm_order=20,
    in_any_language=True,
    schema_org={"Thing": "alternateName"},
)


def name_fields(example: str, *, in_site_language: bool) -> list[Field[Any]]:
    """Declare `name` and `alternative_names`, for the kinds of record that have no title."""
    return [
        Field(
            "name",
            TEXT,
            "What it is called.",
            example,
            linked_art="`identified_by`, as primary name",
            write=writers.names(PRIMARY_NAME, in_site_language=in_site_language),
        ),
        Field(
            "alternative_names",
            TEXT,
            "Other names. A plain name in another record finds these too.",
            "[Another name]",
            many=True,
            linked_art="`identified_by`",
            write=writers.names(ALTERNATE_NAME, in_site_language=False),
            fact=_OTHER_NAMES,
        ),
    ]


DESCRIPTION_FIELD = Field(
    "description",
    TEXT,
    "Running text, in Markdown.",
    "A jar with a *flanged* rim.",
    many=True,
    linked_art="`referred_to_by`",
    write=writers.statements(DESCRIPTION, markdown=True),
    fact=FactSpec(
        "Description",
        statement_kinds=(DESCRIPTION, BIOGRAPHY, 300080091, 300411780, 300080102),
        page=1,
        section="story",
        search="text",
        edm="dc:description",
        edm_order=50,
    ),
)

CLOSING_FIELDS: list[Field[Any]] = [
    Field(
        "notes",
        NOTE_VALUE,
        "Anything else, each under a heading of your own.",
        "[{label: Condition, text: Restored in 1974.}]",
        many=True,
        linked_art="`referred_to_by`",
        write=_write_notes,
        fact=FactSpec("Notes", statement_kinds=(NOTE,), section="story if long", search="text"),
    ),
    Field(
        "media",
        MEDIA_ITEM,
        "Images, recordings and documents. The first image stands for the record in lists.",
        '[{url: "https://example.org/jar.jpg", alt: A brown jar}]',
        many=True,
        linked_art="`representation`; sound and documents in `subject_of`",
        write=write_media,
        fact=FactSpec("Images and recordings"),
    ),
    Field(
        "web_pages",
        URL,
        "Pages about it on other sites.",
        '["https://example.org/more"]',
        many=True,
        linked_art="`subject_of`",
        write=write_web_pages,
        fact=FactSpec("Elsewhere", properties=("access_point",), page=610),
    ),
    Field(
        "same_as",
        URI,
        "Its URIs elsewhere. A reference to one of them leads to this record's page.",
        '["https://example.org/pid/360-1"]',
        many=True,
        linked_art="`equivalent`",
        write=_write_same_as,
        fact=FactSpec(
            "Also identified as", page=620, edm="owl:sameAs", schema_org={"Thing": "sameAs"}
        ),
    ),
    Field(
        "linked_art",
        Anything("Linked Art"),
        "Merged into the record, for what has no key. References may be `{ref: id}`.",
        "{referred_to_by: [{content: Shown in 1931.}]}",
        write=_write_linked_art,
    ),
]
