"""Each measurement once, where a record gives it in several ways."""

from collections.abc import Callable, Sequence

from predella.dimensions import faults
from predella.dimensions.conversions import is_conversion
from predella.dimensions.reading import Measurement
from predella.dimensions.vocabulary import UNIT
from predella.problems import Fault

_SIDES = {"height": "width", "width": "height"}
_ROUNDING = 0.005  # `31.1 cm` is written for 31.115


def is_same_amount(first: Measurement, second: Measurement) -> bool:
    """Tell whether two values are one, but for their units and for rounding."""
    one, other = UNIT[first.unit], UNIT[second.unit]
    if one.kind != other.kind:
        return False
    sizes = first.value * one.size, second.value * other.size
    if one.imperial != other.imperial:
        return is_conversion(*sizes, one.kind)
    slack = 0.5 if one.kind == "distance" and max(one.size, other.size) > 1 else 0
    return abs(sizes[0] - sizes[1]) <= max(slack, _ROUNDING * sizes[0]) + 1e-9


def in_one_system(keyed: Sequence[Measurement]) -> tuple[list[Measurement], Fault | None]:
    """Drop the repeats among numbers given by key, such as inches beside centimetres."""
    kept: list[Measurement] = []
    fault = None
    for new in keyed:
        for index, old in enumerate(kept):
            if (old.aspect, old.part) != (new.aspect, new.part):
                continue
            is_same = is_same_amount(old, new)
            if is_same or _is_imperial(old) != _is_imperial(new):
                kept[index] = _metric_of(old, new)
                fault = fault if is_same else faults.disagree(_shown(old), _shown(new))
                break
        else:
            kept.append(new)
    return kept, fault


def merged(stated: Sequence[Measurement], keyed: Sequence[Measurement]) -> list[Measurement]:
    """Join what a statement says to the numbers that are given by key.

    The keys are surer of what is measured, and the statement knows of which part.
    """
    if not stated or not keyed:
        return [*stated, *keyed]
    result = _in_order_of(keyed, stated)
    part = _part_meant(result, keyed)
    # Of equal values, that of the part which most of the keys agree with is the one meant.
    free = sorted(range(len(result)), key=lambda index: result[index].part != part)
    left = list(keyed)

    def take(is_match: Callable[[Measurement, Measurement], bool]) -> None:
        for one in left.copy():
            index = next((i for i in free if is_match(one, result[i])), None)
            if index is not None:
                said = result[index]
                _, value, unit, _ = _metric_of(one, said)
                result[index] = Measurement(one.aspect, value, unit, one.part or said.part)
                free.remove(index)
                left.remove(one)

    take(_repeats)
    # The statement's `190 x 8 cm` is the keys' length and width. One equal number proves nothing.
    is_same_thing = len(keyed) > 1 and all(
        any(_has_value(one, result[index]) for index in free) for one in left
    )
    take(lambda one, said: (is_same_thing or said.aspect == "size") and _has_value(one, said))
    overruled = {(one.aspect, one.part) for one in keyed}
    doubtful = {i for i in free if (result[i].aspect, result[i].part) in overruled}
    return [one for index, one in enumerate(result) if index not in doubtful] + left


def _in_order_of(keyed: Sequence[Measurement], stated: Sequence[Measurement]) -> list[Measurement]:
    """Swap the statement's heights and widths if the keys show that it has the width first."""
    agreement = _agreement(stated, keyed)
    if agreement == len(keyed):
        return list(stated)
    turned = [Measurement(_SIDES.get(one.aspect, one.aspect), *one[1:]) for one in stated]
    return turned if _agreement(turned, keyed) > max(agreement, 1) else list(stated)


def _agreement(stated: Sequence[Measurement], keyed: Sequence[Measurement]) -> int:
    return sum(any(_repeats(one, said) for said in stated) for one in keyed)


def _part_meant(stated: Sequence[Measurement], keyed: Sequence[Measurement]) -> str | None:
    def closeness(part: str | None) -> tuple[int, int]:
        own = [one for one in stated if one.part == part]
        return _agreement(own, keyed), sum(a[:3] == b[:3] for a in own for b in keyed)

    parts = list(dict.fromkeys(one.part for one in stated))
    return max(parts, key=closeness) if len(parts) > 1 else parts[0]


def _repeats(keyed: Measurement, stated: Measurement) -> bool:
    return keyed.aspect == stated.aspect and _has_value(keyed, stated)


def _has_value(keyed: Measurement, stated: Measurement) -> bool:
    if keyed.part and stated.part and keyed.part.casefold()[:4] not in stated.part.casefold():
        return False  # `frame` is `Framed`, but not `sheet`
    return is_same_amount(keyed, stated)


def _metric_of(first: Measurement, second: Measurement) -> Measurement:
    return second if _is_imperial(first) and not _is_imperial(second) else first


def _is_imperial(measurement: Measurement) -> bool:
    return UNIT[measurement.unit].imperial


def _shown(measurement: Measurement) -> str:
    return f"{measurement.value} {measurement.unit}"
