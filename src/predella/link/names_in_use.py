"""The names that a collection publishes, how often, in which fields, and whether each is linked."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from math import floor
from typing import NamedTuple

from predella.link.collection import Collection
from predella.link.confirming import record_named
from predella.link.hierarchy import ancestors_of
from predella.link.lives import SECONDS_A_YEAR
from predella.link.medium_terms import keys_filled_by
from predella.link.register import Item
from predella.model.entries import UnresolvedReference
from predella.project.urls import slug_of
from predella.vocabularies.authorities import authority_of
from predella.vocabularies.links import LinkKind
from predella.vocabularies.mediums import parts_of

MEDIUM = "medium"
FIELDS = (
    "types", "materials", "techniques", MEDIUM, "subjects", "makers", "roles", "nationalities",
    "places",
)  # fmt: skip

_KINDS: dict[str, LinkKind] = {
    "concept": "concept",
    "place": "place",
    "person": "person",
    "group": "group",
}
_FIELD_OF_KEY = {"made_of": "materials", "technique": "techniques"} | dict.fromkeys(
    ("about", "represents", "represents_instance_of_type"), "subjects"
)


class NameInUse(NamedTuple):
    """A name, with what the collection knows of the thing that it stands for."""

    kind: LinkKind  # a part of a medium is a material until it proves to be a technique
    name: str  # as `links.csv` has it, which tells namesakes apart
    label: str
    uses: Mapping[str, int]  # by field
    is_linked: bool = False
    other_names: tuple[str, ...] = ()
    birth: int | None = None
    death: int | None = None
    within: tuple[str, ...] = ()  # the names of the places around it

    @property
    def total(self) -> int:
        """How many times records name it."""
        return sum(self.uses.values())

    @property
    def field(self) -> str:
        """The field in which it is used most."""
        return max(self.uses, key=self.uses.__getitem__, default="")


def names_in_use(collection: Collection) -> list[NameInUse]:
    """Return the published terms, places, people and parts of mediums, the most used first."""
    uses: dict[Item, Counter[str]] = defaultdict(Counter)
    mediums: Counter[str] = Counter()
    for item in collection.items:
        # What a link has added to a record is no use of a name.
        entry = item.owner if item.owner.path == item.entry.path else item.entry
        for want in entry.wants:
            target = collection.targets.get(want)
            if target:
                uses[target][_field_of(want, entry.kind, target.entry.kind)] += 1
        if entry.medium and not {"made_of", "technique"} <= keys_filled_by(entry):
            mediums.update(parts_of(entry.medium))
    names = list(_of_records(collection, uses))
    for part, count in mediums.items():
        is_linked = slug_of(part) in collection.mediums.rows
        names.append(NameInUse("material", part, part, {MEDIUM: count}, is_linked))
    return sorted(names, key=lambda name: (-name.total, name.kind, name.name))


def _of_records(collection: Collection, uses: Mapping[Item, Counter[str]]) -> Iterator[NameInUse]:
    for item in collection.items:
        entry, kind = item.entry, _KINDS.get(item.entry.kind)
        if not kind or (item.is_linked and item not in uses):
            continue
        is_cited_by_uri = entry.uri is not None and entry.standing == "minted"
        has_authority = any(map(authority_of, filter(None, (entry.uri, *entry.same_as))))
        wholes = ancestors_of(item, collection.relations.wholes) if kind == "place" else []
        yield NameInUse(
            kind,
            _name_for(item, kind, collection),
            entry.label,
            uses.get(item, {}),
            item.is_linked or is_cited_by_uri or has_authority,
            tuple(name for _, name in entry.names if name != entry.label),
            _year_at(entry.life.begin, 0.01),
            _year_at(entry.life.end, -0.01),
            tuple(whole.entry.label for whole in wholes),
        )


def _name_for(item: Item, kind: LinkKind, collection: Collection) -> str:
    """Return a record's label, or else something that leads to no other record."""
    entry = item.entry
    suffix = entry.slug.removeprefix(slug_of(entry.label) + "-")
    for name in (entry.label, f"{entry.label} ({suffix})", entry.id):
        if record_named(name, kind, collection.register) is item:
            return " ".join(name.split())
    return entry.slug


def _field_of(want: UnresolvedReference, user_kind: str, kind: str) -> str:
    if kind == "place":
        return "places"
    if kind != "concept":
        return "makers" if want.trail[0] in ("produced_by", "created_by") else "other"
    if want.key == "classified_as" and user_kind == "object":
        return "types" if want.is_direct else "roles"
    if want.key == "classified_as" and user_kind == "visual":
        return "subjects"
    if want.key == "classified_as" and user_kind == "person":
        return "nationalities"
    return _FIELD_OF_KEY.get(want.key, "other")


def _year_at(instant: float | None, margin: float) -> int | None:
    """Return the year of an instant. The margin allows for years of uneven length."""
    return None if instant is None else 1970 + floor(instant / SECONDS_A_YEAR + margin)
