"""Run pySHACL, for an institution's own shapes and for `--engine pyshacl`. Slow to import."""

import logging
import re
from datetime import UTC, datetime
from functools import cache
from typing import Any, Self

import orjson
import pyshacl
from rdflib import RDF, SH, XSD, BNode, Graph, Literal, URIRef
from rdflib.term import Node as Term

from predella.dates import instant_key, read_bound
from predella.problems import Fault, Unreadable, warning
from predella.read.turtle_tree import parse_turtle
from predella.validate.results import Handle, Result
from predella.validate.shapes import ShapesFile

# rdflib logs a traceback for each literal that it cannot convert; the shapes report those.
logging.getLogger("rdflib.term").setLevel(logging.ERROR)
_LOG = logging.getLogger(__name__)
_LOG.addHandler(logging.NullHandler())
_LOG.propagate = False

_TARGETS = (SH.targetClass, SH.targetNode, SH.targetObjectsOf, SH.targetSubjectsOf)
_CALLS_OUT = re.compile(
    r"\b(?:SERVICE|LOAD|FROM)\b\s*(?:SILENT|NAMED|[<?$#]|\w*:)|\\u", re.IGNORECASE
)


class _ComparableDate(datetime):
    """A dateTime in any year. Python's own stop at year 1, and pySHACL then refuses BCE."""

    text: str
    key: float

    @classmethod
    def of(cls, text: str) -> Self:
        instant = cls(2000, 1, 1, tzinfo=UTC)
        instant.text, instant.key = text, instant_key(text)
        return instant

    def isoformat(self, sep: str = "T", timespec: str = "auto") -> str:
        return self.text

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ComparableDate) and self.key == other.key

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __lt__(self, other: Any) -> bool:
        return bool(self.key < other.key)

    def __le__(self, other: Any) -> bool:
        return bool(self.key <= other.key)

    def __gt__(self, other: Any) -> bool:
        return bool(self.key > other.key)

    def __ge__(self, other: Any) -> bool:
        return bool(self.key >= other.key)

    def __hash__(self) -> int:
        return hash(self.key)


def _literal(text: str, datatype: URIRef | None) -> Literal:
    if datatype == XSD.dateTime and read_bound(text, end=False) == text:
        return Literal(_ComparableDate.of(text), datatype=datatype)
    return Literal(text, datatype=datatype, normalize=False)


def _term(text: str) -> Term:
    if text.startswith('"'):
        end = text.rindex('"') + 1
        datatype = URIRef(text[end + 3 : -1]) if text[end:] else None
        return _literal(orjson.loads(text[:end]), datatype)
    return URIRef(text[1:-1]) if text.startswith("<") else BNode(text[2:])


def _graph(triples: str) -> Graph:
    """Read our own N-Triples. rdflib's parser would rename blank nodes and spoil BCE dates."""
    graph = Graph(bind_namespaces="none")
    for line in triples.split("\n")[:-1]:
        subject, predicate, rest = line.split(" ", 2)
        graph.add((_term(subject), _term(predicate), _term(rest[:-2])))
    return graph


@cache
def _shapes(files: tuple[ShapesFile, ...]) -> Graph:
    graph = Graph()
    for file in files:
        graph.parse(data=file.turtle, format="turtle", publicID="urn:predella:local:")
    for subject, predicate, value in list(graph):
        if not isinstance(value, Literal) or value.datatype != XSD.dateTime:
            continue
        text = read_bound(str(value), end=False)
        if text:
            graph.remove((subject, predicate, value))
            graph.add((subject, predicate, _literal(text, XSD.dateTime)))
    return graph


def validate(triples: str, files: tuple[ShapesFile, ...]) -> list[Result]:
    """Return the results of the shapes on N-Triples; raise `Unreadable` for a faulty shape."""
    try:
        _, report, _ = pyshacl.validate(_graph(triples), shacl_graph=_shapes(files), inplace=True)
        if isinstance(report, Exception):
            raise report
    except Exception as failure:  # a faulty shape can fail anywhere inside pySHACL
        raise _unusable(failure) from None
    top = report.objects(report.value(None, RDF.type, SH.ValidationReport), SH.result)
    return [_result(report, found) for found in top]


def _result(report: Graph, found: Term) -> Result:
    path, value = report.value(found, SH.resultPath), report.value(found, SH.value)
    component = str(report.value(found, SH.sourceConstraintComponent)).rpartition("#")[2]
    messages = sorted(map(str, report.objects(found, SH.resultMessage)))
    return Result(
        _handle(report.value(found, SH.focusNode)),
        str(path) if isinstance(path, URIRef) else None,
        None if value is None or isinstance(value, Literal) else _handle(value),
        str(value) if isinstance(value, Literal) else None,
        component,
        "error" if report.value(found, SH.resultSeverity) == SH.Violation else "warning",
        messages[0] if messages else "this breaks a rule that has no message",
    )


def _handle(term: Term | None) -> Handle:
    return int(str(term).rpartition("b")[2]) if isinstance(term, BNode) else str(term)


def _unusable(failure: Exception) -> Unreadable:
    message = str(getattr(failure, "message", failure)).strip() or "it is malformed"
    reason = message.splitlines()[0]
    return Unreadable("bad-shape", f"a rule cannot be used: {reason}", "correct that SHACL shape")


def check_shapes(turtle: str) -> Fault | None:
    """Try a file of shapes before any record meets it: raise `Unreadable`, or return a warning."""
    try:
        graph = _shapes((ShapesFile("", turtle),))
    except Exception as failure:  # the Turtle parser raises several kinds, assertions too
        parse_turtle(turtle)  # raises a slip of syntax with its line
        raise _unusable(failure) from None
    _refuse_remote_queries(graph, turtle)
    try:
        for shape in pyshacl.ShapesGraph(graph, logger=_LOG).shapes:
            _load_constraints(shape)
    except Exception as failure:
        raise _unusable(failure) from None
    if not any((None, target, None) in graph for target in _TARGETS):
        return warning("unused-shape", "no rule here says what it applies to", "add sh:targetClass")
    return None


def _refuse_remote_queries(graph: Graph, turtle: str) -> None:
    for key in (SH.select, SH.ask, SH.construct):
        for query in graph.objects(None, key):
            found = _CALLS_OUT.search(str(query))
            if found:
                line = turtle.count("\n", 0, max(turtle.find(found[0]), 0)) + 1
                message = "a rule may look only at the record, and this query reads from elsewhere"
                hint = "remove SERVICE, FROM, LOAD or \\u from it"
                raise Unreadable("bad-shape", message, hint, line)


def _load_constraints(shape: Any) -> None:
    """Make pySHACL read a shape's constraints now, and not only when a node meets them."""
    from pyshacl.constraints import CONSTRAINT_PARAMETERS_MAP

    for parameter in set(shape.sg.graph.predicates(shape.node)) & set(CONSTRAINT_PARAMETERS_MAP):
        CONSTRAINT_PARAMETERS_MAP[parameter](shape)
