"""Reverse links: who refers to whom, for visitors and for harvesters."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import NamedTuple

from predella.link.register import Item
from predella.model.entries import Entry, UnresolvedReference

WHOLES = ("part_of", "broader", "member_of", "conceptually_part_of")
# What these keys lead to is shown on the page of the record that has them.
_CONTENT = ("shows", "carries", "digitally_shows", "digitally_carries")
# A record with these keys is shown on the page of what they lead to.
CONCERNS = ("transferred_title_of", "transferred_custody_of", "moved", "encountered", "target")

PROVENANCE_LINK = "provenanceOfObject"  # Linked Art has no name for it
_PARTS = "objectPartOfObject"
# Linked Art's names for reverse links, by the kind of the referrer and its keys less any `part`.
_LINKS = {
    "object produced_by carried_out_by": "objectProducedByAgent",
    "object produced_by took_place_at": "objectProducedAtPlace",
    "object produced_by technique": "objectProductionTechniqueConcept",
    "object encountered_by carried_out_by": "objectEncounteredByAgent",
    "object encountered_by took_place_at": "objectEncounteredAtPlace",
    "object classified_as": "objectClassifiedAsConcept",
    "object made_of": "objectMadeOfMaterial",
    "object part_of": _PARTS,
    "object current_owner": "objectOwnedByAgent",
    "object current_location": "objectCurrentPlace",
    "place part_of": "placePartOfPlace",
    "concept broader": "conceptBroaderConcept",
    "person member_of": "agentMemberOfGroup",
    "group member_of": "agentMemberOfGroup",
    "provenance transferred_title_of": PROVENANCE_LINK,
    "provenance transferred_custody_of": PROVENANCE_LINK,
    "provenance moved": PROVENANCE_LINK,
    "provenance encountered": PROVENANCE_LINK,
}
_MEMBERS = "entityMemberOfSet"
# Where an object's neighbours are looked for, the least telling first.
_NEIGHBOUR_LINKS = ("objectClassifiedAsConcept", _MEMBERS, "objectProducedByAgent", _PARTS)
_NEIGHBOURS = 4

Named = dict[str, list[Item]]  # by name; no list has a record twice


def _lists_by_name() -> dict[Item, Named]:
    return defaultdict(lambda: defaultdict(list))


class Neighbours(NamedTuple):
    """An object's position among the objects with which it has something in common."""

    shared: Item  # the maker, collection, type or whole
    among: Sequence[Item]
    position: int

    def items(self) -> list[Item]:
        """Return the next few of those objects, going round to the first after the last."""
        count = len(self.among)
        steps = range(1, min(_NEIGHBOURS + 1, count))
        return [self.among[(self.position + step) % count] for step in steps]


@dataclass
class Relations:
    """For each record, the other records that refer to it or are shown with it."""

    # For pages: "parts", "objects", "handled" (passed through their hands) and "related".
    lists: dict[Item, Named] = field(default_factory=_lists_by_name)
    links: dict[Item, Named] = field(default_factory=_lists_by_name)
    wholes: dict[Item, list[Item]] = field(default_factory=lambda: defaultdict(list))
    contents: dict[Item, list[Item]] = field(default_factory=lambda: defaultdict(list))
    neighbours: dict[Item, Neighbours] = field(default_factory=dict)
    # For a term or a place, the names of the reverse links of those beneath it.
    links_beneath: dict[Item, set[str]] = field(default_factory=lambda: defaultdict(set))


class _Role(NamedTuple):
    """What a reference means for reverse links, judging by the keys that lead to it."""

    link: str | None
    is_whole: bool
    is_content: bool
    is_concern: bool
    is_provenance: bool


@cache
def _role(kind: str, trail: tuple[str, ...]) -> _Role:
    link = _LINKS.get(" ".join((kind, *(key for key in trail if key != "part"))))
    direct = trail[0] if len(trail) == 1 else None
    return _Role(
        link or (_MEMBERS if direct == "member_of" else None),
        direct in WHOLES,
        direct in _CONTENT,
        kind in ("provenance", "annotation") and trail[-1] in CONCERNS,
        kind == "provenance" or trail[0] == "changed_ownership_through",
    )


