"""Check the profile `colonial-collections`: that model's cardinalities and vocabularies.

Its limits hold for each language. Linked Art gives a text's language by reference, which SHACL's
core constraints cannot group by, so these rules are not shapes.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from predella.link.documents import LinkedRecord
from predella.model import languages
from predella.model.nodes import Node, children, is_classified
from predella.model.origins import Origins
from predella.model.vocabulary import DESCRIPTION, PRIMARY_NAME, RIGHTS_STATEMENT, Term
from predella.problems import Fault, Problem, error, quoted, warning

_THESAURUS = ("the Wereldmuseum thesaurus", r"hdl\.handle\.net/20\.500\.11840/")
_VOCABULARIES = {
    "classified_as": _THESAURUS,
    "made_of": _THESAURUS,
    "technique": _THESAURUS,
    "took_place_at": ("GeoNames", r"(sws|www)\.geonames\.org/"),
    "carried_out_by": ("Wikidata", r"www\.wikidata\.org/"),
    "about": ("the AAT", r"vocab\.getty\.edu/aat/"),
}

Found = Iterator[tuple[Fault, Node]]


def check_colonial(linked: LinkedRecord) -> list[Problem]:
    """Return a record's breaches of the profile."""
    document, record = linked.document, linked.records[0]
    found: list[tuple[Fault, Node]] = []
    if record.is_item:
        found += _of_object(document)
        found += _terms(document, ("classified_as", "made_of"), linked)
        for production in _productions(document.get("produced_by")):
            found += _terms(production, ("technique", "took_place_at", "carried_out_by"), linked)
    if record.kind == "visual":
        found += _terms(document, ("about",), linked)
    for image in (*document.get("representation", ()), document):
        for file in image.get("digitally_shown_by", ()):
            found += _of_file(file)
    if record.kind == "digital":
        found += _of_file(document)
    if not found:
        return []
    origins = Origins(document, linked.records)
    return [origins.place(fault, node) for fault, node in found]


def _too_many(what: str, nodes: Iterable[Node], per_language: bool = True) -> Found:
    seen: set[str | None] = set()
    for node in nodes:
        tag = languages.tag_of(node.get("language", ())) if per_language else None
        if tag in seen:
            each = " in each language" if per_language else ""
            message = f"Colonial Collections allows one {what}{each}"
            yield error("colonial-cardinality", message, "keep one"), node
        seen.add(tag)


def _of_kind(holder: Node, key: str, kind: Term) -> list[Node]:
    return [node for node in holder.get(key, ()) if is_classified(node, kind)]


def _of_object(document: Node) -> Found:
    yield from _too_many("title", _of_kind(document, "identified_by", PRIMARY_NAME))
    yield from _too_many("description", _of_kind(document, "referred_to_by", DESCRIPTION))
    aspects: dict[str, list[Node]] = {}
    for dimension in document.get("dimension", ()):
        kind: Node = next(iter(dimension.get("classified_as", ())), {})
        aspects.setdefault(kind.get("_label") or kind.get("id", "size"), []).append(dimension)
    for aspect, dimensions in aspects.items():
        yield from _too_many(aspect, dimensions, per_language=False)


def _of_file(file: Node) -> Found:
    def missing(what: str, node: Node) -> tuple[Fault, Node]:
        return error("colonial-cardinality", f"Colonial Collections needs {what}", "add it"), node

    if "classified_as" not in file:
        yield missing("a type for each media item", file)
    if "access_point" not in file:
        yield missing("a file or a URL for each media item", file)
    yield from _too_many("URL for a media item", file.get("access_point", ()), False)
    yield from _too_many("title for a media item", _names(file))
    yield from _too_many("right for a media item", file.get("subject_to", ()), False)
    yield from _too_many("copyright statement", _of_kind(file, "referred_to_by", RIGHTS_STATEMENT))
    for right in file.get("subject_to", ()):
        if "classified_as" not in right:
            yield missing("a licence for each right", right)
        yield from _too_many("licence for a right", right.get("classified_as", ()), False)
        yield from _too_many("name for a right", _names(right))


def _names(node: Node) -> list[Node]:
    return [name for name in node.get("identified_by", ()) if name["type"] == "Name"]


def _productions(node: Node | None) -> Iterator[Node]:
    if not node:
        return
    if node.get("type") == "Production":
        yield node
    for key, child in children(node):
        if key in ("part", "attributed_by", "assigned"):
            yield from _productions(child)


def _terms(holder: Node, keys: Sequence[str], linked: LinkedRecord) -> Found:
    for key in keys:
        name, pattern = _VOCABULARIES[key]
        for node in holder.get(key, ()):
            uris = (node["id"], *(same["id"] for same in node.get("equivalent", ())))
            target = linked.targets.get(node["id"])
            # A maker may also come from the institution's own authority file.
            is_own = key == "carried_out_by" and target and target.is_written
            is_subject = key != "about" or node.get("type") == "Type"
            is_from_there = any(re.match(f"https?://{pattern}", uri) for uri in uris)
            if is_subject and not is_own and not is_from_there:
                label = quoted(node.get("_label") or node["id"])
                message = f"Colonial Collections expects {label} to be from {name}"
                hint = "add its URI there as uri, or as same_as in a record of its own"
                yield warning("colonial-vocabulary", message, hint), node
