"""The measurements of an object in LIDO."""

import re

from predella.dimensions import aspect_named, read_dimensions, unit_named
from predella.makers.words import folded, word_set
from predella.read.lido.parts import Part
from predella.read.lido.privacy import are_private_words, is_amount, is_private
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import Keys, all_labels
from predella.read.lido.words import all_by_language, first_of

# Model-made: what `dimensions` does not know, in other languages that LIDO is common in.
_ASPECTS = {
    word: aspect
    for aspect, words in {
        "height": "korkeus höjd høyde højde altezza înălțime wysokość ύψος",
        "width": "leveys bredd bredde larghezza lățime szerokość πλάτος",
        "depth": "syvyys djup dybde profondità adâncime głębokość βάθος",
        "length": "pituus längd lengde længde lunghezza lungime długość μήκος",
        "diameter": "halkaisija diametro diametru średnica διάμετρος",
        "thickness": "paksuus tjocklek tykkelse spessore grosime grubość πάχος",
        "weight": "paino vikt vekt vægt peso greutate waga βάρος",
    }.items()
    for word in word_set(words)
}
_TIMES = re.compile(r" ?[x×] | ?× ?")


def add_measurements(keys: RecordKeys, sets: list[Part]) -> None:
    """Add each set of measurements, as numbers where their kind and their unit are known."""
    for one in sets:
        if _is_for_staff(one):
            one.withhold()
            continue
        shown = [first_of(text) for text in all_by_language(one.all("displayObjectMeasurements"))]
        items: list[Keys] = []
        others = 0
        for group in one.all("objectMeasurements"):
            asides = ("extentMeasurements", "qualifierMeasurements")
            part = ", ".join(filter(None, (first_of(all_labels(group.all(n))) for n in asides)))
            items.append({"part": part})
            for measurement in group.all("measurementsSet"):
                said = _read(measurement)
                if not said and measurement.first_text("measurementValue"):
                    others += 1
                    if not shown:
                        _add_in_words(keys, measurement, part)
                if said.keys() & items[-1].keys():
                    items.append({"part": part})
                items[-1] |= said
            for name in ("formatMeasurements", "shapeMeasurements", "scaleMeasurements"):
                if not shown:
                    keys.add_texts("extent", [all_labels(group.all(name))], group)
        items = [item for item in items if len(item) > 1]
        if shown and others == 1 and not items and not _has_known_unit(one):
            keys.add("extent", map(one.locate, shown))  # such as a die axis or a count of pages
            continue
        if items[1:] and _says_all(shown, items):
            items = []  # the words tell which numbers belong together, and would give them again
        if shown and len(items) == 1:
            part = items[0]["part"]
            if folded(part) in folded(shown[0]):
                items[0]["part"] = ""
            items[0]["text"] = shown.pop(0)
        keys.add("dimensions", map(one.locate, (*items, *shown)))


def _says_all(shown: list[str], items: list[Keys]) -> bool:
    """Tell whether as many numbers can be read from the words for display as the items have."""
    stated = sum(len(read_dimensions(text).measurements) for text in shown)
    return stated >= sum(len(item) - 1 for item in items)


def _is_for_staff(one: Part) -> bool:
    """Tell whether a set gives a price or the terms of a loan, as exports for lenders do."""
    measurements = one.all("objectMeasurements", "measurementsSet")
    types = (all_labels(part.all("measurementType")) for part in measurements)
    units = (first_of(all_labels(part.all("measurementUnit"))) for part in measurements)
    is_money = any(is_amount(f"1 {unit}") and not unit_named(unit) for unit in units)
    is_of_staff = any(are_private_words(words) for type in types for words in type.values())
    return is_private(one) or is_money or is_of_staff


def _read(measurement: Part) -> Keys:
    """Return a measurement under the key of its aspect, or "H x W" as a statement."""
    value, unit = measurement.first_text("measurementValue"), _unit_of(measurement)
    if not value or not unit:
        return {}
    for words in all_labels(measurement.all("measurementType")).values():
        aspect = aspect_named(words) or _ASPECTS.get(folded(words))
        if aspect:
            has_unit = value[-1].isalpha()
            return {aspect: measurement.locate(value if has_unit else f"{value} {unit}")}
        if _TIMES.search(words) and _TIMES.search(value):
            return {"text": measurement.locate(f"{words}: {value} {unit}")}
    return {}


def _unit_of(measurement: Part) -> str | None:
    labels = all_labels(measurement.all("measurementUnit")).values()
    return next(filter(None, (unit_named(words.rstrip(".")) for words in labels)), None)


def _has_known_unit(one: Part) -> bool:
    """Tell whether a set has a length or a weight. An "h" may be a place on the clock."""
    units = map(_unit_of, one.all("objectMeasurements", "measurementsSet"))
    return any(unit not in (None, "h") for unit in units) or not one.all(
        "objectMeasurements", "measurementsSet", "measurementUnit"
    )


def _add_in_words(keys: RecordKeys, measurement: Part, part: str) -> None:
    type = first_of(all_labels(measurement.all("measurementType")))
    unit = first_of(all_labels(measurement.all("measurementUnit")))
    words = f"{measurement.first_text('measurementValue')} {unit}".strip()
    label = ", ".join(filter(None, (part, type)))
    key = "dimensions" if _unit_of(measurement) not in (None, "h") else "extent"
    keys.add(key, [measurement.locate(f"{label}: {words}" if label else words)])
