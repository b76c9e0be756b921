"""Read the nodes of a source document, correcting their spelling but not their structure."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from predella.model import iris
from predella.model.context import definitions, expand, names_by_iri
from predella.model.ontology import CRM, lineage, present_term
from predella.patterns import lazy_pattern
from predella.problems import Fault, as_value_left_out, nearest, quoted, warning
from predella.read.context import ParseContext
from predella.read.linked_art.addresses import without_slips
from predella.read.tree import Items, Mapping, Number, SourceLocation

_OLD_TYPES = {"ManMadeObject": "HumanMadeObject", "Site": "Place", "Title": "Name"}
_OLD_TYPES |= dict.fromkeys(("PhysicalObject", "BiologicalObject"), "HumanMadeObject")
_OLD_TYPES |= dict.fromkeys(("PhysicalHumanMadeThing", "HumanMadeFeature"), "HumanMadeObject")
_OLD_TYPES |= {"Appellation": "Name", "Inscription": "LinguisticObject", "Image": "VisualItem"}
_OLD_TYPES |= {"Document": "LinguisticObject", "LegalBody": "Group", "Purchase": "Acquisition"}
_OLD_TYPES |= {"Aggregation": "Set", "Collection": "Set", "CuratedHolding": "Set"}
_OLD_TYPES |= {"Provenance": "Activity", expand("skos:Concept"): "Type"}
_OLD_TYPES |= dict.fromkeys(("http://schema.org/Dataset", "https://schema.org/Dataset"), "Set")
_OLD_TYPES |= {expand("skos:Collection"): "Set", expand("foaf:Person"): "Person"}
_OLD_TYPES |= dict.fromkeys(("Organization", "Organisation", expand("foaf:Organization")), "Group")
_CRM_NAME = lazy_pattern(r"[EP]\d+[abi]?_[\w-]+")

_OLD_KEYS = {
    "label": "_label",
    "parts": "part",
    "consists_of": "part",
    "exact_match": "equivalent",
    "current_keeper": "current_custodian",
    "aggregated_by": "member_of",
    "aggregates": "member",
    "title": "identified_by",
    "preferred_identifier": "identified_by",
    expand("rdf:value"): "value",
    expand("rdfs:comment"): "note",
    expand("skos:prefLabel"): "_label",
    "ends_before_the_start_of": "before",
    "starts_after_the_end_of": "after",
}
_DCTERMS = "http://purl.org/dc/terms/"
DUBLIN_CORE = ("title", "identifier", "description")
# Terms of other vocabularies that stand beside the CRM's, and mean what a key of Linked Art does.
_OTHER_KEYS = {
    expand(term): key
    for key, terms in {
        "equivalent": ("skos:exactMatch", "schema:sameAs", "http://www.w3.org/2002/07/owl#sameAs"),
        "subject_of": ("foaf:homepage", "foaf:page", "foaf:isPrimaryTopicOf"),
        "representation": ("foaf:depiction",),
        "_label": ("foaf:name",),
        "note": ("skos:definition", "skos:scopeNote"),
        "member": ("skos:member",),
        # `text_repairs` makes these a name, an identifier and a statement.
        **{f"dc:{key}": (f"dc:{key}", _DCTERMS + key) for key in DUBLIN_CORE},
    }.items()
    for term in terms
}
_OTHER_KEYS["documented_in"] = "subject_of"
_OF_A_REFERENCE = frozenset(("_label", "equivalent"))
# Keys of the API or of JSON-LD that state nothing about the thing.
_TRANSPORT = ("@context", "_links", "_complete")

SOURCE_HINT = "nothing is lost; change it in the source to silence this"


def repaired(code: str, message: str) -> Fault:
    """Return the warning for a repair that loses nothing."""
    return warning(code, message, SOURCE_HINT)


@dataclass(slots=True)
class SourceNode:
    """A source node has Linked Art's names for its type and keys, and the author's structure.

    Every key holds a list. Its values are raw until `NodeReader.nodes` has read them.
    """

    line: int
    type: str | None = None
    id: str | None = None  # as written
    ref: str | None = None  # `{ref: id}`, within `linked_art:`
    values: dict[str, list[Any]] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    # Whether the author wrote a list; absent for what a repair has put in.
    listed: dict[str, bool] = field(default_factory=dict)
    path: str | None = None  # the keys that lead to it, as in `produced_by.timespan`
    lost: set[str] = field(default_factory=set)  # the keys of which a value was left out

    @property
    def location(self) -> SourceLocation:
        """Where the node was written."""
        return SourceLocation(self.line, self.path)

    def location_of(self, key: str) -> SourceLocation:
        """Return where a key was written, or where the node was if the key is absent."""
        return SourceLocation(
            self.lines.get(key, self.line), f"{self.path}.{key}" if self.path else key
        )

    def add(self, key: str, *values: Any, line: int | None = None) -> "SourceNode":
        """Append the values that are not None to a key, and return this node."""
        given = [value for value in values if value is not None]
        if given:
            self.values.setdefault(key, []).extend(given)
            self.lines.setdefault(key, line or self.line)
        return self

    def remove(self, key: str, node: "SourceNode") -> None:
        """Remove one node from a key's values."""
        self.values[key] = [other for other in self.values[key] if other is not node]

    def rename(self, old: str, new: str) -> None:
        """Move all values of one key to another."""
        self.add(new, *self.values.pop(old), line=self.lines.get(old))

    def text(self, key: str) -> str | None:
        """Return a key's first text that is not blank."""
        texts = (literal_value(value) for value in self.values.get(key, ()))
        return next((text for text in texts if isinstance(text, str) and text.strip()), None)

    @property
    def uri(self) -> str | None:
        """The id as a clean absolute IRI, or None if it is not one."""
        return iris.clean(self.id) if self.id else None


