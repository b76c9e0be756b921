"""Validate records against the built-in shapes, the profiles and the project's own shapes."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from typing import Literal, NamedTuple

from predella.link.documents import LinkedRecord
from predella.model import annotations
from predella.model.origins import Origins
from predella.model.rdf import Triples, iri_of
from predella.problems import Problem, Unreadable
from predella.validate.chains import check_chain
from predella.validate.colonial import check_colonial
from predella.validate.results import RECORD_CLASS, Result, explain, fault_of
from predella.validate.shapes import FOLDER, ShapesFile, enrichment_shapes, record_shapes

Engine = Literal["native", "pyshacl"]
STAND_IN_NOTE = (
    "the quick checker of records (the package shacl) cannot be loaded on this computer, so"
    " pySHACL stands in; it finds the same problems, and takes longer"
)
_TOGETHER = 40
_IS_RECORD = f" {iri_of('rdf:type')} <{RECORD_CLASS}> .\n"
# The key that the author of an enrichment writes for each key of the annotation.
_WRITTEN_AS = {"target": "about", "rights": "license", "textDirection": "direction"}


class ValidationRules(NamedTuple):
    """The rules that a project adds to the built-in shapes, and the engine that runs those."""

    own: tuple[ShapesFile, ...] = ()
    engine: Engine = "native"
    profiles: tuple[str, ...] = ()


def usable_engine(wanted: Engine) -> Engine:
    """Return the engine that is wanted, or pySHACL where the native one cannot be imported."""
    if wanted == "native":
        try:
            import_module("shacl")
        except ImportError:
            return "pyshacl"
    return wanted


def as_record(triples: str, uri: str) -> str:
    """Add the triple that marks `uri` as the record, which the shapes target."""
    return f"{triples}<{uri}>{_IS_RECORD}"


def run(engine: Engine, triples: str, shapes: tuple[ShapesFile, ...]) -> list[Result]:
    """Run shapes on N-Triples with the given engine, which is imported only now."""
    if engine == "native":
        from predella.validate import native_engine

        return native_engine.validate(triples, shapes)
    from predella.validate import reference_engine

    return reference_engine.validate(triples, shapes)


def all_conform(graphs: Iterable[tuple[str, Triples]], engine: Engine) -> bool:
    """Tell whether all records, given with their URIs, pass the built-in shapes.

    They go to the engine in one call. They share no node there, so none masks another's fault.
    """
    texts = (
        as_record(triples.apart(f"r{n}"), f"r{n}:{uri}") for n, (uri, triples) in enumerate(graphs)
    )
    return not run(engine, "".join(texts), record_shapes())


def validate_all(
    records: Sequence[tuple[LinkedRecord, Triples]], rules: ValidationRules
) -> Iterator[list[Problem]]:
    """Yield the problems of each record. Blank nodes must differ between the records.

    A call costs the engine more than a small record does, and most records are sound. So they are
    tried together, and one by one only where that finds something.
    """
    for start in range(0, len(records), _TOGETHER):
        some = records[start : start + _TOGETHER]
        graphs = ((r.document["id"], t) for r, t in some if r.records[0].kind != "annotation")
        conforms = all_conform(graphs, rules.engine)
        yield from (validate(linked, triples, rules, conforms) for linked, triples in some)


def validate(
    linked: LinkedRecord, triples: Triples, rules: ValidationRules, conforms: bool = False
) -> list[Problem]:
    """Return the problems of one record.

    `conforms` says that the record has passed our shapes for Linked Art already.
    """
    record = linked.records[0]

    def results(engine: Engine, shapes: tuple[ShapesFile, ...]) -> list[Result]:
        text, uri = triples.text, linked.document["id"]
        return run(engine, text if record.kind == "annotation" else as_record(text, uri), shapes)

    problems: list[Problem] = []
    if record.kind == "annotation":
        problems += _of_enrichment(results(rules.engine, enrichment_shapes()), linked)
    elif not conforms:
        found = results(rules.engine, record_shapes())
        problems += explain(found, linked, triples.blanks, own=False)
    if record.kind == "object":
        problems += check_chain(linked)
    if "colonial-collections" in rules.profiles:
        problems += check_colonial(linked)
    # A minted record has no author who could meet the institution's rules.
    if rules.own and record.standing != "minted":
        try:
            problems += explain(results("pyshacl", rules.own), linked, triples.blanks, own=True)
        except Unreadable as failure:
            problems.append(failure.fault.at(FOLDER))
    return problems


def _of_enrichment(results: list[Result], linked: LinkedRecord) -> Iterator[Problem]:
    document = linked.document
    body = document.get("body", {})
    if "conformsTo" in body:
        body_key = "date"
    elif body and "type" not in body:
        body_key = "reference"
    else:
        body_key = "text"
    for result in sorted(results, key=repr):
        key = annotations.KEY_OF_PROPERTY.get(result.path or "", "source")
        key = body_key if key in ("body", "value") else _WRITTEN_AS.get(key, key)
        yield Origins(document, linked.records).place(fault_of(result, None, False), document, key)
