"""Rules for what plain CIDOC CRM says in another way than Linked Art."""

from predella.dates import DateOptions, read_date
from predella.model.forms import Form
from predella.model.vocabulary import IS_PART_OF
from predella.read.linked_art.loose import Loose, Loosener, repaired


def repair_depictions(node: Loose, form: Form, source: Loosener) -> None:
    """The CRM's shortcut from an object to what it depicts goes by a visual item here."""
    if "depicts" in node.values and "shows" in form.slots:
        message = "what the object depicts was put on a visual item that it shows"
        source.report(repaired("old-pattern", message), node.location_of("depicts"))
        visual = Loose(node.location_of("depicts").line, "VisualItem")
        node.put("shows", visual.put("about", *node.values.pop("depicts")))


def repair_pictures(node: Loose, form: Form, source: Loosener) -> None:
    """A visual item that says nothing but where its image is, is a picture of the object."""
    for visual in source.nodes(node, "shows") if form.type == "HumanMadeObject" else ():
        if list(visual.values) == ["digitally_shown_by"]:
            message = "an image of the object was moved to representation"
            source.report(repaired("old-pattern", message), node.location_of("shows"))
            node.take_out("shows", visual)
            node.put("representation", visual)


def repair_memberships(node: Loose, form: Form, source: Loosener) -> None:
    """A person is a member of groups only, so the dataset that holds one is assigned."""
    for whole in source.nodes(node, "member_of") if form.type in ("Person", "Group") else ():
        if whole.type == "Set":
            message = "membership of a Set became an attribute assignment"
            source.report(repaired("old-pattern", message), node.location_of("member_of"))
            node.take_out("member_of", whole)
            assignment = Loose(whole.line, "AttributeAssignment").put("assigned", whole)
            node.put("attributed_by", assignment.put("assigned_property", IS_PART_OF))


def repair_time_spans(node: Loose, form: Form, source: Loosener) -> None:
    """Before its bounds had properties, the CRM gave a time span as one value."""
    if form.type != "TimeSpan":
        return
    for key in ("at_some_time_within", "ongoing_throughout", "note"):
        if text := node.text(key):
            source.report(
                repaired("old-pattern", "this became the date's words"), node.location_of(key)
            )
            del node.values[key]
            node.put("identified_by", Loose(node.line, "Name").put("content", text))
            span = read_date(text, DateOptions()).span if key == "at_some_time_within" else None
            if span and node.values.keys().isdisjoint(("begin_of_the_begin", "end_of_the_end")):
                node.put("begin_of_the_begin", span.begin).put("end_of_the_end", span.end)


RULES = (repair_time_spans, repair_pictures, repair_depictions, repair_memberships)
