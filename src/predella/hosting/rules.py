"""What is particular to one site, and the file in which a built site keeps it."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from predella.hosting.layout import Layout
from predella.hosting.media_types import media_type_table
from predella.hosting.protocol import content_security_policy
from predella.hosting.routes import Route, file_routes, gone_routes, has_data, moved_routes
from predella.project.urls import Urls, language_folder

FOLDER = ".hosting"  # no host serves it
FILE = f"{FOLDER}/rules.json"


@dataclass(frozen=True, slots=True)
class HostRules:
    """What a host must know of one site: its address, languages, routes and media types.

    Raises ValueError for a further media type that could break a host's file.
    """

    urls: Urls
    host: str | None
    layout: Layout
    languages: tuple[str, ...]
    redirects: Mapping[str, str]  # from the former path of a record or page to its present one
    gone: Sequence[str]
    policy: str
    # Further patterns of paths from the site's root, such as `bibtex/*.bib`, with their types.
    media_types: tuple[tuple[str, str], ...] = ()
    # Where each other former file leads, or None if it is gone. A key that ends with a slash is a
    # folder: all in it moves to the target folder, or with None, what is missing from it is gone.
    former_files: Mapping[str, str | None] = field(default_factory=dict, kw_only=True)

    def __post_init__(self) -> None:
        media_type_table(self.media_types)  # refuses what could break a host's file

    @property
    def all_media_types(self) -> dict[str, str]:
        """The media type for each pattern of paths, the built-in ones first."""
        return media_type_table(self.media_types)

    @property
    def base(self) -> str:
        """The base path, with nothing in it that has a meaning in a host's files."""
        return quote(self.urls.base_path, safe="/%")

    @property
    def has_plain_base(self) -> bool:
        """Whether the base path is spelt alike in a URL, on a disk and in a server's settings."""
        return re.fullmatch(r"(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/", self.urls.base_path) is not None

    @property
    def folders(self) -> list[str]:
        """The folder of each language, such as `nl/`. That of the first is empty."""
        return [language_folder(language, self.languages[0]) for language in self.languages]

    @property
    def moved_records(self) -> dict[str, str]:
        """The redirects from one record to another, which keep every form of the address."""
        moves = sorted(self.redirects.items())
        return {old: new for old, new in moves if has_data(old) and has_data(new)}

    @property
    def gone_records(self) -> list[str]:
        """The records that have a tombstone."""
        return sorted(path for path in self.gone if has_data(path) and path not in self.redirects)

    @property
    def former_folders(self) -> dict[str, str | None]:
        """The folders among the former files, from the longest to the shortest."""
        folders = sorted(path for path in self.former_files if path.endswith("/"))
        return {path: self.former_files[path] for path in sorted(folders, key=len, reverse=True)}

    def routes(self) -> list[Route]:
        """Return one route for each single address. They all count before `former_folders`."""
        return _first_of_each((*self.record_routes(), *self.file_routes()))

    def record_routes(self) -> list[Route]:
        """Return the routes of `redirects` and `gone`."""
        return self._routes_of(self.redirects, self.gone)

    def file_routes(self) -> list[Route]:
        """Return the routes of `former_files`, whether or not a record has the same address."""
        files = sorted(self.former_files.items())
        return _first_of_each(route for file, to in files for route in file_routes(file, to))

    def other_routes(self) -> list[Route]:
        """Return the routes that do not follow from `moved_records` and `gone_records`."""
        known = {route.path for route in self._routes_of(self.moved_records, self.gone_records)}
        return [route for route in self.routes() if route.path not in known]

    def _routes_of(self, redirects: Mapping[str, str], gone: Iterable[str]) -> list[Route]:
        languages = self.folders
        routes: list[Route] = []
        for former, present in sorted(redirects.items()):
            routes += moved_routes(former, present, languages)
        for path in sorted(gone):
            routes += gone_routes(path, languages)
        return _first_of_each(routes)

    def saved(self) -> str:
        """Return the rules as the JSON that `rules_of` reads back."""
        kept: dict[str, object] = {
            "base": self.urls.base,
            "host": self.host,
            "sharded": self.layout.sharded,
            "languages": self.languages,
            "redirects": dict(self.redirects),
            "gone": sorted(self.gone),
            "policy": self.policy,
        }
        if self.media_types:
            kept["media_types"] = self.media_types
        if self.former_files:
            kept["former_files"] = dict(self.former_files)
        return json.dumps(kept, indent=1, sort_keys=True) + "\n"


def _first_of_each(routes: Iterable[Route]) -> list[Route]:
    by_path: dict[str, Route] = {}
    for route in routes:
        by_path.setdefault(route.path, route)
    return list(by_path.values())


def rules_of(site: Path) -> HostRules:
    """Return the rules that a site was built with, or default ones for any other folder."""
    try:
        kept = json.loads((site / FILE).read_bytes())
    except FileNotFoundError:
        return HostRules(Urls("/"), None, Layout(), ("en",), {}, (), content_security_policy())
    return HostRules(
        Urls(kept["base"]),
        kept["host"],
        Layout(tuple(kept["sharded"])),
        tuple(kept["languages"]),
        kept["redirects"],
        kept["gone"],
        kept["policy"],
        tuple((glob, media_type) for glob, media_type in kept.get("media_types", ())),
        former_files=kept.get("former_files", {}),
    )
