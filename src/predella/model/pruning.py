"""Take a value out of a document, with whatever would be false or invalid without it."""

from predella.model.forms import EMBEDDED
from predella.model.nodes import Node, children

# A kind may qualify these: "possibly", "circa", "with frame", "loan". Without it they say too much.
QUALIFIED = ("AttributeAssignment", "TimeSpan", "Dimension", "MonetaryAmount", "Acquisition")
# Of these, a kind such as "workshop of" qualifies only who did it.
MAKINGS = ("Production", "Creation")

_REQUIRED = {(form.type, key) for form in EMBEDDED.values() for key in form.required}
_REQUIRED |= {("AttributeAssignment", "assigned")}


def remove(document: Node, node: Node) -> bool:
    """Remove a node, found by its identity, from a document. Tell whether it was there."""
    waiting = [document]
    for holder in waiting:
        for key, child in children(holder):
            if child is node:
                _detach(holder, key, node)
                _after_loss(document, holder, key)
                return True
            waiting.append(child)
    return False


def _detach(holder: Node, key: str, node: Node) -> None:
    values = holder[key] if type(holder[key]) is list else ()
    others = [other for other in values if other is not node]
    if others:
        holder[key] = others
    else:
        del holder[key]


def _after_loss(document: Node, holder: Node, key: str) -> None:
    type = holder.get("type")
    if key == "classified_as" and type in MAKINGS:
        holder.pop("carried_out_by", None)
    is_unqualified = key == "classified_as" and type in QUALIFIED
    is_incomplete = key not in holder and (type, key) in _REQUIRED
    if is_unqualified or is_incomplete or holder.keys() == {"type"}:
        remove(document, holder)
