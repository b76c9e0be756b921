"""Gives songs, crafts and festivals, which are written with an object's keys, their own type."""

from predella.model import nodes
from predella.model.forms import RECORDS
from predella.model.nodes import Node, add
from predella.model.records import TYPE_OF_KIND
from predella.problems import error
from predella.read.context import RecordBuilder
from predella.read.fields.values import Choice
from predella.read.tree import SourceLocation

KIND_OF_FORM = {
    **dict.fromkeys(("work", "song", "music", "dance"), "abstract"),
    **dict.fromkeys(("practice", "craft", "custom"), "abstract"),
    **dict.fromkeys(("text", "story"), "text"),
    **dict.fromkeys(("event", "festival", "ritual"), "event"),
}
FORM = Choice((*KIND_OF_FORM, "true", "false"))


def make_intangible(form: str, location: SourceLocation, builder: RecordBuilder) -> None:
    """Change the record's type, and move what its keys wrote to where that type has it."""
    record, document = builder.record, builder.document
    if form == "false":
        return
    if any(other.kind == "provenance" for other in record.embedded):
        message = "what has no physical form cannot change hands"
        builder.report(error("conflict", message, "write its provenance as text"), location)
        return
    record.kind, record.intangible = KIND_OF_FORM.get(form, "abstract"), True
    document["type"] = TYPE_OF_KIND[record.kind]
    for visual in [r for r in record.embedded if (r.kind, r.slug) == ("visual", record.slug)]:
        record.embedded.remove(visual)
        record.origins += visual.origins
        document["about"] = visual.document["about"]
        del document["shows"]
    production = document.pop("produced_by", None)
    if production:
        _retype(production, "Activity" if record.kind == "event" else "Creation")
        if record.kind == "event":
            nodes.merge(document, production)
        else:
            document["created_by"] = production
    slots = RECORDS[record.kind].slots
    # `part_of` stays for the link stage, which knows what the whole is.
    for key in [key for key in document if key not in (*slots, "type", "part_of")]:
        value = document.pop(key)
        add(
            document,
            "attributed_by",
            nodes.assignment(key, value if type(value) is list else [value]),
        )


def _retype(node: Node, type: str) -> None:
    if node.get("type") == "Production":
        node["type"] = type
    for _, child in nodes.children(node):
        _retype(child, type)
