"""Reads a production or creation, with its parts and attributions, as makers, dates and places."""

from predella.describe.facts import Describer
from predella.describe.values import entity, names_of, text_value
from predella.describe.views import Facts, Value
from predella.model.nodes import Node, is_classified
from predella.model.vocabulary import (
    ATTRIBUTION_QUALIFIER,
    ATTRIBUTION_STATEMENT,
    INFLUENCES,
    NOTE,
    Term,
)
from predella.project.settings import Text
from predella.read.fields.registry import FACTS_WITHIN_ACTIVITY

_MAKING = ("Production", "Creation", "Activity")
_LONGEST_REMARK = 80
_DISTANCES = {term["id"]: term for term in INFLUENCES.values()}
_LIFTED = FACTS_WITHIN_ACTIVITY["produced_by"]
MAKING_KEYS = (*_LIFTED, "carried_out_by", "influenced_by", "part")
_HANDLED = frozenset((*MAKING_KEYS, "classified_as", "attributed_by"))


class MakingDescriber(Describer):
    """Describes a record, and lifts what is said of its making among its own facts."""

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

    def qualifier_under(self, kind: Text, value: Value, assignment: Node) -> Text:
        """Return the words typed before a name, if any: they say the doubt too."""
        if value.qualifier and any(map(_wording, assignment["assigned"])):
            return value.qualifier
        return super().qualifier_under(kind, value, assignment)

    def add_making(
        self, node: Node, facts: Facts, is_part: bool = False, is_record: bool = False
    ) -> None:
        """Add the makers, dates, places and techniques of a making and its parts.

        With `is_record`, the node is an event that is its own making, and its other keys are the
        record's.
        """
        kinds = node.get("classified_as", ()) if not is_record else ()
        distance = next((_DISTANCES[k["id"]] for k in kinds if k["id"] in _DISTANCES), None)
        roles = tuple(self._role(kind) for kind in kinds if kind["id"] not in _DISTANCES)
        roles = tuple(filter(None, roles))
        wording = _wording(node)
        qualifier = wording or (names_of(distance) if distance else None)
        makers = [self.value(maker) for maker in node.get("carried_out_by", ())]
        for maker in makers:
            maker.qualifier = wording
        others = [self.value(source) for source in node.get("influenced_by", ())]
        if not qualifier:
            for source in others:
                facts.add("influenced_by", source)
            others = []
        remarks: tuple[Text, ...] = ()
        if not is_record and (wording or "referred_to_by" in node):
            others += map(text_value, _statements(node, ATTRIBUTION_STATEMENT))
            for statement in _statements(node, ATTRIBUTION_QUALIFIER):
                facts.add("unplaced_qualifiers", text_value(statement))
            node = self._without_repeated_names(node)
            node, remarks = _without_makers_words(node, is_part and bool(makers or others))
        for other in others:
            other.qualifier = qualifier
        makers += others
        rest = None if is_record or node.keys() <= _PLAIN else self.details(node, _HANDLED)
        # "Patron: Ann Lee" needs no role after it.
        qualifier_words = next(iter(qualifier.values())).rstrip(":") if qualifier else None
        notes = tuple(role for role in roles if qualifier_words not in role.values()) + remarks
        for maker in makers:
            maker.notes, maker.facts = notes, rest if is_part else None
            facts.add("makers", maker)
        is_dating = is_part and not makers and "timespan" in node
        is_shown_with_makers = bool(makers) and (is_part or not rest)
        if (rest or roles) and not is_shown_with_makers and not is_dating:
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

    def _without_repeated_names(self, making: Node) -> Node:
        """Return the making less the statements that are only the name of one of its makers."""
        if "referred_to_by" not in making:
            return making
        parts = (making, *making.get("part", ()))
        makers = (self.value(one) for part in parts for one in part.get("carried_out_by", ()))
        names = {name for maker in makers for name in maker.text.values()}
        kept = [text for text in making["referred_to_by"] if text.get("content") not in names]
        return making | {"referred_to_by": kept}

    def _role(self, kind: Node) -> Text:
        """Return a role's name. One with only an address tells a visitor nothing."""
        return entity(kind, self.targets).text if names_of(kind) else {}

    def _lift(self, node: Node, key: str, name: str, roles: tuple[Text, ...], facts: Facts) -> None:
        parts = node[key] if type(node[key]) is list else [node[key]]
        for part in parts:
            value = self.value(part)
            if value.text or value.span:
                value.notes += roles
                facts.add(name, value)


def _wording(making: Node) -> Text | None:
    """Return the words that were typed before the maker's name, such as "Hilt attributed to"."""
    for name in making.get("identified_by", ()):
        if is_classified(name, ATTRIBUTION_QUALIFIER):
            return {"": name["content"]}
    return None


def _statements(making: Node, kind: Term) -> list[Node]:
    statements = making.get("referred_to_by", ())
    return [one for one in statements if "content" in one and is_classified(one, kind)]


def _without_makers_words(making: Node, has_maker: bool) -> tuple[Node, tuple[Text, ...]]:
    """Return the making less the texts that are shown with its makers, and the short notes."""
    notes = _statements(making, NOTE) if has_maker else []
    notes = [one for one in notes if len(one["content"]) <= _LONGEST_REMARK and "format" not in one]
    rest = dict(making)
    for key in ("identified_by", "referred_to_by"):
        kept = [
            text
            for text in rest.pop(key, ())
            if text not in notes
            and not is_classified(text, ATTRIBUTION_QUALIFIER)
            and not is_classified(text, ATTRIBUTION_STATEMENT)
        ]
        if kept:
            rest[key] = kept
    return rest, tuple(text_value(note).text for note in notes)


_PLAIN = _HANDLED | {"type", "_label"}
