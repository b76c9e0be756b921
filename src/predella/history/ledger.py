"""Which published records a commit created, changed and withdrew.

Linking the whole collection for each commit would take records times commits. So records and
references are filed under the slugs by which they could find each other, and only those under
the slugs that a commit touches are linked again.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, TypeVar

from predella.history.revisions import Place, Version
from predella.link.makers import related_slugs
from predella.link.minting import is_listed, mint, name_scope
from predella.link.register import Findings, Register
from predella.link.relations import CONCERNS
from predella.link.resolving import Resolver
from predella.model.entries import Entry, UnresolvedReference
from predella.model.records import ACTORS, ITEMS
from predella.problems import has_errors
from predella.project.settings import Project
from predella.project.urls import slug_of

T = TypeVar("T")
Activity = Literal["Create", "Update", "Delete"]
Key = tuple[str, str]  # a family of kinds that references do not tell apart, and a slug

_FAMILIES = {**dict.fromkeys(ITEMS, "object"), **dict.fromkeys(ACTORS, "person")}
_DEPENDENT = ("provenance", "annotation")


def _key(kind: str, slug: str) -> Key:
    return _FAMILIES.get(kind, kind), slug


def _keep(members: dict[T, None], member: T, is_kept: bool) -> None:
    if is_kept:
        members[member] = None
    else:
        members.pop(member, None)


def _parts(entry: Entry) -> Iterable[Entry]:
    return () if entry.draft else (entry, *entry.embedded)


class Ledger:
    def __init__(self, project: Project) -> None:
        self.types: dict[str, str] = {}  # of each published record, by its path
        self._project = project
        self._places: dict[Place, Sequence[Entry]] = {}
        self._providers: dict[Key, dict[Entry, None]] = defaultdict(dict)
        self._wants: dict[Key, dict[UnresolvedReference, None]] = defaultdict(dict)
        self._users: dict[UnresolvedReference, dict[Entry, None]] = {}
        self._answers: dict[UnresolvedReference, object] = {}
        self._paths: dict[
            UnresolvedReference, str
        ] = {}  # of the objects that events and enrichments concern
        self._prints: dict[str, object] = {}
        self._homes: dict[str, str] = {}  # where a record that others embed is published
        self._withheld: set[Entry] = set()
        self._broken: set[str] = set()

    def entries_at(self, place: Place) -> Sequence[Entry]:
        return self._places.get(place, ())

    def authored(self) -> dict[str, str]:
        """The file of each published record that someone wrote."""
        entries = (entry for some in self._places.values() for entry in some)
        return {entry.path: entry.file for entry in entries if entry.path in self.types}

    def apply(self, versions: Sequence[Version]) -> Iterator[tuple[Activity, str, str]]:
        """Each change with the record's path and type."""
        old: list[Entry] = []
        new: list[Entry] = []
        mended: set[str] = set()
        for place, entries, _, is_whole, _ in versions:
            before = self._places.pop(place, ())
            kept = [e for e in entries if e.draft or not has_errors(e.problems)]
            paths = {entry.path for entry in kept}
            # A record with an error was not published anew, and not withdrawn either.
            held = [] if is_whole else [entry for entry in before if entry.path not in paths]
            mended |= paths & self._broken
            self._broken -= paths
            self._broken.update(entry.path for entry in held)
            old += before
            new += (now := [*kept, *held])
            if now:
                self._places[place] = now
        dependents = self._dependents([*old, *new], set(old))
        keys: set[Key] = set()
        for entry in (*old, *dependents):
            keys |= self._file(entry, False)
        for entry in sorted((*new, *dependents), key=lambda entry: entry.kind in _DEPENDENT):
            keys |= self._file(entry, True)
        yield from self._relink(keys, [*old, *new], mended)

    def _keys_of(self, entry: Entry) -> set[Key]:
        urls = self._project.urls
        slugs = {entry.slug, urls.slug_of_id(entry.id)}
        slugs.update(urls.slug_of_uri(uri) for uri in (*entry.same_as, entry.uri) if uri)
        if entry.standing != "implied":
            slugs.update(map(slug_of, (entry.label, *dict(entry.names).values())))
            slugs.update(map(slug_of, entry.other_names))
        return {_key(entry.kind, slug) for slug in slugs}

    def _wanted(self, want: UnresolvedReference) -> set[Key]:
        related = {_key("person", slug) for slug in related_slugs(want, self._project)}
        return self._named_by(want) | related

    def _named_by(self, want: UnresolvedReference) -> set[Key]:
        urls = self._project.urls
        if want.by == "name":
            return {_key(kind, slug_of(want.value)) for kind in name_scope(want)}
        if want.by == "uri" and (path := urls.own_path(want.value)):
            return {_key(*path.split("/", 1))}
        slug = want.value if want.by == "path" else urls.slug_of_id(want.value)
        slug = urls.slug_of_uri(want.value) if want.by == "uri" else slug
        return {_key(kind, slug) for kind in want.scope}

    def _dependents(self, changed: list[Entry], gone: set[Entry]) -> list[Entry]:
        """Events and enrichments, which are withheld while their object is a draft."""
        drafts = [entry for entry in changed if entry.draft]
        users = (
            user
            for entry in drafts
            for key in self._keys_of(entry)
            for want in self._wants.get(key, ())
            if want.key in CONCERNS
            for user in self._users[want]
        )
        found = dict.fromkeys((*users, *self._withheld) if drafts else ())
        return [entry for entry in found if entry.standing == "authored" and entry not in gone]

    def _is_about_drafts(self, entry: Entry) -> bool:
        concerns = [want for want in entry.wants if want.key in CONCERNS]
        found = [e for w in concerns for k in self._wanted(w) for e in self._providers.get(k, ())]
        return bool(found) and all(other.draft for other in found)

    def _file(self, entry: Entry, is_added: bool) -> set[Key]:
        """Files an entry or takes it out, and returns the keys that this touches."""
        if is_added and entry.kind in _DEPENDENT and self._is_about_drafts(entry):
            self._withheld.add(entry)
        if entry in self._withheld:
            if not is_added:
                self._withheld.remove(entry)
            return set()
        keys = {key for part in _parts(entry) or (entry,) for key in self._keys_of(part)}
        for key in keys:
            _keep(self._providers[key], entry, is_added)
        for part in _parts(entry):
            for want in part.wants:
                wanted = self._wanted(want)
                keys |= wanted
                users = self._users.setdefault(want, {})
                _keep(users, part, is_added)
                for key in wanted:
                    _keep(self._wants[key], want, bool(users))
        return keys

    def _around(self, keys: set[Key], changed: list[Entry]) -> tuple[set[Key], list[Entry]]:
        """All that it takes to link what is under these keys as the whole collection would."""
        own = {_key(part.kind, part.slug) for entry in changed for part in (entry, *entry.embedded)}
        # Thousands of objects may share a title that no reference cites.
        waiting = [key for key in keys if key[0] != "object" or key in own or self._wants.get(key)]
        found, entries = set(waiting), dict[Entry, None]()
        for key in waiting:
            more = {other for want in self._wants.get(key, ()) for other in self._wanted(want)}
            for entry in self._providers.get(key, ()):
                entries[entry] = None
                for part in (entry, *entry.embedded):
                    its_own = _key(part.kind, part.slug)
                    if its_own[0] == key[0] and key in (its := self._keys_of(part)):
                        more |= {its_own} if key[0] == "object" else its
            waiting += more - found
            found |= more
        return found, sorted(entries, key=lambda entry: (entry.file, entry.line))

    def _relink(
        self, touched: set[Key], changed: list[Entry], mended: set[str]
    ) -> Iterator[tuple[Activity, str, str]]:
        project = self._project
        keys, entries = self._around(touched, changed)
        register = Register(entries, frozenset(), project.urls, Findings())
        wants = sorted({want for key in keys for want in self._wants.get(key, ())}, key=repr)
        uses = Counter({want: len(self._users[want]) for want in wants})
        mint(uses, {want: next(iter(self._users[want])) for want in wants}, register, project)
        resolver = Resolver(register, project, suggests=False)
        updated = set(mended)
        sales: list[Entry] = []
        for want in wants:
            answer, target, _ = resolver.resolve(want)
            if target and is_listed(want) and (want.type, target.type) == ("Material", "Type"):
                target.type = "Material"
            if want.key in CONCERNS:
                self._paths[want] = target.entry.path if target else ""
            # Whether a buyer has died decides whether the object still has an owner.
            life = target.entry.life if target and want.key == "transferred_title_to" else None
            if self._answers.setdefault(want, now := (answer[:4], life)) != now:
                self._answers[want] = now
                updated.update(user.path for user in self._users[want])
                if want.key == "transferred_title_to":
                    sales += self._users[want]

        items = {
            path: item
            for path, item in register.items.items()
            if not item.withheld and _key(item.entry.kind, item.entry.slug) in keys
        }
        for path, item in items.items():
            self._homes.update((e.path, path) for e in item.entries if e.path != path)
            said = [(entry.label, entry.names, entry.digest) for entry in item.entries]
            if self._prints.setdefault(path, now_said := (item.type, said)) != now_said:
                self._prints[path] = now_said
                updated.add(path)
        kinds = {"object": ITEMS, "person": ACTORS}
        paths = (f"{kind}/{slug}" for name, slug in keys for kind in kinds.get(name, (name,)))
        deleted = {path for path in paths if path in self.types and path not in items}
        created = items.keys() - self.types.keys()
        # An object's record gives its owner and points to its enrichments.
        for entry in changed:
            if entry.path in updated or entry.path in created or entry.path in deleted:
                about = (resolver.resolve(w)[1] for w in entry.wants if w.key in CONCERNS)
                updated.update(item.entry.path for item in about if item)
        for want in (want for sale in sales for want in sale.wants if want.key in CONCERNS):
            updated.add(self._paths.get(want, ""))
        for path in sorted(deleted):
            del self._prints[path]
            yield "Delete", path, self.types.pop(path)
        for path, item in items.items():
            self.types[path] = item.type
        updated = {path if path in self.types else self._homes.get(path, path) for path in updated}
        for path in sorted(created | (updated & self.types.keys())):
            yield "Create" if path in created else "Update", path, self.types[path]
