"""Linking a few records anew, against the collection as it was."""

from collections import ChainMap, Counter
from collections.abc import Sequence
from dataclasses import replace

from predella.link.collection import Collection
from predella.link.hierarchy import add_filings
from predella.link.minting import is_listed, mint
from predella.link.register import Item, RecordProblems, Register
from predella.link.relations import Relations, relate
from predella.link.resolving import Resolver
from predella.model.entries import Entry, UnresolvedReference
from predella.problems import has_errors


def revised(collection: Collection, entries: Sequence[Entry]) -> Collection | None:
    """Link edited records against the last collection, or return None after an error.

    The result has those records, and the ones whose pages show them. What other records say of
    these stays as it was, so it is fit only for a preview.
    """
    project, before, findings = collection.project, collection.register, RecordProblems()
    own = {
        path: item
        for path, item in Register(entries, frozenset(), project.urls, findings).items.items()
        if item.entry.standing != "embedded" or not before.at(item.entry.kind, item.entry.slug)
    }
    if any(before.items[path].is_linked for path in own if path in before.items):
        return None  # what it has from its link may reach any number of pages
    register = before.with_items(own)
    collection.mediums.add_to(own.values())
    users = {want: e for item in own.values() for e in item.entries for want in e.wants}
    mint(Counter(users.keys()), users, register, project)
    resolver = Resolver(register, project, suggests=False)
    answers: dict[UnresolvedReference, bytes] = {}
    targets: dict[UnresolvedReference, Item] = {}
    for want in users:
        answer, target, fault = resolver.resolve(want)
        answers[want] = answer.packed()
        if fault and fault.severity == "error":
            return None
        if target and is_listed(want):
            targets[want] = own.get(target.entry.path, target)

    add_filings(answers, targets, collection.relations.wholes)
    now = relate([*own.values()], targets, Item(entries[0], entries[0], "Set")).contents
    items, relations = [*dict.fromkeys((*own.values(), *now))], Relations()
    for item in items:
        then = collection.relations.contents.get(before.items.get(item.entry.path, item), ())
        others = (one for one in then if one.entry.path not in own and one.owner.path not in own)
        relations.contents[item] = [*dict.fromkeys((*now.get(item, ()), *others))]
    if has_errors(findings.problems):
        return None
    return replace(
        collection, items=items, relations=relations, answers=ChainMap(answers, collection.answers)
    )
