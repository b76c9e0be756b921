"""Declares the keys that say where, when and by whom an object was found or collected."""

from typing import Any

from predella.model.nodes import Node, add
from predella.model.records import ACTORS
from predella.read.context import RecordBuilder
from predella.read.fields.common import PLACE
from predella.read.fields.declaration import Field, LocatedValues
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.references import ParsedReference, Reference, nodes_of
from predella.read.fields.timespans import DATE
from predella.read.fields.writers import Writer


def encounter_of(builder: RecordBuilder) -> Node:
    """Return the object's one Encounter, which is made when it is first needed."""
    encounters: list[Node] = builder.document.setdefault("encountered_by", [{"type": "Encounter"}])
    return encounters[0]


def _references(key: str) -> Writer[ParsedReference]:
    def write(builder: RecordBuilder, found: LocatedValues[ParsedReference]) -> None:
        add(encounter_of(builder), key, *nodes_of(found, builder))

    return write


def _write_date(builder: RecordBuilder, found: LocatedValues[Node]) -> None:
    encounter_of(builder)["timespan"] = builder.mark(*found[0])


FIND_FIELDS: list[Field[Any]] = [
    Field(
        "find_spot",
        PLACE,
        "Where it was found or collected. This is public: an exact spot can put a site at risk.",
        "[Trowulan, Java]",
        many=True,
        linked_art="`encountered_by.took_place_at`",
        write=_references("took_place_at"),
        fact=FactSpec(
            "Find spot",
            properties=("encountered_by took_place_at",),
            page=360,
            facet="place",
            column=41,
            edm="dcterms:spatial",
            edm_order=330,
        ),
    ),
    Field(
        "found_by",
        Reference(ACTORS),
        "Who found, excavated or collected it.",
        "[Anna de Wit]",
        many=True,
        linked_art="`encountered_by.carried_out_by`",
        write=_references("carried_out_by"),
        fact=FactSpec(
            "Found or collected by",
            properties=("encountered_by carried_out_by",),
            page=390,
            search="text",
            column=42,
            edm="dc:contributor",
            edm_order=130,
            in_any_language=True,
        ),
    ),
    Field(
        "find_date",
        DATE,
        "When it was found or collected.",
        "1881",
        linked_art="`encountered_by.timespan`",
        write=_write_date,
        fact=FactSpec(
            "Found or collected",
            properties=("encountered_by timespan",),
            page=380,
            shown_as="date",
            column=43,
            cell="date",
            edm="dc:date",
        ),
    ),
]
