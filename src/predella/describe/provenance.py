"""Reads a chain of provenance as the events of a timeline."""

from collections.abc import Sequence

from predella.describe.facts import Describer
from predella.describe.values import date_value, ids_of, names_of
from predella.describe.views import Event, Facts, Value
from predella.model import nodes
from predella.model.chains import DOUBTS, OwnershipStep, steps_of
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import DISPLAY_NAME, PROVENANCE_ACTIVITY
from predella.project.urls import Urls

_NO_METHOD = frozenset(term["id"] for term in (PROVENANCE_ACTIVITY, *DOUBTS))
_FRAME = ("identified_by", "classified_as", "timespan", "part", "before", "after", "equivalent")


def events_of(chain: Sequence[OwnershipStep], describer: Describer, urls: Urls) -> list[Event]:
    """Return the events of a chain, marking each whose giver is not the last one's taker."""
    events: list[Event] = []
    owners: set[str | None] = set()
    keepers: set[str | None] = set()
    for step in chain:
        event = _event(step, describer, urls)
        if step.type in ("acquisition", "custody"):
            givers = {giver.path or giver.uri for giver in event.givers}
            takers = {taker.path or taker.uri for taker in event.takers}
            is_first = not any(other.type in ("acquisition", "custody") for other in events)
            is_same_event = (
                bool(events) and event.path is not None and events[-1].path == event.path
            )
            event.follows_gap = not (is_first or is_same_event or givers & (owners | keepers))
            keepers = takers
            owners = takers if step.type == "acquisition" else owners or givers
        events.append(event)
    return events


def own_events(document: Node, describer: Describer, urls: Urls) -> list[Event]:
    """Return the events for a provenance record's own page, which shows the rest beside them."""
    events = []
    for step in steps_of(document):
        frame: Node = {
            key: document[key] for key in ("type", "classified_as", "timespan") if key in document
        }
        event = _event(step._replace(event=frame), describer, urls)
        objects = Facts()
        describer.add("object", step.part.get(step.keys[0], []), step.part, objects)
        event.facts = Facts({**objects, **event.facts})
        events.append(event)
    return events


def add_other_parts(document: Node, describer: Describer, facts: Facts) -> None:
    """Add the parts that pass no object on: payments, promises and rights."""
    passing = [step.part for step in steps_of(document)]
    for part in document.get("part", ()):
        if any(part is other for other in passing):
            continue
        value = describer.value(part)
        if part["type"] != "Payment":
            facts.add("part", value)
            continue
        rest = value.facts or Facts()
        amounts = rest.pop("paid_amount", None) or rest.pop("notes", None)
        price = amounts.values[0] if amounts else Value(value.text)
        price.notes, price.facts = value.notes, rest or None
        facts.add("price", price)


def _event(step: OwnershipStep, describer: Describer, urls: Urls) -> Event:
    event, part = step.event, step.part
    facts = describer.add_all(part, Facts(), (*_FRAME, *step.keys))
    if event is not part:
        describer.add_all(event, facts, _FRAME)
        add_other_parts(event, describer, facts)
    kinds = [kind for node in (part, event) for kind in node.get("classified_as", ())]
    methods = {kind["id"]: kind for kind in kinds if _NO_METHOD.isdisjoint(ids_of(kind))}
    # A name that is also a display name was made up for a record that had none.
    names = [name for name in nodes.names_of(event) if not is_classified(name, DISPLAY_NAME)]
    date = date_value(step.timespan) if step.timespan else None
    return Event(
        urls.own_path(event["id"]) if "id" in event else None,
        step.type,
        nodes.by_language(names) or None,
        [describer.value(kind) for kind in methods.values()],
        names_of(step.doubt) if step.doubt else None,
        date if date and (date.text or date.span) else None,
        [describer.value(giver) for giver in step.givers],
        [describer.value(taker) for taker in step.takers],
        facts,
    )
