"""What a SHACL engine finds, and how that becomes a problem for a registrar."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from predella.link.documents import LinkedRecord
from predella.model.context import names_by_iri
from predella.model.nodes import Node, children
from predella.model.origins import Origins
from predella.problems import Fault, Problem, Severity, quoted
from predella.read.fields.kinds import key_for

RECORD_CLASS = "urn:predella:shapes:Record"

# An IRI, or the number of a blank node in the order of the record's triples.
Handle = str | int


class Result(NamedTuple):
    """A result is one breach of a shape, in the same form from either engine."""

    focus: Handle
    path: str | None  # a property's IRI; None for no path or a longer one
    value: Handle | None  # None for no value or a literal
    literal: str | None
    component: str
    severity: Severity
    message: str


def explain(
    results: Iterable[Result], linked: LinkedRecord, blanks: list[Node], own: bool
) -> Iterator[Problem]:
    """Turn an engine's results into problems at the author's lines.

    `own` is for an institution's rules, which were not written with references in mind.
    """
    document = linked.document
    origins = Origins(document, linked.records)
    with_id = nodes_by_id(document)

    def node_of(handle: Handle | None) -> Node | None:
        return blanks[handle] if isinstance(handle, int) else with_id.get(handle or "")

    for result in sorted(results, key=repr):
        focus = node_of(result.focus) or document
        if own and result.path and focus is not document and "id" in focus:
            continue  # what the record only points to is judged in its own record
        key = names_by_iri().get(result.path or "")
        value = node_of(result.value)
        fault = fault_of(result, value, own)
        if value and value is not focus:
            yield origins.place(fault, value)
            continue
        problem = origins.place(fault, focus, key)
        if key and not problem.field:
            problem = problem._replace(field=key_for(linked.records[0].kind, key) or key)
        yield problem


def fault_of(result: Result, value: Node | None, own: bool) -> Fault:
    """Split a result's message into a message and a hint, and name the value at fault."""
    message, *rest = re.split(r"(?<=[A-Za-z]{3})\. +(?=[A-Z])", result.message, maxsplit=1)
    if not own:  # ours are sentences in the published file, and phrases in a report
        message, rest = _phrase(message), [_phrase(part) for part in rest]
    shown = result.literal
    if not shown and value:
        shown = value.get("_label") or value.get("id")
    if shown:
        message += f" ({quoted(shown)})"
    hint = rest[0] if rest else "this is a rule of your own, in content/shapes/"
    return Fault(result.severity, "own-rule" if own else "rule", message, hint)


def _phrase(sentence: str) -> str:
    return sentence[0].lower() + sentence[1:].removesuffix(".")


def nodes_by_id(document: Node) -> dict[str, Node]:
    """Return the first node that has each id."""
    found: dict[str, Node] = {}
    waiting = [document]
    for node in waiting:
        if "id" in node:
            found.setdefault(node["id"], node)
        waiting += (child for _, child in children(node))
    return found
