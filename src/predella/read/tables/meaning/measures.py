"""Columns of heights, widths and weights: their units, and the parts that they measure."""

from collections.abc import Sequence

from predella.dimensions import aspect_named
from predella.dimensions.vocabulary import UNIT, kind_of
from predella.read.tables.meaning.model import Guess, open_with
from predella.read.tables.meaning.samples import is_measure, is_number

_ZEROS = ("0", "0.0", "0,0", "0.00", "0,00")
_FEWEST_PIXELS = 300


def settle_measures(guesses: Sequence[Guess]) -> None:
    """Decide on the columns of dimensions, so that each measure is published once."""
    units = open_with(guesses, "dimensions unit")
    measures = _of_the_object(open_with(guesses, "measure"), bool(units))
    kinds = open_with(guesses, "dimensions kind")
    for guess in open_with(guesses, "dimensions text"):
        if kinds and guess.sample.mostly(is_number):
            guess.withhold("not-understood", f'only "{kinds[0].header}" says what it measures')
    texts = open_with(guesses, "dimensions text")
    parts = list(dict.fromkeys(["", *map(_part_in, measures + texts)]))
    for number, part in enumerate(parts):
        fixed = {"part": part} if part else {}
        _fill_measures([g for g in measures if _part_in(g) == part], number or None, fixed)
        _fill_texts([g for g in texts if _part_in(g) == part], number or None, fixed)
    is_needed = any(guess.mapped and not guess.words.unit for guess in measures + texts)
    if is_needed and len(units) == 1:
        units[0].fill("dimensions.unit", only="unit")
        units[0].rank = 1


def _of_the_object(measures: list[Guess], has_unit_column: bool) -> list[Guess]:
    """Leave out the depth of a mine or a sea, and the size of an image in pixels."""
    aspects = {_aspect_in(guess) for guess in measures}
    kept = []
    for guess in measures:
        has_unit = guess.words.unit or has_unit_column or guess.sample.mostly(is_measure)
        is_large = guess.sample.mostly(
            lambda text: text.isdecimal() and int(text[:9]) >= _FEWEST_PIXELS
        )
        is_unknown = any(not word.senses for word in guess.words.words)
        if aspects.isdisjoint(("height", "width", "length")) and _aspect_in(guess) == "depth":
            guess.withhold("not-understood", "alone, it may be the depth of anything")
        elif guess.sample.values and not guess.sample.share(_has_digits):
            guess.withhold("not-understood", "it has no measures")
        elif not has_unit and (is_large or is_unknown or guess.words.has("image")):
            guess.withhold("not-understood", "it has no unit")
        else:
            kept.append(guess)
    return kept


def _has_digits(text: str) -> bool:
    return any(sign.isdigit() for sign in text)


def _aspect_in(guess: Guess) -> str:
    return aspect_named(guess.words.word_for("aspect")) or ""


def _part_in(guess: Guess) -> str:
    """Return what the header says is measured, such as `frame`. An unknown word is taken for it."""
    words = guess.words.words
    parts = [
        w.text for w in words if not w.senses or ("part" in w.senses and "filler" not in w.senses)
    ]
    return " ".join(parts)


def _is_imperial(guess: Guess) -> bool:
    return bool(guess.words.unit) and UNIT[guess.words.unit].imperial


def _fill_measures(measures: Sequence[Guess], number: int | None, fixed: dict[str, str]) -> None:
    filled: set[str] = set()
    repeated = len({_aspect_in(guess) for guess in measures}) < len(measures)
    for guess in sorted(measures, key=_is_imperial):
        aspect, unit = _aspect_in(guess), guess.words.unit
        key, empty = f"dimensions.{aspect}", _ZEROS if repeated else ()
        if unit and UNIT[unit].kind != kind_of(aspect):
            guess.withhold("not-understood", "its unit does not fit")
        elif aspect not in filled:
            constants = fixed | ({"unit": unit} if unit else {})
            guess.fill(key, number=number, fixed=constants, empty=empty)
        elif unit and (guess.sample.mostly(is_number) or not guess.sample.values):
            template = "{} " + unit
            guess.fill(key, number=number, is_fallback=True, template=template, empty=empty)
        else:
            guess.withhold("not-understood", "another column gives this measure")
        filled.add(aspect)


def _fill_texts(texts: Sequence[Guess], number: int | None, fixed: dict[str, str]) -> None:
    for rank, guess in enumerate(sorted(texts, key=_is_imperial)):
        unit = guess.words.unit
        if guess.sample.values and not guess.sample.share(_has_digits):
            guess.withhold("not-understood", "it has no measures")
        elif rank and unit and not guess.sample.mostly(lambda text: text[-1].isalpha()):
            guess.fill("dimensions", number=number, is_fallback=True, template="{} " + unit)
        elif rank:
            guess.fill("dimensions", number=number, is_fallback=True)
        else:
            guess.fill("dimensions", number=number, fixed=fixed | ({"unit": unit} if unit else {}))
