"""A column with the field that it fills, and the values in one of its cells."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from predella import iris, languages
from predella.dimensions import ASPECTS
from predella.media.formats import format_of
from predella.problems import Fault, error, nearest, quoted
from predella.read.fields.declaration import Value, struct_of
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.measurements import Dimensions
from predella.read.fields.provenance import History
from predella.read.fields.references import Reference
from predella.read.fields.timespans import Date
from predella.read.fields.values import PLAIN, TEXT, Anything
from predella.rights import read_licence

# The separators of a column whose mapping names none. In each cell the first that occurs counts.
BAR, SEMICOLON = r"(?<!\\)\|", r"(?<!\\);(?![^()]{0,200}\))"
DOLLAR = r"(?<=[^\s\\])\$(?=\S)|^\$(?=[^\s\d])"
TIGHT_BAR = r"(?<=[^\s\\])\|(?=\S)"  # a title may well be `A | B`
_ESCAPED = re.compile(r"\\([|;$\\])")
# The apostrophe that keeps a spreadsheet from running a text as a formula.
_GUARDED = re.compile(r"'+[=+@-]")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_TARGET = re.compile(r"([a-z_]+)(?:\[(\d{1,3})\])?((?:\.[a-z_]+){0,3})(?:@([\w-]+))?")
_MEDIA_TYPE = re.compile(r"(?:image|audio|video|text|application|model)/[\w.+-]+")

# A column such as `source` holds an address in one row and words in the next.
TESTS: dict[str, Callable[[str], object]] = {
    "address": lambda text: iris.is_web(text) and " " not in text,
    "media file": lambda text: (format_of(text) or "").startswith(("image", "audio", "video")),
    "media type": _MEDIA_TYPE.fullmatch,
    "licence": read_licence,
    "template": lambda text: text in ("multiple", "compound_object", "record"),
}


class Target(NamedTuple):
    """`makers[2].role@fr`: a key, which of its items, a key within, and a language."""

    path: tuple[str, ...]
    number: int | None = None
    language: str = ""

    def __str__(self) -> str:
        number = "" if self.number is None else f"[{self.number}]"
        whole = ".".join((self.path[0] + number, *self.path[1:]))
        return whole + (f"@{self.language}" if self.language else "")


class Column(NamedTuple):
    header: str
    position: int  # in the row; -1 for a constant
    target: Target
    separators: tuple[str, ...] = ()  # patterns
    constant: str = ""
    fixed: tuple[tuple[Target, str], ...] = ()  # constants that go with each of its values
    empty: tuple[str, ...] = ()  # case-folded
    replacements: tuple[tuple[str, str], ...] = ()
    template: str = ""
    take: int = 0
    only: str = ""  # names of TESTS
    unless: tuple[str, ...] = ()
    is_fallback: bool = False

    def values(self, cells: tuple[str, ...]) -> list[str]:
        """Empty ones keep their place, for lists that run parallel."""
        if self.position < 0:
            return [self.constant]
        if not (cell := cells[self.position]):
            return []
        parts = [cell[1:] if cell[0] == "'" and _GUARDED.match(cell) else cell]
        for separator in self.separators:
            if len(parts := _pattern(separator).split(parts[0])) > 1:
                parts = [part.strip() for part in parts]
                break
        if self.separators and "\\" in cell:
            parts = [_ESCAPED.sub(r"\1", part) for part in parts]
        if any(self[6:12]):
            parts = [part and self._changed(part) for part in parts]
        return parts if any(parts) else []

    def _changed(self, text: str) -> str:
        if text.casefold() in self.empty:
            return ""
        if self.replacements:
            text = _replacements(self.replacements).get(text.casefold(), text)
        if self.take:
            text = next(iter(_NUMBER.findall(text)[self.take - 1 :]), text)
        if (self.only and not TESTS[self.only](text)) or any(TESTS[t](text) for t in self.unless):
            return ""
        return self.template.replace("{}", text) if self.template and text else text


_pattern = lru_cache(maxsize=64)(re.compile)
_replacements = lru_cache(maxsize=64)(dict[str, str])


def keys_within(value: Value[Any]) -> dict[str, tuple[Value[Any], bool]]:
    """Each with its type, and whether it may be a list."""
    if isinstance(value, Dimensions):
        return dict.fromkeys((*ASPECTS, "text", "unit", "part"), (PLAIN, False))
    struct = struct_of(value)
    fields = struct.fields.values() if struct else ()
    return {f.key: (f.value, f.many) for f in fields if not isinstance(f.value, Anything)}


def main_key(value: Value[Any], text: str = "") -> str | None:
    """The key that a plain text stands for."""
    if isinstance(value, Reference):
        return "uri" if ":" in text and iris.looks_like_iri(text) else "name"
    if isinstance(value, Date | Dimensions):
        return "text"
    struct = struct_of(value)
    return struct.short(text) if struct and struct.short else None


def type_at(path: tuple[str, ...], kind: str) -> Value[Any]:
    value: Value[Any] = STRUCTS[kind]
    for key in path:
        value = keys_within(value)[key][0]
    return value


def in_full(path: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """`makers` is `makers.name`."""
    while key := main_key(type_at(path, kind)):
        path = (*path, key)
    return path


def takes_language(path: tuple[str, ...], kind: str) -> bool:
    value = type_at(in_full(path, kind), kind)
    return value is TEXT or isinstance(value, History)


def read_target(text: str, kind: str) -> Target | Fault:
    found = _TARGET.fullmatch(text.strip().lower())
    if not found:
        hint = "write a key as in title, title@nl or makers.role, or ignore"
        return error("unknown-key", f"{quoted(text)} is not a field", hint)
    path = (found[1], *found[3].split(".")[1:])
    for depth, key in enumerate(path):
        if key not in (known := keys_within(type_at(path[:depth], kind))):
            meant = nearest(key, known)
            hint = "the keys here are " + ", ".join(known) if known else f"remove .{key}"
            whole = ".".join(path[:depth]) or STRUCTS[kind].name
            message = f"{quoted(key)} is not a key of {whole}"
            return error("unknown-key", message, f'did you mean "{meant}"?' if meant else hint)
    language = languages.read_tag(found[4]) if found[4] else ""
    if language is None:
        hint = "use codes such as en, nl or pt-br"
        return error("bad-language", f"{quoted(found[4])} is not a language code", hint)
    if language and not takes_language(path, kind):
        return error("bad-language", f"{'.'.join(path)} has no language", f"remove @{found[4]}")
    return Target(path, int(found[2]) if found[2] else None, language)
