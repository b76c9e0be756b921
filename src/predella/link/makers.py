"""Who is who among the makers: one record for one person, and namesakes apart."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from predella.link.lives import (
    GENERATION,
    SECONDS_A_YEAR,
    LifeDetails,
    Years,
    authority_id,
    have_same_life,
    life_details_of,
    may_be_one,
)
from predella.link.register import Identity, Item, Register
from predella.makers.names import are_variants
from predella.model.entries import UnresolvedReference
from predella.model.records import ACTORS
from predella.problems import Fault, quoted, warning
from predella.project.settings import Project
from predella.project.urls import record_path, slug_of

_SCOPES = (ACTORS, ACTORS[::-1], ("person",), ("group",))
# So many lives under one name are no namesakes, and comparing them all would be slow.
_MOST_NAMESAKES = 200


class _MakerMention(NamedTuple):
    """A reference to a maker as it was written, and as it is understood."""

    reference: UnresolvedReference
    effective: UnresolvedReference  # without a URI that other people have too
    fault: Fault | None = None

    @property
    def name(self) -> str:
        """The name that it gives, also beside a URI."""
        return (self.effective.value if self.effective.by == "name" else self.effective.label) or ""

    @property
    def uris(self) -> tuple[str, ...]:
        """Every URI that it gives for the maker."""
        own = (self.effective.value,) if self.effective.by == "uri" else ()
        return own + (self.effective.profile.same_as if self.effective.profile else ())

    @property
    def details(self) -> LifeDetails:
        """What it says of the maker's life."""
        return life_details_of(self.effective.profile)


def related_slugs(reference: UnresolvedReference, project: Project) -> set[str]:
    """Return the slugs, beside its name's, of the people that a maker's profile may bear on."""
    if reference.profile is None:
        return set()
    details, slug = life_details_of(reference.profile), slug_of(reference.label or reference.value)
    slugs = {slug, f"{slug}-{details.suffix}", f"{slug}-{details.suffix}-{details.fingerprint}"}
    slugs.update(map(slug_of, reference.profile.written_names))
    return slugs | {project.urls.slug_of_uri(uri) for uri in reference.profile.same_as}


def identify_makers(
    references: Iterable[UnresolvedReference], register: Register, project: Project
) -> None:
    """Fill `register.makers` for the makers of whom something is said beside their name."""
    actors = [
        reference
        for reference in references
        if reference.scope in _SCOPES and reference not in register.makers
    ]
    mentions = [
        _MakerMention(reference, reference) for reference in actors if reference.profile is not None
    ]
    mentions = _without_shared_uris(mentions, register, project)
    by_slug: dict[str, list[_MakerMention]] = defaultdict(list)
    for mention in mentions:
        if mention.effective.by == "name":
            by_slug[slug_of(mention.name)].append(mention)
        elif mention.fault:
            register.makers[mention.reference] = Identity("", mention.effective, mention.fault)
    if by_slug:
        for reference in actors:
            is_bare_name = reference.profile is None and reference.by == "name"
            if is_bare_name and slug_of(reference.value) in by_slug:
                by_slug[slug_of(reference.value)].append(_MakerMention(reference, reference))
    institution = {slug_of(name) for name in project.publisher.name.values()}
    people: dict[str, list[_MakerMention]] = defaultdict(list)
    for slug, named in by_slug.items():
        for path, mention in _paths(slug, named, register, slug in institution):
            people[path].append(mention)
    moved = _merge_by_uri(people, register)
    for path, named in people.items():
        for reference, effective, fault in named:
            register.makers[reference] = Identity(moved.get(path, path), effective, fault)
    for former, present in moved.items():
        register.redirects.setdefault(former, present)


def _uri_key(uri: str) -> object:
    return authority_id(uri) or uri


def _without_shared_uris(
    mentions: list[_MakerMention], register: Register, project: Project
) -> list[_MakerMention]:
    """Take a URI from all who have it, if they are different people."""
    holders: dict[object, dict[str, LifeDetails]] = defaultdict(dict)
    for mention in sorted(mentions, key=lambda one: _completeness(one.details)):
        if mention.name:
            for uri in mention.uris:
                holders[_uri_key(uri)].setdefault(mention.name, mention.details)
    clashes = {key: _clash(names) for key, names in holders.items() if len(names) > 1}
    if not any(clashes.values()):
        return mentions
    return [_without_uris(mention, clashes, register, project) for mention in mentions]


