"""Completing a mapping that does not list every column of its table."""

from predella.editing.blanks import yaml_text
from predella.editing.drafting import column_lines
from predella.editing.splicing import with_entries, with_key
from predella.project import TableOptions
from predella.read.fields.declaration import Parsed
from predella.read.reading import Reading
from predella.read.sheets import Sheet
from predella.read.tables.ids import named_id
from predella.read.tables.mapping import constants_of
from predella.read.tables.planning import plan_columns


def completed_mapping(
    text: str, sheet: Sheet, parsed: Parsed, kind: str, mapping: Reading, options: TableOptions
) -> str:
    """Return a mapping's text with the id pinned, and an entry for each column that had none.

    It publishes what it did before: a column that was withheld is added as `ignore`, with the
    guess in a comment.
    """
    constants = constants_of(parsed, kind, mapping)
    planned = plan_columns(sheet, parsed, kind, mapping, options, constants)
    named = named_id(parsed, mapping)
    id = named[0] if named else next((guess.header for guess in planned.guessed.ids), "")
    guesses = [
        guess
        for guess in planned.guessed.columns
        if guess.position not in planned.listed and (guess.mapped or guess.header != id)
    ]
    if guesses:
        text = with_entries(text, "columns", list(column_lines(guesses, options)))
    return with_key(text, "id", yaml_text(id)) if id and not named else text