def literal_value(value: Any) -> Any:
    """Return the value inside a JSON-LD value object, and anything else as it is."""
    return value["@value"] if isinstance(value, dict) and "@value" in value else value


def language_of(value: Any) -> str | None:
    """Return the language tag of a JSON-LD value object, if it has one."""
    tag = value.get("@language") if isinstance(value, dict) else None
    return tag if isinstance(tag, str) else None


def keyword(source: dict[str, Any], name: str) -> Any:
    """Return a node's `id` or `type`, written with or without `@`."""
    return source.get(name, source.get("@" + name))


@lru_cache(maxsize=4096)
def linked_art_name(name: str) -> str:
    """Return Linked Art's name for a class or a property, however it is written."""
    iri = expand(name)
    if iri not in names_by_iri():
        iri = present_term(CRM + iri if _CRM_NAME.fullmatch(iri) else iri)
    return names_by_iri().get(iri, iri)


def _is_outdated(name: str) -> bool:
    return expand(name) not in names_by_iri() and linked_art_name(name) not in (name, expand(name))


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, name)).lower()


@cache
def _types_by_letters() -> dict[str, str]:
    """Return Linked Art's types by their letters, to find `identifier` and `Time-Span`."""
    types = {name: name for name in definitions() if name[0].isupper()} | _OLD_TYPES
    return {_letters(name): type for name, type in types.items()}


def type_of(source: dict[str, Any]) -> tuple[str | None, list[str]]:
    """Return the node's type by its present name, and all its types as written."""
    raw = keyword(source, "type")
    written = [t.strip() for t in (raw if isinstance(raw, list) else [raw]) if isinstance(t, str)]
    known = [n for n in map(linked_art_name, written) if n in definitions() and n not in _OLD_TYPES]
    if len(known) > 1:  # the most exact, as an acquisition is also an activity
        known.sort(key=lambda name: -len(lineage(expand(definitions()[name]["@id"]))))
    if known:
        return known[0], written
    for name in written:
        type = _OLD_TYPES.get(linked_art_name(name))
        if type:
            return type, written
    for name in written:
        type = _types_by_letters().get(_letters(name))
        if type:
            return type, written
    return next(iter(written), None), written


def type_like(misspelt: str, types: Iterable[str]) -> str | None:
    """Return the one of these types that a word, which is no type itself, is a slip for."""
    if misspelt in definitions():
        return None
    by_letters = {type.lower(): type for type in types}
    return by_letters.get(nearest(misspelt, by_letters, 0.75) or "")


