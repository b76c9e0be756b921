"""All records, linked."""

from collections import Counter
from collections.abc import MutableMapping, Sequence, Set
from dataclasses import dataclass, field, replace
from itertools import chain

from predella.link.applying_links import apply_links
from predella.link.cycles import cycles
from predella.link.documents import Job, RecordBatch
from predella.link.hierarchy import add_filings, list_objects_above
from predella.link.medium_terms import MediumTerms
from predella.link.minting import is_listed, mint
from predella.link.register import Item, RecordProblems, Register
from predella.link.relations import CONCERNS, WHOLES, Relations, relate
from predella.link.resolving import Answer, Resolver
from predella.model import nodes
from predella.model.entries import Entry, UnresolvedReference, index_record, unpack
from predella.model.origins import Origins
from predella.model.records import Record
from predella.model.vocabulary import COLLECTION, DESCRIPTION, PRIMARY_NAME
from predella.problems import Fault, as_value_left_out, error
from predella.project.settings import SETTINGS_FILE, Project, in_language
from predella.project.urls import ALL
from predella.vocabularies.links import Linking

_NO_LINKS = Linking()
_NOTHING = UnresolvedReference("path", ("object",), "", "", None, (), ("",))


@dataclass
class Collection:
    """A collection is all the records to publish, with the answers to their references."""

    project: Project
    items: list[Item]
    redirects: dict[str, str]
    findings: RecordProblems
    register: Register
    answers: MutableMapping[UnresolvedReference, bytes] = field(default_factory=dict)  # packed
    relations: Relations = field(default_factory=Relations)
    # What follows from `redirects`, whether or not the former path was ever published.
    implied_redirects: dict[str, str] = field(default_factory=dict)
    targets: dict[UnresolvedReference, Item] = field(default_factory=dict)  # of those in lists
    mediums: MediumTerms = field(default_factory=MediumTerms)

    def batch(self, items: Sequence[Item]) -> RecordBatch:
        """Return all that a worker needs to resolve the references of these records."""
        answer, contents = self.answers.__getitem__, self.relations.contents

        def job(item: Item) -> Job:
            parts = []
            for entry in item.entries:
                parts.append((entry.packed, tuple(map(answer, entry.wants))))
            return item.entry.path, item.type, item.entry.label, parts

        jobs = {item: job(item) for item in items}
        shown: dict[str, list[Job]] = {}
        for item in filter(contents.__contains__, items):
            # A visual item is mostly in the batch for itself too, and is then pickled once.
            shown[item.entry.path] = [jobs.get(other) or job(other) for other in contents[item]]
        return RecordBatch(self.project, list(jobs.values()), shown)


def link(
    entries: Sequence[Entry],
    project: Project,
    without: Set[Entry] = frozenset(),
    linking: Linking = _NO_LINKS,
) -> Collection:
    """Run the link stage on the entries, less drafts and those in `without`."""
    findings = RecordProblems()
    register = Register(entries, without, project.urls, findings)
    everything = _set_of_all(project)
    register.items[everything.path] = Item(everything, everything, "Set")

    _withhold_dependents(register)
    users = [
        e for item in reversed(register.items.values()) if not item.withheld for e in item.entries
    ]
    uses = Counter(chain.from_iterable([entry.wants for entry in users]))
    first_users = {want: entry for entry in users for want in entry.wants}
    uses.update(mint(uses, first_users, register, project))
    applied = apply_links(linking, uses, register, project)
    uses.update(applied.wants)
    findings.problems += applied.problems

    items = [item for item in register.items.values() if not item.withheld]
    collection = Collection(project, items, register.redirects, findings, register)
    collection.mediums = applied.mediums
    resolver = Resolver(register, project)
    targets = collection.targets
    faults: dict[UnresolvedReference, Fault] = {}
    for want in uses:
        answer, target, fault = resolver.resolve(want)
        collection.answers[want] = answer.packed()
        if fault:
            faults[want] = fault
        if target and is_listed(want):
            targets[want] = target
            if want.type == "Material" and target.type == "Type":
                target.type = "Material"  # a material is a type, but not the reverse
    _report(faults, collection)
    collection.relations = relate(items, targets, register.items[everything.path])
    while _cut_cycles(targets, collection):
        collection.relations = relate(items, targets, register.items[everything.path])
    list_objects_above(collection.relations, items)
    add_filings(collection.answers, targets, collection.relations.wholes)
    return collection


