"""Which keys each node of a Linked Art 1.0 document may have, and what they hold.

The official JSON Schemas say the same, and a test compares the two. They are not used at run
time: no package ships them, and a schema can only refuse a document, where this table also
tells how to repair it.
"""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from predella.model.records import KIND_OF_TYPE


class Slot(NamedTuple):
    """What one key of a node may hold."""

    holds: Literal["text", "number", "instant", "property", "reference", "embedded", "anything"]
    # For a reference, the types that it may have. For an embedded node, its possible forms.
    allows: tuple[str, ...] = ()
    many: bool = True
    # CIDOC CRM allows more types here than Linked Art: another type is no mistake.
    narrowed: bool = False


class Form(NamedTuple):
    """The type of a node, the keys that it may have, and those that it must have."""

    type: str
    slots: Mapping[str, Slot]
    required: tuple[str, ...] = ()


def _refs(*types: str, many: bool = True, narrowed: bool = False) -> Slot:
    return Slot("reference", types, many, narrowed)


def _embeds(*forms: str, many: bool = True) -> Slot:
    return Slot("embedded", forms, many)


CONCEPT_TYPES = tuple(type for type, kind in KIND_OF_TYPE.items() if kind == "concept")
EVENT_TYPES = tuple(type for type, kind in KIND_OF_TYPE.items() if kind == "event")

_TEXT = Slot("text", many=False)
_NUMBER = Slot("number", many=False)
_INSTANT = Slot("instant", many=False)
_ANY = _refs("Type", *(type for type in KIND_OF_TYPE if type != "Type"), narrowed=True)
_ACTORS = _refs("Person", "Group")
_OBJECTS = _refs("HumanMadeObject", narrowed=True)
_OBJECT = _refs("HumanMadeObject", many=False, narrowed=True)
_PLACES = _refs("Place")
_PLACE = _refs("Place", many=False)
_CONCEPTS = _embeds("Concept")
_ACTIVITIES = _embeds("Activity")
_ASSIGNMENTS = _embeds("AttributeAssignment")
_DIGITAL = _embeds("DigitalObject")

_NAMED = {"_label": _TEXT, "identified_by": _embeds("Name", "Identifier")}
_NAMED["classified_as"] = _CONCEPTS
_DESCRIBED = _NAMED | {"referred_to_by": _embeds("Statement")}
_LANGUAGE = {"language": _refs("Language")}
_AMOUNT = _NAMED | {"value": _NUMBER, "lower_value_limit": _NUMBER, "upper_value_limit": _NUMBER}
_ONLINE = {"access_point": _refs("DigitalObject"), "conforms_to": _refs("InformationObject")}
_SERVED = {"format": _TEXT, "digitally_available_via": _embeds("DigitalService")}
_RIGHTS = {"subject_to": _embeds("Right")}
_MEASURED = {"dimension": _embeds("Dimension")}
_CREATED = {"created_by": _embeds("Creation", many=False)}
_USED = {"used_for": _ACTIVITIES}

_EVENT = _DESCRIBED | {
    "took_place_at": _PLACES,
    "timespan": _embeds("TimeSpan", many=False),
    "caused_by": _refs("Event", "Activity"),
    "during": _refs("Period", narrowed=True),
    "before": _refs(*EVENT_TYPES),
    "after": _refs(*EVENT_TYPES),
}
_DEED = _EVENT | {
    "carried_out_by": _ACTORS,
    "used_specific_object": _refs("HumanMadeObject", "Set", narrowed=True),
    "influenced_by": _ANY,
    "technique": _CONCEPTS,
}
_WITHIN = {"part_of": _refs("Activity", "Event", many=False, narrowed=True)}
_ACTIVITY = _DEED | _WITHIN
# The schemas leave these forms open, and the model's documentation uses that for attributions.
_OPEN = {"attributed_by": _ASSIGNMENTS}
_TITLE = {"transferred_title_from": _ACTORS, "transferred_title_to": _ACTORS}


