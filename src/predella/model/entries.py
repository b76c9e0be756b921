"""The summary of a record that linking needs, with the record itself packed away."""

import pickle
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter
from sys import intern
from typing import TYPE_CHECKING, NamedTuple, Protocol

import orjson

from predella.makers.profiles import PROFILE, Profile
from predella.model import nodes
from predella.model.chains import bounds
from predella.model.labels import PARTS_OF_A_RECORD
from predella.model.nodes import NAMES, WANTED, Node
from predella.model.records import ACTORS, By, Record, Scope, Standing
from predella.model.vocabulary import ACCESSION_NUMBER, MATERIALS_STATEMENT
from predella.problems import Problem
from predella.project.settings import in_language
from predella.project.urls import record_path, short_hash

if TYPE_CHECKING:
    from predella.media import MediaFile

Names = tuple[tuple[str, str], ...]  # by language


class UnresolvedReference(NamedTuple):
    """This is what a reference asks for. Equal ones are resolved once."""

    by: By
    scope: Scope
    value: str
    type: str
    label: str | None
    names: Names
    trail: tuple[str, ...]  # the keys that lead to it from the top of the record
    profile: Profile | None = None  # what is said of a maker beside their name

    @property
    def key(self) -> str:
        """The key that holds the reference."""
        return self.trail[-1]

    @property
    def is_direct(self) -> bool:
        """Whether that key is at the top of the record."""
        return len(self.trail) == 1


_want = lru_cache(maxsize=65536)(
    UnresolvedReference
)  # shared instances are sent between processes once


class Life(NamedTuple):
    """The earliest birth or founding and the latest death or end, as `instant_key` gives them."""

    begin: float | None = None
    end: float | None = None
    has_ended: bool = False


UNKNOWN_LIFE = Life()

# Each reference, with the position of what it wants among its entry's, and a number for its trail.
Mentions = list[tuple[Node, int, int]]


class Packed(Protocol):
    """A pickled record, wherever it is kept."""

    def read(self) -> bytes:
        """Return the pickle."""


class PackedInMemory(bytes):
    """A pickled record that is held as it is."""

    def read(self) -> bytes:
        """Return the pickle."""
        return self


@dataclass(slots=True, eq=False)
class Entry:
    """An entry is what linking needs to know of a record, which itself is packed away."""

    kind: str
    slug: str
    path: str
    id: str
    uri: str | None
    standing: Standing
    file: str
    line: int
    type: str
    label: str
    names: Names  # the primary ones
    packed: Packed
    other_names: tuple[str, ...] = ()
    same_as: tuple[str, ...] = ()
    draft: bool = False
    former_ids: tuple[str, ...] = ()
    wants: tuple[UnresolvedReference, ...] = ()
    digest: str = ""  # of what an embedded record says, since many records embed the same
    embedded: tuple["Entry", ...] = ()
    problems: tuple[Problem, ...] = ()
    is_item: bool = False
    files: tuple["MediaFile", ...] = ()
    life: Life = UNKNOWN_LIFE
    is_outline: bool = False
    is_imported: bool = False
    is_from_graph: bool = False
    medium: str = ""  # an object's materials and technique in words

    @property
    def is_named(self) -> bool:
        """Whether it has a label other than its id."""
        return self.label != self.id

    def __reduce__(self) -> tuple[object, ...]:  # twice as quick as the default for slots
        return Entry, _FIELDS(self)


_FIELDS = attrgetter(*Entry.__slots__)


def share_wants(
    entries: Iterable[Entry], known: dict[UnresolvedReference, UnresolvedReference]
) -> None:
    """Let equal references be one object.

    Each chunk arrives with copies of its own, which would take a tenth of a build's memory.
    """
    for entry in entries:
        entry.wants = tuple(map(known.setdefault, entry.wants, entry.wants))
        if entry.embedded:
            share_wants(entry.embedded, known)


