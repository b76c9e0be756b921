"""Language tags, and the references by which Linked Art names a language."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from predella.model.vocabulary import LANGUAGES, WESTERN_FARSI

# The namespace in which JSON-LD 1.1 spells a language tag as an IRI. It serves for the tags
# that have no AAT term here: rarer languages, and any tag with a script or a region.
_TAGS = "https://www.w3.org/ns/i18n#"
_TAG = re.compile(r"([a-z]{2,3})(?:-[a-z0-9]{2,8})*")
_CODES = {term["id"]: code for code, term in LANGUAGES.items()} | {WESTERN_FARSI["id"]: "fa"}


def read_tag(text: str) -> str | None:
    """Return the tag in lower case, or None if the text is not one.

    Any three letters pass: ISO 639-3 has thousands of languages that no table here lists.
    """
    tag = text.strip().lower().replace("_", "-")
    found = _TAG.fullmatch(tag)
    return tag if found and (len(found[1]) == 3 or is_listed(found[1])) else None


def is_listed(code: str) -> bool:
    """Tell whether a language code is in our own table or in Babel's."""
    return code in LANGUAGES or code in _english_names()


@cache
def _english_names() -> dict[str, str]:
    from babel import Locale

    return dict(Locale("en").languages)


def name_of(tag: str) -> str:
    """Return the English name of a language tag, as in "Portuguese (BR)"."""
    code, _, rest = tag.partition("-")
    name: str = LANGUAGES[code]["_label"] if code in LANGUAGES else _english_names().get(code, code)
    return f"{name} ({rest.upper()})" if rest else name


def code_of(text: str) -> str | None:
    """Return the tag of a language that is given by its tag or its English name."""
    tag, name = read_tag(text), text.strip().casefold()
    if tag and text.islower():
        return tag
    return next((code for code, known in _english_names().items() if known.casefold() == name), tag)


def references(tag: str) -> list[dict[str, Any]]:
    """Return the value of `language` for a text with this tag."""
    code = tag.partition("-")[0]
    found: list[dict[str, Any]] = [LANGUAGES[code]] if code in LANGUAGES else []
    if tag not in LANGUAGES:
        found.append({"id": _TAGS + tag, "type": "Language", "_label": name_of(tag)})
    return found


def tag_of(languages: Iterable[dict[str, Any]]) -> str | None:
    """Return the most exact tag that a value of `language` gives."""
    tag = None
    for language in languages:
        for reference in (language, *language.get("equivalent", ())):
            id = reference["id"]
            if id.startswith(_TAGS):
                return read_tag(id[len(_TAGS) :])
            tag = tag or _CODES.get(id)
    return tag
