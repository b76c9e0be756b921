"""Join numbers and labels into runs: `H. 31 x W. 22 cm` is one run of two terms."""

from dataclasses import dataclass, field

from predella.dimensions.gaps import Gap, read_first, read_gap, read_last
from predella.dimensions.labels import Label, read_label
from predella.dimensions.quantities import Quantity
from predella.dimensions.vocabulary import UNIT
from predella.patterns import lazy_pattern


@dataclass(slots=True, eq=False)
class MeasureTerm:
    """A quantity, with the aspect, unit and value that have been worked out for it so far."""

    quantity: Quantity
    aspect: str | None
    unit: str | None
    value: float | None = None


@dataclass(slots=True, eq=False)
class Run:
    """Terms that are joined by an x, with the labels before and after them."""

    before: Label
    new_line: bool
    bracketed: bool
    terms: list[MeasureTerm] = field(default_factory=list)
    after: Label = field(default_factory=Label)
    unclear: bool = False
    part: str | None = None
    lead: str = ""  # the text between the number before and its first


_TIMES_AFTER = lazy_pattern(r" *(?:×|[xX](?![^\W\d_])|(?:by|bij|sur|par|por|mal) )")
_WORD_AFTER = lazy_pattern(r"\]?[ -]*[(\[]?([^\W\d_]+)")
# An x with no number on one side, as in `10 x ? x 3 cm`, leaves the order unknown.
_LOOSE_START = lazy_pattern(r"(?:^| )[x×]$")
_LOOSE_END = lazy_pattern(r"[x×] ?\W*$|[x×] ?\?")
_COUNT = lazy_pattern(r"[0-9]{1,4}(?:[./-][0-9]{1,4})*")
_LETTER_LABEL = lazy_pattern(r"(?:^|[\s;,(])([a-zA-Z])[:)] *$")
_LETTERED_PART = lazy_pattern(r"\(([a-zA-Z])\): *$")


def find_runs(text: str, quantities: list[Quantity]) -> list[Run]:
    """Group the quantities of a statement into runs, leaving out those that only count things."""
    quantities = _without_counts(text, quantities)
    if not quantities:
        return []
    ends = [0, *(quantity.end for quantity in quantities)]
    between = [text[end : q.start] for end, q in zip(ends, quantities, strict=False)]
    gaps = [Gap(Label(), "line", read_first(between[0]), 0), *map(read_gap, between[1:])]
    gaps.append(Gap(read_last(text[ends[-1] :]), "line", Label(), 0))
    _give_lone_aspects_back(gaps)
    runs: list[Run] = []
    depth = 0
    for index, quantity in enumerate(quantities):
        gap, after = gaps[index], gaps[index + 1].after
        depth = max(0, (0 if "\n" in between[index] else depth) + gap.brackets)
        before = _lettered_part(between[index], runs) or gap.before
        if gap.link == "unclear" or (runs and _is_split_number(runs[-1], between[index])):
            run = runs[-1]
            run.unclear = True
            if gap.brackets < 0 and len(runs) > 1:
                runs[-2].unclear = True
        elif gap.link == "times" and _is_side(quantity):
            # In `10 in. (25 cm) x 20 in. (51 cm)` the x joins the numbers outside the brackets.
            run = next((r for r in reversed(runs) if r.bracketed == (depth > 0)), runs[-1])
        else:
            if runs and _LOOSE_END.match(between[index].strip()) and _is_side(quantity):
                runs[-1].unclear = True
            run = Run(before, gap.link == "line", depth > 0, lead=between[index])
            runs.append(run)
        # A remark such as `(variable height)` after several sides is not about the last one.
        named = before.aspects or (() if run.terms and after.part else after.aspects)
        aspect = named[0] if len(named) == 1 else None
        run.terms.append(MeasureTerm(quantity, aspect, quantity.pieces[-1][1] or after.unit))
        if after.part or after.aspects:
            run.after = after
        run.unclear |= bool(
            _LOOSE_START.search(before.part or "")
            or _LOOSE_END.match(after.part or "")
            or between[index].rstrip().endswith(("<", ">", "≤", "≥"))
        )
    return runs


def _is_side(quantity: Quantity) -> bool:
    """Tell whether a quantity may be a distance.

    Some systems join everything with an x: `hoogte 22 cm x gewicht 300 g`.
    """
    unit = quantity.pieces[0][1]
    return unit is None or UNIT[unit].kind == "distance"


def _without_counts(text: str, quantities: list[Quantity]) -> list[Quantity]:
    """Leave the numbers of `3 panels, each` and `part 2:` to the labels that they are in."""
    starts = [quantity.start for quantity in quantities[1:]] + [len(text)]
    ends = [0] + [quantity.end for quantity in quantities]
    kept = []
    counted = False
    for index, quantity in reversed(list(enumerate(quantities))):
        number, unit = quantity.pieces[0]
        if unit or quantity.other_unit or not _COUNT.fullmatch(number):
            counted = False
        else:
            before, after = text[ends[index] : quantity.start], text[quantity.end : starts[index]]
            gap = read_gap(before) if index else Gap(Label(), "line", read_first(before), 0)
            counted = _is_count(gap, before, after, counted, index + 1 == len(quantities))
        if not counted:
            kept.append(quantity)
    return kept[::-1]


def _is_count(gap: Gap, before: str, after: str, next_is_count: bool, is_last: bool) -> bool:
    if gap.link == "times" or _TIMES_AFTER.match(after):
        return False
    if gap.before.aspects and not gap.before.part and not after.startswith((":", ")")):
        return False
    if next_is_count and not _WORD_AFTER.match(after):
        return True  # `12, 302, 10 pages`
    if gap.link == "unclear" or (not is_last and read_gap(after).link == "unclear"):
        return False
    word = _WORD_AFTER.match(after)
    if word:
        label = read_label(word[1])
        if label.unit or (label.aspects and label.aspects != ("p",)):
            return False
        # In `31 (framed)` the number is the measurement, and in `panel 1 (oak) 31 cm` it is not.
        return not is_last or "(" not in word[0]
    if gap.before.part and not gap.before.aspects and not before.rstrip().endswith(":"):
        return is_last or not after.lstrip().startswith("(")  # `A4`, `inv. 1234`
    return after.startswith((":", ".:", ")", "]"))


def _give_lone_aspects_back(gaps: list[Gap]) -> None:
    """In `23 cm high 10 cm wide` the last label shows that each follows its number."""
    for index in range(len(gaps) - 2, 0, -1):
        gap = gaps[index]
        if gap.lone_aspect and gaps[index + 1].after.aspects:
            gaps[index] = gap._replace(after=gap.before, before=Label())


def _lettered_part(text: str, runs: list[Run]) -> Label | None:
    """After a part `a:`, a `b:` is the next part and not a breadth."""
    found = _LETTER_LABEL.search(text) if runs else None
    if found and any(run.before.part == chr(ord(found[1]) - 1) for run in runs):
        return Label(part=found[1])
    found = _LETTERED_PART.search(text) if runs else None
    if found and any(f"({chr(ord(found[1]) - 1)})" in run.lead for run in runs):
        name = read_first(text[: found.start()]).part or ""
        return Label(part=f"{name} ({found[1]})" if name else found[1])
    return None


def _is_split_number(run: Run, between: str) -> bool:
    """Tell whether a stray space or slash may have cut a number in two, as in `16, 8 cm`."""
    return run.terms[-1].unit is None and between.strip(" ") in ("", ",", ".", "/", ":")
