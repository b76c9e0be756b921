"""Reads everything that a node says as facts. A key that is not declared is still shown."""

from collections.abc import Callable, Container

from predella import markup
from predella.describe.media import is_media, manifest_of
from predella.describe.values import (
    Targets,
    date_value,
    entity,
    ids_of,
    kind_names,
    kinds_of,
    measure,
    names_of,
    text_value,
)
from predella.describe.views import Facts, Value
from predella.makers.qualifiers import is_former
from predella.model import annotations, iris, nodes
from predella.model.context import names_by_iri
from predella.model.nodes import Node
from predella.model.pruning import MAKINGS
from predella.model.vocabulary import (
    ACCESS_STATEMENT,
    ACCESSION_NUMBER,
    ALTERNATE_NAME,
    ATTRIBUTIONS,
    COLLECTION,
    DISPLAY_NAME,
    LOCAL_NUMBER,
    ON_VIEW_WORDS,
    PRIMARY_NAME,
    RELATION,
    SORT_NAME,
    SORT_VALUE,
)
from predella.project.settings import Text
from predella.project.urls import Urls, last_part
from predella.read.fields.registry import (
    FACT_OF_PROPERTY,
    FACT_OF_STATEMENT_KIND,
    FACT_OF_TERM_KIND,
)

_UNSHOWN = frozenset(("@context", "id", "type", "_label", "representation"))
_PLAIN_KINDS = frozenset(
    term["id"] for term in (PRIMARY_NAME, DISPLAY_NAME, ALTERNATE_NAME, LOCAL_NUMBER)
)
_TEXT_KEYS = frozenset(("type", "_label", "content", "format", "language", "classified_as"))
_CITED_EVENT = frozenset(("type", "part_of"))
_SORTING = frozenset((SORT_VALUE["id"], SORT_NAME["id"]))


