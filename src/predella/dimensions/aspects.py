"""Decide what each number measures, and of which part."""

from predella.dimensions.terms import Run
from predella.dimensions.vocabulary import UNIT, aspect_spelt_out
from predella.patterns import lazy_pattern

_WORD = lazy_pattern(r"[^\W\d_]{5,}")
# Only French puts a space before a semicolon.
_FRENCH_WIDTH = lazy_pattern(r"\bH\b[^;]* ; L\b")


def name_parts(runs: list[Run]) -> None:
    """Set on each run the part of the object that it measures, such as the frame.

    A leading label holds for what follows, until a line starts to measure the same again.
    """
    part = None
    measured: set[str | None] = set()
    of_whole: set[str | None] = set()
    latest = None  # the part whose height came just before
    for run in runs:
        if not run.terms:
            continue
        first = run.terms[0]
        if first.unit:
            is_side = UNIT[first.unit].kind == "distance"
        else:
            is_side = not first.quantity.other_unit
        again = (first.aspect is None and is_side) or (first.aspect or "") in measured
        own = run.before.part
        # `L. of handle 14 cm` and a label in brackets speak of that number alone.
        alone = run.before.qualifies or (
            len(run.terms) == 1 and not first.aspect and _ends_its_line(run, runs)
        )
        if own and not run.bracketed and not alone:
            part, measured = own, set()
        elif latest and not own and first.aspect and first.aspect in of_whole:
            # The second width of `H. 9; W. 3; H. of base 1; W. 4` is that of the base.
            part, measured = latest, set()
        elif run.new_line and (again or first.aspect == "duration"):
            part, measured = None, set()
        run.part = own or (run.after.part if run.bracketed else None) or part or run.after.part
        measured.update(term.aspect for term in run.terms)
        if not run.part:
            of_whole.update(term.aspect for term in run.terms)
        is_qualified = run.before.qualifies and not run.bracketed and first.aspect == "height"
        latest = own if is_qualified else None


def _ends_its_line(run: Run, runs: list[Run]) -> bool:
    """Tell whether nothing more follows under a label. `Lid: 7 cm; diam. 6 cm` goes on."""
    following = next((later for later in runs[runs.index(run) + 1 :] if later.terms), None)
    if following is None or "\n" in following.lead:
        return True
    is_heading = run.lead.rstrip().endswith(":") and "\n" in run.lead
    return following.new_line and not is_heading


def name_aspects(runs: list[Run], text: str, width_first: bool) -> None:
    """Set on each term what it measures, by its label or by its position in its run."""
    for run in runs:
        order = max(run.before.aspects, run.after.aspects, key=len)
        if len(order) > 1 and len(order) >= len(run.terms):
            for term, aspect in zip(run.terms, order, strict=False):
                term.aspect = aspect
        _name_by_part(run)
    beside = {term.aspect for run in runs for term in run.terms}
    if "H." in text:
        beside.add("H")
    if "l" not in beside and _FRENCH_WIDTH.search(text):
        beside.add("French")
    for run in runs:
        for term in run.terms:
            if term.aspect and len(term.aspect) == 1:
                term.aspect = _initial(term.aspect, beside, len(run.terms))
        if 1 < len(run.terms) <= 3:
            _name_by_position(run, width_first)


def _name_by_part(run: Run) -> None:
    """Name a lone number by a noun in its label, as in `Other (height of head)` or `Sitzhöhe`."""
    if len(run.terms) != 1 or run.terms[0].aspect or not run.before.part:
        return
    term = run.terms[0]
    named = set(filter(None, map(aspect_spelt_out, _WORD.findall(run.before.part))))
    named -= {"weight", "duration"}
    if len(named) == 1 and term.unit and UNIT[term.unit].kind == "distance":
        term.aspect = named.pop()


def _initial(letter: str, beside: set[str | None], sides: int) -> str:
    if letter == "d":
        # Depth, or diameter (diamètre, Durchmesser, doorsnede).
        if beside & {"depth", "t", "p"}:
            return "diameter"
        has_width = "width" in beside or "diameter" in beside or sides == 3
        return "depth" if has_width else "size"
    if letter == "t":
        # Tiefe, or thickness.
        return "thickness" if beside & {"d", "depth", "diameter", "L", "l"} else "depth"
    if letter == "p":
        return "depth"
    # Length, or largeur: French writes `L.` and `l.` for the two, beside `H.` and `P.`.
    if "width" in beside:
        return "length"
    if {"L", "l"} <= beside:
        return "length" if letter == "L" else "width"
    return "width" if beside & {"p", "French"} or (letter == "l" and "H" in beside) else "length"


def _name_by_position(run: Run, width_first: bool) -> None:
    usual = ("width", "height", "depth") if width_first else ("height", "width", "depth")
    labelled = [(term.aspect, side) for term, side in zip(run.terms, usual, strict=False)]
    # A label out of its usual place shows that the usual order does not hold.
    if all(
        aspect in (None, side) or (place > 0 and aspect not in usual[:2])
        for place, (aspect, side) in enumerate(labelled)
    ):
        taken = {aspect for aspect, _ in labelled}
        for term, side in zip(run.terms, usual, strict=False):
            if term.aspect is None and side not in taken:
                term.aspect = side
