"""A column with the field that it fills, and the values in one of its cells."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from predella import markup
from predella.dimensions import ASPECTS
from predella.model import iris, languages
from predella.patterns import lazy_pattern
from predella.problems import Fault, error, nearest, quoted
from predella.read.fields.declaration import ValueType, struct_of
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.measurements import Dimensions
from predella.read.fields.provenance import ProvenanceValue
from predella.read.fields.references import Reference
from predella.read.fields.timespans import Date
from predella.read.fields.values import PLAIN, TEXT, Anything
from predella.read.sheets.model import Repeated
from predella.read.tables.answers import is_one_of
from predella.read.tables.cells import NULLS, TESTS, link_in, listed_in
from predella.read.tables.patterns import cut

# The separators of a column whose mapping names none. In each cell the first that occurs counts.
BAR, SEMICOLON = r"(?<!\\)\|", r"(?<!\\);(?![^()]{0,200}\))"
DOLLAR = r"(?<=[^\s\\])\$(?=\S)|^\$(?=[^\s\d])"
TIGHT_BAR = r"(?<=[^\s\\])\|(?=\S)"  # a title may well be `A | B`
_ESCAPED = lazy_pattern(r"\\([|;$\\])")
# The apostrophe that keeps a spreadsheet from running a text as a formula.
_GUARDED = lazy_pattern(r"'+[=+@-]")
_NUMBER = lazy_pattern(r"-?\d+(?:\.\d+)?")
_TARGET = lazy_pattern(r"([a-z_]+)(?:\[(\d{1,3})\])?((?:\.[a-z_]+){0,3})(?:@([\w-]+))?")
# In these a language would claim too much: a name is the same in every one.
_NO_LANGUAGE = ("makers", "from", "to", "owners", "language", "date", "inscriptions")
_LINKS = ("web_pages", "same_as", "media")


class FieldPath(NamedTuple):
    """`makers[2].role@fr`: a key, which of its items, a key within, and a language."""

    path: tuple[str, ...]
    number: int | None = None
    language: str = ""

    def __str__(self) -> str:
        number = "" if self.number is None else f"[{self.number}]"
        whole = ".".join((self.path[0] + number, *self.path[1:]))
        return whole + (f"@{self.language}" if self.language else "")


class Column(NamedTuple):
    """A column with one field that it fills, and what is done to its cells on the way."""

    header: str
    position: int  # in the row; -1 for a constant
    target: FieldPath
    separators: tuple[str, ...] = ()  # patterns
    constant: str = ""
    fixed: tuple[tuple[FieldPath, str], ...] = ()  # constants that go with each of its values
    empty: tuple[str, ...] = ()  # case-folded
    replacements: tuple[tuple[str, str], ...] = ()
    template: str = ""
    take: int = 0
    only: str = ""  # names of `cells.TESTS`
    unless: tuple[str, ...] = ()
    is_fallback: bool = False
    pattern: str = ""
    group: int = 0
    publish_if: tuple[str, ...] = ()  # case-folded; see `answers.is_one_of`
    draft_if: tuple[str, ...] = ()
    unwraps: bool = False  # whether `NULL`, `['a', 'b']` and HTML links are read as meant
    keys: tuple[str, ...] = ()  # of its path, in an export
    joiner: str = ""  # what makes one text of the values that a group has at that path

    @property
    def is_flag(self) -> bool:
        """Whether the column says if a row, or one field of it, may be published."""
        return bool(self.publish_if or self.draft_if)

    def withholds(self, cells: tuple[str, ...]) -> bool:
        """Tell whether this flag keeps the row back."""
        cell = cells[self.position]
        if type(cell) is Repeated:
            return any(self._withholds(value.text) for value in cell.values)
        return self._withholds(cell)

    def _withholds(self, cell: str) -> bool:
        cell = "" if cell in NULLS else cell
        if self.draft_if and is_one_of(cell, self.draft_if):
            return True
        return bool(self.publish_if) and not is_one_of(cell, self.publish_if)

    def values(self, cells: tuple[str, ...]) -> list[str]:
        """Return the values in a row's cell. Empty ones keep their place, for parallel lists."""
        if self.position < 0:
            return [self.constant]
        if self.publish_if or self.draft_if:
            return ["true"] if self.withholds(cells) else []
        cell = cells[self.position]
        if type(cell) is Repeated:
            return [part for value in cell.values for part in self.values_in(value.text)]
        return self.values_in(cell) if cell else []

    def values_in(self, cell: str) -> list[str]:
        """Return the values in one text."""
        if not cell or (self.unwraps and cell in NULLS):
            return []
        parts = self._parts(cell[1:] if cell[0] == "'" and _GUARDED.match(cell) else cell)
        if self.unwraps and self.target.path[0] == "makers":  # read before any field sees them
            parts = [markup.cell_line(part) for part in parts]
        if self.replacements or self.template or self.take or self.only or self.unless:
            parts = [part and self._changed(part) for part in parts]
        elif self.empty:
            parts = ["" if part.casefold() in self.empty else part for part in parts]
        return parts if any(parts) else []

    def _parts(self, cell: str) -> list[str]:
        if self.pattern:
            cell = cut(cell, self.pattern, self.group)
        parts = listed_in(cell) if self.unwraps and cell[:1] == "[" else None
        if self.unwraps and "<a" in cell and self.target.path[0] in _LINKS:
            return [link_in(part) for part in parts or [cell]]
        if parts is not None:
            return parts
        parts = [cell]
        for separator in self.separators:
            sign = _pattern(separator)
            parts = markup.split_cell(cell, sign) if self.unwraps else sign.split(cell)
            if len(parts) > 1:
                parts = [part.strip() for part in parts]
                break
        if self.separators and "\\" in cell:
            parts = [_ESCAPED.sub(r"\1", part) for part in parts]
        return parts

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


