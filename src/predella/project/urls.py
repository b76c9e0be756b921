"""Every URL and output path of a site."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import unquote, urlsplit

from predella.model import iris

KINDS = (
    "object", "person", "group", "place", "concept", "set",
    "provenance", "event", "visual", "text", "digital", "abstract",
)  # fmt: skip

ALL = "all"  # the slug of the Set of all objects
INDEX = "index"  # the slug of the list of all records of one kind

HOME = "index.html"
NOT_FOUND = "404.html"
DATASET = "dataset"
DATASET_PAGE = "dataset.html"
DATASET_DATA = "dataset.jsonld"
SITEMAP = "sitemap.xml"
ROBOTS = "robots.txt"
HEADERS = "_headers"
REDIRECTS = "_redirects"
RECORDS_DOWNLOAD = "downloads/records.jsonl.gz"
GRAPH_DOWNLOAD = "downloads/graph.nt.gz"
TABLE_DOWNLOAD = "downloads/objects.csv"
EDM_DOWNLOAD = "downloads/edm.zip"
LEDGER = "ledger.json"
SITE_MARKER = ".predella-site"
FEED = "activity/index.jsonld"
SEARCH = "search"
TIMELINE = "timeline"
MAP = "map"
STORIES = "stories"
CONTRIBUTE = "contribute"
ASSETS = "assets"
SHAPES = "shapes"

# A Markdown page lies at the top of the site, so it cannot take a name that the site uses there.
RESERVED_PAGES = frozenset(
    {*KINDS, DATASET, ASSETS, SHAPES, SEARCH, TIMELINE, MAP, STORIES, CONTRIBUTE, "404"}
    | {"list", "links", "downloads", "annotation", "edm", "iiif", "activity", "media"}
)

_LONGEST_SLUG = 80
_SLUG = re.compile(r"[a-z0-9][a-z0-9-]{0,199}")
_FORM = re.compile(r"\.(html|jsonld|json|md)$")
_SIMPLE = re.compile(r"[^a-z0-9]+")
# Latin letters that Unicode does not take apart into a letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe"}
)
_EXTENSION = re.compile(r"\.[A-Za-z][A-Za-z0-9]{1,5}$")
# Windows cannot make files with these names, whatever their extension.
_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


def short_hash(text: str, length: int = 8) -> str:
    """Return the first hexadecimal digits of a text's hash."""
    return hashlib.sha256(text.encode()).hexdigest()[:length]


def _words(text: str) -> tuple[str, bool]:
    """The text as hyphenated ASCII words, and whether any letter or digit was lost."""
    lost = False
    if not text.isascii():
        bare = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN_LETTERS)
        text = "".join(c for c in bare if not unicodedata.combining(c))
        lost = any(c.isalnum() and not c.isascii() for c in text)
    return _SIMPLE.sub("-", text.lower()).strip("-"), lost


def _with_hash(words: str, hashed: str) -> str:
    return f"{words[: _LONGEST_SLUG - 9].rstrip('-')}-{short_hash(hashed)}".lstrip("-")


@lru_cache(maxsize=65536)
def slug_of(id: str) -> str:
    """The slug depends on the id alone, so that no other record can ever move it."""
    words, lost = _words(id)
    if lost or len(words) > _LONGEST_SLUG or words in ("", INDEX, ALL) or _DEVICE.fullmatch(words):
        return _with_hash(words, id)
    return words


def last_part(uri: str) -> str:
    """What follows the last slash of a URI, without a file extension."""
    return _EXTENSION.sub("", unquote(uri.rstrip("/").rsplit("/", 1)[-1]))


def record_path(kind: str, slug: str) -> str:
    """A record's URI below the base URL."""
    return f"{kind}/{slug}"


def page_file(path: str) -> str:
    """The page of a record, an index or a Markdown page."""
    return f"{path}.html"


def list_file(path: str, name: str, number: int) -> str:
    """A page of one of the lists that start on the page of `path`.

    Later pages have a tree of their own: a folder beside `PATH.html` would make many hosts
    redirect the record's URI to that folder.
    """
    return page_file(path) if number == 1 else f"list/{path}.{name}.{number}.html"


def links_file(path: str, relation: str, number: int = 1) -> str:
    """A page of the records that refer to `path`, for harvesters."""
    return f"links/{path}.{relation}.{number}.jsonld"


def language_folder(language: str, default: str) -> str:
    """Return the folder of a language's pages. The default language has none."""
    return "" if language == default else f"{language}/"


