"""What a word can mean in a date, and the form of a language's word table."""

from enum import Enum, auto
from typing import NamedTuple


class Sense(Enum):
    """What a word or a sign can mean in a date."""

    # Numbers
    NUMBER = auto()
    SIGNED = auto()  # -499
    ORDINAL = auto()
    ROMAN = auto()
    DECADE = auto()  # 1850s
    HUNDRED = auto()  # 1800s
    DIGITS_DATE = auto()  # 1901-03-25, 25/03/1901, 1901-03

    # Units and their parts
    MONTH = auto()
    SEASON = auto()
    YEAR_WORD = auto()
    DECADE_WORD = auto()
    CENTURY = auto()
    CENTURY_LETTER = auto()  # "c." and "s.", which mean a century only beside an ordinal
    MILLENNIUM = auto()
    STAGE = auto()  # early, mid, late
    FRACTION = auto()  # half, third, quarter, decade
    LAST = auto()

    # Eras
    BCE = auto()
    CE = auto()
    OTHER_CALENDAR = auto()

    # Qualifiers
    CIRCA = auto()
    CIRCA_LETTER = auto()  # "h." and "v.", which mean circa only in front and with their stop
    UNCERTAIN = auto()
    BEFORE = auto()
    AFTER = auto()
    SINCE = auto()  # as AFTER, but the end of a range closes it
    EARLIER = auto()  # "or earlier"
    LATER = auto()  # "or later"

    # Joints
    HYPHEN = auto()
    TO = auto()
    UNTIL = auto()  # a TO that needs no start
    SLASH = auto()
    BETWEEN = auto()
    AND = auto()
    OR = auto()
    COMMA = auto()
    SEMICOLON = auto()
    OPEN_BRACKET = auto()
    CLOSE_BRACKET = auto()

    # Other words
    EVENT = auto()  # may date an object: painted, cast, published
    COMPLETION = auto()  # ends what an earlier event began
    AFTERMATH = auto()  # never dates an object: restored, acquired
    PRESENT = auto()
    NO_DATE = auto()
    FILLER = auto()


class Language(NamedTuple):
    """Each string is a list of spellings with commas between them.

    Case, accents, full stops and hyphens do not matter. A spelling that ends in `*` takes each
    of `endings`. In `series`, the first string has the value 1, the second 2, and so on.
    """

    words: dict[Sense, str]
    series: dict[Sense, tuple[str, ...]]
    fractions: dict[int, str]
    endings: tuple[str, ...] = ("",)
