"""The theme: ours, with the project's own `templates/` laid over it file by file."""

import hashlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from predella.problems import Problem

FOLDER = "templates"
TRANSLATIONS = "translations"
_PACKAGE = Path(__file__).parents[1]
# Inside the wheel, or at the top of a checkout.
BUILT_IN = _PACKAGE / "theme" if (_PACKAGE / "theme").is_dir() else _PACKAGE.parents[1] / FOLDER


class Theme(NamedTuple):
    """The project's own part, and a hash of ours so that the cache notices a change to either."""

    templates: tuple[tuple[str, str], ...] = ()
    texts: tuple[tuple[str, str, str], ...] = ()  # language, key, text
    assets: tuple[str, ...] = ()
    digest: str = ""
    plugins: tuple[tuple[str, str, Path], ...] = ()  # name, version and project: for their filters


def built_in_digest() -> str:
    """Return a hash of the built-in theme's files."""
    digest = hashlib.sha256()
    for pattern in ("*.html", "parts/*.html", f"{TRANSLATIONS}/*/*.yaml"):
        for path in sorted(BUILT_IN.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def built_in_languages() -> list[str]:
    """Return the languages that the built-in theme has texts in."""
    return sorted(path.name for path in (BUILT_IN / TRANSLATIONS).iterdir())


@cache
def built_in_texts(language: str) -> dict[str, str]:
    """Return the built-in theme's texts in one language, by key."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    paths = sorted((BUILT_IN / TRANSLATIONS / language).glob("*.yaml"))
    return {k: v for path in paths for k, v in yaml.load(path.read_bytes(), loader).items()}


class BrokenTemplate(Exception):
    """A template failed while a page was written. This ends the run."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem
