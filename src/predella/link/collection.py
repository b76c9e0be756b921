"""All records, linked."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, field

from predella.link.cycles import cycles
from predella.link.documents import Batch, Job
from predella.link.entries import Entry, Want, enter, unpack
from predella.link.minting import is_listed, mint
from predella.link.register import Findings, Item, Register
from predella.link.resolving import Answer, Resolver
from predella.model import nodes
from predella.model.origins import Origins
from predella.model.records import Record
from predella.problems import Fault, error
from predella.project import SETTINGS_FILE, Project, in_language
from predella.urls import ALL
from predella.vocabulary import COLLECTION, DESCRIPTION, PRIMARY_NAME

_WHOLES = ("part_of", "broader", "member_of")
# What these keys lead to is shown on the page of the record that has them.
_CONTENT = ("shows", "carries", "digitally_shows", "digitally_carries")


@dataclass
class Collection:
    project: Project
    items: list[Item]
    redirects: dict[str, str]
    findings: Findings
    answers: dict[Want, Answer] = field(default_factory=dict)
    referrers: dict[Item, dict[Item, None]] = field(default_factory=lambda: defaultdict(dict))
    wholes: dict[Item, list[Item]] = field(default_factory=lambda: defaultdict(list))
    contents: dict[Item, list[Item]] = field(default_factory=lambda: defaultdict(list))

    def batch(self, items: Iterable[Item], with_contents: bool = False) -> Batch:
        """All that a worker needs to finish these records."""
        answers: dict[Want, Answer] = {}

        def job(item: Item, contents: Sequence[Item] = ()) -> Job:
            for entry in item.entries:
                for want in entry.wants:
                    answers[want] = self.answers[want]
            entry, packed = item.entry, [entry.packed for entry in item.entries]
            return Job(
                entry.path, item.type, entry.label, packed, [job(other) for other in contents]
            )

        jobs = [job(item, self.contents.get(item, ()) if with_contents else ()) for item in items]
        return Batch(self.project, jobs, answers)


def link(
    entries: Sequence[Entry], project: Project, without: Set[Entry] = frozenset()
) -> Collection:
    """Links the entries, less drafts and those in `without`."""
    findings = Findings()
    register = Register(entries, without, project.urls, findings)
    everything = _set_of_all(project)
    register.items[everything.path] = Item([everything], [everything], "Set")

    uses: Counter[Want] = Counter()
    first_users: dict[Want, Entry] = {}
    for item in reversed(register.items.values()):
        for entry in () if item.withheld else item.entries:
            uses.update(entry.wants)
            first_users.update(dict.fromkeys(entry.wants, entry))
    mint(uses, first_users, register, project)

    items = [item for item in register.items.values() if not item.withheld]
    collection = Collection(project, items, register.redirects, findings)
    resolver = Resolver(register, project)
    targets: dict[Want, Item] = {}
    faults: dict[Want, Fault] = {}
    for want in uses:
        collection.answers[want], target, fault = resolver.resolve(want)
        if fault:
            faults[want] = fault
        if target and is_listed(want):
            targets[want] = target
            if want.type == "Material" and target.type == "Type":
                target.type = "Material"  # a material is a type, but not the reverse
    _report(faults, collection)
    _relate(targets, collection)
    _report_cycles(targets, collection)
    return collection


def _set_of_all(project: Project) -> Entry:
    document: nodes.Node = {"type": "Set", "classified_as": [COLLECTION]}
    names = [nodes.name(words, PRIMARY_NAME, tag) for tag, words in project.title.items()]
    texts = [nodes.statement(words, DESCRIPTION, tag) for tag, words in project.description.items()]
    nodes.add(document, "identified_by", *names)
    nodes.add(document, "referred_to_by", *texts)
    title = in_language(project.title, project.language)
    return enter(
        Record("set", title, ALL, document, SETTINGS_FILE, 1, None, "minted"), project.language
    )


def _report(faults: dict[Want, Fault], collection: Collection) -> None:
    for item in collection.items if faults else ():
        _report_item(item, faults, collection.findings)


def _report_item(item: Item, faults: dict[Want, Fault], findings: Findings) -> None:
    for entry, owner in zip(item.entries, item.owners, strict=True):
        if not faults.keys().isdisjoint(entry.wants):
            record, mentions = unpack(entry.packed)
            origins = Origins(record.document, [record])
            for node, want in mentions:
                if want in faults:
                    findings.add(origins.place(faults[want], node), owner)


def _relate(targets: dict[Want, Item], collection: Collection) -> None:
    referrers, contents = collection.referrers, collection.contents
    holders: dict[Item, list[Item]] = defaultdict(list)
    for item in collection.items:
        for entry in item.entries:
            for want in entry.wants:
                if (target := targets.get(want)) is None:
                    continue
                referrers[target][item] = None
                if want.key in _WHOLES and want.is_direct and target.entry.kind == entry.kind:
                    collection.wholes[item].append(target)
                elif want.key in _CONTENT and want.is_direct and target not in contents[item]:
                    contents[item].append(target)
                    holders[target].append(item)
    for content, its_holders in holders.items():
        files = [holder for holder in its_holders if holder.entry.kind == "digital"]
        objects = [holder for holder in its_holders if holder.entry.kind == "object"]
        for holder in (*objects, content):
            contents[holder] += files
    # A visitor who follows a subject wants the objects, not the visual items between.
    for target, those in referrers.items():
        if not holders.keys().isdisjoint(those):
            shown = (holder for item in those for holder in holders.get(item, (item,)))
            referrers[target] = dict.fromkeys(shown)


def _report_cycles(targets: dict[Want, Item], collection: Collection) -> None:
    for circle in cycles(collection.wholes):
        last = circle[-1]
        ids = [item.entry.id for item in (last, *circle)]
        way = " → ".join(ids if len(ids) < 9 else [*ids[:4], "…", *ids[-3:]])
        fault = error("cycle", f"this would be part of itself: {way}", "remove one of these links")
        wants = (want for entry in last.entries for want in entry.wants if want.key in _WHOLES)
        closing = next(want for want in wants if want.is_direct and targets.get(want) is circle[0])
        _report_item(last, {closing: fault}, collection.findings)
