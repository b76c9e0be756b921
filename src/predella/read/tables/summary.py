"""How a table was read, column by column, for the registrar to check."""

from typing import Literal, NamedTuple

# published       it fills the fields that are named
# private         it looks like something that a museum keeps to itself
# not-understood  no field was sure enough
# unlisted        the table's mapping does not list it
# ignored         the mapping says so, or it adds nothing to another column
# empty           it has no values
ColumnStatus = Literal["published", "private", "not-understood", "unlisted", "ignored", "empty"]

_WORDING: dict[ColumnStatus, str] = {
    "private": "withheld: looks private",
    "not-understood": "not understood",
    "unlisted": "withheld: not in the mapping",
    "ignored": "ignored",
    "empty": "empty",
}


class ColumnSummary(NamedTuple):
    """What became of one column."""

    header: str
    sample: str  # its first value
    status: ColumnStatus
    fields: tuple[str, ...] = ()
    reason: str = ""  # why it is not published, or what a guess rests on

    @property
    def outcome(self) -> str:
        """The fields that the column fills, or why it fills none, in a few words."""
        words = _WORDING.get(self.status) or ", ".join(self.fields)
        return f"{words} ({self.reason})" if self.reason else words


class TableSummary(NamedTuple):
    """What became of each column of one table."""

    file: str
    rows: int
    columns: tuple[ColumnSummary, ...]
    files: int = 0  # how many an export is; 0 for any other table
