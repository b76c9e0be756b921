"""The answer to each reference."""

import pickle
from functools import lru_cache
from typing import NamedTuple

from predella.link.minting import is_listed, name_scope
from predella.link.register import Item, Register
from predella.link.relations import CONCERNS
from predella.model.context import known_label
from predella.model.entries import UNKNOWN_LIFE, Life, Names, UnresolvedReference
from predella.model.nodes import undoubted
from predella.model.records import ITEMS, KIND_OF_TYPE, NAMED_KINDS
from predella.model.vocabulary import AAT
from predella.problems import Fault, an, error, nearest, quoted, warning
from predella.project.settings import Project
from predella.project.urls import record_path, slug_of

_NOUNS = {"set": "collection", "concept": "term", "visual": "visual item"}
# Suggesting the nearest id compares with every one, which must not make many errors slow.
_MOST_COMPARISONS = 200_000


class OtherHeading(NamedTuple):
    """A term or a place above the one that is referred to."""

    path: str
    names: Names
    is_facet: bool  # not so for the many that a vocabulary has only to arrange its terms


class Filing(NamedTuple):
    """What else a record is found by, for referring to a linked term or to one with parents."""

    names: Names  # the term's own, where the reference may have other words
    synonyms: tuple[str, ...]
    above: tuple[OtherHeading, ...]


class Target(NamedTuple):
    """The page on this site that a reference leads to."""

    path: str
    names: Names
    life: Life = UNKNOWN_LIFE
    is_written: bool = False  # as a record of the institution's own
    foreign_word: Names = ()  # the museum's word, where it is in none of the site's languages
    filing: Filing | None = None


class Answer(NamedTuple):
    """What is written in place of a reference once it is resolved."""

    uri: str | None  # None leaves the reference out
    type: str = ""
    label: str | None = None
    equivalents: tuple[str, ...] = ()
    target: Target | None = None

    def packed(self) -> bytes:
        """Return the answer as bytes, which are quick to send with every chunk that needs them."""
        target = self.target
        plain = None
        if target:
            plain = (target.path, target.names, tuple(target.life), *target[3:])
        return pickle.dumps((*self[:-1], plain))


@lru_cache(maxsize=16384)
def unpack_answer(packed: bytes) -> Answer:
    """Return the answer that `Answer.packed` made these bytes from."""
    uri, type, label, equivalents, target = pickle.loads(packed)
    if target:
        path, names, life, *more = target
        target = Target(path, names, Life(*life), *more)
    return Answer(uri, type, label, equivalents, target)


