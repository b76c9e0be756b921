"""Judging one record."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from predella.link.documents import Linked
from predella.model import annotations
from predella.model.origins import Origins
from predella.model.rdf import Triples, iri_of
from predella.problems import Problem, Unreadable
from predella.validate.chains import check_chain
from predella.validate.colonial import check_colonial
from predella.validate.results import RECORD_CLASS, Result, explain, fault_of
from predella.validate.shapes import FOLDER, ShapesFile, enrichment_shapes, record_shapes

Engine = Literal["native", "pyshacl"]
_IS_RECORD = f" {iri_of('rdf:type')} <{RECORD_CLASS}> .\n"
# The key that the author of an enrichment writes for each key of the annotation.
_WRITTEN_AS = {"target": "about", "rights": "license", "textDirection": "direction"}


class Rules(NamedTuple):
    own: tuple[ShapesFile, ...] = ()
    engine: Engine = "native"
    profiles: tuple[str, ...] = ()


def as_record(triples: str, uri: str) -> str:
    return f"{triples}<{uri}>{_IS_RECORD}"


def run(engine: Engine, triples: str, shapes: tuple[ShapesFile, ...]) -> list[Result]:
    if engine == "native":
        from predella.validate import native_engine

        return native_engine.validate(triples, shapes)
    from predella.validate import reference_engine

    return reference_engine.validate(triples, shapes)


def validate(linked: Linked, triples: Triples, rules: Rules) -> list[Problem]:
    record, text = linked.records[0], triples.text
    if record.kind == "annotation":
        problems = list(_of_enrichment(run(rules.engine, text, enrichment_shapes()), linked))
    else:
        text = as_record(text, linked.document["id"])
        results = run(rules.engine, text, record_shapes())
        problems = list(explain(results, linked, triples.blanks, own=False)) if results else []
    if record.kind == "object":
        problems += check_chain(linked)
    if "colonial-collections" in rules.profiles:
        problems += check_colonial(linked)
    # A minted record has no author who could meet the institution's rules.
    if rules.own and record.standing != "minted":
        try:
            problems += explain(run("pyshacl", text, rules.own), linked, triples.blanks, own=True)
        except Unreadable as failure:
            problems.append(failure.fault.at(FOLDER))
    return problems


def _of_enrichment(results: list[Result], linked: Linked) -> Iterator[Problem]:
    document = linked.document
    body = document.get("body", {})
    given = (
        "date" if "conformsTo" in body else "reference" if body and "type" not in body else "text"
    )
    for result in sorted(results, key=repr):
        key = annotations.KEY_OF_PROPERTY.get(result.path or "", "source")
        key = given if key in ("body", "value") else _WRITTEN_AS.get(key, key)
        yield Origins(document, linked.records).place(fault_of(result, None, False), document, key)
