"""Find the numbers in a statement, each with its unit."""

import re
from dataclasses import dataclass

from predella.dimensions.numbers import VULGAR
from predella.dimensions.vocabulary import OTHER_UNITS, UNIT, aspect_named, folded, unit_named
from predella.patterns import lazy_pattern

_SPELLINGS = str.maketrans(
    dict.fromkeys("\t\xa0\u2007\u2009\u202f", " ")
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("✕✖⨯*", "×")
    | dict(zip("０１２３４５６７８９．⁄\r", "0123456789./\n", strict=True))
)
# A number is taken with everything that clings to it, so that `20-30`, `-5` or `1e9` is refused
# as a whole and no piece of it is taken for a measurement.
_NUMBER = lazy_pattern(
    rf"""(?: (?:(?<![^\W_xX])|^)(?<![)"'])- | (?:^|(?<=[x×]\ ))-\ )?
        (?: (?<![\w.,)"'])[.,](?=[0-9]) )?
        [0-9{VULGAR}]++
        (?: (?:[.,/:-]|[eE][+-]?)[0-9]++
          | [ '][0-9]{{3}}(?![0-9/])
          | \ *+-?\ *+(?:[0-9]++/\ ?[0-9]++|[{VULGAR}])
        )*+""",
    re.VERBOSE,
)
# The unit of `10cmx20cm` ends before the x.
_UNIT = lazy_pattern(
    r" *+(''|[\"']|[^\W\d_²³]+?(?=(?<!p)[xX](?![^\W\d])|[\W\d_²³]|$))([²³]|[23]\b(?![.,/]))?\.?"
)
_TIGHT_TIMES = lazy_pattern(r"(?<=[0-9m])[xX](?=[A-Za-zØø]\.?[0-9])")
_CLOCK = lazy_pattern(r"[0-9]{1,3}(?::[0-5][0-9]){1,2}")
_JOINER = lazy_pattern(r"[ ,-]*(?:(?:and|en|und|et|y) )?")
_NEXT_UNIT = {"ft": "in", "m": "cm", "h": "min", "min": "s"}
_SMALLER = {*_NEXT_UNIT.items(), ("lb", "oz"), ("kg", "g"), ("h", "s")}
_AS_TIME = {"m": "min", "ft": "min", "in": "s"}
_OTHER_UNITS = frozenset(OTHER_UNITS.split())
_TROY = lazy_pattern(r",? *(?:[0-9.]+ *dw[tg]s?|troy|t)\b\.?", re.IGNORECASE)
_METRIC = lazy_pattern(r"[0-9] ?(?:[cm]m|k?g)\b")
_MORE = lazy_pattern(r" *[0-9]")
_WORD = lazy_pattern(r"[^\W\d_]+")


@dataclass(slots=True)
class Quantity:
    """An amount, with its position in a statement.

    `pieces` are numbers as typed with their units: two for `5 ft 3 in`, otherwise one.
    """

    start: int
    end: int
    pieces: list[tuple[str, str | None]]
    other_unit: bool = False


def plain_spelling(text: str) -> str:
    """Return `text` with one kind of space, dash and prime. Every character keeps its place."""
    return _TIGHT_TIMES.sub("×", text.translate(_SPELLINGS))


def find_quantities(text: str, timed: bool) -> list[Quantity]:
    """Return the numbers of a statement in order, each with its unit.

    `timed` says that the statement is a duration, where `5' 30"` and `5m` are minutes.
    """
    found: list[Quantity] = []
    position = 0
    while number := _NUMBER.search(text, position):
        last = found[-1] if found else None
        larger = last.pieces[-1][1] if last else None
        joined = last is not None and bool(_JOINER.fullmatch(text, last.end, number.start()))
        before = text[position : number.start()]
        is_time = timed or (joined and larger in ("h", "min")) or _says_duration(before)
        quantity = _quantity(text, number, is_time)
        position = quantity.end
        if larger in _NEXT_UNIT and before in ("", " ") and _is_remainder(quantity, larger):
            quantity.pieces = [(number[0], _NEXT_UNIT[larger])]
        if last and joined and _continues(larger, quantity, before):
            last.pieces += quantity.pieces
            last.end = quantity.end
        else:
            found.append(quantity)
    return found


