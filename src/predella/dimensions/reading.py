"""From a statement to measurements."""

from functools import lru_cache
from typing import NamedTuple

from predella.dimensions import faults
from predella.dimensions.aspects import name_aspects, name_parts
from predella.dimensions.conversions import merge_conversions
from predella.dimensions.numbers import AmbiguousNumber, DecimalMark, decimal_mark_in, value_of
from predella.dimensions.quantities import find_quantities, plain_spelling
from predella.dimensions.terms import MeasureTerm, Run, find_runs
from predella.dimensions.vocabulary import ASPECTS, UNIT, kind_of, unit_named
from predella.problems import Fault

# Far beyond any real statement; it bounds the time that a misplaced essay can take.
LONGEST_STATEMENT = 4000
_SHORT_ASPECTS = ("height", "width", "diameter", "thickness")


class Measurement(NamedTuple):
    """One measured value.

    `aspect` is one of `ASPECTS`, `unit` one of `UNITS`, and `part` the label as typed.
    """

    aspect: str
    value: int | float
    unit: str
    part: str | None


class DimensionsReading(NamedTuple):
    """What could be read, and a warning about the first thing that could not.

    A text that is empty or has only zeros gives neither.
    """

    measurements: tuple[Measurement, ...]
    fault: Fault | None


@lru_cache(maxsize=8192)
def read_dimensions(
    text: str,
    *,
    aspect: str | None = None,
    unit: str | None = None,
    width_first: bool = False,
    decimal: DecimalMark | None = None,
) -> DimensionsReading:
    """Read a statement such as `31 x 22 cm`. The caller keeps and shows the text itself.

    `aspect` is what the key or column says is measured, and `unit` the unit of bare numbers.
    `a x b x c` is height, width and depth, unless it is labelled or `width_first` is set.
    `decimal` settles numbers such as `1,234`.
    """
    if not text.strip():
        return DimensionsReading((), None)
    if len(text) > LONGEST_STATEMENT:
        return DimensionsReading((), faults.unread(text))
    aspect = aspect if aspect in ASPECTS and aspect != "size" else None
    unit = unit_named(unit) if unit else None
    plain = plain_spelling(text)
    runs = find_runs(plain, find_quantities(plain, timed=aspect == "duration"))
    if not runs:
        return DimensionsReading((), faults.unread(text))

    _share_units(runs, unit, aspect)
    ambiguous = _evaluate(runs, plain, decimal, aspect)
    disagreements = merge_conversions(runs)
    name_parts(runs)
    name_aspects(runs, plain, width_first)

    measurements: list[Measurement] = []
    found: list[Fault] = []
    for run in runs:
        # Collection systems write 0 where nothing was entered.
        read = [_measurement(term, run, aspect) for term in run.terms if term.value != 0]
        if None not in read:
            measurements += filter(None, read)
        elif not _is_converted(run, runs):
            found.append(_fault(run, text, ambiguous))
    found += [faults.disagree(_typed(text, a, a), _typed(text, b, b)) for a, b in disagreements]
    return DimensionsReading(tuple(measurements), found[0] if found else None)


def _share_units(runs: list[Run], default: str | None, aspect: str | None) -> None:
    """Give a unit to the bare numbers before it, as in `31 x 22 cm` or `H. 31, W. 22 cm`."""
    following: Run | None = None
    for run in reversed(runs):
        unit = run.before.unit
        last = run.terms[-1]
        if following and last.aspect and following.terms[0].aspect and not following.before.part:
            unit = unit or _fitting(following.terms[0].unit, last.aspect)
        converted = following is not None and following.bracketed and not run.bracketed
        if not converted or not (following and following.terms[0].unit):
            unit = unit or _fitting(default, last.aspect or aspect)
        # `31 cm x 22` has only one unit to go by.
        unit = next((term.unit for term in run.terms if term.unit), unit)
        for term in reversed(run.terms):
            unit = term.unit = term.unit or unit
        following = run


def _fitting(unit: str | None, aspect: str | None) -> str | None:
    return unit if unit and (aspect is None or UNIT[unit].kind == kind_of(aspect)) else None


def _evaluate(
    runs: list[Run], text: str, decimal: DecimalMark | None, aspect: str | None
) -> dict[MeasureTerm, str]:
    """Give each term its value if it has a sure one. Returns the ambiguous numbers."""
    ambiguous = {}
    decimal = decimal or decimal_mark_in(text)
    for run in runs:
        if run.unclear or any(term.quantity.other_unit for term in run.terms):
            continue
        for term in run.terms:
            try:
                term.value = _value(term, decimal or _mark_of_metres(term, run, aspect))
            except AmbiguousNumber as number:
                ambiguous[term] = str(number)
            except ValueError:
                continue
    return ambiguous


def _mark_of_metres(term: MeasureTerm, run: Run, given: str | None) -> DecimalMark | None:
    """Return the mark in `H. 1,155 m`: a film may be a kilometre long, but nothing is so high."""
    is_side = len(run.terms) > 1 or (term.aspect or given) in _SHORT_ASPECTS
    if term.unit != "m" or not is_side:
        return None
    return "," if "," in term.quantity.pieces[0][0] else "."


def _value(term: MeasureTerm, decimal: DecimalMark | None) -> float:
    """Return a term's value in its smallest unit: `5 ft 3 in` is 63 inches."""
    smallest = UNIT[term.unit or "in"]
    total = 0.0
    for number, name in term.quantity.pieces:
        unit = UNIT[name] if name else smallest
        imperial = unit.imperial and (term.unit is not None or "/" in number)
        mark = "." if unit is UNIT["lb"] else decimal
        total += value_of(number, imperial, mark) * round(unit.size / smallest.size)
    return round(total, 6)


def _is_converted(run: Run, runs: list[Run]) -> bool:
    """Tell whether a unit that we lack has its weight after it, as in `5 oz. 3 dwt. (160 g)`."""
    following = runs[runs.index(run) + 1 :][:1]
    if not following or not following[0].bracketed or len(run.terms) > 1:
        return False
    units = [term.unit for term in following[0].terms if term.value]
    return run.terms[0].quantity.other_unit and units in (["g"], ["kg"])


def _measurement(term: MeasureTerm, run: Run, given: str | None) -> Measurement | None:
    if not term.value or term.unit is None:
        return None
    kind = UNIT[term.unit].kind
    if len(run.terms) > 1 and (kind != "distance" or (given and not run.before.aspects)):
        return None
    aspect = term.aspect or given or ("size" if kind == "distance" else kind)
    if aspect == "length" and kind == "duration":
        aspect = "duration"
    if kind_of(aspect) != kind:
        return None
    value = int(term.value) if term.value.is_integer() else term.value
    return Measurement(aspect, value, term.unit, run.part)


def _fault(run: Run, text: str, ambiguous: dict[MeasureTerm, str]) -> Fault:
    typed = _typed(text, run.terms[0], run.terms[-1])
    if all(term.unit is None and (term.value or term in ambiguous) for term in run.terms):
        return faults.no_unit(typed)
    for term in run.terms:
        if term in ambiguous:
            return faults.ambiguous(ambiguous[term])
    return faults.unread(typed)


def _typed(text: str, first: MeasureTerm, last: MeasureTerm) -> str:
    return text[first.quantity.start : last.quantity.end]
