"""Completing a mapping that does not list every column of its table."""

from collections.abc import Sequence
from typing import NamedTuple

from predella.editing.blanks import yaml_text
from predella.editing.drafting import column_lines
from predella.editing.splicing import with_entries, with_key
from predella.problems import Problem, has_errors
from predella.project.settings import Notation, Project, TableOptions
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.files import FileSource, read_text
from predella.read.sheets import Sheet
from predella.read.tables.ids import named_id
from predella.read.tables.mapping import constants_of
from predella.read.tables.meaning import Guess
from predella.read.tables.opening import open_with_mapping
from predella.read.tables.planning import Planned, plan_columns


class MappedTable(NamedTuple):
    """A table with its mapping, if it has one, and what is made of its columns."""

    sheet: Sheet
    mapping_file: str
    text: str | None  # of the mapping, which may be a shipped one
    parsed: Parsed
    options: TableOptions
    planned: Planned
    named_id: str  # the header that the mapping gives for the ids

    @property
    def id(self) -> str:
        """The header of the column that the ids are taken from, or nothing."""
        return self.named_id or next((guess.header for guess in self.planned.guessed.ids), "")

    @property
    def unlisted(self) -> list[Guess]:
        """The guesses for the columns that a complete mapping would list, and this one does not."""
        listed = {self.sheet.header[position] for position in self.planned.listed}
        guesses = (guess for guess in self.planned.guessed.columns if guess.header not in listed)
        return [guess for guess in guesses if guess.mapped or guess.header != self.id]


def open_mapped_table(
    file: str,
    kind: str,
    file_source: FileSource,
    notation: Notation,
    defaults: TableOptions,
    project: Project | None = None,
) -> tuple[MappedTable | None, list[Problem]]:
    """Read a table and its mapping. There is no table if either cannot be used."""
    sheet, parsed, mapping, options, problems, shipped = open_with_mapping(
        file, kind, file_source, notation, defaults, project
    )
    if not sheet:
        return None, problems + mapping.problems
    constants = constants_of(parsed, kind, mapping)
    planned = plan_columns(sheet, parsed, kind, mapping, options, constants)
    named = named_id(parsed, mapping)
    problems += mapping.problems
    if has_errors(mapping.problems):
        return None, problems
    text = None
    if mapping.file in file_source.files:
        text = read_text(file_source.read, ParseContext(mapping.file, notation))
    elif shipped:
        text = shipped.text
    id = named[0] if named else ""
    return MappedTable(sheet, mapping.file, text, parsed, options, planned, id), problems


def completed_mapping(table: MappedTable, guesses: Sequence[Guess], id: str) -> str:
    """Return the text of a table's mapping with these columns added, and the id pinned."""
    text = table.text or ""
    if guesses:
        lines = column_lines(guesses, table.options, table.planned.columns)
        text = with_entries(text, "columns", list(lines))
    return with_key(text, "id", yaml_text(id)) if id and not table.named_id else text
