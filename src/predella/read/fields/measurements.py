"""Parses and writes dimensions, given as a statement, as numbers by key, or as both."""

import re
from typing import Any, NamedTuple

from predella.dimensions import (
    ASPECTS,
    UNITS,
    DimensionsReading,
    Measurement,
    aspect_named,
    in_one_system,
    merged,
    read_dimensions,
    unit_named,
)
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.vocabulary import ASPECTS as ASPECT_TERMS
from predella.model.vocabulary import DIMENSIONS_STATEMENT, DISPLAY_NAME
from predella.model.vocabulary import UNITS as UNIT_TERMS
from predella.patterns import lazy_pattern
from predella.problems import Fault, error, nearest, quoted
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import LocatedValues, ValueType
from predella.read.fields.values import PLAIN, Converted
from predella.read.tree import Mapping, SourceLocation

UNIT = Converted("a unit", "bad-unit", unit_named, "write one of " + ", ".join(UNITS))
_OTHER_KEYS = ("text", "unit", "part")
_AMBIGUOUS = "dimensions-ambiguous"
_NO_VALUE = lazy_pattern(r"[-–—.x× ]*|nan|n/a|null|none", re.IGNORECASE)
_DECIMAL = lazy_pattern(r"[0-9]{1,9}(?:[.,][0-9]{1,9})?")
_EXPONENT = lazy_pattern(r"[0-9](?:[.,][0-9]+)?[eE][+-][0-9]{1,2}")
_NUMBER_ALONE = lazy_pattern(r"[\d.,．\s]+(?:[eE][+-][0-9]+)? ?(?P<unit>[^\W\d]+\.?)?")


class DimensionsItem(NamedTuple):
    """Holds one item of `dimensions`."""

    stated: list[Measurement]  # read from its statement
    keyed: list[Measurement]  # given by key, as `height`
    statement: str
    words: list[str]  # what the keys hold, where the measurements do not say just the same
    fault: tuple[Fault, SourceLocation] | None = None  # of the statement


class Dimensions(ValueType[DimensionsItem]):
    """Parses one item of `dimensions`."""

    name = "dimensions"

    def parse(
        self, raw: Any, location: SourceLocation, context: ParseContext
    ) -> DimensionsItem | None:
        if type(raw) is not Mapping:
            return _statement(raw, None, location, context)
        unit = None
        if raw.get("unit"):
            unit = UNIT.parse(raw["unit"], raw.location_of("unit", location), context)
        measured = _statement(
            raw.get("text") or "", unit, raw.location_of("text", location), context
        )
        for key, value in raw.items():
            if key not in _OTHER_KEYS and value is not None:
                _add_keyed(measured, key, value, unit, raw.location_of(key, location), context)
        if not raw.get("part"):
            return measured
        part = PLAIN.parse(raw["part"], raw.location_of("part", location), context)
        return _of_part(measured, part) if part else measured


def _read(
    text: str, aspect: str | None, unit: str | None, context: ParseContext
) -> DimensionsReading:
    if _NO_VALUE.fullmatch(text):
        return DimensionsReading((), None)
    notation = context.notation
    return read_dimensions(
        text, aspect=aspect, unit=unit, decimal=notation.decimal, width_first=notation.width_first
    )


def _statement(
    raw: Any, unit: str | None, location: SourceLocation, context: ParseContext
) -> DimensionsItem:
    text = PLAIN.parse(raw, location, context) or ""
    found, fault = _read(text, None, unit, context)
    if not found and not fault:
        return DimensionsItem([], [], "", [])
    # A line that is typed twice is one measurement; four equal sides are four.
    stated = [m for i, m in enumerate(found) if m.aspect == "size" or m not in found[:i]]
    return DimensionsItem(stated, [], text, [], (fault, location) if fault else None)


def _add_keyed(
    into: DimensionsItem,
    key: str,
    raw: Any,
    unit: str | None,
    location: SourceLocation,
    context: ParseContext,
) -> None:
    """Add the measurement of one key, such as `height`, and its words if they say more."""
    aspect = key if key in ASPECTS else aspect_named(key)
    if not aspect:
        meant = nearest(key, (*ASPECTS, *_OTHER_KEYS))
        hint = f'did you mean "{meant}"?' if meant else "use " + ", ".join(ASPECTS)
        context.report(error("unknown-key", f"{quoted(key)} is not a dimension", hint), location)
        return
    text = PLAIN.parse(raw, location, context) or ""
    found, fault = _read(text, aspect, unit, context)
    context.report(fault, location)
    into.keyed.extend(found)
    number = _NUMBER_ALONE.fullmatch(text)
    is_number = number is not None and (not number["unit"] or unit_named(number["unit"]))
    if not found and _is_stated(text, into.statement):
        return
    if fault or (found and not is_number):
        is_bare = text[-1].isnumeric() and (found or (fault and fault.code == _AMBIGUOUS))
        shown = f"{float(text.replace(',', '.')):.15g}" if _EXPONENT.fullmatch(text) else text
        into.words.append(f"{key} {shown} {unit}" if unit and is_bare else f"{key} {shown}")


def _is_stated(number: str, statement: str) -> bool:
    """Tell whether a statement has this number, as `102 x 71.5` has `71.50`."""

    def values(text: str) -> set[float]:
        return {float(one.replace(",", ".")) for one in _DECIMAL.findall(text)}

    return bool(_DECIMAL.fullmatch(number)) and values(number) <= values(statement)


def _of_part(measured: DimensionsItem, part: str) -> DimensionsItem:
    """Give the item's `part` to all that it says, but for the parts that its statement names."""
    return measured._replace(
        stated=[one._replace(part=one.part or part) for one in measured.stated],
        statement=f"{part}: {measured.statement}" if measured.statement else "",
        keyed=[one._replace(part=part) for one in measured.keyed],
        words=[f"{part}: {words}" for words in measured.words],
    )


DIMENSIONS = Dimensions()


def write_dimensions(builder: RecordBuilder, found: LocatedValues[DimensionsItem]) -> None:
    """Write each measurement once, however many of the items give it, and the author's words."""
    locations = {
        one.aspect: location for item, location in found for one in (*item.stated, *item.keyed)
    }
    keyed, fault = in_one_system([one for item, _ in found for one in item.keyed])
    builder.report(fault, found[-1][1])
    for one in merged([one for item, _ in found for one in item.stated], keyed):
        add(
            builder.document,
            "dimension",
            builder.mark(_node(one), locations.get(one.aspect, found[0][1])),
        )
    for item, location in found:
        if item.fault and not keyed:  # otherwise the numbers are published all the same
            builder.report(*item.fault)
        text = ", ".join(filter(None, (item.statement, *item.words)))
        if text:
            statement = nodes.statement(text, DIMENSIONS_STATEMENT)
            add(builder.document, "referred_to_by", builder.mark(statement, location))


def _node(measurement: Measurement) -> Node:
    aspect = ASPECT_TERMS.get(measurement.aspect)
    node: Node = {"type": "Dimension", "value": measurement.value}
    node["unit"] = UNIT_TERMS[measurement.unit]
    if aspect:
        node["classified_as"] = [aspect]
    else:
        node["_label"] = measurement.aspect
    if measurement.part:
        node["identified_by"] = [nodes.name(measurement.part, DISPLAY_NAME)]
    return node
