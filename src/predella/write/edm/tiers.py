"""Works out Europeana's grades for a record, and the least change that would raise them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from predella.describe.media import Media
from predella.read.fields.registry import FACTS
from predella.write.edm.admission import Admission, highest_tier
from predella.write.edm.resources import Resource, Statement

_BEAR_LANGUAGE = frozenset(
    [f"dc:{name}" for name in "coverage description format relation rights source".split()]  # noqa: SIM905
    + ["dc:subject", "dc:title", "dc:type", "edm:currentLocation", "edm:hasType", "edm:isRelatedTo"]
    + [f"dcterms:{name}" for name in ("alternative", "hasPart", "isPartOf", "isReferencedBy")]
    + [f"dcterms:{name}" for name in ("medium", "provenance", "references", "spatial", "temporal")]
)
_AGENT, _CONCEPT, _PLACE, _TIME = "edm:Agent", "skos:Concept", "edm:Place", "edm:TimeSpan"
_GROUPS = {
    **dict.fromkeys(("dcterms:created", "dcterms:issued", "dcterms:temporal"), _TIME),
    **dict.fromkeys(("dc:format", "dc:type", "dcterms:medium"), _CONCEPT),
    **dict.fromkeys(("dc:creator", "dc:contributor", "dc:publisher"), _AGENT),
    **dict.fromkeys(("dcterms:spatial", "edm:currentLocation"), _PLACE),
}
# The keys that advice asks for, with their properties.
_KEYS = {key: FACTS[key].edm for key in ("date", "types", "materials", "makers", "made_in")}
_COMPLETED_BY = {
    _AGENT: "a birth_date, founding_date or occupations",
    _CONCEPT: "a description, a broader term or same_as",
    _PLACE: "latitude and longitude",
}
_PIXELS = ((950_000, 4), (420_000, 2), (100_000, 1), (0, 0))
_OPEN_LICENCE = "use an open licence (CC0, PDM, CC-BY or CC-BY-SA)"
_LARGER_IMAGE = "use an image of at least 950,000 pixels"


class Score(NamedTuple):
    """Holds what decides a record's metadata tier."""

    tagged: frozenset[str]  # of the properties that can bear a language, those that do
    untagged: frozenset[str]
    elements: frozenset[tuple[str, str]]  # each enabling property with its group
    complete: frozenset[str]  # kinds of contextual entity

    @property
    def level(self) -> int:
        """Return the tier as a number, from 0 to 3 for tier C."""
        share = len(self.tagged) / (len(self.tagged | self.untagged) or 1)
        elements = len({property for property, _ in self.elements})
        groups = len({group for _, group in self.elements})
        enabling = sum(elements >= e and groups >= g for e, g in ((1, 1), (3, 2), (4, 2)))
        return min(int(share * 4), enabling, 1 + len(self.complete), 3)


class Grade(NamedTuple):
    """Holds a record's tiers, with advice on raising them."""

    metadata: str  # 0, A, B or C
    content: int | None  # None where only Europeana can measure the file
    highest_content: int  # that the rights allow, or the most that an unknown tier can be
    advice: tuple[str, ...]  # each of these alone would raise a tier


def _is_complete(entity: Resource) -> bool:
    """Tell whether a contextual entity says enough to count for a tier."""
    properties = {statement.property for statement in entity.statements}
    if entity.type == _TIME:
        return properties >= {"edm:begin", "edm:end"}
    more = {
        _AGENT: any(property.startswith("rdaGr2:") for property in properties),
        _CONCEPT: not properties.isdisjoint(("skos:note", "skos:broader", "skos:exactMatch")),
        _PLACE: "wgs84_pos:lat" in properties,
    }
    return "skos:prefLabel" in properties and more.get(entity.type, False)


