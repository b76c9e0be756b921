"""Warnings that a build would move or remove a published address, with the line that keeps it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from predella.history.ledger import Ledger, Role, role_of
from predella.link.collection import Collection
from predella.problems import Problem, nearest, quoted, warning
from predella.project.settings import REDIRECTS_FILE, SETTINGS_FILE, Project
from predella.project.urls import data_file
from predella.read.pages import MarkdownPage

_ALIKE = {"group": "person"}  # a maker's name may turn from one into the other
# Finding the nearest name compares with every new one, which must not make a re-export slow.
_MOST_COMPARISONS = 100_000
_WITHDRAWN = "if it is withdrawn, its address will say so"


class Newcomer(NamedTuple):
    """A record or a page that is published for the first time, perhaps in another's place."""

    path: str
    role: Role
    file: str
    line: int
    has_former_ids: bool
    owners: tuple[str, ...] = ()  # of a part: the slugs that its object has and had


def address_warnings(previous: Ledger, project: Project) -> Iterator[Problem]:
    """Yield a warning for each setting whose change moves all addresses."""
    urls = project.urls
    is_preview = urls.base != urls.settled_base
    if previous.base != urls.base and not is_preview:
        message = f"every published URI would move from {quoted(previous.base, 200)}"
        hint = "keep a redirect from that address to the new one, with the rest of the path"
        yield project.at_setting(warning("uri-moved", message, hint), "base_url")
    if previous.languages and previous.languages[0] != project.language:
        before, now = previous.languages[0], project.language
        message = f"the pages at the top of the site would be in {now}, and no longer in {before}"
        hint = f"to keep them, put {before} first; otherwise addresses under {now}/ will redirect"
        yield project.at_setting(warning("uri-moved", message, hint), "languages")


def removal_warnings(
    previous: Ledger, gone: Sequence[str], collection: Collection, pages: Sequence[MarkdownPage]
) -> Iterator[Problem]:
    """Yield a warning for each address in `gone` that worked until now.

    A name or an implied record that goes with its object gets none, unless a new one is like it.
    """
    lost = [path for path in gone if _is_published(path, previous)]
    if not lost:
        return
    successors = _Successors(previous, _newcomers(previous, collection, pages), lost)
    for path in lost:
        item = collection.register.items.get(path)
        if item and (item.withheld == "invalid" or item.entry.standing != "authored"):
            continue  # its errors, or its object's warning, say it
        address = data_file(path) if path.startswith("annotation/") else path
        uri = quoted(collection.project.urls.settled_base + address, 200)
        message = f"the published address {uri} would be removed"
        successor = None if item else successors.of(path)
        if successor:
            hint = f"if {successor.path} takes its place, {_line_to_add(path, successor)}"
            yield warning("uri-removed", message, hint).at(successor.file, successor.line)
        elif item:
            hint = "it is a draft now, and its address will say that it is withdrawn"
            yield warning("uri-removed", message, hint).at(item.entry.file, item.entry.line)
        elif previous.entries[path].role not in ("name", "part") or successors.may_be_among(path):
            hint = f'if it has a new address, add "{path}: THE NEW PATH" to {REDIRECTS_FILE}; '
            yield warning("uri-removed", message, hint + _WITHDRAWN).at(SETTINGS_FILE)


def _is_published(path: str, ledger: Ledger) -> bool:
    return path in ledger.entries and not ledger.entries[path].is_withdrawn


def _line_to_add(path: str, successor: Newcomer) -> str:
    is_own_file = successor.file.endswith((".yaml", ".yml", ".md"))
    if successor.role in ("name", "part") or not is_own_file or path.startswith("annotation/"):
        return f'add "{path}: {successor.path}" to {REDIRECTS_FILE}'
    kind, _, slug = path.rpartition("/")
    former = slug if kind == successor.path.rpartition("/")[0] else path
    if successor.has_former_ids:
        return f'add "{former}" to the list in its former_ids'
    where = "between the --- lines at its top" if successor.role == "page" else "to it"
    return f'add "former_ids: [{former}]" {where}'


def _newcomers(
    previous: Ledger, collection: Collection, pages: Sequence[MarkdownPage]
) -> Iterator[Newcomer]:
    former_slugs = defaultdict(list)
    for former, present in collection.redirects.items():
        former_slugs[present].append(former.partition("/")[2])
    # What has taken one published address's place is no likely successor of another.
    redirects = collection.redirects.items()
    settled = {present for former, present in redirects if _is_published(former, previous)}
    for item in collection.items:
        entry = item.entry
        if not _is_published(entry.path, previous) and entry.path not in settled:
            owners = (item.owner.slug, *former_slugs.get(item.owner.path, ()))
            yield Newcomer(
                entry.path, role_of(item), entry.file, entry.line, bool(entry.former_ids), owners
            )
    for page in pages:
        if not _is_published(page.path, previous) and page.path not in settled:
            yield Newcomer(page.path, "page", page.file, 1, bool(page.former_ids))


def _family(path: str) -> str:
    kind = path.rpartition("/")[0]
    return _ALIKE.get(kind, kind)


def _slug(path: str) -> str:
    return path.rpartition("/")[2]


class _Successors:
    """It guesses which newcomer has taken the place of a lost address."""

    def __init__(self, previous: Ledger, newcomers: Iterator[Newcomer], lost: Sequence[str]):
        self._previous = previous
        self._comparisons = 0
        self._by_slug: dict[str, Newcomer] = {}
        self._by_family: dict[str, dict[str, Newcomer]] = defaultdict(dict)
        self._parts: dict[tuple[str, str | None], list[Newcomer]] = defaultdict(list)
        for one in newcomers:
            if one.role == "part":
                for owner in one.owners:
                    self._parts[_family(one.path), owner].append(one)
            else:
                self._by_slug[_slug(one.path)] = one
                self._by_family[_family(one.path)][_slug(one.path)] = one
        self._lost: dict[str, list[str]] = defaultdict(list)
        for path in lost:
            self._lost[_family(path)].append(path)

    def of(self, path: str) -> Newcomer | None:
        """Return the newcomer with the same slug or the nearest, or else the only one like it."""
        family, slug = _family(path), _slug(path)
        if self._previous.entries[path].role == "part":
            parts = self._parts[family, self._previous.owner_of(path)]
            return parts[0] if len(parts) == 1 else None
        alike = self._by_family[family]
        same = alike.get(slug) or (None if slug.isdecimal() else self._by_slug.get(slug))
        if same:
            return same
        if len(alike) == len(self._lost[family]) == 1:
            return next(iter(alike.values()))
        self._comparisons += len(alike)
        is_numbered = self._previous.entries[path].role == "object"  # all numbers are near
        if is_numbered or self._comparisons > _MOST_COMPARISONS:
            return None
        return alike.get(nearest(slug, alike, 0.7) or "")

    def may_be_among(self, path: str) -> bool:
        """Tell whether any newcomer could have taken this one's place."""
        if self._previous.entries[path].role == "part":
            return bool(self._parts[_family(path), self._previous.owner_of(path)])
        return bool(self._by_family[_family(path)])
