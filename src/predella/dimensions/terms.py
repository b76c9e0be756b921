"""Join numbers and labels into runs: `H. 31 x W. 22 cm` is one run of two terms."""

import re
from dataclasses import dataclass, field

from predella.dimensions.gaps import Gap, read_first, read_gap, read_last
from predella.dimensions.labels import Label
from predella.dimensions.quantities import Quantity


@dataclass(slots=True, eq=False)
class Term:
    quantity: Quantity
    aspect: str | None
    unit: str | None
    value: float | None = None


@dataclass(slots=True, eq=False)
class Run:
    before: Label
    new_line: bool
    bracketed: bool
    terms: list[Term] = field(default_factory=list)
    after: Label = field(default_factory=Label)
    unclear: bool = False
    part: str | None = None


_TIMES_AFTER = re.compile(r" *(?:×|[xX](?![^\W\d_])|(?:by|bij|sur|par|por|mal) )")
_NOUN_AFTER = re.compile(r" ?[^\W\d_]+|\.?[:)]|\. (?=[0-9A-Z])")
_COUNT = re.compile(r"[0-9]{1,4}(?:[./-][0-9]{1,4})*")
_LETTER_LABEL = re.compile(r"(?:^|[\s;,(])([a-zA-Z])[:)] *$")


def find_runs(text: str, quantities: list[Quantity]) -> list[Run]:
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
        elif gap.link == "times":
            # In `10 in. (25 cm) x 20 in. (51 cm)` the x joins the numbers outside the brackets.
            run = next((r for r in reversed(runs) if r.bracketed == (depth > 0)), runs[-1])
        else:
            run = Run(before, gap.link == "line", depth > 0)
            runs.append(run)
        named = before.aspects or after.aspects
        aspect = named[0] if len(named) == 1 else None
        run.terms.append(Term(quantity, aspect, quantity.pieces[-1][1] or after.unit))
        if after.part or after.aspects:
            run.after = after
    return runs


def _without_counts(text: str, quantities: list[Quantity]) -> list[Quantity]:
    """Leave the numbers of `3 panels, each` and `part 2:` to the labels that they are in."""
    kept, end = [], 0
    for quantity in quantities:
        number, unit = quantity.pieces[0]
        bare = not unit and not quantity.other_unit and _COUNT.fullmatch(number)
        if bare and _is_count(text, end, quantity):
            continue
        kept.append(quantity)
        end = quantity.end
    return kept


def _is_count(text: str, start: int, quantity: Quantity) -> bool:
    before, rest = text[start : quantity.start], text[quantity.end :]
    if _TIMES_AFTER.match(rest):
        return False
    gap = read_gap(before) if start else Gap(Label(), "line", read_first(before), 0)
    if gap.link in ("times", "unclear") or (gap.before.aspects and not gap.before.part):
        return False
    following = re.split("[0-9]", rest, maxsplit=1)[0]
    if following != rest and read_gap(following).link == "unclear":
        return False
    noun = _NOUN_AFTER.match(rest)
    if noun is None:
        return bool(gap.before.part) and rest[:1] == "," and following.strip(", ") != ""
    label = read_last(noun[0])
    return not (
        label.aspects
        or label.unit
        or (read_last(following).aspects
        and ":" not in following
        and following == rest)
    )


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
    return None


def _is_split_number(run: Run, between: str) -> bool:
    """Whether a stray space or slash may have cut a number in two, as in `16, 8 cm`."""
    if run.terms[-1].unit is None:
        return between.strip() in ("", ",", ".", "/", ":")
    return False
