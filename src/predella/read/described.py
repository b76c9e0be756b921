"""A reader of keys can say more of a record than its keys do."""

from typing import Any, NamedTuple


class Described(NamedTuple):
    """Holds the keys of a record whose file, and not its folder, tells its kind."""

    kind: str
    keys: Any
    # Other records that this one describes. They merge with what others say of the same.
    embedded: tuple["Described", ...] = ()
    # An outline is the little that a list says of a record. It gives way to the record itself.
    is_outline: bool = False
