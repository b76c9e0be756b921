"""The agents, places, concepts and time spans that a record cites become references and dates."""

import re
from typing import Any

from predella.dates import DateOptions, read_date
from predella.makers.lives import says_active
from predella.model import iris
from predella.model.context import known_label
from predella.project.settings import Project, Text, in_language
from predella.read.described import Described
from predella.read.edm.graphs import Graph, RdfResource, RdfValue
from predella.read.imported_values import one_line, translations
from predella.read.lido.references import is_of_authority
from predella.read.tree import Located

_NAMES = ("skos:prefLabel", "foaf:name", "rdfs:label", "dc:title", "skos:altLabel")
_MOST_LANGUAGES = 4  # an authority file gives dozens
_KINDS = {
    "edm:Agent": "person",
    "foaf:Person": "person",
    "foaf:Organization": "group",
    "edm:Place": "place",
    "skos:Concept": "concept",
    "edm:TimeSpan": "time",
}
_OF_GROUPS = ("rdaGr2:dateOfEstablishment", "rdaGr2:dateOfTermination")
_BIRTH = ("rdaGr2:dateOfBirth", _OF_GROUPS[0], "edm:begin")
_DEATH = ("rdaGr2:dateOfDeath", _OF_GROUPS[1], "edm:end")
_LONGEST_BIOGRAPHY = 200
_DAY = re.compile(r"(-?\d{4,}-\d\d-\d\d)T.*")


class Contexts:
    """Looks up what one record cites, and gathers the records that this gives."""

    def __init__(self, graph: Graph, project: Project, is_enriched: bool) -> None:
        self._graph, self._project = graph, project
        # Europeana fills the entities of its own records from other sources.
        self._is_enriched = is_enriched
        self.embedded: dict[str, Described] = {}

    def resource_of(self, value: RdfValue) -> RdfResource | None:
        """Return what a value leads to. Some exports write an address as words."""
        return self._graph.get(value.text) if is_link(value) else None

    def kind_of(self, value: RdfValue) -> str:
        """Return the kind of record that a value leads to, or `time`, or ""."""
        resource = self.resource_of(value)
        if not resource:
            return ""
        if resource.all(*_OF_GROUPS):
            return "group"
        return next((kind for type, kind in _KINDS.items() if type in resource.types), "")

    def name_of(self, value: RdfValue) -> Text:
        """Return the words of a value, or the name of what it leads to, if that has one."""
        if not is_link(value):
            return {value.language: value.text}
        resource = self.resource_of(value)
        for property in _NAMES if resource else ():
            assert resource
            labels = [label for label in resource.all(property) if not is_link(label)]
            if labels:
                return one_line(self._by_language(labels))
        label = known_label(iris.clean(value.text) or "")
        return {"en": label} if label else {}

    def _by_language(self, values: list[RdfValue]) -> Text:
        text: Text = {}
        for value in values:
            text.setdefault(value.language, value.text)
        if len(text) <= _MOST_LANGUAGES:
            return text
        wanted = (*self._project.languages, "en", "")
        kept = {tag: words for tag, words in text.items() if tag in wanted}
        return kept or dict([next(iter(text.items()))])

    def reference(self, value: RdfValue, kind: str) -> dict[str, Any] | None:
        """Return a reference to what a link leads to, or None if nobody could look it up."""
        name = self.name_of(value)
        if not name:
            return {"uri": value.text} if is_of_authority(value.text) else None
        uri = value.text if iris.is_web(value.text) else None
        resource = self.resource_of(value)
        more = self._description(resource, kind) if resource else {}
        if more:
            id = uri or in_language(name, self._project.language)
            self.embedded[f"{kind} {id}"] = Described(kind, {"id": id, "name": name, **more})
        return {"name": name, "uri": uri}

    def _description(self, resource: RdfResource, kind: str) -> dict[str, Any]:
        """Return the keys of a place's or a concept's own record, if it needs one."""
        keys: dict[str, Any] = {}
        if kind not in ("place", "concept"):
            return keys
        latitude, longitude = resource.all("wgs84_pos:lat"), resource.all("wgs84_pos:long")
        if kind == "place" and latitude and longitude:
            keys["latitude"] = located(latitude[0].text, latitude[0])
            keys["longitude"] = located(longitude[0].text, longitude[0])
        notes = resource.all("skos:note", "skos:definition", "skos:scopeNote")
        if notes and not self._is_enriched:
            keys["description"] = translations([(note.language, note.text) for note in notes])
        same = _same_as(resource)
        if same:
            keys["same_as"] = same
        return keys

    def life_of(self, value: RdfValue) -> dict[str, Any]:
        """Return the keys of a maker that the agent of a link gives."""
        keys: dict[str, Any] = {"uri": value.text} if iris.is_web(value.text) else {}
        agent = self.resource_of(value)
        if not agent:
            return keys
        if self.kind_of(value) == "group":
            keys["kind"] = "group"
        activity = []  # edm:begin may be the start of a career, and then is no birth
        for key, properties in (
            ("birth_date", _BIRTH),
            ("death_date", _DEATH),
            ("birth_place", ("rdaGr2:placeOfBirth",)),
            ("death_place", ("rdaGr2:placeOfDeath",)),
            ("biography", ("rdaGr2:biographicalInformation",)),
        ):
            for one in agent.all(*properties)[:1]:
                words = _without_time(in_language(self.name_of(one), self._project.language))
                if key.endswith("_date") and says_active(words):
                    activity.append(words)
                elif words and len(words) <= _LONGEST_BIOGRAPHY:
                    keys[key] = located(words, one)
        if activity:
            keys.setdefault("biography", " – ".join(activity))
        return keys | {"same_as": _same_as(agent)}

    def dates(self, values: list[RdfValue]) -> list[Located]:
        """Return dates, of which one that is given both in words and as a time span counts once."""
        dates: list[Located] = []
        said: set[str] = set()
        for value in filter(is_link, values):
            name, span = self.name_of(value), self.resource_of(value)
            start = _without_time(span.first("edm:begin")) if span else ""
            end = _without_time(span.first("edm:end")) if span else ""
            words = in_language(name, self._project.language)
            if said.isdisjoint(name.values()) and (name or start or end):
                # Words such as "ca. 1750" say more than their bounds do.
                is_enough = read_date(words, DateOptions())[0] is not None
                bounds = {} if is_enough else {"start": start or None, "end": end or None}
                dates.append(located({"text": name or None, **bounds}, value))
                said.update(name.values())
        literals = [value for value in values if not is_link(value) and value.text not in said]
        for text in translations([(value.language, value.text) for value in literals]):
            dates.append(located({"text": text}, literals[0]))
        return dates


def is_link(value: RdfValue) -> bool:
    """Tell whether a value is a link, or words that are nothing but a web address."""
    return value.is_link or (iris.is_web(value.text) and " " not in value.text)


def located(keys: Any, value: RdfValue) -> Located:
    """Return what a value gave, for problems to name its line and its property."""
    return Located(keys, value.line, value.property)


def _same_as(resource: RdfResource) -> list[Located]:
    others = resource.all("owl:sameAs", "skos:exactMatch")
    return [located(one.text, one) for one in others if iris.is_web(one.text)]


def _without_time(date: str) -> str:
    day = _DAY.fullmatch(date)
    return day[1] if day else date
