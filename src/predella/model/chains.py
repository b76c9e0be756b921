"""An object's provenance as one chain, from its own record and from provenance records."""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from predella.dates import instant_key
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import ATTRIBUTIONS, POSSIBLY, PROVENANCE_ACTIVITY, Term

# For each type of part: its name here, and its keys for the object, the giver and the taker.
_STEPS = {
    "Acquisition": (
        "acquisition",
        *(f"transferred_title_{end}" for end in ("of", "from", "to")),
    ),
    "TransferOfCustody": (
        "custody",
        *(f"transferred_custody_{end}" for end in ("of", "from", "to")),
    ),
    "Move": ("move", "moved", "moved_from", "moved_to"),
    "Encounter": ("encounter", "encountered", "", "carried_out_by"),
}
DOUBTS = (POSSIBLY, ATTRIBUTIONS["possibly"], ATTRIBUTIONS["probably"])


class OwnershipStep(NamedTuple):
    """One acquisition, change of custody, move or find in an object's provenance."""

    event: Node  # the provenance record, or the part itself where it stands in the object
    part: Node
    type: str
    keys: tuple[str, ...]  # of the part: for the object, the giver and the taker

    @property
    def givers(self) -> list[Node]:
        """The people, groups or places that the object came from."""
        return _listed(self.part.get(self.keys[1]))

    @property
    def takers(self) -> list[Node]:
        """The people, groups or places that the object went to."""
        return _listed(self.part.get(self.keys[2]))

    @property
    def timespan(self) -> Node | None:
        """The step's own time-span, or else that of its event."""
        found: Node | None = self.part.get("timespan") or self.event.get("timespan")
        return found

    @property
    def doubt(self) -> Term | None:
        """The term, such as "possibly", with which the step or its event is doubted."""
        nodes = (self.part, self.event)
        return next((term for term in DOUBTS for node in nodes if is_classified(node, term)), None)


def _listed(value: Node | list[Node] | None) -> list[Node]:
    if isinstance(value, list):
        return value
    return [value] if value else []


def is_provenance(document: Node) -> bool:
    """Tell whether a document is a provenance record."""
    return document["type"] == "Activity" and is_classified(document, PROVENANCE_ACTIVITY)


def bounds(timespan: Node | None) -> tuple[float | None, float | None]:
    """Return the earliest and the latest instant of a time-span, as numbers that sort."""
    begin, end = ((timespan or {}).get(key) for key in ("begin_of_the_begin", "end_of_the_end"))
    return instant_key(begin) if begin else None, instant_key(end) if end else None


def is_wholly_before(first: Node | None, second: Node | None) -> bool:
    """Tell whether the first time-span is known to end before the second begins."""
    end, begin = bounds(first)[1], bounds(second)[0]
    return end is not None and begin is not None and end < begin


def steps_of(event: Node, object_uri: str | None = None) -> Iterator[OwnershipStep]:
    """Yield the parts of a provenance record that pass on this object, or any if none is given."""
    for part in event.get("part", ()):
        if part["type"] in _STEPS:
            type, *keys = _STEPS[part["type"]]
            if not object_uri or any(node["id"] == object_uri for node in part.get(keys[0], ())):
                yield OwnershipStep(event, part, type, tuple(keys))


def chain_of(document: Node, contents: Iterable[Node]) -> list[OwnershipStep]:
    """Return an object's steps, the earliest first: by their stated order, or else by date."""
    type, *keys = _STEPS["Acquisition"]
    steps = [
        OwnershipStep(a, a, type, tuple(keys))
        for a in document.get("changed_ownership_through", ())
    ]
    for event in contents:
        if is_provenance(event):
            steps += steps_of(event, document["id"])
    return _in_order(steps) if len(steps) > 1 else steps


def stated_order(steps: Sequence[OwnershipStep]) -> set[tuple[int, int]]:
    """Return the positions of each pair of which one is said to come before the other."""
    positions: dict[str, list[int]] = {}
    for position, step in enumerate(steps):
        positions.setdefault(step.event.get("id", ""), []).append(position)
    pairs: set[tuple[int, int]] = set()
    for position, step in enumerate(steps):
        for key in ("before", "after"):
            for node in step.event.get(key, ()):
                for other in positions.get(node["id"], ()):
                    pairs.add((position, other) if key == "before" else (other, position))
    return pairs


def _in_order(steps: list[OwnershipStep]) -> list[OwnershipStep]:
    later: list[list[int]] = [[] for _ in steps]
    waits = [0] * len(steps)
    for first, second in stated_order(steps):
        if first != second and not is_wholly_before(steps[second].timespan, steps[first].timespan):
            later[first].append(second)
            waits[second] += 1

    def rank(position: int) -> tuple[float, int]:
        # What has no date goes as early as its stated order allows.
        known = [bound for bound in bounds(steps[position].timespan) if bound is not None]
        return known[0] if known else float("-inf"), position

    ready = sorted(rank(position) for position, count in enumerate(waits) if not count)
    order: list[int] = []
    while ready:
        _, position = heapq.heappop(ready)
        order.append(position)
        for second in later[position]:
            waits[second] -= 1
            if not waits[second]:
                heapq.heappush(ready, rank(second))
    in_circles = sorted(set(range(len(steps))) - set(order), key=rank)
    return [steps[position] for position in order + in_circles]


def is_last_for_certain(chain: Sequence[OwnershipStep]) -> bool:
    """Tell whether every other step is known to come before the last."""
    pairs = stated_order(chain)
    earlier = {len(chain) - 1}
    for position in reversed(range(len(chain) - 1)):
        if not any(
            (position, other) in pairs
            or is_wholly_before(chain[position].timespan, chain[other].timespan)
            for other in earlier
        ):
            return False
        earlier.add(position)
    return True
