"""Parse Turtle into the nodes of expanded JSON-LD, each statement with its line.

No RDF library tells the line of a statement, so this extends the parser and the sink behind
rdflib's `Graph.parse`. They are undocumented, and this is the only module that uses them.
"""

import re
from bisect import bisect_right
from collections.abc import MutableSequence
from typing import Any, NamedTuple

from rdflib import RDF, BNode, Graph, URIRef
from rdflib.plugins.parsers.notation3 import RDFSink, SinkParser

from predella.problems import Fault, Unreadable
from predella.read.tree import Items, Mapping, SourceLocation, Tree, too_deep, writable

# Stands for the file while relative ids are resolved, and is taken off again.
_BASE = "https://relative.invalid/"


class _Literal(NamedTuple):
    """A literal as written. rdflib's own would rewrite dates, and refuse those before year 1."""

    text: str
    language: str | None


class _Sink(RDFSink):
    """Receives the parser's statements, and groups them by subject."""

    def __init__(self) -> None:
        super().__init__(Graph())
        self.nodes: dict[str, Mapping] = {}
        self.faults: list[tuple[Fault, SourceLocation]] = []
        self.line = 1
        self._blanks: dict[BNode, str] = {}
        self._seen: set[tuple[str, str, str]] = set()

    def newLiteral(self, s: str, dt: Any, lang: str | None) -> Any:
        return _Literal(s, lang)

    def newList(self, n: list[Any], f: Any) -> Any:
        return n

    def _id(self, term: Any) -> str:
        if isinstance(term, BNode):
            return self._blanks.setdefault(term, f"_:b{len(self._blanks)}")
        id = str(term[1] if type(term) is tuple else term).removeprefix(_BASE)
        return writable(id, SourceLocation(self.line), self.faults)

    def makeStatement(self, quadruple: Any, why: Any = None) -> None:
        _, predicate, subject, value = quadruple
        id = self._id(subject)
        if id not in self.nodes:
            self.nodes[id] = Mapping(self.line)
            self.nodes[id]["@id"], self.nodes[id].lines["@id"] = id, self.line
        node, key = self.nodes[id], self._id(predicate)
        key = "@type" if key == str(RDF.type) else key
        node.lines.setdefault(key, self.line)
        items = node.setdefault(key, Items())
        for item in self._values(value, key):
            statement = (id, key, repr(item))
            if statement not in self._seen:  # a graph is a set
                self._seen.add(statement)
                items.append(item)
        items.lines += [self.line] * (len(items) - len(items.lines))

    def _values(self, value: Any, key: str) -> list[Any]:
        if type(value) is list:
            return [part for item in value for part in self._values(item, key)]
        if key == "@type":
            return [self._id(value)]
        item = Mapping(self.line)
        if isinstance(value, URIRef | BNode):
            item["@id"] = self._id(value)
            return [item]
        literal = value if isinstance(value, _Literal) else _Literal(str(value).lower(), None)
        item["@value"] = writable(literal.text, SourceLocation(self.line), self.faults)
        if literal.language:
            item["@language"] = literal.language
        return [item]


class _Parser(SinkParser):
    """Tells the sink the line of the statements that it is about to get."""

    def __init__(self, sink: _Sink, text: str) -> None:
        super().__init__(sink, baseURI=_BASE, turtle=True)
        self._sink = sink
        self._starts = [found.end() for found in re.finditer("\n", text)]

    def line_at(self, position: int) -> int:
        return bisect_right(self._starts, position) + 1

    def directiveOrStatement(self, argstr: str, h: int) -> int:
        self._sink.line = self.line_at(h)  # for a slip that rdflib gives no position
        return super().directiveOrStatement(argstr, h)

    def objectList(self, argstr: str, i: int, res: MutableSequence[Any]) -> int:
        line = self._sink.line = self.line_at(i)
        end = super().objectList(argstr, i, res)
        self._sink.line = line  # a blank node among the objects has moved it on
        return end


def parse_turtle(text: str) -> Tree:
    """Return a list of the file's subjects in the order of their lines, or raise `Unreadable`."""
    sink = _Sink()
    parser = _Parser(sink, text)
    try:
        parser.loadBuf(text)
    except RecursionError:
        raise too_deep(sink.line) from None
    except Exception as failure:  # rdflib also raises plain errors on malformed input
        why = getattr(failure, "_why", "it ends in the middle of a statement")
        position = getattr(failure, "_i", -1)
        line = parser.line_at(position) if position >= 0 else sink.line
        hint = "look for a missing full stop, semicolon or prefix here or just before"
        raise Unreadable("turtle-syntax", f"this is not valid Turtle: {why}", hint, line) from None
    nodes = Items()
    nodes.extend(sorted(sink.nodes.values(), key=lambda node: node.line))
    nodes.lines = [node.line for node in nodes]
    return Tree(nodes, sink.faults)