def search_folder(language: str) -> str:
    """Return the folder of a language's search index."""
    return f"search/{language}/"


def edm_file(path: str) -> str:
    """Return the path of a record's EDM."""
    return f"edm/{path.removeprefix('object/')}.xml"


def annotations_file(path: str) -> str:
    """The collection of a record's enrichments."""
    return f"annotation/{path}.jsonld"


def feed_page(number: int) -> str:
    """Return the path of one page of the change feed."""
    return f"activity/page-{number}.jsonld"


def download_part(file: str, number: int) -> str:
    """The first part keeps the name of the whole."""
    name, _, extension = file.partition(".")
    return file if number == 1 else f"{name}-{number}.{extension}"


def data_file(path: str) -> str:
    """Return the path of a record's JSON-LD."""
    return f"{path}.jsonld"


def shapes_file(name: str, built_in: bool) -> str:
    """Return the path at which a file of shapes is published."""
    return f"{SHAPES}/{name}" if built_in else f"{SHAPES}/local/{name}"


def sitemap_part(number: int) -> str:
    """Return the path of one part of a large sitemap."""
    return f"sitemap-{number}.xml"


def way_to_root(file: str) -> str:
    """What a page puts before a path so that its links work wherever the site is served."""
    return "../" * file.count("/")


@dataclass(frozen=True, slots=True)
class Urls:
    """The absolute side: what depends on where the site is published."""

    base: str  # ends with a slash
    # The `base_url` setting where a preview overrides it: content still cites that one.
    settled_base: str = ""
    id_prefixes: tuple[str, ...] = ()

    @property
    def base_path(self) -> str:
        """The path of the site's root on its host, with a slash at each end."""
        return urlsplit(self.base).path

    @property
    def all_objects(self) -> str:
        """The URI of the set of all objects."""
        return self.absolute(record_path("set", ALL))

    def absolute(self, path: str) -> str:
        """Return the full address of a path in the site."""
        return self.base + path

    def own_path(self, uri: str) -> str | None:
        """`KIND/SLUG` if the URI has the form of a record's URI on this site."""
        for base in (self.base, self.settled_base):
            if base and uri.startswith(base):
                kind, _, rest = uri[len(base) :].partition("/")
                if kind in KINDS and rest:
                    id = unquote(re.sub(r"\.(html|jsonld|json)$", "", rest))
                    return record_path(kind, id if (kind, id) == ("set", ALL) else slug_of(id))
        return None

    def written_path(self, text: str) -> str | None:
        """Return the path that a text names, unless it is a plain id or name.

        That is `KIND/SLUG` for a record and `/NAME` or `NAME.html` for a page, or a full address.
        """
        for base in filter(None, (self.base, self.settled_base)):
            if text.startswith(base):
                text = "/" + unquote(text.removeprefix(base))
        folder, _, name = text.lstrip("/").partition("/")
        if name and folder in (*KINDS, "annotation"):
            name = _FORM.sub("", name)
            return record_path(folder, name if _SLUG.fullmatch(name) else slug_of(name))
        if name or not (text.startswith("/") or text.endswith((".html", ".md"))):
            return None
        name = _FORM.sub("", folder)
        return None if name in RESERVED_PAGES or name == INDEX else slug_of(name)

    def rebased(self, uri: str) -> str:
        """Return the URI of the site or of one of its records as it is under `--base-url`."""
        if self.base == self.settled_base:
            return uri
        if uri.rstrip("/") + "/" == self.settled_base:
            return self.base
        path = self.own_path(uri)
        return self.absolute(path) if path else uri

    def prefixed_id(self, uri: str) -> str | None:
        """The rest of a URI under one of the `id_prefixes`; the longest prefix counts."""
        prefixes = [p for p in self.id_prefixes if uri.startswith(p) and uri[len(p) :].strip("/")]
        return unquote(uri[len(max(prefixes, key=len)) :]).strip("/") if prefixes else None

    def slug_of_id(self, id: str) -> str:
        """An id may be a URI too."""
        uri = iris.clean(id) if iris.is_web(id) else None
        return self.slug_of_uri(uri) if uri else slug_of(id)

    def slug_of_uri(self, uri: str) -> str:
        """The slug under which this site publishes something that has a URI already."""
        if path := self.own_path(uri):
            slug = path.partition("/")[2]
            return slug_of(slug) if slug == ALL else slug
        if id := self.prefixed_id(uri):
            return slug_of(id)
        return _with_hash(_words(last_part(uri))[0], uri)
