"""The agents, places, concepts and time spans that stand beside an object."""

from predella.dates import show_span
from predella.describe.views import Span, Value, View
from predella.model import iris
from predella.project.settings import Text
from predella.read.fields.registry import FACTS
from predella.write.edm.properties import OF_AGENTS
from predella.write.edm.resources import Resource, Statement, link, literals, plain

CLASSES = {
    "Person": "edm:Agent",
    "Group": "edm:Agent",
    "Place": "edm:Place",
    "Type": "skos:Concept",
    "Material": "skos:Concept",
}
_SAME = {"skos:Concept": "skos:exactMatch"}


def context_of(view: View, language: str) -> Resource:
    """A person's name is in no language; `language` is that of other texts that name none."""
    type, facts = CLASSES.get(view.type, "skos:Concept"), view.facts
    of_names = "" if type == "edm:Agent" else language
    said: list[Statement] = []
    if view.point:
        said += map(Statement, ("wgs84_pos:lat", "wgs84_pos:long"), map(_decimal, view.point))
    said += literals("skos:prefLabel", view.title, of_names)
    for key, property in (("alternative_names", "skos:altLabel"), ("description", "skos:note")):
        said += (s for value in facts.of(key) for s in literals(property, plain(value), of_names))
    if type == "edm:Agent":
        said += _life(view, language)
    wholes = {
        "edm:Place": ("part_of", "dcterms:isPartOf"),
        "skos:Concept": ("broader", "skos:broader"),
    }
    key, property = wholes.get(type, ("", ""))
    said += (link(property, value.uri) for value in facts.of(key) if value.uri)
    same = (view.uri, *(value.uri for value in facts.of("same_as")))
    said += (link(_SAME.get(type, "owl:sameAs"), uri) for uri in same if uri)
    return Resource(type, view.uri, said)


def _decimal(degrees: float) -> str:
    return f"{degrees:.7f}".rstrip("0").removesuffix(".")


def _life(view: View, language: str) -> list[Statement]:
    """Return what is known of an agent's life. Each of its dates may be given only once."""
    said: list[Statement] = []
    for name, property in OF_AGENTS.items():
        values = view.facts.of(name)
        if values and FACTS[name].shown_as == "date":
            said.append(Statement(property, date_words(values[0])))
        else:
            for value in values:
                said += literals(property, value.text, language)
    return said


def cited(value: Value, context: Resource | None, language: str) -> Resource:
    """Under the URI by which the object cites it, since Europeana looks up those that it knows."""
    assert value.uri
    if context:
        others = [s for s in context.statements if not (s.is_link and s.value == value.uri)]
        return Resource(context.type, value.uri, others)
    type = CLASSES[value.type]
    names = value.text if value.text != {"": iris.shown(value.uri)} else {}
    labels = literals("skos:prefLabel", names, "" if type == "edm:Agent" else language)
    return Resource(type, value.uri, labels)


def date_text(value: Value) -> Text:
    """Return a date's words in each language, with the doubt that only its data holds."""
    span = value.span
    if not span:
        return value.text or {"": ""}
    text = {}
    for tag, words in (value.text or {"": show_span(span.begin, span.end)}).items():
        is_approximate, is_uncertain = span.doubt_beyond(words)
        text[tag] = "c. " * is_approximate + words + "?" * is_uncertain
    return text


def date_words(value: Value) -> str:
    return next(iter(date_text(value).values()))


def time_span(about: str, value: Value, span: Span) -> Resource:
    said = literals("skos:prefLabel", date_text(value))
    for property, instant in (("edm:begin", span.begin), ("edm:end", span.end)):
        said += [Statement(property, instant.partition("T")[0])] if instant else []
    return Resource("edm:TimeSpan", about, said)
