"""Find chains of provenance that cannot have happened."""

from collections.abc import Iterator

from predella.dates import instant_key, show_span
from predella.link.documents import LinkedRecord
from predella.model import chains
from predella.model.nodes import Node
from predella.model.origins import Origins
from predella.problems import Fault, Problem, quoted, warning

_FIVE_YEARS = instant_key("2005-01-01T00:00:00Z") - instant_key("2000-01-01T00:00:00Z")


def check_chain(linked: LinkedRecord) -> Iterator[Problem]:
    """Yield warnings for an object's events that are out of order or impossibly dated.

    Each problem stands at its event, which may be in another file than the object.
    """
    document = linked.document
    chain = chains.chain_of(document, (other.document for other in linked.contents))
    if not chain:
        return
    homes = {other.document["id"]: other for other in linked.contents}
    faults = [(chain[second], fault) for second, fault in _out_of_order(chain)]
    production = document.get("produced_by", {})
    made = [n["timespan"] for n in (production, *production.get("part", ())) if "timespan" in n]
    for step in chain:
        if made and all(chains.is_wholly_before(step.timespan, date) for date in made):
            message = f"this event ({_shown(step.timespan)}) is before the object was made"
            message += f" ({_shown(made[0])})"
            faults.append((step, warning("provenance-date", message, "correct one of the dates")))
        home = homes.get(step.event.get("id", ""), linked)
        faults += [(step, fault) for fault in _outside_lives(step, home)]
    for step, fault in faults:
        home = homes.get(step.event.get("id", ""), linked)
        yield Origins(home.document, home.records).place(fault, step.timespan or step.event)


def _shown(timespan: Node | None) -> str:
    bounds = timespan or {}
    return show_span(bounds.get("begin_of_the_begin"), bounds.get("end_of_the_end"))


def _out_of_order(chain: list[chains.OwnershipStep]) -> Iterator[tuple[int, Fault]]:
    later: dict[int, list[int]] = {}
    for first, second in sorted(chains.stated_order(chain)):
        later.setdefault(first, []).append(second)
    for first in later:
        # Through events with no date, to the next that have one.
        reached, waiting = {first}, [first]
        for position in waiting:
            for second in later.get(position, ()):
                dates = chain[second].timespan, chain[first].timespan
                if second == first:
                    message = "this event is said to come after itself"
                    yield first, warning("provenance-order", message, "mend `after` or `before`")
                elif chains.is_wholly_before(*dates):
                    message = f"this event ({_shown(dates[0])}) is put after a later one"
                    message += f" ({_shown(dates[1])})"
                    yield second, warning("provenance-order", message, "mend the date or the order")
                elif second not in reached and not (dates[0] and dates[1]):
                    reached.add(second)
                    waiting.append(second)


def _outside_lives(step: chains.OwnershipStep, home: LinkedRecord) -> Iterator[Fault]:
    begin, end = chains.bounds(step.timespan)
    for party in (*step.givers, *step.takers):
        target = home.targets.get(party["id"])
        if not target:
            continue
        life, name = target.life, quoted(party.get("_label", party["id"]))
        is_person = party["type"] == "Person"
        if life.begin is not None and end is not None and end < life.begin:
            fault = f"before {name} was {'born' if is_person else 'founded'}"
        elif life.end is not None and begin is not None and begin > life.end + _slack(step, party):
            fault = f"after {name} {'died' if is_person else 'ended'}"
        else:
            continue
        message = f"this event ({_shown(step.timespan)}) is {fault}"
        yield warning("provenance-date", message, "correct a date, or name the heirs or the estate")


def _slack(step: chains.OwnershipStep, party: Node) -> float:
    """Return how long after a party's end an event may still name it.

    A bequest or the sale of an estate is settled some years after the giver's death.
    """
    return _FIVE_YEARS if party in step.givers else 0
