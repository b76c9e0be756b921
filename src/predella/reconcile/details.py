"""Fetching the labels, parents and coordinates of confirmed terms, so that builds stay offline."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from io import BytesIO
from pathlib import Path

from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, serialize

from predella.execution import retrying
from predella.model.vocabulary import PREFIXES
from predella.problems import Unreadable
from predella.read.vocabularies.rdf_files import triples_in
from predella.read.vocabularies.skos import SkosGraph
from predella.reconcile.client import Client, ServiceFailure
from predella.vocabularies.authorities import authority_of, scheme_of
from predella.vocabularies.terms import Vocabulary, VocabularyTerm

_RDF = "text/turtle, application/n-triples;q=0.9, application/rdf+xml;q=0.8"
_MOST_ANCESTORS = 20
_MOST_CLASSES = 3  # further up, Wikidata's classes say nothing to a visitor
_SKOS, _SCHEMA = PREFIXES["skos"], PREFIXES["schema"]
_CLASSES = {
    "concept": _SKOS + "Concept",
    "place": _SCHEMA + "Place",
    "person": _SCHEMA + "Person",
    "group": _SCHEMA + "Organization",
}


class DetailFetcher:
    """It asks each term's own URI for RDF, and adds what that says to one file of SKOS."""

    def __init__(self, file: Path, client: Client, vocabulary: Vocabulary) -> None:
        self._file, self._client, self._vocabulary = file, client, vocabulary
        self._saved: set[str] = set()

    def fetch(self, uri: str) -> None:
        """Save a term with its line of ancestors, or none of them. Raises ServiceFailure."""
        chain: list[VocabularyTerm] = []
        wanted: str | None = uri
        while wanted and not self._has(wanted) and all(one.uri != wanted for one in chain):
            term = self._term_at(wanted)
            is_class = wanted.startswith(PREFIXES["wd"]) and term.kind == "concept"
            is_last = len(chain) >= (_MOST_CLASSES if is_class else _MOST_ANCESTORS)
            # No answer may lead to another host.
            parents = [one for one in term.broader if scheme_of(one) == scheme_of(wanted)]
            parents = parents[:1] if term.kind in ("concept", "place") and not is_last else []
            chain.append(term._replace(broader=parents))
            wanted = next(iter(parents), None)
        self._append(serialize(_triples_of(chain), format=RdfFormat.N_TRIPLES) or b"")
        self._saved.update(term.uri for term in chain)

    def _has(self, uri: str) -> bool:
        return uri in self._saved or self._vocabulary.get(uri) is not None

    def _term_at(self, uri: str) -> VocabularyTerm:
        graph = SkosGraph()
        try:
            graph.add(triples_in(BytesIO(self._client.ask(uri, _RDF).body), ""), "")
        except Unreadable:
            raise ServiceFailure("it did not answer in RDF", 406) from None
        term = next((term for term in graph.terms() if term.uri == uri), None)
        if not term:
            raise ServiceFailure("its answer does not name that term", 404)
        return term

    def _append(self, lines: bytes) -> None:
        self._file.parent.mkdir(exist_ok=True)
        old = self._file.read_bytes().rstrip() + b"\n" if self._file.exists() else b""
        draft = self._file.with_name(f".{self._file.name}.new")
        draft.unlink(missing_ok=True)
        draft.write_bytes(old + lines)
        retrying.replace(draft, self._file)


def _triples_of(terms: Sequence[VocabularyTerm]) -> Iterator[Triple]:
    for term in terms:
        kind = _SKOS + "Collection" if term.is_guide else _CLASSES[term.kind]
        matches = [uri for uri in term.matches if authority_of(uri)]
        yield from _said(term, PREFIXES["rdf"] + "type", NamedNode, [kind])
        yield from _said(term, _SKOS + "prefLabel", _text, term.labels.items())
        yield from _said(term, _SKOS + "altLabel", _text, term.other_labels)
        yield from _said(term, _SKOS + "broader", NamedNode, term.broader)
        yield from _said(term, _SKOS + "exactMatch", NamedNode, matches)
        latitude, longitude = term.point or (None, None)
        for name, number in (
            ("latitude", latitude),
            ("longitude", longitude),
            ("birthDate", term.birth),
            ("deathDate", term.death),
        ):
            yield from _said(term, _SCHEMA + name, Literal, [] if number is None else [str(number)])


def _said(
    term: VocabularyTerm,
    property: str,
    make: Callable[..., NamedNode | Literal],
    values: Iterable[object],
) -> Iterator[Triple]:
    for value in values:
        try:
            yield Triple(NamedNode(term.uri), NamedNode(property), make(value))
        except ValueError:
            continue  # a language tag that RDF does not allow


def _text(label: Sequence[str]) -> Literal:
    return Literal(label[1], language=label[0] or None)
