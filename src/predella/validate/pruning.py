"""Leave out of an imported record the values that break the built-in shapes."""

from collections.abc import Iterator

from predella.link.documents import LinkedRecord
from predella.model import pruning
from predella.model.context import names_by_iri
from predella.model.nodes import Node, children
from predella.model.origins import Origins
from predella.model.rdf import to_triples
from predella.problems import Problem, as_value_left_out
from predella.validate.records import Engine, as_record, run
from predella.validate.results import Result, fault_of
from predella.validate.shapes import record_shapes


def prune(linked: LinkedRecord, engine: Engine) -> list[Problem]:
    """Remove each imported value that is an error, and return a warning for it.

    What cannot be removed stays, and is an error when the record is validated.
    """
    document = linked.document
    problems: list[Problem] = []
    is_changed = True
    while is_changed:
        is_changed = False
        triples, origins = to_triples(document), Origins(document, linked.records)
        results = run(engine, as_record(triples.text, document["id"]), record_shapes())
        for result in sorted(results, key=repr):
            if result.severity != "error":
                continue
            for node in _culprits(result, document, triples.blanks):
                if origins.record_of(node).is_imported and pruning.remove(document, node):
                    key = names_by_iri().get(result.path or "")
                    fault = as_value_left_out(fault_of(result, node, own=False))
                    problems.append(origins.place(fault, node, key if key in node else None))
                    is_changed = True
    return problems


def _culprits(result: Result, document: Node, blanks: list[Node]) -> list[Node]:
    """Return the nodes to remove. Where one address stands for two things, that is both."""
    handle = result.focus if result.value is None else result.value
    if isinstance(handle, int):
        return [blanks[handle]]
    found = [node for node in _within(document) if node.get("id") == handle]
    if handle == document["id"]:
        return [node for node in found if node.get("type") != document["type"]]
    return found


def _within(node: Node) -> Iterator[Node]:
    for _, child in children(node):
        yield child
        yield from _within(child)
