"""The keys of a record while they are gathered from its parts."""

from collections.abc import Iterable
from typing import Any

from predella.project.settings import Text
from predella.read.lido.parts import Part
from predella.read.tree import Located


class RecordKeys(dict[str, Any]):
    """The keys of one record. Most hold lists, in which each value stands once."""

    def __init__(self) -> None:
        super().__init__()
        self._added: set[tuple[str, str]] = set()

    def add(self, key: str, values: Iterable[Located]) -> None:
        """Add the values that are not empty, and that the key does not have yet."""
        for value in values:
            identity = (key, repr(value.value))
            if value.value and identity not in self._added:
                self._added.add(identity)
                self.setdefault(key, []).append(value)

    def add_texts(self, key: str, texts: Iterable[Text], part: Part) -> None:
        """Add texts that come from one part."""
        self.add(key, map(part.locate, texts))

    def add_note(self, label: Text | str, text: Text, part: Part) -> None:
        """Add what no key is for, under the source's own heading."""
        if text:
            self.add("notes", [part.locate({"label": label or None, "text": text})])

    def add_linked_art(self, key: str, node: Located) -> None:
        """Add a node of Linked Art to a list."""
        self.setdefault("linked_art", {}).setdefault(key, []).append(node)
