"""A site's memory of every address that it has published."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from predella.link.register import Item

# object  one of the collection's own objects
# record  any other record that someone wrote
# name    made for a plain name, or described inside another record
# part    implied by another record, whose slug its own starts with
# page    a Markdown page, which the feed leaves out
Role = Literal["object", "record", "name", "part", "page"]
Activity = Literal["Create", "Update", "Delete"]


class LedgerEntry(NamedTuple):
    """What is remembered of a record or a page. A time is empty where it is not known."""

    type: str
    role: Role
    digest: str | None  # of its bytes: empty if they are not known, and None once it is withdrawn
    created: str  # in UTC, as 2026-01-31T12:00:00Z
    modified: str  # or withdrawn

    @property
    def is_withdrawn(self) -> bool:
        """Whether its address no longer holds it."""
        return self.digest is None


class Change(NamedTuple):
    """One entry of the change feed."""

    activity: Activity
    path: str
    type: str
    time: str


@dataclass
class Ledger:
    """All that one publication hands on to the next. Paths are from the site's root."""

    base: str = ""
    languages: tuple[str, ...] = ()
    time: str = ""  # of the last publication that changed anything
    entries: dict[str, LedgerEntry] = field(default_factory=dict)
    # From a former path of a record or a page to its last. That may be withdrawn, and return.
    redirects: dict[str, str] = field(default_factory=dict)
    # The other files, such as manifests and lists. A folder ends with a slash, and that of an
    # image has the image's size as its value, on which the names of its tiles depend.
    files: dict[str, str] = field(default_factory=dict)
    former_files: dict[str, str | None] = field(default_factory=dict)  # None if nothing replaced it
    continues: tuple[str, ...] = ()  # the ids of all the ledgers that it has taken over from
    id: str = field(default="", compare=False)  # the start of its checksum, if it was read

    @property
    def lineage(self) -> tuple[str, ...]:
        """The ids of the ledgers whose memory it holds, its own among them."""
        return (*self.continues, self.id) if self.id else self.continues

    def objects(self) -> set[str]:
        """Return the paths of the objects that are published."""
        entries = self.entries.items()
        return {path for path, one in entries if one.role == "object" and not one.is_withdrawn}

    def changes(self) -> list[Change]:
        """Return each record's creation and last update, or else its deletion, the oldest first.

        Earlier updates would tell a harvester nothing more, and the feed would grow for ever.
        """
        changes = []
        for path in sorted(self.entries):
            type, role, digest, created, modified = self.entries[path]
            if role == "page":
                continue
            if digest is None:
                changes.append(Change("Delete", path, type, modified))
                continue
            changes.append(Change("Create", path, type, created))
            if modified != created:
                changes.append(Change("Update", path, type, modified))
        changes.sort(key=lambda change: change.time)
        return changes

    def owner_of(self, part: str) -> str | None:
        """Return the slug of the object that implied a record, by the start of that one's slug."""
        slug = part.partition("/")[2]
        while slug and f"object/{slug}" not in self.entries:
            slug = slug.rpartition("-")[0]
        return slug or None


def role_of(item: Item) -> Role:
    """Return the role that a record has in the ledger."""
    standing = item.entry.standing
    if standing == "authored":
        return "object" if item.entry.is_item else "record"
    return "part" if standing == "implied" else "name"


def last_of_chain(path: str, moves: Mapping[str, str | None], published: Container[str]) -> str:
    """Follow moves from a path until one is published, or the chain ends."""
    seen = set()
    while path not in published and path not in seen:
        seen.add(path)
        target = moves.get(path)
        if target is not None:
            path = target
    return path
