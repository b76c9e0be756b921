"""A project: its folder and its settings."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from predella.dates import DateOptions
from predella.model.rights import Licence
from predella.problems import Fault, Problem
from predella.project.repository import Repository
from predella.project.urls import Urls

SETTINGS_FILE = "content/site.yaml"
REDIRECTS_FILE = "content/redirects.yaml"
SEED_FILE = "content/ledger-seed.json"

# A text in several languages, by tag. The key is "" where the language is not given.
Text = dict[str, str]


@dataclass(frozen=True, slots=True)
class Publisher:
    """The publisher is the institution behind the site."""

    name: Text
    url: str | None = None
    email: str | None = None
    identifier: str | None = None


@dataclass(frozen=True, slots=True)
class Notation:
    """How the authors write what can be read in more than one way."""

    encoding: str | None = None
    dates: DateOptions = field(default_factory=DateOptions)
    decimal: Literal[".", ","] | None = None
    width_first: bool = False
    # Of a text that names none. It is only claimed where the settings state a language.
    language: str = ""
    # Of running text. YAML is always Markdown; a table's `cell_text` decides for its cells.
    markup: Literal["markdown", "plain"] = "markdown"
    is_imported: bool = False  # from another system, so that a bad value costs only that value


@dataclass(frozen=True, slots=True)
class TableOptions:
    """How tables are read. A table's mapping may say otherwise for that table."""

    column_guessing: Literal["names", "meaning"]
    unlisted_columns: Literal["guess", "withhold"]
    cell_text: Literal["markdown", "plain"]
    maker_cells: Literal["name", "parse"]
    row_order: Literal["table", "id"]


@dataclass(frozen=True, slots=True)
class FormatDefaults:
    """The defaults that a project's `format` picks. Other code asks for the settings."""

    tables: TableOptions
    media_by_name: Literal["wax", "all"]
    mass_removal: Literal["allow", "refuse"]
    history: Literal["git", "ledger"]
    feed_ids: Literal["uri", "by-host"]
    exports: Literal["mapped", "all"]
    linked_art_repairs: Literal["needed", "all"]


FORMATS = {
    1: FormatDefaults(
        TableOptions("names", "guess", "markdown", "name", "table"),
        media_by_name="wax",
        mass_removal="allow",
        history="git",
        feed_ids="uri",
        exports="mapped",
        linked_art_repairs="needed",
    ),
    2: FormatDefaults(
        TableOptions("meaning", "withhold", "plain", "parse", "id"),
        media_by_name="all",
        mass_removal="refuse",
        history="ledger",
        feed_ids="by-host",
        exports="all",
        linked_art_repairs="all",
    ),
}
NEWEST_FORMAT = max(FORMATS)


@dataclass(frozen=True, slots=True)
class MediaOptions:
    """These say what is published of local images."""

    max_size: int | None = None  # in pixels, of the longer side
    originals: bool = False


class FoundMedia(NamedTuple):
    """The files under `content/media/` that only a look at all records and files could find."""

    attached: dict[tuple[str, str], tuple[str, ...]]  # named after a record; by its file and id
    meant: dict[str, str]  # by what a record calls them, such as a path on another machine


class Link(NamedTuple):
    """A link is an item of a menu."""

    label: Text
    target: str  # an address, or a path from the site's root


@dataclass(frozen=True, slots=True)
class ThemeSettings:
    """What the settings say of the theme."""

    logo: str | None = None  # from the project's root
    accent: str | None = None
    navigation: tuple[Link, ...] = ()
    footer: Text = field(default_factory=dict)
    featured: tuple[tuple[str, int], ...] = ()  # each id with its line
    map_tiles: str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
    map_credit: str = "© OpenStreetMap contributors"
    map_credit_url: str = "https://www.openstreetmap.org/copyright"  # empty for a project's own


@dataclass(frozen=True, slots=True)
class Europeana:
    """What holds for every object that does not say otherwise."""

    data_provider: Text | None = None
    provider: Text | None = None
    rights: Licence | None = None
    type: str | None = None


@dataclass(frozen=True, slots=True)
class Project:
    """A project is its folder and its settings."""

    root: Path
    urls: Urls
    title: Text
    license: Licence
    publisher: Publisher
    description: Text = field(default_factory=dict)
    languages: tuple[str, ...] = ("en",)
    profiles: tuple[str, ...] = ()
    notation: Notation = field(default_factory=Notation)
    host: str | None = None
    repository: Repository | None = None
    media: MediaOptions = field(default_factory=MediaOptions)
    theme_settings: ThemeSettings = field(default_factory=ThemeSettings)
    europeana: Europeana = field(default_factory=Europeana)
    format: int = 1
    tables: TableOptions = FORMATS[1].tables
    media_by_name: Literal["wax", "all"] = FORMATS[1].media_by_name
    mass_removal: Literal["allow", "refuse"] = FORMATS[1].mass_removal
    history: Literal["git", "ledger"] = FORMATS[1].history
    feed_ids: Literal["uri", "by-host"] = FORMATS[1].feed_ids
    exports: Literal["mapped", "all"] = FORMATS[1].exports
    linked_art_repairs: Literal["needed", "all"] = FORMATS[1].linked_art_repairs
    forget: tuple[str, ...] = ()
    plugins: tuple[tuple[str, str], ...] = ()  # each name with its installed version
    # Whether the records are those of an earlier commit, whose media files are not at hand.
    is_past: bool = False
    found_media: FoundMedia = field(default_factory=lambda: FoundMedia({}, {}))
    lines: dict[str, int] = field(default_factory=dict)  # of the settings' keys

    def at_setting(self, fault: Fault, key: str) -> Problem:
        """Return a fault as a problem at the line of one of the settings."""
        return fault.at(SETTINGS_FILE, self.lines.get(key, 1), key)

    @property
    def content(self) -> Path:
        """The folder of records, pages and media."""
        return self.root / "content"

    @property
    def language(self) -> str:
        """The site's first language."""
        return self.languages[0]


def in_language(text: Text, language: str) -> str:
    """The text in this language, or else in whichever it has."""
    return text.get(language) or text.get("") or next(iter(text.values()), "")
