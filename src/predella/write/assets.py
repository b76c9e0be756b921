"""Gathers the styles, scripts and pictures that pages share."""

import re
from collections.abc import Iterable
from importlib.resources import files

from predella.media.paths import LEAFLET
from predella.media.stripping import stripped
from predella.project.settings import Project
from predella.project.themes import BUILT_IN, FOLDER, Theme
from predella.project.urls import ASSETS
from predella.write import colours
from predella.write.pages import logo_file

# The source maps are not published, and a browser's tools would ask for them.
_SOURCE_MAP = re.compile(rb"//# sourceMappingURL=\S+")


def asset_files(project: Project, theme: Theme) -> Iterable[tuple[str, bytes]]:
    """Return each asset with its path. A project's own file replaces any with that path.

    A project's pictures lose their metadata, which may tell where a photograph was taken.
    """
    assets = {colours.FILE: colours.colours(project.theme_settings), **_leaflet()}
    for path in sorted((BUILT_IN / ASSETS).rglob("*")):
        if path.is_file():
            assets[path.relative_to(BUILT_IN).as_posix()] = path.read_bytes()
    logo = logo_file(project)
    if logo and project.theme_settings.logo:
        assets[logo] = stripped((project.root / project.theme_settings.logo).read_bytes())
    for name in theme.assets:
        assets[name] = stripped((project.root / FOLDER / name).read_bytes())
    return assets.items()


def _leaflet() -> dict[str, bytes]:
    """Return Leaflet's files, for the image viewer and the map."""
    folder = files("xstatic.pkg.leaflet") / "data"
    clusters = files("xstatic.pkg.leaflet_markercluster") / "data"
    found = {
        "leaflet.js": _SOURCE_MAP.sub(b"", (folder / "leaflet.js").read_bytes()),
        "leaflet.css": (folder / "leaflet.css").read_bytes(),
        "markercluster.js": _SOURCE_MAP.sub(
            b"", (clusters / "leaflet.markercluster.js").read_bytes()
        ),
    }
    found |= {f"images/{image.name}": image.read_bytes() for image in (folder / "images").iterdir()}
    return {LEAFLET + name: data for name, data in found.items()}