def unpack(packed: Packed) -> tuple[Record, Mentions]:
    """Return a packed record, with the nodes of its references."""
    found: tuple[Record, Mentions] = pickle.loads(packed.read())
    return found


def index_record(record: Record, language: str) -> Entry:
    """Return the entry for a record, with those that it embeds. The record is packed into it."""
    document, path = record.document, record_path(record.kind, record.slug)
    owner_label = record.owner[1] if record.owner else ""
    all_names = nodes.names_of(document)
    names = nodes.main_names(document)
    label = in_language(names, language) or document.get("_label") or _stand_in(record, owner_label)
    if record.kind == "provenance" and record.standing == "implied" and not names:
        label = f"{owner_label}: {label}"
    for other in record.embedded:
        other.owner = path, label
    embedded = tuple(index_record(other, language) for other in record.embedded)
    problems, files = tuple(record.problems), tuple(record.files)
    record.embedded, record.problems, record.files, record.consulted = [], [], [], []
    digest = short_hash(orjson.dumps(document).decode()) if record.standing == "embedded" else ""

    found: list[tuple[Node, UnresolvedReference]] = []
    _find_wants(document, (), found)
    wants: dict[UnresolvedReference, int] = {}
    trails: dict[tuple[str, ...], int] = {}
    mentions = [
        (node, wants.setdefault(want, len(wants)), trails.setdefault(want.trail, len(trails)))
        for node, want in found
    ]
    return Entry(
        record.kind,
        record.slug,
        path,
        record.id,
        record.uri,
        record.standing,
        record.file,
        record.line,
        document["type"],
        label,
        tuple(names.items()),
        PackedInMemory(pickle.dumps((record, mentions), pickle.HIGHEST_PROTOCOL)),
        tuple(name["content"] for name in all_names if name["content"] not in names.values()),
        tuple(same["id"] for same in document.get("equivalent", ())),
        record.draft,
        tuple(record.former_ids),
        tuple(wants),
        digest,
        embedded,
        problems,
        record.is_item,
        files,
        _life(document) if record.kind in ACTORS else UNKNOWN_LIFE,
        record.is_outline,
        record.is_imported,
        record.is_from_graph,
        _medium(document) if record.kind == "object" else "",
    )


def _medium(document: Node) -> str:
    for statement in document.get("referred_to_by", ()):
        if "content" in statement and nodes.is_classified(statement, MATERIALS_STATEMENT):
            return intern(statement["content"])  # many objects have the same
    return ""


def _life(document: Node) -> Life:
    start = document.get("born") or document.get("formed_by") or {}
    end = document.get("died") or document.get("dissolved_by") or {}
    return Life(bounds(start.get("timespan"))[0], bounds(end.get("timespan"))[1], bool(end))


def _stand_in(record: Record, owner_label: str) -> str:
    """Return what to call a record that has no name."""
    identifiers = [n for n in record.document.get("identified_by", ()) if n["type"] == "Identifier"]
    numbers = [n for n in identifiers if nodes.is_classified(n, ACCESSION_NUMBER)] or identifiers
    if numbers:
        return str(numbers[0]["content"])
    if record.standing != "authored" and owner_label and record.kind in PARTS_OF_A_RECORD:
        return f"{PARTS_OF_A_RECORD[record.kind]} {owner_label}"
    return record.id


def _find_wants(
    holder: Node, trail: tuple[str, ...], found: list[tuple[Node, UnresolvedReference]]
) -> None:
    """Take what each reference asks for out of the document. Fixed terms ask for nothing."""
    for key, value in holder.items():
        if type(value) is str:
            continue
        for node in value if type(value) is list else (value,):
            if type(node) is dict:
                way = (*trail, key)
                if WANTED in node:
                    about = (node.get("type", ""), node.get("_label"), node.pop(NAMES, ()), way)
                    profile = Profile(*node.pop(PROFILE)) if PROFILE in node else None
                    found.append((node, _want(*node.pop(WANTED), *about, profile)))
                _find_wants(node, way, found)
