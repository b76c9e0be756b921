"""The theme: ours, with the project's own `templates/` laid over it file by file."""

import hashlib
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

import yaml

from predella.problems import Problem, Unreadable, error, quoted, warning
from predella.project import Project
from predella.read.fields.declaration import wrong_shape
from predella.read.files import files_in, files_under, read_text, read_tree
from predella.read.reading import Reading, nearest
from predella.read.tree import Mapping, Spot
from predella.read.yaml_tree import parse_yaml
from predella.urls import ASSETS

FOLDER = "templates"
_TRANSLATIONS = "translations"
_PACKAGE = Path(__file__).parents[1]
# Inside the wheel, or at the top of a checkout.
BUILT_IN = _PACKAGE / "theme" if (_PACKAGE / "theme").is_dir() else _PACKAGE.parents[1] / FOLDER


class Theme(NamedTuple):
    """The project's own part, and a hash of ours so that the cache notices a change to either."""

    templates: tuple[tuple[str, str], ...] = ()
    texts: tuple[tuple[str, str, str], ...] = ()  # language, key, text
    assets: tuple[str, ...] = ()
    digest: str = ""


def read_theme(project: Project, problems: list[Problem]) -> Theme:
    templates: list[tuple[str, str]] = []
    texts: list[tuple[str, str, str]] = []
    assets: list[str] = []
    is_ours = (project.root / FOLDER).resolve() == BUILT_IN.resolve()
    for file in () if is_ours else files_under(project.root, FOLDER, problems):
        name, reading = file.removeprefix(FOLDER + "/"), Reading(file, project.notation)
        try:
            if name.startswith(ASSETS + "/"):
                assets.append(name)
            elif name.startswith(_TRANSLATIONS + "/") and name.endswith((".yaml", ".yml")):
                language = name.split("/")[1].partition(".")[0].lower()
                texts += ((language, *text) for text in _own_texts(project.root, reading))
            elif name.endswith(".html"):
                templates.append((name, read_text(files_in(project.root), reading)))
            elif not name.upper().startswith("README"):
                hint = "templates end in .html; other files go in templates/assets/"
                reading.report(warning("unread-file", "this file was not read", hint), Spot(1))
        except Unreadable as failure:
            reading.report(failure.fault, Spot(failure.line))
        problems += reading.problems
    known = {*(language for language, _, _ in texts), *built_in_languages()}
    for language in project.languages:
        if not {language, language.partition("-")[0]} & known:
            message = f"the pages in {language} have their menus and headings in English"
            hint = f"translate them in templates/translations/{language}.yaml"
            problems.append(
                project.at_setting(warning("no-translation", message, hint), "languages")
            )
    return Theme(tuple(templates), tuple(texts), tuple(assets), _digest())


def _own_texts(root: Path, reading: Reading) -> Iterator[tuple[str, str]]:
    tree = read_tree(files_in(root), reading, parse_yaml) or Mapping(1)
    if type(tree) is not Mapping:
        reading.report(wrong_shape("keys with values", tree, "objects: Objects"), Spot(1))
        return
    english = _built_in_texts("en")
    for key, text in tree.items():
        if not isinstance(text, str):
            reading.report(
                error("wrong-shape", "this should be one text", "put it in quotes"), tree.spot(key)
            )
            continue
        if key not in english and (meant := nearest(key, english, 0.9)):
            message = f"the theme has no text {quoted(key)}"
            reading.report(
                warning("unknown-key", message, f'did you mean "{meant}"?'), tree.spot(key)
            )
        yield key, text


def _digest() -> str:
    digest = hashlib.sha256()
    for pattern in ("*.html", "parts/*.html", f"{_TRANSLATIONS}/*/*.yaml"):
        for path in sorted(BUILT_IN.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def built_in_languages() -> list[str]:
    return sorted(path.name for path in (BUILT_IN / _TRANSLATIONS).iterdir())


@cache
def _built_in_texts(language: str) -> dict[str, str]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    paths = sorted((BUILT_IN / _TRANSLATIONS / language).glob("*.yaml"))
    return {k: v for path in paths for k, v in yaml.load(path.read_bytes(), loader).items()}


@lru_cache(maxsize=32)
def texts_in(language: str, theme: Theme) -> SimpleNamespace:
    """What a language lacks comes from the language without its region, and then from English."""
    texts: dict[str, str] = {}
    for tag in dict.fromkeys(("en", language.partition("-")[0], language)):
        texts |= _built_in_texts(tag) | {key: text for t, key, text in theme.texts if t == tag}
    return SimpleNamespace(**texts)


def assets_of(theme: Theme, root: Path) -> Iterator[tuple[str, bytes]]:
    ours = (path for path in (BUILT_IN / ASSETS).rglob("*") if path.is_file())
    paths = {path.relative_to(BUILT_IN).as_posix(): path for path in ours}
    paths |= {name: root / FOLDER / name for name in theme.assets}
    return ((name, path.read_bytes()) for name, path in sorted(paths.items()))


def map_assets() -> dict[str, bytes]:
    """The map's clustering, beside the Leaflet that the image viewer uses too."""
    package = files("xstatic.pkg.leaflet_markercluster")
    script = package.joinpath("data", "leaflet.markercluster.js").read_bytes()
    # Its source map is not published, and a browser's tools would ask for it.
    return {f"{ASSETS}/leaflet/markercluster.js": script.partition(b"//# sourceMappingURL")[0]}
