"""What a vocabulary says of a concept, a place or a person."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

import orjson

from predella.vocabularies.keys import key_of, without_qualifier

TermKind = Literal["concept", "place", "person", "group"]


class VocabularyTerm(NamedTuple):
    """One entry of a vocabulary. Language tags are in lower case, and may be empty."""

    uri: str
    kind: TermKind
    labels: Mapping[str, str]  # the preferred one in each language
    other_labels: Sequence[Sequence[str]] = ()  # each a language and a label
    broader: Sequence[str] = ()  # the preferred one first
    matches: Sequence[str] = ()  # the URIs of the same thing elsewhere
    point: Sequence[float] | None = None  # latitude, longitude
    birth: int | None = None
    death: int | None = None
    note: str = ""  # the start of its definition
    is_guide: bool = False  # whether it only arranges others, as "<paintings by form>" does
    is_retired: bool = False
    replaced_by: str = ""
    file: str = ""
    credit: str = ""

    @property
    def label(self) -> str:
        """What it is called, in English if it has that."""
        return self.label_in("en") or self.labels.get("") or next(iter(self.labels.values()), "")

    def label_in(self, language: str) -> str | None:
        """Return the preferred label in a language or a regional form of it, or else another."""
        if language in self.labels:
            return self.labels[language]
        close = (label for tag, label in self.all_labels() if is_in(tag, language))
        return next(close, None)

    def name_in(self, language: str) -> str | None:
        """Return that label as a visitor sees it: without a qualifier such as "(material)"."""
        label = self.label_in(language)
        return without_qualifier(label)[0] if label else None

    def all_labels(self) -> Iterator[Sequence[str]]:
        """Yield each label with its language first, the preferred ones before the others."""
        yield from self.labels.items()
        yield from self.other_labels

    def language_of(self, word: str, languages: Sequence[str]) -> str:
        """Return the language of a museum's word for this term, going by the labels that it has.

        In doubt it is the first of the site's `languages`.
        """
        key = key_of(word)
        tags = [tag for tag, label in self.all_labels() if key_of(label) == key]
        for language in languages:
            if any(not tag or is_in(tag, language) for tag in tags):
                return language
        return tags[0].partition("-")[0] if tags else languages[0]


def is_in(tag: str, language: str) -> bool:
    """Tell whether a tag is of this language, and not of a transcription into Latin letters."""
    return tag.partition("-")[0] == language.partition("-")[0] and "-latn" not in tag


class Vocabulary:
    """The terms of all the project's vocabularies. Each is decoded when it is first asked for."""

    def __init__(self, lines: bytes = b"") -> None:
        """Take what `as_lines` gave."""
        self._lines = dict(line.split(b"\t", 1) for line in lines.splitlines())
        self._terms: dict[str, VocabularyTerm | None] = {}

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[VocabularyTerm]:
        return filter(None, (self.get(uri.decode()) for uri in self._lines))

    def get(self, uri: str) -> VocabularyTerm | None:
        """Return the term with this URI, if there is one."""
        if uri not in self._terms:
            line = self._lines.get(uri.encode())
            self._terms[uri] = VocabularyTerm(uri, *orjson.loads(line)) if line else None
        return self._terms[uri]

    def first_parents(self, term: VocabularyTerm) -> list[str]:
        """Return the URIs on the way from a term to the top, by each one's preferred parent."""
        way = [term.uri]
        while term.broader and term.broader[0] not in way:
            way.append(term.broader[0])
            term = self.get(way[-1]) or term
        return way[1:]

    def ancestors(self, term: VocabularyTerm) -> list[VocabularyTerm]:
        """Return all the terms above one, the nearest first."""
        found, seen = [term], {term.uri}
        for below in found:
            for uri in below.broader:
                parent = self.get(uri)
                if parent and uri not in seen:
                    seen.add(uri)
                    found.append(parent)
        return found[1:]


def as_lines(terms: Sequence[VocabularyTerm]) -> bytes:
    """Return terms as text with one on each line, from which a `Vocabulary` is quickly made."""
    return b"".join(b"%b\t%b\n" % (term.uri.encode(), orjson.dumps(term[1:])) for term in terms)
