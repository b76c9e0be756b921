"""Which columns name makers, and to which of them each role, date and nationality belongs."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from predella.read.tables.cells import TESTS
from predella.read.tables.meaning.contexts import DUBLIN_CORE
from predella.read.tables.meaning.model import Guess, any_filled, beside, open_with
from predella.read.tables.meaning.samples import is_institution, is_link, is_number
from predella.read.tables.meaning.words import fold
from predella.vocabularies.authorities import AUTHORITIES

_URI_TEMPLATES = {name: AUTHORITIES[name].template for name in ("ulan", "viaf", "gnd", "wikidata")}
_NAME_PARTS = ("makers.first_name", "makers.last_name")
_OTHER_PEOPLE = ("donor", "sitter", "finder", "staff", "depicted", "contact")
_WORD = re.compile(r"\w{3,}")
_REACH = 12  # columns, between a name and a detail whose header does not say whose it is


@dataclass
class _Maker:
    """The columns that speak of the same makers of a row."""

    names: list[Guess]
    details: list[Guess] = field(default_factory=list)


def settle_makers(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Decide on the columns of makers' names, and on those that say more about them."""
    _decide_who_makes(guesses, contexts)
    details = [g for g in guesses if g.is_open and g.meaning.startswith(("makers.", "maker "))]
    makers = _grouped(open_with(guesses, "maker", "craft", "attribution"))
    for guess in details:
        owner = _owner_of(guess, makers, guesses)
        if not owner and guess.meaning in _NAME_PARTS and guess.words.has("maker", "craft"):
            owner = _Maker([])
            makers.append(owner)
        if owner:
            owner.details.append(guess)
        else:
            guess.withhold("not-understood", "it does not say whose this is")
    makers.sort(key=lambda maker: all(guess.meaning == "craft" for guess in maker.names))
    for number, maker in enumerate(makers, 1):
        _fill(maker, number if makers[1:] else None)


