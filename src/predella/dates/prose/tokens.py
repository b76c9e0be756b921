"""Text to tokens. A token carries every sense that it can have, and the parser picks one."""

import re
from typing import NamedTuple

from predella.dates.prose.lexicon import PHRASE_STARTS, PHRASES, WORD, fold
from predella.dates.prose.senses import Sense
from predella.patterns import lazy_pattern


class Token(NamedTuple):
    """An unknown word or mark has no senses."""

    text: str
    senses: dict[Sense, int]
    stop: bool = False

    def means(self, *senses: Sense) -> bool:
        """Tell whether it has one of these senses."""
        return not self.senses.keys().isdisjoint(senses)


_PIECE = lazy_pattern(
    rf"""(?P<digits_date>
            [0-9]{{4}}(?P<joint>[-./])[0-9]{{1,2}}(?P=joint)[0-9]{{1,2}}
          | [0-9]{{1,2}}(?P<mark>[-/]|\.[ ]?)[0-9]{{1,2}}(?P=mark)[0-9]{{4}}
          | (?:0[1-9]|1[0-2])[./][0-9]{{4}}
         )(?![0-9])
       | (?P<year_month>[0-9]{{4}}-(?:0[1-9]|1[0-2]))(?![0-9])
       | (?P<masked>(?:1[0-9]|20)(?:[-?xu]{{2}}|[0-9][xu]|[0-9]-(?=[?\]]|$)))(?!\w)
       | (?P<doubtful>(?:1[0-9]|20)[0-9]\?)(?=\]|$)
       | (?P<thousands>[0-9]{{1,2}}[,.][0-9]00|[0-9]{{3}}[,.]000)(?![0-9])
       | (?P<decade>[0-9]{{1,3}}0)(?P<plural>'?s|-?ern?)(?!\w)
       | (?P<ordinal>[0-9]{{1,2}})(?:st|nd|rd|th|d|i?eme|ere?|re|n?de|ste|te[nrs]?|e|\.?[oa°])(?!\w)
       | (?P<number>[0-9]+)
       | (?P<word>{WORD})
       | \.\.+ | [^\s.]""",
    re.VERBOSE,
)
_ROMAN = lazy_pattern(r"(?P<tens>x{0,3})(?P<units>ix|iv|v?i{0,3})(?P<ending>e|er|eme|th)?")
_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_MARKS = {
    "-": (Sense.HYPHEN, Sense.UNTIL),
    "–": (Sense.HYPHEN, Sense.UNTIL),
    "..": (Sense.UNTIL,),
    "/": (Sense.SLASH,),
    ",": (Sense.COMMA,),
    ";": (Sense.SEMICOLON,),
    ":": (Sense.FILLER,),
    "&": (Sense.AND,),
    "<": (Sense.BEFORE,),
    ">": (Sense.AFTER,),
    **dict.fromkeys("?¿", (Sense.UNCERTAIN,)),
    **dict.fromkeys("~±≈", (Sense.CIRCA,)),
    **dict.fromkeys("([", (Sense.OPEN_BRACKET,)),
    **dict.fromkeys(")]", (Sense.CLOSE_BRACKET,)),
}
_WITHIN_PHRASES = ("-", "–", "/", "'")
_BEFORE_A_SIGN = (Sense.CIRCA, Sense.BEFORE, Sense.AFTER, Sense.SINCE, Sense.BETWEEN)
_JOINTS = (Sense.TO, Sense.UNTIL, Sense.SLASH, Sense.AND, Sense.OR)


def tokenise(text: str) -> list[Token]:
    """Split a date's text into words, numbers and signs, each with its senses."""
    pieces = list(_PIECE.finditer(fold(text)))
    tokens: list[Token] = []
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        index += 1
        if piece["word"]:
            token, index = _phrase(pieces, index - 1)
            tokens.append(token)
        elif piece["number"] and _follows_minus(piece, tokens):
            tokens[-1] = Token(piece[0], {Sense.SIGNED: -int(piece[0])})
        elif piece["year_month"] and piece[0][5:] > piece[0][2:4]:
            # Outside EDTF, "c. 1805-10" is a range; read so, it also covers October 1805.
            tokens += tokenise(piece[0].replace("-", "–"))
        else:
            tokens.append(Token(piece[0], _senses(piece), _has_stop(piece)))
    return tokens


def _has_stop(piece: re.Match[str]) -> bool:
    return piece.string.startswith(".", piece.end())


def _follows_minus(number: re.Match[str], tokens: list[Token]) -> bool:
    if not number.string.endswith("-", 0, number.start()) or tokens[-1].text != "-":
        return False
    if len(tokens) == 1:
        return True
    before = tokens[-2]
    if before.means(*_BEFORE_A_SIGN):
        # In "pre-1900" the hyphen belongs to the word.
        return number.string.endswith(" -", 0, number.start())
    return before.means(*_JOINTS) and any(token.means(Sense.SIGNED) for token in tokens)


def _phrase(pieces: list[re.Match[str]], start: int) -> tuple[Token, int]:
    """The longest phrase that starts here, and the index after it."""
    words: tuple[str, ...] = ()
    found: tuple[str, ...] = (pieces[start][0],)
    last = start
    for index in range(start, len(pieces)):
        if pieces[index][0] in _WITHIN_PHRASES:
            continue
        words += (pieces[index][0],)
        if words not in PHRASE_STARTS:
            break
        if words in PHRASES:
            found, last = words, index
    text = " ".join(found)
    return Token(text, PHRASES.get(found, {}) | _roman(text), _has_stop(pieces[last])), last + 1


def _roman(word: str) -> dict[Sense, int]:
    match = _ROMAN.fullmatch(word)
    value = 10 * len(match["tens"]) + _ROMAN_UNITS.index(match["units"]) if match else 0
    return {Sense.ROMAN: value} if value else {}


def _senses(piece: re.Match[str]) -> dict[Sense, int]:
    if piece["digits_date"] or piece["year_month"]:
        return {Sense.DIGITS_DATE: 0}
    if masked := piece["masked"]:
        known = masked.rstrip("-?xu")
        return {Sense.DECADE if len(known) == 3 else Sense.HUNDRED: int(known.ljust(4, "0"))}
    if piece["doubtful"]:
        return {}  # "185?" is the year 185 to some and the 1850s to others
    if piece["thousands"]:
        return {Sense.NUMBER: int(re.sub("[,.]", "", piece[0]))}
    if piece["decade"]:
        year = int(piece["decade"])
        hundred = year % 100 == 0 and year < 2000 and piece["plural"].endswith("s")
        return {Sense.HUNDRED if hundred else Sense.DECADE: year}
    if piece["ordinal"]:
        return {Sense.ORDINAL: int(piece["ordinal"])}
    if digits := piece["number"]:
        if len(digits) <= 2 and _has_stop(piece):
            return {Sense.NUMBER: int(digits), Sense.ORDINAL: int(digits)}
        return {Sense.NUMBER: int(digits)}
    return dict.fromkeys(_MARKS.get(piece[0], ()), 0)
