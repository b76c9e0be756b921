"""The facts that objects give about a maker, put into the record that is minted for them."""

from collections import Counter
from collections.abc import Iterable, Mapping

from predella.link.lives import Years, years_of
from predella.makers.lives import LONGEST_LIFE, read_biography
from predella.makers.profiles import Profile
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.records import wanted
from predella.model.vocabulary import BIOGRAPHY, FAMILY_NAME, GIVEN_NAME, NATIONALITY, SORT_NAME
from predella.problems import Fault, quoted, warning
from predella.project.settings import Notation
from predella.project.urls import slug_of
from predella.read.context import ParseContext
from predella.read.fields.timespans import DATE
from predella.read.tree import SourceLocation

_MILESTONES = {
    "Person": (("born", "Birth"), ("died", "Death")),
    "Group": (("formed_by", "Formation"), ("dissolved_by", "Dissolution")),
}


def add_profiles(
    document: Node, profiles: Mapping[Profile, int], notation: Notation
) -> Fault | None:
    """Add what the profiles agree on to a person or a group. Each has the count of its uses."""
    name = document["identified_by"][0]["content"]
    dates, fault = _life_dates(name, profiles, document["type"] == "Person")
    places = [_commonest(profiles, key) for key in ("birth_place", "death_place")]
    for (key, type), date, place in zip(_MILESTONES[document["type"]], dates, places, strict=True):
        event: Node = {"type": type}
        if date:
            event["timespan"] = DATE.parse(date, SourceLocation(1), ParseContext("", notation))
        if place:
            event["took_place_at"] = [wanted("name", ("place",), place, "Place")]
        if date or place:
            document[key] = event
    _add_names(document, name, profiles)
    origins = {slug_of(word): word for word in _all_values(profiles, "nationalities")}
    for word in origins.values():
        term = wanted("name", ("concept",), word, "Type")
        add(document, "classified_as", term | {"classified_as": [NATIONALITY]})
    biography = "" if fault else _fullest_biography(profiles)
    if biography:
        add(document, "referred_to_by", nodes.statement(biography, BIOGRAPHY))
    for uri in _all_values(profiles, "same_as"):
        add(document, "equivalent", nodes.reference(uri, document["type"]))
    return fault


def _by_frequency(profiles: Mapping[Profile, int], key: str) -> list[str]:
    """Return the values of a key, the commonest first, and equals in an order no file decides."""
    counts: Counter[str] = Counter()
    for profile, uses in profiles.items():
        counts[getattr(profile, key)] += uses
    return sorted(filter(None, counts), key=lambda text: (-counts[text], -len(text), text))


def _commonest(profiles: Mapping[Profile, int], key: str) -> str:
    return next(iter(_by_frequency(profiles, key)), "")


def _all_values(profiles: Iterable[Profile], key: str) -> list[str]:
    lists = sorted(
        {getattr(profile, key) for profile in profiles}, key=lambda some: (-len(some), some)
    )
    return list(dict.fromkeys(value for values in lists for value in values))


def _life_dates(
    name: str, profiles: Mapping[Profile, int], is_person: bool
) -> tuple[list[str], Fault | None]:
    """Return the birth and the death, less any on which the records disagree."""
    dates, fault = [], None
    for key in ("birth", "death"):
        texts = _by_frequency(profiles, key)
        read = [(text, years) for text in texts for years in [years_of(text)] if years]
        differing = [text for text, years in read if _differ(years, read[0][1])]
        if differing:
            message = (
                f"the {key} of {quoted(name)} is given as {quoted(read[0][0])} and as"
                f" {quoted(differing[0])}, so their page has neither"
            )
            fault = warning("conflict", message, "correct one, or give them a record of their own")
            dates.append("")
        elif read:
            dates.append(read[0][0])
        else:
            dates.append(texts[0] if texts else "")
    birth, death = map(years_of, dates)
    if is_person and birth and death and death.first - birth.last > LONGEST_LIFE:
        message = (
            f"{quoted(name)} cannot have lived from {dates[0]} to {dates[1]}; both are left out"
        )
        return ["", ""], warning("maker-detail", message, "correct them, or write kind: group")
    return dates, fault


def _differ(one: Years, other: Years) -> bool:
    return one.distance(other) > (5 if one.is_rough or other.is_rough else 0)


def _fullest_biography(profiles: Mapping[Profile, int]) -> str:
    lines = _by_frequency(profiles, "biography")
    return max(lines, key=lambda line: sum(map(bool, read_biography(line))), default="")


def _add_names(document: Node, name: str, profiles: Mapping[Profile, int]) -> None:
    if document["type"] == "Person":
        for key, kind in (("first_name", GIVEN_NAME), ("last_name", FAMILY_NAME)):
            part = _commonest(profiles, key)
            if part and part in document["identified_by"][0]["content"]:
                add(document["identified_by"][0], "part", nodes.name(part, kind))
    sort_name = _commonest(profiles, "sort_name")
    if sort_name and sort_name != name:
        add(document, "identified_by", nodes.name(sort_name, SORT_NAME))
