"""Declares the three common sorts of key, each with its way into Linked Art and back."""

from dataclasses import replace

from predella.model.records import Scope
from predella.model.vocabulary import Term
from predella.project.settings import Text
from predella.read.fields import writers
from predella.read.fields.declaration import Field
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.references import ParsedReference, Reference
from predella.read.fields.values import TEXT


def statement_field(
    key: str,
    kind: Term,
    help: str,
    example: str,
    *,
    in_site_language: bool = True,
    fact: FactSpec | None = None,
) -> Field[Text]:
    """Declare a key that holds words, which become statements of this kind."""
    if fact:
        cell = "text" if fact.cell == "list" else fact.cell
        fact = replace(fact, statement_kinds=(kind, *fact.statement_kinds), cell=cell)
    write = writers.statements(kind, in_site_language=in_site_language)
    linked_art = "`referred_to_by`"
    return Field(key, TEXT, help, example, many=True, linked_art=linked_art, write=write, fact=fact)


def term_field(
    key: str, kind: Term, help: str, example: str, *, fact: FactSpec | None = None
) -> Field[ParsedReference]:
    """Declare a key that holds terms which classify the record. `kind` classifies the terms."""
    return Field(
        key,
        Reference(("concept",)),
        help,
        example,
        many=True,
        linked_art="`classified_as`",
        write=writers.references("classified_as", kind=kind),
        fact=replace(fact, term_kind=kind) if fact else None,
    )


def reference_field(
    key: str, property: str, scope: Scope, help: str, example: str, *, fact: FactSpec | None = None
) -> Field[ParsedReference]:
    """Declare a key that holds references to records of the kinds in `scope`.

    `property` is a key of Linked Art, or else a full IRI, which an attribute assignment gives.
    """
    if "://" in property:
        write, linked_art = writers.assigned(property), f"`attributed_by`, as `{property}`"
    else:
        write, linked_art = writers.references(property), f"`{property}`"
    return Field(
        key,
        Reference(scope),
        help,
        example,
        many=True,
        linked_art=linked_art,
        write=write,
        fact=replace(fact, properties=(property, *fact.properties)) if fact else None,
    )
