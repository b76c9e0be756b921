"""An XML element becomes a tree: its attributes are keys such as `@type`, and its text `#text`."""

import re
from collections import Counter
from typing import Any

from predella.read.tree import Items, Mapping
from predella.read.xml_elements import Element, tag_of

TEXT = "#text"

_SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"
_SCHEMA = "{http://www.w3.org/2001/XMLSchema}schema"
_ESCAPE = re.compile("_x(00[2-7][0-9A-F])_")  # of a space or a sign in a name, as Access writes it
_PARAGRAPHS = frozenset(("p", "para", "div", "li", "br", "lb"))
_MARKUP = _PARAGRAPHS | {"i", "b", "em", "strong", "emph", "hi", "span", "sub", "sup", "ul", "ol"}
# Elements that any field may stand in, with its name in an attribute: `<field name="title">`.
_CONTAINERS = frozenset(
    (
        *("field", "column", "col", "property", "attribute", "element", "value", "dcvalue"),
        *("atom", "tuple", "table", "str", "arr", "int", "long", "date", "bool"),  # EMu, Solr
        *("dataField", "systemField", "virtualField", "repeatableGroup", "composite"),  # MuseumPlus
        *("vocabularyReference", "moduleReference"),
    )
)
# Within one of those, these only hold its values.
_HOLDERS = frozenset(
    (
        *("value", "data", "formattedValue", "tuple", "str", "vocabularyReferenceItem"),
        *("repeatableGroupItem", "moduleReferenceItem", "compositeItem"),
    )
)
_NAMING_ATTRIBUTES = ("name", "element", "qualifier")


def local_name(tag: str) -> str:
    """Return an element's or an attribute's name without its namespace."""
    return tag[tag.find("}") + 1 :]


def children_of(element: Element) -> list[Element]:
    """Return the elements within one, without references to entities or an inline schema."""
    return [child for child in element if type(child.tag) is str and child.tag != _SCHEMA]


def key_of(element: Element) -> str:
    """Return the name of the field that an element holds."""
    name = local_name(element.tag)
    if "_x00" in name:
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), name)
    if name not in _CONTAINERS:
        return name
    if element.get("element") and element.get("qualifier", "none") != "none":  # as DSpace has it
        return f"{element.get('element')}.{element.get('qualifier')}"
    return str(element.get("name") or element.get("element") or name)


def is_text(element: Element) -> bool:
    """Tell whether an element holds running text, in which any elements are only markup."""
    children = children_of(element)
    if not children:
        return True
    if any(local_name(child.tag) not in _MARKUP for child in children):
        return False
    is_mixed = (element.text or "").strip() or any((c.tail or "").strip() for c in children)
    return bool(is_mixed) or any(local_name(child.tag) == "p" for child in children)


def record_of(element: Element) -> Mapping:
    """Return a record's element as a mapping, with its `#name` and its fields' `#namespace`."""
    record = tree_of(element)
    if not isinstance(record, Mapping):
        record = Mapping(element.sourceline)
    add(record, "#name", local_name(element.tag), element.sourceline)
    namespaces = Counter(tag_of(child).namespace for child in children_of(element))
    for namespace, _ in namespaces.most_common(1):
        add(record, "#namespace", namespace, element.sourceline)
    return record


def tree_of(element: Element) -> Any:
    """Return an element's text, or a mapping if it has attributes or fields within it.

    An empty element is an empty text, which keeps its place among those of its name.
    """
    attributes = element.items()
    if not attributes and not len(element):
        return (element.text or "").strip()
    line = element.sourceline
    tree = Mapping(line)
    is_container = local_name(element.tag) in _CONTAINERS
    for name, value in attributes:
        is_for_validators = name.startswith(_SCHEMA_INSTANCE) and not name.endswith("}type")
        if not is_for_validators and not (is_container and name in _NAMING_ATTRIBUTES):
            add(tree, "@" + local_name(name), value.strip(), line)
    if is_text(element):
        text = _running_text(element).strip()
        if not tree:
            return text
    else:
        text = " ".join("".join(element.xpath("text()")).split()) if _has_text(element) else ""
        for child in children_of(element):
            key = key_of(child)
            for holder in holders_in(child, key):
                add(tree, key, tree_of(holder), holder.sourceline)
    if text:
        add(tree, TEXT, text, line)
    return tree


def holders_in(field: Element, key: str) -> list[Element]:
    """Return the elements with a field's values: itself, unless its name stands in an attribute."""
    if not len(field) or key == local_name(field.tag):
        return [field]
    children = children_of(field)
    if not children or any(key_of(child) not in _HOLDERS for child in children):
        return [field]
    plain = [child for child in children if key_of(child) != "formattedValue"]
    holders = plain or children[:1]
    labels = [holder.find("{*}formattedValue") if len(holder) == 1 else None for holder in holders]
    return [
        holder if label is None else label for holder, label in zip(holders, labels, strict=True)
    ]


def record_by_position(row: Element, names: list[str]) -> Mapping:
    """Return a row whose cells are named at the top of its file, as FileMaker's are."""
    record = Mapping(row.sourceline)
    for name, cell in zip(names, children_of(row), strict=False):
        for value in children_of(cell):
            add(record, name, tree_of(value), value.sourceline)
    return record


def add(tree: Mapping, key: str, value: Any, line: int) -> None:
    """Set a key, or make a list of its values if it has one already."""
    if key not in tree:
        tree[key], tree.lines[key] = value, line
        return
    if type(tree[key]) is not Items:
        items = Items()
        items.append(tree[key])
        items.lines.append(tree.lines[key])
        tree[key] = items
    tree[key].append(value)
    tree[key].lines.append(line)


def _has_text(element: Element) -> bool:
    return bool(element.text) and not element.text.isspace()


def _running_text(element: Element) -> str:
    parts = [element.text or ""]
    for child in element:
        if type(child.tag) is not str:
            parts.append(child.text)  # a reference to an entity, as it was typed
        elif local_name(child.tag) in _PARAGRAPHS:
            parts.append(_running_text(child).strip() + "\n\n")
        else:
            parts.append(_running_text(child))
        parts.append(child.tail or "")
    return "".join(parts)
