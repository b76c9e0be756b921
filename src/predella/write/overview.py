"""What the home page, the menus, the timeline and the map show of the whole collection."""

from collections.abc import Sequence
from typing import TypeVar

from predella.link.mentions import Mentioned
from predella.link.register import Item
from predella.project import urls
from predella.project.settings import Link
from predella.read.stage import Content
from predella.write.cards import Summary
from predella.write.site_pages import BrowseLink, Overview
from predella.write.surroundings import SiteIndex
from predella.write.timeline import TimelinePeriod, periods_of

T = TypeVar("T")

_FEATURED, _SAMPLES, _COLLECTIONS, _WAYS, _PAGES_IN_MENU = 9, 4, 8, 8, 2
_WAYS_IN = {
    "types": "objectClassifiedAsConcept",
    "makers": "objectProducedByAgent",
    "materials": "objectMadeOfMaterial",
    "places": "objectProducedAtPlace",
}


def _spread(items: Sequence[T], count: int) -> list[T]:
    """Pick items evenly from all of them, as neighbours in a collection tend to look alike."""
    count = min(count, len(items))
    return [items[position * len(items) // count] for position in range(count)]


def _samples(items: Sequence[Item], count: int, index: SiteIndex) -> list[Item]:
    """Pick objects with pictures if there are any, and by different makers if there are enough."""
    items = [item for item in items if index.summaries[item].thumbnail] or items
    kin = index.relations.neighbours
    unlike = {kin[item].shared if item in kin else item: item for item in reversed(items)}
    return _spread([*reversed(unlike.values())] if len(unlike) >= count else items, count)


def overview_of(content: Content, mentioned: Mentioned, index: SiteIndex) -> Overview:
    """Choose what the site-wide pages show."""
    summaries = index.summaries
    everything = index.collection.register.at("set", urls.ALL)
    assert everything is not None
    objects = index.objects_of(everything)
    chosen = [mentioned["object", id] for id, _ in content.project.theme_settings.featured]
    featured = [item for item in chosen if item in summaries] or _samples(objects, _FEATURED, index)

    def browse_link(item: Item, with_cover: bool = False) -> BrowseLink:
        cover = index.cover_of(item) if with_cover else None
        return BrowseLink(item.entry.path, summaries[item], len(index.objects_of(item)), cover)

    def largest(relation: str, count: int) -> list[Item]:
        sizes = {
            item: len(named[relation])
            for item, named in index.relations.links.items()
            if relation in named and item is not everything and index.objects_of(item)
            if item in summaries
        }
        return sorted(sizes, key=lambda item: (-sizes[item], item.entry.path))[:count]

    return Overview(
        len(objects),
        [(item.entry.path, summaries[item]) for item in featured if item],
        [browse_link(item, True) for item in largest("entityMemberOfSet", _COLLECTIONS)],
        {
            key: [browse_link(item) for item in largest(link, _WAYS)]
            for key, link in _WAYS_IN.items()
        },
        _periods(objects, index),
        [
            browse_link(item)
            for item, summary in summaries.items()
            if summary.point and not item.is_only_ancestor
        ],
        content.pages,
        {
            key: (item.entry.path, summaries[item]) if item and item in summaries else None
            for key, item in mentioned.items()
        },
    )


def _periods(
    objects: list[Item], index: SiteIndex
) -> list[tuple[TimelinePeriod, Sequence[Summary]]]:
    dated = [(item, years) for item in objects if (years := index.summaries[item].years)]
    found: list[tuple[TimelinePeriod, Sequence[Summary]]] = []
    for period in periods_of([years for _, years in dated]):
        samples = _samples([dated[position][0] for position in period.members], _SAMPLES, index)
        found.append((period, [index.summaries[item] for item in samples]))
    return found


def _named(text: str, path: str) -> Link:
    return Link({"t": text}, urls.page_file(path))


def menus(
    overview: Overview, kinds: Sequence[str], own: Sequence[Link]
) -> tuple[tuple[Link, ...], tuple[Link, ...]]:
    """Return the links at the top of each page, and those at its foot."""
    indexes = {kind: _named("kinds_" + kind, urls.record_path(kind, urls.INDEX)) for kind in kinds}
    objects = _named("kinds_object", urls.record_path("set", urls.ALL))
    ways = [_named(urls.TIMELINE, urls.TIMELINE)] if overview.periods else []
    ways += [_named(urls.MAP, urls.MAP)] if overview.places else []
    if any(page.is_story for page in overview.stories):
        ways.append(_named(urls.STORIES, urls.STORIES))
    pages = [
        Link(page.title, urls.page_file(page.path))
        for page in overview.stories
        if not page.is_story and page.path != urls.INDEX
    ]
    first = [indexes[kind] for kind in ("set", "person") if kind in indexes]
    top = own or (objects, *first, *ways, *pages[:_PAGES_IN_MENU])
    return tuple(top), (objects, *indexes.values(), *ways, *pages)
