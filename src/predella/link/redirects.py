"""The redirects that a project lists in `content/redirects.yaml`."""

import re
from typing import Any

from predella.link.collection import Collection
from predella.link.register import Item
from predella.model.records import NAMED_KINDS
from predella.problems import Problem, Unreadable, error, quoted, warning
from predella.project.settings import REDIRECTS_FILE, Notation
from predella.project.urls import ALL, INDEX, KINDS, links_file, record_path
from predella.read.context import ParseContext
from predella.read.files import files_in, read_tree
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml

EVERYTHING = record_path("set", ALL)
_RECORD = rf"(?:{'|'.join(KINDS)})/[a-z0-9][a-z0-9-]{{0,199}}"
_PATH = re.compile(rf"{_RECORD}|links/{_RECORD}\.[A-Za-z]{{1,60}}\.1")
_HINT = "write one line for each, as in person/old-name: person/new-name"


def add_redirects(collection: Collection) -> list[Problem]:
    """Add the project's redirects to a collection, and return what is wrong with them.

    A path that a record has, also a draft, is not redirected.
    """
    root = collection.project.root
    if not (root / REDIRECTS_FILE).exists():
        return []
    context = ParseContext(REDIRECTS_FILE, Notation())
    try:
        listed = read_tree(files_in(root), context, parse_yaml) or Mapping(1)
    except Unreadable as failure:
        return [failure.fault.at(REDIRECTS_FILE, failure.line)]
    if type(listed) is not Mapping:
        return [error("wrong-shape", "this is not a list of redirects", _HINT).at(REDIRECTS_FILE)]
    published = published_paths(collection)
    taken = published | collection.register.items.keys() | collection.redirects.keys()
    chains = collection.redirects | listed
    for former, present in listed.items():
        location = SourceLocation(listed.location_of(former).line)
        wrong = [path for path in (former, present) if not _PATH.fullmatch(str(path))]
        if wrong:
            message = f"{quoted(str(wrong[0] or ''))} is not the path of a record"
            context.report(error("wrong-shape", message, _HINT), location)
        elif former not in taken:
            target = _followed(present, chains, published)
            collection.redirects[former] = target or EVERYTHING
            if not target:
                message = f"{present} is not published, so {former} leads to the list of objects"
                hint = "name the record that took its place, or remove the line"
                context.report(warning("dangling-link", message, hint), location)
    return context.problems


def published_paths(collection: Collection) -> set[str]:
    """Return the paths of the records, of their indexes, and of their lists for harvesters."""
    paths = {item.entry.path for item in collection.items}
    paths |= {record_path(item.entry.kind, INDEX) for item in collection.items if _has_index(item)}
    for item, relations in collection.relations.links.items():
        files = (links_file(item.entry.path, relation) for relation in relations)
        paths.update(file.removesuffix(".jsonld") for file in files)
    return paths


def _has_index(item: Item) -> bool:
    """Tell whether a record is listed in an index of its kind."""
    return item.entry.kind in NAMED_KINDS and item.entry.path != EVERYTHING


def _followed(path: str, redirects: dict[str, Any], published: set[str]) -> str | None:
    """Follow a path through any further redirects to one that is published."""
    seen = set()
    while path not in published and path not in seen:
        seen.add(path)
        path = str(redirects.get(path, path))
    return path if path in published else None
