"""A LIDO record as a tree that ignores namespaces, and that knows what was never asked for."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from predella.patterns import lazy_pattern
from predella.read.imported_values import language_tag
from predella.read.tree import Located
from predella.read.xml_elements import Element

# These are repeated for each language, so a translation adds to them.
_WORDS = ("term", "appellationValue", "descriptiveNoteValue", "creditLine", "prefLabel")
# What the scripts that write LIDO leave in place of a value.
_NO_VALUE = lazy_pattern(r"NULL|null|(?:HASH|ARRAY)\(0x\w+\)|\[object Object\]")
_INDENTING = lazy_pattern(r"(?<=\S) ?\n(?: {4}|\t\t)[ \t]*(?=\S)")
_OF_ONE_LANGUAGE = ("titleSet", "objectDescriptionSet")


class Part:
    """A part is an element that holds something. Its `language` may be inherited."""

    def __init__(self, element: Element, parent_name: str, language: str, first_line: int) -> None:
        self.name = name = _local_name(element.tag)
        self.parent_name = parent_name
        self.line: int = first_line - 1 + (element.sourceline or 1)
        self.attributes = {_local_name(key): value.strip() for key, value in element.items()}
        if "lang" in self.attributes:
            language = language_tag(self.attributes["lang"])
        self.language = language
        self.is_read = self.is_private = False
        self.text = _cleaned(element.text or "")
        self.children: dict[str, list[Part]] = {}
        if not len(element):
            return
        if name in _WORDS or name.startswith("display"):  # with markup that should not be there
            self.text = _cleaned("".join(element.itertext()))
            return
        for inner in element.iterchildren("*"):
            child = Part(inner, name, language, first_line)
            if child.text or child.children or "about" in child.attributes:
                self.children.setdefault(child.name, []).append(child)

    @property
    def path(self) -> str:
        """Its name with its parent's, which is enough to find it in LIDO."""
        return f"{self.parent_name}/{self.name}"

    @property
    def type(self) -> str:
        """Its attribute `type`, as it was written."""
        return str(self.attributes.get("type", ""))

    def all(self, *path: str) -> list["Part"]:
        """Return the parts at the end of a path of names, which then count as read."""
        found = [self]
        for name in path:
            found = [child for part in found for child in part.children.get(name, ())]
            for part in found:
                part.is_read = True
        if len(found) > 1 and "sortorder" in found[0].attributes:
            found.sort(key=_sort_order)
        return found

    def first_text(self, *path: str) -> str:
        """Return the first text at the end of a path of names."""
        return next((part.text for part in self.all(*path) if part.text), "")

    def locate(self, value: Any) -> Located:
        """Return a value with this part's place in the file."""
        return Located(value, self.line, self.path)

    def withhold(self, *names: str) -> None:
        """Note that the children with these names are kept back, or without names this part."""
        for part in [child for name in names for child in self.all(name)] if names else [self]:
            part.is_private = True

    def left_out(self) -> Iterator["Part"]:
        """Yield each outermost part that was withheld or never read."""
        for children in self.children.values():
            for child in children:
                if child.is_private or not child.is_read:
                    yield child
                elif child.children:
                    yield from child.left_out()

    def add_translation(self, other: "Part") -> None:
        """Take in the words of the same part in another language, as far as the two are alike."""
        if self.first_text("conceptID") != other.first_text("conceptID"):
            return
        for name, theirs in other.children.items():
            ours = self.children.setdefault(name, [])
            if not ours or name in _WORDS or name.startswith("display"):
                ours += theirs
            elif len(ours) == len(theirs):
                for part, translation in zip(ours, theirs, strict=True):
                    part.add_translation(translation)
            elif name in _OF_ONE_LANGUAGE:
                ours += theirs


def _cleaned(text: str) -> str:
    """Return a text without the line breaks that only indent the XML, and nothing for a filler."""
    text = text.strip()
    if "\n" in text:
        text = _INDENTING.sub(" ", text)
    return "" if _NO_VALUE.fullmatch(text) else text


def _sort_order(part: Part) -> float:
    order = part.attributes.get("sortorder", "")
    return int(order) if order.isdecimal() and len(order) < 10 else float("inf")


@lru_cache(maxsize=1024)
def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2]
