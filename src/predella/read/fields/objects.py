"""The keys of an object."""

from typing import Any

from predella.model.nodes import add
from predella.model.records import ACTORS, ITEMS, SUBJECTS, wanted
from predella.model.vocabulary import (
    ACCESSION_NUMBER,
    ALTERNATE_NAME,
    BIBLIOGRAPHY,
    CONDITION_STATEMENT,
    CREDIT,
    CULTURE_STATEMENT,
    EDITION_STATEMENT,
    EXHIBITION_STATEMENT,
    EXTENT,
    GENRE,
    HAS_PART,
    INSCRIPTION,
    LANGUAGE_STATEMENT,
    LOCAL_NUMBER,
    MATERIALS_STATEMENT,
    PERIOD_STATEMENT,
    PRIMARY_NAME,
    RIGHTS_STATEMENT,
    SERIES,
    TYPE_OF_WORK,
)
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.acquisition import ACQUISITION
from predella.read.fields.assignments import LOCATED, assigned
from predella.read.fields.common import CLOSING, CONCEPT, DESCRIBED, IDENTITY, PLACE
from predella.read.fields.declaration import Field, Found
from predella.read.fields.europeana import EUROPEANA_FIELDS
from predella.read.fields.finds import FIND_FIELDS
from predella.read.fields.intangible import FORM
from predella.read.fields.makers import MAKER, write_makers
from predella.read.fields.measurements import DIMENSIONS, write_dimensions
from predella.read.fields.media import write_remote_manifests
from predella.read.fields.notices import NOTICES
from predella.read.fields.on_view import ON_VIEW
from predella.read.fields.provenance import ProvenanceValue, write_provenance
from predella.read.fields.references import Cited, Reference, nodes_of
from predella.read.fields.specimens import SPECIMEN_FIELDS
from predella.read.fields.timespans import SOURCED_DATE, date_of
from predella.read.fields.values import PLAIN, TEXT, URL
from predella.read.fields.writers import statement_field

_PRODUCTION = ("produced_by", "Production")


def _write_about(builder: RecordBuilder, found: Found[Cited]) -> None:
    """Linked Art says what an object is about on its visual item, a record of its own."""
    record, location = builder.record, found[0][1]
    visual = next((r for r in record.embedded if (r.kind, r.slug) == ("visual", record.slug)), None)
    if not visual:
        visual = builder.embed("visual", record.id, record.slug, "VisualItem", location).record
        add(builder.document, "shows", wanted("path", ("visual",), record.slug, "VisualItem"))
    add(
        visual.document,
        "about",
        *nodes_of(found, RecordBuilder(visual, builder.context, builder.project)),
    )


