"""Defines what a field is, and reads a map of fields."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from predella.problems import Fault, error, nearest, quoted
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.fact_spec import FactSpec
from predella.read.tree import Items, Mapping, SourceLocation, each

T = TypeVar("T")
LocatedValues = list[tuple[T, SourceLocation]]  # the values of one key, each with its file position


class ValueType(ABC, Generic[T]):
    """Parses one type of value. `name` is what the reference page calls it."""

    name: str

    @abstractmethod
    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> T | None:
        """Return the value, or None if it is empty or a problem was reported."""


@dataclass(frozen=True)
class Field(Generic[T]):
    """Declares one key: its type of value, its help, and how it is written and published."""

    key: str
    value: ValueType[T]
    help: str
    example: str
    many: bool = False
    required: bool = False
    linked_art: str = ""  # where it is published
    # Puts its values into the record. With None, the writer of another field does that.
    write: Callable[[RecordBuilder, LocatedValues[T]], None] | None = None
    fact: FactSpec | None = None  # how it is read back, and where it is published


class Parsed(dict[str, LocatedValues[Any]]):
    """Holds the values of a map by key, each with its location."""

    def first(self, key: str, default: Any = None) -> Any:
        """Return a key's first value, or the default if it has none."""
        return self[key][0][0] if key in self else default

    def all(self, key: str) -> list[Any]:
        """Return all of a key's values."""
        return [value for value, _ in self.get(key, ())]

    def location_of(self, key: str) -> SourceLocation:
        """Return where a key's first value was written."""
        return self[key][0][1]


def wrong_shape(expected: str, raw: Any, example: str) -> Fault:
    """Return the error for a list, a map or a text where another of these belongs."""
    if isinstance(raw, list):
        found = "a list"
    elif isinstance(raw, dict):
        found = "keys"
    else:
        found = quoted(raw)
    hint = f"write it as in {example}"
    if not isinstance(raw, str) and expected.endswith("text"):
        hint = "if this is text with a colon or in [brackets], put it in quotes"
    return error("wrong-shape", f"this should be {expected}, not {found}", hint)


class Struct(ValueType[Parsed]):
    """Parses a map with fixed keys. With `short`, a plain value stands for the key it chooses."""

    def __init__(
        self, name: str, fields: Iterable[Field[Any]], short: Callable[[str], str] | None = None
    ) -> None:
        self.name = name
        self.fields = {field.key: field for field in fields}
        self._required = [field for field in self.fields.values() if field.required]
        self.short = short

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> Parsed | None:
        if type(raw) is not Mapping:
            if not (self.short and isinstance(raw, str)):
                first = next(iter(self.fields.values()))
                example = f"{{{first.key}: {first.example}}}"
                context.report(wrong_shape("keys with values", raw, example), location)
                return None
            if not raw.strip():
                return None
            text, raw = raw, Mapping(location.line)
            raw[self.short(text)] = text
        parsed = Parsed()
        for key, value in raw.items():
            field = self.fields.get(key)
            if field is None:
                context.report(
                    self._unknown(key, raw), SourceLocation(raw.location_of(key).line, key)
                )
                continue
            found = _parse_field(field, value, raw.location_of(key, location), context)
            if found:
                parsed[key] = found
        for field in self._required:
            if raw.get(field.key) is None or not str(raw[field.key]).strip():
                hint = f"add a line such as {field.key}: {field.example}"
                fault = error("missing-key", f"{field.key} is missing", hint)
                context.report(fault, SourceLocation(raw.line, location.field or field.key))
        return parsed

    def _unknown(self, key: str, raw: Mapping) -> Fault:
        meant = nearest(key, self.fields) or _meant_by_synonym(key, self.fields)
        if meant:
            hint = f'did you mean "{meant}"?'
        else:
            hint = "the keys here are " + ", ".join(self.fields)
        if raw[key] is None and " " in key:
            hint = "if this belongs to the text before it, put the whole text in quotes"
        return error("unknown-key", f"{quoted(key)} is not a key of {self.name}", hint)


def struct_of(value: ValueType[Any]) -> Struct | None:
    """Return the keys that a value may be written with, if it has any."""
    return value if isinstance(value, Struct) else getattr(value, "struct", None)


_SYNONYMS = {
    "makers": ("artist", "artists", "creator", "creators", "author"),
    "title": ("name", "label"),
    "name": ("title", "label"),
    "media": ("image", "images", "photo", "picture"),
    "date": ("year", "created"),
    "made_in": ("place", "origin"),
    "identifier": ("number", "inventory_number", "accession_number"),
    "subjects": ("keywords", "tags"),
}


def _meant_by_synonym(key: str, known: Iterable[str]) -> str | None:
    return next((meant for meant in known if key.lower() in _SYNONYMS.get(meant, ())), None)


def _parse_field(
    field: Field[T], raw: Any, location: SourceLocation, context: ParseContext
) -> LocatedValues[T]:
    if type(raw) is not Items or not field.many:
        value = None if raw is None or raw == [] else field.value.parse(raw, location, context)
        return [] if value is None else [(value, location)]
    found: LocatedValues[T] = []
    for item, at in each(raw, location):
        value = field.value.parse(item, at, context)
        if value is not None:
            found.append((value, at))
    return found
