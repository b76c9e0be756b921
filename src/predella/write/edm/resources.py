"""Defines EDM resources, and writes the RDF/XML in which Europeana's schema wants them."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from predella import markup
from predella.describe.views import Value
from predella.model.vocabulary import EDM, PREFIXES
from predella.project.settings import Text

_NAMESPACES = {
    **{name: PREFIXES[name] for name in ("rdf", "dc", "dcterms", "skos")},
    "edm": EDM,
    "ore": "http://www.openarchives.org/ore/terms/",
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdaGr2": "http://rdvocab.info/ElementsGr2/",
    "wgs84_pos": "http://www.w3.org/2003/01/geo/wgs84_pos#",
    "svcs": "http://rdfs.org/sioc/services#",
    "doap": "http://usefulinc.com/ns/doap#",
}
_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{}>\n'.format(
    "".join(f'\n    xmlns:{name}="{uri}"' for name, uri in _NAMESPACES.items())
)


class Statement(NamedTuple):
    """Holds one property of a resource, with a text or a link as its value."""

    property: str
    value: str
    language: str = ""
    is_link: bool = False
    key: str = ""  # the author's, for advice


class Resource(NamedTuple):
    """Holds one resource. Its statements are in the order that the schema demands."""

    type: str
    about: str
    statements: Sequence[Statement]

    def values(self, property: str) -> list[str]:
        """Return the values of one of its properties."""
        return [one.value for one in self.statements if one.property == property]


def link(property: str, uri: str, key: str = "") -> Statement:
    """Return a statement whose value is a URI."""
    return Statement(property, uri, "", True, key)


def literals(property: str, text: Text, language: str = "", key: str = "") -> list[Statement]:
    """Return a statement for each language of a text. `language` is for one that names none."""
    language = "" if language in text else language
    return [Statement(property, words, tag or language, key=key) for tag, words in text.items()]


def plain(value: Value) -> Text:
    """Return a value's text without markup."""
    if not value.format:
        return value.text
    return {tag: markup.to_plain(words, value.format) for tag, words in value.text.items()}


def as_xml(resources: Iterable[Resource]) -> bytes:
    """Return one record's resources as a document, without empty or repeated statements."""
    lines = [_HEAD]
    for type, about, statements in resources:
        lines.append(f'  <{type} rdf:about="{escape(about)}">\n')
        lines += dict.fromkeys(_element(one) for one in statements if one.value.strip())
        lines.append(f"  </{type}>\n")
    return "".join((*lines, "</rdf:RDF>\n")).encode()


def _element(statement: Statement) -> str:
    name, value, language, is_link, _ = statement
    if is_link:
        return f'    <{name} rdf:resource="{escape(value)}"/>\n'
    tag = f' xml:lang="{language}"' if language else ""
    return f"    <{name}{tag}>{escape(value, quote=False)}</{name}>\n"
