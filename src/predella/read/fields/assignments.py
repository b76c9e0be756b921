"""Declares `location`, for which Linked Art has no property but an attribute assignment."""

from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.records import wanted
from predella.model.spots import spot_name
from predella.model.vocabulary import DISPLAY_NAME, PRIMARY_NAME, SPATIAL
from predella.problems import error
from predella.project.urls import slug_of
from predella.read.context import RecordBuilder
from predella.read.fields.common import PLACE
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.finds import encounter_of
from predella.read.fields.place_qualifiers import (
    as_typed,
    qualifiers_for,
    read_place_qualifier,
    split_qualifiers,
)
from predella.read.fields.references import node_of, nodes_of
from predella.read.fields.values import PLAIN, degrees
from predella.read.fields.writers import activity
from predella.read.tree import SourceLocation


def point_of(parsed: Parsed, builder: RecordBuilder) -> str | None:
    """Return `latitude` and `longitude` as WKT, and report one that lacks the other."""
    if "latitude" in parsed and "longitude" in parsed:
        return f"POINT({parsed.first('longitude')!r} {parsed.first('latitude')!r})"
    for key in ("latitude", "longitude"):
        if key in parsed and not any(p.code == "bad-coordinate" for p in builder.context.problems):
            message = "a point needs both latitude and longitude"
            builder.report(error("missing-key", message, "add the other"), parsed.location_of(key))
    return None


_LEVELS = {
    "country": "Bulgaria",
    "region": "Thrace",
    "province": "Plovdiv Province",
    "municipality": "Karlovo",
    "cultural_area": "Rose Valley",
    "place": "Kalofer",
}

LOCATION = Struct(
    "a location",
    [
        *(
            Field(key, PLACE, f"The {key.replace('_', ' ')}.", example, many=True)
            for key, example in _LEVELS.items()
        ),
        Field(
            "qualifier",
            PLAIN,
            "What the place has to do with it, such as `made in`, `found in` or `probably from`.",
            "possibly made in",
            many=True,
        ),
        Field("latitude", degrees(90), "With `longitude`, a spot for the map.", "42.61"),
        Field("longitude", degrees(180), "East of Greenwich.", "24.98"),
    ],
    short=lambda text: "place",
)


def _write_location(builder: RecordBuilder, found: LocatedValues[Parsed]) -> None:
    """Write each named place of a location, and a place of its own for its coordinates."""
    for parsed, location in found:
        named = [(key, item) for key in _LEVELS for item in parsed.get(key, ())]
        words = [word for cell in parsed.all("qualifier") for word in split_qualifiers(cell)]
        for level in _LEVELS:
            places = parsed.get(level, [])
            qualifiers = qualifiers_for(len(places), words)
            for (reference, at), qualifier in zip(places, qualifiers, strict=True):
                _write_place(node_of(reference, at, builder), level, qualifier, at, builder)
        point = point_of(parsed, builder)
        if point:
            north, east = parsed.first("latitude"), parsed.first("longitude")
            latitude = f"{abs(north)!r} {'s' if north < 0 else 'n'}"
            longitude = f"{abs(east)!r} {'w' if east < 0 else 'e'}"
            slug = slug_of(f"{latitude} {longitude}")
            place = builder.embed("place", slug, slug, "Place", location, implied=False)
            place.document["identified_by"] = [nodes.name(spot_name(north, east), PRIMARY_NAME)]
            place.document["defined_by"] = point
            add(place.document, "part_of", *nodes_of([item for _, item in named[-1:]], place))
            spot: Node = wanted("path", ("place",), slug, "Place")
            _write_place(spot, "place", qualifiers_for(1, words)[0], location, builder)


def _write_place(
    place: Node, level: str, words: str, location: SourceLocation, builder: RecordBuilder
) -> None:
    """Write one place of a location, saying no more of it than its qualifier does."""
    qualifier = read_place_qualifier(words)
    if qualifier.relation != "other" and builder.record.kind != "object":
        qualifier = as_typed(words)  # a collection is neither made nor found
    if qualifier.relation == "other":
        holder, property = builder.document, SPATIAL
    elif qualifier.relation == "made":
        holder, property = activity(builder, "produced_by", "Production"), "took_place_at"
    else:
        holder, property = encounter_of(builder), "took_place_at"
    if property != SPATIAL and not qualifier.doubt:
        if place not in holder.get(property, ()):
            add(holder, property, place)
        return
    assignment = nodes.assignment(property, [place])
    if level != "place":
        assignment["identified_by"] = [nodes.name(level.replace("_", " "), DISPLAY_NAME)]
    if qualifier.doubt:
        add(assignment, "classified_as", qualifier.doubt)
    elif qualifier.words:
        kind = wanted("name", ("concept",), qualifier.words, "Type")
        add(assignment, "classified_as", builder.mark(kind, location))
    add(holder, "attributed_by", assignment)


LOCATION_FIELD = Field(
    "location",
    LOCATION,
    "Where it belongs or is practised, from the country down.",
    "{country: Bulgaria, municipality: Karlovo}",
    many=True,
    linked_art="`attributed_by`, as `dcterms:spatial`",
    write=_write_location,
    fact=FactSpec(
        "Location",
        properties=(SPATIAL,),
        page=350,
        facet="place",
        column=19,
        cell="unqualified list",
        edm="dcterms:spatial",
        edm_order=300,
    ),
)
