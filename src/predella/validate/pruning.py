"""An imported record loses the values that break the built-in shapes, and is published."""

from predella.link.documents import LinkedRecord
from predella.model import rdf
from predella.model.context import names_by_iri
from predella.model.nodes import Node, children
from predella.problems import Problem, as_value_left_out
from predella.validate.records import Engine, as_record, run
from predella.validate.results import Result, explain, nodes_by_id
from predella.validate.shapes import record_shapes

# To lose a value may leave the node around it incomplete, which then goes in the next round.
_ROUNDS = 4


def prune(linked: LinkedRecord, engine: Engine) -> list[Problem]:
    """Remove from the document what the shapes refuse, and return a warning for each value."""
    document = linked.document
    problems: list[Problem] = []
    for _ in range(_ROUNDS):
        triples = rdf.to_triples(document, "b")
        results = run(engine, as_record(triples.text, document["id"]), record_shapes())
        errors = sorted((result for result in results if result.severity == "error"), key=repr)
        if not errors:
            break
        explained = list(explain(errors, linked, triples.blanks, own=False))
        with_id = nodes_by_id(document)
        for result, problem in zip(errors, explained, strict=True):
            focus = _node_of(result.focus, triples.blanks, with_id) or document
            value = _node_of(result.value, triples.blanks, with_id)
            if _remove(result, focus, value, document):
                problems.append(as_value_left_out(problem))
    return problems


def _node_of(handle: str | int | None, blanks: list[Node], with_id: dict[str, Node]) -> Node | None:
    return blanks[handle] if isinstance(handle, int) else with_id.get(handle or "")


def _remove(result: Result, focus: Node, value: Node | None, document: Node) -> bool:
    """Remove the least that mends a result, and tell whether there was anything to remove."""
    key = names_by_iri().get(result.path or "", "")
    held = focus.get(key)
    if value and value is not focus and held:
        nodes = held if type(held) is list else [held]
        named = [node for node in nodes if "id" in node and node["id"] == value.get("id")]
        return _detach(named[0] if named else value, focus)
    if focus is not document and focus.get("type") != "Production":
        return _detach(focus, document)
    if type(held) is list and len(held) > 1 and "MaxCount" in result.component:
        del held[1:]
        return True
    return key != "_label" and focus.pop(key, None) is not None


def _detach(node: Node, holder: Node) -> bool:
    """Take a node out of the holder, however deep it lies, and tell whether it was there."""
    for key, child in children(holder):
        if child is node:
            held = holder[key]
            others = [other for other in held if other is not node] if type(held) is list else []
            if others:
                holder[key] = others
            else:
                del holder[key]
            return True
        if _detach(node, child):
            return True
    return False
