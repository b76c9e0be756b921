"""The properties of a ProvidedCHO become the keys of an object or a collection."""

import re
from collections import defaultdict
from typing import Any

from predella.dates import DateOptions, read_date
from predella.model import iris, languages
from predella.model.records import ITEMS
from predella.model.rights import read_licence
from predella.patterns import lazy_pattern
from predella.project.settings import Project, Text, in_language
from predella.read.described import Described
from predella.read.edm.contexts import Contexts, is_link, located
from predella.read.edm.graphs import Graph, RdfResource, RdfValue
from predella.read.edm.web_resources import files_of
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.references import if_published
from predella.read.imported_values import is_measure, language_tag, makers_in, translations
from predella.read.lido.references import is_of_authority
from predella.read.readers.interface import SourceFile
from predella.read.tables.cells import TESTS, is_storage_place

_TEXTS = {
    "dcterms:alternative": "alternative_titles",
    "dc:description": "description",
    "dcterms:description": "description",
    "dcterms:abstract": "description",
    "dcterms:provenance": "provenance",
    "dcterms:isReferencedBy": "bibliography",
    "dcterms:bibliographicCitation": "bibliography",
}
_TERMS = {
    "dc:type": "types",
    "edm:hasType": "types",
    "dc:subject": "subjects",
    "dcterms:subject": "subjects",
    "edm:isRepresentationOf": "subjects",
}
# A contributor may be a former owner, and a publisher the museum itself: neither is made a maker.
_NOTES = {
    "dc:contributor": "Contributor",
    "dc:publisher": "Publisher",
    "dc:source": "Source",
    "dc:relation": "Relation",
    "dcterms:tableOfContents": "Contents",
}
_DATES = ("dcterms:created", "dcterms:issued", "dc:date", "dcterms:date")  # the surest first
_DATE_LABELS = {"dcterms:issued": "Issued", "dc:date": "Other date", "dcterms:date": "Other date"}
_STRUCTURAL = ("ore:proxyFor", "ore:proxyIn", "ore:lineage", "edm:europeanaProxy", "edm:type")
_OF_COLLECTIONS = {
    "title": "name",
    "alternative_titles": "alternative_names",
    "other_identifiers": "identifier",
    "collections": "part_of",
}
_EDM_TYPES = ("IMAGE", "TEXT", "SOUND", "VIDEO", "3D")
_COLLECTION = ("collection", "http://purl.org/dc/dcmitype/collection")
_FILE_FORMAT = lazy_pattern(r"(?i)jpe?g|tiff?|png|gif|pdf|mp[34]|wav|xml|html?|\d[\d.,]* ?[kmg]b")
_TIMESTAMP = lazy_pattern(r"(?:199|20\d)\d-\d\d-\d\d[T ](?!00:00)\d")
_LONGEST_TERM = 60
_LEAST_COMMAS = 5


def record_id(about: str) -> str:
    """Return the id that an rdf:about gives. A relative one is the provider's own id."""
    return about if iris.is_web(about) else about.lstrip("#/")


