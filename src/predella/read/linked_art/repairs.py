"""Rules that turn older and looser patterns into those of Linked Art 1.0.

Each rule is about the model, never about one publisher. It rearranges the source's own nodes, and
the `Normaliser` then treats the result like anything else.
"""

import re
from collections.abc import Callable

from predella import markup
from predella.dates import read_bound
from predella.model import iris, languages
from predella.model.context import known_label
from predella.model.forms import Form
from predella.model.labels import is_machine_label
from predella.model.nodes import Node
from predella.model.records import KIND_OF_TYPE
from predella.model.rights import read_licence
from predella.model.vocabulary import (
    DIMENSIONS_STATEMENT,
    DISPLAY_NAME,
    IIIF_IMAGE,
    NOTE,
    RIGHTS_STATEMENT,
)
from predella.problems import quoted, warning
from predella.read.linked_art.source_nodes import (
    NodeReader,
    SourceNode,
    language_of,
    number_in,
    repaired,
)

_TEXTS = ("Name", "Identifier", "LinguisticObject")
_IIIF_FILE = re.compile(r"/(?:default|color|gray|bitonal|native)\.\w+$")
_FILE_KEYS = ("format", "conforms_to", "classified_as", "dimension")


def node_of_term(term: Node, line: int) -> SourceNode:
    """Return one of our fixed terms as if the source had it."""
    node = SourceNode(line, term["type"], term["id"]).add("_label", term["_label"])
    return node.add(
        "classified_as", *(node_of_term(kind, line) for kind in term.get("classified_as", ()))
    )


def _statement(content: object, kind: Node, line: int) -> SourceNode:
    node = SourceNode(line, "LinguisticObject").add("content", content)
    return node.add("classified_as", node_of_term(kind, line))


def _name(value: object, line: int) -> SourceNode:
    return SourceNode(line, "Name").add("content", value)


def has_kind(node: SourceNode, reader: NodeReader, *ids: str) -> bool:
    """Tell whether a node is classified as one of these terms."""
    return any(kind.uri in ids for kind in reader.nodes(node, "classified_as"))


def _label(node: SourceNode) -> str | None:
    label = node.text("_label")
    if not label and node.uri:
        return known_label(node.uri)
    return label


