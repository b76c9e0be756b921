"""Divide the text between two numbers into what belongs to the first and to the second."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from predella.dimensions.labels import Label, read_label
from predella.patterns import lazy_pattern

# `times` joins the sides of one thing, `unclear` joins numbers that cannot be read apart (a
# range, say), `line` is a line break or semicolon, and `pause` is anything weaker.
Link = Literal["times", "unclear", "line", "pause"]


class Gap(NamedTuple):
    """The text between two numbers: the label of each, and how they are joined."""

    after: Label
    link: Link
    before: Label
    brackets: int  # how many open here and stay open; negative if more close
    lone_aspect: bool = False  # nothing but an aspect, which either number could own


_TIMES = lazy_pattern(r"×|(?<![^\W\d_])(?:[xX]|by|bij|sur|par|por|mal)(?![^\W\d_])|(?<=^[HWDL])x")
_RANGE = lazy_pattern(r" *(?:-+|\+|±|\+/-|\)? *(?:to|tot|bis|à|a|or|of|oder|ou|o)) *")
_BRACKETS = lazy_pattern(r"[(\[][^()\[\]]*[)\]]")
_ITEM_NUMBER = lazy_pattern(r"(?<=\b[0-9])\)")
_LINE = lazy_pattern(r"[;\n|]")
_PAUSE = lazy_pattern(r"[,/=()\[\]]| - | (?:and|en|und|et|y)(?= $)|(?<=\w{5})\. |^ *:")
_LEADING_BRACKETS = lazy_pattern(r" *[(\[][^()\[\]]*[)\]]")
_NOTHING = Label()


@lru_cache(maxsize=4096)
def read_gap(text: str) -> Gap:
    """Divide the text between two numbers into their labels and what joins them."""
    masked = _masked(text)
    brackets = sum(map(masked.count, "([")) - sum(map(masked.count, ")]"))
    if _RANGE.fullmatch(text):
        return Gap(_NOTHING, "unclear", _NOTHING, brackets)
    times = _TIMES.search(masked)
    if times:
        ending = text[: times.start()]
        if brackets < 0:
            ending = ending.replace(")", "", 1)
        after = read_label(ending)
        before = read_label(text[times.end() :])
        divided = re.search(r"[:;|]|\n *\S", masked[: times.start()])
        is_side = (before.aspects or not before.part) and (times[0] in "xX×" or not after.part)
        if is_side and not divided:
            return Gap(after, "times", before, brackets)
    line = _LINE.search(masked)
    pause = _PAUSE.search(masked, 0, line.start() if line else len(text))
    if not line and masked.rstrip().endswith(":") and pause and pause[0] == ",":
        # The comma of `frame, each:` is inside the label.
        pause = pause if not masked[: pause.start()].strip(" _") else None
    cut = pause or line
    if cut:
        after = read_label(text[: cut.start()])
        if line and pause and after == _NOTHING:
            after = read_last(text[: line.start()])
        rest = text[(line or cut).end() :]
        return Gap(after, "line" if line else "pause", read_first(rest), brackets)
    bracketed = _LEADING_BRACKETS.match(text)
    if bracketed:
        return Gap(read_label(bracketed[0]), "pause", read_first(text[bracketed.end() :]), 0)
    label = read_label(text)
    lone = bool(label.aspects) and not label.part and ":" not in text
    return Gap(_NOTHING, "pause", label, 0, lone)


@lru_cache(maxsize=4096)
def read_first(text: str) -> Label:
    """Return the label at the end of `text`: its last line, and a heading on the line above."""
    cuts = [cut.end() for cut in _LINE.finditer(_masked(text))]
    while cuts and text[: cuts[-1]].rstrip().endswith(":"):
        cuts.pop()
    text = text[cuts[-1] :] if cuts else text
    return read_label(_without_loose_brackets(text))


@lru_cache(maxsize=4096)
def read_last(text: str) -> Label:
    """Return the label at the start of `text`, which follows the last number of a line."""
    line = _LINE.search(_masked(text))
    text = _without_loose_brackets(text[: line.start()] if line else text)
    return _NOTHING if text.rstrip().endswith(":") else read_label(text.rstrip(". "))


def _masked(text: str) -> str:
    """Return `text` with closed brackets blanked, since punctuation inside them divides nothing."""
    for _ in range(2):
        text = _BRACKETS.sub(lambda found: "_" * len(found[0]), text)
    return _ITEM_NUMBER.sub("_", text)


def _without_loose_brackets(text: str) -> str:
    pairs = zip(text, _masked(text), strict=True)
    return "".join(" " if mask in "()[]" else character for character, mask in pairs)
