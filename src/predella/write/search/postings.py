"""Encodes lists of objects as text, since static hosts compress only text.

An entry is an object's number times a stride, plus a grade below that stride. It is written as its
distance from the object before it, in digits of five bits; the last digit has its own alphabet.
"""

from collections.abc import Iterable
from functools import lru_cache

_MORE, _LAST = ord("("), ord("]")  # 32 characters from each need no escape in JSON


@lru_cache(maxsize=1 << 15)
def digits(number: int) -> str:
    """Return a number as printable characters of five bits each."""
    text = chr(_LAST + (number & 31))
    while number > 31:
        number >>= 5
        text = chr(_MORE + (number & 31)) + text
    return text


def continuation(entries: list[int], stride: int) -> tuple[str, int]:
    """Return the text of all entries but the first, and the base for a next one."""
    base = entries[0] - entries[0] % stride
    text = ""
    for entry in entries[1:]:
        text += digits(entry - base)
        base = entry - entry % stride
    return text, base


def steps(numbers: Iterable[int]) -> str:
    """Encode objects in any order: an even number is a step forward, an odd one a step back."""
    text, last = [], 0
    for number in numbers:
        text.append(digits(2 * (number - last) if number >= last else 2 * (last - number) - 1))
        last = number
    return "".join(text)
