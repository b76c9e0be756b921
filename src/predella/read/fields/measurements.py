"""Dimensions."""

from typing import Any, NamedTuple

from predella.dimensions import (
    ASPECTS,
    UNITS,
    Measurement,
    aspect_named,
    read_dimensions,
    unit_named,
)
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.problems import error, nearest, quoted
from predella.read.fields.declaration import Found, Value
from predella.read.fields.values import PLAIN, Converted
from predella.read.reading import Draft, Reading
from predella.read.tree import Mapping, Spot
from predella.vocabulary import ASPECTS as ASPECT_TERMS
from predella.vocabulary import DIMENSIONS_STATEMENT, DISPLAY_NAME
from predella.vocabulary import UNITS as UNIT_TERMS

UNIT = Converted("a unit", "bad-unit", unit_named, "write one of " + ", ".join(UNITS))
_OTHER_KEYS = ("text", "unit", "part")


class Measured(NamedTuple):
    measurements: list[Measurement]
    texts: list[str]  # the author's words, where the measurements do not say just the same


class Dimensions(Value[Measured]):
    name = "dimensions"

    def parse(self, raw: Any, spot: Spot, reading: Reading) -> Measured | None:
        measured = Measured([], [])
        if type(raw) is not Mapping:
            self._read(raw, None, None, spot, reading, measured)
            return measured
        unit = raw.get("unit") and UNIT.parse(raw["unit"], raw.spot("unit", spot), reading)
        for key, value in raw.items():
            at = raw.spot(key, spot)
            if key in _OTHER_KEYS or value is None:
                continue
            if aspect := key if key in ASPECTS else aspect_named(key):
                self._read(value, aspect, unit, at, reading, measured, key)
            else:
                meant = nearest(key, (*ASPECTS, *_OTHER_KEYS))
                hint = f'did you mean "{meant}"?' if meant else "use " + ", ".join(ASPECTS)
                reading.report(error("unknown-key", f"{quoted(key)} is not a dimension", hint), at)
        if raw.get("text") and measured.measurements:
            text = PLAIN.parse(raw["text"], raw.spot("text", spot), reading)
            measured.texts[:0] = [text] if text else []
        elif raw.get("text"):
            self._read(raw["text"], None, unit, raw.spot("text", spot), reading, measured)
        if part := raw.get("part") and PLAIN.parse(raw["part"], raw.spot("part", spot), reading):
            measured.measurements[:] = [m._replace(part=part) for m in measured.measurements]
            measured.texts[:] = [f"{part}: {text}" for text in measured.texts]
        return measured

    def _read(
        self,
        raw: Any,
        aspect: str | None,
        unit: str | None,
        spot: Spot,
        reading: Reading,
        into: Measured,
        key: str = "",
    ) -> None:
        if not (text := PLAIN.parse(raw, spot, reading)):
            return
        notation = reading.notation
        found, fault = read_dimensions(
            text,
            aspect=aspect,
            unit=unit,
            decimal=notation.decimal,
            width_first=notation.width_first,
        )
        reading.report(fault, spot)
        into.measurements.extend(found)
        if not aspect:
            into.texts.append(text)
        elif not (len(found) == 1 and text in (f"{found[0].value}", _shown(found[0]))):
            has_no_unit = unit and found and not text[-1].isalpha()
            into.texts.append(f"{key} {text} {unit}" if has_no_unit else f"{key} {text}")


def _shown(measurement: Measurement) -> str:
    return f"{measurement.value} {measurement.unit}"


DIMENSIONS = Dimensions()


def write_dimensions(draft: Draft, found: Found[Measured]) -> None:
    for measured, spot in found:
        add(
            draft.document,
            "dimension",
            *(draft.mark(_node(m), spot) for m in measured.measurements),
        )
        if measured.texts:
            statement = nodes.statement(", ".join(measured.texts), DIMENSIONS_STATEMENT)
            add(draft.document, "referred_to_by", draft.mark(statement, spot))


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