def _withhold_dependents(register: Register) -> None:
    """Withhold the events and enrichments that would give away the draft that they are about."""
    for item in register.items.values():
        if item.entry.kind in ("provenance", "annotation") and not item.withheld:
            find = {"id": register.with_id, "uri": register.with_uri}
            about = [
                find[want.by](want.scope, want.value) if want.by in find else None
                for want in item.entry.wants
                if want.key in CONCERNS
            ]
            if about and all(other and other.withheld for other in about):
                item.withheld = next(other.withheld for other in about if other)


def _set_of_all(project: Project) -> Entry:
    document: nodes.Node = {"type": "Set", "classified_as": [COLLECTION]}
    names = [nodes.name(words, PRIMARY_NAME, tag) for tag, words in project.title.items()]
    texts = [nodes.statement(words, DESCRIPTION, tag) for tag, words in project.description.items()]
    nodes.add(document, "identified_by", *names)
    nodes.add(document, "referred_to_by", *texts)
    title = in_language(project.title, project.language)
    return index_record(
        Record("set", title, ALL, document, SETTINGS_FILE, 1, None, "minted"), project.language
    )


def _report(faults: dict[UnresolvedReference, Fault], collection: Collection) -> None:
    for item in collection.items if faults else ():
        if item.others or not faults.keys().isdisjoint(item.entry.wants):
            _report_item(item, faults, collection.findings)


def _report_item(
    item: Item, faults: dict[UnresolvedReference, Fault], findings: RecordProblems
) -> None:
    for entry, owner in zip(item.entries, item.owners, strict=True):
        if not faults.keys().isdisjoint(entry.wants):
            record, mentions = unpack(entry.packed)
            origins = Origins(record.document, [record])
            for node, position, _ in mentions:
                if fault := faults.get(entry.wants[position]):
                    fault = as_value_left_out(fault) if entry.is_imported else fault
                    findings.add(origins.place(fault, node), owner)


def _cut_cycles(targets: dict[UnresolvedReference, Item], collection: Collection) -> bool:
    """Cut the cycles that imported records close, and tell if any was. If none, report the rest."""
    errors: list[tuple[Item, dict[UnresolvedReference, Fault]]] = []
    is_cut = False
    for circle in cycles(collection.relations.wholes):
        last = circle[-1]
        ids = [item.entry.id for item in (last, *circle)]
        way = " → ".join(ids if len(ids) < 9 else [*ids[:4], "…", *ids[-3:]])
        fault = error("cycle", f"this would be part of itself: {way}", "remove one of these links")
        wants = (want for entry in last.entries for want in entry.wants if want.key in WHOLES)
        closing = {w: fault for w in wants if w.is_direct and targets.get(w) is circle[0]}
        if all(entry.is_imported for entry in last.entries):
            _report_item(last, closing, collection.findings)
            _cut(last, closing.keys(), collection)
            is_cut = True
        else:
            errors.append((last, closing))
    if not is_cut:
        for item, faults in errors:
            _report_item(item, faults, collection.findings)
    return is_cut


def _cut(item: Item, wants: Set[UnresolvedReference], collection: Collection) -> None:
    """Leave these references out of one record. Other records may rightly make the same."""
    collection.answers[_NOTHING] = Answer(None).packed()

    def without(entry: Entry) -> Entry:
        return replace(entry, wants=tuple(_NOTHING if w in wants else w for w in entry.wants))

    item.entry = without(item.entry)
    if item.others:
        item.others = {key: (without(entry), owner) for key, (entry, owner) in item.others.items()}
