"""The redirects that a project declares beside its records' `former_ids`, and those that follow."""

import re
from collections import defaultdict
from collections.abc import Container, Sequence

from predella.link.collection import Collection
from predella.link.register import Item
from predella.model.records import NAMED_KINDS
from predella.problems import Problem, Unreadable, error, quoted, warning
from predella.project.settings import REDIRECTS_FILE, Notation
from predella.project.urls import ALL, INDEX, KINDS, RESERVED_PAGES, links_file, record_path
from predella.read.context import ParseContext
from predella.read.files import files_in, read_tree
from predella.read.pages import MarkdownPage
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml

EVERYTHING = record_path("set", ALL)
# Paths go into hosts' settings and name files, so they may hold nothing with a meaning there.
_SLUG = "[a-z0-9][a-z0-9-]{0,229}"
_RECORD = f"(?:{'|'.join(KINDS)}|annotation)/{_SLUG}"
_PAGE = f"(?!(?:{'|'.join(sorted({*RESERVED_PAGES, INDEX}))})$){_SLUG}"
PATH = re.compile(rf"{_RECORD}|{_PAGE}|links/{_RECORD}\.[A-Za-z]{{1,60}}\.1")
_HINT = "write one line for each, as in person/old-name: person/new-name"


def add_redirects(collection: Collection, pages: Sequence[MarkdownPage]) -> list[Problem]:
    """Add the redirects of pages and of `content/redirects.yaml`, and return what is wrong.

    A path that a record has, also a draft, is not redirected.
    """
    context = ParseContext(REDIRECTS_FILE, Notation())
    listed = _listed_redirects(collection, context)
    problems = _add_former_pages(collection, pages)
    if not (listed or collection.redirects or collection.register.possible_redirects):
        return problems + context.problems
    published = published_paths(collection, pages)
    chains = {former: present for former, (present, _) in listed.items()} | collection.redirects
    collection.implied_redirects = _implied(collection, chains, published)
    chains = collection.implied_redirects | chains
    taken = published | collection.register.items.keys() | collection.redirects.keys()
    for former, (present, location) in listed.items():
        if former not in taken:
            target = _followed(present, chains, published)
            if target:
                collection.redirects[former] = target
            else:
                message = f"{present} is not published, so nothing is redirected to it"
                hint = "name the record that took its place, or remove the line"
                context.report(warning("dangling-link", message, hint), location)
    return problems + context.problems


def _listed_redirects(
    collection: Collection, context: ParseContext
) -> dict[str, tuple[str, SourceLocation]]:
    """Return each sound line of the redirects file, by its former path."""
    root = collection.project.root
    if not (root / REDIRECTS_FILE).exists():
        return {}
    try:
        tree = read_tree(files_in(root), context, parse_yaml) or Mapping(1)
    except Unreadable as failure:
        context.report(failure.fault, SourceLocation(failure.line))
        return {}
    if type(tree) is not Mapping:
        fault = error("wrong-shape", "this is not a list of redirects", _HINT)
        context.report(fault, SourceLocation(1))
        return {}
    listed = {}
    for former, present in tree.items():
        location = SourceLocation(tree.location_of(former).line)
        wrong = [p for p in (former, present) if not (isinstance(p, str) and PATH.fullmatch(p))]
        if wrong:
            message = f"{quoted(str(wrong[0] or ''))} is not the path of a record or a page"
            context.report(error("wrong-shape", message, _HINT), location)
        else:
            listed[str(former)] = (str(present), location)
    return listed


def _add_former_pages(collection: Collection, pages: Sequence[MarkdownPage]) -> list[Problem]:
    urls, present = collection.project.urls, {page.path for page in pages}
    problems = []
    for page in pages:
        for former in page.former_ids:
            path = urls.written_path(former) or urls.written_path("/" + former.replace("/", "-"))
            item = collection.register.items.get(path or "")
            if page.path == INDEX:
                why = "nothing can redirect to the home page"
            elif not path or path in present or (item and not item.withheld):
                why = "the site still uses that address"
            elif collection.redirects.setdefault(path, page.path) != page.path:
                why = f"it leads to {collection.redirects[path]}"
            else:
                continue
            message = f"{quoted(former)} does not redirect here: {why}"
            fault = warning("redirect-left-out", message, "remove it")
            problems.append(fault.at(page.file, 1, "former_ids"))
    return problems


def _implied(
    collection: Collection, moves: dict[str, str], published: Container[str]
) -> dict[str, str]:
    """Return a redirect for each record that a moved one implies, such as its events."""
    former_slugs = defaultdict(list)
    for former in moves:
        if "." not in former:
            former_slugs[_followed(former, moves, published)].append(former.rpartition("/")[2])
    implied = dict(collection.register.possible_redirects)
    for item in collection.items:
        entry, owner = item.entry, item.owner
        if entry.standing == "implied" and entry.slug.startswith(owner.slug):
            for slug in former_slugs.get(owner.path, ()):
                former = record_path(entry.kind, slug + entry.slug.removeprefix(owner.slug))
                if PATH.fullmatch(former):
                    implied[former] = entry.path
    return implied


def published_paths(collection: Collection, pages: Sequence[MarkdownPage] = ()) -> set[str]:
    """Return the paths of the pages, the records, their indexes and their lists for harvesters."""
    paths = {page.path for page in pages} | {item.entry.path for item in collection.items}
    paths |= {record_path(item.entry.kind, INDEX) for item in collection.items if _has_index(item)}
    for item, relations in collection.relations.links.items():
        files = (links_file(item.entry.path, relation) for relation in relations)
        paths.update(file.removesuffix(".jsonld") for file in files)
    return paths


def _has_index(item: Item) -> bool:
    """Tell whether a record is listed in an index of its kind."""
    return item.entry.kind in NAMED_KINDS and item.entry.path != EVERYTHING


def _followed(path: str, redirects: dict[str, str], published: Container[str]) -> str | None:
    """Follow a path through any further redirects to one that is published."""
    seen = set()
    while path not in published and path not in seen:
        seen.add(path)
        path = redirects.get(path, path)
    return path if path in published else None