def _open(type: str, slots: Mapping[str, Slot] = _ACTIVITY, **more: Slot) -> Form:
    return Form(type, {**slots, **_OPEN, **more})


def _step(type: str, *required: str, **more: Slot) -> Form:
    """Return the form of one part of a provenance record."""
    return Form(type, _DEED | more, required)


EMBEDDED = {
    "Name": Form("Name", _DESCRIBED | _LANGUAGE | {"content": _TEXT, "part": _embeds("Name")}),
    "Identifier": Form(
        "Identifier",
        _DESCRIBED | {"content": _TEXT, "part": _embeds("Identifier"), "assigned_by": _ASSIGNMENTS},
    ),
    "Statement": Form(
        "LinguisticObject", _DESCRIBED | _LANGUAGE | {"content": _TEXT, "format": _TEXT}
    ),
    "Concept": Form("Type", _NAMED | {"equivalent": _ANY}),
    "TimeSpan": Form(
        "TimeSpan",
        _NAMED
        | dict.fromkeys(
            ("begin_of_the_begin", "end_of_the_begin", "begin_of_the_end", "end_of_the_end"),
            _INSTANT,
        )
        | {"duration": _embeds("Dimension", many=False)},
    ),
    "Dimension": Form(
        "Dimension",
        _AMOUNT | {"unit": _refs("MeasurementUnit", many=False), "assigned_by": _ASSIGNMENTS},
        ("value", "unit"),
    ),
    "MonetaryAmount": Form(
        "MonetaryAmount",
        _AMOUNT | {"currency": _refs("Currency", many=False)},
        ("value", "currency"),
    ),
    "Right": Form("Right", _DESCRIBED | _CREATED | {"possessed_by": _ACTORS}),
    "VisualItem": Form("VisualItem", _DESCRIBED | {"digitally_shown_by": _DIGITAL}),
    "Document": Form(
        "LinguisticObject", _DESCRIBED | _LANGUAGE | {"digitally_carried_by": _DIGITAL}
    ),
    "DigitalObject": Form(
        "DigitalObject", _DESCRIBED | _ONLINE | _SERVED | _RIGHTS | _MEASURED | _CREATED
    ),
    "DigitalService": Form("DigitalService", _DESCRIBED | _ONLINE | {"format": _TEXT}),
    "Activity": Form("Activity", _ACTIVITY),
    "AttributeAssignment": Form(
        "AttributeAssignment",
        _ACTIVITY
        | {"assigned": Slot("anything"), "assigned_property": Slot("property", many=False)},
    ),
    "Production": _open("Production", part=_embeds("Production")),
    "Modification": _open("Modification", part=_embeds("Production")),
    "Creation": _open("Creation", part=_embeds("Creation", "AttributeAssignment")),
    "Destruction": _open("Destruction"),
    "PartRemoval": _open("PartRemoval", diminished=_OBJECT),
    "Encounter": _open("Encounter"),
    "Acquisition": _open("Acquisition", _ACTIVITY | _TITLE, part=_embeds("Production")),
    "Birth": _open("Birth", _EVENT),
    "Death": _open("Death", _EVENT),
    "Formation": _open("Formation"),
    "Dissolution": _open("Dissolution"),
    "AcquisitionStep": _step(
        "Acquisition", "transferred_title_of", transferred_title_of=_OBJECTS, **_TITLE
    ),
    "CustodyStep": _step(
        "TransferOfCustody",
        "transferred_custody_of",
        transferred_custody_of=_OBJECTS,
        transferred_custody_from=_ACTORS,
        transferred_custody_to=_ACTORS,
    ),
    "PaymentStep": _step(
        "Payment",
        paid_from=_ACTORS,
        paid_to=_ACTORS,
        paid_amount=_embeds("MonetaryAmount", many=False),
    ),
    "RightStep": _step(
        "RightAcquisition",
        "establishes",
        establishes=_embeds("Right"),
        invalidates=_embeds("Right"),
    ),
    "MoveStep": _step("Move", "moved", moved=_OBJECTS, moved_from=_PLACE, moved_to=_PLACE),
    "EncounterStep": _step("Encounter", "encountered", encountered=_OBJECTS),
    "PromiseStep": _step("Activity", "classified_as"),
}


