"""RDF/XML becomes resources with their statements, whether it is written flat or nested."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import IO, NamedTuple
from urllib.parse import urljoin

from predella.model import iris
from predella.read.imported_values import language_tag
from predella.read.oai_pmh import PARTIAL, is_deleted
from predella.read.readers.interface import SourceFile
from predella.read.xml_elements import Element, record_elements

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
EDM = "http://www.europeana.eu/schemas/edm/"
_PREFIXES = {
    RDF: "rdf",
    EDM: "edm",
    "http://purl.org/dc/elements/1.1/": "dc",
    "http://purl.org/dc/terms/": "dcterms",
    "http://purl.org/dc/dcmitype/": "dcmitype",
    "http://www.openarchives.org/ore/terms/": "ore",
    "http://www.w3.org/2000/01/rdf-schema#": "rdfs",
    "http://www.w3.org/2002/07/owl#": "owl",
    "http://www.w3.org/2004/02/skos/core#": "skos",
    "http://www.w3.org/2003/01/geo/wgs84_pos#": "wgs84_pos",
    "http://rdvocab.info/ElementsGr2/": "rdaGr2",
    "http://xmlns.com/foaf/0.1/": "foaf",
    "http://rdfs.org/sioc/services#": "svcs",
    "http://usefulinc.com/ns/doap#": "doap",
    "http://creativecommons.org/ns#": "cc",
    "http://www.w3.org/ns/odrl/2/": "odrl",
    "http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#": "ebucore",
}
_XML = "{http://www.w3.org/XML/1998/namespace}"
_ABOUT, _RESOURCE, _ID, _NODE_ID, _PARSE_TYPE = (
    f"{{{RDF}}}{name}" for name in ("about", "resource", "ID", "nodeID", "parseType")
)
# Some services leave out rdf:RDF, and put these straight into their own wrapping.
_CLASSES = (
    *("edm:ProvidedCHO", "ore:Aggregation", "ore:Proxy", "edm:WebResource", "edm:Agent"),
    *("edm:Place", "edm:TimeSpan", "skos:Concept", "svcs:Service", "cc:License"),
)
_CONTROL = re.compile("[\x80-\x9f]")
_CONTAINERS = ("rdf:Bag", "rdf:Seq", "rdf:Alt")


def _loose(namespace: str) -> str:
    """Return a namespace without its scheme and its last sign, which exports often get wrong."""
    return namespace.partition("://")[2].rstrip("/#")


_LOOSE_PREFIXES = {_loose(namespace): prefix for namespace, prefix in _PREFIXES.items()}


class RdfValue(NamedTuple):
    """Holds the object of a statement: words in a language, or a link."""

    property: str
    text: str
    language: str
    is_link: bool
    line: int


@dataclass(slots=True)
class RdfResource:
    """Holds all that a graph says of one thing. The id of a blank node starts with `_:`."""

    id: str
    line: int
    types: set[str] = field(default_factory=set)
    values: dict[str, list[RdfValue]] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)  # so that the other properties can be reported

    def all(self, *properties: str) -> list[RdfValue]:
        """Return the values of these properties."""
        self.asked.update(properties)
        return [value for name in properties for value in self.values.get(name, ())]

    def first(self, *properties: str) -> str:
        """Return the words or the address of the first value of these properties, or ""."""
        return next((value.text for value in self.all(*properties)), "")


class Graph(dict[str, RdfResource]):
    """The resources of one rdf:RDF element, by id."""

    def __init__(self, first_line: int) -> None:
        self._first_line = first_line  # above 1 in a later piece of a file

    def line_of(self, element: Element) -> int:
        """Return an element's line in the whole file."""
        return self._first_line - 1 + int(element.sourceline)

    def add(self, element: Element, language: str, base: str) -> RdfResource:
        """Add the resource that an element describes, and those that are nested in it."""
        language, base = _inherited(element, language, base)
        about = element.get(_ABOUT) or (element.get(_ID) and "#" + element.get(_ID))
        resource = self._resource(_resolved(about or "", base), element)
        resource.types.add(_name_of(element.tag))
        self._add_statements(resource, element, language, base)
        return resource

    def _resource(self, id: str, element: Element) -> RdfResource:
        id = id or f"_:{element.get(_NODE_ID) or f' {len(self)}'}"
        if id not in self:
            self[id] = RdfResource(id, self.line_of(element))
        return self[id]

    def _add_statements(
        self, resource: RdfResource, node: Element, language: str, base: str
    ) -> None:
        values = [
            RdfValue(_name_of(name), text.strip(), language, False, self.line_of(node))
            for name, text in node.items()
            if name.startswith("{") and _name_of(name).partition(":")[0] in ("dc", "skos", "rdfs")
        ]
        for element in node.iterchildren("*"):
            values += self._values(_name_of(element.tag), element, language, base)
        for value in values:
            if value.property == "rdf:type":
                resource.types.add(_name_of_uri(value.text))
            elif value.text:
                resource.values.setdefault(value.property, []).append(value)

    def _values(self, name: str, element: Element, language: str, base: str) -> Iterator[RdfValue]:
        language, base = _inherited(element, language, base)
        line, parse_type = self.line_of(element), element.get(_PARSE_TYPE)
        children = list(element.iterchildren("*"))
        words = (element.text or "").strip()
        link = _resolved(element.get(_RESOURCE) or "", base)
        if link or element.get(_NODE_ID):
            link = link or f"_:{element.get(_NODE_ID)}"
            if words:  # RDF forbids both, but the words are plainly the link's name
                label = RdfValue("rdfs:label", words, language, False, line)
                self._resource(link, element).values.setdefault(label.property, []).append(label)
            yield RdfValue(name, link, "", True, line)
        elif parse_type == "Resource":
            inner = self._resource("", element)
            self._add_statements(inner, element, language, base)
            yield RdfValue(name, inner.id, "", True, line)
        elif words or parse_type == "Literal" or not children:
            yield RdfValue(name, _mended("".join(element.itertext())), language, False, line)
        else:
            for child in children:
                if _name_of(child.tag) in _CONTAINERS:
                    for item in child.iterchildren("*"):
                        yield from self._values(name, item, language, base)
                else:
                    yield RdfValue(name, self.add(child, language, base).id, "", True, line)


