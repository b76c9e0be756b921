"""Describes a whole record as a view."""

from predella.describe import provenance
from predella.describe.annotations import enrichment_of, notices_of
from predella.describe.dimensions import without_repeats
from predella.describe.geometry import centre_of, is_geometry
from predella.describe.making import MAKING_KEYS, MakingDescriber
from predella.describe.media import manifest_of, media_of
from predella.describe.values import readable, text_value
from predella.describe.views import UNNAMED, UNTITLED, Fact, Facts, Value, View
from predella.link.documents import LinkedRecord
from predella.model import chains, nodes
from predella.model.nodes import Node
from predella.model.vocabulary import DIGITAL_IMAGE, DISPLAY_NAME, STYLE
from predella.project.settings import Text
from predella.project.urls import Urls
from predella.read.fields.registry import FACT_OF_PROPERTY, FACTS_WITHIN_ACTIVITY

_MAKING = ("produced_by", "created_by")
_FIND = "encountered_by"
# Births and the like, whose dates and places are facts of the record itself.
_MILESTONES = [key for key in FACTS_WITHIN_ACTIVITY if key not in (*_MAKING, _FIND)]
_APART = frozenset((*_MILESTONES, *_MAKING, "changed_ownership_through", "content", "defined_by"))
_OF_VISUAL = ("about", "represents", "represents_instance_of_type")


def describe(linked: LinkedRecord, urls: Urls) -> View:
    """Return all that a record says, with what its visual items, texts and events add to it."""
    document, record = linked.document, linked.records[0]
    targets = linked.targets
    contents: list[Node] = []
    enrichments = []
    for other in linked.contents:
        if other.records[0].kind == "annotation":
            enrichments.append(enrichment_of(other))
        else:
            contents.append(other.document)
            targets = other.targets | targets
    describer = MakingDescriber(targets, urls)
    title = nodes.main_names(document)
    shown = [other for other in contents if not chains.is_provenance(other)]
    view = View(
        linked.path,
        document["id"],
        record.kind,
        document["type"],
        record.id,
        _shown_title(title, linked),
        _facts(linked, describer, title),
        media_of(document, shown, urls),
    )
    if "defined_by" in document:
        _add_geometry(document["defined_by"], view)
    for other in linked.contents:
        _add_content(other, describer, view.facts)
    if record.kind == "provenance":
        view.provenance = provenance.own_events(document, describer, urls)
        provenance.add_other_parts(document, describer, view.facts)
    elif len(shown) < len(contents) or "changed_ownership_through" in document:
        view.provenance = provenance.events_of(chains.chain_of(document, contents), describer, urls)
    view.enrichments = sorted(filter(None, enrichments), key=lambda one: (one.created, one.path))
    view.is_titled = linked.is_named and view.title not in (UNTITLED, UNNAMED)
    view.notices = notices_of(document)
    view.manifest = manifest_of(document) if "subject_of" in document else None
    return view


def _shown_title(title: Text, linked: LinkedRecord) -> Text:
    """Return the title, unless it was made from an address or a label for machines."""
    record = linked.records[0]
    if title != {"": linked.label}:
        return title
    is_written = record.standing == "authored" and linked.is_named
    if is_written and (not record.is_imported or _has_own_name(linked.document)):
        return title
    words = readable(linked.label, record.uri)
    if words:
        return {"": words}
    return UNTITLED if record.is_item else UNNAMED


def _has_own_name(document: Node) -> bool:
    """Tell whether the source gave a name, and not just the label from which one was made."""
    return not all(nodes.is_classified(name, DISPLAY_NAME) for name in nodes.names_of(document))


def _add_geometry(text: str, view: View) -> None:
    """Put a place on the map. Only a point has coordinates that mean something to a visitor."""
    centre = centre_of(text)
    if centre:
        view.point = centre.north, centre.east
    if centre and centre.is_exact:
        view.facts.add("coordinates", Value({"": f"{centre.north}, {centre.east}"}))
    elif not is_geometry(text):
        view.facts.add("coordinates", Value({"": text}))


def _facts(linked: LinkedRecord, describer: MakingDescriber, title: Text) -> Facts:
    """Return a record's own facts, with its making, find, birth and the like lifted among them."""
    document, record = linked.document, linked.records[0]
    facts, apart = Facts(), _APART
    if record.intangible and record.kind == "event":
        describer.add_making(document, facts, is_record=True)
        apart |= set(MAKING_KEYS)
    elif record.kind == "provenance":
        apart |= {"part"}
    for key in _MAKING:
        if key in document:
            describer.add_making(document[key], facts)
    describer.add_all(document, facts, apart)
    if _FIND in facts:
        _lift_find(facts)
    for key in _MILESTONES:
        if key in document:
            _add_milestone(key, describer.value(document[key]), facts)
    if "content" in document:
        facts.add("content", text_value(document))
    if "dimensions" in facts:
        facts["dimensions"] = without_repeats(facts["dimensions"])
    names = facts.pop("alternative_names", Fact([]))
    key = "alternative_titles" if record.is_item else "alternative_names"
    for value in names.values:
        if value.facts or next(iter(value.text.values())) not in title.values():
            facts.add(key, value)
    if record.kind == "set" and "makers" in facts:
        facts["collectors"] = facts.pop("makers")
    return facts


def _add_milestone(key: str, value: Value, facts: Facts) -> None:
    """Add a birth or the like as its date and place, and as itself if it says more."""
    details = value.facts or Facts()
    _lift(key, details, facts)
    if details:
        facts.add(key, value)


def _lift_find(facts: Facts) -> None:
    """Show a plain find as its place, finder and date. Several, or a qualified one, stay whole."""
    find, *others = facts[_FIND].values
    if others or find.notes or find.qualifier or not find.facts:
        return
    _lift(_FIND, find.facts, facts)
    if not find.facts and not find.text:
        del facts[_FIND]


def _lift(activity: str, details: Facts, facts: Facts) -> None:
    """Move each detail of an activity that is declared as a fact of the record to `facts`."""
    for property, name in FACTS_WITHIN_ACTIVITY[activity].items():
        detail = "date" if property == "timespan" else FACT_OF_PROPERTY.get(property, property)
        if detail in details:
            for value in details.pop(detail).values:
                facts.add(name, value)


def _add_content(content: LinkedRecord, describer: MakingDescriber, facts: Facts) -> None:
    """Add what a visual item shows, or what a text says, to the facts of its carrier."""
    document, record = content.document, content.records[0]
    if record.kind == "visual":
        for key in _OF_VISUAL:
            describer.add(key, document.get(key, []), document, facts)
        for kind in document.get("classified_as", ()):
            if kind["id"] != DIGITAL_IMAGE["id"]:
                key = "styles" if nodes.is_classified(kind, STYLE) else "subjects"
                facts.add(key, describer.value(kind))
    elif record.kind == "text" and "content" in document:
        facts.add("inscriptions", text_value(document))
    if adds_nothing(content) and "shows" in facts:
        facts["shows"].values[:] = [v for v in facts["shows"].values if v.path != content.path]
        if not facts["shows"].values:
            del facts["shows"]


_BARE = frozenset(("@context", "id", "type", "_label", "identified_by", *_OF_VISUAL))


def adds_nothing(linked: LinkedRecord) -> bool:
    """Tell whether a record, mostly a visual item, says nothing that its object's page does not."""
    return linked.records[0].standing == "implied" and linked.document.keys() <= _BARE
