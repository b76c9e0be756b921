"""Terms from triples: SKOS and SKOS-XL, and the forms of Getty, Wikidata and GeoNames."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from pyoxigraph import Literal, Quad

from predella.model import iris
from predella.model.vocabulary import AAT
from predella.vocabularies.authorities import authority_of, canonical
from predella.vocabularies.terms import TermKind, VocabularyTerm

_NAMESPACES = {
    "rdf": ["http://www.w3.org/1999/02/22-rdf-syntax-ns#"],
    "rdfs": ["http://www.w3.org/2000/01/rdf-schema#"],
    "owl": ["http://www.w3.org/2002/07/owl#"],
    "skos": ["http://www.w3.org/2004/02/skos/core#"],
    "xl": ["http://www.w3.org/2008/05/skos-xl#"],
    "iso": ["http://purl.org/iso25964/skos-thes#"],
    "gvp": ["http://vocab.getty.edu/ontology#"],
    "dc": ["http://purl.org/dc/terms/", "http://purl.org/dc/elements/1.1/"],
    "cc": ["http://creativecommons.org/ns#"],
    "foaf": ["http://xmlns.com/foaf/0.1/"],
    "schema": ["http://schema.org/", "https://schema.org/"],
    "wgs": ["http://www.w3.org/2003/01/geo/wgs84_pos#"],
    "geo": ["http://www.opengis.net/ont/geosparql#"],
    "gn": ["http://www.geonames.org/ontology#", "https://www.geonames.org/ontology#"],
    "wdt": ["http://www.wikidata.org/prop/direct/"],
    "crm": ["http://www.cidoc-crm.org/cidoc-crm/"],
    "edm": ["http://www.europeana.eu/schemas/edm/"],
}


def _by_iri(table: dict[str, str]) -> dict[str, str]:
    """Turn each meaning with its short names into each full IRI with its meaning."""
    return {
        namespace + name.partition(":")[2]: meaning
        for meaning, names in table.items()
        for name in names.split()
        for namespace in _NAMESPACES[name.partition(":")[0]]
    }


_PROPERTIES = _by_iri(
    {
        "type": "rdf:type",
        "label": "skos:prefLabel xl:prefLabel gvp:prefLabelGVP",
        "name": "rdfs:label schema:name foaf:name gn:name gn:officialName",
        "other": "skos:altLabel xl:altLabel schema:alternateName gn:alternateName",
        "form": "xl:literalForm",
        "main parent": "gvp:broaderPreferred",
        "parent": """skos:broader gvp:broader gvp:broaderNonPreferred gvp:broaderGeneric
            gvp:broaderPartitive gn:parentFeature schema:containedInPlace wdt:P279""",
        "lies in": "wdt:P131",
        "child": "skos:narrower",
        "match": "skos:exactMatch owl:sameAs schema:sameAs",
        "about": "foaf:focus gvp:biographyPreferred schema:geo geo:hasGeometry",
        "latitude": "wgs:lat schema:latitude",
        "longitude": "wgs:long schema:longitude",
        "wkt": "geo:asWKT wdt:P625",
        "birth": "schema:birthDate schema:foundingDate gvp:estStart wdt:P569",
        "death": "schema:deathDate schema:dissolutionDate gvp:estEnd wdt:P570",
        "note": "skos:definition skos:scopeNote skos:note schema:description rdf:value",
        "successor": "dc:isReplacedBy",
        "deprecated": "owl:deprecated",
        "title": "dc:title",
        "owner": "dc:rightsHolder dc:publisher",
        "licence": "dc:license cc:license dc:rights",
    }
)
_CLASSES = _by_iri(
    {
        "concept": "skos:Concept gvp:Concept gvp:Subject",
        "guide": "gvp:GuideTerm gvp:Hierarchy gvp:Facet skos:Collection skos:OrderedCollection"
        " iso:ThesaurusArray iso:ConceptGroup",
        "retired": "gvp:ObsoleteSubject",
        "scheme": "skos:ConceptScheme",
        "place": """gvp:AdminPlaceConcept gvp:PhysPlaceConcept gvp:PhysAdminPlaceConcept gn:Feature
            schema:Place crm:E53_Place edm:Place wgs:SpatialThing""",
        "person": "gvp:PersonConcept foaf:Person schema:Person crm:E21_Person",
        "group": "gvp:GroupConcept foaf:Organization schema:Organization crm:E74_Group",
    }
)
_OF_A_TERM = ("label", "name", "parent", "main parent")
_GUIDE_LABEL = re.compile(r"<.*>|.*\(hierarchy name\)|.* Facet")
# Tables made from the AAT lose the brackets and the classes that mark its guide terms.
_GUIDE_IN_AAT = re.compile(r"[a-z][^()]* by [a-z ,:]+|temporary .*")
_POINT = re.compile(r"point\s*\(\s*(\S+)\s+([^\s)]+)\s*\)", re.IGNORECASE)
_YEAR = re.compile(r"[+-]?\d{1,4}(?!\d)")
_LONGEST_NOTE = 160

# A value is a text with its language, or else the IRI of another node.
_Node = dict[str, list[Any]]


class SkosGraph:
    """It keeps what the triples of any number of files say of terms, and passes over the rest."""

    def __init__(self) -> None:
        self._nodes: dict[str, _Node] = defaultdict(dict)
        self._credits: dict[str, str] = {}

    def add(self, triples: Iterable[Quad], file: str) -> int:
        """Take the triples of one file, and return how many of them were of use."""
        count, schemes = 0, []
        for subject, predicate, value, _ in triples:
            meaning = _PROPERTIES.get(predicate.value)
            if not meaning:
                continue
            about, said = subject.value, value.value
            if type(value) is Literal:
                said = (value.language or "").lower(), " ".join(said.split())
            elif meaning == "child":
                about, meaning, said = said, "parent", about
            elif meaning == "type":
                said = _CLASSES.get(said)
                if said == "scheme":
                    schemes.append(about)
            if said:
                node = self._nodes[about]
                node.setdefault(meaning, []).append(said)
                if meaning in _OF_A_TERM and "file" not in node:
                    node["file"] = [file]
                count += 1
        self._credits[file] = "; ".join(filter(None, map(self._credit_of, sorted(set(schemes)))))
        return count

    def terms(self) -> Iterator[VocabularyTerm]:
        """Yield each term, in an order that does not depend on that of the triples."""
        parts = {iri for node in self._nodes.values() for iri in node.get("about", ())}
        for iri in sorted(self._nodes):
            node = self._nodes[iri]
            if "file" not in node or "form" in node or "scheme" in node.get("type", ()):
                continue
            is_term = "label" in node or "type" in node or "parent" in node or authority_of(iri)
            uri = _uri(iri)
            if uri and is_term and ("label" in node or iri not in parts):
                term = self._term(uri, node)
                if term.labels or term.broader:
                    yield term

    def _term(self, uri: str, node: _Node) -> VocabularyTerm:
        labels: dict[str, str] = {}
        preferred = self._texts(node, "label") + self._texts(node, "name")
        for tag, label in preferred:
            labels.setdefault(tag, label)
        others = {*preferred, *self._texts(node, "other")} - labels.items()
        said = self._with_parts(node)
        types, point = set(said.get("type", ())), _point_in(said)
        birth, death = _year_in(said, "birth"), _year_in(said, "death")
        kind = _kind_of(
            uri, types, bool(point or "lies in" in node), (birth, death) != (None, None)
        )
        parents = _uris(node, "main parent") + _uris(
            node, "lies in" if "lies in" in node else "parent"
        )
        notes = sorted(self._texts(said, "note"), key=lambda note: note[0][:2] not in ("en", ""))
        successor = next(iter(_uris(node, "successor")), "")
        file, authority = node["file"][0], authority_of(uri)
        return VocabularyTerm(
            uri,
            kind,
            labels,
            sorted(others),
            [parent for parent in dict.fromkeys(parents) if parent != uri],
            [match for match in _uris(node, "match") if match != uri],
            point,
            birth if kind != "place" else None,
            death if kind != "place" else None,
            notes[0][1][:_LONGEST_NOTE] if notes else "",
            not (labels or others)
            or "guide" in types
            or _is_guide_label(labels.get("en", ""), uri),
            bool(successor) or "retired" in types or ("", "true") in node.get("deprecated", ()),
            successor,
            file,
            (authority and authority[0].credit) or self._credits[file],
        )

    def _texts(self, node: _Node, meaning: str) -> list[tuple[str, str]]:
        """Return texts with their languages, also those that are nodes, as in SKOS-XL."""
        texts: set[tuple[str, str]] = set()
        for value in node.get(meaning, ()):
            if type(value) is tuple:
                texts.add(value)
            else:
                holder = self._nodes.get(value, {})
                within = (*holder.get("form", ()), *holder.get("note", ()))
                texts.update(text for text in within if type(text) is tuple)
        return sorted(text for text in texts if text[1])

    def _with_parts(self, node: _Node) -> _Node:
        """Return a node with what its focus and biography say, where Getty keeps dates."""
        if "about" not in node:
            return node
        said, parts = dict(node), list(node["about"])
        for _ in range(2):
            found = [self._nodes.get(iri, {}) for iri in parts]
            parts = [iri for part in found for iri in part.get("about", ())]
            for part in found:
                said |= {key: said.get(key, []) + values for key, values in part.items()}
        return said

    def _credit_of(self, scheme: str) -> str:
        """Return a vocabulary's title, owner and licence, as far as it gives them."""
        node = self._nodes[scheme]

        def first(*meanings: str) -> str:
            for meaning in meanings:
                texts = sorted(self._texts(node, meaning), key=lambda text: text[0][:2] != "en")
                found = [text for _, text in texts] + _uris(node, meaning)
                if found:
                    return found[0]
            return ""

        title = first("title", "label", "name") or iris.shown(scheme)
        words = ", ".join(filter(None, (title, first("owner"))))
        licence = first("licence")
        return f"Contains information from {words}" + (f" ({licence})" if licence else "")