class Mapped(NamedTuple):
    """A column as a mapping or a guess has it, before the table's own options are added."""

    column: Column
    signs: tuple[str, ...] | None = None  # between its values; None for the usual ones


_pattern = lru_cache(maxsize=64)(re.compile)
_replacements = lru_cache(maxsize=64)(dict[str, str])


def keys_within(value: ValueType[Any]) -> dict[str, tuple[ValueType[Any], bool]]:
    """Return a value's inner keys, each with its type and whether it may be a list."""
    if isinstance(value, Dimensions):
        return dict.fromkeys((*ASPECTS, "text", "unit", "part"), (PLAIN, False))
    struct = struct_of(value)
    fields = struct.fields.values() if struct else ()
    return {f.key: (f.value, f.many) for f in fields if not isinstance(f.value, Anything)}


def main_key(value: ValueType[Any], text: str = "") -> str | None:
    """Return the inner key that a plain text stands for."""
    if isinstance(value, Reference):
        return "uri" if ":" in text and iris.looks_like_iri(text) else "name"
    if isinstance(value, Date | Dimensions):
        return "text"
    struct = struct_of(value)
    return struct.short(text) if struct and struct.short else None


def type_at(path: tuple[str, ...], kind: str) -> ValueType[Any]:
    """Return the type of the value at a path of keys."""
    value: ValueType[Any] = STRUCTS[kind]
    for key in path:
        value = keys_within(value)[key][0]
    return value


def in_full(path: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """Return a path with the keys that it implies: `makers` is `makers.name`."""
    while key := main_key(type_at(path, kind)):
        path = (*path, key)
    return path


def takes_language(path: tuple[str, ...], kind: str) -> bool:
    """Tell whether the field at a path can be given in several languages."""
    value = type_at(in_full(path, kind), kind)
    return value is TEXT or isinstance(value, ProvenanceValue)


@lru_cache(maxsize=1024)
def has_language(path: tuple[str, ...], kind: str) -> bool:
    """Tell whether the language of a table, or of a value in an export, holds for a field."""
    return takes_language(path, kind) and set(path).isdisjoint(_NO_LANGUAGE)


def target_of(text: str, number: int | None = None, language: str = "") -> FieldPath:
    """Return the target for a key that is known to exist, such as `makers.role`."""
    return FieldPath(tuple(text.split(".")), number, language)


def named_target(text: str, kind: str) -> FieldPath | None:
    """Return the field that a text names, if it names one. This spares the search for a hint."""
    found = _TARGET.fullmatch(text.strip().lower())
    if not found or found[1] not in STRUCTS[kind].fields:
        return None
    target = read_target(text, kind)
    return target if isinstance(target, FieldPath) else None


def read_target(text: str, kind: str) -> FieldPath | Fault:
    """Read a field as a mapping writes it, such as `makers[2].role@fr`, or say what is wrong."""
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
    return FieldPath(path, int(found[2]) if found[2] else None, language)
