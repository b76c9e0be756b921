"""Describes the agents, places, concepts and time spans that stand beside an object."""

from predella.dates import show_span
from predella.describe.views import UNNAMED, Span, Value, View
from predella.project.settings import Text
from predella.read.fields.registry import FACTS
from predella.write.date_forms import with_doubt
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
    """Return a person, group, place or concept as a contextual entity.

    A person's name is in no language; `language` is that of other texts that name none.
    """
    type, facts = CLASSES.get(view.type, "skos:Concept"), view.facts
    of_names = "" if type == "edm:Agent" else language
    statements: list[Statement] = []
    if view.point:
        latitude, longitude = view.point
        statements.append(Statement("wgs84_pos:lat", _decimal(latitude)))
        statements.append(Statement("wgs84_pos:long", _decimal(longitude)))
    if view.title != UNNAMED:
        statements += literals("skos:prefLabel", view.title, of_names)
    for key, property in (("alternative_names", "skos:altLabel"), ("description", "skos:note")):
        statements += (
            s for value in facts.of(key) for s in literals(property, plain(value), of_names)
        )
    if type == "edm:Agent":
        statements += _life(view, language)
    wholes = {
        "edm:Place": ("part_of", "dcterms:isPartOf"),
        "skos:Concept": ("broader", "skos:broader"),
    }
    key, property = wholes.get(type, ("", ""))
    statements += (link(property, value.uri) for value in facts.of(key) if value.uri)
    same = (view.uri, *(value.uri for value in facts.of("same_as")))
    statements += (link(_SAME.get(type, "owl:sameAs"), uri) for uri in same if uri)
    return Resource(type, view.uri, statements)


def _decimal(degrees: float) -> str:
    return f"{degrees:.7f}".rstrip("0").removesuffix(".")


def _life(view: View, language: str) -> list[Statement]:
    """Return what is known of an agent's life. Each of its dates may be given only once."""
    statements: list[Statement] = []
    for name, property in OF_AGENTS.items():
        values = view.facts.of(name)
        if values and FACTS[name].shown_as == "date":
            statements.append(Statement(property, date_words(values[0])))
        else:
            for value in values:
                statements += literals(property, value.text, language)
    return statements


def cited_entity(value: Value, context: Resource | None, language: str) -> Resource:
    """Return an entity under the URI that the object cites, which Europeana may look up."""
    assert value.uri
    if context:
        others = [s for s in context.statements if not (s.is_link and s.value == value.uri)]
        return Resource(context.type, value.uri, others)
    type = CLASSES[value.type]
    names = {} if value.is_unnamed else value.text
    labels = literals("skos:prefLabel", names, "" if type == "edm:Agent" else language)
    return Resource(type, value.uri, labels)


def date_text(value: Value) -> Text:
    """Return a date's words in each language, with the doubt that only its data holds."""
    span = value.span
    if not span:
        return value.text or {"": ""}
    text = {}
    for tag, words in (value.text or {"": show_span(span.begin, span.end)}).items():
        text[tag] = with_doubt(words, *span.doubt_beyond(words))
    return text


def date_words(value: Value) -> str:
    """Return a date's words in its first language."""
    return next(iter(date_text(value).values()))


def time_span(about: str, value: Value, span: Span) -> Resource:
    """Return a date as an edm:TimeSpan."""
    statements = literals("skos:prefLabel", date_text(value))
    for property, instant in (("edm:begin", span.begin), ("edm:end", span.end)):
        if instant:
            statements.append(Statement(property, instant.partition("T")[0]))
    return Resource("edm:TimeSpan", about, statements)
