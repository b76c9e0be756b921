"""Parses and writes provenance events, in an object's record or in one of their own."""

from itertools import pairwise
from typing import Any

from predella.dates import show_span
from predella.model import chains, nodes
from predella.model.nodes import Node, add
from predella.model.records import ACTORS, wanted
from predella.model.vocabulary import (
    ACQUISITION_METHODS,
    CUSTODY_METHODS,
    POSSIBLY,
    PRIMARY_NAME,
    PROBABLY,
    PROVENANCE_ACTIVITY,
    PROVENANCE_STATEMENT,
    RELATION,
    SOURCE,
)
from predella.problems import quoted, warning
from predella.project.settings import Text, in_language
from predella.project.urls import short_hash, slug_of
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields import writers
from predella.read.fields.common import CLOSING_FIELDS, CONCEPT, DESCRIPTION_FIELD, IDENTITY, PLACE
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct, ValueType
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.prices import payment_of
from predella.read.fields.references import ParsedReference, Reference, node_of, nodes_of
from predella.read.fields.timespans import DATE
from predella.read.fields.values import PLAIN, TEXT, Choice
from predella.read.tree import Mapping, SourceLocation

_METHODS = ACQUISITION_METHODS | CUSTODY_METHODS
_SPELLINGS = {"bought": "purchase", "sale": "purchase", "stolen": "theft", "loot": "looting"}
_SPELLINGS |= {"looted": "looting", "confiscated": "confiscation", "inherited": "inheritance"}
_PARTY = Reference(ACTORS)
_OBJECT = Reference(("object",))


def _others(key: str, help: str) -> Field[str]:
    return Field(key, PLAIN, help, "[sale-1883]", many=True, linked_art=f"`{key}`")


_EVENT: list[Field[Any]] = [
    Field(
        "type",
        Choice(("acquisition", "custody", "transfer of custody")),
        "Whether ownership passed, or only the keeping. If absent, the method decides.",
        "acquisition",
        linked_art="`part`: an Acquisition or a TransferOfCustody",
    ),
    Field(
        "method",
        CONCEPT,
        "How: " + ", ".join(f"`{method}`" for method in _METHODS) + ", or any term.",
        "purchase",
        many=True,
        linked_art="`classified_as`",
    ),
    Field(
        "from", _PARTY, "Who had it before.", "Harbour workshop", many=True, fact=FactSpec("From")
    ),
    Field("to", _PARTY, "Who had it after.", "Example Museum", many=True, fact=FactSpec("To")),
    Field(
        "place",
        PLACE,
        "Where it changed hands.",
        "Leiden",
        many=True,
        linked_art="`took_place_at`",
        write=writers.references("took_place_at"),
        fact=FactSpec(
            "Place", properties=("took_place_at",), page=130, schema_org={"Event": "location"}
        ),
    ),
    Field("date", DATE, "When.", "1883", linked_art="`timespan`"),
    Field(
        "price",
        PLAIN,
        "What was paid.",
        "12 guilders",
        linked_art="`part`: a Payment",
        fact=FactSpec("Price"),
    ),
    Field("currency", PLAIN, "Of a price that is only a number.", "NLG"),
    Field("qualifier", Choice(("possibly", "probably")), "If it is not certain.", "possibly"),
    Field(
        "name",
        TEXT,
        "What to call the event.",
        "The Leiden sale",
        linked_art="`identified_by`",
        write=writers.names(PRIMARY_NAME),
    ),
    DESCRIPTION_FIELD,
    Field(
        "source",
        TEXT,
        "How this is known.",
        "The 1883 register",
        many=True,
        linked_art="`referred_to_by`",
        write=writers.statements(SOURCE, in_site_language=False),
        fact=FactSpec("Source", statement_kinds=(SOURCE,)),
    ),
    _others("after", "The ids of events that it follows. In an object, the list gives the order."),
    _others("before", "The ids of events that follow it."),
    Field(
        "related",
        PLAIN,
        "The ids of related events.",
        "[loan-1920]",
        many=True,
        fact=FactSpec("Related", properties=(RELATION,)),
    ),
]

