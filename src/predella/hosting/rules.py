"""What is particular to one site, and the file in which a built site keeps it."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from predella.hosting.layout import Layout
from predella.hosting.media_types import media_type_table
from predella.hosting.protocol import content_security_policy
from predella.project.urls import Urls, data_file, language_folder, page_file

FOLDER = ".hosting"  # no host serves it
FILE = f"{FOLDER}/rules.json"


class Route(NamedTuple):
    """A redirect (301) or a withdrawn address (410).

    Both paths are from the site's root. The target of a 410 is the page to show.
    """

    path: str
    target: str
    status: int


@dataclass(frozen=True, slots=True)
class HostRules:
    """What a host must know of one site: its address, languages, routes and media types.

    Raises ValueError for a further media type that could break a host's file.
    """

    urls: Urls
    host: str | None
    layout: Layout
    languages: tuple[str, ...]
    redirects: Mapping[str, str]  # from a record's former path to its present one
    gone: Sequence[str]
    policy: str
    # Further patterns of paths from the site's root, such as `bibtex/*.bib`, with their types.
    media_types: tuple[tuple[str, str], ...] = ()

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

    def routes(self) -> Iterator[Route]:
        """Yield every address of every record that has moved or was withdrawn."""
        for former, present in sorted(self.redirects.items()):
            yield Route(data_file(former), data_file(present), 301)
            for folder in self.folders:
                yield Route(folder + former, folder + present, 301)
                yield Route(folder + page_file(former), folder + page_file(present), 301)
        for path in sorted(self.gone):
            yield Route(data_file(path), page_file(path), 410)
            for folder in self.folders:
                yield Route(folder + path, folder + page_file(path), 410)
                yield Route(folder + page_file(path), folder + page_file(path), 410)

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
        return json.dumps(kept, indent=1, sort_keys=True) + "\n"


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
    )