def relate(
    items: Sequence[Item], targets: Mapping[UnresolvedReference, Item], everything: Item
) -> Relations:
    """Work out the reverse links, lists, wholes, contents and neighbours of all records.

    `targets` gives the record that each reference leads to, and `everything` is the set of all
    objects.
    """
    relations = Relations()
    links, lists = relations.links, relations.lists
    edges = _edges_of(items, targets)
    shown_on = _find_contents(edges, relations)
    for item, own_edges in edges.items():
        # A visitor who follows a subject or a dealer wants the objects, not the records between.
        shown = shown_on.get(item) or (item,)
        for target, role in own_edges:
            if role.link and (role.link != _PARTS or target.entry.kind == "object"):
                links[target][role.link].append(item)
            if role.is_concern:
                continue
            if role.is_whole and _are_alike(item.entry, target.entry):
                relations.wholes[item].append(target)
                lists[target]["parts"].append(item)
                continue
            name = "handled" if role.is_provenance else "objects"
            for other in shown:
                if other is not target:
                    lists[target][name if other.entry.is_item else "related"].append(other)
    for named in chain(links.values(), lists.values()):
        for listed in named.values():
            if len(listed) > 1:
                listed[:] = dict.fromkeys(listed)
    _find_neighbours(relations)
    members = [item for item in items if item.entry.is_item]
    links[everything][_MEMBERS] = [*dict.fromkeys(links[everything][_MEMBERS] + members)]
    lists[everything]["objects"] = [item for item in members if item.entry.standing == "authored"]
    return relations


_Edge = tuple[Item, _Role]


class _EdgeCache(dict[UnresolvedReference, _Edge | None]):
    """The target and role of each reference that records of one kind make.

    Thousands of records share each.
    """

    def __init__(self, kind: str, targets: Mapping[UnresolvedReference, Item]) -> None:
        self._kind, self._targets = kind, targets

    def __missing__(self, reference: UnresolvedReference) -> _Edge | None:
        target = self._targets.get(reference)
        edge = (target, _role(self._kind, reference.trail)) if target else None
        self[reference] = edge
        return edge


def _edges_of(
    items: Sequence[Item], targets: Mapping[UnresolvedReference, Item]
) -> dict[Item, list[_Edge]]:
    by_kind = cache(lambda kind: _EdgeCache(kind, targets).__getitem__)
    found: dict[Item, list[_Edge]] = defaultdict(list)
    for item in items:
        for entry in item.entries:
            if entry.wants:
                found[item] += filter(None, map(by_kind(entry.kind), entry.wants))
    return found


def _are_alike(part: Entry, whole: Entry) -> bool:
    return whole.kind == part.kind or (whole.is_item and part.is_item)


def _find_contents(
    edges: Mapping[Item, list[_Edge]], relations: Relations
) -> dict[Item, list[Item]]:
    """Fill `contents`, and return for each such record those on whose pages it is shown."""
    holders: dict[Item, list[Item]] = defaultdict(list)
    contents = relations.contents
    for item, own_edges in edges.items():
        for target, role in own_edges:
            if role.is_content or role.is_concern:
                holder, content = (item, target) if role.is_content else (target, item)
                contents[holder].append(content)
                holders[content].append(holder)
    for content, its_holders in holders.items():
        its_holders[:] = dict.fromkeys(its_holders)
        files = [holder for holder in its_holders if holder.entry.kind == "digital"]
        if files:
            for holder in (*(holder for holder in its_holders if holder.entry.is_item), content):
                contents[holder] += files
    for shown in contents.values():
        shown[:] = dict.fromkeys(shown)
    return holders


def _find_neighbours(relations: Relations) -> None:
    for link in _NEIGHBOUR_LINKS:
        for shared, links in relations.links.items():
            among = [item for item in links.get(link, ()) if item.entry.is_item]
            if len(among) < 2:
                continue
            for position, item in enumerate(among):
                relations.neighbours[item] = Neighbours(shared, among, position)
