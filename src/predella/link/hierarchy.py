"""A broader term or place has the objects of all that lies beneath it."""

from collections import defaultdict
from collections.abc import Mapping, MutableMapping, Sequence

from predella.link.register import Item
from predella.link.relations import Relations
from predella.link.resolving import Filing, OtherHeading, unpack_answer
from predella.model.entries import Names, UnresolvedReference

_KINDS = ("concept", "place")


def ancestors_of(item: Item, wholes: Mapping[Item, Sequence[Item]]) -> list[Item]:
    """Return all the terms or places above one, the nearest first."""
    if item.entry.kind not in _KINDS:
        return []
    found = {item: None}
    waiting = [item]
    for below in waiting:
        fresh = [whole for whole in wholes.get(below, ()) if whole not in found]
        found |= dict.fromkeys(fresh)
        waiting += fresh
    return list(found)[1:]


def breadcrumbs_of(item: Item, wholes: Mapping[Item, Sequence[Item]]) -> list[Item]:
    """Return the way from the top to a term's or a place's parent, by each one's first parent."""
    way = [item]
    while item.entry.kind in _KINDS and wholes.get(way[-1]) and wholes[way[-1]][0] not in way:
        way.append(wholes[way[-1]][0])
    return way[:0:-1]


def list_objects_above(relations: Relations, items: Sequence[Item]) -> None:
    """Add to the list of each term and place the objects of those beneath it."""
    gathered: dict[Item, set[Item]] = defaultdict(set)
    for item in relations.wholes:
        objects = relations.lists.get(item, {}).get("objects")
        for ancestor in ancestors_of(item, relations.wholes) if objects else ():
            gathered[ancestor].update(objects or ())
            relations.links_beneath[ancestor].update(relations.links.get(item, ()))
    positions = {item: number for number, item in enumerate(items)} if gathered else {}
    for ancestor, beneath in gathered.items():
        lists = relations.lists[ancestor]
        lists["objects"] = sorted(beneath.union(lists["objects"]), key=positions.__getitem__)


def add_filings(
    answers: MutableMapping[UnresolvedReference, bytes],
    targets: Mapping[UnresolvedReference, Item],
    wholes: Mapping[Item, Sequence[Item]],
) -> None:
    """Add to the answers the other names and headings by which search finds their records."""
    for want, item in targets.items():
        if item.is_linked or (item in wholes and item.entry.kind in _KINDS):
            above = tuple(
                OtherHeading(other.entry.path, _names_of(other), not other.is_only_ancestor)
                for other in ancestors_of(item, wholes)
            )
            filing = Filing(_names_of(item) if item.is_linked else (), item.synonyms, above)
            answer = unpack_answer(answers[want])
            if answer.target:
                target = answer.target._replace(filing=filing)
                answers[want] = answer._replace(target=target).packed()


def _names_of(item: Item) -> Names:
    return item.entry.names or (("", item.entry.label),)