FIELDS: list[Field[Any]] = [
    *IDENTITY,
    Field(
        "title",
        TEXT,
        "Its name. Without one, the inventory number or the id stands in.",
        "{en: Water jar, nl: Waterkruik}",
        linked_art="`identified_by`, as primary name",
        write=writers.names(PRIMARY_NAME),
    ),
    Field(
        "alternative_titles",
        TEXT,
        "Other titles.",
        "[Kendi]",
        many=True,
        linked_art="`identified_by`",
        write=writers.names(ALTERNATE_NAME, in_site_language=False),
    ),
    Field(
        "identifier",
        PLAIN,
        "Its inventory number.",
        "RV-360-1",
        many=True,
        linked_art="`identified_by`, as accession number",
        write=writers.identifiers(ACCESSION_NUMBER),
    ),
    Field(
        "other_identifiers",
        PLAIN,
        "Other numbers, such as an old one.",
        "[TR-12]",
        many=True,
        linked_art="`identified_by`",
        write=writers.identifiers(LOCAL_NUMBER),
    ),
    DESCRIBED,
    Field(
        "types",
        CONCEPT,
        "What kind of thing it is.",
        "[jar]",
        many=True,
        linked_art="`classified_as`",
        write=writers.references("classified_as", kind=TYPE_OF_WORK),
    ),
    Field(
        "genres",
        CONCEPT,
        "Its genre.",
        "[folk art]",
        many=True,
        linked_art="`classified_as`",
        write=writers.references("classified_as", kind=GENRE),
    ),
    *SPECIMEN_FIELDS,
    Field(
        "makers",
        MAKER,
        "Who made it.",
        "[{name: Harbour workshop, kind: group, role: potter, qualifier: possibly}]",
        many=True,
        linked_art="`produced_by`: `carried_out_by`, `part` or `attributed_by`",
        write=write_makers,
    ),
    Field(
        "date",
        SOURCED_DATE,
        "When it was made.",
        "1700-1800",
        many=True,
        linked_art="`produced_by.timespan`",
        write=date_of(*_PRODUCTION),
    ),
    Field(
        "made_in",
        PLACE,
        "Where it was made.",
        '[{name: Jakarta, uri: "https://sws.geonames.org/1642911/"}]',
        many=True,
        linked_art="`produced_by.took_place_at`",
        write=writers.references("took_place_at", within=_PRODUCTION),
    ),
    Field(
        "techniques",
        CONCEPT,
        "How it was made.",
        "[wheel-thrown]",
        many=True,
        linked_art="`produced_by.technique`",
        write=writers.references("technique", within=_PRODUCTION),
    ),
    Field(
        "materials",
        CONCEPT,
        "What it is made of, as terms.",
        "[earthenware]",
        many=True,
        linked_art="`made_of`",
        write=writers.references("made_of", type="Material"),
    ),
    statement_field(
        "medium", MATERIALS_STATEMENT, "Materials and technique in words.", "Oil on oak"
    ),
    Field(
        "dimensions",
        DIMENSIONS,
        "Its size and weight.",
        "{height: 31 cm, width: 22 cm}",
        many=True,
        linked_art="`dimension`, and the words in `referred_to_by`",
        write=write_dimensions,
    ),
    statement_field("extent", EXTENT, "Its size or duration in other terms.", "24 pages"),
    statement_field(
        "inscriptions", INSCRIPTION, "Inscriptions and marks.", "[Potter's mark]", False
    ),
    statement_field("edition", EDITION_STATEMENT, "Its edition or state.", "3 of 25"),
    statement_field("series", SERIES, "The series that it belongs to.", "Views of Java"),
    statement_field("condition", CONDITION_STATEMENT, "The state that it is in.", "Rim chipped"),
    Field(
        "subjects",
        Reference(SUBJECTS),
        "What it shows or is about: terms, people, places or other objects.",
        "[lotus]",
        many=True,
        linked_art="`about`, on the visual item that it `shows`",
        write=_write_about,
    ),
    Field(
        "places",
        PLACE,
        "Places that it shows or is about.",
        "[Java]",
        many=True,
        linked_art="`about`, on the visual item that it `shows`",
        write=_write_about,
    ),
    *FIND_FIELDS,
    LOCATED,
    statement_field("culture", CULTURE_STATEMENT, "The culture that it comes from.", "Javanese"),
    statement_field("period", PERIOD_STATEMENT, "The period that it belongs to.", "Edo period"),
    statement_field(
        "language", LANGUAGE_STATEMENT, "The language of its words, by code or name.", "ms", False
    ),
    Field(
        "collections",
        Reference(("set",)),
        "The collections that hold it.",
        "[Ceramics]",
        many=True,
        linked_art="`member_of`",
        write=writers.references("member_of"),
    ),
    Field(
        "part_of",
        Reference(ITEMS),
        "The object of which it is a part.",
        '"https://example.org/object/360"',
        linked_art="`part_of`",
        write=writers.references("part_of", many=False),
    ),
    Field(
        "parts",
        Reference(ITEMS),
        "Its parts, where they do not name it in their own `part_of`.",
        '["https://example.org/object/360-2"]',
        many=True,
        linked_art="`attributed_by`, as `dcterms:hasPart`",
        write=assigned(HAS_PART),
    ),
    Field(
        "owners",
        Reference(ACTORS),
        "Who owns it now.",
        "[{name: Example Museum, kind: group}]",
        many=True,
        linked_art="`current_owner`",
        write=writers.references("current_owner"),
    ),
    Field(
        "current_location",
        PLACE,
        "Where it is now. This is public: leave out storage places.",
        "Room 2",
        linked_art="`current_location`",
        write=writers.references("current_location", many=False),
    ),
    ON_VIEW,
    statement_field("credit", CREDIT, "The credit line.", "Gift of the makers"),
    statement_field(
        "rights", RIGHTS_STATEMENT, "The rights in the object itself.", "Public domain", False
    ),
    Field(
        "provenance",
        ProvenanceValue(),
        "Its history of ownership: events, the earliest first, or words.",
        "[{method: purchase, from: Harbour workshop, to: Example Museum, date: 1883}]",
        many=True,
        linked_art="a provenance record for each event",
        write=write_provenance,
    ),
    ACQUISITION,
    statement_field(
        "exhibitions", EXHIBITION_STATEMENT, "Where it was shown.", '["Leiden, 1931"]', False
    ),
    statement_field(
        "bibliography", BIBLIOGRAPHY, "What was published on it.", '["De Wit 1902, p. 12"]', False
    ),
    NOTICES,
    *EUROPEANA_FIELDS,
    Field(
        "intangible",
        FORM,
        "For what has recordings and no physical thing. It decides the type and the URL.",
        "song",
        linked_art="`type`: PropositionalObject, LinguisticObject or Activity",
    ),
    *CLOSING,
    Field(
        "iiif_manifest",
        URL,
        "Its IIIF manifest on another site. It is linked, never fetched.",
        '"https://example.org/iiif/360/manifest"',
        many=True,
        linked_art="`subject_of`",
        write=write_remote_manifests,
    ),
]
