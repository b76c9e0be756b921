"""The keys of content/site.yaml are declared here, and read into a `Project`."""

import codecs
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from predella.dates import DateOptions
from predella.hosting import HOSTS
from predella.model import iris
from predella.problems import PluginFailure, Problem, Unreadable, error, has_errors, quoted
from predella.project.plugins import installed_versions, load_plugin
from predella.project.repository import Repository
from predella.project.settings import (
    FORMATS,
    NEWEST_FORMAT,
    SETTINGS_FILE,
    Europeana,
    MediaOptions,
    Notation,
    Project,
    Publisher,
    TableOptions,
)
from predella.project.urls import Urls
from predella.read.context import ParseContext
from predella.read.fields.declaration import Field, Parsed, Struct
from predella.read.fields.values import (
    EUROPEANA_TYPE,
    FLAG,
    LANGUAGE,
    LICENCE,
    PLAIN,
    TEXT,
    URI,
    URL,
    WHOLE,
    Choice,
    Converted,
)
from predella.read.files import files_in, read_tree
from predella.read.theme_settings import THEME, read_theme_settings
from predella.read.tree import Mapping, SourceLocation
from predella.read.yaml_tree import parse_yaml


def read_base_url(text: str) -> str | None:
    """With its last slash. A query or a fragment would end up inside every URI."""
    url = iris.clean(text) if iris.is_web(text) and not re.search(r"[?#\s]", text) else None
    return url and url.rstrip("/") + "/"


def _encoding(text: str) -> str | None:
    try:
        return text if isinstance(codecs.decode(b"", text), str) else None
    except (LookupError, ValueError, TypeError):
        return None


def _email(text: str) -> str | None:
    return text if re.fullmatch(r"[^@\s<>\"]+@[\w.-]+\.\w+", text) else None


def _format(text: str) -> int | None:
    return int(text) if text in map(str, FORMATS) else None


_FORMAT = Converted(
    "a format that this version of Predella knows",
    "bad-format",
    _format,
    f"write {NEWEST_FORMAT}, or install a newer Predella if the project was made with one",
)
_BASE_URL = Converted(
    "a web address with no ? or #",
    "bad-address",
    read_base_url,
    "write where the site will be, as in https://collection.example.org/",
)
_EMAIL = Converted("an e-mail address", "bad-address", _email, "write it as name@example.org")
_ENCODING = Converted(
    "the name of an encoding", "bad-encoding", _encoding, "write a name such as windows-1250"
)

PUBLISHER = Struct(
    "the publisher",
    [
        Field("name", TEXT, "The institution's name.", "Example Museum", required=True),
        Field("url", URL, "Its website.", '"https://example.org/"'),
        Field("email", _EMAIL, "Where questions about the data go.", "data@example.org"),
        Field("identifier", PLAIN, "Its ISIL or a similar code.", "NL-0000000000"),
    ],
    short=lambda text: "name",
)

REPOSITORY = Struct(
    "the repository",
    [
        Field("url", URL, "Its page.", "https://github.com/example/collection", required=True),
        Field("branch", PLAIN, "The branch that is published. `main` if absent.", "main"),
        Field("folder", PLAIN, "The folder that holds `content/`, if not the top one.", "website"),
        Field("kind", Choice(("github", "gitlab")), "If the address does not tell.", "gitlab"),
    ],
    short=lambda text: "url",
)

MEDIA = Struct(
    "the media settings",
    [
        Field("max_size", WHOLE, "The most pixels on an image's longer side.", "2000"),
        Field("originals", FLAG, "`true` also publishes each image's own file.", "true"),
    ],
)

EUROPEANA = Struct(
    "the Europeana settings",
    [
        Field("data_provider", TEXT, "Who holds the objects. The publisher if absent.", "A museum"),
        Field("provider", TEXT, "Who delivers them. The publisher if absent.", "An aggregator"),
        Field("rights", LICENCE, "In place of those of each first media item.", "CC-BY-4.0"),
        Field("type", EUROPEANA_TYPE, "In place of that of each first media item.", "text"),
    ],
)

NOTATION: list[Field[Any]] = [
    Field("encoding", _ENCODING, "Of files that are not Unicode.", "windows-1250"),
    Field(
        "date_order", Choice(("day-first", "month-first")), "How to read `03/04/1901`.", "day-first"
    ),
    Field("circa_years", WHOLE, "How far `ca. 1850` reaches to each side. 0 if absent.", "5"),
    Field("decimal", Choice((".", ",")), "The decimal sign, for numbers such as `1,234`.", '","'),
    Field("width_first", FLAG, "Whether `31 x 22 cm` gives the width first.", "true"),
]

