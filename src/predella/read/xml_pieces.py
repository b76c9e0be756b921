"""Cutting a large XML file between its records, without parsing it or holding it in memory."""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import IO
from zlib import crc32

from xxhash import xxh3_128_digest

from predella.problems import Unreadable
from predella.read.files import ByteRange
from predella.read.xml_elements import Element, first_element, tag_of

_SMALLEST, _LARGEST = 2**19, 2**21  # bytes of a piece, unless one record has more
_WITHOUT_A_CUT = 2**26  # bytes, after which the file is left to be read whole
_SECTIONS = ((b"<!--", b"-->"), (b"<![CDATA[", b"]]>"))


def pieces_between_records(stream: IO[bytes], name: str) -> Iterator[tuple[int, ByteRange]]:
    """Yield pieces that are XML files themselves, each with the line that it counts from.

    A record is an element of this name, or OAI-PMH's `record` around it. Each piece gets what
    stands before the first record, and the end tags for that. Raises Unreadable.
    """
    held = stream.read(2 * _LARGEST)
    if len(held) < 2 * _SMALLEST or b"\0" in held[:4]:  # small, or in UTF-16
        return
    record = first_element(BytesIO(held), name)
    if record is None:
        return
    record = next(record.iterancestors("{*}record"), record)
    start_tag = re.compile(b"<" + re.escape(_written_name(record)) + rb"[\s>]")
    first = next(_starts(held, start_tag, 0), None)
    if first is None or record.getparent() is None:
        return
    head = held[:first]
    tail = b"".join(b"</%s>" % _written_name(holder) for holder in record.iterancestors())
    start, line, before = 0, 1, b""
    while held:
        cut = _cut_in(held, start_tag, max(_SMALLEST, 0 if start else first + 1))
        more = stream.read(_LARGEST) if cut is None or len(held) < 2 * _LARGEST else b""
        if cut is None and more:
            held += more
            if len(held) > _WITHOUT_A_CUT:
                raise Unreadable("too-large", "a record is too large", "leave it out", line)
            continue
        data = held[:cut]
        after = b"" if cut is None else tail
        piece = ByteRange(start, len(data), xxh3_128_digest(data), before, after)
        yield line - before.count(b"\n"), piece
        start, line, before = start + len(data), line + data.count(b"\n"), head
        held = held[len(data) :] + more


def _cut_in(data: bytes, start_tag: re.Pattern[bytes], least: int) -> int | None:
    """Return where a piece ends. The records decide, so that an edit moves few other cuts."""
    for position in _starts(data, start_tag, least):
        if position >= _LARGEST or crc32(data[position : position + 2048]) % 32 == 0:
            return position
    return None


def _starts(data: bytes, start_tag: re.Pattern[bytes], least: int) -> Iterator[int]:
    """Yield where each record starts, but for those in a comment or in quoted text."""
    sections = [(begin, end) for begin, end in _SECTIONS if begin in data]
    for found in start_tag.finditer(data, least):
        position = found.start()
        opened = [(data.rfind(begin, 0, position), end) for begin, end in sections]
        if all(at < 0 or data.find(end, at, position) >= 0 for at, end in opened):
            yield position


def _written_name(element: Element) -> bytes:
    name = tag_of(element).name
    return (f"{element.prefix}:{name}" if element.prefix else name).encode()
