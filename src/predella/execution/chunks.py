"""Cutting work into chunks."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar
from zlib import crc32

Item = TypeVar("Item")

# Never derived from the number of workers: the downloads are compressed chunk by chunk, and
# their bytes must not depend on the machine.
CHUNK_SIZE = 200


def in_chunks(items: Sequence[Item], size: int = CHUNK_SIZE) -> list[Sequence[Item]]:
    """Cut the items into chunks of one size."""
    return [items[start : start + size] for start in range(0, len(items), size)]


def in_stable_chunks(
    items: Iterable[Item], name: Callable[[Item], str], size: int = CHUNK_SIZE
) -> list[list[Item]]:
    """Cut the items where their names say, so that a new item changes only its own chunk."""
    chunks: list[list[Item]] = [[]]
    for item in items:
        chunks[-1].append(item)
        length = len(chunks[-1])
        if length >= 2 * size or (
            length >= size // 2 and crc32(name(item).encode()) % (size // 2) == 0
        ):
            chunks.append([])
    return chunks if chunks[-1] else chunks[:-1]
