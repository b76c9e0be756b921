"""Which record each confirmed link is about, and which records thereby prove to be one."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from predella.link.register import Item, Register
from predella.model.entries import UNKNOWN_LIFE, UnresolvedReference
from predella.model.records import ACTORS, NAMED_KINDS
from predella.problems import Problem, quoted, warning
from predella.project.urls import slug_of
from predella.vocabularies.authorities import canonical, scheme_of
from predella.vocabularies.keys import without_qualifier
from predella.vocabularies.links import LINKS_FILE, LinkKind, LinkRow
from predella.vocabularies.terms import Vocabulary

# The key of Linked Art under which a name is a material or a technique.
KEY_OF_KIND = {"material": "made_of", "technique": "technique"}


def kinds_for(kind: LinkKind) -> Sequence[str]:
    """Return the kinds of record that a row may be about. A maker may have become a group."""
    if kind in ACTORS:
        return ACTORS if kind == "person" else ACTORS[::-1]
    return ("place",) if kind == "place" else ("concept",)


def record_named(name: str, kind: LinkKind, register: Register) -> Item | None:
    """Return the record that a name in `links.csv` stands for."""
    for of_record in kinds_for(kind):
        named = register.with_name(of_record, name)
        item = named[0] if len(named) == 1 else register.at(of_record, slug_of(name))
        if item:
            return item
    return None


def confirmed_uris(
    rows: Sequence[LinkRow], wants: Iterable[UnresolvedReference], register: Register
) -> tuple[dict[Item, dict[str, LinkRow]], list[Problem]]:
    """Return the URIs that are confirmed for each record, each with its row."""
    used_as: set[tuple[str, str]] = set()
    if any(row.kind in KEY_OF_KIND for row in rows):
        keys = KEY_OF_KIND.values()
        used_as = {(w.key, slug_of(w.value)) for w in wants if w.key in keys and w.by != "uri"}
    found: dict[Item, dict[str, LinkRow]] = defaultdict(dict)
    problems = []
    # "Engraving" in a medium is a technique, whatever the type of that name is linked to.
    for row in sorted(rows, key=lambda row: row.kind in KEY_OF_KIND):
        item = record_named(row.name, row.kind, register)
        is_of_medium = row.kind in KEY_OF_KIND
        if not item or item.withheld:
            continue
        if is_of_medium and (KEY_OF_KIND[row.kind], slug_of(row.name)) not in used_as:
            continue
        scheme = scheme_of(row.uri)
        rival = next((one for one in found[item].values() if scheme_of(one.uri) == scheme), None)
        if not rival:
            found[item][row.uri] = row
        elif rival.uri != row.uri and is_of_medium == (rival.kind in KEY_OF_KIND):
            message = (
                f"{quoted(row.name)} is confirmed as another term of this vocabulary"
                f" in line {rival.line}, so this link was left out"
            )
            fault = warning("link-conflict", message, "set one of the two to rejected")
            problems.append(fault.at(LINKS_FILE, row.line, "status"))
    return dict(found), problems


def merge_records(
    confirmed: dict[Item, dict[str, LinkRow]], register: Register, vocabulary: Vocabulary
) -> dict[Item, list[Item]]:
    """Make one record of all that are confirmed as one thing. Return what each has taken in.

    A record that someone wrote is never given up.
    """
    sharing: dict[tuple[str, str], list[Item]] = defaultdict(list)
    for item, rows in confirmed.items():
        for uri in rows:
            sharing[item.entry.kind, uri].append(item)
    holders = records_by_uri(register)
    absorbed: dict[Item, list[Item]] = defaultdict(list)
    for (kind, uri), linked in sorted(sharing.items(), key=lambda pair: pair[0]):
        candidates = (*linked, *holders.get((kind, uri), ()))
        items = {register.at(kind, item.entry.slug) for item in candidates}
        term = vocabulary.get(uri)
        labels = term.labels.values() if term else ()
        slugs = {slug_of(without_qualifier(label)[0]) for label in labels}
        first, *others = sorted(filter(None, items), key=lambda one: _precedence(one, slugs))
        for other in others:
            if other.entry.standing == "minted":
                register.merge(other, first)
                absorbed[first] += (other, *absorbed.pop(other, ()))
                confirmed[first] = confirmed.pop(other, {}) | confirmed.get(first, {})
    return dict(absorbed)


def records_by_uri(register: Register) -> dict[tuple[str, str], list[Item]]:
    """Return the published people, places and terms that have each URI, by kind and URI."""
    holders: dict[tuple[str, str], list[Item]] = defaultdict(list)
    for item in register.items.values():
        entry = item.entry
        if (entry.uri or entry.same_as) and entry.kind in NAMED_KINDS and not item.withheld:
            for uri in filter(None, (entry.uri, *entry.same_as)):
                holders[entry.kind, canonical(uri)].append(item)
    return holders


def _precedence(item: Item, slugs_of_labels: set[str]) -> tuple[object, ...]:
    """Sort first the record that keeps its URI. How often each is used has no part in it."""
    entry = item.entry
    return (
        entry.standing == "minted",
        entry.uri is not None,
        entry.life == UNKNOWN_LIFE,
        entry.slug not in slugs_of_labels,
        entry.path,
    )