def _clash(names: dict[str, LifeDetails]) -> tuple[str, str] | None:
    """Return two names that are not of one person, if there are such."""
    fullest, *others = sorted(names, key=lambda name: (-len(name), name))
    for other in others:
        if not (are_variants(fullest, other) or have_same_life(names[fullest], names[other])):
            return fullest, other
    return None


def _without_uris(
    mention: _MakerMention,
    clashes: dict[object, tuple[str, str] | None],
    register: Register,
    project: Project,
) -> _MakerMention:
    if not mention.name:
        return mention
    effective, fault = mention.effective, None
    for uri in mention.uris:
        clash = clashes.get(_uri_key(uri))
        if not clash or project.urls.own_path(uri) or _is_other_name(mention.name, uri, register):
            continue
        message = (
            f"{quoted(clash[0])} and {quoted(clash[1])} have the same URI, {uri};"
            " they are published as different people, without it"
        )
        hint = (
            "correct the URI or empty the cell; if they are one, give them a record with the URI"
            " in same_as and the names in alternative_names"
        )
        fault = warning("shared-id", message, hint)
        assert effective.profile is not None
        others = tuple(other for other in effective.profile.same_as if other != uri)
        effective = effective._replace(profile=effective.profile._replace(same_as=others))
        if effective.by == "uri" and effective.value == uri:
            effective = effective._replace(
                by="name", value=" ".join(mention.name.split()), label=None
            )
    return _MakerMention(mention.reference, effective, fault)


def _is_other_name(name: str, uri: str, register: Register) -> bool:
    """Tell whether the record that someone wrote for this URI goes by this name."""
    item = register.with_uri(ACTORS, uri)
    if not item or item.entry.standing == "minted":
        return False
    known = (item.entry.label, *dict(item.entry.names).values(), *item.entry.other_names)
    return any(are_variants(name, other) for other in known)


def _paths(
    slug: str, named: list[_MakerMention], register: Register, is_institution: bool
) -> Iterator[tuple[str, _MakerMention]]:
    """Yield the path of each of the mentions that have one name."""
    written: dict[_MakerMention, Item] = {}
    others = []
    for mention in named:
        item = _written_record(mention, register)
        if item:
            written[mention] = item
        else:
            others.append(mention)
    yield from ((item.entry.path, mention) for mention, item in written.items())
    found = set(written.values())
    taken_by = [item for kind in ACTORS for item in register.with_name(kind, named[0].name)]
    lives, unplaced = _group_by_person(others)
    # "Claude Monet" is whoever "Monet, Claude" has proved to be.
    if len(found) == 1 and not taken_by:
        item = found.pop()
        if all(_may_be(details, item) for details in lives):
            yield from ((item.entry.path, mention) for mention in others)
            return
    people_with_name = len(lives) + (1 if taken_by else 0)
    if people_with_name <= 1:
        yield from _paths_of_one_maker(slug, others, register, is_institution)
        return
    suffixes = [details.suffix for details in lives]
    slugs = {}
    for details in lives:
        slugs[details] = f"{slug}-{details.suffix}"
        if suffixes.count(details.suffix) > 1:
            slugs[details] += f"-{details.fingerprint}"
    name = quoted(min(mention.name for mention in named))
    message = f"{name} is the name of people with different dates or ids; each has their own page"
    hint = "if they are one person, correct the dates; a record in content/people fixes a URL"
    for details, mentions in lives.items():
        apart = _with_fault(mentions, warning("namesakes", message, hint))
        yield from _paths_of_one_maker(slugs[details], apart, register, is_institution)
    message = f"{name} is the name of several people, and nothing here says which is meant"
    hint = "add their dates; until then this links to a page that has only the name"
    bare = [
        mention._replace(effective=mention.effective._replace(profile=None)) for mention in unplaced
    ]
    unsure = _with_fault(bare, warning("ambiguous-name", message, hint))
    yield from _paths_of_one_maker(slug, unsure, register, is_institution)


