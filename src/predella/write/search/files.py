"""Joins the chunks' indexes, and cuts them into files that a browser can fetch one by one."""

import hashlib
import re
from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

import orjson

from predella.read.fields.registry import FACETS
from predella.write.search.chunks import (
    IMAGE,
    WORDS,
    YEARS,
    IndexPart,
    browser_order,
    stride_of,
    unpacked,
)
from predella.write.search.postings import digits, steps

MANIFEST = "index.json"
_FORMAT = 1  # as in assets/search/index.js; raise both when the files or the words change
_WORD_SHARD, _FACET_SHARD = 32_000, 128_000  # characters
_CARDS_A_BLOCK = 400
_NOT_IN_A_KEY = re.compile("[^a-z0-9]+")


class _Row(NamedTuple):
    key: str
    label: str
    postings: str


def index_files(parts: Iterable[IndexPart]) -> Iterator[tuple[str, bytes]]:
    """Yield each file of the index with its path, the manifest last.

    The others are named after their content, so no cache can mix two builds. `parts` is gone
    through once for each table, so that it need not hold them all.
    """
    written: set[str] = set()

    def stored(data: bytes) -> Generator[tuple[str, bytes], None, str]:
        name = hashlib.sha256(data).hexdigest()[:12]
        if name not in written:
            written.add(name)
            yield f"data/{name}.json", data
        return name

    tables: dict[str, list[tuple[str, str]]] = {}
    for table in (WORDS, YEARS, IMAGE, *FACETS):
        tables[table] = []
        for rows in _shards(_merged(table, parts), _WORD_SHARD if table == WORDS else _FACET_SHARD):
            tables[table].append((rows[0].key, (yield from stored(_shard_file(table, rows)))))

    size = sum(part.size for part in parts)
    cards = chain.from_iterable(unpacked(part.cards) for part in parts)
    blocks = []
    while block := b",".join(islice(cards, _CARDS_A_BLOCK)):
        blocks.append((yield from stored(b"[" + block + b"]")))

    by_title = yield from stored(orjson.dumps(_title_order(parts)))
    manifest = {"format": _FORMAT, "size": size, "tables": tables, "byTitle": by_title}
    yield MANIFEST, orjson.dumps(manifest | {"blockSize": _CARDS_A_BLOCK, "blocks": blocks})


def _merged(table: str, parts: Iterable[IndexPart]) -> Iterator[_Row]:
    stride = stride_of(table)
    shares = [(part.size, part.tables.get(table, {})) for part in parts]
    for section in sorted({section for _, sections in shares for section in sections}):
        pieces: dict[str, list[str]] = {}  # the label, then the postings
        bases: dict[str, int] = {}
        offset = 0
        for size, sections in shares:
            rows = orjson.loads(sections.get(section, b"[]"))
            for key, label, first, further, base in rows:
                if key in pieces:
                    pieces[key].append(digits(offset + first - bases[key]) + further)
                else:
                    pieces[key] = [label, digits(offset + first) + further]
                bases[key] = offset + base
            offset += size * stride
        for key in sorted(pieces, key=browser_order):
            label, *postings = pieces.pop(key)
            yield _Row(key, label, "".join(postings))


def _shards(rows: Iterable[_Row], limit: int) -> Iterator[list[_Row]]:
    """Cut rows into files. A very common word gets its own, so that no neighbour pays for it."""
    shard: list[_Row] = []
    filled = 0
    for row in rows:
        length = len(row.key) + len(row.label) + len(row.postings)
        if shard and filled + length > limit:
            yield shard
            shard, filled = [], 0
        shard.append(row)
        filled += length
    if shard:
        yield shard


def _shard_file(table: str, rows: list[_Row]) -> bytes:
    keys, labels, postings = zip(*rows, strict=True)
    if table not in FACETS:
        return orjson.dumps({"keys": keys, "postings": postings})
    # Most keys follow from their label, and the browser makes those again.
    unusual = [None if row.key == _usual_key(row.label) else row.key for row in rows]
    return orjson.dumps({"keys": unusual, "labels": labels, "postings": postings})


def _usual_key(label: str) -> str | None:
    return _NOT_IN_A_KEY.sub("-", label.lower()).strip("-") if label.isascii() else None


def _title_order(parts: Iterable[IndexPart]) -> str:
    titles = [title for part in parts for title in unpacked(part.titles)]
    return steps(sorted(range(len(titles)), key=titles.__getitem__))