def graphs_in(stream: IO[bytes], file: SourceFile) -> Iterator[Graph]:
    """Yield each graph of a file, but for those of deleted OAI-PMH records."""
    graph, holder, is_gone = Graph(file.first_line), None, False
    for element in record_elements(stream, _is_resource_or_token):
        if _name_of(element.tag) == "resumptionToken":
            if (element.text or "").strip():
                file.report(PARTIAL, graph.line_of(element))
            continue
        parent = element.getparent()
        if parent is not holder:
            if graph:
                yield graph
            graph, holder, is_gone = Graph(file.first_line), parent, is_deleted(element)
        if not is_gone:
            language = base = ""
            for ancestor in reversed(list(element.iterancestors())):
                language, base = _inherited(ancestor, language, base)
            graph.add(element, language, base)
    if graph:
        yield graph


def _mended(words: str) -> str:
    """Trim a text, and read its control characters as the Windows letters that were meant."""
    return _CONTROL.sub(lambda sign: html.unescape(f"&#{ord(sign[0])};"), words).strip()


def _is_resource_or_token(element: Element) -> bool:
    parent = element.getparent()
    is_in_rdf = parent is not None and _name_of(parent.tag) == "rdf:RDF"
    return is_in_rdf or _name_of(element.tag) in (*_CLASSES, "resumptionToken")


def _inherited(element: Element, language: str, base: str) -> tuple[str, str]:
    written = element.get(_XML + "lang")
    own_base = element.get(_XML + "base")
    return (
        language if written is None else language_tag(written),
        _resolved(own_base, base) if own_base else base,
    )


def _resolved(reference: str, base: str) -> str:
    reference = reference.strip()
    if not (reference and base) or iris.is_web(reference):
        return reference
    try:
        return urljoin(base, reference)
    except ValueError:
        return reference


@lru_cache(maxsize=1024)
def _name_of(tag: str) -> str:
    """Return a tag with its usual prefix, whichever the file has, or with none."""
    namespace, _, name = tag[1:].rpartition("}") if tag.startswith("{") else ("", "", tag)
    prefix = _LOOSE_PREFIXES.get(_loose(namespace))
    return f"{prefix}:{name}" if prefix else name


def _name_of_uri(uri: str) -> str:
    cut = max(uri.rfind("#"), uri.rfind("/")) + 1
    return _name_of(f"{{{uri[:cut]}}}{uri[cut:]}")
