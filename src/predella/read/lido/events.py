"""The events of a LIDO record: its making, its finding, its owners, and whatever else befell it."""

import re
from typing import NamedTuple

from predella.makers.words import folded
from predella.model.vocabulary import DESCRIPTION
from predella.project.settings import Text
from predella.read.lido.actors import makers, participants
from predella.read.lido.dates import date_in, date_in_words, timespan_of
from predella.read.lido.event_kinds import Kind, kind_of
from predella.read.lido.find_spots import find_spots
from predella.read.lido.materials import add_materials
from predella.read.lido.parts import Part
from predella.read.lido.privacy import has_price_or_address, is_private
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import (
    Keys,
    all_labels,
    concepts,
    labels_of,
    name_of,
    node_of,
    places,
)
from predella.read.lido.words import (
    all_by_language,
    by_language,
    first_of,
    joined,
)
from predella.read.tree import Located

_STAGES = ("stage", "publication")
# The key and the type that Linked Art has for a kind of event.
_IN_LINKED_ART = {
    "change": ("modified_by", "Modification"),
    "treatment": ("modified_by", "Modification"),
    "use": ("used_for", "Activity"),
    "publication": ("used_for", "Activity"),
}
_PHOTOGRAPH = re.compile(r"photo|foto|negati|positiv|valokuva|slide|\bdia\b")


class LidoEvent(NamedTuple):
    """An event, with the words for display that stand beside it."""

    part: Part
    kind: Kind
    type: Text
    shown: Text


def add_events(keys: RecordKeys, event_sets: list[Part]) -> None:
    """Add all that a record's events say."""
    events = [_event_in(event_set) for event_set in event_sets]
    # A design or a publication dates and places the object only if nothing says when it was made.
    kinds = ("making", "photography") if _is_photograph(keys) else ("making",)
    makings = {event.part for event in events if event.kind in kinds}
    makings = makings or set([event.part for event in events if event.kind in _STAGES][:1])
    for event in events:
        part = event.part
        if event.kind == "private":
            part.withhold()
        elif part in makings:
            _add_making(keys, event, has_others=len(makings) > 1)
        elif event.kind == "find" and keys.keys().isdisjoint(
            ("find_date", "found_by", "find_spot")
        ):
            _add_find(keys, event)
        elif event.kind == "acquisition":
            _add_acquisition(keys, event)
        elif event.kind in ("exhibition", "provenance"):
            key = "exhibitions" if event.kind == "exhibition" else "provenance"
            keys.add_texts(key, [_in_words(event)], part)
        elif event.kind in _IN_LINKED_ART:
            _add_activity(keys, event)
        elif event.kind == "unspecified":
            _add_properties(keys, part)
            keys.add_note("", _in_words(event), part)
        elif event.kind == "stage":
            _add_stage(keys, event)
        else:
            keys.add_note(event.type, _in_words(event), part)


def _is_photograph(keys: RecordKeys) -> bool:
    """Tell whether taking a photograph made the object, and not only a picture of it."""
    names = (name for type in keys.get("types", ()) for name in name_of(type).values())
    return any(_PHOTOGRAPH.search(folded(name)) for name in names)


def _add_stage(keys: RecordKeys, event: LidoEvent) -> None:
    part = event.part
    keys.add("makers", makers(part, event.type))
    _add_properties(keys, part)
    if event.shown or part.children.keys() & {"eventDate", "eventPlace", "eventDescriptionSet"}:
        keys.add_note(event.type, _in_words(event), part)


def _event_in(event_set: Part) -> LidoEvent:
    part = next(iter(event_set.all("event")), event_set)
    type = all_labels(part.all("eventType"))
    shown = _unless_only_type(by_language(event_set.all("displayEvent")), type)
    kind = kind_of(part)
    # These words may give the spot of a find, or the name of a conservator.
    has_details = kind != "exhibition" and has_price_or_address(shown)
    if shown and (kind in ("find", "treatment", "private") or has_details):
        event_set.withhold("displayEvent")
        shown = {}
    return LidoEvent(part, kind, type, shown)


def _unless_only_type(text: Text, type: Text) -> Text:
    """Return a text, unless it is no more than a word for the kind of event."""
    words = folded(first_of(text))
    return text if " " in words and words not in map(folded, type.values()) else {}


def _add_making(keys: RecordKeys, event: LidoEvent, has_others: bool) -> None:
    part = event.part
    keys.add("makers", makers(part, event.type if event.kind in _STAGES else {}))
    date, made_in = date_in(part, "eventDate"), places(part.all("eventPlace"))
    if date and has_others and "date" in keys and date.value != keys["date"][0].value:
        keys.add_note(event.type, _in_words(event), part)  # a later printing is no second opinion
    else:
        keys.add("date", [date] if date else [])
        keys.add("made_in", made_in)
        told = _descriptions(part)
        if event.shown and not (date or made_in or "eventActor" in part.children):
            told.insert(0, event.shown)
        keys.add_note(event.type, joined(told, "\n"), part)
    keys.add("techniques", concepts(part.all("eventMethod")))
    _add_properties(keys, part)