class NodeReader:
    """Turns raw values into `SourceNode`s, and reports what it had to correct.

    `pool` holds the nodes of a flat graph, which other nodes name by their id alone.
    `repairs` is the project's setting for an imported record, and None for an author's.
    """

    def __init__(
        self,
        context: ParseContext,
        pool: dict[str, Mapping],
        strict_spelling: bool,
        repairs: str | None = None,
    ) -> None:
        self.is_imported = repairs is not None
        self.repairs_all = repairs == "all"
        self.report = context.report
        self._pool = pool
        # False where the JSON form is not the author's: in YAML, or after expansion.
        self.strict_spelling = strict_spelling

    def nodes(self, holder: SourceNode, key: str) -> list[SourceNode]:
        """Return the values of a key as nodes, which also replace the raw values in `holder`."""
        location = holder.location_of(key)
        nodes = []
        for raw in holder.values.get(key, ()):
            node = self.node(raw, location)
            if node:
                nodes.append(node)
            elif literal_value(raw) != "":
                holder.lost.add(key)
        if key in holder.values:
            holder.values[key] = list(nodes)
        return nodes

    def node(self, raw: Any, location: SourceLocation) -> SourceNode | None:
        """Read a map, an address or a bare name as a node; report anything else."""
        if isinstance(raw, SourceNode):
            return raw
        value = literal_value(raw)
        if type(value) is Mapping:
            id = keyword(value, "id")
            node = self._read(value, location)
            if isinstance(id, str) and self._pool.get(id, value) is not value:
                self._add(node, self._pool[id])
            return self._with_repaired_id(node)
        if not isinstance(value, str) or not value.strip():
            message = f"this is neither a node nor an address, and was left out: {_shown(value)}"
            self.report(warning("not-a-node", message, "write it with an id and a type"), location)
            return None
        if value in self._pool:
            return self._with_repaired_id(self._read(self._pool[value], location))
        meant = without_slips(value) if self.repairs_all else value
        if iris.looks_like_iri(meant):
            self.report_spelling(
                "bare-reference", "a bare address was made a reference with a type", location
            )
            return self._with_repaired_id(SourceNode(location.line, id=value, path=location.field))
        self.report_spelling("bare-reference", "a bare text was read as a name", location)
        return SourceNode(location.line, path=location.field).add("_label", raw)

    def refuse(self, fault: Fault, location: SourceLocation) -> None:
        """Report a value that is left out: an error for an author, and a warning for an import."""
        self.report(as_value_left_out(fault) if self.is_imported else fault, location)

    def _with_repaired_id(self, node: SourceNode) -> SourceNode:
        if not node.id or not self.is_imported:
            return node
        meant = without_slips(node.id)
        if meant == node.id:
            return node
        # An id without a colon is a local one, which gives what is described here its URL.
        is_usable = node.uri or (":" not in node.id and node.values.keys() - _OF_A_REFERENCE)
        if self.repairs_all or not is_usable:
            message = f"the address {quoted(node.id, 90)} was read as {quoted(meant, 90)}"
            self.report(repaired("repaired-address", message), node.location_of("id"))
            node.id = meant
        return node

    def report_spelling(self, code: str, message: str, location: SourceLocation) -> None:
        """Report a repair of the JSON form, if that form is the author's own."""
        if self.strict_spelling:
            self.report(repaired(code, message), location)

    def _read(self, source: Mapping, location: SourceLocation) -> SourceNode:
        node = SourceNode(source.line, path=location.field)
        self._add(node, source)
        return node

    def _add(self, node: SourceNode, source: Mapping) -> None:
        type, written = type_of(source)
        node.type = node.type or type
        if len(written) > 1 or (
            type and (type != linked_art_name(written[0]) or _is_outdated(written[0]))
        ):
            message = f"the type {quoted(', '.join(written))} was read as {type}"
            hint = f"Linked Art 1.0 gives each node one of its own types; write {type}"
            line = source.lines.get("type", source.line)
            self.report(
                warning("old-type", message, hint), node.location_of("type")._replace(line=line)
            )
        for key, value in source.items():
            line = source.lines.get(key, source.line)
            if key in _TRANSPORT or key in ("type", "@type") or value is None:
                continue
            if key in ("id", "@id", "ref") and isinstance(value, str):
                if key == "ref":
                    node.ref = value
                elif value.strip():
                    node.id = value
                node.lines["id"] = line
                continue
            name = linked_art_name(key)
            if name in _OTHER_KEYS and self.repairs_all:
                name = _OTHER_KEYS[name]
                self.report(
                    repaired("old-key", f"this key was read as {name}"),
                    node.location_of(key)._replace(line=line),
                )
            elif name in _OLD_KEYS or _is_outdated(key):
                name = _OLD_KEYS.get(name, name)
                self.report(
                    repaired("old-key", f"this key is now {name}"),
                    node.location_of(key)._replace(line=line),
                )
            values = _flat(value)
            if values:
                node.add(name, *values, line=line)
                node.listed[name] = isinstance(value, Items)


def _flat(value: Any) -> list[Any]:
    if isinstance(value, dict) and ("@list" in value or "@set" in value):
        value = value.get("@list", value.get("@set"))
    if isinstance(value, list):
        return [part for item in value for part in _flat(item)]
    return [] if literal_value(value) is None else [value]


def _shown(value: Any) -> str:
    return quoted(str(value).lower() if isinstance(value, bool) else str(value))


_NUMBER = lazy_pattern(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


def number_in(value: Any) -> int | float | None:
    """Return the number that a text spells, or None.

    A whole number is an int, because processors disagree on the RDF type of `5.0`.
    """
    if not isinstance(value, str) or not _NUMBER.fullmatch(value.strip()):
        return None
    number = float(value.strip())
    if abs(number) >= 2**53:
        return None
    return int(number) if number.is_integer() else number


def is_number(value: Any) -> bool:
    """Tell whether a value was written as a JSON number, not as text."""
    return type(value) is Number
