"""Rules for what plain CIDOC CRM says in another way than Linked Art."""

from predella.dates import DateOptions, read_date
from predella.model.forms import Form
from predella.model.vocabulary import IS_PART_OF
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired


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


RULES = (repair_time_spans, repair_pictures, repair_depictions, repair_memberships)
