"""Fit a source's nodes to the forms of Linked Art 1.0."""

from typing import Any

from predella.model.context import definitions
from predella.model.forms import EMBEDDED, RECORDS, Form, Slot
from predella.model.nodes import Node, add
from predella.model.pruning import MAKINGS, QUALIFIED
from predella.model.records import KIND_OF_TYPE
from predella.model.vocabulary import ACCESSION_NUMBER, ATTRIBUTION_QUALIFIER, LOCAL_NUMBER
from predella.problems import Unreadable, an, nearest, warning
from predella.read.context import RecordBuilder
from predella.read.linked_art import crm_repairs, repairs, text_repairs
from predella.read.linked_art.references import ReferenceReader
from predella.read.linked_art.scalars import read_scalar
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired, type_like
from predella.read.tree import SourceLocation

MAX_DEPTH = 50
MAX_NODES = 200_000

# Where a form lacks the key on the left and has the one on the right, they mean the same.
_EQUIVALENT_KEYS = {
    "assigned_by": "attributed_by",
    "attributed_by": "assigned_by",
    "shows": "digitally_shows",
    "carries": "digitally_carries",
    "part_of": "broader",
    "member_of": "broader",
}
_FORM_OF_TYPE = {form.type: name for name, form in reversed(EMBEDDED.items())}
_RULES = (*crm_repairs.RULES, *text_repairs.RULES, *repairs.RULES)
_NEEDS_CONTENT = ("Name", "Identifier", "Statement")


