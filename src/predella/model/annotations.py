"""Enrichments as W3C Web Annotations, the one kind of record that is not Linked Art."""

import re

import orjson

from predella.model.context import expand
from predella.model.nodes import Node
from predella.model.rdf import Triples

CONTEXT = "http://www.w3.org/ns/anno.jsonld"
MEDIA_TYPE = f'application/ld+json;profile="{CONTEXT}"'
EDTF = "http://id.loc.gov/datatypes/edtf/EDTF"
SOURCES = "rdfs:comment"

_OA = "http://www.w3.org/ns/oa#"
_CLASSES = {"Annotation": _OA + "Annotation", "TextualBody": _OA + "TextualBody"}
_NAMED = {"ltr": _OA + "ltrDirection", "rtl": _OA + "rtlDirection", "auto": _OA + "autoDirection"}
_NAMED |= {name: _OA + name for name in ("commenting", "describing", "linking")}
_LINKS = {
    "type": expand("rdf:type"),
    "motivation": _OA + "motivatedBy",
    "body": _OA + "hasBody",
    "target": _OA + "hasTarget",
    "textDirection": _OA + "textDirection",
    "creator": expand("dcterms:creator"),
    "rights": expand("dcterms:rights"),
    "conformsTo": expand("dcterms:conformsTo"),
    "via": _OA + "via",
}
_TEXTS = {
    "value": expand("rdf:value"),
    "format": expand("dc:format"),
    "language": expand("dc:language"),
    "label": expand("rdfs:label"),
    "name": expand("foaf:name"),
    "created": expand("dcterms:created"),
    SOURCES: expand(SOURCES),
}
KEY_OF_PROPERTY = {iri: key for key, iri in (_LINKS | _TEXTS).items()}


_ANCHORS = {"date": "date-created", "bibliography": "literature"}


def anchor_of(key: str) -> str:
    """Return the fragment that names a field of a record, on its page too."""
    return _ANCHORS.get(key) or key.replace("_", "-")


def key_of(anchor: str) -> str:
    """Return the key of the field that a fragment names: the reverse of `anchor_of`."""
    return "date" if anchor == "date-created" else anchor.replace("-", "_")


def _is_time(key: str, value: object) -> bool:
    """Tell whether a value is a plain timestamp under the key `created`.

    Anything else is left as text, since the native SHACL engine fails on an endless year.
    """
    return key == "created" and bool(re.fullmatch(r"[\d-]{10}T[\d:]{8}Z", str(value)))


def to_triples(annotation: Node, blank_prefix: str = "b") -> Triples:
    """Return an annotation as N-Triples.

    It is right for the keys that Predella writes, as a test against PyLD shows.
    """
    lines: list[str] = []
    blanks: list[Node] = []

    def walk(node: Node, subject: str) -> None:
        for key, value in node.items():
            if key in _TEXTS:
                datatype = f"^^<{expand('xsd:dateTime')}>" if _is_time(key, value) else ""
                for text in value if isinstance(value, list) else (value,):
                    lines.append(
                        f"{subject} <{_TEXTS[key]}> {orjson.dumps(text).decode()}{datatype} .\n"
                    )
            elif key in _LINKS and isinstance(value, str):
                lines.append(
                    f"{subject} <{_LINKS[key]}> <{(_CLASSES | _NAMED).get(value, value)}> .\n"
                )
            elif key in _LINKS:
                if "id" in value:
                    name = f"<{value['id']}>"
                else:
                    name = f"_:{blank_prefix}{len(blanks)}"
                    blanks.append(value)
                lines.append(f"{subject} <{_LINKS[key]}> {name} .\n")
                walk(value, name)

    walk(annotation, f"<{annotation['id']}>")
    return Triples("".join(lines), blanks)