TABLE_OPTIONS: list[Field[Any]] = [
    Field(
        "column_guessing",
        Choice(("names", "meaning")),
        "Whether a column is looked up in a fixed list of `names`, or guessed by the `meaning` of"
        " its header and values.",
        "meaning",
    ),
    Field(
        "unlisted_columns",
        Choice(("guess", "withhold")),
        "What becomes of the columns that a mapping's `columns` does not list.",
        "withhold",
    ),
    Field(
        "cell_text",
        Choice(("markdown", "plain")),
        "How running text in a cell is read. `plain` is shown as typed, or as HTML where it is.",
        "plain",
    ),
    Field(
        "maker_cells",
        Choice(("name", "parse")),
        "Whether a maker's cell is one `name`, or is read for names, dates, nationality, role and"
        " qualifier.",
        "parse",
    ),
    Field(
        "row_order",
        Choice(("table", "id")),
        "Whether a table's records are listed as they stand in the `table`, or by `id`, so that"
        " sorting the table changes nothing on the site.",
        "table",
    ),
]

SETTINGS = Struct(
    "site.yaml",
    [
        Field(
            "format",
            _FORMAT,
            "Picks the defaults of other settings; see formats.md. 1 if absent.",
            str(NEWEST_FORMAT),
        ),
        Field(
            "base_url",
            _BASE_URL,
            "Where the site will be; every URI starts with it. It may have a path.",
            "https://collection.example.org/",
            required=True,
        ),
        Field(
            "title",
            TEXT,
            "The name of the site and of the dataset.",
            "Example Museum",
            required=True,
        ),
        Field("license", LICENCE, "The licence of the metadata.", "CC0", required=True),
        Field("publisher", PUBLISHER, "Who publishes it.", "{name: Example Museum}", required=True),
        Field(
            "description",
            TEXT,
            "A sentence or two on the collection.",
            "Objects from the permanent collection.",
        ),
        Field(
            "languages",
            LANGUAGE,
            "The site has pages in each. The first is that of every title and description that"
            " names none. Without this key the pages are English and such texts claim no language.",
            "[en, nl]",
            many=True,
        ),
        Field(
            "profiles",
            Choice(("europeana", "colonial-collections")),
            "Further rule sets.",
            "[europeana]",
            many=True,
        ),
        Field(
            "plugins",
            PLAIN,
            "Installed packages that add readers, outputs, checks or filters; see plugins.md.",
            "[bibtex]",
            many=True,
        ),
        Field(
            "id_prefixes",
            URI,
            "Under these, the rest of a Linked Art id is the record's id: its URL needs no hash.",
            '["https://data.example.org/object/"]',
            many=True,
        ),
        Field("host", Choice(HOSTS), "Where the site is hosted; see deployment.md.", "netlify"),
        Field(
            "repository",
            REPOSITORY,
            "Where the content is kept. Pages link to it, and visitors can contribute.",
            "https://github.com/example/collection",
        ),
        Field("theme", THEME, "The logo, colour, navigation and footer.", '{accent: "#8a3324"}'),
        Field("media", MEDIA, "What is published of local images.", "{max_size: 2000}"),
        Field("europeana", EUROPEANA, "For objects that do not say.", "{provider: An aggregator}"),
        *NOTATION,
        *TABLE_OPTIONS,
        Field(
            "media_by_name",
            Choice(("wax", "all")),
            "Which objects get the files in `content/media/` that are named after them.",
            "all",
        ),
        Field(
            "linked_art_repairs",
            Choice(("needed", "all")),
            "Which repairs Linked Art and CRM files get: `all`, or only those `needed` to publish a"
            " record, so that no page moves and no further text is published.",
            "all",
        ),
        Field(
            "exports",
            Choice(("mapped", "all")),
            "Which XML, JSON and zip files of collection systems are read: `all`, or only those"
            " that have a mapping.",
            "all",
        ),
        Field(
            "mass_removal",
            Choice(("allow", "refuse")),
            "Whether withdrawing over a fifth of the objects, and more than ten, needs"
            " `--allow-removals`.",
            "refuse",
        ),
        Field(
            "history",
            Choice(("git", "ledger")),
            "Where `--previous` finds no ledger, `git` replays the commits, and `ledger` starts"
            " anew; see ledger.md.",
            "ledger",
        ),
        Field(
            "feed_ids",
            Choice(("uri", "by-host")),
            "The feed names a record by its `uri`, or `by-host`: by its `.jsonld` file on a host"
            " that cannot negotiate.",
            "by-host",
        ),
        Field(
            "forget",
            PLAIN,
            "Names or paths that must leave the ledger, the feed, redirects and tombstones.",
            "[person/nora-quill]",
            many=True,
        ),
    ],
)


def table_options_of(parsed: Parsed, defaults: TableOptions) -> TableOptions:
    """Return the options that the settings or a mapping give, with defaults for the rest."""
    given = {field.key: parsed.first(field.key) for field in TABLE_OPTIONS if field.key in parsed}
    return replace(defaults, **given)


