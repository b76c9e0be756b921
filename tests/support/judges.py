"""The official Linked Art schemas, and PyLD with the official contexts, all offline."""

import json
import re
from functools import cache

from jsonschema import Draft202012Validator
from pyld import jsonld
from rdflib import Graph
from referencing import Registry, Resource

from predella.model.context import CONTEXT, context_document
from support.shared import shared

_SCHEMA_OF_KIND = {"visual": "image"}
_SHARED_CONTEXTS = {"http://www.w3.org/ns/anno.jsonld": "standards/web-annotation/anno.jsonld"}


@cache
def _validator(name):
    files = shared("standards/linked-art/schema").glob("*.json")
    schemas = {file.stem: json.loads(file.read_bytes()) for file in files}
    resources = ((schema["$id"], Resource.from_contents(schema)) for schema in schemas.values())
    return Draft202012Validator(
        schemas[name], registry=Registry().with_resources(resources).crawl()
    )


def schema_faults(document, kind):
    """What the official schema for this kind of record refuses."""
    document = {key: value for key, value in document.items() if key != "_links"}
    errors = _validator(_SCHEMA_OF_KIND.get(kind, kind)).iter_errors(document)
    return [f"{error.json_path}: {error.message[:300]}" for error in errors]


def _load(url, options=None):
    if url == CONTEXT:
        document = context_document()
    else:
        document = json.loads(shared(_SHARED_CONTEXTS[url]).read_bytes())
    return {"contextUrl": None, "documentUrl": url, "document": document, "tag": "static"}


def pyld_triples(document):
    return jsonld.to_rdf(document, {"format": "application/n-quads", "documentLoader": _load})


def joined_triples(documents):
    """Of several documents, with their blank nodes kept apart."""
    return "".join(
        re.sub(r"(?m)(^|> )_:b(?=\d+ (?:<|\.$))", rf"\1_:d{number}b", pyld_triples(document))
        for number, document in enumerate(documents)
    )


def graph_of(triples):
    return Graph().parse(data=triples, format="nt")
