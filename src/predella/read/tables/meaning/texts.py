"""Columns of titles, terms and statements, where the header leaves a choice of fields."""

from collections.abc import Collection, Sequence

from predella.makers.names import is_surely_full_name
from predella.read.tables.cells import is_storage_place
from predella.read.tables.columns import takes_language
from predella.read.tables.meaning.contexts import STATIC_SITE
from predella.read.tables.meaning.model import Guess, any_filled, open_with
from predella.read.tables.meaning.privacy import CONTACT, STORAGE
from predella.read.tables.meaning.samples import (
    is_number,
    is_person,
    is_phrase,
    is_prose,
    names_a_giver,
)
from predella.vocabularies.authorities import name_and_uri_in

_LISTS_OF_TERMS = ("subjects", "materials", "techniques")
_PUBLIC_DOMAIN = tuple((word, "Public domain") for word in ("true", "yes", "y", "1"))
# Darwin Core writes these as one word.
_BASES_OF_RECORD = tuple(
    (words.replace(" ", sign), words)
    for words in ("preserved specimen", "fossil specimen", "living specimen", "material sample")
    for sign in ("", "_")
)


def settle_titles(guesses: Sequence[Guess]) -> None:
    """Decide which column gives the title, where none is plainly called so."""
    for guess in open_with(guesses, "name", "person name"):
        if _is_addressee(guess, guesses):
            guess.withhold("private", CONTACT)
    for meaning in ("name", "label", "person name", "vernacular name"):
        for guess in open_with(guesses, meaning):
            if not any_filled(guesses, "title") and not guess.sample.mostly(_is_no_title):
                guess.meaning = "title"
                fill_text(guess, "title")
    designations = [
        guess for guess in open_with(guesses, "types") if guess.words.has("designation")
    ]
    for guess in open_with(guesses, "object name") + designations:
        is_varied = guess.sample.variety > 0.7 and guess.sample.mostly(
            lambda text: text.count(" ") > 1
        )
        guess.rests_on_values = is_varied and not any_filled(guesses, "title")
        guess.meaning = "title" if guess.rests_on_values else "types"
    for guess in open_with(guesses, "label"):
        if guess.words.has("caption", "display") or guess.sample.mostly(is_prose):
            guess.meaning, guess.rests_on_values = "description", not guess.words.has("caption")
    for guess in open_with(guesses, "title"):
        guess.rank = len(guess.words.words) - guess.words.has("object")
    for guess in open_with(guesses, "vernacular name"):
        guess.meaning = "alternative_titles"
    for guess in open_with(guesses, "scientific name"):
        guess.fill("scientific_name", is_fallback=any("scientific_name" in g.keys for g in guesses))


def _is_addressee(name: Guess, guesses: Sequence[Guess]) -> bool:
    """Tell whether a name goes with the address after it. A building's starts the table."""
    following = guesses[name.position + 1 : name.position + 2]
    if not any(guess.words.has("contact") for guess in following):
        return False
    of_people = name.sample.share(lambda text: names_a_giver(text) or is_surely_full_name(text))
    return name.position > 1 or of_people >= 0.3


def _is_no_title(text: str) -> bool:
    is_code = " " not in text and sum(sign.isdigit() for sign in text) > 4
    return is_code or is_number(text) or is_person(text)


def settle_texts(guesses: Sequence[Guess], contexts: Collection[str]) -> None:
    """Decide on the columns whose cells go to one field or another by what is in them."""
    for guess in open_with(guesses, "materials", "medium"):
        if guess.sample.values and guess.sample.mostly(name_and_uri_in):  # terms, with their ids
            guess.rests_on_values |= guess.meaning == "medium"
            guess.meaning = "materials"
        elif guess.meaning == "materials" and guess.sample.share(is_phrase) >= 0.3:
            guess.meaning, guess.rests_on_values = "medium", True
    for guess in open_with(guesses, "format"):
        is_type = not any_filled(guesses, "types") and guess.sample.share(is_phrase) < 0.3
        if any_filled(guesses, "image"):
            guess.fill("media.format", only="media type")
        guess.fill("types" if is_type else "medium", unless=("media type", "template"))
        guess.rests_on_values, guess.rank = is_type, 50
    for guess in open_with(guesses, "licence"):
        guess.fill("media.rights", only="licence")
        guess.fill("rights", unless=("licence",))
    for guess in open_with(guesses, "image licence"):
        guess.fill("media.rights", only="licence")
        guess.fill("media.copyright", unless=("licence",))
    for guess in open_with(guesses, "public domain"):
        guess.fill("rights", replacements=_PUBLIC_DOMAIN, empty=("false", "no", "n", "0"))
    for guess in open_with(guesses, "basis of record"):
        guess.fill("types", replacements=_BASES_OF_RECORD)
    for guess in open_with(guesses, "source"):
        _settle_source(guess, contexts)
    for guess in open_with(guesses, "provenance", "acquisition.text"):
        fill_text(guess, guess.meaning, unless=("street address",))
    for guess in open_with(guesses, "type status"):
        guess.fill("notes", fixed={"label": "Type status"})
    for guess in open_with(guesses, "public note"):
        guess.fill("notes")
    for guess in open_with(guesses, "depicted person"):
        guess.fill("subjects", fixed={"kind": "person"})
    has_names = any("scientific_name" in guess.keys for guess in guesses)
    for guess in open_with(guesses, "taxon rank"):
        is_epithet = guess.words.has("species") and guess.sample.mostly(str.islower)
        if is_epithet and has_names:
            guess.withhold("ignored", "the scientific name says it")
        else:
            guess.fill("taxonomy")
        if guess.words.has("genus") and has_names:
            guess.fill("scientific_name", is_fallback=True)


def _settle_source(guess: Guess, contexts: Collection[str]) -> None:
    """Publish Dublin Core's source or relation as a link or a note, unless it gives a box."""
    may_give_box = STATIC_SITE not in contexts
    if may_give_box and guess.sample.share(is_storage_place) >= 0.3:
        guess.withhold("private", STORAGE)
        return
    label = "Source" if guess.words.has("source") else "Relation"
    unless = ("address", "storage place") if may_give_box else ("address",)
    guess.fill("web_pages", only="address")
    guess.fill("notes", fixed={"label": label}, unless=unless)


def fill_text(guess: Guess, key: str, unless: tuple[str, ...] = ()) -> None:
    """Publish a column in the header's language, parted at commas if it is such a list."""
    has_language = guess.words.language and takes_language(tuple(key.split(".")), "object")
    signs = None
    if key in _LISTS_OF_TERMS and _is_comma_list(guess):
        signs, guess.rests_on_values = (",",), True
    guess.fill(
        key, language=guess.words.language if has_language else "", signs=signs, unless=unless
    )


def _is_comma_list(guess: Guess) -> bool:
    """Tell a list from headings such as `Mills, wind` and names, which have commas too."""
    sample = guess.sample
    if sample.share(lambda text: any(sign in text for sign in ";|$(") or "--" in text) >= 0.2:
        return False
    if guess.meaning == "subjects" and not guess.words.has("keyword"):
        return sample.share(lambda text: text.count(",") > 1 and not text[-1].isdigit()) >= 0.3
    return sample.share(lambda text: "," in text) >= 0.1
