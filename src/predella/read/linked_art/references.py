"""Read references to entities, and the entities that sources embed where a reference belongs."""

from collections import defaultdict
from collections.abc import Callable

from predella.dimensions import unit_named
from predella.model.forms import (
    CONCEPT_TYPES,
    EMBEDDED,
    EVENT_TYPES,
    RECORDS,
    REFERENCE,
    Form,
    Slot,
)
from predella.model.nodes import Node, add
from predella.model.records import KIND_OF_TYPE, NAMED_KINDS, By, Scope, wanted
from predella.model.vocabulary import PREFIXES, PROVENANCE_ACTIVITY, UNITS
from predella.problems import an, error, quoted, warning
from predella.project.urls import KINDS, short_hash, slug_of
from predella.read.context import RecordBuilder
from predella.read.linked_art.repairs import is_entity, name_of, repair_names
from predella.read.linked_art.scalars import local_id, read_uri
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired, type_like
from predella.read.tree import SourceLocation

# These name a file, a standard or another site's record: never one that this site publishes.
_ADDRESSES = ("equivalent", "access_point", "conforms_to")
_NO_RECORD = (*_ADDRESSES, "language", "unit", "currency")

# Linked Art 1.0 states each of these links from the other end only.
_INVERSES = {
    "part": ("part_of", None),
    "member": ("member_of", "HumanMadeObject"),
    "narrower": ("broader", "Type"),
    "shown_by": ("shows", "HumanMadeObject"),
    "carried_by": ("carries", "HumanMadeObject"),
    "digitally_shown_by": ("digitally_shows", "DigitalObject"),
    "digitally_carried_by": ("digitally_carries", "DigitalObject"),
    "holds_or_supports": ("held_or_supported_by", "HumanMadeObject"),
    "current_owner_of": ("current_owner", "HumanMadeObject"),
}
_TYPES_IN_VOCABULARY = {"aat": CONCEPT_TYPES, "tgn": ("Place",), "ulan": ("Person", "Group")}
_STEP_TYPES = {form.type for name, form in EMBEDDED.items() if name.endswith("Step")} - {"Activity"}


def kind_of(node: SourceNode, type: str, reader: NodeReader) -> str:
    """Return the kind of record for a node of this type.

    An Activity is provenance if it says so, or if its parts do.
    """
    if type == "Activity":
        if any(
            kind.uri == PROVENANCE_ACTIVITY["id"] for kind in reader.nodes(node, "classified_as")
        ):
            return "provenance"
        if any(part.type in _STEP_TYPES for part in reader.nodes(node, "part")):
            return "provenance"
    return KIND_OF_TYPE[type]


def without_kind(id: str) -> str:
    """Return an id without a leading kind: `jar` for `object/jar`."""
    kind, _, rest = id.partition("/")
    return rest if rest and kind in KINDS else id


def _scope(type: str, allows: tuple[str, ...]) -> Scope:
    kinds = dict.fromkeys(KIND_OF_TYPE[t] for t in (type, *allows) if t in KIND_OF_TYPE)
    return (*kinds, "provenance") if "Activity" in (type, *allows) else tuple(kinds)


def _type_meant(node: SourceNode, allows: tuple[str, ...]) -> str | None:
    """Return the allowed type that a reference of another type must have, if that is plain.

    It is so where the given type is no entity's, or where the id's vocabulary says so.
    """
    if node.type not in KIND_OF_TYPE:
        return type_like(node.type or "", allows) or allows[0]
    for prefix, types in _TYPES_IN_VOCABULARY.items():
        if (node.uri or "").startswith(PREFIXES[prefix]) and allows[0] in types:
            return allows[0]
    return None


