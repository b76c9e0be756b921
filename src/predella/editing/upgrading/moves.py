"""Finding the records that lose their URIs in an upgrade, and what takes the place of each."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from predella.link.collection import Collection
from predella.link.redirects import EVERYTHING, published_paths
from predella.link.register import Item
from predella.pipeline.inventory import Inventory
from predella.project.urls import slug_of

_HEADING = """\
# Addresses that were published, each with the record that it leads to now.
# set/all is the list of objects. Remove a line to let its address go.
"""
_ALIKE = {"person": ("person", "group"), "group": ("group", "person")}
_OBJECTS_ASKED = 20


class Move(NamedTuple):
    """A published record that the upgraded project does not have."""

    path: str
    target: str | None  # None where it belongs to drafts, which nothing may lead to


def moved_records(before: Inventory, after: Inventory) -> list[Move]:
    """Return a move for each record and redirect that would stop answering."""
    old, new = before.collection, after.collection
    if not old or not new:
        return []
    present = {item.entry.path for item in new.items}
    cited = _cited_by_object(new)
    moves = []
    for item in old.items:
        path = item.entry.path
        if path in present or path in new.redirects:
            continue
        objects = [other for other in _objects_of(item, old) if other != path]
        published = [other for other in objects if other in present]
        if path in new.register.items or (objects and not published):
            moves.append(Move(path, None))
        else:
            moves.append(Move(path, _successor(item, published, cited)))
    return sorted(moves) + _moved_lists(old, new, moves)


def _moved_lists(old: Collection, new: Collection, records: Sequence[Move]) -> list[Move]:
    """Lead each index or list of links that goes to its like, or else to its record."""
    targets: dict[str, str | None] = {**new.redirects, **dict(records)}
    published = published_paths(new)
    moves = []
    for path in sorted(published_paths(old) - published - targets.keys()):
        record, dot, relation = path.removeprefix("links/").partition(".")
        target = targets.get(record, record) if dot else EVERYTHING
        alike = f"links/{target}.{relation}"
        if target:
            moves.append(Move(path, alike if alike in published else target))
    return moves


def _objects_of(item: Item, collection: Collection) -> list[str]:
    """Return the paths of the records in which this one is written or cited."""
    lists = collection.relations.lists.get(item, {})
    citing = [other.entry.path for others in lists.values() for other in others]
    owners = [owner.path for owner in item.owners if owner.standing == "authored"]
    return list(dict.fromkeys(citing + owners))


def _cited_by_object(collection: Collection) -> dict[str, list[Item]]:
    cited: dict[str, list[Item]] = defaultdict(list)
    for item in collection.items:
        for path in _objects_of(item, collection) if not item.entry.is_item else ():
            cited[path].append(item)
    return cited


def _successor(item: Item, objects: Sequence[str], cited: dict[str, list[Item]]) -> str:
    """Return the record of a like kind and name that the same objects cite now.

    Without one, what an object implied leads to that object, and a name to the list of objects.
    """
    kinds = _ALIKE.get(item.entry.kind, (item.entry.kind,))
    words = _words_of(item)
    scores: Counter[str] = Counter()
    for path in objects[:_OBJECTS_ASKED]:
        for other in cited[path]:
            shared = words & _words_of(other)
            if other.entry.kind in kinds and shared and shared in (words, _words_of(other)):
                scores[other.entry.path] += len(shared)
    if scores:
        return min(scores, key=lambda path: (-scores[path], path))
    return item.owner.path if item.entry.standing == "implied" and objects else EVERYTHING


def _words_of(item: Item) -> set[str]:
    return set(slug_of(item.entry.label or item.entry.id).split("-"))


def redirects_text(listed: str, moves: Sequence[Move]) -> str:
    """Return the text of the redirects file, with a line added for each move that has a target."""
    lines = "".join(f"{move.path}: {move.target}\n" for move in moves if move.target)
    return (listed.rstrip("\n") + "\n" if listed.strip() else _HEADING) + lines