class Describer:
    """Turns the nodes of one record into facts and values."""

    def __init__(self, targets: Targets, urls: Urls) -> None:
        self.targets = targets
        self._urls = urls

    def add_all(self, node: Node, facts: Facts, but: Container[str] = ()) -> Facts:
        """Add the facts of each key of a node, but for those in `but`, and return `facts`."""
        for key, value in node.items():
            if key not in _UNSHOWN and key not in but:
                self.add(key, value if type(value) is list else [value], node, facts)
        return facts

    def details(self, node: Node, but: Container[str] = ()) -> Facts | None:
        """Return the facts of a node within the record, or None if it has none."""
        return self.add_all(node, Facts(), but) or None

    def add(self, key: str, values: list[Node], holder: Node, facts: Facts) -> None:
        """Add the values of one key of `holder`, by that key's rule if it has one."""
        rule = _RULES.get(key)
        if rule:
            rule(self, values, holder, facts)
            return
        name = FACT_OF_PROPERTY.get(key, key)
        for node in values:
            value = self.value(node) if isinstance(node, dict) else Value({"": str(node)})
            is_depicted_place = name == "subjects" and value.type == "Place"
            facts.add("places" if is_depicted_place else name, value)

    def value(self, node: Node) -> Value:
        """Return any node as a value: an entity, a date, an amount, a text or a happening."""
        type = node.get("type")
        if "id" in node:
            return entity(node, self.targets)
        if node.keys() == _CITED_EVENT and type == "Activity":
            return entity(node["part_of"], self.targets)
        if type == "TimeSpan":
            return date_value(node)
        if type in ("Dimension", "MonetaryAmount"):
            words = names_of(node) if "identified_by" in node else {}
            return Value(words) if words else Value({}, measures=(measure(node),))
        if "content" in node:
            return self._text(node)
        value = Value(names_of(node), notes=kind_names(node))
        value.facts = self.details(node, ("classified_as", "identified_by"))
        for other in node.get("identified_by", ()):
            if other["content"] not in value.text.values():
                value.facts = value.facts or Facts()
                self._names([other], node, value.facts)
        return value

    def _text(self, node: Node, but: Container[str] = _TEXT_KEYS) -> Value:
        value = text_value(node)
        if not node.keys() <= _TEXT_KEYS:
            value.facts = self.details(node, but)
        return value

    def _names(self, values: list[Node], holder: Node, facts: Facts) -> None:
        for node in values:
            kinds = kinds_of(node)
            if _SORTING.isdisjoint(kinds):
                value = self._text(node, _TEXT_KEYS | {"part"})
                if node["type"] == "Name":
                    key = "alternative_names"
                else:
                    key = "identifier" if ACCESSION_NUMBER["id"] in kinds else "other_identifiers"
                if key != "identifier":
                    value.notes = kind_names(node, _PLAIN_KINDS)
                facts.add(key, value)

    def _statements(self, values: list[Node], holder: Node, facts: Facts) -> None:
        """Add each statement to the fact of its kind, or else as a note."""
        seen: set[tuple[str, str]] = set()
        # Some sources give each text twice, as HTML and as Markdown or plain text.
        has_twins = any(node.get("format") == markup.HTML for node in values)
        for node in values:
            kinds = kinds_of(node)
            topic = next(filter(None, map(FACT_OF_STATEMENT_KIND.get, kinds)), None)
            if topic == "notices" or not _SORTING.isdisjoint(kinds):
                continue
            if ACCESS_STATEMENT["id"] in kinds and node["content"] in ON_VIEW_WORDS.values():
                facts.add("on_view", Value({"": node["content"].lower()}))
                continue
            value = self._text(node, _TEXT_KEYS | {"identified_by"})
            if has_twins:
                words = markup.to_plain(node["content"], value.format)
                twin = (topic or "", "".join(filter(str.isalnum, words)))
                if twin in seen:
                    continue
                seen.add(twin)
            own = nodes.by_language(nodes.names_of(node)) if "identified_by" in node else None
            if topic and topic != "notes":
                value.notes = (own,) if own and topic != "description" else ()
                facts.add(topic, value)
                continue
            heading = own
            if not heading and not topic:
                heading = next(iter(kind_names(node)), None) or names_of(node)
            if heading:
                facts.add("note:" + next(iter(heading.values())), value, heading)
            else:
                facts.add("notes", value)

    def _dimensions(self, values: list[Node], holder: Node, facts: Facts) -> None:
        """Add the measurements, with one value for each part that was measured."""
        lines: dict[str, Value] = {}
        for node in values:
            if "classified_as" in node and not _SORTING.isdisjoint(kinds_of(node)):
                continue
            notes = [names_of(node)] if "identified_by" in node else []
            if len(node.get("classified_as", ())) > 1:
                notes += kind_names(node)[1:]
            details = None
            if "assigned_by" in node:
                details = self.details({"assigned_by": node["assigned_by"]})
            line = lines.setdefault(
                repr((notes, details)), Value({}, notes=tuple(notes), facts=details)
            )
            line.measures += (measure(node),)
        for line in lines.values():
            facts.add("dimensions", line)

    def _dates(self, values: list[Node], holder: Node, facts: Facts) -> None:
        for value in map(date_value, values):
            if value.text or value.span or value.notes:
                facts.add("date", value)

    def _kinds(self, values: list[Node], holder: Node, facts: Facts) -> None:
        for node in values:
            if holder["type"] == "Set" and node["id"] == COLLECTION["id"]:
                continue  # the page's heading says so
            name = next(filter(None, map(FACT_OF_TERM_KIND.get, kinds_of(node))), "types")
            facts.add(name, entity(node, self.targets))

    def _memberships(self, values: list[Node], holder: Node, facts: Facts) -> None:
        for node in values:
            if node["id"] != self._urls.all_objects:
                key = "part_of" if holder["type"] == "Set" else "collections"
                facts.add(key if node["type"] == "Set" else "member_of", entity(node, self.targets))

    def _equivalents(self, values: list[Node], holder: Node, facts: Facts) -> None:
        for node in values:
            facts.add("same_as", Value({"": iris.shown(node["id"])}, node["id"]))

    def _documents(self, values: list[Node], holder: Node, facts: Facts) -> None:
        """Add the web pages and the literature about the record, but not its media."""
        for text in values:
            files = text.get("digitally_carried_by", ())
            if is_media(text) or any(
                file.get("format") == annotations.MEDIA_TYPE for file in files
            ):
                continue
            manifest = manifest_of({"subject_of": [text]})
            points = [(file, p["id"]) for file in files for p in file.get("access_point", ())]
            for file, url in points:
                if url != manifest:
                    words = names_of(text) or names_of(file) or {"": iris.shown(url)}
                    facts.add("web_pages", Value(words, url))
            if not points:
                value = self.value(text)
                if value != Value({}):
                    facts.add("literature", value)

    def _assignments(self, values: list[Node], holder: Node, facts: Facts) -> None:
        """Add each opinion to the fact that it is about, with who held it and when."""
        for node in values:
            if "assigned" not in node:
                facts.add("attributed_by", self.value(node))
                continue
            is_making = all(one.get("type") in MAKINGS for one in node["assigned"])
            property: str = node.get("assigned_property", "produced_by" if is_making else RELATION)
            property = names_by_iri().get(property, property)
            found = Facts()
            self.add_assigned(property, node["assigned"], holder, found)
            details = self.details(node, _ASSIGNMENT_KEYS)
            kinds = kind_names(node)
            if "makers" in found:
                kinds = kinds or _implied_kinds(node, property)
                if kinds and any(map(is_former, kinds[0].values())):
                    found = _under_makers(found)
            for key, fact in found.items():
                heading = fact.heading or ({"": last_part(key)} if "/" in key else None)
                for value in fact.values:
                    if kinds:
                        value.qualifier = self.qualifier_under(kinds[0], value, node)
                    value.notes += (*kinds[1:], *filter(None, [names_of(node)]))
                    value.facts = Facts({**(value.facts or {}), **(details or {})}) or None
                    facts.add(key, value, heading)

    def qualifier_under(self, kind: Text, value: Value, assignment: Node) -> Text:
        """Return a value's qualifier within an opinion of this kind, as in "possibly after"."""
        own = next(iter((value.qualifier or {}).values()), "")
        return {tag: f"{words} {own}" for tag, words in kind.items()} if own else kind

    def add_assigned(self, property: str, assigned: list[Node], holder: Node, facts: Facts) -> None:
        """Add what an opinion assigns. No schema checks that it fits the property."""
        if all(_fits(property, node) for node in assigned):
            self.add(property, assigned, holder, facts)
        else:
            for node in assigned:
                facts.add(FACT_OF_PROPERTY.get(property, property), self.value(node))


