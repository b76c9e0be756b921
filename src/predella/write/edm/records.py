"""An object or a collection as EDM resources."""

from collections.abc import Mapping, Sequence

from predella.describe.media import Media
from predella.describe.views import Value, View
from predella.model import iris, languages
from predella.model.annotations import anchor_of
from predella.model.vocabulary import IIIF_IMAGE
from predella.project import urls
from predella.project.settings import Project, Text
from predella.read.fields.registry import FACTS
from predella.write.edm import properties
from predella.write.edm.admission import Admission, highest_tier
from predella.write.edm.contexts import CLASSES, cited, date_text, date_words, time_span
from predella.write.edm.resources import Resource, Statement, link, literals, plain

_NO_LANGUAGE = ("dc:identifier", "dcterms:extent")
_WHOLES_AND_PARTS = ("dcterms:isPartOf", "dcterms:hasPart")
_LEVEL_0 = "http://iiif.io/api/image/3/level0.json"


class EdmRecord:
    def __init__(self, view: View, project: Project, contexts: Mapping[str, Resource]) -> None:
        self._view = view
        self._project = project
        self._language = project.notation.language
        self._contexts = contexts
        self._beside: dict[str, Resource] = {}

    def resources(self, admission: Admission, parts: Sequence[str], members: int) -> list[Resource]:
        """`parts` are the URIs of the records that name this one as their whole."""
        view = self._view
        said = literals("dc:title", view.title, key="title") if view.is_titled else []
        for notice in view.notices:
            said += literals("dc:description", notice.text, self._language, "notices")
        for key, value in self._values(properties.ORDINARY):
            said += self._statements(key, value)
        said += self._dates() + self._provenance()
        for _, value in self._values(properties.LANGUAGES):
            names = (name.strip() for words in value.text.values() for name in words.split(";"))
            said += (Statement("dc:language", languages.code_of(name) or name) for name in names)
        said += (link("dcterms:hasPart", uri) for uri in parts)
        if view.kind == "set" and members and "extent" not in view.facts:
            said.append(Statement("dcterms:extent", str(members)))
        if view.kind != "object" and not any(s.property == "dc:type" for s in said):
            said.append(Statement("dc:type", _KINDS[view.kind], "en"))
        for key, place in self._values(properties.CURRENT_LOCATIONS)[:1]:
            said += self._statements(key, place)[:1]
        said.append(Statement("edm:type", admission.type))
        for _, value in self._values(properties.EQUIVALENTS):
            if value.uri:
                said.append(link("owl:sameAs", value.uri))
        files = {_address(item, self._project): item for item in admission.media}
        return [
            Resource("edm:ProvidedCHO", view.uri, said),
            *(self._file(url, item, admission) for url, item in files.items()),
            *self._beside.values(),
            self._aggregation(admission, list(files)),
        ]

    def _values(self, keys: Sequence[str]) -> list[tuple[str, Value]]:
        return [(key, value) for key in keys for value in self._view.facts.of(key)]

    def _statements(self, key: str, value: Value) -> list[Statement]:
        """Return one value as a link or as texts, and note the entity that a link leads to."""
        property = FACTS[key].edm
        is_free = FACTS[key].in_any_language or property in _NO_LANGUAGE
        language = "" if is_free else self._language
        if value.qualifier:  # a link would state as a fact what is in doubt
            doubt = next(iter(value.qualifier.values()))
            text = {tag: f"{doubt} {words}" for tag, words in value.text.items()}
            return literals(property, text, language, key)
        if value.uri and value.type in CLASSES and property not in _NO_LANGUAGE:
            entity = cited(value, self._contexts.get(value.path or ""), self._language)
            if entity.statements:
                self._beside.setdefault(value.uri, entity)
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
        said = []
        for key in properties.DATES:
            property = FACTS[key].edm
            for number, value in enumerate(self._view.facts.of(key), 1):
                said += literals(property, date_text(value), key=key)
                if value.span and property == "dcterms:created":
                    about = f"{self._view.uri}#{anchor_of(key)}"
                    if number > 1:
                        about += f"-{number}"
                    self._beside[about] = time_span(about, value, value.span)
                    said.append(link(property, about, key))
        return said

    def _provenance(self) -> list[Statement]:
        def names(values: list[Value]) -> str:
            return " and ".join(next(iter(value.text.values()), "") for value in values)

        said = []
        for event in self._view.provenance:
            parts = (
                next(iter((event.doubt or {}).values()), ""),
                names(event.methods) or event.type,
                event.givers and "from " + names(event.givers),
                event.takers and "to " + names(event.takers),
                event.date and f"({date_words(event.date)})",
            )
            words = " ".join(part for part in parts if isinstance(part, str) and part)
            said.append(Statement("dcterms:provenance", words, "en", key="provenance"))
        return said

    def _file(self, url: str, item: Media, admission: Admission) -> Resource:
        language, is_first = self._language, item is admission.media[0]
        said = [Statement("dc:creator", one.name) for one in item.digitized_by]
        said += literals("dc:description", item.alt, language, "media.alt")
        said += [Statement("dc:format", item.format)] if item.format else []
        said += literals("dc:rights", item.copyright, language, "media.copyright")
        said += literals("dc:title", item.title, language, "media.title")
        said += literals("dcterms:created", item.digitized_on)
        said += literals("dcterms:extent", item.extent or _extent(item))
        rights = item.licence if not is_first and highest_tier(item.licence) else admission.rights
        said.append(link("edm:rights", (rights or admission.rights).http_uri))
        described = [file.url for file in item.description_files]
        described += [self._view.manifest] if item.service and self._view.manifest else []
        said += (link("dcterms:isReferencedBy", url) for url in described)
        if item.service:
            said.append(link("svcs:has_service", item.service))
            about = [link("dcterms:conformsTo", IIIF_IMAGE)]
            about += [link("doap:implements", _LEVEL_0)] if item.renditions else []
            self._beside[item.service] = Resource("svcs:Service", item.service, about)
        return Resource("edm:WebResource", url, said)

    def _aggregation(self, admission: Admission, files: list[str]) -> Resource:
        view, project = self._view, self._project
        settings, publisher = project.europeana, project.publisher.name
        stated: Text = {t: w for v in view.facts.of("data_provider") for t, w in v.text.items()}
        said = [link("edm:aggregatedCHO", view.uri)]
        said += self._one("edm:dataProvider", stated or settings.data_provider or publisher)
        said += (link("edm:hasView", url) for url in files[1:])
        said.append(link("edm:isShownAt", project.urls.absolute(urls.page_file(view.path))))
        said += (link("edm:isShownBy", url) for url in files[:1])
        preview = next((item.sharing for item in admission.media if item.sharing), None)
        if preview and not view.is_covered:
            said.append(link("edm:object", _in_full(preview, project)))
        said += self._one("edm:provider", settings.provider or publisher)
        said.append(link("edm:rights", admission.rights.http_uri))
        return Resource("ore:Aggregation", f"{view.uri}#aggregation", said)

    def _one(self, property: str, text: Text) -> list[Statement]:
        tag = self._project.language if self._project.language in text else next(iter(text))
        return [Statement(property, text[tag], tag)]


_KINDS = {"set": "collection", "abstract": "intangible heritage", "text": "text", "event": "event"}


def _in_full(place: str, project: Project) -> str:
    return place if iris.is_web(place) else project.urls.absolute(place)


def _address(item: Media, project: Project) -> str:
    return item.url or _in_full(item.shown or item.service or "", project)


def _extent(item: Media) -> Text:
    if item.width and item.height:
        return {"": f"{item.width} × {item.height} pixels"}
    return {"": f"{item.size} bytes"} if item.size else {}