def _record(type: str, *slots: Mapping[str, Slot], same: Slot | None = None, **more: Slot) -> Form:
    common = _DESCRIBED | {
        "equivalent": same or _refs(type),
        "representation": _embeds("VisualItem"),
        "member_of": _refs("Set"),
        "subject_of": _embeds("Document"),
        "attributed_by": _ASSIGNMENTS,
    }
    for group in (*slots, more):
        common.update(group)
    if type == "VisualItem":
        del common["representation"]
    return Form(type, common)


_AGENT = {
    "member_of": _refs("Group"),
    "carried_out": _ACTIVITIES,
    "participated_in": _ACTIVITIES,
    "contact_point": _embeds("Identifier"),
    "residence": _PLACES,
}
_WORK = _MEASURED | _RIGHTS | _CREATED | {"about": _ANY}
_WORK["conceptually_part_of"] = _refs("PropositionalObject", narrowed=True)
_CONTENT = _WORK | _USED | {"part_of": _refs("LinguisticObject", "VisualItem", narrowed=True)}

RECORDS = {
    "object": _record(
        "HumanMadeObject",
        _MEASURED,
        _USED,
        made_of=_refs("Material"),
        part_of=_OBJECT,
        current_owner=_ACTORS,
        current_custodian=_ACTORS,
        current_permanent_custodian=_ACTORS,
        current_location=_PLACE,
        current_permanent_location=_PLACE,
        held_or_supported_by=_OBJECT,
        shows=_refs("VisualItem"),
        carries=_refs("LinguisticObject", narrowed=True),
        produced_by=_embeds("Production", many=False),
        destroyed_by=_embeds("Destruction", many=False),
        removed_by=_embeds("PartRemoval"),
        encountered_by=_embeds("Encounter"),
        modified_by=_embeds("Modification"),
        changed_ownership_through=_embeds("Acquisition"),
    ),
    "person": _record(
        "Person", _AGENT, born=_embeds("Birth", many=False), died=_embeds("Death", many=False)
    ),
    "group": _record(
        "Group",
        _AGENT,
        formed_by=_embeds("Formation", many=False),
        dissolved_by=_embeds("Dissolution", many=False),
    ),
    "place": _record("Place", defined_by=_TEXT, part_of=_PLACES),
    "concept": _record("Type", _CREATED, same=_refs(*CONCEPT_TYPES), broader=_refs(*CONCEPT_TYPES)),
    "set": _record(
        "Set",
        _MEASURED,
        _USED,
        _CREATED,
        about=_ANY,
        members_contained_by=_OBJECTS,
        members_exemplified_by=Slot("anything"),
    ),
    "event": _record("Activity", _ACTIVITY, same=_refs(*EVENT_TYPES), participant=_ACTORS),
    "provenance": _record(
        "Activity", _ACTIVITY, part=_embeds(*(form for form in EMBEDDED if form.endswith("Step")))
    ),
    "visual": _record(
        "VisualItem", _CONTENT, represents=_ANY, represents_instance_of_type=_CONCEPTS
    ),
    "text": _record("LinguisticObject", _CONTENT, _LANGUAGE, format=_TEXT, content=_TEXT),
    "digital": _record(
        "DigitalObject",
        _MEASURED,
        _ONLINE,
        _SERVED,
        _USED,
        _CREATED,
        part_of=_refs("DigitalObject", many=False, narrowed=True),
        digitally_carries=_refs("LinguisticObject"),
        digitally_shows=_refs("VisualItem"),
    ),
    "abstract": _record("PropositionalObject", _WORK, same=_refs("LinguisticObject")),
}

REFERENCE = Form("", {"_label": _TEXT, "equivalent": _ANY})
