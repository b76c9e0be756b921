"""Renders a record's card, which is made once, however many lists show it."""

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from predella.describe.views import Value, View
from predella.makers.qualifiers import is_former
from predella.model.spots import spot_name
from predella.project.settings import Text
from predella.project.urls import page_file
from predella.write.pages import ROOT, Pages

_MAKERS_SHOWN = 3


class Card(NamedTuple):
    """Holds what the template of a card is given."""

    href: str
    kind: str
    title: str
    language: str
    byline: str
    date: str
    image: str | None


Cards = tuple[bytes, ...]  # one record's, for each of the site's languages


class Summary(NamedTuple):
    """Holds what other pages know of a record. It is small, since a build holds that of each."""

    names: tuple[str, ...]  # a language and the title in it, by turns
    cards: Cards
    thumbnail: str | None
    picture: str | None  # large enough for the home page or a story
    sharing: str | None  # the same picture, for other sites
    years: tuple[int, int] | None
    point: tuple[float, float] | None

    @property
    def title(self) -> Text:
        """Its title by language."""
        return dict(zip(self.names[::2], self.names[1::2], strict=True))


def named_makers(view: View) -> list[Value]:
    """Return the makers for a label. A superseded attribution is among the details only."""
    makers = [maker for maker in view.facts.of("makers") if not maker.is_unnamed]
    current = [m for m in makers if not (m.qualifier and any(map(is_former, m.qualifier.values())))]
    return list({(m.uri or str(m.text), str(m.qualifier)): m for m in current or makers}.values())


def byline_of(view: View, pages: Pages) -> str:
    """Return the first few makers on one line."""
    makers = named_makers(view)
    line = pages.wording.line(makers[:_MAKERS_SHOWN])
    return line + "; …" if len(makers) > _MAKERS_SHOWN else line


def date_of(view: View, pages: Pages) -> str:
    """Return the date for a label: that of the making, or else the years of a life."""
    facts, date = view.facts, pages.wording.date
    if view.dates:
        return "; ".join(dict.fromkeys(map(date, view.dates)))
    for start, end in (("birth_date", "death_date"), ("founding_date", "dissolution_date")):
        if start in facts or end in facts:
            return " – ".join(pages.wording.line(facts.of(key)) for key in (start, end)).strip()
    return ""


def summarise(view: View, all_pages: list[Pages]) -> Summary:
    """Return a record's summary, with its card in each of the site's languages."""
    picture = view.picture
    thumbnail = picture.thumbnail if picture else None
    cards = tuple(
        pages.part("parts/card.html", card=_card(view, thumbnail, pages)).encode()
        for pages in all_pages
    )
    names = tuple(chain.from_iterable(_title(view).items()))
    shown, sharing = (picture.shown, picture.sharing) if picture else (None, None)
    return Summary(names, cards, thumbnail, shown, sharing, _shared(view.years), view.point)


@lru_cache(maxsize=4096)
def _shared(years: tuple[int, int] | None) -> tuple[int, int] | None:
    """Return one instance for equal years, which a chunk then brings to the main process once."""
    return years


def _title(view: View) -> Text:
    """Return the title. A spot named by its coordinates also gets the place that it lies in."""
    is_spot = view.point and view.title.get("") == spot_name(*view.point)
    wholes = view.facts.of("part_of")
    if is_spot and wholes:
        return {tag: f"{name} ({view.title['']})" for tag, name in wholes[0].text.items()}
    return view.title


def _card(view: View, thumbnail: str | None, pages: Pages) -> Card:
    tag = pages.wording.tag_for(view.title)
    return Card(
        ROOT + pages.folder + page_file(view.path),
        view.kind,
        view.title[tag],
        pages.wording.foreign(tag),
        byline_of(view, pages),
        date_of(view, pages),
        located(thumbnail) if thumbnail else None,
    )


def located(place: str) -> str:
    """Return a picture's address for a card, which may be shown at any depth of the site."""
    return place if "://" in place else ROOT + place
