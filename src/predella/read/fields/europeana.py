"""Declares the keys that tell Europeana something other than the usual value."""

from collections.abc import Callable
from typing import Any

from predella.model import nodes
from predella.model.vocabulary import EUROPEANA_STATEMENTS
from predella.read.context import RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, T, ValueType
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.simple_fields import statement_field
from predella.read.fields.values import EUROPEANA_TYPE, LICENCE


def _field(
    key: str, value: ValueType[T], text: Callable[[T], str], help: str, example: str, fact: FactSpec
) -> Field[T]:
    def write(builder: RecordBuilder, found: LocatedValues[T]) -> None:
        statement = nodes.statement(text(found[0][0]), EUROPEANA_STATEMENTS[key])
        nodes.add(builder.document, "referred_to_by", builder.mark(statement, found[0][1]))

    return Field(key, value, help, example, linked_art="`referred_to_by`", write=write, fact=fact)


EUROPEANA_FIELDS: list[Field[Any]] = [
    _field(
        "europeana_type",
        EUROPEANA_TYPE,
        str.upper,
        "If not that of its first media item.",
        "text",
        fact=FactSpec("Europeana type", statement_kinds=(EUROPEANA_STATEMENTS["europeana_type"],)),
    ),
    _field(
        "europeana_rights",
        LICENCE,
        lambda licence: licence.uri,
        "If not those of its first media item.",
        "CC-BY-4.0",
        fact=FactSpec(
            "Rights in Europeana", statement_kinds=(EUROPEANA_STATEMENTS["europeana_rights"],)
        ),
    ),
    statement_field(
        "data_provider",
        EUROPEANA_STATEMENTS["data_provider"],
        "Who holds it, if not the publisher.",
        "Village Archive",
        fact=FactSpec("Held by"),
    ),
]