def _implied_kinds(assignment: Node, property: str) -> tuple[Text, ...]:
    """Return the qualifier of an attribution that names none, so that it is not taken for a fact.

    A making that is assigned to no property of the object is how a former attribution is given.
    """
    if "assigned_property" not in assignment:
        return (names_of(ATTRIBUTIONS["formerly attributed to"]),)
    if "classified_as" in assignment or property in ("produced_by", "created_by"):
        return (names_of(ATTRIBUTIONS["attributed to"]),)
    return ()


def _under_makers(found: Facts) -> Facts:
    """Put a former attribution's date and place under its makers: they are not the object's."""
    makers = found.pop("makers")
    for maker in makers.values:
        maker.facts = Facts({**found, **(maker.facts or {})}) or None
    return Facts(makers=makers)


def _fits(property: str, node: Node) -> bool:
    """Tell whether an assigned node has the shape that the rule for its property expects."""
    if property in ("identified_by", "referred_to_by"):
        return "content" in node
    if property in ("classified_as", "member_of", "equivalent"):
        return bool(ids_of(node)) and "type" in node
    return property not in _RULES or node.get("type") in ("Dimension", "TimeSpan")


_ASSIGNMENT_KEYS = ("assigned", "assigned_property", "classified_as", "identified_by")
_RULES: dict[str, Callable[[Describer, list[Node], Node, Facts], None]] = {
    "identified_by": Describer._names,
    "referred_to_by": Describer._statements,
    "dimension": Describer._dimensions,
    "timespan": Describer._dates,
    "classified_as": Describer._kinds,
    "member_of": Describer._memberships,
    "equivalent": Describer._equivalents,
    "subject_of": Describer._documents,
    "attributed_by": Describer._assignments,
}
