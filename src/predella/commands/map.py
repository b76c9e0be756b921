"""`predella map`."""

import sys
from pathlib import Path

from predella.editing import schemas
from predella.editing.blanks import schema_line
from predella.editing.drafting import draft_mapping
from predella.editing.mappings import completed_mapping, open_mapped_table
from predella.problems import Refused, reporting
from predella.project.settings import FORMATS, NEWEST_FORMAT, Notation
from predella.read.fields.kinds import FOLDERS
from predella.read.files import FileSource, files_in
from predella.read.readers.registry import table_readers
from predella.read.settings import read_project
from predella.read.tables.mapping import mapping_files


def run(table: Path, update: bool = False) -> int:
    """Write a table's mapping or, with `update`, add the columns that it does not list yet.

    Either way the table publishes just what it did before.
    """
    above = table.resolve().parents
    folder = next((f for f in above if f.name in FOLDERS and f.parent.name == "content"), None)
    kind = FOLDERS[folder.name] if folder else "object"
    project = read_project(folder.parents[1])[0] if folder else None
    if not table.is_file() or not table_readers(table.name, project):
        raise Refused(f"{table} is not a table; name a CSV, TSV, XLSX or ODS file")
    names = [table.with_name(name) for name in mapping_files(table.name)]
    existing = [name for name in names if name.exists() or name.is_symlink()]
    if existing and (not update or existing[0].is_symlink()):
        hint = "edit it, remove it to start again, or add the new columns with --update"
        raise Refused(f"{existing[0]} is there already; {hint}")
    notation = project.notation if project else Notation()
    defaults = project.tables if project else FORMATS[NEWEST_FORMAT].tables

    file_source = FileSource({path.name for path in (table, *existing)}, files_in(table.parent))
    opened, problems = open_mapped_table(table.name, kind, file_source, notation, defaults, project)
    sys.stderr.write(reporting.as_text(problems, table.parent))
    if not opened:
        return 1
    if opened.text is not None:
        text = completed_mapping(opened, opened.unlisted, opened.id)
    else:
        text = draft_mapping(opened.sheet, opened.planned.guessed, kind, opened.options)
        if project and (project.root / schemas.FOLDER).is_dir():
            text = schema_line("mapping", above.index(project.root)) + text
    mapping = table.with_name(opened.mapping_file)
    mapping.write_bytes(text.encode())
    print(f"Wrote {mapping}. Columns marked `ignore` are not published.", file=sys.stderr)
    return 0
