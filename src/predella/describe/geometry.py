"""Finds where on the map a place is, from its shape in WKT or GeoJSON."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import orjson

_NUMBER = r"[+-]?\d+(?:\.\d*)?(?:e[+-]?\d+)?"
_POSITION = re.compile(rf"[(,]\s*({_NUMBER})\s+({_NUMBER})", re.IGNORECASE | re.ASCII)
_POINT_WITH_COMMA = re.compile(
    rf"\(\s*({_NUMBER})\s*,\s*({_NUMBER})\s*\)", re.IGNORECASE | re.ASCII
)
_WKT = re.compile(
    r"\s*(?:<(?P<system>[^>]*)>\s*|SRID=(?P<srid>\d+);\s*)?"
    r"(?:MULTI)?(?:POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\s*(?:ZM?\s*|M\s*)?(?=\(|EMPTY)",
    re.IGNORECASE,
)


class Centre(NamedTuple):
    """Holds the middle of a shape, in degrees."""

    north: float
    east: float
    is_exact: bool  # whether the shape is that one point


def is_geometry(text: str) -> bool:
    """Tell whether a text is meant as WKT or GeoJSON, and so not for a visitor."""
    return text.lstrip().startswith(("{", "[")) or _WKT.match(text) is not None


def centre_of(text: str) -> Centre | None:
    """Return a shape's point or the middle of its bounds, or None if it is not on the globe."""
    positions = _positions(text)
    if not positions or not all(abs(east) <= 180 and abs(north) <= 90 for east, north in positions):
        return None
    easts, norths = zip(*positions, strict=True)
    if len(set(positions)) == 1:
        return Centre(norths[0], easts[0], True)
    # A shape that crosses the date line is narrower when it is measured across that line.
    across = tuple(east % 360 for east in easts)
    if 0 < max(across) - min(across) < max(easts) - min(easts):
        easts = across
    east = ((min(easts) + max(easts)) / 2 + 180) % 360 - 180
    return Centre(round((min(norths) + max(norths)) / 2, 6), round(east, 6), False)


def _positions(text: str) -> list[tuple[float, float]]:
    """Return each position of a shape as its longitude and latitude."""
    wkt = _WKT.match(text)
    if not wkt:
        try:
            return list(_of_geojson(orjson.loads(text)))
        except (orjson.JSONDecodeError, RecursionError):
            return []
    pairs = _POSITION.findall(text, wkt.end()) or _POINT_WITH_COMMA.findall(text, wkt.end())
    system = wkt["system"] or "CRS84"
    if system.endswith("/4326"):  # GeoSPARQL follows EPSG, which has the latitude first
        return [(float(east), float(north)) for north, east in pairs]
    if not system.endswith("CRS84") or wkt["srid"] not in (None, "4326"):
        return []
    return [(float(east), float(north)) for east, north in pairs]


def _of_geojson(value: Any, is_coordinates: bool = False) -> Iterator[tuple[float, float]]:
    if isinstance(value, dict):
        for key in ("features", "geometry", "geometries", "coordinates"):
            yield from _of_geojson(value.get(key), key == "coordinates")
    elif isinstance(value, list):
        if is_coordinates and len(value) > 1 and all(type(n) in (int, float) for n in value):
            yield float(value[0]), float(value[1])
        else:
            for part in value:
                yield from _of_geojson(part, is_coordinates)
