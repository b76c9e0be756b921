"""The summary of a record that linking needs, with the record itself packed away."""

import pickle
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import orjson

from predella.model import nodes
from predella.model.nodes import NAMES, WANTED, Node
from predella.model.records import By, Record, Scope, Standing
from predella.problems import Problem
from predella.project import in_language
from predella.read.sources import Source, read_source
from predella.urls import record_path, short_hash
from predella.vocabulary import ACCESSION_NUMBER

Names = tuple[tuple[str, str], ...]  # by language


class Want(NamedTuple):
    """What a reference asks for. Equal wants get the same answer, so each is resolved once."""

    by: By
    scope: Scope
    value: str
    type: str
    label: str | None
    names: Names
    top: str  # the record's own key under which it stands
    key: str  # the key that holds it

    @property
    def is_direct(self) -> bool:
        return self.top == self.key


_want = lru_cache(maxsize=65536)(Want)  # shared instances are sent between processes once

Mentions = list[tuple[Node, Want]]


@dataclass(slots=True, eq=False)
class Entry:
    kind: str
    slug: str
    id: str
    uri: str | None
    standing: Standing
    file: str
    line: int
    type: str
    label: str
    names: Names  # the primary ones
    other_names: tuple[str, ...]
    same_as: tuple[str, ...]
    draft: bool
    former_ids: tuple[str, ...]
    wants: tuple[Want, ...]
    packed: bytes
    digest: str  # of what an embedded record says, since many records embed the same
    embedded: tuple["Entry", ...]
    problems: tuple[Problem, ...]

    @property
    def path(self) -> str:
        return record_path(self.kind, self.slug)

    def __reduce__(self) -> tuple[object, ...]:  # twice as quick as the default for slots
        return Entry, tuple(getattr(self, name) for name in self.__slots__)


def unpack(packed: bytes) -> tuple[Record, Mentions]:
    found: tuple[Record, Mentions] = pickle.loads(packed)
    return found


def read_entries(source: Source) -> tuple[list[Entry], list[Problem]]:
    records, problems = read_source(source)
    return [enter(record, source.project.language) for record in records], problems


def enter(record: Record, language: str, owner_label: str = "") -> Entry:
    document = record.document
    all_names = nodes.names_of(document)
    names = nodes.by_language(all_names)
    label = in_language(names, language) or document.get("_label") or _stand_in(record, owner_label)
    embedded = tuple(enter(other, language, label) for other in record.embedded)
    problems = tuple(record.problems)
    record.embedded, record.problems = [], []
    digest = short_hash(orjson.dumps(document).decode()) if record.standing == "embedded" else ""

    mentions: Mentions = []
    for top, value in document.items():
        _find_mentions(value, top, top, mentions)
    return Entry(
        record.kind,
        record.slug,
        record.id,
        record.uri,
        record.standing,
        record.file,
        record.line,
        document["type"],
        label,
        tuple(names.items()),
        tuple(name["content"] for name in all_names if name["content"] not in names.values()),
        tuple(same["id"] for same in document.get("equivalent", ())),
        record.draft,
        tuple(record.former_ids),
        tuple(dict.fromkeys(want for _, want in mentions)),
        pickle.dumps((record, mentions), pickle.HIGHEST_PROTOCOL),
        digest,
        embedded,
        problems,
    )


def _stand_in(record: Record, owner_label: str) -> str:
    """What to call a record that has no name."""
    identifiers = [n for n in record.document.get("identified_by", ()) if n["type"] == "Identifier"]
    numbers = [n for n in identifiers if nodes.is_classified(n, ACCESSION_NUMBER)] or identifiers
    if numbers:
        return str(numbers[0]["content"])
    if record.standing != "authored" and owner_label and record.kind in _PARTS_OF_A_RECORD:
        return f"{_PARTS_OF_A_RECORD[record.kind]} {owner_label}"
    return record.id


_PARTS_OF_A_RECORD = {
    "visual": "Visual content of",
    "text": "Text of",
    "digital": "Digital file of",
    "object": "Object related to",
}


def _find_mentions(value: object, top: str, key: str, mentions: Mentions) -> None:
    """Takes what each reference asks for out of the document. Fixed terms ask for nothing."""
    for node in value if type(value) is list else (value,):
        if type(node) is not dict:
            continue
        if WANTED in node:
            about = (node.get("type", ""), node.get("_label"), node.pop(NAMES, ()), top, key)
            mentions.append((node, _want(*node.pop(WANTED), *about)))
        for inner, part in node.items():
            if type(part) is not str:
                # A record's own keys are told from the same keys deeper down by a trailing dot.
                _find_mentions(part, top if top[-1] == "." else top + ".", inner, mentions)
