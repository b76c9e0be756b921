"""Declare and read the `theme` key of content/site.yaml."""

import re
from pathlib import Path

from predella.media.stripping import metadata_fault
from predella.model import iris
from predella.problems import error, quoted, warning
from predella.project.settings import Link, ThemeSettings
from predella.read.context import ParseContext
from predella.read.fields.declaration import Field, Parsed, Struct
from predella.read.fields.values import PLAIN, TEXT, Converted
from predella.read.tree import SourceLocation

_LOGOS = (".svg", ".png", ".webp", ".jpg", ".jpeg")


def _colour(text: str) -> str | None:
    found = re.fullmatch(r"#?([0-9a-f]{6}|[0-9a-f]{3})", text.lower())
    if not found:
        return None
    digits = found[1]
    if len(digits) == 3:
        digits = "".join(digit * 2 for digit in digits)
    return "#" + digits


def _target(text: str) -> str | None:
    if iris.is_web(text) or text.startswith("mailto:"):
        return iris.clean(text)
    path = re.sub(r"\.md$", ".html", text.lstrip("/"))
    return path if re.fullmatch(r"\w[\w./-]*([?#][\w=&%+.-]*)?", path, re.ASCII) else None


def _tiles(text: str) -> str | None:
    is_pattern = all(part in text for part in ("{z}", "{x}", "{y}"))
    return text if is_pattern and re.fullmatch(r"https?://[\w.:{}-]+/[^\s\"'<>;]+", text) else None


_COLOUR = Converted("a colour", "bad-colour", _colour, 'write it in quotes, as in "#8a3324"')
_TARGET = Converted(
    "a page of the site or a web address", "bad-address", _target, "write about.html or https://…"
)
_TILES = Converted(
    "a tile address", "bad-address", _tiles, "write https://…/{z}/{x}/{y}.png, in quotes"
)

_LINK = Struct(
    "a link",
    [
        Field("label", TEXT, "What visitors read.", "Visit", required=True),
        Field("url", _TARGET, "Where it leads.", "about.html", required=True),
    ],
)

THEME = Struct(
    "the theme",
    [
        Field("logo", PLAIN, "An SVG, PNG, WebP or JPEG under `content/media/`.", "logo.svg"),
        Field("accent", _COLOUR, "The colour of links, shaded where it must be.", '"#8a3324"'),
        Field(
            "navigation",
            _LINK,
            "The links at the top, in place of the usual ones.",
            "[{label: Visit, url: about.html}]",
            many=True,
        ),
        Field("footer", TEXT, "Text at the foot of each page, in Markdown.", "Open daily."),
        Field("featured", PLAIN, "The objects on the home page.", "[RV-360-1]", many=True),
        Field("map_tiles", _TILES, "The map's provider.", '"https://example.org/{z}/{x}/{y}.png"'),
        Field("map_credit", PLAIN, "The credit that the provider asks for.", "© Example Maps"),
    ],
)


def read_theme_settings(parsed: Parsed, root: Path, context: ParseContext) -> ThemeSettings:
    """Turn the parsed `theme` key into settings, and check that the logo exists."""
    defaults = ThemeSettings()
    links = parsed.all("navigation")
    has_own_credit = "map_tiles" in parsed or "map_credit" in parsed
    return ThemeSettings(
        logo=_logo(*parsed["logo"][0], root, context) if "logo" in parsed else None,
        accent=parsed.first("accent"),
        navigation=tuple(Link(link.first("label"), link.first("url")) for link in links),
        footer=parsed.first("footer", {}),
        featured=tuple((id, location.line) for id, location in parsed.get("featured", ())),
        map_tiles=parsed.first("map_tiles", defaults.map_tiles),
        map_credit=parsed.first("map_credit", "" if has_own_credit else defaults.map_credit),
        map_credit_url="" if has_own_credit else defaults.map_credit_url,
    )


def _logo(name: str, location: SourceLocation, root: Path, context: ParseContext) -> str | None:
    file = "content/media/" + name.lstrip("/")
    if not (root / file).resolve().is_relative_to(root):
        hint = "copy the file into content/media/ and name it from there"
        context.report(
            error("outside-project", f"{quoted(name)} is outside the project", hint), location
        )
    elif not name.lower().endswith(_LOGOS) or not (root / file).is_file():
        message = f"there is no picture {quoted(name)} in content/media/; the site has no logo"
        hint = "add a file that ends in " + " or ".join(_LOGOS)
        context.report(warning("missing-media", message, hint), location)
    else:
        context.report(metadata_fault(root / file), location)
        return file
    return None
