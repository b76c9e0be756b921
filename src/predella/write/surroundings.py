"""What each page must be told of other records."""

from collections.abc import Iterator, Mapping, Sequence, Set
from functools import cache
from itertools import islice
from operator import attrgetter

from predella.link.collection import Collection
from predella.link.hierarchy import breadcrumbs_of
from predella.link.mentions import Mentioned
from predella.link.register import Item
from predella.project import urls
from predella.project.settings import Text
from predella.read.pages import MarkdownPage
from predella.write import lists
from predella.write.cards import Cards, Summary
from predella.write.pages import Pages
from predella.write.record_pages import Hierarchy, RelatedObjects, Surroundings

_PAGE = lists.CARDS_A_PAGE
_CARDS = attrgetter("cards")
_OF_OBJECTS = ("objects", "handled")

# The fields of `Surroundings` in plain tuples, which are made and pickled three times as quickly.
# A rebuild does that for each record only to find its chunk in the cache.
PackedSurroundings = tuple[
    Sequence[tuple[str, int, Sequence[Cards]]],
    Sequence[str],
    tuple[str, Text, Sequence[Cards]] | None,
    Sequence[tuple[str, Text]],
    Sequence[str],
    Hierarchy | None,
]


def unpack_surroundings(packed: PackedSurroundings | None) -> Surroundings:
    """Return a record's surroundings as the outputs get them."""
    if not packed:
        return Surroundings()
    first_pages, relations, kin, stories, admitted, hierarchy = packed
    listings = [lists.Listing(name, total, 1, cards) for name, total, cards in first_pages]
    related = RelatedObjects(*kin) if kin else None
    return Surroundings(listings, relations, related, stories, admitted, hierarchy)


class SiteIndex:
    """It knows every record's summary, and which records list which."""

    def __init__(
        self,
        collection: Collection,
        summaries: Mapping[Item, Summary],
        pages: Sequence[MarkdownPage],
        mentioned: Mentioned,
        admitted: Mapping[str, Set[str]],
    ) -> None:
        self.collection = collection
        self.relations = collection.relations
        self.summaries = summaries
        self._admitted = admitted
        self._title = cache(lambda item: summaries[item].title)  # many pages share one
        self._stories: dict[Item | None, dict[str, Text]] = {}
        for story in (page for page in pages if page.is_story):
            for mention in story.mentions:
                item = mentioned[mention.kind, mention.id]
                self._stories.setdefault(item, {})[story.path] = story.title

    def objects_of(self, item: Item) -> list[Item]:
        """Return the objects that a record's page lists."""
        return self.relations.lists.get(item, {}).get("objects", [])

    def surroundings(self, item: Item) -> PackedSurroundings:
        """Return what a record's own files show of other records."""
        kin = None
        near = self.relations.neighbours.get(item)
        if near and near.shared in self.summaries:
            kin = near.shared.entry.path, self._title(near.shared), self._cards(near.items())
        listings = []
        if item in self.relations.lists:
            for name, items in self._lists_of(item):
                listings.append((name, len(items), self._cards(items[:_PAGE])))
        links = self.relations.links.get(item)
        relations = sorted(filter(links.get, links)) if links else ()
        stories = tuple(self._stories[item].items()) if item in self._stories else ()
        admitted: Sequence[str] = ()
        if self._admitted:
            admitted = [name for name, paths in self._admitted.items() if item.entry.path in paths]
        is_within = item in self.relations.wholes or item in self.relations.links_beneath
        hierarchy = self._hierarchy(item) if is_within else None
        return listings, relations, kin, stories, admitted, hierarchy

    def indexed(self) -> dict[str, list[Item]]:
        """Return the records of each kind that has an index. Objects have the list of all."""
        kinds: dict[str, list[Item]] = {}
        for item in self.summaries:
            if not item.entry.is_item and item.entry.slug != urls.ALL:
                kinds.setdefault(item.entry.kind, []).append(item)
        return {kind: kinds[kind] for kind in urls.KINDS if kind in kinds}

    def later_pages(self) -> Iterator[tuple[str, lists.LaterPage]]:
        """Yield the second and further pages of each long list, with their paths."""
        by_item = self.relations.lists
        long = {
            item
            for item, named in by_item.items()
            if max(map(len, named.values()), default=0) > _PAGE
        }
        for item in (item for item in self.collection.items if item in long):
            path = item.entry.path
            title = self.summaries[item].title if item in self.summaries else {"": item.entry.label}
            for name, items in self._lists_of(item):
                for number in range(2, lists.page_count(len(items)) + 1):
                    cards = self._cards(items[(number - 1) * _PAGE : number * _PAGE])
                    listing = lists.Listing(name, len(items), number, cards)
                    yield urls.list_file(path, name, number), lists.LaterPage(path, title, listing)

    def index_pages(self, all_pages: Sequence[Pages]) -> Iterator[tuple[str, lists.IndexPage]]:
        """Yield the pages of each kind's index in each language, with their paths."""
        # Where all of a kind are unnamed, its index is empty, but stays at its address.
        cited = {i.entry.kind for i in self.collection.items if i.entry.uri and not i.entry.is_item}
        empty: dict[str, list[Item]] = {kind: [] for kind in urls.KINDS if kind in cited}
        for kind, items in (empty | self.indexed()).items():
            path = urls.record_path(kind, urls.INDEX)
            for pages in all_pages:
                names = [self._index_name(item, pages) for item in items]
                for page in lists.index_pages(kind, pages.language, names):
                    yield pages.folder + urls.list_file(path, "names", page.number), page

    def cover_of(self, item: Item) -> str | None:
        """Return a record's own picture, or else that of one of its first objects."""
        others = (self.summaries[other].thumbnail for other in islice(self.objects_of(item), 200))
        return self.summaries[item].thumbnail or next(filter(None, others), None)

    def _hierarchy(self, item: Item) -> Hierarchy:
        above = [
            one for one in breadcrumbs_of(item, self.relations.wholes) if one in self.summaries
        ]
        return Hierarchy(
            [(other.entry.path, self._title(other)) for other in above],
            sorted(self.relations.links_beneath.get(item, ())),
            not item.is_only_ancestor,
        )

    def _index_name(self, item: Item, pages: Pages) -> lists.IndexName:
        title = pages.wording.pick(self.summaries[item].title)
        return lists.IndexName(title, item.entry.path, len(self.objects_of(item)))

    def _lists_of(self, item: Item) -> Iterator[tuple[str, list[Item]]]:
        """Yield a record's lists by name, less the records that have no card."""
        named = self.relations.lists.get(item)
        if not named:
            return
        for name in lists.LIST_NAMES:
            listed = named.get(name, [])
            if name not in _OF_OBJECTS:  # each object has a card
                listed = [other for other in listed if other in self.summaries]
            if listed:
                yield name, listed

    def _cards(self, items: Sequence[Item]) -> list[Cards]:
        return list(map(_CARDS, map(self.summaries.__getitem__, items)))
