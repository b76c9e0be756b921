"""Which published records a commit created, changed and withdrew.

Linking the whole collection for each commit would take records times commits. So records and
references are filed under the slugs by which they could find each other, and only those under
the slugs that a commit touches are linked again.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeVar

from predella.history.ledger import Activity
from predella.history.replay.revisions import Place, Version
from predella.link.makers import related_slugs
from predella.link.minting import is_listed, mint, name_scope
from predella.link.register import RecordProblems, Register
from predella.link.relations import CONCERNS
from predella.link.resolving import Resolver
from predella.model.entries import Entry, UnresolvedReference
from predella.model.records import ACTORS, ITEMS
from predella.problems import has_errors
from predella.project.settings import Project
from predella.project.urls import slug_of

T = TypeVar("T")
Changes = dict[str, tuple[Activity, str, str]]  # by path: what happened, the path and the type
Key = tuple[str, str]  # a family of kinds that references do not tell apart, and a slug

_FAMILIES = {**dict.fromkeys(ITEMS, "object"), **dict.fromkeys(ACTORS, "person")}
_DEPENDENT = ("provenance", "annotation")


def _key(kind: str, slug: str) -> Key:
    return _FAMILIES.get(kind, kind), slug


def _set_membership(members: dict[T, None], member: T, is_kept: bool) -> None:
    if is_kept:
        members[member] = None
    else:
        members.pop(member, None)


def _parts(entry: Entry) -> Iterable[Entry]:
    return () if entry.draft else (entry, *entry.embedded)


def _combined(first: Changes, second: Changes) -> Changes:
    """Return the net effect of two sets of changes, one made after the other."""
    changes = first | second
    for path in first.keys() & second.keys():
        earlier, (later, _, type) = first[path][0], second[path]
        if earlier == "Create" and later == "Delete":
            del changes[path]
        elif earlier == "Create":
            changes[path] = first[path]
        elif earlier == "Delete":
            changes[path] = ("Update", path, type)
    return changes


class IncrementalLinker:
    """The linked collection as of one commit, which can be moved on to the next."""

    def __init__(self, project: Project) -> None:
        self.types: dict[str, str] = {}  # of each published record, by its path
        self._project = project
        self._places: dict[Place, Sequence[Entry]] = {}
        self._providers: dict[Key, dict[Entry, None]] = defaultdict(dict)
        self._references: dict[Key, dict[UnresolvedReference, None]] = defaultdict(dict)
        self._users: dict[UnresolvedReference, dict[Entry, None]] = {}
        self._answers: dict[UnresolvedReference, object] = {}
        # The paths of the objects that events and enrichments concern.
        self._concerned_paths: dict[UnresolvedReference, str] = {}
        self._fingerprints: dict[str, object] = {}
        self._published_paths: dict[str, str] = {}  # of the records that others embed
        self._minted: dict[str, Entry] = {}  # by path, those that refer to other records
        self._withheld: set[Entry] = set()
        self._broken: set[str] = set()

    def entries_at(self, place: Place) -> Sequence[Entry]:
        """Return the entries that a file or a row holds at present."""
        return self._places.get(place, ())

    def authored(self) -> dict[str, str]:
        """Return the file of each published record that someone wrote."""
        entries = (entry for some in self._places.values() for entry in some)
        return {entry.path: entry.file for entry in entries if entry.path in self.types}

    def apply(self, versions: Sequence[Version]) -> Changes:
        """Take in the files and rows that a commit changed, and return the records' changes."""
        old: list[Entry] = []
        new: list[Entry] = []
        mended: set[str] = set()
        for place, entries, _, is_whole, _ in versions:
            before = self._places.pop(place, ())
            kept = [e for e in entries if e.draft or not has_errors(e.problems)]
            paths = {entry.path for entry in kept}
            # A record with an error was not published anew, and not withdrawn either.
            unfit = {entry.path for entry in (entries if is_whole else before)} - paths
            held = [entry for entry in before if entry.path in unfit]
            mended |= paths & self._broken
            self._broken -= paths
            self._broken.update(entry.path for entry in held)
            old += before
            now = [*kept, *held]
            new += now
            if now:
                self._places[place] = now
        dependents = self._dependents([*old, *new], set(old))
        keys: set[Key] = set()
        for entry in (*old, *dependents):
            keys |= self._index(entry, False)
        for entry in sorted((*new, *dependents), key=lambda entry: entry.kind in _DEPENDENT):
            keys |= self._index(entry, True)
        changes, further_keys = self._relink(keys, [*old, *new], mended)
        if further_keys:  # a minted maker has gained or lost a nationality or a birthplace
            further_changes, _ = self._relink(further_keys, [], set())
            changes = _combined(changes, further_changes)
        return changes

    def _keys_of(self, entry: Entry) -> set[Key]:
        urls = self._project.urls
        slugs = {entry.slug, urls.slug_of_id(entry.id)}
        slugs.update(urls.slug_of_uri(uri) for uri in (*entry.same_as, entry.uri) if uri)
        if entry.standing != "implied":
            slugs.update(map(slug_of, (entry.label, *dict(entry.names).values())))
            slugs.update(map(slug_of, entry.other_names))
        return {_key(entry.kind, slug) for slug in slugs}

    def _keys_sought_by(self, reference: UnresolvedReference) -> set[Key]:
        related = {_key("person", slug) for slug in related_slugs(reference, self._project)}
        return self._named_by(reference) | related

    def _named_by(self, reference: UnresolvedReference) -> set[Key]:
        urls = self._project.urls
        if reference.by == "name":
            return {_key(kind, slug_of(reference.value)) for kind in name_scope(reference)}
        if reference.by == "uri" and (path := urls.own_path(reference.value)):
            return {_key(*path.split("/", 1))}
        slug = reference.value if reference.by == "path" else urls.slug_of_id(reference.value)
        slug = urls.slug_of_uri(reference.value) if reference.by == "uri" else slug
        return {_key(kind, slug) for kind in reference.scope}

    def _dependents(self, changed: list[Entry], gone: set[Entry]) -> list[Entry]:
        """Return the events and enrichments that a change of drafts may withhold or release."""
        drafts = [entry for entry in changed if entry.draft]
        users = (
            user
            for entry in drafts
            for key in self._keys_of(entry)
            for reference in self._references.get(key, ())
            if reference.key in CONCERNS
            for user in self._users[reference]
        )
        found = dict.fromkeys((*users, *self._withheld) if drafts else ())
        return [entry for entry in found if entry.standing == "authored" and entry not in gone]

    def _is_about_drafts(self, entry: Entry) -> bool:
        concerns = [reference for reference in entry.wants if reference.key in CONCERNS]
        found = [
            e for w in concerns for k in self._keys_sought_by(w) for e in self._providers.get(k, ())
        ]
        return bool(found) and all(other.draft for other in found)

    def _index(self, entry: Entry, is_added: bool) -> set[Key]:
        """Add an entry to the index or take it out, and return the keys that this touches."""
        if is_added and entry.kind in _DEPENDENT and self._is_about_drafts(entry):
            self._withheld.add(entry)
        if entry in self._withheld:
            if not is_added:
                self._withheld.remove(entry)
            return set()
        keys = {key for part in _parts(entry) or (entry,) for key in self._keys_of(part)}
        for key in keys:
            _set_membership(self._providers[key], entry, is_added)
        for part in _parts(entry):
            keys |= self._index_references(part, is_added)
        return keys

    def _index_references(self, entry: Entry, is_added: bool) -> set[Key]:
        """Add or remove an entry as a user of its references, and return the keys they seek."""
        keys: set[Key] = set()
        for reference in entry.wants:
            sought = self._keys_sought_by(reference)
            keys |= sought
            users = self._users.setdefault(reference, {})
            _set_membership(users, entry, is_added)
            for key in sought:
                _set_membership(self._references[key], reference, bool(users))
        return keys

    def _index_minted(self, path: str, entry: Entry | None) -> set[Key]:
        """Follow the references of the minted record at a path, and return the keys that change.

        `entry` is what is now published there, if anything.
        """
        is_referrer = entry is not None and entry.standing == "minted" and bool(entry.wants)
        before, now = self._minted.get(path), entry if is_referrer else None
        if before and now and before.wants == now.wants:
            return set()
        keys: set[Key] = set()
        if before:
            keys |= self._index_references(self._minted.pop(path), False)
        if now:
            self._minted[path] = now
            keys |= self._index_references(now, True)
        return keys

    def _needed_to_link(self, keys: set[Key], changed: list[Entry]) -> tuple[set[Key], list[Entry]]:
        """Return the keys and entries that it takes to link these keys as a whole build would."""
        own = {_key(part.kind, part.slug) for entry in changed for part in (entry, *entry.embedded)}
        for entry in changed:  # an object changes when its last event or enrichment goes
            for reference in entry.wants:
                if reference.key in CONCERNS:
                    own |= self._keys_sought_by(reference)
        # Thousands of objects may share a title that no reference cites.
        waiting = [
            key for key in keys if key[0] != "object" or key in own or self._references.get(key)
        ]
        found, entries = set(waiting), dict[Entry, None]()
        for key in waiting:
            more = {
                other
                for reference in self._references.get(key, ())
                for other in self._keys_sought_by(reference)
            }
            for entry in self._providers.get(key, ()):
                entries[entry] = None
                for part in (entry, *entry.embedded):
                    its_own = _key(part.kind, part.slug)
                    if its_own[0] != key[0]:
                        continue
                    its_keys = self._keys_of(part)
                    if key in its_keys:
                        more |= {its_own} if key[0] == "object" else its_keys
            waiting += more - found
            found |= more
        return found, sorted(entries, key=lambda entry: (entry.file, entry.line))

    def _mint(self, references: list[UnresolvedReference], register: Register) -> None:
        """Mint as a whole build does: for written records first, and then for minted ones."""
        first_users = {reference: next(iter(self._users[reference])) for reference in references}
        of_written: Counter[UnresolvedReference] = Counter()
        of_minted: Counter[UnresolvedReference] = Counter()
        for reference, user in first_users.items():
            users = self._users[reference]
            if user.standing == "minted" and all(one.standing == "minted" for one in users):
                of_minted[reference] = 1
            else:
                of_written[reference] = len(users)
        mint(of_written, first_users, register, self._project)
        mint(of_minted, first_users, register, self._project)

    def _relink(
        self, touched: set[Key], changed: list[Entry], mended: set[str]
    ) -> tuple[Changes, set[Key]]:
        """Link what is under these keys again, and return the changes.

        Also return the keys that minted records have begun or ceased to refer to.
        """
        project = self._project
        keys, entries = self._needed_to_link(touched, changed)
        register = Register(entries, frozenset(), project.urls, RecordProblems())
        references = sorted(
            {reference for key in keys for reference in self._references.get(key, ())}, key=repr
        )
        self._mint(references, register)
        resolver = Resolver(register, project, suggests=False)
        updated = set(mended)
        sales: list[Entry] = []
        for reference in references:
            answer, target, _ = resolver.resolve(reference)
            if (
                target
                and is_listed(reference)
                and (reference.type, target.type) == ("Material", "Type")
            ):
                target.type = "Material"
            if reference.key in CONCERNS:
                self._concerned_paths[reference] = target.entry.path if target else ""
            # Whether a buyer has died decides whether the object still has an owner.
            life = target.entry.life if target and reference.key == "transferred_title_to" else None
            now = (answer[:4], life)
            if self._answers.setdefault(reference, now) != now:
                self._answers[reference] = now
                updated.update(user.path for user in self._users[reference])
                if reference.key == "transferred_title_to":
                    sales += self._users[reference]

        items = {
            path: item
            for path, item in register.items.items()
            if not item.withheld and _key(item.entry.kind, item.entry.slug) in keys
        }
        for path, item in items.items():
            self._published_paths.update((e.path, path) for e in item.entries if e.path != path)
            said = [(entry.label, entry.names, entry.digest) for entry in item.entries]
            fingerprint = (item.type, said)
            if self._fingerprints.setdefault(path, fingerprint) != fingerprint:
                self._fingerprints[path] = fingerprint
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
        for reference in (
            reference for sale in sales for reference in sale.wants if reference.key in CONCERNS
        ):
            updated.add(self._concerned_paths.get(reference, ""))
        changes: Changes = {}
        further_keys: set[Key] = set()
        for path in sorted(deleted):
            del self._fingerprints[path]
            changes[path] = ("Delete", path, self.types.pop(path))
            further_keys |= self._index_minted(path, None)
        for path, item in items.items():
            self.types[path] = item.type
            further_keys |= self._index_minted(path, item.entry)
        updated = {
            path if path in self.types else self._published_paths.get(path, path)
            for path in updated
        }
        for path in sorted(created | (updated & self.types.keys())):
            changes[path] = ("Create" if path in created else "Update", path, self.types[path])
        return changes, further_keys
