"""Telling places in the world from shelves, from people's addresses and from exact find spots."""

from collections import Counter
from collections.abc import Collection, Sequence

from predella.read.tables.meaning.contexts import FINDS, STATIC_SITE
from predella.read.tables.meaning.model import Guess, beside, open_with
from predella.read.tables.meaning.privacy import CONTACT, EXACT_SPOT, STORAGE
from predella.read.tables.meaning.samples import first_of, is_geographic, is_number

_LEVELS = {"province": "province", "region": "region", "city": "municipality", "country": "country"}
_NO_SHELF = ("storage place",)
_OF_PLACES = ("place level", "place", "locality")


def settle_places(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Decide on every column of places and coordinates."""
    for guess in open_with(guesses, "exact spot"):
        guess.withhold("private", EXACT_SPOT)
    _settle_levels(guesses)
    for guess in open_with(guesses, "made place"):
        guess.fill("made_in")
    towns = [g for g in guesses if "location" in g.keys and g.words.has("city") and g.sample.values]
    for guess in open_with(guesses, "locality"):
        if towns:  # then it is a spot within a town
            guess.withhold("private", EXACT_SPOT)
        else:
            guess.fill("find_spot", unless=("exact spot",))
    for guess in open_with(guesses, "place"):
        if FINDS in contexts:
            guess.fill("location.place", unless=("exact spot",))
        else:
            guess.fill("location.place")
    for guess in open_with(guesses, "location"):
        _settle_location(guess, guesses, contexts)
    _settle_coordinates(guesses, contexts)
    levels = Counter(g.mapped[0].column.target for g in guesses if "location" in g.keys)
    for guess in open_with(guesses, "location.qualifier"):
        guess.reason = "" if levels else "there is no place for it to qualify"
        # Two columns of one level, such as state and county, give two locations.
        for _ in range(max(levels.values(), default=0)):
            guess.fill("location.qualifier")


def _settle_levels(guesses: Sequence[Guess]) -> None:
    for guess in open_with(guesses, "place level"):
        around = _around_run(guess, guesses)
        is_among_places = any(other.meaning in _OF_PLACES for other in beside(guess, guesses, 2))
        if any(other.words.has("contact", "donor") for other in around):
            guess.withhold("private", CONTACT)
        elif around[0].words.has("holder", "birth", "death", "nationality", "exhibition"):
            guess.withhold("not-understood", f'it may belong to "{around[0].header}"')
        elif holder := _holder_at(guess, guesses):
            guess.withhold("not-understood", f'it may belong to "{holder.header}"')
        elif guess.words.has("collection") and not is_among_places:
            guess.meaning = "collections"  # a museum's `département`
        elif guess.words.has("status") and not is_among_places:
            guess.withhold("not-understood", "a place, or the state of a print?")
        else:
            level = next(key for sense, key in _LEVELS.items() if guess.words.has(sense))
            guess.fill(f"location.{level}")


def _holder_at(place: Guess, guesses: Sequence[Guess]) -> Guess | None:
    """Return a column of several museums, each of which always has the same place in this one."""
    for guess in guesses:
        if not guess.words.has("holder") or guess.words.has("rights"):
            continue
        rows = zip(guess.sample.by_row, place.sample.by_row, strict=True)
        pairs = {(holder, name) for holder, name in rows if holder and name}
        holders, names = {holder for holder, _ in pairs}, {name for _, name in pairs}
        if len(names) > 1 and len(holders) == len(pairs):
            return guess
    return None


def _around_run(guess: Guess, guesses: Sequence[Guess]) -> list[Guess]:
    """Return the columns before and after the run of place columns that this one is in."""
    first = last = guess.position
    while first > 0 and guesses[first].meaning == "place level":
        first -= 1
    while last < len(guesses) - 1 and guesses[last].meaning == "place level":
        last += 1
    is_address = guesses[last].words.has("contact")
    return [guesses[first], guesses[last]] if is_address else [guesses[first]]


def _settle_location(guess: Guess, guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """In a collection system `Location` is a shelf, and in a table of photographs a town."""
    reach = 1 if guess.words.words[1:] else 4
    has_point = any(other.meaning == "coordinate" for other in beside(guess, guesses, reach))
    is_in_world = guess.sample.share(is_geographic) >= 0.3 or guess.words.has("place")
    if STATIC_SITE in contexts and guess.words.has("current"):
        guess.fill("current_location", unless=_NO_SHELF)
    elif STATIC_SITE in contexts:
        guess.fill("location.place", unless=_NO_SHELF)
    elif (has_point or is_in_world) and not guess.words.has("object"):
        exact = ("exact spot",) if FINDS in contexts else ()
        guess.fill("location.place", unless=_NO_SHELF + exact)
        guess.rests_on_values = not has_point
    else:
        guess.withhold("private", f"it may be {STORAGE}")


def _is_degrees(text: str) -> bool:
    """Tell degrees from the metres of a national grid."""
    return is_number(text) and abs(float(first_of(text).replace(",", "."))) <= 180


def _settle_coordinates(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    points = open_with(guesses, "coordinate")
    is_of_holder = any(g.words.has("holder") and g.words.has("place", "location") for g in guesses)
    has_places = any(
        {"location", "places"} & set(guess.keys or [guess.meaning]) for guess in guesses
    )
    latitudes = [g for g in points if g.words.has("latitude") and not g.words.has("making")]
    longitudes = [g for g in points if g.words.has("longitude") and not g.words.has("making")]
    pair = latitudes[:1] + longitudes[:1]
    is_pair = len(set(pair)) == 2 and all(
        g.sample.mostly(_is_degrees) or not g.sample.values for g in pair
    )
    for guess in points:
        if FINDS in contexts:
            guess.withhold("private", EXACT_SPOT)
        elif (
            is_pair
            and guess in pair
            and (STATIC_SITE in contexts or has_places)
            and not is_of_holder
        ):
            key = "location.latitude" if guess is pair[0] else "location.longitude"
            guess.fill(key, only="number")
        else:
            guess.withhold("not-understood", "it does not say what is at this point")