def _is_remainder(quantity: Quantity, larger: str) -> bool:
    """Tell whether a bare number is in the next smaller unit, as in `1h30` or `1 m 20`."""
    number, unit = quantity.pieces[0]
    digits = (1, 2) if larger == "ft" else (2,)
    return not unit and not quantity.other_unit and number.isdigit() and len(number) in digits


def _continues(larger: str | None, quantity: Quantity, between: str) -> bool:
    unit = quantity.pieces[0][1]
    # `2 m, 50 cm` may as well be two measurements.
    return (larger, unit) in _SMALLER and not (unit in ("cm", "g") and between.strip())


def _says_duration(label: str) -> bool:
    return len(label) > 3 and any(aspect_named(w) == "duration" for w in _WORD.findall(label))


def _quantity(text: str, number: re.Match[str], is_time: bool) -> Quantity:
    digits, end = number[0], number.end()
    unit, other = None, False
    word = _UNIT.match(text, end)
    if word:
        unit = unit_named(word[1])
        if unit and is_time:
            unit = _AS_TIME.get(unit, unit)
        elif unit and _only_looks_like_time(text, number, word):
            unit = None
        elif unit:
            foreign_end = _foreign_end(text, word)
            if foreign_end:
                return Quantity(number.start(), foreign_end, [(digits, None)], other_unit=True)
        if unit and word[2] and word[1].isalpha():
            unit, other = None, True  # an area or a volume
        elif unit is None:
            other = folded(word[1]) in _OTHER_UNITS and not _is_label(text, word)
        if unit or other:
            end = word.end(1) if unit and word[2] else word.end()
    if ":" in digits and _CLOCK.fullmatch(digits):
        return Quantity(number.start(), end, _clock(digits, unit), other)
    return Quantity(number.start(), end, [(digits, unit)], other)


def _foreign_end(text: str, word: re.Match[str]) -> int | None:
    """Return where a unit ends that only looks like one of ours, or None if it is ours."""
    if unit_named(word[1]) == "oz":
        troy = _TROY.match(text, word.end())
        return troy.end() if troy else None
    # Beside a size or a weight, `12 h` is the die axis of a coin and `12 s.` a number of pages.
    if word[1] in ("h", "s") and _METRIC.search(text) and not _MORE.match(text, word.end()):
        return word.end()
    return None


def _is_label(text: str, word: re.Match[str]) -> bool:
    """Tell whether `T`, `L` or `Dm` is a label, and not tonnes, litres or decimetres."""
    has_number = _NUMBER.match(text[word.end() :].lstrip(" :=")) is not None
    return folded(word[1]) in ("t", "l", "dm") and (has_number or word[1] in ("T", "L"))


def _only_looks_like_time(text: str, number: re.Match[str], word: re.Match[str]) -> bool:
    """Tell whether a unit of time is something else, as in `1920s` or `24 h x 12 w`."""
    if word[1] == "S":
        return True  # Seiten
    if word[1] == "s":
        return word.start(1) == number.end() and (len(number[0]) == 4 or number.start() > 0)
    return word[1] == "H" or (word[1] == "h" and bool(re.search(r"[xX×]|\b[wW]\b", text)))


def _clock(digits: str, unit: str | None) -> list[tuple[str, str | None]]:
    fields = digits.split(":")
    is_time = unit is None or UNIT[unit].kind == "duration"
    if is_time and (len(fields) == 3 or unit == "h"):
        return list(zip(fields, ("h", "min", "s"), strict=False))
    if unit == "min":
        return list(zip(fields, ("min", "s"), strict=True))
    return [(digits, unit)]  # hours and minutes, minutes and seconds, or a scale
