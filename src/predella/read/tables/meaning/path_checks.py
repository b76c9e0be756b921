"""The guesses about an export's paths are corrected by what its nesting shows."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from predella.dimensions import aspect_named
from predella.model.rights import read_licence
from predella.patterns import lazy_pattern
from predella.read.exports.flattening import FLAG_KEYS
from predella.read.tables.columns import Mapped
from predella.read.tables.meaning.model import Guess
from predella.read.tables.meaning.path_shapes import OF_OTHER_THINGS, bare
from predella.read.tables.meaning.samples import is_answer, is_date_qualifier, is_number
from predella.read.tables.meaning.words import fold, split_header

# A path that does not stand for its group can fill only these.
_DETAILED = ("makers", "date", "dimensions", "acquisition", "iiif_manifest", "location")
_ALSO_IN_ONE_GROUP = (
    *("made_in", "materials", "techniques", "medium", "identifier", "credit", "rights", "media"),
    *("taxonomy", "scientific_name", "period", "find_spot", "found_by", "find_date"),
)
_SIZES = (
    "file",
    "thumbnail",
    "thumb",
    "small",
    "preview",
    "medium",
    "web",
    "large",
    "print",
    "full",
)
_NOT_FOR_BROWSERS = lazy_pattern(r"(?i)\.(?:tiff?|jp2|psd|dng)$")
_API = lazy_pattern(r"[/.]api[/.]")
_COUNT = lazy_pattern(r"(?i).(?<!ac)(?<!dis)count$")
_OF_THE_RECORD = lazy_pattern(r"(?i)level|status|type")
_LOCALE = lazy_pattern(r"[A-Za-z]{2}(?:[-_][A-Za-z]{2,4})?")
_KINDS_OF_RECORD = ("object", "objects", "work", "item", "record", "artwork", "artworks", "feature")
_SHORTEST_MISSPELT = 8
_WITHOUT_NEW_YEAR = r"^(.+?)(?:-01-01)?$"


class PathGuess(NamedTuple):
    """The guess about one path, with what is known of its place in the records."""

    guess: Guess
    keys: tuple[str, ...]
    label: str  # the words that the guess was made from
    is_detail: bool  # whether it lies in a group that it does not stand for
    is_list: bool  # whether a record has several values at it
    is_in_list: bool  # whether its group is an item of a list


def check_paths(paths: Sequence[PathGuess]) -> None:
    """Withhold what is not surely about the object, and choose among paths that say the same."""
    for path in paths:
        if _COUNT.search(path.keys[-1]) and path.guess.sample.mostly(is_number):
            path.guess.withhold("not-understood", "a count")
            path.guess.doubt = ""  # its 0 and 1 are no answers
        elif path.guess.mapped and path.guess.meaning != "flag":
            _check_group(path)
            _check_values(path)
        elif path.guess.mapped:
            _check_flag(path)
    guesses = [path.guess for path in paths]
    _settle_trees(paths)
    _settle_kinds_of_record(paths)
    _settle_date_qualifiers(guesses)
    _settle_named_measures(paths)
    _settle_licences(paths)
    _settle_sizes(paths)
    _settle_measures(guesses)
    _drop_repeats(guesses)


def _check_group(path: PathGuess) -> None:
    """Withhold what a group says of something other than the object."""
    guess, name = path.guess, path.keys[0]
    group = split_header(name)
    if len(path.keys) == 1:
        return
    if OF_OTHER_THINGS.match(name):
        allowed: Sequence[str] = () if path.is_detail else ("exhibitions",)
    elif not path.is_detail:
        return
    elif group.has("image", "file", "digital", "medium"):
        allowed = ("media", "iiif_manifest")
    elif group.has("maker", "craft", "photographer"):
        allowed = ("makers",)
    else:
        allowed = _DETAILED if path.is_list else (*_DETAILED, *_ALSO_IN_ONE_GROUP)
    if guess.keys[0] not in allowed:
        guess.withhold("not-understood", f"it may be about the {name}, not the object")


def _check_flag(path: PathGuess) -> None:
    """Keep a flag in a list, as on each of the notes, from speaking for the whole record."""
    if path.is_in_list and path.keys[-1] in FLAG_KEYS:
        path.guess.withhold("ignored", "the parts that it keeps back are left out")


def _check_values(path: PathGuess) -> None:
    guess = path.guess
    if not guess.mapped:
        return
    is_of_ids = path.keys[-1].lower().endswith("_ids") and guess.keys != ["other_identifiers"]
    if is_of_ids or (guess.keys[0] == "web_pages" and guess.sample.mostly(_API.search)):
        guess.withhold("ignored", "of use only to the system that it came from")
    elif guess.meaning == "measure" and _are_pixels(guess):
        guess.withhold("not-understood", "it may count the pixels of an image")
    elif guess.keys[0] == "makers" and guess.sample.mostly(_are_answers):
        guess.withhold("not-understood", "it has no names")
    elif guess.keys == ["description"] and _OF_THE_RECORD.search(path.keys[-1]):
        guess.withhold("not-understood", "it may describe the record, not the object")
    elif guess.keys == ["language"] and _is_language_of_record(path):
        guess.withhold("not-understood", "it may be the language of the record, not of the object")
    elif _is_taken_for_misspelt(path) or (guess.keys == ["find_spot"] and path.is_list):
        guess.withhold("not-understood")
    elif guess.sample.share(lambda text: text.endswith("-01-01")) >= 0.6:  # only the year is known
        guess.mapped = [
            Mapped(column._replace(pattern=_WITHOUT_NEW_YEAR), signs)
            for column, signs in guess.mapped
        ]


def _is_language_of_record(path: PathGuess) -> bool:
    """Tell whether each record has one tag such as `en`, as an API gives for its own texts."""
    return not path.is_list and path.guess.sample.mostly(_LOCALE.fullmatch)


def _are_pixels(guess: Guess) -> bool:
    return guess.words.has("image") and not guess.words.unit and guess.sample.mostly(str.isdecimal)


def _are_answers(cell: str) -> bool:
    return all(map(is_answer, cell.split("|")))


def _is_taken_for_misspelt(path: PathGuess) -> bool:
    """Tell whether a key was read as a similar word. Keys are seldom typed, and seldom misspelt."""
    label = fold(path.label)
    letters = re.sub(r"[\W_]", "", label)
    spellings = letters + " " + re.sub(r"([aou])e", r"\1", letters)
    tokens = [
        token for token in re.findall(r"[^\W\d_]+", label) if len(token) >= _SHORTEST_MISSPELT
    ]
    return any(
        word.text[0] == token[0] and abs(len(word.text) - len(token)) <= 1
        for word in path.guess.words.words
        if word.text not in spellings
        for token in tokens
    )


def _settle_trees(paths: Sequence[PathGuess]) -> None:
    """Of terms that are nested under their broader terms, keep the narrowest."""
    parents = {path.keys[:-2] for path in paths if path.keys[-2:-1] == ("children",)}
    for path in paths:
        if path.guess.mapped and path.keys[1:] and path.keys[:-1] in parents:
            path.guess.withhold("ignored", "it has the broader terms")


def _settle_kinds_of_record(paths: Sequence[PathGuess]) -> None:
    """Pass over a `type` that only tells an API's objects from its other records."""
    types = [path for path in paths if path.guess.keys == ["types"]]
    for guess, keys, *_ in types:
        is_general = guess.sample.mostly(lambda text: text.lower() in _KINDS_OF_RECORD)
        is_needless = len(types) > 1 and guess.sample.is_constant
        if keys in (("type",), ("@type",)) and (is_general or is_needless):
            guess.withhold("ignored", "the kind of record, not of object")


