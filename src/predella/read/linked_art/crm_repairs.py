"""Rules for what plain CIDOC CRM says in another way than Linked Art."""

from predella.dates import DateOptions, read_date
from predella.model.forms import Form
from predella.model.vocabulary import IS_PART_OF
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired


def repair_depictions(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """The CRM's shortcut from an object to what it depicts goes by a visual item here."""
    if "depicts" in node.values and "shows" in form.slots:
        message = "what the object depicts was put on a visual item that it shows"
        reader.report(repaired("old-pattern", message), node.location_of("depicts"))
        visual = SourceNode(node.location_of("depicts").line, "VisualItem")
        node.add("shows", visual.add("about", *node.values.pop("depicts")))


def repair_pictures(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """A visual item that says nothing but where its image is, is a picture of the object."""
    for visual in reader.nodes(node, "shows") if form.type == "HumanMadeObject" else ():
        if list(visual.values) == ["digitally_shown_by"]:
            message = "an image of the object was moved to representation"
            reader.report(repaired("old-pattern", message), node.location_of("shows"))
            node.remove("shows", visual)
            node.add("representation", visual)


def repair_memberships(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """A person is a member of groups only, so the dataset that holds one is assigned."""
    for whole in reader.nodes(node, "member_of") if form.type in ("Person", "Group") else ():
        if whole.type == "Set":
            message = "membership of a Set became an attribute assignment"
            reader.report(repaired("old-pattern", message), node.location_of("member_of"))
            node.remove("member_of", whole)
            assignment = SourceNode(whole.line, "AttributeAssignment").add("assigned", whole)
            node.add("attributed_by", assignment.add("assigned_property", IS_PART_OF))


def repair_time_spans(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Before its bounds had properties, the CRM gave a time span as one value."""
    if form.type != "TimeSpan":
        return
    for key in ("at_some_time_within", "ongoing_throughout", "note"):
        if text := node.text(key):
            reader.report(
                repaired("old-pattern", "this became the date's words"), node.location_of(key)
            )
            del node.values[key]
            node.add("identified_by", SourceNode(node.line, "Name").add("content", text))
            span = read_date(text, DateOptions()).span if key == "at_some_time_within" else None
            if span and node.values.keys().isdisjoint(("begin_of_the_begin", "end_of_the_end")):
                node.add("begin_of_the_begin", span.begin).add("end_of_the_end", span.end)


RULES = (repair_time_spans, repair_pictures, repair_depictions, repair_memberships)