class Resolver:
    """A resolver finds the record that each reference means, once all records are minted.

    With `suggests`, the hint for an unknown id names the nearest known one.
    """

    def __init__(self, register: Register, project: Project, suggests: bool = True) -> None:
        self._register = register
        self._urls = project.urls
        self._languages = project.languages
        self._comparisons = 0 if suggests else _MOST_COMPARISONS
        self._named_uris = {
            (item.entry.kind, slug_of(item.entry.label)): item.entry
            for item in register.items.values()
            if item.entry.standing == "minted" and item.entry.uri and not item.is_linked
        }

    def resolve(self, reference: UnresolvedReference) -> tuple[Answer, Item | None, Fault | None]:
        """Return the answer to a reference, the record that it leads to, and what is wrong."""
        identity = self._register.makers.get(reference)
        if not identity:
            return self._answer(reference, *self._find(reference))
        reference = identity.reference
        item = self._register.at(*identity.path.split("/", 1)) if identity.path else None
        if not item:
            item, fault = self._find(reference)
        elif item.entry.standing == "minted":
            fault = self._name_warning(reference, item, self._namesakes(reference))
        else:
            fault = None
        return self._answer(reference, item, identity.fault or fault)

    def _namesakes(self, reference: UnresolvedReference) -> list[Item]:
        found = (self._register.with_name(kind, reference.value) for kind in name_scope(reference))
        return next((items for items in found if len(items) > 1), [])

    def _answer(
        self, reference: UnresolvedReference, item: Item | None, fault: Fault | None
    ) -> tuple[Answer, Item | None, Fault | None]:
        is_outside = reference.by == "uri" and not self._urls.own_path(reference.value)
        if is_outside and (not item or item.withheld):
            label = reference.label or known_label(reference.value)
            return Answer(reference.value, reference.type, label), None, None
        if not item and reference.by == "known":
            return Answer(None), None, None
        if not item:
            return Answer(None), None, self._dangling(reference)
        entry = item.entry
        if item.withheld:
            state = "is a draft" if item.withheld == "draft" else "has errors"
            message = f"the link to {quoted(reference.value)} was left out, as that record {state}"
            hint = f"it returns when {entry.file} is published"
            return Answer(None), None, warning("link-left-out", message, hint)
        if entry.kind not in reference.scope:
            name = quoted(reference.value, 90)
            message = f"{name} is {an(_noun(entry.kind))}, which cannot stand here"
            return Answer(None), None, error("wrong-type", message, f"name {an(_nouns(reference))}")

        # One term can be a material here and a type there; the key that holds it decides.
        is_term = entry.kind == "concept" and KIND_OF_TYPE.get(reference.type) == "concept"
        type = reference.type if is_term else item.type
        names = entry.names or (("", entry.label),)
        target = Target(entry.path, names, entry.life, entry.standing == "authored")
        word = self._own_word(reference, item) if item.is_linked else None
        if word:
            target = self._with_word(target, word, reference, item)
        if is_outside and not self._is_republished(item, reference.value):
            is_named = reference.label or known_label(reference.value)
            shows_address = entry.label in reference.value and not item.term
            if not is_named and entry.standing == "minted":
                fault = _unnamed(reference) if shows_address and is_listed(reference) else None
            label = reference.label or (None if shows_address else entry.label)
            return Answer(reference.value, type, label, (), target), item, fault
        same: tuple[str, ...] = ()
        if is_outside:
            same = (reference.value,)
        elif entry.kind in NAMED_KINDS:
            same = entry.same_as
        label = reference.label if reference.label and reference.by != "name" else entry.label
        label = word or label
        if reference.by == "name" and undoubted(reference.value) != reference.value:
            label = reference.value  # "Milan (?)" leads to Milan, and stays in doubt
        return Answer(self._urls.absolute(entry.path), type, label, same, target), item, fault

    def _own_word(self, reference: UnresolvedReference, item: Item) -> str | None:
        """Return the word that a reference to a linked record keeps, if it has one of its own."""
        if reference.by == "uri":
            return reference.label
        entry = item.entry
        is_merged = self._register.redirects.get(record_path(entry.kind, slug_of(reference.value)))
        if reference.by == "name" and (entry.standing == "minted" or is_merged):
            return undoubted(reference.value)
        return None

    def _with_word(
        self, target: Target, word: str, reference: UnresolvedReference, item: Item
    ) -> Target:
        """Put the museum's word in place of the record's name in that word's language."""
        names = dict(target.names)
        if reference.names:
            return target._replace(names=tuple((names | dict(reference.names)).items()))
        if "" in names and len(names) == 1:
            return target._replace(names=(("", word),))
        language = item.term.language_of(word, self._languages) if item.term else self._languages[0]
        foreign = () if language in self._languages else ((language, word),)
        return target._replace(
            names=tuple((names | {language: word}).items()), foreign_word=foreign
        )

    def _is_republished(self, item: Item, uri: str) -> bool:
        """Tell whether the record with this outside URI has itself moved to this site.

        Any other outside URI stays as it was written.
        """
        entry = item.entry
        is_its_id = entry.uri == uri or self._urls.prefixed_id(uri) is not None
        is_described = entry.standing == "embedded" and entry.kind != "concept"
        return (
            is_its_id and (entry.standing == "authored" or is_described) and not uri.startswith(AAT)
        )

    def _find(self, reference: UnresolvedReference) -> tuple[Item | None, Fault | None]:
        register = self._register
        if reference.by == "path":
            return register.at(reference.scope[0], reference.value), None
        if reference.by == "known":
            return register.with_id(reference.scope, reference.value), None
        if reference.by == "id":
            item = register.with_id(reference.scope, reference.value)
            if item and item.entry.standing != "minted":
                return item, None
            return self._by_former_id(reference)
        if reference.by == "uri":
            item = register.with_uri(reference.scope, reference.value)
            if item or not self._urls.own_path(reference.value):
                return item, None
            return self._by_former_id(reference)
        scope = name_scope(reference)
        matches = [register.with_name(kind, reference.value) for kind in scope]
        for found in matches:
            if len(found) == 1:
                return found[0], None
        item = next(
            filter(None, (register.at(kind, slug_of(reference.value)) for kind in scope)), None
        )
        assert item is not None  # it was minted if nothing else had the name
        return item, self._name_warning(reference, item, next(filter(None, matches), []))

    def _by_former_id(self, reference: UnresolvedReference) -> tuple[Item | None, Fault | None]:
        item = self._register.with_former_id(reference.scope, reference.value)
        if not item:
            return None, None
        message = f"{quoted(reference.value, 90)} is a former id of {quoted(item.entry.id, 90)}"
        return item, warning("former-id", message, f"it links there; write {item.entry.id} instead")

    def _name_warning(
        self, reference: UnresolvedReference, item: Item, namesakes: list[Item]
    ) -> Fault | None:
        """Return a warning if a plain name is ambiguous, respelt, or has a URI elsewhere."""
        entry = item.entry
        if namesakes:
            ids = " and ".join(quoted(other.entry.id) for other in namesakes[:2])
            message = f"{quoted(reference.value)} is the name of both {ids}, so it links to neither"
            hint = f"say which, as in {{ref: {namesakes[0].entry.id}}}"
            return warning("ambiguous-name", message, hint)
        if entry.standing != "minted" or item.is_linked:
            return None
        spellings = (entry.label, *dict(entry.names).values())
        if reference.value not in spellings and undoubted(reference.value) not in spellings:
            message = f"{quoted(reference.value)} was merged with {quoted(entry.label)}"
            hint = "spell them alike, or if they differ give each a record and use {ref: id}"
            return warning("merged-spelling", message, hint)
        twin = self._named_uris.get((entry.kind, entry.slug))
        if twin:
            name = quoted(reference.value)
            message = f"{name} has a URI in {twin.file} and none here: two pages"
            hint = "add the URI here, or make a record with this name and the URI in same_as"
            return warning("name-without-uri", message, hint)
        return None

    def _dangling(self, reference: UnresolvedReference) -> Fault:
        what = "address" if reference.by == "uri" else "id"
        message = f"no {_nouns(reference)} has the {what} {quoted(reference.value, 90)}"
        hint = "add that record, or write a plain name instead of ref"
        if reference.key in CONCERNS or reference.key in ("before", "after"):
            hint = "correct the id, or add that record"
        if self._comparisons < _MOST_COMPARISONS:
            ids = {id.lower(): id for id in self._register.ids(reference.scope)}
            self._comparisons += len(ids) + len(self._register.items) // 100
            meant = nearest(reference.value.rpartition("/")[2], ids, 0.75)
            if meant:
                hint = f'did you mean "{ids[meant]}"?'
        return error("dangling-reference", message, hint)


def _unnamed(reference: UnresolvedReference) -> Fault:
    message = f"{quoted(reference.value, 90)} has no name, so pages do not show it"
    hint = "give it a name beside its URI, or a record that has this URI in same_as"
    return warning("unnamed-reference", message, hint)


def _noun(kind: str) -> str:
    return _NOUNS.get(kind, kind)


def _nouns(reference: UnresolvedReference) -> str:
    if reference.scope == ITEMS:
        return "object"
    return " or ".join(map(_noun, reference.scope)) if len(reference.scope) < 3 else "record"
