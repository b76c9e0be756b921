"""Renders the pages that belong to no one record."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from predella import hosting
from predella.model.annotations import anchor_of
from predella.project import urls
from predella.read.fields.enrichments import TARGET_KEYS
from predella.read.pages import MarkdownPage
from predella.write.cards import Summary, located
from predella.write.lists import cards_in
from predella.write.pages import Anchor, Page, Pages
from predella.write.search_page import search_page
from predella.write.searchable import facet_key
from predella.write.stories import MentionedRecords, cover_of, story_html, story_page
from predella.write.timeline import TimelinePeriod

File = tuple[str, bytes]


class BrowseLink(NamedTuple):
    """Names a collection, maker, term or place that leads a visitor to objects."""

    path: str
    summary: Summary
    objects: int
    cover: str | None = None


class Overview(NamedTuple):
    """Holds what the home page, the timeline, the map and the stories show."""

    objects: int
    featured: Sequence[tuple[str, Summary]]
    collections: Sequence[BrowseLink]
    browse_links: Mapping[str, Sequence[BrowseLink]]  # by the key of the field
    periods: Sequence[tuple[TimelinePeriod, Sequence[Summary]]]
    places: Sequence[BrowseLink]  # those with coordinates
    stories: Sequence[MarkdownPage]
    mentioned: MentionedRecords


class Tile(NamedTuple):
    """Holds a link with a title, a line of text and a picture, as a template gets it."""

    href: str
    title: str
    line: str
    image: str | None


def site_pages(overview: Overview, pages: Pages) -> Iterator[File]:
    """Yield each such page of one language, with its path."""
    t = pages.t
    yield _home(overview, pages)
    yield pages.render("404.html", Page(urls.NOT_FOUND, t.not_found, indexed=False))
    yield search_page(pages)
    for story in overview.stories:
        if story.path != urls.INDEX:
            yield story_page(story, overview.mentioned, pages)
    tiles = _story_tiles(overview, pages)
    if tiles:
        yield pages.render(
            "stories.html", Page(urls.page_file(urls.STORIES), t.stories), tiles=tiles
        )
    if overview.periods:
        yield _timeline(overview, pages)
    if overview.places:
        yield _map(overview, pages)
    if pages.project.repository:
        yield _contribute(pages)


def _tile(link: BrowseLink, pages: Pages) -> Tile:
    title = pages.wording.pick(link.summary.title)
    count = pages.wording.count(link.objects, "objects")
    image = located(link.cover) if link.cover else None
    return Tile(urls.page_file(link.path), title, count, image)


def _story_tiles(overview: Overview, pages: Pages) -> list[Tile]:
    tiles = []
    for story in overview.stories:
        if story.is_story:
            cover = cover_of(story, overview.mentioned)
            title, line = pages.wording.pick(story.title), pages.wording.pick(story.description)
            image = located(cover.thumbnail) if cover and cover.thumbnail else None
            tiles.append(Tile(urls.page_file(story.path), title, line, image))
    return tiles


def _home(overview: Overview, pages: Pages) -> File:
    """Render the home page. The first featured object with a picture leads it."""
    wording, project = pages.wording, pages.project
    own = next((story for story in overview.stories if story.path == urls.INDEX), None)
    lead, image, others = None, None, []
    for path, summary in overview.featured:
        if summary.picture and summary.sharing and not lead:
            name = wording.pick(summary.title)
            lead = Tile(urls.page_file(path), name, "", located(summary.picture))
            image = pages.address(summary.sharing)
        else:
            others.append(summary.cards)
    title, description = wording.pick(project.title), wording.pick(project.description)
    return pages.render(
        "home.html",
        Page(urls.HOME, title, description, image),
        body=story_html(own, overview.mentioned, "", pages) if own else None,
        count=wording.count(overview.objects, "objects"),
        lead=lead,
        featured=cards_in(others, pages),
        collections=[_tile(link, pages) for link in overview.collections],
        stories=_story_tiles(overview, pages)[:4],
        ways=[
            (
                wording.label(key),
                [(_tile(link, pages), wording.number(link.objects)) for link in links],
            )
            for key, links in overview.browse_links.items()
            if links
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
            _tile(link, pages),
            link.summary.point,
            link.objects,
            f"{search}?place={facet_key(link.path, 'place')}",
        )
        for link in overview.places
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
    """Render a page that sends visitors on, for hosts that take no rules for redirects."""
    file, project = urls.page_file(former), pages.project
    uri = project.urls.absolute(hosting.direct_address(project.host, present))
    target = pages.link_to(pages.home_of(file) + urls.page_file(present))
    page = Page(file, pages.t.moved, canonical=uri, indexed=False)
    return pages.render("moved.html", page, target=target)


def forwarding_page(file: str, target: str, pages: Pages) -> File:
    """Render a page that sends visitors on from any file, such as one of a retired language.

    Both paths are from the site's root, and `pages` are those of the default language.
    """
    page = Page(file, pages.t.moved, canonical=pages.url_of(target), indexed=False)
    link = pages.link_to(urls.way_to_root(file) + target)
    return pages.render("moved.html", page, target=link, alternates=())  # it has no translations


def tombstone(path: str, pages: Pages) -> File:
    """Render the page of a removed record, which holds its URI and nothing else of it."""
    uri = pages.project.urls.absolute(path)
    page = Page(urls.page_file(path), pages.t.gone, canonical=uri, indexed=False)
    return pages.render("gone.html", page, uri=uri)
