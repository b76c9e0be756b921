"""Declares the keys of a natural history specimen."""

from typing import Any

from predella.model import nodes
from predella.model.nodes import add
from predella.model.vocabulary import HABITAT, HIGHER_TAXON, PRIMARY_NAME, SCIENTIFIC_NAME
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.common import CONCEPT
from predella.read.fields.declaration import Field, LocatedValues
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.references import ParsedReference
from predella.read.fields.simple_fields import statement_field


def _write_scientific_name(builder: RecordBuilder, found: LocatedValues[ParsedReference]) -> None:
    """Classify the specimen, and make the name its title if it has none."""
    writers.references("classified_as", kind=SCIENTIFIC_NAME)(builder, found)
    names = nodes.names_of(builder.document)
    if not any(nodes.is_classified(name, PRIMARY_NAME) for name in names):
        reference, location = found[0]
        title = writers.name_nodes(reference.names, PRIMARY_NAME, location, builder)
        add(builder.document, "identified_by", *title)


SPECIMEN_FIELDS: list[Field[Any]] = [
    Field(
        "scientific_name",
        CONCEPT,
        "The species, or the lowest rank that is known. It stands in for a missing title.",
        "Nelumbo nucifera",
        many=True,
        linked_art="`classified_as`, as `dwc:scientificName`",
        write=_write_scientific_name,
        fact=FactSpec(
            "Scientific name",
            term_kind=SCIENTIFIC_NAME,
            page=150,
            facet="type",
            column=39,
            edm="dc:subject",
            edm_order=270,
        ),
    ),
    Field(
        "taxonomy",
        CONCEPT,
        "The higher ranks, the highest first.",
        "[Plantae, Nelumbonaceae]",
        many=True,
        linked_art="`classified_as`, as `dwc:higherClassification`",
        write=writers.references("classified_as", kind=HIGHER_TAXON),
        fact=FactSpec(
            "Taxonomy",
            term_kind=HIGHER_TAXON,
            page=160,
            facet="type",
            column=40,
            edm="dc:subject",
            edm_order=280,
        ),
    ),
    statement_field(
        "habitat",
        HABITAT,
        "The surroundings that it lived in.",
        "Still water",
        fact=FactSpec(
            "Habitat", page=370, search="text", column=44, edm="dc:description", edm_order=90
        ),
    ),
]