class ProvidedObject:
    """Reads one ProvidedCHO. `described` is the object itself, with its provider's proxy."""

    def __init__(
        self,
        described: RdfResource,
        graph: Graph,
        is_enriched: bool,
        file: SourceFile,
        project: Project,
    ) -> None:
        self._described, self._graph, self._file = described, graph, file
        self._language = project.language
        self._feeds_europeana = "europeana" in project.profiles
        self._contexts = Contexts(graph, project, is_enriched)
        self._keys: dict[str, list[Any]] = defaultdict(list)
        self._unread = dict(described.values)
        types = {value.text.lower() for value in described.all("dc:type")}
        is_set = "edm:Collection" in described.types or not types.isdisjoint(_COLLECTION)
        self._kind = "set" if is_set or file.kind == "set" else "object"

    def record(self, aggregation: RdfResource) -> Described:
        """Return the record, with the places and concepts that it describes."""
        self._read_titles()
        self._read_identifiers()
        self._read_makers()
        self._read_dates()
        for property, key in _TERMS.items():
            self._read_terms(key, self._take(property))
        self._read_coverage()
        self._read_formats()
        for property, key in _TEXTS.items():
            self._read_texts(key, self._take(property))
        self._read_languages()
        self._read_rights()
        self._read_wholes()
        for property, label in _NOTES.items():
            self._read_notes(label, self._take(property))
        self._read_aggregation(aggregation)
        for property, values in self._unread.items():
            if property not in _STRUCTURAL:
                self._leave_out(values[0], private=property == "edm:currentLocation")

        fields = STRUCTS[self._kind].fields
        keys: dict[str, Any] = {"id": self._id(aggregation)}
        for key, given in self._keys.items():
            distinct = list({repr(one.value): one for one in given}.values())
            if distinct:
                keys[key] = distinct if fields[key].many else distinct[0]
        return Described(self._kind, keys, tuple(self._contexts.embedded.values()))

    def _id(self, aggregation: RdfResource) -> str:
        if not self._described.id.startswith("_:") and record_id(self._described.id):
            return record_id(self._described.id)
        return self._described.first("dc:identifier") or aggregation.first("edm:isShownAt")

    def _take(self, *properties: str) -> list[RdfValue]:
        return [value for name in properties for value in self._unread.pop(name, ())]

    def _add(self, key: str, keys: Any, value: RdfValue) -> None:
        if self._kind == "set":
            key = _OF_COLLECTIONS.get(key, key)
        if key in STRUCTS[self._kind].fields:
            self._keys[key].append(located(keys, value))
        else:
            self._leave_out(value)

    def _leave_out(self, value: RdfValue, private: bool = False) -> None:
        is_unnamed = is_link(value) and value.property not in self._unread and not private
        path = f"{value.property} (a link with no name)" if is_unnamed else value.property
        self._file.leave_out(path, value.line, private=private)

    def _literals(
        self, values: list[RdfValue], are_parallel: bool = False
    ) -> list[tuple[Text, RdfValue]]:
        """Return the values that are words, with their translations, less the names of links."""
        names = (self._contexts.name_of(value) for value in values if is_link(value))
        said = {words.casefold() for name in names for words in name.values()}
        by_words = {v.text: v for v in values if not is_link(v) and v.text.casefold() not in said}
        words = [(v.language, v.text) for v in values if v.text in by_words]
        joined = translations(words, are_parallel)
        return [(text, by_words[next(iter(text.values()))]) for text in joined]

    def _words(self, values: list[RdfValue]) -> list[tuple[Text, RdfValue]]:
        """Return all values as words. A link gives the name of what it leads to."""
        found = self._literals(values, are_parallel=True)
        for link in filter(is_link, values):
            name = self._contexts.name_of(link)
            if name:
                found.append((name, link))
            else:
                self._leave_out(link)
        return found

    def _read_titles(self) -> None:
        title: Text = {}
        values = [value for value in self._take("dc:title", "dcterms:title") if not value.is_link]
        for value in values:
            if value.language not in title:
                title[value.language] = value.text
            elif value.text not in title.values():
                self._add("alternative_titles", {value.language: value.text}, value)
        if title:
            self._add("title", title, values[0])

    def _read_identifiers(self) -> None:
        for value in self._take("dc:identifier", "dcterms:identifier", "edm:pid"):
            if not iris.is_web(value.text):
                is_first = not self._keys.get("identifier") and value.property != "edm:pid"
                is_number = is_first and not re.match(r"(?i)(?:urn|oai|ark|doi|hdl):", value.text)
                self._add("identifier" if is_number else "other_identifiers", value.text, value)
            elif value.text != self._described.id and not TESTS["media file"](value.text):
                self._add("web_pages", value.text, value)
        for value in self._take("owl:sameAs"):
            self._add("same_as", value.text, value)

    def _read_makers(self) -> None:
        values = self._take("dc:creator", "dcterms:creator")
        if self._kind == "set":
            self._read_terms("collectors", values)
            return
        linked = {}
        for link in filter(is_link, values):
            name = self._contexts.name_of(link)
            if name:
                linked[link] = self._makers(name, self._contexts.life_of(link), link)
            elif is_of_authority(link.text):
                self._add("makers", {"uri": link.text}, link)
            else:
                self._leave_out(link)
        found = []
        for text, value in self._literals(values, are_parallel=True):
            for maker in self._makers(text, {}, value):
                # Words beside a link to the same agent add a qualifier or a role.
                for others in linked.values():
                    if len(others) == 1 and others[0].written.name == maker.written.name != "":
                        maker = maker._replace(keys=others.pop().keys)
                found.append((maker, value))
        found += ((maker, link) for link, makers in linked.items() for maker in makers)
        for maker, value in sorted(found, key=lambda one: values.index(one[1])):
            self._add("makers", maker, value)

    def _makers(self, text: Text, keys: dict[str, Any], value: RdfValue) -> list[Any]:
        makers, has_source = makers_in(text, self._language, keys)
        if has_source:
            self._leave_out(value, private=True)
        # One agent's dates and URI cannot be those of several people.
        return makers if len(makers) < 2 else makers_in(text, self._language, {})[0]

    def _read_dates(self) -> None:
        for property in _DATES:
            values = self._take(property)
            for value in [value for value in values if _TIMESTAMP.match(value.text)]:
                self._leave_out(value, private=True)  # of the record, not of the object
                values.remove(value)
            if self._kind == "set" or self._keys.get("date"):
                said = {words for v in self._described.all(_DATES[0]) for words in self._said(v)}
                others = [v for v in values if property == _DATES[0] or not self._said(v) & said]
                self._read_notes(_DATE_LABELS.get(property, "Date"), others)
            else:
                self._keys["date"] += self._contexts.dates(values)

    def _said(self, value: RdfValue) -> set[str]:
        return set(self._contexts.name_of(value).values())

    def _read_terms(self, key: str, values: list[RdfValue]) -> None:
        if key == "types":
            generic = _COLLECTION if self._kind == "set" else ()
            values = [
                v for v in values if v.text not in _EDM_TYPES and v.text.lower() not in generic
            ]
        for text, value in self._literals(values):
            parts = _terms_in(in_language(text, "")) if len(text) == 1 else []
            for name in [{value.language: part} for part in parts] or [text]:
                self._add_reference(key, {"name": name}, value)
        for link in filter(is_link, values):
            kind = self._contexts.kind_of(link)
            if kind == "time":
                self._read_texts("period", [link])
                continue
            expected = {"location": "place", "collectors": "person"}.get(key, "concept")
            reference = self._contexts.reference(link, (key == "subjects" and kind) or expected)
            if not reference:
                self._leave_out(link)
            elif key == "subjects" and kind:
                self._add(key, reference | {"kind": kind}, link)
            else:
                self._add_reference(key, reference, link)

    def _add_reference(self, key: str, reference: dict[str, Any], value: RdfValue) -> None:
        self._add(key, {"place": reference} if key == "location" else reference, value)

    def _read_coverage(self) -> None:
        """EDM does not say what a place has to do with the object, so neither does the page."""
        places, periods = self._take("dcterms:spatial"), self._take("dcterms:temporal")
        others = []
        for value in self._take("dc:coverage", "dcterms:coverage"):
            kind = self._contexts.kind_of(value)
            if kind == "place":
                places.append(value)
            elif kind == "time" or read_date(value.text, DateOptions())[0]:
                periods.append(value)
            else:
                others.append(value)
        self._read_terms("location", places)
        self._read_texts("period", periods)
        self._read_notes("Coverage", others)

    def _read_formats(self) -> None:
        by_key: dict[str, list[RdfValue]] = defaultdict(list)
        for value in self._take("dcterms:medium", "dcterms:extent", "dc:format", "dcterms:format"):
            words = value.text
            is_medium = value.property == "dcterms:medium"
            if TESTS["media type"](words) or _FILE_FORMAT.fullmatch(words):
                self._leave_out(value)
            elif not is_link(value) and not is_medium and is_measure(words):
                by_key["dimensions"].append(value)
            elif value.property == "dcterms:extent":
                by_key["extent"].append(value)
            elif not is_medium:
                by_key["format"].append(value)
            elif is_link(value) or (len(words) <= _LONGEST_TERM and words.count(" ") < 2):
                by_key["materials"].append(value)
            else:
                by_key["medium"].append(value)
        self._read_terms("materials", by_key["materials"])
        self._read_texts("medium", by_key["medium"])
        self._read_texts("extent", by_key["extent"])
        self._read_notes("Format", by_key["format"])
        measures = by_key["dimensions"]
        tags = [value.language for value in measures if value.language]
        main = self._language if self._language in tags else next(iter(tags), "")
        for value in measures:  # a translation would give each measurement twice
            if value.language in ("", main):
                self._add("dimensions", value.text, value)

    def _read_texts(self, key: str, values: list[RdfValue]) -> None:
        for text, value in self._words(self._without_pages(values)):
            if key == "provenance" and any(map(TESTS["street address"], text.values())):
                self._leave_out(value, private=True)
            else:
                self._add(key, text, value)

    def _read_notes(self, label: str, values: list[RdfValue]) -> None:
        for text, value in self._words(self._without_pages(values)):
            if label == "Source" and any(map(is_storage_place, text.values())):
                self._leave_out(value, private=True)
            else:
                self._add("notes", {"label": label, "text": text}, value)

    def _without_pages(self, values: list[RdfValue]) -> list[RdfValue]:
        """Publish the addresses that are references to other sites, and return the other values."""
        others = []
        for value in values:
            is_reference = value.property in ("dc:relation", "dc:source", "dcterms:isReferencedBy")
            if (
                is_reference
                and is_link(value)
                and iris.is_web(value.text)
                and not self._said(value)
            ):
                if not TESTS["media file"](value.text):
                    self._add("web_pages", value.text, value)
            else:
                others.append(value)
        return others

    def _read_languages(self) -> None:
        for text, value in self._words(self._take("dc:language", "dcterms:language")):
            words = in_language(text, self._language)
            if len(words) > 3:
                self._add("language", words, value)
            elif language_tag(words):
                self._add("language", languages.name_of(language_tag(words)), value)
            else:
                self._leave_out(value)

    def _read_rights(self) -> None:
        values = self._take("dc:rights", "dcterms:rights")
        for value in filter(is_link, values):
            licence = read_licence(value.text)
            name = licence.name if licence else self._contexts.name_of(value)
            if name:
                self._add("rights", name, value)
            else:
                self._leave_out(value)
        for text, value in self._literals(values, are_parallel=True):
            self._add("rights", text, value)

    def _read_wholes(self) -> None:
        values = self._take("dcterms:isPartOf")
        for text, value in self._literals(values):
            self._add("collections", {"name": text}, value)
        for link in filter(is_link, values):
            whole = self._contexts.resource_of(link)
            name = self._contexts.name_of(link)
            if whole and name and "edm:ProvidedCHO" not in whole.types:
                self._add("collections", {"name": name}, link)
                continue
            self._add("collections", if_published(record_id(link.text), ("set",)), link)
            if self._kind == "object":
                self._add("part_of", if_published(record_id(link.text), ITEMS), link)
        key = "key_objects" if self._kind == "set" else "parts"
        parts = self._take("dcterms:hasPart")
        for link in filter(is_link, parts):
            self._add(key, if_published(record_id(link.text), ITEMS), link)
        self._read_notes("Includes", [value for value in parts if not is_link(value)])

    def _read_aggregation(self, aggregation: RdfResource) -> None:
        edm_type = self._described.first("edm:type").upper()
        files = files_of(aggregation, self._graph, edm_type)
        if self._kind == "set":
            del files["iiif_manifest"]
        for key, values in files.items():
            self._keys[key] += values
        if edm_type in _EDM_TYPES and self._feeds_europeana:
            self._add("europeana_type", edm_type, self._described.all("edm:type")[0])
        for text, value in self._words(aggregation.all("edm:dataProvider"))[:1]:
            self._add("data_provider", text, value)
        for rights in [] if files["media"] else aggregation.all("edm:rights")[:1]:
            licence = read_licence(rights.text)
            if licence:
                self._add("rights", licence.name, rights)


def _terms_in(words: str) -> list[str]:
    """Split a list of terms. A name or a heading may have a few commas, but not this many."""
    is_list = words.count(", ") >= _LEAST_COMMAS and not re.search(r"[\d(;]|--", words)
    return words.split(", " if is_list else "; ")
