"""Removes from a record's dimensions the numbers that its words already give."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from predella.describe.views import Fact, Measure
from predella.dimensions import UNITS, Measurement, is_same_amount, read_dimensions

_DECIMAL_SIGNS: tuple[Literal[".", ","], ...] = (".", ",")
_LETTER = r"[^\W\d]"
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def without_repeats(dimensions: Fact) -> Fact:
    """Return the fact without the measurements that one of its texts states."""
    texts: dict[str, list[_DimensionsText]] = {}
    for value in dimensions.values:
        for tag, text in value.text.items():
            texts.setdefault(tag, []).append(_DimensionsText(text))
    if not texts:
        return dimensions

    def is_new(measure: Measure) -> bool:
        # In each language one text uses up its number: another text may give an equal one.
        stating = [any(words.take(measure.amount) for words in own) for own in texts.values()]
        return not any(stating)

    values = []
    for value in dimensions.values:
        if value.text or value.facts:
            values.append(value)
            continue
        measures = tuple(filter(is_new, value.measures))
        if measures:
            values.append(replace(value, measures=measures))
    return Fact(values)


class _DimensionsText:
    """Holds the numbers of one text, each of which stands for one measurement only."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._numbers = [number.replace(",", ".") for number in _NUMBER.findall(text)]
        self._taken: list[str] = []

    def take(self, amount: str) -> bool:
        """Tell whether the text gives an amount such as `31.5 cm`, in any spelling or unit."""
        number, _, unit = amount.partition(" ")
        if number in self._numbers and _unit_pattern(unit).search(self._text):
            self._numbers.remove(number)
        elif not self._is_stated(amount):
            return False
        self._taken.append(amount)
        return True

    def _is_stated(self, amount: str) -> bool:
        wanted = _measurement(amount)
        if not wanted:
            return False
        taken = filter(None, map(_measurement, self._taken))
        used = sum(is_same_amount(wanted, one) for one in taken)
        # Whichever sign the author took for the decimal one, the number is there.
        for decimal in _DECIMAL_SIGNS:
            stated = read_dimensions(self._text, decimal=decimal).measurements
            if sum(is_same_amount(wanted, one) for one in stated) > used:
                return True
        return False


def _measurement(amount: str) -> Measurement | None:
    number, _, unit = amount.partition(" ")
    if unit not in UNITS or not _NUMBER.fullmatch(number):
        return None
    return Measurement("size", float(number.replace(",", ".")), unit, None)


@lru_cache(maxsize=64)
def _unit_pattern(unit: str) -> re.Pattern[str]:
    """Match a unit as in 31cm, lbs and inches; but neither cm nor mm holds m."""
    end = "" if len(unit) > 1 else rf"(?!{_LETTER})"
    return re.compile(rf"(?<!{_LETTER}){re.escape(unit)}{end}")
