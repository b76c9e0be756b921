"""Renders paged lists: of a record's objects, and of all records of one kind."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from predella.project import urls
from predella.project.settings import Text
from predella.write.cards import Cards
from predella.write.pages import Anchor, Page, Pages

CARDS_A_PAGE = 60
NAMES_A_PAGE = 400
LIST_NAMES = ("parts", "objects", "handled", "related")
_SIGNS = re.compile(r"[^\w ]|_")
_NEAR = 2  # pages to each side of this one that the pager offers


class Listing(NamedTuple):
    """Holds the cards for one page of one list."""

    name: str
    total: int
    number: int
    cards: Sequence[Cards]


class Pager(NamedTuple):
    """Holds the links from one page of a list to the others."""

    number: int
    steps: list[tuple[int, str] | None]  # None for pages that are passed over
    previous: str | None
    next: str | None


class ShownList(NamedTuple):
    """Holds one page of a list, as a template gets it."""

    name: str
    heading: str
    total: str
    cards: Markup
    pager: Pager | None


def page_count(total: int, size: int = CARDS_A_PAGE) -> int:
    """Return how many pages a list of this length needs."""
    return -(-total // size)


def _pager(path: str, name: str, number: int, last: int, home: str) -> Pager | None:
    if last < 2:
        return None

    def href(other: int) -> str:
        return home + urls.list_file(path, name, other) + (f"#list-{name}" if other == 1 else "")

    near = range(max(number - _NEAR, 1), min(number + _NEAR, last) + 1)
    steps: list[tuple[int, str] | None] = []
    numbers = {1, *near, last}
    for other in sorted(numbers):
        if steps and other - 1 not in numbers:
            steps.append(None)
        steps.append((other, href(other)))
    previous = href(number - 1) if number > 1 else None
    following = href(number + 1) if number < last else None
    return Pager(number, steps, previous, following)


def cards_in(cards: Sequence[Cards], pages: Pages) -> Markup:
    """Return these records' cards as HTML, in the language of `pages`."""
    index = pages.project.languages.index(pages.language)
    return Markup(b"".join([card[index] for card in cards]).decode())


def shown_list(listing: Listing, path: str, home: str, pages: Pages) -> ShownList:
    """Return one page of a list of the record at `path`, with its heading and pager."""
    name, total, number, cards = listing
    heading = (
        "list_within" if name == "parts" and not path.startswith("object/") else "list_" + name
    )
    return ShownList(
        name,
        getattr(pages.t, heading),
        pages.wording.number(total),
        cards_in(cards, pages),
        _pager(path, name, number, page_count(total), home),
    )


class LaterPage(NamedTuple):
    """Holds a page of a record's list after the first, which is on the record's own page."""

    path: str
    title: Text
    listing: Listing


def later_page(job: LaterPage, pages: Pages) -> tuple[str, bytes]:
    """Render a further page of a record's list."""
    file = urls.list_file(job.path, job.listing.name, job.listing.number)
    home = pages.home_of(file)
    owner = Anchor(title_of(job.path, job.title, pages), home + urls.page_file(job.path))
    page = Page(file, _numbered(owner.label, job.listing.number, pages), indexed=False)
    listing = shown_list(job.listing, job.path, home, pages)
    return pages.render("list.html", page, owner=owner, listing=listing)


def title_of(path: str, title: Text, pages: Pages) -> str:
    """Return a record's title. The set of all objects is named by the theme."""
    is_all = path == urls.record_path("set", urls.ALL)
    return pages.t.all_objects if is_all else pages.wording.pick(title)


def _numbered(title: str, number: int, pages: Pages) -> str:
    return title if number == 1 else f"{title} – {pages.t.page} {number}"


class IndexName(NamedTuple):
    """Holds one line of an index: a record, and how many objects it leads to."""

    title: str
    path: str
    objects: int


class IndexPage(NamedTuple):
    """Holds one page of the alphabetical index of one kind of record."""

    kind: str
    language: str  # each sorts its names its own way
    number: int
    total: int
    names: Sequence[IndexName]
    letters: Sequence[tuple[str, int]]  # each with the page on which it starts


def sort_key(title: str) -> str:
    """Return a title without case, accents and signs."""
    bare = unicodedata.normalize("NFKD", title).casefold()
    return _SIGNS.sub("", bare).strip()


def letter_of(title: str) -> str:
    """Return the letter that a title is filed under."""
    return _letter_of_key(sort_key(title))


def _letter_of_key(key: str) -> str:
    first = key[:1].upper()[:1]
    # Scripts with thousands of signs get no letter each.
    if first.isalpha() and ord(first) < 0x1100:
        return first
    return "#" if first < "A" else "…"


def index_pages(kind: str, language: str, names: list[IndexName]) -> list[IndexPage]:
    """Sort the names, and cut them into pages."""
    keyed = sorted((sort_key(name.title), name.path, name) for name in names)
    names = [name for _, _, name in keyed]
    letters: dict[str, int] = {}
    for position, (key, _, _) in enumerate(keyed):
        letters.setdefault(_letter_of_key(key), position // NAMES_A_PAGE + 1)
    pages = []
    for number, start in enumerate(range(0, len(names) or 1, NAMES_A_PAGE), 1):
        on_page = names[start : start + NAMES_A_PAGE]
        pages.append(IndexPage(kind, language, number, len(names), on_page, list(letters.items())))
    return pages


def index_page(job: IndexPage, pages: Pages) -> tuple[str, bytes]:
    """Render one page of an index."""
    path = urls.record_path(job.kind, urls.INDEX)
    file = urls.list_file(path, "names", job.number)
    home = pages.home_of(file)
    groups: dict[str, list[IndexName]] = {}
    for name in job.names:
        groups.setdefault(letter_of(name.title), []).append(name)
    letters = [
        Anchor(letter, f"{home}{urls.list_file(path, 'names', number)}#letter-{ord(letter):x}")
        for letter, number in job.letters
    ]
    heading = getattr(pages.t, "kinds_" + job.kind)
    return pages.render(
        "index.html",
        Page(file, _numbered(heading, job.number, pages), indexed=job.number == 1),
        heading=heading,
        count=pages.wording.number(job.total),
        groups=[(letter, f"letter-{ord(letter):x}", names) for letter, names in groups.items()],
        letters=letters if job.total > 30 else [],
        pager=_pager(path, "names", job.number, page_count(job.total, NAMES_A_PAGE), home),
    )
