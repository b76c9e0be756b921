"""The records of an XML file are found by the shape of its first elements."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from predella.read.xml_elements import Element
from predella.read.xml_records.trees import children_of, holders_in, is_text, key_of, local_name

_DUBLIN_CORE = ("{http://purl.org/dc/elements/", "{http://purl.org/dc/terms/")
_STANDARD_RECORDS = ("mods", "dc", "qualifieddc", "dublin_core")
_NAMES_A_RECORD = re.compile(
    r"(?i:title|titel|titre|identifier|(?:object|inventory|accession).?n(?:o|umber|ummer))$"
    r"|^(?i:id|irn|uuid)$|[a-z]I[Dd]$|[_.-]id$"
)
# How many times more fields an element needs than the one around it, to be the record instead.
_FAR_RICHER = 3
_DEEPEST = 16  # levels of wrapping, which bounds the time that the search takes
_MANY = 50  # elements of one name, which are records however few fields they have


def find_records(root: Element) -> list[Element]:
    """Return the records among a file's first elements. They all have the same path."""
    for is_record in (is_envelope, _is_standard_record):
        found = _outermost(root, is_record)
        if found:
            return found
    level = [root]
    while True:
        inner = _records_within(level)
        if not inner:
            return level
        level = inner


def is_envelope(element: Element) -> bool:
    """Tell whether an element is a record of OAI-PMH. Harvesters may drop the namespace."""
    if local_name(element.tag) != "record":
        return False
    if element.find("{*}header/{*}identifier") is None:
        return False
    return all(key_of(child) in ("header", "metadata", "about") for child in children_of(element))


def path_of(element: Element) -> tuple[str, ...]:
    """Return the names of an element's ancestors, the nearest first."""
    return tuple([local_name(ancestor.tag) for ancestor in element.iterancestors()])


def _is_standard_record(element: Element) -> bool:
    """Tell whether an element is a record of MODS, Dublin Core or Adlib."""
    if local_name(element.tag) in _STANDARD_RECORDS or element.find("{*}priref") is not None:
        return True
    children = children_of(element)
    own = [child for child in children if child.tag.startswith(_DUBLIN_CORE)]
    return len(own) * 2 > len(children) and _fields(own) >= _fields(children) / 2


def _outermost(root: Element, is_record: Callable[[Element], bool]) -> list[Element]:
    """Return the records that lie least deep."""
    level = [root]
    while level:
        found = [element for element in level if is_record(element)]
        if found:
            path = Counter(map(path_of, found)).most_common(1)[0][0]
            return [element for element in found if path_of(element) == path]
        level = [child for element in level for child in children_of(element) if len(child)]
    return []


def _records_within(holders: Sequence[Element]) -> list[Element]:
    """Return the elements one level down that are or hold the records, if these are not them."""
    if len(path_of(holders[0])) >= _DEEPEST:
        return []
    by_key: dict[str, list[Element]] = {}
    for holder in holders:
        for child in children_of(holder):
            by_key.setdefault(key_of(child), []).append(child)
    candidates = [key for key, elements in by_key.items() if any(map(_has_fields, elements))]
    if not candidates:
        return []
    key = max(candidates, key=lambda key: _weight(by_key[key]))
    inner = by_key[key]
    others = [other for other in by_key if other != key and not _alike(by_key[other], inner)]
    if not others:
        return inner
    sizes = {key: _fields(elements) for key, elements in by_key.items()}
    rest = sum(sizes[other] for other in others)
    is_named = any(_NAMES_A_RECORD.search(other) for other in others)
    if len(holders) > 1:
        is_group = not is_named and _repeats(inner) and sizes[key] > _FAR_RICHER * rest
        return inner if is_group and names_a_record(inner[0]) else []
    if not is_named:
        return inner
    deeper = _records_within(inner) if len(inner) == 1 else inner
    is_list = len(deeper) > 1 and names_a_record(deeper[0])
    return inner if is_list and (sizes[key] > rest or len(deeper) >= _MANY) else []


def field_names(element: Element) -> set[str]:
    """Return the names of the fields and attributes directly in an element."""
    return {*map(key_of, children_of(element)), *map(local_name, element.keys())}


def is_like(element: Element, names: set[str]) -> bool:
    """Tell whether most fields of an element have these names, as a record of another name has."""
    own = field_names(element)
    return len(own & names) >= 2 and len(own & names) * 2 >= len(own)


def _alike(elements: Sequence[Element], records: Sequence[Element]) -> bool:
    return is_like(elements[0], field_names(records[0]))


def names_a_record(element: Element) -> bool:
    """Tell whether an element has an id or a title."""
    return any(map(_NAMES_A_RECORD.search, field_names(element)))


def _has_fields(element: Element) -> bool:
    is_row_of_attributes = len(element.attrib) > 1 and not (
        len(element) or (element.text or "").strip()
    )
    return is_row_of_attributes or not all(map(is_text, holders_in(element, key_of(element))))


def _repeats(elements: Sequence[Element]) -> bool:
    return len({element.getparent() for element in elements}) < len(elements)


def _weight(elements: Sequence[Element]) -> int:
    return sum(1 + len(inner.attrib) for element in elements for inner in element.iter("{*}*"))


def _fields(elements: Sequence[Element]) -> int:
    """Count the different fields in these elements, at any depth."""
    names = set()
    for element in elements:
        for inner in element.iter("{*}*"):
            if not len(inner):
                names.add((key_of(inner.getparent()), key_of(inner)))
                if not (inner.text or "").strip():
                    names.update((key_of(inner), name) for name in inner.attrib)
    return len(names)