def notation_of(parsed: Parsed, defaults: Notation) -> Notation:
    """Return the notation that the settings or a mapping give, with defaults for the rest."""
    dates = DateOptions(
        parsed.first("date_order", defaults.dates.order),
        parsed.first("circa_years", defaults.dates.circa_years),
    )
    return Notation(
        parsed.first("encoding", defaults.encoding),
        dates,
        parsed.first("decimal", defaults.decimal),
        parsed.first("width_first", defaults.width_first),
        parsed.first("languages", defaults.language),
    )


def read_project(root: Path, base_url: str | None = None) -> tuple[Project | None, list[Problem]]:
    """The project, if its settings are sound. `base_url` overrides the setting."""
    root = root.resolve()
    context = ParseContext(SETTINGS_FILE, Notation())
    parsed = _parse(root, context)
    if parsed is None or has_errors(context.problems):
        return None, context.problems
    theme_settings = read_theme_settings(parsed.first("theme", Parsed()), root, context)
    plugins = _plugins(parsed, root, context)
    if has_errors(context.problems):
        return None, context.problems
    media, europeana = (parsed.first(key, Parsed()) for key in ("media", "europeana"))
    settled = parsed.first("base_url")
    urls = Urls(base_url or settled, settled, tuple(parsed.all("id_prefixes")))
    publisher = Publisher(*map(parsed.first("publisher").first, PUBLISHER.fields))
    if publisher.url:
        publisher = replace(publisher, url=urls.rebased(publisher.url))
    format = parsed.first("format", 1)
    defaults = FORMATS[format]
    project = Project(
        root=root,
        urls=urls,
        title=parsed.first("title"),
        license=parsed.first("license"),
        publisher=publisher,
        description=parsed.first("description", {}),
        languages=tuple(dict.fromkeys(parsed.all("languages"))) or ("en",),
        profiles=tuple(parsed.all("profiles")),
        notation=notation_of(parsed, Notation()),
        host=parsed.first("host"),
        repository=_repository(parsed.first("repository")) if "repository" in parsed else None,
        media=MediaOptions(media.first("max_size") or None, media.first("originals", False)),
        theme_settings=theme_settings,
        lines={key: parsed.location_of(key).line for key in parsed},
        europeana=Europeana(*map(europeana.first, EUROPEANA.fields)),
        format=format,
        tables=table_options_of(parsed, defaults.tables),
        media_by_name=parsed.first("media_by_name", defaults.media_by_name),
        mass_removal=parsed.first("mass_removal", defaults.mass_removal),
        history=parsed.first("history", defaults.history),
        feed_ids=parsed.first("feed_ids", defaults.feed_ids),
        exports=parsed.first("exports", defaults.exports),
        linked_art_repairs=parsed.first("linked_art_repairs", defaults.linked_art_repairs),
        forget=tuple(parsed.all("forget")),
        plugins=plugins,
    )
    return project, context.problems


def _plugins(parsed: Parsed, root: Path, context: ParseContext) -> tuple[tuple[str, str], ...]:
    """Load the plugins that the settings name, and return each name with its version."""
    if "plugins" not in parsed:
        return ()
    installed = installed_versions(root)
    loaded: dict[str, str] = {}
    for name, location in parsed["plugins"]:
        if name not in installed:
            hint = "install its package with pip, or remove its name; the installed plugins are: "
            hint += ", ".join(sorted(installed)) or "none"
            fault = error("unknown-plugin", f"no plugin {quoted(name)} is installed", hint)
            context.report(fault, location)
            continue
        try:
            load_plugin(name, installed[name], root)
            loaded[name] = installed[name]
        except PluginFailure as failure:
            context.problems.append(failure.problem._replace(line=location.line, field="plugins"))
    return tuple(loaded.items())


def _repository(parsed: Parsed) -> Repository:
    url: str = parsed.first("url").rstrip("/").removesuffix(".git")
    is_gitlab = parsed.first("kind", "gitlab" if "gitlab" in url.split("/")[2] else "") == "gitlab"
    folder = parsed.first("folder", "").strip("/")
    return Repository(url, is_gitlab, parsed.first("branch", "main"), folder and folder + "/")


def _parse(root: Path, context: ParseContext) -> Parsed | None:
    path = root / SETTINGS_FILE
    if not path.is_file() or not path.resolve().is_relative_to(root):
        hint = "run Predella in the folder that holds content/, or start one with predella init DIR"
        context.report(
            error("no-project", "this file is not in the project", hint), SourceLocation(1)
        )
        return None
    try:
        value = read_tree(files_in(root), context, parse_yaml)
    except Unreadable as failure:
        context.report(failure.fault, SourceLocation(failure.line))
        return None
    return SETTINGS.parse(value or Mapping(1), SourceLocation(1), context)
