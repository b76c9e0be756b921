"""The people and groups in a LIDO record, with their roles, qualifiers and lives."""

import re

from predella.makers import WrittenMaker, has_qualifier, read_makers
from predella.makers.qualifiers import is_qualifying_role
from predella.makers.roles import is_role_of_other, is_role_of_source
from predella.makers.words import folded, phrase_set, word_set
from predella.project.settings import Text
from predella.read.fields.makers import TableMaker
from predella.read.lido.dates import bound_of
from predella.read.lido.parts import Part
from predella.read.lido.references import (
    Keys,
    all_labels,
    concepts,
    labels_of,
    name_of,
    place_names,
    uris_of,
)
from predella.read.lido.words import by_language, code_of, first_of
from predella.read.tree import Located

_GROUPS = phrase_set("""lido00165, lido00166, lido00413, group, group of persons, family,
    organization, organisation, corporation, corporate, corporate body, institution, company,
    Körperschaft, Gruppe, Familie, Firma, organisatie, instelling, yhteisö""")
_ESTIMATED = ("estimateddate", "lido00529")

# Model-made: what `makers` does not know, in other languages that LIDO is common in.
_UNKNOWN = word_set("""okänd tuntematon ukjent ukendt anonim necunoscut anonimo ignoto nieznany
    neznámý ismeretlen desconhecido άγνωστος""")
_OTHER_ROLES = phrase_set("paymaster, comanditar, committente, beställare, tilaaja")
# These stand where a qualifier does, and say how it is known that this is the maker.
_CONFIRMATIONS = phrase_set("""mentioned on object, signed, signed by artist, autograph,
    documented, certain, vermeld op object, eigenhandig gesigneerd, gesigneerd, signiert,
    eigenhändig, gesichert, sicher, signé, signerad""")


def actor_of(holder: Part) -> Keys:
    """Return the actor in an `actorInRole` or a `subjectActor` as a reference, or nothing."""
    for actor in holder.all("actor"):
        name = first_of(by_language(actor.all("nameActorSet", "appellationValue")))
        if not name or folded(name) in _UNKNOWN:
            break
        keys: Keys = {"name": name, "kind": "group" if code_of(actor.type) in _GROUPS else "person"}
        uris = uris_of(actor, "actorID")
        return keys | {"uri": uris[0]} if uris else keys
    return {}


def named_actor(holder: Part) -> Keys:
    """Return an actor under the name that they would have as a maker, so that they are one."""
    keys = actor_of(holder)
    if not keys:
        return {}
    written = _written(keys["name"], is_group=keys["kind"] == "group")
    if not written.name:
        return {}
    return keys | {"name": written.name, "kind": "group" if written.is_group else "person"}


def participants(event: Part) -> list[tuple[Located, Text]]:
    """Return each actor of an event other than a making, with their role."""
    found = []
    for event_actor in event.all("eventActor"):
        shown = first_of(by_language(event_actor.all("displayActorInRole")))
        in_role = next(iter(event_actor.all("actorInRole")), event_actor)
        keys = named_actor(in_role)
        if not keys and shown and "actor" not in in_role.children:
            keys = {"name": shown}
        if not keys:
            continue
        qualifier = first_of(all_labels(in_role.all("attributionQualifierActor")))
        if qualifier and folded(qualifier) not in _CONFIRMATIONS:
            keys = {"name": f"{keys['name']} ({qualifier})"}
        found.append((event_actor.locate(keys), all_labels(in_role.all("roleActor"))))
    return found