def repair_texts(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Put a text's words in `content`, and its language and format beside them."""
    if "content" not in form.slots:
        return
    if "value" in node.values and "content" not in node.values:
        reader.report(repaired("old-key", "this key is now content"), node.location_of("value"))
        node.rename("value", "content")
    if not node.text("content") and form.type in ("Name", "Identifier"):
        parts = [part.text("content") or part.text("value") for part in reader.nodes(node, "part")]
        words = " ".join(filter(None, parts))
        if words:
            message = "the missing content was made from the parts"
            reader.report(repaired("missing-content", message), node.location_of("content"))
            node.values["content"] = [words]
    # Before CRM 7 gave texts a content, their words stood in a note or a label.
    older = next((key for key in ("note", "_label") if node.text(key)), None)
    is_name = form.type in _TEXTS[:2] and not is_machine_label(node.text("_label") or "")
    if older and not node.text("content") and (older == "note" or is_name):
        reader.report_spelling(
            "missing-content", "this was read as the content", node.location_of(older)
        )
        node.values.pop("content", None)
        node.rename(older, "content")
    tag = next(map(language_of, node.values.get("content", ())), None)
    if tag and "language" in form.slots and "language" not in node.values:
        node.add("language", *(node_of_term(language, node.line) for language in _languages(tag)))
    text = node.text("content")
    if text and "format" in form.slots and "format" not in node.values and markup.has_html(text):
        message = "the text holds HTML, and was marked as text/html"
        reader.report(repaired("html-in-text", message), node.location_of("content"))
        node.add("format", markup.HTML)


def _languages(text: str) -> list[Node]:
    tag = languages.read_tag(text)
    return languages.references(tag) if tag else []


def repair_language_codes(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Give a language its URI where the source has only its code."""
    for language in reader.nodes(node, "language"):
        code = language.text("notation") or language.text("_label")
        known = _languages(code) if code and not language.id else []
        if known:
            node.remove("language", language)
            node.add("language", *(node_of_term(reference, language.line) for reference in known))


def repair_names(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Turn the `content` or tagged labels of what is not a text into its names."""
    if form.type in _TEXTS or node.type in _TEXTS:
        return
    tagged = [
        v for key in ("_label", "notation") for v in node.values.get(key, ()) if language_of(v)
    ]
    if tagged:
        reader.report_spelling(
            "tagged-label", "labels with a language became names", node.location_of("notation")
        )
        node.add("identified_by", *(_name(value, node.line) for value in tagged))
        for key in ("_label", "notation"):
            node.values[key] = [v for v in node.values.get(key, ()) if not language_of(v)]
    content = node.text("content")
    if content:
        message = "only a text has content: it was read as the name"
        if node.text("_label"):
            message += f", in place of the label {quoted(node.text('_label') or '')}"
        reader.report(
            warning("content-as-name", message, "put it in _label"), node.location_of("content")
        )
        node.values["_label"] = [content]
        del node.values["content"]


def repair_images(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Move the address of an image or a web page from its id to a digital object."""
    for key, link in (
        ("representation", "digitally_shown_by"),
        ("subject_of", "digitally_carried_by"),
    ):
        for item in reader.nodes(node, key):
            if key == "subject_of" and (item.text("content") or item.text("value")):
                message = "a text with content was moved to referred_to_by"
                reader.report(repaired("old-pattern", message), item.location)
                node.remove(key, item)
                node.add("referred_to_by", item)
            elif item.type == "DigitalObject" and "access_point" in item.values:
                reader.report(repaired("old-pattern", _WRAPPED), item.location)
                node.remove(key, item)
                node.add(key, SourceNode(item.line).add(link, item))
            elif link not in item.values and item.uri and iris.is_web(item.uri):
                reader.report(repaired("old-pattern", _ADDRESSED), item.location)
                item.add(link, _file_at(item))
            elif link not in item.values and set(item.values) <= {"classified_as", "format"}:
                message = "this has no address, and was left out"
                reader.report(warning("empty", message, "give its address"), item.location)
                node.remove(key, item)


_ADDRESSED = "the id was read as the address of a digital object"
_WRAPPED = "a digital object was wrapped in the image or text that it holds"


def _file_at(item: SourceNode) -> SourceNode:
    file = SourceNode(item.line, "DigitalObject")
    file.add("access_point", SourceNode(item.line, "DigitalObject", item.id))
    for key in _FILE_KEYS:
        if key in item.values:
            file.add(key, *item.values.pop(key), line=item.lines[key])
    item.id = item.type = None
    return file


def repair_image_services(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Move the address of a IIIF image service, which is no file, to a digital service."""
    if form.type != "DigitalObject":
        return
    for point in reader.nodes(node, "access_point"):
        holder = point if "conforms_to" in point.values else node
        standards = reader.nodes(holder, "conforms_to")
        is_iiif = any((standard.id or "").startswith(IIIF_IMAGE) for standard in standards)
        if is_iiif and not _IIIF_FILE.search(point.id or ""):
            message = "the address of a IIIF image service was moved to digitally_available_via"
            reader.report(repaired("old-pattern", message), node.location_of("access_point"))
            node.remove("access_point", point)
            service = SourceNode(point.line, "DigitalService").add("access_point", point)
            for key in _FILE_KEYS[:3] if holder is point else ("conforms_to",):
                service.add(key, *holder.values.pop(key, ()))
            node.add("digitally_available_via", service)


def repair_statements(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Turn notes, licences and labels into statements, and one without words into a link."""
    for note in node.values.pop("note", ()):
        reader.report(
            repaired("old-pattern", "a note became a statement"), node.location_of("note")
        )
        node.add("referred_to_by", _statement(note, NOTE, node.line))
    for item in reader.nodes(node, "referred_to_by"):
        location = item.location
        licence = read_licence(item.id) if item.id else None
        has_words = item.text("content") or item.text("value")
        if licence:
            reader.report(repaired("old-pattern", "a licence became a rights statement"), location)
            item.add("identified_by", SourceNode(item.line, "Identifier").add("content", item.id))
            item.id = None
            if not has_words:
                item.values["content"] = [licence.name]
        elif has_words:
            continue
        elif not item.id and item.text("_label") and "classified_as" not in item.values:
            item.rename("_label", "content")
            reader.report(
                repaired("missing-content", "the label was read as the content"), location
            )
        elif _points_elsewhere(item) and "subject_of" in form.slots:
            reader.report(repaired("old-pattern", "a cited text was moved to subject_of"), location)
            node.remove("referred_to_by", item)
            node.add("subject_of", item)


def _points_elsewhere(item: SourceNode) -> bool:
    """Tell whether a statement without words cites a text on the web.

    An export's empty statement, which has only its kind, does not.
    """
    said = set(item.values) - {"content", "value"}
    is_frame = "classified_as" in said and said <= {"classified_as", "_label", "language"}
    return bool(item.uri and iris.is_web(item.uri)) and not is_frame


def repair_rights(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Turn the rights of anything but a work into statements, since only works have rights."""
    if "subject_to" in form.slots or "referred_to_by" not in form.slots:
        return
    files = reader.nodes(node, "digitally_shown_by") if form.type == "VisualItem" else []
    if files and "subject_to" in node.values:
        message = "the rights of an image were moved to its files"
        reader.report(repaired("old-pattern", message), node.location_of("subject_to"))
        rights = node.values.pop("subject_to")
        for file in files:
            file.add("subject_to", *rights, line=node.lines["subject_to"])
    for right in reader.nodes(node, "subject_to"):
        kinds = reader.nodes(right, "classified_as")
        words = [(_name_of_right if reader.repairs_all else _label_and_id)(kind) for kind in kinds]
        for key in ("identified_by", "referred_to_by", "subject_of"):
            words += [text.text("content") or "" for text in reader.nodes(right, key)]
        holders = [holder.text("_label") for holder in reader.nodes(right, "possessed_by")]
        words += [f"Held by {holder}" for holder in holders if holder]
        note = right.text("note") if reader.repairs_all else None
        content = "; ".join(filter(None, words)) or note or right.text("_label")
        statement = _statement(content, RIGHTS_STATEMENT, right.line)
        for kind in kinds if reader.repairs_all else ():
            if kind.uri:
                address = SourceNode(kind.line, "Identifier").add("content", kind.uri)
                statement.add("identified_by", address)
        node.add("referred_to_by", statement)
        message = "Linked Art has no place for a right here; it is kept as a statement"
        hint = "put the right on the visual item or the text that it covers"
        reader.report(warning("kept-as-text", message, hint), node.location_of("subject_to"))
    node.values.pop("subject_to", None)


def _label_and_id(node: SourceNode) -> str:
    id = f"({node.id})" if node.id else None
    return " ".join(filter(None, (node.text("_label"), id)))


def _name_of_right(node: SourceNode) -> str:
    """Return a right's kind in words. Its address is given only where nothing else names it."""
    licence = read_licence(node.id) if node.id else None
    return _label(node) or (licence.name if licence else node.id) or ""


def repair_dimensions(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Keep a measurement that lacks a number or a unit as a statement."""
    if "dimension" not in form.slots:
        return
    for item in reader.nodes(node, "dimension"):
        value = item.text("value")
        units = reader.nodes(item, "unit") or reader.nodes(item, "currency")
        if value and not (number_in(value) is not None and "unit" in item.values and units):
            kinds = [_label(kind) for kind in reader.nodes(item, "classified_as")]
            unit = _label(units[0]) if units else None
            words = (", ".join(filter(None, kinds)), value, unit)
            content = " ".join(word for word in words if word)
            node.remove("dimension", item)
            node.add("referred_to_by", _statement(content, DIMENSIONS_STATEMENT, item.line))
            message = f"{quoted(content)} is not a number with a unit; it is kept as text"
            hint = "give it a numeric value and a unit"
            reader.report(warning("kept-as-text", message, hint), item.location)


def repair_bounds(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Keep a time span's bound that is no date as the span's name."""
    if form.type != "TimeSpan":
        return
    for key, slot in form.slots.items():
        text = node.text(key)
        if slot.holds == "instant" and text and not read_bound(text, end=key.startswith("end")):
            del node.values[key]
            name = _name(text, node.line).add(
                "classified_as", node_of_term(DISPLAY_NAME, node.line)
            )
            node.add("identified_by", name)
            message = f"{quoted(text)} is not a date; it is kept as text"
            hint = "write it as 1850-01-01T00:00:00Z"
            reader.report(warning("date-unread", message, hint), node.location_of(key))


def repair_acquisitions(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Move an owner's acquisition of the object to the object itself."""
    if "changed_ownership_through" not in form.slots:
        return
    for owner in reader.nodes(node, "current_owner"):
        for acquisition in reader.nodes(owner, "acquired_title_through"):
            message = "the owner's acquisition was moved to changed_ownership_through"
            reader.report(
                repaired("old-pattern", message), owner.location_of("acquired_title_through")
            )
            if "transferred_title_to" not in acquisition.values:
                to = SourceNode(owner.line, owner.type, owner.id, owner.ref)
                acquisition.add("transferred_title_to", to.add("_label", owner.text("_label")))
            node.add("changed_ownership_through", acquisition)
        owner.values.pop("acquired_title_through", None)


def repair_relationships(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Turn the former class Relationship into attribute assignments."""
    if "attributed_by" in form.slots and "related_from_by" in node.values:
        message = "a Relationship became an AttributeAssignment"
        reader.report(repaired("old-pattern", message), node.location_of("related_from_by"))
        for relationship in reader.nodes(node, "related_from_by"):
            relationship.type = "AttributeAssignment"
            if "relates_to" in relationship.values:
                relationship.rename("relates_to", "assigned")
        node.rename("related_from_by", "attributed_by")


def repair_productions(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Make several productions the parts of one, since a thing comes into being once."""
    for key in ("produced_by", "created_by"):
        if key in form.slots and len(node.values.get(key, ())) > 1:
            reader.report(
                repaired("old-pattern", "several became parts of one"), node.location_of(key)
            )
            node.values[key] = [SourceNode(node.line).add("part", *node.values[key])]
            node.listed.pop(key, None)


def name_of(node: SourceNode, reader: NodeReader, language: str) -> str | None:
    """Return a node's label, or else its name, by preference in `language`."""
    label = node.text("_label")
    if label:
        return label
    names = [n for n in reader.nodes(node, "identified_by") if n.type != "Identifier"]
    for name in names:
        if any(language_of(value) == language for value in name.values.get("content", ())):
            return name.text("content")
    return next(filter(None, (name.text("content") or name.text("value") for name in names)), None)


def is_entity(node: SourceNode) -> bool:
    """Tell whether a node has a type that a record can have."""
    return node.type in KIND_OF_TYPE or node.type == "Actor"


RULES: tuple[Callable[[SourceNode, Form, NodeReader], None], ...] = (
    repair_texts,
    repair_language_codes,
    repair_names,
    repair_rights,
    repair_dimensions,
    repair_statements,
    repair_images,
    repair_image_services,
    repair_bounds,
    repair_acquisitions,
    repair_relationships,
    repair_productions,
)
