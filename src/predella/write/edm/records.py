"""Describes an object or a collection as EDM resources."""

from collections.abc import Mapping, Sequence

from predella.describe.media import Media
from predella.describe.views import Event, Value, View
from predella.model import iris, languages
from predella.model.annotations import anchor_of
from predella.model.vocabulary import IIIF_IMAGE
from predella.project import urls
from predella.project.settings import Project, Text
from predella.read.fields.registry import FACTS
from predella.write.edm import properties
from predella.write.edm.admission import Admission
from predella.write.edm.contexts import CLASSES, cited_entity, date_text, date_words, time_span
from predella.write.edm.resources import Resource, Statement, link, literals, plain

_NO_LANGUAGE = ("dc:identifier", "dcterms:extent")
_WHOLES_AND_PARTS = ("dcterms:isPartOf", "dcterms:hasPart")


class EdmRecord:
    """Builds the resources of one record. `contexts` are the entities it may cite, by path."""

    def __init__(self, view: View, project: Project, contexts: Mapping[str, Resource]) -> None:
        self._view = view
        self._project = project
        self._language = project.notation.language
        self._contexts = contexts
        self._contextual: dict[str, Resource] = {}

    def resources(self, admission: Admission, parts: Sequence[str], members: int) -> list[Resource]:
        """Return the record, its files, the entities that it cites, and its aggregation.

        `parts` are the URIs of the records that name this one as their whole.
        """
        view = self._view
        statements = literals("dc:title", view.title, key="title") if view.is_titled else []
        for notice in view.notices:
            statements += literals("dc:description", notice.text, self._language, "notices")
        for key, value in self._values(properties.ORDINARY):
            statements += self._statements_of(key, value)
        statements += self._dates() + self._provenance()
        for _, value in self._values(properties.LANGUAGES):
            names = (name.strip() for words in value.text.values() for name in words.split(";"))
            statements += (
                Statement("dc:language", languages.code_of(name) or name) for name in names
            )
        statements += (link("dcterms:hasPart", uri) for uri in parts)
        if view.kind == "set" and members and "extent" not in view.facts:
            statements.append(Statement("dcterms:extent", str(members)))
        if view.kind != "object" and not any(s.property == "dc:type" for s in statements):
            statements.append(Statement("dc:type", _KINDS[view.kind], "en"))
        for key, place in self._values(properties.CURRENT_LOCATIONS)[:1]:
            statements += self._statements_of(key, place)[:1]
        statements.append(Statement("edm:type", admission.type))
        for _, value in self._values(properties.EQUIVALENTS):
            if value.uri:
                statements.append(link("owl:sameAs", value.uri))
        files = {item.whole or item.service or "": item for item in admission.media}
        return [
            Resource("edm:ProvidedCHO", view.uri, statements),
            *(self._file(url, item, admission) for url, item in files.items()),
            *self._contextual.values(),
            self._aggregation(admission, list(files)),
        ]

    def _values(self, keys: Sequence[str]) -> list[tuple[str, Value]]:
        return [(key, value) for key in keys for value in self._view.facts.of(key)]

    def _statements_of(self, key: str, value: Value) -> list[Statement]:
        """Return one value as a link or as texts, and note the entity that a link leads to."""
        property = FACTS[key].edm
        is_free = FACTS[key].in_any_language or property in _NO_LANGUAGE
        language = "" if is_free else self._language
        if value.qualifier:  # a link would state as a fact what is in doubt
            doubt = next(iter(value.qualifier.values()))
            text = {tag: f"{doubt} {words}" for tag, words in value.text.items()}
            return literals(property, text, language, key)
        if value.uri and value.type in CLASSES and property not in _NO_LANGUAGE:
            entity = cited_entity(value, self._contexts.get(value.path or ""), self._language)
            if entity.statements:
                self._contextual.setdefault(value.uri, entity)
            return [link(property, value.uri, key)]
        if value.uri and property in _WHOLES_AND_PARTS:
            names = literals(property, value.text, language, key) if value.type == "Set" else []
            return [link(property, value.uri, key), *names]
        words = ", ".join(
            f"{next(iter(m.aspect.values()), '')} {m.amount}".strip() for m in value.measures
        )
        return literals(property, plain(value) or {"": words}, language, key)

    def _dates(self) -> list[Statement]:
        """Return each date in words. A date of making is also linked to its time span."""
        statements = []
        for key in properties.DATES:
            property = FACTS[key].edm
            for number, value in enumerate(self._view.facts.of(key), 1):
                statements += literals(property, date_text(value), key=key)
                if value.span and property == "dcterms:created":
                    about = f"{self._view.uri}#{anchor_of(key)}"
                    if number > 1:
                        about += f"-{number}"
                    self._contextual[about] = time_span(about, value, value.span)
                    statements.append(link(property, about, key))
        return statements

    def _provenance(self) -> list[Statement]:
        return [
            Statement("dcterms:provenance", _event_words(event), "en", key="provenance")
            for event in self._view.provenance
        ]

    def _file(self, url: str, item: Media, admission: Admission) -> Resource:
        language = self._language
        statements = [Statement("dc:creator", one.name) for one in item.digitized_by]
        statements += literals("dc:description", item.alt, language, "media.alt")
        if item.format:
            statements.append(Statement("dc:format", item.format))
        statements += literals("dc:rights", item.copyright, language, "media.copyright")
        statements += literals("dc:title", item.title, language, "media.title")
        statements += literals("dcterms:created", item.digitized_on)
        statements += literals("dcterms:extent", item.extent or _extent(item))
        statements.append(link("edm:rights", admission.rights_of(item).http_uri))
        described = [file.url for file in item.description_files]
        if item.service and self._view.manifest:
            described.append(self._view.manifest)
        statements += (link("dcterms:isReferencedBy", url) for url in described)
        if item.service:
            statements.append(link("svcs:has_service", item.service))
            about = [link("dcterms:conformsTo", IIIF_IMAGE)]
            if item.profile:
                about.append(link("doap:implements", item.profile))
            self._contextual[item.service] = Resource("svcs:Service", item.service, about)
        return Resource("edm:WebResource", url, statements)

    def _aggregation(self, admission: Admission, files: list[str]) -> Resource:
        view, project = self._view, self._project
        settings, publisher = project.europeana, project.publisher.name
        stated: Text = {t: w for v in view.facts.of("data_provider") for t, w in v.text.items()}
        statements = [link("edm:aggregatedCHO", view.uri)]
        statements += self._in_one_language(
            "edm:dataProvider", stated or settings.data_provider or publisher
        )
        statements += (link("edm:hasView", url) for url in files[1:])
        statements.append(link("edm:isShownAt", project.urls.absolute(urls.page_file(view.path))))
        statements += (link("edm:isShownBy", url) for url in files[:1])
        preview = next((item.sharing for item in admission.media if item.sharing), None)
        if preview and not view.is_covered:
            statements.append(link("edm:object", _in_full(preview, project)))
        statements += self._in_one_language("edm:provider", settings.provider or publisher)
        statements.append(link("edm:rights", admission.rights.http_uri))
        return Resource("ore:Aggregation", f"{view.uri}#aggregation", statements)

    def _in_one_language(self, property: str, text: Text) -> list[Statement]:
        tag = self._project.language if self._project.language in text else next(iter(text))
        return [Statement(property, text[tag], tag)]


_KINDS = {"set": "collection", "abstract": "intangible heritage", "text": "text", "event": "event"}


def _event_words(event: Event) -> str:
    """Return an event in English, as in "possibly gift from Anna de Wit (1883)"."""

    def names(values: list[Value]) -> str:
        return " and ".join(next(iter(value.text.values()), "") for value in values)

    parts = [next(iter((event.doubt or {}).values()), ""), names(event.methods) or event.type]
    if event.givers:
        parts.append("from " + names(event.givers))
    if event.takers:
        parts.append("to " + names(event.takers))
    if event.date:
        parts.append(f"({date_words(event.date)})")
    return " ".join(filter(None, parts))


def _in_full(place: str, project: Project) -> str:
    return place if iris.is_web(place) else project.urls.absolute(place)


def _extent(item: Media) -> Text:
    if item.width and item.height:
        return {"": f"{item.width} × {item.height} pixels"}
    return {"": f"{item.size} bytes"} if item.size else {}
