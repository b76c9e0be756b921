"""The kinds of value that both versions of IIIF have, each in its several spellings."""

from typing import Any

from predella import markup
from predella.model import iris
from predella.project.settings import Text
from predella.read.imported_values import language_tag, translations
from predella.read.tables.cells import link_in
from predella.read.tree import Mapping

_NO_WORDS = ("", "-")  # a dash stands where the standard demands a label


def listed(value: Any) -> list[Any]:
    """Return a value that may be one or a list as a list."""
    if isinstance(value, list):
        return value
    return [] if value is None else [value]


def resources(holder: Mapping, *keys: str) -> list[Mapping]:
    """Return the resources under these keys. A bare address is one that has only an id."""
    found = []
    for key in keys:
        for value in listed(holder.get(key)):
            if isinstance(value, str):
                found.append(Mapping(holder.lines[key]))
                found[-1]["id"], found[-1].lines["id"] = value, holder.lines[key]
            elif isinstance(value, Mapping):
                found.append(value)
    return found


def string(resource: dict[str, Any], *keys: str) -> str:
    """Return the first string under one of these keys, or ""."""
    for key in keys:
        for value in listed(resource.get(key)):
            if isinstance(value, str):
                return value.strip()
    return ""


def id_of(resource: Mapping) -> str:
    """Return a resource's id, or ""."""
    return string(resource, "id", "@id")


def type_of(resource: dict[str, Any]) -> str:
    """Return a resource's type without its prefix, in lower case."""
    return string(resource, "type", "@type").rpartition(":")[2].lower()


def texts(value: Any) -> list[Text]:
    """Return a label or another value in words, as one text by language for each that it lists."""
    words: list[tuple[str, Any]] = []
    for one in listed(value):
        if not isinstance(one, dict):
            words.append(("", one))
        elif "@value" in one or "value" in one:
            tag = string(one, "@language", "language")
            words += ((tag, text) for text in listed(one.get("@value", one.get("value"))))
        elif "@id" in one or type_of(one):  # a linked term; `id` alone is Indonesian
            words.append(("", string(one, "label", "@id", "id")))
        else:
            words += ((tag, text) for tag, several in one.items() for text in listed(several))
    kept = [
        (language_tag(tag), text.strip())
        for tag, text in words
        if isinstance(text, str) and markup.cell_line(text).strip() not in _NO_WORDS
    ]
    return translations(kept)


def joined(several: list[Text], sign: str) -> Text:
    """Return several texts as one. Those in no language belong to every language."""
    tags = dict.fromkeys(tag for text in several for tag in text if tag) or {"": None}
    return {
        tag: sign.join(text.get(tag) or text[""] for text in several if tag in text or "" in text)
        for tag in tags
        if several
    }


def licence_of(resource: Mapping) -> tuple[str, list[Text]]:
    """Return the address of a resource's licence, and whatever else stands in its place."""
    address, others = "", []
    for text in texts(resource.get("rights", resource.get("license"))):
        link = link_in(next(iter(text.values())))
        if iris.is_web(link) and not address:
            address = link
        else:
            others.append(text)
    return address, others


def required_statement(resource: Mapping) -> tuple[Text, list[Text]]:
    """Return the heading and the words of what must be shown with a resource."""
    for statement in resources(resource, "requiredStatement"):
        return joined(texts(statement.get("label")), ", "), texts(statement.get("value"))
    return {}, texts(resource.get("attribution"))