def _settle_date_qualifiers(guesses: Sequence[Guess]) -> None:
    """Let a date's own text stand alone, where its qualifier is a word such as `Made`."""
    by_path = {column.target.path: guess for guess in guesses for column, _ in guess.mapped}
    qualifier = by_path.get(("date", "qualifier"))
    if qualifier and ("date", "text") in by_path and not qualifier.sample.share(is_date_qualifier):
        qualifier.withhold("not-understood", "it has no words such as before or circa")


def _settle_named_measures(paths: Sequence[PathGuess]) -> None:
    """Withhold a list of numbers of which only another path says what they measure."""
    for naming in paths:
        if naming.keys[1:] and naming.guess.sample.mostly(_names_aspects):
            reason = f'only "{naming.guess.header}" says what it measures'
            for guess, keys, *_ in paths:
                if keys[:-1] == naming.keys[:-1] and guess.keys[:1] == ["dimensions"]:
                    guess.withhold("not-understood", reason)


def _names_aspects(cell: str) -> bool:
    return bool(aspect_named(cell.partition("|")[0]))


def _settle_licences(paths: Sequence[PathGuess]) -> None:
    """Take a record's licence for its pictures, unless they have rights of their own."""
    of_rights = [path for path in paths if path.guess.words.has("licence", "rights")]
    has_own = any(path.is_detail and path.guess.words.has("image") for path in of_rights)
    for guess, keys, *_ in of_rights:
        if guess.words.has("image") or not guess.words.has("licence"):
            continue
        if has_own and guess.mapped:
            guess.withhold("not-understood", "the pictures have rights of their own")
        elif not (has_own or guess.mapped or keys[1:]) and guess.sample.mostly(read_licence):
            guess.reason = ""
            guess.fill("media.rights", only="licence", is_fallback=True)