FIELDS: list[Field[Any]] = [
    *IDENTITY,
    Field(
        "object",
        _OBJECT,
        "The id of what changed hands.",
        "RV-360-1",
        many=True,
        required=True,
        fact=FactSpec("Object", page=140),
    ),
    *_EVENT,
    *CLOSING_FIELDS,
]

_OWN_ID = Field("id", PLAIN, "Keeps the event's URL when its date or parties change.", "sale-1883")


class ProvenanceValue(ValueType[Parsed | Text]):
    """Parses an item of `provenance`, which is an event or a text."""

    name = "provenance event, or text"
    struct = Struct("a provenance event", [_OWN_ID, *_EVENT])

    def parse(
        self, raw: Any, location: SourceLocation, context: ParseContext
    ) -> Parsed | Text | None:
        # `id` and `to` are language codes too, and here they are keys.
        if type(raw) is Mapping and any(
            key in self.struct.fields or len(key.partition("-")[0]) > 3 for key in raw
        ):
            return self.struct.parse(raw, location, context) or None
        return TEXT.parse(raw, location, context)


def write_event(parsed: Parsed, builder: RecordBuilder) -> None:
    """Write an event that is a record. Its object is named by id, so a typo mints nothing."""
    objects = [
        node_of(
            reference._replace(by="id") if reference.by == "name" else reference, location, builder
        )
        for reference, location in parsed.get("object", ())
    ]
    _write_transfer(parsed, objects, {}, builder)


def write_provenance(builder: RecordBuilder, found: LocatedValues[Parsed | Text]) -> None:
    """Write an object's texts as statements, and its events as records in their order."""
    texts = [(item, location) for item, location in found if not isinstance(item, Parsed)]
    writers.statements(PROVENANCE_STATEMENT)(builder, texts)
    events: dict[str, tuple[Parsed, SourceLocation]] = {}
    for item, location in found:
        if isinstance(item, Parsed):
            own = slug_of(item.first("id")) if "id" in item else short_hash(event_identity(item))
            first = events.setdefault(f"{builder.record.slug}-{own}", (item, location))[0]
            if first is not item and _contents_of(first) != _contents_of(item):
                # Only now do the other keys count, so that mending them moves no URL otherwise.
                events[f"{builder.record.slug}-{own}-{short_hash(_contents_of(item))}"] = (
                    item,
                    location,
                )
                message = "an earlier event has the same id, or the same date and parties"
                builder.report(warning("alike-events", message, "give each its own id"), location)
    siblings = {item.first("id"): slug for slug, (item, _) in events.items() if "id" in item}
    event_builders: list[tuple[RecordBuilder, SourceLocation]] = []
    for slug, (item, location) in events.items():
        event = builder.embed("provenance", slug, slug, "Activity", location)
        event.mark(event.document, location)
        whole = wanted("path", ("object",), builder.record.slug, "HumanMadeObject")
        _write_transfer(item, [whole], siblings, event)
        for key, field in ProvenanceValue.struct.fields.items():
            if field.write and key in item:
                field.write(event, item[key])
        event_builders.append((event, location))
    for (earlier, _), (later, location) in pairwise(event_builders):
        _write_order(earlier, later, location)


def event_identity(event: Parsed) -> str:
    """Return what tells one event from another, whatever their order: type, date and parties."""
    date = event.first("date", {})
    bounds = [date.get("begin_of_the_begin"), date.get("end_of_the_end")]
    parties = [
        sorted(slug_of(reference.value) for reference in event.all(key)) for key in ("from", "to")
    ]
    words = [name["content"] for name in date.get("identified_by", ())]
    return repr((_is_custody(event), bounds if any(bounds) else words, parties))


def _contents_of(event: Parsed) -> str:
    """Return all that an event's keys say, to tell apart events with the same identity."""
    values = {key: event.all(key) for key in sorted(event)}
    return repr(
        {
            k: [v[:3] if isinstance(v, ParsedReference) else v for v in vs]
            for k, vs in values.items()
        }
    )