def makers(event: Part, default_role: Text) -> list[Located]:
    """Return the actors of a making. Those without a role of their own get `default_role`."""
    found = []
    for event_actor in event.all("eventActor"):
        shown = first_of(by_language(event_actor.all("displayActorInRole")))
        in_role = next(iter(event_actor.all("actorInRole")), event_actor)
        roles = concepts(in_role.all("roleActor"))
        if any(is_role_of_source(words) for role in roles for words in name_of(role).values()):
            event_actor.withhold()
            continue
        keys = actor_of(in_role)
        if keys:
            written = _written(keys["name"], is_group=keys["kind"] == "group")
            keys |= _life(in_role.all("actor")[0], shown)
        elif shown and folded(shown) not in _UNKNOWN and "actor" not in in_role.children:
            written = _written(shown, is_group=False)
        else:
            continue
        if not (written.name or written.description):
            continue
        if keys.get("kind") == "person":  # many exports call every actor a person
            del keys["kind"]
        if not roles and default_role:
            roles = [event.locate({"name": default_role})]
        keys |= _share(in_role, roles) | {"name": written.name or None}
        found.append(event_actor.locate(TableMaker(keys, written)))  # type: ignore[arg-type]
    return found


def _written(name: str, is_group: bool) -> WrittenMaker:
    """Read a name as a table's cell is read, except that it is known to name one actor."""
    found = read_makers(name)
    if len(found) != 1 or (is_group and found[0].name):
        return WrittenMaker(" ".join(name.split()), is_group=is_group)
    return found[0]


def _share(in_role: Part, roles: list[Located]) -> Keys:
    """Return the keys that say what a maker did, and how sure that is."""
    keys: Keys = {"role": []}
    for role in roles:
        labels = name_of(role).values()
        special = [
            words for words in labels if is_role_of_other(words) or is_qualifying_role(words)
        ]
        if special:
            keys["role"].append(role._replace(value=special[0]))
        elif any(folded(words) in _OTHER_ROLES for words in labels):
            keys["prefix"] = f"{first_of(name_of(role))}:"
        else:
            keys["role"].append(role)
    written = in_role.all("attributionQualifierActor")
    labels_of_each = [words for part in written for words in labels_of(part).values()]
    known = [words for words in labels_of_each if has_qualifier(words)]
    others = [words for words in labels_of_each if folded(words) not in _CONFIRMATIONS]
    notes = [first_of(all_labels(in_role.all("extentActor")))]
    if known:
        keys["qualifier"] = written[0].locate(_in_first_language(written, known))
    elif others and len(others) == len(labels_of_each):
        keys["qualifier"] = written[0].locate(others[0])
    else:
        notes += labels_of_each[:1]
    if any(notes):
        keys["suffix"] = ", ".join(filter(None, notes))
    return keys


def _in_first_language(qualifiers: list[Part], known: list[str]) -> str:
    """Join qualifiers such as "possibly" and "workshop of", but not their translations."""
    found = [(t, w) for part in qualifiers for t, w in labels_of(part).items() if w in known]
    return " ".join(dict.fromkeys(words for tag, words in found if tag == found[0][0]))


def _life(actor: Part, shown: str) -> Keys:
    """Return the keys that describe an actor. An estimate is never published as certain."""
    keys: Keys = {"same_as": uris_of(actor, "actorID")[1:]}
    nationalities = (first_of(labels_of(part)) for part in actor.all("nationalityActor"))
    keys["nationalities"] = [words for words in nationalities if words]
    for key, name in (("birth_date", "earliestDate"), ("death_date", "latestDate")):
        for part in actor.all("vitalDatesActor", name):
            date, type = bound_of(part.text), code_of(part.type)
            is_of_work = "activ" in type or "flor" in type
            if is_of_work:
                part.is_read = False
            elif type not in _ESTIMATED or date[:4] in shown:
                keys[key] = part.locate(date)
            elif shown:  # its words, such as "active 1800", say all that is known
                part.is_read = False
            else:
                keys[key] = part.locate(f"c. {date}" if date.isdecimal() else date)
    years = [
        keys[key].value.removeprefix("c. ") for key in ("birth_date", "death_date") if key in keys
    ]
    is_in_years = len(years) == 2 and all(re.fullmatch(r"\d{4}", year) for year in years)
    if is_in_years and int(years[1]) - int(years[0]) == 100 and years[1] not in shown:
        del keys["death_date"]  # what some systems fill in for the living
    for place in actor.all("vitalPlaceActor"):
        for word in ("birth", "death"):
            if word in code_of(place.type):
                keys[f"{word}_place"] = first_of(place_names(place))
    return keys
