"""Rules for what plain CIDOC CRM says in another way than Linked Art."""

from predella.dates import DateOptions, read_date
from predella.model.forms import Form
from predella.model.vocabulary import IS_PART_OF
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired

_LIFE_KEYS = {
    "brought_into_existence_by": ("born", "formed_by", "produced_by", "created_by"),
    "taken_out_of_existence_by": ("died", "dissolved_by", "destroyed_by"),
}
# The key of an assignment, the key of its result, and the key that holds such a result directly.
_ASSIGNMENTS = {
    "classified_by": ("assigned_type", "classified_as"),
    "measured_by": ("observed_dimension", "dimension"),
}
# To the CRM an inscription is a visual item, and a collection is a physical whole.
_EXACT_KEYS = (("shows", "LinguisticObject", "carries"), ("part_of", "Set", "member_of"))
KEYS = (*_LIFE_KEYS, *_ASSIGNMENTS)  # which these rules read, though Linked Art has none of them


def repair_depictions(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Route the CRM's shortcut from an object to what it depicts through a visual item."""
    if "depicts" in node.values and "shows" in form.slots:
        message = "what the object depicts was put on a visual item that it shows"
        reader.report(repaired("old-pattern", message), node.location_of("depicts"))
        visual = SourceNode(node.location_of("depicts").line, "VisualItem")
        node.add("shows", visual.add("about", *node.values.pop("depicts")))


def repair_pictures(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Make a visual item that holds nothing but an image a picture of the object."""
    if form.type != "HumanMadeObject":
        return
    for visual in reader.nodes(node, "shows"):
        if list(visual.values) == ["digitally_shown_by"]:
            message = "an image of the object was moved to representation"
            reader.report(repaired("old-pattern", message), node.location_of("shows"))
            node.remove("shows", visual)
            node.add("representation", visual)


def repair_memberships(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Turn a person's or group's membership of a Set into an attribute assignment.

    In Linked Art they are members of groups only.
    """
    if form.type not in ("Person", "Group"):
        return
    for whole in reader.nodes(node, "member_of"):
        if whole.type == "Set":
            message = "membership of a Set became an attribute assignment"
            reader.report(repaired("old-pattern", message), node.location_of("member_of"))
            node.remove("member_of", whole)
            assignment = SourceNode(whole.line, "AttributeAssignment").add("assigned", whole)
            node.add("attributed_by", assignment.add("assigned_property", IS_PART_OF))


def repair_time_spans(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Read a time span that is given as one value, as the CRM did before it had bounds."""
    if form.type != "TimeSpan":
        return
    for key in ("at_some_time_within", "ongoing_throughout", "note"):
        text = node.text(key)
        if text:
            reader.report(
                repaired("old-pattern", "this became the date's words"), node.location_of(key)
            )
            del node.values[key]
            node.add("identified_by", SourceNode(node.line, "Name").add("content", text))
            span = read_date(text, DateOptions()).span if key == "at_some_time_within" else None
            if span and node.values.keys().isdisjoint(("begin_of_the_begin", "end_of_the_end")):
                node.add("begin_of_the_begin", span.begin).add("end_of_the_end", span.end)


def repair_lives(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Read a general beginning or end of existence as the birth, founding or making that it is."""
    for general, exact in _LIFE_KEYS.items():
        if general in node.values and reader.repairs_all:
            key = next((key for key in exact if key in form.slots), None)
            if key:
                message = f"this key was read as {key}"
                reader.report(repaired("old-key", message), node.location_of(general))
                node.rename(general, key)


def repair_assignments(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Give a node what a type assignment or a measurement gave it.

    One that says more, such as who did it or how surely, becomes an attribute assignment.
    """
    for key, (result, property) in _ASSIGNMENTS.items():
        if key not in node.values or property not in form.slots:
            continue
        if key == "measured_by" and not reader.repairs_all:
            continue
        message = f"what was assigned here was read as {property}"
        reader.report(repaired("old-pattern", message), node.location_of(key))
        for event in reader.nodes(node, key):
            if result not in event.values:  # a term, written under the wrong key
                node.add(property, event)
            elif event.values.keys() <= {result, "_label"}:
                node.add(property, *event.values[result], line=event.lines[result])
            else:
                event.type = "AttributeAssignment"
                for value in reader.nodes(event, result):
                    value.type = value.type or ("Type" if property == "classified_as" else None)
                event.rename(result, "assigned")
                node.add("attributed_by", event.add("assigned_property", property))
        del node.values[key]


def repair_cited_events(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Keep the link to an event that is only cited where Linked Art describes one.

    The use of an object is then part of that event, as in Linked Art's pattern for exhibitions.
    """
    if not reader.repairs_all:
        return
    for key in ("used_for", "carried_out", "participated_in"):
        for event in reader.nodes(node, key) if key in form.slots else ():
            is_cited = (
                event.id and not event.id.startswith("_:") and event.values.keys() <= {"_label"}
            )
            if is_cited and event.type in (None, "Activity", "Event"):
                message = "a cited event became the whole of which this is a part"
                reader.report(repaired("old-pattern", message), event.location)
                node.remove(key, event)
                node.add(
                    key, SourceNode(event.line, "Activity", path=event.path).add("part_of", event)
                )


def repair_wider_keys(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Move a value that the CRM allows under one key to the key that Linked Art has for it."""
    for key, type, exact in _EXACT_KEYS if reader.repairs_all else ():
        if key in node.values and exact in form.slots and type not in _allowed(form, key):
            for item in reader.nodes(node, key):
                if item.type == type:
                    reader.report(repaired("old-key", f"this was read as {exact}"), item.location)
                    node.remove(key, item)
                    node.add(exact, item, line=item.line)


def _allowed(form: Form, key: str) -> tuple[str, ...]:
    return form.slots[key].allows if key in form.slots else ()


RULES = (
    repair_wider_keys,
    repair_assignments,
    repair_cited_events,
    repair_time_spans,
    repair_pictures,
    repair_depictions,
    repair_memberships,
)
