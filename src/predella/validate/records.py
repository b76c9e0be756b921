"""Judging one record."""

from typing import Literal, NamedTuple

from predella.link.documents import Linked
from predella.model.rdf import Triples, iri_of
from predella.problems import Problem, Unreadable
from predella.validate import native_engine
from predella.validate.results import RECORD_CLASS, explain
from predella.validate.shapes import FOLDER, ShapesFile, built_in_shapes

Engine = Literal["native", "pyshacl"]
_IS_RECORD = f" {iri_of('rdf:type')} <{RECORD_CLASS}> .\n"


class Rules(NamedTuple):
    own: tuple[ShapesFile, ...] = ()
    engine: Engine = "native"


def as_record(triples: str, uri: str) -> str:
    return f"{triples}<{uri}>{_IS_RECORD}"


def validate(linked: Linked, triples: Triples, rules: Rules) -> list[Problem]:
    text = as_record(triples.text, linked.document["id"])
    if rules.engine == "native":
        results = native_engine.validate(text, built_in_shapes())
    else:
        from predella.validate import reference_engine

        results = reference_engine.validate(text, built_in_shapes())
    problems = list(explain(results, linked, triples.blanks, own=False)) if results else []
    # A minted record has no author who could meet the institution's rules.
    if rules.own and linked.records[0].standing != "minted":
        from predella.validate import reference_engine

        try:
            results = reference_engine.validate(text, rules.own)
        except Unreadable as failure:
            return [*problems, failure.fault.at(FOLDER)]
        problems += explain(results, linked, triples.blanks, own=True)
    return problems
