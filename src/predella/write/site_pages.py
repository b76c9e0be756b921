"""The pages that belong to no one record."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from predella.model.annotations import anchor_of
from predella.project import urls
from predella.read.fields.enrichments import TARGET_KEYS
from predella.read.pages import MarkdownPage as Story
from predella.write.cards import Summary, located
from predella.write.lists import cards_in
from predella.write.pages import Anchor, Page, Pages
from predella.write.search_page import search_page
from predella.write.searchable import facet_key
from predella.write.stories import Cited, cover_of, story_html, story_page
from predella.write.timeline import TimelinePeriod

File = tuple[str, bytes]


class Entrance(NamedTuple):
    """A collection, maker, term or place as a way into the objects."""

    path: str
    summary: Summary
    objects: int
    cover: str | None = None


class Overview(NamedTuple):
    objects: int
    featured: Sequence[tuple[str, Summary]]
    collections: Sequence[Entrance]
    ways: Mapping[str, Sequence[Entrance]]  # by the key of the field
    periods: Sequence[tuple[TimelinePeriod, Sequence[Summary]]]
    places: Sequence[Entrance]  # those with coordinates
    stories: Sequence[Story]
    cited: Cited


class Tile(NamedTuple):
    href: str
    title: str
    line: str
    image: str | None


def site_pages(overview: Overview, pages: Pages) -> Iterator[File]:
    t = pages.t
    yield _home(overview, pages)
    yield pages.render("404.html", Page(urls.NOT_FOUND, t.not_found, indexed=False))
    yield search_page(pages)
    for story in overview.stories:
        if story.path != urls.INDEX:
            yield story_page(story, overview.cited, pages)
    if tiles := _story_tiles(overview, pages):
        yield pages.render(
            "stories.html", Page(urls.page_file(urls.STORIES), t.stories), tiles=tiles
        )
    if overview.periods:
        yield _timeline(overview, pages)
    if overview.places:
        yield _map(overview, pages)
    if pages.project.repository:
        yield _contribute(pages)


def _tile(way: Entrance, pages: Pages) -> Tile:
    title, count = (
        pages.wording.pick(way.summary.title),
        pages.wording.count(way.objects, "objects"),
    )
    return Tile(urls.page_file(way.path), title, count, way.cover and located(way.cover))


def _story_tiles(overview: Overview, pages: Pages) -> list[Tile]:
    tiles = []
    for story in overview.stories:
        if story.is_story:
            cover = cover_of(story, overview.cited)
            words = (pages.wording.pick(text) for text in (story.title, story.description))
            image = located(cover.thumbnail) if cover and cover.thumbnail else None
            tiles.append(Tile(urls.page_file(story.path), next(words), next(words), image))
    return tiles


def _home(overview: Overview, pages: Pages) -> File:
    wording, project = pages.wording, pages.project
    own = next((story for story in overview.stories if story.path == urls.INDEX), None)
    lead = next(((path, one) for path, one in overview.featured if one.picture), None)
    picture = lead and lead[1].picture
    others = [one.cards for path, one in overview.featured if not lead or path != lead[0]]
    title, description = wording.pick(project.title), wording.pick(project.description)
    return pages.render(
        "home.html",
        Page(urls.HOME, title, description, pages.address(picture) if picture else None),
        body=own and story_html(own, overview.cited, "", pages),
        count=wording.count(overview.objects, "objects"),
        lead=lead
        and picture
        and Tile(urls.page_file(lead[0]), wording.pick(lead[1].title), "", located(picture)),
        featured=cards_in(others, pages),
        collections=[_tile(way, pages) for way in overview.collections],
        stories=_story_tiles(overview, pages)[:4],
        ways=[
            (wording.label(key), [(_tile(way, pages), wording.number(way.objects)) for way in ways])
            for key, ways in overview.ways.items()
            if ways
        ],
    )


def _timeline(overview: Overview, pages: Pages) -> File:
    wording, search = pages.wording, urls.page_file(urls.SEARCH)
    periods = [
        (
            Anchor(
                wording.made_date(period.label), f"{search}?from={period.first}&to={period.last}"
            ),
            period.objects,
            cards_in([sample.cards for sample in samples], pages),
        )
        for period, samples in overview.periods
    ]
    most = max(period.objects for period, _ in overview.periods)
    page = Page(urls.page_file(urls.TIMELINE), pages.t.timeline)
    return pages.render("timeline.html", page, periods=periods, most=most)


def _map(overview: Overview, pages: Pages) -> File:
    search = urls.page_file(urls.SEARCH)
    places = [
        (
            _tile(way, pages),
            way.summary.point,
            way.objects,
            f"{search}?place={facet_key(way.path, 'place')}",
        )
        for way in overview.places
    ]
    places.sort(key=lambda place: (-place[2], place[0].title))
    page = Page(urls.page_file(urls.MAP), pages.t.map)
    return pages.render("map.html", page, places=places, look=pages.project.theme_settings)


def _contribute(pages: Pages) -> File:
    repository = pages.project.repository
    assert repository is not None
    return pages.render(
        "contribute.html",
        Page(urls.page_file(urls.CONTRIBUTE), pages.t.contribute, indexed=False),
        fields=[(anchor_of(key), pages.wording.label(key)) for key in TARGET_KEYS],
        repository=repository,
        new_file=repository.new_file("content/enrichments"),
        email=pages.project.publisher.email,
    )


def moved_page(former: str, present: str, pages: Pages) -> File:
    """For hosts that take no rules for redirects."""
    file = urls.page_file(former)
    page = Page(file, pages.t.moved, canonical=pages.project.urls.absolute(present), indexed=False)
    return pages.render("moved.html", page, target=pages.home_of(file) + urls.page_file(present))


def tombstone(path: str, pages: Pages) -> File:
    """It holds the record's URI and nothing else of it."""
    uri = pages.project.urls.absolute(path)
    page = Page(urls.page_file(path), pages.t.gone, canonical=uri, indexed=False)
    return pages.render("gone.html", page, uri=uri)
