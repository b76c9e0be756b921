"""Records for plain names and outside URIs, so that every maker, place and term has a page."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from sys import intern
from typing import NamedTuple

from predella.link.maker_records import add_profiles
from predella.link.makers import identify_makers
from predella.link.register import Identity, Item, Register
from predella.makers.profiles import Profile
from predella.model import iris, nodes
from predella.model.context import known_label
from predella.model.entries import Entry, UnresolvedReference, index_record
from predella.model.records import ACTORS, KIND_OF_TYPE, TYPE_OF_KIND, Record, Scope
from predella.model.vocabulary import COLLECTION, PRIMARY_NAME
from predella.project.settings import Project
from predella.project.urls import record_path, short_hash, slug_of

_TERM_KEYS = (
    "made_of",
    "technique",
    "about",
    "represents",
    "represents_instance_of_type",
    "broader",
)


def is_listed(want: UnresolvedReference) -> bool:
    """Whether visitors would look for the record on the page of what it refers to.

    Not so for the terms that only say what kind of name, statement or measurement a node is.
    """
    kind = KIND_OF_TYPE.get(want.type)
    if kind == "concept":
        is_role = want.by != "uri" and want.trail[0] == "produced_by"
        return want.key in _TERM_KEYS or (
            want.key == "classified_as" and (want.is_direct or is_role)
        )
    return want.key == "member_of" if kind == "set" else True


def name_scope(want: UnresolvedReference) -> Scope:
    """Return the kinds that a plain name may mean.

    A maker may be a person or a group. A subject named Reading is not the town.
    """
    return want.scope if want.scope in (ACTORS, ACTORS[::-1]) else want.scope[:1]


def mint(
    uses: Mapping[UnresolvedReference, int],
    first_users: Mapping[UnresolvedReference, Entry],
    register: Register,
    project: Project,
) -> list[UnresolvedReference]:
    """Add a record for each want that should have a page and finds none.

    Returns what the new records want themselves, such as a maker's birthplace.
    """
    identify_makers(uses, register, project)
    entries = _mint(uses, first_users, register, project)
    theirs = {want: entry for entry in entries for want in entry.wants}
    _mint(dict.fromkeys(theirs, 1), theirs, register, project)
    return [*theirs]


def _mint(
    uses: Mapping[UnresolvedReference, int],
    first_users: Mapping[UnresolvedReference, Entry],
    register: Register,
    project: Project,
) -> list[Entry]:
    groups: dict[str, list[UnresolvedReference]] = defaultdict(list)
    institution = {slug_of(name) for name in project.publisher.name.values()}
    # Groups first: a maker is a person only if no group has that name or URI.
    for want in sorted(uses, key=lambda want: want.scope[0] != "group"):
        identity = register.makers.get(want)
        if identity and identity.path:
            if not register.at(*identity.path.split("/", 1)):
                groups[identity.path].append(want)
            continue
        if want.by == "name":
            scope, slug = name_scope(want), slug_of(want.value)
            if 1 in [len(register.with_name(kind, want.value)) for kind in scope]:
                continue
        elif want.by == "uri" and _deserves_page(want) and not project.urls.own_path(want.value):
            scope, slug = want.scope, project.urls.slug_of_uri(want.value)
            if register.with_uri(scope, want.value):
                continue
        else:
            continue
        if not any(register.at(kind, slug) for kind in scope):
            if "group" in scope and slug in institution:
                scope = ("group",)
            paths = [record_path(kind, slug) for kind in scope]
            groups[next((path for path in paths if path in groups), paths[0])].append(want)
    entries = []
    for path, wants in sorted(groups.items()):
        first = wants[0]
        if len(wants) == 1 and _is_bare_name(first) and first not in register.makers:
            entry = _BareName(path, _type_of(path, wants), first.value).entry()
        else:
            entry = _described_entry(path, wants, uses, register, project)
        # The record itself has no place, so that its work is not done again when its users move.
        user = first_users[first]
        entry.file, entry.line = user.file, user.line
        register.items[path] = Item(entry, entry, entry.type)
        entries.append(entry)
    return entries


def _is_bare_name(want: UnresolvedReference) -> bool:
    return want.by == "name" and bool(want.value) and not want.names and not want.profile


class _BareName(NamedTuple):
    """A record of which only one name is known. Most minted ones are such.

    It stands in for the packed record, which is made only if a worker asks for it.
    """

    path: str
    type: str
    name: str
    uri: str | None = None

    def read(self) -> bytes:
        """Return the pickled record."""
        record = _named_record(self.path, self.type, self.name, {"": self.name}, self.uri)
        return index_record(record, "").packed.read()

    def entry(self) -> Entry:
        """Return the entry that `index_record` would make of the record."""
        kind, _, slug = self.path.partition("/")
        return Entry(
            kind=kind,
            slug=slug,
            path=self.path,
            id=self.uri or self.name,
            uri=self.uri,
            standing="minted",
            file="",
            line=1,
            type=self.type,
            label=self.name,
            names=(("", self.name),),
            packed=self,
        )


def entry_for_uri(path: str, uri: str, label: str) -> Entry:
    """Return the entry of a record of which only an outside URI is known, and perhaps a name."""
    type = TYPE_OF_KIND[path.partition("/")[0]]
    return _BareName(path, type, label or iris.shown(uri), uri).entry()


def _described_entry(
    path: str,
    wants: list[UnresolvedReference],
    uses: Mapping[UnresolvedReference, int],
    register: Register,
    project: Project,
) -> Entry:
    """Return the entry of a record with all that these references say of it."""
    identities = {want: register.makers.get(want, Identity("", want, None)) for want in wants}
    taken: Counter[UnresolvedReference] = Counter()
    for want, identity in identities.items():
        taken[identity.reference] += uses[want]
    record = _record(path, [*taken], taken, project)
    profiles: Counter[Profile] = Counter()
    for want, count in taken.items():
        if want.profile and any(want.profile):
            profiles[want.profile] += count
    if not profiles:
        return index_record(record, project.language)
    fault = add_profiles(record.document, profiles, project.notation)
    if fault:
        for want, identity in identities.items():
            if want.profile and (want.profile.birth or want.profile.death):
                register.makers[want] = identity._replace(fault=identity.fault or fault)
    entry = index_record(record, project.language)
    entry.digest = short_hash(repr(sorted(profiles)))  # so that the feed sees when they change
    return entry


def _deserves_page(want: UnresolvedReference) -> bool:
    return want.scope[0] in ("person", "group", "place", "concept", "set") and is_listed(want)


def _record(
    path: str,
    wants: list[UnresolvedReference],
    uses: Mapping[UnresolvedReference, int],
    project: Project,
) -> Record:
    uri = next((want.value for want in wants if want.by == "uri"), None)
    spellings: Counter[str] = Counter()
    names: dict[str, str] = {}
    for want in wants:
        if spelling := want.value if want.by == "name" else want.label:
            spellings[spelling] += uses[want]
        names = dict(want.names) | names
    # The commonest spelling, and among equals one that does not depend on the order of files.
    label = min(spellings, key=lambda one: ("?" in one, -spellings[one], one), default=None)
    label = label or known_label(uri or "") or iris.shown(uri or "")
    if label.casefold() not in map(str.casefold, names.values()) and project.language not in names:
        names = {"": label} | names
    return _named_record(path, _type_of(path, wants), label, names, uri)


def _type_of(path: str, wants: list[UnresolvedReference]) -> str:
    kind = path.partition("/")[0]
    for want in wants:
        if KIND_OF_TYPE.get(want.type) == kind:
            # A pickle tells equal strings from the same one, and each chunk brings its own. Which
            # chunk first named a record must not change the key of the work on it.
            return intern(want.type)
    return TYPE_OF_KIND[kind]


def _named_record(
    path: str, type: str, label: str, names: Mapping[str, str], uri: str | None
) -> Record:
    kind, _, slug = path.partition("/")
    document: nodes.Node = {"type": type}
    document["identified_by"] = [nodes.name(name, PRIMARY_NAME, tag) for tag, name in names.items()]
    if kind == "set" and not uri:
        document["classified_as"] = [COLLECTION]
    return Record(kind, uri or label, slug, document, "", 1, uri, "minted")
