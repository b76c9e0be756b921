"""The keys of a person and of a group."""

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
from predella.read.fields.common import CLOSING, CONCEPT, DESCRIBED, IDENTITY, PLACE, naming
from predella.read.fields.declaration import Field, Found
from predella.read.fields.references import Reference
from predella.read.fields.timespans import DATE, date_of
from predella.read.fields.values import PLAIN


def _name_part(key: str, kind: Term, help: str, example: str) -> Field[str]:
    def write(builder: RecordBuilder, found: Found[str]) -> None:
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


def _when(key: str, activity: tuple[str, str], help: str, example: str) -> Field[Any]:
    where = f"`{activity[0]}.timespan`"
    return Field(key, DATE, help, example, linked_art=where, write=date_of(*activity))


def _where(key: str, activity: tuple[str, str], help: str) -> Field[Any]:
    write = writers.references("took_place_at", within=activity)
    return Field(
        key, PLACE, help, "Leiden", linked_art=f"`{activity[0]}.took_place_at`", write=write
    )


def _kind(key: str, kind: Term | None, help: str, example: str) -> Field[Any]:
    write = writers.references("classified_as", kind=kind)
    return Field(key, CONCEPT, help, example, many=True, linked_art="`classified_as`", write=write)


_GROUPS = Field(
    "member_of",
    Reference(("group",)),
    "The groups that they belong to.",
    "[Guild of St Luke]",
    many=True,
    linked_art="`member_of`",
    write=writers.references("member_of"),
)
_BIRTH, _DEATH = ("born", "Birth"), ("died", "Death")
_FORMATION, _DISSOLUTION = ("formed_by", "Formation"), ("dissolved_by", "Dissolution")

PERSON_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *naming("Anna de Wit", in_site_language=False),
    _name_part("first_name", GIVEN_NAME, "With `last_name`, it stands in for `name`.", "Anna"),
    _name_part("last_name", FAMILY_NAME, "Their family name.", "de Wit"),
    DESCRIBED,
    _when("birth_date", _BIRTH, "When they were born.", "1821-05"),
    _where("birth_place", _BIRTH, "Where they were born."),
    _when("death_date", _DEATH, "When they died.", "1890"),
    _where("death_place", _DEATH, "Where they died."),
    _kind("nationalities", NATIONALITY, "Their nationalities.", "[Dutch]"),
    _kind("occupations", OCCUPATION, "What they did.", "[potter]"),
    _GROUPS,
    *CLOSING,
]

GROUP_FIELDS: list[Field[Any]] = [
    *IDENTITY,
    *naming("Harbour workshop", in_site_language=False),
    DESCRIBED,
    _kind("types", None, "What kind of group it is.", "[workshop]"),
    _when("founding_date", _FORMATION, "When it was founded.", "1690"),
    _where("founding_place", _FORMATION, "Where it was founded."),
    _when("dissolution_date", _DISSOLUTION, "When it ended.", "1811"),
    _GROUPS,
    *CLOSING,
]
