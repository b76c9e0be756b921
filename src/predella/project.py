"""A project: its folder and its settings."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from predella.dates import DateOptions
from predella.rights import Licence
from predella.urls import Urls

SETTINGS_FILE = "content/site.yaml"

# A text in several languages, by tag. The key is "" where the language is not given.
Text = dict[str, str]


@dataclass(frozen=True, slots=True)
class Publisher:
    name: Text
    url: str | None = None
    email: str | None = None


@dataclass(frozen=True, slots=True)
class Notation:
    """How the authors write what can be read in more than one way."""

    encoding: str | None = None
    dates: DateOptions = field(default_factory=DateOptions)
    decimal: Literal[".", ","] | None = None
    width_first: bool = False
    # Of a text that names none. It is only claimed where the settings state a language.
    language: str = ""


@dataclass(frozen=True, slots=True)
class Project:
    root: Path
    urls: Urls
    title: Text
    license: Licence
    publisher: Publisher
    description: Text = field(default_factory=dict)
    languages: tuple[str, ...] = ("en",)
    profiles: tuple[str, ...] = ()
    notation: Notation = field(default_factory=Notation)

    @property
    def content(self) -> Path:
        return self.root / "content"

    @property
    def language(self) -> str:
        return self.languages[0]

    def holds(self, path: Path) -> bool:
        """Whether a path stays inside the project once its symbolic links are followed."""
        return path.resolve().is_relative_to(self.root)


def in_language(text: Text, language: str) -> str:
    """The text in this language, or else in whichever it has."""
    return text.get(language) or text.get("") or next(iter(text.values()), "")
