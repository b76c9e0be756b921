"""A record in schema.org, for search engines."""

from typing import Any

from predella.describe.views import Value, View
from predella.project.urls import DATASET
from predella.write.pages import Pages

CONTEXT = "https://schema.org"

_TYPES = {
    "Person": "Person",
    "Group": "Organization",
    "Place": "Place",
    "Set": "Collection",
    "DigitalObject": "MediaObject",
    **dict.fromkeys(("Activity", "Event", "Period"), "Event"),
    **dict.fromkeys(("Type", "Material", "Language", "Currency", "MeasurementUnit"), "DefinedTerm"),
}
_ANY = {
    "alternative_titles": "alternateName",
    "alternative_names": "alternateName",
    "identifier": "identifier",
}
_WORK = _ANY | {
    "makers": "creator",
    "made_in": "locationCreated",
    "materials": "material",
    "medium": "material",
    "types": "genre",
    "genres": "genre",
    "subjects": "about",
    "places": "contentLocation",
    "collections": "isPartOf",
    "part_of": "isPartOf",
    "credit": "creditText",
    "dimensions": "size",
    "rights": "copyrightNotice",
}
_PROPERTIES = {
    "CreativeWork": _WORK,
    "Collection": _WORK,
    "MediaObject": _WORK,
    "Person": _ANY | {"birth_place": "birthPlace", "death_place": "deathPlace"},
    "Organization": _ANY | {"founding_place": "foundingLocation"},
    "Place": _ANY | {"part_of": "containedInPlace"},
    "Event": _ANY | {"place": "location", "made_in": "location"},
}
_DATES = {
    "birth_date": "birthDate",
    "death_date": "deathDate",
    "founding_date": "foundingDate",
    "dissolution_date": "dissolutionDate",
}


def schema_org(view: View, description: str, pages: Pages) -> dict[str, Any]:
    wording, type = pages.wording, _TYPES.get(view.type, "CreativeWork")
    thing: dict[str, Any] = {"@context": CONTEXT, "@id": view.uri, "@type": type}
    thing["name"] = wording.pick(view.title)
    if description:
        thing["description"] = description
    properties = _PROPERTIES.get(type, _ANY)
    for key, fact in view.facts.items():
        if name := properties.get(key):
            # Schema.org cannot say "possibly", and would turn doubt into fact.
            for value in wording.chosen(fact.values):
                if not value.qualifier:
                    thing.setdefault(name, []).append(_value(value, name, pages))
        elif key == "same_as":
            thing["sameAs"] = [value.uri for value in fact.values]
        elif key in _DATES and (date := _iso_date(fact.values)):
            thing[_DATES[key]] = date
    if properties is _WORK and (dates := view.facts.of("date")):
        date = _iso_date(dates)
        thing["dateCreated" if date else "temporal"] = date or wording.line(dates)
    if (picture := view.picture) and picture.sharing:
        thing["image"] = pages.address(picture.sharing)
    if view.point:
        thing["geo"] = {
            "@type": "GeoCoordinates",
            "latitude": view.point[0],
            "longitude": view.point[1],
        }
    if properties is _WORK:
        thing.setdefault("isPartOf", []).append({"@id": pages.project.urls.absolute(DATASET)})
    return thing


def _value(value: Value, property: str, pages: Pages) -> Any:
    words = pages.wording.words(value)
    if not value.uri or property in ("genre", "material"):
        return words
    return {"@id": value.uri, "@type": _TYPES.get(value.type, "CreativeWork"), "name": words}


def _iso_date(values: list[Value]) -> str | None:
    """Only a certain day, month or year of the common era."""
    span = values[0].span if len(values) == 1 and not values[0].qualifier else None
    if not span or not span.begin or not span.end or span.approximate or span.uncertain:
        return None
    begin, end = span.begin, span.end
    if begin[4] != "-" or begin < "0001" or begin[:4] != end[:4]:
        return None
    return begin[: 10 if begin[:10] == end[:10] else 7 if begin[:7] == end[:7] else 4]
