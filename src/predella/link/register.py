"""Who has which URI, and how a record is found."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
from copy import copy
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from predella.link.outlines import without_needless_outlines
from predella.model.entries import Entry, UnresolvedReference
from predella.model.records import ACTORS, NAMED_KINDS, Scope
from predella.problems import Fault, Problem, error, quoted, warning
from predella.project.urls import Urls, record_path, slug_of
from predella.vocabularies.terms import VocabularyTerm


@dataclass(slots=True, eq=False)
class Item:
    """One published record."""

    entry: Entry
    owner: Entry  # the authored entry in which that was written
    type: str
    withheld: Literal["draft", "invalid"] | None = None
    # Other records' descriptions of it, with their owners. Equal ones have one digest.
    others: dict[str | Entry, tuple[Entry, Entry]] | None = None
    is_linked: bool = False  # to a vocabulary's term, or by a confirmed link
    term: VocabularyTerm | None = None
    synonyms: tuple[str, ...] = ()  # which it has from that link
    is_only_ancestor: bool = False  # whether it is published only for the terms beneath it

    @property
    def entries(self) -> tuple[Entry, ...]:
        """The record's own entry, then other records' descriptions of it."""
        if not self.others:
            return (self.entry,)
        return self.entry, *(entry for entry, _ in self.others.values())

    @property
    def owners(self) -> tuple[Entry, ...]:
        """The authored entry in which each of `entries` was written."""
        return self.owner, *(owner for _, owner in (self.others or {}).values())


class Identity(NamedTuple):
    """The person or group that a reference to a maker has proved to mean."""

    path: str  # empty where their URI decides
    reference: UnresolvedReference  # as it is understood: without a URI that others have too
    fault: Fault | None


@dataclass
class RecordProblems:
    """Problems, and the entries that their errors make unfit to publish."""

    problems: list[Problem] = field(default_factory=list)
    invalid: set[Entry] = field(default_factory=set)

    def add(self, problem: Problem, owner: Entry) -> None:
        """Record a problem, and mark its owner as invalid if it is an error."""
        if not problem.file:  # a minted record's, which is told where its name was written
            problem = problem._replace(file=owner.file, line=owner.line)
        self.problems.append(problem)
        if problem.severity == "error":
            self.invalid.add(owner)


def _is_same_node(one: Entry, other: Entry) -> bool:
    """Tell whether two entries are what two files of one graph say of the same thing."""
    is_graph = one.is_from_graph and other.is_from_graph
    return is_graph and one is not other and one.uri is not None and one.uri == other.uri


class Register:
    """An index of all records by path, id, name and URI.

    Making it gives each entry its path, and reports those that collide.
    """

    def __init__(
        self, entries: Iterable[Entry], without: Set[Entry], urls: Urls, problems: RecordProblems
    ) -> None:
        self.items: dict[str, Item] = {}
        self.redirects: dict[str, str] = {}  # from a former path to the present one
        # A former id that reads as a path may also have been an id, with an address of its own.
        self.possible_redirects: dict[str, str] = {}
        self.makers: dict[UnresolvedReference, Identity] = {}  # filled while records are minted
        self._urls = urls
        self._problems = problems
        self._merged: dict[str, Item] = {}  # records that proved to be other ones
        self._by_id: dict[str, dict[str, Item]] = defaultdict(dict)  # by kind, then by id
        self._by_slug: dict[str, dict[str, Item]] = defaultdict(dict)  # the slug that its id gives
        self._by_same_as: dict[tuple[str, str], Item] = {}
        self._by_name: dict[str, dict[str, list[Item]]] = {}

        entries, only_named = without_needless_outlines(entries)
        problems.problems += only_named
        held = [e for e in entries if e.draft or e in without]
        published = [e for e in entries if not (e.draft or e in without)]
        claimed = [entry for entry in published if self._claim(entry, entry)]
        for entry in (*held, *(entry for entry in without if entry.standing == "minted")):
            reason: Literal["draft", "invalid"] = "draft" if entry.draft else "invalid"
            self.items.setdefault(entry.path, Item(entry, entry, entry.type, reason))
        self._authored = [item for item in self.items.values() if item.entry.standing == "authored"]
        for item in self._authored:
            self._index(item)
        for owner in claimed:
            for entry in owner.embedded:
                self._add_embedded(entry, owner)
        for entry in claimed:
            self._add_redirects(entry)
        # A record, then what it embeds: the two then fall into the same chunk.
        order = (e.path for owner in claimed for e in (owner, *owner.embedded))
        self.items = {path: self.items[path] for path in order if path in self.items} | self.items

    def with_items(self, items: Mapping[str, Item]) -> "Register":
        """Return a copy in which these paths have other items.

        Ids and names lead where they did.
        """
        other = copy(self)
        other.items = {**self.items, **items}
        other.makers, other.redirects = dict(self.makers), dict(self.redirects)
        return other

    def at(self, kind: str, slug: str) -> Item | None:
        """Return the record at this path, or the one into which that was merged."""
        path = record_path(kind, slug)
        return self.items.get(path) or self._merged.get(path)

    def merge(self, item: Item, into: Item) -> None:
        """Give up a minted record for another, to which its name and its URI then lead."""
        path = item.entry.path
        del self.items[path]
        for former in [path, *(other for other, to in self._merged.items() if to is item)]:
            self._merged[former] = into
            self.redirects[former] = into.entry.path

    def add_uri(self, item: Item, uri: str) -> None:
        """Let an outside URI lead to a record, unless it leads to another."""
        self._by_same_as.setdefault((item.entry.kind, uri), item)

    def with_id(self, scope: Scope, id: str) -> Item | None:
        """Return the first record of these kinds that has this id, or the slug that it gives."""
        slug = self._urls.slug_of_id(id)
        for kind in scope:
            found = self._by_id[kind].get(id) or self._by_slug[kind].get(slug)
            found = found or self.at(kind, slug) or self._by_same_as.get((kind, id))
            if found:
                return found
        return None

    def with_uri(self, scope: Scope, uri: str) -> Item | None:
        """Return the record at a URI of this site, or one of these kinds with an outside URI."""
        path = self._urls.own_path(uri)
        if path:
            kind, _, slug = path.partition("/")
            return self.at(kind, slug)
        slug = self._urls.slug_of_uri(uri)
        for kind in scope:
            found = self._by_same_as.get((kind, uri)) or self.at(kind, slug)
            if found:
                return found
        return None

    def with_name(self, kind: str, name: str) -> list[Item]:
        """Return the authored record with this id, or else all those with this name."""
        slug = slug_of(name)
        found = self._by_id[kind].get(name) or self._by_slug[kind].get(slug)
        if found:
            return [found]
        if kind not in self._by_name:  # most collections never look up an object by its title
            index: dict[str, list[Item]] = defaultdict(list)
            self._by_name[kind] = index
            for item in (item for item in self._authored if item.entry.kind == kind):
                entry = item.entry
                names = (entry.label, *dict(entry.names).values(), *entry.other_names)
                for key in {slug_of(name) for name in names}:
                    index[key].append(item)
        named = self._by_name[kind].get(slug, [])
        renamed = None if named else self._renamed(kind, slug)
        return [renamed] if renamed else named

    def with_former_id(self, scope: Scope, id: str) -> Item | None:
        """Return the record that lists this id, or this URI of the site, among its former ones."""
        slug = self._urls.slug_of_id(id)
        return next(filter(None, (self._renamed(kind, slug) for kind in scope)), None)

    def _renamed(self, kind: str, slug: str) -> Item | None:
        """Return the record that had this path, if it can stand where one of that kind did."""
        item = self.items.get(self.redirects.get(record_path(kind, slug), ""))
        if item and (item.entry.kind == kind or {kind, item.entry.kind} <= set(ACTORS)):
            return item
        return None

    def ids(self, scope: Scope) -> list[str]:
        """Return the ids of the authored records of these kinds."""
        return [item.entry.id for item in self._authored if item.entry.kind in scope]

    def _claim(self, entry: Entry, owner: Entry) -> bool:
        """Give an entry its path, or report a collision. Tell whether it got the path."""
        first = self.items.get(entry.path)
        if first and _is_same_node(first.owner, owner):
            first.others = first.others or {}
            if entry.is_named and not first.entry.is_named:  # the label is the first entry's
                (first.entry, first.owner), (entry, owner) = (
                    (entry, owner),
                    (first.entry, first.owner),
                )
            first.others[entry] = (entry, owner)
            return True
        if first:
            self._report_collision(entry, owner, first.entry)
            return False
        self.items[entry.path] = Item(entry, owner, entry.type)
        return True

    def _index(self, item: Item) -> None:
        entry = item.entry
        self._by_id[entry.kind].setdefault(entry.id, item)
        slug = self._urls.slug_of_id(entry.id)  # mostly its own, and then one string does for both
        self._by_slug[entry.kind].setdefault(entry.slug if slug == entry.slug else slug, item)
        for uri in (*(uri for one in item.entries for uri in one.same_as), entry.uri):
            if uri:
                self._by_same_as.setdefault((entry.kind, uri), item)

    def _add_embedded(self, entry: Entry, owner: Entry) -> None:
        """Publish an embedded record, or merge it into the record that it describes."""
        item = self.items.get(entry.path)
        if entry.standing == "embedded" and not item:
            if entry.uri:
                item = self._by_same_as.get((entry.kind, entry.uri))
            elif entry.kind in NAMED_KINDS:
                named = self.with_name(entry.kind, entry.id)
                item = named[0] if len(named) == 1 else None
            if item:
                self._merged[entry.path] = item
        if not item or (entry.standing == "implied" and item.owner is not owner):
            self._claim(entry, owner)
        elif not item.withheld and (not entry.digest or entry.digest != item.entry.digest):
            item.others = item.others or {}
            item.others.setdefault(entry.digest or entry, (entry, owner))

    def _report_collision(self, entry: Entry, owner: Entry, first: Entry) -> None:
        where = f"{first.file}:{first.line}"
        if first.id == entry.id:
            message = f"the id {quoted(entry.id, 90)} is used twice: here and in {where}"
            fault = error("repeated-id", message, "remove one of the two, or give it another id")
        else:
            message = (
                f"{quoted(entry.id, 90)} would get the address {entry.path},"
                f" which {quoted(first.id, 90)} in {where} has"
            )
            fault = error(
                "slug-collision", message, f"give one its own, as in slug: {entry.slug}-2"
            )
        self._problems.add(fault.at(entry.file, entry.line, "id", owner.id), owner)

    def _add_redirects(self, entry: Entry) -> None:
        for former in entry.former_ids:
            as_id = record_path(entry.kind, self._urls.slug_of_id(former))
            path = self._urls.written_path(former) or as_id
            if path != as_id:
                self.possible_redirects[as_id] = entry.path
            other = self.items.get(self.redirects.get(path, path))
            if not other or other.withheld:
                self.redirects[path] = entry.path
            elif other.entry is not entry:
                message = f"{quoted(former)} also leads to {other.entry.file}:{other.entry.line}"
                hint = "an address leads to one record: remove it"
                fault = error("slug-collision", message, hint)
                if path != as_id:
                    fault = warning("redirect-left-out", message, hint)
                self._problems.add(fault.at(entry.file, entry.line, "former_ids", entry.id), entry)
