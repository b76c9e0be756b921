"""Records that end up being part of themselves."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


def cycles(wholes: Mapping[T, Sequence[T]]) -> Iterator[list[T]]:
    """Yield each cycle as a path whose last member leads back to its first.

    It does not recurse, since chains may be long.
    """
    done: set[T] = set()
    for start in wholes:
        trail: dict[T, Iterator[T]] = {} if start in done else {start: iter(wholes[start])}
        while trail:
            whole = next(trail[next(reversed(trail))], None)
            if whole is None:
                done.add(trail.popitem()[0])
            elif whole in trail:
                members = list(trail)
                yield members[members.index(whole) :]
            elif whole not in done:
                trail[whole] = iter(wholes.get(whole, ()))
