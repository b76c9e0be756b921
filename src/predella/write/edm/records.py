"""An object or a collection as EDM resources."""

from collections.abc import Mapping, Sequence

from predella.describe.media import Media
from predella.describe.views import Value, View
from predella.model import iris, languages
from predella.model.annotations import anchor_of
from predella.model.vocabulary import IIIF_IMAGE
from predella.project import urls
from predella.project.settings import Project, Text
from predella.write.edm.admission import Admission, highest_tier
from predella.write.edm.contexts import CLASSES, cited, date_text, date_words, time_span
from predella.write.edm.resources import Resource, Statement, link, literals, plain

# Europeana refuses DigiCult's dcterms:description, edm:highlight, edm:itemGenre and the cld:
# properties. Each key has the nearest that it takes; docs/europeana.md gives the reasons.
PROPERTIES = {
    "alternative_titles": "dcterms:alternative",
    "alternative_names": "dcterms:alternative",
    "identifier": "dc:identifier",
    "other_identifiers": "dc:identifier",
    "description": "dc:description",
    "content": "dc:description",
    "inscriptions": "dc:description",
    "condition": "dc:description",
    "habitat": "dc:description",
    "edition": "dc:description",
    "makers": "dc:creator",
    "collectors": "dc:creator",
    "found_by": "dc:contributor",
    "types": "dc:type",
    "genres": "dc:type",
    "item_type": "dc:type",
    "item_genre": "dc:type",
    "item_format": "dc:format",
    "techniques": "dc:format",
    "materials": "dcterms:medium",
    "medium": "dcterms:medium",
    "dimensions": "dcterms:extent",
    "extent": "dcterms:extent",
    "period": "dcterms:temporal",
    "subjects": "dc:subject",
    "styles": "dc:subject",
    "scientific_name": "dc:subject",
    "taxonomy": "dc:subject",
    "culture": "dc:coverage",
    "location": "dcterms:spatial",
    "made_in": "dcterms:spatial",
    "places": "dcterms:spatial",
    "find_spot": "dcterms:spatial",
    "series": "dcterms:isPartOf",
    "collections": "dcterms:isPartOf",
    "part_of": "dcterms:isPartOf",
    "parts": "dcterms:hasPart",
    "key_objects": "dcterms:hasPart",
    "provenance": "dcterms:provenance",
    "credit": "dcterms:provenance",
    "acquisition": "dcterms:provenance",
    "literature": "dcterms:isReferencedBy",
    "rights": "dc:rights",
}
# These need not be in the site's language.
_ANY_LANGUAGE = (
    "alternative_titles",
    "alternative_names",
    "inscriptions",
    "makers",
    "collectors",
    "found_by",
    "literature",
)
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
        for key, property in PROPERTIES.items():
            said += (s for value in view.facts.of(key) for s in self._said(key, property, value))
        said += self._dates() + self._provenance()
        for value in view.facts.of("language"):
            names = (name.strip() for words in value.text.values() for name in words.split(";"))
            said += (Statement("dc:language", languages.code_of(name) or name) for name in names)
        said += (link("dcterms:hasPart", uri) for uri in parts)
        if view.kind == "set" and members and "extent" not in view.facts:
            said.append(Statement("dcterms:extent", str(members)))
        if view.kind != "object" and not any(s.property == "dc:type" for s in said):
            said.append(Statement("dc:type", _KINDS[view.kind], "en"))
        for place in view.facts.of("current_location")[:1]:
            said += self._said("current_location", "edm:currentLocation", place)[:1]
        said.append(Statement("edm:type", admission.type))
        said += (link("owl:sameAs", value.uri) for value in view.facts.of("same_as") if value.uri)
        files = {_address(item, self._project): item for item in admission.media}
        return [
            Resource("edm:ProvidedCHO", view.uri, said),
            *(self._file(url, item, admission) for url, item in files.items()),
            *self._beside.values(),
            self._aggregation(admission, list(files)),
        ]

    def _said(self, key: str, property: str, value: Value) -> list[Statement]:
        is_free = key in _ANY_LANGUAGE or property in _NO_LANGUAGE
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
        said = []
        for number, value in enumerate(self._view.facts.of("date"), 1):
            said += literals("dcterms:created", date_text(value), key="date")
            if value.span:
                about = f"{self._view.uri}#{anchor_of('date')}" + (f"-{number}" * (number > 1))
                self._beside[about] = time_span(about, value, value.span)
                said.append(link("dcterms:created", about, "date"))
        for value in self._view.facts.of("find_date"):
            said += literals("dc:date", date_text(value), key="find_date")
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
