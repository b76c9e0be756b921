"""Describes a record in schema.org, for search engines."""

from functools import cache
from typing import Any

from predella.describe.views import Value, View
from predella.project.urls import DATASET
from predella.read.fields.registry import FACTS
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
_WORKS = ("CreativeWork", "Collection", "MediaObject")


def schema_org(view: View, description: str, pages: Pages) -> dict[str, Any]:
    """Return the record as JSON-LD, with each fact that declares a property for its class."""
    wording, type = pages.wording, _TYPES.get(view.type, "CreativeWork")
    thing: dict[str, Any] = {"@context": CONTEXT, "@id": view.uri, "@type": type}
    thing["name"] = wording.pick(view.title)
    if description:
        thing["description"] = description
    properties = _properties_of(type)
    for name, fact in view.facts.items():
        property = properties.get(name)
        if not property:
            continue
        if property == "sameAs":
            thing[property] = [value.uri for value in fact.values]
        elif FACTS[name].shown_as == "date":
            date = _iso_date(fact.values)
            if date:
                thing[property] = date
        else:
            # Schema.org cannot say "possibly", and would turn doubt into fact.
            for value in wording.chosen(fact.values):
                if not value.qualifier:
                    thing.setdefault(property, []).append(_value(value, property, pages))
    dates = view.facts.of("date")
    if type in _WORKS and dates:
        date = _iso_date(dates)
        if date:
            thing["dateCreated"] = date
        else:
            thing["temporal"] = wording.line(dates)
    picture = view.picture
    if picture and picture.sharing:
        thing["image"] = pages.address(picture.sharing)
    if view.point:
        latitude, longitude = view.point
        thing["geo"] = {"@type": "GeoCoordinates", "latitude": latitude, "longitude": longitude}
    if type in _WORKS:
        thing.setdefault("isPartOf", []).append({"@id": pages.project.urls.absolute(DATASET)})
    return thing


@cache
def _properties_of(type: str) -> dict[str, str]:
    """Return the property of each fact that has one on this class of schema.org."""
    own_class = "CreativeWork" if type in _WORKS else type
    properties = {}
    for name, spec in FACTS.items():
        declared = spec.schema_org
        by_class = {"CreativeWork": declared} if isinstance(declared, str) else declared
        property = by_class.get(own_class) or by_class.get("Thing")
        if property:
            properties[name] = property
    return properties


def _value(value: Value, property: str, pages: Pages) -> Any:
    words = pages.wording.words(value)
    if not value.uri or property in ("genre", "material"):
        return words
    thing: dict[str, Any] = {"@id": value.uri, "@type": _TYPES.get(value.type, "CreativeWork")}
    thing["name"] = words
    if value.links and value.links.same_as:
        thing["sameAs"] = value.links.same_as
    return thing


def _iso_date(values: list[Value]) -> str | None:
    """Return the date in ISO 8601, if it is one certain day, month or year of the common era."""
    span = values[0].span if len(values) == 1 and not values[0].qualifier else None
    if not span or not span.begin or not span.end or span.approximate or span.uncertain:
        return None
    begin, end = span.begin, span.end
    if begin[4] != "-" or begin < "0001" or begin[:4] != end[:4]:
        return None
    if begin[:10] == end[:10]:
        return begin[:10]
    return begin[:7] if begin[:7] == end[:7] else begin[:4]
