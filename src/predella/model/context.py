"""The official JSON-LD context and the AAT labels, both as the cromulent package ships them."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import orjson

from predella.model.vocabulary import AAT, PREFIXES, TERMS

CONTEXT = "https://linked.art/ns/v1/linked-art.json"
MEDIA_TYPE = f'application/ld+json;profile="{CONTEXT}"'


def shipped_file(name: str) -> Path:
    """Return the path of a data file in the cromulent package."""
    # Found without an import, which would build the whole of cromulent's class model.
    spec = find_spec("cromulent")
    assert spec is not None
    assert spec.origin is not None
    return Path(spec.origin).parent / "data" / name


def _shipped(name: str) -> Any:
    return orjson.loads(shipped_file(name).read_bytes())


@cache
def context_document() -> dict[str, Any]:
    """Return Linked Art's JSON-LD context."""
    document: dict[str, Any] = _shipped("linked-art.json")
    return document


def expand(name: str) -> str:
    """Return the full IRI of a name with a known prefix, and any other name as it is."""
    prefix, _, rest = name.partition(":")
    return PREFIXES[prefix] + rest if prefix in PREFIXES and not rest.startswith("//") else name


@cache
def definitions(type: str | None = None) -> dict[str, dict[str, Any]]:
    """Return the classes and properties as they stand for a node of this type.

    `part`, `part_of` and `member_of` mean something else for each family of types.
    """
    terms = context_document()["@context"]
    if type is None:
        return {name: term for name, term in terms.items() if isinstance(term, dict)}
    scoped: dict[str, dict[str, Any]] = definitions().get(type, {}).get("@context", {})
    return definitions() | scoped


@cache
def names_by_iri() -> dict[str, str]:
    """Return Linked Art's name for each class and property."""
    names: dict[str, str] = {}
    for name, term in definitions().items():
        names[expand(term["@id"])] = name
    for term in definitions().values():
        for name, scoped in term.get("@context", {}).items():
            names.setdefault(expand(scoped["@id"]), name)
    return names


@cache
def _aat_labels() -> dict[str, str]:
    tables = (_shipped("vocab_classes.json"), _shipped("vocab_instances.json"))
    labels = {AAT + entry["id"]: entry["label"] for table in tables for entry in table.values()}
    return labels | {id: term["_label"] for id, term in TERMS.items()}


def known_label(uri: str) -> str | None:
    """Return the name of one of the several hundred AAT terms that are known without a network."""
    return _aat_labels().get(uri) if uri.startswith(AAT) else None
