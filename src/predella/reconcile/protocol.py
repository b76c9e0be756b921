"""Asking a service about names, by the Reconciliation API 0.2."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import orjson

from predella.link.names_in_use import NameInUse
from predella.model import iris
from predella.problems import quoted
from predella.reconcile.client import Client, ServiceFailure
from predella.reconcile.concepts import judge_concepts, wordings_of
from predella.reconcile.people import judge_people
from predella.reconcile.places import judge_places, readings_of
from predella.reconcile.proposals import MOST_PROPOSALS, Proposal
from predella.reconcile.services import Service
from predella.vocabularies.authorities import canonical
from predella.vocabularies.keys import without_qualifier
from predella.vocabularies.terms import TermKind, Vocabulary, VocabularyTerm

_JSON = "application/json"
_USUAL_BATCH, _LARGEST_BATCH = 10, 50
_CANDIDATES_ASKED = 10
# How a service that is given by its address may name the types of Getty's and Wikidata's.
_TYPES = {
    "concept": ("/aat",),
    "material": ("/aat",),
    "place": ("/tgn",),
    "person": ("/ulan", "Q5"),
    "group": ("/ulan",),
}


class _Manifest(NamedTuple):
    url: str
    batch_size: int
    template: str  # of a URI, with {{id}}
    types: Sequence[str]


class _Result(NamedTuple):
    term: VocabularyTerm
    is_match: bool | None  # in the service's own view, if it has one


class ServiceMatcher:
    """It asks one service about names, and judges the answers as those of a vocabulary."""

    def __init__(self, service: Service, client: Client, vocabulary: Vocabulary) -> None:
        self._service, self._client, self._vocabulary = service, client, vocabulary
        self._manifests: dict[str, _Manifest] = {}
        self._takes_types = True

    def batches(self, names: Sequence[NameInUse]) -> Iterator[dict[int, list[Proposal]]]:
        """Yield what each batch gave, by the names' positions. Raises ServiceFailure."""
        urls = [self._service.endpoint_for(name).url for name in names]
        waiting = list(range(len(names)))
        while waiting:
            url = urls[waiting[0]]
            manifest = self._manifest_of(url)
            batch = [number for number in waiting if urls[number] == url][: manifest.batch_size]
            try:
                answers = self._ask([names[number] for number in batch], manifest)
            except ServiceFailure as failure:
                if failure.status != 413 or len(batch) == 1:
                    raise
                self._manifests[url] = manifest._replace(batch_size=len(batch) // 2)
                continue
            yield {n: self._judged(names[n], one) for n, one in zip(batch, answers, strict=True)}
            waiting = [number for number in waiting if number not in batch]

    def _manifest_of(self, url: str) -> _Manifest:
        if url not in self._manifests:
            reply = self._client.ask(url, _JSON)
            found = _object_in(reply.body)
            if not ("versions" in found or "identifierSpace" in found):
                raise ServiceFailure(
                    "what it sends is not the manifest of a reconciliation service"
                )
            versions = found.get("versions")
            if isinstance(versions, list) and not ("0.2" in versions or "0.1" in versions):
                raise ServiceFailure("it does not speak version 0.2 of the Reconciliation API")
            size = found.get("batchSize")
            size = min(size, _LARGEST_BATCH) if type(size) is int and size > 0 else _USUAL_BATCH
            listed = found.get("defaultTypes")
            types = (
                [t.get("id", "") for t in listed if type(t) is dict] if type(listed) is list else []
            )
            self._manifests[url] = _Manifest(reply.url, size, self._template_in(found), types)
        return self._manifests[url]

    def _template_in(self, manifest: dict[str, Any]) -> str:
        """Return how an id becomes a URI. Getty's `identifierSpace` is a page of its manual."""
        space, view = self._service.prefix or manifest.get("identifierSpace"), manifest.get("view")
        if type(space) is str and iris.is_web(space) and space.endswith(("/", "#", "=")):
            return space + "{{id}}"
        page = view.get("url") if type(view) is dict else None
        return page if type(page) is str and "{{id}}" in page else "{{id}}"

    def _ask(self, names: list[NameInUse], manifest: _Manifest) -> list[list[_Result]]:
        queries = {f"q{n}": self._query(name, manifest) for n, name in enumerate(names)}
        form = {"queries": orjson.dumps(queries).decode()}
        answer = _object_in(self._client.ask(manifest.url, _JSON, form).body)
        if answer.get("status") == "error":
            if self._takes_types and any("type" in query for query in queries.values()):
                self._takes_types = False  # Wikidata's has refused every query that has one
                return self._ask(names, manifest)
            raise ServiceFailure(f"it answered {quoted(str(answer.get('message', 'error')))}")
        lists = [
            answer[key].get("result") if type(answer.get(key)) is dict else None for key in queries
        ]
        if not all(type(one) is list for one in lists):
            raise ServiceFailure("its answer lacks the results for some of the names")
        return [
            [self._result(one, name, manifest) for one in found or ()]
            for name, found in zip(names, lists, strict=True)
        ]

    def _query(self, name: NameInUse, manifest: _Manifest) -> dict[str, Any]:
        query: dict[str, Any] = {"query": query_for(name), "limit": _CANDIDATES_ASKED}
        endpoint = self._service.endpoint_for(name)
        offered = (type for type in _TYPES[name.kind] if type in manifest.types)
        type = endpoint.type or next(offered, None)
        return query | {"type": type} if type and self._takes_types else query

    def _result(self, found: Any, name: NameInUse, manifest: _Manifest) -> _Result:
        if type(found) is not dict or not all(type(found.get(k)) is str for k in ("id", "name")):
            raise ServiceFailure("a candidate in its answer lacks an id or a name")
        id = found["id"]
        uri = iris.clean(id if iris.is_web(id) else manifest.template.replace("{{id}}", id))
        if not uri:
            raise ServiceFailure(f"its manifest does not say what URI the id {quoted(id)} has")
        kind: TermKind = "concept" if name.kind in ("material", "technique") else name.kind
        note = found.get("description")
        note = " ".join(note.split())[:200] if type(note) is str else ""
        term = VocabularyTerm(
            canonical(uri), kind, {"": " ".join(found["name"].split())}, note=note
        )
        match = found.get("match")
        return _Result(
            self._vocabulary.get(term.uri) or term, match if type(match) is bool else None
        )

    def _judged(self, name: NameInUse, results: list[_Result]) -> list[Proposal]:
        """Judge by names, dates and countries. Scores count only by the order that they give."""
        pool = list({result.term.uri: result.term for result in results}.values())
        if name.kind in ("person", "group"):
            return judge_people(name, pool)
        if name.kind == "place":
            proposals = judge_places(name, pool, self._vocabulary)
            is_vouched_for = any(around for _, around in readings_of(name))
        else:
            proposals = judge_concepts(name, pool, self._vocabulary)
            # In a thesaurus a label is a meaning. Elsewhere it may be the title of a film.
            is_vouched_for = bool(proposals) and "vocab.getty.edu" in proposals[0].term.uri
        if not proposals or not proposals[0].is_sure:
            return proposals
        best = next(result for result in results if result.term == proposals[0].term)
        if is_vouched_for or best.is_match or (best.is_match is None and name.kind != "place"):
            return proposals
        others = (Proposal(name.kind, term, term.note) for term in pool if term != best.term)
        return [proposals[0]._replace(is_sure=False), *others][:MOST_PROPOSALS]


def query_for(name: NameInUse) -> str:
    """Return the words that are sent for a name. Nothing else about it is."""
    if name.kind == "place":
        readings = readings_of(name)
        return readings[1][0] if "," in readings[0][0] else readings[0][0]
    if name.kind in ("person", "group"):
        return name.label
    return without_qualifier(wordings_of(name)[0])[0]


def _object_in(body: bytes) -> dict[str, Any]:
    try:
        found = orjson.loads(body)
    except orjson.JSONDecodeError:
        is_page = body[:1000].lstrip().startswith(b"<")
        raise ServiceFailure(
            "it sent a web page" if is_page else "its answer is not JSON"
        ) from None
    if type(found) is not dict:
        raise ServiceFailure("its answer is not one of the Reconciliation API")
    return found
