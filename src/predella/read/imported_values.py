"""Texts by language, and makers in words, as readers of other systems' files find them."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from predella import markup
from predella.dimensions import read_dimensions
from predella.makers import WrittenMaker, read_makers
from predella.makers.roles import is_role_of_source, roles_in
from predella.model import languages
from predella.project.settings import Text, in_language
from predella.read.fields.makers import TableMaker

_NO_LANGUAGE = ("und", "zxx", "mul", "mis", "def")
# As in "East Gate kiln (pottery)", and a library's "Hugo, Victor. Auteur du texte".
_ROLE_IN_BRACKETS = re.compile(r"(.{2,200}) \(([^\W\d]{4,30})\)")
_ROLE_AFTER_STOP = re.compile(r"(.{2,200})\. (([^\W\d]{4,30})(?: [^\W\d][\w'’]*){0,4})")
_STOP_AFTER_NAME = re.compile(r"(?<=, )([^\W\d]{4,})\.$")  # as in "Bolle, Fritz."
_MEASURE = re.compile(r"\d\s?(?:[x×]\s?\d|(?:[cm]?m|in|k?g)\b)")
_LONGEST_MEASURE = 200
_PARTS_OF_A_NAME = ("junior", "senior", "elder", "younger", "père", "fils", "aîné", "jeune")


@lru_cache(maxsize=1024)
def language_tag(written: str) -> str:
    """Return the usual tag for one such as `EN` or `fre`, or "" if it names no language."""
    from babel.core import get_global

    written = unicodedata.normalize("NFKC", written).strip().rstrip(".")
    code, dash, rest = written.lower().replace("_", "-").partition("-")
    if code in _NO_LANGUAGE:
        return ""
    if len(code) == 3:
        short = get_global("language_aliases").get(code, "")
        code = short if len(short) == 2 else code
    return languages.read_tag(code + dash + rest) or ""


def translations(words: Sequence[tuple[str, str]], are_parallel: bool = True) -> list[Text]:
    """Join the values that say the same in several languages. Each comes after its tag.

    Only lists of one length can be joined. Unless they `are_parallel`, they must also alternate
    between the languages, since a list may have been sorted in each.
    """
    words = list(dict.fromkeys(words))
    by_tag: dict[str, list[str]] = {}
    for tag, text in words:
        if tag:
            by_tag.setdefault(tag, []).append(text)
    tags = [tag for tag, _ in words if tag]
    is_even = len({len(texts) for texts in by_tag.values()}) == 1
    alternates = is_even and tags == list(by_tag) * (len(tags) // len(by_tag))
    if len(by_tag) < 2 or not (alternates or (is_even and are_parallel)):
        joined = [{tag: text} for tag, text in words if tag]
    else:
        joined = [dict(zip(by_tag, row, strict=True)) for row in zip(*by_tag.values(), strict=True)]
    tagged = {text for tag, text in words if tag}
    return joined + [{"": text} for tag, text in words if not tag and text not in tagged]


def one_line(text: Text) -> Text:
    """Return a text without its HTML and its line breaks."""
    return {tag: " ".join(markup.cell_line(words).split()) for tag, words in text.items()}


def is_measure(words: str) -> bool:
    """Tell measurements from the other things that are given as a format."""
    if len(words) > _LONGEST_MEASURE or not _MEASURE.search(words):
        return False
    return bool(read_dimensions(words).measurements)


def makers_in(text: Text, language: str, keys: dict[str, Any]) -> tuple[list[TableMaker], bool]:
    """Return the makers that a text names, each with these keys.

    Also tell whether a donor, a lender or a seller was left out.
    """
    written = {tag: _written_makers(words) for tag, words in text.items()}
    main = _written_makers(in_language(text, language))
    makers = []
    for index, maker in enumerate(main):
        if maker.roles and all(map(is_role_of_source, maker.roles)):
            continue
        names = {tag: all[index].name for tag, all in written.items() if len(all) == len(main)}
        name = names if len(set(names.values())) > 1 else maker.name
        own: Any = {"name": name, **keys} if maker.name else None
        if maker.name or maker.description:
            makers.append(TableMaker(own, maker))
    return makers, any(m.roles and all(map(is_role_of_source, m.roles)) for m in main)


def _written_makers(words: str) -> list[WrittenMaker]:
    words = markup.cell_lines(words) if markup.is_html_cell(words) else words
    roles: tuple[str, ...] = ()
    stopped = _ROLE_AFTER_STOP.fullmatch(words)
    # "J. Potter" is a name.
    if stopped and roles_in(stopped[3]) and len(stopped[1].split()[-1]) > 3:
        words, roles = stopped[1], (stopped[2],)
    makers = []
    for maker in read_makers(_STOP_AFTER_NAME.sub(r"\1", words)):
        bracketed = _ROLE_IN_BRACKETS.fullmatch(maker.name)
        if bracketed and bracketed[2].islower() and bracketed[2] not in _PARTS_OF_A_NAME:
            maker = maker._replace(name=bracketed[1], roles=(*maker.roles, bracketed[2]))
        makers.append(maker._replace(roles=maker.roles + roles))
    return makers
