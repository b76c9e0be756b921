"""The value of a number as typed: decimals, thousands and fractions."""

import unicodedata
from typing import Literal

from predella.patterns import lazy_pattern

DecimalMark = Literal[".", ","]

VULGAR = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

_PLAIN = lazy_pattern(r"[0-9]{1,9}|[0-9]{0,9}[.,][0-9]{1,17}")
# As a spreadsheet writes a number in a narrow or a scientific column.
_SCIENTIFIC = lazy_pattern(r"[0-9](?:[.,][0-9]{1,17})?[eE][+-]0?[0-9]")
_AMBIGUOUS = lazy_pattern(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = lazy_pattern(r"([1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})?)(?:(?!\2)[.,]([0-9]+))?")
_FRACTION = lazy_pattern(
    rf"(?:([0-9]{{1,6}})[ -]*)??(?:([0-9]{{1,2}})/ ?([0-9]{{1,2}})|([{VULGAR}]))"
)
_CLEAR_MARK = lazy_pattern(r"(?<![0-9.,])[0-9]+([.,])[0-9]{1,2}(?![0-9]|[.,][0-9])")


class AmbiguousNumber(ValueError):
    """A number such as `1,234`, which is a thousand times larger in some countries."""


def value_of(number: str, imperial: bool, decimal: DecimalMark | None) -> float:
    """Return the value of a number as typed. Raises ValueError unless it is one positive number."""
    ambiguous = _AMBIGUOUS.fullmatch(number)
    if ambiguous:
        # Inches and pounds come from countries that write a decimal point.
        decimal = "." if imperial and ambiguous[1] == "." else decimal
        if decimal is None:
            raise AmbiguousNumber(number)
        return float(number.replace(ambiguous[1], "." if ambiguous[1] == decimal else ""))
    if _PLAIN.fullmatch(number) or _SCIENTIFIC.fullmatch(number):
        return float(number.replace(",", "."))
    grouped = _GROUPED.fullmatch(number)
    if grouped:
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    return _fraction(number, imperial)


def _fraction(number: str, imperial: bool) -> float:
    found = _FRACTION.fullmatch(number)
    if not found:
        raise ValueError(number)
    whole, top, bottom, vulgar = found.groups()
    if vulgar:
        return int(whole or 0) + unicodedata.numeric(vulgar)
    # `111/2` has lost its space, and `18/24 cm` is two sides.
    run_together = whole and number[len(whole)].isdigit()
    if run_together or not 0 < int(top) < int(bottom) or not (imperial or whole or int(bottom) < 5):
        raise ValueError(number)
    return int(whole or 0) + int(top) / int(bottom)


def decimal_mark_in(text: str) -> DecimalMark | None:
    """Return the mark that the clear numbers of a statement use, if they agree."""
    marks = set(_CLEAR_MARK.findall(text))
    if len(marks) != 1:
        return None
    return "." if "." in marks else ","