def _settle_sizes(paths: Sequence[PathGuess]) -> None:
    """Put the sizes of a picture in order, the largest first, and last what no browser shows."""

    def preference(path: PathGuess) -> tuple[bool, int]:
        keys = [bare(key).removesuffix("url") for key in path.keys[1:]]
        sizes = [_SIZES.index(key) for key in keys if key in _SIZES]
        return path.guess.sample.mostly(_NOT_FOR_BROWSERS.search), -max(sizes, default=len(_SIZES))

    pictures = [path for path in paths if path.guess.meaning == "image" and path.guess.mapped]
    linked = [path for path in pictures if path.guess.sample.mostly(lambda text: "://" in text)]
    for path in pictures:
        if linked and path not in linked and path.keys[1:]:
            path.guess.withhold("ignored", "another path has the file's address")
    if len(linked) > 1 and all(path.keys[1:] for path in linked):
        groups = list(dict.fromkeys(path.keys[0] for path in linked))
        groups.sort(key=lambda name: split_header(name).has("alternative", "small"))
        for number, name in enumerate(groups):
            sizes = sorted((path for path in linked if path.keys[0] == name), key=preference)
            is_stand_in = number > 0 and split_header(name).has("small")
            for rank, (guess, *_) in enumerate(sizes):
                guess.mapped, guess.rank = [], number * 10 + rank
                own_number = None if is_stand_in else number or None
                guess.fill("media", number=own_number, is_fallback=rank > 0 or is_stand_in)


def _settle_measures(guesses: Sequence[Guess]) -> None:
    """Let a text of dimensions stand alone, where the numbers beside it have no unit."""
    columns = [c for guess in guesses for c, _ in guess.mapped if c.target.path[0] == "dimensions"]
    targets = [t for c in columns for t in (c.target, *(target for target, _ in c.fixed))]
    keys = {target.path[-1] for target in targets}
    if "unit" in keys or keys.isdisjoint(("dimensions", "text")):
        return
    for guess in guesses:
        if guess.meaning == "measure" and guess.mapped and guess.sample.mostly(is_number):
            guess.withhold("ignored", "it has no unit, and a text gives the dimensions")


def _drop_repeats(guesses: Sequence[Guess]) -> None:
    """Pass over a path whose values another has too, as `artist_titles` has `artist_title`'s."""
    by_header = {guess.header: guess for guess in guesses}
    headings = [guess for guess in guesses if guess.keys in (["title"], ["collections"])]
    for guess in guesses:
        plural = by_header.get(guess.header + "s")
        if plural and guess.mapped and guess.keys == plural.keys and guess.keys != ["title"]:
            guess.withhold("ignored", f"{plural.header} has it too")
        elif guess.keys == ["types"]:
            repeated = next((other for other in headings if _holds_all_of(guess, other)), None)
            if repeated:
                guess.withhold("ignored", f"{repeated.header} has it too")
    for guess in guesses:
        others = (g for g in guesses if g is not guess and g.keys == ["medium"])
        if guess.keys == ["medium"] and guess.rests_on_values and any(others):
            guess.mapped = []
            guess.fill("materials")


def _holds_all_of(guess: Guess, other: Guess) -> bool:
    """Tell whether a column of types only repeats the title or the department."""
    is_short = not guess.sample.mostly(lambda text: text.count(" ") > 3)
    if other.keys == ["title"] and guess.meaning == "types" and is_short:
        return False  # an object is often called by its type
    pairs = zip(guess.sample.by_row, other.sample.by_row, strict=True)
    alike = [two in one.split("|") for one, two in pairs if one and two]
    return bool(alike) and all(alike)
