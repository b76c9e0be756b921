"""What each page must be told of other records."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import islice

from predella.link.register import Item
from predella.pipeline.inputs import Inputs
from predella.pipeline.rendering import Around, ListJob
from predella.pipeline.screening import Screened
from predella.project import urls
from predella.project.settings import Text
from predella.write import links, lists
from predella.write.cards import Cards, Summary
from predella.write.pages import Pages

_PAGE = lists.CARDS_A_PAGE
_OF_OBJECTS = ("objects", "handled")


class Plan:
    def __init__(self, inputs: Inputs, screened: Screened) -> None:
        self.collection = screened.collection
        self._in_edm = {path for path, verdict in screened.verdicts.items() if verdict.packed}
        self.relations = screened.collection.relations
        self.summaries: Mapping[Item, Summary] = screened.summaries
        self._title = cache(lambda item: screened.summaries[item].title)  # many pages share one
        self._stories: dict[Item | None, dict[str, Text]] = {}
        for page in inputs.pages:
            for mention in page.mentions if page.is_story else ():
                item = screened.mentioned[mention.kind, mention.id]
                self._stories.setdefault(item, {})[page.path] = page.title

    def _lists_of(self, item: Item) -> Iterator[tuple[str, list[Item]]]:
        """By name, less the records that have no card. Each object has one."""
        named = self.relations.lists.get(item)
        for name in lists.LIST_NAMES if named else ():
            listed = named and named.get(name)
            if listed and name not in _OF_OBJECTS:
                listed = [other for other in listed if other in self.summaries]
            if listed:
                yield name, listed

    def _cards(self, items: Sequence[Item]) -> list[Cards]:
        return [self.summaries[item].cards for item in items]

    def objects_of(self, item: Item) -> list[Item]:
        return self.relations.lists.get(item, {}).get("objects", [])

    def surroundings(self, item: Item) -> Around:
        relations = self.relations
        kin = None
        if (near := relations.neighbours.get(item)) and near.shared in self.summaries:
            kin = near.shared.entry.path, self._title(near.shared), self._cards(near.items())
        named = self._lists_of(item) if item in relations.lists else None
        linked, stories = relations.links.get(item), self._stories.get(item)
        return (
            [(name, len(its), 1, self._cards(its[:_PAGE])) for name, its in named] if named else (),
            sorted(filter(linked.get, linked)) if linked else (),
            kin,
            list(stories.items()) if stories else (),
            item.entry.path in self._in_edm,
        )

    def indexed(self) -> dict[str, list[Item]]:
        """The records of each kind that has an index. Objects have the list of all instead."""
        kinds: dict[str, list[Item]] = {}
        for item in self.summaries:
            if not item.entry.is_item and item.entry.slug != urls.ALL:
                kinds.setdefault(item.entry.kind, []).append(item)
        return {kind: kinds[kind] for kind in urls.KINDS if kind in kinds}

    def list_jobs(self, all_pages: list[Pages]) -> Iterator[tuple[str, ListJob]]:
        """Each with a name that no other has."""
        long = {
            item
            for item, named in self.relations.lists.items()
            for items in named.values()
            if len(items) > _PAGE
        }
        for item in self.collection.items:
            if item not in long and item not in self.relations.links:
                continue
            path = item.entry.path
            for name, items in self._lists_of(item) if item in long else ():
                if len(items) <= _PAGE:
                    continue
                title = (
                    self.summaries[item].title if item in self.summaries else {"": item.entry.label}
                )
                for number in range(2, lists.page_count(len(items)) + 1):
                    cards = self._cards(items[(number - 1) * _PAGE : number * _PAGE])
                    listing = lists.Listing(name, len(items), number, cards)
                    yield urls.list_file(path, name, number), lists.LaterPage(path, title, listing)
            for relation, others in self.relations.links.get(item, {}).items():
                found = [other.entry.path for other in others], [other.type for other in others]
                for page in links.result_pages(path, relation, *found):
                    yield urls.links_file(path, relation, page.number), page
        for kind, items in self.indexed().items():
            for pages in all_pages:
                names = [
                    lists.IndexName(
                        pages.wording.pick(self.summaries[i].title),
                        i.entry.path,
                        len(self.objects_of(i)),
                    )
                    for i in items
                ]
                for index in lists.index_pages(kind, pages.language, names):
                    path = urls.record_path(kind, urls.INDEX)
                    yield pages.folder + urls.list_file(path, "names", index.number), index

    def cover_of(self, item: Item) -> str | None:
        """Its own picture, or that of a key object or else one of its first objects."""
        candidates = (
            self.summaries[other].thumbnail for other in islice(self.objects_of(item), 200)
        )
        return self.summaries[item].thumbnail or next(filter(None, candidates), None)
