"""What links add to a record. It is put into the document only when a worker needs that."""

import pickle
from collections.abc import Sequence
from typing import NamedTuple

from predella.model import languages, nodes
from predella.model.entries import Mentions, Names, Packed, unpack
from predella.model.nodes import Node, add
from predella.model.records import Record
from predella.model.vocabulary import ALTERNATE_NAME, CREDIT, PRIMARY_NAME

_FIRST_TRAIL = 1_000_000  # above the numbers that the record's own references have

# The keys that lead to a reference, and the position of what it wants among its entry's.
AddedReference = tuple[tuple[str, ...], int]


class Additions(NamedTuple):
    """A packed record, with the names, equivalents and references that its links add."""

    base: Packed
    references: Sequence[AddedReference]
    names: Names = ()  # all its primary names, if they change
    synonyms: Names = ()
    equivalents: Sequence[str] = ()
    point: Sequence[float] | None = None
    credits: Sequence[str] = ()

    def read(self) -> bytes:
        """Return the pickled record."""
        record, mentions = unpack(self.base)
        document = record.document
        self._add_names(record)
        known = {same["id"] for same in document.get("equivalent", ())}
        for uri in self.equivalents:
            if uri not in known and uri != record.uri:
                add(document, "equivalent", nodes.reference(uri, document["type"]))
        if self.point:
            document.setdefault("defined_by", f"POINT({self.point[1]!r} {self.point[0]!r})")
        add(document, "referred_to_by", *(nodes.statement(one, CREDIT) for one in self.credits))
        self._add_references(document, mentions)
        return pickle.dumps((record, mentions), pickle.HIGHEST_PROTOCOL)

    def _add_names(self, record: Record) -> None:
        document = record.document
        if self.names:
            kept = [] if record.standing == "minted" else document.get("identified_by", [])
            had = nodes.main_names({"identified_by": kept})
            given = {}
            for tag, name in self.names:
                if had.get("") == name and tag not in had and "" not in dict(self.names):
                    _set_language(kept, had.pop(""), tag)
                elif tag not in had:
                    given[tag] = nodes.name(name, PRIMARY_NAME, tag)
            _mark_primary(kept)
            document["identified_by"] = [*kept, *given.values()]
        known = {name["content"].casefold() for name in nodes.names_of(document)}
        for tag, name in self.synonyms:
            if name.casefold() not in known:
                known.add(name.casefold())
                add(document, "identified_by", nodes.name(name, ALTERNATE_NAME, tag))

    def _add_references(self, document: Node, mentions: Mentions) -> None:
        trails: dict[tuple[str, ...], int] = {}
        for trail, position in self.references:
            holder = document
            if len(trail) > 1:
                holder = document.setdefault(trail[0], {"type": "Production"})
            node: Node = {"id": "", "type": ""}
            add(holder, trail[-1], node)
            mentions.append((node, position, trails.setdefault(trail, _FIRST_TRAIL + len(trails))))


def _set_language(names: list[Node], content: str, tag: str) -> None:
    for name in names:
        if name["content"] == content and "language" not in name:
            name["language"] = languages.references(tag)


def _mark_primary(names: list[Node]) -> None:
    """Mark an imported record's own names, or else those that are added would outrank them."""
    own = nodes.names_of({"identified_by": names})
    if own and not nodes.is_classified(own[0], PRIMARY_NAME):
        main = nodes.by_language(own).values()
        for name in own:
            if name["content"] in main:
                add(name, "classified_as", PRIMARY_NAME)
