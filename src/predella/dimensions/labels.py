"""Read the words beside a number: what is measured, and of which part."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.dimensions.vocabulary import (
    APPROXIMATELY,
    HEADINGS,
    INITIALS,
    LONE_LABELS,
    aspect_beside_number,
    folded,
    unit_named,
)
from predella.patterns import lazy_pattern


class Label(NamedTuple):
    """What the words beside a number say: its aspect, its part and its unit.

    `aspects` has several entries for `H x W x D`. An entry may be one of `INITIALS`.
    """

    aspects: tuple[str, ...] = ()
    part: str | None = None
    unit: str | None = None
    qualifies: bool = False  # it speaks of one number alone, as in `H. with base` or `Max. H.`


_FILLERS = frozenset(APPROXIMATELY.split())
_HEADINGS = frozenset(HEADINGS.split())
_WORD = lazy_pattern(
    r"[Øø⌀∅](?![a-zæøå])|[~±≈]|(?i:run(?:ning)? time)|[^\W\d_]+(?:['’/&-][^\W\d_]+)*\.?"
)
_ORDER = lazy_pattern(
    r"\b[^\W\d_]+?\.?(?: ?[x×] ?[^\W\d_]+?\.?){1,2}(?![^\W\d_]| ?[x×])", re.IGNORECASE
)
# `Breite/Höhe`, `L/B/H` and `length & width` give an order too.
_LISTED = lazy_pattern(r" ?[/,&] ?| (?:and|und|en|et|y) ")
_LIST = lazy_pattern(rf"\b[^\W\d_]+\.?(?:(?:{_LISTED.pattern})[^\W\d_]+\.?){{1,2}}")
# Outside brackets only a symbol counts, since `foot` and `in` are ordinary words too.
_UNIT = lazy_pattern(
    r"(?:[(\[](?:in |en )?([^\W\d_]+)\.?[)\]]|\b(?:in|en) ([^\W\d_]{2,})|\b([cm]m|kg|inches)\b)"
    r"\.?(?=[)\]:= ]*$)"
)
# What a library puts before the height: `30 pages, illustrations, height: 37 cm`.
_EXTENT = lazy_pattern(r"[0-9].*,.*,|[0-9]\]? (?:p|v|leaves)")
_COUNTED = lazy_pattern(r"[0-9]\]? ?$")
_EXTREMES = ("max", "min", "maximum", "minimum", "total", "greatest")
_PHRASE = lazy_pattern(r" *(?:in |de |d')([^\W\d_]+)\.? *")
_EMPTY_BRACKETS = lazy_pattern(r"[(\[][ ,.]*[)\]]")
_BRACKETED = lazy_pattern(r"[(\[]([^()\[\]]*)[)\]]")
_EDGES = " \n,;:=/|-×"


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """Return the aspects, the part and the unit that the words beside a number name."""
    phrase = _PHRASE.fullmatch(text)
    if phrase:
        # `Large` is French only here.
        aspect = "width" if phrase[1] == "large" else aspect_beside_number(phrase[1])
        if aspect:
            return Label((aspect,))
    unit = None
    named = _UNIT.search(text)
    if named:
        unit = unit_named(named[1] or named[2] or named[3])
        text = _without(text, named) if unit else text
    for order in _ORDER.finditer(text):
        aspects = [_aspect(word) for word in re.split("[xX×]", order[0])]
        if all(aspects):
            return Label(tuple(filter(None, aspects)), _part(_without(text, order)), unit)
    for order in _LIST.finditer(text):
        aspects = [_aspect(word) for word in _LISTED.split(order[0])]
        if all(aspects) and len(set(aspects)) == len(aspects) and "weight" not in aspects:
            return Label(tuple(filter(None, aspects)), _part(_without(text, order)), unit)
    lone = LONE_LABELS.get(folded(text.strip(_EDGES)))
    if lone:
        return Label((lone,), None, unit)
    words = [word for word in _WORD.finditer(text) if not _is_filler(word[0], text)]
    for word in sorted(words, key=lambda word: folded(word[0]) in INITIALS):
        aspect = _aspect(word[0])
        if aspect and _is_label(word, words, text):
            before, rest = text[: word.start()], text[word.end() :]
            if before.rstrip().endswith(",") and _EXTENT.search(before):
                return Label((aspect,), _part(rest), unit, True)
            alone = (
                word is words[0]
                or folded(before) in _EXTREMES
                or (":" in rest and ":" not in before and "," not in before)
            )
            return Label((aspect,), _part(_without(text, word)), unit, alone)
    return Label((), _part(text), unit)


def _aspect(word: str) -> str | None:
    if folded(word) in INITIALS:
        return "L" if word.strip().startswith("L") else folded(word)
    aspect = aspect_beside_number(word)
    return None if aspect == "size" else aspect


def _is_label(word: re.Match[str], words: list[re.Match[str]], text: str) -> bool:
    """Tell whether the name of an aspect is used as one, unlike in `long side` or `panel B:`."""
    name, rest = folded(word[0]), text[word.end() :].strip()
    if name == "p" and _COUNTED.search(text, 0, word.start()):
        return False  # pages
    if name in ("b", "d") and len(words) > 1 and rest.startswith("):"):
        return False  # the second and the fourth part
    if len(words) == 1 or name in ("ø", "⌀", "∅"):
        return True
    before = text[: word.start()].rstrip()
    if before.count("(") > before.count(")") and not (before[-1] == "(" and rest[:1] == ")"):
        return _BRACKETED.fullmatch(text.strip()) is not None  # not `overall (wt. confirmed):`
    if len(name) == 1 and not word[0].endswith("."):
        return word is words[-1] and (name in "hw" or not rest or not before[-1:].isalpha())
    if name in ("high", "wide", "deep", "long", "tall", "thick", "haut", "alto", "largo", "fondo"):
        return (word is words[-1] and not rest) or (word is words[0] and not rest[:1].isalpha())
    return True


def _is_filler(word: str, text: str) -> bool:
    # The c of `c: 10 x 20 cm` is the third part.
    return folded(word) in _FILLERS and not (word in "cC" and text.rstrip()[-1:] in ":)")


def _without(text: str, found: re.Match[str]) -> str:
    return f"{text[: found.start()]} {text[found.end() :]}"


def _part(text: str) -> str | None:
    text = _WORD.sub(lambda word: "" if _is_filler(word[0], text) else word[0], text)
    text = " ".join(_EMPTY_BRACKETS.sub("", text).split()).replace(" :", ":").strip(_EDGES)
    text = text.replace("( of ", "(")
    heading, _, rest = text.partition(" ")
    if folded(heading) in _HEADINGS:
        text = rest.strip(_EDGES)
    bracketed = _BRACKETED.fullmatch(text.rstrip("."))
    if bracketed:
        text = bracketed[1].strip(_EDGES)
    elif "(" not in text:
        text = text.rstrip(")")
    text = re.sub(r"^(?:\. *|(?i:of|van|des|du|de|del) )", "", text)
    if text in ("cm", "mm"):
        return None  # the unit, typed twice
    return text if any(character.isalnum() for character in text) else None
