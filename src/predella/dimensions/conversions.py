"""Keep one set of numbers, the metric one, where a statement gives two systems."""

from dataclasses import replace

from predella.dimensions.terms import MeasureTerm, Run
from predella.dimensions.vocabulary import UNIT, Kind

# Cataloguers round both figures, often to a quarter of an inch or an ounce.
_SLACK = {"distance": 7.0, "weight": 50.0, "duration": 0.0}
# Silver is weighed in troy ounces, which are a tenth heavier.
_TOLERANCE = {"distance": 0.06, "weight": 0.12, "duration": 0.0}


def merge_conversions(runs: list[Run]) -> list[tuple[MeasureTerm, MeasureTerm]]:
    """Fold each conversion into the terms that it repeats, and return the pairs that disagree."""
    disagreements: list[tuple[MeasureTerm, MeasureTerm]] = []
    waiting: list[MeasureTerm] = []
    for index, run in enumerate(runs):
        if run.before.part or (run.new_line and run.before.aspects and not _repeats(run, waiting)):
            waiting = []
        if run.bracketed and index:
            _infer_unit(runs[index - 1], run)
        pairs = _pairs(run, waiting) if waiting else []
        if not pairs:
            waiting += run.terms
            continue
        if len(pairs) < len(run.terms):
            # The conversion says more than the original, so it takes the original's place.
            for first, second in pairs:
                second.aspect = second.aspect or first.aspect
                next(r for r in runs if first in r.terms).terms.remove(first)
        else:
            disagreements += [pair for pair in pairs if not _agree(*pair)]
            for first, second in pairs:
                _fold(first, second)
            original = next(r for r in reversed(runs[:index]) if pairs[-1][0] in r.terms)
            if not original.after.part and (run.after.part or len(run.after.aspects) > 1):
                original.after = run.after
            run.terms = []
        waiting = [term for term in waiting if all(term is not first for first, _ in pairs)]
    return disagreements


def _infer_unit(bare: Run, conversion: Run) -> None:
    """Take from a conversion the unit that was left out, as in `H. 30 1/4 (76.8 cm)`."""
    if len(bare.terms) != len(conversion.terms) or any(term.unit for term in bare.terms):
        return
    for unit in ("in", "cm", "mm"):
        tried = [replace(term, unit=unit) for term in bare.terms]
        pairs = zip(tried, conversion.terms, strict=True)
        if all(_comparable(*pair, bracketed=False) and _agree(*pair) for pair in pairs):
            for term in bare.terms:
                term.unit = unit
            return


def _repeats(run: Run, waiting: list[MeasureTerm]) -> bool:
    return any(term.aspect == run.terms[0].aspect for term in waiting)


def _pairs(run: Run, waiting: list[MeasureTerm]) -> list[tuple[MeasureTerm, MeasureTerm]]:
    candidates = [term for term in waiting if _comparable(term, run.terms[0], run.bracketed)]
    pairs = []
    free = candidates[-max(len(run.terms), 4) :]
    for second in run.terms:
        agreeing = [first for first in free if _agree(first, second)]
        if agreeing:
            first = min(agreeing, key=lambda term: abs(_size(term) - _size(second)))
            free.remove(first)
            pairs.append((first, second))
    in_order = list(zip(candidates[-len(run.terms) :], run.terms, strict=False))
    complete = len(in_order) == len(run.terms)
    if complete and all(_agree(*pair) for pair in in_order):
        return in_order
    if len(pairs) == len(run.terms) or (run.bracketed and pairs and not complete):
        return pairs
    # Brackets right behind a measurement hold its conversion, even a wrong one.
    if run.bracketed and complete and all(_other_system(*pair) for pair in in_order):
        return in_order
    return []


def _comparable(first: MeasureTerm, second: MeasureTerm, bracketed: bool) -> bool:
    if first.unit is None or second.unit is None or second.value is None:
        return False
    if UNIT[first.unit].kind != UNIT[second.unit].kind:
        return False
    return _other_system(first, second) or (bracketed and first.unit != second.unit)


def _other_system(first: MeasureTerm, second: MeasureTerm) -> bool:
    return _is_imperial(first) != _is_imperial(second)


def _is_imperial(term: MeasureTerm) -> bool:
    return term.unit is not None and UNIT[term.unit].imperial


def _size(term: MeasureTerm) -> float:
    return term.value * UNIT[term.unit].size if term.value and term.unit else 0


def _agree(first: MeasureTerm, second: MeasureTerm) -> bool:
    if first.aspect and second.aspect and first.aspect != second.aspect:
        return False
    if first.value is None or second.value is None or second.unit is None:
        return True  # nothing to contradict
    if not _other_system(first, second):
        return abs(_size(first) - _size(second)) < 1e-6
    return is_conversion(_size(first), _size(second), UNIT[second.unit].kind)


def is_conversion(first: float, second: float, kind: Kind) -> bool:
    """Tell whether two sizes, in millimetres or grams, are as near as a conversion is."""
    return abs(first - second) <= max(_SLACK[kind], _TOLERANCE[kind] * first)


def _fold(first: MeasureTerm, second: MeasureTerm) -> None:
    first.aspect = first.aspect or second.aspect
    if _is_imperial(first) and not _is_imperial(second):
        first.value, first.unit = second.value, second.unit
