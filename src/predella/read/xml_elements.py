"""Reading XML as a stream of elements. No entity is expanded, and nothing is fetched."""

import codecs
import re
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from io import BytesIO
from itertools import islice
from typing import IO, Any, NamedTuple

from lxml import etree

from predella.problems import Unreadable
from predella.read.decoding import decode
from predella.read.tree import MAX_NESTING, SourceLocation, Tree, too_deep, writable_file

Element = Any  # of lxml, which has no annotations

_START = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*<")
_ENCODING = re.compile(rb"\s*<\?xml\s[^>]*encoding=[\"']([\w-]{1,40})")
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")
_CONTROL_REFERENCE = re.compile(
    r"&#(?:x0*(?:1?[0-8bcef]|1[9ad])|0*(?:[0-8]|1[124-9]|2\d|3[01]));", re.IGNORECASE
)
_REMEDY = "export the file again; if it was edited or cut short, restore the original"


class Tag(NamedTuple):
    """An element's name. The namespace is empty where it has none."""

    namespace: str
    name: str


def looks_like_xml(data: bytes) -> bool:
    """Tell whether a file starts as XML does, in UTF-8, UTF-16 or a code page."""
    return _START.match(data) is not None


def tag_of(element: Element) -> Tag:
    """Return an element's namespace and its name without a prefix."""
    namespace, _, name = element.tag.rpartition("}")
    return Tag(namespace[1:], name)


def first_tags(data: bytes, count: int = 200) -> list[Tag]:
    """Return the names of a file's first elements, which tell its format. Raises Unreadable."""
    tags = []
    for event, element in _events(BytesIO(data)):
        if event == "start":
            tags.append(tag_of(element))
            if len(tags) == count:
                break
    return tags


def first_elements(data: bytes, count: int) -> Element:
    """Return a file's root, with about its first `count` elements in it. Raises Unreadable."""
    events = _events(BytesIO(data))
    _, root = next(events)
    deque(islice(events, 2 * count), maxlen=0)
    return root


def first_element(stream: IO[bytes], name: str) -> Element:
    """Return the first element of this name with its ancestors, or None. Raises Unreadable."""
    return next((element for _, element in _events(stream) if tag_of(element).name == name), None)


def mended_xml(data: bytes, encoding: str | None = None) -> Tree:
    """Return a file's bytes without the slips that a parser refuses, on the same lines.

    Those are a wrong or missing name of the encoding, space before the declaration, and control
    characters. `encoding` is the user's setting. Raises Unreadable.
    """
    declared = _ENCODING.match(data)
    if declared:
        with suppress(LookupError, UnicodeError):
            name = codecs.lookup(declared[1].decode()).name
            b" ".decode(name, "ignore")  # some codecs are not for text
            if not name.startswith(("utf", "ascii")):
                encoding = "cp1252" if name == "iso8859-1" else name  # as browsers read it
    text, fault, line = decode(data, encoding)
    faults = [(fault, SourceLocation(line))] if fault else []
    text = writable_file(_CONTROL_REFERENCE.sub("\x01", text), faults)
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text, count=1)
    return Tree(text.encode(), faults)


def record_elements(stream: IO[bytes], is_record: Callable[[Element], bool]) -> Iterator[Element]:
    """Yield each outermost element that is a record, whole. Raises Unreadable.

    `is_record` sees only the element's start tag and its ancestors. A record is emptied when the
    next is asked for, so that a file of any length takes little memory.
    """
    record: Element = None
    for event, element in _events(stream):
        if event == "start":
            if record is None and is_record(element):
                record = element
        elif element is record:
            yield record
            record = None
            element.clear()
            for holder in (element, *element.iterancestors()):
                while holder.getprevious() is not None:
                    del holder.getparent()[0]


def _events(stream: IO[bytes]) -> Iterator[tuple[str, Element]]:
    events = etree.iterparse(
        stream,
        ("start", "end"),
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    depth = 0
    try:
        for event, element in events:
            if event == "start" and not depth:
                _refuse_entities(element)
            depth += 1 if event == "start" else -1
            if depth > MAX_NESTING:
                raise too_deep(element.sourceline)
            yield event, element
    except etree.XMLSyntaxError as failure:
        if "Excessive depth" in (failure.msg or ""):  # the parser reads ahead of its events
            raise too_deep(failure.lineno or 1) from None
        reason = re.sub(r",? line \d+, column \d+.*", "", failure.msg or "it is empty")
        message = f"this is not well-formed XML: {reason}"
        raise Unreadable("bad-xml", message, _REMEDY, failure.lineno or 1) from None


def _refuse_entities(root: Element) -> None:
    """Refuse a file that declares entities, since its texts would be false without them."""
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and declarations.entities():
        message = "this file declares entities of its own, which are never expanded"
        raise Unreadable("bad-xml", message, "export it again without a DOCTYPE")