def _is_guide_label(label: str, uri: str) -> bool:
    is_in_aat = uri.startswith(AAT)
    return bool(_GUIDE_LABEL.fullmatch(label) or (is_in_aat and _GUIDE_IN_AAT.fullmatch(label)))


def _uri(iri: str) -> str | None:
    cleaned = iris.clean(iri)
    return canonical(cleaned) if cleaned else None


def _uris(node: _Node, meaning: str) -> list[str]:
    found = (_uri(value) for value in node.get(meaning, ()) if type(value) is str)
    return sorted(set(filter(None, found)))


def _literals(node: _Node, meaning: str) -> list[str]:
    return sorted(value[1] for value in node.get(meaning, ()) if type(value) is tuple)


def _point_in(node: _Node) -> tuple[float, float] | None:
    pairs = list(zip(_literals(node, "latitude"), _literals(node, "longitude"), strict=False))
    if len(set(pairs)) > 1:  # it cannot be told which belong together
        pairs = []
    for wkt in _literals(node, "wkt"):
        found = _POINT.search(wkt)
        if found and "wikidata.org" not in wkt:  # which names the globe if it is not the Earth
            pairs.append((found[2], found[1]))
    for latitude, longitude in pairs:
        try:
            point = float(latitude), float(longitude)
        except ValueError:
            continue
        if abs(point[0]) <= 90 and abs(point[1]) <= 180:
            return point
    return None


def _year_in(node: _Node, meaning: str) -> int | None:
    years = filter(None, map(_YEAR.match, _literals(node, meaning)))
    return next((int(year[0]) for year in years), None)


def _kind_of(uri: str, types: set[str], is_located: bool, has_life: bool) -> TermKind:
    if "group" in types:
        return "group"
    if "person" in types or "/ulan/" in uri:
        return "person"
    if "place" in types or is_located or "/tgn/" in uri or "geonames.org" in uri:
        return "place"
    return "person" if has_life and "/aat/" not in uri else "concept"
