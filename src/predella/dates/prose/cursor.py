"""A place in a list of tokens."""

from predella.dates.prose.senses import Sense
from predella.dates.prose.tokens import Token

_END = Token("", {Sense.SEMICOLON: 0})


class Cursor:
    """A position in a list of tokens."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.index = 0

    @property
    def done(self) -> bool:
        """Whether all tokens have been taken."""
        return self.index >= len(self.tokens)

    def peek(self, ahead: int = 0) -> Token:
        """The end of the text looks like a semicolon, since both end a clause."""
        index = self.index + ahead
        return self.tokens[index] if index < len(self.tokens) else _END

    def sees(self, *senses: Sense, ahead: int = 0) -> bool:
        """Tell whether a coming token has one of these senses."""
        return self.peek(ahead).means(*senses)

    def take(self, *senses: Sense) -> Token | None:
        """Return the next token and move on, if it has one of these senses."""
        if self.done or not self.sees(*senses):
            return None
        self.index += 1
        return self.tokens[self.index - 1]

    def value(self, sense: Sense) -> int | None:
        """Take the next token in this sense, if it has it."""
        token = self.take(sense)
        return token.senses[sense] if token else None

    def skip(self, *senses: Sense) -> None:
        """Move past all tokens that have one of these senses."""
        while self.take(*senses):
            pass
