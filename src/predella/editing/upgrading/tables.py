"""The mappings that keep a project's ids and columns through an upgrade."""

from predella.editing.drafting import draft_mapping
from predella.editing.mappings import MappedTable, completed_mapping, open_mapped_table
from predella.project.settings import Project, TableOptions
from predella.read.files import FileSource, files_in
from predella.read.readers.registry import kind_in
from predella.read.sources import record_files
from predella.read.tables.finding import main_tables
from predella.read.tables.meaning import Guess, TableGuess


def upgraded_mappings(project: Project, options: TableOptions) -> dict[str, str]:
    """Return the new text of each mapping that the project needs once it has these options."""
    files, _ = record_files(project)
    file_source = FileSource(set(files), files_in(project.root))
    texts = {}
    for file in main_tables(files, file_source, project):
        kind, notation = kind_in(file), project.notation
        old = open_mapped_table(file, kind, file_source, notation, project.tables, project)[0]
        new = open_mapped_table(file, kind, file_source, notation, options, project)[0]
        text = _mapping_for(old, new, kind) if old and new else None
        if new and text and text != new.text:
            texts[new.mapping_file] = text
    return texts


def _mapping_for(old: MappedTable, new: MappedTable, kind: str) -> str | None:
    if "columns" in old.parsed:
        return completed_mapping(new, _as_published(old), old.id)
    lost = [
        (before, after)
        for before, after in zip(
            old.planned.guessed.columns, new.planned.guessed.columns, strict=True
        )
        if before.mapped and before.sample.values and _is_less_sure(before, after)
    ]
    if not lost:
        return completed_mapping(new, [], old.id) if old.id != new.id else None
    for before, after in lost:
        after.mapped, after.status, after.reason = before.mapped, "published", ""
    columns = new.planned.guessed.columns
    if new.text is not None:
        return completed_mapping(
            new, [g for g in columns if g.mapped or g.header != old.id], old.id
        )
    ids = [guess for guess in columns if guess.header == (old.id or new.id)]
    return draft_mapping(new.sheet, TableGuess(columns, ids), kind, new.options)


def _is_less_sure(before: Guess, after: Guess) -> bool:
    """Tell whether a column is not understood now, or would change its field on a mere guess."""
    is_moved = after.rests_on_values and bool(after.mapped) and after.keys != before.keys
    return after.status == "not-understood" or is_moved


def _as_published(old: MappedTable) -> list[Guess]:
    """Return the guesses that a mapping relied on, less the columns that look private."""
    for guess in old.unlisted:
        if guess.doubt == "private":
            guess.withhold("private", guess.reason)
    return old.unlisted
