"""What all pages share."""

import re
from functools import lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple

import orjson
from markupsafe import Markup

from predella import hosting, markup
from predella.project import urls
from predella.project.settings import Link, Project
from predella.project.themes import Theme
from predella.write import colours, templating
from predella.write.wording import Wording, direction_of, language_name

# Stands for the way to the site's root in a card, which is made once and shown at many depths.
ROOT = "\0"
_OWN_STYLE = "assets/custom.css"
# The start of a link or a form, and its target if that is a page and names no host.
_LINK_TO_PAGE = re.compile(
    r"""(<(?:a|form)\s(?:[^<>]*?\s)?(?:href|action)=")((?!//)[^":?#<>]+\.html)(?=["?#])"""
)


class Site(NamedTuple):
    """A site is all that a worker needs to write any page."""

    project: Project
    theme: Theme
    navigation: tuple[Link, ...] = ()  # a label with the key "t" names a text of the theme
    directory: tuple[Link, ...] = ()  # at the foot of each page


class Page(NamedTuple):
    """These are the facts about a page that its head needs."""

    file: str  # below the folder of its language
    title: str
    description: str = ""
    image: str | None = None
    canonical: str | None = None  # in the default language, where it is not the file's address
    indexed: bool = True


class Anchor(NamedTuple):
    """An anchor is a link with its words."""

    label: str
    href: str


class Alternate(NamedTuple):
    """An alternate is the same page in one of the site's languages."""

    language: str
    name: str
    direction: str
    href: str
    url: str


def script_json(data: bytes) -> Markup:
    """Return JSON for a script element, which no text in it can end or turn into a comment."""
    return Markup(data.replace(b"<", b"\\u003c").decode())


def script_of(value: Any) -> Markup:
    """Return a value as JSON for a script element."""
    return script_json(orjson.dumps(value))


def logo_file(project: Project) -> str | None:
    """Return the path of the site's logo, if it has one."""
    logo = project.theme_settings.logo
    return logo and f"{urls.ASSETS}/site-logo.{logo.rpartition('.')[2].lower()}"


class Pages:
    """This renders the pages of one language."""

    def __init__(self, site: Site, language: str) -> None:
        self.site = site
        self.project = project = site.project
        self.language = language
        self.wording = Wording(language, project.languages, site.theme)
        self.t = self.wording.t
        self.folder = urls.language_folder(language, project.language)
        self._shared = lru_cache(maxsize=8)(self._shared_at)

    def root_of(self, file: str) -> str:
        """Return the way from a page to the site's root."""
        return urls.way_to_root(self.folder + file)

    def home_of(self, file: str) -> str:
        """Return the way from a page to its language's home."""
        return urls.way_to_root(file)

    def url_of(self, file: str, canonical: str | None = None) -> str:
        """Return a page's full address."""
        if canonical and not self.folder:
            return canonical
        path = self.folder + ("" if file == urls.HOME else file)
        return self.project.urls.absolute(hosting.direct_address(self.project.host, path))

    def link_to(self, path: str) -> str:
        """Return the form of a relative link that the site's host does not redirect."""
        return hosting.direct_address(self.project.host, path) or "./"

    def address(self, place: str) -> str:
        """Return the full address of a picture, which may be given as a path in the site."""
        return place if "://" in place else self.project.urls.absolute(place)

    def _anchors(self, links: tuple[Link, ...], home: str) -> list[Anchor]:
        return [
            Anchor(
                getattr(self.t, label["t"]) if "t" in label else self.wording.pick(label),
                target if ":" in target else home + target,
            )
            for label, target in links
        ]

    def _shared_at(self, root: str, home: str) -> dict[str, Any]:
        project, pick = self.project, self.wording.pick
        footer = pick(project.theme_settings.footer)
        site = {
            "title": pick(project.title),
            "description": pick(project.description),
            "url": project.urls.base,
            "publisher": pick(project.publisher.name),
            "publisher_url": project.publisher.url,
            "license": project.license,
            "logo": logo_file(project),
            "stylesheets": [colours.FILE] * bool(project.theme_settings.accent)
            + [_OWN_STYLE] * (_OWN_STYLE in self.site.theme.assets),
            "navigation": self._anchors(self.site.navigation, home),
            "directory": self._anchors(self.site.directory, home),
            "footer": Markup(footer and markup.to_html(footer, markup.MARKDOWN, home)),
            "policy": hosting.content_security_policy(),
        }
        shared: dict[str, Any] = {
            "site": SimpleNamespace(**site),  # Jinja finds an attribute sooner than a key
            "root": root,
            "home": home,
            "language": self.language,
            "direction": self.wording.direction,
            "t": self.t,
            "wording": self.wording,
        }
        # These two are the same on all pages at one depth, and so are made once.
        for name, part in (("header", "parts/header.html"), ("foot", "parts/footer.html")):
            setattr(shared["site"], name, Markup(templating.render(self.site.theme, part, shared)))
        return shared

    def part(self, template: str, **variables: Any) -> str:
        """Render a piece of a page, with ROOT wherever the way to the root belongs."""
        shared = self._shared(ROOT, ROOT + self.folder)
        return templating.render(self.site.theme, template, shared | variables)

    def render(self, template: str, page: Page, **variables: Any) -> tuple[str, bytes]:
        """Render a page, and return it with its path in the site."""
        root, home = self.root_of(page.file), self.home_of(page.file)
        if page.file == urls.NOT_FOUND:  # it is shown at any address
            root = self.project.urls.base_path
            home = root + self.folder
        variables |= self._shared(root, home)
        variables["page"], variables["url"] = page, self.url_of(page.file, page.canonical)
        if "alternates" not in variables:
            is_translated = len(self.project.languages) > 1
            variables["alternates"] = self._alternates(page, root) if is_translated else ()
        html = templating.render(self.site.theme, template, variables)
        if hosting.drops_html_ending(self.project.host):
            # Here, so that the links of a project's own templates and Markdown are mended too.
            html = html.replace(ROOT, root)
            html = _LINK_TO_PAGE.sub(lambda link: link[1] + self.link_to(link[2]), html)
        return self.folder + page.file, html.encode().replace(ROOT.encode(), root.encode())

    def _alternates(self, page: Page, root: str) -> list[Alternate]:
        return [
            Alternate(
                other.language,
                language_name(other.language, other.language),
                direction_of(other.language),
                root + other.folder + page.file,
                other.url_of(page.file, page.canonical),
            )
            for other in pages_of(self.site)
        ]


_last: list[tuple[Site, list[Pages]]] = []


def pages_of(site: Site) -> list[Pages]:
    """Return a renderer for each language, reusing the last chunk's if its site was equal."""
    for known, found in _last:
        if known == site:
            return found
    found = [Pages(site, language) for language in site.project.languages]
    _last[:] = [(site, found)]
    return found