def grade(resources: Sequence[Resource], admission: Admission) -> Grade:
    """Return the tiers of a record, given as its resources with the record itself first."""
    by_uri = {resource.about: resource for resource in resources}
    statements = resources[0].statements
    linked = [(s, by_uri[s.value]) for s in statements if s.is_link and s.value in by_uri]

    def has_language(statement: Statement) -> bool:
        entity = by_uri.get(statement.value) if statement.is_link else None
        labels = entity.statements if entity and entity.type != _AGENT else ()
        return bool(statement.language) or any(
            label.language for label in labels if label.property == "skos:prefLabel"
        )

    bearing = [statement for statement in statements if statement.property in _BEAR_LANGUAGE]
    tagged = frozenset(statement.property for statement in bearing if has_language(statement))
    elements = {(s.property, _GROUPS[s.property]) for s in statements if s.property in _GROUPS}
    elements |= {(s.property, e.type) for s, e in linked if s.property == "dc:subject"}
    score = Score(
        tagged,
        frozenset(statement.property for statement in bearing) - tagged,
        frozenset(elements),
        frozenset(entity.type for _, entity in linked if _is_complete(entity)),
    )
    content, highest, of_content = _content(admission)
    advice = _advice(score, dict(_changes(score, [entity for _, entity in linked])))
    return Grade("0ABC"[score.level], content, highest, (*advice, *of_content))


_Change = Callable[[Score], Score]


def _changes(score: Score, entities: list[Resource]) -> Iterator[tuple[str, _Change]]:
    """Yield each piece of advice that applies, with what following it would do to the score."""

    def adding(property: str | None, kind: str | None) -> _Change:
        return lambda s: s._replace(
            elements=s.elements | ({(property, _GROUPS[property])} if property else set()),
            complete=s.complete | ({kind} if kind else set()),
        )

    if score.untagged:
        advice = "say which language the texts are in (languages: in site.yaml, or {en: …})"
        yield advice, lambda s: s._replace(tagged=s.tagged | s.untagged, untagged=frozenset())
    for key, property in _KEYS.items():
        if (property, _GROUPS[property]) not in score.elements:
            yield f"add {key}", adding(property, _TIME if key == "date" else None)
    for entity in entities:
        if entity.type in _COMPLETED_BY and entity.type not in score.complete:
            name = next(iter(entity.values("skos:prefLabel")), entity.about)
            yield (
                f'give "{name}" a record with {_COMPLETED_BY[entity.type]}',
                adding(None, entity.type),
            )


def _advice(score: Score, changes: dict[str, _Change]) -> list[str]:
    """Return the smallest sets of changes that would raise the metadata tier."""
    if score.level == 3:
        return []
    for count in (1, 2, 3):
        found = []
        for names in combinations(list(changes)[:12], count):
            changed = score
            for name in names:
                changed = changes[name](changed)
            if changed.level > score.level:
                found.append(", and ".join(names))
        if found:
            return found
    return []


def _content(admission: Admission) -> tuple[int | None, int, list[str]]:
    """Return the content tier if it is known, the highest that it can be, and advice.

    Each file has the tier of its size, capped by its own rights. The record has the best of them.
    """
    files = admission.graded_media
    by_size = [_tier_by_size(item) for item in files] or [None]
    rights = [admission.rights_of(item) for item in files] or [admission.rights]
    caps = [highest_tier(licence) or 0 for licence in rights]
    pairs = list(zip(by_size, caps, strict=True))
    reached = max((min(size, cap) for size, cap in pairs if size is not None), default=0)
    possible = max((cap for size, cap in pairs if size is None), default=0)
    if possible > reached:
        return None, possible, [_OPEN_LICENCE] if possible < 4 else []
    advice = []
    if any(size is not None and size > reached for size in by_size):
        advice.append(_OPEN_LICENCE)
    if max(caps) > reached:
        advice.append(_LARGER_IMAGE)
    if not advice and reached < 4:
        advice.append(f"{_LARGER_IMAGE}, and {_OPEN_LICENCE}")
    return reached, max(caps), advice


def _tier_by_size(item: Media) -> int | None:
    """Return the tier that an image's pixels give, or None if only Europeana can measure it."""
    if item.kind != "image" or not (item.width and item.height):
        return None
    return next(tier for least, tier in _PIXELS if item.width * item.height >= least)