def _decide_who_makes(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    for guess in open_with(guesses, "maker", "craft", "attribution", "person name"):
        if guess.sample.mostly(is_number):
            guess.withhold("not-understood", "it has numbers, not names")
    for guess in open_with(guesses, "person name", "name"):
        # Beside a title, a bare name is someone's; life dates or a role beside it make a maker.
        has_details = any(
            other.meaning.startswith("makers.") for other in beside(guess, guesses, 2)
        )
        is_named = any_filled(guesses, "maker")
        if has_details and not is_named and any_filled(guesses, "title"):
            guess.meaning = "maker"
    names = open_with(guesses, "maker")
    for guess in open_with(guesses, "attribution"):
        is_of_makers = guess.sample.share(TESTS["qualified"]) or guess.words.word_for("attribution")
        is_credit = guess.sample.mostly(lambda text: re.search(r"(?i)©|courtesy|provided", text))
        if not is_of_makers or is_credit or (not names and guess.sample.variety < 0.05):
            guess.withhold("not-understood", "a maker, or a credit?")
    of_object = [guess for guess in names if guess.words.has("object")]
    for guess in names if of_object else ():
        if guess not in of_object and not _repeats(guess, of_object[0]) and not guess.words.number:
            guess.withhold("not-understood", "of the object, or of its record?")
    for guess in open_with(guesses, "craft"):
        is_holder = guess.sample.is_constant or guess.sample.mostly(is_institution)
        if DUBLIN_CORE in contexts and is_holder:
            guess.withhold("not-understood", "of the object, or of its digital copy?")
        if guess.words.has("photographer") and names and _stands_with_images(guess, guesses):
            guess.withhold("not-understood", "of the object, or of its image?")
    for guess in open_with(guesses, "taxon author"):
        guess.withhold("not-understood", "who named the species, not a maker")


def _stands_with_images(guess: Guess, guesses: Sequence[Guess]) -> bool:
    """Tell whether a photographer shares rows with another maker, and so only took the picture."""
    makers = open_with(guesses, "maker")
    rows = zip(guess.sample.by_row, *(maker.sample.by_row for maker in makers), strict=True)
    shared = [any(others) for name, *others in rows if name]
    return sum(shared) * 2 >= len(shared)


def _grouped(names: Sequence[Guess]) -> list[_Maker]:
    makers: list[_Maker] = []
    for guess in sorted(names, key=lambda guess: guess.meaning != "maker"):
        same = next((maker for maker in makers if _repeats(guess, maker.names[0])), None)
        if same:
            same.names.append(guess)
        else:
            makers.append(_Maker([guess]))
    return makers


def _repeats(guess: Guess, other: Guess) -> bool:
    """Tell whether two columns give the same people, in other words."""
    if guess.meaning == "attribution":
        return True
    has_own_role = guess.meaning == "craft" and not guess.words.has("contributor")
    if has_own_role or (guess.words.number or 1) != (other.words.number or 1):
        return False
    pairs = zip(guess.sample.by_row, other.sample.by_row, strict=True)
    alike = [_words_in(one) & _words_in(two) for one, two in pairs if one and two]
    guess.rests_on_values = sum(map(bool, alike)) > 0.8 * len(alike)
    return guess.rests_on_values


def _words_in(text: str) -> set[str]:
    return set(_WORD.findall(fold(text)))


def _owner_of(detail: Guess, makers: Sequence[_Maker], guesses: Sequence[Guess]) -> _Maker | None:
    """Return the makers that a column says more about: by its header, or else the nearest."""
    person = detail.words.word_for("maker", "craft", "photographer", "attribution")

    def distance(guess: Guess) -> float:
        steps = detail.position - guess.position
        return steps if steps > 0 else 0.5 - steps * 2  # a detail mostly follows its name

    def fit(guess: Guess) -> tuple[bool, bool, float]:
        is_numbered_alike = (guess.words.number or 1) == (detail.words.number or 1)
        is_named_alike = any(word.text[:5] == person[:5] for word in guess.words.words)
        return not is_numbered_alike, not is_named_alike, distance(guess)

    columns = [(guess, maker) for maker in makers for guess in maker.names or maker.details]
    if not columns:
        return None
    nearest, maker = min(columns, key=lambda pair: fit(pair[0]))
    is_other_number, is_other_word, steps = fit(nearest)
    is_general = detail.words.has("maker", "attribution") and nearest.meaning != "craft"
    if is_other_number or (person and is_other_word and not is_general):
        return None
    others = [guess for guess in guesses if guess.words.has(*_OTHER_PEOPLE) and guess is not detail]
    if not person and (steps > _REACH or any(0 < distance(guess) < steps for guess in others)):
        return None
    return maker


def _fill(maker: _Maker, number: int | None) -> None:
    keys = {guess.meaning for guess in maker.details}

    def preference(guess: Guess) -> tuple[bool, bool, int]:
        """Put the bare name first, and of those the one that the details stand nearest."""
        steps = min((abs(d.position - guess.position) for d in maker.details), default=0)
        return guess.meaning == "attribution", guess.sample.share(TESTS["qualified"]) > 0, steps

    names = sorted(maker.names, key=preference)
    has_qualifiers = not keys.isdisjoint(("makers.qualifier", "makers.prefix"))
    qualified = [guess for guess in names[1:] if guess.meaning == "attribution"]
    qualified = qualified or [g for g in names[1:] if g.sample.share(TESTS["qualified"])]
    roles = [guess for guess in maker.details if guess.meaning == "makers.role"]
    if has_qualifiers or any(guess.sample.share(TESTS["qualified"]) for guess in roles):
        qualified = []
    for rank, guess in enumerate(qualified[:1] + [g for g in names if g not in qualified[:1]]):
        guess.rank = (number or 0) * 10 + rank
        is_role = all(name.meaning == "craft" for name in names) and "makers.role" not in keys
        guess.fill(
            "makers",
            number=number,
            is_fallback=rank > 0,
            only="qualified" if guess in qualified[:1] else "",
            fixed={"role": _role_in(guess)} if is_role and not rank else None,
        )
    filled: set[str] = set()
    for guess in maker.details:
        key = "makers.same_as" if guess.meaning == "maker authority" else guess.meaning
        guess.rank = (number or 0) * 10 + 9
        if key != "makers.same_as":
            guess.fill(key, number=number, is_fallback=key in filled)
        elif guess.sample.mostly(is_link) or not guess.sample.values:
            guess.fill(key, number=number, only="address")
        elif template := _URI_TEMPLATES.get(guess.words.word_for("authority")):
            guess.fill(key, number=number, only="code", template=template)
        filled.add(key)


def _role_in(guess: Guess) -> str:
    """Return the word for the role as the header spells it, accents included."""
    word = guess.words.word_for("craft", "photographer")
    spelt = (found for found in re.findall(r"[^\W\d_]+", guess.header) if fold(found) == word)
    role = next(spelt, word).lower()
    return role[:-1] if re.search(r"(?:er|or|eur)s$", role) else role
