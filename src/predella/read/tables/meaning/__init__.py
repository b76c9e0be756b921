"""Guessing what a table's columns mean, from their headers, their values and their neighbours.

`words` splits a header, and `rules` gives its words a meaning unless `privacy` or `flags` claims
it first. `dates`, `makers`, `places` and the others then settle what needs the whole table.
"""

from predella.read.tables.meaning.guessing import TableGuess, guess_columns
from predella.read.tables.meaning.model import Guess

__all__ = ["Guess", "TableGuess", "guess_columns"]
