"""Measurements from dimension statements such as `support: 113 x 189 mm`.

The way through: `quantities` finds the numbers with their units, `gaps` reads the words between
them, `terms` joins the two, `conversions` drops what is said twice, and `aspects` decides what
each number measures. `repeats` joins the result to numbers that are given by key.
"""

from predella.dimensions.reading import DimensionsReading, Measurement, read_dimensions
from predella.dimensions.repeats import in_one_system, is_same_amount, merged
from predella.dimensions.vocabulary import ASPECTS, UNITS, aspect_named, unit_named

__all__ = [
    "ASPECTS",
    "UNITS",
    "DimensionsReading",
    "Measurement",
    "aspect_named",
    "in_one_system",
    "is_same_amount",
    "merged",
    "read_dimensions",
    "unit_named",
]
