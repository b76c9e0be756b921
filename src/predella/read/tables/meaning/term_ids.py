"""Which columns hold the AAT, TGN, GeoNames or Wikidata ids of the names in another column."""

import re
from collections.abc import Sequence

from predella.read.tables.columns import Mapped
from predella.read.tables.meaning.model import Guess
from predella.read.tables.meaning.samples import is_link
from predella.read.tables.meaning.words import fold
from predella.vocabularies.authorities import AUTHORITIES

_OF_TERMS = ("types", "genres", "styles", "materials", "techniques", "subjects")
_OF_PLACES = ("made_in", "places")
_KEYS = {
    "aat": _OF_TERMS,
    "tgn": _OF_PLACES,
    "geonames": _OF_PLACES,
    "wikidata": (*_OF_TERMS, *_OF_PLACES),
}
_CODES = {"aat": r"300\d{6}", "tgn": r"\d{7}", "geonames": r"\d{1,9}", "wikidata": r"Q\d+"}
_IN_HEADER = re.compile(
    r"(?:getty)?(aat|tgn|geonames|wikidata)(?:id|ur[il]|link|code|number|nr|qid)?s?(?!.*\1)"
)
_SIGNS = ("|", ";", ",")
_FIRST_NUMBER = 50  # above those that headers such as `Subject 2` give


def settle_term_ids(guesses: Sequence[Guess]) -> None:
    """Let each column of ids link the names that it stands with. Call it once those are settled."""
    numbers: dict[Guess, int] = {}
    for guess in guesses:
        found = _authority_in(guess)
        if not found or guess.status == "private" or "makers" in guess.keys:
            continue
        authority, rest = found
        names = _names_for(guess, authority, rest, guesses)
        if not names:
            continue
        column, signs = names.mapped[0]
        is_second = names in numbers
        number = numbers.setdefault(names, _FIRST_NUMBER + len(numbers))
        names.mapped[0] = Mapped(
            column._replace(target=column.target._replace(number=number)), signs
        )
        guess.withhold("not-understood")
        guess.meaning, guess.rank = "term id", names.rank
        is_address = guess.sample.mostly(is_link)
        guess.fill(
            f"{names.keys[0]}.uri",
            number=number,
            signs=_SIGNS,
            is_fallback=is_second,
            only="address" if is_address else "code",
            template="" if is_address else AUTHORITIES[authority].template,
        )


def _letters(header: str) -> str:
    return re.sub(r"[\W_]+", "", fold(header))


def _authority_in(guess: Guess) -> tuple[str, str] | None:
    """Return the authority that header and values agree on, and the rest of the header."""
    letters = _letters(guess.header)
    found = _IN_HEADER.search(letters)
    if not found or not guess.sample.values:
        return None
    one = f"(?:{_CODES[found[1]]}|https?://{AUTHORITIES[found[1]].pattern}/?)"
    if not guess.sample.mostly(re.compile(rf"[|;, ]*{one}(?:[|;, ]+{one})*[|;, ]*").fullmatch):
        return None
    return found[1], letters[: found.start()] + letters[found.end() :]


def _names_for(guess: Guess, authority: str, rest: str, guesses: Sequence[Guess]) -> Guess | None:
    """Return the column whose header this one's repeats, or else the one just before it."""
    named = [other for other in guesses if rest and _letters(other.header) == rest]
    before = [
        other
        for other in guesses[: guess.position]
        if not _IN_HEADER.search(_letters(other.header))
    ]
    # A bare "Wikidata" is the object's own, wherever it stands.
    if not named and authority != "wikidata":
        named = [other for other in before[-1:] if _letters(other.header).startswith(rest[:3])]
    for other in named:
        column = other.mapped[0].column if len(other.mapped) == 1 else None
        is_plain = column and len(column.target.path) == 1 and not column.is_fallback
        if is_plain and other.keys[0] in _KEYS[authority]:
            return other
    return None