class ReferenceReader:
    """Turns source nodes into references, and embedded entities into records of their own."""

    def __init__(
        self,
        reader: NodeReader,
        fill_record: Callable[[SourceNode, RecordBuilder], None],
        fill: Callable[[SourceNode, Form, Node, RecordBuilder], Node],
    ) -> None:
        self._reader = reader
        self._fill_record = fill_record
        self._fill = fill
        self._open: set[tuple[str, str]] = set()

    def read(
        self,
        nodes: list[SourceNode],
        key: str,
        slot: Slot,
        holder_type: str,
        builder: RecordBuilder,
    ) -> list[Node | None]:
        """Return a reference for each node of a slot, or None for one that was left out."""
        allows = ("Type",) if slot.holds == "embedded" else slot.allows
        if key == "equivalent" and holder_type in allows:
            allows = (holder_type, *allows)
        if key not in _NO_RECORD:
            self._drop_shared_ids(nodes, key)
        is_concept = slot.holds == "embedded"
        references = []
        for node in nodes:
            type = self._type(node, key, allows, slot.narrowed)
            if type:
                references.append(
                    self._reference(node, key, type, allows, is_concept, builder, len(nodes))
                )
            else:
                references.append(None)
        return references

    def read_any(self, node: SourceNode, key: str, builder: RecordBuilder) -> Node | None:
        """Return a reference to a node in a place where any type is allowed."""
        if is_entity(node):
            allows = ("Person", "Group") if node.type == "Actor" else (node.type or "",)
            slot = Slot("embedded" if node.type == "Type" else "reference", allows)
            return next(iter(self.read([node], key, slot, "", builder)), None)
        if not (node.uri or local_id(node)):
            message = f"{an(node.type or 'node')} with no id cannot stand here; it was left out"
            self._reader.report(warning("no-place", message, "give its id"), node.location)
            return None
        if node.type:
            message = f"Linked Art has no type {quoted(node.type)}; only the id is published"
            self._reader.report(
                warning("old-type", message, "use its types"), node.location_of("type")
            )
        reference = self._reference(node, key, "", tuple(KIND_OF_TYPE), False, builder, 0)
        if reference:
            del reference["type"]
        return reference

    def take_inverses(self, node: SourceNode, form: Form, builder: RecordBuilder) -> None:
        """Give each part, member or carrier a record that points back to this one."""
        record = builder.record
        for key in [key for key in node.values if key in _INVERSES and key not in form.slots]:
            inverse, default = _INVERSES[key]
            if key == "part" and record.kind == "concept":
                inverse = "broader"
            for item in self._reader.nodes(node, key):
                default = "Person" if record.kind == "group" and key == "member" else default
                type = (
                    item.type if item.type in KIND_OF_TYPE else default or builder.document["type"]
                )
                slot = RECORDS[kind_of(item, type, self._reader)].slots.get(inverse)
                location = item.location
                if not slot or builder.document["type"] not in slot.allows:
                    message = f"Linked Art 1.0 has no place for {an(type)} here; it was left out"
                    self._reader.report(warning("no-place", message, "describe it apart"), location)
                    continue
                message = f"each became a record of its own, with {inverse}"
                self._reader.report(repaired("embedded-entity", message), location)
                other = self._embed(item, key, type, builder, only=False)
                back = wanted("path", (record.kind,), record.slug, builder.document["type"])
                other.mark(back, location)
                if slot.many:
                    add(other.document, inverse, back)
                else:
                    other.document[inverse] = back
            del node.values[key]

    def _drop_shared_ids(self, nodes: list[SourceNode], key: str) -> None:
        """Drop an id that two differently named people in one list share: it identifies neither."""
        labels: dict[str, set[str]] = defaultdict(set)
        for node in nodes:
            if node.id and node.type in ("Actor", "Person", "Group") and node.text("_label"):
                labels[node.id].add(node.text("_label") or "")
        for node in nodes:
            if node.id and len(labels.get(node.id, ())) > 1:
                message = f"the id {quoted(node.id, 90)} stands for several names; it was left out"
                fault = warning("shared-id", message, "give each person or group its own id")
                self._reader.report(fault, node.location)
                node.id = None

    def _type(
        self, node: SourceNode, key: str, allows: tuple[str, ...], narrowed: bool
    ) -> str | None:
        given, location = node.type, SourceLocation(node.lines.get("type", node.line), node.path)
        if given is None or given in allows:
            return given or allows[0]
        if given == "Actor" and "Person" in allows:
            message = "Linked Art 1.0 has no type Actor: it is a Person, unless a Group has this id"
            self._reader.report(warning("old-type", message, "write Person or Group"), location)
            return "Person"
        is_related = given in CONCEPT_TYPES and allows[0] in CONCEPT_TYPES
        is_related |= given == "InformationObject" and allows[0] in (
            "LinguisticObject",
            "VisualItem",
        )
        if is_related or key in _ADDRESSES or (given == "Event" and allows[0] in EVENT_TYPES):
            message = f"the type {given} was read as {allows[0]}"
            self._reader.report(repaired("old-type", message), location)
            return allows[0]
        meant = _type_meant(node, allows) if self._reader.is_imported and not narrowed else None
        if meant:
            message = f"the type {given} cannot stand here, and was read as {meant}"
            self._reader.report(warning("old-type", message, f"write {meant}"), location)
            return meant
        expected = an(" or ".join(allows))
        if narrowed:
            message = f"Linked Art 1.0 has no place for {an(given)} here; it was left out"
            self._reader.report(warning("no-place", message, f"write {expected}"), location)
        else:
            message = f"this must be {expected}, but it is {an(given)}"
            self._reader.refuse(
                error("wrong-type", message, "correct the type or the key"), location
            )
        return None

    def _reference(
        self,
        node: SourceNode,
        key: str,
        type: str,
        allows: tuple[str, ...],
        is_concept: bool,
        builder: RecordBuilder,
        among: int,
    ) -> Node | None:
        reader, location = self._reader, node.location
        form = EMBEDDED["Concept"] if is_concept else REFERENCE
        node.type = type or None
        repair_names(node, form, reader)
        label = name_of(node, reader, builder.project.language)
        uri, id = read_uri(node, reader, is_page=key == "access_point"), local_id(node)
        if key in _NO_RECORD:
            unit = unit_named(label or "") if key == "unit" and not uri else None
            if unit:
                return UNITS[unit]
            if not uri:
                message = f"{quoted(label or type)} has no id; it was left out"
                reader.report(warning("empty", message, "give its address as id"), location)
                return None
            return self._fill(node, form, {"id": uri, "type": type}, builder)

        scope = _scope(type, allows)
        is_named = KIND_OF_TYPE.get(type) in NAMED_KINDS
        details = {k for k, values in node.values.items() if values and k not in form.slots}
        by: By
        if type and (details or not (uri or id or is_named)):
            message = "what was described here became a record of its own"
            reader.report(repaired("embedded-entity", message), location)
            kept = {k: list(v) for k, v in node.values.items() if k in form.slots}
            other = self._embed(node, key, type, builder, only=among == 1)
            node = SourceNode(node.line, type, values=kept, lines=node.lines, path=node.path)
            by, value = ("uri", uri) if uri else ("path", other.record.slug)
            scope = (other.record.kind,)
        elif uri:
            by, value = "uri", uri
        elif id:
            by, value = "id", without_kind(id)
        elif label:
            by, value = "name", label
        else:
            message = f"{an(type)} with no id and no name was left out"
            reader.report(warning("empty", message, "give it an id or a _label"), location)
            return None
        reference = self._fill(node, form, wanted(by, scope, value, type, label), builder)
        return builder.mark(reference, SourceLocation(node.lines.get("id", node.line), node.path))

    def _embed(
        self, node: SourceNode, key: str, type: str, builder: RecordBuilder, only: bool
    ) -> RecordBuilder:
        """Make a record of an embedded entity. Its slug never depends on its position."""
        reader = self._reader
        kind = kind_of(node, type, reader)
        label = name_of(node, reader, builder.project.language)
        uri, id = read_uri(node, reader), local_id(node)
        implied = False
        if uri:
            id, slug = uri, builder.project.urls.slug_of_uri(uri)
        elif id or (label and kind in NAMED_KINDS):
            id = without_kind(id) if id else label or ""
            slug = slug_of(id)
        else:
            implied = True
            id = slug = builder.owner.slug
            if not (key == "shows" and only and builder.record is builder.owner):
                holder = f"{builder.record.kind} {builder.record.slug}"
                id = slug = f"{slug}-{short_hash(f'{holder} {key} {_fingerprint(node)}')}"
        other = builder.embed(kind, id, slug, type, SourceLocation(node.line), implied)
        other.record.uri = uri
        if (kind, slug) not in self._open:  # the nodes of a flat graph can contain each other
            self._open.add((kind, slug))
            self._fill_record(node, other)
            self._open.remove((kind, slug))
        return other


def _fingerprint(value: object) -> str:
    """Return what a source node says, whatever its lines and the order of its keys and lists."""
    if isinstance(value, SourceNode):
        value = {"id": value.id, "type": value.type, **value.values}
    if isinstance(value, dict):
        parts = (f"{key}:{_fingerprint(part)}" for key, part in value.items() if part)
        return "{" + ",".join(sorted(parts)) + "}"
    if isinstance(value, list):
        return ",".join(sorted(map(_fingerprint, value)))
    return str(value)
