"""The one shortcut that is inferred: the last acquisition gives the current owner."""

from collections.abc import Mapping, Sequence

from predella.dates import year_of
from predella.link.resolving import Target
from predella.model import chains, nodes
from predella.model.nodes import Node

# No person who acquired something before this year is alive. A build reads no clock.
_LIVING_SINCE = 1915


def infer_owner(document: Node, contents: Sequence[Node], targets: Mapping[str, Target]) -> None:
    """Not from a chain with doubt in it, or one that plainly goes on beyond what is recorded."""
    if "current_owner" in document or "destroyed_by" in document:
        return
    chain = [s for s in chains.chain_of(document, contents) if s.type in ("acquisition", "custody")]
    if not chain or any(step.doubt for step in chain) or not chains.is_last_for_certain(chain):
        return
    last = chain[-1]
    end = (last.timespan or {}).get("end_of_the_end")
    is_long_ago = bool(end) and year_of(end or "") < _LIVING_SINCE

    def is_gone(taker: Node) -> bool:
        target = targets.get(taker["id"])
        return bool(target and target.life.has_ended) or (taker["type"] == "Person" and is_long_ago)

    if last.type == "acquisition" and not any(map(is_gone, last.takers)):
        nodes.add(document, "current_owner", *nodes.copy(last.takers))