def known_method(reference: ParsedReference) -> str | None:
    """Return the name of the method that has a term of its own, if this is one."""
    word = _SPELLINGS.get(reference.value.lower(), reference.value.lower())
    if reference.by == "uri":
        return next(
            (name for name, term in _METHODS.items() if term["id"] == reference.value), None
        )
    return word if reference.by == "name" and word in _METHODS else None


def _is_custody(event: Parsed) -> bool:
    if "type" in event:
        return bool(event.first("type") != "acquisition")
    return any(known_method(reference) in CUSTODY_METHODS for reference in event.all("method"))


def _write_transfer(
    parsed: Parsed, objects: list[Node], siblings: dict[str, str], builder: RecordBuilder
) -> None:
    """Write an event's parties, methods, price, date and links to other events."""
    document, is_custody = builder.document, _is_custody(parsed)
    passed = "transferred_custody" if is_custody else "transferred_title"
    part: Node = {"type": "TransferOfCustody" if is_custody else "Acquisition"}
    add(document, "classified_as", PROVENANCE_ACTIVITY)
    for reference, location in parsed.get("method", ()):
        known = known_method(reference)
        add(
            part,
            "classified_as",
            _METHODS[known] if known else node_of(reference, location, builder),
        )
    if "qualifier" in parsed:
        doubt = POSSIBLY if parsed.first("qualifier") == "possibly" else PROBABLY
        add(document, "classified_as", doubt)
        add(part, "classified_as", doubt)
    add(part, f"{passed}_of", *objects)
    for key in ("from", "to"):
        add(part, f"{passed}_{key}", *nodes_of(parsed.get(key, []), builder))
    add(document, "part", part)
    if "price" in parsed:
        price, location = parsed["price"][0]
        add(document, "part", payment_of(price, parsed.first("currency"), location, builder))
    if "date" in parsed:
        document["timespan"] = builder.mark(*parsed["date"][0])
    for key in ("after", "before"):
        add(document, key, *_events(parsed.get(key, []), siblings, builder))
    related = _events(parsed.get("related", []), siblings, builder)
    if related:
        add(document, "attributed_by", nodes.assignment(RELATION, related))
    what = _method_name(parsed) or ("transfer of custody" if is_custody else "acquisition")
    when = _date_text(document, builder)
    document["_label"] = what[0].upper() + what[1:] + (f", {when}" if when else "")


def _method_name(event: Parsed) -> str | None:
    """Return the first of the event's methods that has a name."""
    for method in event.all("method"):
        name = known_method(method)
        if name:
            return name
        if method.by == "name" and method.value:
            return str(method.value)
    return None


def _date_text(document: Node, builder: RecordBuilder) -> str:
    date = document.get("timespan", {})
    words = in_language(nodes.by_language(nodes.names_of(date)), builder.project.language)
    return words or show_span(date.get("begin_of_the_begin"), date.get("end_of_the_end"))


def _events(
    found: LocatedValues[str], siblings: dict[str, str], builder: RecordBuilder
) -> list[Node]:
    return [
        builder.mark(
            wanted("path", ("provenance",), siblings[id], "Activity")
            if id in siblings
            else wanted("id", ("provenance", "event"), id, "Activity"),
            location,
        )
        for id, location in found
    ]


def _write_order(earlier: RecordBuilder, later: RecordBuilder, location: SourceLocation) -> None:
    """Link two events as they are listed, or warn if their dates say otherwise."""
    if chains.is_wholly_before(later.document.get("timespan"), earlier.document.get("timespan")):
        dates = [quoted(_date_text(event.document, event)) for event in (later, earlier)]
        message = f"this event ({dates[0]}) is listed after a later one ({dates[1]})"
        hint = "list events from the earliest to the latest; the page goes by their dates"
        later.report(warning("provenance-order", message, hint), location)
    else:
        add(
            later.document,
            "after",
            wanted("path", ("provenance",), earlier.record.slug, "Activity"),
        )
        add(
            earlier.document,
            "before",
            wanted("path", ("provenance",), later.record.slug, "Activity"),
        )
