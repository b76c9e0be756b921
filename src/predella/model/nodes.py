"""The small patterns of which Linked Art documents are made."""

from collections.abc import Iterable, Iterator
from typing import Any

from predella.model import languages
from predella.model.vocabulary import DISPLAY_NAME, IIIF_IMAGE, PRIMARY_NAME, Term

Node = dict[str, Any]

# Keys that a reference has until the link stage: what it asks for, and its names by language.
WANTED = "@wanted"
NAMES = "@names"


def _text(type: str, content: str, kind: Node | None, language: str) -> Node:
    node: Node = {"type": type, "content": content}
    if kind:
        node["classified_as"] = [kind]
    if language:
        node["language"] = languages.references(language)
    return node


def name(content: str, kind: Node | None = None, language: str = "") -> Node:
    """Return a Name node."""
    return _text("Name", content, kind, language)


def identifier(content: str, kind: Node | None = None) -> Node:
    """Return an Identifier node."""
    return _text("Identifier", content, kind, "")


def statement(content: str, kind: Node, language: str = "", label: str | None = None) -> Node:
    """Return a statement of some kind, with `label` as its heading."""
    node = _text("LinguisticObject", content, kind, language)
    if label:
        node["identified_by"] = [name(label, DISPLAY_NAME)]
    return node


def reference(id: str, type: str, label: str | None = None) -> Node:
    """Return a reference to the entity with this id."""
    return {"id": id, "type": type, "_label": label} if label else {"id": id, "type": type}


def assignment(property: str, assigned: list[Node]) -> Node:
    """Return an AttributeAssignment that gives a property these values."""
    return {"type": "AttributeAssignment", "assigned_property": property, "assigned": assigned}


def digital_object(url: str) -> Node:
    """Return a DigitalObject node for the file or page at a URL."""
    return {"type": "DigitalObject", "access_point": [reference(url, "DigitalObject")]}


def image_service(url: str, profile: str | None = None) -> Node:
    """Return a DigitalService node for the IIIF image service at a URL."""
    standards = (IIIF_IMAGE, profile) if profile else (IIIF_IMAGE,)
    return {
        "type": "DigitalService",
        "access_point": [reference(url, "DigitalObject")],
        "conforms_to": [reference(standard, "InformationObject") for standard in standards],
    }


def add(node: Node, key: str, *values: Node) -> None:
    """Add values to the list under a key. Linked Art has no empty lists, so none is made."""
    if values:
        node.setdefault(key, []).extend(values)


def is_classified(node: Node, term: Term) -> bool:
    """Tell whether a node is classified as a term, or as an equivalent of it."""
    id = term["id"]
    for kind in node.get("classified_as", ()):
        if kind is term or kind.get("id") == id:
            return True
        if "equivalent" in kind and any(same["id"] == id for same in kind["equivalent"]):
            return True
    return False


def names_of(node: Node) -> list[Node]:
    """Return the names of something, the primary ones first."""
    names = [n for n in node.get("identified_by", ()) if n["type"] == "Name"]
    if len(names) > 1:
        names.sort(key=lambda name: not is_classified(name, PRIMARY_NAME))
    return names


def main_names(node: Node) -> dict[str, str]:
    """Return what something is called in each language.

    Only primary names count if it has any, since another title is no translation of the first.
    """
    names = names_of(node)
    if len(names) > 1 and is_classified(names[0], PRIMARY_NAME):
        names = [name for name in names if is_classified(name, PRIMARY_NAME)]
    return by_language(names)


def by_language(texts: Iterable[Node]) -> dict[str, str]:
    """Return the first of these names or statements in each language."""
    found: dict[str, str] = {}
    for text in texts:
        tag = languages.tag_of(text["language"]) if "language" in text else None
        found.setdefault(tag or "", text["content"])
    return found


def children(node: Node) -> Iterator[tuple[str, Node]]:
    """Yield each node directly within a node, with its key."""
    for key, value in node.items():
        if isinstance(value, list):
            yield from ((key, item) for item in value if isinstance(item, dict))
        elif isinstance(value, dict):
            yield key, value


def merge(into: Node, other: Node) -> list[str]:
    """Add what `other` says to `into`, and return the keys for which the two disagree."""
    conflicts: list[str] = []
    for key, value in other.items():
        held = into.get(key)
        if held is None:
            into[key] = value
        elif isinstance(held, list):
            held.extend([item for item in value if item not in held])
        elif held == value or key == "_label":
            continue
        elif isinstance(held, dict) and _is_embedded(held) and _is_embedded(value):
            trial = copy(held)
            if merge(trial, value):
                conflicts.append(key)  # half of another date or birth would make a false one
            else:
                merge(held, value)
        else:
            conflicts.append(key)
    return conflicts


def _is_embedded(node: Node) -> bool:
    return "id" not in node and WANTED not in node


def copy(value: Any) -> Any:
    """Return a deep copy that shares the fixed terms."""
    if type(value) is dict:
        return {key: copy(part) for key, part in value.items()}
    return [copy(part) for part in value] if type(value) is list else value


def undoubted(name: str) -> str:
    """Return a name without the question mark by which a cataloguer doubts that it applies."""
    return name.removesuffix("(?)").removesuffix("[?]").removesuffix("?").rstrip() or name
