"""Linked records get their labels, synonyms, parents, matches and coordinates."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from predella.link.additions import Additions
from predella.link.minting import entry_for_uri
from predella.link.register import Item, Register
from predella.link.resolving import Resolver
from predella.model import iris
from predella.model.entries import Entry, Names, UnresolvedReference
from predella.model.records import ACTORS, TYPE_OF_KIND
from predella.problems import Fault, Problem, quoted, warning
from predella.project.settings import Project, in_language
from predella.project.urls import record_path
from predella.vocabularies.authorities import canonical
from predella.vocabularies.keys import key_of, without_qualifier
from predella.vocabularies.links import LINKS_FILE, LinkRow
from predella.vocabularies.terms import Vocabulary, VocabularyTerm, is_in

_PARENT_KEYS = {"concept": "broader", "place": "part_of"}
_MOST_SYNONYMS = 30


class Enricher:
    """It adds to records what their vocabularies say, and adds the records of their ancestors."""

    def __init__(self, register: Register, vocabulary: Vocabulary, project: Project) -> None:
        self.wants: list[UnresolvedReference] = []  # what the records refer to now, and did not
        self.problems: list[Problem] = []
        self._register, self._vocabulary, self._project = register, vocabulary, project
        self._resolver = Resolver(register, project, suggests=False)
        self._waiting: deque[Item] = deque()
        self._parents: dict[Item, list[Item]] = {}

    def enrich(
        self,
        confirmed: Mapping[Item, Mapping[str, LinkRow]],
        absorbed: Mapping[Item, Sequence[Item]],
    ) -> None:
        """Go through every record that has a confirmed link, or the URI of a known term."""
        for item in self._register.items.values():
            is_named = item.entry.kind in _PARENT_KEYS or item.entry.kind in ACTORS
            if is_named and not item.withheld and (item in confirmed or self._terms_of(item)):
                self._waiting.append(item)
        while self._waiting:
            item = self._waiting.popleft()
            self._enrich(item, confirmed.get(item, {}), absorbed.get(item, ()))

    def _terms_of(self, item: Item, confirmed: Iterable[str] = ()) -> list[VocabularyTerm]:
        uris = (*confirmed, *filter(None, [item.entry.uri]), *item.entry.same_as)
        return list(filter(None, map(self._vocabulary.get, dict.fromkeys(map(canonical, uris)))))

    def _enrich(self, item: Item, rows: Mapping[str, LinkRow], absorbed: Sequence[Item]) -> None:
        entry, terms = item.entry, self._terms_of(item, rows)
        for term in terms:
            if term.is_retired and term.uri in rows:
                self.problems.append(_retired(term).at(LINKS_FILE, rows[term.uri].line, "uri"))
        same_as = [*entry.same_as, *rows]
        for other in absorbed:
            same_as += filter(None, (other.entry.uri, *other.entry.same_as))
        named = (other.entry for other in absorbed if not other.entry.uri)
        spellings = [without_qualifier(other.label)[0] for other in named]
        names = self._names(entry, terms)
        parents = self._parent_wants(item, terms)
        self.wants += parents
        additions = Additions(
            entry.packed,
            [(want.trail, len(entry.wants) + number) for number, want in enumerate(parents)],
            names if names != entry.names else (),
            (*(("", name) for name in spellings), *self._synonyms(terms)),
            list(dict.fromkeys((*same_as, *(uri for term in terms for uri in term.matches)))),
            next((term.point for term in terms if term.point and entry.kind == "place"), None),
            list(dict.fromkeys(term.credit or _credit_for(term) for term in terms)),
        )
        item.is_linked, item.term = True, next(iter(terms), None)
        item.synonyms = tuple(name for _, name in additions.synonyms)
        item.entry = replace(
            entry,
            packed=additions,
            label=in_language(dict(names), self._project.language) or entry.label,
            names=names,
            same_as=tuple(dict.fromkeys(same_as)),
            wants=(*entry.wants, *parents),
        )

    def _names(self, entry: Entry, terms: Sequence[VocabularyTerm]) -> Names:
        """Return a record's own names, then the vocabulary's in the languages that it lacks."""
        site_languages = self._project.languages
        own = {tag: name for tag, name in entry.names if name != iris.shown(entry.uri or "")}
        if not terms or (own and entry.kind in ACTORS):
            return entry.names
        names = dict(own)
        if "" in names:
            names.setdefault(terms[0].language_of(own[""], site_languages), names.pop(""))
        for language in site_languages:
            found = next(filter(None, (term.name_in(language) for term in terms)), None)
            if found and not any(is_in(tag, language) for tag in names):
                names[language] = found
        if not names:
            return (("", without_qualifier(terms[0].label)[0]),)
        is_translated = len(names) > len(own)
        return tuple(names.items()) if is_translated else entry.names

    def _synonyms(self, terms: Sequence[VocabularyTerm]) -> Names:
        site_languages = self._project.languages
        found: dict[str, tuple[str, str]] = {}
        for term in terms:
            for tag, label in term.all_labels():
                language = next((one for one in site_languages if is_in(tag, one)), None)
                if language or not tag:
                    name = without_qualifier(label)[0]
                    found.setdefault(name.casefold(), (language or "", name))
        return tuple(found.values())[:_MOST_SYNONYMS]

    def _parent_wants(
        self, item: Item, terms: Sequence[VocabularyTerm]
    ) -> list[UnresolvedReference]:
        """Return references to a record's parents in its vocabulary, unless it has its own."""
        kind = item.entry.kind
        term = next((term for term in terms if term.broader and _fits(term, kind)), None)
        if kind not in _PARENT_KEYS or not term or self._parents_of(item):
            return []
        parents = self._parents[item]
        for above in self._nearest_parents(term):
            parent = self.record_for(above.uri, kind, item.entry, is_ancestor=True)
            if self._leads_to(parent, item):
                if parent is not item:
                    self.problems.append(_cycle(term, above).at(term.file))
            elif parent not in parents and not parent.withheld:
                parents.append(parent)
        trail = (_PARENT_KEYS[kind],)
        return [
            UnresolvedReference(
                "path", (kind,), one.entry.slug, TYPE_OF_KIND[kind], None, (), trail
            )
            for one in parents
        ]

    def _nearest_parents(self, term: VocabularyTerm) -> list[VocabularyTerm]:
        """Return a term's parents, with their own in place of those that only arrange others.

        A heading such as "Containers" above the term of that name counts as one of those.
        """
        parents, seen, waiting = [], {term.uri}, [(term, uri) for uri in reversed(term.broader)]
        while waiting:
            below, uri = waiting.pop()
            parent = self._vocabulary.get(uri)
            if uri in seen:
                continue
            seen.add(uri)
            if not parent:
                self.problems.append(_dangling(below, uri).at(below.file))
            elif parent.is_guide or (
                term.kind == "concept" and key_of(parent.label) == key_of(term.label)
            ):
                waiting += ((parent, above) for above in reversed(parent.broader))
            else:
                parents.append(parent)
        return parents

    def record_for(
        self, uri: str, kind: str, user: Entry, label: str = "", is_ancestor: bool = False
    ) -> Item:
        """Return the record that has a term's URI, which is added if there is none."""
        item = self._register.with_uri((kind,), uri)
        if not item:
            term = self._vocabulary.get(uri)
            path = record_path(kind, self._project.urls.slug_of_uri(uri))
            entry = entry_for_uri(path, uri, "" if term else label)
            entry.file, entry.line = user.file, user.line
            item = self._register.items[path] = Item(entry, entry, entry.type)
            item.is_linked, item.is_only_ancestor = True, is_ancestor
            if is_ancestor:
                self._waiting.append(item)
        return item

    def _parents_of(self, item: Item) -> list[Item]:
        if item not in self._parents:
            key = _PARENT_KEYS.get(item.entry.kind)
            wants = (w for entry in item.entries for w in entry.wants if w.trail == (key,))
            self._parents[item] = list(filter(None, (self._resolver.resolve(w)[1] for w in wants)))
        return self._parents[item]

    def _leads_to(self, start: Item, goal: Item) -> bool:
        """Tell whether `goal` is `start` or one of its ancestors so far."""
        found, seen = [start], {start}
        for item in found:
            fresh = [parent for parent in self._parents_of(item) if parent not in seen]
            seen.update(fresh)
            found += fresh
        return goal in seen


def _fits(term: VocabularyTerm, kind: str) -> bool:
    """Tell whether a term's parents can be those of a record of this kind."""
    return term.kind == kind or (kind == "place" and term.kind == "concept")


def _credit_for(term: VocabularyTerm) -> str:
    return f"Contains information from the vocabulary {term.file.rpartition('/')[2].split('.')[0]}"


def _retired(term: VocabularyTerm) -> Fault:
    message = f"the vocabulary has withdrawn {quoted(term.label)}"
    hint = f"link to {term.replaced_by} instead" if term.replaced_by else "choose another term"
    return warning("retired-term", message, hint)


def _cycle(term: VocabularyTerm, parent: VocabularyTerm) -> Fault:
    message = (
        f"{quoted(term.label)} ({term.uri}) lies both beneath and above {quoted(parent.label)};"
        " it is published without that parent"
    )
    return warning("vocabulary-cycle", message, "correct the vocabulary, or one of the two links")


def _dangling(term: VocabularyTerm, uri: str) -> Fault:
    message = f"the parent of {quoted(term.label)}, {uri}, is in no vocabulary, and was left out"
    return warning("dangling-parent", message, "add the file that describes it")