def _add_properties(keys: RecordKeys, event: Part) -> None:
    """Add what LIDO says of an event, and a catalogue of the object itself."""
    add_materials(keys, event.all("eventMaterialsTech"))
    for key, name in (("culture", "culture"), ("period", "periodName")):
        for part in event.all(name):
            keys.add_texts(key, [labels_of(part)], part)


def _add_find(keys: RecordKeys, event: LidoEvent) -> None:
    keys.add("find_spot", find_spots(event.part))
    keys.add("found_by", (actor for actor, _ in participants(event.part)))
    date = date_in(event.part, "eventDate")
    if date:
        keys["find_date"] = date
    _add_properties(keys, event.part)
    event.part.withhold("eventDescriptionSet", "eventName")


def _add_acquisition(keys: RecordKeys, event: LidoEvent) -> None:
    """Add when and how the object came. Who gave or sold it, and on what terms, is kept back."""
    part = event.part
    part.withhold("eventActor", "eventDescriptionSet")
    text = event.shown or _name_of(event)
    if has_price_or_address(text):
        part.withhold("eventName")
        text = {}
    said = {"text": text, "date": date_in(part, "eventDate"), "method": _methods(part)}
    keys.add("acquisition", [part.locate({key: value for key, value in said.items() if value})])


def _methods(event: Part) -> list[Located]:
    return concepts(event.all("eventMethod"))


def _add_activity(keys: RecordKeys, event: LidoEvent) -> None:
    """Add an event for which Linked Art has a place, and Predella no key."""
    part = event.part
    key, type = _IN_LINKED_ART[event.kind]
    told, actors = _descriptions(part), participants(part)
    if event.kind == "treatment":  # a conservator's name and report
        part.withhold("eventActor", "eventDescriptionSet")
        told, actors = [], []
    name, date = first_of(_name_of(event)), date_in(part, "eventDate")
    told += (labels_of(one) for one in (*part.all("culture"), *part.all("periodName")))
    said: Keys = {
        "identified_by": [{"type": "Name", "content": name}] if name else [],
        "carried_out_by": [
            node_of(actor, actor.value.get("kind", "person").title()) for actor, _ in actors
        ],
        "timespan": timespan_of(date) if date else {},
        "took_place_at": [node_of(place, "Place") for place in places(part.all("eventPlace"))],
        "technique": [node_of(method, "Type") for method in _methods(part)],
    }
    if event.shown and not any(said.values()):
        told.insert(0, event.shown)
    said["referred_to_by"] = [
        {"type": "LinguisticObject", "content": first_of(text), "classified_as": [DESCRIPTION]}
        for text in told
        if text
    ]
    said = {property: value for property, value in said.items() if value}
    if said:
        kinds = [{"type": "Type", "_label": first_of(event.type)}] if event.type else []
        keys.add_linked_art(key, part.locate({"type": type, "classified_as": kinds, **said}))


def _in_words(event: LidoEvent) -> Text:
    """Return an event as a line of text: its own words for display, or else its facts."""
    part = event.part
    facts = [_name_of(event)]
    for actor, role in participants(part):
        name = actor.value["name"]
        facts.append({tag: f"{name} ({words})" for tag, words in role.items()} or {"": name})
    may_be_find = event.kind in ("find", "unspecified", "other")
    spots = find_spots(part) if may_be_find else places(part.all("eventPlace"))
    facts += (name_of(one) for one in (*_methods(part), *spots))
    date = date_in(part, "eventDate")
    if date:
        facts.append(date_in_words(date))
    if event.kind == "find":
        part.withhold("eventDescriptionSet", "eventName")
        return joined(facts[1:], ", ")
    line = joined(facts, ", ")
    if event.shown and len(first_of(event.shown)) * 2 > len(first_of(line)):
        line = event.shown
    if event.kind != "exhibition" and has_price_or_address(line):
        part.withhold()
        return {}
    return joined([line, *_descriptions(part)], "\n")


def _name_of(event: LidoEvent) -> Text:
    names = by_language(event.part.all("eventName", "appellationValue"))
    words = first_of(names).partition(" --- ")[0]  # after which some systems put the record's id
    is_type = folded(words) in map(folded, event.type.values())
    return {} if is_type else names


def _descriptions(event: Part) -> list[Text]:
    texts: list[Text] = []
    for part in event.all("eventDescriptionSet"):
        found = all_by_language(part.all("descriptiveNoteValue"))
        if is_private(part) or any(map(has_price_or_address, found)):
            part.withhold()
        else:
            texts += found
    return texts
