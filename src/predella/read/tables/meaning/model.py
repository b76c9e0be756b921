"""The guess about one column, which the steps of `guess_columns` fill in."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from predella.read.tables.columns import Column, Mapped, target_of
from predella.read.tables.meaning.samples import Sample
from predella.read.tables.meaning.words import HeaderWords
from predella.read.tables.summary import ColumnStatus


@dataclass(eq=False)
class Guess:
    """What is known of one column so far."""

    header: str
    position: int
    words: HeaderWords
    sample: Sample
    # A field, or a word such as `date` or `maker` that a step for such columns settles.
    meaning: str = ""
    mapped: list[Mapped] = field(default_factory=list)
    status: ColumnStatus = "not-understood"
    reason: str = ""
    rests_on_values: bool = False
    # It may be a flag. Under `column_guessing: names`, it may also be published though it looks
    # private, or be dropped as false.
    doubt: Literal["", "flag", "private", "corrected"] = ""
    rank: int = 0  # of the columns for one field, the lowest comes first

    def fill(
        self,
        key: str,
        *,
        number: int | None = None,
        language: str = "",
        signs: tuple[str, ...] | None = None,
        fixed: dict[str, str] | None = None,
        **options: Any,
    ) -> None:
        """Publish the column in a field. `options` are those of a `Column`."""
        target = target_of(key, number, language)
        constants = [
            (target_of(f"{target.path[0]}.{k}"), text) for k, text in (fixed or {}).items()
        ]
        column = Column(self.header, self.position, target, fixed=tuple(constants), **options)
        self.mapped.append(Mapped(column, signs))
        self.status = "published"

    def withhold(self, status: ColumnStatus, reason: str = "") -> None:
        """Leave the column unpublished, whatever was thought of it before."""
        self.mapped, self.status, self.reason = [], status, reason

    @property
    def is_open(self) -> bool:
        """Whether the column has a meaning, and nothing has been decided for it yet."""
        return bool(self.meaning) and self.status == "not-understood" and not self.reason

    @property
    def keys(self) -> list[str]:
        """The record keys that the column fills."""
        return [column.target.path[0] for column, _ in self.mapped]


def open_with(guesses: Sequence[Guess], *meanings: str) -> list[Guess]:
    """Return the undecided columns that have one of these meanings, from left to right."""
    return [guess for guess in guesses if guess.meaning in meanings and guess.is_open]


def any_filled(guesses: Sequence[Guess], *meanings: str) -> bool:
    """Tell whether a column with one of these meanings has values, and has not been withheld."""
    return any(
        guess.meaning in meanings and (guess.is_open or guess.mapped) and guess.sample.values
        for guess in guesses
    )


def beside(guess: Guess, guesses: Sequence[Guess], reach: int = 1) -> list[Guess]:
    """Return the columns up to `reach` places away, the nearest first and the left one first."""
    steps = (step * side for step in range(1, reach + 1) for side in (-1, 1))
    positions = (guess.position + step for step in steps)
    return [guesses[position] for position in positions if 0 <= position < len(guesses)]
