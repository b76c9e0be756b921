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
from predella.project.urls import slug_of

_NOUNS = {"set": "collection", "concept": "term", "visual": "visual item"}
# Suggesting the nearest id compares with every one, which must not make many errors slow.
_MOST_COMPARISONS = 200_000


class Target(NamedTuple):
    """The page on this site that a reference leads to."""

    path: str
    names: Names
    life: Life = UNKNOWN_LIFE
    is_written: bool = False  # as a record of the institution's own


class Answer(NamedTuple):
    uri: str | None  # None leaves the reference out
    type: str = ""
    label: str | None = None
    equivalents: tuple[str, ...] = ()
    target: Target | None = None

    def packed(self) -> bytes:
        """As that it is smaller, and soon sent with each of the many chunks that need it."""
        target = self.target
        plain = target and (target.path, target.names, target.life[:], target.is_written)
        return pickle.dumps((*self[:-1], plain))


@lru_cache(maxsize=16384)
def unpack_answer(packed: bytes) -> Answer:
    uri, type, label, equivalents, target = pickle.loads(packed)
    if target:
        path, names, life, is_written = target
        target = Target(path, names, Life(*life), is_written)
    return Answer(uri, type, label, equivalents, target)


class Resolver:
    def __init__(self, register: Register, project: Project, suggests: bool = True) -> None:
        self._register = register
        self._urls = project.urls
        self._comparisons = 0 if suggests else _MOST_COMPARISONS
        self._named_uris = {
            (item.entry.kind, slug_of(item.entry.label)): item.entry
            for item in register.items.values()
            if item.entry.standing == "minted" and item.entry.uri
        }

    def resolve(self, want: UnresolvedReference) -> tuple[Answer, Item | None, Fault | None]:
        """Return the answer to a reference, the record that it leads to, and what is wrong."""
        identity = self._register.makers.get(want)
        if not identity:
            return self._answer(want, *self._find(want))
        want = identity.want
        item = self._register.at(*identity.path.split("/", 1)) if identity.path else None
        if not item:
            item, fault = self._find(want)
        elif item.entry.standing == "minted":
            fault = self._doubt(want, item, self._namesakes(want))
        else:
            fault = None
        return self._answer(want, item, identity.fault or fault)

    def _namesakes(self, want: UnresolvedReference) -> list[Item]:
        found = (self._register.with_name(kind, want.value) for kind in name_scope(want))
        return next((items for items in found if items[1:]), [])

    def _answer(
        self, want: UnresolvedReference, item: Item | None, fault: Fault | None
    ) -> tuple[Answer, Item | None, Fault | None]:
        is_outside = want.by == "uri" and not self._urls.own_path(want.value)
        if is_outside and (not item or item.withheld):
            return Answer(want.value, want.type, want.label or known_label(want.value)), None, None
        if not item:
            return Answer(None), None, self._dangling(want)
        entry = item.entry
        if item.withheld:
            state = "is a draft" if item.withheld == "draft" else "has errors"
            message = f"the link to {quoted(want.value)} was left out, as that record {state}"
            hint = f"it returns when {entry.file} is published"
            return Answer(None), None, warning("link-left-out", message, hint)
        if entry.kind not in want.scope:
            message = (
                f"{quoted(want.value, 90)} is {an(_noun(entry.kind))}, which cannot stand here"
            )
            return Answer(None), None, error("wrong-type", message, f"name {an(_nouns(want))}")

        # One term can be a material here and a type there; the key that holds it decides.
        is_term = entry.kind == "concept" and KIND_OF_TYPE.get(want.type) == "concept"
        type = want.type if is_term else item.type
        names = entry.names or (("", entry.label),)
        target = Target(entry.path, names, entry.life, entry.standing == "authored")
        if is_outside and not self._is_republished(item, want.value):
            if not want.label and entry.standing == "minted" and not known_label(want.value):
                fault = _unnamed(want) if entry.label in want.value and is_listed(want) else None
            label = want.label or (None if entry.label in want.value else entry.label)
            return Answer(want.value, type, label, (), target), item, fault
        same = (want.value,) if is_outside else entry.same_as if entry.kind in NAMED_KINDS else ()
        label = want.label if want.label and want.by != "name" else entry.label
        if want.by == "name" and undoubted(want.value) != want.value:
            label = want.value  # "Milan (?)" leads to Milan, and stays in doubt
        return Answer(self._urls.absolute(entry.path), type, label, same, target), item, fault

    def _is_republished(self, item: Item, uri: str) -> bool:
        """An outside URI stays as written, unless its record itself has moved to this site."""
        entry = item.entry
        is_its_id = entry.uri == uri or self._urls.prefixed_id(uri) is not None
        is_described = entry.standing == "embedded" and entry.kind != "concept"
        return (
            is_its_id and (entry.standing == "authored" or is_described) and not uri.startswith(AAT)
        )

    def _find(self, want: UnresolvedReference) -> tuple[Item | None, Fault | None]:
        register = self._register
        if want.by == "path":
            return register.at(want.scope[0], want.value), None
        if want.by == "id":
            item = register.with_id(want.scope, want.value)
            return (None if item and item.entry.standing == "minted" else item), None
        if want.by == "uri":
            return register.with_uri(want.scope, want.value), None
        scope = name_scope(want)
        matches = [register.with_name(kind, want.value) for kind in scope]
        if exact := next((found for found in matches if len(found) == 1), None):
            return exact[0], None
        item = next(filter(None, (register.at(kind, slug_of(want.value)) for kind in scope)), None)
        assert item is not None  # it was minted if nothing else had the name
        return item, self._doubt(want, item, next(filter(None, matches), []))

    def _doubt(self, want: UnresolvedReference, item: Item, namesakes: list[Item]) -> Fault | None:
        entry = item.entry
        if namesakes:
            ids = " and ".join(quoted(other.entry.id) for other in namesakes[:2])
            message = f"{quoted(want.value)} is the name of both {ids}, so it links to neither"
            hint = f"say which, as in {{ref: {namesakes[0].entry.id}}}"
            return warning("ambiguous-name", message, hint)
        if entry.standing != "minted":
            return None
        spellings = (entry.label, *dict(entry.names).values())
        if want.value not in spellings and undoubted(want.value) not in spellings:
            message = f"{quoted(want.value)} was merged with {quoted(entry.label)}"
            hint = "spell them alike, or if they differ give each a record and use {ref: id}"
            return warning("merged-spelling", message, hint)
        if twin := self._named_uris.get((entry.kind, entry.slug)):
            message = f"{quoted(want.value)} has a URI in {twin.file} and none here: two pages"
            hint = "add the URI here, or make a record with this name and the URI in same_as"
            return warning("name-without-uri", message, hint)
        return None

    def _dangling(self, want: UnresolvedReference) -> Fault:
        what = "address" if want.by == "uri" else "id"
        message = f"no {_nouns(want)} has the {what} {quoted(want.value, 90)}"
        hint = "add that record, or write a plain name instead of ref"
        if want.key in CONCERNS or want.key in ("before", "after"):
            hint = "correct the id, or add that record"
        if self._comparisons < _MOST_COMPARISONS:
            ids = {id.lower(): id for id in self._register.ids(want.scope)}
            self._comparisons += len(ids) + len(self._register.items) // 100
            if meant := nearest(want.value.rpartition("/")[2], ids, 0.75):
                hint = f'did you mean "{ids[meant]}"?'
        return error("dangling-reference", message, hint)


def _unnamed(want: UnresolvedReference) -> Fault:
    message = f"{quoted(want.value, 90)} has no name, so visitors see its address"
    hint = "give it a name beside its URI, or a record that has this URI in same_as"
    return warning("unnamed-reference", message, hint)


def _noun(kind: str) -> str:
    return _NOUNS.get(kind, kind)


def _nouns(want: UnresolvedReference) -> str:
    if want.scope == ITEMS:
        return "object"
    return " or ".join(map(_noun, want.scope)) if len(want.scope) < 3 else "record"