def _with_fault(mentions: list[_MakerMention], fault: Fault) -> list[_MakerMention]:
    return [mention._replace(fault=mention.fault or fault) for mention in mentions]


def _written_record(mention: _MakerMention, register: Register) -> Item | None:
    """Return the record that someone wrote for this maker, found by URI or by name and dates."""
    scope, profile = mention.effective.scope, mention.effective.profile
    for uri in mention.uris:
        item = register.with_uri(scope, uri)
        if item and item.entry.standing == "authored":
            return item
    for name in (mention.name, *(profile.written_names if profile else ())):
        for kind in scope:
            items = [
                item for item in register.with_name(kind, name) if _may_be(mention.details, item)
            ]
            if len(items) == 1:
                return items[0]
    return None


def _may_be(details: LifeDetails, item: Item) -> bool:
    """Tell whether a record may be this maker's. It wins over dates that are not far from it."""
    life = item.entry.life
    its_own = LifeDetails(_years_at(life.begin), _years_at(life.end))
    return item.entry.kind == "group" or may_be_one(details, its_own, GENERATION)


def _years_at(instant: float | None) -> Years | None:
    if instant is None:
        return None
    year = 1970 + round(instant / SECONDS_A_YEAR)
    return Years(year - 1, year)


def _completeness(details: LifeDetails) -> tuple[object, ...]:
    """Sort the fullest and surest first, and equals in an order that no file decides."""
    dates = [years for years in (details.birth, details.death) if years]
    return (
        -len(dates),
        not details.birth,
        not details.ids,
        [*dates, details.active or ()],
        details.ids,
    )


def _group_by_person(
    mentions: list[_MakerMention],
) -> tuple[dict[LifeDetails, list[_MakerMention]], list[_MakerMention]]:
    """Return each person's mentions under their fullest details, and those that fit several."""
    by_details: dict[LifeDetails, list[_MakerMention]] = defaultdict(list)
    for mention in mentions:
        by_details[mention.details].append(mention)
    unplaced = by_details.pop(LifeDetails(), [])
    if len(by_details) > _MOST_NAMESAKES:
        return {}, mentions
    people: dict[LifeDetails, list[LifeDetails]] = {}
    for details in sorted(by_details, key=_completeness):
        fitting = [
            head for head, said in people.items() if all(may_be_one(details, one) for one in said)
        ]
        proven = [
            head
            for head, said in people.items()
            if any(not set(details.ids).isdisjoint(one.ids) for one in said)
        ]
        fitting = proven[:1] or fitting
        if len(fitting) > 1:
            unplaced += by_details[details]
        else:
            people.setdefault(fitting[0] if fitting else details, []).append(details)
    lives = {
        head: [mention for details in said for mention in by_details[details]]
        for head, said in people.items()
    }
    return lives, unplaced


def _paths_of_one_maker(
    slug: str, mentions: list[_MakerMention], register: Register, is_institution: bool
) -> Iterator[tuple[str, _MakerMention]]:
    """Yield the path of a maker who is a group if any of the mentions says so."""
    is_group = is_institution or any(mention.effective.scope[0] == "group" for mention in mentions)
    for mention in mentions:
        scope = mention.effective.scope
        present = next(filter(None, (register.at(kind, slug) for kind in scope)), None)
        kind = "group" if is_group and "group" in scope else scope[0]
        yield present.entry.path if present else record_path(kind, slug), mention


def _merge_by_uri(people: dict[str, list[_MakerMention]], register: Register) -> dict[str, str]:
    """Return where each path goes whose maker has the same URI as one with an earlier path."""
    moved: dict[str, str] = {}
    first_with: dict[object, str] = {}
    for path in sorted(people):
        if path in register.items:
            continue
        keys = [_uri_key(uri) for mention in people[path] for uri in mention.uris]
        earlier = sorted(first_with[key] for key in keys if key in first_with)
        if earlier and all(
            earlier[0].partition("/")[0] in one.effective.scope for one in people[path]
        ):
            moved[path] = earlier[0]
        for key in keys:
            first_with.setdefault(key, moved.get(path, path))
    return moved
