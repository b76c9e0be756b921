"""Columns of images and of links."""

from collections.abc import Sequence

from predella.read.tables.cells import is_media_file
from predella.read.tables.columns import Mapped
from predella.read.tables.meaning.model import Guess, open_with
from predella.read.tables.meaning.samples import first_of, is_link, is_local_path
from predella.read.tables.names import SIZES, folded


def settle_media(guesses: Sequence[Guess]) -> None:
    """Decide on the columns that hold files and addresses."""
    views: dict[tuple[int, str], list[Guess]] = {}
    images = open_with(guesses, "image")
    for guess in images:
        if guess.sample.is_constant and not guess.sample.mostly(is_media_file):
            guess.withhold("ignored", "the same address in every row")
    local = [guess for guess in images if guess.sample.mostly(is_local_path)]
    for guess in local if len(local) < len(images) else ():
        guess.withhold("private", "paths on someone's computer")
    for guess in open_with(guesses, "image"):
        view = guess.words.number or 1, guess.words.word_for("view")
        views.setdefault(view, []).append(guess)
    for number, sizes in enumerate(views.values()):
        for rank, guess in enumerate(sorted(sizes, key=_smallness)):
            guess.fill("media", number=number or None, is_fallback=rank > 0)
            guess.rank = number * 10 + rank
    _number_details(guesses, list(views))
    for guess in open_with(guesses, "manifest"):
        guess.fill("iiif_manifest", only="address")
    for guess in open_with(guesses, "iiif"):
        if guess.sample.mostly(lambda text: "manifest" in text and is_link(text)):
            guess.fill("iiif_manifest", only="address")
        elif guess.sample.mostly(lambda text: text.endswith("/info.json")):
            guess.fill("media.iiif", only="address")
        elif guess.sample.mostly(lambda text: is_media_file(text) and is_link(text)):
            guess.fill("media", is_fallback=bool(views))
        guess.rests_on_values = True
    for guess in open_with(guesses, "uri"):
        guess.fill("same_as", only="address")
    for guess in open_with(guesses, "web page"):
        _settle_link(guess)


def _number_details(guesses: Sequence[Guess], views: Sequence[tuple[int, str]]) -> None:
    """Give `image_rights2` to the picture in `image_name2`."""
    for guess in guesses:
        view = guess.words.number or 1, ""
        is_detail = guess.meaning.startswith("media.") or guess.meaning == "image licence"
        if not is_detail or view not in views[1:]:
            continue
        if guess.is_open:
            guess.fill(guess.meaning)
        for index, (column, signs) in enumerate(guess.mapped):
            target = column.target._replace(number=views.index(view))
            guess.mapped[index] = Mapped(column._replace(target=target), signs)


def _smallness(guess: Guess) -> tuple[int, int]:
    """Order the sizes of one picture, the largest first."""
    name, words = folded(guess.header), guess.words
    size = 2 if words.has("small") else 0 if words.has("large") else 1
    if name in SIZES[:2]:
        size = 0
    return size, SIZES.index(name) if name in SIZES else 0


def _settle_link(guess: Guess) -> None:
    sample = guess.sample
    if sample.is_constant and not guess.words.has("url"):
        guess.withhold("ignored", "the same address in every row")
    elif sample.mostly(lambda text: first_of(text).endswith((".json", ".xml"))):
        guess.withhold("not-understood", "these addresses are for programs")
    else:
        guess.fill("web_pages", only="address", unless=("media file",))
        guess.fill("media", only="media file", is_fallback=True)
        guess.rank = 99
