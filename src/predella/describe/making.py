"""A production or a creation, with its parts and attributions, as makers, dates and places."""

from predella.describe.facts import Describer
from predella.describe.values import entity, names_of
from predella.describe.views import Facts, Value
from predella.model.nodes import Node
from predella.project import Text
from predella.vocabulary import INFLUENCES

_MAKING = ("Production", "Creation", "Activity")
_DISTANCES = {term["id"]: term for term in INFLUENCES.values()}
_LIFTED = {"timespan": "date", "took_place_at": "made_in", "technique": "techniques"}
MAKING_KEYS = (*_LIFTED, "carried_out_by", "influenced_by", "part")
_HANDLED = frozenset((*MAKING_KEYS, "classified_as", "attributed_by"))


class MakingDescriber(Describer):
    """Also lifts what an attribution says of the making."""

    def add_assigned(self, property: str, assigned: list[Node], holder: Node, facts: Facts) -> None:
        is_making = holder.get("type") in _MAKING
        is_about_making = property in ("produced_by", "created_by") or (
            is_making and property in ("part", "part_of")
        )
        if is_about_making and not any("id" in node for node in assigned):
            for node in assigned:
                self.add_making(node, facts, is_part=True)
        elif is_making and property in MAKING_KEYS and property != "timespan":
            self.add_making({property: assigned}, facts)
        else:
            super().add_assigned(property, assigned, holder, facts)

    def add_making(
        self, node: Node, facts: Facts, is_part: bool = False, is_record: bool = False
    ) -> None:
        """An event that is a record is its own making, and its other keys are the record's."""
        kinds = node.get("classified_as", ()) if not is_record else ()
        distance = next((_DISTANCES[k["id"]] for k in kinds if k["id"] in _DISTANCES), None)
        roles = tuple(self._role(kind) for kind in kinds if kind["id"] not in _DISTANCES)
        roles = tuple(filter(None, roles))
        rest = None if is_record or node.keys() <= _PLAIN else self.details(node, _HANDLED)
        makers = [self.value(maker) for maker in node.get("carried_out_by", ())]
        for source in map(self.value, node.get("influenced_by", ())):
            if distance:
                source.qualifier = names_of(distance)
                makers.append(source)
            else:
                facts.add("influenced_by", source)
        for maker in makers:
            maker.notes, maker.facts = roles, rest if is_part else None
            facts.add("makers", maker)
        is_dating = is_part and not makers and "timespan" in node
        if (rest or roles) and not (makers and (is_part or not rest)) and not is_dating:
            facts.add("production", Value({}, notes=() if makers else roles, facts=rest))
        for key, name in _LIFTED.items():
            if key in node:
                self._lift(node, key, name, roles if is_part else (), facts)
        if is_dating and rest and "date" in facts:
            facts["date"].values[-1].facts = rest
        for part in node.get("part", ()):
            if part.get("type") == "AttributeAssignment":
                self.add("attributed_by", [part], node, facts)
            else:
                self.add_making(part, facts, is_part=True)
        if not is_record and "attributed_by" in node:
            self.add("attributed_by", node["attributed_by"], node, facts)

    def _role(self, kind: Node) -> Text:
        """A term that has only an address tells a visitor nothing."""
        return names_of(kind) and entity(kind, self.targets).text

    def _lift(self, node: Node, key: str, name: str, roles: tuple[Text, ...], facts: Facts) -> None:
        for part in node[key] if type(node[key]) is list else (node[key],):
            value = self.value(part)
            if value.text or value.span:
                value.notes += roles
                facts.add(name, value)


_PLAIN = _HANDLED | {"type", "_label"}
