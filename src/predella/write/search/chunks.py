"""Indexes one chunk of objects, numbered from 0."""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import orjson

from predella.write.search.documents import SearchDocument
from predella.write.search.postings import continuation
from predella.write.search.words import words

WORDS, YEARS, IMAGE = "words", "years", "image"  # the tables beside one for each facet
# Where a word stands in an object. assets/search/matching.js gives each grade its weight.
GRADES = 8
_TEXT, _LABEL, _NAME, _LONG_TITLE, _TITLE, _MAKER, _WHOLE_TITLE, _IDENTIFIER = range(GRADES)
_WORDS_IN_A_SHORT_TITLE = 5
_SORTED_LENGTH = 100
_NUMBER = re.compile("0*([0-9]+)")

_repeated_words = lru_cache(maxsize=1 << 14)(words)


class IndexPart(NamedTuple):
    """Holds a chunk's index, all as bytes, since one table of all parts is in memory at once."""

    size: int
    cards: bytes  # compressed; a line of JSON for each object
    titles: bytes  # compressed; a line to sort by for each object
    # By table and section, rows of JSON: key, label, first entry, further entries, last base.
    tables: dict[str, dict[int, bytes]]


def index_chunk(documents: Sequence[SearchDocument]) -> IndexPart:
    """Return the index of these objects, which `index_files` joins with the other chunks'."""
    entries: defaultdict[str, defaultdict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    labels: dict[tuple[str, str], str] = {}
    by_word, titles = entries[WORDS], []
    for number, document in enumerate(documents):
        title = words(document.title)
        titles.append(_sort_key(title))
        for word, grade in _graded_words(document, title).items():
            by_word[word].append(number * GRADES + grade)
        for facet, values in document.facets.items():
            for key, label in dict(values).items():
                entries[facet][key].append(number)
                labels.setdefault((facet, key), label)
        if document.years:
            entries[YEARS]["{} {}".format(*document.years)].append(number)
        if document.thumbnail:
            entries[IMAGE]["1"].append(number)
    cards = (orjson.dumps((d.path, d.title, d.makers, d.date, d.thumbnail)) for d in documents)
    tables = {table: _sections(table, found, labels) for table, found in entries.items()}
    return IndexPart(len(documents), _packed(cards), _packed(titles), tables)


def stride_of(table: str) -> int:
    """Return how many numbers stand for one record in a table's postings."""
    return GRADES if table == WORDS else 1


def browser_order(key: str) -> bytes:
    """Return a key that sorts as in JavaScript, which compares UTF-16 units."""
    return key.encode("utf-16-be")


def unpacked(lines: bytes) -> list[bytes]:
    """Return the lines of a compressed block."""
    return zlib.decompress(lines).splitlines()


def _packed(lines: Iterable[bytes]) -> bytes:
    return zlib.compress(b"".join(line + b"\n" for line in lines), 1)


def _graded_words(document: SearchDocument, title: list[str]) -> dict[str, int]:
    """Return each word of an object with the highest grade at which it occurs."""
    graded = dict.fromkeys(words(" ".join(document.text)), _TEXT)
    for values in document.facets.values():
        for _, label in values:
            for word in _repeated_words(label):
                graded[word] = _LABEL
    identifiers = [parts for parts in map(words, document.identifiers) if parts]
    for parts in (*map(words, document.names), *identifiers):
        graded |= dict.fromkeys(parts, _NAME)
    for parts in identifiers:  # RV-360-1 is also found as rv3601
        graded |= dict.fromkeys(words("".join(parts)), _NAME)
    graded |= dict.fromkeys(title, _TITLE if len(title) <= _WORDS_IN_A_SHORT_TITLE else _LONG_TITLE)
    graded |= dict.fromkeys(_repeated_words(document.makers), _MAKER)
    if len(title) == 1:
        graded[title[0]] = _WHOLE_TITLE
    for parts in identifiers:  # no word begins with #, so no prefix brings these along
        graded["#" * (len(parts) > 1) + " ".join(parts)] = _IDENTIFIER
    return graded


def _sort_key(title: list[str]) -> bytes:
    """Return a key by which plate 9 comes before plate 10, and no title comes last."""
    text = " ".join(title)[:_SORTED_LENGTH]
    return _NUMBER.sub(lambda number: f"{len(number[1]):02}{number[1]}", text).encode() or b"\xff"


def _sections(
    table: str, entries: dict[str, list[int]], labels: dict[tuple[str, str], str]
) -> dict[int, bytes]:
    """Cut a table by initial, so that its words need never all be in memory to be merged."""
    stride = stride_of(table)
    sections = defaultdict(list)
    for key, found in entries.items():
        section = _section_of(key[0]) if table == WORDS else 0
        sections[section].append(
            (key, labels.get((table, key), ""), found[0], *continuation(found, stride))
        )
    # A copy, since orjson leaves room to spare in what it returns.
    return {section: bytes(memoryview(orjson.dumps(rows))) for section, rows in sections.items()}


@lru_cache(maxsize=1 << 12)
def _section_of(initial: str) -> int:
    return ord(initial) if initial.isascii() else 128 + browser_order(initial)[0]
