"""Linked Art to N-Triples, by a walk over a table compiled once from the official context.

A general JSON-LD processor spends about a hundred times as long on the context's type-scoped
terms. This walk is right only for documents in the plain form that the read stage gives, and
tests hold its graphs against PyLD's.
"""

import re
from functools import cache
from typing import NamedTuple

import orjson

from predella.model.context import definitions, expand
from predella.model.nodes import Node
from predella.model.vocabulary import TERMS, Term

_XSD = expand("xsd:")
_TYPE = f" <{expand('rdf:type')}> "
_NODES, _LITERALS, _NAMES, _CLASS = range(4)
_MARK = "\0"  # no IRI holds it, and a literal has it escaped


class Triples(NamedTuple):
    """A document as N-Triples, with the nodes that its blank nodes stand for."""

    marked: str  # with _MARK at the start of each node's IRI
    blanks: list[Node]  # the nodes with no id, in the order in which the text first has them

    @property
    def text(self) -> str:
        """The N-Triples as they are published."""
        return self.marked.replace(_MARK, "")

    def apart(self, scheme: str) -> str:
        """Return the same graph, with nodes that no graph under another scheme has."""
        return self.marked.replace(_MARK, scheme + ":")


@cache
def _table(type: str | None) -> dict[str, tuple[int, str, str]]:
    """For each key of a node of this type: what it holds, its predicate, and its datatype."""
    table = {}
    for key, term in definitions(type).items():
        coercion = term.get("@type", "")
        holds = {"@id": _NODES, "@vocab": _NAMES}.get(coercion, _LITERALS)
        datatype = f"^^<{expand(coercion)}>" if coercion and holds == _LITERALS else ""
        table[key] = (holds, f" <{expand(term['@id'])}> ", datatype)
    if type:
        table["type"] = (_CLASS, f"{_TYPE}{iri_of(type)} .\n", "")
    return table


def iri_of(name: str, type: str | None = None) -> str:
    """Return a class or a property, in N-Triples."""
    term = definitions(type).get(name)
    return f"<{expand(term['@id'] if term else name)}>"


def _number(value: int | float) -> str:
    if isinstance(value, int) or (value.is_integer() and abs(value) < 1e21):
        return f'"{int(value)}"^^<{_XSD}integer>'
    canonical = re.sub(r"(\d)0*E\+?(-?)0*(\d)", r"\1E\2\3", f"{value:.15E}")
    return f'"{canonical}"^^<{_XSD}double>'


def to_triples(document: Node, blank_prefix: str = "b") -> Triples:
    """Return a Linked Art document as N-Triples.

    `blank_prefix` keeps apart the blank nodes of documents that go into one file.
    """
    out: list[str] = []
    blanks: list[Node] = []
    terms: dict[str, None] = {}
    _walk(document, f"<{_MARK}{document['id']}>", out, blanks, terms, "_:" + blank_prefix)
    out.extend(map(_about_term, terms))
    return Triples("".join(out), blanks)


def _walk(
    node: Node,
    subject: str,
    out: list[str],
    blanks: list[Node],
    terms: dict[str, None],
    prefix: str,
) -> None:
    type_name = node.get("type")
    table = _table(type_name)
    for key, value in node.items():
        if key not in table:
            continue
        holds, predicate, datatype = table[key]
        if holds == _CLASS:
            out.append(subject + predicate)
        elif holds == _NODES:
            for child in value if type(value) is list else (value,):
                if "id" in child:
                    name = f"<{_MARK}{child['id']}>"
                else:
                    name = f"{prefix}{len(blanks)}"
                    blanks.append(child)
                out.append(f"{subject}{predicate}{name} .\n")
                if type(child) is Term:
                    terms[child["id"]] = None
                else:
                    _walk(child, name, out, blanks, terms, prefix)
        elif holds == _NAMES:
            out.append(f"{subject}{predicate}<{_MARK}{iri_of(value, type_name)[1:]} .\n")
        elif isinstance(value, str):
            # A JSON string is also an N-Triples string.
            out.append(f"{subject}{predicate}{orjson.dumps(value).decode()}{datatype} .\n")
        else:
            out.append(f"{subject}{predicate}{_number(value)} .\n")


@cache
def _about_term(id: str) -> str:
    return to_triples(TERMS[id]).marked