class Normaliser:
    """Normalises one source record, and makes records of the entities embedded in it."""

    def __init__(self, reader: NodeReader) -> None:
        self._reader = reader
        self._references = ReferenceReader(reader, self.fill_record, self._fill)
        self._depth = 0
        self._nodes = 0

    def fill_record(
        self, node: SourceNode, builder: RecordBuilder, into: Node | None = None
    ) -> None:
        """Repair a record's node and write its values into the builder's document, or `into`."""
        form = RECORDS[builder.record.kind]
        document = builder.document if into is None else into
        self._repair(node, form)
        self._references.take_inverses(node, form, builder)
        self._fill_slots(node, form, document, builder)

    def _fill(self, node: SourceNode, form: Form, into: Node, builder: RecordBuilder) -> Node:
        self._repair(node, form)
        return self._fill_slots(node, form, into, builder)

    def _repair(self, node: SourceNode, form: Form) -> None:
        crm_repairs.repair_lives(node, form, self._reader)
        self._respell_keys(node, form)
        for rule in _RULES:
            rule(node, form, self._reader)

    def _respell_keys(self, node: SourceNode, form: Form) -> None:
        for key in [key for key in node.values if key not in form.slots]:
            if _EQUIVALENT_KEYS.get(key) in form.slots:
                meant: str | None = _EQUIVALENT_KEYS[key]
            elif key in definitions("Type"):
                continue  # a real key in the wrong place is no slip of the pen
            else:
                meant = nearest(key, form.slots, 0.88)
            if meant:
                fault = repaired("misspelt-key", f"this key was read as {meant}")
                self._reader.report(fault, node.location_of(key))
                node.rename(key, meant)

    def _fill_slots(self, node: SourceNode, form: Form, into: Node, builder: RecordBuilder) -> Node:
        self._depth += 1
        self._nodes += 1
        if self._depth > MAX_DEPTH or self._nodes > MAX_NODES:
            message = "the nodes of this record contain each other, or there are too many"
            hint = f"a record may have {MAX_NODES:,} nodes, {MAX_DEPTH} deep"
            raise Unreadable("too-deep", message, hint, node.line)
        for key, raws in node.values.items():
            if not raws:
                continue
            location = node.location_of(key)
            slot = form.slots.get(key)
            if slot:
                self._fill_slot(node, key, slot, into, builder)
            else:
                message = f"Linked Art 1.0 has no such key on {an(into['type'])}; it was left out"
                hint = "to publish it, write it as a statement under referred_to_by"
                self._reader.report(warning("unknown-key", message, hint), location)
        self._depth -= 1
        return builder.mark(into, node.location, node.lines)

    def _fill_slot(
        self, node: SourceNode, key: str, slot: Slot, into: Node, builder: RecordBuilder
    ) -> None:
        reader, location = self._reader, node.location_of(key)
        values: list[Any]
        if slot.holds == "reference" or slot.allows == ("Concept",):
            items = reader.nodes(node, key)
            values = self._references.read(items, key, slot, into["type"], builder)
            if None in values and any(i.id and not v for i, v in zip(items, values, strict=True)):
                node.lost.add(key)
        elif slot.holds == "embedded":
            items = reader.nodes(node, key)
            values = [self._embedded(item, slot, builder) for item in items]
            for item, value in zip(items, values, strict=True):
                if not value and repairs.has_kind(item, reader, ATTRIBUTION_QUALIFIER["id"]):
                    node.lost.add("classified_as")
        elif slot.holds == "anything":
            values = [self._anything(item, key, builder) for item in reader.nodes(node, key)]
        else:
            values = [
                read_scalar(v, slot, into["type"], location, reader) for v in node.values[key]
            ]
        values = _distinct(values)
        if not values:
            return
        if slot.many:
            add(into, key, *values)
        else:
            into[key] = values[0]
        if len(values) > 1 and not slot.many:
            message = f"Linked Art allows one value here; the other {len(values) - 1} left out"
            reader.report(warning("too-many", message, "keep the right one"), location)
        elif node.listed.get(key, slot.many) != slot.many:
            message = "one value was made a list" if slot.many else "a list was made one value"
            reader.report_spelling("one-or-list", message, location)

    def _embedded(self, node: SourceNode, slot: Slot, builder: RecordBuilder) -> Node | None:
        location = node.location
        name = next((name for name in slot.allows if EMBEDDED[name].type == node.type), None)
        if not name:
            name = self._form_meant(node, slot)
            if not name:
                expected = " or ".join(EMBEDDED[name].type for name in slot.allows)
                given = an(node.type or "node")
                message = f"Linked Art 1.0 has no place for {given} here; it was left out"
                self._reader.report(warning("no-place", message, f"write {an(expected)}"), location)
                return None
            if node.type:
                message = f"the type {node.type} was read as {EMBEDDED[name].type}"
                self._reader.report(repaired("old-type", message), node.location_of("type"))
        return self._in_form(node, name, location, builder)

    def _form_meant(self, node: SourceNode, slot: Slot) -> str | None:
        """Return the form for a node that has no type, or none that its slot allows."""
        forms = {EMBEDDED[name].type: name for name in slot.allows}
        first = slot.allows[0]
        misspelt = type_like(node.type, forms) if node.type else None
        if misspelt:
            return forms[misspelt]
        if "Identifier" in forms and "Name" in forms and node.type in (None, "LinguisticObject"):
            is_number = repairs.has_kind(
                node, self._reader, ACCESSION_NUMBER["id"], LOCAL_NUMBER["id"]
            )
            return "Identifier" if is_number else "Name"
        if not node.type or (len(forms) == 1 and _can_stand_for(node.type, EMBEDDED[first])):
            return first
        return None

    def _in_form(
        self, node: SourceNode, name: str, location: SourceLocation, builder: RecordBuilder
    ) -> Node | None:
        form = EMBEDDED[name]
        if name in _NEEDS_CONTENT and not node.type and list(node.values) == ["_label"]:
            node.rename("_label", "content")  # written as a bare text
        built = self._fill(node, form, {"type": form.type}, builder)
        if "classified_as" in node.lost and not self._survives_lost_kind(node, built):
            return None
        required = ("content",) if name in _NEEDS_CONTENT else form.required
        missing = [key for key in required if key not in built]
        if missing:
            message = f"{an(form.type)} with no {missing[0]} was left out"
            self._reader.report(warning("empty", message, f"give its {missing[0]}"), location)
            return None
        if node.id and not node.id.startswith("_:"):
            message = "names, statements, dates and the like have no id in Linked Art 1.0"
            fault = warning("embedded-id", message + "; it was left out", "remove it in the source")
            self._reader.report(fault, node.location_of("id"))
        return built

    def _survives_lost_kind(self, node: SourceNode, built: Node) -> bool:
        """Leave out what a lost kind may have qualified. Tell whether the node itself stays."""
        is_qualified = built["type"] in QUALIFIED
        if is_qualified or (built["type"] in MAKINGS and "carried_out_by" in built):
            built.pop("carried_out_by", None)
            what = "this" if is_qualified else "its maker"
            message = f"{what} was left out too, as it may be untrue without its qualifier"
            fault = warning("lost-qualifier", message, "correct the kind that was left out")
            self._reader.report(fault, node.location)
        return not is_qualified

    def _anything(self, node: SourceNode, key: str, builder: RecordBuilder) -> Node | None:
        """Read a value that may be any node, such as what is assigned, by its own type."""
        location = node.location
        is_statement = node.type == "LinguisticObject" and "content" in node.values
        if node.type in _FORM_OF_TYPE and (is_statement or not repairs.is_entity(node)):
            return self._in_form(node, _FORM_OF_TYPE[node.type], location, builder)
        if node.type in KIND_OF_TYPE and not (node.id or node.ref):
            form = RECORDS[KIND_OF_TYPE[node.type]]
            return self._fill(node, form, {"type": node.type}, builder)
        return self._references.read_any(node, key, builder)


def _can_stand_for(type: str, form: Form) -> bool:
    """Tell whether a node of this type can stand in the form: a general class for an exact one."""
    if "timespan" in form.slots:
        general = type in ("Activity", "Event", "BeginningOfExistence", "EndOfExistence")
        return general or {type, form.type} == {"Production", "Creation"}
    return type == "InformationObject" and form.type in ("LinguisticObject", "VisualItem")


def _distinct(values: list[Any]) -> list[Any]:
    """Return the values without None and without repeats."""
    values = [value for value in values if value is not None]
    if len(values) < 2:
        return values
    return list({repr(value): value for value in values}.values())
