"""Declares the keys of a person and of a group."""

from dataclasses import replace
from typing import Any

from predella.model import nodes
from predella.model.nodes import add
from predella.model.vocabulary import (
    FAMILY_NAME,
    GIVEN_NAME,
    NATIONALITY,
    OCCUPATION,
    PRIMARY_NAME,
    Term,
)
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.common import (
    CLOSING_FIELDS,
    DESCRIPTION_FIELD,
    IDENTITY,
    PLACE,
    name_fields,
)
from predella.read.fields.declaration import Field, LocatedValues
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.references import Reference
from predella.read.fields.simple_fields import reference_field, term_field
from predella.read.fields.timespans import DATE, date_of
from predella.read.fields.values import PLAIN


def _name_part(key: str, kind: Term, help: str, example: str) -> Field[str]:
    """Declare a first or last name. The parts make up the name of a person who has none."""

    def write(builder: RecordBuilder, found: LocatedValues[str]) -> None:
        words, location = found[0]
        part = builder.mark(nodes.name(words, kind), location)
        whole = next(iter(nodes.names_of(builder.document)), None)
        if not whole or not nodes.is_classified(whole, PRIMARY_NAME):
            whole = nodes.name("", PRIMARY_NAME)
            add(builder.document, "identified_by", whole)
        is_made_of_parts = whole["content"] == " ".join(p["content"] for p in whole.get("part", ()))
        add(whole, "part", part)
        if is_made_of_parts:
            whole["content"] = " ".join(p["content"] for p in whole["part"])

    return Field(key, PLAIN, help, example, linked_art="`part` of the primary name", write=write)


def _date_field(
    key: str, activity: tuple[str, str], help: str, example: str, fact: FactSpec
) -> Field[Any]:
    """Declare the date of a birth or the like. `activity` is its property and its type."""
    fact = replace(fact, properties=(f"{activity[0]} timespan",), shown_as="date")
    where = f"`{activity[0]}.timespan`"
    return Field(key, DATE, help, example, linked_art=where, write=date_of(*activity), fact=fact)


def _place_field(key: str, activity: tuple[str, str], help: str, fact: FactSpec) -> Field[Any]:
    fact = replace(fact, properties=(f"{activity[0]} took_place_at",))
    write = writers.references("took_place_at", within=activity)
    where = f"`{activity[0]}.took_place_at`"
    return Field(key, PLACE, help, "Leiden", linked_art=where, write=write, fact=fact)


_GROUPS = Field(
    "member_of",
    Reference(("group",)),
    "The groups that they belong to.",
    "[Guild of St Luke]",
    many=True,
    linked_art="`member_of`",
    write=writers.references("member_of"),
    fact=FactSpec("Member of"),
)
_BIRTH, _DEATH = ("born", "Birth"), ("died", "Death")
_FORMATION, _DISSOLUTION = ("formed_by", "Formation"), ("dissolved_by", "Dissolution")

PERSON_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *name_fields("Anna de Wit", in_site_language=False),
    _name_part("first_name", GIVEN_NAME, "With `last_name`, it stands in for `name`.", "Anna"),
    _name_part("last_name", FAMILY_NAME, "Their family name.", "de Wit"),
    DESCRIPTION_FIELD,
    _date_field(
        "birth_date",
        _BIRTH,
        "When they were born.",
        "1821-05",
        fact=FactSpec(
            "Born", page=60, edm="rdaGr2:dateOfBirth", schema_org={"Person": "birthDate"}
        ),
    ),
    _place_field(
        "birth_place",
        _BIRTH,
        "Where they were born.",
        fact=FactSpec(
            "Birthplace", page=70, edm="rdaGr2:placeOfBirth", schema_org={"Person": "birthPlace"}
        ),
    ),
    _date_field(
        "death_date",
        _DEATH,
        "When they died.",
        "1890",
        fact=FactSpec(
            "Died", page=80, edm="rdaGr2:dateOfDeath", schema_org={"Person": "deathDate"}
        ),
    ),
    _place_field(
        "death_place",
        _DEATH,
        "Where they died.",
        fact=FactSpec(
            "Place of death",
            page=90,
            edm="rdaGr2:placeOfDeath",
            schema_org={"Person": "deathPlace"},
        ),
    ),
    term_field(
        "nationalities",
        NATIONALITY,
        "Their nationalities.",
        "[Dutch]",
        fact=FactSpec("Nationality", page=200),
    ),
    term_field(
        "occupations",
        OCCUPATION,
        "What they did.",
        "[potter]",
        fact=FactSpec("Occupation", page=210, edm="rdaGr2:professionOrOccupation"),
    ),
    _GROUPS,
    *CLOSING_FIELDS,
]

GROUP_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *name_fields("Harbour workshop", in_site_language=False),
    DESCRIPTION_FIELD,
    reference_field(
        "types", "classified_as", ("concept",), "What kind of group it is.", "[workshop]"
    ),
    _date_field(
        "founding_date",
        _FORMATION,
        "When it was founded.",
        "1690",
        fact=FactSpec(
            "Founded",
            page=100,
            edm="rdaGr2:dateOfEstablishment",
            schema_org={"Organization": "foundingDate"},
        ),
    ),
    _place_field(
        "founding_place",
        _FORMATION,
        "Where it was founded.",
        fact=FactSpec("Founded in", page=110, schema_org={"Organization": "foundingLocation"}),
    ),
    _date_field(
        "dissolution_date",
        _DISSOLUTION,
        "When it ended.",
        "1811",
        fact=FactSpec(
            "Ended",
            page=120,
            edm="rdaGr2:dateOfTermination",
            schema_org={"Organization": "dissolutionDate"},
        ),
    ),
    _GROUPS,
    *CLOSING_FIELDS,
]
