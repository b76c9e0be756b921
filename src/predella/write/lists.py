"""Paged lists: of a record's objects, and of all records of one kind."""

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
    """One page of one list."""

    name: str
    total: int
    number: int
    cards: Sequence[Cards]


class Pager(NamedTuple):
    number: int
    steps: list[tuple[int, str] | None]  # None for pages that are passed over
    previous: str | None
    next: str | None


class ShownList(NamedTuple):
    name: str
    heading: str
    total: str
    cards: Markup
    pager: Pager | None


def page_count(total: int, size: int = CARDS_A_PAGE) -> int:
    return -(-total // size)


def _pager(path: str, name: str, number: int, last: int, home: str) -> Pager | None:
    if last < 2:
        return None

    def href(other: int) -> str:
        return home + urls.list_file(path, name, other) + (f"#list-{name}" if other == 1 else "")

    near = range(max(number - _NEAR, 1), min(number + _NEAR, last) + 1)
    steps: list[tuple[int, str] | None] = []
    for other in sorted({1, *near, last}):
        steps += [None] if steps and steps[-1] and steps[-1][0] < other - 1 else []
        steps.append((other, href(other)))
    before, after = number - 1, number + 1
    return Pager(
        number, steps, href(before) if before else None, href(after) if number < last else None
    )


def cards_in(cards: Sequence[Cards], pages: Pages) -> Markup:
    index = pages.project.languages.index(pages.language)
    return Markup(b"".join([card[index] for card in cards]).decode())


def shown_list(listing: Listing, path: str, home: str, pages: Pages) -> ShownList:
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
    path: str
    title: Text
    listing: Listing


def later_page(job: LaterPage, pages: Pages) -> tuple[str, bytes]:
    file = urls.list_file(job.path, job.listing.name, job.listing.number)
    home = pages.home_of(file)
    owner = Anchor(title_of(job.path, job.title, pages), home + urls.page_file(job.path))
    page = Page(file, _numbered(owner.label, job.listing.number, pages), indexed=False)
    listing = shown_list(job.listing, job.path, home, pages)
    return pages.render("list.html", page, owner=owner, listing=listing)


def title_of(path: str, title: Text, pages: Pages) -> str:
    is_all = path == urls.record_path("set", urls.ALL)
    return pages.t.all_objects if is_all else pages.wording.pick(title)


def _numbered(title: str, number: int, pages: Pages) -> str:
    return title if number == 1 else f"{title} – {pages.t.page} {number}"


class IndexName(NamedTuple):
    title: str
    path: str
    objects: int


class IndexPage(NamedTuple):
    kind: str
    language: str  # each sorts its names its own way
    number: int
    total: int
    names: Sequence[IndexName]
    letters: Sequence[tuple[str, int]]  # each with the page on which it starts


def sort_key(title: str) -> str:
    bare = unicodedata.normalize("NFKD", title).casefold()
    return _SIGNS.sub("", bare).strip()


def letter_of(title: str) -> str:
    first = sort_key(title)[:1].upper()[:1]
    # Scripts with thousands of signs get no letter each.
    return first if first.isalpha() and ord(first) < 0x1100 else "#" if first < "A" else "…"


def index_pages(kind: str, language: str, names: list[IndexName]) -> list[IndexPage]:
    names.sort(key=lambda name: (sort_key(name.title), name.path))
    letters: dict[str, int] = {}
    for position, name in enumerate(names):
        letters.setdefault(letter_of(name.title), position // NAMES_A_PAGE + 1)
    return [
        IndexPage(
            kind,
            language,
            n + 1,
            len(names),
            names[n * NAMES_A_PAGE :][:NAMES_A_PAGE],
            [*letters.items()],
        )
        for n in range(page_count(len(names), NAMES_A_PAGE))
    ]


def index_page(job: IndexPage, pages: Pages) -> tuple[str, bytes]:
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
