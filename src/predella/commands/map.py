"""`predella map`."""

import os
import sys
from dataclasses import replace
from pathlib import Path

from predella.editing import schemas
from predella.editing.blanks import schema_line
from predella.editing.drafting import draft_mapping
from predella.editing.mappings import completed_mapping, open_mapped_table
from predella.problems import Refused, reporting
from predella.project.settings import FORMATS, NEWEST_FORMAT, Notation, Project
from predella.read.exports.series import files_of, mappings_of
from predella.read.fields.kinds import FOLDERS
from predella.read.files import FileSource, files_in
from predella.read.readers.registry import SPREADSHEETS, table_readers
from predella.read.settings import read_project
from predella.read.sources import record_files
from predella.read.tables.finding import is_surely_no_table, tables_among


def run(table: Path, update: bool = False) -> int:
    """Write a table's mapping or, with `update`, add the columns that it does not list yet.

    Either way the table publishes just what it did before.
    """
    above = table.resolve().parents
    folder = next((f for f in above if f.name in FOLDERS and f.parent.name == "content"), None)
    kind = FOLDERS[folder.name] if folder else "object"
    project = read_project(folder.parents[1])[0] if folder else None
    if not table.is_file() or not table_readers(table.name, project):
        raise Refused(f"{table} is not a table; name a CSV, TSV, XLSX or ODS file, or an export")
    root, name = table.parent, table.name
    files = {path.name for path in root.iterdir()}
    if project and folder and table_readers(name, project)[0] is not SPREADSHEETS:
        root = project.root
        listed = record_files(project)[0]
        files = set(listed)
        name = _table_with(table.resolve().relative_to(root).as_posix(), listed, project)
    names = [root / mapping for mapping in mappings_of(name)]
    existing = [name for name in names if name.exists() or name.is_symlink()]
    if existing and (not update or existing[0].is_symlink()):
        hint = "edit it, remove it to start again, or add the new columns with --update"
        raise Refused(f"{existing[0]} is there already; {hint}")
    notation = project.notation if project else Notation()
    defaults = project.tables if project else FORMATS[NEWEST_FORMAT].tables

    file_source = FileSource(files, files_in(root))
    opened, problems = open_mapped_table(name, kind, file_source, notation, defaults, project)
    sys.stderr.write(reporting.as_text(problems, root))
    if not opened or (opened.sheet.paths and not opened.sheet.rows):
        return 1
    mapping = root / opened.mapping_file
    if opened.text is not None:
        text = completed_mapping(opened, opened.unlisted, opened.id)
    else:
        text = draft_mapping(opened.sheet, opened.planned.guessed, kind, opened.options)
    if not existing and project and (project.root / schemas.FOLDER).is_dir():
        text = schema_line("mapping", mapping.resolve().parents.index(project.root)) + text
    if not table.is_absolute():
        mapping = Path(os.path.relpath(mapping))
    mapping.write_bytes(text.encode())
    print(f"Wrote {mapping}. Columns marked `ignore` are not published.", file=sys.stderr)
    return 0


def _table_with(file: str, files: list[str], project: Project) -> str:
    """Return the table that a file is a part of, since an export may be many files."""
    project = replace(project, exports="all")
    read = files_in(project.root)
    tables = tables_among(files, FileSource(set(files), read), project)
    table = next((table for table in tables if file in files_of(table)), None)
    if not table and is_surely_no_table(file, read, project):
        raise Refused(f"{file} is not a table: its format is read without a mapping")
    return table or file
